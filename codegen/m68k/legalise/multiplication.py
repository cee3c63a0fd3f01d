"""Replace each product with shifts and additions, `muls` or `mulu`, or else a helper.

The 68000 multiplies only words, and slowly. For a constant factor a search finds a plan of shifts
and additions, which is followed if it takes fewer cycles. Ranges tell when words are enough.

    before                after
    r:16 = mul x, 10      four:16 = shl x, 2
                          five:16 = add four, x
                          r:16 = shl five, 1
"""

from functools import partial
from typing import NamedTuple

from pasc.codegen.m68k.compilation import remembered
from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.calls import call_helper
from pasc.codegen.m68k.ssa.edit import rewrite
from pasc.codegen.m68k.ssa.ir import Constant, Function, Op, Value, constant
from pasc.codegen.m68k.ssa.ranges import Ranges

MOVE_CYCLES = 4
WORD_MULTIPLY_CYCLES = 42  # with an immediate operand; each one bit in it adds 2
LONG_MULTIPLY_CYCLES = 230
# A plan may be this many instructions long when size comes first.
SHORT_PLAN = {16: 2, 32: 4}


class Step(NamedTuple):
    """Shift the running product; then add or subtract the multiplicand, or the product before the shift."""

    shift: int
    opcode: str | None = None
    uses_product: bool = False


class Plan(NamedTuple):
    cycles: int
    steps: tuple[Step, ...]

    @property
    def length(self) -> int:
        return sum(3 if step.opcode else 1 for step in self.steps)


@contract(
    needs=[Ssa.ROUND_WIDTHS, Ssa.NO_WIDE_VALUES, Ssa.NO_BOOLEAN_ARITHMETIC],
    establishes=[Ssa.NO_GENERAL_MULTIPLICATION],
    destroys=[Ssa.NO_DEAD_OPERATIONS],
)
def legalise_multiplication(function: Function) -> None:
    rewrite(function, {"mul": partial(_multiply_rule, Ranges(function))})


def _multiply_rule(ranges: Ranges, builder: Builder, op: Op) -> Value:
    return multiply(ranges, builder, *op.args)


def _shift_cycles(count: int, bits: int) -> int:
    """Give the time of a shift to the left. The shortest are additions, and the longest start with `swap`."""
    if bits != 32:
        return 4 * count if count <= 2 else 6 + 2 * count
    if count == 1:
        return 8
    return 8 + 2 * count if count < 16 else 16 + 2 * (count - 16)


def plan_for(factor: int, bits: int) -> Plan:
    """Give the fastest shifts and additions that the search finds for a positive factor."""
    return remembered(_search, factor, bits)


def _search(factor: int, bits: int) -> Plan:
    if factor == 1:
        return Plan(0, ())
    choices = []
    if factor % 2 == 0:
        choices.append((factor // (factor & -factor), Step((factor & -factor).bit_length() - 1)))
    else:
        for opcode, sign in (("add", 1), ("sub", -1)):
            even = factor - sign
            choices.append((even // (even & -even), Step((even & -even).bit_length() - 1, opcode)))
            choices += [
                (factor // ((1 << shift) + sign), Step(shift, opcode, uses_product=True))
                for shift in range(2 if sign < 0 else 1, factor.bit_length() - 1)
                if factor % ((1 << shift) + sign) == 0
            ]
    plans = []
    for rest, step in choices:
        before = plan_for(rest, bits)
        cycles = before.cycles + _shift_cycles(step.shift, bits)
        if step.opcode:
            cycles += bits // 4 + (MOVE_CYCLES if step.uses_product or rest == 1 else 0)
        plans.append(Plan(cycles, (*before.steps, step)))
    return min(plans, key=lambda plan: plan.cycles)


def _follow(builder: Builder, plan: Plan, value: Value) -> Value:
    product = value
    for step in plan.steps:
        shifted = builder.shl(product, step.shift)
        product = (
            builder.binary(step.opcode, shifted, product if step.uses_product else value) if step.opcode else shifted
        )
    return product


def multiply(ranges: Ranges, builder: Builder, left: Value, right: Value) -> Value:
    bits = left.bits
    if right is constant(0, bits):  # an earlier pass can leave one
        return right
    if bits == 8:
        return builder.resize(multiply(ranges, builder, builder.sext(left, 16), builder.sext(right, 16)), 8)
    spans = [ranges.at(value, builder.block) for value in (left, right)]
    is_signed = all(span.fits(16) for span in spans)
    is_short = is_signed or all(span.fits_unsigned(16) for span in spans)

    if isinstance(right, Constant):
        plan = plan_for(abs(right.signed), max(bits, 16))
        word_cycles = WORD_MULTIPLY_CYCLES + 2 * right.value.bit_count()
        if is_short:
            rival = word_cycles
        elif spans[1].fits_unsigned(16):
            rival = 2 * word_cycles + 24
        else:
            rival = LONG_MULTIPLY_CYCLES
        is_small_enough = plan.length <= SHORT_PLAN[16 if is_short else 32] or not ranges.function.prefers_size
        if plan.cycles < rival and is_small_enough:
            product = _follow(builder, plan, left)
            return builder.negate(product) if right.signed < 0 else product

    if is_short:
        words = builder.resize(left, 16), builder.resize(right, 16)
        return builder.resize(builder.emit("muls" if is_signed else "mulu", 32, *words), bits)
    for long, word, span in ((left, right, spans[1]), (right, left, spans[0])):
        if span.fits_unsigned(16) and not ranges.function.prefers_size:
            low, high = (
                builder.emit("mulu", 32, builder.extract(long, position, 16), builder.resize(word, 16))
                for position in (0, 16)
            )
            return builder.add(builder.shl(high, 16), low)
    return call_helper(builder, "__pasc_multiply", 32, left, right)
