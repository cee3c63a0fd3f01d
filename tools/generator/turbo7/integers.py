"""Random integer expressions, each with the means to work out what Turbo Pascal 7 makes of it.

An operation has the first of integer, word and longint that holds the ranges of both operands, and wraps in that type.
An integer that is made of bytes has no sign to bring in, so it meets a word as a word.
"""

import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any

from ..languages import RELATIONS, literal, quotient

State = dict[str, Any]  # the values of the names in scope


@dataclass(frozen=True, eq=False)
class Range:
    name: str
    low: int
    high: int

    def cut(self, value: int) -> int:
        if self is OF_BYTES:
            return INTEGER.cut(value)
        return (value - self.low) % (self.high - self.low + 1) + self.low

    def holds(self, *others: "Range") -> bool:
        return all(self.low <= each.low and each.high <= self.high for each in others)


SHORTINT, BYTE = Range("shortint", -128, 127), Range("byte", 0, 255)
INTEGER, WORD = Range("integer", -32768, 32767), Range("word", 0, 65535)
LONGINT = Range("longint", -(2**31), 2**31 - 1)
OF_BYTES = Range("", 0, INTEGER.high)  # its values are an integer's, and may be negative
TYPES = (SHORTINT, BYTE, INTEGER, WORD, LONGINT)

_OPERATIONS: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "and": operator.and_,
    "or": operator.or_,
    "xor": operator.xor,
}
_DIVISIONS: dict[str, Callable[[int, int], int]] = {
    "div": quotient,
    "mod": lambda left, right: left - right * quotient(left, right),
}
_SIGNED: dict[str, Callable[[int], int]] = {"(-{})": operator.neg, "abs({})": abs, "sqr({})": lambda n: n * n}
_EDGES = (1, 2, 3, 7, 100, 127, 128, 255, 256, 1000, 32767, 32768, 40000, 65535, 65536, 100000, 2**31 - 1)


@dataclass(frozen=True)
class Term:
    text: str
    type: Range
    value: Callable[[State], int]


def constant(value: int) -> Term:
    return Term(literal(value), Range("", value, value), lambda _: value)


def variable(name: str, type_: Range) -> Term:
    return Term(name, type_, lambda state: state[name])


def cast(term: Term, type_: Range) -> Term:
    return Term(f"{type_.name}({term.text})", type_, lambda state: type_.cut(term.value(state)))


def _meeting(left: Term, right: Term) -> Range:
    return next(each for each in (OF_BYTES, INTEGER, WORD, LONGINT) if each.holds(left.type, right.type))


def _operands(left: Term, right: Term, state: State) -> tuple[int, int]:
    type_ = _meeting(left, right)
    return type_.cut(left.value(state)), type_.cut(right.value(state))


def _binary(word: str, compute: Callable[[int, int], int], left: Term, right: Term) -> Term:
    is_bitwise = word in ("and", "or", "xor")
    type_ = BYTE if is_bitwise and BYTE.holds(left.type, right.type) else _meeting(left, right)
    text = f"({left.text} {word} {right.text})"
    return Term(text, type_, lambda state: type_.cut(compute(*_operands(left, right, state))))


class Terms:
    """Makes expressions from some leaves, and from calls, each of which is made from its argument."""

    def __init__(self, rng: Random, leaves: Sequence[Term], calls: Sequence[Callable[[Term], Term]] = ()) -> None:
        self.rng, self.leaves, self.calls = rng, leaves, calls

    def term(self, depth: int) -> Term:
        """An expression that is not constant."""
        if depth == 0:
            return self.rng.choice(self.leaves)
        weights: dict[Callable[[Term, int], Term], float]
        weights = {self._operation: 6, self._division: 1.5, self._shift: 1.5, self._comparison: 1}
        weights |= {self._signed: 1.5, self._complement: 0.7, self._cast: 2, self._call: 4 if self.calls else 0}
        return self.rng.choices(list(weights), list(weights.values()))[0](self.term(depth - 1), depth)

    def _other(self, depth: int) -> Term:
        if self.rng.random() < 0.35:
            return constant(self.rng.choice(_EDGES) * self.rng.choice((1, 1, -1)))
        return self.term(self.rng.randrange(depth))

    def _operation(self, operand: Term, depth: int) -> Term:
        word = self.rng.choice(list(_OPERATIONS))
        return _binary(word, _OPERATIONS[word], *self.rng.sample([operand, self._other(depth)], 2))

    def _division(self, operand: Term, depth: int) -> Term:
        word, divisor = self.rng.choice(list(_DIVISIONS)), constant(self.rng.choice(_EDGES))
        if self.rng.random() < 0.5:
            divisor = _binary(
                "or", operator.or_, cast(self.term(depth - 1), self.rng.choice((BYTE, WORD))), constant(1)
            )
        return _binary(word, _DIVISIONS[word], operand, divisor)

    def _shift(self, operand: Term, depth: int) -> Term:
        count = constant(self.rng.randrange(16))
        if self.rng.random() < 0.4:
            count = _binary("and", operator.and_, self.term(depth - 1), constant(15))
        if self.rng.random() < 0.5:
            return _binary("shl", operator.lshift, operand, count)
        bits = 32 if _meeting(operand, count) is LONGINT else 16
        return _binary("shr", lambda value, places: value % 2**bits >> places, operand, count)

    def _comparison(self, operand: Term, depth: int) -> Term:
        relation, other = self.rng.choice(list(RELATIONS)), self._other(depth)
        text = f"byte({operand.text} {relation} {other.text})"
        return Term(text, BYTE, lambda state: int(RELATIONS[relation](*_operands(operand, other, state))))

    def _signed(self, operand: Term, _: int) -> Term:
        pattern, type_ = self.rng.choice(list(_SIGNED)), INTEGER if INTEGER.holds(operand.type) else LONGINT
        return Term(
            pattern.format(operand.text), type_, lambda state: type_.cut(_SIGNED[pattern](operand.value(state)))
        )

    def _complement(self, operand: Term, _: int) -> Term:
        return Term(f"(not {operand.text})", operand.type, lambda state: operand.type.cut(~operand.value(state)))

    def _cast(self, operand: Term, _: int) -> Term:
        return cast(operand, self.rng.choice(TYPES))

    def _call(self, operand: Term, _: int) -> Term:
        return self.rng.choice(self.calls)(operand)
