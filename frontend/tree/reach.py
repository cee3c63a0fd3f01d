"""Which routines may run because some others do, across the modules of a program."""

from collections.abc import Iterable, Iterator, Sequence

from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Linkage, Routine
from pasc.frontend.tree.types import RoutineType


def nodes_of(routine: Routine) -> Iterator[walk.Node]:
    for statement in filter(None, (*routine.prologue, routine.body)):
        yield from walk.descendants(statement)


class Reach:
    def __init__(self, modules: Sequence[typed.Module]) -> None:
        self._modules = modules
        routines = [routine for module in modules for routine in module.routines]
        self._by_name = {each.link_name: each for each in routines if each.link_name}
        self._by_name |= {each.symbol: each for each in routines if each.linkage is not Linkage.INTERNAL}

    def code_of(self, routine: Routine) -> Routine | None:
        """Find the routine with the statements, for one that may be only another module's heading."""
        return routine if routine.body else self._by_name.get(routine.symbol)

    def values(self) -> list[Routine]:
        """List the routines that are passed or stored, and so may be called through a variable."""
        found = [
            each for it in self._modules for variable in it.variables for each in variable.initial_routines.values()
        ]
        for routine in (each for module in self._modules for each in module.routines):
            nodes = list(nodes_of(routine))
            callees = {node.callee for node in nodes if isinstance(node, typed.Call)}
            found += [node.routine for node in nodes if isinstance(node, typed.RoutineUse) and node not in callees]
        return list(filter(None, map(self.code_of, found)))

    def from_(self, roots: Iterable[Routine]) -> dict[Routine, Routine]:
        """Give each routine that the roots may lead to, themselves included, with a root that does."""
        found = {root: root for root in roots}
        waiting, has_all_values = list(found), False
        while waiting:
            caller = waiting.pop()
            nodes = list(nodes_of(caller))
            callees = [self.code_of(node.routine) for node in nodes if isinstance(node, typed.RoutineUse)]
            if not has_all_values and any(map(_is_stored_routine, nodes)):
                callees, has_all_values = [*callees, *self.values()], True
            for callee in callees:
                if callee and callee not in found:
                    found[callee] = found[caller]
                    waiting.append(callee)
        return found


def _is_stored_routine(node: walk.Node) -> bool:
    """Whether this may be any routine. A parameter is one that some caller on the way has named."""
    if not (isinstance(node, typed.Place | typed.Conversion) and isinstance(node.type, RoutineType)):
        return False
    return not (isinstance(node, typed.VariableUse) and node.variable.is_parameter)
