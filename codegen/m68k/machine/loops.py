"""Spend a few bytes to save the branches of loops.

`unroll_counted_loops` runs several copies of a short body per count, if they divide a constant count.

    before                           after
    b0: move.w #99, d1; jump b1      b0: move.w #24, d1; jump b1
    b1: add.w (a0)+, d0              b1: add.w (a0)+, d0, four times over
        subcc.w #1, d1                   subcc.w #1, d1
        branch.cs b2; jump b1            branch.cs b2; jump b1

`copy_loop_tests` replaces a jump to the short test at the end of a loop with a copy of it.

    before                         after
    b4: subcc.w #1, d3             b4: subcc.w #1, d3
        branch.cs b5; jump b2          branch.cs b5; jump b2
    b6: call @f; jump b4           b6: call @f; subcc.w #1, d3
                                       branch.cs b5; jump b2
"""

from pasc.codegen.flow import Flow, reverse_postorder
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import touch_mask, write_mask
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction
from pasc.codegen.m68k.machine.layout import ends_in_branch, ends_in_jump
from pasc.codegen.m68k.machine.spelling import most_bytes

LARGEST_UNROLLED_BODY = 40  # bytes, as `most_bytes` counts them
MOST_COPIES = 4
FEWEST_ROUNDS = 100  # for each call of the function
LARGEST_COPIED_TEST = 10


@contract(needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS])
def unroll_counted_loops(function: Function) -> None:
    """Unroll each short loop of one block whose count is a constant."""
    if function.prefers_size:
        return
    for block in function.blocks:
        if len(block.predecessors) != 2 or block not in block.predecessors or len(block.code) < 4:
            continue
        *body, step, branch, _ = block.code
        entry = next(source for source in block.predecessors if source is not block)
        if not _counts_down(block, step, branch) or entry.successors != [block]:
            continue
        if any(each.opcode in ("call", "repeat") or _touches(each, step) for each in body):
            continue
        start = next((each for each in reversed(entry.code) if _touches(each, step)), None)
        if not (start and start.opcode == "move" and type(start.source) is Immediate and start.size == 2):
            continue
        rounds = start.source.value % 0x10000 + 1
        if start.destination != step.destination or rounds * entry.frequency < FEWEST_ROUNDS:
            continue
        room = min(LARGEST_UNROLLED_BODY // sum(map(most_bytes, body)), MOST_COPIES)
        copies = next((count for count in range(room, 1, -1) if rounds % count == 0), 1)
        start.source = Immediate(rounds // copies - 1)
        block.code[:0] = [each.copy() for each in body * (copies - 1)]


def _counts_down(block: Block, step: Instruction, branch: Instruction) -> bool:
    is_count = step.counts_down and type(step.destination) is int
    return is_count and branch.condition == ("cc" if branch.targets == (block,) else "cs")


def _touches(instruction: Instruction, step: Instruction) -> bool:
    return bool(touch_mask(instruction) & write_mask(step))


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
