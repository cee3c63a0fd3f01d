"""Bring the rare targets of frequent branches within a byte's reach.

A branch that is not taken costs 8 cycles if it is short and 12 if it is long, and most checks are such branches. So a
jump to the target is put where no code falls through, or else where little does. The branch leads to that.

    before                            after
    b1: branch.cc b9; jump b2         b1: branch.cc b4; jump b2
    b2: ... jump b1                   b2: ... jump b1
        (200 bytes)                   b4: jump b9
    b9: call @pasc_fail                   (200 bytes)
                                      b9: call @pasc_fail
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from itertools import accumulate

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.ir import Block, Function, Instruction
from pasc.codegen.m68k.machine.layout import ends_in_branch, ends_in_jump
from pasc.codegen.m68k.machine.sizes import JUMP_BYTES, bytes_of

REACH = 126
SLACK = 10  # for the jumps that are put between a branch and its own
CYCLES_SAVED = 4
JUMP_CYCLES = 10
LEAST_GAIN = 3  # cycles for each call of the function, to be worth two more bytes
USUAL_SIZE = 800  # bytes; a smaller function is likely to be called more often


@contract(needs=[Machine.FRAME, Machine.EXPLICIT_JUMPS], destroys=[Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER])
def shorten_branches(function: Function) -> None:
    if function.prefers_size:
        return
    pairs = list(function.with_next_blocks())
    ends = list(accumulate(_bytes_in(block, after) for block, after in pairs))
    starts = dict(zip(function.blocks, [0, *ends], strict=False))
    tolls = [JUMP_CYCLES * _frequency_of_edge(block, after) for block, after in pairs]
    relays: dict[int, list[Block]] = defaultdict(list)  # by the position of the block that they follow
    least_gain = LEAST_GAIN * min(ends[-1] / USUAL_SIZE, 1)

    for position, (block, after) in sorted(enumerate(pairs), key=lambda item: -item[1][0].frequency):
        way, gain = _rare_way(block, after)
        if not way or gain < least_gain or abs(starts[way.targets[0]] - ends[position]) <= REACH - SLACK:
            continue
        here = ends[position]
        spots = [
            spot
            for spot in range(bisect_left(ends, here - REACH), bisect_right(ends, here + REACH))
            if abs(ends[spot] - here) + JUMP_BYTES * len(relays[spot]) <= REACH - SLACK and tolls[spot] < gain
        ]
        if spots:
            spot = min(spots, key=lambda spot: (tolls[spot], abs(ends[spot] - here)))
            relays[spot].append(Block(0.0, [Instruction("jump", targets=way.targets)]))
            way.targets, tolls[spot] = (relays[spot][-1],), 0
    function.blocks = [each for spot, block in enumerate(function.blocks) for each in (block, *relays[spot])]


def _bytes_in(block: Block, after: Block | None) -> int:
    """Estimate a block's size once its needless jump is gone. Most branches are short."""
    size = sum(2 if each.opcode in ("branch", "jump") else bytes_of(each) for each in block.code)
    return size - 2 if after in block.successors else size


def _frequency_of_edge(block: Block, after: Block | None) -> float:
    if after not in block.successors or not (ends_in_branch(block) or ends_in_jump(block)):
        return 0
    if ends_in_jump(block):
        return block.frequency
    branch = block.code[-2]
    return block.frequency * (branch.probability if branch.targets == (after,) else 1 - branch.probability)


def _rare_way(block: Block, after: Block | None) -> tuple[Instruction | None, float]:
    """Give the way out of a block that will be its branch, and the cycles that a short one would save."""
    if not ends_in_branch(block) or (len(block.code) > 2 and block.code[-3].counts_down):
        return None, 0
    branch, jump = block.code[-2:]
    way, taken = (branch, branch.probability) if branch.probability < 0.5 else (jump, 1 - branch.probability)
    if way.targets == (after,):
        return None, 0
    return way, block.frequency * (CYCLES_SAVED * (1 - taken) - JUMP_CYCLES * taken)
