"""Remove the operations whose results no effect and no exit depends on.

Marking starts from the effects and exits, so a variable that only feeds itself round a loop goes
too. Other passes leave what they replace to this one, and so do the examples that they give.

    before                after
    wide:32 = sext x      store @a, x
    store @a, x
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.ir import Function, Op


@contract(establishes=[Ssa.NO_DEAD_OPERATIONS])
def remove_dead_operations(function: Function) -> None:
    pending = [op for block in function.blocks for op in block.ops if op.has_effect]
    pending += [block.exit for block in function.blocks]
    live = set(pending)
    while pending:
        for arg in pending.pop().args:
            if type(arg) is Op and arg not in live:
                live.add(arg)
                pending.append(arg)
    for block in function.blocks:
        block.phis = [phi for phi in block.phis if phi in live]
        block.ops = [op for op in block.ops if op in live]
