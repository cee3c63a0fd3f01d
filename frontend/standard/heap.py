"""Dynamic variables."""

from collections.abc import Sequence

from pasc.frontend import errors
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, designators
from pasc.frontend.semantics.context import Abandoned
from pasc.frontend.semantics.conversions import ordinal_constant
from pasc.frontend.standard.table import ANY_NUMBER, Invocation, function, procedure
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import PointerType, RecordType, Type


def _is_typed_pointer(type_: Type) -> bool:
    return isinstance(type_, PointerType) and not type_.universal


def _target(call: Invocation, pointer: Expression) -> tuple[Type, list[Expression]]:
    """The type that new or dispose works on, and the tag values that it is given.

    Tag values are checked, but every variant gets room, so that none can overrun.
    """
    assert isinstance(pointer.type, PointerType)
    target = pointer.type.target
    if target is None or (isinstance(target, RecordType) and target.incomplete):
        raise Abandoned
    fields = target.layout if isinstance(target, RecordType) else None
    tags: list[Expression] = []
    for node in call.nodes[1:]:
        if fields is None or fields.tag_type is None:
            raise call.checker.error(node, errors.NO_VARIANT_PART(target=target))
        value = ordinal_constant(call.checker, node, fields.tag_type, "this tag value", Number.VARIANT_LABEL)
        chosen = fields.variant_for(value)
        if chosen is None and not fields.tag_type.low <= value <= fields.tag_type.high:
            raise call.checker.error(node, errors.NO_SUCH_VARIANT(target=target, value=fields.tag_type.spell(value)))
        tags.append(typed.Constant(fields.tag_type, call.at, value))
        fields = chosen
    return target, tags


def allocation(call: Invocation, size: Expression | int, type_: Type, tags: Sequence[Expression] = ()) -> Expression:
    """A new block, or nil if there is no room. Where there is a `heaperror`, it is nil only if the program says so."""

    def attempt() -> Expression:
        block = call.service("new", size, result=type_)
        block.tags = list(tags)
        return block

    if not _has_heap_error(call):
        return attempt()
    first, has_room = build.share(attempt()), call.service("turbo7_make_room", size, result=call.types.boolean)
    second = build.choice(has_room, attempt(), typed.Constant(type_, call.at, 0))
    return build.choice(build.compare(call.checker, "<>", first, 0), first, second)


def _has_heap_error(call: Invocation) -> bool:
    return "heaperror" in call.checker.dialect.variables


def _allocate(call: Invocation, may_fail: bool) -> Statement:
    checker, at = call.checker, call.at
    pointer = call.variable(0, "a pointer", _is_typed_pointer)
    target, tags = _target(call, pointer)
    block = build.share(allocation(call, target.size, pointer.type, tags))
    succeeded = build.compare(checker, "<>", block, 0)
    failure = typed.Failure(at, f"there is no memory left for a new {target}")
    assignment = typed.Assign(at, pointer, block if may_fail else build.guard(block, succeeded, failure))
    if not target.has_file:
        return assignment
    return call.sequence(assignment, typed.If(at, succeeded, call.perform("fill", block, target.size, 0)))


procedure("new", 1, ANY_NUMBER)(lambda call: _allocate(call, may_fail=_has_heap_error(call)))
procedure("new_or_nil", 1, ANY_NUMBER)(lambda call: _allocate(call, may_fail=True))


def _free(call: Invocation, pointer: Expression, block: Expression, promises_nil: bool = False) -> Statement:
    target, tags = _target(call, pointer)
    block = build.share(block)
    statements = [call.perform("close_within", block, target.size)] if target.has_file else []
    disposal = call.checker.service("dispose", call.at, block, target.size)
    disposal.tags = tags
    statements.append(typed.Evaluate(call.at, disposal))
    if isinstance(pointer, typed.Place):
        # Cleared first, since the pointer may itself lie in the block; a later use then fails as nil.
        nil = typed.Constant(pointer.type, call.at, 0)
        cleared = typed.Assign(call.at, pointer, nil, is_precaution=not promises_nil)
        statements[:0] = [typed.Evaluate(call.at, block), cleared]
    return call.sequence(*statements)


@procedure("dispose", 1, ANY_NUMBER)
def _dispose(call: Invocation) -> Statement:
    pointer = call.value(0, "a pointer", _is_typed_pointer)
    if isinstance(pointer, typed.Place):
        pointer = build.share_place(call.checker, pointer)
    return _free(call, pointer, designators.not_nil(call.checker, pointer, call.at, "dispose of a nil pointer"))


@procedure("dispose_leaving_pointer", 1, ANY_NUMBER)
def _dispose_leaving_pointer(call: Invocation) -> Statement:
    pointer = call.value(0, "a pointer", _is_typed_pointer)
    block = designators.not_nil(call.checker, pointer, call.at, "dispose of a nil pointer")
    return _free(call, typed.Shared(pointer.type, call.at, pointer), block)


@procedure("dispose_any", 1, ANY_NUMBER)
def _dispose_any(call: Invocation) -> Statement:
    pointer = build.share_place(call.checker, call.variable(0, "a pointer", _is_typed_pointer))
    return _free(call, pointer, pointer, promises_nil=True)


@procedure("mark", 1)
def _mark(call: Invocation) -> Statement:
    pointer = call.variable(0, "a pointer", _is_typed_pointer)
    return typed.Assign(call.at, pointer, call.service("mark", result=pointer.type))


@procedure("release", 1)
def _release(call: Invocation) -> Statement:
    return call.perform("release", call.value(0, "a pointer", _is_typed_pointer))


@function("memavail", 0)
def _memory_available(call: Invocation) -> Expression:
    return call.service("memory_available", result=call.types.longint)
