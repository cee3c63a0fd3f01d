"""Changing a function: replacing operations and rerouting edges."""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from pasc.codegen.flow import reverse_postorder
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.ir import Block, Constant, Function, Op, Value

# Gives the value that replaces the operation, or None to keep it.
Rule = Callable[[Builder, Op], Value | None]
NOTHING = Constant(0, 1)  # replaces an operation that has no result


def rewrite(function: Function, rules: Mapping[str, Rule]) -> None:
    """Apply to each operation the rule for its opcode. What a rule builds takes the operation's place."""
    replaced: dict[Value, Value] = {}
    builder = Builder(function.blocks[0])
    for block in function.blocks:
        builder.block = block
        ops, block.ops = block.ops, []
        for op in ops:
            if replaced:
                op.args = [replaced.get(arg, arg) for arg in op.args]
            if rule := rules.get(op.opcode):
                builder.location = op.location
                if (value := rule(builder, op)) is not None:
                    replaced[op] = value
                    continue
            block.ops.append(op)
    if replaced:
        for block in function.blocks:
            for op in (*block.phis, block.exit):
                op.args = [replaced.get(arg, arg) for arg in op.args]


def substitute(function: Function, replaced: Mapping[Value, Value]) -> None:
    if replaced:
        for op in function.all_ops():
            op.args = [replaced.get(arg, arg) for arg in op.args]


def count_uses(function: Function) -> Counter[Value]:
    return Counter([arg for op in function.all_ops() for arg in op.args])


def find_users(function: Function) -> dict[Value, list[tuple[Op, int]]]:
    """List for each result the operations that use it, and at which argument."""
    users: dict[Value, list[tuple[Op, int]]] = {}
    for op in function.all_ops():
        for position, arg in enumerate(op.args):
            if type(arg) is Op:
                users.setdefault(arg, []).append((op, position))
    return users


def block_of_use(user: Op, position: int) -> Block:
    """Give the block in which an argument is used. For a phi, that is the predecessor which brings it."""
    return user.block.predecessors[position] if user.opcode == "phi" else user.block


def insert_ops(block: Block, position: int, ops: list[Op]) -> None:
    """Put operations that were built elsewhere into a block."""
    for op in ops:
        op.block = block
    block.ops[position:position] = ops


def end_block(builder: Builder, opcode: str, args: list[Value], successors: list[Block], detail: Any = None) -> None:
    """Give the builder's block its exit. Entering it among the predecessors is left to the caller."""
    block = builder.block
    block.exit = Op(opcode, 0, args, block, builder.location, detail=detail)
    block.successors = successors


def replace_predecessor(block: Block, old: Block, new: list[Block]) -> None:
    """Let each of `new` bring to the phis what `old` did."""
    position = block.predecessors.index(old)
    block.predecessors[position : position + 1] = new
    for phi in block.phis:
        phi.args[position : position + 1] = [phi.args[position]] * len(new)


def split_edge(source: Block, target: Block) -> Block:
    """Put an empty block on an edge. The function needs `reorder` afterwards."""
    middle = Block()
    end_block(Builder(middle), "jump", [], [target])
    middle.predecessors = [source]
    source.successors[source.successors.index(target)] = middle
    target.predecessors[target.predecessors.index(source)] = middle
    return middle


def split_block(block: Block, position: int) -> Block:
    """Move the operations from `position` on, and the exit, to a new block. The caller joins the two."""
    rest = Block()
    rest.ops, rest.exit, rest.successors = block.ops[position:], block.exit, block.successors
    del block.ops[position:]
    for op in rest.all_ops():
        op.block = rest
    for successor in rest.successors:
        replace_predecessor(successor, block, [rest])
    return rest


def diamond(fork: Block, condition: Value, select: Op) -> Block:
    """End `fork` with a branch to two empty arms, and give the block where they meet."""
    join = Block()
    join.predecessors = [Block(), Block()]
    for arm in join.predecessors:
        arm.predecessors = [fork]
        end_block(Builder(arm, select.location), "jump", [], [join])
    end_block(Builder(fork, select.location), "branch", [condition], list(join.predecessors))
    return join


def reorder(function: Function) -> None:
    """Restore reverse postorder, taking in new blocks and dropping unreachable ones."""
    function.blocks = reverse_postorder(function.blocks[0])
    vars(function).pop("flow", None)
    reachable = set(function.blocks)
    for block in function.blocks:
        for source in [source for source in block.predecessors if source not in reachable]:
            replace_predecessor(block, source, [])


def jump_instead(block: Block, target: Block) -> None:
    """Replace a block's branch with a jump to one of its successors. The function needs `reorder` afterwards."""
    for other in block.successors:
        if other is not target:
            replace_predecessor(other, block, [])
    end_block(Builder(block, block.exit.location), "jump", [], [target])


def drop_lone_phis(function: Function) -> None:
    """Replace the phis of the blocks that have one predecessor left."""
    replaced: dict[Value, Value] = {}
    for block in function.blocks:
        if len(block.predecessors) == 1:
            replaced |= {phi: replaced.get(phi.args[0], phi.args[0]) for phi in block.phis}
            block.phis = []
    substitute(function, replaced)
