"""Reads from LLVM's DWARF 5 where each routine's code lies, in line or not, and where the calls of the source are.

Every compilation for the host does this, and importing pyelftools would take longer than compiling a small program.
"""

from __future__ import annotations

import os
import struct
from collections.abc import Iterator

from pasc.codegen.call_tables.elf import Object, string_at

Call = tuple[bytes, int]  # its file and line

_COMPILE_UNIT, _SUBPROGRAM, _INLINED_SUBROUTINE = 0x11, 0x2E, 0x1D
_NAME, _STMT_LIST, _LOW_PC, _HIGH_PC, _ABSTRACT_ORIGIN, _RANGES = 0x03, 0x10, 0x11, 0x12, 0x31, 0x55
_CALL_COLUMN, _CALL_FILE, _CALL_LINE, _MAIN_SUBPROGRAM, _LINKAGE_NAME = 0x57, 0x58, 0x59, 0x6A, 0x6E
_STR_OFFSETS_BASE, _ADDR_BASE, _RNGLISTS_BASE = 0x72, 0x73, 0x74

_ADDR, _REF4, _FLAG_PRESENT, _IMPLICIT_CONST, _BLOCK1 = 0x01, 0x13, 0x19, 0x21, 0x0A
_FIXED_SIZES = {_ADDR: 8, 0x05: 2, 0x06: 4, 0x07: 8, 0x0B: 1, 0x0C: 1, 0x0E: 4, 0x10: 4, _REF4: 4, 0x17: 4, 0x1E: 16}
_FIXED_SIZES |= {0x1F: 4, 0x25: 1, 0x26: 2, 0x27: 3, 0x28: 4}
_NUMBERS, _BLOCKS = (0x0D, 0x0F, 0x1B, 0x22, 0x23), (0x09, 0x18)

_COPY, _ADVANCE_PC, _ADVANCE_LINE, _SET_FILE, _SET_COLUMN, _CONST_ADD_PC = 1, 2, 3, 4, 5, 8
_END_SEQUENCE, _SET_ADDRESS = 1, 2
_BASE_ADDRESSX, _STARTX_LENGTH, _OFFSET_PAIR = 1, 3, 4


class Scope:
    """A function, or a copy of a routine that is in line in one."""

    def __init__(self, outer: Scope | None, call: Call | None, ranges: list[tuple[int, int]]) -> None:
        self.outer = outer
        self.function: Scope = outer.function if outer else self
        self.call = call  # in the outer one, unless the source has no such call
        self.ranges = ranges
        self.name = b""  # empty for the main program
        self.attached = b""


class _Bytes:
    """A place in a section, from which values are read in turn."""

    def __init__(self, content: bytes, position: int = 0) -> None:
        self.content = content
        self.position = position

    def fixed(self, size: int) -> int:
        self.position += size
        return int.from_bytes(self.content[self.position - size : self.position], "little")

    def number(self, is_signed: bool = False) -> int:
        value = shift = 0
        while True:
            byte = self.content[self.position]
            self.position += 1
            value |= (byte & 0x7F) << shift
            shift += 7
            if byte < 0x80:
                return value - (1 << shift) if is_signed and byte & 0x40 else value

    def value(self, form: int) -> int:
        """Read an attribute. A block is passed over."""
        if size := _FIXED_SIZES.get(form):
            return self.fixed(size)
        if form in _NUMBERS:
            return self.number()
        if form != _FLAG_PRESENT and form != _IMPLICIT_CONST:
            assert form in _BLOCKS or form == _BLOCK1, f"DWARF form {form:#x}"
            size = self.fixed(1) if form == _BLOCK1 else self.number()
            self.position += size
        return 1


class Dwarf:
    def __init__(self, file: Object) -> None:
        self.scopes: list[Scope] = []  # each before those that are in line in it
        self.calls: list[tuple[int, Call | None]] = []  # what holds from each address on
        self.unplaced: list[tuple[int, int]] = []  # the ranges of instructions that LLVM made with no location
        self._info, self._lines = file.relocated(b".debug_info"), file.relocated(b".debug_line")
        self._addresses, self._range_lists = file.relocated(b".debug_addr"), file.relocated(b".debug_rnglists")
        self._string_offsets = file.relocated(b".debug_str_offsets")
        self._strings, self._line_strings = file.section(b".debug_str"), file.section(b".debug_line_str")
        self._abbreviations = dict(_abbreviations(_Bytes(file.section(b".debug_abbrev"))))
        self._names: dict[int, tuple[bytes, bytes]] = {}  # of each subprogram, by its offset
        self._origins: list[int] = []

        data = _Bytes(self._info)
        while data.position < len(self._info):
            self._read_unit(data)
        for scope, origin in zip(self.scopes, self._origins, strict=True):
            scope.name, scope.attached = self._names[origin]

    # ---- Routines

    def _read_unit(self, data: _Bytes) -> None:
        start = data.position
        end = start + 4 + data.fixed(4)
        data.position = start + 12
        around: list[Scope | None] = [None]
        while data.position < end:
            offset = data.position
            if not (code := data.number()):
                around.pop()
                continue
            tag, has_children, forms = self._abbreviations[code]
            entry = {name: data.value(form) + (start if form == _REF4 else 0) for name, form in forms}
            scope = around[-1]
            if tag == _COMPILE_UNIT:
                unit = entry
                base = self._address(unit, unit[_LOW_PC]) if _HIGH_PC in unit else 0
                files = self._read_lines(unit[_STMT_LIST])
            elif tag in (_SUBPROGRAM, _INLINED_SUBROUTINE):
                name = b"" if _MAIN_SUBPROGRAM in entry else self._string(unit, entry.get(_NAME))
                self._names[offset] = name, self._string(unit, entry.get(_LINKAGE_NAME))
                call = (files[entry[_CALL_FILE]], entry[_CALL_LINE]) if entry.get(_CALL_COLUMN) else None
                self.scopes.append(scope := Scope(scope, call, list(self._ranges(unit, base, entry))))
                self._origins.append(entry.get(_ABSTRACT_ORIGIN, offset))
            if has_children:
                around.append(scope)

    def _string(self, unit: dict[int, int], index: int | None) -> bytes:
        if index is None:
            return b""
        return string_at(self._strings, _word(self._string_offsets, unit[_STR_OFFSETS_BASE] + 4 * index))

    def _address(self, unit: dict[int, int], index: int) -> int:
        return _word(self._addresses, unit[_ADDR_BASE] + 8 * index)

    def _ranges(self, unit: dict[int, int], base: int, entry: dict[int, int]) -> Iterator[tuple[int, int]]:
        if _LOW_PC in entry:
            start = self._address(unit, entry[_LOW_PC])
            yield start, start + entry[_HIGH_PC]
        elif _RANGES in entry:
            lists = unit[_RNGLISTS_BASE]
            data = _Bytes(self._range_lists, lists + _word(self._range_lists, lists + 4 * entry[_RANGES]))
            while kind := data.number():
                if kind == _OFFSET_PAIR:
                    yield base + data.number(), base + data.number()
                elif kind == _BASE_ADDRESSX:
                    base = self._address(unit, data.number())
                else:
                    assert kind == _STARTX_LENGTH, f"DWARF range of kind {kind}"
                    start = self._address(unit, data.number())
                    yield start, start + data.number()

    # ---- Lines

    def _read_lines(self, start: int) -> list[bytes]:
        """Note the calls of one unit, and give the names of its files."""
        size, header_size, line_base, line_range, first_special = struct.unpack_from("<I4xI3xbBB", self._lines, start)
        operand_counts = self._lines[start + 17 : start + 17 + first_special]
        data = _Bytes(self._lines, start + 17 + first_special)
        folders = [b"", *(name for name, _ in list(self._paths(data))[1:])]  # the first is the compiler's own
        files = [os.path.join(folders[folder], name) for name, folder in self._paths(data)]

        data.position, end = start + 12 + header_size, start + 4 + size
        address, file, line, column, unplaced = 0, 1, 1, 0, None
        while data.position < end:
            code = self._lines[data.position]
            data.position += 1
            if code >= first_special:
                address += (code - first_special) // line_range
                line += line_base + (code - first_special) % line_range
            if code >= first_special or code == _COPY:
                self.calls.append((address, (files[file], line) if column and line else None))
                if unplaced is not None:
                    self.unplaced.append((unplaced, address))
                unplaced = None if line else address
            elif code == _SET_COLUMN:
                column = data.number()
            elif code == _ADVANCE_LINE:
                line += data.number(is_signed=True)
            elif code == _ADVANCE_PC:
                address += data.number()
            elif code == _CONST_ADD_PC:
                address += (255 - first_special) // line_range
            elif code == _SET_FILE:
                file = data.number()
            elif code:
                for _ in range(operand_counts[code]):
                    data.number()
            else:
                length = data.number()
                kind, operand = data.fixed(1), data.fixed(length - 1)
                if kind == _SET_ADDRESS:
                    address = operand
                elif kind == _END_SEQUENCE:
                    address, file, line, column, unplaced = 0, 1, 1, 0, None
        return files

    def _paths(self, data: _Bytes) -> Iterator[tuple[bytes, int]]:
        """Read the table of folders or of files. Give each one's name, and the number of its folder."""
        forms = [(data.number(), data.number()) for _ in range(data.fixed(1))]
        for _ in range(data.number()):
            fields = {kind: data.value(form) for kind, form in forms}
            yield string_at(self._line_strings, fields[1]), fields.get(2, 0)


def _word(content: bytes, offset: int) -> int:
    return int.from_bytes(content[offset : offset + 4], "little")


def _abbreviations(data: _Bytes) -> Iterator[tuple[int, tuple[int, int, list[tuple[int, int]]]]]:
    """Give for each code a tag, whether children follow, and the name and form of each attribute."""
    while data.content and (code := data.number()):
        tag, has_children, forms = data.number(), data.fixed(1), []
        while (pair := (data.number(), data.number())) != (0, 0):
            forms.append(pair)
            if pair[1] == _IMPLICIT_CONST:
                data.number()
        yield code, (tag, has_children, forms)
