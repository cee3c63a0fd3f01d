"""The process's standard streams, as a simulated program sees them."""

import os
from collections import deque

CR, LF, CONTROL_Z = 13, 10, 26
STANDARD_INPUT, STANDARD_OUTPUT = 0, 1
BUFFER_SIZE = 4096


class Terminal:
    """`read` and `write` pass bytes as they are; `get` and `put` act as a terminal on a serial line.

    That terminal sends Enter as CR and the end of input as ^Z. It shows CR LF as LF, and leaves out
    the board's echo: a real terminal has echoed already, and piped input is not part of the output.
    """

    def __init__(self) -> None:
        self.output = bytearray()
        self.typed: deque[int] = deque()
        self.echo: deque[int] = deque()
        self.holding_return = False
        self.last_typed = 0

    def read(self, size: int) -> bytes:
        self.flush()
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
        write_all(STANDARD_OUTPUT, data)

    def close(self) -> None:
        if self.holding_return:
            self.output.append(CR)
        self.flush()

    def get(self) -> int:
        while True:
            if not self.typed:
                self.typed.extend(self.read(BUFFER_SIZE) or [CONTROL_Z])
            previous, self.last_typed = self.last_typed, self.typed.popleft()
            if (previous, self.last_typed) != (CR, LF):
                break
        key = CR if self.last_typed == LF else self.last_typed
        self.expect_echo(b"\r\n" if key == CR else bytes([key]))
        return key

    def get_line(self, capacity: int) -> bytes:
        line = bytearray()
        while len(line) < capacity and CONTROL_Z not in line and (key := self.get()) != CR:
            line.append(key)
        self.expect_echo(b"")
        return bytes(line)

    def expect_echo(self, echo: bytes) -> None:
        self.echo = deque(echo)

    def put(self, byte: int) -> None:
        byte &= 0xFF
        if self.echo and self.echo.popleft() == byte:
            return
        self.echo.clear()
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
