"""The tree of DWARF 4's debugging information entries, and its text for the assembler."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

VERSION, ADDRESS_SIZE = 4, 4
_NEEDS_ESCAPE = re.compile(rb'[^ -~]|["\\]')


class Tag(IntEnum):
    ARRAY_TYPE = 0x01
    ENUMERATION_TYPE = 0x04
    FORMAL_PARAMETER = 0x05
    MEMBER = 0x0D
    POINTER_TYPE = 0x0F
    COMPILE_UNIT = 0x11
    STRUCTURE_TYPE = 0x13
    TYPEDEF = 0x16
    SUBRANGE_TYPE = 0x21
    BASE_TYPE = 0x24
    ENUMERATOR = 0x28
    SUBPROGRAM = 0x2E
    VARIABLE = 0x34


class Attribute(IntEnum):
    LOCATION = 0x02
    NAME = 0x03
    BYTE_SIZE = 0x0B
    BIT_SIZE = 0x0D
    STMT_LIST = 0x10
    LOW_PC = 0x11
    HIGH_PC = 0x12
    LANGUAGE = 0x13
    COMP_DIR = 0x1B
    CONST_VALUE = 0x1C
    LOWER_BOUND = 0x22
    PRODUCER = 0x25
    UPPER_BOUND = 0x2F
    DATA_MEMBER_LOCATION = 0x38
    DECL_FILE = 0x3A
    DECL_LINE = 0x3B
    ENCODING = 0x3E
    EXTERNAL = 0x3F
    FRAME_BASE = 0x40
    TYPE = 0x49
    RANGES = 0x55
    MAIN_SUBPROGRAM = 0x6A
    DATA_BIT_OFFSET = 0x6B


class Form(IntEnum):
    ADDR = 0x01
    STRING = 0x08
    SDATA = 0x0D
    UDATA = 0x0F
    REF4 = 0x13
    SEC_OFFSET = 0x17
    EXPRLOC = 0x18
    FLAG_PRESENT = 0x19


class Value(NamedTuple):
    """An attribute's form, and the directives that assemble it."""

    form: Form
    lines: tuple[str, ...] = ()


PRESENT = Value(Form.FLAG_PRESENT)


def quoted(text: bytes) -> str:
    return '"' + _NEEDS_ESCAPE.sub(lambda match: b"\\%03o" % match[0][0], text).decode() + '"'


def string(text: bytes) -> Value:
    return Value(Form.STRING, (f".string\t{quoted(text)}",))


def number(value: int) -> Value:
    return Value(Form.SDATA, (f".sleb128 {value}",)) if value < 0 else Value(Form.UDATA, (f".uleb128 {value}",))


def address(label: str) -> Value:
    return Value(Form.ADDR, (f".long\t{label}",))


def offset(label: str) -> Value:
    """A place in another section of the debugging information."""
    return Value(Form.SEC_OFFSET, (f".long\t{label}",))


def expression(*operations: str) -> Value:
    return Value(Form.EXPRLOC, (".uleb128 2f-1f", "1:", *operations, "2:"))


@dataclass(eq=False)
class Entry:
    tag: Tag
    attributes: dict[Attribute, Value] = field(default_factory=dict)
    children: list[Entry] = field(default_factory=list)
    label: str = ""  # if others refer to it


class Sections:
    """Writes units into .debug_info, and the abbreviations that they share."""

    def __init__(self) -> None:
        self._codes: dict[tuple[int, ...], int] = {}
        self._units: list[str] = []

    def add_unit(self, label: str, root: Entry) -> None:
        header = [
            f".long\t{label}.end-{label}-4",
            f".word\t{VERSION}",
            ".long\t.Ldebug_abbrev",
            f".byte\t{ADDRESS_SIZE}",
        ]
        self._units += [f"{label}:", *header, *self._lines(root), f"{label}.end:"]

    def _lines(self, entry: Entry) -> Iterator[str]:
        forms = (each for attribute, value in entry.attributes.items() for each in (attribute, value.form))
        shape = tuple(map(int, (entry.tag, bool(entry.children), *forms)))
        if entry.label:
            yield f"{entry.label}:"
        yield f".uleb128 {self._codes.setdefault(shape, len(self._codes) + 1)}"
        for value in entry.attributes.values():
            yield from value.lines
        for child in entry.children:
            yield from self._lines(child)
        if entry.children:
            yield ".byte\t0"

    def lines(self) -> list[str]:
        shapes = [f".uleb128 {code},{','.join(map(str, shape))},0,0" for shape, code in self._codes.items()]
        abbreviations = ['.section .debug_abbrev,"",@progbits', ".Ldebug_abbrev:", *shapes, ".byte\t0"]
        return ['.section .debug_info,"",@progbits', *self._units, *abbreviations]
