"""Recompute a value where it is seldom needed, by undoing an addition to it.

Otherwise the old value and the new are alive together, and need two registers and a copy. `recompute_failed_values`
does so for the index that a failed check reports, and `recompute_last_values` for a variable after its loop.

    before                       after
    b1: next = add i, 1          b1: next = add i, 1
        more = slt next, n           more = slt next, n
        branch more, b1, b2          branch more, b1, b2
    b2: return i                 b2: last = add next, -1; return last
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.edit import block_of_use, find_users
from pasc.codegen.m68k.ssa.induction import induction_of
from pasc.codegen.m68k.ssa.ir import NO_FLAGS, Block, Constant, Function, Op, constant
from pasc.codegen.m68k.ssa.ranges import biased_test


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


@contract(needs=[Ssa.NO_DEAD_OPERATIONS])
def recompute_failed_values(function: Function) -> None:
    checks = [(block, biased) for block in function.blocks if (biased := biased_test(block))]
    users = find_users(function) if checks and not function.prefers_size else {}
    for block, biased in checks:
        failure = next((each for each in block.successors if each.exit.opcode == "unreachable"), None)
        value, bias = biased.args
        others = [(user, position) for user, position in users.get(value, ()) if user is not biased]
        is_only_reported = others and all(user.block is failure and user.opcode != "phi" for user, _ in others)
        if failure and is_only_reported and failure.predecessors == [block] and type(bias) is Constant:
            undone = Op("add", value.bits, [biased, constant(-bias.value, value.bits)], failure, others[0][0].location)
            failure.ops.insert(0, undone)
            biased.flags = NO_FLAGS
            for user, position in others:
                user.args[position] = undone
