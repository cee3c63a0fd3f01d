"""Values whose type comes from where they go: lists in parentheses, and routines.

A list is taken apart into simple values, each with its offset in the whole. If all are constant they make an image of
its bytes, and otherwise they are assigned to a temporary. For a record of two integers, `(1, 2)` is one constant and
`(1, n)` is two assignments.
"""

from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.diagnostics import counted
from pasc.frontend.dialects.traits import Declarations, Expressions
from pasc.frontend.errors import Number
from pasc.frontend.records import record
from pasc.frontend.semantics import conversions, designators, flexible, folding, images, routine_values, strings
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.conversions import Destination, fit
from pasc.frontend.semantics.identity import identical
from pasc.frontend.semantics.layout import WORD, round_up
from pasc.frontend.semantics.objects import tables
from pasc.frontend.tree import syntax, typed, walk
from pasc.frontend.tree.objects import ObjectType
from pasc.frontend.tree.symbols import Routine
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import (
    LARGEST_CONSTANT,
    ArrayType,
    Field,
    FieldList,
    OrdinalType,
    PointerType,
    RecordType,
    RoutineType,
    StringType,
    Type,
    is_flexible,
    is_generic,
)

_LONGEST_LISTED_STRING = 32767  # for a flexible field


@record
class Checked(syntax.Expression):
    """An expression of the AST that has been checked already, to tell its kind.

    Checking it again would double the work at each depth.
    """

    value: Expression


def value_for(checker: Checker, node: syntax.Expression, type_: Type, destination: Destination) -> Expression:
    """Check an expression, a list or a routine's name, and fit it to a type."""
    if isinstance(type_, RoutineType):
        return routine_values.value_for(checker, node, type_, destination)
    return fit(checker, guided(checker, node, type_), type_, destination)


def guided(checker: Checker, node: syntax.Expression, type_: Type) -> Expression:
    """An expression, where a list is taken as a value of `type_`, with the size that it needs if that is flexible."""
    if checker.has(Expressions.LISTS_AS_VALUES) and (items := _items(checker, node, type_)) is not None:
        return _Composer(checker).compose(node, items, type_)
    return checker.expression(node)


def constant_for(
    checker: Checker, node: syntax.Expression, type_: Type
) -> tuple[typed.Constant, list[tuple[Field, Expression]]]:
    """Check an expression or a list that must be a constant of a type.

    Addresses are not known when compiling. They are zero in the constant, and are given apart, each with its place.
    """
    composer = _Composer(checker, must_be_constant=True)
    if composer.is_address(type_):
        composer.address(node, Field(name="", type=type_, stored=type_), 0)
        return typed.Constant(type_, node.at, bytes(type_.size)), composer.addresses
    return _constant(composer, node, type_), composer.addresses


def initial_value(checker: Checker, node: syntax.Expression, type_: Type) -> tuple[bytes, dict[int, Routine]]:
    """A variable's first bytes, and the routines among them by offset. What a short list leaves out is zero."""
    composer = _Composer(checker, must_be_constant=True, is_initial=True)
    if isinstance(type_, RoutineType):
        composer.routine(node, Field(name="", type=type_, stored=type_), 0)
        return bytes(type_.size), composer.routines
    return images.encode(checker, _constant(composer, node, type_), type_), composer.routines


def _constant(composer: "_Composer", node: syntax.Expression, type_: Type) -> typed.Constant:
    checker = composer.checker
    items = _items(checker, node, type_)
    value = checker.expression(node) if items is None else composer.compose(node, items, type_)
    if is_flexible(type_):
        type_ = _sized_for(checker, value, type_)
    _refuse_if_huge(checker, node, type_)
    constant = _fitted_constant(checker, node, value, type_)
    if isinstance(constant.value, bytes):
        return typed.Constant(type_, node.at, images.encode(checker, constant, type_))
    return typed.Constant(type_, node.at, constant.value)


def _refuse_if_huge(checker: Checker, node: syntax.Expression, type_: Type) -> None:
    if type_.size > LARGEST_CONSTANT:
        raise checker.error(node, errors.CONSTANT_TOO_LARGE(size=type_.size, limit=LARGEST_CONSTANT))


def _fitted_constant(checker: Checker, node: syntax.Expression, value: Expression, type_: Type) -> typed.Constant:
    value = folding.evaluate(checker, value) or value
    if not isinstance(value, typed.Constant):
        raise checker.error(node, errors.ITEM_NOT_CONSTANT())
    if isinstance(type_, ArrayType) and type_.length == 1:
        value = strings.as_text(checker, value) or value
    result = folding.evaluate(checker, fit(checker, value, type_, Destination("this constant", node.at)))
    if result is None or (isinstance(type_, OrdinalType) and not type_.low <= int(result.value) <= type_.high):
        raise checker.error(node, errors.ITEM_OUTSIDE_TYPE(type=type_))
    return result


def _sized_for(checker: Checker, value: Expression, type_: Type) -> Type:
    """The fixed type that a flexible one becomes for this value."""
    if not (strings.holds_text(checker, type_) and (text := strings.as_text(checker, value))):
        return value.type if flexible.compatible_arrays(checker, value.type, type_) else type_
    length = min(strings.capacity(folding.evaluate(checker, text) or text), _LONGEST_LISTED_STRING)
    return checker.types.string(length) if isinstance(type_, StringType) else _with_length(checker, type_, length)


def _is_empty(type_: Type) -> bool:
    if isinstance(type_, ArrayType):
        return type_.length == 0 or _is_empty(type_.element)
    return isinstance(type_, RecordType) and not type_.fields


def _with_length(checker: Checker, type_: Type, length: int) -> ArrayType:
    assert isinstance(type_, ArrayType)
    low = 1 if is_generic(type_) else type_.index.low
    return checker.types.array(checker.types.subrange(type_.index, low, low + length - 1), type_.element, type_.packed)


def _items(checker: Checker, node: syntax.Expression, type_: Type) -> list[syntax.Expression] | None:
    """The items of a list. One in parentheses is a list unless it is already a value of the whole type."""
    if isinstance(node, syntax.Structured):
        if not isinstance(type_, ArrayType | RecordType) or (node.fields and isinstance(type_, ArrayType)):
            raise checker.error(node, errors.LIST_FOR_OTHER_TYPE(type=type_))
        return node.items
    if not (isinstance(node, syntax.Parenthesized) and isinstance(type_, ArrayType | RecordType)):
        return None
    innermost = node
    while isinstance(innermost.inner, syntax.Parenthesized):
        innermost = innermost.inner
    if not isinstance(inner := innermost.inner, syntax.Structured):
        value = checker.reference(inner)
        if not (isinstance(inner, syntax.Name) or isinstance(value.type, RoutineType)):
            innermost.inner = Checked(syntax.first_token(inner), value)
        is_whole = identical(checker, value.type, type_) or flexible.compatible_arrays(checker, value.type, type_)
        if is_whole or (strings.holds_text(checker, type_) and strings.as_text(checker, value)):
            return None
    return [node.inner]


def _needs_a_frame(node: walk.Node) -> bool:
    if isinstance(node, typed.VariableUse):
        return node.variable.owner is not None
    return node.routine.parent is not None if isinstance(node, typed.RoutineUse) else isinstance(node, typed.Call)


class _Composer:
    """Takes a list apart into its simple values, each with its place in the whole."""

    def __init__(self, checker: Checker, must_be_constant: bool = False, is_initial: bool = False) -> None:
        self.checker = checker
        self.must_be_constant = must_be_constant
        self.is_initial = is_initial
        self.parts: list[tuple[Field, Expression]] = []
        self.routines: dict[int, Routine] = {}
        self.addresses: list[tuple[Field, Expression]] = []
        self.end = 0

    def compose(self, node: syntax.Expression, items: list[syntax.Expression], type_: Type) -> Expression:
        checker, at = self.checker, node.at
        type_ = self._list(node, items, type_, 0)
        if isinstance(type_, RecordType) and type_.is_flexible:
            type_ = replace(type_, size=max(round_up(self.end, WORD), type_.size))
        constants = [(field, constant) for field, value in self.parts if (constant := folding.evaluate(checker, value))]
        if len(constants) == len(self.parts):
            _refuse_if_huge(checker, node, type_)
            image = bytearray(type_.size)
            for field, constant in constants:
                images.insert(checker, image, field, constant)
            return typed.Constant(type_, at, bytes(image))
        whole = checker.temporary(type_, at)
        steps = [typed.Assign(at, typed.FieldUse(field.stored, at, whole, field), value) for field, value in self.parts]
        return typed.Then(type_, at, whole, typed.Sequence(at, [*steps]))

    def _list(self, node: syntax.Expression, items: list[syntax.Expression], type_: Type, offset: int) -> Type:
        if isinstance(type_, ObjectType) and type_.link:  # so that a typed constant needs no constructor
            link = replace(type_.link, offset=offset + type_.link.offset)
            self.addresses.append((link, tables.address(self.checker, type_, node.at)))
        if isinstance(type_, RecordType):
            if isinstance(node, syntax.Structured) and (node.fields or (isinstance(type_, ObjectType) and not items)):
                self._named_fields(node, type_, offset)
            else:
                self._record(node, items, type_, offset)
            return type_
        array = _with_length(self.checker, type_, len(items)) if is_flexible(type_) else type_
        assert isinstance(array, ArrayType)
        if items or not _is_empty(array):
            self._array(node, items, array, offset)
        return array

    def _item(self, node: syntax.Expression, field: Field, offset: int) -> None:
        checker, type_, offset = self.checker, field.type, offset + field.offset
        if (items := _items(checker, node, type_)) is not None:
            type_ = self._list(node, items, type_, offset)
        elif self.is_address(type_):
            self.address(node, field, offset)
        elif isinstance(type_, RoutineType):
            self.routine(node, field, offset)
        else:
            value = checker.expression(node)
            if is_flexible(type_):
                type_ = _sized_for(checker, value, type_)
                if is_flexible(type_):
                    raise checker.error(node, errors.FLEXIBLE_ITEM_WITHOUT_SIZE(name=field.name))
            if self.must_be_constant:
                value = _fitted_constant(checker, node, value, type_)
            else:
                value = fit(checker, value, type_, Destination("this item", node.at))
            self._add(replace(field, stored=type_) if type_ is not field.type else field, offset, value)
        if is_flexible(field.type):
            self._add(
                bound := flexible.bound_field(checker, offset), bound.offset, flexible.ends(checker, type_, node.at)[1]
            )
        self.end = max(self.end, offset + type_.size)

    def routine(self, node: syntax.Expression, field: Field, offset: int) -> None:
        value = value_for(self.checker, node, field.type, Destination("this item", node.at))
        if not self.is_initial:
            self._add(field, offset, value)
        elif isinstance(value, typed.RoutineUse) and value.routine.parent is None:
            self.routines[offset] = value.routine
        else:
            raise self.checker.error(node, errors.INNER_ROUTINE_AS_FIRST_VALUE())

    def is_address(self, type_: Type) -> bool:
        may_hold_one = self.checker.has(Declarations.TYPED_CONSTANTS_HOLD_ADDRESSES) and not self.is_initial
        return self.must_be_constant and may_hold_one and isinstance(type_, PointerType | RoutineType)

    def address(self, node: syntax.Expression, field: Field, offset: int) -> None:
        if isinstance(node, syntax.Nil):
            return
        value = value_for(self.checker, node, field.type, Destination("this constant", node.at))
        if isinstance(value, typed.Place) or any(map(_needs_a_frame, walk.descendants(value))):
            raise self.checker.error(node, errors.ADDRESS_NOT_CONSTANT())
        self.addresses.append((replace(field, offset=offset), value))

    def _allow_short(self, node: syntax.Expression, index: Type | None = None) -> bool:
        """Whether a list may end early. So may one for a predeclared enumeration, which may have gained names."""
        is_allowed = self.is_initial or index in self.checker.standard_enumerations.values()
        if is_allowed:
            self.checker.diagnostics.warning(node.at, errors.SHORT_LIST())
        return is_allowed

    def _add(self, field: Field, offset: int, value: Expression) -> None:
        self.parts.append((replace(field, offset=offset), value))

    def _array(self, node: syntax.Expression, items: list[syntax.Expression], array: ArrayType, offset: int) -> None:
        """Take the items as the elements of an array. The lists of inner dimensions may be run together."""
        starts, innermost = [offset], array
        is_short = len(items) < array.length and self._allow_short(node, array.index)
        while len(starts) * innermost.length != len(items) and not is_short:
            inner = innermost.element
            if not (
                isinstance(inner, ArrayType)
                and self.checker.has(Expressions.LISTS_AS_VALUES)
                and len(starts) < len(items)
            ):
                raise self.checker.error(
                    node, errors.WRONG_ITEM_COUNT(array=array, wanted=counted(array.length, "value"), given=len(items))
                )
            rows = range(min(innermost.length, len(items) + 1))
            starts, innermost = [start + row * inner.size for start in starts for row in rows], inner
        for number, item in enumerate(items):
            row, column = divmod(number, innermost.length)
            within, bits = innermost.position(column)
            field = Field(name="", type=innermost.element, stored=innermost.stored, offset=within, bits=bits)
            self._item(item, field, starts[row])

    def _record(self, node: syntax.Expression, items: list[syntax.Expression], record: RecordType, offset: int) -> None:
        checker, waiting = self.checker, items[::-1]
        if not checker.has(Expressions.LISTS_AS_VALUES):
            raise checker.error(node, errors.RECORD_VALUE_WITHOUT_NAMES(record=record))

        def take(what: str) -> syntax.Expression:
            if not waiting:
                raise checker.error(node, errors.LIST_ENDS_EARLY(what=what))
            return waiting.pop()

        fields: FieldList | None = record.layout
        while fields:
            for field in fields.fixed:
                if not waiting and self._allow_short(node):
                    return
                self._item(item := take(f"the field '{field.name}'"), field, offset)
            if fields.tag_type is None:
                break
            if not (fields.fixed and fields.fixed[-1].is_tag):
                item = take("a value that selects the variant")
            fields = fields.variant_for(
                conversions.ordinal_constant(checker, item, fields.tag_type, "a tag", Number.VARIANT_LABEL)
            )
        if waiting:
            raise checker.error(waiting[-1], errors.LIST_TOO_LONG(record=record.name or "this record"))

    def _named_fields(self, node: syntax.Structured, record: RecordType, offset: int) -> None:
        for name, item in zip(node.fields or [], node.items, strict=True):
            if self.checker.observer:
                self.checker.observer.field_selected(name, record)
            field = record.fields.get(name.value)
            if field is None:
                raise designators.no_such_field(self.checker, record, name)
            self._item(item, field, offset)
