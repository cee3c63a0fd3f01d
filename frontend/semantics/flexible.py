"""Flexible arrays and strings, whose upper bound belongs to each variable, and generic arrays, whose bounds both do.

The declared type has no bounds. Each use of a variable gets a copy of the type, with expressions that find them.

So with `p: ^array [1..*] of char`, the type of `p^` runs from 1 to the integer that lies just before the array.
Indexing and copying then treat it as they treat a conformant array.
"""

from dataclasses import replace

from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.identity import identical
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import VALUE, Expression, Fault
from pasc.frontend.tree.types import (
    BOUND_SIZE,
    ArrayType,
    Field,
    RecordType,
    StringType,
    Type,
    compatible_ordinals,
    is_flexible,
    is_generic,
)


def bounded(checker: Checker, type_: Type, at: Token, *bounds: Variable | Expression) -> Type:
    """The type of one variable, given its upper bound or, for a generic array, both."""
    if isinstance(type_, StringType):
        return replace(type_, limit=bounds[-1])
    assert isinstance(type_, ArrayType)
    low = bounds[0] if len(bounds) == 2 else typed.Constant(type_.index.host, at, type_.index.low)
    return replace(type_, bounds=(low, bounds[-1]))


def bound_field(checker: Checker, offset: int) -> Field:
    """The hidden field that holds the bound of a flexible part at this offset."""
    integer = checker.types.longint
    return Field(name="bound", type=integer, stored=integer, offset=offset - BOUND_SIZE)


def with_stored_bound(checker: Checker, place: Expression) -> Expression:
    """A dynamic variable or a field, in a type that knows its bound if it is flexible."""
    type_, at = place.type, place.at
    if not is_flexible(type_):
        return place
    address = build.share(checker.address(place))
    field = bound_field(checker, 0)
    bound: Expression = typed.FieldUse(field.type, at, typed.Target(type_, at, address), field)
    if isinstance(type_, ArrayType):
        bound = build.convert(bound, type_.index)
    return typed.at_address(place, address, bounded(checker, type_, at, bound))


def parameter_bounds(checker: Checker, type_: Type, name: Token) -> tuple[Variable, ...]:
    """The hidden parameters that go before a flexible one."""
    index = type_.index.host if isinstance(type_, ArrayType) else checker.types.longint
    ends = ("low", "high") if is_generic(type_) else ("high",)
    return tuple(
        Variable(f"{name.text}_{end}", name, index, is_parameter=True, is_read_only=True, is_assigned=True)
        for end in ends
    )


def trailing_field(record: RecordType) -> Field | None:
    """The flexible field of a record without variants."""
    return None if record.layout.variants else record.layout.fixed[-1]


def compatible_arrays(checker: Checker, first: Type, second: Type) -> bool:
    """Whether two arrays, of which one at least is flexible or generic, may turn out to have the same bounds."""
    if not (isinstance(first, ArrayType) and isinstance(second, ArrayType) and (first.open_ends or second.open_ends)):
        return False
    same_start = compatible_ordinals(first.index, second.index) and first.index.low == second.index.low
    return (
        (same_start or is_generic(first) or is_generic(second))
        and first.packed == second.packed
        and identical(checker, first.element, second.element)
    )


def ends(checker: Checker, type_: Type, at: Token) -> tuple[Expression, Expression]:
    """The bounds of an array or a string of any kind, as integers."""
    if isinstance(type_, StringType):
        return build.long(checker, 1, at), build.capacity_of(checker, type_, at)
    assert isinstance(type_, ArrayType)
    low, high = build.bounds_of(checker, type_, at)
    return build.long(checker, low, at), build.long(checker, high, at)


def in_type(checker: Checker, value: Expression, type_: Type, at: Token) -> Expression:
    """An array or a string as one of a compatible type, which must have the same bounds."""
    address = checker.address(value)
    if Switch.RANGE in at.switches:
        pairs = zip(("lower", "upper"), ends(checker, value.type, at), ends(checker, type_, at), strict=True)
        for end, given, wanted in pairs:
            message = f"the {end} bound is {VALUE}, where {VALUE} is needed"
            failure = typed.Failure(at, message, [given, wanted], Fault.BOUNDS)
            address = build.guard(address, build.compare(checker, "=", given, wanted), failure)
    return typed.at_address(value, address, type_)
