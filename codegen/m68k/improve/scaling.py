"""Keep a multiple of a loop's variable up to date beside it, even if the variable does not move on every round.

`step_pointers` and `step_products` need a steady step. This needs only that the variable is made by sums and choices.

    before                            after
    b1: y = phi b0: 0, b3: z          b1: row = phi b0: 0, b3: next
        row = mul y, 128                  ...
        ...                           b2: lower = add row, 128
    b2: down = add y, 1               b3: next = phi b1: row, b2: lower
    b3: z = phi b1: y, b2: down
"""

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.legalise.multiplication import MOVE_CYCLES, WORD_MULTIPLY_CYCLES, plan_for
from pasc.codegen.m68k.select.frequency import Frequencies
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import substitute
from pasc.codegen.m68k.ssa.induction import entry_of, is_invariant
from pasc.codegen.m68k.ssa.ir import Block, Function, Op, Value, with_constant

LARGEST_WEB = 6
MOST_PER_LOOP = 2  # each takes a register, and its steps may too
STEP_CYCLES = 6
LEAST_CYCLES_SAVED = 10  # in each round


@contract(needs=[Ssa.SHAPED_LOOPS, Ssa.NO_DEAD_OPERATIONS], destroys=[Ssa.NO_DEAD_OPERATIONS])
def carry_multiples(function: Function) -> None:
    flow = function.flow
    if function.prefers_size or not flow.loops:
        return
    frequencies, replaced = Frequencies(function).of, dict[Value, Value]()
    for loop in flow.loops:
        ops = [op for block in loop.blocks for op in block.ops]
        if not (loop.is_innermost and (entry := entry_of(loop))) or any(op.opcode == "call" for op in ops):
            continue
        carried: dict[tuple[Value, int], Value] = {}
        for op in ops:
            key = _multiple(op)
            if key and key not in carried and len(carried) < MOST_PER_LOOP and (web := _web(flow, loop, key[0])):
                saved = frequencies[op.block] * min(
                    MOVE_CYCLES + plan_for(key[1], op.bits).cycles, WORD_MULTIPLY_CYCLES
                )
                spent = STEP_CYCLES * sum(frequencies[each.block] for each in web if each.opcode in ("add", "sub"))
                if saved - spent >= LEAST_CYCLES_SAVED * frequencies[loop.header]:
                    carried[key] = _scaled(Builder(entry, op.location), web, key[1])
            if key in carried:
                replaced[op] = carried[key]
    substitute(function, replaced)


def _multiple(op: Op) -> tuple[Value, int] | None:
    if (product := with_constant(op, "mul")) and product[1].signed > 1 and op.bits >= 16:
        return product[0], product[1].signed
    if (shift := with_constant(op, "shl")) and shift[1].value < op.bits - 1 and op.bits >= 16:
        return shift[0], 1 << shift[1].value
    return None


def _terms(op: Op) -> list[Value]:
    return op.args[1:] if op.opcode == "select" else op.args


def _web(flow: Flow[Block], loop: Loop[Block], value: Value) -> list[Op] | None:
    """List a value and all in the loop that it is made from, if those are only sums and choices that go round."""
    web: list[Op] = []
    pending = [value]
    while pending:
        op = pending.pop()
        if type(op) is Op and op not in web and not is_invariant(flow, loop, op):
            if op.opcode not in ("phi", "select", "add", "sub") or len(web) == LARGEST_WEB:
                return None
            web.append(op)
            pending += _terms(op)
    return web if any(op in loop.header.phis for op in web) else None


def _scaled(before: Builder, web: list[Op], factor: int) -> Op:
    """Put a twin beside each operation of a web, and give that of the first."""
    twins: dict[Value, Op] = {op: Op(op.opcode, op.bits, [], op.block, op.location) for op in web}
    for op in web:
        terms = [twins[term] if term in twins else before.mul(term, factor) for term in _terms(op)]
        twins[op].args = [op.args[0], *terms] if op.opcode == "select" else terms
        neighbours = op.block.phis if op.opcode == "phi" else op.block.ops
        neighbours.insert(neighbours.index(op) + 1, twins[op])
    return twins[web[0]]
