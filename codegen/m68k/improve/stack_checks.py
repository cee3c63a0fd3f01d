"""Check the stack as seldom as will do.

`drop_repeated_stack_checks` removes those that came with inlined routines, where the stack is no deeper than it was
at an earlier check.

`delay_stack_check` moves a function's own check down to the calls, so that the ways out which call nothing go without
it. A function with variables in its frame keeps the check at entry, since they might be written beyond the limit
meanwhile. In outline:

    before                      after
    check the stack             if p = nil then return
    if p = nil then return      check the stack
    call @walk                  call @walk
"""

from functools import reduce
from typing import NamedTuple

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import end_block, jump_instead, reorder, split_block
from pasc.codegen.m68k.ssa.ir import COMPARISONS, Block, Function, Op, Value, as_op


class StackCheck(NamedTuple):
    block: Block
    test: Op
    limit: Value  # its address
    failure: Block

    def skip(self) -> None:
        jump_instead(self.block, next(each for each in self.block.successors if each is not self.failure))


def _check_in(block: Block) -> StackCheck | None:
    """Find the check of the stack with which a block ends, if that is all that it tests."""
    test = as_op(block.exit.args[0], *COMPARISONS) if block.exit.opcode == "branch" else None
    if not (test and as_op(test.args[0], "stacksave") and (limit := as_op(test.args[1], "load"))):
        return None
    failures = [each for each in block.successors if each.exit.opcode == "unreachable" and not each.phis]
    return StackCheck(block, test, limit.args[0], failures[0]) if len(failures) == 1 else None


def _has_fixed_frame(function: Function) -> bool:
    return not any(op.opcode == "alloca" for block in function.blocks for op in block.ops)


@contract(destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.SHAPED_LOOPS])
def drop_repeated_stack_checks(function: Function) -> None:
    checks = list(filter(None, map(_check_in, function.blocks)))
    if len(checks) < 2 or not _has_fixed_frame(function):
        return
    flow, is_checked = function.flow, {function.blocks[0]: False}
    checking = {check.block for check in checks}
    for block in function.blocks[1:]:
        is_checked[block] = flow.dominator[block] in checking or is_checked[flow.dominator[block]]
    for check in checks:
        if is_checked[check.block]:
            check.skip()
    reorder(function)


@contract(destroys=[Ssa.NO_DEAD_OPERATIONS])
def delay_stack_check(function: Function) -> None:
    entry = function.blocks[0]
    check = _check_in(entry)
    if not check or function.slots or not _has_fixed_frame(function):
        return
    callers = [
        block
        for block in function.blocks
        if block.exit.opcode != "unreachable" and any(op.opcode == "call" for op in block.ops)
    ]
    if not callers:
        check.skip()
        reorder(function)
        return
    flow = function.flow
    place = reduce(flow.common_dominator, callers)
    while loop := flow.loop_of.get(place):
        place = flow.dominator[loop.header]
    if place is entry or place in entry.successors:
        return

    holds_on_failure = entry.successors[0] is check.failure
    check.skip()
    rest, builder = split_block(place, 0), Builder(place, check.test.location)
    again = builder.compare(check.test.opcode, builder.emit("stacksave", 32), builder.emit("load", 32, check.limit))
    end_block(builder, "branch", [again], [check.failure, rest] if holds_on_failure else [rest, check.failure])
    rest.predecessors = [place]
    check.failure.predecessors.append(place)
    reorder(function)
