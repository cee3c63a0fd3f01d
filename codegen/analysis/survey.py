"""The nodes of a module, sorted by kind, so that each analysis looks only at those that concern it."""

from collections import defaultdict
from typing import Any, TypeVar

from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Routine

Node = TypeVar("Node")


class Survey:
    def __init__(self, module: typed.Module) -> None:
        self.module = module
        self._nodes: dict[type, list[Any]] = defaultdict(list)
        for routine in module.routines:
            for node in walk.descendants(statements_of(routine)):
                self._nodes[type(node)].append(node)

    def all(self, kind: type[Node]) -> list[Node]:
        """The module's nodes of exactly this class."""
        return self._nodes[kind]


def statements_of(routine: Routine) -> typed.Statement:
    """A routine's prologue and body as one statement."""
    assert routine.body is not None
    return typed.Sequence(routine.at, [*routine.prologue, routine.body])
