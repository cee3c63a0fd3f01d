"""Fold the addition to a pointer into the accesses around it, as (An)+ or -(An).

The accesses must make up the whole step between them. The others nearby get new displacements.

    before               after
    move.w (a0), d0      move.w (a0)+, d0
    add.w 2(a0), d0      add.w (a0)+, d0
    add.l #4, a0
"""

from dataclasses import dataclass

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import (
    ADDRESS,
    ADDRESS_ONLY,
    kind_of,
    registers_in,
    touch_mask,
)
from pasc.codegen.m68k.machine.ir import Function, Immediate, Instruction, Memory, Register
from pasc.codegen.m68k.machine.spelling import WORDS
from pasc.codegen.m68k.registers import SP

REACH = 24  # instructions searched on each side


@dataclass
class Access:
    instruction: Instruction
    is_source: bool
    offset: int  # from the pointer before the addition
    size: int


@contract(needs=[Machine.ALLOCATED])
def use_stepping_modes(function: Function) -> None:
    for block in function.blocks:
        position = 0
        while position < len(block.code):
            if _fold_addition(block.code, position):
                del block.code[position]
            else:
                position += 1


def _fold_addition(code: list[Instruction], position: int) -> bool:
    """Let the accesses around `position` do the addition there, and say whether they could."""
    addition = code[position]
    pointer, step = addition.destination, addition.source
    if addition.opcode != "add" or type(pointer) is not int or kind_of(pointer) != ADDRESS or pointer == SP:
        return False
    if type(step) is not Immediate or step.symbol or addition.size != 4:
        return False
    before = _accesses(code[max(position - REACH, 0) : position][::-1], pointer, 0)[::-1]
    accesses = before + _accesses(code[position + 1 : position + REACH], pointer, step.value)
    # The last access that can take a step does, so that those before it need no displacement.
    operands, moved = [], step.value
    for access in reversed(accesses):
        if moved > 0 and access.offset + access.size == moved >= access.size:
            operands.append(Memory(pointer, step=1))
            moved -= access.size
        elif moved < 0 and access.offset == moved <= -access.size:
            operands.append(Memory(pointer, step=-1))
            moved += access.size
        else:
            operands.append(Memory(pointer, access.offset - moved))
    if moved or any(operand.offset not in WORDS for operand in operands):
        return False
    for access, operand in zip(reversed(accesses), operands, strict=True):
        setattr(access.instruction, "source" if access.is_source else "destination", operand)
    return True


def _accesses(code: list[Instruction], pointer: Register, bias: int) -> list[Access]:
    """List the accesses through the pointer, up to the first instruction that does anything else with it."""
    found = []
    for instruction in code:
        if not touch_mask(instruction) >> pointer & 1:
            continue
        source, destination = instruction.source, instruction.destination
        is_source = pointer in registers_in(source)
        memory = source if is_source else destination
        if type(memory) is not Memory or memory.base != pointer or memory.index is not None:
            break
        if memory.step or memory.is_volatile or instruction.opcode in ADDRESS_ONLY:
            break
        if is_source and pointer in registers_in(destination):
            break
        size = instruction.read_size if is_source else instruction.size
        found.append(Access(instruction, is_source, memory.offset + bias, size))
    return found
