"""A simulated program under a debugger: breakpoints, watchpoints and steps.

A step does not lead into an interrupt. The handler runs unseen, unless it meets a breakpoint or a watchpoint, so that
time passes and `next` gets over a loop that waits for it.
"""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import IntEnum
from typing import NamedTuple

from pasc.driver.boards.description import ADDRESS_SPACE
from pasc.driver.simulator.machine import HOOK_CYCLES, PC, SP, STUB, Exit, Fault, WaitAbandoned
from pasc.driver.simulator.simulator import LONGEST_RUN, RUN_TIME_ERROR, Run

ERROR_SYMBOL = "pasc_error_was_reported"
LONGEST_STEPPED_SLICE = 50_000  # cycles between looks for the debugger's Ctrl-C


class Signal(IntEnum):
    """Why a program has stopped, in gdb's numbers."""

    INTERRUPTED = 2
    ILLEGAL_INSTRUCTION = 4
    TRAP = 5
    ABORTED = 6
    ARITHMETIC = 8
    BUS_ERROR = 10
    BAD_ADDRESS = 11


_SIGNALS = {"instruction": Signal.ILLEGAL_INSTRUCTION, "division": Signal.ARITHMETIC, "odd": Signal.BUS_ERROR}


class Stop(NamedTuple):
    signal: Signal
    is_breakpoint: bool = False
    watched: int | None = None  # the address whose contents changed


class _AtBreakpoint(Exception):
    pass


class Debuggee:
    def __init__(self, run: Run, is_wanted: Callable[[], bool]) -> None:
        """`is_wanted` says whether the debugger has asked for the program to stop."""
        self.run = run
        self.machine = run.machine
        self.breakpoints: set[int] = set()
        self.watchpoints: set[tuple[int, int]] = set()  # each an address and a size
        self.status: int | None = None  # once it has ended
        self._is_wanted = is_wanted
        self._has_failed = self._had_keyboard = False
        self._watched: dict[tuple[int, int], bytes] = {}

    # ---- Memory, as it would be without the simulator's hooks

    def _hooks_within(self, address: int, size: int) -> list[int]:
        return [each for each in self.machine.hooks if address - 1 <= each < address + size]

    @contextmanager
    def _unhooked(self, address: int, size: int) -> Iterator[None]:
        actions = {each: self.machine.hooks[each] for each in self._hooks_within(address % ADDRESS_SPACE, size)}
        for each in actions:
            self.machine.unhook(each)
        try:
            yield
        finally:
            for each, action in actions.items():
                self.machine.hook(each, action)

    def read(self, address: int, size: int) -> bytes:
        """Read memory. A device is none, since reading would disturb it; that raises `Fault`."""
        with self._unhooked(address, size):
            return self.machine.read(address, size)

    def write(self, address: int, data: bytes) -> None:
        """Write memory, even ROM."""
        if self.read(address, len(data)):
            with self._unhooked(address, len(data)):
                self.machine.memory.w_block(address % ADDRESS_SPACE, data)

    # ---- Running

    def resume(self, within: range | None) -> Stop | None:
        """Run to the next stop, or give None at the end. With `within`, stop as soon as the PC is outside that."""
        terminal = self.run.system.terminal
        if self._has_failed:
            self.run.cut_short()
            self.status = RUN_TIME_ERROR
            return None
        try:
            if self._had_keyboard:
                terminal.claim_keyboard()
            self._watched = {each: self.machine.read(*each) for each in self.watchpoints}
            self.run.run_slice(1)  # off any breakpoint that is here
            with self._planted():
                return self._advance(within)
        except _AtBreakpoint:
            is_users = self.machine.get(PC) in self.breakpoints
            return Stop(Signal.TRAP if is_users else Signal.ABORTED, is_breakpoint=is_users)
        except WaitAbandoned:
            self._is_wanted()
            return Stop(Signal.INTERRUPTED)
        except Exit:
            self.status = self.run.ended()
            return None
        except Fault as fault:
            return self._fail(fault)
        finally:
            self.machine.should_pause = None
            self._had_keyboard = terminal.line_settings is not None
            terminal.release_keyboard()
            terminal.flush()

    def _advance(self, within: range | None) -> Stop:
        machine, interrupts = self.machine, self.run.system.interrupts
        interrupted: tuple[int, int] | None = None  # where a step goes on after a handler

        def place() -> tuple[int, int]:
            return machine.cpu.r_pc(), machine.cpu.r_sp()

        def has_left() -> bool:
            counter = machine.cpu.r_pc()
            return within is not None and counter not in within and counter % ADDRESS_SPACE not in (STUB, STUB + 2)

        def should_pause() -> bool:
            return (place() == interrupted if interrupted else has_left()) or self._changed() is not None

        machine.should_pause = should_pause if within is not None or self.watchpoints else None
        while (changed := self._changed()) is None:
            here = place()
            interrupted = None if here == interrupted else interrupted
            if interrupts.take():
                interrupted = interrupted or here
            elif not interrupted and has_left() and not machine.has_stopped():
                return Stop(Signal.TRAP)
            if self._is_wanted():
                return Stop(Signal.INTERRUPTED)
            self.run.run_slice(interrupts.quiet_cycles(LONGEST_STEPPED_SLICE if machine.should_pause else LONGEST_RUN))
        return Stop(Signal.TRAP, watched=changed)

    def _changed(self) -> int | None:
        for (address, size), contents in self._watched.items():
            if self.machine.memory.r_block(address % ADDRESS_SPACE, size) != contents:
                return address
        return None

    @contextmanager
    def _planted(self) -> Iterator[None]:
        """Make a hook of each breakpoint, and of the end of a run-time error's report."""
        machine = self.machine
        errors = [self.run.address_of(ERROR_SYMBOL)] if ERROR_SYMBOL in self.run.image.symbols else []
        earlier = {
            each % ADDRESS_SPACE: machine.hooks.get(each % ADDRESS_SPACE) for each in (*self.breakpoints, *errors)
        }
        for address in earlier:
            machine.hook(address, self._stop_here)
        try:
            yield
        finally:
            for address, action in earlier.items():
                if action:
                    machine.hook(address, action)
                else:
                    machine.unhook(address)

    def _stop_here(self) -> None:
        self.machine.set(PC, self.machine.get(PC) - 2)
        self.machine.cycles -= HOOK_CYCLES
        raise _AtBreakpoint

    def _fail(self, fault: Fault) -> Stop:
        """Report a fault, and put the program back at the instruction that caused it. It cannot go on."""
        self._has_failed = True
        self.run.system.terminal.flush()
        print(self.run.message_for(fault), file=sys.stderr, flush=True)
        self.machine.set(PC, fault.address)
        if fault.stack is not None and self.run.system.stack_register == SP:
            self.machine.set(SP, fault.stack)
        return Stop(next((each for word, each in _SIGNALS.items() if word in fault.cause), Signal.BAD_ADDRESS))

    def run_free(self) -> int:
        """Run to the end without the debugger, and give the status."""
        if self._has_failed:
            self.resume(None)
        return self.run.to_the_end() if self.status is None else self.status
