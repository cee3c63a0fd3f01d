"""Integer arithmetic whose width follows from the ranges of its operands, as in Borland's Pascals.

An operation has the first of integer, word and longint that holds both ranges, and wraps in that type. A constant's
range is its value, and constants alone are combined in 32 bits. With `b: byte`, `w: word` and `i: integer`:

    b * b    integer          w - 1    word          w + i    longint          i + 40000    longint

An integer that is made of operands without a sign, such as `b - 1`, may be negative but meets a word as a word.

A word is computed in 32 bits like any subrange of longint, and then cut. LLVM finds the 16-bit operation again.
"""

from dataclasses import replace

from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import VALUE, Expression, Fault, Operator, Overflow
from pasc.frontend.tree.types import OrdinalType

_MAY_OVERFLOW = {Operator.ADD: "+", Operator.SUBTRACT: "-", Operator.MULTIPLY: "*"}


def _range(value: Expression) -> tuple[int, int]:
    """The range that counts for an operand. A constant that was cast has that of its type."""
    type_, number = value.type, build.ordinal_value(value)
    assert isinstance(type_, OrdinalType)
    return (number, number) if number is not None and type_.parent is None else (type_.low, type_.high)


def _first_holding(candidates: tuple[OrdinalType, ...], *operands: Expression) -> OrdinalType:
    ranges = [_range(each) for each in operands]
    low, high = min(each[0] for each in ranges), max(each[1] for each in ranges)
    return next((each for each in candidates if each.low <= low and high <= each.high), candidates[-1])


def operation_type(checker: Checker, left: Expression, right: Expression) -> OrdinalType:
    types = checker.types
    if isinstance(left, typed.Constant) and isinstance(right, typed.Constant):
        return types.longint
    return _first_holding((types.integer, types.word, types.longint), left, right)


def beside(checker: Checker, value: Expression, other: Expression) -> Expression:
    """An operand as an operator takes it, which is as a word if it is signless and the other is one."""
    types = checker.types
    is_word = (
        value.type is types.signless and operation_type(checker, checker.integer(0, value.at), other) is types.word
    )
    return as_type(checker, value, types.word) if is_word else value


def with_range(checker: Checker, operator: Operator, result: Expression, *operands: Expression) -> Expression:
    """An operator's result, marked as a byte or as signless if its operands make it one."""
    types = checker.types
    ranges = [(0, types.integer.high) if each.type is types.signless else _range(each) for each in operands]
    low, high = min(each[0] for each in ranges), max(each[1] for each in ranges)
    if isinstance(result, typed.Constant) or low < 0 or high > types.integer.high:
        return result
    is_byte = high <= types.byte.high and operator in (Operator.AND, Operator.OR, Operator.XOR)
    return _labelled(result, types.byte if is_byte else types.signless)


def signed_type(checker: Checker, operand: Expression) -> OrdinalType:
    """The type in which minus, abs and sqr work."""
    types = checker.types
    return (
        types.longint
        if isinstance(operand, typed.Constant)
        else _first_holding((types.integer, types.longint), operand)
    )


def stored_type(checker: Checker, type_: OrdinalType) -> OrdinalType:
    """The predeclared integer type that is stored as this one is."""
    types = checker.types
    if type_.size == 1:
        return types.shortint if type_.low < 0 else types.byte
    return types.longint if type_.size > 2 else types.word if type_.high > types.integer.high else types.integer


def as_type(checker: Checker, value: Expression, type_: OrdinalType) -> Expression:
    """An ordinal as an integer of just this type, with only the bits that a variable of it would keep."""
    at, host, stored = value.at, type_.host, stored_type(checker, type_)
    low, high = _range(value)
    result = build.convert(value, host)
    if stored is not host and not (stored.low <= low and high <= stored.high and _is_exact(checker, value)):
        steps = [(Operator.AND, stored.high - stored.low)]
        steps += [(Operator.XOR, -stored.low), (Operator.ADD, stored.low)] if stored.low else []
        for operator, number in steps:
            result = build.binary(operator, result, typed.Constant(host, at, number), at)
    return _labelled(result, type_)


def _is_exact(checker: Checker, value: Expression) -> bool:
    """Whether a value cannot lie outside its range, as that of an unchecked subrange can."""
    type_ = value.type
    assert isinstance(type_, OrdinalType)
    whole = stored_type(checker, type_)
    return isinstance(value, typed.Constant) or (type_.low, type_.high) == (whole.low, whole.high)


def _labelled(value: Expression, type_: OrdinalType) -> Expression:
    """A value that is known to fit a type, and is computed as that is, marked as having it."""
    if isinstance(value, typed.Constant):
        return typed.Constant(type_ if type_.parent else replace(type_, parent=type_), value.at, value.value)
    return value if value.type is type_ else typed.Conversion(type_, value.at, value)


def operation(
    checker: Checker,
    operator: Operator,
    left: Expression,
    right: Expression,
    at: Token,
    type_: OrdinalType | None = None,
) -> Expression:
    """Apply an operator in the given type, or else in the one that its operands choose. A divisor must be tested."""
    type_ = type_ or operation_type(checker, left, right)
    is_checked = Switch.OVERFLOW in at.switches
    first, second = build.convert(left, type_), build.convert(right, type_)
    if isinstance(first, typed.Constant) and isinstance(second, typed.Constant):
        return _folded(checker, operator, left, right, at)
    if type_ is checker.types.longint and operator in (Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT):
        second = build.calculate(checker, second, (Operator.AND, 31))
    if type_ is type_.host:
        return build.binary(operator, first, second, at, Overflow.TRAPS if is_checked else Overflow.WRAPS)
    if is_checked and operator in _MAY_OVERFLOW:
        first, second = build.share(first), build.share(second)
        result = build.share(build.binary(operator, first, second, at))
        message = f"integer overflow in {VALUE} {_MAY_OVERFLOW[operator]} {VALUE}"
        failure = typed.Failure(at, message, [first, second], Fault.OVERFLOW)
        fits = build.is_between(checker, result, type_.low, type_.high, at)
        return _labelled(build.guard(result, fits, failure), type_)
    result = build.binary(operator, first, second, at)
    may_grow = operator in _MAY_OVERFLOW or operator is Operator.SHIFT_LEFT
    return as_type(checker, result, type_) if may_grow else _labelled(result, type_)


def _folded(checker: Checker, operator: Operator, left: Expression, right: Expression, at: Token) -> Expression:
    """An operation on two constants. The result has the type of a literal, even if they were cast."""
    longint, result = checker.types.longint, build.calculate(checker, left, (operator, right))
    if operator in (Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT):
        bits, count = (build.ordinal_value(left) or 0) % (1 << 32), (build.ordinal_value(right) or 0) % 32
        result = build.long(
            checker, build.wrapped(bits << count if operator is Operator.SHIFT_LEFT else bits >> count, longint), at
        )
    number = build.ordinal_value(result)
    return result if number is None else checker.integer(number, at)


def complement(checker: Checker, value: Expression, at: Token) -> Expression:
    """`not` of an integer, which keeps its type."""
    type_, number = value.type, build.ordinal_value(value)
    assert isinstance(type_, OrdinalType)
    if number is not None and type_.parent is None:
        return checker.integer(~number, at)
    is_short = type_.size == 1 and type_.high <= checker.types.shortint.high
    stored = checker.types.shortint if is_short else stored_type(checker, type_)
    ones = typed.Constant(type_.host, at, -1 if stored.low else stored.high)
    return _labelled(build.binary(Operator.XOR, value, ones, at), stored)
