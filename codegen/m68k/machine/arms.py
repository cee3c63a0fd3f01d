"""Save the jumps around short blocks, by moving or copying their instructions.

`speculate_moves` makes an arm's only move before the test, if the other way does not mind.
The empty arm can then be passed by.

    before                          after
    b0: cmp.w d1, d2                b0: move.w #0, d0
        branch.gt b1; jump b2           cmp.w d1, d2
    b1: move.w #0, d0; jump b3          branch.gt b1; jump b2
                                    b1: jump b3

`copy_returns` replaces a jump to a short way out with a copy of it.

    before                            after
    b1: jump b3                       b1: move.l (sp)+, d3; return
    b3: move.l (sp)+, d3; return
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import read_mask
from pasc.codegen.m68k.machine.ir import Block, Function, Memory
from pasc.codegen.m68k.machine.layout import ends_in_branch, ends_in_jump
from pasc.codegen.m68k.machine.liveness import Liveness
from pasc.codegen.m68k.machine.spelling import most_bytes

LEAST_PROBABILITY_TO_SPECULATE = 0.4
LARGEST_COPIED_TAIL = 10  # bytes, without its branches
LEAST_FREQUENCY_FOR_TAIL = 0.3


@contract(
    needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.LOCAL_CODES, Machine.NO_FRAME]
)
def speculate_moves(function: Function) -> None:
    """Make an arm's single move before the test, when both ways have work to do."""
    liveness = Liveness(function)
    for block in function.blocks:
        if not ends_in_branch(block) or len(block.code) < 3 or block.code[-3].opcode not in ("cmp", "btst", "btstm"):
            continue
        test, branch, jump = block.code[-3:]
        ways = ((branch, jump, branch.probability), (jump, branch, 1 - branch.probability))
        for way, other_way, probability in sorted(ways, key=lambda each: -each[2]):
            (arm,), (other,) = way.targets, other_way.targets
            if probability < LEAST_PROBABILITY_TO_SPECULATE or not _is_single_move(arm) or arm.successors == [other]:
                continue
            move = arm.code[0]
            assert type(move.destination) is int
            steps = any(type(operand) is Memory and operand.step for operand in (test.source, test.destination))
            if not steps and not (read_mask(test) | liveness.into[other]) >> move.destination & 1:
                block.code.insert(-3, arm.code.pop(0))
                liveness.into[arm] = liveness.out_of(arm)
                break


def _is_single_move(block: Block) -> bool:
    if len(block.predecessors) > 1 or [instruction.opcode for instruction in block.code] != ["move", "jump"]:
        return False
    move = block.code[0]
    return type(move.destination) is int and type(move.source) is not Memory and most_bytes(move) <= 4


@contract(needs=[Machine.FRAME, Machine.EXPLICIT_JUMPS], establishes=[Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER])
def copy_returns(function: Function) -> None:
    """Replace each jump to a short way out with a copy of it."""
    limit = 2 if function.prefers_size else LARGEST_COPIED_TAIL
    for block in function.blocks:
        if ends_in_jump(block):
            tail = block.successors[0].code
            size = sum(map(most_bytes, tail[:LARGEST_COPIED_TAIL]))
            if (
                tail
                and tail[-1].opcode == "return"
                and size <= (limit if block.frequency >= LEAST_FREQUENCY_FOR_TAIL else 2)
            ):
                block.code[-1:] = [each.copy() for each in tail]
    function.relink()
