"""Turn an update by a chosen amount back into a choice of whether to update.

LLVM prefers straight-line code, which suits machines where a branch is dear. Here the select
becomes a branch in any case, and this way it is a branch around one instruction.

    before                     after
    step = select c, k, 0      sum = add x, k
    r = add x, step            r = select c, sum, x
"""

from collections import Counter
from functools import partial

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import count_uses, rewrite
from pasc.codegen.m68k.ssa.ir import COMPARISONS, Function, Op, Value, argument_orders, as_op, constant

IDENTITIES = {"add": 0, "sub": 0, "or": 0, "xor": 0, "and": -1}


@contract(destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.NO_SELECTS])
def restore_conditional_updates(function: Function) -> None:
    rewrite(function, dict.fromkeys(IDENTITIES, partial(_update, count_uses(function))))


def _choices(value: Value) -> list[Value] | None:
    """Give the condition and the two outcomes of a select, or of an extended comparison."""
    if select := as_op(value, "select"):
        return select.args
    if (extension := as_op(value, "zext", "sext")) and as_op(extension.args[0], *COMPARISONS):
        return [
            extension.args[0],
            constant(1 if extension.opcode == "zext" else -1, value.bits),
            constant(0, value.bits),
        ]
    return None


def _update(uses: Counter[Value], builder: Builder, op: Op) -> Value | None:
    identity = constant(IDENTITIES[op.opcode], op.bits)
    for old, change in argument_orders(op):
        choices = _choices(change) if uses[change] == 1 and type(old) is Op and op.bits > 1 else None
        if choices and identity in choices[1:] and "pointer" not in op.flags:
            condition, *changes = choices
            return builder.select(condition, *(builder.binary(op.opcode, old, each) for each in changes))
    return None
