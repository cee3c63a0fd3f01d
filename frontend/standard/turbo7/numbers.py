"""Rounding, numbers as strings, and random numbers. Much here follows the switch {$N}."""

from pasc.frontend.semantics import build, folding
from pasc.frontend.semantics.conversions import Destination, fit
from pasc.frontend.standard.short_integers import whole
from pasc.frontend.standard.strings import string_variable
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.standard.text_io import as_formatted
from pasc.frontend.standard.turbo.arguments import formatted, unsigned
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import Expression, Operator, Statement
from pasc.frontend.tree.types import is_integer, is_number, is_real

_SOFTWARE_WIDTH, _COPROCESSOR_WIDTH = 17, 23
_LEAVES_NO_FRACTION = 1.5 * 2**52  # in a sum with any longint, of either sign


def _with_real(call: Invocation, value: Expression, operator: Operator, operand: float) -> Expression:
    return build.binary(operator, value, typed.Constant(value.type, call.at, operand), call.at)


def _whole(call: Invocation, number: Expression, rounds: bool = False) -> Expression:
    """A number as a longint. That of a constant is a constant, and so counts by its value in an operation."""
    result = whole(call, number, call.types.longint, rounds)
    return folding.evaluate(call.checker, result) or result


function("turbo7_trunc", 1)(lambda call: _whole(call, call.number(0)))


@function("turbo7_round", 1)
def _round(call: Invocation) -> Expression:
    """The nearest longint. A half goes away from zero, or with the coprocessor to the even side, as a sum does."""
    if not call.enabled(Switch.COPROCESSOR):
        return _whole(call, call.number(0), rounds=True)
    shifted = _with_real(call, build.convert(call.number(0), call.types.double), Operator.ADD, _LEAVES_NO_FRACTION)
    return _whole(call, _with_real(call, shifted, Operator.SUBTRACT, _LEAVES_NO_FRACTION))


# ---- Strings


def real_layout(call: Invocation, node: syntax.Expression, layout: list[Expression | int]) -> list[Expression | int]:
    """What the runtime takes after a real: its width, its decimals, and whether it has the coprocessor's form."""
    has_coprocessor = call.enabled(Switch.COPROCESSOR)
    if not as_formatted(node).widths:
        layout = [_COPROCESSOR_WIDTH if has_coprocessor else _SOFTWARE_WIDTH, *layout[1:]]
    return [*layout, int(has_coprocessor)]


@procedure("turbo7_str", 2)
def _to_string(call: Invocation) -> Statement:
    value, layout = formatted(call, call.nodes[0])
    if not is_number(value.type):
        raise call.refuse(0, "a number", value)
    if is_integer(value.type):
        return call.perform("turbo_str_integer", value, *layout, *string_variable(call, 1))
    return call.perform("turbo7_str_real", value, *real_layout(call, call.nodes[0], layout), *string_variable(call, 1))


@procedure("turbo7_val", 3)
def _to_number(call: Invocation) -> Statement:
    checker, at, types = call.checker, call.at, call.types
    text, target = call.text(0), call.variable(1, "an integer or real variable", is_number)
    code = call.variable(2, "an integer variable", is_integer)
    service = "turbo7_val_real" if is_real(target.type) else "turbo7_val_integer"
    number = checker.temporary(types.double if is_real(target.type) else types.longint, at)
    outcome = call.service(service, text, checker.address(number), result=types.integer)
    return call.sequence(
        typed.Assign(at, code, fit(checker, outcome, code.type, Destination("the code", at))),
        typed.Assign(at, target, fit(checker, number, target.type, Destination("the number", at))),
    )


# ---- Random numbers

procedure("turbo7_randomize", 0)(lambda call: call.perform("turbo7_randomize"))


@function("turbo7_random", 0, 1)
def _random(call: Invocation) -> Expression:
    if call.has(0):
        return call.service("turbo7_random_below", unsigned(call, 0), result=call.types.word)
    seed: Expression = call.service("turbo7_next_seed", result=call.types.longint)
    # A seed with a sign, plus a half, is the same without one, but for its top bit. The coprocessor leaves that wrong.
    if not call.enabled(Switch.COPROCESSOR):
        seed = build.calculate(call.checker, seed, (Operator.XOR, call.types.longint.low))
    fraction = _with_real(call, build.convert(seed, call.types.real), Operator.MULTIPLY, 2.0**-32)
    return _with_real(call, fraction, Operator.ADD, 0.5)
