"""Finds the variables that can be reached without being named.

A var parameter or a `with` stands for some variable. So whatever a routine does to the one, it may do to the other:

    procedure remember(var n: integer); begin saved := @n end;
    ... remember(top) ...

Here `n` is kept, and so `top` is too: any later store through a pointer may change it. Code that is not in sight is
taken to keep all that it is given.
"""

import math
from collections import defaultdict
from collections.abc import Iterable

from pasc.codegen.analysis.graphs import reachable
from pasc.codegen.analysis.survey import Survey
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Linkage, Variable
from pasc.frontend.tree.typed import Expression, Purpose
from pasc.frontend.tree.types import OrdinalType, PointerType, RecordType, RoutineType, TextType


def holder(part: Expression) -> Variable | Expression:
    """The variable that a place or some text lies in, or else the pointer's target or the value that it lies in."""
    whole = typed.root(part)
    match whole:
        case typed.VariableUse():
            return whole.variable
        case typed.Target() if isinstance(address := typed.unwrapped(whole.pointer), typed.Address):
            return holder(address)
        case typed.Address() | typed.Shared() | typed.Guarded() | typed.Then():
            return holder(whole.operand)
        case typed.Conversion(type=TextType()) if not isinstance(whole.operand.type, OrdinalType):
            return holder(whole.operand)
        case typed.Slice():
            return holder(whole.text)
    return whole


def holders(parts: Iterable[Expression]) -> set[Variable]:
    """The variables that these places lie in."""
    return {found for found in map(holder, parts) if isinstance(found, Variable)}


class References:
    """Which of a module's variables are `lent` to another name, `kept` by a pointer, or `changed` at all."""

    def __init__(self, survey: Survey) -> None:
        self.bindings: list[tuple[Variable, Expression]] = []  # each indirect variable, with what it is bound to
        unseen = self._find_bindings(survey)
        self._stands_for: dict[Variable, set[Variable]] = defaultdict(set)
        for reference, address in self.bindings:
            self._stands_for[reference] |= holders([address])

        kept = [each for each in survey.all(typed.Address) if each.purpose is Purpose.KEEP]
        shared = {each for each in survey.module.variables if each.linkage is not Linkage.INTERNAL}
        self.lent = holders(address for _, address in self.bindings)  # to a var parameter or a `with`
        self.lent |= holders(each.place for each in survey.all(typed.Shadow))  # their addresses must not change
        self.kept = self.with_originals(holders(kept) | unseen | shared)  # a pointer may lead to them at any time
        self.changed = self.kept | self.with_originals(_changed_by_name(survey))
        self.largest_overlay = math.inf if kept or _has_foreign_addresses(survey) else _largest_variant_part(survey)

    def _find_bindings(self, survey: Survey) -> set[Variable]:
        """Fill `bindings`, and give the parameters of the routines whose code is not in sight."""
        self.bindings += [(node.variable, node.place) for node in survey.all(typed.Bind)]
        in_sight = set(survey.module.routines)
        unseen: set[Variable] = set()
        for call in survey.all(typed.Call):
            assert isinstance(call.callee.type, RoutineType)
            pairs = [pair for pair in zip(call.callee.type.passed, call.arguments, strict=True) if pair[0].is_indirect]
            self.bindings += pairs
            if not (isinstance(call.callee, typed.RoutineUse) and call.callee.routine in in_sight):
                unseen.update(parameter for parameter, _ in pairs)
        return unseen

    def with_originals(self, variables: set[Variable]) -> set[Variable]:
        """These variables, and all that any of them may stand for."""
        return reachable(variables, lambda variable: self._stands_for[variable])

    def may_overlap(self, target: Expression, source: Expression) -> bool:
        """Whether two structures of one type may share some of their bytes, but not all."""
        first, second = holder(target), holder(source)
        are_variables = all(isinstance(each, Variable) and not each.is_indirect for each in (first, second))
        if isinstance(second, typed.Constant | typed.Call | typed.Binary) or (are_variables and first is not second):
            return False
        return target.type.size <= self.largest_overlay


def _changed_by_name(survey: Survey) -> set[Variable]:
    given = [typed.unwrapped(each) for call in survey.all(typed.ServiceCall) for each in call.arguments]
    parts = [each for each in given if isinstance(each, typed.Address) and each.purpose is not Purpose.READ]
    return holders(
        [
            *parts,
            *(node.target for node in survey.all(typed.Assign)),
            *(node.target for node in survey.all(typed.Overwrite)),
            *(node.variable for node in survey.all(typed.For)),
        ]
    )


def _has_foreign_addresses(survey: Survey) -> bool:
    """Whether the module meets addresses that other code has made, or makes them from numbers."""
    is_alone = survey.module.main is not None and not any(
        each.routine.linkage is Linkage.IMPORTED for each in survey.all(typed.RoutineUse)
    )
    return not is_alone or any(isinstance(each.type, PointerType) for each in survey.all(typed.Conversion))


def _largest_variant_part(survey: Survey) -> int:
    """The size of the largest field of a variant that the module uses."""
    sizes = [
        use.field.type.size
        for use in survey.all(typed.FieldUse)
        if isinstance(record := use.record.type, RecordType)
        and record.layout.variants
        and use.field not in record.layout.fixed
    ]
    return max(sizes, default=0)
