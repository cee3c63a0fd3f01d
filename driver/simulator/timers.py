"""The sources of interrupts that count time."""

from functools import partial

from pasc.driver.boards.description import Timer
from pasc.driver.simulator.machine import Machine

NANOSECONDS = 10**9


class Ticker:
    """A board file's timer. A tick is held until it is taken, and those that come meanwhile are lost."""

    def __init__(self, machine: Machine, timer: Timer, clock: int) -> None:
        self.level = timer.level
        self._machine = machine
        self._hertz = timer.hertz
        self._clock = clock
        self._answered = 0

    def _ticks(self) -> int:
        return self._machine.cycles * self._hertz // self._clock

    def is_requesting(self) -> bool:
        return self._ticks() > self._answered

    def acknowledge(self) -> None:
        self._answered = self._ticks()

    def is_armed(self) -> bool:
        return True

    def quiet_cycles(self) -> int:
        return -(-(self._ticks() + 1) * self._clock // self._hertz) - self._machine.cycles


class GoldfishAlarm:
    """The first clock of QEMU's virt machine, with the controller that passes its alarm on. It counts nanoseconds."""

    level = 6
    CONTROLLER, COUNT, PENDING, DISABLE_ALL, DISABLE, ENABLE = 0xFF005000, 0x00, 0x04, 0x08, 0x0C, 0x10
    CLOCK, TIME_LOW, TIME_HIGH, ALARM_LOW, ALARM_HIGH = 0xFF006000, 0x00, 0x04, 0x08, 0x0C
    INTERRUPTS, CLEAR_ALARM, ALARM_STATUS, CLEAR_INTERRUPT = 0x10, 0x14, 0x18, 0x1C
    # Time stands still during a slice, and a write to a register does not end one.
    SLICE_IN_USE, SLICE_UNUSED = 500, 20_000

    def __init__(self, machine: Machine, clock: int) -> None:
        self._machine = machine
        self._clock = clock
        self._registers = dict.fromkeys(range(0, self.CLEAR_INTERRUPT + 4, 4), 0)
        self._is_passed_on = self._has_rung = self._is_in_use = False
        for offset in self._registers:
            machine.add_register(self.CLOCK + offset, partial(self._read, offset), partial(self._write, offset))
        for offset in range(0, self.ENABLE + 4, 4):
            machine.add_register(self.CONTROLLER + offset, self.is_requesting, partial(self._control, offset))

    def _now(self) -> int:
        return self._machine.cycles * NANOSECONDS // self._clock

    def _read(self, offset: int) -> int:
        self._is_in_use = True
        if offset == self.TIME_LOW:  # which latches the other half
            self._registers[self.TIME_HIGH], self._registers[self.TIME_LOW] = divmod(self._now(), 1 << 32)
        return self._registers[offset]

    def _write(self, offset: int, value: int) -> None:
        self._is_in_use = True
        if offset in (self.ALARM_LOW, self.ALARM_HIGH, self.INTERRUPTS):
            self._registers[offset] = value
        if offset in (self.ALARM_LOW, self.CLEAR_ALARM):
            self._registers[self.ALARM_STATUS] = offset == self.ALARM_LOW
        elif offset == self.CLEAR_INTERRUPT:
            self._has_rung = False

    def _control(self, offset: int, lines: int) -> None:
        if offset == self.DISABLE_ALL or (offset in (self.DISABLE, self.ENABLE) and lines & 1):
            self._is_passed_on = offset == self.ENABLE

    def is_requesting(self) -> bool:
        registers = self._registers
        if registers[self.ALARM_STATUS] and self._now() >= registers[self.ALARM_HIGH] << 32 | registers[self.ALARM_LOW]:
            registers[self.ALARM_STATUS], self._has_rung = 0, True
        return self._has_rung and self.is_armed()

    def acknowledge(self) -> None:
        """Go on requesting, until the handler clears the interrupt."""

    def is_armed(self) -> bool:
        is_set = self._has_rung or self._registers[self.ALARM_STATUS]
        return bool(is_set and self._is_passed_on and self._registers[self.INTERRUPTS] & 1)

    def quiet_cycles(self) -> int:
        return self.SLICE_IN_USE if self._is_in_use else self.SLICE_UNUSED
