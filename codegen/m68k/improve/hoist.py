"""Move invariant operations out of loops, inner loops first.

LLVM has hoisted its own. These are the ones that earlier passes made, such as the start of a row.

    before                       after
    b0: jump b1                  b0: row = shl i, 4; jump b1
    b1: row = shl i, 4           b1: k = add row, j
        k = add row, j               branch more, b1, b2
        branch more, b1, b2
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.induction import entry_of, is_invariant
from pasc.codegen.m68k.ssa.ir import COMPARISONS, DIVISIONS, OVERFLOW_TESTS, Function

# A division may trap, and a branch repeats its test in any case.
STAYING = DIVISIONS | COMPARISONS | OVERFLOW_TESTS


@contract(needs=[Ssa.SHAPED_LOOPS])
def hoist_invariants(function: Function) -> None:
    flow = function.flow
    for loop in flow.loops:
        if not (entry := entry_of(loop)):
            continue
        for block in loop.blocks:
            for op in block.ops:
                if op.is_pure and op.opcode not in STAYING and all(is_invariant(flow, loop, arg) for arg in op.args):
                    op.block = entry
                    entry.ops.append(op)
            block.ops = [op for op in block.ops if op.block is block]
