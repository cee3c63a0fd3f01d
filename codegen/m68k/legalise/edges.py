"""Put a block on each edge from a branch to a phi.

A phi becomes a copy at the end of each predecessor, and that copy must run on its own edge alone.

    before                        after
    b0: branch c, b1, b2          b0: branch c, b1, b3
    b2: r = phi b0: x, b1: y      b3: jump b2
                                  b2: r = phi b3: x, b1: y
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.edit import reorder, split_edge
from pasc.codegen.m68k.ssa.ir import Function


@contract(establishes=[Ssa.JUMPS_TO_PHIS])
def split_edges_to_phis(function: Function) -> None:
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
