"""Lay out the frame, save registers and turn slots into displacements.

From high addresses to low, a frame holds the arguments, the return address, A6 if it
serves as frame pointer, the saved registers and the slots. Small slots lie nearest the
register that reaches them. Without a frame pointer that is the stack pointer, so pushes
are counted; between blocks none is outstanding.

    before                        after
    b0: move.w arguments, d3      b0: move.l d3, -(sp)
        ...                           move.w 8(sp), d3
        return                        ...
                                      jump b1
                                  b1: move.l (sp)+, d3; return
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.errors import NeedsFramePointer
from pasc.codegen.m68k.machine.forms import registers_in, write_mask
from pasc.codegen.m68k.machine.framed_blocks import framed_blocks
from pasc.codegen.m68k.machine.ir import POP, PUSH, Block, Function, Immediate, Instruction, Memory, Operand
from pasc.codegen.m68k.machine.spelling import WORDS
from pasc.codegen.m68k.registers import A0, FRAME_POINTER, SP, mask_of, members
from pasc.codegen.m68k.ssa.ir import StackSlot

FEWEST_FOR_MOVEM = 3


@contract(
    needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.NO_FRAME],
    establishes=[Machine.FRAME, Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER],
    destroys=[Machine.NO_FRAME],
)
def lay_out_frame(function: Function) -> None:
    _Frame(function).apply()


def stack_growth(instruction: Instruction) -> int:
    """Count the bytes that an instruction leaves on the stack."""
    if instruction.opcode == "pea":
        return 4
    if instruction.destination is PUSH:
        return max(instruction.size, 2)
    if instruction.source is POP:
        return -max(instruction.size, 2)
    if instruction.destination == SP and instruction.opcode == "add" and isinstance(instruction.source, Immediate):
        return -instruction.source.value
    return -instruction.pops


class _Frame:
    def __init__(self, function: Function) -> None:
        self.function = function
        changed, returns, used = 0, False, set()
        for instruction in function.instructions():
            changed |= write_mask(instruction)
            returns |= instruction.opcode == "return"
            for operand in (instruction.source, instruction.destination):
                if type(operand) is Memory:
                    used.add(operand.storage)
        convention = function.signature.convention
        self.saved = changed & ~convention.scratch & ~mask_of(SP) if returns else 0
        self.saved_size = 4 * self.saved.bit_count()
        self.clobbers = changed & convention.scratch

        self.offsets: dict[StackSlot, int] = {}
        self.slots_size = 0
        for slot in function.slots:
            if slot in used:
                start, self.slots_size = self.slots_size, self.slots_size + slot.even_size
                self.offsets[slot] = -self.saved_size - self.slots_size if function.has_frame_pointer else start
                slot.frame_offset = self.offsets[slot] - (
                    8 if function.has_frame_pointer else self.slots_size + self.saved_size + 4
                )

    def apply(self) -> None:
        function = self.function
        framed = framed_blocks(function, self.saved, self.slots_size)
        epilogues: dict[bool, Block] = {}
        for block in function.blocks:
            is_framed = block in framed
            block.code = self._located_code(block.code, 0 if is_framed else -self.slots_size - self.saved_size)
            if block.returns:
                if is_framed not in epilogues:
                    code = (self._epilogue() if is_framed else []) + self._return(block.code[-1])
                    code[0].location = block.code[-1].location
                    epilogues[is_framed] = Block(1.0, code)
                block.code[-1] = Instruction("jump", targets=(epilogues[is_framed],))
        if function.blocks[0] in framed:
            function.blocks[0].code[:0] = self._prologue()
        self._enter_frame(framed)
        if function.symbol.is_local and not function.signature.convention.callee_pops:
            function.symbol.clobbers = self.clobbers
        function.relink()

    def _enter_frame(self, framed: set[Block]) -> None:
        """Put a prologue on the edges that lead into the framed part."""
        entrances: dict[Block, Block] = {}
        for block in (block for block in self.function.blocks if block not in framed):
            for target in framed.intersection(block.successors):
                if target not in entrances:
                    entrances[target] = Block(0.0, [*self._prologue(), Instruction("jump", targets=(target,))])
                entrances[target].frequency += min(block.frequency, target.frequency)
            block.redirect(entrances)

    def _located_code(self, code: list[Instruction], pushed: int) -> list[Instruction]:
        located = []
        for instruction in code:
            instruction.source = self._located(instruction.source, pushed)
            instruction.destination = self._located(instruction.destination, pushed)
            pushed += stack_growth(instruction)
            located += _within_reach(instruction)
        return located

    def _located(self, operand: Operand | None, pushed: int) -> Operand | None:
        if type(operand) is not Memory or type(slot := operand.storage) is not StackSlot:
            return operand
        if self.function.has_frame_pointer:
            base, arguments, pushed = FRAME_POINTER, 8, 0
        else:
            base, arguments = SP, self.slots_size + self.saved_size + 4
        start = self.offsets[slot] if slot.argument_offset is None else arguments + slot.argument_offset
        return Memory(base, pushed + start + operand.offset, is_volatile=operand.is_volatile)

    def _is_movem_worthwhile(self) -> bool:
        return self.saved.bit_count() >= (2 if self.function.prefers_size else FEWEST_FOR_MOVEM)

    def _prologue(self) -> list[Instruction]:
        code = [Instruction("link")] if self.function.has_frame_pointer else []
        if self._is_movem_worthwhile():
            code.append(Instruction("save", 4, None, PUSH, uses=self.saved))
        else:
            code += [Instruction("move", 4, register, PUSH) for register in reversed(members(self.saved))]
        if self.slots_size:
            code.append(Instruction("add", 4, Immediate(-self.slots_size), SP))
        return code

    def _epilogue(self) -> list[Instruction]:
        code = []
        if self.function.has_frame_pointer:
            if self.saved:
                code.append(Instruction("restore", 4, Memory(FRAME_POINTER, -self.saved_size), clobbers=self.saved))
            code.append(Instruction("unlk"))
        else:
            if self.slots_size:
                code.append(Instruction("add", 4, Immediate(self.slots_size), SP))
            if self._is_movem_worthwhile():
                code.append(Instruction("restore", 4, POP, clobbers=self.saved))
            else:
                code += [Instruction("move", 4, POP, register) for register in members(self.saved)]
        return code

    def _return(self, return_: Instruction) -> list[Instruction]:
        signature = self.function.signature
        if not signature.popped_size:
            return [return_]
        return_.source = Memory(A0)
        return [Instruction("move", 4, POP, A0), Instruction("add", 4, Immediate(signature.popped_size), SP), return_]


def _is_far(operand: Operand | None) -> bool:
    return type(operand) is Memory and operand.base is not None and operand.offset not in WORDS


def _within_reach(instruction: Instruction) -> list[Instruction]:
    """Give the instruction, or several that do the same if a displacement does not reach its operand."""
    source, destination = instruction.source, instruction.destination
    far = source if _is_far(source) else destination
    if not _is_far(far):
        return [instruction]
    assert type(far) is Memory
    if instruction.opcode in ("lea", "pea"):
        first, then = (PUSH, Memory(SP)) if instruction.opcode == "pea" else (destination, destination)
        return [
            instruction.beside("move", 4, far.base, first),
            instruction.beside("add", 4, Immediate(far.offset), then),
        ]
    if far.base != FRAME_POINTER:
        raise NeedsFramePointer
    if FRAME_POINTER in registers_in(source) and FRAME_POINTER in registers_in(destination):
        halves = instruction.with_operands(source, PUSH), instruction.with_operands(POP, destination)  # of a `move`
        return [each for half in halves for each in _within_reach(half)]
    # No register may be free, so the frame pointer goes there and back. That leaves the condition codes alone.
    near = far.moved(-far.offset)
    return [
        instruction.beside("add", 4, Immediate(far.offset), FRAME_POINTER),
        instruction.with_operands(*((near, destination) if far is source else (source, near))),
        instruction.beside("sub", 4, Immediate(far.offset), FRAME_POINTER),
    ]
