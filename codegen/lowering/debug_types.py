"""Pascal's types as DWARF describes them, and the table of metadata that holds the descriptions."""

import os
from collections.abc import Iterable, Iterator

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.llvm import Metadata
from pasc.codegen.targets import Target
from pasc.frontend.tree import types
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.types import Field, FieldList, Kind, Type


def string(text: str) -> str:
    """Text as a quoted string of metadata."""
    return llvm.quoted(os.fsencode(text))


class MetadataTable:
    """Numbered nodes. Unlike llvmlite's, a node can be reserved first, which recursive types need."""

    def __init__(self) -> None:
        self._definitions: dict[Metadata, str] = {}
        self._by_text: dict[str, Metadata] = {}

    def reserve(self) -> Metadata:
        node = Metadata(f"!{len(self._definitions)}")
        self._definitions[node] = ""
        return node

    def define(self, node: Metadata, kind: str, distinct: object = False, **fields: object) -> Metadata:
        text = _spelled(kind, fields)
        self._definitions[node] = f"distinct {text}" if distinct else text
        return node

    def node(self, kind: str, distinct: object = False, **fields: object) -> Metadata:
        """A node with these fields. Equal nodes are one, unless they are `distinct`."""
        return self.define(self.reserve(), kind, True, **fields) if distinct else self._unique(_spelled(kind, fields))

    def tuple(self, items: Iterable[object]) -> Metadata:
        return self._unique(f"!{{{', '.join(map(str, items))}}}")

    def _unique(self, text: str) -> Metadata:
        if text not in self._by_text:
            self._by_text[text] = self.reserve()
            self._definitions[self._by_text[text]] = text
        return self._by_text[text]

    def text(self) -> str:
        return "".join(f"{node} = {definition}\n" for node, definition in self._definitions.items())


def _spelled(kind: str, fields: dict[str, object]) -> str:
    return f"!{kind}({', '.join(f'{key}: {value}' for key, value in fields.items())})"


def _is_open(type_: Type) -> bool:
    """Whether each variable of the type has a size of its own, which the debugger cannot find."""
    if isinstance(type_, types.ArrayType):
        return bool(type_.open_ends and not type_.bounds)
    return isinstance(type_, types.StringType) and type_.capacity == types.UNBOUNDED


class TypeDescriber:
    def __init__(self, table: MetadataTable, target: Target) -> None:
        self._table = table
        self._target = target
        self._described: dict[Type, Metadata] = {}
        self.locals: dict[Variable, Metadata] = {}  # for the bounds of conformant arrays

    def describe(self, type_: Type) -> Metadata:
        if type_ not in self._described:
            node = self._table.reserve()
            if not types.is_conformant(type_):
                self._described[type_] = node
            kind, fields = self._fields(type_)
            if type_.name and kind != "DIBasicType":
                unnamed = self._table.node(kind, size=8 * type_.size, **fields)
                name = string(type_.name)
                return self._table.define(node, "DIDerivedType", tag="DW_TAG_typedef", name=name, baseType=unnamed)
            return self._table.define(node, kind, size=8 * type_.size, **fields)
        return self._described[type_]

    def _fields(self, type_: Type) -> tuple[str, dict[str, object]]:
        match type_:
            case types.OrdinalType(kind=Kind.ENUMERATION):
                names = enumerate(type_.host.names)
                values = [self._table.node("DIEnumerator", name=string(name), value=value) for value, name in names]
                return "DICompositeType", {"tag": "DW_TAG_enumeration_type", "elements": self._table.tuple(values)}
            case types.OrdinalType():
                integer = "DW_ATE_signed" if type_.low < 0 else "DW_ATE_unsigned"
                encoding = {Kind.BOOLEAN: "DW_ATE_boolean", Kind.CHAR: "DW_ATE_unsigned_char"}.get(type_.kind, integer)
                return "DIBasicType", {"name": string(str(type_)), "encoding": encoding}
            case types.RealType():
                return "DIBasicType", {"name": string(str(type_)), "encoding": "DW_ATE_float"}
            case types.PointerType() if type_.target:
                return "DIDerivedType", {"tag": "DW_TAG_pointer_type", "baseType": self.describe(type_.target)}
            case types.SetType(element=types.OrdinalType() as element) if self._target.model.big_endian:
                return "DICompositeType", self._set_as_record(type_, element)
            case types.SetType() if type_.element:
                return "DIDerivedType", {"tag": "DW_TAG_set_type", "baseType": self._set_members(type_.element)}
            case types.ArrayType() if type_.element_bits and self._target.model.big_endian:
                return "DICompositeType", self._bits_as_record(type_, type_.element_bits)
            case types.ArrayType():
                return "DICompositeType", self._array(type_)
            case types.StringType():
                return "DICompositeType", self._structure(self._string_members(type_))
            case types.RecordType():
                return "DICompositeType", self._structure(self._members(type_.layout))
            case types.RoutineType():
                code = self._table.node(
                    "DIDerivedType", tag="DW_TAG_pointer_type", baseType="null", size=4 * type_.size
                )
                members = [
                    self._member(name, code, 4 * type_.size, 4 * type_.size * i)
                    for i, name in enumerate(("code", "link"))
                ]
                return "DICompositeType", self._structure(members)
        return "DIDerivedType", {"tag": "DW_TAG_pointer_type", "baseType": "null"}

    def _set_members(self, element: types.OrdinalType) -> Metadata:
        """A set's base type, widened down to 0, because gdb takes bit 0 for its lowest value."""
        base = self.describe(element.host)
        return self._table.node(
            "DISubrangeType",
            baseType=base,
            size=8 * element.host.size,
            lowerBound="i64 0",
            upperBound=f"i64 {element.high}",
        )

    def _set_as_record(self, type_: types.SetType, element: types.OrdinalType) -> dict[str, object]:
        """A set as a flag for each possible member. gdb counts a big-endian set's bits from the wrong end."""
        flag = self._table.node("DIBasicType", name=string("boolean"), size=8, encoding="DW_ATE_boolean")
        members = [
            self._member(element.spell(value), flag, 1, 8 * type_.size - 1 - value, flags="DIFlagBitField")
            for value in range(max(element.low, 0), min(element.high + 1, 8 * type_.size))
        ]
        return {**self._structure(members), "name": string(f"set of {element}")}

    def _bits_as_record(self, type_: types.ArrayType, bits: int) -> dict[str, object]:
        """An array with several elements in a byte, as `bytes` with a field for each, and then the `rest`.

        They fill a byte from its low end, and gdb would count from the other on a big-endian target.
        """
        node, element = self._table.node, self.describe(type_.stored)

        def byte_of(count: int) -> Metadata:
            starts = enumerate(range(8 - bits, -1, -bits)[:count])
            fields = [
                self._member(f"e{number}", element, bits, start, flags="DIFlagBitField") for number, start in starts
            ]
            return node("DICompositeType", size=8, **self._structure(fields))

        whole, rest = divmod(0 if type_.bounds or _is_open(type_) else type_.length, 8 // bits)
        index = self._table.tuple([node("DISubrange", lowerBound=1, upperBound=whole)])
        bytes_ = node("DICompositeType", tag="DW_TAG_array_type", baseType=byte_of(8), size=8 * whole, elements=index)
        members = [self._member("bytes", bytes_, 8 * whole, 0)] if whole else []
        members += [self._member("rest", byte_of(rest), 8, 8 * whole)] if rest else []
        return {**self._structure(members), "name": string(f"packed array of {type_.element}")}

    def _array(self, type_: types.ArrayType) -> dict[str, object]:
        low, high = type_.index.low, type_.index.high
        bounds: tuple[object, ...] = (low, "null" if _is_open(type_) else high)
        if type_.bounds:
            bounds = tuple(self.locals.get(each, low) if isinstance(each, Variable) else low for each in type_.bounds)
        subrange = self._table.node("DISubrange", lowerBound=bounds[0], upperBound=bounds[1])
        stride = {"bitStride": f"i64 {type_.element_bits}"} if type_.element_bits else {}
        elements = self._table.tuple([subrange])
        return {"tag": "DW_TAG_array_type", "baseType": self.describe(type_.stored), "elements": elements, **stride}

    def _structure(self, members: Iterable[Metadata]) -> dict[str, object]:
        return {"tag": "DW_TAG_structure_type", "elements": self._table.tuple(members)}

    def _member(self, name: str, type_: Metadata, bits: int, offset: int, **more: object) -> Metadata:
        return self._table.node(
            "DIDerivedType", tag="DW_TAG_member", name=string(name), baseType=type_, size=bits, offset=offset, **more
        )

    def _string_members(self, type_: types.StringType) -> list[Metadata]:
        """A string's length and characters, as the members of a record.

        gdb prints a record of `length` and `st` as a string, which it must not do where the size is unknown.
        """
        node, count_bits, is_open = self._table.node, 8 * type_.count_size, _is_open(type_)
        count = node("DIBasicType", name=string("length"), size=count_bits, encoding="DW_ATE_unsigned")
        char = node("DIBasicType", name=string("char"), size=8, encoding="DW_ATE_unsigned_char")
        capacity = 0 if is_open else type_.capacity
        index = self._table.tuple([node("DISubrange", lowerBound=1, upperBound=capacity)])
        characters = node("DICompositeType", tag="DW_TAG_array_type", baseType=char, size=8 * capacity, elements=index)
        return [
            self._member("length", count, count_bits, 0),
            self._member("text" if is_open else "st", characters, 8 * capacity, count_bits),
        ]

    def _members(self, fields: FieldList) -> Iterator[Metadata]:
        """The fields of all variants, which simply overlap."""
        yield from map(self._field, fields.fixed)
        for variant in fields.variants:
            yield from self._members(variant.fields)

    def _field(self, field: Field) -> Metadata:
        name, type_, offset = field.name, self.describe(field.stored), 8 * field.offset
        if field.bits is None:
            return self._member(name, type_, 8 * field.stored.size, offset)
        shift, width = field.bits
        start = offset + (16 - shift - width if self._target.model.big_endian else shift)
        return self._member(name, type_, width, start, flags="DIFlagBitField", extraData=f"i64 {offset}")
