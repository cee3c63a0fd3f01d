"""Guesses at how often each block runs for one call of its function."""

from collections import Counter
from functools import cached_property

from pasc.codegen.flow import Loop
from pasc.codegen.m68k.ssa.ir import Block, Function, as_op, callee_of

ROUNDS_PER_LOOP = 8
ROUNDS_PER_SEARCH = 4  # a loop with more than one way out seldom runs to its end
ROUNDS_WITH_OUTPUT = 2  # its time goes to the library, so its own code counts for little
DEEPEST_LOOP_COUNTED = 8
FAILURE_ODDS = 0.001
LOOP_ODDS = 2  # most loops have at least one round
RARE_SHARE = 0.4
EQUALITY_ODDS = 0.7


class Frequencies:
    def __init__(self, function: Function) -> None:
        self.flow = function.flow
        self.failing: set[Block] = set()
        for block in reversed(function.blocks):
            leads_to_failure = block.exit.opcode == "jump" and block.successors[0] in self.failing
            hangs = block.successors == [block] and not block.ops
            if block.exit.opcode == "unreachable" or block.is_doomed or hangs or leads_to_failure:
                self.failing.add(block)
        self.of = dict.fromkeys(function.blocks, 0.0)
        self._propagate(function.blocks)

    def probabilities(self, block: Block) -> list[float]:
        """Guess how likely the block is to go on to each successor."""
        odds = [self._odds(block, target) for target in block.successors]
        if block.exit.opcode == "branch" and (equality := as_op(block.exit.args[0], "eq", "ne")):
            odds[0 if equality.opcode == "eq" else 1] *= EQUALITY_ODDS
        total = sum(odds)
        return [each / total for each in odds]

    @cached_property
    def busy_loops(self) -> set[Loop[Block]]:
        """The loops in which most rounds enter no inner loop, so that their own code is what counts."""
        busy = set(self.flow.loops)
        for loop in self.flow.loops:
            entered = self.of[self.flow.dominator[loop.header]]
            if loop.parent and (not loop.is_innermost or entered > RARE_SHARE * self.of[loop.parent.header]):
                busy.discard(loop.parent)
        return busy

    def _odds(self, source: Block, target: Block) -> float:
        if target in self.failing:
            return FAILURE_ODDS
        if self._left(source, target):
            return 1 / (ROUNDS_PER_LOOP - 1)
        return LOOP_ODDS if self._starts_loop(target) else 1

    def _starts_loop(self, block: Block) -> bool:
        loop = self.flow.loop_of.get(block.successors[0]) if block.exit.opcode == "jump" else None
        return loop is not None and loop.header is block.successors[0] and not self.flow.contains(loop, block)

    def _left(self, source: Block, target: Block) -> Loop[Block] | None:
        """Find the outermost loop that an edge leaves."""
        left, loop = None, self.flow.loop_of.get(source)
        while loop and not self.flow.contains(loop, target):
            left, loop = loop, loop.parent
        return left

    def _propagate(self, blocks: list[Block]) -> None:
        """Pass frequencies forwards along the edges. What enters a loop is shared among its exits."""
        exits = Counter(
            self._left(block, target) for block in blocks for target in block.successors if target not in self.failing
        )
        entries: dict[Loop[Block], float] = {}
        self.of[blocks[0]] = 1.0
        for block in blocks:
            loop = self.flow.loop_of.get(block)
            if loop and loop.header is block:
                entries[loop] = self.of[block]
                if loop.depth <= DEEPEST_LOOP_COUNTED:
                    self.of[block] *= _rounds(loop, exits[loop])
            for target, probability in zip(block.successors, self.probabilities(block), strict=True):
                if self.flow.position[target] > self.flow.position[block]:
                    left = None if target in self.failing else self._left(block, target)
                    self.of[target] += entries[left] / exits[left] if left else self.of[block] * probability


def _rounds(loop: Loop[Block], exits: int) -> int:
    callees = (callee_of(op) for op in loop.header.ops)
    if loop.is_innermost and any(callee and callee.name.startswith("pasc_write") for callee in callees):
        return ROUNDS_WITH_OUTPUT
    return ROUNDS_PER_SEARCH if exits > 1 else ROUNDS_PER_LOOP
