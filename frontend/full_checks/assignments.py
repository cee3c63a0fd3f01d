"""Assignments. A scalar or some text defines what it is stored in, and a structure takes its states along."""

from dataclasses import replace

from pasc.frontend.full_checks import heap, nodes, places, shapes, states, variants
from pasc.frontend.full_checks.census import Upset
from pasc.frontend.full_checks.context import Access, Located, Rewriter
from pasc.frontend.semantics import build
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import ArrayType, OrdinalType, TextType


def assign(r: Rewriter, node: typed.Assign) -> Statement:
    if node.is_precaution:  # a pointer that is left to dangle tells where its variable went
        return typed.Sequence(node.at, [])
    if _activates_what_it_reads(r, node):
        return _value_first(r, node)
    target = places.locate(r, node.target, Access.CHANGE)
    variants.require_whole(r, target)
    if isinstance(node.value.type, TextType):
        steps = _store_text(r, node, target.place)
    elif isinstance(node.target.type, shapes.STRUCTURES):
        steps = _store_structure(r, node, target.place)
    else:
        steps = _store_scalar(r, node, target)
    return nodes.sequence(node.at, [*target.steps, *steps])


def _activates_what_it_reads(r: Rewriter, node: typed.Assign) -> bool:
    """Whether the target lies in a variant without a tag. In `u.a := u.b + 1` that becomes active only at the store."""
    place, is_untagged = node.target, False
    while outer := typed.container(place):
        if isinstance(place, typed.FieldUse):
            is_untagged |= any(not part.tag for part, _ in r.parts.path(outer.type, place.field))
        place = outer
    return is_untagged and not isinstance(node.value, typed.Constant) and node.value not in r.ready


def _value_first(r: Rewriter, node: typed.Assign) -> Statement:
    """Find the value before the target, by way of a temporary."""
    type_ = node.value.type if isinstance(node.value.type, shapes.SCALARS) else node.target.type
    if isinstance(node.value.type, shapes.SCALARS):
        value: Expression = build.share(node.value)
        first = r.statement(typed.Evaluate(node.at, value))
    else:
        value = r.temporary(type_, node.at)
        first = r.statement(typed.Assign(node.at, value, node.value))
    r.ready.add(value)
    return typed.Sequence(node.at, [first, assign(r, replace(node, value=value))])


def _store_scalar(r: Rewriter, node: typed.Assign, target: Located) -> list[Statement]:
    value, checks = r.value(node.value), []
    whole = typed.root(target.place)
    if isinstance(whole, typed.Target) and _may_dispose(r, node.value) and not shapes.viewed(whole):
        checks += heap.require_alive(r, whole.pointer, node.at)  # the place was found before the value
    may_be_tag = isinstance(value.type, OrdinalType) and variants.may_be_tag(r, node.target)
    if checks or may_be_tag:
        value = build.share(value)
    if may_be_tag:
        checks.append(variants.before_tag_store(r, target, value, node.at))
    store = typed.Assign(node.at, target.place, nodes.followed(value, checks))
    return [store, *states.define_stored(r, target.place)]


def _may_dispose(r: Rewriter, value: Expression) -> bool:
    return r.census.disposes and Upset.DISPOSAL in r.census.upsets(value)


def _store_structure(r: Rewriter, node: typed.Assign, target: Expression) -> list[Statement]:
    source = places.locate(r, node.value, Access.READ)
    variants.require_whole(r, source)
    store = typed.Assign(node.at, target, source.place)
    return [*source.steps, store, *states.copy(r, target, source.place), *variants.after_overwriting(r, target)]


def _store_text(r: Rewriter, node: typed.Assign, target: Expression) -> list[Statement]:
    if (array := shapes.whole_array(node.value, target.type)) and isinstance(node.value, typed.Conversion):
        assert isinstance(target.type, ArrayType)
        source = places.locate(r, array, Access.READ)
        store = typed.Assign(node.at, target, replace(node.value, operand=source.place))
        return [*source.steps, store, *states.copy(r, target, source.place, target.type.length)]
    store = typed.Assign(node.at, target, states.used_text(r, r.value(node.value)))
    return [store, *states.define_stored(r, target)]


def overwrite(r: Rewriter, node: typed.Overwrite) -> Statement:
    if changed := shapes.text_source(node.target):
        r.accesses[changed] = Access.CHANGE
    target = build.share(r.value(node.target))
    store = typed.Overwrite(node.at, target, states.used_text(r, r.value(node.value)))
    return typed.Sequence(node.at, [store, r.make.perform("define_text", node.at, target)])
