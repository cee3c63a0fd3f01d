"""Giving registers other numbers."""

from pasc.codegen.m68k.machine.forms import renamed
from pasc.codegen.m68k.machine.ir import Instruction, Register


def rename_registers(code: list[Instruction], names: dict[Register, Register]) -> list[Instruction]:
    """Changes the instructions, and gives those that remain once copies of a register to itself are dropped."""
    kept = []
    for instruction in code:
        source = instruction.source = renamed(instruction.source, names)
        destination = instruction.destination = renamed(instruction.destination, names)
        if not (type(source) is int and source == destination and instruction.opcode == "move"):
            kept.append(instruction)
    return kept
