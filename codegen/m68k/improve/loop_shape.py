"""Give each loop one block that jumps into it and one that leads round it.

The loop passes then have a place for what they compute beforehand, and each phi of a header has two arguments.

    before                       after
    b0: branch c, b1, b2         b0: branch c, b3, b2
    b1: branch more, b1, b2      b3: jump b1
                                 b1: branch more, b1, b2
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.edit import end_block, reorder
from pasc.codegen.m68k.ssa.ir import Block, Function, Op


@contract(establishes=[Ssa.SHAPED_LOOPS], destroys=[Ssa.JUMPS_TO_PHIS])
def shape_loops(function: Function) -> None:
    loops = function.flow.loops
    for loop in loops:
        entries = [source for source in loop.header.predecessors if source not in loop.latches]
        if len(entries) > 1 or entries[0].exit.opcode != "jump":
            _funnel(entries, loop.header)
        if len(loop.latches) > 1:
            _funnel(loop.latches, loop.header)
    if loops:
        reorder(function)


def _funnel(sources: list[Block], target: Block) -> None:
    """Lead the edges from `sources` through one new block."""
    funnel, rerouted = Block(), set(sources)
    end_block(Builder(funnel), "jump", [], [target])
    funnel.predecessors = [source for source in target.predecessors if source in rerouted]
    for phi in target.phis:
        edges = list(zip(target.predecessors, phi.args, strict=True))
        values = [value for source, value in edges if source in rerouted]
        if len(set(values)) > 1:
            funnel.phis.append(Op("phi", phi.bits, values, funnel))
        merged = funnel.phis[-1] if len(set(values)) > 1 else values[0]
        phi.args = [*(value for source, value in edges if source not in rerouted), merged]
    target.predecessors = [*(source for source in target.predecessors if source not in rerouted), funnel]
    for source in sources:
        source.successors[source.successors.index(target)] = funnel
