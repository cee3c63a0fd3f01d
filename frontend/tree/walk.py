"""Walking the typed AST without knowing each kind of node."""

from collections.abc import Iterator
from dataclasses import fields

from pasc.frontend.tree.typed import Expression, Failure, Statement

Node = Expression | Statement | Failure

_KINDS_OF_NODE = ("Expression", "Statement", "Failure", "VariableUse")
_BRANCHES: dict[type, list[str]] = {}


def branches(kind: type[Node]) -> list[str]:
    """The fields of a kind of node that can hold other nodes."""
    if kind not in _BRANCHES:
        _BRANCHES[kind] = [each.name for each in fields(kind) if any(it in str(each.type) for it in _KINDS_OF_NODE)]
    return _BRANCHES[kind]


def children(node: Node) -> list[Node]:
    """The nodes directly inside one, in the order of its fields."""
    found: list[Node] = []
    for name in branches(type(node)):
        value = getattr(node, name)
        if type(value) is list:
            _collect(value, found)
        elif value is not None:
            found.append(value)
    return found


def _collect(items: list[object] | tuple[object, ...], found: list[Node]) -> None:
    for item in items:
        if isinstance(item, Node):
            found.append(item)
        elif isinstance(item, list | tuple):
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
