"""An address as a root pointer, plus multiples of some values, plus a constant.

An access to a variable of less than 32K lies within it, so its offset is known from its
low 16 bits alone. Such a sum is `wrapping`: it may be taken apart and put together in
word arithmetic, with no need to prove that nothing overflows. A read may stray from its
variable, but then any value will do. An address that is only passed on must stay exact,
unless it is promised to be in bounds.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.ir import Address, Block, Constant, Op, Value, address, constant, signed
from pasc.codegen.m68k.ssa.ranges import SIGNED_RULES, Range, Ranges, exactly

MOST_OPERATIONS = 24
WORD_REACH = 0x7FFF
LARGEST_WRAPPING = WORD_REACH - 0x400  # so that a read which strays a little is not sent 64K away


class Term(NamedTuple):
    value: Value
    extension: str  # how it is brought to 32 bits


@dataclass
class LinearAddress:
    root: Value
    terms: dict[Term, int] = field(default_factory=dict)
    offset: int = 0
    is_wrapping: bool = False
    is_exact: bool = True  # in all 32 bits

    def add(self, term: Term, scale: int) -> None:
        value, extension = term
        if type(value) is Constant:
            self.offset += scale * (value.signed if extension == "sext" else value.value)
        else:
            self.terms[term] = self.terms.get(term, 0) + scale


class Linearizer:
    """Takes addresses apart into `LinearAddress`es. `may_open` says which operations to look into."""

    def __init__(self, ranges: Ranges, may_open: Callable[[Op], bool]) -> None:
        self.ranges = ranges
        self.may_open = may_open
        self._budget = 0

    def linear_address(self, pointer: Value, block: Block, may_wrap: bool = True) -> LinearAddress:
        distances: list[Value] = []
        while type(pointer) is Op and "pointer" in pointer.flags and len(distances) < MOST_OPERATIONS:
            pointer, distance = pointer.args
            distances.append(distance)
        size = 0
        result = LinearAddress(pointer)
        if type(pointer) is Address:
            size, result = pointer.storage.size, LinearAddress(address(pointer.storage, 0), offset=pointer.offset)
            may_wrap &= pointer.storage not in self.ranges.function.unbounded
        result.is_wrapping = may_wrap and 0 < size <= LARGEST_WRAPPING
        self._budget = MOST_OPERATIONS
        for distance in reversed(distances):
            self._add(result, distance, 1, "sext", block)
        bits = 16 if result.is_wrapping and not result.is_exact else 32
        result.offset = signed(result.offset, bits)
        result.terms = {term: signed(scale, bits) for term, scale in result.terms.items() if signed(scale, bits)}
        return result

    def _add(self, result: LinearAddress, value: Value, scale: int, extension: str, block: Block) -> None:
        if value.bits == 32 or (extension == "zext" and self.ranges.at(value, block).low >= 0):
            extension = "sext"
        self._budget -= 1
        parts = _parts(value) if type(value) is Op and self._budget > 0 else None
        if type(value) is Op and value.opcode in ("zext", "sext") and value.args[0].bits > 1:
            if value.opcode == "zext" or extension == "sext":
                self._add(result, value.args[0], scale, value.opcode, block)
                return
        elif parts and type(value) is Op and self.may_open(value):
            is_exact = self._is_exact(value, extension)
            if is_exact or (result.is_wrapping and value.bits == 16):
                result.is_exact &= is_exact
                for part, factor in parts:
                    self._add(result, part, scale * factor, extension, block)
                return
        result.add(Term(value, extension), scale)

    def _is_exact(self, op: Op, extension: str) -> bool:
        """Whether extending the result is the same as extending the arguments."""
        if op.bits == 32:
            return True
        if extension == "zext":
            return "nuw" in op.flags and op.opcode != "mul"
        if "nsw" in op.flags:
            return True
        span = SIGNED_RULES[op.opcode](*(self.ranges.at(arg, op.block) for arg in op.args))
        return span is not None and span.fits(op.bits)


def is_in_bounds(pointer: Value) -> bool:
    """Whether every step from its root is promised to stay within the object."""
    while type(pointer) is Op and "pointer" in pointer.flags:
        if "inbounds" not in pointer.flags:
            return False
        pointer = pointer.args[0]
    return True


def _parts(op: Op) -> list[tuple[Value, int]] | None:
    """Give the arguments of a sum, a difference or a constant multiple, each with its factor."""
    if op.opcode in ("add", "sub"):
        return [(op.args[0], 1), (op.args[1], 1 if op.opcode == "add" else -1)]
    if (
        op.opcode in ("mul", "shl")
        and type(factor := op.args[1]) is Constant
        and (op.opcode == "mul" or factor.value < op.bits)
    ):
        return [(op.args[0], factor.signed if op.opcode == "mul" else 1 << factor.value)]
    return None


def span_of(ranges: Ranges, terms: dict[Term, int], block: Block) -> Range:
    total = exactly(0)
    for (value, extension), scale in terms.items():
        span = ranges.at(value, block)
        total = total.plus((span if extension == "sext" else span.as_unsigned(value.bits)).times(exactly(scale)))
    return total


def build_sum(builder: Builder, terms: dict[Term, int], bits: int) -> Value:
    """Add up the terms in their order, at this width. Neighbours with the same factor share one product."""
    total: Value = constant(0, bits)
    for magnitude, group in groupby(terms.items(), key=lambda item: abs(item[1])):
        subtotal: Value = constant(0, bits)
        for (value, extension), scale in sorted(group, key=lambda item: item[1] < 0):
            subtotal = builder.binary("add" if scale > 0 else "sub", subtotal, builder.resize(value, bits, extension))
        total = builder.add(total, builder.mul(subtotal, magnitude))
    return total


def is_word_sum_safe(linear: LinearAddress) -> bool:
    """Whether the terms of a wrapping address come to a signed word without its constant."""
    root = linear.root
    return (
        linear.is_wrapping and type(root) is Address and root.storage.size + 2 * abs(linear.offset) <= LARGEST_WRAPPING
    )


def build_address(builder: Builder, ranges: Ranges, linear: LinearAddress) -> Value:
    """Build the address in as much word arithmetic as is safe. The constant comes last, to be a displacement."""
    pointer, offset = linear.root, linear.offset
    if type(pointer) is Address and offset not in range(-120, 120) and (is_word_sum_safe(linear) or linear.is_exact):
        pointer, offset = builder.offset(pointer, offset), 0  # too far for the indexed mode, but free in a symbol
    if is_word_sum_safe(linear) or (linear.is_exact and span_of(ranges, linear.terms, builder.block).fits(16)):
        pointer = builder.offset(pointer, builder.sext(build_sum(builder, linear.terms, 16), 32))
    elif linear.is_wrapping and offset == linear.offset:
        whole = builder.add(build_sum(builder, linear.terms, 16), offset)
        return builder.offset(pointer, builder.sext(whole, 32))
    else:
        for term, scale in linear.terms.items():
            bits = 16 if span_of(ranges, {term: scale}, builder.block).fits(16) else 32
            pointer = builder.offset(pointer, builder.sext(build_sum(builder, {term: scale}, bits), 32))
    return builder.offset(pointer, offset)
