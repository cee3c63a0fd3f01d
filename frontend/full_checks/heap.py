"""Dangling pointers, and the routines of the heap.

    p^.x        if life(p) is dead then fail_dangling(p)

The runtime keeps a disposed block dead for as long as any pointer to it exists, so this one test is enough.
"""

from collections.abc import Callable

from pasc.frontend.full_checks import nodes
from pasc.frontend.full_checks.context import Rewriter
from pasc.frontend.full_checks.nodes import Life
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import PointerType, RecordType, Type


def require_alive(r: Rewriter, pointer: Expression, at: Token) -> list[Statement]:
    """The statements that fail if a shared pointer dangles."""
    if not r.census.disposes or isinstance(pointer, typed.Constant):
        return []
    report = r.make.perform("fail_dangling", at, pointer, r.names.of(pointer))
    return [nodes.when(r.make.has_life(pointer, Life.DEAD), report)]


def _target(pointer: Type) -> Type | None:
    return pointer.target if isinstance(pointer, PointerType) else None


def _selection(r: Rewriter, node: typed.ServiceCall, pointer: Type) -> Expression:
    target, tags = _target(pointer), [int(each.value) for each in node.tags if isinstance(each, typed.Constant)]
    return r.make.data(r.parts.selection(target, tags) if tags and isinstance(target, RecordType) else None, node.at)


def _traits(node: typed.ServiceCall) -> int:
    """What a new variable may hold. One that is not of its type's size is raw memory, and may hold anything."""
    target, size = _target(node.type), node.arguments[0]
    return nodes.traits_of(
        target if target and isinstance(size, typed.Constant) and size.value == target.size else None
    )


def _new(r: Rewriter, node: typed.ServiceCall) -> Expression:
    size, selection = r.value(node.arguments[0]), _selection(r, node, node.type)
    return r.make.service("checked_new", node.at, size, _traits(node), selection, result=node.type)


def _tym_new(r: Rewriter, node: typed.ServiceCall) -> Expression:
    return r.make.service("checked_tym_new", node.at, *map(r.value, node.arguments), _traits(node), result=node.type)


def _dispose(r: Rewriter, node: typed.ServiceCall) -> Expression:
    pointer, size = map(r.value, node.arguments)
    selection = _selection(r, node, pointer.type)
    return r.make.service("checked_dispose", node.at, pointer, size, selection, r.names.of(pointer))


def _tym_dispose(r: Rewriter, node: typed.ServiceCall) -> Expression:
    pointer = r.value(node.arguments[0])
    return r.make.service("checked_tym_dispose", node.at, pointer, r.names.of(pointer))


SERVICES: dict[str, Callable[[Rewriter, typed.ServiceCall], Expression]] = {
    "new": _new,
    "tym_new": _tym_new,
    "dispose": _dispose,
    "tym_dispose": _tym_dispose,
    "mark": lambda r, node: r.make.service("checked_mark", node.at, result=node.type),
    "release": lambda r, node: r.make.service("checked_release", node.at, r.value(node.arguments[0])),
}
