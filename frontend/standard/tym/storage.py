"""Dynamic variables (chapter 12), and the sizes of variables (15.7)."""

from dataclasses import dataclass, field

from pasc.frontend import errors
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, conversions, designators, flexible
from pasc.frontend.semantics.context import Abandoned
from pasc.frontend.semantics.layout import round_up
from pasc.frontend.standard.table import ANY_NUMBER, Invocation, function, procedure
from pasc.frontend.standard.tym.attributes import subject
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import Expression, Operator, Statement
from pasc.frontend.tree.types import (
    ArrayType,
    Field,
    FieldList,
    PointerType,
    RecordType,
    StringType,
    Type,
    compatible_ordinals,
    is_flexible,
    is_generic,
    is_integer,
    is_pointer,
)


@dataclass
class _Shape:
    """What the arguments after the first choose of a type."""

    size: int  # without the flexible part
    tags: list[tuple[Field, int]] = field(default_factory=list)
    flexible: Field | None = None
    bounds: list[syntax.Expression] = field(default_factory=list)
    is_partial: bool = False  # a variant that is not chosen may be flexible


def _shape(call: Invocation, type_: Type) -> _Shape:
    checker, shape = call.checker, _Shape(type_.size, bounds=call.nodes[1:])
    if is_flexible(type_):
        shape.flexible = Field(name="", type=type_, stored=type_)
    elif isinstance(type_, RecordType):
        if type_.incomplete:
            raise Abandoned
        fields: FieldList | None = type_.layout
        while fields and fields.tag_type and shape.bounds:
            tag = conversions.ordinal_constant(
                checker, shape.bounds.pop(0), fields.tag_type, "this tag value", Number.VARIANT_LABEL
            )
            if fields.fixed and fields.fixed[-1].is_tag:
                shape.tags.append((fields.fixed[-1], tag))
            chosen = fields.variant_for(tag)
            shape.size, fields = round_up(chosen.end if chosen else fields.fixed_end, type_.align), chosen
        if fields and fields.fixed and is_flexible(fields.fixed[-1].type):
            shape.flexible = fields.fixed[-1]
        shape.is_partial = bool(fields and fields.variants and _has_flexible(fields))
    most_bounds = 0
    if shape.flexible:
        most_bounds = 2 if is_generic(shape.flexible.type) else 1
    if len(shape.bounds) > most_bounds:
        raise checker.error(shape.bounds[-1], errors.SPARE_TAG_OR_BOUND(type=type_))
    return shape


def _has_flexible(fields: FieldList) -> bool:
    return any(is_flexible(it.type) for it in fields.fixed) or any(_has_flexible(it.fields) for it in fields.variants)


def _bound(call: Invocation, node: syntax.Expression, type_: Type) -> Expression:
    value = call.checker.expression(node)
    if not (is_integer(value.type) or (isinstance(type_, ArrayType) and compatible_ordinals(value.type, type_.index))):
        raise call.refuse(call.nodes.index(node) if node in call.nodes else -1, "an upper bound", value)
    return build.share(build.long(call.checker, value, node.at))


def _measure(type_: Type) -> tuple[int, int, int]:
    """A flexible type's bytes before its elements, its lower bound, and the bits of an element."""
    if isinstance(type_, StringType):
        return type_.count_size, 1, 8
    assert isinstance(type_, ArrayType)
    return 0, type_.index.low, type_.element_bits or 8 * type_.stored.size


@procedure("tym_new", 1, ANY_NUMBER)
def _new(call: Invocation) -> Statement:
    """Allocate a variable, and store its tags and its bound. Every variant gets room, so that none can overrun."""
    after_colon: list[syntax.Expression] = []
    if isinstance(last := call.nodes[-1], syntax.Formatted) and len(last.widths) == 1:  # the early new(p: bound)
        call.nodes, after_colon = [*call.nodes[:-1], last.value], last.widths
    checker, at, pointer = call.checker, call.at, call.variable(0, "a pointer", is_pointer)
    assert isinstance(pointer.type, PointerType)
    target = designators.target_type(checker, pointer.type, call.nodes[0].at)
    shape, part = _shape(call, target), None
    if after_colon and not shape.flexible:  # it only saved room, at the end of a record
        designators.integer(checker, after_colon[0], "an upper bound", Number.PROCEDURE_ARGUMENT)
    shape.bounds += after_colon
    if shape.is_partial or (shape.flexible and not shape.bounds):
        raise checker.error(at, errors.NEW_WITHOUT_BOUND(target=target))
    size, bound = build.long(checker, target.size, at), build.long(checker, 0, at)
    if part := shape.flexible:
        bound, (fixed, low, bits) = _bound(call, shape.bounds[0], part.type), _measure(part.type)
        needed = call.service("tym_flexible_size", part.offset + fixed, low, bound, bits, result=size.type)
        size = build.calculate(checker, needed, (Operator.ADD, 1), (Operator.AND, -2), (Operator.MAXIMUM, size))
    block = build.share(call.service("tym_new", size, bound, result=pointer.type))
    settings: list[tuple[Field, Expression]] = [(tag, typed.Constant(tag.type, at, value)) for tag, value in shape.tags]
    settings += [(flexible.bound_field(checker, part.offset), bound)] if part and part.offset else []
    if part and isinstance(part.type, StringType):
        length = Field(name="length", type=bound.type, stored=bound.type, offset=part.offset)
        settings.append((length, build.long(checker, 0, at)))
    whole = typed.Target(target, at, block)
    stores = [typed.Assign(at, typed.FieldUse(each.stored, at, whole, each), value) for each, value in settings]
    return call.sequence(typed.Assign(at, pointer, block), *stores)


@procedure("tym_allocate", 2)
def _allocate(call: Invocation) -> Statement:
    """Allocate a given number of bytes. A flexible array or string gets the bound that fills them."""
    checker, pointer, size = call.checker, call.variable(0, "a pointer", is_pointer), build.share(call.integer(1))
    bound: Expression | int = 0
    if isinstance(pointer.type, PointerType) and (target := pointer.type.target) and is_flexible(target):
        fixed, low, bits = _measure(target)
        count = (Operator.DIVIDE, bits // 8) if bits >= 8 else (Operator.MULTIPLY, 8 // (bits or 8))
        bound = build.calculate(checker, size, (Operator.SUBTRACT, fixed), count, (Operator.ADD, low - 1))
    return typed.Assign(call.at, pointer, call.service("tym_new", size, bound, result=pointer.type))


@procedure("tym_dispose", 1, ANY_NUMBER)
def _dispose(call: Invocation) -> Statement:
    pointer = call.value(0, "a pointer", is_pointer)
    if call.has(1) and isinstance(pointer.type, PointerType):
        _shape(call, designators.target_type(call.checker, pointer.type, call.nodes[0].at))
    return call.perform("tym_dispose", pointer)


@function("tym_size", 1, ANY_NUMBER)
def _size(call: Invocation) -> Expression:
    type_ = subject(call)
    shape, at = _shape(call, type_), call.at
    part = shape.flexible
    if part is None:
        return call.checker.integer(shape.size, at)
    if not shape.bounds:
        node = call.nodes[0]
        if isinstance(node, syntax.Name) and not isinstance(call.checker.lookup(node.at), designators.VARIABLES):
            raise call.checker.error(node, errors.SIZE_WITHOUT_BOUND(type=type_))
        return actual_size(call, call.value(0), part)
    bounds = [_bound(call, node, part.type) for node in shape.bounds]
    size = build.size_of(call.checker, flexible.bounded(call.checker, part.type, at, *bounds), at)
    return build.calculate(call.checker, size, (Operator.MAXIMUM, 0), (Operator.ADD, part.offset))


def actual_size(call: Invocation, value: Expression, part: Field | None = None) -> Expression:
    """The bytes that a variable takes, by its own bound."""
    type_ = value.type
    if isinstance(type_, RecordType) and type_.is_flexible and (part := part or flexible.trailing_field(type_)):
        inner = designators.select(call.checker, value, part, call.at).type
        return build.calculate(call.checker, build.size_of(call.checker, inner, call.at), (Operator.ADD, part.offset))
    return build.size_of(call.checker, type_, call.at)
