"""A C header for the interface of a unit, as the host's C compiler must see it."""

import re

from pasc.codegen.lowering.representation import Passing, is_stored_signed, passing
from pasc.codegen.targets import Target
from pasc.frontend import types
from pasc.frontend.symbols import Constant, Routine, Symbol, TypeName, Variable
from pasc.frontend.types import FieldList, Type

_C_WORDS = frozenset(
    """alignas alignof asm auto bool break case catch char class const continue default delete do double else enum
    errno explicit extern false float for friend goto if inline int linux long namespace new operator private
    protected public register restrict return short signed sizeof static stderr stdin stdout struct switch template
    this throw true try typedef typeof union unix unsigned using virtual void volatile while""".split()  # noqa: SIM905
)


def header(units: dict[str, list[Symbol]], target: Target) -> str:
    """`units` has each unit's interface, after those of the units that it uses."""
    writer = _Writer(target)
    body = "".join(writer.unit(name, symbols) for name, symbols in units.items())
    return (
        "/* Made by pasc from the interfaces of Pascal units. */\n#include <stdint.h>\n\n"
        '#ifdef __cplusplus\nextern "C" {\n#endif\n#pragma pack(push, 2)\n'
        f"{body}\n#pragma pack(pop)\n#ifdef __cplusplus\n}}\n#endif\n"
    )


def _identifier(name: str) -> str:
    name = re.sub(r"\W", "_", name.lower())
    return name + "_" * (name in _C_WORDS)


def _exported(unit: str, symbol: Symbol) -> str:
    return _identifier(f"{unit}_{symbol.at.value}")


def _c_string(text: bytes) -> str:
    return '"' + "".join(chr(c) if 32 <= c < 127 and c not in b'"\\?' else f"\\{c:03o}" for c in text) + '"'


class _Writer:
    def __init__(self, target: Target) -> None:
        self.target = target
        self.names: dict[Type, str] = {}

    def unit(self, unit: str, symbols: list[Symbol]) -> str:
        records = [each for each in symbols if isinstance(each, TypeName) and isinstance(each.type, types.RecordType)]
        lines = []
        for record in records:  # first, because pointers may refer forward
            name = _exported(unit, record)
            if self.names.setdefault(record.type, name) == name:
                lines.append(f"typedef struct {name} {name};")
        lines += [self._declaration(symbol, _exported(unit, symbol)) for symbol in symbols]
        guard = f"PASC_UNIT_{_identifier(unit).upper()}_H"
        return f"\n#ifndef {guard}\n#define {guard}\n\n" + "\n".join(lines) + "\n\n#endif\n"

    def _declaration(self, symbol: Symbol, name: str) -> str:
        match symbol:
            case Constant(value=constant):
                value = constant.value
                return f"#define {name} {_c_string(value) if isinstance(value, bytes) else f'({value!r})'}"
            case TypeName(type=types.RecordType() as record) if self.names[record] == name:
                return f"struct {name} {self._record(record, '')};"
            case TypeName(type=type_):
                declaration = f"typedef {self._declare(type_, name)};"
                if type_.name == symbol.name:
                    self.names.setdefault(type_, name)
                return declaration
            case Variable():
                return f"extern {self._declare(symbol.type, name)}{self._label(symbol.symbol, name)};"
        assert isinstance(symbol, Routine)
        return f"{self._function(symbol.type, name)}{self._label(symbol.symbol, name)};"

    def _label(self, symbol: str, name: str) -> str:
        """Names with '%' cannot be spelled in C."""
        return "" if symbol == name else f' __asm__("\\"{symbol}\\"")'

    def _declare(self, type_: Type, declarator: str, indent: str = "") -> str:
        if type_ in self.names:
            return f"{self.names[type_]} {declarator}"
        match type_:
            case types.OrdinalType() if type_.kind is types.Kind.CHAR and type_.size == 1:
                return f"char {declarator}"
            case types.OrdinalType() | types.SetType() if type_.size in (1, 2, 4):
                is_signed = is_stored_signed(type_)
                return f"{'u' * (not is_signed)}int{8 * type_.size}_t {declarator}"
            case types.RealType():
                return f"{'float' if type_.size == 4 else 'double'} {declarator}"
            case types.PointerType(target=target) if target and (target in self.names or types.is_number(target)):
                return self._declare(target, f"*{declarator}")
            case types.PointerType() | types.FileType():
                return f"void *{declarator}"
            case types.StringType():
                return f"struct {{ uint8_t length; char text[{type_.size - 1}]; }} {declarator}"
            case types.RecordType():
                return f"struct {self._record(type_, indent)} {declarator}"
        declarator = f"({declarator})" if declarator.startswith("*") else declarator
        if isinstance(type_, types.ArrayType) and not type_.element_bits and type_.stored.size:
            return self._declare(type_.stored, f"{declarator}[{type_.size // type_.stored.size}]", indent)
        return f"uint8_t {declarator}[{type_.size}]"

    # ---- Records, with every hole spelled out so that C cannot choose another layout

    def _record(self, record: types.RecordType, indent: str) -> str:
        lines, end = self._fields(record.layout, 0, indent + "    ", [0])
        lines += self._gap(end, max(record.size, 1), indent + "    ", [-1])
        return "{\n" + "".join(f"{line}\n" for line in lines) + indent + "}"

    def _gap(self, start: int, end: int, indent: str, counter: list[int]) -> list[str]:
        counter[0] += 1
        return [f"{indent}uint8_t _gap{counter[0]}[{end - start}];"] if start < end else []

    def _fields(self, fields: FieldList, offset: int, indent: str, counter: list[int]) -> tuple[list[str], int]:
        lines = []
        for start in sorted({field.offset & ~1 if field.bits else field.offset for field in fields.fixed}):
            word = [each for each in fields.fixed if each.offset & ~1 == start & ~1]
            if start < offset:
                continue
            lines += self._gap(offset, start, indent, counter)
            if any(each.bits for each in word):
                lines, offset = lines + self._bit_fields(word, indent), start + 2
            else:
                field = max((each for each in fields.fixed if each.offset == start), key=lambda each: each.stored.size)
                lines.append(f"{indent}{self._declare(field.stored, _identifier(field.name), indent)};")
                offset = start + field.stored.size

        variants = [self._fields(each.fields, offset, indent + "        ", counter) for each in fields.variants]
        if members := [inner for inner, _ in variants if inner]:
            structs = [line for inner in members for line in (f"{indent}    struct {{", *inner, f"{indent}    }};")]
            lines += ["#pragma pack(push, 1)", f"{indent}union {{", *structs, f"{indent}}};", "#pragma pack(pop)"]
        return lines, max((end for _, end in variants), default=offset)

    def _bit_fields(self, word: list[types.Field], indent: str) -> list[str]:
        placed = sorted((each.bits or (8 * (each.offset & 1), 8), each.name, each.type) for each in word)
        lines = [
            f"{indent}{'u' * (not is_stored_signed(type_))}int16_t {_identifier(name)} : {width};"
            for (_, width), name, type_ in placed
        ]
        spare = 16 - sum(placed[-1][0])
        return lines + [f"{indent}uint16_t : {spare};"] * bool(spare)

    # ---- Routines

    def _function(self, type_: types.RoutineType, declarator: str) -> str:
        parameters = ", ".join(map(self._parameter, type_.parameters)) or "void"
        declarator = f"{declarator}({parameters})"
        return self._declare(type_.result, declarator) if type_.result else f"void {declarator}"

    def _parameter(self, parameter: Variable) -> str:
        type_, name = parameter.type, _identifier(parameter.name)
        mode = passing(parameter, self.target)
        if isinstance(type_, types.RoutineType):
            return f"{self._function(type_, f'(*{name})')}, void *{name}_link"
        if mode is Passing.VALUE:
            return self._declare(type_, name)
        is_c_array = isinstance(type_, types.ArrayType) or (isinstance(type_, types.SetType) and type_.size > 4)
        return "const " * (mode is not Passing.ADDRESS) + self._declare(type_, name if is_c_array else f"*{name}")
