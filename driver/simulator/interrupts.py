"""Interrupts, taken between the slices in which the processor runs, since machine68k cannot raise one.

Time is counted in cycles. A slice ends where a source may next have news, so its interrupt comes after the very
instruction at which a 68000 would take it.

A request that is masked must wait for the mask to fall. `interruptmask` ends a slice. An `rte` or other assembly does
not, so the slices are then a small part of the time that the request has waited: single instructions at first.
"""

from typing import Protocol

from pasc.driver.simulator.machine import Machine

UNMASKABLE = 7
LATENESS = 64  # a masked request is taken at most this fraction of its wait too late


class Source(Protocol):
    level: int

    def is_requesting(self) -> bool: ...

    def acknowledge(self) -> None:
        """Hear that the processor has taken the interrupt."""

    def is_armed(self) -> bool:
        """Whether a request may come though the program does nothing more."""

    def quiet_cycles(self) -> int:
        """How long the processor may run before the source must be asked again."""


class Interrupts:
    def __init__(self, machine: Machine) -> None:
        self.sources: list[Source] = []
        self._machine = machine
        self._waiting_since: int | None = None
        self._is_unmaskable_held = False

    def take(self) -> bool:
        """Enter the most urgent interrupt that the mask allows, and say whether there was one."""
        if not self.sources:
            return False
        machine = self._machine
        requests = sorted((each for each in self.sources if each.is_requesting()), key=lambda each: -each.level)
        level = requests[0].level if requests else 0
        is_taken = level > machine.mask or (level == UNMASKABLE and not self._is_unmaskable_held)
        if is_taken:
            requests[0].acknowledge()
            machine.interrupt(level)
            requests = [each for each in requests if each.is_requesting()]
        # Level 7 passes the mask only as it rises.
        self._is_unmaskable_held = any(each.level == UNMASKABLE for each in requests)
        if not requests:
            self._waiting_since = None
        elif is_taken or self._waiting_since is None:
            self._waiting_since = machine.cycles
        return is_taken

    def quiet_cycles(self, most: int) -> int:
        """Give the length of the next slice."""
        limits = [most, *(each.quiet_cycles() for each in self.sources)]
        if self._waiting_since is not None:
            limits.append((self._machine.cycles - self._waiting_since) // LATENESS)
        return max(min(limits), 1)

    def may_come(self) -> bool:
        """Whether anything can wake a processor that has stopped."""
        return any(each.is_armed() and each.level > min(self._machine.mask, UNMASKABLE - 1) for each in self.sources)
