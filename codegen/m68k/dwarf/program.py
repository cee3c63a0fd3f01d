"""What a debugger is told of a module: its lines, and a unit of routines and variables for each source.

The assembler makes the table of lines from `.loc` directives. All variables are in memory, a local one at a fixed
distance from its routine's frame.

Each routine has its own section, which the linker may drop. Both of its addresses then become the same, so a debugger
takes it for no routine even on a board that has code at address 0.
"""

import os
import re

from pasc.codegen.m68k.dwarf import entries
from pasc.codegen.m68k.dwarf.entries import PRESENT, Attribute, Entry, Sections, Tag, Value
from pasc.codegen.m68k.dwarf.types import Types
from pasc.codegen.m68k.reader.metadata import Metadata, Node
from pasc.codegen.m68k.ssa.ir import Address, DebugFacts, Location, StackSlot, Symbol

PASCAL_83 = 9
OP_ADDR, OP_DEREF, OP_PLUS_UCONST, OP_FBREG, OP_CALL_FRAME_CFA = 0x03, 0x06, 0x23, 0x91, 0x9C
_OPERATION = re.compile(r"DW_OP_deref|DW_OP_plus_uconst, (\d+)")


class Program:
    def __init__(self, facts: DebugFacts) -> None:
        self._facts = facts
        self._metadata = Metadata(facts.nodes)
        self._files: dict[bytes, int] = {}
        self._routines: list[tuple[Symbol, str, str]] = []  # with the labels of their start and end
        self._globals: list[tuple[Symbol, str]] = []

    # ---- Lines

    def _file_number(self, name: bytes) -> int:
        return self._files.setdefault(name, len(self._files) + 1)

    def line(self, location: Location) -> str:
        return f".loc\t{self._file_number(os.fsencode(location.file))} {location.line}"

    def first_line(self, routine: Symbol) -> list[str]:
        """Give a routine's prologue the line on which its body begins."""
        if not routine.description:
            return []
        node = self._metadata.node(routine.description)
        return [self.line(Location(self._metadata.file_of(node), node.number("scopeLine")))]

    def header(self) -> list[str]:
        """Give the directives that go first. They are known only when all else has been written."""
        files = [f".file\t{number} {entries.quoted(name)}" for name, number in self._files.items()]
        return [".cfi_sections .debug_frame", *files]

    # ---- Entries

    def add_routine(self, symbol: Symbol, start: str, end: str) -> None:
        if symbol.description:
            self._routines.append((symbol, start, end))

    def add_global(self, symbol: Symbol, name: str) -> None:
        if symbol.description:
            self._globals.append((symbol, name))

    def sections(self) -> list[str]:
        sections, ranges = Sections(), []
        for unit in self._metadata.units():
            label = f".Lunit{unit[1:]}"
            routines = [it for it in self._routines if self._metadata.node(it[0].description).fields["unit"] == unit]
            sections.add_unit(label, self._unit(unit, label, routines))
            ranges += [f"{label}.ranges:", *(f".long\t{start},{end}" for _, start, end in routines), ".long\t0,0"]
        return [
            *sections.lines(),
            *('.section .debug_ranges,"",@progbits', *ranges),
            *('.section .debug_line,"",@progbits', ".Ldebug_line:"),
        ]

    def _unit(self, unit: str, label: str, routines: list[tuple[Symbol, str, str]]) -> Entry:
        metadata, types = self._metadata, Types(self._metadata, label)
        file = metadata.node(metadata.node(unit).fields["file"])
        attributes = {
            Attribute.PRODUCER: entries.string(metadata.node(unit).text("producer")),
            Attribute.LANGUAGE: entries.number(PASCAL_83),
            Attribute.NAME: entries.string(file.text("filename")),
            Attribute.COMP_DIR: entries.string(file.text("directory")),
            Attribute.STMT_LIST: entries.offset(".Ldebug_line"),
            Attribute.LOW_PC: entries.address("0"),
            Attribute.RANGES: entries.offset(f"{label}.ranges"),
        }
        children = [self._routine(*each, types) for each in routines]
        for symbol, name in self._globals:
            variable = metadata.node(metadata.node(symbol.description).fields["var"])
            if variable.fields["scope"] == unit:
                children.append(self._global(variable, name, types))
        variables = {node for symbol, _, _ in routines for node, _, _ in self._facts.locals[symbol]}
        return Entry(Tag.COMPILE_UNIT, attributes, children + types.entries(variables))

    def _declared(self, node: Node) -> dict[Attribute, Value]:
        return {
            Attribute.NAME: entries.string(node.text("name")),
            Attribute.DECL_FILE: entries.number(self._file_number(os.fsencode(self._metadata.file_of(node)))),
            Attribute.DECL_LINE: entries.number(node.number("line")),
        }

    def _global(self, node: Node, name: str, types: Types) -> Entry:
        attributes = self._declared(node) | types.attribute(node.fields["type"])
        attributes[Attribute.LOCATION] = entries.expression(f".byte\t{OP_ADDR}", f".long\t{name}")
        if node.fields["isLocal"] == "false":
            attributes[Attribute.EXTERNAL] = PRESENT
        return Entry(Tag.VARIABLE, attributes)

    def _routine(self, symbol: Symbol, start: str, end: str, types: Types) -> Entry:
        metadata = self._metadata
        node = metadata.node(symbol.description)
        result = metadata.items(metadata.node(node.fields["type"]).fields["types"])[0]
        attributes = self._declared(node) | types.attribute(result)
        attributes |= {
            Attribute.EXTERNAL: PRESENT,
            Attribute.LOW_PC: entries.address(start),
            Attribute.HIGH_PC: entries.address(end),
            Attribute.FRAME_BASE: entries.expression(f".byte\t{OP_CALL_FRAME_CFA}"),
        }
        if "DISPFlagMainSubprogram" in node.fields["spFlags"]:
            attributes[Attribute.MAIN_SUBPROGRAM] = PRESENT
        variables = sorted(self._facts.locals[symbol], key=lambda each: metadata.node(each[0]).number("arg") or 1 << 31)
        return Entry(Tag.SUBPROGRAM, attributes, [self._local(*each, types) for each in variables])

    def _local(self, variable: str, address: Address | None, operations: str, types: Types) -> Entry:
        node = self._metadata.node(variable)
        attributes = self._declared(node) | types.attribute(node.fields["type"])
        if address and isinstance(slot := address.storage, StackSlot) and slot.frame_offset is not None:
            steps = [f".byte\t{OP_FBREG}", f".sleb128 {slot.frame_offset + address.offset}"]
            for distance in _OPERATION.findall(operations):
                steps += [f".byte\t{OP_PLUS_UCONST}", f".uleb128 {distance}"] if distance else [f".byte\t{OP_DEREF}"]
            attributes[Attribute.LOCATION] = entries.expression(*steps)
        return Entry(
            Tag.FORMAL_PARAMETER if node.number("arg") else Tag.VARIABLE, attributes, label=types.label_of(variable)
        )
