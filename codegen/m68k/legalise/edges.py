"""Room on the edges for the copies that phis become."""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.edit import reorder, split_edge
from pasc.codegen.m68k.ssa.ir import Function


@contract(establishes=[Ssa.JUMPS_TO_PHIS])
def split_edges_to_phis(function: Function) -> None:
    """Give the copies for each phi a block that leads nowhere else."""
    edges = [
        (source, block)
        for block in function.blocks
        if block.phis
        for source in block.predecessors
        if source.exit.opcode != "jump"
    ]
    for source, block in edges:
        split_edge(source, block)
    if edges:
        reorder(function)
