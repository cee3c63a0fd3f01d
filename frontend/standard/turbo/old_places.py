"""Warns where a program counts on the places that the original gave to its variables and fields."""

from functools import partial

from pasc.frontend import errors
from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.reach import nodes_of
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import RecordType, is_pointer


def variable_around(part: Expression) -> Variable | None:
    """The variable that a place is known to lie in."""
    whole = typed.root(part)
    if isinstance(whole, typed.Target):
        return _variable_at(whole.pointer)
    return whole.variable if isinstance(whole, typed.VariableUse) and not whole.variable.is_indirect else None


def _variable_at(address: Expression) -> Variable | None:
    address = typed.unwrapped(address)
    return variable_around(address.operand) if isinstance(address, typed.Address) else None


def warn_of_overrun(checker: Checker, address: Expression, count: Expression) -> None:
    """Warn of a block that is larger than its variable, or is measured as `ofs(last) - ofs(first)`."""
    if not (variable := _variable_at(address)):
        return
    measured = {
        _variable_at(node.arguments[0])
        for node in walk.descendants(count)
        if isinstance(node, typed.ServiceCall) and node.service.name == "turbo_offset"
    }
    if (build.ordinal_value(count) or 0) > variable.type.size or len(measured - {None}) > 1:
        checker.diagnostics.warning(address.at, errors.BLOCK_OVERRUNS(name=variable.name, size=variable.type.size))


def warn_of_moved_fields(checker: Checker, place: Expression) -> None:
    """Warn where the offset of a record variable is taken, as for DOS, and a pointer has pushed its fields along."""
    _warn_of_pointer(checker, place)
    if isinstance(place, typed.VariableUse) and place.variable.is_var and not isinstance(place.type, RecordType):
        checker.last_steps[_warn_of_arguments, place.variable] = partial(_warn_of_arguments, checker, place.variable)


def _warn_of_pointer(checker: Checker, place: Expression) -> None:
    if isinstance(place, typed.VariableUse) and isinstance(place.type, RecordType):
        fields = place.type.fields.values()
        last = max((each.offset for each in fields), default=0)
        if pointer := next((each for each in fields if is_pointer(each.type) and each.offset < last), None):
            message = errors.POINTER_MOVES_FIELDS(name=pointer.name, size=pointer.type.size)
            checker.diagnostics.warning(place.at, message)


def _warn_of_arguments(checker: Checker, parameter: Variable) -> None:
    """The same for the records that are passed to a parameter whose offset is taken."""
    for caller in checker.module.routines:
        for node in nodes_of(caller):
            if isinstance(node, typed.Call) and isinstance(node.callee, typed.RoutineUse):
                for formal, argument in zip(node.callee.routine.type.passed, node.arguments, strict=False):
                    address = typed.unwrapped(argument)
                    if formal is parameter and isinstance(address, typed.Address):
                        _warn_of_pointer(checker, address.operand)
