"""Send calls of some library functions to helpers that do the same with their arguments in registers.

before                     after
call @memcmp, p, q, n      call @__pasc_compare, p, q, n, n
"""

from pasc.codegen.m68k.contracts import contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.calls import call_helper
from pasc.codegen.m68k.ssa.edit import rewrite
from pasc.codegen.m68k.ssa.ir import Function, Op, Value, callee_of

# The helper, and which of the function's arguments it takes: two pointers and then numbers.
SUBSTITUTES = {
    "pasc_compare": ("__pasc_compare", (0, 2, 1, 3)),
    "memcmp": ("__pasc_compare", (0, 1, 2, 2)),
}


@contract()
def use_faster_helpers(function: Function) -> None:
    rewrite(function, {"call": _substitute})


def _substitute(builder: Builder, op: Op) -> Value | None:
    symbol, arguments = callee_of(op), op.args[1:]
    if not symbol or symbol.name not in SUBSTITUTES:
        return None
    helper, positions = SUBSTITUTES[symbol.name]
    if symbol.is_defined or op.bits != 32 or len(arguments) != max(positions) + 1:
        return None
    return call_helper(builder, helper, 32, *(arguments[position] for position in positions), pointers=2)
