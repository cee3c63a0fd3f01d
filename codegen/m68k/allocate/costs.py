"""What it costs, in cycles, to keep each virtual register in a data register, an address register or its home."""

from __future__ import annotations

from dataclasses import dataclass
from math import inf

from pasc.codegen.m68k.compilation import remembered
from pasc.codegen.m68k.machine.forms import ADDRESS, DATA, FORMS, MEMORY, Form, is_encodable
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.registers import FIRST_VIRTUAL

MOVE_CYCLES = 4
LEAST_WEIGHT = 0.01


@dataclass(slots=True)
class Cost:
    data: float = 0.0
    address: float = 0.0
    home: float = 0.0
    size: int = 1  # of the widest access

    def __add__(self, other: Cost) -> Cost:
        return Cost(
            self.data + other.data, self.address + other.address, self.home + other.home, max(self.size, other.size)
        )

    def in_bank(self, bank: str) -> float:
        return self.data if bank == DATA else self.address

    @property
    def least(self) -> float:
        return min(self.data, self.address)


def _fetch_cycles(size: int, is_constant: bool) -> int:
    return (8 if size == 4 else 4) + (0 if is_constant else 4)


def _accesses(form: Form, is_source: bool) -> int:
    """Count the reads and writes of one operand."""
    return 1 if is_source else [form.reads_destination, form.writes_destination].count(True)


def _penalties(opcode: str, size: int, source_size: int, is_source: bool) -> tuple[float, float, float]:
    """Give the extra cycles when one operand is a data register, an address register or memory, before any fetch."""
    form, sample = FORMS[opcode], Instruction(opcode, size, source_size=source_size)
    moves = _accesses(form, is_source)

    def penalty(kind: str) -> float:
        pairs = [(kind, other) if is_source else (other, kind) for other in "DA-"]
        if opcode == "cmp":
            pairs += [pair[::-1] for pair in pairs]
        return 0 if any(is_encodable(sample, *pair) for pair in pairs) else moves * MOVE_CYCLES

    data, address, memory = penalty(DATA), penalty(ADDRESS), penalty(MEMORY)
    if not is_source:
        if opcode in ("addcc", "subcc"):
            address = inf  # the move back would spoil the condition codes
        elif opcode in ("add", "sub") and size == 2:
            address += 4
        elif opcode == "sext" and source_size == 2:
            data += 4
    return data, address, memory


def weight_of(function: Function, block: Block) -> float:
    """Give the factor for the costs in a block: its frequency, with a floor because even rare code takes up room."""
    return max(block.frequency, 1.0 if function.prefers_size else LEAST_WEIGHT)


def measure_costs(function: Function) -> dict[Register, Cost]:
    costs = {register: Cost() for register in range(FIRST_VIRTUAL, function.register_count)}
    for block in function.blocks:
        weight = weight_of(function, block)
        for instruction in block.code:
            for operand, is_source in ((instruction.source, True), (instruction.destination, False)):
                if type(operand) is int:
                    if operand >= FIRST_VIRTUAL:
                        _charge_operand(costs[operand], weight, instruction, is_source, function.homes.get(operand))
                elif type(operand) is Memory:
                    _charge_address(costs, weight, operand, function)
    return costs


def _charge_operand(cost: Cost, weight: float, instruction: Instruction, is_source: bool, home: Operand | None) -> None:
    opcode, form = instruction.opcode, FORMS[instruction.opcode]
    size = instruction.read_size if is_source else instruction.size
    data, address, memory = remembered(_penalties, opcode, instruction.size, instruction.source_size, is_source)
    fetch = _fetch_cycles(size, type(home) is Immediate)
    if home and not is_source and instruction.source == home:
        memory = -fetch - MOVE_CYCLES  # at home it need not be loaded
    else:
        memory += fetch * _accesses(form, is_source)
    if opcode == "cmp" and type(instruction.source) is Immediate and size == 4:
        address += 2
    cost.data += weight * data
    cost.address += weight * address
    cost.home += weight * memory
    cost.size = max(cost.size, size)


def _charge_address(costs: dict[Register, Cost], weight: float, memory: Memory, function: Function) -> None:
    if memory.base is not None and memory.base >= FIRST_VIRTUAL:
        cost = costs[memory.base]
        is_absolute = type(function.homes.get(memory.base)) is Immediate and memory.index is None
        cost.data += weight * MOVE_CYCLES
        cost.home += weight * ((4 if memory.offset else 8) if is_absolute else 16)
        cost.size = 4
    if memory.index is not None:
        cost = costs[memory.index]
        cost.home += weight * (MOVE_CYCLES + _fetch_cycles(memory.index_size, is_constant=False))
        cost.size = max(cost.size, memory.index_size)
