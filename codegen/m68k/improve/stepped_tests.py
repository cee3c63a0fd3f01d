"""Make a loop's test look at the value that a variable has after its step, if that is needed in any case.

LLVM prefers the value before, which must then be kept in a second register.

    before                        after
    rest = add n, -100 [nsw]      rest = add n, -100 [nsw]
    more = sgt n, 199             more = sgt rest, 99
"""

from pasc.codegen.m68k.contracts import contract
from pasc.codegen.m68k.ssa.edit import count_uses, insert_ops
from pasc.codegen.m68k.ssa.induction import induction_of
from pasc.codegen.m68k.ssa.ir import COMPARISONS, NO_FLAGS, Constant, Function, Op, as_op, constant
from pasc.codegen.m68k.ssa.ranges import Range, Ranges, exactly


@contract()
def compare_stepped_values(function: Function) -> None:
    flow = function.flow
    if not flow.loops:
        return
    ranges, uses = Ranges(function), count_uses(function)
    for block in flow.loop_of:
        test = as_op(block.exit.args[0], *COMPARISONS) if block.exit.opcode == "branch" else None
        induction = induction_of(flow, test.args[0]) if test and uses[test] == 1 else None
        if not (test and induction and (step := induction.constant_step) and type(limit := test.args[1]) is Constant):
            continue
        if "samesign" in test.flags and test.opcode[0] == "u" and limit.signed + step >= 0 > step:
            test.opcode = f"s{test.opcode[1:]}"
        is_needed = uses[induction.next] > 1 or uses[induction.phi] == 2
        if is_needed and flow.dominates(induction.next.block, block) and _may_shift(ranges, test, step):
            test.flags = NO_FLAGS
            test.args = [induction.next, constant(limit.value + step, limit.bits)]
            test.block.ops.remove(test)
            insert_ops(block, len(block.ops), [test])
            induction.next.flags &= {"pointer"}


def _may_shift(ranges: Ranges, test: Op, step: int) -> bool:
    """Whether adding `step` to both sides of a comparison leaves its outcome alone."""
    if test.opcode in ("eq", "ne"):
        return True
    bits, spans = test.args[0].bits, [ranges.at(arg, test.block) for arg in test.args]
    if "samesign" in test.flags and spans[1].low >= 0:
        spans[0] = spans[0].within(Range(0, spans[0].high))
    if test.opcode[0] == "s":
        return all(span.plus(exactly(step)).fits(bits) for span in spans)
    return all(span.as_unsigned(bits).plus(exactly(step)).fits_unsigned(bits) for span in spans)
