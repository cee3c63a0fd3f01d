"""Recompute after a loop the value that a variable had in the last round, by undoing its step.

Otherwise the old value and the new are alive together, and need two registers and a copy on each round.

    before                       after
    b1: next = add i, 1          b1: next = add i, 1
        more = slt next, n           more = slt next, n
        branch more, b1, b2          branch more, b1, b2
    b2: return i                 b2: last = add next, -1; return last
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.edit import block_of_use, find_users
from pasc.codegen.m68k.ssa.induction import induction_of
from pasc.codegen.m68k.ssa.ir import Block, Function, Op, constant


@contract(needs=[Ssa.NO_DEAD_OPERATIONS])
def recompute_last_values(function: Function) -> None:
    flow = function.flow
    users = find_users(function) if flow.loops else {}
    for loop in flow.loops:
        for phi in loop.header.phis:
            induction = induction_of(flow, phi)
            if not (induction and induction.constant_step and len(users[induction.next]) > 1):
                continue
            undone: dict[Block, Op] = {}
            for user, position in users[phi]:
                block = block_of_use(user, position)
                if not flow.contains(loop, block) and flow.dominates(induction.next.block, block):
                    while not flow.contains(loop, flow.dominator[block]):
                        block = flow.dominator[block]
                    if block not in undone:
                        arguments = [induction.next, constant(-induction.constant_step, phi.bits)]
                        undone[block] = Op("add", phi.bits, arguments, block, user.location)
                        block.ops.insert(0, undone[block])
                    user.args[position] = undone[block]
            induction.next.flags &= {"pointer"}
