"""The types and phrases of a device program, and the state on which its model runs."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import Enum, auto

from pasc.driver.simulator.bus import log_line, reading

from ..languages import wrapped
from ..statements import Lines

ORDINARY = 1 << 24  # the model keeps ordinary variables from here up, beyond any device
MOST_ACCESSES = 400


class Kind(Enum):
    INTEGER = auto()
    CHAR = auto()
    BOOLEAN = auto()
    SET = auto()
    POINTER = auto()
    ARRAY = auto()
    RECORD = auto()


@dataclass(frozen=True)
class Part:
    name: str  # empty for an element
    offset: int
    type: "Type"


@dataclass(frozen=True)
class Type:
    """A type of the model. `low` and `high` bound the bits of a simple one as a number. Arrays are indexed from 0."""

    name: str
    kind: Kind
    size: int
    low: int = 0
    high: int = 0
    parts: tuple[Part, ...] = ()
    target: "Type | None" = None

    def holds(self, wanted: "Wanted") -> bool:
        """Whether a variable of this type is wanted, or leads to one that is."""
        inner = [self.target] if self.target else [part.type for part in self.parts]
        return wanted(self) or any(each.holds(wanted) for each in inner)

    def components(self, offset: int = 0) -> Iterator[tuple[int, "Type"]]:
        """This type and all within it, in rising order of their offsets."""
        yield offset, self
        for part in self.parts:
            yield from part.type.components(offset + part.offset)


Wanted = Callable[[Type], bool]


class Undetermined(Exception):
    """The program has done what has no one right result, or has run too long."""


@dataclass
class State:
    """The model's memory, and what the program has done so far.

    A pointer is an address, and a name is bound to the address of its newest variable.
    """

    names: dict[str, int] = field(default_factory=dict)
    memory: dict[int, int] = field(default_factory=dict)
    free: int = ORDINARY
    reads: int = 0
    log: list[str] = field(default_factory=list)
    output: list[str] = field(default_factory=list)

    def allocate(self, type_: Type) -> int:
        self.free += type_.size
        return self.free - type_.size

    def load(self, address: int, type_: Type) -> int:
        if address >= ORDINARY:
            return self.memory[address]
        bits = reading(self.reads, type_.size)
        self.reads += 1
        self.note("R", address, type_.size, bits)
        value = wrapped(bits, 8 * type_.size) if type_.low < 0 else bits
        if not type_.low <= value <= type_.high:
            raise Undetermined
        return value

    def store(self, address: int, type_: Type, value: int) -> None:
        if address >= ORDINARY:
            self.memory[address] = value
        else:
            self.note("W", address, type_.size, value % (1 << 8 * type_.size))

    def copy(self, target: int, source: int, type_: Type) -> None:
        for offset, each in type_.components():
            if not each.parts:
                self.store(target + offset, each, self.load(source + offset, each))

    def note(self, mode: str, address: int, size: int, bits: int) -> None:
        if len(self.log) == MOST_ACCESSES:
            raise Undetermined
        self.log.append(log_line(mode, address, size, bits))

    @contextmanager
    def binding(self, names: dict[str, int]) -> Iterator[None]:
        outer, self.names = self.names, self.names | names
        yield
        self.names = outer


Compute = Callable[[State], int]


@dataclass(frozen=True)
class Value:
    text: str
    compute: Compute
    low: int = 0
    high: int = 1


@dataclass(frozen=True)
class Place:
    text: str
    type: Type
    locate: Compute
    is_writable: bool = True
    is_device: bool = False  # or may be

    def read(self, state: State) -> int:
        return state.load(self.locate(state), self.type)

    def field(self, part: Part) -> "Place":
        def locate(state: State) -> int:
            return self.locate(state) + part.offset

        return Place(f"{self.text}.{part.name}", part.type, locate, self.is_writable, self.is_device)

    def element(self, index: Value) -> "Place":
        type_ = self.type.parts[0].type

        def locate(state: State) -> int:
            return self.locate(state) + index.compute(state) * type_.size

        return Place(f"{self.text}[{index.text}]", type_, locate, self.is_writable, self.is_device)

    def target(self) -> "Place":
        assert self.type.target
        return Place(f"{self.text}^", self.type.target, self.read, is_device=True)


def named(name: str, type_: Type, *, is_writable: bool = True, is_device: bool = False) -> Place:
    return Place(name, type_, lambda state: state.names[name], is_writable, is_device)


@dataclass(frozen=True)
class Statement:
    lines: Lines
    run: Callable[[State], object]


def run_all(statements: list[Statement], state: State) -> None:
    for statement in statements:
        statement.run(state)


@dataclass(frozen=True)
class Parameter:
    name: str
    type: Type
    mode: str  # "var", "value", "depth" (which ends a recursion), "untyped", or "procedure" (of a var of the type)


@dataclass
class Routine:
    name: str
    parameters: list[Parameter]
    result: Value | None = None
    variables: list[Place] = field(default_factory=list)
    body: list[Statement] = field(default_factory=list)

    def call(self, state: State, addresses: list[int]) -> int:
        names = {each.name: address for each, address in zip(self.parameters, addresses, strict=True)}
        with state.binding(names | {each.text: state.allocate(each.type) for each in self.variables}):
            run_all(self.body, state)
            return self.result.compute(state) if self.result else 0
