"""Replace a jump to the short test at the end of a loop with a copy of it.

before                         after
b4: subcc.w #1, d3             b4: subcc.w #1, d3
    branch.cs b5; jump b2          branch.cs b5; jump b2
b6: call @f; jump b4           b6: call @f; subcc.w #1, d3
                                   branch.cs b5; jump b2
"""

from pasc.codegen.flow import Flow, reverse_postorder
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.ir import Function
from pasc.codegen.m68k.machine.layout import ends_in_branch, ends_in_jump
from pasc.codegen.m68k.machine.spelling import most_bytes

LARGEST_COPIED_TEST = 10


@contract(
    needs=[Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.LOCAL_CODES],
    destroys=[Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER],
)
def copy_loop_tests(function: Function) -> None:
    """Copy a loop's short final test in place of each jump to it, unless it comes next anyway."""
    if function.prefers_size:
        return
    flow = Flow(reverse_postorder(function.blocks[0]))
    for block, after in function.with_next_blocks():
        loop = flow.loop_of.get(block)
        if not loop or not ends_in_jump(block):
            continue
        (test,) = block.successors
        if test is after or flow.loop_of.get(test) is not loop or not ends_in_branch(test):
            continue
        leaves = any(not flow.contains(loop, each) and not each.is_dead_end for each in test.successors)
        if leaves and sum(map(most_bytes, test.code[:-2][:LARGEST_COPIED_TEST])) <= LARGEST_COPIED_TEST:
            block.code[-1:] = [each.copy() for each in test.code]
