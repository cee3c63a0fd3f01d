"""The walk shared by the passes that replace values of some widths with limbs of others."""

from abc import ABC, abstractmethod

from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.ir import Constant, Function, Op, Value, constant, widths_in

Limbs = list[Value]  # the least significant first


class LimbRewriter(ABC):
    def __init__(self, function: Function) -> None:
        self.function = function
        self.builder = Builder(function.blocks[0])
        self._limbs: dict[Value, Limbs] = {}

    @abstractmethod
    def limb_widths(self, bits: int) -> list[int]:
        """List the widths that stand for `bits`, which is just `[bits]` if that is fine as it is."""

    @abstractmethod
    def convert(self, op: Op) -> Limbs:
        """Build an operation anew, because its result or an argument changes."""

    def limbs(self, value: Value) -> Limbs:
        if isinstance(value, Constant):
            widths = self.limb_widths(value.bits)
            return [constant(value.value >> position * bits, bits) for position, bits in enumerate(widths)]
        return self._limbs.get(value) or [value]

    def run(self) -> bool:
        """Rewrite the function, and say whether there was anything to do."""
        ops = list(self.function.all_ops())
        changing = {bits for bits in widths_in(ops) if self.limb_widths(bits) != [bits]}
        if not changing:
            return False
        old_phis = [op for op in ops if op.opcode == "phi"]
        for block in self.function.blocks:
            phis, block.phis = block.phis, []
            for phi in phis:
                new = [Op("phi", bits, [], block) for bits in self.limb_widths(phi.bits)]
                self._limbs[phi] = list(new)
                block.phis += new
            self.builder.block, old_ops, block.ops = block, block.ops, []
            for op in old_ops:
                if op.bits in changing or any(arg.bits in changing for arg in op.args):
                    self.builder.location = op.location
                    self._limbs[op] = self.convert(op)
                else:
                    self._keep(op)
                    block.ops.append(op)
            self._keep(block.exit)
        for phi in old_phis:
            for position, limb in enumerate(self._limbs[phi]):
                assert isinstance(limb, Op)
                limb.args = [self.limbs(arg)[position] for arg in phi.args]
        return True

    def _keep(self, op: Op) -> None:
        op.args = [self._limbs[arg][0] if arg in self._limbs else arg for arg in op.args]
