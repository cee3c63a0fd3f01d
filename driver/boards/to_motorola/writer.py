"""Spelling an object or a linked program as text that the GNU assembler's `--mri`, vasm and EASy68K all take.

    section .text                               org     $1000
    xdef    pasc_program                start:
pasc_program:                                   lea     stack_top,sp
* 4: writeln(n)                                 ...
    jsr     pasc_write_integer                  end     start
"""

import re
from itertools import pairwise

from pasc.driver.boards import elf, notes
from pasc.driver.boards.to_motorola.contents import Contents, Part, Place
from pasc.driver.boards.to_motorola.decoder import Field, Instruction, Operand, Use
from pasc.driver.boards.to_motorola.labels import Labels
from pasc.driver.common.errors import DriverError

_WEAK = 2
_LETTERS = {1: "b", 2: "w", 4: "l"}
_SHORT_ADDRESSES = range(-0x8000, 0x8000)
_ITEMS_PER_LINE = 12
_RUN_OF_ZEROS = re.compile(rb"(\0{16,})")
_ITEM = re.compile(rb"(?P<text>[ !#-&(-\[\]-~]{3,60})|.", re.DOTALL)  # assemblers differ on quotes and backslashes


def module_text(file: elf.Elf) -> str:
    """Write an object, for a linker to finish."""
    writer = _Writer(file)
    writer.declare_symbols()
    for kind in ("text", "data", "bss"):
        if parts := [it for it in writer.contents.parts.values() if it.kind == kind and (it.end or it.symbols)]:
            writer.lines.append("")
            writer.statement("section", f".{kind}")
            writer.follows_bytes = True  # for vasm, a section is aligned only if something in it asks
        for part in parts:
            writer.part(part)
    writer.lines.append("")
    for section in file.sections:
        if section.name == notes.MANIFEST_SECTION:
            writer.lines += notes.for_manifests(file.data[section.offset : section.offset + section.size].decode())
    writer.statement("end")
    return "\n".join(writer.lines) + "\n"


def program_text(file: elf.Elf) -> str:
    """Write a program that was linked with its relocations kept, as one file that needs no other."""
    writer = _Writer(file)
    writer.lines.append("* A whole program for EASy68K, with the parts of pasc's run-time library that it uses.")
    writer.define_numbers()
    address = None
    for part in sorted(writer.contents.parts.values(), key=lambda part: part.start):
        if address is None:
            writer.lines.append("")
            writer.statement("org", f"${part.start:X}")
        elif part.start > address:
            writer.statement("ds.b", str(part.start - address))
        writer.part(part)
        address = part.end
    writer.lines.append("")
    writer.statement("end", next(name for it, name in writer.labels.of_symbols.items() if it.name == "_start"))
    return "\r\n".join(writer.lines) + "\r\n"


def _number(value: int) -> str:
    return str(value) if abs(value) < 10_000 else f"{'-' * (value < 0)}${abs(value):X}"


class _Writer:
    def __init__(self, file: elf.Elf) -> None:
        self.contents = Contents(file)
        self.labels = Labels(self.contents)
        self.lines: list[str] = []
        self.follows_bytes = False

    def statement(self, operation: str, operands: str = "") -> None:
        self.lines.append(f"\t{operation}\t{operands}".rstrip())

    # ---- Symbols

    def declare_symbols(self) -> None:
        shared = {it: name for it, name in self.labels.of_symbols.items() if self.labels.is_shared(it)}
        for symbol, name in sorted(shared.items(), key=lambda pair: (pair[0].section == elf.UNDEFINED, pair[1])):
            usual = "xref" if symbol.section == elf.UNDEFINED else "xdef"
            self.statement("weak" if symbol.binding == _WEAK else usual, name)
        self.lines += [notes.for_true_name(name, it.name) for it, name in shared.items() if name != it.name]
        self.define_numbers()

    def define_numbers(self) -> None:
        for symbol, name in self.labels.of_symbols.items():
            is_outside = symbol.section == elf.UNDEFINED and not self.contents.is_linked
            if symbol.section not in self.contents.parts and not is_outside:
                self.lines.append(f"{name}\tequ\t${symbol.value:X}")

    # ---- Sections

    def part(self, part: Part) -> None:
        in_code = {inner for start, each in part.instructions.items() for inner in range(start + 1, each.end)}
        values = {address: each for address, each in part.references.items() if address not in in_code}
        labelled = [place.address for place in self.labels.at if place.section == part.number]
        ends = [*(each.end for each in part.instructions.values()), *(it + values[it].size for it in values)]
        stops = {part.start, part.end, *labelled, *part.comments, *part.instructions, *values, *ends}
        inner_stops = in_code | {inner for it in values for inner in range(it + 1, it + values[it].size)}
        stops = {each for each in stops - inner_stops if part.start <= each <= part.end}

        for start, end in pairwise([*sorted(stops), part.end]):
            is_inside = start < part.end
            if is_inside and start % 2 == 0 and (start == part.start or start in part.symbols):
                self.align()
            self.heading(part, start)
            if start in part.instructions:
                self.instruction(part, part.instructions[start])
            elif start in values:
                if start % 2 and values[start].size > 1:
                    raise DriverError("Motorola's syntax cannot store an address at an odd address")
                self.statement(f"dc.{_LETTERS[values[start].size]}", self.labels.spelled(values[start]))
            elif is_inside:
                self.data(part, start, end)
        for address in sorted(set(labelled) - stops):  # within an instruction, or outside the section
            for name in self.labels.at[Place(part.number, address)]:
                self.lines.append(f"{name}\tequ\t*{address - part.end:+}")

    def align(self) -> None:
        """Keep what is even so, also if someone changes the length of a string above it."""
        if self.follows_bytes:  # EASy68K has no `even`, and to vasm `ds.w 0` does nothing
            self.statement(*(("ds.w", "0") if self.contents.is_linked else ("even",)))
        self.follows_bytes = False

    def heading(self, part: Part, address: int) -> None:
        if address in part.instructions and address in part.symbols:
            self.lines.append("")
        self.lines += [f"{name}:" for name in self.labels.at.get(Place(part.number, address), [])]
        self.lines += [f"* {text}" for text in part.comments.get(address, [])]

    def data(self, part: Part, start: int, end: int) -> None:
        self.follows_bytes = True
        if part.kind == "bss":
            self.statement("ds.b", str(end - start))
            return
        for piece in _RUN_OF_ZEROS.split(part.data[start - part.start : end - part.start]):
            if _RUN_OF_ZEROS.fullmatch(piece):
                self.statement("dcb.b", f"{len(piece)},0")
                continue
            items: list[str] = []
            for item in _ITEM.finditer(piece):
                items.append(f"'{item[0].decode()}'" if item["text"] else f"${item[0][0]:02X}")
                if len(items) == _ITEMS_PER_LINE or sum(map(len, items)) > 50 or item.end() == len(piece):
                    self.statement("dc.b", ",".join(items))
                    items = []

    # ---- Instructions

    def instruction(self, part: Part, instruction: Instruction) -> None:
        self.statement(instruction.mnemonic, ",".join(self.operand(part, each) for each in instruction.operands))

    def operand(self, part: Part, operand: Operand) -> str:
        return operand.template.format(self.value(part, operand.field)) if operand.field else operand.template

    def value(self, part: Part, field: Field) -> str:
        """Spell a field. Assemblers choose the short form for a number that fits it, and EASy68K warns of `.w`."""
        if reference := part.references.get(field.address):
            text = self.labels.spelled(reference)
            return f"{text}.w" if field.use is Use.ADDRESS and field.size == 2 else text
        if field.use is Use.MASK:
            return f"${field.value % (1 << 8 * field.size):X}"
        if field.use is Use.ADDRESS and field.size == 4:
            text = f"${field.value & 0xFFFFFFFF:X}"
            return f"{text}.l" if field.value in _SHORT_ADDRESSES else text
        return _number(field.value)
