"""Give each way out of a function its own copy of a short final block.

The result can then be made in its register, and an early return need not share the frame of the rest.

    before                        after
    b1: jump b3                   b1: return x
    b2: jump b3                   b2: return y
    b3: r = phi b1: x, b2: y
        return r
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import end_block, reorder, split_edge
from pasc.codegen.m68k.ssa.folding import ARITHMETIC
from pasc.codegen.m68k.ssa.ir import Block, Function, Value

MOST_OPERATIONS = 3
MOST_COPIES = 8
MOST_JOINS = 2  # in a row before the return
ACCESSES = ("load", "store")


@contract(destroys=[Ssa.NO_DEAD_OPERATIONS])
def split_returns(function: Function) -> None:
    for _ in range(0 if function.prefers_size else MOST_JOINS):
        if ends := [block for block in function.blocks if _is_worth_copying(block)]:
            _split(function, ends)


def _split(function: Function, ends: list[Block]) -> None:
    for end in ends:
        for position, source in enumerate(list(end.predecessors)):
            values: dict[Value, Value] = {phi: phi.args[position] for phi in end.phis}
            _copy_into(source if source.exit.opcode == "jump" else split_edge(source, end), end, values)
    reorder(function)


def _is_worth_copying(block: Block) -> bool:
    is_short = len(block.ops) <= MOST_OPERATIONS and all(op.is_pure or op.opcode in ACCESSES for op in block.ops)
    return block.exit.opcode == "return" and is_short and 1 < len(block.predecessors) <= MOST_COPIES


def _copy_into(block: Block, end: Block, values: dict[Value, Value]) -> None:
    builder = Builder(block)
    for op in end.ops:
        builder.location, args = op.location, [values.get(arg, arg) for arg in op.args]
        if op.opcode in ARITHMETIC:
            values[op] = builder.binary(op.opcode, args[0], args[1], op.flags)
        elif op.opcode in ("sext", "zext"):
            values[op] = builder.resize(args[0], op.bits, op.opcode, op.flags)
        else:
            values[op] = builder.emit(op.opcode, op.bits, *args, flags=op.flags)
    builder.location = end.exit.location
    end_block(builder, "return", [values.get(arg, arg) for arg in end.exit.args], [])
