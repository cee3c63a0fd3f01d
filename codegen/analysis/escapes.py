"""Finds the global variables that are only ever reached by name.

LLVM finds these by itself in a whole program, and then knows that no pointer and no call of the runtime changes them.
A part of a program must be told.

    total := total + a[i];  swap(b[1], b[2]);  with c do x := 0

Here `total`, `a` and `i` are private, while the addresses of `b` and `c` are handed on.
"""

from collections.abc import Iterator

from pasc.codegen.analysis.facts import Facts
from pasc.codegen.analysis.references import holder
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.types import OrdinalType, PointerType, RealType


def private_globals(facts: Facts) -> set[Variable]:
    """The module's own globals whose addresses no routine passes on or keeps, and that nothing overruns."""
    survey = facts.survey
    arguments = (each for call in survey.all(typed.Call) for each in call.arguments)
    handed_on = [each for each in arguments if not isinstance(each.type, OrdinalType | RealType | PointerType)]
    handed_on += survey.all(typed.Address)
    handed_on += [each.place for each in survey.all(typed.Bind)]
    handed_on += [each.place for each in survey.all(typed.Shadow)]
    escaping = {variable for part in handed_on for variable in _possible_holders(part)} | facts.bounds.overrun
    return {each for each in facts.module.variables if each not in escaping and not each.type.has_file}


def _possible_holders(part: typed.Expression) -> Iterator[Variable]:
    whole = holder(part)
    if isinstance(whole, Variable):
        yield whole
    elif not isinstance(whole, typed.Target | typed.Constant):  # a value, which may be a choice of variables
        yield from (each.variable for each in walk.descendants(whole) if isinstance(each, typed.VariableUse))
