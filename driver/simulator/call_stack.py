"""The call stack in the simulator. The image need have no table, since the linked file has it.

The walk is the one that a board would make, as compiled for the host.
"""

import ctypes
import sys
from contextlib import suppress

from pasc.driver.boards.elf import Elf
from pasc.driver.boards.image import Image
from pasc.driver.simulator.machine import SP, Fault, Machine
from pasc.driver.simulator.systems import System
from pasc.runtime import BOARD_CALL_TABLE, in_process

_MESSAGE_START = len("stack overflow")  # all that the walk looks at


class _Span(ctypes.Structure):
    _fields_ = (("bytes", ctypes.c_char_p), ("start", ctypes.c_uint32), ("end", ctypes.c_uint32))


class _Memory(ctypes.Structure):
    """PascBoardMemory of runtime/include/calls.h."""

    _fields_ = (
        *((name, _Span) for name in ("table", "code", "stack")),
        *((name, ctypes.c_uint32) for name in ("relocation", "stack_limit", "fault", "site")),
    )


class CallStack:
    def __init__(self, image: Image, system: System, relocation: int) -> None:
        """Stand in for the library's empty routine, unless the board lists its calls itself."""
        self._image = image
        self._system = system
        self._machine: Machine = system.machine
        self._relocation = relocation
        self._has_failed = False
        self._is_on_board = "pasc_board_has_call_stacks" in image.symbols
        if "pasc_say_calls" in image.symbols and not self._is_on_board:
            self._machine.stand_in(self._address("pasc_say_calls"), self._answer_library)

    def _address(self, symbol: str) -> int:
        return self._image.symbols[symbol] + self._relocation

    def _answer_library(self) -> None:
        stack = self._machine.get(SP)
        if not self._has_failed:  # or a file has failed to close after the first error
            message = self._machine.read_long(stack + 4)
            self._has_failed = bool(message)
            self._system.terminal.flush()
            memory = self._memory(stack, 0)
            if memory and message:
                memory.site = self._machine.read_long(self._address("pasc_error_site"))
            self.show(memory, self._machine.read(message, _MESSAGE_START) if message else b"")

    def at_fault(self, fault: Fault) -> _Memory | None:
        """Copy what the walk needs, before anything else runs."""
        self._has_failed = True
        is_moved = fault.stack is not None and self._system.stack_register == SP
        stack = fault.stack if is_moved else self._machine.get(self._system.stack_register)
        return self._memory(stack or 0, fault.address or 1)

    def _memory(self, stack: int, fault: int) -> _Memory | None:
        machine, code, relocation = self._machine, self._image.layout.code, self._relocation

        def span(start: int, end: int) -> _Span:
            return _Span(machine.read(start, end - start), start, max(start, end))

        with suppress(Fault, KeyError):  # the stack pointer leads nowhere, or the program is all assembly
            limit, top = (machine.read_long(self._address(name)) for name in ("pasc_stack_limit", "pasc_stack_top"))
            spans = span(code.start + relocation, code.end + relocation), span(stack, top)
            if self._is_on_board:
                return _Memory(span(*map(self._address, ("__code_calls", "__code_calls_end"))), *spans, 0, limit, fault)
            sections = [each for each in Elf(self._image.elf).sections if each.name == BOARD_CALL_TABLE]
            table = b"".join(self._image.elf[each.offset : each.offset + each.size] for each in sections)
            return _Memory(_Span(table, 0, len(table)), *spans, relocation, limit, fault)
        return None

    def show(self, memory: _Memory | None, cause: bytes) -> None:
        """Write the calls to standard error."""
        if memory:
            sys.stderr.flush()
            in_process.library().pasc_walk_board_stack(ctypes.byref(memory), cause)
