"""Turn a select with costly work on one side into a branch around that work.

LLVM works out both sides of a choice if a modern processor would be quick about it. Here real
arithmetic is a call, and a product takes dozens of cycles.

    before                  after
    y = fmul x, x           b0: branch c, b1, b2
    r = select c, y, x      b1: y = fmul x, x; jump b3
                            b2: jump b3
                            b3: r = phi b1: y, b2: x
"""

from collections import Counter

from pasc.codegen.m68k.contracts import contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import count_uses, diamond, end_block, reorder, split_block
from pasc.codegen.m68k.ssa.ir import Block, Constant, Function, Op, Value

CONVERSIONS = frozenset({"fpext", "fptrunc", "sitofp", "uitofp", "fptosi", "fptoui"})
COSTLY = CONVERSIONS | {"fadd", "fsub", "fmul", "fdiv", "fcmp", "sqrt", "mul"}
MOST_OPERATIONS_MOVED = 16


@contract()
def skip_unchosen_work(function: Function) -> None:
    uses, is_changed = count_uses(function), False
    for block in function.blocks:
        for op in list(reversed(block.ops)):
            if op.opcode == "select" and op.block is block:
                arms = [_work_for(choice, block, uses) for choice in op.args[1:]]
                if any(map(_is_costly, (*arms[0], *arms[1]))):
                    _branch(op, arms)
                    is_changed = True
    if is_changed:
        reorder(function)


def _is_costly(op: Op) -> bool:
    """Whether `op` is worth a branch to avoid. A constant makes most integer products and comparisons cheap."""
    has_constant = len(op.args) == 2 and type(op.args[1]) is Constant
    return op.opcode in COSTLY and not (has_constant and op.opcode in ("mul", "fcmp"))


def _work_for(value: Value, block: Block, uses: Counter[Value]) -> set[Op]:
    """Collect the operations of the block that serve `value` alone."""
    work, pending = set[Op](), [value]
    while pending and len(work) < MOST_OPERATIONS_MOVED:
        op = pending.pop()
        if type(op) is Op and op.block is block and op.is_pure and uses[op] == 1:
            work.add(op)
            pending += op.args
    return work


def _branch(select: Op, work: list[set[Op]]) -> None:
    fork = select.block
    rest = split_block(fork, fork.ops.index(select) + 1)
    ops = fork.ops[:-1]
    join = diamond(fork, select.args[0], select)
    for arm, moved in zip(join.predecessors, work, strict=True):
        for op in moved:
            op.block = arm
    for block in (fork, *join.predecessors):
        block.ops = [op for op in ops if op.block is block]
    select.opcode, select.args, select.block = "phi", select.args[1:], join
    join.phis = [select]
    end_block(Builder(join, select.location), "jump", [], [rest])
    rest.predecessors = [join]
