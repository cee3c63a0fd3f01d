"""Make a loop whose number of rounds is known on entry count them down to -1, which is what `dbra` does.

A new counter takes over the loop's test. If the old variable did nothing but count, it is then dead.

    before                           after
    b1: i = phi b0: 0, b1: next      b1: n = phi b0: 99, b1: fewer
        next = add i, 1                  fewer = add n, -1
        done = eq next, 100              done = usub_overflows n, 1
        branch done, b2, b1              branch done, b2, b1
"""

from collections import Counter

from pasc.codegen.flow import Loop
from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.select.frequency import Frequencies
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import count_uses
from pasc.codegen.m68k.ssa.induction import Induction, add_header_phi, entry_of, induction_of, is_invariant, set_next
from pasc.codegen.m68k.ssa.ir import Block, Function, Op, Value, constant, with_constant
from pasc.codegen.m68k.ssa.ranges import Fact, Ranges, exactly, facts_on_edge
from pasc.codegen.m68k.ssa.trips import Trips, counted_exit


@contract(needs=[Ssa.SHAPED_LOOPS, Ssa.NO_DEAD_OPERATIONS], destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.NO_SELECTS])
def count_down_loops(function: Function) -> None:
    if not function.flow.loops:
        return
    ranges, uses, busy = Ranges(function), count_uses(function), Frequencies(function).busy_loops
    # All are examined first, since the old tests are what bounds the variables of outer loops.
    plans = [(loop, _repeats(ranges, uses, loop, loop in busy)) for loop in function.flow.loops]
    for loop, repeats in plans:
        if repeats:
            _count_down(loop, repeats)


def _repeats(ranges: Ranges, uses: Counter[Value], loop: Loop[Block], is_busy: bool) -> Value | None:
    """Build a word that holds one less than the number of rounds, if counting them is worth while."""
    flow, entry, latch = ranges.function.flow, entry_of(loop), loop.latches[0]
    if not entry or latch.exit.opcode != "branch" or all(flow.contains(loop, each) for each in latch.successors):
        return None
    condition = latch.exit.args[0]
    if type(condition) is not Op or condition.opcode in ("and", "or") or uses[condition] > 1:
        return None
    for fact in facts_on_edge(latch, loop.header):
        induction = induction_of(flow, fact.value)
        if induction and induction.loop is loop and is_invariant(flow, loop, fact.other):
            if not _is_worthwhile(ranges.function, induction, uses, is_busy):
                return None
            known = _repeats_until(ranges, Builder(entry, latch.exit.location), induction, fact)
            return known or _repeats_if_any(ranges, loop)
    return None


def _repeats_if_any(ranges: Ranges, loop: Loop[Block]) -> Value | None:
    """Count the rounds of a loop whose variable may start beyond its limit, or which only an earlier test bounds."""
    end, most = counted_exit(ranges.function.flow, loop, loop.latches[0]), loop.latches[0].most_repeats
    if not (end and end.step) or not (end.value.bits <= 16 or (most is not None and most <= 0xFFFF)):
        return None
    trips = Trips(ranges, loop)
    return trips.builder.resize(trips.rounds_past(end), 16)


def _is_worthwhile(function: Function, induction: Induction, uses: Counter[Value], is_busy: bool) -> bool:
    """Whether a counter pays. It replaces a variable that only counts, and otherwise takes one more register."""
    if uses[induction.phi] + uses[induction.next] <= 3:
        return True
    loop = induction.loop
    has_calls = any(op.opcode == "call" for block in loop.blocks for op in block.ops)
    return is_busy and not has_calls and not function.prefers_size


def _repeats_until(ranges: Ranges, builder: Builder, induction: Induction, fact: Fact) -> Value | None:
    """Build the number of times that the loop goes round while `fact` holds, if that is sure to fit a word."""
    step, bits = induction.constant_step, induction.phi.bits
    if not step or bits == 1:
        return None
    first = ranges.at(induction.start, builder.block).plus(exactly(fact.bias))
    limit = ranges.at(fact.other, builder.block)
    distance = limit.plus(first.times(exactly(-1))).times(exactly(1 if step > 0 else -1))
    relation, beyond = fact.predicate[-2:], 0
    if relation != "ne":
        # The variable must start on the near side and be able to pass the limit without wrapping.
        beyond = 1 if relation[1] == "e" else 0
        is_towards = relation[0] == ("l" if step > 0 else "g")
        is_plain = fact.predicate[0] == "s" or min(first.low, limit.low + min(step, 0)) >= 0
        if not (is_towards and is_plain and first.fits(bits) and limit.plus(exactly(step)).fits(bits)):
            return None
        distance = distance.plus(exactly(beyond))
    is_bounded = distance.fits_unsigned(16)
    if is_bounded and distance.low == distance.high and (relation != "ne" or distance.low % step == 0):
        return constant(-(-distance.low // abs(step)), 16)
    if abs(step) != 1 or not (is_bounded or (relation == "ne" and bits <= 16)):
        return None
    start, end, extra = induction.start, fact.other, beyond - fact.bias * step
    if offset_end := with_constant(end, "add"):
        end, extra = offset_end[0], extra + offset_end[1].signed * step
    start, end = (builder.resize(value, min(bits, 16)) for value in (start, end))
    return builder.resize(builder.add(builder.sub(end, start) if step > 0 else builder.sub(start, end), extra), 16)


def _count_down(loop: Loop[Block], repeats: Value) -> None:
    latch = loop.latches[0]
    builder = Builder(latch, latch.exit.location)
    counter = add_header_phi(loop, repeats)
    set_next(counter, builder.sub(counter, 1))
    latch.exit.args = [builder.emit("usub_overflows", 1, counter, constant(1, 16))]
    latch.successors.sort(key=lambda successor: successor is loop.header)
