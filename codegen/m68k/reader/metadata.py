"""LLVM's metadata: source lines, value ranges, and the nodes that describe a program to a debugger."""

import os
import re
from typing import NamedTuple

from pasc.codegen.m68k.reader.syntax import unescape
from pasc.codegen.m68k.ssa.ir import Location

DEFINITION = re.compile(r"^(![\w.]+) = (?:distinct )?(.*)$", re.MULTILINE)
FIELD = re.compile(r'(\w+): ("[^"]*"|!\w+\(.*?\)|[^,)]+)')
SINGLE_RANGE = re.compile(r"!\{i\d+ (-?\d+), i\d+ (-?\d+)\}")


class Node(NamedTuple):
    """A node with named fields. LLVM leaves out those that are zero or empty."""

    kind: str
    fields: dict[str, str]

    def number(self, name: str) -> int:
        return int(self.fields.get(name, "0").split()[-1])

    def text(self, name: str) -> bytes:
        return unescape(self.fields.get(name, '""'))


def definitions(module_text: str) -> dict[str, str]:
    return dict(DEFINITION.findall(module_text))


class Metadata:
    def __init__(self, nodes: dict[str, str]) -> None:
        self.definitions = nodes
        self._nodes: dict[str, Node] = {}
        self._locations: dict[str, Location | None] = {}

    def node(self, name: str) -> Node:
        if name not in self._nodes:
            kind, _, fields = self.definitions.get(name, "").partition("(")
            self._nodes[name] = Node(kind[1:], dict(FIELD.findall(fields)))
        return self._nodes[name]

    def items(self, name: str | None) -> list[str]:
        """List the members of a tuple."""
        return self.definitions.get(name or "", "")[2:-1].replace(",", " ").split()

    def units(self) -> list[str]:
        return self.items("!llvm.dbg.cu")

    @property
    def is_for_debugger(self) -> bool:
        return any(self.node(unit).fields["emissionKind"] == "FullDebug" for unit in self.units())

    def file_of(self, node: Node) -> str:
        return os.fsdecode(self.node(node.fields.get("file", "")).text("filename"))

    def location(self, name: str) -> Location | None:
        if name not in self._locations:
            self._locations[name] = self._read_location(self.node(name))
        return self._locations[name]

    def _read_location(self, node: Node) -> Location | None:
        routine = self.node(node.fields.get("scope", ""))
        if not (node.number("line") and (file := self.file_of(routine))):
            return None
        while routine.kind.startswith("DILexicalBlock"):
            routine = self.node(routine.fields["scope"])
        call = self.location(node.fields["inlinedAt"]) if "inlinedAt" in node.fields else None
        return Location(file, node.number("line"), node.number("column"), os.fsdecode(routine.text("name")), call)

    def range(self, name: str) -> tuple[int, int] | None:
        """Give the least value of a range and the one after its greatest, if the node is a single range."""
        match = SINGLE_RANGE.fullmatch(self.definitions[name])
        return (int(match[1]), int(match[2])) if match else None
