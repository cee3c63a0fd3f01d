"""Expand LLVM's integer intrinsics into plain operations, at whatever width they have, and drop its hints.

The overflow test of a sum or a difference stays if the condition codes can answer it.

    before             after
    r = smin x, y      less = slt x, y
                       r = select less, x, y
"""

from collections.abc import Callable
from functools import partial

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.calls import call_helper
from pasc.codegen.m68k.ssa.edit import NOTHING, Rule, rewrite
from pasc.codegen.m68k.ssa.ir import NO_FLAGS, Constant, Function, Op, Value, constant

MACHINE_WIDTHS = (8, 16, 32)


@contract(
    establishes=[Ssa.NO_INTRINSICS],
    destroys=[
        Ssa.NO_DEAD_OPERATIONS,
        Ssa.NO_SELECTS,
        Ssa.ROUND_WIDTHS,
        Ssa.NO_WIDE_VALUES,
        Ssa.NO_GENERAL_DIVISION,
        Ssa.NO_GENERAL_MULTIPLICATION,
        Ssa.NO_BOOLEAN_ARITHMETIC,
    ],
)
def expand_intrinsics(function: Function) -> None:
    rewrite(function, RULES)


def _extreme(predicate: str, builder: Builder, op: Op) -> Value:
    left, right = op.args
    return builder.select(builder.compare(predicate, left, right), left, right)


def _absolute(builder: Builder, op: Op) -> Value:
    value = op.args[0]
    return builder.select(builder.compare("slt", value, 0), builder.negate(value), value)


def _three_way(sign: str, builder: Builder, op: Op) -> Value:
    not_less = builder.resize(builder.compare(f"{sign}gt", *op.args), op.bits)
    return builder.select(builder.compare(f"{sign}lt", *op.args), constant(-1, op.bits), not_less)


def _overflows(builder: Builder, operation: str, left: Value, right: Value) -> Value:
    """Build the test of whether `operation`, such as "sadd", overflows."""
    bits, extension = left.bits, "sext" if operation[0] == "s" else "zext"
    if bits in MACHINE_WIDTHS and operation[1:] != "mul":
        return builder.emit(f"{operation}_overflows", 1, left, right)
    if bits == 32 and operation == "smul":
        return _long_product_overflows(builder, left, right)
    wide = 2 * bits
    exact = builder.binary(operation[1:], builder.resize(left, wide, extension), builder.resize(right, wide, extension))
    return builder.compare("ne", exact, builder.resize(builder.resize(exact, bits), wide, extension))


def _long_product_overflows(builder: Builder, left: Value, right: Value) -> Value:
    """Test the other factor's range if one is constant. Otherwise one call also gives the product, if that is near."""
    if isinstance(right, Constant) and right.signed > 0:
        least, greatest = -(2**31 // right.signed), (2**31 - 1) // right.signed
        return builder.compare("ugt", builder.sub(left, least), greatest - least)
    ops = builder.block.ops
    product = ops.pop() if ops and ops[-1].opcode == "mul" and ops[-1].args == [left, right] else None
    call = call_helper(builder, "__pasc_multiply_checked", 32, left, right)
    overflows = builder.resize(builder.emit("second_result", 32, call), 8)
    if product:
        product.opcode, product.args, product.flags = "add", [call, constant(0, 32)], NO_FLAGS
        ops.append(product)
    return builder.compare("ne", overflows, 0)


def _saturating(operation: str, builder: Builder, op: Op) -> Value:
    left, right = op.args
    limit: Value = constant(-1 if operation == "uadd" else 0, op.bits)
    if operation[0] == "s":
        limit = builder.xor(builder.ashr(left, op.bits - 1), (1 << (op.bits - 1)) - 1)
    result = builder.binary(operation[1:], left, right)
    return builder.select(_overflows(builder, operation, left, right), limit, result)


def _funnel_shift(builder: Builder, op: Op) -> Value:
    high, low, count = op.args
    bits = op.bits
    if isinstance(count, Constant):
        to_left = count.value % bits if op.opcode == "fshl" else bits - count.value % bits
        if high is low and bits in MACHINE_WIDTHS and to_left % bits:
            return builder.emit("rotl", bits, high, constant(to_left, bits))
        return builder.or_(builder.shl(high, to_left), builder.lshr(low, bits - to_left))
    count = builder.binary("urem", count, bits)
    rest = builder.sub(constant(bits - 1, bits), count)
    if op.opcode == "fshl":
        return builder.or_(builder.shl(high, count), builder.lshr(builder.lshr(low, 1), rest))
    return builder.or_(builder.shl(builder.shl(high, 1), rest), builder.lshr(low, count))


def _reverse(unit: int, builder: Builder, op: Op) -> Value:
    if op.bits == 2 * unit == 16:
        return builder.emit("rotl", 16, op.args[0], constant(8, 16))
    result: Value = constant(0, op.bits)
    for position in range(0, op.bits, unit):
        piece = builder.and_(builder.lshr(op.args[0], position), (1 << unit) - 1)
        result = builder.or_(result, builder.shl(piece, op.bits - unit - position))
    return result


def _count_ones(builder: Builder, value: Value) -> Value:
    """Count the one bits by adding neighbouring fields, whose width doubles each time."""
    width = 1
    while width < value.bits:
        mask = sum(((1 << width) - 1) << position for position in range(0, value.bits, 2 * width))
        value = builder.add(builder.and_(value, mask), builder.and_(builder.lshr(value, width), mask))
        width *= 2
    return value


def _leading_zeros(builder: Builder, op: Op) -> Value:
    value = op.args[0]
    for power in range((op.bits - 1).bit_length()):
        value = builder.or_(value, builder.lshr(value, 1 << power))
    return _count_ones(builder, builder.invert(value))


def _trailing_zeros(builder: Builder, op: Op) -> Value:
    value = op.args[0]
    return _count_ones(builder, builder.and_(builder.invert(value), builder.sub(value, 1)))


def _overflow_rule(builder: Builder, op: Op) -> Value:
    return _overflows(builder, op.opcode[:4], *op.args)


def _each(names: str, rule: Callable[[str, Builder, Op], Value], pattern: str) -> dict[str, Rule]:
    return {pattern.format(name): partial(rule, name) for name in names.split()}


HINTS = ("assume", "lifetime.start", "lifetime.end", "invariant.start", "invariant.end", "donothing", "sideeffect")

RULES: dict[str, Rule] = {
    **dict.fromkeys(HINTS, lambda builder, op: NOTHING),
    **dict.fromkeys(("expect", "expect.with.probability"), lambda builder, op: op.args[0]),
    **{f"{sign}{name}_overflows": _overflow_rule for sign in "su" for name in ("add", "sub", "mul")},
    **_each("sadd ssub uadd usub", _saturating, "{}.sat"),
    **_each("s u", _three_way, "{}cmp"),
    "smin": partial(_extreme, "slt"),
    "smax": partial(_extreme, "sgt"),
    "umin": partial(_extreme, "ult"),
    "umax": partial(_extreme, "ugt"),
    "abs": _absolute,
    "fshl": _funnel_shift,
    "fshr": _funnel_shift,
    "bswap": partial(_reverse, 8),
    "bitreverse": partial(_reverse, 1),
    "ctpop": lambda builder, op: _count_ones(builder, op.args[0]),
    "ctlz": _leading_zeros,
    "cttz": _trailing_zeros,
    "trap": lambda builder, op: NOTHING,  # an `unreachable` follows, which is an illegal instruction
}
