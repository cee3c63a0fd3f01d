"""Warnings about variables, found on the typed AST of a program that has no errors.

A use before assignment is reported only when it is certain on some pass through the code, so that
old programs that are right stay quiet.

The body is read in the order of its text, and a variable is crossed off wherever it may get a value:

    total := total + 1                     warned of, if nothing before it assigns total
    if ready then n := 1; writeln(n)       quiet, since n may have been assigned
"""

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Linkage, Routine, Variable
from pasc.frontend.tree.types import OrdinalType, PointerType, RealType, SetType

_LOOPS = (typed.For, typed.While, typed.Repeat)
_BRANCHES = (typed.If, typed.Case, typed.Choice)


def warn(module: typed.Module, diagnostics: Diagnostics) -> None:
    """Warn of variables that are used before they have a value, and of those that are never used."""
    for routine in module.routines:
        variables = [*routine.variables, *(module.variables if routine.is_main else [])]
        candidates = set(filter(_starts_undefined, variables))
        if candidates and routine.body:
            _UndefinedUses(routine, candidates, diagnostics).visit(routine.body)
        _warn_of_lost_values(routine, diagnostics)
    for variable in (*module.variables, *(each for routine in module.routines for each in routine.variables)):
        if not (variable.is_used or variable.is_hidden) and variable.linkage is Linkage.INTERNAL:
            diagnostics.warning(variable.at, errors.UNUSED_VARIABLE(name=variable.name), is_advice=True)


def _warn_of_lost_values(routine: Routine, diagnostics: Diagnostics) -> None:
    """Warn of a value parameter that is given a value and never read, as if the caller could see it."""
    parameters = routine.type.parameters
    unread = {each for each in parameters if each.is_changed and not (each.is_var or each.is_captured)}
    targets: dict[typed.Expression, Variable] = {}
    for node in walk.descendants(routine.body) if unread and routine.body else ():
        if isinstance(node, typed.Assign) and isinstance(whole := typed.root(node.target), typed.VariableUse):
            targets[whole] = whole.variable
        elif isinstance(node, typed.VariableUse) and node not in targets:
            unread.discard(node.variable)
    for target, variable in targets.items():
        if variable in unread:
            unread.remove(variable)
            diagnostics.warning(target.at, errors.PARAMETER_ONLY_SET(name=variable.name))


def _starts_undefined(variable: Variable) -> bool:
    is_simple = isinstance(variable.type, OrdinalType | RealType | PointerType | SetType)
    return is_simple and variable.is_used and not (variable.is_hidden or variable.is_exposed or variable.initial)


def changed_by(node: walk.Node) -> Variable | None:
    """The variable that this node itself may give a value."""
    if isinstance(node, typed.Assign):
        place = node.target
    elif isinstance(node, typed.Address):
        place = node.operand
    elif isinstance(node, typed.For):
        place = node.variable
    else:
        return None
    return place.variable if isinstance(place, typed.VariableUse) else None


class _UndefinedUses:
    """Follows a body in the order of its text, crossing off each variable that may have been assigned."""

    def __init__(self, routine: Routine, undefined: set[Variable], diagnostics: Diagnostics) -> None:
        self._undefined = undefined
        self._diagnostics = diagnostics
        self._threatened = {each for each in undefined if each.inner_threat}  # which any call may assign
        self._loop: walk.Node | None = None  # the outermost around this point
        self._allowed_for: walk.Node | None = None  # the latest loop whose assignments were all crossed off
        self._seen: set[typed.Shared] = set()
        if routine.entries:
            undefined.clear()

    def visit(self, node: walk.Node) -> None:
        if not self._undefined or isinstance(node, typed.Constant):
            return
        if isinstance(node, typed.VariableUse):
            if node.variable in self._undefined:
                self._diagnostics.warning(node.at, errors.USED_BEFORE_SET(name=node.variable.name))
                self._undefined.remove(node.variable)
        elif isinstance(node, typed.Mark):
            self._undefined.clear()  # a goto may come from anywhere
        elif isinstance(node, typed.Shared):
            self._visit_shared(node)
        elif isinstance(node, _LOOPS):
            self._visit_loop(node)
        else:
            self._visit_parts(node)

    def _visit_shared(self, node: typed.Shared) -> None:
        if node not in self._seen:
            self._seen.add(node)
            self.visit(node.operand)

    def _visit_parts(self, node: walk.Node) -> None:
        parts = walk.children(node)
        if isinstance(node, _BRANCHES):
            self.visit(parts.pop(0))
            self._allow_for_later_passes()
        elif changed_by(node):
            parts.pop(0)
        for part in parts:
            self.visit(part)
        self._cross_off(node)

    def _visit_loop(self, node: typed.For | typed.While | typed.Repeat) -> None:
        if isinstance(node, typed.For):
            self.visit(node.first)
            self.visit(node.last)
            self._cross_off(node)
        elif isinstance(node, typed.While):
            self._visit_in(node, node.condition)
        if isinstance(node, typed.Repeat):
            self._visit_in(node, node.body)
            self._visit_in(node, node.condition)
        else:
            self._allow_for_later_passes()  # to the loops around it, this one is a branch
            self._visit_in(node, node.body)

    def _visit_in(self, loop: walk.Node, part: walk.Node) -> None:
        outer = self._loop
        self._loop = outer or loop
        self.visit(part)
        self._loop = outer

    def _cross_off(self, node: walk.Node) -> None:
        if isinstance(node, typed.Call):
            self._undefined -= self._threatened
            self._threatened.clear()
        elif changed := changed_by(node):
            self._undefined.discard(changed)

    def _allow_for_later_passes(self) -> None:
        """Cross off all that the loops around this point assign.

        A branch inside a loop may not be taken until the rest of the loop has run.
        """
        if self._loop and self._loop is not self._allowed_for:
            self._allowed_for = self._loop
            for node in walk.descendants(self._loop):
                if not self._undefined:
                    break
                self._cross_off(node)
