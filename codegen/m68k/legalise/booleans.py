"""Rewrite arithmetic on one bit as logic, and truncation to one bit as a comparison.

Selection keeps a Boolean in the condition codes, or as a byte of zeros or of ones. Logic works
on that form, and arithmetic does not.

    before              after
    b:1 = trunc x       low = and x, 1
    c:1 = add a, b      b:1 = ne low, 0
                        c:1 = xor a, b
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import Rule, rewrite
from pasc.codegen.m68k.ssa.ir import Constant, Function, Op, Value


@contract(establishes=[Ssa.NO_BOOLEAN_ARITHMETIC], destroys=[Ssa.NO_DEAD_OPERATIONS])
def legalise_booleans(function: Function) -> None:
    rewrite(function, RULES)


def _truncate(builder: Builder, op: Op) -> Value | None:
    if op.bits > 1:
        return None
    value = op.args[0]
    return builder.compare("ne", value if op.flags & {"nuw", "nsw"} else builder.and_(value, 1), 0)


def _select(builder: Builder, op: Op) -> Value | None:
    """Turn a select of bits with a constant side into `and` or `or`.

    LLVM writes them as selects when the second operand may be poison, which here is just some value.
    """
    condition, if_true, if_false = op.args
    if op.bits > 1:
        return None
    if isinstance(if_true, Constant):
        return builder.or_(condition, if_false) if if_true.value else builder.and_(builder.invert(condition), if_false)
    if isinstance(if_false, Constant):
        return builder.or_(builder.invert(condition), if_true) if if_false.value else builder.and_(condition, if_true)
    return None


def _as_logic(opcode: str) -> Rule:
    return lambda builder, op: builder.binary(opcode, op.args[0], op.args[1]) if op.bits == 1 else None


RULES: dict[str, Rule] = {
    "trunc": _truncate,
    "select": _select,
    "add": _as_logic("xor"),
    "sub": _as_logic("xor"),
    "mul": _as_logic("and"),
}
