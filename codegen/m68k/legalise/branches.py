"""Turn a branch on `a and b`, `a or b` or `a xor b` into a branch on each in turn.

Each comparison then goes from the condition codes to its branch, and is never made into a byte.

    before                    after
    b0: c = and a, b          b0: branch a, b3, b2
        branch c, b1, b2      b3: branch b, b1, b2
"""

from collections import Counter

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import count_uses, end_block, reorder, replace_predecessor, split_edge
from pasc.codegen.m68k.ssa.ir import COMPARISONS, Block, Function, Value, as_op


@contract(needs=[Ssa.NO_DEAD_OPERATIONS], destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.SHAPED_LOOPS, Ssa.JUMPS_TO_PHIS])
def split_conditions(function: Function) -> None:
    pending = [block for block in function.blocks if block.exit.opcode == "branch"]
    pending = [block for block in pending if as_op(block.exit.args[0], "and", "or", "xor")]
    if not pending:
        return
    uses = count_uses(function)
    while pending:
        block = pending.pop()
        _split_difference(block, uses)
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


def _split_difference(block: Block, uses: Counter[Value]) -> None:
    """Branch on the first of two comparisons that must differ, and then on the second in either arm."""
    logic = as_op(block.exit.args[0], "xor")
    if not logic or uses[logic] > 1 or not all(as_op(arg, *COMPARISONS) for arg in logic.args):
        return
    arms, targets = [Block(), Block()], block.successors
    for arm, ways in zip(arms, (targets[::-1], targets), strict=True):
        arm.predecessors = [block]
        end_block(Builder(arm, block.exit.location), "branch", [logic.args[1]], list(ways))
    for target in targets:
        replace_predecessor(target, block, arms)
    block.exit.args, block.successors = [logic.args[0]], arms
