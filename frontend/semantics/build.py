"""Builds typed expressions from operands that are known to be right, folding constants on the way."""

import math
import operator
import struct
from collections.abc import Callable

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Storage
from pasc.frontend.semantics import six_byte_reals
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.ranges import known_range
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression, Operator, Overflow
from pasc.frontend.tree.types import ArrayType, Kind, OrdinalType, RealType, StringType, Type


def _quotient(dividend: int, divisor: int) -> int:
    return abs(dividend) // abs(divisor) * (1 if (dividend < 0) == (divisor < 0) else -1)


_INTEGER_OPERATIONS: dict[Operator, Callable[[int, int], int]] = {
    Operator.ADD: operator.add,
    Operator.SUBTRACT: operator.sub,
    Operator.MULTIPLY: operator.mul,
    Operator.DIVIDE: _quotient,
    Operator.REMAINDER: lambda left, right: left - _quotient(left, right) * right,
    Operator.MODULO: operator.mod,
    Operator.AND: operator.and_,
    Operator.OR: operator.or_,
    Operator.XOR: operator.xor,
    Operator.MINIMUM: min,
    Operator.MAXIMUM: max,
}
SET_OPERATIONS: dict[Operator, Callable[[int, int], int]] = {
    Operator.ADD: operator.or_,
    Operator.MULTIPLY: operator.and_,
    Operator.SUBTRACT: lambda left, right: left & ~right,
}
_DIVISIONS = (Operator.DIVIDE, Operator.REMAINDER, Operator.MODULO)
_SHIFTS = (Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT)
_REUSABLE = (typed.Constant, typed.Shared)
RELATIONS: dict[str, Callable[[int, int], bool]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def ordinal_value(value: Expression) -> int | None:
    """The value of an ordinal constant, or None for any other expression."""
    if isinstance(value, typed.Constant) and isinstance(value.type, OrdinalType) and isinstance(value.value, int):
        return value.value
    return None


def truncated(checker: Checker, value: Expression, at: Token) -> Expression:
    """A real as a longint, which is the lowest if it does not fit."""
    value, longint = share(value), checker.types.longint
    fits = compare(checker, "<", typed.Unary(value.type, at, Operator.ABSOLUTE, value), 2.0**31)
    return choice(fits, typed.Conversion(longint, at, value), typed.Constant(longint, at, longint.low))


def wrapped(value: int, type_: OrdinalType) -> int:
    """A number cut to the bits in which a type is computed."""
    value &= (1 << type_.bits) - 1
    return value - (1 << type_.bits) if type_.kind is Kind.INTEGER and value >> type_.bits - 1 else value


def rounded(value: float, type_: RealType) -> float:
    """The nearest value that a real type can hold, or an infinity."""
    if type_.bits == 64:
        return value if type_.is_ieee else six_byte_reals.rounded(value)
    try:
        return float(struct.unpack("<f", struct.pack("<f", value))[0])
    except OverflowError:
        return math.copysign(math.inf, value)


def share(value: Expression) -> Expression:
    """A form of the value that can be used several times."""
    return value if isinstance(value, _REUSABLE) else typed.Shared(value.type, value.at, value)


def share_place(checker: Checker, place: Expression) -> Expression:
    """A form of the place whose indexes and pointers are evaluated only once."""
    if isinstance(place, typed.VariableUse):
        return place
    return typed.at_address(place, share(checker.address(place)))


def convert(value: Expression, type_: Type) -> Expression:
    """Convert an ordinal or a real without any check."""
    source = value.type
    if isinstance(source, OrdinalType) and isinstance(type_, OrdinalType) and source.host is type_.host:
        return value
    if isinstance(value, typed.Constant) and not isinstance(value.value, bytes):
        if isinstance(type_, RealType):
            return typed.Constant(type_, value.at, rounded(float(value.value), type_), value.written)
        if isinstance(type_, OrdinalType) and isinstance(value.value, int):
            return typed.Constant(type_.host, value.at, wrapped(value.value, type_))
    if source is type_:
        return value
    return typed.Conversion(type_.host if isinstance(type_, OrdinalType) else type_, value.at, value)


def binary(
    operation: Operator, left: Expression, right: Expression, at: Token, overflow: Overflow = Overflow.WRAPS
) -> Expression:
    """An operation on two values of one type.

    Constant ordinals are folded, except in a shift or where it would fail.
    """
    type_ = left.type.host if isinstance(left.type, OrdinalType) else left.type
    first, second = ordinal_value(left), ordinal_value(right)
    if operation in _SHIFTS:
        return typed.Binary(type_, at, operation, left, right)
    divides = operation in _DIVISIONS
    if first is not None and second is not None and isinstance(type_, OrdinalType) and (second or not divides):
        exact = _INTEGER_OPERATIONS[operation](first, second)
        if overflow is not Overflow.TRAPS or wrapped(exact, type_) == exact:
            return typed.Constant(type_, at, wrapped(exact, type_))
    return typed.Binary(type_, at, operation, left, right, overflow)


def long(checker: Checker, value: Expression | int, at: Token) -> Expression:
    """A number or an ordinal expression as a longint."""
    type_ = checker.types.longint
    return typed.Constant(type_, at, value) if isinstance(value, int) else convert(value, type_)


def calculate(checker: Checker, left: Expression, *steps: tuple[Operator, Expression | int]) -> Expression:
    """Apply each step in turn to a value, in 32 bits. This is the compiler's own arithmetic on sizes and positions."""
    result = long(checker, left, left.at)
    for operation, operand in steps:
        result = binary(operation, result, long(checker, operand, left.at), left.at)
    return result


def compare(checker: Checker, relation: str, left: Expression, right: Expression | int | float) -> Expression:
    if not isinstance(right, Expression):
        right = typed.Constant(left.type, left.at, right)
    first, second = ordinal_value(left), ordinal_value(right)
    if first is not None and second is not None:
        return checker.truth(RELATIONS[relation](first, second), left.at)
    return typed.Comparison(checker.types.boolean, left.at, relation, left, right)


def is_between(checker: Checker, value: Expression, low: int | float, high: int | float, at: Token) -> Expression:
    """The test that a shared value lies from `low` to `high`."""
    return binary(Operator.AND, compare(checker, ">=", value, low), compare(checker, "<=", value, high), at)


def choice(condition: Expression, if_true: Expression, if_false: Expression) -> Expression:
    if (known := ordinal_value(condition)) is not None:
        return if_true if known else if_false
    return typed.Choice(if_true.type, condition.at, condition, if_true, if_false)


def negation(checker: Checker, value: Expression) -> Expression:
    return binary(Operator.XOR, value, checker.truth(True, value.at), value.at)


def guard(value: Expression, condition: Expression, failure: typed.Failure) -> Expression:
    """The value, with a run-time check of the condition unless that is known to hold."""
    if ordinal_value(condition):
        return value
    return typed.Guarded(value.type, value.at, value, condition, failure)


def range_check(checker: Checker, value: Expression, low: int, high: int, subject: str, at: Token) -> Expression:
    """The value, with a run-time check of its range unless it is known to fit. A constant outside gets a warning."""
    least, greatest = known_range(value)
    if low <= least and greatest <= high:
        return value
    assert isinstance(value.type, OrdinalType)
    if (greatest < low or least > high) and least == greatest:
        bounds = f"{value.type.spell(low)}..{value.type.spell(high)}"
        checker.diagnostics.warning(
            value.at, errors.WILL_FAIL_CHECK(subject=subject, value=value.type.spell(least), bounds=bounds)
        )
    if low < value.type.host.low or high > max(value.type.host.high, greatest):
        value = long(checker, value, at)
    type_ = value.type
    return typed.RangeCheck(type_, at, value, typed.Constant(type_, at, low), typed.Constant(type_, at, high), subject)


def bounds_of(checker: Checker, array: ArrayType, at: Token) -> tuple[Expression, Expression]:
    if array.bounds:
        low, high = (checker.use(each, at) if isinstance(each, Variable) else each for each in array.bounds)
        return low, high
    index = array.index
    return typed.Constant(index.host, at, index.low), typed.Constant(index.host, at, index.high)


def capacity_of(checker: Checker, string: StringType, at: Token) -> Expression:
    limit = checker.use(string.limit, at) if isinstance(string.limit, Variable) else string.limit
    return limit or long(checker, string.capacity, at)


def size_of(checker: Checker, type_: Type, at: Token) -> Expression:
    """A type's size in bytes, which for a conformant or flexible one depends on its bounds."""
    is_exact = checker.has(Storage.NO_PADDING)
    if isinstance(type_, StringType) and type_.limit:
        capacity = capacity_of(checker, type_, at)
        if is_exact:
            return calculate(checker, capacity, (Operator.ADD, type_.count_size))
        return calculate(checker, capacity, (Operator.ADD, type_.count_size + 1), (Operator.AND, -2))
    if not (isinstance(type_, ArrayType) and type_.bounds):
        return long(checker, type_.size, at)
    low, high = bounds_of(checker, type_, at)
    size = calculate(checker, high, (Operator.SUBTRACT, low), (Operator.ADD, 1))
    if type_.element_bits:
        size = calculate(
            checker, size, (Operator.MULTIPLY, type_.element_bits), (Operator.ADD, 7), (Operator.DIVIDE, 8)
        )
    else:
        size = calculate(checker, size, (Operator.MULTIPLY, size_of(checker, type_.stored, at)))
    if is_exact:
        return size
    size = share(size)
    in_whole_words = calculate(checker, size, (Operator.ADD, 1), (Operator.AND, -2))
    return choice(compare(checker, ">", size, 1), in_whole_words, size)
