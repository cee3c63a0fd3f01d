"""Addresses of variables and their parts, and loading and storing there."""

from dataclasses import dataclass

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import Text, in_register, is_signed, is_stored_signed, stored_type, value_type
from pasc.frontend import typed
from pasc.frontend.types import ArrayType, OrdinalType, Type


@dataclass(slots=True)
class Location:
    """Some bytes or, with a width, some bits of the integer there."""

    address: Value
    shift: Value = None
    width: int = 0
    is_volatile: bool = False


def locate(fn: FunctionBuilder, place: typed.Expression) -> Location:
    location = _locate(fn, place)
    location.is_volatile = fn.target.model.is_bare and typed.is_volatile(place)
    return location


def _locate(fn: FunctionBuilder, place: typed.Expression) -> Location:
    match place:
        case typed.VariableUse(variable=variable):
            slot = fn.slot(variable)
            return Location(fn.load_pointer(slot) if variable.is_indirect else slot)
        case typed.FieldUse(field=field):
            address = fn.offset(fn.value(place.record), field.offset)
            if field.bits:
                return Location(address, llvm.constant(stored_type(field.stored), field.bits[0]), field.bits[1])
            return Location(address)
        case typed.Element():
            return _element(fn, place)
    assert isinstance(place, typed.Target)
    return Location(fn.value(place.pointer))


def _as_size(fn: FunctionBuilder, expression: typed.Expression) -> Value:
    return fn.resize(fn.value(expression), fn.module.size_type, is_signed(expression.type))


def _element(fn: FunctionBuilder, place: typed.Element) -> Location:
    base, index, low = fn.value(place.array), _as_size(fn, place.index), _as_size(fn, place.low)
    first, number = llvm.known(low), llvm.known(index)
    if first is not None and number is not None:
        index = llvm.constant(index.type, number - first)
    elif first != 0:
        index = fn.ir.sub(index, low, flags=["nsw"])

    array = place.array.type
    if isinstance(array, ArrayType) and (bits := array.element_bits):
        per_byte = 8 // bits
        byte = fn.ir.ashr(index, llvm.constant(index.type, per_byte.bit_length() - 1))
        within = fn.ir.and_(fn.ir.trunc(index, llvm.BYTE), llvm.constant(llvm.BYTE, per_byte - 1))
        shift = fn.ir.mul(within, llvm.constant(llvm.BYTE, bits))
        return Location(fn.offset(base, byte, 1, place.in_bounds), shift, bits)
    if place.stride:
        return Location(fn.offset(base, fn.ir.mul(index, _as_size(fn, place.stride), flags=["nsw"])))
    return Location(fn.offset(base, index, place.type.size, place.in_bounds))


def from_stored(fn: FunctionBuilder, stored: Value, type_: Type) -> Value:
    if not isinstance(type_, OrdinalType):
        return stored
    if type_.bits == 1:
        return fn.ir.icmp_unsigned("!=", stored, llvm.constant(stored.type, 0))
    return fn.resize(stored, value_type(type_), is_stored_signed(type_))


def to_stored(fn: FunctionBuilder, value: Value, type_: Type) -> Value:
    return fn.resize(value, stored_type(type_), is_signed(type_)) if isinstance(type_, OrdinalType) else value


def load(fn: FunctionBuilder, location: Location, type_: Type) -> Value:
    stored = fn.load(stored_type(type_), location.address, type_.align, location.is_volatile)
    if location.width:
        unit = stored.type
        stored = fn.ir.lshr(stored, location.shift)
        if is_stored_signed(type_):
            spare = llvm.constant(unit, unit.width - location.width)
            stored = fn.ir.ashr(fn.ir.shl(stored, spare), spare)
        else:
            stored = fn.ir.and_(stored, llvm.constant(unit, (1 << location.width) - 1))
    return from_stored(fn, stored, type_)


def store(fn: FunctionBuilder, value: Value, location: Location, type_: Type) -> None:
    if not in_register(type_, fn.target):
        fn.copy(location.address, value, type_.size, type_.align, is_volatile=location.is_volatile)
        return
    stored = to_stored(fn, value, type_)
    if location.width:
        mask = llvm.constant(stored.type, (1 << location.width) - 1)
        others = fn.ir.and_(
            fn.load(stored.type, location.address, type_.align, location.is_volatile),
            fn.ir.not_(fn.ir.shl(mask, location.shift)),
        )
        stored = fn.ir.or_(others, fn.ir.shl(fn.ir.and_(stored, mask), location.shift))
    fn.store(stored, location.address, type_.align, location.is_volatile)


def read(fn: FunctionBuilder, place: typed.Place) -> Value:
    if isinstance(place, typed.VariableUse) and place.variable in fn.counters:
        return fn.counters[place.variable]
    location = locate(fn, place)
    return load(fn, location, place.type) if in_register(place.type, fn.target) else location.address


def address_of(fn: FunctionBuilder, expression: typed.Expression) -> Value:
    """Where a value is, after putting it somewhere if it is in a register."""
    if isinstance(expression, typed.Place):
        return locate(fn, expression).address
    value = fn.value(expression)
    if isinstance(value, Text):
        return value.characters
    if not in_register(expression.type, fn.target):
        return value
    copy = fn.scratch(expression.type.size)
    store(fn, value, Location(copy), expression.type)
    return copy


def are_same(first: typed.Expression, second: typed.Expression) -> bool:
    """Whether two expressions are written alike and call nothing, so that evaluating one will do."""
    match first, second:
        case typed.VariableUse(), typed.VariableUse():
            return first.variable is second.variable
        case typed.Constant(), typed.Constant():
            return first.value == second.value
        case typed.FieldUse(), typed.FieldUse():
            return first.field is second.field and are_same(first.record, second.record)
        case typed.Element(), typed.Element():
            return are_same(first.array, second.array) and are_same(first.index, second.index)
        case typed.Target(), typed.Target():
            return are_same(first.pointer, second.pointer)
        case (
            typed.RangeCheck() | typed.Guarded() | typed.Shared(),
            typed.RangeCheck() | typed.Guarded() | typed.Shared(),
        ):
            return are_same(first.operand, second.operand)
    return False
