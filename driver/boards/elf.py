"""Reading the 68000's ELF files. Every link reads one, and importing pyelftools would take longer than linking."""

import struct
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

MAGIC = b"\x7fELF\x01\x02"  # 32 bits, big-endian
MACHINE_68K = 4
RELOCATABLE = 1
FOR_68000 = 0x01000000  # among the header's flags; the 68020 has none, and nor has an object without instructions

SYMBOL_TABLE, RELOCATIONS = 2, 4
ALLOCATED, EXECUTABLE = 2, 4
LOADED = 1
UNDEFINED, ABSOLUTE = 0, 0xFFF1
NO_TYPE, OBJECT, FUNCTION = 0, 1, 2
LOCAL = 0


class Section(NamedTuple):
    name: str
    kind: int
    flags: int
    address: int
    offset: int
    size: int
    link: int
    info: int


class ElfSymbol(NamedTuple):
    name: str
    value: int
    size: int
    kind: int
    binding: int
    section: int


class Relocation(NamedTuple):
    section: int
    place: int  # an offset in an object, an address in an executable
    kind: int
    symbol: ElfSymbol


def is_68000_object(data: bytes) -> bool:
    return data.startswith(MAGIC) and data[16:20] == struct.pack(">HH", RELOCATABLE, MACHINE_68K)


class Elf:
    def __init__(self, data: bytes) -> None:
        self.data = data
        self.entry: int
        self.entry, self.segment_table, section_table = struct.unpack_from(">3I", data, 24)
        self.segment_count, _, section_count, names_index = struct.unpack_from(">4H", data, 44)
        headers = [struct.unpack_from(">8I", data, section_table + 40 * index) for index in range(section_count)]
        names = Section(*headers[names_index]).offset
        self.sections = [Section(self.string(names + name), *fields) for name, *fields in headers]
        self.symbols = list(self.read_symbols())

    def has_unflagged_code(self) -> bool:
        has_code = any(section.flags & EXECUTABLE and section.size for section in self.sections)
        return has_code and not int.from_bytes(self.data[36:40]) & FOR_68000

    def string(self, offset: int) -> str:
        return self.data[offset : self.data.index(0, offset)].decode(errors="replace")

    def entries(self, kind: int, layout: str) -> Iterator[tuple[Section, tuple[int, ...]]]:
        for section in self.sections:
            if section.kind == kind:
                for entry in struct.iter_unpack(layout, self.data[section.offset : section.offset + section.size]):
                    yield section, entry

    def read_symbols(self) -> Iterator[ElfSymbol]:
        for table, (name, value, size, info, _, section) in self.entries(SYMBOL_TABLE, ">IIIBBH"):
            text = self.string(self.sections[table.link].offset + name)
            yield ElfSymbol(text, value, size, info & 15, info >> 4, section)

    def relocations(self) -> Iterator[Relocation]:
        for table, (place, info, _) in self.entries(RELOCATIONS, ">IIi"):
            yield Relocation(table.info, place, info & 255, self.symbols[info >> 8])

    def segments(self) -> Iterator[tuple[int, bytes]]:
        """The bytes that a loader copies, by the address they go to."""
        for index in range(self.segment_count):
            kind, offset, _, address, size = struct.unpack_from(">5I", self.data, self.segment_table + 32 * index)
            if kind == LOADED and size:
                yield address, self.data[offset : offset + size]


def is_compiled_for_later_processor(data: bytes) -> bool:
    """Whether gcc made an object, or a member of an archive, for a later CPU. Other tools leave the flag out."""
    for member in (MAGIC + rest for rest in data.split(MAGIC)[1:]):
        if is_68000_object(member) and b"GCC: (" in member:
            with suppress(struct.error, ValueError, IndexError):
                if Elf(member).has_unflagged_code():
                    return True
    return False
