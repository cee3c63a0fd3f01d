"""Which exception vectors a board lets a program have.

A handler for vector N is the symbol board_vector_N. A program with a vector table of its own has it in there. Under a
monitor, start-up code puts it in the monitor's table, which is in RAM, and the exit code takes it out again.
"""

import re

from pasc.driver.boards.description import Board
from pasc.driver.common.errors import DriverError

# The systems whose table a program may change, each with the traps by which the library calls it.
MONITORS = {"tutor": (14,), "rosco": (14,), "easy68k": (15,), "sim": (0,)}
FIRST_TRAP = 32
RESERVED = range(16, 24)  # no processor of the family uses these; the simulator keeps its monitor there

_HANDLER = re.compile(rb"board_vector_(\d{1,3})\0")


def objection(board: Board, vector: int | None) -> str | None:
    """Say why a board cannot take a handler for a vector or, given None, why its priority mask cannot be set."""
    if board.system == "cpm68k":
        return "CP/M runs programs in user mode"
    if vector is None or board.vectors != "none":
        return None
    if board.system not in MONITORS:
        return 'the program has no vectors there; if address 0 is RAM, put vectors = "ram" in the board file'
    if vector - FIRST_TRAP in MONITORS[board.system]:
        return f"vector {vector} is trap #{vector - FIRST_TRAP}, by which programs call its system"
    return f"vector {vector} is reserved" if vector in RESERVED else None


def mentioned(contents: bytes) -> list[int]:
    """List the vectors whose handlers an object or an archive names."""
    return [int(number) for number in _HANDLER.findall(contents)]


def refuse_object(name: str, contents: bytes, board: Board) -> None:
    """Refuse Pascal that was compiled for another board, and has a handler that this one cannot take."""
    for vector in mentioned(contents) if b".pasc.manifest" in contents else ():
        if reason := objection(board, vector):
            raise DriverError(f"board '{board.name}' cannot take the interrupt handler in '{name}': {reason}")
