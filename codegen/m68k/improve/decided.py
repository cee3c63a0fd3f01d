"""Replace each branch whose outcome is known with a jump.

LLVM has done so with its own. These are left by our passes, as when a function is inlined into itself, or follow from
ranges that only we work out.

    before                           after
    b0: zero = eq m, 0               b0: zero = eq m, 0
        branch zero, b3, b1              branch zero, b3, b1
    b1: again = eq m, 0              b1: jump b2
        branch again, b4, b2
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.edit import drop_lone_phis, jump_instead, reorder
from pasc.codegen.m68k.ssa.ir import COMPARISONS, Block, Constant, Function, as_op
from pasc.codegen.m68k.ssa.ranges import Ranges


@contract(destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.SHAPED_LOOPS])
def fold_decided_branches(function: Function) -> None:
    ranges = Ranges(function)
    outcomes = [(block, _outcome(ranges, block)) for block in function.blocks if block.exit.opcode == "branch"]
    decided = [(block, outcome) for block, outcome in outcomes if outcome is not None]
    for block, outcome in decided:
        jump_instead(block, block.successors[0 if outcome else 1])
    if decided:
        reorder(function)
        drop_lone_phis(function)


def _outcome(ranges: Ranges, block: Block) -> bool | None:
    (condition,) = block.exit.args
    if type(condition) is Constant:
        return bool(condition.value)
    test = as_op(condition, *COMPARISONS)
    return ranges.decide(test, block) if test else None
