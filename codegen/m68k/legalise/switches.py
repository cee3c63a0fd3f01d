"""Turn each switch into a search over its cases, with a jump table or a bit test wherever they are dense.

Neighbouring cases with one target form a run. The search halves the runs until they are few or
dense, and leaves out each test that the selector's range answers.

    before                                               after
    b0: switch x, 1: b1, 2: b2, ... 6: b6, else: b7      b0: within = ule x, 6
                                                             branch within, b8, b7
                                                         b8: table x, b7, b1, b2, ... b6
"""

from typing import NamedTuple

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import end_block, reorder, replace_predecessor
from pasc.codegen.m68k.ssa.ir import Block, Function, Value, constant
from pasc.codegen.m68k.ssa.ranges import Range, Ranges

FEWEST_RUNS_FOR_TABLE = 5
FEWEST_RUNS_FOR_BIT_TEST = 3
TABLE_ENTRIES_PER_RUN = 8
TABLE_ENTRIES_PER_RUN_FOR_SIZE = 3
LARGEST_TABLE = 0x2000
LONGEST_CHAIN = 3


class Run(NamedTuple):
    """Consecutive values, as unsigned numbers, that lead to the same block."""

    low: int
    high: int
    target: Block


@contract(establishes=[Ssa.NO_SWITCHES], destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.SHAPED_LOOPS, Ssa.JUMPS_TO_PHIS])
def lower_switches(function: Function) -> None:
    ranges = Ranges(function)
    switches = [
        _Switch(block, ranges.at(block.exit.args[0], block), function.prefers_size)
        for block in function.blocks
        if block.exit.opcode == "switch"
    ]
    for switch in switches:
        switch.lower()
    if switches:
        reorder(function)


class _Switch:
    def __init__(self, block: Block, possible: Range, prefers_size: bool) -> None:
        self.block = block
        self.location = block.exit.location
        (selector,) = block.exit.args
        self.selector = Builder(block, self.location).resize(selector, max(selector.bits, 8))
        self.possible = possible.as_unsigned(selector.bits)
        self.entries_per_run = TABLE_ENTRIES_PER_RUN_FOR_SIZE if prefers_size else TABLE_ENTRIES_PER_RUN
        self.default = block.successors[0]
        self.is_exhaustive = self.default.exit.opcode == "unreachable" and not self.default.ops
        self.sources: dict[Block, list[Block]] = {target: [] for target in block.successors}

    def lower(self) -> None:
        runs: list[Run] = []
        for value, position in sorted(self.block.exit.detail.items()):
            target = self.block.successors[position]
            if runs and runs[-1].target is target and runs[-1].high == value - 1:
                runs[-1] = runs[-1]._replace(high=value)
            elif self.possible.low <= value <= self.possible.high:
                runs.append(Run(value, value, target))
        self._end(Builder(self.block, self.location), "jump", [], [self._search(runs, self.possible)])
        for target, sources in self.sources.items():
            replace_predecessor(target, self.block, sources)

    def _end(
        self, builder: Builder, opcode: str, args: list[Value], targets: list[Block], detail: object = None
    ) -> Block:
        if len(set(targets)) == 1:
            opcode, args, targets = "jump", [], targets[:1]
        end_block(builder, opcode, args, targets, detail)
        for target in targets:
            self.sources.get(target, target.predecessors).append(builder.block)
        return builder.block

    def _search(self, runs: list[Run], possible: Range) -> Block:
        """Build a block that decides among `runs`, given that the selector lies in `possible`."""
        if not runs:
            return self.default
        span = Range(runs[0].low, runs[-1].high)
        if self.is_exhaustive:
            possible = span
        size = span.high - span.low + 1
        targets = {run.target for run in runs}
        if len(runs) >= FEWEST_RUNS_FOR_BIT_TEST and len(targets) == 1 and size <= 32:
            return self._bit_test(runs, span, possible)
        if len(runs) >= FEWEST_RUNS_FOR_TABLE and size <= min(self.entries_per_run * len(runs), LARGEST_TABLE):
            return self._table(runs, span, possible)
        if len(runs) <= LONGEST_CHAIN:
            first = runs[0]
            rest = Range(first.high + 1, possible.high) if first.low <= possible.low else possible
            return self._if_within(Range(first.low, first.high), possible, first.target, self._search(runs[1:], rest))
        middle = len(runs) // 2
        pivot = runs[middle].low
        below = self._search(runs[:middle], Range(possible.low, pivot - 1))
        above = self._search(runs[middle:], Range(pivot, possible.high))
        return self._if_within(Range(possible.low, pivot - 1), possible, below, above)

    def _if_within(self, span: Range, possible: Range, inside: Block, outside: Block) -> Block:
        if span.low <= possible.low and span.high >= possible.high:
            return inside
        builder = Builder(Block(), self.location)
        if span.low == span.high:
            condition = builder.compare("eq", self.selector, span.low)
        elif span.low <= possible.low:
            condition = builder.compare("ule", self.selector, span.high)
        elif span.high >= possible.high:
            condition = builder.compare("uge", self.selector, span.low)
        else:
            condition = builder.compare("ule", builder.sub(self.selector, span.low), span.high - span.low)
        return self._end(builder, "branch", [condition], [inside, outside])

    def _bit_test(self, runs: list[Run], span: Range, possible: Range) -> Block:
        if span.high < 32:
            span = Range(0, min(possible.high, 31))
        members = sum(1 << (value - span.low) for run in runs for value in range(run.low, run.high + 1))
        builder = Builder(Block(), self.location)
        bit = builder.resize(builder.sub(self.selector, span.low), 32)
        is_member = builder.compare("ne", builder.and_(builder.lshr(constant(members, 32), bit), 1), 0)
        test = self._end(builder, "branch", [is_member], [runs[0].target, self.default])
        return self._if_within(span, possible, test, self.default)

    def _table(self, runs: list[Run], span: Range, possible: Range) -> Block:
        if span.low <= 2:  # a few idle entries cost less than a subtraction
            span = Range(0, span.high)
        entries = [self.default] * (span.high - span.low + 1)
        for run in runs:
            entries[run.low - span.low : run.high - span.low + 1] = [run.target] * (run.high - run.low + 1)
        positions = {target: position for position, target in enumerate(dict.fromkeys(entries))}
        builder = Builder(Block(), self.location)
        index = builder.resize(builder.sub(self.selector, span.low), 16, "sext" if len(entries) <= 128 else "zext")
        table = self._end(builder, "table", [index], list(positions), [positions[target] for target in entries])
        return self._if_within(span, possible, table, self.default)
