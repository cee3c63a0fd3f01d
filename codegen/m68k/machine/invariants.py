"""Move the load of a constant out of a loop in which its register serves nothing else.

`hoist_constants` loads them just before the innermost loop, since it cannot know what registers the outer ones will
spare. After allocation that is plain to see.

    before                            after
    b0: jump b1                       b0: move.w #4129, d3; jump b1
    b1: move.w #4129, d3; jump b2     b1: jump b2
    b2: eor.w d3, d0; ...             b2: eor.w d3, d0; ...
"""

from collections import Counter

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import write_mask
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate
from pasc.codegen.m68k.machine.layout import ends_in_jump
from pasc.codegen.m68k.machine.liveness import Liveness
from pasc.codegen.m68k.registers import members


@contract(
    needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER, Machine.NO_FRAME]
)
def hoist_constant_loads(function: Function) -> None:
    flow = Flow(function.blocks)
    if not flow.loops:
        return
    liveness = Liveness(function)
    writes: dict[Loop[Block], Counter[int]] = {loop: Counter() for loop in flow.loops}  # by register, with inner loops
    for loop in flow.loops:
        counts, entry = writes[loop], flow.dominator[loop.header]
        counts.update(
            register for block in loop.blocks for each in block.code for register in members(write_mask(each))
        )
        if ends_in_jump(entry) and entry.successors == [loop.header]:
            for block in loop.blocks:
                if block.frequency > entry.frequency:
                    _hoist_from(block, entry, counts, liveness.into[loop.header])
        if loop.parent:
            writes[loop.parent] += counts


def _hoist_from(block: Block, entry: Block, writes: Counter[int], live: int) -> None:
    """Move each load that is its register's only change in the loop, unless an earlier value is still wanted."""
    for load in list(block.code):
        register = load.destination
        if load.opcode != "move" or type(load.source) is not Immediate or type(register) is not int:
            continue
        if writes[register] == 1 and not live >> register & 1:
            block.code.remove(load)
            entry.code.insert(-1, load)
            writes[register] = 0
