"""Keep up the product of a loop's variable and something steady by addition.

This is strength reduction: `muls` takes up to 70 cycles, and `add.w` four. Where i counts up from 1:

    before                after
    b1: x = mul i, k      b1: x = phi b0: k, b1: next
                              next = add x, k
"""

from functools import partial

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.legalise.multiplication import plan_for
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import substitute
from pasc.codegen.m68k.ssa.induction import Induction, add_header_phi, entry_of, induction_of, is_invariant, set_next
from pasc.codegen.m68k.ssa.ir import Constant, Function, Op, Value, as_op
from pasc.codegen.m68k.ssa.ranges import Ranges

MOST_PER_LOOP = 2  # each takes a register
LEAST_CYCLES_SAVED = 20


@contract(needs=[Ssa.SHAPED_LOOPS, Ssa.NO_DEAD_OPERATIONS], destroys=[Ssa.NO_DEAD_OPERATIONS])
def step_products(function: Function) -> None:
    if function.prefers_size:
        return
    flow, ranges = function.flow, Ranges(function)
    replaced: dict[Value, Value] = {}
    for loop in flow.loops:
        if loop.is_innermost and entry_of(loop):
            regular = [block for block in loop.blocks if flow.dominates(block, loop.latches[0])]
            products = [op for block in regular for op in block.ops if op.opcode == "mul"]
            found = filter(None, map(partial(_factors, ranges), products))
            for product, induction, factor in list(found)[:MOST_PER_LOOP]:
                replaced[product] = _running_product(product, induction, factor)
                function.value_bounds[replaced[product]] = ranges.of(product)
    substitute(function, replaced)


def _factors(ranges: Ranges, product: Op) -> tuple[Op, Induction, Value] | None:
    flow = ranges.function.flow
    for varying, factor in (product.args, product.args[::-1]):
        extension = as_op(varying, "sext")
        induction = induction_of(flow, extension.args[0] if extension else varying)
        if not induction or induction.loop is not flow.loop_of[product.block] or not induction.constant_step:
            continue
        if type(factor) is Constant and _is_cheap(factor):
            continue
        if is_invariant(flow, induction.loop, factor) and (not extension or ranges.never_wraps(induction)):
            return product, induction, factor
    return None


def _is_cheap(factor: Constant) -> bool:
    return factor.value == 0 or plan_for(abs(factor.signed), max(factor.bits, 16)).cycles < LEAST_CYCLES_SAVED


def _running_product(product: Op, induction: Induction, factor: Value) -> Op:
    entry = entry_of(induction.loop)
    assert entry
    before = Builder(entry, product.location)
    first, step = (before.mul(factor, before.sext(each, product.bits)) for each in (induction.start, induction.step))
    running = add_header_phi(induction.loop, first)
    set_next(running, Builder(induction.loop.latches[0], product.location).add(running, step))
    return running
