"""What is known of a function of the C runtime. `frontend/services` lists them."""

from enum import Enum, auto
from typing import NamedTuple


class Passed(Enum):
    """How a value travels."""

    SITE = auto()  # the place of the call, which lowering adds
    INTEGER = auto()
    DOUBLE = auto()
    POINTER = auto()
    TEXT = auto()  # a pointer and a length
    NOTHING = auto()


SITE, INTEGER, DOUBLE, POINTER, TEXT = Passed.SITE, Passed.INTEGER, Passed.DOUBLE, Passed.POINTER, Passed.TEXT


class Effect(Enum):
    """The most that a function does, which tells the optimiser what it may assume."""

    NONE = auto()
    READS = auto()  # what its arguments point to
    WRITES = auto()
    RUNTIME_STATE = auto()  # also the runtime's own memory, or an error
    ANYTHING = auto()  # also any memory that the program has let escape
    KEEPS_ADDRESSES = auto()  # also keeps or returns the pointers that it is given
    STOPS = auto()
    CALLS_BACK = auto()
    JUMPS = auto()


class Service(NamedTuple):
    name: str
    effect: Effect
    parameters: tuple[Passed, ...]
    result: Passed

    @property
    def symbol(self) -> str:
        return f"pasc_{self.name}"


def service(name: str, effect: Effect, /, returns: Passed = Passed.NOTHING, **parameters: Passed) -> Service:
    """Describe a function. Its parameters are given in order, under the names that they have in C."""
    return Service(name, effect, tuple(parameters.values()), returns)
