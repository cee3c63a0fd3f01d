"""Decide before a loop whether the checks on its counters will pass, and then run it without them.

If the number of rounds is known on entry, so is the round in which such a check would fail. If that comes first, a
copy of the loop runs, with its checks. The copy can only end by failing, so it needs no way out. In outline:

    before                               after
    for i := 1 to n do                   if n - 1 < 100 then
      if i - 1 >= 100 then fail;           for i := 1 to n do a[i] := 0
      a[i] := 0                          else
                                           for ever: if i - 1 >= 100 then fail; a[i] := 0; i := i + 1
"""

from functools import reduce
from typing import NamedTuple

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.select.frequency import Frequencies
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.copying import copy_blocks
from pasc.codegen.m68k.ssa.edit import end_block, insert_ops, jump_instead, reorder, split_edge
from pasc.codegen.m68k.ssa.induction import entry_of
from pasc.codegen.m68k.ssa.ir import (
    DIVISIONS,
    POINTER,
    Block,
    Constant,
    Function,
    Value,
    constant,
)
from pasc.codegen.m68k.ssa.ranges import Ranges
from pasc.codegen.m68k.ssa.trips import Exit, Trips, counted_exit

LARGEST_LOOP = 48  # operations


class Plan(NamedTuple):
    loop: Loop[Block]
    end: Exit
    checks: list[Exit]
    blocks: list[Block]  # with those that report its failures


@contract(
    needs=[Ssa.SHAPED_LOOPS, Ssa.NO_WIDE_VALUES],
    destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.SHAPED_LOOPS, Ssa.NO_SELECTS, Ssa.JUMPS_TO_PHIS],
)
def prove_loop_checks(function: Function) -> None:
    if function.prefers_size:
        return
    flow, ranges = function.flow, Ranges(function)
    busy = Frequencies(function).busy_loops if flow.loops else set()
    plans = [plan for loop in flow.loops if loop in busy and (plan := _plan(flow, loop))]
    around_plans = {plan.loop.parent for plan in plans}
    plans = [plan for plan in plans if plan.loop not in around_plans]
    conditions = [_all_pass(ranges, plan) for plan in plans]
    for plan, condition in zip(plans, conditions, strict=True):
        if condition is constant(0, 1):
            plan.end.block.most_repeats = None
            continue
        if condition is not constant(1, 1):
            _add_failing_copy(function, plan, condition)
        for check in plan.checks:
            jump_instead(check.block, check.staying)
        if plan.end.block is not plan.loop.latches[0]:
            _test_last(plan.end.block, plan.loop.header)
    if plans:
        reorder(function)


def _test_last(end: Block, header: Block) -> None:
    """Move above a loop's test the steps that followed it, if no check is left among them. It can then be counted."""
    for way in end.successors:
        chain: list[Block] = []
        while way is not header and way.predecessors == [(chain or [end])[-1]] and way.exit.opcode == "jump":
            chain.append(way)
            (way,) = way.successors
        ops = [op for block in chain for op in (*block.phis, *block.ops)]
        if way is header and chain and all(op.is_pure and op.opcode not in DIVISIONS for op in ops):
            for op in ops:
                op.flags &= POINTER  # it now also runs in the last round, of which nothing was promised
            insert_ops(end, len(end.ops), ops)
            end.successors[end.successors.index(chain[0])] = header
            header.predecessors[header.predecessors.index(chain[-1])] = end
            return


def _plan(flow: Flow[Block], loop: Loop[Block]) -> Plan | None:
    """Find the one way out of a short loop and the checks that can go, if all of these can be counted."""
    blocks = loop.blocks if loop.is_innermost else [block for block in flow.position if flow.contains(loop, block)]
    ops = [op for block in blocks for op in block.ops]
    if not entry_of(loop) or len(ops) > LARGEST_LOOP or any(op.opcode == "call" for op in ops):
        return None
    edges = [(block, target) for block in blocks for target in block.successors if not flow.contains(loop, target)]
    failing = [(block, target) for block, target in edges if target.exit.opcode == "unreachable"]
    ends = [counted_exit(flow, loop, block) for block, target in edges if (block, target) not in failing]
    failures = list(dict.fromkeys(target for _, target in failing))
    shares_failures = not all(flow.contains(loop, each) for failure in failures for each in failure.predecessors)
    if len(ends) != 1 or not (ends[0] and ends[0].step) or shares_failures:
        return None
    checks = [check for block, _ in failing if (check := counted_exit(flow, loop, block))]
    return Plan(loop, ends[0], checks, blocks + failures) if checks else None


def _all_pass(ranges: Ranges, plan: Plan) -> Value:
    """Build, before the loop, the test that it ends before any of the checks fails. It holds exactly if that is so."""
    trips = Trips(ranges, plan.loop)
    builder, rounds = trips.builder, trips.rounds_past(plan.end)
    conditions, most = [], (1 << rounds.bits) - 1
    for check in plan.checks:
        comes_first = ranges.function.flow.dominates(check.block, plan.end.block)
        if not check.step:
            is_never_met = constant(0, 1) if comes_first else trips.compare("eq", rounds, constant(0, rounds.bits))
            conditions.append(builder.or_(trips.passes_first_round(check), is_never_met))
            continue
        if comes_first:
            starts_inside, passed = trips.span(check)
            conditions.append(starts_inside)
            predicate = "ult"
        else:  # the last round does not come so far
            predicate, passed = "ule", trips.rounds_past(check)
        bits = max(rounds.bits, passed.bits)
        conditions.append(trips.compare(predicate, builder.resize(rounds, bits), builder.resize(passed, bits)))
        if check.predicate == "ult" and type(check.limit) is Constant:
            most = min(most, check.limit.value)
        most = min(most, ranges.of(passed).as_unsigned(passed.bits).high)
    plan.end.block.most_repeats = most
    return reduce(builder.and_, conditions)


def _add_failing_copy(function: Function, plan: Plan, all_pass: Value) -> None:
    entry, header = entry_of(plan.loop), plan.loop.header
    assert entry
    twins = copy_blocks(function, plan.blocks, {})
    end_block(Builder(twins[plan.end.block], plan.end.block.exit.location), "jump", [], [twins[plan.end.staying]])
    end_block(Builder(entry, plan.end.block.exit.location), "branch", [all_pass], [header, twins[header]])
    split_edge(entry, twins[header]).is_doomed = True
