"""Optimistic colouring, after Chaitin and Briggs, of a graph whose nodes each belong to one bank."""

from collections import defaultdict
from math import inf

from pasc.codegen.m68k.allocate.costs import LEAST_WEIGHT, MOVE_CYCLES, Cost
from pasc.codegen.m68k.allocate.interference import Graph
from pasc.codegen.m68k.machine.forms import ADDRESS, DATA
from pasc.codegen.m68k.machine.ir import Function, Register
from pasc.codegen.m68k.registers import (
    ADDRESS_REGISTERS,
    DATA_REGISTERS,
    FIRST_VIRTUAL,
    FRAME_POINTER,
    lowest,
    mask_of,
    members,
)

SAVE_CYCLES = 18  # for one more register in the `movem` at entry and at exit
SAVE_COST_FOR_SIZE = 8
OTHER_BANK = {DATA: ADDRESS, ADDRESS: DATA}


class Colouring:
    """One attempt to colour a graph. Registers without a cost are the repairer's temporaries, which must get one."""

    def __init__(
        self, function: Function, graph: Graph, banks: dict[Register, str], costs: dict[Register, Cost]
    ) -> None:
        self.function, self.graph, self.banks, self.costs = function, graph, banks, costs
        self.colours: dict[Register, Register] = {}
        self.palette = {DATA: mask_of(*DATA_REGISTERS), ADDRESS: mask_of(*ADDRESS_REGISTERS)}
        if function.has_frame_pointer:
            self.palette[ADDRESS] &= ~mask_of(FRAME_POINTER)
        self.paid_for = function.signature.convention.scratch
        self.partners: dict[Register, list[tuple[Register, float]]] = defaultdict(list)
        for affinity in graph.affinities:
            self.partners[affinity.first].append((affinity.second, affinity.weight))
            self.partners[affinity.second].append((affinity.first, affinity.weight))

    def run(self, crowding_weight: float) -> list[Register]:
        """Colour the registers, and list those that found no room in their bank, the most deserving first."""
        order = reversed(self._simplify(crowding_weight))
        failed = [register for register in order if not self.try_bank(register, self.banks[register])]
        return sorted(failed, key=lambda register: -self.costs[register].home)

    def cycles(self) -> float:
        """Estimate the cycles of the copies between different colours, and of saving registers."""
        colour, temporaries = self.colours.get, self.banks.keys() - self.costs.keys()
        copies = [each for each in self.graph.affinities if temporaries.isdisjoint((each.first, each.second))]
        kept = sum(each.weight for each in copies if colour(each.first, each.first) != colour(each.second, each.second))
        return MOVE_CYCLES * kept + SAVE_CYCLES * self.paid_for.bit_count()

    def try_bank(self, register: Register, bank: str) -> bool:
        free = self.palette[bank] & ~self.graph.forbidden[register]
        for neighbour in self.graph.neighbours[register]:
            if neighbour in self.colours:
                free &= ~(1 << self.colours[neighbour])
        if register in self.function.homes:
            cost = self.costs[register]
            if cost.home - cost.in_bank(bank) < (SAVE_COST_FOR_SIZE if self.function.prefers_size else SAVE_CYCLES):
                free &= self.paid_for
        if not free:
            return False
        colour = self.colours[register] = self._best(register, free)
        self.paid_for |= 1 << colour
        return True

    def _best(self, register: Register, free: int) -> Register:
        """Choose a partner's colour if one is free; else one that is saved already and that no neighbour hopes for."""
        merits: dict[Register, float] = defaultdict(float)
        for partner, weight in self.partners[register]:
            if partner < FIRST_VIRTUAL or partner in self.colours:
                merits[self.colours.get(partner, partner)] += weight
        for partner in self.graph.handovers.get(register, ()):
            for colour in members(self._scratch_colours(partner)):
                merits[colour] += LEAST_WEIGHT
        if wanted := [colour for colour in merits if free >> colour & 1]:
            return max(wanted, key=merits.__getitem__)
        free = free & self.paid_for or free
        if free & (free - 1):
            hoped_for = 0
            for neighbour in self.graph.neighbours[register]:
                if neighbour in self.partners and neighbour not in self.colours:
                    hoped_for |= self._hopes(neighbour)
            free = free & ~hoped_for or free
        return lowest(free)

    def _scratch_colours(self, register: Register) -> int:
        """Give the colour that a register has or hopes for, unless it is one that must be saved."""
        colours = mask_of(self.colours[register]) if register in self.colours else self._hopes(register)
        return colours & self.function.signature.convention.scratch

    def _hopes(self, register: Register) -> int:
        return mask_of(*(partner for partner, _ in self.partners[register][:4] if partner < FIRST_VIRTUAL))

    def _simplify(self, crowding_weight: float) -> list[Register]:
        """Take out nodes that are sure of a colour, or else the cheapest to do without one."""
        banks, graph = self.banks, self.graph
        rivals = {
            register: sorted(other for other in others if banks[other] == banks[register])
            for register, others in graph.neighbours.items()
        }
        excess = {
            register: len(others) - (self.palette[banks[register]] & ~graph.forbidden[register]).bit_count()
            for register, others in rivals.items()
        }
        easy = [register for register in rivals if excess[register] < 0]
        hard = [register for register in rivals if excess[register] >= 0]
        hard.sort(key=lambda register: -self._regret(register) / (len(rivals[register]) + 1) ** crowding_weight)
        order = []
        while easy or hard:
            register = (easy or hard).pop()
            if excess.pop(register, None) is None:
                continue
            order.append(register)
            for other in rivals[register]:
                if other in excess:
                    excess[other] -= 1
                    if excess[other] == -1:
                        easy.append(other)
        return order

    def _regret(self, register: Register) -> float:
        """Estimate the cost to a register of losing its bank, with even odds of finding room in the other."""
        cost, bank = self.costs.get(register), self.banks[register]
        if cost is None:
            return inf
        return (cost.home + min(cost.home, cost.in_bank(OTHER_BANK[bank]))) / 2 - cost.in_bank(bank)
