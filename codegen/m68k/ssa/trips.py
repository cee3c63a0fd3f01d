"""Counting, before a loop starts, how many of its rounds will pass one of its exits."""

from typing import NamedTuple

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.induction import entry_of, induction_of, is_invariant
from pasc.codegen.m68k.ssa.ir import COMPARISONS, MIRRORED, NEGATED, Block, Constant, Op, Value, as_op, constant
from pasc.codegen.m68k.ssa.ranges import Ranges

DEEPEST_SUM = 5
STRICT = {"sle": "slt", "ule": "ult", "sge": "sgt", "uge": "ugt"}


class Exit(NamedTuple):
    """A branch that every round meets. It stays while a value that moves by 1, 0 or -1 is so related to a limit."""

    block: Block
    staying: Block
    value: Value
    step: int
    predicate: str
    limit: Value


def counted_exit(flow: Flow[Block], loop: Loop[Block], block: Block) -> Exit | None:
    test = as_op(block.exit.args[0], *COMPARISONS) if block.exit.opcode == "branch" else None
    if not test or flow.loop_of[block] is not loop or not flow.dominates(block, loop.latches[0]):
        return None
    stays_if_true = flow.contains(loop, block.successors[0])
    predicate, (value, limit) = test.opcode if stays_if_true else NEGATED[test.opcode], test.args
    if is_invariant(flow, loop, value):
        predicate, value, limit = MIRRORED[predicate], limit, value
    step = _step_of(flow, loop, value)
    if step is None or abs(step) > 1 or value.bits == 1 or not is_invariant(flow, loop, limit):
        return None
    if predicate in STRICT and type(limit) is Constant:
        beyond = constant(limit.value + (1 if predicate[1] == "l" else -1), limit.bits)
        if Builder(Block()).compare(STRICT[predicate], limit, beyond) is constant(1, 1):
            predicate, limit = STRICT[predicate], beyond
    if step and predicate not in (("ne", "ult", "slt") if step > 0 else ("ne", "ult", "ugt", "sgt")):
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


class Trips:
    """Builds counts of rounds in the block before a loop."""

    def __init__(self, ranges: Ranges, loop: Loop[Block]) -> None:
        entry = entry_of(loop)
        assert entry
        self.ranges, self.flow, self.loop = ranges, ranges.function.flow, loop
        self.builder = Builder(entry, loop.latches[0].exit.location)

    def rounds_past(self, exit_: Exit) -> Value:
        """Build the number of rounds that pass an exit."""
        starts_inside, rounds = self.span(exit_)
        if type(starts_inside) is Op and not (exit_.step < 0 and exit_.predicate == "ult"):
            # A `for` has tested this already, and if the two are equal the difference is the answer too.
            not_beyond = self.compare(exit_.predicate.replace("t", "e"), self._in_first_round(exit_.value), exit_.limit)
            starts_inside = not_beyond if not_beyond is constant(1, 1) else starts_inside
        return self.builder.select(starts_inside, rounds, constant(0, rounds.bits))

    def passes_first_round(self, exit_: Exit) -> Value:
        return self.compare(exit_.predicate, self._in_first_round(exit_.value), exit_.limit)

    def span(self, exit_: Exit) -> tuple[Value, Value]:
        """Build whether the first round passes an exit whose value moves and, if it does, how many rounds do."""
        builder, first = self.builder, self._in_first_round(exit_.value)
        starts_inside = constant(1, 1) if exit_.predicate == "ne" else self.passes_first_round(exit_)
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

    def compare(self, predicate: str, left: Value, right: Value) -> Value:
        test = self.builder.compare(predicate, left, right)
        outcome = self.ranges.decide(test, self.builder.block) if type(test) is Op else None
        return test if outcome is None else constant(outcome, 1)
