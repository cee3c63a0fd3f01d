"""Turning SSA values into operands.

Selection runs backwards, so every use of a value is seen before its definition. A use
either absorbs the definition, as an addressing mode or a memory operand, or asks for it
in a register. Only what was asked for is computed, and only as many bytes as were wanted.
"""

from pasc.codegen.m68k.machine import ir as machine
from pasc.codegen.m68k.machine.ir import Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.ssa.edit import count_uses
from pasc.codegen.m68k.ssa.ir import (
    Address,
    Block,
    Constant,
    Function,
    Op,
    StackSlot,
    Symbol,
    Value,
    as_op,
    untruncated,
    with_constant,
)

# Both stop short of the true limit, so that a narrowed access can move up by three bytes.
DISPLACEMENTS = range(-0x8000, 0x7FFC)
INDEX_DISPLACEMENTS = range(-0x80, 0x7C)
MOST_USES_OF_INDEXED_MODE = 2
MOST_LATER_HEIRS = 4


def size_of(value: Value) -> int:
    """Give the size of a value in bytes. A Boolean is a byte of zeros or of ones."""
    return (value.bits + 7) // 8


def is_near(address: Address) -> bool:
    slot = address.storage
    return isinstance(slot, StackSlot) and not slot.is_far and 0 <= address.offset <= slot.size


class Context:
    def __init__(self, function: Function, output: machine.Function) -> None:
        self.function = function
        self.output = output
        self.uses = count_uses(function)
        self.wanted: dict[Op, int] = {}  # bytes
        self.finished: set[Op] = set()  # computed by the exit of their block
        self.heirs: dict[Value, list[Op]] = {}  # the phis that each value is on its way to replace
        self.code: list[Instruction] = []  # for the current operation
        self.current = function.blocks[0].exit
        for block in function.blocks:
            for phi in block.phis:
                for arg in {arg for arg in phi.args if type(arg) is Op}:
                    self.heirs.setdefault(arg, []).append(phi)
        for phis in self.heirs.values():
            phis += [later for phi in phis for later in self.heirs.get(phi, [])[:MOST_LATER_HEIRS]]
        self._registers: dict[Op, Register] = {}
        self._positions: dict[Op, int] = {}
        self._effects_before: dict[Op, int] = {}
        self._advanced: dict[Value, Op] = {
            phi: arg
            for block in function.blocks
            for phi in block.phis
            for arg in phi.args
            if type(arg) is Op and (step := with_constant(arg, "add")) and step[0] is phi
        }

    def enter(self, block: Block) -> None:
        self._positions, self._effects_before = {}, {}
        effects = 0
        for position, op in enumerate([*block.ops, block.exit]):
            self._positions[op], self._effects_before[op] = position, effects
            if op.has_effect:
                effects += 1

    def emit(
        self, opcode: str, size: int = 4, source: Operand | None = None, destination: Operand | None = None
    ) -> Instruction:
        self.code.append(instruction := Instruction(opcode, size, source, destination, self.current.location))
        return instruction

    def result(self, op: Op) -> Register:
        if op not in self._registers:
            self._registers[op] = self.output.new_register()
            if "pointer" in op.flags:
                self.output.pointers.add(self._registers[op])
        return self._registers[op]

    def temporary(self, size: int, source: Operand) -> Register:
        self.emit("move", size, source, register := self.output.new_register())
        return register

    def is_only_use(self, value: Value) -> bool:
        """Whether the current operation may take `value` apart, because it is made for it in the same block."""
        return value in self._positions and self.uses[value] == 1

    def foldable_load(self, value: Value) -> Op | None:
        """Give the load behind `value`, if it may as well happen in the current operation."""
        if (truncation := as_op(value, "trunc")) and self.uses[value] == 1:
            value = truncation.args[0]
        load = as_op(value, "load")
        return load if load and self.may_absorb(load) else None

    def may_absorb(self, op: Op) -> bool:
        """Whether an operation that reads memory may as well happen in the current one."""
        return self.is_only_use(op) and self._effects_before[op] == self._effects_before[self.current]

    def operand(self, value: Value, size: int = 0) -> Operand:
        """Give an operand of any kind for the low `size` bytes of `value`, or for all of it."""
        size = size or size_of(value)
        if type(value) is Constant:
            return Immediate(value.signed)
        if type(value) is Address and type(value.storage) is Symbol and size == 4:
            return Immediate(value.offset, value.storage)
        if load := self.foldable_load(value):
            return self.memory(load.args[0]).moved(size_of(load) - size)
        return self.register(value, size)

    def register(self, value: Value, size: int = 0) -> Register:
        size = size or size_of(value)
        value = untruncated(value)
        if size == 1 and (extension := as_op(value, "sext", "zext")) and extension.args[0].bits >= 8:
            value = untruncated(extension.args[0])  # as for the count of a shift
        if type(value) is Op:
            self.wanted[value] = max(self.wanted.get(value, 0), size)
            return self.result(value)
        register = self.output.new_register()
        self.move(value, register, size_of(value))
        return register

    def move(self, value: Value, destination: Operand, size: int) -> None:
        if type(value) is Address and type(value.storage) is StackSlot and type(destination) is int:
            self.emit(
                "lea", 4, Memory(offset=value.offset, storage=value.storage), address := self.output.new_register()
            )
            self.emit("move", 4, address, destination)
        else:
            self.emit("move", size, self.operand(value, size), destination)

    def word_index(self, value: Value) -> Value | None:
        """Give the word that `value` extends, which address arithmetic can use as it is."""
        extension = as_op(value, "sext")
        return extension.args[0] if extension and extension.args[0].bits == 16 else None

    def memory(self, pointer: Value) -> Memory:
        """Choose the cheapest addressing mode for what `pointer` points at."""
        offset = 0
        while (step := with_constant(pointer, "add")) and offset + step[1].signed in DISPLACEMENTS:
            if pointer not in self._positions and self._is_next_round(pointer):
                break
            pointer, offset = step[0], offset + step[1].signed
        if type(pointer) is Constant:
            return Memory(offset=pointer.signed + offset)
        if type(pointer) is Address and (type(pointer.storage) is Symbol or (offset == 0 and is_near(pointer))):
            return Memory(offset=pointer.offset + offset, storage=pointer.storage)
        if (total := as_op(pointer, "add")) and offset in INDEX_DISPLACEMENTS and self._suits_indexing(total):
            base, index = total.args
            index = self.word_index(index) or index
            register = self.register(base)
            if type(base) is Address:
                self.output.constant_bases.add(register)
            return Memory(register, offset, None, self.register(index), size_of(index))
        # Once a loop's pointer has advanced, reach back from there, so that both values can share a register.
        advanced = self._advanced.get(pointer)
        if advanced and self._precedes(advanced):
            step = with_constant(advanced, "add")
            if step and offset - step[1].signed in DISPLACEMENTS:
                pointer, offset = advanced, offset - step[1].signed
        return Memory(self.register(pointer), offset)

    def _precedes(self, op: Op) -> bool:
        if op in self._positions:
            return self._positions[op] < self._positions[self.current]
        return self.function.flow.dominates(op.block, self.current.block)

    def _is_next_round(self, pointer: Value) -> bool:
        assert type(pointer) is Op
        phi = as_op(pointer.args[0], "phi")
        return phi is not None and pointer in phi.args

    def _suits_indexing(self, total: Op) -> bool:
        return (
            total in self._positions
            and total not in self.wanted
            and self.uses[total] <= MOST_USES_OF_INDEXED_MODE
            and type(total.args[1]) is not Constant
        )
