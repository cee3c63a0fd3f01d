"""Making objects of users' own C and assembly, in whichever syntax it is written."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

from pasc.driver.boards import sparing_lea, toolchain
from pasc.driver.boards.description import Board
from pasc.driver.common import diagnostics
from pasc.driver.common.diagnostics import CompileError
from pasc.driver.common.errors import DriverError
from pasc.frontend.source import Source, SourceReader, UnreadableSource, encode

if TYPE_CHECKING:
    from pasc.driver.boards.from_motorola.statements import Fault, Line

_COMMENTS = re.compile(r"^\s*[*#].*|/\*(?s:.*?)\*/|(?:;|//|\s\|).*", re.MULTILINE)
_GNU_REGISTER = re.compile(r"%(?:[ad][0-7]|sp|fp|pc|sr|ccr)\b", re.IGNORECASE)
_GNU_EXPORT = re.compile(r"(?:^|\s)\.(?:globa?l|weak)\s", re.IGNORECASE)
_MOTOROLA_LINE = re.compile(
    r"(?:^|\s)(?:xdef|xref|equ|org|section|include|macro|simhalt|d(?:c|s|cb)(?:\.[bwl])?)(?:\s|$)|^\s+end\b"
    r"|^[\w.]+\s+(?:rts|rte|nop)\b|\$[\da-f]",
    re.IGNORECASE,
)
_BARE_REGISTER = re.compile(r"[\s,(](?:[ad][0-7]|sp)\b", re.IGNORECASE)
_COMPLAINT = re.compile(r"^program\.s:(\d+): (?:Error|Fatal error|(Warning)): (.*)", re.MULTILINE)
_MOST_REPORTED = 20


def of_board(board: Board) -> list[tuple[str, bytes]]:
    """Compile a board's own routines, and give each object with its name."""
    return [(str(path), compile_source(path, board, SourceReader())) for path in board.routines]


def compile_source(path: Path, board: Board, reader: SourceReader, *, is_only_input: bool = False) -> bytes:
    """Make an ELF object. If it `is_only_input`, a source in Motorola's syntax may be a whole program."""
    if path.suffix.lower() == ".c":
        return toolchain.compile_source(path, spares_lea=board.system == sparing_lea.SYSTEM)
    try:
        source = reader.read(path)
    except UnreadableSource as cause:
        raise DriverError(f"cannot read '{path}': {str(cause).replace('Pascal', 'assembly')}") from None
    if is_motorola(source):
        return _assemble_motorola(source, reader, board.cpu, is_only_input)
    is_as_saved = encode(source.text) == reader.contents[path]
    has_bare_registers = not _GNU_REGISTER.search(source.text) and _BARE_REGISTER.search(_COMMENTS.sub("", source.text))
    return toolchain.compile_source(path, None if is_as_saved else source.text, bool(has_bare_registers), board.cpu)


def is_motorola(source: Source) -> bool:
    """Tell the two syntaxes apart, by which has more lines that only it would write."""
    gnu = motorola = bare = 0
    for line in _COMMENTS.sub("", source.text).splitlines():
        if _GNU_REGISTER.search(line) or _GNU_EXPORT.search(line):
            gnu += 1
        elif _MOTOROLA_LINE.search(line):
            motorola += 1
        elif _BARE_REGISTER.search(line):
            bare += 1  # which GNU syntax may have too, but then it has a .globl
    return motorola > gnu or (not gnu and (bare > 0 or source.name.lower().endswith(".x68")))


def _assemble_motorola(source: Source, reader: SourceReader, cpu: int, is_only_input: bool) -> bytes:
    from pasc.driver.boards.from_motorola.statements import Fault
    from pasc.driver.boards.from_motorola.translation import translate

    rows, faults = translate(source, reader, is_only_input=is_only_input)
    if not faults:
        result, complaints = toolchain.try_to_assemble("".join(f"{text}\n" for _, text in rows), cpu)
        for number, is_warning, complaint in _COMPLAINT.findall(complaints):
            line, text = rows[min(int(number), len(rows)) - 1]
            if not is_warning or "truncated" in complaint:
                faults.append((line, Fault(*_in_users_terms(complaint, line, text))))
        if result and not faults:
            return result
        if not faults:
            raise DriverError(f"cannot assemble '{source.name}':\n{complaints.rstrip()}")
    first_of_each_line = {line[1:]: (line, fault) for line, fault in reversed(faults)}
    found = [_diagnostic(*each) for each in reversed(first_of_each_line.values())]
    raise CompileError(sorted(found, key=lambda each: (each.path, each.line))[:_MOST_REPORTED])


def _in_users_terms(complaint: str, line: "Line", text: str) -> tuple[str, str]:
    """Reword the assembler's complaint, which quotes the translation. Also give the text to underline."""
    from pasc.driver.boards.from_motorola.statements import statement_of
    from pasc.driver.boards.from_motorola.translation import ASSERTION

    operation = statement_of(line).operation
    if text.startswith(ASSERTION):
        return "this condition holds; pasc takes a test of addresses for an assertion that it does not", ""
    if complaint.startswith("Unknown operator"):
        bare = re.split(r"[. ]", text)[0]
        if toolchain.try_to_assemble(f"{bare}\n")[1].find("Unknown operator") < 0:
            return f"'{operation}' cannot have this size", operation
        return (
            f"'{operation}' is no instruction, directive or macro; a label starts in column 1 or ends in ':'",
            operation,
        )
    if complaint.startswith(("operands mismatch", "syntax error")):
        return f"'{operation}' cannot take these operands on a 68000", operation
    if complaint.startswith("invalid instruction for this architecture") or "68020" in complaint:
        return f"this '{operation}' needs a later processor than the board has", operation
    if re.search(r"too large|out of range|truncated|too big|overflow", complaint):
        return "a value or a distance is too large for its place in this line", ""
    if re.search(r"invalid operands|can't resolve|too complex", complaint):
        return "this needs the value of an address, which only the linker will know", ""
    return complaint.partition(" -- statement")[0], ""


def _diagnostic(line: "Line", fault: "Fault") -> diagnostics.Diagnostic:
    from pasc.frontend.diagnostics import Diagnostic
    from pasc.frontend.tokens import Token

    source, message = line.source, fault.message
    if line.call:
        message += f" (in the macro that {line.call.source.name}:{line.call.number} calls)"
    text = source.line_text(line.number)
    culprit = fault.culprit if fault.culprit and fault.culprit.lower() in text.lower() else text.strip()
    start = len("".join(source.text.split("\n", line.number - 1)[:-1])) + line.number - 1
    at = Token(0, culprit, culprit, source, start + text.lower().find(culprit.lower()), frozenset())
    return diagnostics.placed([Diagnostic("error", at, message)], colour=False)[0]
