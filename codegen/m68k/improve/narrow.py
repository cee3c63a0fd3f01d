"""Use word operations in place of long ones, and drop masks and tests that change nothing, as far as ranges allow.

A long operation takes up to twice the time. If x and y are words from 0 to 100:

    before               after
    a:32 = sext x        sum:16 = add x, y
    b:32 = sext y        c:32 = sext sum
    c:32 = add a, b
"""

from functools import partial

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import SHIFTS, Builder
from pasc.codegen.m68k.ssa.edit import Rule, rewrite
from pasc.codegen.m68k.ssa.ir import COMPARISONS, Constant, Function, Op, Value, as_op, with_constant
from pasc.codegen.m68k.ssa.ranges import Ranges, exactly


@contract(needs=[Ssa.NO_WIDE_VALUES], destroys=[Ssa.NO_DEAD_OPERATIONS])
def narrow_operations(function: Function) -> None:
    ranges = Ranges(function)
    rules: dict[str, Rule] = {
        **dict.fromkeys(COMPARISONS, partial(_comparison, ranges)),
        **dict.fromkeys(("add", "sub", "shl", "lshr", "ashr", "or", "xor"), partial(_arithmetic, ranges)),
        "and": partial(_mask, ranges),
        "zext": partial(_zero_extension, ranges),
    }
    rewrite(function, rules)


def _comparison(ranges: Ranges, builder: Builder, op: Op) -> Value | None:
    """Drop the end of a range test that is sure to hold, or compare words in place of longs."""
    left, right = op.args
    if op.opcode in ("ult", "ugt") and type(right) is Constant and (biased := with_constant(left, "add")):
        value, bias = biased
        if ranges.at(value, op.block).plus(exactly(bias.signed)).fits_unsigned(left.bits - 1) and right.signed >= 0:
            limit = exactly(right.signed - bias.signed)
            if limit.fits(left.bits):  # only one end of the range is in doubt
                return builder.compare(op.opcode.replace("u", "s"), value, limit.low)
    if left.bits != 32 or ((masked := with_constant(left, "and")) and masked[1].value.bit_count() == 1):
        return None  # `btst` needs no narrowing
    spans = [ranges.at(arg, op.block) for arg in op.args]
    if all(span.fits(16) for span in spans):
        return builder.compare(op.opcode, builder.resize(left, 16), builder.resize(right, 16))
    if all(span.fits_unsigned(16) for span in spans):
        return builder.compare(op.opcode.replace("s", "u"), builder.resize(left, 16), builder.resize(right, 16))
    return None


def _arithmetic(ranges: Ranges, builder: Builder, op: Op) -> Value | None:
    """Work on the words behind extended arguments, and extend the result instead."""
    if (
        op.bits != 32
        or "pointer" in op.flags
        or not all(type(arg) is Constant or as_op(arg, "sext", "zext") for arg in op.args)
    ):
        return None
    left, right = (ranges.at(arg, op.block) for arg in op.args)
    is_shift = op.opcode in SHIFTS
    if not (ranges.of(op).fits(16) and left.fits(16)) or (is_shift and not right.fits_unsigned(4)):
        return None
    if op.opcode == "lshr" and left.low < 0:
        return None
    return builder.sext(builder.binary(op.opcode, builder.resize(op.args[0], 16), builder.resize(op.args[1], 16)), 32)


def _mask(ranges: Ranges, builder: Builder, op: Op) -> Value | None:
    """Drop a mask that clears only bits which are zero already, or else narrow it."""
    value, mask = op.args
    if type(mask) is Constant and mask.value & (mask.value + 1) == 0:
        span = ranges.at(value, op.block)
        if span.low >= 0 and span.high <= mask.value:
            return value
    return _arithmetic(ranges, builder, op)


def _zero_extension(ranges: Ranges, builder: Builder, op: Op) -> Value | None:
    """Extend a value that is never negative by its sign, which is cheaper."""
    value = op.args[0]
    if value.bits == 1 or ranges.at(value, op.block).low < 0:
        return None
    return builder.sext(value, op.bits)
