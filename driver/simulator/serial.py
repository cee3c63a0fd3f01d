"""The serial chips, with the terminal on their line.

A program that polls finds each byte at once. Once the receiver may interrupt, a byte comes one character's time after
the last was read, so the program runs in between and none is lost. The transmitter is always ready.
"""

from functools import partial

from pasc.driver.boards.description import SerialPort
from pasc.driver.simulator.machine import Machine
from pasc.driver.simulator.terminal import Terminal

BITS_IN_CHARACTER = 10
LONGEST_SLICE = 500  # cycles; a write that enables an interrupt does not end one


class SerialChip:
    STATUS: int
    DATA: int
    READY_TO_SEND: int  # bit 0 of the status says that a byte has been received

    def __init__(self, machine: Machine, terminal: Terminal, port: SerialPort, clock: int) -> None:
        self.machine = machine
        self.terminal = terminal
        self.level = port.level or 0
        self.enabled = not port.setting  # a monitor has done it
        self.receiver_interrupts = self.transmitter_interrupts = False
        self.character_time = clock * BITS_IN_CHARACTER // port.baud
        self.next_arrival = 0
        self.held: int | None = None
        self.last_received = 0
        for index, address in enumerate(port.registers):
            machine.add_register(address, partial(self.read, index), partial(self.write, index))

    @property
    def is_paced(self) -> bool:
        return bool(self.level) and self.receiver_interrupts

    def has_byte(self) -> bool:
        if self.held is None and self.is_paced and self.machine.cycles >= self.next_arrival:
            self.terminal.claim_keyboard()
            self.held, self.next_arrival = self.terminal.get_if_typed(), self.machine.cycles + self.character_time
        return self.held is not None or (not self.is_paced and self.terminal.poll())

    def receive(self) -> int:
        if self.held is not None:
            self.last_received, self.held = self.held, None
            self.next_arrival = self.machine.cycles + self.character_time
        elif not self.is_paced:
            self.last_received = self.terminal.get()
        return self.last_received

    def read(self, register: int) -> int:
        if register == self.STATUS and not self.enabled:
            self.machine.fail("use of the serial port before it was set up")
        if register == self.STATUS:
            return self.READY_TO_SEND | self.has_byte()
        return self.receive() if register == self.DATA else 0

    def write(self, register: int, value: int) -> None:
        if register == self.DATA:
            self.terminal.put(value)
        else:
            self.control(register, value)

    def control(self, register: int, value: int) -> None:
        raise NotImplementedError

    # ---- As a source of interrupts

    def is_requesting(self) -> bool:
        return self.enabled and (self.transmitter_interrupts or (self.receiver_interrupts and self.has_byte()))

    def acknowledge(self) -> None:
        """Go on requesting, until the handler deals with the cause."""

    def is_armed(self) -> bool:
        return self.enabled and (self.receiver_interrupts or self.transmitter_interrupts)

    def quiet_cycles(self) -> int:
        wait = self.next_arrival - self.machine.cycles
        return min(wait, LONGEST_SLICE) if wait > 0 else LONGEST_SLICE


class Acia(SerialChip):
    STATUS, DATA, READY_TO_SEND = 0, 1, 0b10
    REQUESTING = 0x80
    MASTER_RESET, RECEIVER_INTERRUPTS, TRANSMITTER_CONTROL, TRANSMITTER_INTERRUPTS = 0b11, 0x80, 0x60, 0x20

    def read(self, register: int) -> int:
        value = super().read(register)
        return value | self.REQUESTING if register == self.STATUS and self.is_requesting() else value

    def control(self, register: int, value: int) -> None:
        self.enabled = value & self.MASTER_RESET != self.MASTER_RESET
        self.receiver_interrupts = bool(value & self.RECEIVER_INTERRUPTS)
        self.transmitter_interrupts = value & self.TRANSMITTER_CONTROL == self.TRANSMITTER_INTERRUPTS


class Duart(SerialChip):
    STATUS, DATA, READY_TO_SEND = 1, 3, 0b1100
    COMMAND, ENABLE_TRANSMITTER = 2, 0b100
    INTERRUPTS, TRANSMITTER_READY, RECEIVER_READY = 5, 0b01, 0b10  # their causes when read, their mask when written

    def read(self, register: int) -> int:
        if register == self.INTERRUPTS:
            return self.TRANSMITTER_READY | self.RECEIVER_READY * self.has_byte()
        return super().read(register)

    def control(self, register: int, value: int) -> None:
        if register == self.COMMAND and value & self.ENABLE_TRANSMITTER:
            self.enabled = True
        elif register == self.INTERRUPTS:
            self.receiver_interrupts = bool(value & self.RECEIVER_READY)
            self.transmitter_interrupts = bool(value & self.TRANSMITTER_READY)


SERIAL_CHIPS = {"6850": Acia, "68681": Duart}
