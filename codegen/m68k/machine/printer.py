"""The machine form as text, at any stage, for dumps and for the verifier's messages.

Operands are in the assembler's order, and opcodes are those of `forms`. `r16` and up are virtual
registers. Two sizes, as in `sext.w.l`, are those of the source and of the result.
"""

from pasc.codegen.m68k.machine.ir import Function, Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.machine.spelling import SUFFIXES, register_list
from pasc.codegen.m68k.registers import FIRST_VIRTUAL, NAMES
from pasc.codegen.m68k.ssa.printer import Names, heading_lines, place_text

UNSIZED = frozenset(
    [
        "jump",
        "branch",
        "table",
        "dbra",
        "call",
        "return",
        "illegal",
        "link",
        "unlk",
        "lea",
        "pea",
        "swap",
        "set",
        "save",
        "restore",
    ]
)


def register_name(register: Register) -> str:
    return NAMES[register].removeprefix("%") if register < FIRST_VIRTUAL else f"r{register}"


class Printer:
    def __init__(self, function: Function) -> None:
        self.function = function
        self.blocks = Names("b", function.blocks)
        self.slots = Names("slot", function.slots)

    def text(self) -> str:
        lines = heading_lines(self.function.symbol, self.function.slots)
        for block in self.function.blocks:
            lines += [f"{self.blocks[block]}:", *(f"  {self.instruction(each)}" for each in block.code)]
        return "\n".join(lines) + "\n"

    def instruction(self, instruction: Instruction) -> str:
        operands = [self._operand(each) for each in (instruction.source, instruction.destination) if each is not None]
        operands += [self.blocks[target] for target in instruction.targets]
        text = f"{_mnemonic(instruction)} {', '.join(operands)}".rstrip()
        masks = (("uses", instruction.uses), ("changes", instruction.clobbers))
        notes = [f"{verb} {register_list(mask).replace('%', '')}" for verb, mask in masks if mask]
        if instruction.pops:
            notes.append(f"pops {instruction.pops}")
        return f"{text} [{', '.join(notes)}]" if notes else text

    def _operand(self, operand: Operand) -> str:
        if isinstance(operand, int):
            return register_name(operand)
        if isinstance(operand, Immediate):
            return f"#{place_text(operand.symbol, operand.value, self.slots) if operand.symbol else operand.value}"
        return f"volatile {self._memory(operand)}" if operand.is_volatile else self._memory(operand)

    def _memory(self, memory: Memory) -> str:
        if memory.storage:
            return place_text(memory.storage, memory.offset, self.slots)
        if memory.base is None:
            return f"{memory.offset & 0xFFFFFFFF:#x}"
        inside = register_name(memory.base)
        if memory.index is not None:
            inside += f",{register_name(memory.index)}{_suffix(memory.index_size)}"
        text = f"{memory.offset or ''}({inside})"
        if memory.step:
            return f"{text}+" if memory.step > 0 else f"-{text}"
        return text


def _suffix(size: int) -> str:
    return SUFFIXES.get(size, f".{size}")


def _mnemonic(instruction: Instruction) -> str:
    opcode = instruction.opcode
    if instruction.condition:
        return f"{opcode}.{instruction.condition}"
    if opcode in ("repeat", "cmpblock"):
        return f"{opcode} {instruction.size}"
    if opcode in UNSIZED:
        return opcode
    return opcode + "".join(_suffix(size) for size in (instruction.source_size, instruction.size) if size)
