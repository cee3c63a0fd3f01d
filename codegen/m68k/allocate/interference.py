"""Liveness of virtual registers, and the graph of those that cannot share a place."""

from collections import defaultdict
from dataclasses import dataclass, field

from pasc.codegen.m68k.allocate.costs import weight_of
from pasc.codegen.m68k.machine.forms import reads, side_effect_mask, written
from pasc.codegen.m68k.machine.ir import Block, Function, Instruction, Memory, Register
from pasc.codegen.m68k.registers import FIRST_VIRTUAL

Code = dict[Block, list[Instruction]]

EMPTIED_BLOCK_BONUS = 3  # without its copies, a block needs no jump either


@dataclass(slots=True)
class Affinity:
    """Two registers that had better be the same one."""

    weight: float
    first: Register
    second: Register
    is_copy: bool  # and not an extension, which changes the value


@dataclass
class Graph:
    neighbours: dict[Register, set[Register]] = field(default_factory=lambda: defaultdict(set))
    forbidden: dict[Register, int] = field(default_factory=lambda: defaultdict(int))  # real registers, as masks
    affinities: list[Affinity] = field(default_factory=list)
    handovers: dict[Register, list[Register]] = field(default_factory=lambda: defaultdict(list))  # in both directions

    def merge(self, kept: Register, gone: Register) -> None:
        for neighbour in self.neighbours.pop(gone):
            self.neighbours[neighbour].remove(gone)
            self.neighbours[neighbour].add(kept)
            self.neighbours[kept].add(neighbour)
        self.forbidden[kept] |= self.forbidden.pop(gone, 0)


Accesses = list[tuple[Instruction, list[Register], Register | None]]


def _live_out(accesses: dict[Block, Accesses]) -> dict[Block, set[Register]]:
    """Find the virtual registers that are live at the end of each block.

    Each is traced back from its uses, which takes time in proportion to its live range.
    """
    defined: dict[Block, set[Register | None]] = {}
    needed_in: dict[Register, list[Block]] = defaultdict(list)
    for block, instructions in accesses.items():
        seen = defined[block] = set()
        for _, read, result in instructions:
            for register in read:
                if register not in seen and register >= FIRST_VIRTUAL:
                    needed_in[register].append(block)
            seen.add(result)
    live_out: dict[Block, set[Register]] = {block: set() for block in accesses}
    for register, pending in needed_in.items():
        while pending:
            for source in pending.pop().predecessors:
                if register not in live_out[source]:
                    live_out[source].add(register)
                    if register not in defined[source]:
                        pending.append(source)
    return live_out


def _accesses(code: Code) -> dict[Block, Accesses]:
    return {
        block: [(each, reads(each), written(each)) for each in instructions] for block, instructions in code.items()
    }


def live_into(function: Function, blocks: list[Block]) -> dict[Block, list[Register]]:
    """List the virtual registers that are live at the start of each of some blocks."""
    accesses = _accesses({block: block.code for block in function.blocks})
    live = _live_out(accesses)
    for block in blocks:
        for _, read, result in reversed(accesses[block]):
            live[block] = live[block] - {result} | {register for register in read if register >= FIRST_VIRTUAL}
    return {block: sorted(live[block]) for block in blocks}


def build_graph(function: Function, code: Code) -> Graph:
    """Find which registers interfere, and which are copies of each other.

    Real registers are live only within a block: around calls, entry and return.
    """
    accesses = _accesses(code)
    graph = Graph()
    neighbours, forbidden = graph.neighbours, graph.forbidden
    for block, live in _live_out(accesses).items():
        live_real, weight = 0, weight_of(function, block)
        if all(instruction.opcode in ("move", "jump") for instruction in code[block]):
            weight *= EMPTIED_BLOCK_BONUS
        for instruction, read, result in reversed(accesses[block]):
            overwritten, copied = side_effect_mask(instruction), None
            if result is not None and type(instruction.source) is int and instruction.opcode in ("move", "sext"):
                is_copy = instruction.opcode == "move"
                copied = instruction.source if is_copy else None
                graph.affinities.append(Affinity(weight, result, instruction.source, is_copy))
            elif result is not None and type(instruction.source) is int and instruction.opcode == "handover":
                graph.handovers[result].append(instruction.source)
                graph.handovers[instruction.source].append(result)
            if result is None:
                pass
            elif result < FIRST_VIRTUAL:
                overwritten |= 1 << result
            else:
                live.discard(result)
                neighbours[result] |= live - {copied} if copied in live else live
                forbidden[result] |= live_real
                if instruction.opcode == "zext" and (instruction.size == 4 or type(instruction.source) is Memory):
                    # It is quickest if it can clear its register first.
                    neighbours[result] |= {each for each in read if each >= FIRST_VIRTUAL and each != result}
            if overwritten:
                live_real &= ~overwritten
                for register in live:
                    if register != copied:
                        forbidden[register] |= overwritten
            live_real |= instruction.uses
            for register in read:
                if register < FIRST_VIRTUAL:
                    live_real |= 1 << register
                else:
                    live.add(register)
    for register, others in list(neighbours.items()):
        for other in others:
            neighbours[other].add(register)
    return graph
