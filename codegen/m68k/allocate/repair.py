"""Making instructions encodable, given the bank or the home of each virtual register.

Whatever is in the wrong place passes through a new register that lives for one
instruction. That is all there is to spilling, which often needs no register at all,
because so many instructions take an operand from memory.
"""

from dataclasses import dataclass, field

from pasc.codegen.m68k.machine.forms import ADDRESS, DATA, FORMS, MIRRORED, is_encodable, kind_of
from pasc.codegen.m68k.machine.ir import Function, Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.registers import FIRST_VIRTUAL
from pasc.codegen.m68k.ssa.ir import StackSlot

# The banks for the source and the destination to pass through, cheapest first. None leaves an operand where it is.
DETOURS = ((DATA, None), (None, DATA), (None, ADDRESS), (DATA, DATA))


@dataclass
class Placement:
    banks: dict[Register, str] = field(default_factory=dict)
    homes: dict[Register, Operand] = field(default_factory=dict)  # of the registers that got no bank


class Repairer:
    def __init__(self, function: Function, placement: Placement) -> None:
        self.function = function
        self.banks, self.homes = placement.banks, placement.homes
        self.temporaries: dict[Register, str] = {}
        self._output: list[Instruction] = []

    def repair(self, code: list[Instruction]) -> list[Instruction]:
        """Give the code as a new list of encodable instructions. Those that need changes are copied."""
        output = self._output = []
        is_mirrored = False
        for instruction in code:
            if is_mirrored:
                instruction = instruction.copy()
                instruction.condition = MIRRORED[instruction.condition]
            is_mirrored = self._repair(instruction)
        return output

    def _kind(self, operand: Operand | None) -> str:
        if type(operand) is int and operand >= FIRST_VIRTUAL:
            return self.banks.get(operand) or self.temporaries[operand]
        return kind_of(operand)

    def _repair(self, instruction: Instruction) -> bool:
        """Put out an encodable form of the instruction, and say whether the operands of a comparison changed places."""
        source, destination = instruction.source, instruction.destination
        if type(destination) is int and destination in self.homes and source == self.homes[destination]:
            return False
        source = self._resolve(instruction, source, instruction.read_size)
        destination = self._resolve(instruction, destination, instruction.size)
        kinds, is_mirrored = (self._kind(source), self._kind(destination)), False
        if not is_encodable(instruction, *kinds):
            is_mirrored = instruction.opcode == "cmp" and is_encodable(instruction, kinds[1], kinds[0])
            if not is_mirrored:
                self._detour(instruction, source, destination, kinds)
                return False
            source, destination = destination, source
        is_same = source is instruction.source and destination is instruction.destination
        self._output.append(instruction if is_same else instruction.with_operands(source, destination))
        return is_mirrored

    def _detour(
        self, instruction: Instruction, source: Operand | None, destination: Operand | None, kinds: tuple[str, str]
    ) -> None:
        source_bank, destination_bank = next(
            banks for banks in DETOURS if is_encodable(instruction, banks[0] or kinds[0], banks[1] or kinds[1])
        )
        form, size, result = FORMS[instruction.opcode], instruction.size, destination
        if source_bank:
            source = self._fetch(instruction, source, instruction.read_size, source_bank)
        if destination_bank and form.reads_destination:
            result = self._fetch(instruction, destination, size, destination_bank)
        elif destination_bank:
            result = self._temporary(destination_bank)
        self._output.append(instruction.with_operands(source, result))
        if destination_bank and form.writes_destination and not instruction.targets:
            self._move(instruction, size, result, destination)

    def _resolve(self, instruction: Instruction, operand: Operand | None, size: int) -> Operand | None:
        """Give the operand with homes in place of their registers, and its address in registers that can hold it."""
        if type(operand) is int:
            home = self.homes.get(operand, operand)
            if type(home) is Memory and type(home.storage) is StackSlot:
                return home.moved(home.storage.size - size)
            return home
        if type(operand) is not Memory or operand.base is None:
            return operand
        base, index = self._resolve(instruction, operand.base, 4), operand.index
        if type(base) is Immediate and index is None:
            return Memory(None, base.value + operand.offset, base.symbol, is_volatile=operand.is_volatile)
        if index in self.homes:
            index = self._fetch(
                instruction, self._resolve(instruction, index, operand.index_size), operand.index_size, DATA
            )
        if type(base) is not int or self._kind(base) != ADDRESS:
            base = self._fetch(instruction, base, 4, ADDRESS)
        return operand if (base, index) == (operand.base, operand.index) else operand.through(base, index)

    def _temporary(self, bank: str) -> Register:
        self.temporaries[register := self.function.new_register()] = bank
        return register

    def _fetch(self, beside: Instruction, operand: Operand | None, size: int, bank: str) -> Register:
        self._move(beside, size, operand, register := self._temporary(bank))
        return register

    def _move(self, beside: Instruction, size: int, source: Operand | None, destination: Operand | None) -> None:
        kinds = {self._kind(source), self._kind(destination)}
        if size == 1 and ADDRESS in kinds:
            size = 2  # the other side is a data register, which can spare its second byte
        self._output.append(beside.beside("move", size, source, destination))
