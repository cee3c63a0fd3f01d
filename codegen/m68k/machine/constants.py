"""Offer the constants and addresses of each loop a register.

Each is loaded before the loop into a register whose home is the constant itself. If
the allocator has nothing to spare, the instructions get their immediates back.

    before                    after
    b0: jump b1               b0: move.w #7, r21; jump b1
    b1: move.w #7, (r17)      b1: move.w r21, (r17)
        ...                       ...
"""

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS_ONLY
from pasc.codegen.m68k.machine.globals import is_pooled
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.registers import SP
from pasc.codegen.m68k.ssa.ir import Symbol, signed

LEAST_SHARE_OF_ROUNDS = 0.2
MOST_VARIABLES = 2  # more do better with the one register that reaches the pool


@contract(needs=[Machine.UNALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER])
def hoist_constants(function: Function) -> None:
    flow = Flow(function.blocks)
    for loop in flow.loops:
        entry = flow.dominator[loop.header]
        if entry.successors == [loop.header] and not function.prefers_size:
            hoister = _Hoister(function, loop, entry)
            for block in loop.blocks:
                is_frequent = block.frequency >= LEAST_SHARE_OF_ROUNDS * loop.header.frequency
                block.code = [each for each in block.code if hoister.rewrite(each, is_frequent)]


class _Hoister:
    def __init__(self, function: Function, loop: Loop[Block], entry: Block) -> None:
        self.function = function
        self.takes_numbers = loop.is_innermost  # elsewhere only the addresses of arrays are worth a register
        operands = [each for block in loop.blocks for it in block.code for each in (it.source, it.destination)]
        self.takes_variables = loop.is_innermost and len(set(filter(is_pooled, operands))) <= MOST_VARIABLES
        self.entry = entry
        self.loads: dict[Immediate, Instruction] = {}
        self.replaced: dict[Register | None, Register] = {}

    def rewrite(self, instruction: Instruction, is_frequent: bool) -> bool:
        """Give the instruction registers for its constants, and say whether it is still needed.

        Rare code gets registers only for the addresses of arrays.
        """
        source, destination = instruction.source, instruction.destination
        if type(source) is Immediate and type(destination) is int and destination in self.function.constant_bases:
            self.replaced[destination] = self._register(source, 4)
            return False
        takes_numbers, takes_variables = self.takes_numbers and is_frequent, self.takes_variables and is_frequent
        if type(source) is Immediate and takes_numbers and self._gains_from_register(instruction, source):
            instruction.source = self._register(source, instruction.read_size)
        elif instruction.opcode not in ADDRESS_ONLY:
            instruction.source = self._through_register(source, takes_variables)
        instruction.destination = self._through_register(destination, takes_variables)
        return True

    def _through_register(self, operand: Operand | None, takes_variables: bool) -> Operand | None:
        if type(operand) is not Memory:
            return operand
        if operand.base in self.replaced:
            return operand.through(self.replaced[operand.base], operand.index)
        if type(operand.storage) is Symbol and takes_variables:
            base = self._register(Immediate(operand.offset, operand.storage), 4)
            return Memory(base, is_volatile=operand.is_volatile)
        return operand

    def _register(self, constant: Immediate, size: int) -> Register:
        if constant not in self.loads:
            self.loads[constant] = Instruction("move", size, constant, self.function.new_register())
            self.entry.code.insert(-1, self.loads[constant])
        load = self.loads[constant]
        load.size = max(load.size, size)
        assert type(load.destination) is int
        self.function.homes[load.destination] = constant
        return load.destination

    def _gains_from_register(self, instruction: Instruction, source: Immediate) -> bool:
        opcode, value = instruction.opcode, signed(source.value, 8 * instruction.size)
        if opcode == "move":
            return type(instruction.destination) is Memory or source.symbol is not None
        if source.symbol:
            return opcode in ("add", "sub", "cmp")
        if opcode in ("add", "sub", "addcc", "subcc"):
            return (
                abs(value) > 8
                and instruction.destination != SP
                and instruction.destination not in self.function.pointers
            )
        return opcode in ("and", "or", "eor", "muls", "mulu", "divs", "divu") or (opcode == "cmp" and value != 0)
