"""The assembler's spelling of each instruction, in the shortest encoding that means the same.

Branches are written `jra` and `jcc`, which the assembler makes as short as their distance allows.
"""

from bisect import bisect_right
from collections.abc import Callable

from pasc.codegen.m68k.machine.forms import ADDRESS, DATA, MEMORY, kind_of
from pasc.codegen.m68k.machine.ir import PUSH, Immediate, Instruction, Memory, Operand
from pasc.codegen.m68k.registers import NAMES, members
from pasc.codegen.m68k.ssa.ir import Symbol, signed

SUFFIXES = {1: ".b", 2: ".w", 4: ".l"}
MNEMONICS = {
    "insert": "move",
    "clrw": "clr",
    "sext": "move",
    "adda": "add",
    "addcc": "add",
    "subcc": "sub",
    "lsrcc": "lsr",
    "btstm": "btst",
}
UNSIZED = frozenset({"lea", "pea", "swap", "btst", "btstm", "bset", "bclr", "bchg", "illegal"})
SIZED_BY_SOURCE = frozenset({"sext", "adda", "muls", "mulu", "divs", "divu"})
BYTES = range(-0x80, 0x80)
WORDS = range(-0x8000, 0x8000)


class Speller:
    def __init__(self, name_of: Callable[[Symbol], str], near: set[Symbol], pool: list[Symbol]) -> None:
        self.name_of = name_of
        self.near = near  # within a displacement of every instruction of the function in hand
        self.pool = pool
        self.pool_offsets = [symbol.place_in_pool.offset for symbol in pool if symbol.place_in_pool]

    def instruction(self, instruction: Instruction) -> str:
        opcode, source = instruction.opcode, instruction.source
        if type(source) is Immediate and (shorter := self._with_constant(instruction, source)):
            return shorter
        size = instruction.source_size if opcode in SIZED_BY_SOURCE else instruction.size
        mnemonic = MNEMONICS.get(opcode, opcode) + ("" if opcode in UNSIZED else SUFFIXES[size])
        if opcode == "set":
            mnemonic = f"s{instruction.condition}"
        operands = [self.operand(each, size) for each in (source, instruction.destination) if each is not None]
        return f"{mnemonic}\t{','.join(operands)}".rstrip()

    def _with_constant(self, instruction: Instruction, source: Immediate) -> str | None:
        opcode, size, kind = instruction.opcode, instruction.size, kind_of(instruction.destination)
        target, suffix = self.operand(instruction.destination, size), SUFFIXES[size]
        if source.symbol:
            is_near = source.symbol in self.near and abs(source.value) < 0x100
            place = self.sum(source.symbol, source.value) + ("(%pc)" if is_near else "")
            if opcode == "move" and kind == ADDRESS:
                return f"lea\t{place},{target}"
            return f"pea\t{place}" if opcode == "move" and instruction.destination is PUSH else None
        value = signed(source.value, 8 * instruction.read_size)
        if opcode == "move":
            return self._constant_move(instruction, value, target)
        if opcode == "cmp" and value == 0 and kind != ADDRESS:
            return f"tst{suffix}\t{target}"
        if opcode == "cmp" and kind == ADDRESS and value in WORDS:
            return f"cmp.w\t#{value},{target}"
        if opcode in ("addcc", "subcc") and 1 <= value <= 8:
            return f"{MNEMONICS[opcode]}q{suffix}\t#{value},{target}"
        if opcode in ("add", "sub", "adda"):
            value = -value if opcode == "sub" else value
            if 1 <= abs(value) <= 8:
                return f"{'addq' if value > 0 else 'subq'}{suffix}\t#{abs(value)},{target}"
            if kind == ADDRESS and value in WORDS:
                return f"lea\t{value}({target}),{target}"
        return None

    def _constant_move(self, move: Instruction, value: int, target: str) -> str | None:
        kind = kind_of(move.destination)
        if kind == DATA and value in BYTES:
            return f"moveq\t#{value},{target}"
        if kind == ADDRESS and value in WORDS:
            return f"move.w\t#{value},{target}" if value else f"sub.l\t{target},{target}"
        if move.destination is PUSH and move.size == 4 and value in WORDS:
            return f"pea\t{value}.w" if value else f"clr.l\t{target}"
        # `clr` reads before it writes, which a device would notice.
        if kind == MEMORY and value == 0 and isinstance(move.destination, Memory) and not move.destination.is_volatile:
            return f"clr{SUFFIXES[move.size]}\t{target}"
        return None

    def operand(self, operand: Operand | None, size: int = 4) -> str:
        if isinstance(operand, int):
            return NAMES[operand]
        if isinstance(operand, Immediate):
            return f"#{self.sum(operand.symbol, operand.value) if operand.symbol else signed(operand.value, 8 * size)}"
        assert operand
        if isinstance(operand.storage, Symbol):
            return self.sum(operand.storage, operand.offset)
        if operand.base is None:
            offset = signed(operand.offset, 32)
            return f"{offset}.w" if offset in WORDS else f"{offset & 0xFFFFFFFF:#x}"
        base = NAMES[operand.base]
        if operand.step:
            return f"({base})+" if operand.step > 0 else f"-({base})"
        index = "" if operand.index is None else f",{NAMES[operand.index]}{SUFFIXES[operand.index_size]}"
        return f"{operand.offset or ''}({base}{index})"

    def sum(self, symbol: Symbol, offset: int) -> str:
        if self.pool and symbol is self.pool[0] and offset > 0:  # name the variable that is meant
            position = bisect_right(self.pool_offsets, offset) - 1
            symbol, offset = self.pool[position], offset - self.pool_offsets[position]
        name = self.name_of(symbol)
        # The assembler would take a final ".w" for a size.
        return f"{name}{offset:+}" if offset or name[-2:].lower() in (".b", ".w", ".l", ".s") else name


def register_list(mask: int) -> str:
    runs: list[list[int]] = []
    for register in members(mask):
        if runs and runs[-1][-1] == register - 1 and register != 8:
            runs[-1].append(register)
        else:
            runs.append([register])
    return "/".join(NAMES[run[0]] + (f"-{NAMES[run[-1]]}" if len(run) > 1 else "") for run in runs)


def most_bytes(instruction: Instruction) -> int:
    """Give an upper bound on the size of an instruction."""
    if instruction.opcode == "table":
        return 12 + 4 * len(instruction.targets)
    if instruction.targets or instruction.opcode in ("repeat", "cmpblock"):
        return 12
    size = 4 if instruction.opcode in ("save", "restore", "link") else 2
    for operand in (instruction.source, instruction.destination):
        if type(operand) is Immediate:
            size += 4 if instruction.size == 4 else 2
        elif type(operand) is Memory:
            size += 4 if operand.base is None else 2
    return size
