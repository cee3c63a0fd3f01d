"""Replace each division with shifts, a product by a reciprocal, one `divs` or `divu`, or else a helper.

The 68000 divides only into a quotient of one word, and slowly. The ranges of the arguments
decide which way is safe. A negative dividend is rounded towards zero before a shift:

    before             after
    q = sdiv x, 8      negative = slt x, 0
                       raised = add x, 7
                       rounded = select negative, raised, x
                       q = ashr rounded, 3
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.legalise.multiplication import multiply, plan_for
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.calls import call_helper
from pasc.codegen.m68k.ssa.edit import find_users, rewrite
from pasc.codegen.m68k.ssa.ir import GENERAL_DIVISIONS, Block, Constant, Function, Op, Value, constant
from pasc.codegen.m68k.ssa.ranges import Range, Ranges

# A remainder by way of a reciprocal must multiply back within this many cycles to beat `divu`.
MULTIPLY_BACK_CYCLES = 36


@contract(
    needs=[Ssa.ROUND_WIDTHS, Ssa.NO_WIDE_VALUES],
    establishes=[Ssa.NO_GENERAL_DIVISION],
    destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.NO_SELECTS],
)
def legalise_division(function: Function) -> None:
    rewrite(function, dict.fromkeys(GENERAL_DIVISIONS, _Divider(function).divide))


class _Divider:
    def __init__(self, function: Function) -> None:
        self.ranges = Ranges(function)
        self.users = find_users(function)
        self.prefers_size = function.prefers_size
        self.helper_results: dict[tuple[Block, bool, Value, Value], tuple[Value, Value]] = {}

    def divide(self, builder: Builder, op: Op) -> Value:
        is_signed, wants_quotient = op.opcode[0] == "s", op.opcode.endswith("div")
        left, right = (builder.resize(arg, max(op.bits, 16), "sext" if is_signed else "zext") for arg in op.args)
        dividend, divisor = (self.ranges.at(value, builder.block) for value in (left, right))
        if not is_signed:
            dividend, divisor = dividend.as_unsigned(left.bits), divisor.as_unsigned(left.bits)
        is_signed = min(dividend.low, divisor.low) < 0

        result = None
        if isinstance(right, Constant) and divisor.low > 0:
            result = self._by_constant(builder, left, dividend, divisor.low, wants_quotient, "exact" in op.flags)
        is_safe = left.bits == 16 or _suits_instruction(dividend, divisor, is_signed)
        if result is None and (is_safe or (is_signed and dividend.fits(16) and divisor.fits(16))):
            extension = "sext" if is_signed or dividend.fits(left.bits) else "zext"
            operands = builder.resize(left, 32, extension), builder.resize(right, 16)
            both = builder.emit("divs" if is_signed else "divu", 32, *operands)
            word = builder.extract(both, 0 if wants_quotient else 16, 16)
            result = builder.resize(word, left.bits, "sext" if is_signed else "zext")
            # Only -32768 by -1 overflows. That leaves the dividend, whose low word is also the quotient's.
            if not is_safe and divisor.low <= -1 <= divisor.high and not (wants_quotient and self._is_cut(op)):
                exact = builder.negate(left) if wants_quotient else constant(0, left.bits)
                result = self._unless_minus_one(builder, op, operands[1], exact, word)
        if result is None:
            result = self._by_helper(builder, is_signed, left, right)[0 if wants_quotient else 1]
        return builder.resize(result, op.bits)

    def _is_cut(self, op: Op) -> bool:
        """Whether no more than the low word of the result is used."""
        return all(user.opcode == "trunc" and user.bits <= 16 for user, _ in self.users.get(op, ()))

    def _unless_minus_one(self, builder: Builder, op: Op, divisor: Value, exact: Value, word: Value) -> Value:
        bits = 16 if op.opcode == "srem" else 32
        choices = builder.resize(exact, bits), builder.sext(word, bits)
        return builder.sext(builder.select(builder.compare("eq", divisor, -1), *choices), 32)

    def _by_helper(self, builder: Builder, is_signed: bool, left: Value, right: Value) -> tuple[Value, Value]:
        """Give the quotient and the remainder, from a call that a block makes once for both."""
        key = (builder.block, is_signed, left, right)
        if key not in self.helper_results:
            quotient = call_helper(builder, "__pasc_divide" if is_signed else "__pasc_divide_unsigned", 32, left, right)
            self.helper_results[key] = quotient, builder.emit("second_result", 32, quotient)
        return self.helper_results[key]

    def _by_constant(
        self, builder: Builder, value: Value, span: Range, divisor: int, wants_quotient: bool, is_exact: bool
    ) -> Value | None:
        if divisor & (divisor - 1) == 0:
            shift = divisor.bit_length() - 1
            if span.low >= 0:
                return builder.lshr(value, shift) if wants_quotient else builder.and_(value, divisor - 1)
            rounded = value
            if not is_exact:
                rounded = builder.select(builder.compare("slt", value, 0), builder.add(value, divisor - 1), value)
            return (
                builder.ashr(rounded, shift) if wants_quotient else builder.sub(value, builder.and_(rounded, -divisor))
            )
        if self.prefers_size or not (span.fits(16) or span.fits_unsigned(16)) or divisor >= 1 << 15:
            return None
        if not wants_quotient and plan_for(divisor, 16).cycles > MULTIPLY_BACK_CYCLES:
            return None
        word = builder.resize(value, 16)
        result = _by_reciprocal(builder, word, span, divisor)
        if result and not wants_quotient:
            result = builder.sub(word, multiply(self.ranges, builder, result, constant(divisor, 16)))
        return result and builder.resize(result, value.bits, "sext")


def _suits_instruction(dividend: Range, divisor: Range, is_signed: bool) -> bool:
    if not is_signed:
        return divisor.fits_unsigned(16) and dividend.high // max(divisor.low, 1) < 1 << 16
    return divisor.fits(16) and max(-dividend.low, dividend.high) // max(divisor.low, 1) < 1 << 15


def _by_reciprocal(builder: Builder, word: Value, span: Range, divisor: int) -> Value | None:
    """Divide by taking the high word of a product, if some 16-bit reciprocal is exact over the whole range."""
    is_signed = span.low < 0
    for shift in range(16):
        scale = 1 << (16 + shift)
        reciprocal = scale // divisor + 1
        if reciprocal >= 1 << 16:
            return None
        if (reciprocal * divisor - scale) * max(-span.low, span.high) < scale:
            break
    high = builder.extract(builder.emit("muls" if is_signed else "mulu", 32, word, constant(reciprocal, 16)), 16, 16)
    if not is_signed:
        return builder.lshr(high, shift)
    if reciprocal >= 1 << 15:  # `muls` took it for 65536 less
        high = builder.add(high, word)
    floor = builder.ashr(high, shift)
    return builder.select(builder.compare("slt", floor, 0), builder.add(floor, 1), floor)
