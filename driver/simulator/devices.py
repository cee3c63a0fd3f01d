"""Boards that have no monitor."""

from functools import partial

from pasc.driver.boards.image import Image
from pasc.driver.simulator.machine import D0, SP
from pasc.driver.simulator.systems import System
from pasc.driver.simulator.timers import GoldfishAlarm


class Bare(System):
    """A board without a monitor. The simulator stands in for the user's routines, which drive unknown hardware."""

    def prepare(self, image: Image) -> None:
        machine = self.machine
        stand_ins = {"board_exit": self.exit}
        if not self.board.serial:
            stand_ins |= {
                "board_init": lambda: None,
                "board_put": lambda: self.terminal.put(machine.read_long(machine.get(SP) + 4)),
                "board_get": lambda: machine.set(D0, self.terminal.get()),
                "board_poll": lambda: machine.set(D0, self.terminal.poll()),
            }
        for name, action in stand_ins.items():
            if name in image.symbols:
                machine.stand_in(image.symbols[name], action)


class QemuVirt(System):
    TERMINAL = 0xFF008000
    PUT, WAITING, COMMAND, BUFFER, LENGTH, BUFFER_HIGH = 0x00, 0x04, 0x08, 0x10, 0x14, 0x18
    WRITE_BUFFER, READ_BUFFER = 2, 3
    POWER, POWER_OFF = 0xFF009004, 2

    def prepare(self, image: Image) -> None:
        self.registers = dict.fromkeys((self.PUT, self.COMMAND, self.BUFFER, self.LENGTH, self.BUFFER_HIGH), 0)
        for offset in self.registers:
            self.machine.add_register(self.TERMINAL + offset, int, partial(self.write, offset))
        self.machine.add_register(self.TERMINAL + self.WAITING, self.terminal.poll, lambda _: None)
        self.machine.add_register(self.POWER, int, self.switch_power)
        if "pasc_interrupt_mask" in image.symbols:  # with 24 address lines it hides RAM, which others may be using
            self.interrupts.sources.append(GoldfishAlarm(self.machine, self.board.clock))

    def switch_power(self, request: int) -> None:
        # Only a run that ends at a hook reports its cycles.
        if request == self.POWER_OFF:
            self.machine.hook(self.machine.cpu.r_pc(), self.exit)

    def write(self, offset: int, value: int) -> None:
        self.registers[offset] = value
        buffer, length = self.registers[self.BUFFER], self.registers[self.LENGTH]
        if offset == self.PUT:
            self.terminal.put(value)
        elif (offset, value) == (self.COMMAND, self.WRITE_BUFFER):
            self.terminal.put_all(self.machine.read(buffer, length))
        elif (offset, value) == (self.COMMAND, self.READ_BUFFER) and length:
            self.machine.write(buffer, bytes([self.terminal.get()]))
