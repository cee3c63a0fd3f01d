"""A compiled unit as plain data: what the compiler's process sends to the caller's."""

from typing import NamedTuple

from pasc.driver.loading.scalars import Integer, Shape


class Bound(NamedTuple):
    """A hidden parameter that tells where an open array or string ends."""

    shape: Integer
    offset: int


class Parameter(NamedTuple):
    name: str
    shape: Shape
    offset: int  # in the frame
    is_var: bool
    is_lent: bool  # the frame holds its address
    first_index: int | None  # of an array that takes any length
    bounds: list[Bound]  # the upper one, perhaps after the lower; none if it shares those of the parameter before it


class Routine(NamedTuple):
    symbol: str
    entry: str  # the symbol of its entry
    parameters: list[Parameter]
    result: Shape | None
    frame_size: int

    @property
    def returned(self) -> list[tuple[int, Shape]]:
        """What a call gives, each with its offset: the result, and the var parameters that are copied."""
        copied = [(each.offset, each.shape) for each in self.parameters if each.is_var and not each.is_lent]
        return [(0, self.result), *copied] if self.result else copied


class Variable(NamedTuple):
    symbol: str
    shape: Shape


class Constant(NamedTuple):
    shape: Shape
    item: object


Meaning = Routine | Variable | Constant | Shape | str  # a text says why Python cannot use the name


class Compiled(NamedTuple):
    name: str
    meanings: dict[str, Meaning]  # by the names as they are declared; a method's is `Type.Method`
    starts: list[Routine]  # which run the units' own statements
    code: bytes
    extent: int  # no less than the size of the code and the variables in memory
    is_library: bool  # the code is a shared library, and not an object
    entries: bytes  # an object with an entry for each routine
    writes_output: bool
