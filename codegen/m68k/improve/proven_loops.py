"""Decide before a loop whether the checks on its counters will pass, and then run it without them.

If the number of rounds is known on entry, so is the round in which such a check would fail. If that comes first, a
copy of the loop runs, with its checks. The copy can only end by failing, so it needs no way out. In outline:

    before                               after
    for i := 1 to n do                   if n - 1 < 100 then
      if i - 1 >= 100 then fail;           for i := 1 to n do a[i] := 0
      a[i] := 0                          else
                                           for ever: if i - 1 >= 100 then fail; a[i] := 0; i := i + 1
"""

from collections.abc import Iterator
from functools import reduce
from typing import NamedTuple

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.select.frequency import Frequencies
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.copying import copy_blocks
from pasc.codegen.m68k.ssa.edit import end_block, insert_ops, jump_instead, reorder, split_edge
from pasc.codegen.m68k.ssa.induction import entry_of, induction_of, is_invariant
from pasc.codegen.m68k.ssa.ir import (
    COMPARISONS,
    DIVISIONS,
    MIRRORED,
    NEGATED,
    POINTER,
    Block,
    Constant,
    Function,
    Op,
    Value,
    as_op,
    constant,
)
from pasc.codegen.m68k.ssa.ranges import Ranges

LARGEST_LOOP = 48  # operations
DEEPEST_SUM = 5
STRICT = {"sle": "slt", "ule": "ult", "sge": "sgt", "uge": "ugt"}


class Exit(NamedTuple):
    """A branch that every round meets. The loop goes on while a value that moves by one is so related to a limit."""

    block: Block
    staying: Block
    value: Value
    step: int
    predicate: str
    limit: Value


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
    conditions = [_Prover(ranges, plan.loop).all_pass(plan) for plan in plans]
    for plan, condition in zip(plans, conditions, strict=True):
        if condition is constant(0, 1):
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
        chain = []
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
    ends = [_counted_exit(flow, loop, block) for block, target in edges if (block, target) not in failing]
    failures = list(dict.fromkeys(target for _, target in failing))
    if (
        len(ends) != 1
        or not ends[0]
        or not all(flow.contains(loop, each) for it in failures for each in it.predecessors)
    ):
        return None
    checks = [check for block, _ in failing if (check := _counted_exit(flow, loop, block))]
    return Plan(loop, ends[0], checks, blocks + failures) if checks else None


def _counted_exit(flow: Flow[Block], loop: Loop[Block], block: Block) -> Exit | None:
    test = as_op(block.exit.args[0], *COMPARISONS) if block.exit.opcode == "branch" else None
    if not test or flow.loop_of[block] is not loop or not flow.dominates(block, loop.latches[0]):
        return None
    stays_if_true = flow.contains(loop, block.successors[0])
    predicate, (value, limit) = test.opcode if stays_if_true else NEGATED[test.opcode], test.args
    if is_invariant(flow, loop, value):
        predicate, value, limit = MIRRORED[predicate], limit, value
    step = _step_of(flow, loop, value)
    if step not in (1, -1) or value.bits == 1 or not is_invariant(flow, loop, limit):
        return None
    if predicate in STRICT and type(limit) is Constant:
        beyond = constant(limit.value + (1 if predicate[1] == "l" else -1), limit.bits)
        if Builder(Block()).compare(STRICT[predicate], limit, beyond) is constant(1, 1):
            predicate, limit = STRICT[predicate], beyond
    if predicate not in (("ne", "ult", "slt") if step > 0 else ("ne", "ult", "ugt", "sgt")):
        return None
    return Exit(block, block.successors[0 if stays_if_true else 1], value, step, predicate, limit)


def _step_of(flow: Flow[Block], loop: Loop[Block], value: Value, depth: int = 0) -> int | None:
    """Give what each round adds to a value that is made of counters and invariants by sums and truncations."""
    if is_invariant(flow, loop, value):
        return 0
    assert type(value) is Op
    if induction := induction_of(flow, value):
        return induction.constant_step if induction.loop is loop else None
    if value.opcode not in ("add", "sub", "trunc") or depth == DEEPEST_SUM:
        return None
    steps = [_step_of(flow, loop, arg, depth + 1) for arg in value.args]
    if steps[0] is None or steps[-1] is None:
        return None
    return {"add": steps[0] + steps[-1], "sub": steps[0] - steps[-1], "trunc": steps[0]}[value.opcode]


class _Prover:
    """Builds, in the block before a loop, the test that its checks will pass."""

    def __init__(self, ranges: Ranges, loop: Loop[Block]) -> None:
        entry = entry_of(loop)
        assert entry
        self.ranges, self.flow, self.loop = ranges, ranges.function.flow, loop
        self.builder = Builder(entry, loop.latches[0].exit.location)

    def all_pass(self, plan: Plan) -> Value:
        rounds = self._rounds_passed(plan.end)
        return reduce(
            self.builder.and_, (each for check in plan.checks for each in self._passes(check, plan.end, rounds))
        )

    def _rounds_passed(self, end: Exit) -> Value:
        starts_inside, rounds = self._span(end)
        return self.builder.select(starts_inside, rounds, constant(0, rounds.bits))

    def _passes(self, check: Exit, end: Exit, rounds: Value) -> Iterator[Value]:
        """Give the conditions on which the loop ends before a check fails. They hold exactly if it does."""
        starts_inside, passed = self._span(check)
        if self.flow.dominates(check.block, end.block):
            yield starts_inside
            predicate = "ult"
        else:  # the last round does not come so far
            predicate, passed = "ule", self.builder.select(starts_inside, passed, constant(0, passed.bits))
        bits = max(rounds.bits, passed.bits)
        yield self._compare(predicate, self.builder.resize(rounds, bits), self.builder.resize(passed, bits))

    def _span(self, exit_: Exit) -> tuple[Value, Value]:
        """Build whether the first round passes an exit and, if it does, how many rounds do."""
        builder, first = self.builder, self._in_first_round(exit_.value)
        starts_inside = (
            constant(1, 1) if exit_.predicate == "ne" else self._compare(exit_.predicate, first, exit_.limit)
        )
        if exit_.step > 0:
            return starts_inside, builder.sub(exit_.limit, first)
        return starts_inside, builder.add(first, 1) if exit_.predicate == "ult" else builder.sub(first, exit_.limit)

    def _in_first_round(self, value: Value) -> Value:
        if is_invariant(self.flow, self.loop, value):
            return value
        assert type(value) is Op
        if induction := induction_of(self.flow, value):
            return induction.start
        arguments = [self._in_first_round(arg) for arg in value.args]
        if value.opcode == "trunc":
            return self.builder.resize(arguments[0], value.bits)
        return self.builder.binary(value.opcode, arguments[0], arguments[1])

    def _compare(self, predicate: str, left: Value, right: Value) -> Value:
        test = self.builder.compare(predicate, left, right)
        outcome = self.ranges.decide(test, self.builder.block) if type(test) is Op else None
        return test if outcome is None else constant(outcome, 1)


def _add_failing_copy(function: Function, plan: Plan, all_pass: Value) -> None:
    entry, header = entry_of(plan.loop), plan.loop.header
    assert entry
    twins = copy_blocks(function, plan.blocks, {})
    end_block(Builder(twins[plan.end.block], plan.end.block.exit.location), "jump", [], [twins[plan.end.staying]])
    end_block(Builder(entry, plan.end.block.exit.location), "branch", [all_pass], [header, twins[header]])
    split_edge(entry, twins[header]).is_doomed = True
