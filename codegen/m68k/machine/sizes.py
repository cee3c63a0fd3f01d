"""The sizes of instructions, as `spelling` writes them."""

from pasc.codegen.m68k.machine.forms import DATA, MEMORY, kind_of, number_in
from pasc.codegen.m68k.machine.ir import Immediate, Instruction, Memory, Operand
from pasc.codegen.m68k.machine.spelling import BYTES
from pasc.codegen.m68k.ssa.ir import signed

JUMP_BYTES = 4
WITH_SECOND_WORD = frozenset({"save", "restore", "link", "dbra", "repeat", "jump", "branch"})
WITH_QUICK_FORM = frozenset({"add", "sub", "adda", "addcc", "subcc", "lsl", "lsr", "lsrcc", "asr", "rol", "ror"})


def bytes_of(instruction: Instruction) -> int:
    """Give the most that an instruction takes in a function of under 32K."""
    if instruction.opcode == "table":
        return 10 + 2 * len(instruction.targets)
    if instruction.opcode == "cmpblock":
        return 32 + 6 * (instruction.size // 4)
    size = 4 if instruction.opcode in WITH_SECOND_WORD else 2
    if not _is_quick(instruction):
        size += _extension_bytes(instruction.source, instruction.read_size)
    return size + _extension_bytes(instruction.destination, instruction.size)


def _is_quick(instruction: Instruction) -> bool:
    """Whether the source is a constant that lies within the instruction's first word."""
    number, opcode, target = number_in(instruction.source), instruction.opcode, instruction.destination
    if number is None:
        return False
    value = signed(number, 8 * instruction.read_size)
    if opcode == "move" and kind_of(target) == DATA:
        return value in BYTES
    if opcode == "move":
        return value == 0 and not (type(target) is Memory and target.is_volatile)
    if opcode == "cmp":
        return value == 0 and kind_of(target) in (DATA, MEMORY)
    return opcode in WITH_QUICK_FORM and 1 <= (value if opcode.endswith("cc") else abs(value)) <= 8


def _extension_bytes(operand: Operand | None, size: int) -> int:
    if type(operand) is Immediate:
        return 4 if size == 4 else 2
    if type(operand) is not Memory:
        return 0
    if operand.base is None:
        return 4
    return 2 if operand.offset or operand.index is not None else 0
