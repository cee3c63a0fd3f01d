"""Turn selects into branches and phis, since the 68000 has no conditional move.

The arms start empty. `sink_operations` fills them with the work that only one side needs.

    before                  after
    r = select c, x, y      b0: branch c, b1, b2
                            b1: jump b3
                            b2: jump b3
                            b3: r = phi b1: x, b2: y
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.edit import diamond, reorder, replace_predecessor
from pasc.codegen.m68k.ssa.ir import DIVISIONS, Block, Function, Op, Value


@contract(establishes=[Ssa.NO_SELECTS])
def expand_selects(function: Function) -> None:
    blocks = [block for block in function.blocks if any(op.opcode == "select" for op in block.ops)]
    for block in blocks:
        _expand_selects_in(block)
    if blocks:
        reorder(function)


def _expand_selects_in(first: Block) -> None:
    """Expand a block's selects. Those on one condition share a diamond, unless one needs what follows another."""
    ops, first.ops = first.ops, []
    exit_, successors = first.exit, first.successors
    block = fork = first
    for op in ops:
        if op.opcode != "select":
            op.block = block
            block.ops.append(op)
            continue
        condition, *choices = op.args
        is_shared = block is not fork and fork.exit.args[0] is condition
        if not (is_shared and all(_lift(choice, block, fork) for choice in choices)):
            fork, block = block, diamond(block, condition, op)
        op.opcode, op.args, op.block = "phi", choices, block
        block.phis.append(op)
    block.exit, block.successors, exit_.block = exit_, successors, block
    for successor in successors:
        replace_predecessor(successor, first, [block])


def _lift(value: Value, join: Block, fork: Block) -> bool:
    """Move `value` before the diamond if need be, and say whether it is now known there."""
    if type(value) is not Op or value.block is not join:
        return True
    if (
        not value.is_pure
        or value.opcode in DIVISIONS
        or any(type(arg) is Op and arg.block is join for arg in value.args)
    ):
        return False
    join.ops.remove(value)
    fork.ops.append(value)
    value.block = fork
    return True
