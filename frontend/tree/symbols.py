"""What names stand for."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import field
from enum import Enum, auto
from typing import TYPE_CHECKING

from pasc.frontend.records import record
from pasc.frontend.tokens import Token
from pasc.frontend.tree.types import Field, RoutineType, Type

if TYPE_CHECKING:
    from pasc.frontend.tree import typed


class Linkage(Enum):
    INTERNAL = auto()
    EXPORTED = auto()
    IMPORTED = auto()


@record
class Symbol:
    name: str
    at: Token


@record
class Broken(Symbol):
    """A name whose declaration had an error. Its uses are passed over in silence."""


@record
class Postponed(Symbol):
    """An external name whose types were not yet declared. Its first use completes the declaration."""

    complete: Callable[[], None]


@record
class Condition(Symbol):
    """A condition that can be signalled.

    A standard one has a number, and one of the program's is known by the address of a variable.
    """

    identity: int | Variable


@record
class Constant(Symbol):
    value: typed.Constant


@record
class TypeName(Symbol):
    type: Type


@record
class Computed(Symbol):
    """A name for an expression, such as a variable that lies over another or that the runtime keeps."""

    value: typed.Expression


@record
class OpenedField(Symbol):
    """A field, inside a with statement."""

    record: typed.Expression
    field: Field


@record
class Standard(Symbol):
    entry: str  # in pasc.frontend.standard


@record
class Variable(Symbol):
    type: Type
    owner: Routine | None = None  # None for a variable that lasts as long as the program
    symbol: str = ""  # the linker's name for one that does
    linkage: Linkage = Linkage.INTERNAL
    initial: bytes | None = None  # its image in memory at the start, if not zero

    initial_routines: dict[int, Routine] = field(default_factory=dict)  # addresses in that image, by offset
    is_parameter: bool = False
    is_var: bool = False
    is_indirect: bool = False  # holds the address of its value
    is_hidden: bool = False  # made by the compiler
    if_nil: str | None = None  # for an indirect one, as for `typed.Target`
    is_read_only: bool = False
    starts_group: bool = True  # the first name in "a, b: t"
    bounds: tuple[Variable, ...] = ()  # of a conformant or flexible type, passed with the first of its group

    is_captured: bool = False  # used by an inner routine
    is_exposed: bool = False  # may change behind its block's back
    inner_threat: Token | None = None  # where an inner routine may change it
    is_used: bool = False
    is_assigned: bool = False
    is_changed: bool = False  # some statement assigns it whole, reads into it or passes it as a variable


@record
class Label(Symbol):
    owner: Routine
    is_defined: bool = False
    is_used: bool = False


@record
class Routine(Symbol):
    type: RoutineType
    parent: Routine | None  # the routine whose frame its static link points to
    symbol: str
    linkage: Linkage = Linkage.INTERNAL
    link_name: str | None = None  # the manual's name (E.11), which `external` refers to
    is_c: bool = False  # follows C's calling convention, with its arguments reversed
    is_main: bool = False
    vector: int | None = None  # of the 68000 exception that it handles

    prologue: list[typed.Statement] = field(default_factory=list)  # runs once, even if the body is jumped back into
    body: typed.Statement | None = None
    end: Token | None = None
    variables: list[Variable] = field(default_factory=list)
    result: Variable | None = None
    result_flag: Variable | None = None  # true once the result is assigned
    exit: Label | None = None
    entries: list[Label] = field(default_factory=list)  # the labels that inner routines jump to
    has_children: bool = False
    may_recurse: bool = False
    is_broken: bool = False  # its heading had an error
