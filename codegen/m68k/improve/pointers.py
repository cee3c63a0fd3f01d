"""Give an address that moves by the same amount on each round a pointer of its own.

This is strength reduction. Accesses whose addresses differ only by constants form a stream and
share a pointer. Address registers are few, so only the streams that gain the most cycles get one.
For `a[i]` in an array of words, where i counts up from 0:

    before                 after
    b1: k = mul i, 2       b1: p = phi b0: @a, b1: next
        p = add @a, k          x = load p
        x = load p             next = add p, 2
"""

from dataclasses import dataclass, field, replace
from functools import cached_property

from pasc.codegen.flow import Loop
from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.improve.linear import (
    LARGEST_WRAPPING,
    WORD_REACH,
    LinearAddress,
    Linearizer,
    Term,
    build_address,
    build_sum,
    is_in_bounds,
    is_word_sum_safe,
)
from pasc.codegen.m68k.legalise.multiplication import plan_for
from pasc.codegen.m68k.select.frequency import Frequencies
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import insert_ops
from pasc.codegen.m68k.ssa.induction import Induction, add_header_phi, entry_of, induction_of, is_invariant, set_next
from pasc.codegen.m68k.ssa.ir import Address, Block, Function, Op, Value, accessed_bits, as_op, signed
from pasc.codegen.m68k.ssa.ranges import Ranges, facts_on_edge

INDEXING_CYCLES = 6
STEP_CYCLES = 8
MULTIPLY_CYCLES = 50
# Of the five address registers, calls change two, and inner loops have first claim.
MOST_POINTERS = 4
MOST_POINTERS_ACROSS_CALLS = 2
LEAST_GAIN_IN_OUTER_LOOP = 24


@dataclass
class Stream:
    """The accesses in a loop whose addresses differ only by constants."""

    linear: LinearAddress
    inductions: dict[Term, Induction]
    accesses: list[tuple[Op, int]] = field(default_factory=list)  # each with its constant

    @property
    def key(self) -> object:
        return self.linear.root, frozenset(self.linear.terms.items()), self.linear.is_wrapping

    @property
    def constant_step(self) -> int | None:
        total = 0
        for term, induction in self.inductions.items():
            if induction.constant_step is None:
                return None
            total += self.linear.terms[term] * induction.constant_step
        return signed(total, 16 if self.linear.is_wrapping else 32)


@contract(
    needs=[Ssa.SHAPED_LOOPS, Ssa.LEGAL_ACCESSES], destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.NO_GENERAL_MULTIPLICATION]
)
def step_pointers(function: Function) -> None:
    ranges = Ranges(function)
    busy = Frequencies(function).busy_loops if function.flow.loops else set()
    for loop in function.flow.loops:
        if entry := entry_of(loop):
            _Reducer(function, ranges, loop, entry).run(1 if loop in busy else LEAST_GAIN_IN_OUTER_LOOP)


def _size(access: Op) -> int:
    return accessed_bits(access) // 8


def _stays_within_word(stream: Stream, rounds: int) -> bool:
    """Whether a wrapping stream moves so little that, if it meets its variable in any round, it never wraps."""
    root, step = stream.linear.root, stream.constant_step
    if not (stream.linear.is_wrapping and step and type(root) is Address):
        return False
    return root.storage.size + 2 * abs(stream.linear.offset) + rounds * abs(step) <= LARGEST_WRAPPING


class _Reducer:
    def __init__(self, function: Function, ranges: Ranges, loop: Loop[Block], entry: Block) -> None:
        self.function, self.flow, self.ranges = function, function.flow, ranges
        self.loop, self.entry = loop, entry
        self.linearizer = Linearizer(ranges, lambda op: op.bits == 32 or self.flow.contains(loop, op.block))

    def run(self, least_gain: int) -> None:
        ops = [op for block in self.loop.blocks for op in block.ops]
        streams: dict[object, Stream] = {}
        accesses = [op for op in ops if op.opcode in ("load", "store")]
        found = {op: self._stream_of(op, may_wrap=True) for op in accesses}
        anchored = {stream.key for op, stream in found.items() if stream and self._is_anchor(op)}
        rounds = self._most_rounds([stream for op, stream in found.items() if stream and self._is_within(op)])
        anchored |= {stream.key for stream in found.values() if stream and _stays_within_word(stream, rounds)}
        for op in sorted(accesses, key=self._runs_every_round, reverse=True):
            stream = found[op]
            if stream and stream.linear.is_wrapping and stream.key not in anchored:
                stream = self._stream_of(op, may_wrap=False)
            if stream:
                streams.setdefault(stream.key, stream).accesses.append((op, stream.linear.offset))
        is_crowded = not self.loop.is_innermost or any(op.opcode == "call" for op in ops)
        best = sorted(streams.values(), key=self._gain, reverse=True)
        for stream in best[: MOST_POINTERS_ACROSS_CALLS if is_crowded else MOST_POINTERS]:
            if self._gain(stream) >= least_gain:
                self._reduce(stream)

    def _runs_every_round(self, op: Op) -> bool:
        return self.flow.dominates(op.block, self.loop.latches[0])

    def _is_anchor(self, access: Op) -> bool:
        """Whether it keeps a wrapping index within its variable on every round, for itself and those that join it.

        A read that strayed in one round would leave the pointer 64K out in the others.
        """
        return self._is_within(access) or (access in self._searched and self._runs_every_round(access))

    def _is_within(self, access: Op) -> bool:
        return (access.opcode == "store" or is_in_bounds(access.args[0])) and self._runs_every_round(access)

    def _most_rounds(self, within: list[Stream]) -> int:
        """Bound the loop's rounds by the ranges of its counters, and by the variables that some streams stay within."""
        bounds = [WORD_REACH]
        for stream in within:
            root = stream.linear.root
            if stream.constant_step and type(root) is Address and root.storage not in self.function.unbounded:
                bounds.append((root.storage.size or WORD_REACH) // abs(stream.constant_step) + 1)
        for induction in (induction_of(self.flow, phi) for phi in self.loop.header.phis):
            if induction and induction.constant_step and self.ranges.never_wraps(induction):
                span = self.ranges.of(induction.phi)
                bounds.append((span.high - span.low) // abs(induction.constant_step) + 1)
        return min(bounds)

    @cached_property
    def _searched(self) -> set[Value]:
        """Collect the values that must pass a test for the loop to go on.

        If one is read astray, either that round is the last, or chance decides what the program does in any case.
        """
        tested = []
        for block in self.loop.blocks:
            staying = [each for each in block.successors if self.flow.contains(self.loop, each)]
            if len(staying) == 1 and self._runs_every_round(block.exit):
                tested += [fact.value for fact in facts_on_edge(block, staying[0])]
        return {extension.args[0] if (extension := as_op(value, "sext", "zext")) else value for value in tested}

    def _stream_of(self, access: Op, may_wrap: bool) -> Stream | None:
        linear = self.linearizer.linear_address(access.args[0], access.block, may_wrap)
        if linear.is_wrapping and not is_word_sum_safe(linear):
            linear = self.linearizer.linear_address(access.args[0], access.block, may_wrap=False)
        inductions = {}
        for term in linear.terms:
            if not is_invariant(self.flow, self.loop, term.value):
                induction = induction_of(self.flow, term.value)
                if not (induction and induction.loop is self.loop):
                    return None
                inductions[term] = induction
        if not (inductions and is_invariant(self.flow, self.loop, linear.root)):
            return None
        if linear.is_exact and all(self._is_steady(term, induction) for term, induction in inductions.items()):
            return Stream(replace(linear, is_wrapping=False), inductions)
        if linear.is_wrapping and all(term.value.bits > 8 for term in inductions):
            return Stream(linear, inductions)
        return None

    def _is_steady(self, term: Term, induction: Induction) -> bool:
        """Whether the extended value advances by the extended step."""
        return term.value.bits == 32 or (term.extension == "sext" and self.ranges.never_wraps(induction))

    def _gain(self, stream: Stream) -> float:
        """Estimate the cycles per round that a pointer for the stream would save."""
        scales = [abs(stream.linear.terms[term]) for term in stream.inductions]
        indexing = sum(4 + min(plan_for(scale, 16).cycles, MULTIPLY_CYCLES) for scale in scales if scale > 1)
        indexing += 4 * (len(scales) - 1) + INDEXING_CYCLES * len(stream.accesses)
        regular = [op for op, _ in stream.accesses if self._runs_every_round(op)]
        step = stream.constant_step
        if step == 0:
            return 0
        is_free = step is not None and abs(step) in (*map(_size, regular), sum(map(_size, regular)))
        return (indexing if regular else indexing / 2) - (0 if is_free else STEP_CYCLES)

    def _reduce(self, stream: Stream) -> None:
        """Give the stream a pointer, which advances beside its last regular access, where (An)+ or -(An) may do it."""
        step = stream.constant_step
        regular = [op for op, _ in stream.accesses if self._runs_every_round(op)]
        stepping = regular[-1].block if regular and step else self.loop.latches[0]
        nearby = [(op, offset) for op, offset in stream.accesses if op.block is stepping] or stream.accesses
        if step and step < 0:
            bias = max(offset + _size(op) for op, offset in nearby)
        else:
            bias = min(offset for _, offset in nearby)

        before = Builder(self.entry, regular[0].location if regular else None)
        pointer = add_header_phi(self.loop, self._first_address(before, stream, bias))
        advanced = Builder(stepping, before.location).offset(pointer, step or self._variable_step(before, stream))
        set_next(pointer, advanced)
        if regular and step:  # and not beyond a select, which will split the block
            stepping.ops.insert(stepping.ops.index(regular[-1]) + 1, stepping.ops.pop())
        for op, offset in stream.accesses:
            scratch = Builder(Block(), op.location)
            if step and op.block is not stepping and self.flow.dominates(stepping, op.block):
                op.args[0] = scratch.offset(advanced, offset - bias - step)
            else:
                op.args[0] = scratch.offset(pointer, offset - bias)
            insert_ops(op.block, 0, scratch.block.ops)

    def _first_address(self, builder: Builder, stream: Stream, bias: int) -> Value:
        first = replace(stream.linear, terms={}, offset=0)
        for term, scale in stream.linear.terms.items():
            first.add(Term(stream.inductions[term].start, term.extension) if term in stream.inductions else term, scale)
        if first.is_wrapping:
            distance = builder.add(build_sum(builder, first.terms, 16), first.offset)
            return builder.offset(builder.offset(first.root, bias), builder.sext(distance, 32))
        if type(first.root) is Address:
            return build_address(
                builder, self.ranges, replace(first, root=builder.offset(first.root, first.offset + bias), offset=0)
            )
        return build_address(builder, self.ranges, replace(first, offset=first.offset + bias))

    def _variable_step(self, builder: Builder, stream: Stream) -> Value:
        steps, bits = LinearAddress(stream.linear.root), 16 if stream.linear.is_wrapping else 32
        for term, induction in stream.inductions.items():
            steps.add(Term(induction.step, "sext"), stream.linear.terms[term])
        return builder.sext(builder.add(build_sum(builder, steps.terms, bits), steps.offset), 32)
