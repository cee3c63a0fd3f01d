"""From a source in Motorola's syntax to GNU text, in which each line remembers the line that it came from.

    LIMIT equ $10                .section .text.0,"ax",@progbits
          xdef LESS              .L1:
    LESS  moveq #LIMIT,d0        moveq #16,%d0
                                 .globl LESS
                                 .set LESS,.L1

One pass reads the statements and defines the names. Values are spelled afterwards, so a name may be used above its
definition. The GNU assembler's own `--mri` will not do for real sources: it minds letter case, and lacks ORG and local
labels.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from pasc.driver.boards.from_motorola import expressions, structured
from pasc.driver.boards.from_motorola.expansion import Expansion
from pasc.driver.boards.from_motorola.exports import Exports
from pasc.driver.boards.from_motorola.expressions import STRING, Expression, Name, signed
from pasc.driver.boards.from_motorola.instructions import WITHOUT_OPERANDS, Instructions, Part, Value
from pasc.driver.boards.from_motorola.names import Label, Names
from pasc.driver.boards.from_motorola.sections import Section
from pasc.driver.boards.from_motorola.statements import Fault, Line, Statement
from pasc.frontend.source import Source, SourceReader, UnreadableSource

ADDRESS_SPACE = 1 << 24
VECTORS = range(0x400)
MOST_FAULTS = 20
ASSERTION = '.pushsection .pasc.assertions,"e"'  # begins a row that fails if its condition holds

_WIDTHS = {"b": 1, "w": 2, "": 2, "l": 4}
_DATA_DIRECTIVES = {1: ".byte", 2: ".word", 4: ".long"}
# Directives that only shape a listing, or steer what we do not imitate.
_IGNORED = re.compile(r"opt|(no)?(list|page|format)|nol|spc|s?ttl|title|subttl|[lp]len|idnt|noobj|mask2|memory|output")
_OTHER_NAMES = {
    **dict.fromkeys(("global", "globl", "public", "entry"), "xdef"),
    **dict.fromkeys(("extern", "external", "nref"), "xref"),
    **dict.fromkeys(("code", "text", "data", "bss", "cseg", "dseg"), "section"),
    **dict.fromkeys(("mc68000", "mc68010", "mc68020", "mc68030", "mc68040", "machine", "chip", "cpu"), "cpu"),
    "=": "equ",
    "equr": "reg",
    "blk": "dcb",
    "so": "rs",
    "setso": "rsset",
    "clrso": "rsreset",
}
_SIZED_NAMES = {"db": "b", "byte": "b", "ascii": "b", "dw": "w", "word": "w", "dl": "l", "long": "l"}
_DEFINING = ("equ", "set", "reg", "rs")


class Row(NamedTuple):
    line: Line
    parts: list[Part] | Section  # a section stands for the switch to it


class Translated(NamedTuple):
    rows: list[tuple[Line, str]]
    faults: list[tuple[Line, Fault]]


def translate(source: Source, reader: SourceReader, *, is_only_input: bool = False) -> Translated:
    """Translate a source. If it `is_only_input`, it may be a whole program, whose ORGs then hold."""
    translation = _Translation(source, reader)
    translation.read()
    rows = [] if translation.faults else translation.finish(is_only_input)
    return Translated(rows, translation.faults[:MOST_FAULTS])


class _Translation:
    def __init__(self, source: Source, reader: SourceReader) -> None:
        self.reader = reader
        self.names = Names()
        self.exports = Exports(self.names, source)
        self.expansion = Expansion(source, reader, self)
        self.instructions = Instructions(self.names, self.parse)
        # Where comments can begin with a star, `dc.b 6 * 1` is a byte and a comment.
        is_strict = source.name.lower().endswith(".x68") or re.search(r"^\*", source.text, re.MULTILINE)
        self.has_blanks = not is_strict
        self.rows: list[Row] = []
        self.faults: list[tuple[Line, Fault]] = []
        self.sections: list[Section] = []
        self.latest: dict[str, Section] = {}  # by the source's name, which each ORG gives a new section
        self.section_name = "0"
        self.offset: int | None = None  # after OFFSET, where labels count and nothing is stored
        self.record_size = 0  # what RS has counted
        self.entry: Row | None = None
        self.open_section("", None)
        self.directives: dict[str, Callable[[Statement], None]] = {
            "equ": self.equ,
            "set": self.set,
            "reg": self.reg,
            "rs": self.rs,
            "rsset": self.rsset,
            "rsreset": self.rsset,
            "dc": self.dc,
            "dcb": self.ds,
            "ds": self.ds,
            "incbin": self.incbin,
            "even": self.align,
            "align": self.align,
            "cnop": self.align,
            "section": self.switch_section,
            "org": self.org,
            "offset": self.begin_offsets,
            "xdef": self.declare,
            "xref": self.declare,
            "weak": self.declare,
            "cpu": self.cpu,
            "simhalt": self.simhalt,
            "fail": self.fail,
            "end": self.end,
        }

    @property
    def line(self) -> Line:
        return self.expansion.line

    @property
    def section(self) -> Section:
        return self.latest[self.section_name]

    def read(self) -> None:
        try:
            for statement in self.expansion.statements():
                try:
                    self.take(statement)
                except Fault as fault:
                    self.faults.append((self.line, fault))
        except Fault as fault:  # after which it is not known what the next line is
            self.faults.append((self.line, fault))

    def take(self, statement: Statement) -> None:
        if statement.operation in _SIZED_NAMES:
            statement = statement._replace(operation="dc", size=_SIZED_NAMES[statement.operation])
        operation = _OTHER_NAMES.get(statement.operation, statement.operation)
        if operation in _DEFINING and not statement.label and operation != "rs":
            raise Fault(f"'{statement.operation}' needs a name before it", statement.operation)
        if statement.is_exported:
            self.exports.declare("xdef", statement.label, self.line)
        if not operation or _IGNORED.fullmatch(operation):
            self.label(statement)
        else:
            self.directives.get(operation, self.instruction)(statement)

    def emit(self, *parts: Part) -> None:
        self.rows.append(Row(self.line, list(parts)))

    def fill(self, *parts: Part) -> None:
        """Emit something that a loader must store, unlike reserved space."""
        if self.offset is not None:
            raise Fault("only DS may follow OFFSET; end the offsets with ORG or SECTION")
        self.emit(*parts)
        self.section.has_values = True
        self.section.last_filled = len(self.rows)

    # ---- Operands and values

    def operands(self, statement: Statement, least: int = 0, most: int | None = None) -> list[str]:
        operands = statement.operands(has_blanks=self.has_blanks)
        if len(operands) < least or (most is not None and len(operands) > most):
            wanted = least if len(operands) < least else most
            raise Fault(f"'{statement.operation}' takes {wanted} operand{'s' * (wanted != 1)}", statement.operation)
        return operands

    def parse(self, text: str) -> Expression:
        return expressions.parse(text, self.meaning_of)

    def meaning_of(self, spelling: str) -> Expression:
        if spelling != "*":
            return self.record_size if spelling.lower() in ("__rs", "__so") else self.names.meaning_now(spelling)
        return self.new_label(f".*{len(self.rows)}") if self.offset is None else self.offset

    def constant(self, text: str) -> int:
        if not isinstance(value := self.names.simplified(self.parse(text)), int):
            raise Fault(f"'{text}' must be a number that is known here, not an address or a later name", text)
        return value

    def constant_in(self, rest: str) -> int:
        """Give the value of a condition or a count, which may be followed by a comment."""
        return self.constant(self.expression_in(rest))

    def expression_in(self, rest: str) -> str:
        return "".join(Statement(self.line, "", False, "", "", rest).operands(has_blanks=True)[:1])

    def holds(self, rest: str, comparison: str) -> bool:
        """Compare a value with zero. A test of addresses is taken for an assertion, which the assembler checks."""
        test = expressions.combined(comparison, self.parse(self.expression_in(rest)), 0)
        if isinstance(test := self.names.simplified(test), int):
            return bool(test)
        for name in expressions.names_in(test):
            if not self.names.find(name):
                raise Fault(f"'{name.spelling}' must be defined above this condition", name.spelling)
        self.emit(f"{ASSERTION}; .byte ", Value(expressions.combined("&", test, 256)), "; .popsection")
        return False

    def is_defined(self, spelling: str) -> bool:
        return self.names.find(self.names.name(spelling)) is not None or spelling.lower() in self.expansion.macros

    # ---- Names

    def new_label(self, spelling: str) -> Name:
        is_made_up = spelling.startswith((".*", structured.LABEL_MARK))
        name = self.names.new_label(spelling, self.section, self.line, opens_scope=not is_made_up)
        label = self.names.definitions[name].meaning
        assert isinstance(label, Label)
        self.emit(f"{label.symbol}:")
        return name

    def label(self, statement: Statement, width: int = 1) -> None:
        """Define the statement's label, after the padding that words and instructions need."""
        if self.offset is not None:
            self.offset += self.offset % min(width, 2)
            if statement.label:
                self.names.define(statement.label, self.offset, self.line)
            return
        if width > 1 and self.section.may_be_odd:
            self.emit(".balign 2")
            self.section.may_be_odd = False
        if statement.label:
            self.new_label(statement.label)

    def value_of(self, statement: Statement) -> Expression:
        value = self.parse(self.operands(statement, 1, 1)[0])
        return known if isinstance(known := self.names.simplified(value), int) else value

    def equ(self, statement: Statement) -> None:
        self.names.define(statement.label, self.value_of(statement), self.line)

    def set(self, statement: Statement) -> None:
        self.names.redefine(statement.label, self.value_of(statement), self.line)

    def reg(self, statement: Statement) -> None:
        self.instructions.registers[statement.label.lower()] = "/".join(self.operands(statement, 1))

    def rs(self, statement: Statement) -> None:
        width = _width(statement)
        self.record_size += self.record_size % min(width, 2)
        if statement.label:
            self.names.define(statement.label, self.record_size, self.line)
        self.record_size += width * self.constant_in(statement.rest)

    def rsset(self, statement: Statement) -> None:
        self.record_size = self.constant_in(statement.rest) if statement.operation in ("rsset", "setso") else 0

    def declare(self, statement: Statement) -> None:
        for operand in self.operands(statement, 1):
            spelling = operand.rpartition(":")[2]  # Motorola's XREF may name a section first
            if not re.fullmatch(r"[A-Za-z_.?][\w.$?@]*", spelling):
                raise Fault(f"'{operand}' is not a name", operand)
            self.exports.declare(_OTHER_NAMES.get(statement.operation, statement.operation), spelling, self.line)

    # ---- Code and data

    def instruction(self, statement: Statement) -> None:
        self.label(statement, 2)
        operands = [] if statement.operation in WITHOUT_OPERANDS else self.operands(statement)
        self.fill(*self.instructions.translate(statement.operation, statement.size, operands))
        self.section.has_code = True

    def simhalt(self, statement: Statement) -> None:
        """Halt by EASy68K's task 9, which has the size of its own two words and which other simulators know."""
        self.instruction(statement._replace(operation="moveq", rest="#9,d0"))
        self.fill("trap #15")

    def dc(self, statement: Statement) -> None:
        self.label(statement, width := _width(statement))
        items = [(it, None if STRING.fullmatch(it) else self.parse(it)) for it in self.operands(statement, 1)]
        for text, value in items:
            if value is None:
                characters = expressions.bytes_of(text)
                self.store(characters + bytes(-len(characters) % width))
            else:
                self.fill(f"{_DATA_DIRECTIVES[width]} ", Value(value))
        self.section.may_be_odd = width == 1

    def store(self, data: bytes) -> None:
        for start in range(0, len(data), 256):
            self.fill(".byte " + ",".join(map(str, data[start : start + 256])))

    def ds(self, statement: Statement) -> None:
        self.label(statement, width := _width(statement))
        count, *filling = self.operands(statement, 1, 2)
        if self.offset is not None:
            self.offset += width * self.constant(count)
            return
        number = self.names.simplified(self.parse(count))
        if isinstance(number, int) and not 0 <= number * width <= ADDRESS_SPACE:
            raise Fault(f"{number * width:,} bytes cannot be reserved", count)
        if statement.operation == "ds" and not filling:
            self.emit(".space ", Value(expressions.combined("*", number, width) if width > 1 else number))
        else:
            self.fill(f".dcb.{statement.size or 'w'} ", Value(number), ",", Value(self.parse([*filling, "0"][0])))
        self.section.may_be_odd = width == 1

    def incbin(self, statement: Statement) -> None:
        self.label(statement)
        path = self.expansion.find_file(statement)
        try:
            data = self.reader.read_bytes(path, ADDRESS_SPACE)
        except UnreadableSource as cause:
            raise Fault(f"cannot read '{path}': {cause}") from None
        start, length = [*map(self.constant, self.operands(statement, 1, 3)[1:]), 0, 0][:2]
        self.store(data[start:][: length or None])
        self.section.may_be_odd = True

    def align(self, statement: Statement) -> None:
        """EVEN; CNOP, with an offset and a boundary; or ALIGN, with a power of two as in vasm."""
        values = [] if statement.operation == "even" else [self.constant(it) for it in self.operands(statement, 0, 2)]
        offset, boundary = values if len(values) == 2 else (0, 1 << min(max([*values, 1]), 31))
        if not 0 <= offset < boundary <= 0x10000 or boundary & boundary - 1:
            raise Fault("the boundary must be a power of two up to 65,536, and more than the offset")
        if self.offset is None:
            self.emit(f".balign {boundary}; .space {offset}" if offset else f".balign {boundary}")
            self.section.may_be_odd = bool((offset | boundary) & 1)
        else:
            self.offset += -self.offset % boundary + offset
        self.label(statement)

    # ---- Places

    def open_section(self, hint: str, origin: int | None) -> None:
        section = self.latest[self.section_name] = Section(len(self.sections), hint, origin)
        section.may_be_odd = bool(origin and origin % 2)
        self.sections.append(section)
        self.rows.append(Row(self.line, section))
        self.emit(f".balign 2; {section.start}:")
        if origin and origin % 2:
            section.origin = origin - 1
            self.emit(".space 1")

    def switch_section(self, statement: Statement) -> None:
        words = self.operands(statement) if statement.operation == "section" else [statement.operation]
        if not words:  # EASy68K's way to ask for the current section's number
            self.names.define(statement.label or "?", int(re.sub(r"\D", "", self.section_name) or 0), self.line)
            return
        value = self.names.find(self.names.name(words[0])) if words[0] else None
        self.section_name = str(value.meaning) if value and isinstance(value.meaning, int) else words[0].lower()
        self.offset = None
        if self.section_name in self.latest:
            self.rows.append(Row(self.line, self.section))
        else:
            self.open_section(words[-1].lower(), None)
        self.label(statement)

    def org(self, statement: Statement) -> None:
        text = self.operands(statement, 1, 1)[0]
        self.offset = None
        if isinstance(address := self.names.simplified(self.parse(text)), int):
            self.open_section("", address % ADDRESS_SPACE)
        elif text != "*":
            self.emit(".org ", Value(address, is_number=True), f"-{self.section.origin or 0}")
            self.section.may_be_odd = True
        self.label(statement)

    def begin_offsets(self, statement: Statement) -> None:
        self.offset = self.constant_in(statement.rest) if self.operands(statement) else 0
        self.label(statement)

    # ---- The rest

    def cpu(self, statement: Statement) -> None:
        if not (model := re.search(r"680[0-46]0", statement.operation + statement.rest.partition(";")[0])):
            raise Fault("expected a processor, such as 68010")
        self.emit(f".chip {model[0]}")

    def fail(self, statement: Statement) -> None:
        raise Fault(statement.rest.strip(" \t'\"") or "the source asks to fail here")

    def end(self, statement: Statement) -> None:
        self.label(statement)
        if not statement.rest.startswith("*") and (operands := self.operands(statement)):
            self.entry = Row(self.line, [Value(self.parse(operands[0]))])

    # ---- Spelling

    def finish(self, is_only_input: bool) -> list[tuple[Line, str]]:
        placed = [section for section in self.sections if section.origin is not None]
        is_program = is_only_input and bool(self.entry or placed) and not self.exports.has_main_program
        rows = []
        last_filled = {each.last_filled: each for each in self.sections if each.has_values}
        for number, row in enumerate(self.rows, 1):
            rows.append((row.line, self.spelled(row, is_program)))
            if is_program and number in last_filled:
                rows.append((row.line, f"{last_filled[number].end_of_values}:"))
        if is_program:
            first_code = next((each for each in self.sections if each.has_code), self.sections[0])
            entry = self.spelled(self.entry, True) if self.entry else first_code.start
            return rows + self.exports.for_program(entry, self.entry.line if self.entry else self.line)
        return rows + self.exports.for_linking(lambda line, parts: self.spelled(Row(line, parts), False))

    def spelled(self, row: Row, is_placed: bool) -> str:
        if isinstance(section := row.parts, Section):
            if not is_placed and section.origin in VECTORS and section.has_values and not section.has_code:
                self.faults.append((row.line, Fault(_AMONG_VECTORS)))
            return section.directive(is_placed)
        try:
            return "".join(it if isinstance(it, str) else self.spelled_value(it, row.line, is_placed) for it in section)
        except Fault as fault:
            self.faults.append((row.line, fault))
            return ""

    def spelled_value(self, value: Value, line: Line, is_placed: bool) -> str:
        expression = self.names.simplified(value.expression)
        if isinstance(expression, int):
            return str(signed(expression, value.bits) if 0 <= expression < 1 << value.bits else expression)
        text = self.names.spelled(expression, line, is_placed=is_placed, as_number=value.is_number)
        return f"({text}):l" if value.is_address else text


_AMONG_VECTORS = (
    "the linker places a file that is linked with others, so ORG cannot fill a vector; "
    "name the handler board_vector_N, or store its address when the program starts"
)


def _width(statement: Statement) -> int:
    if statement.size not in _WIDTHS:
        raise Fault(f"the size of '{statement.operation}' must be .b, .w or .l", f".{statement.size}")
    return _WIDTHS[statement.size]
