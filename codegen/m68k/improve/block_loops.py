"""Fill or copy by longs, where a counted loop does nothing else.

A fill of a known length replaces its loop. Otherwise a helper does the work, but only if there are rounds enough to
pay for the call, and if a copy would not read what it has written. The loop stays for the other cases.

    before                         after
    b1: p = phi b0: @a, b1: q      b0: fill_block @a, 0, 200
        n = phi b0: 99, b1: m          jump b2
        store p, 0:16
        q = add p, 2; m = add n, -1
        branch usub_overflows(n, 1), b2, b1
"""

from typing import NamedTuple

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.calls import call_helper
from pasc.codegen.m68k.ssa.edit import end_block, find_users, reorder, replace_predecessor, split_edge
from pasc.codegen.m68k.ssa.induction import entry_of, induction_of, is_invariant
from pasc.codegen.m68k.ssa.ir import Block, Constant, Function, Op, Value, as_op, constant, with_constant
from pasc.codegen.m68k.ssa.parity import parity_of
from pasc.codegen.m68k.ssa.ranges import Ranges

# The rounds from which a helper is the quicker, by the size of an element. Longs gain nothing.
FEWEST_ROUNDS = {1: 24, 2: 48}


class Run(NamedTuple):
    """The elements that a load or a store goes through: from `start + offset`, up or down by `step`."""

    start: Value
    offset: int
    step: int

    def lowest(self, builder: Builder, length: Value) -> Value:
        if self.step > 0:
            return builder.offset(self.start, self.offset)
        return builder.sub(builder.offset(self.start, self.offset - self.step), length)


class Transfer(NamedTuple):
    loop: Loop[Block]
    repeats: Value
    target: Run
    source: Run | Value  # or the element to fill with


@contract(
    needs=[Ssa.SHAPED_LOOPS, Ssa.NO_DEAD_OPERATIONS],
    destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.SHAPED_LOOPS, Ssa.JUMPS_TO_PHIS],
)
def use_block_operations(function: Function) -> None:
    flow = function.flow
    transfers = [each for loop in flow.loops if (each := _transfer_in(flow, loop))]
    if function.prefers_size or not transfers:
        return
    ranges, users = Ranges(function), find_users(function)
    wanted = []
    for transfer in transfers:
        loop, size = transfer.loop, abs(transfer.target.step)
        ops = [op for block in loop.blocks for op in block.all_ops()]
        if all(flow.contains(loop, user.block) for op in ops for user, _ in users.get(op, ())):
            most = ranges.at(transfer.repeats, loop.header).as_unsigned(16).high
            if _is_known_fill(transfer) or (size in FEWEST_ROUNDS and most >= FEWEST_ROUNDS[size]):
                wanted.append(transfer)
    for transfer in wanted:
        _add_short_cut(transfer)
    reorder(function)


def _transfer_in(flow: Flow[Block], loop: Loop[Block]) -> Transfer | None:
    latch = loop.latches[0]
    if not (loop.is_innermost and entry_of(loop)) or any(
        len(it.successors) > 1 for it in loop.blocks if it is not latch
    ):
        return None
    test = as_op(latch.exit.args[0], "usub_overflows") if latch.exit.opcode == "branch" else None
    counter = induction_of(flow, test.args[0]) if test and test.args[1] is constant(1, 16) else None
    *loads, store = [op for block in loop.blocks for op in block.ops if not op.is_pure] or [latch.exit]
    if not counter or counter.constant_step != -1 or latch.successors[1] is not loop.header or store.opcode != "store":
        return None
    if counter.loop is not loop or not (target := _run_of(flow, loop, store)):
        return None
    element = store.args[1]
    if not loads and is_invariant(flow, loop, element):
        transfer = Transfer(loop, counter.start, target, element)
        return transfer if _is_known_fill(transfer) or _byte_of(element) else None
    source = _run_of(flow, loop, loads[0]) if loads == [element] and loads[0].opcode == "load" else None
    return Transfer(loop, counter.start, target, source) if source and source.step == target.step else None


def _run_of(flow: Flow[Block], loop: Loop[Block], access: Op) -> Run | None:
    pointer, offset = access.args[0], 0
    while moved := with_constant(pointer, "add"):
        pointer, offset = moved[0], offset + moved[1].signed
    induction = induction_of(flow, pointer)
    if not (induction and induction.loop is loop and induction.constant_step) or "volatile" in access.flags:
        return None
    is_dense = 8 * abs(induction.constant_step) == (access.bits or access.args[1].bits)
    return Run(induction.start, offset, induction.constant_step) if is_dense else None


def _byte_of(element: Value) -> Value | None:
    """Give the byte of which an element is made, if all of its bytes are alike."""
    if type(element) is Constant and len(set(element.value.to_bytes(element.bits // 8))) == 1:
        return constant(element.value, 8)
    return element if element.bits == 8 else None


def _is_known_fill(transfer: Transfer) -> bool:
    """Whether this fills a constant length, from an even address, with a constant."""
    target, repeats = transfer.target, transfer.repeats
    if type(repeats) is not Constant or type(transfer.source) is not Constant:
        return False
    return abs(target.step) > 1 or (target.step == 1 and parity_of(target.start) == target.offset % 2)


def _add_short_cut(transfer: Transfer) -> None:
    loop, repeats, target, source = transfer
    entry, latch, size = entry_of(loop), loop.latches[0], abs(target.step)
    assert entry
    after, location = latch.successors[0], latch.exit.location
    before = Builder(split_edge(entry, loop.header), location)
    slow = split_edge(before.block, loop.header)

    def go_on_if(condition: Value) -> None:
        onward = Block()
        onward.predecessors = [before.block]
        if condition is constant(1, 1):
            end_block(before, "jump", [], [onward])
        else:
            end_block(before, "branch", [condition], [onward, slow])
            slow.predecessors.append(before.block)
        before.block = onward

    slow.predecessors = []
    go_on_if(constant(1, 1) if _is_known_fill(transfer) else before.compare("uge", repeats, FEWEST_ROUNDS[size]))
    length = before.shl(before.add(before.resize(repeats, 32), 1), size.bit_length() - 1)
    into = target.lowest(before, length)
    if isinstance(source, Run):
        out_of = source.lowest(before, length)
        lead = before.sub(into, out_of) if target.step > 0 else before.sub(out_of, into)
        go_on_if(before.compare("uge", lead, length))
        call_helper(before, "__pasc_move", 0, into, out_of, length, pointers=2)
    elif _is_known_fill(transfer):
        assert type(length) is Constant
        before.emit("fill_block", 0, into, before.join([source] * (4 // size)), detail=length.value)
    else:
        byte = _byte_of(source)
        assert byte
        call_helper(before, "__pasc_fill", 0, into, byte, length, pointers=1)
    end_block(before, "jump", [], [after])
    replace_predecessor(after, latch, [latch, before.block])
