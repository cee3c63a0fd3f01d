"""What a simulated program finds around it: the base of each board's monitor or operating system."""

import errno
import os
import stat
from contextlib import suppress
from typing import NoReturn

from pasc.driver.boards.description import Board
from pasc.driver.boards.image import Image
from pasc.driver.simulator.interrupts import Interrupts
from pasc.driver.simulator.machine import SP, STUB, Exit, Machine
from pasc.driver.simulator.terminal import Terminal

EXIT_ADDRESS = STUB + 4  # a free word after the simulator's monitor


class System:
    """Answers a board's system calls. This one has none."""

    has_command_line = False
    stack_register = SP  # the program's, even while a system call is being answered

    def __init__(self, machine: Machine, terminal: Terminal, board: Board, arguments: list[bytes]) -> None:
        self.machine = machine
        self.terminal = terminal
        self.board = board
        self.arguments = arguments
        self.open_files: set[int] = set()
        self.interrupts = Interrupts(machine)

    def prepare(self, image: Image) -> None:
        """Called with the image loaded, just before its first instruction."""

    def exit(self) -> None:
        raise Exit

    def unanswered(self, call: str) -> NoReturn:
        self.machine.fail(f"{call}, which the simulator does not answer,")

    def open_file(self, name: bytes, flags: int) -> int:
        descriptor = os.open(name, flags, 0o666)
        if stat.S_ISDIR(os.fstat(descriptor).st_mode):
            os.close(descriptor)
            raise IsADirectoryError
        self.open_files.add(descriptor)
        return descriptor

    def own_file(self, descriptor: int) -> int:
        """Refuse a descriptor that the program did not open itself."""
        if descriptor not in self.open_files:
            raise OSError(errno.EBADF, "not open")
        return descriptor

    def close_file(self, descriptor: int) -> None:
        self.open_files.remove(self.own_file(descriptor))
        os.close(descriptor)

    def close(self) -> None:
        self.terminal.release_keyboard()
        for descriptor in list(self.open_files):
            self.close_file(descriptor)


def existing_spelling(path: bytes) -> bytes:
    """The path, with each part in the letter case in which it exists, if it does."""
    if not path.strip(b"/") or os.path.lexists(path):
        return path
    folder, slash, name = path.rpartition(b"/")
    folder = existing_spelling(folder) + slash
    with suppress(OSError):
        if not os.path.lexists(folder + name):
            name = next((each for each in sorted(os.listdir(folder or b".")) if each.lower() == name.lower()), name)
    return folder + name
