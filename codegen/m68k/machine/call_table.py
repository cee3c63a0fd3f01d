"""The table from which runtime/core/errors/board_stack.c reads the call stack.

Each function has a record in a section that is not loaded, and that the linker drops with the function. Apart from
the address, its numbers are in LEB128:

    address, size of the code, size of the rest, kind, size of the items
    items    names, and places: a routine, a call's line or 0, its file if so, and the place that it is in line at
    rows     the length of some code, its place, and the size of the frame if it ends with a call

A row ends after each call, and wherever the code passes from one routine to another that is in line.
"""

import os
import re
from itertools import count

from pasc.codegen.m68k.machine.ir import Function, Instruction
from pasc.codegen.m68k.machine.paths import stack_states
from pasc.codegen.m68k.registers import SP
from pasc.codegen.m68k.ssa.ir import Location
from pasc.runtime import BOARD_CALL_TABLE

MAIN_PROGRAM = "pasc_program"
FIXED_FRAME, VARYING_FRAME, HANDLER = range(3)
RETURN_ADDRESS_SIZE = 4
TABLE_TEXT = re.compile(
    rf"^\.Lrow\d+:\n|^\t\.section {re.escape(BOARD_CALL_TABLE)}.*\n(?:.+\n)*?\.Lrow\d+\.end:\n", re.MULTILINE
)


def without_table(assembly: str) -> str:
    """Take out of a module's text all that serves the table, which would be clutter to a reader."""
    return TABLE_TEXT.sub("", assembly)


class CallTable:
    """Is shown each function of a module as it is written, and adds its labels and its record to the same lines."""

    def __init__(self, lines: list[str]) -> None:
        self._lines = lines
        self._numbers = count()

    def begin(self, function: Function) -> None:
        self._record, self._stacks = _Record(function), stack_states(function)
        self._rows: list[tuple[str, int, int]] = []
        self._place, self._is_row_open = self._record.own_place, False

    def before(self, instruction: Instruction) -> None:
        place = self._record.place(instruction.location, may_be_call=False) or self._place
        if place != self._place and self._is_row_open:
            self._end_row(self._place, 0)
        self._place, self._is_row_open = place, True

    def after(self, instruction: Instruction) -> None:
        depth = next(self._stacks).depth
        if instruction.opcode == "call":
            place = self._record.place(instruction.location) or self._place
            self._end_row(place, RETURN_ADDRESS_SIZE + depth)

    def end(self, name: str) -> None:
        if self._is_row_open or not self._rows:
            self._end_row(self._place, 0)
        self._lines += self._record.lines(name, self._rows)

    def _end_row(self, place: int, frame_size: int) -> None:
        self._rows.append((label := f".Lrow{next(self._numbers)}", place, frame_size))
        self._lines.append(f"{label}:")
        self._is_row_open = False


class _Record:
    def __init__(self, function: Function) -> None:
        self._function = function
        self._is_main = function.symbol.name.partition("..")[0] == MAIN_PROGRAM
        self._items = bytearray(1)  # so that no item is at 0
        self._offsets: dict[bytes, int] = {}
        self._places: dict[tuple[Location, bool], int] = {}
        outermost = next((each.location for each in function.instructions() if each.location), None)
        while outermost and outermost.inlined_at:
            outermost = outermost.inlined_at
        self.own_place = self.place(outermost, may_be_call=False)

    def _item(self, content: bytes) -> int:
        if content not in self._offsets:
            self._offsets[content] = len(self._items)
            self._items += content
        return self._offsets[content]

    def _string(self, text: str) -> int:
        return self._item(os.fsencode(text) + b"\0")

    def place(self, location: Location | None, may_be_call: bool = True) -> int:
        """The offset of a location's place. Only a call that the source has comes with a column."""
        if not location:
            return 0
        key = location, may_be_call
        if key not in self._places:
            routine = self._string("" if self._is_main and not location.inlined_at else location.routine)
            call = [location.line, self._string(location.file)] if may_be_call and location.column else [0]
            self._places[key] = self._item(b"".join(map(_leb128, [routine, *call, self.place(location.inlined_at)])))
        return self._places[key]

    def _kind(self) -> int:
        if self._function.signature.convention.is_exception:
            return HANDLER
        allocates = any(each.opcode == "sub" and each.destination == SP for each in self._function.instructions())
        return VARYING_FRAME if allocates else FIXED_FRAME

    def lines(self, name: str, rows: list[tuple[str, int, int]]) -> list[str]:
        end, starts = rows[-1][0], [name, *(label for label, _, _ in rows)]
        return [
            f'\t.section {BOARD_CALL_TABLE},"o",@progbits,{name}',
            "\t.balign\t2",
            f"\t.long\t{name}",
            f"\t.uleb128 {end}-{name},{end}.end-{end}.rest",
            f"{end}.rest:",
            f"\t.uleb128 {self._kind()},{len(self._items)}",
            f"\t.byte\t{','.join(map(str, self._items))}",
            *(
                f"\t.uleb128 {label}-{start},{at},{size}"
                for start, (label, at, size) in zip(starts, rows, strict=False)
            ),
            "\t.balign\t2",
            f"{end}.end:",
        ]


def _leb128(number: int) -> bytes:
    return bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + _leb128(number >> 7)
