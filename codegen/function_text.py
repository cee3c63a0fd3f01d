"""A function as LLVM prints it, read only as far as its blocks and the names that they use."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import field

from pasc.codegen.flow import reverse_postorder
from pasc.frontend.records import record

_SPELLING = r'(?:"[^"]*"|[-\w.$]+)'
LOCAL, GLOBAL = f"%{_SPELLING}", f"@{_SPELLING}"
SCALAR = r"(?:i\d+|ptr|float|double)\b"
TYPE = re.compile(rf"\b{SCALAR}|\{{[^}}]*\}}|\[\d+ x {SCALAR}\]")
DEFINITION = re.compile(rf"define(?<=\ndefine) [^@\n]*({GLOBAL})\(.*\n(?:(?:[^}}\n].*)?\n)*+\}}")
RESULT = re.compile(rf"  ({LOCAL}) = (\w+) (.*)")

# A global's quoted name is matched too, so that a % inside it is not taken for a local.
NAME = re.compile(rf'@"[^"]*"|{LOCAL}')
_NUMBERED = re.compile(r'("[^"\n]*")|(%|^)(\d+)\b', re.MULTILINE)
_LABEL = re.compile(rf"({_SPELLING}):")
TARGET = re.compile(rf"label ({LOCAL})")


@record
class Block:
    label: str
    lines: list[str] = field(default_factory=list)
    exit: str = ""  # a `switch` is one string of many lines
    successors: list[Block] = field(default_factory=list)
    predecessors: list[Block] = field(default_factory=list)

    @property
    def is_dead_end(self) -> bool:
        return self.exit.startswith("  unreachable")

    def redirect(self, labels: Mapping[str, str]) -> None:
        """Lead each edge to a key of `labels` to its value instead."""
        self.exit = TARGET.sub(lambda match: f"label {labels.get(match[1], match[1])}", self.exit)


class Function:
    """The first line of a definition and its blocks, in reverse postorder."""

    def __init__(self, definition: str) -> None:
        head, _, body = _NUMBERED.sub(_with_name, definition).partition("\n")
        self.head = head
        self.blocks: list[Block] = []
        self._names_made = 0
        for text in body.removesuffix("\n}").split("\n\n"):
            text, start, cases = text.partition("\n  switch ")
            lines = text.split("\n")
            last = f"  switch {cases}" if start else lines.pop()
            label = _LABEL.match(lines[0]) if lines else None
            self.blocks.append(Block(f"%{label[1]}", lines[1:], last) if label else Block("%..entry", lines, last))
        self.relink()

    def new_name(self) -> str:
        """Make a name for a value or a block."""
        self._names_made += 1
        return f"%..{self._names_made}"

    def new_block(self, lines: list[str], last: str) -> Block:
        """Add a block. The function needs `relink` afterwards."""
        self.blocks.append(Block(self.new_name(), lines, last))
        return self.blocks[-1]

    def relink(self) -> None:
        """Find the edges from the blocks' exits, drop unreachable blocks and restore the order."""
        labelled = {block.label: block for block in self.blocks}
        for block in self.blocks:
            block.successors = [labelled[label] for label in dict.fromkeys(TARGET.findall(block.exit))]
        self.blocks = linked(self.blocks[0])


def linked(entry: Block) -> list[Block]:
    """List the blocks that `entry` leads to in reverse postorder, and set their predecessors."""
    blocks = reverse_postorder(entry)
    for block in blocks:
        block.predecessors = []
    for block in blocks:
        for successor in block.successors:
            successor.predecessors.append(block)
    return blocks


def result_type(opcode: str, operands: str) -> str:
    """Give the type of an instruction's result."""
    if opcode in ("icmp", "fcmp"):
        return "i1"
    if opcode in ("alloca", "getelementptr"):
        return "ptr"
    operands = re.sub(rf"[%@]{_SPELLING}|, !.*", "", operands)
    types: list[str] = TYPE.findall(operands)
    if opcode == "extractvalue":
        members: list[str] = re.findall(SCALAR, types[0])
        return members[min(int(operands.rpartition(",")[2]), len(members) - 1)]
    is_cast = opcode.endswith(("ext", "trunc", "cast")) or "to" in opcode
    return types[-1 if is_cast or opcode == "select" else 0]


def _with_name(match: re.Match[str]) -> str:
    """Name a value that has only a number, since LLVM wants numbers to rise through a function."""
    return match[1] or f"{match[2]}..n{match[3]}"
