"""Split each integer of several longs into those longs, its limbs.

Carries are found by comparison. Quotients, and products that need their high half, are calls.

    before               after
    r:64 = add x, y      r0:32 = add x0, y0
                         carried:1 = ult r0, y0
                         sum:32 = add x1, y1
                         carry:32 = zext carried
                         r1:32 = add sum, carry
"""

from functools import reduce

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.errors import UnsupportedError
from pasc.codegen.m68k.legalise.limbs import LimbRewriter, Limbs
from pasc.codegen.m68k.ssa.builder import SHIFTS
from pasc.codegen.m68k.ssa.calls import call_helper, call_library
from pasc.codegen.m68k.ssa.ir import COMPARISONS, MIRRORED, Constant, Function, Op, Value, constant

DIVISION_ROUTINES = {"sdiv": "__divdi3", "udiv": "__udivdi3", "srem": "__moddi3", "urem": "__umoddi3"}


@contract(
    needs=[Ssa.NO_INTRINSICS, Ssa.NO_REALS, Ssa.NO_SWITCHES, Ssa.LEGAL_ACCESSES, Ssa.ROUND_WIDTHS],
    establishes=[Ssa.NO_WIDE_VALUES],
    destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.NO_SELECTS],
)
def split_wide_values(function: Function) -> None:
    """Split the values, and then the wide results of the calls that stand for some operations."""
    if _Splitter(function).run():
        _Splitter(function).run()


class _Splitter(LimbRewriter):
    def __init__(self, function: Function) -> None:
        super().__init__(function)
        self.zero = constant(0, 32)

    def limb_widths(self, bits: int) -> list[int]:
        return [32] * (bits // 32) if bits >= 32 else [bits]

    def convert(self, op: Op) -> Limbs:
        builder, opcode = self.builder, op.opcode
        if opcode in ("trunc", "zext", "sext"):
            return self._resize(op)
        *others, left, right = map(self.limbs, op.args)
        if opcode == "select":
            return [builder.select(others[0][0], *pair) for pair in zip(left, right, strict=True)]
        if opcode in ("and", "or", "xor"):
            return [builder.binary(opcode, first, second) for first, second in zip(left, right, strict=True)]
        if opcode in ("add", "sub"):
            return self._add(opcode, left, right)
        if opcode in SHIFTS:
            return self._shift(opcode, left, right[0])
        if opcode in COMPARISONS:
            return [self._compare(opcode, left, right)]
        if opcode == "mul":
            return self._multiply(left, right)
        if opcode in DIVISION_ROUTINES and op.bits == 64:
            return self._halves(call_library(builder, DIVISION_ROUTINES[opcode], 64, *left[::-1], *right[::-1]))
        raise UnsupportedError(f"'{opcode}' on {op.bits} bits")

    def _halves(self, value: Value) -> Limbs:
        return [self.builder.extract(value, position, 32) for position in (0, 32)]

    def _resize(self, op: Op) -> Limbs:
        builder, source = self.builder, self.limbs(op.args[0])
        if op.opcode == "trunc":
            return source[: op.bits // 32] or [builder.resize(source[0], op.bits)]
        top = builder.resize(source[-1], 32, op.opcode)
        extension = self._sign(top) if op.opcode == "sext" else self.zero
        return [*source[:-1], top] + [extension] * (op.bits // 32 - len(source))

    def _sign(self, limb: Value) -> Value:
        return self.builder.ashr(limb, 31)

    def _add(self, opcode: str, left: Limbs, right: Limbs) -> Limbs:
        builder = self.builder

        def with_carry(first: Value, second: Value) -> tuple[Value, Value]:
            result = builder.binary(opcode, first, second)
            if second is self.zero:
                return result, constant(0, 1)
            return result, builder.compare("ult", *((result, second) if opcode == "add" else (first, second)))

        result: Limbs = []
        carry: Value = constant(0, 1)
        for pair in zip(left, right, strict=True):
            partial, first_carry = with_carry(*pair)
            limb, second_carry = with_carry(partial, builder.resize(carry, 32))
            result.append(limb)
            carry = builder.or_(first_carry, second_carry)
        return result

    def _compare(self, predicate: str, left: Limbs, right: Limbs) -> Value:
        builder = self.builder
        if predicate in ("eq", "ne"):
            return builder.compare(predicate, reduce(builder.or_, map(builder.xor, left, right)), 0)
        if predicate[1] == "g":
            return self._compare(MIRRORED[predicate], right, left)
        result = builder.compare(f"u{predicate[1:]}", left[0], right[0])
        for position in range(1, len(left)):
            less = f"{predicate[0]}lt" if position == len(left) - 1 else "ult"
            undecided = builder.and_(builder.compare("eq", left[position], right[position]), result)
            result = builder.or_(builder.compare(less, left[position], right[position]), undecided)
        return result

    def _shift(self, opcode: str, limbs: Limbs, count: Value) -> Limbs:
        """Shift by whole limbs first, and then by the bits that remain."""
        builder = self.builder
        filler = self._sign(limbs[-1]) if opcode == "ashr" else self.zero

        def moved(source: Limbs, places: int) -> Limbs:
            fill = [filler] * places
            return (fill + source)[: len(source)] if opcode == "shl" else (source + fill)[places:]

        for power in range((len(limbs) - 1).bit_length()):
            is_set = builder.compare("ne", builder.and_(count, 32 << power), 0)
            limbs = [builder.select(is_set, *pair) for pair in zip(moved(limbs, 1 << power), limbs, strict=True)]
        count = builder.and_(count, 31)
        onward, back = ("shl", "lshr") if opcode == "shl" else ("lshr", "shl")

        def spilled(neighbour: Value) -> Value:
            if isinstance(count, Constant):
                return builder.binary(back, neighbour, 32 - count.value)
            return builder.binary(back, builder.binary(back, neighbour, 1), builder.xor(count, 31))

        return [
            builder.or_(builder.binary(onward, limb, count), spilled(neighbour))
            for limb, neighbour in zip(limbs, moved(limbs, 1), strict=True)
        ]

    def _multiply(self, left: Limbs, right: Limbs) -> Limbs:
        builder, length = self.builder, len(left)
        total: Limbs = [self.zero] * length
        for row, first in enumerate(left):
            for position, second in enumerate(right[: length - row], row):
                if first is self.zero or second is self.zero:
                    continue
                if position == length - 1:
                    product = [builder.mul(first, second)]
                else:
                    product = self._halves(call_helper(builder, "__pasc_multiply_wide", 64, first, second))
                product += [self.zero] * (length - position - len(product))
                total[position:] = self._add("add", product, total[position:])
        return total
