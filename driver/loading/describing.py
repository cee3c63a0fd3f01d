"""Compiling a unit for `pasc.load`, and describing its interface as plain data."""

import sys

from pasc.codegen import entries
from pasc.driver.compiling.objects import read_object
from pasc.driver.compiling.offered import Offered, link_symbol, linked_with
from pasc.driver.compiling.project import Project
from pasc.driver.loading import interface, objects, scalars, structures
from pasc.driver.loading.scalars import Shape
from pasc.frontend.check.units import START
from pasc.frontend.tree import symbols, types
from pasc.frontend.tree.objects import Method, ObjectType
from pasc.frontend.tree.types import Kind, Type

_ORDINALS = {Kind.INTEGER: scalars.Integer, Kind.CHAR: scalars.Character, Kind.BOOLEAN: scalars.Boolean}
_LARGEST_SIX_BYTE_REAL = 1.7e38
_OUTPUT_SYMBOLS = {"pasc_output", "pasc_tym_output", "pasc_tym_ttyoutput", "pasc_share_output"}


def compile_unit(project: Project) -> interface.Compiled:
    """Compile the inputs. Only C and libraries need a linker; Pascal alone is one object, which LLVM loads."""
    offered = Offered(project, "pasc.load", is_to_run=True)
    program, describer = offered.program, _Describer()
    named = {it.name.lower(): it for each in reversed(offered.interfaces.values()) for it in each}
    starts = [it for each in offered.interfaces.values() for it in each if it.name == START]
    named.pop(START, None)
    named |= {it.name.lower(): it for each in named.values() for it in linked_with(each) if isinstance(it, Method)}
    meanings = {each.name: describer.meaning(each) for each in named.values()}
    routines = [it for it in named.values() if isinstance(meanings[it.name], interface.Routine)] + starts
    starting = [it for each in starts if isinstance(it := describer.meaning(each), interface.Routine)]
    entry_code = entries.object_code([(link_symbol(it), it.type) for it in routines if isinstance(it, symbols.Routine)])
    if program.can_jit and program.code:
        code = program.code.object_code()
    else:
        code, _ = program.link_on_host(lambda linker, files: linker.link_shared(files, offered.exported, False))
    writes_output = not program.can_jit or any(
        name in _OUTPUT_SYMBOLS or "_write" in name for name in read_object("", code, "native").undefined
    )
    extent = len(code) + (program.code.data_size if program.code else 0)
    return interface.Compiled(
        program.name, meanings, starting, code, extent, not program.can_jit, entry_code, writes_output
    )


class _Describer:
    def __init__(self) -> None:
        self._shapes: dict[Type, Shape] = {}
        self._members: dict[Type, scalars.Members] = {}
        self._targets: dict[Type, Shape] = {}

    def meaning(self, symbol: symbols.Symbol) -> interface.Meaning:
        match symbol:
            case symbols.Routine():
                return self._routine(symbol)
            case symbols.Variable():
                return interface.Variable(symbol.symbol, self.shape(symbol.type))
            case symbols.TypeName():
                return self.shape(symbol.type)
            case symbols.Constant(value=constant):
                value = constant.value if constant.written is None else constant.written
                return self._constant(constant.type, value)
        return "Python cannot use a name of this kind"

    def _constant(self, type_: Type, value: int | float | bytes) -> interface.Constant:
        if isinstance(type_, types.TextType) and isinstance(value, bytes):
            length = len(value)
            character = scalars.Character("char", 1, 0, 255)
            return interface.Constant(structures.ArrayShape("string", length, character, length, is_text=True), value)
        if isinstance(type_, types.SetType) and isinstance(value, int):
            return interface.Constant(self.shape(type_), value.to_bytes(value.bit_length() // 8 + 1, sys.byteorder))
        return interface.Constant(scalars.Real("real", 8) if isinstance(value, float) else self.shape(type_), value)

    # ---- Routines

    def _routine(self, routine: symbols.Routine) -> interface.Routine | str:
        frame = entries.frame_of(routine.type)
        parameters = [self._parameter(each, frame) for each in routine.type.parameters]
        result = self.shape(routine.type.result) if routine.type.result else None
        for each in parameters:
            if type(each.shape) is Shape:
                return f"Python cannot pass '{each.name}', whose type is {each.shape.name}"
        if result and type(result) is Shape:
            return f"Python cannot take its result, whose type is {result.name}"
        symbol = link_symbol(routine)
        return interface.Routine(symbol, entries.entry_name(symbol), parameters, result, frame.size)

    def _parameter(self, parameter: symbols.Variable, frame: entries.Frame) -> interface.Parameter:
        type_, first_index = parameter.type, None
        bounds = [interface.Bound(self._ordinal(each.type), frame.offsets[each]) for each in parameter.bounds]
        if isinstance(type_, types.ArrayType) and type_.bounds and not types.is_conformant(type_.element):
            shape: Shape = self._array(type_, 0)
            index = bounds[0].shape if len(bounds) == 2 else type_.index
            is_counted = types.is_integer(type_.index) and index.low <= 1 <= index.high and len(bounds) != 1
            first_index = 1 if is_counted else index.low
        elif isinstance(type_, types.StringType) and bounds:
            capacity = min(entries.OPEN_STRING_CAPACITY, type_.capacity)
            shape = scalars.String(str(type_), type_.count_size + capacity, capacity, type_.count_size)
        else:
            shape = self.shape(type_)
        offset, is_lent = frame.offsets[parameter], entries.is_lent(parameter)
        is_var = parameter.is_var and not parameter.is_read_only
        return interface.Parameter(parameter.name, shape, offset, is_var, is_lent, first_index, bounds)

    # ---- Types

    def shape(self, type_: Type) -> Shape:
        if type_ not in self._shapes:
            self._shapes[type_] = self._new_shape(type_)
        return self._shapes[type_]

    def _new_shape(self, type_: Type) -> Shape:
        name, size = str(type_), type_.size
        if types.varies_in_size(type_) or types.is_conformant(type_):
            return Shape(name, size)
        match type_:
            case types.OrdinalType():
                return self._ordinal(type_)
            case types.RealType(is_ieee=True):
                return scalars.Real(name, size, type_.low, type_.high)
            case types.RealType():
                return scalars.SixByteReal(name, size, -_LARGEST_SIX_BYTE_REAL, _LARGEST_SIX_BYTE_REAL)
            case types.PointerType(target=target):
                stand_in = self._targets.setdefault(target, Shape(str(target), 0)) if target else None
                return scalars.Pointer(name, size, stand_in)
            case types.StringType():
                return scalars.String(name, size, type_.capacity, type_.count_size)
            case types.SetType(element=element):
                return scalars.Set(name, size, self._ordinal(element) if element else scalars.Integer(name, 1, 0, -1))
            case types.ArrayType():
                return self._array(type_, type_.length)
            case ObjectType():
                return self._object(type_)
            case types.RecordType():
                return structures.RecordShape(name, size, self._record_members(type_))
        return Shape(name, size)

    def _object(self, type_: ObjectType) -> Shape:
        public = {key for key, each in type_.visible("").items() if isinstance(each, types.Field)}
        members = {key: each for key, each in self._record_members(type_).items() if key in public}
        parent = self.shape(type_.parent) if type_.parent else None
        shape = objects.ObjectShape(str(type_), type_.size, members, parent)
        shape.methods = {it.at.text: objects.Method(it.name, it.word == "constructor") for it in type_.public_methods()}
        if type_.link and type_.table:
            shape.link, shape.table_symbol = type_.link.offset, type_.table.symbol
        return shape

    def _ordinal(self, type_: Type) -> scalars.Integer:
        assert isinstance(type_, types.OrdinalType)
        facts = str(type_), type_.size, type_.low, type_.high
        if type_.kind is not Kind.ENUMERATION:
            return _ORDINALS[type_.kind](*facts)
        host = type_.host
        members = self._members.setdefault(host, scalars.Members(host.name or "enumeration", host.names))
        return scalars.Enumeration(*facts, members)

    def _array(self, type_: types.ArrayType, length: int) -> Shape:
        is_text = type_.packed and types.is_kind(type_.element, Kind.CHAR) and type_.index.kind is Kind.INTEGER
        element = self._stored(type_.element, type_.stored)
        return structures.ArrayShape(str(type_), type_.size, element, length, type_.element_bits, is_text)

    def _stored(self, declared: Type, stored: Type) -> Shape:
        """Describe a part of a structure, which packing may have made smaller than its type."""
        return self.shape(declared if declared.size == stored.size else stored)

    def _record_members(self, record: types.RecordType) -> dict[str, structures.Member]:
        def slot(field: types.Field) -> structures.Slot:
            return structures.Slot(self._stored(field.type, field.stored), field.offset, field.bits)

        return {
            field.name.lower(): structures.Member(
                field.name,
                slot(field),
                field in record.layout.fixed and not field.type.has_file,
                [(slot(tag), variant.labels) for tag, variant in field.variants],
            )
            for field in record.fields.values()
        }
