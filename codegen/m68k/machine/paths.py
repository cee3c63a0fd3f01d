"""Following the paths through a function: its edges, and the state of the stack at each instruction.

The edges come from the instructions and the order of the blocks, so they can be found at every stage.

                           depth   saved
    move.l d3, -(sp)       0
    pea @text              4       d3
    call @f                8       d3
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

from pasc.codegen.m68k.machine.forms import write_mask
from pasc.codegen.m68k.machine.frame import stack_growth
from pasc.codegen.m68k.machine.ir import POP, PUSH, Block, Function, Instruction, Memory, Register
from pasc.codegen.m68k.registers import FIRST_VIRTUAL, FRAME_POINTER, SP, mask_of, members

State = TypeVar("State")

REAL_REGISTERS = (1 << FIRST_VIRTUAL) - 1


def edges(function: Function) -> dict[Block, list[Block]]:
    """Give the successors of each block, with the next block among them if it falls into that."""
    return {
        block: [*block.successors, after] if after and block.falls_through else block.successors
        for block, after in function.with_next_blocks()
    }


def on_entry(
    function: Function, first: State, advance: Callable[[Block, State], State], meet: Callable[[State, State], State]
) -> dict[Block, State]:
    """Find what is known at the start of each block that can be reached, whichever path leads there."""
    successors = edges(function)
    states, stale = {function.blocks[0]: first}, {function.blocks[0]}
    while stale:
        for block in function.blocks:
            if block not in stale:
                continue
            stale.remove(block)
            after = advance(block, states[block])
            for target in successors[block]:
                merged = meet(states[target], after) if target in states else after
                if target not in states or merged != states[target]:
                    states[target] = merged
                    stale.add(target)
    return states


def preserved_registers(function: Function) -> int:
    return REAL_REGISTERS & ~function.signature.convention.scratch & ~mask_of(SP)


class Stack(NamedTuple):
    """What is known of the frame. Storage of varying size is left out, since only `unlk` releases it."""

    depth: int  # bytes below the return address
    intact: int  # the preserved registers that hold the caller's values
    saved: frozenset[tuple[int, Register]] = frozenset()  # the caller's values on the stack, each with its depth

    def push(self, register: Register) -> "Stack":
        saved = self.saved | {(self.depth + 4, register)} if self.intact >> register & 1 else self.saved
        return Stack(self.depth + 4, self.intact, saved)

    def pop(self, register: Register) -> "Stack":
        entry, bit = (self.depth, register), mask_of(register)
        intact = self.intact | bit if entry in self.saved else self.intact & ~bit
        return Stack(self.depth - 4, intact, self.saved - {entry})

    def meet(self, other: "Stack") -> "Stack":
        return Stack(self.depth, self.intact & other.intact, self.saved & other.saved)


def stack_after(instruction: Instruction, stack: Stack) -> Stack:
    opcode, source, destination = instruction.opcode, instruction.source, instruction.destination
    if opcode == "link":
        return stack.push(FRAME_POINTER)._replace(intact=stack.intact & ~mask_of(FRAME_POINTER))
    if opcode == "unlk":
        return stack._replace(depth=4).pop(FRAME_POINTER)
    if opcode == "save":
        for register in reversed(members(instruction.uses)):
            stack = stack.push(register)
        return stack
    if opcode == "restore":
        if type(source) is Memory and source.base == FRAME_POINTER:
            stack = stack._replace(depth=4 - source.offset)
        for register in members(instruction.clobbers):
            stack = stack.pop(register)
        return stack
    if opcode == "move" and instruction.size == 4:
        if destination is PUSH and type(source) is int:
            return stack.push(source)
        if source is POP and type(destination) is int:
            return stack.pop(destination)
    return Stack(stack.depth + stack_growth(instruction), stack.intact & ~write_mask(instruction), stack.saved)


def stack_states(function: Function) -> Iterator[Stack]:
    """Give the state of the stack before each instruction, in their order. The frame must have been laid out."""

    def advance(block: Block, stack: Stack) -> Stack:
        for instruction in block.code:
            stack = stack_after(instruction, stack)
        return stack

    first = Stack(0, preserved_registers(function))
    before = on_entry(function, first, advance, Stack.meet)
    for block in function.blocks:
        stack = before.get(block, first)
        for instruction in block.code:
            yield stack
            stack = stack_after(instruction, stack)
