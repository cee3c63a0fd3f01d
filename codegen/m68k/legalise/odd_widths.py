"""Move each integer of an odd width into the next byte, word or run of longs, with zeros above it.

LLVM makes such widths from small records and from the sums of loops. A result that may spill
into the spare bits is masked, and an argument whose sign matters is extended first.

    before               after
    r:24 = add x, y      sum:32 = add x, y
                         r:32 = and sum, 0xFFFFFF
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.legalise.limbs import LimbRewriter, Limbs
from pasc.codegen.m68k.ssa.ir import COMPARISONS, Function, Op, Value

NEED_SIGN = frozenset({"sdiv", "srem", "ashr", "sext", "slt", "sle", "sgt", "sge"})
STAY_IN_RANGE = frozenset({"and", "or", "xor", "lshr", "udiv", "urem", "zext"})


@contract(
    needs=[Ssa.NO_INTRINSICS, Ssa.NO_REALS, Ssa.NO_SWITCHES, Ssa.LEGAL_ACCESSES, Ssa.NO_BOOLEAN_ARITHMETIC],
    establishes=[Ssa.ROUND_WIDTHS],
    destroys=[Ssa.NO_DEAD_OPERATIONS],
)
def round_up_widths(function: Function) -> None:
    _Widener(function).run()


def _container(bits: int) -> int:
    """Give the round width that holds `bits`. No result at all, and a Boolean, stay as they are."""
    if bits <= 1:
        return bits
    if bits <= 16:
        return 8 if bits <= 8 else 16
    return (bits + 31) // 32 * 32


class _Widener(LimbRewriter):
    def limb_widths(self, bits: int) -> list[int]:
        return [_container(bits)]

    def convert(self, op: Op) -> Limbs:
        builder, opcode = self.builder, op.opcode
        args = [self._signed(arg) if opcode in NEED_SIGN else self.limbs(arg)[0] for arg in op.args]
        if opcode in COMPARISONS:
            return [builder.compare(opcode, *args)]
        if opcode == "select":
            return [builder.select(*args)]
        if opcode in ("trunc", "zext", "sext"):
            result = builder.resize(args[0], _container(op.bits), opcode)
        else:
            result = builder.binary(opcode, args[0], args[1])
        return [result if opcode in STAY_IN_RANGE else builder.and_(result, (1 << op.bits) - 1)]

    def _signed(self, value: Value) -> Value:
        (held,) = self.limbs(value)
        if held.bits == value.bits:
            return held
        sign = 1 << (value.bits - 1)
        return self.builder.sub(self.builder.xor(held, sign), sign)
