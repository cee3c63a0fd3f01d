"""Remove the guards that only LLVM needs around a division of longs.

LLVM's division is undefined for the lowest long and -1, so programs steer around it. Ours wraps.

    before                        after
    odd = eq y, -1                r = sdiv x, y
    safe = select odd, 1, y
    q = sdiv x, safe
    minus = sub 0, x
    r = select odd, minus, q
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import rewrite
from pasc.codegen.m68k.ssa.ir import Function, Op, Value, as_op, constant


@contract(destroys=[Ssa.NO_DEAD_OPERATIONS])
def drop_division_guards(function: Function) -> None:
    rewrite(function, {"srem": _unguarded_remainder, "select": _unguarded_quotient})


def _guarded_divisor(value: Value) -> tuple[Value, Value] | None:
    """Match `x = -1 ? 1 : x`, and give the test and x."""
    guard = as_op(value, "select")
    if guard and guard.bits == 32 and guard.args[1] is constant(1, 32):
        test = as_op(guard.args[0], "eq")
        if test and test.args == [guard.args[2], constant(-1, 32)]:
            return test, guard.args[2]
    return None


def _unguarded_remainder(builder: Builder, op: Op) -> Value | None:
    guarded = _guarded_divisor(op.args[1])
    return builder.binary("srem", op.args[0], guarded[1]) if guarded else None


def _unguarded_quotient(builder: Builder, op: Op) -> Value | None:
    negation, quotient = as_op(op.args[1], "sub"), as_op(op.args[2], "sdiv")
    if negation and quotient and negation.args == [constant(0, 32), quotient.args[0]]:
        guarded = _guarded_divisor(quotient.args[1])
        if guarded and guarded[0] is op.args[0]:
            return builder.binary("sdiv", quotient.args[0], guarded[1])
    return None
