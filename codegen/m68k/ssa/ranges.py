"""The least and greatest value that an integer can have, as signed numbers.

Ranges are worked out on demand, from the operations, from the branches that lead
to a block and from the way induction variables advance. They decide where a word
operation can stand for a long one.
"""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from pasc.codegen.m68k.ssa.induction import Induction, entry_of, induction_of, is_invariant
from pasc.codegen.m68k.ssa.ir import (
    COMPARISONS,
    MIRRORED,
    NEGATED,
    Block,
    Constant,
    Function,
    Op,
    Value,
    as_op,
    with_constant,
)

SEARCH_DEPTH = 12
FACTS_CONSULTED = 8
PHI_ARGUMENTS_CONSULTED = 32
IMPLIED = {f"{sign}{way}t": (f"{sign}{way}e", "ne") for sign in "su" for way in "lg"}


class Range(NamedTuple):
    low: int
    high: int

    def fits(self, bits: int) -> bool:
        return self.low >= -(1 << (bits - 1)) and self.high < 1 << (bits - 1)

    def fits_unsigned(self, bits: int) -> bool:
        return self.low >= 0 and self.high < 1 << bits

    def as_unsigned(self, bits: int) -> Range:
        if self.low >= 0:
            return self
        return Range(self.low + (1 << bits), self.high + (1 << bits)) if self.high < 0 else Range(0, (1 << bits) - 1)

    def plus(self, other: Range) -> Range:
        return Range(self.low + other.low, self.high + other.high)

    def times(self, other: Range) -> Range:
        products = [left * right for left in self for right in other]
        return Range(min(products), max(products))

    def within(self, other: Range) -> Range:
        """Intersect two ranges. An empty intersection means dead code, where either range will do."""
        low, high = max(self.low, other.low), min(self.high, other.high)
        return Range(low, high) if low <= high else self


def exactly(value: int) -> Range:
    return Range(value, value)


def any_value(bits: int) -> Range:
    return Range(-(1 << (bits - 1)), (1 << (bits - 1)) - 1)


class Fact(NamedTuple):
    """The knowledge that `value + bias` stands in the relation `predicate` to `other`."""

    value: Value
    bias: int
    predicate: str
    other: Value


def facts_on_edge(source: Block, target: Block) -> Iterator[Fact]:
    if source.exit.opcode != "branch":
        return
    holds = target is source.successors[0]
    conditions = [source.exit.args[0]]
    for condition in conditions:
        if type(condition) is not Op:
            continue
        if condition.opcode == ("and" if holds else "or") and len(conditions) < FACTS_CONSULTED:
            conditions += condition.args
        elif condition.opcode in COMPARISONS:
            left, right = condition.args
            predicate = condition.opcode if holds else NEGATED[condition.opcode]
            yield Fact(left, 0, predicate, right)
            if type(right) is Op:
                yield Fact(right, 0, MIRRORED[predicate], left)
            if biased := with_constant(left, "add"):
                yield Fact(biased[0], biased[1].signed, predicate, right)


def biased_test(block: Block) -> Op | None:
    """Give the value less its lower bound, if a block ends with the test of whether it lies in a range."""
    test = as_op(block.exit.args[0], "ult", "ugt") if block.exit.opcode == "branch" else None
    biased = as_op(test.args[0], "add") if test and type(test.args[1]) is Constant else None
    return biased if biased and type(biased.args[1]) is Constant else None


def _satisfying(predicate: str, known: Range, other: Range) -> Range:
    """Give the part of `known` that can stand in this relation to some value in `other`."""
    gap = 1 if predicate[1:] in ("lt", "gt") else 0
    if predicate == "eq":
        return other
    if predicate == "ne":
        low = known.low + 1 if other == exactly(known.low) else known.low
        high = known.high - 1 if other == exactly(known.high) else known.high
        return Range(low, high)
    if predicate in ("slt", "sle"):
        return Range(known.low, other.high - gap)
    if predicate in ("ult", "ule"):
        return Range(0, other.high - gap) if other.low >= 0 else known
    if predicate in ("sgt", "sge") or (known.low >= 0 and other.low >= 0):
        return Range(other.low + gap, known.high)
    return Range(other.low + gap, -1) if other.high < 0 else known


def _always_holds(predicate: str, left: Range, right: Range) -> bool:
    match predicate[-2:]:
        case "eq":
            return left.low == left.high and left == right
        case "ne":
            return left.high < right.low or right.high < left.low
        case "lt":
            return left.high < right.low
        case "le":
            return left.high <= right.low
    return _always_holds(MIRRORED[predicate], right, left)


def _and(left: Range, right: Range) -> Range | None:
    limits = [side.high for side in (left, right) if side.low >= 0]
    return Range(0, min(limits)) if limits else _or(left, right)


def _or(left: Range, right: Range) -> Range:
    bits = max(max(bound, ~bound).bit_length() for bound in (*left, *right))
    return Range(0 if min(left.low, right.low) >= 0 else -(1 << bits), (1 << bits) - 1)


def _shift_right(left: Range, right: Range) -> Range:
    shifted = [bound >> max(count, 0) for bound in left for count in right]
    return Range(min(shifted), max(shifted))


def _divide(left: Range, right: Range) -> Range:
    if right.low <= 0:
        return Range(-max(-left.low, left.high), max(-left.low, left.high))
    return Range(-(max(-left.low, 0) // right.low), max(left.high, 0) // right.low)


def _remainder(left: Range, right: Range) -> Range:
    limit = max(-right.low, right.high, 1) - 1
    return Range(max(min(left.low, 0), -limit), min(max(left.high, 0), limit))


# The range of the exact result, before it is cut to the operation's width.
SIGNED_RULES: dict[str, Callable[[Range, Range], Range | None]] = {
    "add": Range.plus,
    "sub": lambda left, right: Range(left.low - right.high, left.high - right.low),
    "mul": Range.times,
    "muls": Range.times,
    "shl": lambda left, right: left.times(Range(1 << right.low, 1 << right.high)) if right.fits_unsigned(5) else None,
    "and": _and,
    "or": _or,
    "xor": _or,
    "ashr": _shift_right,
    "sdiv": _divide,
    "srem": _remainder,
}
UNSIGNED_RULES: dict[str, Callable[[Range, Range], Range]] = {
    "mulu": Range.times,
    "lshr": _shift_right,
    "udiv": _divide,
    "urem": _remainder,
}


class Ranges:
    """The ranges of a function's values. Operations may be added or replaced while it is in use, but no edges."""

    def __init__(self, function: Function) -> None:
        self.function = function
        self._known: dict[Value, Range] = {}
        self._depth = 0

    @cached_property
    def _facts(self) -> dict[Value, list[tuple[Block, Fact]]]:
        """What holds of each value from the start of some block on."""
        facts: dict[Value, list[tuple[Block, Fact]]] = {}
        for block in self.function.blocks:
            if len(block.predecessors) == 1:
                for fact in facts_on_edge(block.predecessors[0], block):
                    facts.setdefault(fact.value, []).append((block, fact))
        return facts

    def of(self, value: Value) -> Range:
        if type(value) is Constant:
            return Range(value.signed, value.signed)
        if value in self._known:
            return self._known[value]
        result = any_value(value.bits)
        if promised := self.function.value_bounds.get(value):
            result = Range(*promised)
        if type(value) is Op and self._depth < SEARCH_DEPTH:
            self._known[value] = result  # all that a cycle through phis may assume
            self._depth += 1
            computed = self._compute(value)
            self._depth -= 1
            if computed and (computed.fits(value.bits) or ("nsw" in value.flags and value.opcode != "trunc")):
                result = result.within(computed)
            self._known[value] = result
        return result

    def at(self, value: Value, block: Block) -> Range:
        result = self.of(value)
        if type(value) is Op and (facts := self._facts.get(value)):
            flow = self.function.flow
            end = bisect_right(facts, flow.position[block], key=lambda entry: flow.position[entry[0]])
            for start, fact in facts[max(end - FACTS_CONSULTED, 0) : end]:
                if flow.dominates(start, block):
                    result = self._refined(result, fact)
        if type(value) is Op and value.opcode in ("add", "sub") and value.block is not block:
            result = self._refined_by_argument(result, value, block)
        return result

    def _refined_by_argument(self, known: Range, total: Op, block: Block) -> Range:
        """Use what has been learnt of a sum's one variable argument since the sum was made."""
        variables = [arg for arg in total.args if type(arg) is not Constant]
        if len(variables) != 1 or variables[0] not in self._facts or self._depth >= SEARCH_DEPTH:
            return known
        self._depth += 1
        exact = SIGNED_RULES[total.opcode](*(self.at(arg, block) for arg in total.args))
        self._depth -= 1
        return known.within(exact) if exact and exact.fits(total.bits) else known

    def on_edge(self, value: Value, source: Block, target: Block) -> Range:
        result = self.at(value, source)
        for fact in facts_on_edge(source, target):
            if fact.value is value:
                result = self._refined(result, fact)
        return result

    def decide(self, test: Op, block: Block) -> bool | None:
        """Give the outcome that a comparison has in a block, if the ranges or an earlier branch settle it."""
        left, right = test.args
        for start, fact in self._facts.get(left, [])[:FACTS_CONSULTED]:
            if fact.other is right and not fact.bias and self.function.flow.dominates(start, block):
                implied = (fact.predicate, *IMPLIED.get(fact.predicate, ()))
                if test.opcode in implied or NEGATED[test.opcode] in implied:
                    return test.opcode in implied
        spans = [self.at(arg, block) for arg in test.args]
        if test.opcode[0] == "u":
            spans = [span.as_unsigned(left.bits) for span in spans]
        if _always_holds(test.opcode, *spans):
            return True
        return False if _always_holds(NEGATED[test.opcode], *spans) else None

    def never_wraps(self, induction: Induction) -> bool:
        """Whether every step that starts another round is exact as a signed sum."""
        if "nsw" in induction.next.flags:
            return True
        loop, entry = induction.loop, entry_of(induction.loop)
        assert entry
        counted = self._counted(induction, self.on_edge(induction.start, entry, loop.header))
        if (counted and counted.fits(induction.phi.bits)) or self._starts_before_limit(induction):
            return True
        before = self.on_edge(induction.phi, loop.latches[0], loop.header)
        return before.plus(self.at(induction.step, loop.header)).fits(induction.phi.bits)

    def _starts_before_limit(self, induction: Induction) -> bool:
        """Whether it goes by ones up to a limit, having been compared with it on the way in, as in a `for`."""
        loop, flow = induction.loop, self.function.flow
        towards = {1: ("slt", "sle"), -1: ("sgt", "sge")}.get(induction.constant_step or 0, ())
        limits = [
            fact.other
            for start, fact in self._facts.get(induction.start, ())
            if fact.predicate in towards and not fact.bias and flow.dominates(start, loop.header)
        ]
        return any(
            fact == (induction.phi, 0, "ne", limit)
            for fact in facts_on_edge(loop.latches[0], loop.header)
            for limit in limits
        )

    def _refined(self, known: Range, fact: Fact) -> Range:
        bits, biased = fact.value.bits, known.plus(exactly(fact.bias))
        whole = biased if biased.fits(bits) else any_value(bits)
        allowed = whole.within(_satisfying(fact.predicate, whole, self.of(fact.other))).plus(exactly(-fact.bias))
        return known.within(allowed) if allowed.fits(bits) else known

    def _compute(self, op: Op) -> Range | None:
        opcode, block = op.opcode, op.block
        if opcode in SIGNED_RULES:
            return SIGNED_RULES[opcode](self.at(op.args[0], block), self.at(op.args[1], block))
        if opcode in UNSIGNED_RULES:
            return UNSIGNED_RULES[opcode](*(self.at(arg, block).as_unsigned(arg.bits) for arg in op.args))
        if opcode in ("sext", "trunc"):
            source = self.at(op.args[0], block)
            return source.within(Range(0, source.high)) if "nneg" in op.flags else source
        if opcode == "zext":
            return self.at(op.args[0], block).as_unsigned(op.args[0].bits)
        if opcode == "select":
            return _union([self.at(arg, block) for arg in op.args[1:]])
        if opcode == "phi" and len(op.args) <= PHI_ARGUMENTS_CONSULTED:
            induction = induction_of(self.function.flow, op)
            if induction and (result := self._induction(induction)):
                return result
            edges = zip(op.args, block.predecessors, strict=True)
            return _union([self.on_edge(arg, source, block) for arg, source in edges])
        return None

    def _induction(self, induction: Induction) -> Range | None:
        loop, phi = induction.loop, induction.phi
        entry, latch = entry_of(loop), loop.latches[0]
        assert entry
        start, step = self.on_edge(induction.start, entry, loop.header), self.at(induction.step, loop.header)
        if counted := self._counted(induction, start):
            return counted
        # The sum is not asked for its range, which would be remembered before the phi's is known.
        again = self.on_edge(phi, latch, loop.header).plus(step)
        is_exact = again.fits(phi.bits) or "nsw" in induction.next.flags
        again = any_value(phi.bits).within(again) if is_exact else any_value(phi.bits)
        for fact in facts_on_edge(latch, loop.header):
            if fact.value is induction.next:
                again = self._refined(again, fact)
        whole = _union([start, again])
        if step.low >= 0 and (is_exact or whole.plus(step).high <= any_value(phi.bits).high):
            return Range(start.low, whole.high)
        if step.high <= 0 and (is_exact or whole.plus(step).low >= any_value(phi.bits).low):
            return Range(whole.low, start.high)
        return whole

    def _counted(self, induction: Induction, start: Range) -> Range | None:
        """Give the range of a variable that is sure to meet the limit at which its loop ends."""
        loop, step = induction.loop, induction.constant_step
        for fact in facts_on_edge(loop.latches[0], loop.header):
            if step and fact.value is induction.phi and fact.predicate == "ne":
                last = self.at(fact.other, loop.header).plus(exactly(-fact.bias))
                is_sure = abs(step) == 1 or (
                    start.low == start.high and last.low == last.high and (last.low - start.low) % step == 0
                )
                is_fixed = is_invariant(self.function.flow, loop, fact.other)
                if is_sure and is_fixed and (start.high <= last.low if step > 0 else last.high <= start.low):
                    return _union([start, last])
        return None


def _union(ranges: list[Range]) -> Range:
    return Range(min(each.low for each in ranges), max(each.high for each in ranges))
