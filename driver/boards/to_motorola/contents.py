"""What an ELF file's bytes are: which are instructions, and which fields refer to something.

Instructions are found by following every path from each routine's start; all else is data. Another assembler may
shorten an instruction, so every address and distance must become a `Reference`. They come from relocations, from
operands that are relative to the PC, from marks, and from the tables of gcc's `switch`.
"""

from bisect import bisect_right
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from pasc.driver.boards import elf
from pasc.driver.boards.elf import ElfSymbol
from pasc.driver.boards.to_motorola import marks
from pasc.driver.boards.to_motorola.decoder import Field, Instruction, Use, decode

_WRITABLE, _NO_BITS, _SECTION_SYMBOL, _FILE_SYMBOL = 1, 8, 3, 4
_RELOCATION_SIZES = {1: 4, 2: 2, 3: 1, 4: 4, 5: 2, 6: 1}
_FIRST_RELATIVE = 4
_ENDS_A_PATH = ("rts", "rte", "rtr", "jmp", "bra.s", "bra.w")
_CALLS = ("jsr", "bsr.s", "bsr.w", "trap", "illegal", "stop")


class Place(NamedTuple):
    section: int
    address: int


class Reference(NamedTuple):
    """A value: `target + offset`, less the address of `origin` if there is one."""

    size: int
    target: ElfSymbol | Place
    offset: int = 0
    origin: Place | None = None


@dataclass
class Part:
    """One section. In an object its addresses start at 0."""

    number: int
    kind: str  # text, data or bss
    start: int
    end: int
    data: bytes
    symbols: dict[int, list[ElfSymbol]] = field(default_factory=lambda: defaultdict(list))
    comments: dict[int, list[str]] = field(default_factory=lambda: defaultdict(list))
    instructions: dict[int, Instruction] = field(default_factory=dict)
    references: dict[int, Reference] = field(default_factory=dict)  # by the address of the field

    def number_at(self, address: int, size: int) -> int:
        return int.from_bytes(self.data[address - self.start : address - self.start + size], signed=True)


class Contents:
    def __init__(self, file: elf.Elf) -> None:
        self.file = file
        self.is_linked = not elf.is_68000_object(file.data)
        self.parts = {
            number: self._part(number, section)
            for number, section in enumerate(file.sections)
            if section.flags & elf.ALLOCATED
        }
        self.symbols: list[ElfSymbol] = []
        self._paths: list[Place] = []  # that are yet to be followed
        self._tables: list[tuple[Place, int]] = []  # likewise, each with the size of an entry
        self._data_starts: set[Place] = set()
        self._likely_ends: set[Place] = set()  # of code, if it comes there from a call
        self._differences: dict[Place, Reference] = {}

        self._read_symbols()
        self._read_relocations()
        self._routines = sorted(_place_of(each) for each in self.symbols if each.kind == elf.FUNCTION)
        while self._paths or self._tables:
            if self._paths:
                self._follow(self._paths.pop())
            else:  # last, since a table ends where code is known to begin
                self._read_table(*self._tables.pop())

    def _part(self, number: int, section: elf.Section) -> Part:
        kind = "bss" if section.kind == _NO_BITS else "data" if section.flags & _WRITABLE else "text"
        data = b"" if kind == "bss" else self.file.data[section.offset : section.offset + section.size]
        return Part(number, kind, section.address, section.address + section.size, data)

    def _read_symbols(self) -> None:
        found: dict[int, dict[str, tuple[Place, str]]] = defaultdict(dict)
        for symbol in self.file.symbols:
            part, place = self.parts.get(symbol.section), _place_of(symbol)
            if symbol.name.startswith(marks.PREFIX):
                if part:
                    number, kind, detail = marks.mark_of(symbol.name)
                    found[number][kind] = place, detail
            elif symbol.name and symbol.kind not in (_SECTION_SYMBOL, _FILE_SYMBOL):
                self.symbols.append(symbol)
                if part:
                    part.symbols[symbol.value].append(symbol)
                if part and symbol.kind == elf.FUNCTION:
                    self._paths.append(place)
                    self._likely_ends.add(Place(symbol.section, symbol.value + symbol.size))
                elif symbol.kind == elf.OBJECT:
                    self._data_starts.add(place)
        for _, same_number in sorted(found.items()):
            self._read_mark(same_number)

    def _read_mark(self, mark: dict[str, tuple[Place, str]]) -> None:
        match mark:
            case {"comment": (place, text)}:
                self.parts[place.section].comments[place.address].append(text)
            case {"code": (place, _)}:
                self._paths.append(place)
            case {"data": (place, _)}:
                self._data_starts.add(place)
            case {"difference": (place, size), "to": (target, _), "from": (origin, _)}:
                self._differences[place] = Reference(int(size), target, 0, origin)
                if int(size) and (reference := self._as_difference(place, place.address, int(size))):
                    self.parts[place.section].references[place.address] = reference

    def _as_difference(self, marked: Place, address: int, size: int) -> Reference | None:
        """Give the difference that a mark announces, if it is what this field holds."""
        if not (reference := self._differences.get(marked)):
            return None
        assert isinstance(reference.target, Place) and reference.origin
        distance = reference.target.address - reference.origin.address
        is_held = (self.parts[marked.section].number_at(address, size) - distance) % (1 << 8 * size) == 0
        is_known = self.is_linked or reference.target.section == reference.origin.section
        return reference._replace(size=size) if is_held and is_known else None

    def _read_relocations(self) -> None:
        for table, (address, info, addend) in self.file.entries(elf.RELOCATIONS, ">IIi"):
            part, kind, symbol = self.parts.get(table.info), info & 255, self.file.symbols[info >> 8]
            if not part or kind not in _RELOCATION_SIZES:
                continue
            size, origin = _RELOCATION_SIZES[kind], Place(part.number, address) if kind >= _FIRST_RELATIVE else None
            if self.is_linked:  # the linker may have merged strings, so only its result is sure
                if symbol.section == elf.UNDEFINED and not origin:
                    continue
                addend = part.number_at(address, size) + (address if origin else 0) - symbol.value
                addend = (addend + (1 << 8 * size - 1)) % (1 << 8 * size) - (1 << 8 * size - 1)
            if symbol.kind == _SECTION_SYMBOL:
                target = Place(symbol.section, symbol.value + addend)
                part.references[address] = Reference(size, target, 0, origin)
                self._likely_ends.add(target)
            else:
                part.references[address] = Reference(size, symbol, addend, origin)

    # ---- Following the code

    def _follow(self, start: Place) -> None:
        part, address, before = self.parts[start.section], start.address, None
        while part.start <= address < part.end and address % 2 == 0 and address not in part.instructions:
            place = Place(part.number, address)
            if place in self._data_starts or (before and before.mnemonic in _CALLS and place in self._likely_ends):
                return
            instruction = decode(part.data, part.start, address)
            if not instruction or not self._is_plausible(part, address, instruction):
                return
            part.instructions[address] = instruction
            for operand in instruction.operands:
                if operand.field:
                    self._note_reference(part, place, operand.field)
            if not self._goes_on(part, instruction, before):
                return
            address, before = instruction.end, instruction

    def _is_plausible(self, part: Part, address: int, instruction: Instruction) -> bool:
        """Whether no label and no other instruction begins inside it, and each relocation is one of its fields."""
        fields = {it.field.address: it.field.size for it in instruction.operands if it.field}
        for inner in range(address, instruction.end):
            if inner > address and (inner in part.instructions or Place(part.number, inner) in self._data_starts):
                return False
            if inner in part.references and fields.get(inner) != part.references[inner].size:
                return False
        return True

    def _note_reference(self, part: Part, instruction: Place, field: Field) -> None:
        reference = part.references.get(field.address)
        if field.use is not Use.RELATIVE:
            reference = reference or self._as_difference(instruction, field.address, field.size)
        elif reference:  # the operand names its target, and the assembler does the subtracting
            target, offset = reference.target, reference.offset + field.pc - field.address
            if isinstance(target, Place):
                target, offset = Place(target.section, target.address + offset), 0
            reference = Reference(field.size, target, offset)
        else:
            reference = Reference(field.size, Place(part.number, field.pc + field.value))
        if reference:
            part.references[field.address] = reference

    def _goes_on(self, part: Part, instruction: Instruction, before: Instruction | None) -> bool:
        """Note where an instruction leads, and tell whether the next one can follow it."""
        mnemonic = instruction.mnemonic
        last = instruction.operands[-1] if instruction.operands else None
        is_branch = last and last.field and last.field.use is Use.RELATIVE and last.template == "{}"
        if last and (is_branch or mnemonic in ("jmp", "jsr")) and (target := self._target_of(part, last.field)):
            if "(pc," not in last.template:
                self._paths.append(target)
            elif before and before.operands and self._target_of(part, before.operands[0].field) == target:
                self._tables.append((target, 4 if before.mnemonic == "move.l" else 2))
            else:  # a computed jump into the code around it
                self._paths.append(target)
                return True
        return mnemonic not in _ENDS_A_PATH

    def _target_of(self, part: Part, field: Field | None) -> Place | None:
        if not field or not (reference := part.references.get(field.address)):
            return None
        place = reference.target if isinstance(reference.target, Place) else _place_of(reference.target)
        return Place(place.section, place.address + reference.offset) if place.section in self.parts else None

    def _read_table(self, table: Place, size: int) -> None:
        """Read distances from the table's start, for as long as they lead to the routine that it is in."""
        part, position = self.parts[table.section], bisect_right(self._routines, table)
        before = [each.address for each in self._routines[position - 1 : position] if each.section == table.section]
        after = [each.address for each in self._routines[position : position + 1] if each.section == table.section]
        routine = range(max([part.start, *before]), min([part.end, *after]), 2)
        address, end = table.address, routine.stop
        while address < end and address not in part.instructions:
            target = table.address + part.number_at(address, size)
            if target not in routine or table.address <= target <= address:
                return
            part.references.setdefault(address, Reference(size, Place(part.number, target), 0, table))
            self._paths.append(Place(part.number, target))
            address, end = address + size, min(end, target) if target > address else end


def _place_of(symbol: ElfSymbol) -> Place:
    return Place(symbol.section, symbol.value)
