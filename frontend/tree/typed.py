"""The typed AST: the checker's result, and all that lowering sees.

It is the same for every dialect. Conversions and run-time checks are explicit nodes, the
operands of an operator have one type, and standard routines have become simpler things.
"""

from __future__ import annotations

from dataclasses import field
from enum import Enum, IntEnum, auto

from pasc.frontend.records import record
from pasc.frontend.tokens import Token
from pasc.frontend.tree.services import Service
from pasc.frontend.tree.symbols import Label, Linkage, Routine, Symbol, Variable
from pasc.frontend.tree.types import Field, Type

VALUE = "\x01"  # stands for the next value in a run-time message


@record
class Expression:
    type: Type
    at: Token


@record
class Constant(Expression):
    """An ordinal, a set's bits or nil as an int; a real; text; or a structure as it lies in memory."""

    value: int | float | bytes
    written: float | None = None  # a real literal as a double, if its own type had to round it


# ---- Places: expressions that have an address


class Place(Expression):
    __slots__ = ()


@record
class VariableUse(Place):
    variable: Variable


@record
class Element(Place):
    """Element `index - low` of an array or string. `stride` is in bytes, and given only if it varies."""

    array: Expression
    index: Expression
    low: Expression
    stride: Expression | None = None
    is_checked: bool = False  # the index is known to lie within the bounds


@record
class FieldUse(Place):
    record: Expression
    field: Field


@record
class Target(Place):
    """What a pointer points to.

    With `if_nil`, the pointer may be nil. A read then gives zeros, and a change fails with that message.
    """

    pointer: Expression
    is_read_only: bool = False
    if_nil: str | None = None
    is_unaligned: bool = False  # it may lie at an address that its type does not allow


@record
class Checked(Place):
    """A place, once a statement has run. Only the full checks make this node, and `Shadow` and `Origin`."""

    statement: Statement
    place: Expression


class Map(Enum):
    """What the full checks know of memory."""

    STATES = auto()  # a bit for each bit, set while it is undefined
    VARIANTS = auto()  # in one byte of a record, the active variant of a part without a tag
    LIFE = auto()  # a byte for every eight: whether they are on the heap, disposed of or referred to


@record
class Shadow(Place):
    """What one of the maps holds for a place, or for a structure that is no variable."""

    place: Expression
    map: Map


# ---- Values


class Purpose(Enum):
    """The most that is done with an address."""

    READ = auto()
    CHANGE = auto()
    KEEP = auto()  # the program gets it as a pointer, or lays another variable there


@record
class Address(Expression):
    """The address of a place, or of a temporary copy of any other value."""

    operand: Expression
    purpose: Purpose = Purpose.CHANGE


@record
class RoutineUse(Expression):
    """A routine with its static link."""

    routine: Routine


@record
class Landing(Expression):
    """What the runtime needs to jump to one of the `entries` of this routine or of one around it."""

    routine: Routine


@record
class Origin(Expression):
    """In a prologue, the address from which a parameter was copied, or to which a large result will be."""

    variable: Variable


@record
class Call(Expression):
    """A call of a Pascal routine.

    The arguments match `RoutineType.passed`; those for indirect parameters are addresses.
    """

    callee: Expression
    arguments: list[Expression]


@record
class ServiceCall(Expression):
    """A call of the runtime. If not `fatal`, a file operation that fails only notes the fact."""

    service: Service
    arguments: list[Expression]
    fatal: bool = True
    tags: list[Expression] = field(default_factory=list)  # the constants that new or dispose was given


class Operator(Enum):
    ADD = auto()  # on sets, union
    SUBTRACT = auto()  # difference
    MULTIPLY = auto()  # intersection
    DIVIDE = auto()  # real, or towards zero
    REMAINDER = auto()  # with the sign of the dividend
    MODULO = auto()  # never negative; the divisor is positive
    AND = auto()
    OR = auto()
    XOR = auto()
    SHIFT_LEFT = auto()  # by the width or more, gives zero
    SHIFT_RIGHT = auto()  # fills with zeros
    MINIMUM = auto()
    MAXIMUM = auto()
    NEGATE = auto()
    ABSOLUTE = auto()
    SQUARE_ROOT = auto()
    ROUND = auto()  # adds almost a half away from zero, so that truncating then rounds


class Overflow(Enum):
    WRAPS = auto()
    TRAPS = auto()


@record
class Unary(Expression):
    operator: Operator
    operand: Expression


@record
class Binary(Expression):
    operator: Operator
    left: Expression
    right: Expression
    overflow: Overflow = Overflow.WRAPS


@record
class Comparison(Expression):
    """A comparison, whose `relation` is spelled as in Pascal. On sets, "<=" and ">=" are inclusion."""

    relation: str
    left: Expression
    right: Expression


@record
class Choice(Expression):
    """One of two values, by a condition. Only the chosen one is evaluated."""

    condition: Expression
    if_true: Expression
    if_false: Expression


@record
class Conversion(Expression):
    """The same value in another type, less whatever does not fit. A real must fit the integer that it becomes."""

    operand: Expression


@record
class Shared(Expression):
    """A value that stands in the tree several times. It is evaluated at the first, which must run before the others."""

    operand: Expression


@record
class Then(Expression):
    """The operand; the statement runs after it is evaluated."""

    operand: Expression
    statement: Statement


class Fault(IntEnum):
    """What a handler learns of a failed check. The values are the runtime's causes."""

    REAL_OVERFLOW = 0x22
    OVERFLOW = 0x23
    DIVISION = 0x24
    DOMAIN = 0x25
    ASSERTION = 0x41
    CASE = 0x42
    BOUNDS = 0x43
    NIL = 0x45
    SUBSTRING = 0x46
    INDEX = 0x47
    RANGE = 0x48
    VARIANT = 0x49
    STACK = 0x70


@record
class Failure:
    """A run-time error: its message, with a `VALUE` for each of the values, and its cause."""

    at: Token
    message: str
    values: list[Expression] = field(default_factory=list)
    fault: Fault = Fault.RANGE


@record
class Guarded(Expression):
    """The operand, unless the condition, evaluated after it, is false."""

    operand: Expression
    condition: Expression
    failure: Failure


@record
class RangeCheck(Expression):
    """The operand, unless it is outside the bounds. `subject` starts the message."""

    operand: Expression
    low: Expression
    high: Expression
    subject: str


# ---- Sets and strings


@record
class SetConstructor(Expression):
    """The bits `fixed`, and the members and ranges that fit the type."""

    fixed: int
    members: list[tuple[Expression, Expression | None]]


@record
class Membership(Expression):
    member: Expression
    set: Expression


@record
class Length(Expression):
    text: Expression


@record
class Slice(Expression):
    """`count` characters, the first `skip` left out."""

    text: Expression
    skip: Expression
    count: Expression


@record
class Concatenation(Expression):
    """A new copy of the parts. It is made in the routine's frame, unless `room` gives another address."""

    parts: list[Expression]
    room: Expression | None = None


# ---- Statements


@record
class Statement:
    at: Token


@record
class Sequence(Statement):
    body: list[Statement]


@record
class Assign(Statement):
    """An assignment.

    The value has the target's type, or is text, which is cut or padded to fit a string or an array of char.
    """

    target: Expression
    value: Expression
    is_precaution: bool = False  # it only makes a later mistake fail, and the program may not count on it


@record
class Overwrite(Statement):
    """Replaces the characters that some text refers to. The value is cut, or padded with blanks, to their count."""

    target: Expression
    value: Expression


@record
class Evaluate(Statement):
    expression: Expression


@record
class Bind(Statement):
    """Makes an indirect variable stand for a place, or for a temporary copy of any other value."""

    variable: Variable
    place: Expression


@record
class CopyToStack(Statement):
    """Makes an indirect variable stand for a copy of its value, which lasts until the routine returns."""

    variable: Variable
    size: Expression


@record
class Fail(Statement):
    failure: Failure


@record
class If(Statement):
    condition: Expression
    then: Statement
    otherwise: Statement | None = None


@record
class Case(Statement):
    subject: Expression
    arms: list[tuple[list[tuple[int, int]], Statement]]
    otherwise: Statement | None


@record
class While(Statement):
    condition: Expression
    body: Statement


@record
class Repeat(Statement):
    body: Statement
    condition: Expression


@record
class For(Statement):
    """A for statement. Its `checks` run once, and only if the loop does.

    A body that may be jumped into, or that may change the variable, has `limit` to hold the last value.
    """

    variable: VariableUse
    first: Expression
    last: Expression
    downward: bool
    checks: list[Expression]
    body: Statement
    limit: VariableUse | None = None
    counter: VariableUse | None = None  # runs up to `limit` in place of the variable, whatever happens to that
    overshoots: bool = False  # it leaves the variable with the first value that is not used


@record
class Mark(Statement):
    """The place of a label."""

    label: Label


@record
class Goto(Statement):
    label: Label


@record
class Module:
    """A program or a unit."""

    name: str
    at: Token
    variables: list[Variable] = field(default_factory=list)  # those that last as long as the program
    routines: list[Routine] = field(default_factory=list)  # those with code, inner ones first
    externals: list[Routine] = field(default_factory=list)
    definitions: list[Symbol] = field(default_factory=list)  # the constants and types of one that has no interface
    excuses: dict[str, str] = field(default_factory=dict)  # what to say of an imported symbol that nothing defines
    main: Routine | None = None
    has_full_checks: bool = False
    may_catch_errors: bool = False  # the program may go on after a run-time error here

    @property
    def exported(self) -> list[Variable | Routine]:
        named: list[Variable | Routine] = [*self.variables, *self.routines]
        return [each for each in named if each.linkage is Linkage.EXPORTED]


def container(place: Expression) -> Expression | None:
    """The array or record that a place is part of."""
    while isinstance(place, Checked):
        place = place.place
    if isinstance(place, Element):
        return place.array
    return place.record if isinstance(place, FieldUse) else None


def root(place: Expression) -> Expression:
    """The outermost place or value that a place is part of, such as `a` for `a[i].f`."""
    while outer := container(place):
        place = outer
    while isinstance(place, Checked):
        place = place.place
    return place


def unwrapped(value: Expression) -> Expression:
    """A value without the nodes that only share it or check it."""
    while isinstance(value, Shared | Guarded | Then):
        value = value.operand
    return value


def nil_message(place: Expression) -> str | None:
    """What to say of a change to this place, if it may lie behind nil."""
    whole = root(place)
    if isinstance(whole, VariableUse):
        return whole.variable.if_nil
    return whole.if_nil if isinstance(whole, Target) else None


def is_read_only(place: Expression) -> bool:
    whole = root(place)
    if isinstance(whole, VariableUse):
        return whole.variable.is_read_only
    return not isinstance(whole, Target) or whole.is_read_only


def is_unaligned(place: Expression) -> bool:
    return isinstance(whole := root(place), Target) and whole.is_unaligned


def at_address(place: Expression, address: Expression, type_: Type | None = None) -> Target:
    """The same place, reached by an address that has been shared or checked."""
    if isinstance(whole := root(place), VariableUse):
        whole.variable.is_assigned = True  # for all that can be seen behind the address
    return Target(type_ or place.type, place.at, address, is_read_only(place), is_unaligned=is_unaligned(place))
