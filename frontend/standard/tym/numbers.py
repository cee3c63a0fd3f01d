"""The arithmetic functions that are not the standard's (15.1 to 15.3), and the clock (15.6, 15.8)."""

import math
import os
import time
from functools import partial, reduce

from pasc.frontend.semantics import build, folding, operators, strings
from pasc.frontend.standard import numbers
from pasc.frontend.standard.table import ANY_NUMBER, FUNCTIONS, Invocation, function
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Operator
from pasc.frontend.tree.types import OrdinalType, RealType, compatible_ordinals, is_number

_MATHEMATICS = {
    "log": math.log10,
    "tan": math.tan,
    "cotan": lambda x: 1 / math.tan(x),
    "arcsin": math.asin,
    "arccos": math.acos,
    "sinh": math.sinh,
    "cosh": math.cosh,
    "tanh": math.tanh,
}
_MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec"


def _integer_power(base: int, exponent: int, is_checked: int) -> int:
    if exponent < 0 or base == exponent == 0 or (abs(base) > 1 and exponent > 31):
        raise ValueError
    if not -(2**31) <= (result := int(base**exponent)) < 2**31:
        raise OverflowError
    return result


def _real_power(base: float, exponent: float) -> float:
    if base == exponent == 0:
        raise ValueError
    return math.pow(base, exponent)


def _round_to(value: float, place: int) -> float:
    scale = math.pow(10, abs(place))
    whole = math.copysign(math.floor(abs(value * scale if place < 0 else value / scale) + 0.5), value)
    return whole / scale if place < 0 else whole * scale


folding.PURE.update(
    {f"pasc_tym_{name}": evaluate for name, evaluate in _MATHEMATICS.items()},
    pasc_tym_arctan_of_ratio=lambda x, y: math.atan(x / y) if y else math.copysign(math.pi / 2, x * x / x),
    pasc_tym_integer_power=_integer_power,
    pasc_tym_whole_power=_real_power,
    pasc_tym_real_power=_real_power,
    pasc_tym_round_to=_round_to,
)


for _name in _MATHEMATICS:
    function(f"tym_{_name}", 1)(partial(numbers.transcendental, f"tym_{_name}", is_logarithm=_name == "log"))


@function("tym_arctan", 1, 2)
def _arctangent(call: Invocation) -> Expression:
    if not call.has(1):
        return FUNCTIONS["arctan"].check(call)
    x, y = numbers.real(call), numbers.real(call, 1)
    return call.service("tym_arctan_of_ratio", x, y, result=operators.common_type(call.checker, x.type, y.type))


@function("tym_round", 1, 2)
def _round(call: Invocation) -> Expression:
    if not call.has(1):
        return FUNCTIONS["round"].check(call)
    value = numbers.real(call)
    return call.service("tym_round_to", value, call.integer(1), result=value.type)


def _extreme(operator: Operator, call: Invocation) -> Expression:
    checker = call.checker
    first = call.value(0, "a number or an ordinal value", lambda it: isinstance(it, OrdinalType | RealType))
    suits = is_number if is_number(first.type) else partial(compatible_ordinals, first.type)
    values = [first, *(call.value(each, f"a value like {first.type}", suits) for each in range(1, len(call.nodes)))]
    if not any(isinstance(each.type, RealType) for each in values):
        return reduce(lambda left, right: build.binary(operator, left, right, call.at), values)

    def better(left: Expression, right: Expression) -> Expression:
        left, right = build.share(left), build.share(right)
        return build.choice(
            build.compare(checker, "<=" if operator is Operator.MINIMUM else ">=", left, right), left, right
        )

    type_ = reduce(partial(operators.common_type, checker), (each.type for each in values))
    return reduce(better, (build.convert(each, type_) for each in values))


function("tym_min", 1, ANY_NUMBER)(partial(_extreme, Operator.MINIMUM))
function("tym_max", 1, ANY_NUMBER)(partial(_extreme, Operator.MAXIMUM))


@function("tym_random", 0, 1)
def _random(call: Invocation) -> Expression:
    if call.has(0):
        return call.service("tym_random_from", numbers.real(call), result=call.types.real)
    return call.service("tym_random", result=call.types.real)


function("tym_time", 0)(lambda call: call.service("tym_time", result=call.types.integer))
function("tym_runtime", 0)(lambda call: call.service("tym_runtime", result=call.types.integer))


@function("tym_date", 0)
def _date(call: Invocation) -> Expression:
    date = build.share(
        typed.Concatenation(call.types.text_value(9), call.at, [strings.literal(call.checker, b"-" * 9, call.at)])
    )
    return typed.Then(date.type, call.at, date, call.perform("tym_date", call.checker.address(date)))


def _compiled_at(form: str, call: Invocation) -> Expression:
    """The date or the time of compiling, as a literal.

    SOURCE_DATE_EPOCH, the usual means to a repeatable build, stands for the present.
    """
    given = os.environ.get("SOURCE_DATE_EPOCH", "")
    now = time.gmtime(int(given)) if given.isdecimal() and len(given) < 12 else time.localtime()
    text = time.strftime(form.replace("%b", _MONTHS[3 * now.tm_mon - 3 :][:3]), now)
    return strings.literal(call.checker, text.encode(), call.at)


function("tym_compdate", 0)(partial(_compiled_at, "%d-%b-%y"))
function("tym_comptime", 0)(partial(_compiled_at, "%H:%M:%S"))
