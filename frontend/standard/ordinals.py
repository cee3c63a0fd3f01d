"""The routines on ordinals, for a dialect in which an integer's range chooses the width of an operation."""

from functools import partial

from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, char_pointers, designators, operators, sets, strings, widths
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import Expression, Operator, Statement
from pasc.frontend.tree.types import Kind, OrdinalType, PointerType, RealType, SetType, Type, is_integer, is_pointer


@function("ranged_abs", 1)
def _absolute(call: Invocation) -> Expression:
    checker, at, value = call.checker, call.at, call.number(0)
    if isinstance(value.type, RealType):
        return typed.Unary(value.type, at, Operator.ABSOLUTE, value)
    type_, value = widths.signed_type(checker, value), build.share(value)
    return widths.operation(checker, Operator.MAXIMUM, value, operators.negative(checker, value, at), at, type_)


@function("ranged_sqr", 1)
def _square(call: Invocation) -> Expression:
    checker, value = call.checker, build.share(call.number(0))
    if isinstance(value.type, RealType):
        return operators.arithmetic(checker, Operator.MULTIPLY, value, value, call.at)
    return widths.operation(checker, Operator.MULTIPLY, value, value, call.at, widths.signed_type(checker, value))


def _neighbour(operator: Operator, call: Invocation) -> Expression:
    checker, at, value = call.checker, call.at, call.ordinal(0)
    assert isinstance(value.type, OrdinalType)
    if value.type.kind is not Kind.INTEGER:
        return build.binary(operator, value, typed.Constant(value.type.host, at, 1), at)
    return widths.operation(
        checker, operator, value, checker.integer(1, at), at, widths.stored_type(checker, value.type)
    )


function("ranged_succ", 1)(partial(_neighbour, Operator.ADD))
function("ranged_pred", 1)(partial(_neighbour, Operator.SUBTRACT))


def _counted_as(call: Invocation, value: Expression, type_: OrdinalType) -> Expression:
    """A result in its type, or as a literal if it is constant."""
    result = widths.as_type(call.checker, value, type_)
    return result if (number := build.ordinal_value(result)) is None else call.checker.integer(number, call.at)


@function("ranged_ord", 1)
def _ordinal_number(call: Invocation) -> Expression:
    value = call.ordinal(0)
    assert isinstance(value.type, OrdinalType)
    if (number := build.ordinal_value(value)) is not None:
        return call.checker.integer(number, call.at)
    return widths.as_type(call.checker, value, widths.stored_type(call.checker, value.type))


@function("ranged_length", 1)
def _length(call: Invocation) -> Expression:
    count = build.calculate(call.checker, strings.length(call.checker, call.text(0)), (Operator.MINIMUM, 255))
    return _counted_as(call, count, call.types.byte)


def _shifted(call: Invocation, value: Expression, operator: Operator) -> Expression:
    return widths.operation(call.checker, operator, value, call.checker.integer(8, call.at), call.at, call.types.word)


def _word(call: Invocation, value: Expression) -> Expression:
    return widths.as_type(call.checker, value, call.types.word)


@function("ranged_lo", 1)
def _low_byte(call: Invocation) -> Expression:
    return _counted_as(call, call.integer(0), call.types.byte)


@function("ranged_hi", 1)
def _high_byte(call: Invocation) -> Expression:
    return _counted_as(call, _shifted(call, _word(call, call.integer(0)), Operator.SHIFT_RIGHT), call.types.byte)


@function("ranged_swap", 1)
def _swap(call: Invocation) -> Expression:
    types, given = call.types, call.integer(0)
    assert isinstance(given.type, OrdinalType)
    is_signed = widths.stored_type(call.checker, given.type) is types.integer and not isinstance(given, typed.Constant)
    value = build.share(_word(call, given))
    up, down = _shifted(call, value, Operator.SHIFT_LEFT), _shifted(call, value, Operator.SHIFT_RIGHT)
    return _counted_as(
        call, build.calculate(call.checker, up, (Operator.OR, down)), types.integer if is_signed else types.word
    )


# ---- Changing a variable in place


def _step(operator: Operator, call: Invocation) -> Statement:
    checker, at = call.checker, call.at
    place, unit = _stepped(call)
    place, step = build.share_place(checker, place), call.integer(1) if call.has(1) else checker.integer(1, at)
    if unit:
        return typed.Assign(at, place, char_pointers.moved(checker, place, unit, operator, step, at))
    return typed.Assign(at, place, build.binary(operator, place, build.convert(step, place.type), at))


def _stepped(call: Invocation) -> tuple[Expression, Type | None]:
    """The variable of inc or dec and, if it is a pointer, the type that it moves by.

    `inc(longint(p))` moves a pointer by a byte, even on a target where the two differ in size.
    """
    checker, node = call.checker, call.nodes[0]
    if isinstance(node, syntax.Call) and (type_ := designators.cast_type(checker, node)) and is_integer(type_):
        inner = designators.variable(checker, node.arguments[0], f"this argument of '{call.at.text}'")
        return (
            (inner, call.types.byte)
            if is_pointer(inner.type)
            else (designators.view(checker, inner, type_, node.at), None)
        )
    place = call.variable(0, "an ordinal or a pointer variable", lambda it: isinstance(it, OrdinalType | PointerType))
    if not isinstance(place.type, PointerType):
        return place, None
    return place, call.types.byte if place.type.universal else designators.target_type(checker, place.type, call.at)


procedure("ranged_inc", 1, 2)(partial(_step, Operator.ADD))
procedure("ranged_dec", 1, 2)(partial(_step, Operator.SUBTRACT))


def _change_member(operator: Operator, call: Invocation) -> Statement:
    checker, at = call.checker, call.at
    place = build.share_place(checker, call.variable(0, "a set variable", lambda type_: isinstance(type_, SetType)))
    member = sets.constructor(checker, syntax.SetConstructor(at, [syntax.Range(call.nodes[1], None)]))
    assert isinstance(place.type, SetType) and isinstance(member.type, SetType)
    if not sets.compatible(checker, place.type, member.type):
        raise call.refuse(1, str(place.type.element), call.value(1), Number.SET_OPERANDS)
    changed = sets.operation(checker, operator, place, member, at)
    return typed.Assign(at, place, sets.fit(checker, changed, place.type, at))


procedure("ranged_include", 2)(partial(_change_member, Operator.ADD))
procedure("ranged_exclude", 2)(partial(_change_member, Operator.SUBTRACT))
