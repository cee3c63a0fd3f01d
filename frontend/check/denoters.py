"""Type denoters: from a type as it is written to a `Type`."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import islice
from typing import Any

from pasc.frontend import errors
from pasc.frontend.check import wide_bounds
from pasc.frontend.check.case_labels import CaseLabels
from pasc.frontend.dialects.traits import Files, Storage, Types
from pasc.frontend.errors import Number
from pasc.frontend.semantics import conversions, designators, old_files, sets
from pasc.frontend.semantics.context import Abandoned, Checker, TypeNotYetDeclared
from pasc.frontend.semantics.layout import bits_needed
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax
from pasc.frontend.tree.symbols import Constant, TypeName
from pasc.frontend.tree.typed import Constant as Value
from pasc.frontend.tree.types import (
    LONGEST_STRING,
    UNBOUNDED,
    Field,
    FieldList,
    OrdinalType,
    RealType,
    StringType,
    Type,
    Variant,
    compatible_ordinals,
    is_flexible,
    is_generic,
    is_number,
    varies_in_size,
)

_GREATEST_PRECISION = 17


def denoted(checker: Checker, node: syntax.Denoter) -> Type:
    """The type that a denoter stands for, which must fit the target's memory."""
    return _in_memory(checker, RULES[type(node)](checker, node), node)


def _in_memory(checker: Checker, type_: Type, node: syntax.Denoter) -> Type:
    if type_.size > (limit := checker.types.model.largest_object):
        number = Number.LARGE_RECORD if isinstance(node, syntax.Record) else Number.LARGE_ARRAY
        raise checker.error(node.at, errors.TYPE_TOO_LARGE(number, size=type_.size, limit=limit))
    return type_


def sized(checker: Checker, node: syntax.Denoter, what: str) -> Type:
    """The type that a denoter stands for, which must give all its variables one size."""
    type_ = denoted(checker, node)
    if varies_in_size(type_):
        raise checker.error(node.at, errors.NO_FIXED_SIZE(type=type_, what=what))
    return type_


def named(checker: Checker, name: Token) -> Type:
    """The type that a name stands for."""
    if checker.may_postpone and checker.scope.find(name) is None:
        checker.note(name, None)
        raise TypeNotYetDeclared
    symbol = checker.lookup(name)
    if not isinstance(symbol, TypeName):
        raise checker.error(name, errors.NOT_A_TYPE(name=name.text, kind=designators.kind_of(symbol)))
    return symbol.type


@contextmanager
def pointers_resolved_after(checker: Checker, number: Number) -> Iterator[None]:
    """Find the targets of the pointers declared meanwhile only at the end, so that they can refer forward."""
    yield
    for pointer, name in checker.unresolved_pointers:
        if checker.scope.find(name) is None:
            checker.undeclared(name, errors.UNDECLARED_TARGET(number, name=name.text))
        else:
            pointer.target = checker.attempt(named, name)
    checker.unresolved_pointers.clear()


def _is_packed(checker: Checker, node: syntax.Array | syntax.Record | syntax.Set) -> bool:
    return node.packed and not checker.has(Storage.PACKED_CHANGES_NOTHING)


def _pointer(checker: Checker, node: syntax.Pointer) -> Type:
    name = node.target.at
    if isinstance(node.target, syntax.Array) and not isinstance(node.target.index, syntax.OpenRange):
        array = wide_bounds.within_memory(checker, _array(checker, node.target))
        return checker.types.pointer(_in_memory(checker, array, node.target))
    if not isinstance(node.target, syntax.TypeName):
        return checker.types.pointer(_target(checker, node.target))
    pointer = checker.types.pointer(None, name.text)
    if not checker.has(Types.POINTER_TARGETS_MAY_COME_LATE):
        checker.unresolved_pointers.append((pointer, name))
    elif isinstance(checker.scope.find(name), TypeName) and name.value not in checker.coming_types:
        pointer.target = _target(checker, node.target)
    else:
        checker.note(name, None)
        checker.late_pointers.setdefault(name.value, []).append((pointer, name, checker.scope))
    return pointer


def _target(checker: Checker, node: syntax.Denoter) -> Type:
    target = denoted(checker, node)
    if is_generic(target):
        raise checker.error(node.at, errors.MISPLACED_GENERIC_ARRAY())
    return target


def resolve_late_pointers(checker: Checker, symbol: TypeName) -> None:
    """Give a type that has just been declared to the pointers that have waited for it."""
    waiting = checker.late_pointers.get(symbol.at.value, [])
    for pointer, name, scope in waiting:
        if scope.find(name) is symbol:
            pointer.target = checker.attempt(_target, syntax.TypeName(name))
    waiting[:] = [each for each in waiting if each[0].target is None]


def _enumeration(checker: Checker, node: syntax.Enumeration) -> Type:
    type_ = checker.types.enumeration(tuple(name.text for name in node.names))
    type_.origin = node.at
    for value, name in enumerate(node.names):
        checker.declare(Constant(name.text, name, Value(type_, name, value)))
    return type_


def _subrange(checker: Checker, node: syntax.Subrange) -> Type:
    low, high = wide_bounds.bounds(checker, node)
    is_real = node.precision or isinstance(low.type, RealType) or isinstance(high.type, RealType)
    if is_real and checker.has(Types.REAL_SUBRANGES):
        return _real_subrange(checker, node, low, high)
    for bound in (low, high):
        if not isinstance(bound.type, OrdinalType):
            raise checker.error(
                bound.at,
                errors.BOUND_NOT_ORDINAL(
                    Number.REAL_BOUND if isinstance(bound.type, RealType) else Number.BOUND_TYPE,
                    found=conversions.described(bound),
                ),
            )
    if not compatible_ordinals(low.type, high.type):
        raise checker.error(high.at, errors.UNLIKE_BOUNDS(low=low.type, high=high.type))
    assert isinstance(low.type, OrdinalType) and isinstance(low.value, int) and isinstance(high.value, int)
    if low.value > high.value and not checker.has(Types.EMPTY_SUBRANGES):
        raise checker.error(
            node.at, errors.REVERSED_BOUNDS(low=low.type.spell(low.value), high=low.type.spell(high.value))
        )
    return checker.types.subrange(low.type, low.value, high.value)


def _real_subrange(checker: Checker, node: syntax.Subrange, low: Value, high: Value) -> Type:
    real, precision = checker.types.real, checker.types.real.precision
    for bound in (low, high):
        if not is_number(bound.type):
            raise checker.error(bound.at, errors.BOUND_NOT_A_NUMBER(found=conversions.described(bound)))
    if node.precision:
        precision = conversions.ordinal_constant(
            checker, node.precision, checker.types.integer, "a precision", Number.SIZE
        )
        if not 1 <= precision <= _GREATEST_PRECISION:
            raise checker.error(node.precision, errors.BAD_PRECISION(limit=_GREATEST_PRECISION))
    return replace(real, name=None, low=float(low.value), high=float(high.value), precision=precision)


def _packed(checker: Checker, node: syntax.Packed) -> Type:
    type_ = denoted(checker, node.type)
    if isinstance(type_, RealType):
        return type_
    if not isinstance(type_, OrdinalType):
        raise checker.error(node.type.at, errors.PACKED_NAMED_TYPE(type=type_))
    width = least = bits_needed(type_.low, type_.high)
    if node.width:
        width = conversions.ordinal_constant(checker, node.width, checker.types.integer, "a width", Number.SIZE)
        if width < least:
            raise checker.error(node.width, errors.TOO_FEW_BITS(type=type_, least=least, width=width))
    return checker.types.packed_ordinal(type_, width)


def _open_index(checker: Checker, node: syntax.OpenRange) -> OrdinalType:
    if node.low is None:
        return checker.types.integer
    low = conversions.constant(checker, node.low)
    if not isinstance(low.type, OrdinalType):
        raise checker.error(node.low, errors.OPEN_INDEX_NOT_ORDINAL(found=conversions.described(low)))
    return checker.types.subrange(low.type, int(low.value), low.type.host.high)


def _array(checker: Checker, node: syntax.Array) -> Type:
    is_open = isinstance(node.index, syntax.OpenRange)
    index = checker.attempt(_open_index if is_open else _index_type, node.index)
    element = sized(checker, node.element, "an element")
    if index is None:
        raise Abandoned
    if isinstance(node.index, syntax.OpenRange):
        return checker.types.flexible_array(index, element, node.packed, open_ends=1 if node.index.low else 2)
    return checker.types.array(index, element, _is_packed(checker, node))


def _index_type(checker: Checker, node: syntax.Denoter) -> OrdinalType:
    index = denoted(checker, node)
    if not isinstance(index, OrdinalType):
        number = Number.REAL_INDEX if isinstance(index, RealType) else Number.INDEX_TYPE
        raise checker.error(node.at, errors.INDEX_TYPE_NOT_ORDINAL(number, index=index))
    if index in (checker.types.integer, checker.types.longint):
        raise checker.error(node.at, errors.INDEX_TYPE_TOO_LARGE(index=index))
    return index


def _set(checker: Checker, node: syntax.Set) -> Type:
    element, largest = denoted(checker, node.element), checker.dialect.largest_set_member
    if not isinstance(element, OrdinalType):
        number = Number.REAL_MEMBER if isinstance(element, RealType) else Number.MEMBER_TYPE
        raise checker.error(node.element.at, errors.MEMBER_NOT_ORDINAL(number, type=element))
    if element.low < 0 or element.high > largest:
        hint = sets.allowing_members(checker, element.low, element.high)
        message = errors.SET_TYPE_TOO_LARGE(largest=largest, element=element)
        raise checker.error(node.element.at, message.followed_by(hint))
    type_ = checker.types.set_of(element, _is_packed(checker, node))
    return checker.types.own_bytes(type_) if checker.has(Storage.SETS_KEEP_ONLY_THEIR_BYTES) else type_


def _file(checker: Checker, node: syntax.File) -> Type:
    element = sized(checker, node.element, "a file's component") if node.element else None
    if element and element.has_file:
        raise checker.error(node.at, errors.FILE_OF_FILES())
    if element:
        old_files.warn_of_layout(checker, element, node.at)
    makes_text = checker.has(Files.FILE_OF_CHAR_IS_TEXT) or (
        node.packed and checker.has(Files.PACKED_FILE_OF_CHAR_IS_TEXT)
    )
    if element is checker.types.char and makes_text:
        return checker.types.text
    return checker.types.file(element, node.packed)


def _string(checker: Checker, node: syntax.String) -> Type:
    if node.is_flexible:
        return checker.types.string(UNBOUNDED)
    if node.capacity is None and (default := checker.dialect.default_string_length):
        return checker.types.string(default)
    if node.capacity is None:
        raise checker.error(node.at, errors.STRING_WITHOUT_LENGTH())
    capacity = conversions.ordinal_constant(
        checker, node.capacity, checker.types.integer, "a string's length", Number.SIZE
    )
    least = 0 if checker.has(Types.EMPTY_SUBRANGES) else 1
    most = LONGEST_STRING if checker.dialect.string_count_size == 1 else UNBOUNDED - 1
    if not least <= capacity <= most:
        raise checker.error(node.capacity, errors.BAD_STRING_LENGTH(least=least, most=most))
    return checker.types.string(capacity)


def _misplaced_schema(checker: Checker, node: syntax.ConformantArray) -> Type:
    raise checker.error(node.at, errors.MISPLACED_CONFORMANT_ARRAY())


def _misplaced_open_array(checker: Checker, node: syntax.OpenArray) -> Type:
    raise checker.error(node.at, errors.MISPLACED_OPEN_ARRAY())


def _misplaced_object(checker: Checker, node: syntax.Object) -> Type:
    raise checker.error(node.at, errors.NAMELESS_OBJECT_TYPE())


def _misplaced_range(checker: Checker, node: syntax.OpenRange) -> Type:
    raise checker.error(node.at, errors.MISPLACED_OPEN_BOUND())


# ---- Records


class _RecordReader:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self.fields: dict[str, Field] = {}
        self.incomplete = False

    def field_list(self, node: syntax.FieldList) -> FieldList:
        result = FieldList()
        for names, denoter in node.sections:
            is_last = denoter is node.sections[-1][1] and len(names) == 1 and not node.variant_part
            if type_ := self.checker.attempt(_field_type, denoter, is_last):
                result.fixed += [self._field(name, type_) for name in names]
            else:
                self.incomplete = True
        if node.variant_part:
            self._variants(node.variant_part, result)
        return result

    def _field(self, name: Token, type_: Type) -> Field:
        field = Field(name=name.text, type=type_, stored=type_)
        if self.checker.observer:
            self.checker.observer.field_declared(name, field)
        if self.fields.setdefault(name.value, field) is not field:
            self.checker.error(name, errors.REPEATED_FIELD(name=name.text))
        return field

    def _variants(self, node: syntax.VariantPart, result: FieldList) -> None:
        checker = self.checker
        tag_type = result.tag_type = checker.attempt(_tag_type, node.type)
        if node.tag and tag_type:
            result.fixed.append(self._field(node.tag, tag_type))
            result.fixed[-1].is_tag = True
        self.incomplete |= tag_type is None
        seen = CaseLabels("variant part", Number.VARIANT_LABEL, Number.REPEATED_VARIANT_LABEL)
        for variant in node.variants:
            labels = seen.add(checker, variant.labels, tag_type) if tag_type else []
            if tag_type and checker.has(Types.VARIANT_LABELS_FIT_TAG):
                for low, _ in labels:
                    if not tag_type.low <= low <= tag_type.high:
                        checker.error(
                            variant.labels[0].low,
                            errors.VARIANT_LABEL_OUTSIDE_TAG(value=tag_type.spell(low), range=tag_type.spell_range()),
                        )
            known = len(self.fields)
            result.variants.append(Variant(labels, self.field_list(variant.fields)))
            added = islice(reversed(self.fields.values()), len(self.fields) - known)
            for field in added if node.tag and tag_type else ():
                field.variants = ((result.fixed[-1], result.variants[-1]), *field.variants)
        for written, made in zip(node.variants, result.variants, strict=True):
            if tag_type and not written.labels:
                made.labels = seen.others(tag_type)
        is_whole = not checker.diagnostics.errors  # or a label may have been lost with one
        if tag_type and is_whole and checker.has(Types.VARIANT_LABELS_COVER_TAG) and (missing := seen.others(tag_type)):
            checker.error(node.at, errors.VARIANT_LABEL_MISSING(value=tag_type.spell(missing[0][0]), type=tag_type))


def _field_type(checker: Checker, node: syntax.Denoter, is_last: bool) -> Type:
    type_ = _target(checker, node)
    if varies_in_size(type_) and not (is_last and is_flexible(type_)):
        raise checker.error(node.at, errors.MISPLACED_FLEXIBLE_FIELD(type=type_))
    return type_


def _tag_type(checker: Checker, node: syntax.Denoter) -> OrdinalType:
    type_ = denoted(checker, node)
    if not isinstance(type_, OrdinalType):
        number = Number.REAL_OR_STRING_TAG if isinstance(type_, RealType | StringType) else Number.TAG_TYPE
        raise checker.error(node.at, errors.TAG_NOT_ORDINAL(number, type=type_))
    return type_


def _record(checker: Checker, node: syntax.Record) -> Type:
    reader = _RecordReader(checker)
    record = checker.types.record(reader.field_list(node.fields), reader.fields, _is_packed(checker, node))
    record.incomplete, record.origin = reader.incomplete, node.at
    if checker.has(Types.FIELDS_HIDE_OUTER_NAMES):
        for name in syntax.names_used(node):
            if name.value in reader.fields:
                checker.error(name, errors.FIELD_HIDES_NAME(name=name.text))
    return record


RULES: dict[type, Callable[[Checker, Any], Type]] = {
    syntax.TypeName: lambda checker, node: named(checker, node.at),
    syntax.Enumeration: _enumeration,
    syntax.Subrange: _subrange,
    syntax.Packed: _packed,
    syntax.OpenRange: _misplaced_range,
    syntax.OpenArray: _misplaced_open_array,
    syntax.Pointer: _pointer,
    syntax.Array: _array,
    syntax.ConformantArray: _misplaced_schema,
    syntax.Record: _record,
    syntax.Object: _misplaced_object,
    syntax.Set: _set,
    syntax.File: _file,
    syntax.String: _string,
}
