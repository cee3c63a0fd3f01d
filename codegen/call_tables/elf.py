"""Reads and replaces the sections of an object that LLVM has just made for a 64-bit, little-endian host."""

import struct

_HEADER_SIZE, _TABLE_OFFSET, _TABLE_COUNT = 0x40, 0x28, 0x3C
_SECTION = struct.Struct("<IIQQQQIIQQ")
_NAME, _KIND, _FLAGS, _OFFSET, _SIZE, _ALIGN = 0, 1, 2, 4, 5, 8
_NO_BITS = 8
_EXCLUDED = 1 << 31


class Object:
    def __init__(self, content: bytes) -> None:
        (table,) = struct.unpack_from("<Q", content, _TABLE_OFFSET)
        count, names_index = struct.unpack_from("<HH", content, _TABLE_COUNT)
        self._header = content[:_HEADER_SIZE]
        self._sections = [list(each) for each in _SECTION.iter_unpack(content[table : table + count * _SECTION.size])]
        self._contents = [
            b"" if each[_KIND] == _NO_BITS else content[each[_OFFSET] : each[_OFFSET] + each[_SIZE]]
            for each in self._sections
        ]
        names = self._contents[names_index]
        self.numbers = {string_at(names, each[_NAME]): number for number, each in enumerate(self._sections)}

    def section(self, name: bytes) -> bytes:
        """A section's content, or none if there is no such section."""
        return self._contents[self.numbers.get(name, 0)]

    def relocated(self, name: bytes) -> bytes:
        """A section of DWARF, in which each address has become an offset from the start of its own section."""
        content = bytearray(self.section(name))
        symbols = self.section(b".symtab")
        for place, symbol, addend in struct.iter_unpack("<Q4xIq", self.section(b".rela" + name)):
            struct.pack_into("<I", content, place, addend + struct.unpack_from("<Q", symbols, 24 * symbol + 8)[0])
        return bytes(content)

    def replace(self, name: bytes, content: bytes) -> None:
        number = self.numbers[name]
        self._contents[number], self._sections[number][_SIZE] = content, len(content)

    def drop(self, name: bytes) -> None:
        """Empty a section, and tell the linker to leave it out. It keeps its number, to which others may refer."""
        self.replace(name, b"")
        self._sections[self.numbers[name]][_FLAGS] |= _EXCLUDED

    def to_bytes(self) -> bytes:
        result = bytearray(self._header)
        for section, content in zip(self._sections[1:], self._contents[1:], strict=True):
            result += bytes(-len(result) % min(max(section[_ALIGN], 1), 64))
            section[_OFFSET] = len(result)
            result += content
        result += bytes(-len(result) % 8)
        struct.pack_into("<Q", result, _TABLE_OFFSET, len(result))
        return bytes(result) + b"".join(_SECTION.pack(*each) for each in self._sections)


def string_at(table: bytes, offset: int) -> bytes:
    return table[offset : table.index(0, offset)]
