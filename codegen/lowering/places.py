"""Addresses of variables and their parts, and loading and storing there.

A place is worked out from its variable or pointer outwards, and each selector adds to the address:

    a[i].f    is at    a + (i - low) * (the size of an element) + (the offset of f)

A packed component also has a shift and a width. A store to it loads the byte or word around it, and puts that back with
only those bits changed.
"""

from dataclasses import dataclass

from pasc.codegen import concealment
from pasc.codegen.analysis.bounds import split_index
from pasc.codegen.analysis.references import holder
from pasc.codegen.lowering import checks, devices, llvm, shadows
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import (
    Text,
    in_register,
    is_encoded,
    is_signed,
    is_stored_signed,
    stored_type,
    value_type,
)
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Fault, Purpose
from pasc.frontend.tree.types import ArrayType, OrdinalType, Type


@dataclass(slots=True)
class Location:
    """Some bytes or, with a width, some bits of the integer there."""

    address: Value
    shift: Value = None
    width: int = 0
    is_volatile: bool = False
    is_inside: bool = False  # proved to lie within a variable
    is_behind_nil: Value = None  # a condition, if that may be so
    is_shadow: bool = False
    is_unaligned: bool = False

    def align(self, type_: Type) -> int:
        """The alignment of an access. A device's register or an interrupt's variable is never taken apart."""
        return 1 if self.is_unaligned and not self.is_volatile else type_.align


def locate(fn: FunctionBuilder, place: typed.Expression, purpose: Purpose = Purpose.CHANGE) -> Location:
    """Where a place is. Behind nil, there are zeros to read, the address to keep is nil, and a change is an error."""
    location = _locate(fn, place)
    location.is_unaligned = typed.is_unaligned(place)
    location.is_volatile = fn.module.facts.devices.may_hold(place)
    if not location.is_volatile and fn.module.facts.sharing.may_hold(place):
        location.is_volatile = True
        if not in_register(place.type, fn.target):  # it is moved as a block, which takes no notice of that
            location.address = devices.afresh(fn, location.address)
    if (is_nil := location.is_behind_nil) is None:
        return location
    if purpose is Purpose.CHANGE:
        failure = typed.Failure(place.at, typed.nil_message(place) or "", fault=Fault.NIL)
        checks.forbid(fn, is_nil, lambda: checks.report(fn, failure))
    else:
        instead = llvm.NULL if purpose is Purpose.KEEP else _zeros(fn, place.type)
        location.address = fn.ir.select(is_nil, instead, location.address)
    return location


def _zeros(fn: FunctionBuilder, type_: Type) -> Value:
    zeros = fn.module.zeros(type_.size)
    return zeros if in_register(type_, fn.target) else fn.conceal(concealment.DISGUISE, zeros)


def _locate(fn: FunctionBuilder, place: typed.Expression, map_: typed.Map | None = None) -> Location:
    """Where a place is, or its shadow in a map. That has the same selectors, from the shadow of its variable."""
    match place:
        case typed.FieldUse():
            return _field(fn, place, _locate(fn, place.record, map_))
        case typed.Element():
            return _element(fn, place, _locate(fn, place.array, map_))
        case typed.Checked():
            fn.execute(place.statement)
            return _locate(fn, place.place, map_)
        case typed.Shadow():
            return _locate(fn, place.place, place.map)
    whole = _whole(fn, place)
    return Location(shadows.address_in(fn, map_, whole.address), is_shadow=True) if map_ else whole


def _whole(fn: FunctionBuilder, place: typed.Expression) -> Location:
    match place:
        case typed.VariableUse(variable=variable) if variable.is_indirect:
            return _behind(fn, fn.load_pointer(fn.slot(variable)), may_be_nil=bool(variable.if_nil))
        case typed.VariableUse():
            return Location(fn.slot(place.variable), is_inside=True)
        case typed.Target():
            return _behind(fn, fn.value(place.pointer), may_be_nil=bool(place.if_nil))
    return Location(fn.value(place))  # a structure that is no variable


def _behind(fn: FunctionBuilder, pointer: Value, may_be_nil: bool) -> Location:
    return Location(pointer, is_behind_nil=fn.ir.icmp_unsigned("==", pointer, llvm.NULL) if may_be_nil else None)


def _field(fn: FunctionBuilder, place: typed.FieldUse, location: Location) -> Location:
    field = place.field
    location.address = fn.offset(location.address, field.offset, in_bounds=location.is_inside)
    if field.bits:
        location.shift, location.width = llvm.constant(stored_type(field.stored), field.bits[0]), field.bits[1]
    return location


def _as_size(fn: FunctionBuilder, expression: typed.Expression) -> Value:
    return fn.resize(fn.value(expression), fn.module.size_type, is_signed(expression.type))


def _index(fn: FunctionBuilder, place: typed.Element) -> Value:
    """An index at the width of an address. The constant of `a[i + 1]` is added there if it can be, which is free."""
    if fn.module.size_type.width > 32 and (parts := split_index(place)):
        variable_part, constant = parts
        return fn.ir.add(_as_size(fn, variable_part), llvm.constant(fn.module.size_type, constant), flags=["nsw"])
    return _as_size(fn, place.index)


def _element(fn: FunctionBuilder, place: typed.Element, location: Location) -> Location:
    index, low = _index(fn, place), _as_size(fn, place.low)
    is_within = fn.module.facts.bounds.is_within(place)
    base = location.address if is_within else disguised(fn, location.address, place.array)
    location.is_inside &= is_within

    first, number = llvm.known(low), llvm.known(index)
    assert isinstance(place.index.type, OrdinalType)
    is_exact = is_within or place.index.type.bits < index.type.width
    if first is not None and number is not None:
        index = llvm.constant(index.type, number - first)
    elif first != 0:
        index = fn.ir.sub(index, low, flags=["nsw"] if is_exact else [])

    array = place.array.type
    if isinstance(array, ArrayType) and (bits := array.element_bits):
        per_byte = 8 // bits
        byte = fn.ir.ashr(index, llvm.constant(index.type, per_byte.bit_length() - 1))
        within = fn.ir.and_(fn.ir.trunc(index, llvm.BYTE), llvm.constant(llvm.BYTE, per_byte - 1))
        location.shift, location.width = fn.ir.mul(within, llvm.constant(llvm.BYTE, bits)), bits
        location.address = fn.offset(base, byte, 1, location.is_inside)
    elif place.stride:
        location.address = fn.offset(base, fn.ir.mul(index, _as_size(fn, place.stride)))
    else:
        location.address = fn.offset(base, index, place.type.size, location.is_inside)
    return location


def disguised(fn: FunctionBuilder, address: Value, part: typed.Expression) -> Value:
    """The address of something that may be overrun. If that is a constant or a result, LLVM must not see which."""
    return address if isinstance(holder(part), Variable | typed.Target) else fn.conceal(concealment.DISGUISE, address)


def from_stored(fn: FunctionBuilder, stored: Value, type_: Type) -> Value:
    """Convert a value from its width in memory to the width in which it is computed."""
    if not isinstance(type_, OrdinalType):
        return stored
    if type_.bits == 1:
        return fn.ir.icmp_unsigned("!=", stored, llvm.constant(stored.type, 0))
    return fn.resize(stored, value_type(type_), is_stored_signed(type_))


def to_stored(fn: FunctionBuilder, value: Value, type_: Type) -> Value:
    """Convert a value from the width in which it is computed to its width in memory."""
    return fn.resize(value, stored_type(type_), is_signed(type_)) if isinstance(type_, OrdinalType) else value


def load(fn: FunctionBuilder, location: Location, type_: Type) -> Value:
    """Load a value that fits a register."""
    if is_encoded(type_):
        return fn.service("load_six_bytes", location.address)
    stored = fn.load(stored_type(type_), location.address, location.align(type_), location.is_volatile)
    shadows.tell_apart(fn, location.is_shadow)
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
    """Store a value that is in a register."""
    if is_encoded(type_):
        fn.service("store_six_bytes", location.address, value)
        return
    stored = to_stored(fn, value, type_)
    if location.width:
        mask = llvm.constant(stored.type, (1 << location.width) - 1)
        others = fn.ir.and_(
            fn.load(stored.type, location.address, type_.align, location.is_volatile),
            fn.ir.not_(fn.ir.shl(mask, location.shift)),
        )
        stored = fn.ir.or_(others, fn.ir.shl(fn.ir.and_(stored, mask), location.shift))
    fn.store(stored, location.address, location.align(type_), location.is_volatile)
    shadows.tell_apart(fn, location.is_shadow)


def keep_argument(fn: FunctionBuilder, passed: Value, parameter: Variable) -> None:
    """Store a value or an address, in the form in which it is passed, in its parameter."""
    slot, type_ = fn.slot(parameter), parameter.type
    if is_encoded(type_) and not parameter.is_indirect:
        store(fn, passed, Location(slot), type_)
    else:
        fn.store(passed, slot, 2 if parameter.is_indirect else type_.align)


def copy(fn: FunctionBuilder, target: typed.Expression, source: typed.Expression) -> None:
    """Assign a value that is not in a register."""
    into, out_of, type_ = locate(fn, target).address, address_for(fn, source, Purpose.READ), target.type
    if devices.holds(fn, target) or devices.holds(fn, source):
        devices.copy(fn, into, out_of, type_)
    else:
        align = 1 if typed.is_unaligned(target) or typed.is_unaligned(source) else type_.align
        fn.copy(into, out_of, type_.size, align, fn.module.facts.references.may_overlap(target, source))


def read(fn: FunctionBuilder, place: typed.Place) -> Value:
    """The value of a place or, if that does not fit a register, its address."""
    if isinstance(place, typed.VariableUse) and place.variable in fn.counters:
        return fn.counters[place.variable]
    if in_register(place.type, fn.target):
        return load(fn, locate(fn, place, Purpose.READ), place.type)
    return in_memory(fn, place)


def in_memory(fn: FunctionBuilder, expression: typed.Expression) -> Value:
    """The address of a value, where it may be read in any way. For a device's, that is a copy."""
    address, type_ = address_for(fn, expression, Purpose.READ), expression.type
    if not (isinstance(expression, typed.Place) and type_.size and devices.holds(fn, expression)):
        return address
    room = fn.scratch(type_.size)
    fn.conceal(concealment.DEFINE, room)  # padding is not copied
    devices.copy(fn, room, address, type_)
    return room


def address_for(fn: FunctionBuilder, expression: typed.Expression, purpose: Purpose) -> Value:
    """Where a place or a value is, after putting it somewhere if it is in a register."""
    if isinstance(expression, typed.Place):
        return locate(fn, expression, purpose).address
    value = fn.value(expression)
    if isinstance(value, Text):
        return value.characters
    if not in_register(expression.type, fn.target):
        return value
    room = fn.scratch(expression.type.size)
    store(fn, value, Location(room), expression.type)
    return room


def are_same(fn: FunctionBuilder, first: typed.Expression, second: typed.Expression) -> bool:
    """Whether two expressions are written alike, call nothing and read no device, so that evaluating one will do."""
    if devices.holds(fn, first):
        return False
    match first, second:
        case typed.VariableUse(), typed.VariableUse():
            return first.variable is second.variable
        case typed.Constant(), typed.Constant():
            return first.value == second.value
        case typed.FieldUse(), typed.FieldUse():
            return first.field is second.field and are_same(fn, first.record, second.record)
        case typed.Element(), typed.Element():
            return are_same(fn, first.array, second.array) and are_same(fn, first.index, second.index)
        case typed.Target(), typed.Target():
            return are_same(fn, first.pointer, second.pointer)
        case (
            typed.RangeCheck() | typed.Guarded() | typed.Shared(),
            typed.RangeCheck() | typed.Guarded() | typed.Shared(),
        ):
            return are_same(fn, first.operand, second.operand)
    return False
