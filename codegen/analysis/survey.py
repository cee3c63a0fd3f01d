"""The nodes of a module, sorted by kind, so that each analysis looks only at those that concern it."""

from collections import defaultdict
from typing import Any, TypeVar

from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Linkage, Routine, Variable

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

    @property
    def size(self) -> int:
        return sum(map(len, self._nodes.values()))

    def imports(self) -> dict[str, Token]:
        """The symbols of other files that the module uses, and where it first does."""
        uses: list[tuple[Routine | Variable, Token]] = []
        for variable in self.module.variables:
            uses += [(routine, variable.at) for routine in variable.initial_routines.values()]
            if variable.is_used:
                uses.append((variable, variable.at))
        uses += [(use.routine, use.at) for use in self.all(typed.RoutineUse)]
        found: dict[str, Token] = {}
        for symbol, at in uses:
            if symbol.linkage is Linkage.IMPORTED:
                found.setdefault(symbol.symbol, at)
        return found


def statements_of(routine: Routine) -> typed.Statement:
    """A routine's prologue and body as one statement."""
    assert routine.body is not None
    return typed.Sequence(routine.at, [*routine.prologue, routine.body])
