"""Warnings about loops that never run, or never end.

for i := 10 to 1 do ...              `downto` was meant
while i < 10 do writeln(i)           nothing steps `i`
"""

from pasc.frontend import errors
from pasc.frontend.check.warnings import changed_by
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.tree import syntax, typed, walk
from pasc.frontend.tree.services import Effect
from pasc.frontend.tree.symbols import Linkage, Variable

_PLAIN = (typed.Constant, typed.Unary, typed.Binary, typed.Comparison, typed.Choice, typed.Conversion, typed.Shared)


def check_direction(node: syntax.For, diagnostics: Diagnostics) -> None:
    """Warn of literal bounds in the wrong order. Named ones may be meant to give no rounds."""
    if isinstance(node.first, syntax.Integer) and isinstance(node.last, syntax.Integer):
        first, last = node.first.value, node.last.value
        if first < last if node.downward else first > last:
            side, word = ("below", "to") if node.downward else ("above", "downto")
            diagnostics.warning(node.at, errors.LOOP_NEVER_RUNS(first=first, side=side, last=last, word=word))


def check_progress(loop: typed.While | typed.Repeat, diagnostics: Diagnostics) -> None:
    """Warn of a loop that has no way out, and whose condition has only variables that it leaves alone."""
    tested = _private_variables(loop.condition)
    if tested and not any(_may_end_loop(node, tested) for node in walk.descendants(loop.body)):
        names = " or ".join(f"'{each.name}'" for each in tested)
        diagnostics.warning(loop.at, errors.LOOP_NEVER_ENDS(names=names))


def _private_variables(condition: typed.Expression) -> list[Variable]:
    """The variables of a condition, if it depends on nothing else, and only their own routine can change them."""
    found: dict[Variable, None] = {}
    for node in walk.descendants(condition):
        if isinstance(node, typed.VariableUse) and _is_private(node.variable):
            found[node.variable] = None
        elif not isinstance(node, _PLAIN):
            return []
    return list(found)


def _is_private(variable: Variable) -> bool:
    is_shared = variable.is_exposed or variable.is_indirect or variable.inner_threat or variable.is_captured
    return not is_shared and variable.linkage is Linkage.INTERNAL


def _may_end_loop(node: walk.Node, tested: list[Variable]) -> bool:
    if isinstance(node, typed.Goto | typed.Call):  # a routine may jump out, or stop the program
        return True
    if isinstance(node, typed.ServiceCall):
        return node.service.effect in (Effect.STOPS, Effect.JUMPS, Effect.CALLS_BACK)
    return changed_by(node) in tested
