"""Part a function's quick ways out from the rest, so that they need no saved register and hence no frame.

A value that lives across a call or through a crowded loop gets a saved register, and so the prologue would have to
come before it. Here the slow part gets virtual registers of its own, which are filled on the way in by copies that
are never merged. `framed_blocks` later finds that the quick part touches no saved register.

    before                            after
    b0: move.w d0, r16                b0: move.w d0, r16
        cmp.w #0, r16                     cmp.w #0, r16
        branch.eq b1; jump b2             branch.eq b1; jump b3
    b1: return                        b1: return
    b2: call @f; move.w r16, d0       b3: handover.w r16, r17; jump b2
                                      b2: call @f; move.w r17, d0
"""

from pasc.codegen.flow import Flow, postorder
from pasc.codegen.m68k.allocate.costs import measure_costs
from pasc.codegen.m68k.allocate.interference import live_into
from pasc.codegen.m68k.allocate.rename import rename_registers
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.framed_blocks import MOST_PROLOGUES
from pasc.codegen.m68k.machine.ir import Block, Function, Instruction
from pasc.codegen.m68k.registers import FIRST_VIRTUAL

MOST_QUICK_INSTRUCTIONS = 80  # as selected; more are unlikely to fit the scratch registers


@contract(needs=[Machine.UNALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER])
def part_quick_exits(function: Function) -> None:
    if function.prefers_size or function.has_frame_pointer:
        return
    slow = _slow_blocks(function)
    quick = [block for block in function.blocks if block not in slow]
    entered = list(dict.fromkeys(target for block in quick for target in block.successors if target in slow))
    size = sum(len(block.code) for block in quick if not block.is_dead_end)
    if not 0 < len(entered) <= MOST_PROLOGUES or size > MOST_QUICK_INSTRUCTIONS:
        return

    costs, live = measure_costs(function), live_into(function, entered)
    registers = range(FIRST_VIRTUAL, function.register_count)
    names = {each: function.new_register() for each in registers if each not in function.homes}
    for kind in (function.pointers, function.constant_bases):
        kind |= {names[each] for each in kind if each in names}
    for block in slow:
        block.code = rename_registers(block.code, names)

    entrances = {}
    for target in entered:
        copies = [
            Instruction("handover", costs[each].size, each, names[each]) for each in live[target] if each in names
        ]
        frequency = sum(min(it.frequency, target.frequency) for it in target.predecessors if it not in slow)
        entrances[target] = Block(frequency, [*copies, Instruction("jump", targets=(target,))])
    for block in quick:
        block.redirect(entrances)
    function.slow_entrances = list(entrances.values())
    function.relink()


def _slow_blocks(function: Function) -> set[Block]:
    """Find the blocks that follow a call or a loop, or that cannot return without one."""
    flow = Flow(function.blocks)
    costly = [
        block
        for block in function.blocks
        if block in flow.loop_of or any(each.opcode == "call" and not each.never_returns for each in block.code)
    ]
    after_costly = set(postorder(costly, lambda block: block.successors))
    returns = [block for block in function.blocks if block.returns and block not in after_costly]
    quick = set(postorder(returns, lambda block: block.predecessors))
    if not quick:
        return set(function.blocks)
    others = [block for block in function.blocks if block not in quick and not block.is_dead_end]
    return set(postorder(others, lambda block: block.successors))
