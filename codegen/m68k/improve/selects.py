"""Turn LLVM's straight-line forms of an `if` back into choices.

`share_extreme_tests` gives a minimum or a maximum the test that a select beside it uses, so that one branch does both.

    before                     after
    c = sgt x, best            c = sgt x, best
    m = smax x, best           m = select c, x, best
    w = select c, i, where     w = select c, i, where

`restore_conditional_updates` turns an update by a chosen amount into a choice of whether to update. LLVM
prefers straight-line code, which suits machines where a branch is dear. Here the select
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
from pasc.codegen.m68k.ssa.ir import COMPARISONS, NO_FLAGS, Function, Op, Value, argument_orders, as_op, constant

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


@contract(destroys=[Ssa.NO_SELECTS])
def share_extreme_tests(function: Function) -> None:
    for block in function.blocks:
        extremes = [op for op in block.ops if op.opcode in ("smin", "smax", "umin", "umax")]
        tests = {frozenset(op.args): op for op in block.ops if extremes and op.opcode in COMPARISONS - {"eq", "ne"}}
        for op in extremes:
            test = tests.get(frozenset(op.args))
            if not test or not (test.opcode[0] == op.opcode[0] or "samesign" in test.flags):
                continue
            test.opcode, test.flags = op.opcode[0] + test.opcode[1:], NO_FLAGS
            if block.ops.index(test) > block.ops.index(op):
                block.ops.remove(test)
                block.ops.insert(block.ops.index(op), test)
            takes_first = (test.opcode[1] == "l") == op.opcode.endswith("min")
            op.opcode, op.args = "select", [test, *(test.args if takes_first else test.args[::-1])]
