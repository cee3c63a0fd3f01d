"""Keeping a loop's variable in one register, though its old value is wanted after the loop."""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.edit import block_of_use, find_users
from pasc.codegen.m68k.ssa.induction import induction_of
from pasc.codegen.m68k.ssa.ir import Block, Function, Op, constant


@contract(needs=[Ssa.NO_DEAD_OPERATIONS])
def recompute_last_values(function: Function) -> None:
    """After a loop, a variable's value in the last round is got by undoing the step that followed."""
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
