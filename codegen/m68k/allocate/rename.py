"""Giving registers other numbers."""

from pasc.codegen.m68k.machine.ir import Instruction, Memory, Operand, Register


def _renamed(operand: Operand | None, names: dict[Register, Register]) -> Operand | None:
    if type(operand) is int:
        return names.get(operand, operand)
    if type(operand) is Memory and operand.base is not None and (operand.base in names or operand.index in names):
        index = None if operand.index is None else names.get(operand.index, operand.index)
        return operand.through(names.get(operand.base, operand.base), index)
    return operand


def rename_registers(code: list[Instruction], names: dict[Register, Register]) -> list[Instruction]:
    """Changes the instructions, and gives those that remain once copies of a register to itself are dropped."""
    kept = []
    for instruction in code:
        source = instruction.source = _renamed(instruction.source, names)
        destination = instruction.destination = _renamed(instruction.destination, names)
        if not (type(source) is int and source == destination and instruction.opcode == "move"):
            kept.append(instruction)
    return kept
