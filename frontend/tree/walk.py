"""Walking the typed AST without knowing each kind of node."""

from collections.abc import Iterator
from dataclasses import fields

from pasc.frontend.tree.typed import Expression, Failure, Statement

Node = Expression | Statement | Failure

_FIELD_NAMES: dict[type, list[str]] = {}


def children(node: Node) -> list[Node]:
    """The nodes directly inside one, in the order of its fields."""
    found: list[Node] = []
    kind = type(node)
    if kind not in _FIELD_NAMES:
        _FIELD_NAMES[kind] = [each.name for each in fields(node) if each.name not in ("type", "at")]
    for name in _FIELD_NAMES[kind]:
        _collect(getattr(node, name), found)
    return found


def _collect(value: object, found: list[Node]) -> None:
    if isinstance(value, Node):
        found.append(value)
    elif isinstance(value, list | tuple):
        for item in value:
            _collect(item, found)


def descendants(root: Node) -> Iterator[Node]:
    """The node and all inside it, each once, parents first."""
    seen, waiting = {root}, [root]
    while waiting:
        node = waiting.pop()
        yield node
        for child in reversed(children(node)):
            if child not in seen:
                seen.add(child)
                waiting.append(child)
