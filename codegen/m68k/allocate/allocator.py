"""Give each virtual register a real one or a place in memory, by graph colouring.

Each virtual register starts in the bank that suits its instructions. A round repairs the
code for that placement and colours it. A register that gets no colour moves to the other
bank if there is room, and otherwise to its home: a constant, its argument or a slot in the
frame. Every round starts again from the original code, so repairs never pile up.

    before                       after
    move.l arguments+2, r16      move.l arguments+2, a0
    move.w arguments, r17        move.w arguments, d0
    or.w r17, (r16)              or.w d0, (a0)
"""

from pasc.codegen.m68k.allocate.colour import OTHER_BANK, Colouring
from pasc.codegen.m68k.allocate.costs import Cost, measure_costs
from pasc.codegen.m68k.allocate.interference import Code, Graph, build_graph
from pasc.codegen.m68k.allocate.rename import rename_registers
from pasc.codegen.m68k.allocate.repair import Placement, Repairer
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS, DATA
from pasc.codegen.m68k.machine.ir import Function, Memory, Register
from pasc.codegen.m68k.ssa.ir import StackSlot

# How much a register's many rivals count towards doing without it. No one choice is best, so each is tried.
CROWDING_WEIGHTS = (1.0, 0.0, 0.5)
MOST_REGISTERS_TRIED_AGAIN = 1000


@contract(
    needs=[Machine.UNALLOCATED, Machine.LINKED_BLOCKS, Machine.LOCAL_CODES, Machine.NO_FRAME],
    establishes=[Machine.ALLOCATED],
    destroys=[Machine.UNALLOCATED],
)
def allocate_registers(function: Function) -> None:
    costs = measure_costs(function)
    attempts = [_Allocator(function, costs, CROWDING_WEIGHTS[0])]
    has_loops = any(block.frequency > 1 for block in function.blocks)
    if attempts[0].was_crowded and has_loops and len(costs) <= MOST_REGISTERS_TRIED_AGAIN:
        attempts += [_Allocator(function, costs, weight) for weight in CROWDING_WEIGHTS[1:]]
    min(attempts, key=_Allocator.cycles).apply()


class _Allocator:
    """One allocation, which leaves the code alone until it is applied."""

    def __init__(self, function: Function, costs: dict[Register, Cost], crowding_weight: float) -> None:
        self.function = function
        self.costs = costs
        self.was_crowded = False
        self.placement = Placement()
        self.displaced: set[Register] = set()  # from their first bank
        self.spill_slots: list[StackSlot] = []
        for register, home in list(function.homes.items()):
            if (
                type(home) is Memory
                and type(home.storage) is StackSlot
                and home.storage.size != self.costs[register].size
            ):
                del function.homes[register]  # merged with something wider
        for register, cost in self.costs.items():
            if register in function.homes and cost.home <= cost.least:
                self.placement.homes[register] = function.homes[register]
            else:
                self.placement.banks[register] = self._first_bank(register, cost)
        self.code, self.colouring = self._colour(crowding_weight)

    def _first_bank(self, register: Register, cost: Cost) -> str:
        if cost.address == cost.data:
            return ADDRESS if register in self.function.pointers else DATA
        return ADDRESS if cost.address < cost.data else DATA

    def _colour(self, crowding_weight: float) -> tuple[Code, Colouring]:
        while True:
            repairer = Repairer(self.function, self.placement)
            code = {block: repairer.repair(block.code) for block in self.function.blocks}
            graph = build_graph(self.function, code)
            colouring = Colouring(self.function, graph, self.placement.banks | repairer.temporaries, self.costs)
            failed = colouring.run(crowding_weight)
            if not failed:
                return code, colouring
            self.was_crowded = True
            self._send_home([register for register in failed if not self._change_bank(register, colouring)], graph)

    def cycles(self) -> float:
        """Estimate what this allocation costs: in the places of the registers, and in the copies that remain."""
        banks = self.placement.banks
        placed = sum(cost.in_bank(banks[each]) if each in banks else cost.home for each, cost in self.costs.items())
        return placed + self.colouring.cycles()

    def apply(self) -> None:
        for block, instructions in self.code.items():
            for instruction in instructions:
                if instruction.opcode == "handover":
                    instruction.opcode = "move"
            block.code = rename_registers(instructions, self.colouring.colours)
        self.function.slots[:0] = self.spill_slots

    def _change_bank(self, register: Register, colouring: Colouring) -> bool:
        cost, bank = self.costs[register], OTHER_BANK[self.placement.banks[register]]
        if register in self.displaced or cost.in_bank(bank) >= cost.home or not colouring.try_bank(register, bank):
            return False
        self.displaced.add(register)
        self.placement.banks[register] = bank
        return True

    def _send_home(self, registers: list[Register], graph: Graph) -> None:
        """Put the registers in their homes, or in new slots. Those that are never live together share a slot."""
        homes, slots = self.placement.homes, list[Memory]()
        for register in registers:
            del self.placement.banks[register]
            home = self.function.homes.get(register)
            if home is None:
                size = max(self.costs[register].size, 2)
                taken = {homes[neighbour] for neighbour in graph.neighbours[register] if neighbour in homes}
                home = next((slot for slot in slots if slot not in taken and _slot_size(slot) == size), None)
                if home is None:
                    self.spill_slots.append(StackSlot(size))
                    slots.append(home := Memory(storage=self.spill_slots[-1]))
            homes[register] = home


def _slot_size(home: Memory) -> int:
    assert home.storage
    return home.storage.size
