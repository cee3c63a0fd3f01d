"""Parts of numbers, and random numbers."""

import math
from functools import partial

from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import NAMES, Invocation, function, procedure
from pasc.frontend.standard.turbo.arguments import unsigned, value_or_character
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Constant, Symbol
from pasc.frontend.tree.typed import Expression, Operator
from pasc.frontend.tree.types import OrdinalType, PointerType

RANDOM_BITS = 31


def _pi(checker: Checker, name: str, at: Token) -> Symbol:
    return Constant(name, at, typed.Constant(checker.types.real, at, math.pi))


NAMES["pi"] = _pi


# ---- Reals


def _split(gives_fraction: bool, call: Invocation) -> Expression:
    value = build.share(build.convert(call.number(0), call.types.real))
    whole_part = call.service("turbo_whole_part", value, result=value.type)
    return build.binary(Operator.SUBTRACT, value, whole_part, call.at) if gives_fraction else whole_part


function("turbo_int", 1)(partial(_split, False))
function("turbo_frac", 1)(partial(_split, True))


# ---- The bytes of an integer


def _word(call: Invocation) -> Expression:
    return build.convert(call.integer(0), call.types.integer)


def _apply(call: Invocation, value: Expression, operator: Operator, operand: int) -> Expression:
    return build.binary(operator, value, call.checker.integer(operand, call.at), call.at)


function("turbo_lo", 1)(lambda call: _apply(call, _word(call), Operator.AND, 0xFF))
function("turbo_hi", 1)(lambda call: _apply(call, _word(call), Operator.SHIFT_RIGHT, 8))


@function("turbo_swap", 1)
def _swap(call: Invocation) -> Expression:
    value = build.share(_word(call))
    up, down = _apply(call, value, Operator.SHIFT_LEFT, 8), _apply(call, value, Operator.SHIFT_RIGHT, 8)
    return build.binary(Operator.OR, up, down, call.at)


@function("turbo_ord", 1)
def _ordinal_number(call: Invocation) -> Expression:
    """The ordinal number of a value. That of a pointer keeps 32 bits, so that ptr can find its address again."""
    value = value_or_character(call, 0)
    if not isinstance(value.type, OrdinalType | PointerType):
        raise call.refuse(0, "an ordinal value", value)
    return build.convert(value, call.types.longint if isinstance(value.type, PointerType) else call.types.integer)


# ---- Random numbers

procedure("turbo_randomize", 0)(lambda call: call.perform("turbo_randomize"))


@function("turbo_random", 0, 1)
def _random(call: Invocation) -> Expression:
    if call.has(0):
        return call.service("turbo_random_below", unsigned(call, 0), result=call.types.integer)
    bits = build.convert(call.service("turbo_random_bits", result=call.types.longint), call.types.real)
    return build.binary(Operator.MULTIPLY, bits, typed.Constant(bits.type, call.at, 2.0**-RANDOM_BITS), call.at)
