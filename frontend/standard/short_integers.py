"""trunc and round for the dialects whose only integer has 16 bits."""

from pasc.frontend.semantics import build
from pasc.frontend.standard.table import Invocation, function
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import VALUE, Expression, Fault, Operator
from pasc.frontend.tree.types import OrdinalType


def whole(call: Invocation, number: Expression, type_: OrdinalType, rounds: bool = False) -> Expression:
    """A number as an integer of a type that it must fit."""
    checker, at = call.checker, call.at
    value = build.share(build.convert(number, call.types.double))
    result = build.share(typed.Unary(value.type, at, Operator.ROUND, value)) if rounds else value
    if not call.enabled(Switch.REAL_RESULT):
        return build.convert(build.truncated(checker, result, at), type_)
    above = build.compare(checker, ">", result, type_.low - 1.0)
    below = build.compare(checker, "<", result, type_.high + 1.0)
    failure = typed.Failure(at, f"{at.value} of {VALUE} is outside {type_.spell_range()}", [value], Fault.DOMAIN)
    result = build.guard(result, build.binary(Operator.AND, above, below, at), failure)
    return build.convert(typed.Conversion(call.types.longint, at, result), type_)


function("trunc_to_integer", 1)(lambda call: whole(call, call.number(0), call.types.integer))
function("round_to_integer", 1)(lambda call: whole(call, call.number(0), call.types.integer, rounds=True))
