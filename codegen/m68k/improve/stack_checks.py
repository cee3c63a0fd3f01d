"""Move the check for stack overflow down to the calls, so that the ways out which call nothing go without it.

A function with variables in its frame keeps the check at entry, since they might be written beyond
the limit meanwhile. In outline:

    before                      after
    check the stack             if p = nil then return
    if p = nil then return      check the stack
    call @walk                  call @walk
"""

from functools import reduce

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import end_block, reorder, split_block
from pasc.codegen.m68k.ssa.ir import COMPARISONS, Block, Function, Op, as_op


def stack_check_failure(entry: Block) -> Block | None:
    """Find where a function's first block goes if the stack is too low, if that is all that it tests."""
    test = as_op(entry.exit.args[0], *COMPARISONS) if entry.exit.opcode == "branch" else None
    if not (test and as_op(test.args[0], "stacksave") and as_op(test.args[1], "load")):
        return None
    failures = [each for each in entry.successors if each.exit.opcode == "unreachable" and not each.phis]
    return failures[0] if len(failures) == 1 else None


def skip_stack_check(entry: Block, failure: Block) -> None:
    failure.predecessors.remove(entry)
    end_block(Builder(entry), "jump", [], [each for each in entry.successors if each is not failure])


@contract(destroys=[Ssa.NO_DEAD_OPERATIONS])
def delay_stack_check(function: Function) -> None:
    entry = function.blocks[0]
    failure = stack_check_failure(entry)
    if not failure or function.slots or any(op.opcode == "alloca" for op in function.all_ops()):
        return
    callers = [
        block
        for block in function.blocks
        if block.exit.opcode != "unreachable" and any(op.opcode == "call" for op in block.ops)
    ]
    if not callers:
        return
    flow = function.flow
    place = reduce(flow.common_dominator, callers)
    while loop := flow.loop_of.get(place):
        place = flow.dominator[loop.header]
    if place is entry or place in entry.successors:
        return

    test, holds_on_failure = entry.exit.args[0], entry.successors[0] is failure
    assert type(test) is Op
    limit = test.args[1]
    assert type(limit) is Op
    skip_stack_check(entry, failure)
    rest, builder = split_block(place, 0), Builder(place, test.location)
    again = builder.compare(test.opcode, builder.emit("stacksave", 32), builder.emit("load", 32, limit.args[0]))
    end_block(builder, "branch", [again], [failure, rest] if holds_on_failure else [rest, failure])
    rest.predecessors = [place]
    failure.predecessors.append(place)
    reorder(function)
