"""A C header for the interfaces of units, as the host's C compiler must see them.

Each name gets its unit's as a prefix, and records spell out their padding. In a unit `Shop`,

    procedure Add(var total: longint; n: integer);

is declared as `void shop_add(int32_t *total, int16_t n)`.
"""

import re
from itertools import groupby

from pasc.codegen.lowering.representation import Passing, is_stored_signed, passing, returns_in_memory
from pasc.codegen.targets import Target
from pasc.frontend.tree import types
from pasc.frontend.tree.objects import ObjectType
from pasc.frontend.tree.symbols import Constant, Routine, Symbol, TypeName, Variable
from pasc.frontend.tree.types import Field, FieldList, Type

_PROLOGUE = """/* Made by pasc from the interfaces of Pascal units. */
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma pack(push, 2)
"""
_STRING = """
#ifndef PASC_STRING
#define PASC_STRING
typedef struct { uint8_t length; char text[255]; } PascString;
#endif
"""
_EPILOGUE = """
#pragma pack(pop)
#ifdef __cplusplus
}
#endif
"""
_INDENT = "    "

# The keywords of C and C++, and the macros that a user of the header is likely to have.
_TAKEN = re.compile(
    r"""alignas|alignof|and_eq|asm|auto|bitand|bitor|bool|break|catch|char|char\d+_t|class|co_\w+|compl|complex|concept
    |const(eval|expr|init)|\w+_cast|continue|decltype|default|delete|double|enum|errno|explicit|export|extern|false
    |float|friend|inline|int|u?int\d+_t|linux|long|mutable|namespace|new|noexcept|noreturn|not_eq|nullptr|operator
    |or_eq|private|protected|public|register|requires|restrict|return|short|signed|sizeof|static|static_assert
    |std(err|in|out)|struct|switch|template|this|thread_local|throw|true|try|type(def|id|name|of)|union|unix|unsigned
    |using|virtual|void|volatile|wchar_t|xor|xor_eq""",
    re.VERBOSE,
)


def header(units: dict[str, list[Symbol]], target: Target) -> str:
    """The text of the header. `units` has each unit's interface, after those of the units that it uses."""
    writer = _Writer(target)
    declarations = "".join(writer.unit(name, symbols) for name, symbols in units.items())
    return _PROLOGUE + _STRING * ("PascString" in declarations) + declarations + _EPILOGUE


def _offered(symbol: Symbol) -> list[tuple[str, Symbol]]:
    """What C can use of a name in an interface. An object type brings its table and its own public methods."""
    if not isinstance(symbol, Constant | TypeName | Variable | Routine):
        return []
    name = symbol.name if symbol.name == "begin" else symbol.at.value  # the routine that starts the unit
    offered: list[tuple[str, Symbol]] = [(name, symbol)]
    if isinstance(symbol, TypeName) and isinstance(type_ := symbol.type, ObjectType) and type_.name == symbol.name:
        offered += [(f"{name}__type", type_.table)] if type_.table else []
        offered += [(f"{name}__{each.at.value}", each) for each in type_.public_methods() if each.owner is type_]
    return offered


def _identifier(name: str) -> str:
    """A Pascal name as C may spell it, in lower case. So the names that the header adds have a capital."""
    name = name.lower().replace("%", "P")
    return f"{name}_" if _TAKEN.fullmatch(name.rstrip("_")) else name


def _literal(value: int | float | bytes, type_: Type) -> str:
    if isinstance(value, bytes):
        return '"' + "".join(chr(c) if 32 <= c < 127 and c not in b'"\\?' else f"\\{c:03o}" for c in value) + '"'
    text = f"{value!r}f" if isinstance(value, float) and type_.size == 4 else repr(value)
    return f"({text})" if text.startswith("-") else text


def _integer(type_: Type, size: int) -> str:
    return f"{'' if is_stored_signed(type_) else 'u'}int{8 * size}_t"


def _is_c_array(type_: Type) -> bool:
    return isinstance(type_, types.ArrayType) or (isinstance(type_, types.SetType) and type_.size > 4)


def _braced(opening: str, lines: list[str]) -> list[str]:
    return [f"{opening} {{", *(_INDENT + line for line in lines), "};"]


class _Writer:
    def __init__(self, target: Target) -> None:
        self._target = target
        self._names: dict[Type, str] = {}
        self._identifiers: set[str] = set()

    def _new_identifier(self, name: str) -> str:
        """A name for C that no earlier unit has, as `Shop` with `list_size` has that of `Shop_list` with `size`."""
        name = _identifier(name)
        while name in self._identifiers:
            name += "_"
        self._identifiers.add(name)
        return name

    def unit(self, unit: str, symbols: list[Symbol]) -> str:
        named = [(self._new_identifier(f"{unit}_{name}"), each) for it in symbols for name, each in _offered(it)]
        lines = []
        for name, type_ in ((name, each.type) for name, each in named if isinstance(each, TypeName)):
            if isinstance(type_, types.RecordType) and self._names.setdefault(type_, name) == name:
                lines.append(f"typedef struct {name} {name};")  # first, because pointers may refer forward
        lines += [self._declaration(symbol, name) for name, symbol in named]
        guard = f"PASC_UNIT_{_identifier(unit)}"
        return f"\n#ifndef {guard}\n#define {guard}\n\n" + "".join(f"{line}\n" for line in lines) + "\n#endif\n"

    def _declaration(self, symbol: Symbol, name: str) -> str:
        match symbol:
            case Constant(value=constant):
                return f"#define {name} {_literal(constant.value, constant.type)}"
            case TypeName(type=types.RecordType() as record) if self._names[record] == name:
                return f"{self._struct(record, name)};"
            case TypeName(type=type_):
                declaration = f"typedef {self._declare(type_, name)};"
                if type_.name == symbol.name:  # else it only renames a standard type, which should stay plain
                    self._names.setdefault(type_, name)
                return declaration
            case Variable():
                declaration = f"extern {self._declare(symbol.type, name)}"
            case _:
                assert isinstance(symbol, Routine)
                declaration = self._function(symbol.type, name)
        return f"{declaration};" if symbol.symbol == name else f'{declaration} __asm__("\\"{symbol.symbol}\\"");'

    def _declare(self, type_: Type, declarator: str) -> str:
        if type_ in self._names:
            return f"{self._names[type_]} {declarator}"
        if _is_c_array(type_):
            return self._array(type_, f"({declarator})" if declarator.startswith("*") else declarator)
        match type_:
            case types.OrdinalType(kind=types.Kind.CHAR, size=1):
                return f"char {declarator}"
            case types.OrdinalType() | types.SetType():
                return f"{_integer(type_, type_.size)} {declarator}"
            case types.RealType():
                return f"{'float' if type_.size == 4 else 'double'} {declarator}"
            case types.StringType(capacity=types.LONGEST_STRING, name="string" | "openstring"):
                return f"PascString {declarator}"
            case types.StringType():
                return f"struct {{ uint8_t length; char text[{type_.size - 1}]; }} {declarator}"
            case types.RecordType():
                return f"{self._struct(type_)} {declarator}"
            case types.RoutineType():
                return f"struct {{ {self._function(type_, '(*code)')}; void *link; }} {declarator}"
            case types.PointerType(target=types.Type() as target) if self._can_point_to(target):
                return self._declare(target, f"*{declarator}")
        return f"void *{declarator}"  # a file, or a pointer to what C has no name for yet

    def _can_point_to(self, type_: Type) -> bool:
        return type_ in self._names or isinstance(type_, types.OrdinalType | types.RealType)

    def _array(self, type_: Type, declarator: str) -> str:
        if isinstance(type_, types.ArrayType) and not type_.element_bits and type_.stored.size:
            return self._declare(type_.stored, f"{declarator}[{type_.size // type_.stored.size}]")
        return f"uint8_t {declarator}[{type_.size}]"

    # ---- Records, with every hole spelled out so that C cannot choose another layout

    def _struct(self, record: types.RecordType, name: str = "") -> str:
        lines, end = self._members(record, record.layout, 0, "")
        lines += _hole(end, record.size, "End")
        is_unaligned = record.align == 1 and any(each.stored.size > 1 for each in record.fields.values())
        opening = f"struct {'__attribute__((packed)) ' * is_unaligned}{name}"
        return "\n".join(_braced(opening.rstrip(), lines)).removesuffix(";")

    def _members(self, record: types.RecordType, fields: FieldList, offset: int, path: str) -> tuple[list[str], int]:
        """The lines for fields that start at an offset, and where they end. `path` tells variants apart."""
        fixed, variants = fields.fixed, [each.fields for each in fields.variants]
        first = min((each.offset & ~1 for variant in variants for each in _all_fields(variant)), default=None)
        if record.packed and (shared := [each for each in fixed if each.stored.size and each.offset & ~1 == first]):
            # The variants go on in the last word, so its fields must overlap them too.
            fixed, variants = [each for each in fixed if each not in shared], [FieldList(shared), *variants]
        lines = []
        for start, word in _words(fixed):
            lines += _hole(offset, start, f"{path}_{start}")
            if len(word) > 1 or word[0].bits:
                lines += _bit_fields(word)
                offset = start + 2
            else:
                lines += f"{self._declare(word[0].stored, _field_name(record, word[0]))};".splitlines()
                offset = start + word[0].stored.size

        parts = [self._members(record, each, offset, f"{path}_{n}") for n, each in enumerate(variants)]
        structs = [line for members, _ in parts if members for line in _braced("struct", members)]
        if structs:  # which may start at an odd offset
            lines += ["#pragma pack(push, 1)", *_braced("union", structs), "#pragma pack(pop)"]
        return lines, max((end for _, end in parts), default=offset)

    # ---- Routines

    def _function(self, type_: types.RoutineType, declarator: str) -> str:
        parameters = [self._parameter(each) for each in type_.parameters]
        result = None if returns_in_memory(type_, self._target) else type_.result
        if type_.result and not result:
            parameters.insert(0, self._declare(type_.result, "*Result"))
        declarator += f"({', '.join(parameters) or 'void'})"
        return self._declare(result, declarator) if result else f"void {declarator}"

    def _parameter(self, parameter: Variable) -> str:
        type_, name = parameter.type, _identifier(parameter.name)
        if name in self._names.values():
            name += "_"
        mode = passing(parameter, self._target)
        if isinstance(type_, types.RoutineType):
            return f"{self._function(type_, f'(*{name})')}, void *{name}_Link"
        if mode is Passing.VALUE:
            return self._declare(type_, name)
        if type(type_) is Type:  # an untyped parameter
            declaration = f"void *{name}"
        elif isinstance(type_, types.ArrayType) and parameter.bounds:
            declaration = self._declare(type_.stored, f"{name}[]")
        else:
            declaration = self._declare(type_, name if _is_c_array(type_) else f"*{name}")
        may_change = mode is Passing.ADDRESS and parameter.is_var and not parameter.is_read_only
        bounds = [self._declare(each.type, f"{name}_High") for each in parameter.bounds]
        return ", ".join([*bounds, declaration if may_change else f"const {declaration}"])


def _field_name(record: types.RecordType, field: Field) -> str:
    """The name of a member. An object's private field gets its offset too, if a descendant has taken its name."""
    is_hidden = isinstance(record, ObjectType) and record.fields.get(field.name.lower(), field) is not field
    return f"{_identifier(field.name)}_At{field.offset}" if is_hidden else _identifier(field.name)


def _all_fields(fields: FieldList) -> list[Field]:
    return [*fields.fixed, *(field for each in fields.variants for field in _all_fields(each.fields))]


def _words(fields: list[Field]) -> list[tuple[int, list[Field]]]:
    """Fields by offset: each alone, except those in a word that has bit fields."""
    packed = {each.offset for each in fields if each.bits}

    def start(field: Field) -> int:
        return field.offset & ~1 if field.offset & ~1 in packed else field.offset

    present = sorted((each for each in fields if each.stored.size), key=start)
    return [(offset, list(word)) for offset, word in groupby(present, start)]


def _bit_fields(word: list[Field]) -> list[str]:
    placed = sorted((each.bits or (8 * (each.offset & 1), 8), each.name, each.type) for each in word)
    lines = [f"{_integer(type_, 2)} {_identifier(name)} : {width};" for (_, width), name, type_ in placed]
    before, after = placed[0][0][0], 16 - sum(placed[-1][0])
    if before:
        lines.insert(0, f"uint16_t : {before};")
    if after:
        lines.append(f"uint16_t : {after};")
    return lines


def _hole(start: int, end: int, name: str) -> list[str]:
    return [f"uint8_t Hole{name}[{end - start}];"] if start < end else []
