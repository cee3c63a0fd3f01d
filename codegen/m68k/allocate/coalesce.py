"""Merge the two sides of each copy into one virtual register, the most frequent copies first.

Selection makes a copy for each phi and each two-address instruction. One stays if its sides are
alive together with different values, or if they want different banks by more than the copy costs.

    before               after
    move.w r17, r16      add.w r18, r16
    add.w r18, r16
"""

from pasc.codegen.m68k.allocate.costs import MOVE_CYCLES, measure_costs
from pasc.codegen.m68k.allocate.interference import build_graph
from pasc.codegen.m68k.allocate.rename import rename_registers
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.ir import Function, Immediate, Register
from pasc.codegen.m68k.registers import FIRST_VIRTUAL


@contract(needs=[Machine.UNALLOCATED, Machine.LINKED_BLOCKS])
def coalesce_copies(function: Function) -> None:
    graph = build_graph(function, {block: block.code for block in function.blocks})
    costs = measure_costs(function)
    merged: dict[Register, Register] = {}

    def leader(register: Register) -> Register:
        while register in merged:
            merged[register] = merged.get(merged[register], merged[register])
            register = merged[register]
        return register

    for copy in sorted(graph.affinities, key=lambda affinity: -affinity.weight):
        kept, gone = leader(copy.first), leader(copy.second)
        if not copy.is_copy or kept == gone or min(kept, gone) < FIRST_VIRTUAL or gone in graph.neighbours[kept]:
            continue
        if any(type(function.homes.get(register)) is Immediate for register in (kept, gone)):
            continue
        together = costs[kept] + costs[gone]
        if together.least > costs[kept].least + costs[gone].least + MOVE_CYCLES * copy.weight:
            continue
        if len(graph.neighbours[gone]) > len(graph.neighbours[kept]):
            kept, gone = gone, kept
        graph.merge(kept, gone)
        merged[gone], costs[kept] = kept, together
        if gone in function.homes:
            function.homes[kept] = function.homes.pop(gone)
        if gone in function.pointers:
            function.pointers.add(kept)

    names = {register: leader(register) for register in merged}
    for block in function.blocks:
        block.code = rename_registers(block.code, names)
