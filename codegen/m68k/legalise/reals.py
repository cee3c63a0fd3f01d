"""Replace real arithmetic with calls of the soft-float library, or with work on the bits.

Signs, classes and most comparisons with a constant need no call.

    before                  after
    sum:32 = fadd x, y      sum:32 = call @__pasc_add_single, x, y
    r:32 = fabs sum         r:32 = and sum, 0x7FFFFFFF
"""

from functools import partial, reduce

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.conventions import C
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.calls import call_helper, call_library
from pasc.codegen.m68k.ssa.edit import Rule, rewrite
from pasc.codegen.m68k.ssa.ir import MIRRORED, Constant, Function, Op, Value, constant, with_constant

OPERATIONS = {"fadd": "add", "fsub": "subtract", "fmul": "multiply", "fdiv": "divide"}
REAL_MODES = {32: "sf", 64: "df"}
INTEGER_MODES = {32: "si", 64: "di"}
FRACTION_BITS = {32: 23, 64: 52}

# The routine to call, and how its result compares with zero when the predicate holds.
# Given a NaN, each routine answers so that the ordered predicate of its name is false.
COMPARISONS = {
    "oeq": ("eq", "eq"),
    "une": ("ne", "ne"),
    "olt": ("lt", "slt"),
    "uge": ("lt", "sge"),
    "ole": ("le", "sle"),
    "ugt": ("le", "sgt"),
    "ogt": ("gt", "sgt"),
    "ule": ("gt", "sle"),
    "oge": ("ge", "sge"),
    "ult": ("ge", "slt"),
    "uno": ("unord", "ne"),
    "ord": ("unord", "eq"),
}
ORDERED_OPPOSITES = {"uge": "olt", "ugt": "ole", "ule": "ogt", "ult": "oge"}
COMPOUND_COMPARISONS = {"one": ("and", "ord", "une"), "ueq": ("or", "uno", "oeq")}


@contract(establishes=[Ssa.NO_REALS], destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.NO_SELECTS, Ssa.NO_WIDE_VALUES])
def soften_reals(function: Function) -> None:
    rewrite(function, RULES)


def _sign_bit(bits: int) -> int:
    return 1 << (bits - 1)


def _infinity(bits: int) -> int:
    return _sign_bit(bits) - (1 << FRACTION_BITS[bits])


def _magnitude(builder: Builder, value: Value) -> Value:
    return builder.and_(value, _sign_bit(value.bits) - 1)


def _arithmetic(builder: Builder, op: Op) -> Value:
    if op.bits == 32:
        return call_helper(builder, f"__pasc_{OPERATIONS[op.opcode]}_single", 32, *op.args, changes=C.scratch)
    return call_library(builder, f"__{op.opcode[1:]}df3", 64, *op.args)


def _mathematical(name: str, builder: Builder, op: Op) -> Value:
    return call_library(builder, name if op.bits == 64 else f"{name}f", op.bits, *op.args)


def _compare(builder: Builder, predicate: str, left: Value, right: Value) -> Value:
    if predicate in COMPOUND_COMPARISONS:
        connective, first, second = COMPOUND_COMPARISONS[predicate]
        return builder.binary(connective, _compare(builder, first, left, right), _compare(builder, second, left, right))
    if isinstance(right, Constant) and (result := _compare_bits(builder, predicate, left, right)):
        return result
    routine, relation = COMPARISONS[predicate]
    return builder.compare(relation, call_library(builder, f"__{routine}{REAL_MODES[left.bits]}2", 32, left, right), 0)


def _compare_bits(builder: Builder, predicate: str, left: Value, right: Constant) -> Value | None:
    """Compare with a constant by the bits alone, or give None if that needs the library."""
    infinity, magnitude = _infinity(left.bits), right.value & (_sign_bit(left.bits) - 1)
    if magnitude > infinity:
        return None
    if predicate in ("oeq", "une") and magnitude == 0:
        return builder.compare(predicate[1:], _magnitude(builder, left), 0)
    if predicate in ("oeq", "une"):
        return builder.compare(predicate[1:], left, right)
    if predicate in ("uno", "ord"):
        return builder.compare("ugt" if predicate == "uno" else "ule", _magnitude(builder, left), infinity)
    if predicate in ORDERED_OPPOSITES:
        result = _order_by_bits(builder, ORDERED_OPPOSITES[predicate], left, right)
        return result and builder.invert(result)
    return _order_by_bits(builder, predicate, left, right)


def _order_by_bits(builder: Builder, predicate: str, left: Value, right: Constant) -> Value | None:
    """Build an ordered `<`, `<=`, `>` or `>=` with a constant from integer comparisons, if they can do it.

    Bit patterns rise with positive numbers and fall with negative ones, and NaNs lie beyond each infinity.
    """
    sign, infinity, relation = _sign_bit(left.bits), _infinity(left.bits), predicate[1:]
    masked = with_constant(left, "and")
    if masked and masked[1].value < sign and 0 < right.value < sign and relation in ("lt", "le"):
        return builder.compare(f"u{relation}", left, right)
    if left.bits > 32:
        return None
    if right.value in (0, sign):  # the two zeros are equal, so take the one that puts the other on the right side
        right = constant(sign if relation in ("lt", "ge") else 0, left.bits)
    order = builder.compare(f"s{relation}" if right.value < sign else MIRRORED[f"u{relation}"], left, right)
    limit = ("ule", sign + infinity) if relation in ("lt", "le") else ("sle", infinity)
    return builder.and_(order, builder.compare(limit[0], left, limit[1]))


def _to_real(builder: Builder, op: Op) -> Value:
    value, is_signed = op.args[0], op.opcode == "sitofp"
    bits = 32 if value.bits <= 32 else 64
    kind = "" if is_signed or value.bits < bits else "un"
    value = builder.resize(value, bits, "sext" if is_signed else "zext")
    return call_library(builder, f"__float{kind}{INTEGER_MODES[bits]}{REAL_MODES[op.bits]}", op.bits, value)


def _to_integer(builder: Builder, op: Op) -> Value:
    value, bits = op.args[0], 32 if op.bits <= 32 else 64
    kind = "" if op.opcode == "fptosi" or op.bits < bits else "uns"
    result = call_library(builder, f"__fix{kind}{REAL_MODES[value.bits]}{INTEGER_MODES[bits]}", bits, value)
    return builder.resize(result, op.bits)


def _copy_sign(builder: Builder, op: Op) -> Value:
    return builder.or_(_magnitude(builder, op.args[0]), builder.and_(op.args[1], _sign_bit(op.bits)))


def _extreme(predicate: str, builder: Builder, op: Op) -> Value:
    """Choose the lesser or the greater of two reals. A NaN loses to a number."""
    left, right = op.args
    is_nan = _compare(builder, "uno", right, constant(0, op.bits))
    return builder.select(builder.or_(_compare(builder, predicate, left, right), is_nan), left, right)


def _is_in_class(builder: Builder, op: Op) -> Value:
    """Test for the classes in the mask of `is.fpclass`. Each stands for one or two intervals of bit patterns."""
    value, mask = op.args
    assert isinstance(mask, Constant)
    sign, infinity, normal = _sign_bit(value.bits), _infinity(value.bits), 1 << FRACTION_BITS[value.bits]
    quiet = infinity + normal // 2
    positive = [(0, 1), (1, normal), (normal, infinity), (infinity, infinity + 1)]
    negative = [(sign + start, sign + end) for start, end in reversed(positive)]
    tests = [
        builder.compare("ult", builder.sub(_magnitude(builder, value) if bit < 2 else value, start), end - start)
        for bit, (start, end) in enumerate([(infinity + 1, quiet), (quiet, sign), *negative, *positive])
        if mask.value >> bit & 1
    ]
    return reduce(builder.or_, tests) if tests else constant(0, 1)


RULES: dict[str, Rule] = {
    **dict.fromkeys(OPERATIONS, _arithmetic),
    **dict.fromkeys(("sitofp", "uitofp"), _to_real),
    **dict.fromkeys(("fptosi", "fptoui"), _to_integer),
    **{name: partial(_mathematical, name) for name in ("sqrt", "floor", "ceil", "round")},
    "ftrunc": partial(_mathematical, "trunc"),
    "frem": partial(_mathematical, "fmod"),
    "fcmp": lambda builder, op: _compare(builder, op.detail, *op.args),
    "fpext": lambda builder, op: call_library(builder, "__extendsfdf2", 64, *op.args),
    "fptrunc": lambda builder, op: call_library(builder, "__truncdfsf2", 32, *op.args),
    "fabs": lambda builder, op: _magnitude(builder, op.args[0]),
    "copysign": _copy_sign,
    "minnum": partial(_extreme, "olt"),
    "maxnum": partial(_extreme, "ogt"),
    "is.fpclass": _is_in_class,
}
