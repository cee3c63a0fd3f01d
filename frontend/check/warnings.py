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
_BRANCHES = (typed.If, typed.Case, typed.Choice, typed.For, typed.While)


def warn(module: typed.Module, diagnostics: Diagnostics) -> None:
    """Warn of variables that are used before they have a value, and of those that are never used."""
    for routine in module.routines:
        variables = [*routine.variables, *(module.variables if routine.is_main else [])]
        candidates = set(filter(_starts_undefined, variables))
        if candidates and routine.body:
            _UndefinedUses(routine, candidates, diagnostics).visit(routine.body)
    for variable in (*module.variables, *(each for routine in module.routines for each in routine.variables)):
        if not (variable.is_used or variable.is_hidden) and variable.linkage is Linkage.INTERNAL:
            diagnostics.warning(variable.at, errors.UNUSED_VARIABLE(name=variable.name), is_advice=True)


def _starts_undefined(variable: Variable) -> bool:
    is_simple = isinstance(variable.type, OrdinalType | RealType | PointerType | SetType)
    return is_simple and variable.is_used and not (variable.is_hidden or variable.is_exposed or variable.initial)


def _changed_by(node: walk.Node) -> Variable | None:
    """The variable that this node itself may give a value."""
    match node:
        case (
            typed.Assign(target=typed.VariableUse(variable=variable))
            | typed.Address(operand=typed.VariableUse(variable=variable))
            | typed.For(variable=typed.VariableUse(variable=variable))
        ):
            return variable
    return None


class _UndefinedUses:
    """Follows a body in the order of its text, crossing off each variable that may have been assigned."""

    def __init__(self, routine: Routine, undefined: set[Variable], diagnostics: Diagnostics) -> None:
        self._undefined = undefined
        self._diagnostics = diagnostics
        self._loops: list[walk.Node] = []  # around this point, and not yet allowed for
        self._seen: set[typed.Shared] = set()
        if routine.entries:
            undefined.clear()

    def visit(self, node: walk.Node) -> None:
        if not self._undefined:
            return
        if isinstance(node, typed.VariableUse) and node.variable in self._undefined:
            self._diagnostics.warning(node.at, errors.USED_BEFORE_SET(name=node.variable.name))
            self._undefined.remove(node.variable)
        elif isinstance(node, typed.Mark):
            self._undefined.clear()  # a goto may come from anywhere
        elif isinstance(node, typed.Shared):
            self._visit_shared(node)
        else:
            self._visit_parts(node)

    def _visit_shared(self, node: typed.Shared) -> None:
        if node not in self._seen:
            self._seen.add(node)
            self.visit(node.operand)

    def _visit_parts(self, node: walk.Node) -> None:
        parts = walk.children(node)
        if isinstance(node, typed.For):
            self._visit_in(None, [node.first, node.last])
            self._cross_off(node)
            parts = [node.body]
        elif isinstance(node, _BRANCHES):
            self._visit_in(node, [parts.pop(0)])
        elif _changed_by(node):
            parts.pop(0)
        if isinstance(node, _BRANCHES):
            self._allow_for_later_passes()
        self._visit_in(node, parts)
        self._cross_off(node)

    def _visit_in(self, parent: walk.Node | None, parts: list[walk.Node]) -> None:
        if isinstance(parent, _LOOPS):
            self._loops.append(parent)
        for part in parts:
            self.visit(part)
        if self._loops and self._loops[-1] is parent:
            self._loops.pop()

    def _cross_off(self, node: walk.Node) -> None:
        if isinstance(node, typed.Call):
            self._undefined -= {each for each in self._undefined if each.inner_threat}
        elif changed := _changed_by(node):
            self._undefined.discard(changed)

    def _allow_for_later_passes(self) -> None:
        """Cross off all that the loops around this point assign.

        A branch inside a loop may not be taken until the rest of the loop has run.
        """
        if self._loops:
            for node in walk.descendants(self._loops[0]):
                self._cross_off(node)
            self._loops.clear()
