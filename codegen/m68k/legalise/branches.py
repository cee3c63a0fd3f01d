"""The 68000 has no conditional move: selects become branches, and so does the logic that steers a branch."""

from collections import Counter

from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import count_uses, end_block, reorder, replace_predecessor, split_edge
from pasc.codegen.m68k.ssa.ir import DIVISIONS, Block, Function, Op, Value, as_op


def expand_selects(function: Function) -> None:
    blocks = [block for block in function.blocks if any(op.opcode == "select" for op in block.ops)]
    for block in blocks:
        _expand_selects_in(block)
    if blocks:
        reorder(function)


def _expand_selects_in(first: Block) -> None:
    """Selects on one condition share a diamond unless the later needs what follows the earlier."""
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
    """Whether `value` is known before the diamond, or can be moved there."""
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


def diamond(fork: Block, condition: Value, select: Op) -> Block:
    """End `fork` with a branch to two empty arms, and give the block where they meet."""
    join = Block()
    join.predecessors = [Block(), Block()]
    for arm in join.predecessors:
        arm.predecessors = [fork]
        end_block(Builder(arm, select.location), "jump", [], [join])
    end_block(Builder(fork, select.location), "branch", [condition], list(join.predecessors))
    return join


def split_conditions(function: Function) -> None:
    """A branch on `a and b` or `a or b` tests one and then the other."""
    pending = [block for block in function.blocks if block.exit.opcode == "branch"]
    pending = [block for block in pending if as_op(block.exit.args[0], "and", "or")]
    if not pending:
        return
    uses = count_uses(function)
    while pending:
        block = pending.pop()
        if second := _split_condition(block, uses):
            pending += [block, second]
    reorder(function)


def _split_condition(block: Block, uses: Counter[Value]) -> Block | None:
    logic = as_op(block.exit.args[0], "and", "or")
    if not logic or uses[logic] > 1:
        return None
    undecided = 0 if logic.opcode == "and" else 1
    targets = list(block.successors)
    second = split_edge(block, targets[undecided])
    end_block(Builder(second, block.exit.location), "branch", [logic.args[1]], targets)
    replace_predecessor(targets[1 - undecided], block, [block, second])
    block.exit.args = [logic.args[0]]
    return second


def split_edges_to_phis(function: Function) -> None:
    """Give the copies for each phi a block that leads nowhere else."""
    edges = [
        (source, block)
        for block in function.blocks
        if block.phis
        for source in block.predecessors
        if source.exit.opcode != "jump"
    ]
    for source, block in edges:
        split_edge(source, block)
    if edges:
        reorder(function)
