"""Turns an object's debug locations into its call table, which runtime/host/call_stack.c reads.

The table is an ELF note, whose type is its format. A module asks for one with `placeholder`, which holds all that needs
relocation, and `completed` adds the rest once there is machine code:

    rows      from offset 0x10: place 1;  from 0x32: place 2;  from 0x37: place 1;  ...
    place 1   report
    place 2   average, at no call, in line at place 3
    place 3   report, at the call on line 9 of stats.pas

A part of a program has no lines in it. Its places name entries of its routines' lists of sites, which lie elsewhere.
"""

import struct
from collections.abc import Iterable, Iterator

from pasc.codegen.call_tables.dwarf import Call, Dwarf, Scope
from pasc.codegen.call_tables.elf import Object

NOTE, FRAME_ENTRIES = "pasc..calls", "pasc..frames"  # the symbols by which code that LLVM loads is made known
_SECTION = ".note.pasc"
_FORMAT = 1
_HEAD_SIZE = 20  # of a note, with its owner's name
_ROW, _PLACE = struct.Struct("<II"), struct.Struct("<5I")


def placeholder(site_lists: Iterable[str] = (), is_for_loader: bool = False) -> list[str]:
    """The lines of assembly that start a module's table."""
    lists = [f'.long "{name}" - .' for name in site_lists]
    lines = [".text", ".Lpasc_code:"]
    if is_for_loader:
        lines += ['.section .eh_frame,"a"', f".weak {FRAME_ENTRIES}", f"{FRAME_ENTRIES}:"]
    lines += [f'.section {_SECTION},"a",@note', ".balign 4"]
    if is_for_loader:
        lines += [f".weak {NOTE}", f"{NOTE}:"]
    head = [f".long 5, 0, {_FORMAT}", '.ascii "pasc\\0\\0\\0\\0"', ".long .Lpasc_code - .", f".long {len(lists)}"]
    return [*lines, *head, *lists, ".text"]


def is_for_loader(content: bytes) -> bool:
    """Whether an object has the symbols `NOTE` and `FRAME_ENTRIES`."""
    return NOTE.encode() in Object(content).section(b".strtab")


def completed(content: bytes, keeps_dwarf: bool = False) -> bytes:
    """An object with its placeholder filled in."""
    file = Object(content)
    head = file.section(_SECTION.encode())
    has_lists = len(head) > _HEAD_SIZE + 8
    note = bytearray(head + _Body(has_lists).encode(Dwarf(file), len(file.section(b".text"))))
    struct.pack_into("<I", note, 4, len(note) - _HEAD_SIZE)
    file.replace(_SECTION.encode(), bytes(note))
    for name in file.numbers:
        if name.startswith((b".debug_", b".rela.debug_")) and not keeps_dwarf:
            file.drop(name)
    return file.to_bytes()


def _scope_changes(scopes: list[Scope]) -> Iterator[tuple[int, Scope | None]]:
    """Give the innermost scope from each address on. Of several for one address, the last holds."""
    ranges = [(start, -end, order) for order, scope in enumerate(scopes) for start, end in scope.ranges if start < end]
    open_ranges: list[tuple[int, Scope]] = []
    for start, negated_end, order in [*sorted(ranges), (1 << 32, 0, -1)]:
        while open_ranges and open_ranges[-1][0] <= start:
            yield open_ranges.pop()[0], open_ranges[-1][1] if open_ranges else None
        if order >= 0:
            open_ranges.append((-negated_end, scopes[order]))
            yield start, scopes[order]


def _scopes_by_address(dwarf: Dwarf) -> dict[int, Scope | None]:
    """Where the scope changes. An instruction without a location is mostly a load for the next, so it joins that."""
    changes = dict(_scope_changes(dwarf.scopes))
    for start, end in dwarf.unplaced:
        if (scope := changes.get(end)) and start > scope.function.ranges[0][0]:
            changes[start] = scope
    return changes


class _Body:
    """The rows, and after them all that they refer to. Equal items are stored once."""

    def __init__(self, has_lists: bool) -> None:
        self._has_lists = has_lists
        self._end = 0
        self._items: dict[bytes, int] = {}
        self._places: dict[tuple[Scope, Call | None], int] = {}

    def encode(self, dwarf: Dwarf, code_size: int) -> bytes:
        scopes, calls = _scopes_by_address(dwarf), dict(dwarf.calls)
        rows: list[tuple[int, Scope | None, Call | None]] = []
        scope = call = None
        for address in sorted({0, *scopes, *calls}):
            scope, call = scopes.get(address, scope), calls.get(address, call)
            if address < code_size and (not rows or rows[-1][1:] != (scope, call)):
                rows.append((address, scope, call))
        rows.append((code_size, None, None))

        self._end = 4 + len(rows) * _ROW.size
        packed = [_ROW.pack(address, self._place(scope, call) if scope else 0) for address, scope, call in rows]
        return b"".join([struct.pack("<I", len(rows)), *packed, *self._items])

    def _item(self, content: bytes) -> int:
        if content not in self._items:
            self._items[content] = self._end
            self._end += len(content)
        return self._items[content]

    def _string(self, text: bytes) -> int:
        return self._item(text + bytes(4 - len(text) % 4))

    def _place(self, scope: Scope, call: Call | None) -> int:
        if (scope, call) not in self._places:
            outer = self._place(scope.outer, scope.call) if scope.outer else 0
            self._places[scope, call] = self._new_place(scope.name, call, outer, self._jumps(scope))
        return self._places[scope, call]

    def _new_place(self, routine: bytes, call: Call | None, outer: int, jumps: int) -> int:
        file, line = (int(call[0]) if self._has_lists else self._string(call[0]), call[1]) if call else (0, 0)
        return self._item(_PLACE.pack(self._string(routine), file, line, outer, jumps))

    def _jumps(self, scope: Scope) -> int:
        """Store what lowering/restarts.py has said of a function: its tag, its most jumps, and their lines."""
        if not scope.attached:
            return 0
        tag, most, *lines = scope.attached.decode().split()
        calls = [(bytes.fromhex(file), int(line)) for file, line in (each.split(":") for each in lines)]
        words = [int(tag), int(most), len(calls), *(self._new_place(scope.name, call, 0, 0) for call in calls)]
        return self._item(struct.pack(f"<{len(words)}I", *words))
