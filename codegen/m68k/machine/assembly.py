"""Write a module as text for the GNU assembler, with each function and variable in a section of its own.

The linker can then drop what is unused. `spelling` picks the shortest encoding of each instruction,
and each line of the source appears as a comment above its code.

    before             after
    move.l #1, d0      moveq #1,%d0
    return             rts
"""

import re
from collections.abc import Callable, Iterator
from itertools import count, repeat
from typing import TYPE_CHECKING

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.call_table import CallTable
from pasc.codegen.m68k.machine.ir import Block, Function, Instruction, Memory
from pasc.codegen.m68k.machine.reach import WORD_REACH, Reach
from pasc.codegen.m68k.machine.spelling import Speller, most_bytes, register_list
from pasc.codegen.m68k.ssa.ir import Address, Location, Module, Symbol, Variable, is_zero

if TYPE_CHECKING:
    from pasc.codegen.m68k.dwarf.program import Program

SourceLine = Callable[[str, int], str]

PLAIN_NAME = re.compile(r"[A-Za-z_][\w.]*", re.ASCII)
UNPRINTABLE = re.compile(r"[^ -~]")
NEEDS_ESCAPE = re.compile(r'[^ -~]|["\\]')
LONGEST_COMMENT = 100
BYTES_PER_LINE = 64


@contract(needs=[Machine.ALLOCATED, Machine.NO_EXTENSIONS, Machine.FRAME])
def write_assembly(module: Module, functions: list[Function], source_line: SourceLine) -> str:
    writer = _Writer(module, functions, source_line)
    writer.lines.append("\t.cpu\t68000")
    for function in functions:
        writer.speller.near = writer.reach.near(function)
        writer.function(function)
        for variable in writer.reach.constants_after[function]:
            writer.variable(variable)
    for variable in module.variables:
        if not (variable.symbol.place_in_pool or writer.reach.is_in_text(variable.symbol)):
            writer.variable(variable)
    for variable in module.pool:
        writer.variable(variable)
    for symbol, target in module.aliases:
        writer.bind(symbol)
        writer.lines.append(f"\t.set\t{writer.name_of(symbol)},{writer.address(target)}")
    for symbol in module.symbols.values():
        if symbol.linkage == "weak" and not symbol.is_defined:
            writer.bind(symbol)
    writer.describe_module()
    writer.lines += ["", '\t.section .note.GNU-stack,"",@progbits', ""]
    return "\n".join(writer.lines)


def _local_names(module: Module) -> dict[Symbol, str]:
    """Choose names that the assembler accepts, for the symbols that no other module needs to spell."""
    names, taken = {}, set(module.symbols)
    for symbol in module.symbols.values():
        if symbol.is_local:
            name = symbol.name
            if not PLAIN_NAME.fullmatch(name):
                stem = "_" + re.sub(r"[^\w.]", "_", name, flags=re.ASCII).lstrip(".")
                name = next(each for number in count() if (each := f"{stem}.{number}" if number else stem) not in taken)
                taken.add(name)
            names[symbol] = name
    return names


class _Writer:
    def __init__(self, module: Module, functions: list[Function], source_line: SourceLine) -> None:
        self.lines: list[str] = []
        self.call_table = CallTable(self.lines)
        self.source_line = source_line
        self.local_names = _local_names(module)
        self.sizes = {function: sum(map(most_bytes, function.instructions())) for function in functions}
        self.reach = Reach(module, functions)
        self.speller = Speller(self.name_of, set(), [variable.symbol for variable in module.pool])
        self.label_numbers = count(1)
        self.labels: dict[Block, str] = {}
        self.shown: tuple[str, int] | None = None  # the latest line of the source
        self.dwarf: Program | None = None
        if module.debug:
            from pasc.codegen.m68k.dwarf import program

            self.dwarf = program.Program(module.debug)

    def name_of(self, symbol: Symbol) -> str:
        name = self.local_names.get(symbol, symbol.name)
        return name if PLAIN_NAME.fullmatch(name) else f'"{name}"'

    def address(self, address: Address) -> str:
        assert isinstance(address.storage, Symbol)
        return self.speller.sum(address.storage, address.offset)

    def bind(self, symbol: Symbol) -> None:
        if not symbol.is_local:
            self.lines.append(f"\t{'.weak' if symbol.linkage == 'weak' else '.globl'}\t{self.name_of(symbol)}")

    def _begin(self, symbol: Symbol, section: str, attributes: str, kind: str, alignment: int) -> None:
        name = self.name_of(symbol)
        if not (symbol.place_in_pool and symbol.place_in_pool.offset):
            suffix = re.sub(r"[^\w.]", "_", name, flags=re.ASCII)
            self.lines += ["", f"\t.section {section}.{suffix},{attributes}"]
        if alignment > 1:
            self.lines.append(f"\t.balign\t{alignment}")
        self.bind(symbol)
        self.lines += [f"\t.type\t{name},@{kind}", f"{name}:"]

    def _end(self, symbol: Symbol) -> None:
        self.lines.append(f"\t.size\t{self.name_of(symbol)},.-{self.name_of(symbol)}")

    # ---- Debugging information ----

    def _directives(self, lines: list[str]) -> None:
        self.lines += map(_indented, lines)

    def _describe_entry(self, function: Function) -> Iterator[list[str]]:
        """Begin what a debugger is told of a function, and give the rules of its frame for each instruction."""
        if not self.dwarf:
            return repeat([])
        from pasc.codegen.m68k.dwarf import frames

        self._directives([*frames.opening(function), *self.dwarf.first_line(function.symbol)])
        return frames.directives(function)

    def _describe_exit(self, function: Function, start: str) -> None:
        if self.dwarf:
            self._directives([".cfi_endproc", f"{start}.end:"])
            self.dwarf.add_routine(function.symbol, start, f"{start}.end")

    def describe_module(self) -> None:
        if self.dwarf:
            self._directives(self.dwarf.sections())
            self.lines[1:1] = map(_indented, self.dwarf.header())

    # ---- Code ----

    def _new_label(self) -> str:
        return f".L{next(self.label_numbers)}"

    def function(self, function: Function) -> None:
        self._begin(function.symbol, ".text", '"ax",@progbits', "function", 2)
        targets = {target for instruction in function.instructions() for target in instruction.targets}
        self.labels = {block: self._new_label() for block in function.blocks if block in targets}
        start = self._new_label() if self.dwarf else ""
        self.lines += [f"{start}:"] if start else []
        frame_rules = self._describe_entry(function)
        self.call_table.begin(function)
        self.shown = None
        for block in function.blocks:
            if block in self.labels:
                self.lines.append(f"{self.labels[block]}:")
            if block is not function.blocks[0]:  # or its first moves would count toward the line above
                self._show_line(next((each.location for each in block.code if each.location), None))
            for instruction in block.code:
                self._show_line(instruction.location)
                self._directives(next(frame_rules))
                self.call_table.before(instruction)
                self._instruction(function, instruction)
                self.call_table.after(instruction)
        self._describe_exit(function, start)
        self._end(function.symbol)
        self.call_table.end(self.name_of(function.symbol))

    def _show_line(self, location: Location | None) -> None:
        if location and location[:2] != self.shown:
            self.shown = location[:2]
            text = UNPRINTABLE.sub("?", " ".join(self.source_line(location.file, location.line).split()))
            self.lines.append(f"| {location.line}: {text[:LONGEST_COMMENT]}".rstrip())
            self._directives([self.dwarf.line(location)] if self.dwarf else [])

    def _instruction(self, function: Function, instruction: Instruction) -> None:
        operand = self.speller.operand
        match instruction.opcode:
            case "jump" | "branch":
                text = f"j{instruction.condition or 'ra'}\t{self.labels[instruction.targets[0]]}"
            case "dbra":
                text = f"dbra\t{operand(instruction.destination)},{self.labels[instruction.targets[0]]}"
            case "repeat":
                label = self._new_label()
                self.lines.insert(-instruction.size, f"{label}:")
                text = f"dbra\t%d0,{label}"
            case "table":
                self._table(instruction, is_near=self.sizes[function] < WORD_REACH)
                return
            case "call":
                text = self._transfer("bsr.w", "jsr", instruction)
            case "return" if function.signature.convention.is_exception:
                text = "rte"
            case "return":
                text = self._transfer("bra.w", "jmp", instruction) if instruction.source else "rts"
            case "save":
                text = f"movem.l\t{register_list(instruction.uses)},{operand(instruction.destination)}"
            case "restore":
                text = f"movem.l\t{operand(instruction.source)},{register_list(instruction.clobbers)}"
            case "link":
                text = "link\t%a6,#0"
            case "unlk":
                text = "unlk\t%a6"
            case _:
                text = self.speller.instruction(instruction)
        self.lines.append(f"\t{text}")

    def _transfer(self, relative: str, absolute: str, instruction: Instruction) -> str:
        assert isinstance(instruction.source, Memory)
        is_near = instruction.source.storage in self.speller.near
        return f"{relative if is_near else absolute}\t{self.speller.operand(instruction.source)}"

    def _table(self, instruction: Instruction, is_near: bool) -> None:
        index, table = self.speller.operand(instruction.destination), self._new_label()
        size, directive = ("w", ".word") if is_near else ("l", ".long")
        self.lines += [
            f"\tadd.w\t{index},{index}" if is_near else f"\tlsl.w\t#2,{index}",
            f"\tmove.{size}\t{table}(%pc,{index}.w),{index}",
            f"\tjmp\t{table}(%pc,{index}.{size})",
            f"{table}:",
            *(f"\t{directive}\t{self.labels[target]}-{table}" for target in instruction.targets),
        ]

    # ---- Data ----

    def variable(self, variable: Variable) -> None:
        if self.reach.is_in_text(variable.symbol):
            section, attributes = ".text", '"ax",@progbits'
        elif variable.is_constant:
            section, attributes = ".rodata", '"a",@progbits'
        elif variable.is_zeroed:
            section, attributes = ".bss", '"aw",@nobits'
        else:
            section, attributes = ".data", '"aw",@progbits'
        if variable.symbol.description:  # retained, so that a debugger finds even one that nothing uses
            attributes = attributes.replace('",', 'R",')
        self._begin(variable.symbol, section, attributes, "object", variable.alignment)
        for piece in variable.contents:
            self.lines += self._data(piece)
        self._end(variable.symbol)
        if self.dwarf:
            self.dwarf.add_global(variable.symbol, self.name_of(variable.symbol))

    def _data(self, piece: bytes | Address | int) -> list[str]:
        if isinstance(piece, Address):
            return [f"\t.long\t{self.address(piece)}"]
        if isinstance(piece, int) or is_zero(piece):
            return [f"\t.space\t{piece if isinstance(piece, int) else len(piece)}"]
        if len(piece) in (1, 2, 4) and UNPRINTABLE.search(piece.decode("latin-1")):
            return [f"\t{('.byte', '.word', '.long')[len(piece) // 2]}\t{int.from_bytes(piece, signed=True)}"]
        lines = [
            piece[start : start + BYTES_PER_LINE].decode("latin-1") for start in range(0, len(piece), BYTES_PER_LINE)
        ]
        return [f'\t.ascii\t"{NEEDS_ESCAPE.sub(_octal, line)}"' for line in lines]


def _indented(line: str) -> str:
    return line if line.endswith(":") else f"\t{line}"


def _octal(match: re.Match[str]) -> str:
    return f"\\{ord(match[0]):03o}"
