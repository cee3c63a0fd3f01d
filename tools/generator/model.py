"""The types, variables and routines of a random program."""

from dataclasses import dataclass, field
from enum import Enum, auto

MAXINT = 2**31 - 1


class Kind(Enum):
    INTEGER = auto()
    BOOLEAN = auto()
    CHAR = auto()
    ENUMERATION = auto()
    REAL = auto()
    SET = auto()
    STRING = auto()
    ARRAY = auto()
    RECORD = auto()
    POINTER = auto()


Fields = tuple[tuple[str, "Type"], ...]


@dataclass(frozen=True)
class Type:
    """A type of a random program.

    `low` and `high` bound an ordinal's values, a set's members, an array's index or a string's length.
    """

    name: str
    kind: Kind
    low: int = 0
    high: int = 0
    element: "Type | None" = None
    fields: Fields = ()
    variants: tuple[Fields, ...] = ()  # for a false and a true tag
    packed: bool = False

    @property
    def is_simple(self) -> bool:
        return self.kind in (Kind.INTEGER, Kind.BOOLEAN, Kind.CHAR, Kind.ENUMERATION, Kind.REAL)

    def holds(self, wanted: "Wanted") -> bool:
        """Whether a variable of this type, or a part of it, is wanted."""
        parts = [self.element] if self.element else [each for _, each in self.fields]
        return wanted in (self, self.kind) or any(part.holds(wanted) for part in parts)


Wanted = Type | Kind

BOOLEAN = Type("boolean", Kind.BOOLEAN, 0, 1)
CHAR = Type("char", Kind.CHAR, 0, 255)
COLOUR = Type("colour", Kind.ENUMERATION, 0, 4)
COLOURS = ("red", "amber", "green", "blue", "white")
REAL = Type("real", Kind.REAL)
DOUBLE = Type("double", Kind.REAL)


@dataclass(frozen=True)
class Place:
    text: str
    type: Type
    writable: bool = True
    packed: bool = False  # so it cannot be a var argument


@dataclass(frozen=True)
class Parameter:
    name: str
    type: Type
    mode: str = ""  # "var", "function", "depth" (which ends a recursion), or a value


@dataclass
class Routine:
    """A routine's heading. A function has no effect but its result, so the order of evaluation never matters."""

    name: str
    parameters: list[Parameter]
    result: Type | None
    cost: int = 1  # about how many statements a call runs


@dataclass
class Scope:
    places: list[Place]
    routines: list[Routine]
    pure: bool = False
    exits: list[str] = field(default_factory=list)  # statements that jump forwards from here
    counters: int = 0  # how many are in use
    most_counters: int = 0
    repetitions: int = 1
    cost: int = 0
