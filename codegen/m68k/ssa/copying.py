"""Copying blocks, for the passes that inline a function or make a second version of a loop."""

from pasc.codegen.m68k.ssa.ir import Block, Function, Op, Value


def copy_blocks(function: Function, blocks: list[Block], values: dict[Value, Value]) -> dict[Block, Block]:
    """Copy the blocks, less the operations for which `values` has a replacement. The copies are entered there too.

    An edge to or from any other block is copied at this end only. The caller must mend it, and `reorder`.
    """
    twins = {block: Block() for block in blocks}
    copies = {
        op: Op(op.opcode, op.bits, op.args, twins[block], op.location, op.flags, op.detail)
        for block in blocks
        for op in block.all_ops()
        if op not in values
    }
    for op, new in copies.items():
        values[op] = new
        if op in function.value_bounds:
            function.value_bounds[new] = function.value_bounds[op]
    for new in copies.values():
        new.args = [values.get(arg, arg) for arg in new.args]
    for block, twin in twins.items():
        twin.phis, twin.exit = [copies[phi] for phi in block.phis], copies[block.exit]
        twin.ops = [copies[op] for op in block.ops if op in copies]
        twin.predecessors = [twins.get(each, each) for each in block.predecessors]
        twin.successors = [twins.get(each, each) for each in block.successors]
    return twins
