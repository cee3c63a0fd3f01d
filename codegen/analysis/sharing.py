"""Finds the places that an interrupt handler may touch, so that every access to them reaches memory.

    procedure tick; interrupt 30; begin count(ticks) end;     { ticks is shared, and all that count touches }
    procedure wait(var n: integer); begin while n < 5 do end;
    ... wait(ticks) ...                                       { so n is shared too }

What lies behind pointers is told apart by the look of its type. Once the program takes addresses, as with `@`, a
pointer may lead anywhere. Then a handler that follows one shares all that has such an address, and sharing any of that
shares all that lies behind pointers.

Code that is compiled apart may hold a handler. So the variables that it can name are shared, and those of the routines
that it can call. Behind pointers, that goes only for what a while or repeat statement tests, or no list would be fast.
"""

from collections import defaultdict
from collections.abc import Container, Hashable, Iterator, Sequence

from pasc.codegen.analysis.devices import look_of, variable_cell
from pasc.codegen.analysis.graphs import reachable
from pasc.codegen.analysis.references import References, holder
from pasc.codegen.analysis.survey import Survey
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.reach import Reach, nodes_of
from pasc.frontend.tree.symbols import Linkage, Routine, Variable
from pasc.frontend.tree.typed import Expression, Purpose
from pasc.frontend.tree.types import PointerType, RoutineType

Cell = Hashable
_ANY_TARGET: Cell = "all that lies behind pointers"
_FOLLOWED: Cell = "a pointer that a handler follows"
_RUNTIME_PREFIX = "pasc_"


class Sharing:
    """Which places are shared with handlers, in modules that are compiled together."""

    def __init__(self, surveys: Sequence[Survey], is_bare: bool, seen_outside: Container[str] | None) -> None:
        """`seen_outside` has the symbols that other code may use; None means all that are exported."""
        self._shared: set[Cell] = set()
        self._tested: set[walk.Node] = set()
        if not is_bare:
            return
        self._surveys = surveys
        self._reach = Reach([survey.module for survey in surveys])
        self._edges: dict[Cell, set[Cell]] = defaultdict(set)
        starts = {*self._touched_by_handlers(), *self._touched_unseen(seen_outside)}
        if starts:
            for survey in surveys:
                self._follow_bindings(survey)
                self._follow_addresses(survey)
            self._shared = reachable(starts, lambda cell: self._edges[cell])

    def may_hold(self, part: Expression) -> bool:
        """Whether a handler may touch a place."""
        if not (self._shared or self._tested):
            return False
        return typed.root(part) in self._tested or any(cell in self._shared for cell in _cells(part))

    # ---- Where sharing starts

    def _touched_by_handlers(self) -> Iterator[Cell]:
        handlers = [each for survey in self._surveys for each in survey.module.routines if each.vector]
        for routine in self._reach.from_(handlers):
            yield from _globals_of(routine)
            for node in nodes_of(routine):
                if isinstance(node, typed.Target) and holder(node) is node:
                    yield from (look_of(node.type), _FOLLOWED)

    def _touched_unseen(self, seen_outside: Container[str] | None) -> Iterator[Cell]:
        modules = [survey.module for survey in self._surveys]
        defined = {each.symbol for module in modules for each in module.exported}
        used = {use.variable for survey in self._surveys for use in survey.all(typed.VariableUse)}
        named = [it for it in used if it.linkage is not Linkage.INTERNAL and not it.symbol.startswith(_RUNTIME_PREFIX)]
        imported = {name for survey in self._surveys for name in survey.imports()}
        missing = {name for name in imported if not name.startswith(_RUNTIME_PREFIX)} | {it.symbol for it in named}
        missing -= defined
        is_part = not any(module.main for module in modules)

        def is_seen(name: str | None) -> bool:
            return bool(name) and (is_part or bool(missing) if seen_outside is None else name in seen_outside)

        yield from (variable_cell(each) for each in named if each.symbol in missing or is_seen(each.symbol))
        if is_part or seen_outside is not None:
            routines = [each for module in modules for each in module.routines if not each.is_main]
            called = [it for it in routines if is_seen(it.link_name) or (it.symbol in defined and is_seen(it.symbol))]
            for routine in self._reach.from_(called):
                yield from _globals_of(routine)
        externals = {each.symbol for module in modules for each in module.externals}
        if is_part or missing - externals:
            self._note_tests()

    def _note_tests(self) -> None:
        for survey in self._surveys:
            loops: list[typed.While | typed.Repeat] = [*survey.all(typed.While), *survey.all(typed.Repeat)]
            for loop in loops:
                self._tested.update(filter(_is_reached_by_address, walk.descendants(loop.condition)))

    # ---- How it spreads

    def _lend(self, place: Expression, variable: Variable) -> None:
        for cell in _cells(place):
            self._edges[cell].add(variable_cell(variable))

    def _follow_bindings(self, survey: Survey) -> None:
        for binding in survey.all(typed.Bind):
            self._lend(binding.place, binding.variable)
            if binding.variable.owner is None:  # a handler may name it, and so reach the place
                self._edges[variable_cell(binding.variable)].update(_cells(binding.place))
        values: list[Routine] | None = None
        for call in survey.all(typed.Call):
            assert isinstance(call.callee.type, RoutineType)
            if isinstance(call.callee, typed.RoutineUse):
                callees = [self._reach.code_of(call.callee.routine)]
            else:
                values = self._reach.values() if values is None else values
                callees = [*values]
            for callee in filter(None, callees):
                for parameter, argument in zip(callee.type.passed, call.arguments, strict=False):
                    if parameter.is_indirect:
                        self._lend(argument, parameter)

    def _follow_addresses(self, survey: Survey) -> None:
        kept = [each for each in survey.all(typed.Address) if each.purpose is Purpose.KEEP]
        cells = {cell for each in kept for cell in _cells(each)}
        if kept:
            cells |= {variable_cell(each) for each in References(survey).kept}
        for conversion in survey.all(typed.Conversion):
            source = conversion.operand.type
            if isinstance(source, PointerType) and source.target and conversion.type is not source:
                cells.add(look_of(source.target))
        self._edges[_FOLLOWED] |= cells - {_ANY_TARGET}
        for cell in cells:
            self._edges[cell].add(_ANY_TARGET)


def _is_reached_by_address(node: walk.Node) -> bool:
    return isinstance(node, typed.Target) or (isinstance(node, typed.VariableUse) and node.variable.is_indirect)


def _cells(part: Expression) -> Iterator[Cell]:
    whole = holder(part)
    if isinstance(whole, Variable):
        yield variable_cell(whole)
    elif isinstance(whole, typed.Target):
        yield from (look_of(whole.type), _ANY_TARGET)


def _globals_of(routine: Routine) -> Iterator[Cell]:
    """The variables that a routine names and that outlast it. Each of its calls has the others to itself."""
    for variable in (node.variable for node in nodes_of(routine) if isinstance(node, typed.VariableUse)):
        if variable.owner is None and not variable.symbol.startswith(_RUNTIME_PREFIX):
            yield variable_cell(variable)
