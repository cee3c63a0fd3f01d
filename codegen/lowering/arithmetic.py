"""Operators and conversions on ordinals, reals and pointers.

Most operators are one instruction. The rest need care where LLVM leaves a result undefined or Pascal wants a check:

    a + b, checked     llvm.sadd.with.overflow, and a branch to the failure
    a + b, proved      add nsw (see `hoisting`)
    a shl n            shl, and a select that gives 0 if n is the width or more
    a mod 8, in ISO    and with 7
"""

from llvmlite import ir

from pasc.codegen.lowering import checks, llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import is_signed, value_type
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import VALUE, Operator, Overflow
from pasc.frontend.tree.types import OrdinalType, PointerType, RealType, RoutineType, Type

_REAL_INSTRUCTIONS = {
    Operator.ADD: "fadd",
    Operator.SUBTRACT: "fsub",
    Operator.MULTIPLY: "fmul",
    Operator.DIVIDE: "fdiv",
}
_ARITHMETIC = {Operator.ADD: ("add", "+"), Operator.SUBTRACT: ("sub", "-"), Operator.MULTIPLY: ("mul", "*")}
_BITWISE = {Operator.AND: "and_", Operator.OR: "or_", Operator.XOR: "xor"}
_EXTREMES = {Operator.MINIMUM: "min", Operator.MAXIMUM: "max"}
_ALMOST_A_HALF = 0.49999999999999994  # with a full half, the real just below it would round up


def unary(fn: FunctionBuilder, node: typed.Unary) -> Value:
    value = fn.value(node.operand)
    if node.operator is Operator.NEGATE:
        return fn.ir.fneg(value)
    if node.operator is Operator.ROUND:
        return fn.ir.fadd(value, fn.overloaded("copysign", llvm.constant(value.type, _ALMOST_A_HALF), value))
    return fn.overloaded("fabs" if node.operator is Operator.ABSOLUTE else "sqrt", value)


def binary(fn: FunctionBuilder, node: typed.Binary) -> Value:
    operator, left, right = node.operator, fn.value(node.left), fn.value(node.right)
    if isinstance(node.type, RealType):
        return getattr(fn.ir, _REAL_INSTRUCTIONS[operator])(left, right)
    if operator in _ARITHMETIC:
        return _add_or_multiply(fn, node, left, right)
    if operator in _BITWISE:
        return getattr(fn.ir, _BITWISE[operator])(left, right)
    if operator in (Operator.SHIFT_LEFT, Operator.SHIFT_RIGHT):
        shifted = (fn.ir.shl if operator is Operator.SHIFT_LEFT else fn.ir.lshr)(left, right)
        is_within = fn.ir.icmp_unsigned("<", right, llvm.constant(right.type, right.type.width))
        return fn.ir.select(is_within, shifted, llvm.constant(left.type, 0))
    if operator in _EXTREMES:
        return fn.overloaded(("s" if is_signed(node.type) else "u") + _EXTREMES[operator], left, right)
    return _modulo(fn, node, left, right) if operator is Operator.MODULO else _divide(fn, node, left, right)


def _overflows(fn: FunctionBuilder, node: typed.Binary, symbol: str, left: Value, right: Value) -> None:
    checks.fail(
        fn,
        node.at,
        f"integer overflow in {VALUE} {symbol} {VALUE}",
        (left, node.type),
        (right, node.type),
        fault=typed.Fault.OVERFLOW,
    )


def _add_or_multiply(fn: FunctionBuilder, node: typed.Binary, left: Value, right: Value) -> Value:
    instruction, symbol = _ARITHMETIC[node.operator]
    if node in fn.proven:
        return getattr(fn.ir, instruction)(left, right, flags=["nsw"])
    if node.overflow is Overflow.WRAPS:
        return getattr(fn.ir, instruction)(left, right)
    if not fn.target.model.is_bare and (inside := _leaves_room(fn, node.operator, left, right)):
        checks.require(fn, inside, lambda: _overflows(fn, node, symbol, left, right))
        return getattr(fn.ir, instruction)(left, right, flags=["nsw"])
    name = f"llvm.s{instruction}.with.overflow.{left.type.intrinsic_name}"
    pair = fn.intrinsic(name, ir.LiteralStructType([left.type, llvm.BIT]), left, right)
    checks.forbid(fn, fn.ir.extract_value(pair, 1), lambda: _overflows(fn, node, symbol, left, right))
    return fn.ir.extract_value(pair, 0)


def _leaves_room(fn: FunctionBuilder, operator: Operator, left: Value, right: Value) -> Value | None:
    """If one operand is a constant, the test that the other gives no overflow. LLVM learns more from a comparison."""
    is_swapped = llvm.known(right) is None
    value, number = (right, llvm.known(left)) if is_swapped else (left, llvm.known(right))
    if number is None:
        return None
    lowest, highest = -(1 << value.type.width - 1), (1 << value.type.width - 1) - 1
    if operator is Operator.ADD:
        low, high = lowest - number, highest - number
    elif operator is Operator.SUBTRACT:
        low, high = (number - highest, number - lowest) if is_swapped else (lowest + number, highest + number)
    elif number > 0:
        low, high = -(-lowest // number), highest // number
    else:
        return None
    if low <= lowest:
        return fn.ir.icmp_signed("<=", value, llvm.constant(value.type, min(high, highest)))
    if high >= highest:
        return fn.ir.icmp_signed(">=", value, llvm.constant(value.type, low))
    return checks.is_between(fn, value, low, high)


def _modulo(fn: FunctionBuilder, node: typed.Binary, left: Value, right: Value) -> Value:
    divisor = llvm.known(right)
    if divisor and divisor > 0 and divisor & divisor - 1 == 0:
        return fn.ir.and_(left, llvm.constant(left.type, divisor - 1))
    if divisor and divisor > 0 and left.type.width == 32 and fn.module.repeats_code:
        return _modulo_by_fraction(fn, left, divisor)
    remainder = _divide(fn, node, left, right)
    is_negative = fn.ir.icmp_signed("<", remainder, llvm.constant(left.type, 0))
    return fn.ir.select(is_negative, fn.ir.add(remainder, right), remainder)


def _modulo_by_fraction(fn: FunctionBuilder, value: Value, divisor: int) -> Value:
    """Take a 32-bit value modulo a constant by two multiplications, whatever its sign.

    The first gives the fraction of value / divisor, in units of 2 ** -64. Its error is at most 2 ** 30 units either
    way, and adding that much makes it err only upwards. Times the divisor, this stays far below one.
    """
    wide, double = llvm.integer_type(64), llvm.integer_type(128)
    reciprocal = llvm.constant(wide, ((1 << 64) + divisor // 2) // divisor)
    fraction = fn.ir.add(fn.ir.mul(fn.ir.sext(value, wide), reciprocal), llvm.constant(wide, 1 << 30))
    product = fn.ir.mul(fn.ir.zext(fraction, double), llvm.constant(double, divisor))
    return fn.ir.trunc(fn.ir.lshr(product, llvm.constant(double, 64)), value.type)


def _divide(fn: FunctionBuilder, node: typed.Binary, left: Value, right: Value) -> Value:
    """Make a quotient or a remainder.

    The one hard case is the lowest integer and -1, for which LLVM's division is undefined.
    """
    type_, is_quotient = left.type, node.operator is Operator.DIVIDE
    divide = fn.ir.sdiv if is_quotient else fn.ir.srem
    lowest = -(1 << type_.width - 1)
    if llvm.known(right) not in (None, -1) or llvm.known(left) not in (None, lowest):
        return divide(left, right)
    if node.overflow is Overflow.TRAPS and is_quotient:
        is_lowest = fn.ir.icmp_signed("==", left, llvm.constant(type_, lowest))
        overflows = fn.ir.and_(is_lowest, fn.ir.icmp_signed("==", right, llvm.constant(type_, -1)))
        checks.forbid(fn, overflows, lambda: _overflows(fn, node, "div", left, right))
        return divide(left, right)
    if type_.width < 32:
        return fn.ir.trunc(divide(fn.resize(left, llvm.INT32, True), fn.resize(right, llvm.INT32, True)), type_)
    is_minus_one = fn.ir.icmp_signed("==", right, llvm.constant(type_, -1))
    result = divide(left, fn.ir.select(is_minus_one, llvm.constant(type_, 1), right))
    return fn.ir.select(is_minus_one, fn.ir.neg(left), result) if is_quotient else result


def spelled(relation: str) -> str:
    """A relation as llvmlite spells it."""
    return {"=": "==", "<>": "!="}.get(relation, relation)


def compare(fn: FunctionBuilder, relation: str, left: Value, right: Value, type_: Type) -> Value:
    """Compare two ordinals, reals or pointers. Only '<>' holds of a NaN."""
    relation = spelled(relation)
    if isinstance(type_, RealType):
        return (fn.ir.fcmp_unordered if relation == "!=" else fn.ir.fcmp_ordered)(relation, left, right)
    return (fn.ir.icmp_signed if is_signed(type_) else fn.ir.icmp_unsigned)(relation, left, right)


def convert(fn: FunctionBuilder, value: Value, source: Type, target: Type) -> Value:
    """Convert a value that is in a register, without any check."""
    type_ = value_type(target)
    match source, target:
        case OrdinalType(), OrdinalType():
            return fn.resize(value, type_, is_signed(source))
        case OrdinalType(), RealType():
            return fn.ir.sitofp(value, type_)
        case RealType(), RealType():
            return (fn.ir.fpext if source.size < target.size else fn.ir.fptrunc)(value, type_)
        case RealType(), OrdinalType():
            return fn.ir.fptosi(value, type_)
        case PointerType(), OrdinalType():
            return fn.ir.ptrtoint(value, type_)
        case OrdinalType(), PointerType():
            if value.type.width == fn.module.size_type.width:
                return fn.ir.inttoptr(value, type_)
            if llvm.known(value) is not None:  # no address is known when compiling
                return fn.service("wild_pointer", value)
            return fn.service("pointer", value, fn.module.own_pointer("anchor"))
        case RoutineType(), PointerType():
            return fn.ir.extract_value(value, 0)
    return value
