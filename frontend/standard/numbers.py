"""Arithmetic, ordinal and transfer functions."""

import math
from functools import partial

from pasc.frontend.dialects.traits import Expressions
from pasc.frontend.semantics import build, operators
from pasc.frontend.standard.table import Invocation, function
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import VALUE, Expression, Fault, Operator
from pasc.frontend.tree.types import Kind, OrdinalType, PointerType, RealType


def real(call: Invocation, position: int = 0) -> Expression:
    """A numeric argument as a real."""
    value = call.number(position)
    return build.convert(value, operators.common_type(call.checker, value.type, call.types.real))


def _within_domain(call: Invocation, value: Expression, forbidden: str, complaint: str) -> Expression:
    """The value, with a check that the relation `forbidden` does not hold between it and 0, if such checks are on."""
    if not call.enabled(Switch.DOMAIN):
        return value
    value = build.share(value)
    allowed = build.negation(call.checker, build.compare(call.checker, forbidden, value, 0.0))
    return build.guard(
        value,
        allowed,
        typed.Failure(call.at, f"{call.at.value} of {VALUE}, which is {complaint}", [value], Fault.DOMAIN),
    )


@function("abs", 1)
def _absolute(call: Invocation) -> Expression:
    value = call.number(0)
    if isinstance(value.type, RealType):
        return typed.Unary(value.type, call.at, Operator.ABSOLUTE, value)
    value = build.share(value)
    zero = typed.Constant(value.type, call.at, 0)
    negated = operators.arithmetic(call.checker, Operator.SUBTRACT, zero, value, call.at)
    return build.binary(Operator.MAXIMUM, value, negated, call.at)


@function("sqr", 1)
def _square(call: Invocation) -> Expression:
    value = build.share(call.number(0))
    return operators.arithmetic(call.checker, Operator.MULTIPLY, value, value, call.at)


@function("sqrt", 1)
def _square_root(call: Invocation) -> Expression:
    value = _within_domain(call, real(call), "<", "negative")
    return operators.finite(call.checker, typed.Unary(value.type, call.at, Operator.SQUARE_ROOT, value), call.at)


def transcendental(name: str, call: Invocation, is_logarithm: bool = False) -> Expression:
    """A call of one of the runtime's functions from real to real, with the checks that are on."""
    value = real(call)
    if is_logarithm:
        value = _within_domain(call, value, "<=", "not positive")
    return operators.finite(call.checker, call.service(name, value, result=value.type), call.at)


for _name in ("sin", "cos", "arctan", "exp", "ln"):
    function(_name, 1)(partial(transcendental, _name, is_logarithm=_name == "ln"))


@function("pwroften", 1)
def _power_of_ten(call: Invocation) -> Expression:
    exponent = call.integer(0)
    if call.enabled(Switch.DOMAIN):
        exponent = build.range_check(call.checker, exponent, 0, 38, "exponent", call.at)
    return call.service("power_of_ten", exponent, result=call.types.real)


def _classify(relation: str, call: Invocation) -> Expression:
    value = call.value(0, "a real", lambda type_: isinstance(type_, RealType))
    return build.compare(call.checker, relation, typed.Unary(value.type, call.at, Operator.ABSOLUTE, value), math.inf)


function("isinf", 1)(partial(_classify, "="))
function("isnum", 1)(partial(_classify, "<"))
function("isnan", 1)(lambda call: build.negation(call.checker, _classify("<=", call)))


def _to_integer(rounds: bool, call: Invocation) -> Expression:
    checker, at, longint = call.checker, call.at, call.types.longint
    value = call.number(0)
    if checker.has(Expressions.TRUNC_TAKES_ONLY_REALS) and not isinstance(value.type, RealType):
        raise call.refuse(0, "a real", value)
    wide = call.types.double if rounds else operators.common_type(checker, value.type, call.types.real)
    value = build.share(build.convert(value, wide))
    whole = build.share(typed.Unary(value.type, at, Operator.ROUND, value)) if rounds else value
    if checker.has(Expressions.TRUNC_GIVES_LOWEST) or not call.enabled(Switch.REAL_RESULT):
        return build.truncated(checker, whole, at)
    fits = build.compare(checker, "<", typed.Unary(value.type, at, Operator.ABSOLUTE, whole), 2.0**31)
    failure = typed.Failure(at, f"{at.value} of {VALUE} is too large for an integer", [value], Fault.OVERFLOW)
    return typed.Conversion(longint, at, build.guard(whole, fits, failure))


function("trunc", 1)(partial(_to_integer, False))
function("round", 1)(partial(_to_integer, True))


@function("odd", 1)
def _odd(call: Invocation) -> Expression:
    value = call.integer(0)
    return build.compare(
        call.checker, "<>", build.binary(Operator.AND, value, typed.Constant(value.type, call.at, 1), call.at), 0
    )


@function("ord", 1)
def _ordinal_number(call: Invocation) -> Expression:
    value = call.value(0, "an ordinal value", lambda type_: isinstance(type_, OrdinalType | PointerType))
    if isinstance(value.type, OrdinalType):
        host = value.type.host
        return build.convert(value, call.types.integer_for(host.low, host.high))
    call.checker.require(value.at, Expressions.POINTER_ORDINALS, call.wrong_type)
    return build.convert(value, call.types.longint)


@function("ord4", 1)
def _long_ordinal_number(call: Invocation) -> Expression:
    return build.convert(_ordinal_number(call), call.types.longint)


@function("chr", 1)
def _character(call: Invocation) -> Expression:
    code = call.integer(0)
    if call.enabled(Switch.SUCCESSOR):
        code = build.range_check(call.checker, code, 0, 255, "character code", call.at)
    return build.convert(code, call.types.char)


def _step(operator: Operator, call: Invocation) -> Expression:
    checker, at, value = call.checker, call.at, call.ordinal(0)
    assert isinstance(value.type, OrdinalType)
    host = value.type.host
    if host.kind is Kind.INTEGER:
        return operators.arithmetic(checker, operator, value, checker.integer(1, at), at)
    if call.enabled(Switch.SUCCESSOR):
        value = build.share(value)
        end, neighbour = (host.high, "successor") if operator is Operator.ADD else (host.low, "predecessor")
        failure = typed.Failure(at, f"{host.spell(end)} has no {neighbour}")
        value = build.guard(value, build.compare(checker, "<>", value, end), failure)
    return typed.Binary(host, at, operator, value, typed.Constant(host, at, 1))


function("succ", 1)(partial(_step, Operator.ADD))
function("pred", 1)(partial(_step, Operator.SUBTRACT))
