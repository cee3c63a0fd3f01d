"""Give the operand of each `freeze` a definite value, so that `freeze` itself needs no instruction.

A register always holds some bits. What could make later passes disagree about them is a
broken promise, such as `nsw`, so every promise that the operand depends on is withdrawn.

    before                        after
    %sum = add nsw i16 %x, 1      sum:16 = add x, 1
    %r = freeze i16 %sum
"""

from pasc.codegen.m68k.ssa.builder import SHIFTS, Builder
from pasc.codegen.m68k.ssa.edit import insert_ops
from pasc.codegen.m68k.ssa.ir import Block, Function, Op, Value

PROMISES = frozenset({"nsw", "nuw", "nneg", "exact", "inbounds"})


def withdraw_promises(function: Function, frozen: list[Value]) -> None:
    pending, seen = list(frozen), set[Value]()
    while pending:
        value = pending.pop()
        if type(value) is not Op or value in seen:
            continue
        seen.add(value)
        value.flags -= PROMISES
        function.value_bounds.pop(value, None)
        if value.opcode not in ("load", "call"):  # which give bits that are there, however they were made
            pending += value.args
        if value.opcode in SHIFTS:
            _limit_count(value)


def _limit_count(shift: Op) -> None:
    """Mask the count of a shift, which is promised to be below its width.

    `lsr`, `btst` and the ranges would each take a larger one their own way.
    """
    scratch = Builder(Block(), shift.location)
    shift.args[1] = scratch.and_(shift.args[1], (1 << (shift.bits - 1).bit_length()) - 1)
    insert_ops(shift.block, shift.block.ops.index(shift), scratch.block.ops)
