"""Replace an operation with an equal one that dominates it.

LLVM has shared its own common subexpressions. These are the ones that earlier passes made,
such as the division behind both a quotient and its remainder.

    before                 after
    a = divs x, y          a = divs x, y
    b = divs x, y          high = lshr a, 16
    high = lshr b, 16
"""

from pasc.codegen.m68k.contracts import contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import rewrite
from pasc.codegen.m68k.ssa.ir import Function, Op, Value

SHARED = "add sub and or xor shl lshr ashr trunc zext sext muls mulu divs divu"
CANDIDATES_CONSULTED = 4


@contract()
def share_expressions(function: Function) -> None:
    flow = function.flow
    seen: dict[tuple[object, ...], list[Op]] = {}

    def share(_: Builder, op: Op) -> Value | None:
        equals = seen.setdefault((op.opcode, op.bits, *op.args), [])
        for earlier in equals[-CANDIDATES_CONSULTED:]:
            if flow.dominates(earlier.block, op.block):
                earlier.flags &= op.flags
                return earlier
        equals.append(op)
        return None

    rewrite(function, dict.fromkeys(SHARED.split(), share))
