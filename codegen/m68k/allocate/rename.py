"""Giving registers other numbers."""

from pasc.codegen.m68k.machine.forms import renamed
from pasc.codegen.m68k.machine.ir import Instruction, Register


def rename_registers(code: list[Instruction], names: dict[Register, Register]) -> list[Instruction]:
    """Rename registers in place, and give the instructions that remain without copies of a register to itself."""
    kept = []
    for instruction in code:
        source = instruction.source = renamed(instruction.source, names)
        destination = instruction.destination = renamed(instruction.destination, names)
        if not (type(source) is int and source == destination and instruction.opcode == "move"):
            kept.append(instruction)
    return kept
