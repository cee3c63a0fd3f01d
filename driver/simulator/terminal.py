"""The process's standard streams, as a simulated program sees them."""

import os
import select
import signal
import termios
import tty
from collections import deque
from contextlib import suppress
from typing import Any

from pasc.driver.simulator.machine import WaitAbandoned

CR, LF, CONTROL_Z, ESCAPE = 13, 10, 26, 27
RESET_COLOURS = b"\x1b[0m"
STANDARD_INPUT, STANDARD_OUTPUT = 0, 1
BUFFER_SIZE = 4096
EAGER_POLLS, POLL_SECONDS = 1000, 0.001


class Terminal:
    """The program's console.

    `read` and `write` pass bytes as they are; `get` and `put` act as a terminal on a serial line.

    That terminal sends Enter as CR and the end of input as ^Z, and shows CR LF as LF.
    """

    def __init__(self) -> None:
        self.output = bytearray()
        self.typed: deque[int] = deque()
        self.holding_return = False
        self.last_typed = 0
        self.empty_polls = 0
        self.has_drawn = False
        self.line_settings: list[Any] | None = None  # while keys are read singly
        self.debugger: list[int] = []  # its connection, on which a word ends any wait for input

    def read(self, size: int) -> bytes:
        self.flush()
        if self.debugger and not self.has_input(None):
            raise WaitAbandoned
        try:
            return os.read(STANDARD_INPUT, size)
        except OSError:
            return b""

    def write(self, data: bytes, stream: int = STANDARD_OUTPUT) -> None:
        if stream == STANDARD_OUTPUT:
            self.output += data
        else:
            self.flush()
            write_all(stream, data)

    def flush(self) -> None:
        data, self.output = bytes(self.output), bytearray()
        self.has_drawn |= ESCAPE in data
        write_all(STANDARD_OUTPUT, data)

    def close(self) -> None:
        if self.holding_return:
            self.output.append(CR)
        self.flush()

    def reset_colours(self) -> None:
        """Put back the terminal's colours, for a program that was stopped before it could."""
        if self.has_drawn and os.isatty(STANDARD_OUTPUT):
            write_all(STANDARD_OUTPUT, RESET_COLOURS)

    def has_input(self, seconds: float | None) -> bool:
        try:
            return STANDARD_INPUT in select.select([STANDARD_INPUT, *self.debugger], [], [], seconds)[0]
        except OSError:
            return True  # reading will find the end

    def discard_typed(self) -> bool:
        """Drop what was typed ahead, and say whether the input is a person's."""
        try:
            termios.tcflush(STANDARD_INPUT, termios.TCIFLUSH)
        except termios.error:
            return False
        return True

    def claim_keyboard(self) -> bool:
        """Have keys come singly and unechoed, if a person types them."""
        if self.line_settings is None and os.isatty(STANDARD_INPUT):
            self.line_settings = termios.tcgetattr(STANDARD_INPUT)
            settings = termios.tcgetattr(STANDARD_INPUT)
            settings[tty.LFLAG] &= ~(termios.ICANON | termios.ECHO | termios.IEXTEN)
            settings[tty.IFLAG] &= ~termios.IXON  # ^S and ^Q were cursor keys
            settings[tty.CC][termios.VMIN], settings[tty.CC][termios.VTIME] = 1, 0
            termios.tcsetattr(STANDARD_INPUT, termios.TCSANOW, settings)
            if signal.getsignal(signal.SIGTSTP) == signal.SIG_DFL:
                signal.signal(signal.SIGTSTP, self.suspend)
        return self.line_settings is not None

    def release_keyboard(self) -> None:
        if self.line_settings is not None:
            with suppress(termios.error):  # the terminal has hung up
                termios.tcsetattr(STANDARD_INPUT, termios.TCSANOW, self.line_settings)
        self.line_settings = None
        if signal.getsignal(signal.SIGTSTP) == self.suspend:
            signal.signal(signal.SIGTSTP, signal.SIG_DFL)

    def suspend(self, number: int, _: object) -> None:
        """Answer Ctrl-Z: give the shell the terminal as it was, and stop."""
        self.release_keyboard()
        self.reset_colours()
        signal.raise_signal(number)
        self.claim_keyboard()

    def get(self) -> int:
        while True:
            if not self.typed:
                self.typed.extend(self.read(BUFFER_SIZE) or [CONTROL_Z])
            previous, self.last_typed = self.last_typed, self.typed.popleft()
            if (previous, self.last_typed) != (CR, LF):
                break
        return CR if self.last_typed == LF else self.last_typed

    def get_if_typed(self) -> int | None:
        """Give the next key without waiting. After the end of the input there is none, as on a silent line."""
        while self.poll():
            self.typed.extend(b"" if self.typed else self.read(BUFFER_SIZE))
            if not self.typed:
                break
            if (self.last_typed, self.typed[0]) != (CR, LF):
                return self.get()
            self.last_typed = self.typed.popleft()
        return None

    def get_line(self, capacity: int) -> bytes:
        line = bytearray()
        while len(line) < capacity and CONTROL_Z not in line and (key := self.get()) != CR:
            line.append(key)
        return bytes(line)

    def poll(self) -> bool:
        """Say whether a key is waiting. A program that only polls is made to wait a little, to spare the host."""
        idle = self.empty_polls > EAGER_POLLS
        if idle:
            self.flush()
        waiting = bool(self.typed) or self.has_input(POLL_SECONDS * idle)
        self.empty_polls = 0 if waiting else self.empty_polls + 1
        return waiting

    def put(self, byte: int) -> None:
        byte &= 0xFF
        self.empty_polls = 0
        if self.holding_return and byte != LF:
            self.output.append(CR)
        self.holding_return = byte == CR
        if not self.holding_return:
            self.output.append(byte)

    def put_all(self, text: bytes) -> None:
        for byte in text:
            self.put(byte)


def write_all(stream: int, data: bytes) -> None:
    while data:
        data = data[os.write(stream, data) :]
