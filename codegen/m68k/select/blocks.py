"""Selection for copying, filling and comparing runs of bytes, through A0, A1, D0 and D1."""

from pasc.codegen.m68k.improve.texts import UNSURE
from pasc.codegen.m68k.legalise.memory import pieces
from pasc.codegen.m68k.machine.ir import Immediate, Memory, Operand
from pasc.codegen.m68k.registers import A0, A1, D0, D1, mask_of
from pasc.codegen.m68k.select.context import Context
from pasc.codegen.m68k.ssa.ir import Op

MOST_UNROLLED_MOVES = 8
MOST_UNROLLED_MOVES_IN_LOOP = 16
MOVES_PER_ROUND = 4


def select_copy(context: Context, op: Op) -> None:
    target, source = op.args
    context.move(source, A1, 4)
    context.move(target, A0, 4)
    transfer(context, Memory(A1, step=1), op.detail, "unaligned" not in op.flags)


def select_fill(context: Context, op: Op) -> None:
    target, pattern = op.args
    context.move(target, A0, 4)
    context.move(pattern, D1, 4)
    transfer(context, D1, op.detail, "unaligned" not in op.flags)


def compare_blocks(context: Context, op: Op) -> None:
    """Set the condition codes by the first bytes that differ."""
    for place, register in zip(op.args, (A0, A1), strict=True):
        context.move(place, register, 4)
    unsure = [register for flag, register in zip(UNSURE, (A0, A1), strict=True) if flag in op.flags]
    for register, copy in zip(unsure, (D0, D1), strict=False):
        context.emit("move", 2, register, copy)
    if len(unsure) == 2:
        context.emit("or", 2, D1, D0)
    comparison = context.emit("cmpblock", op.detail.size, None, D0 if unsure else None)
    comparison.uses = comparison.clobbers = mask_of(A0, A1)


def transfer(context: Context, source: Operand, size: int, is_aligned: bool) -> None:
    """Move `size` bytes from `source` to where A0 points."""
    target, unit = Memory(A0, step=1), 4 if is_aligned else 1
    is_in_loop = context.current.block in context.function.flow.loop_of
    if size > (MOST_UNROLLED_MOVES_IN_LOOP if is_in_loop else MOST_UNROLLED_MOVES) * unit:
        rounds, size = divmod(size, MOVES_PER_ROUND * unit)
        context.emit("move", 2, Immediate(rounds - 1), D0)
        for _ in range(MOVES_PER_ROUND):
            context.emit("move", unit, source, target)
        repeat = context.emit("repeat", MOVES_PER_ROUND)
        repeat.clobbers = mask_of(D0)
        repeat.uses = mask_of(D0, A0, source if isinstance(source, int) else A1)
    for _offset, piece in pieces(size, is_aligned):
        context.emit("move", piece, source, target)
