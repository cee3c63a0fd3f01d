"""Where checked code meets code that was not compiled with it.

Such code stores values and tells nobody. So all that it can reach through the arguments is lent to it, which makes that
defined. Pascal that was compiled apart may have the checks too. Each side then greets the other with the routine's
name, the caller before the call and the routine before it returns, and nothing is lent.
"""

import zlib
from enum import IntEnum

from pasc.frontend.full_checks import nodes, shapes
from pasc.frontend.full_checks.context import Rewriter
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Routine, Variable
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import PointerType, RoutineType, TextType

_SIGNIFICANT = 8  # characters of a name, which all the ways of linking keep


class Moment(IntEnum):
    CALL = 1
    RETURN = -1


def _greeting(routine: Routine, moment: Moment) -> int:
    return moment * (zlib.crc32(routine.name[:_SIGNIFICANT].lower().encode(errors="replace")) >> 1 | 1)


def greet(r: Rewriter, routine: Routine, moment: Moment, at: Token) -> Statement:
    return r.make.perform("greet", at, _greeting(routine, moment))


def unless_greeted(r: Rewriter, routine: Routine, moment: Moment, steps: list[Statement]) -> Statement:
    return nodes.when(r.make.negation(r.make.test("is_greeted", steps[0].at, _greeting(routine, moment))), *steps)


def reaches_memory(type_: RoutineType) -> bool:
    """Whether a routine could reach any of its caller's variables through its parameters or its result."""
    gives_pointers = type_.result is not None and shapes.may_hold_pointers(type_.result)
    return gives_pointers or any(each.is_var or shapes.may_hold_pointers(each.type) for each in type_.passed)


def lend(r: Rewriter, parameter: Variable, argument: Expression, is_whole: bool = True) -> list[Statement]:
    """The statements that lend what a parameter reaches, given its shared value or, if it is indirect, its address.

    An argument that is not known to be whole, such as an element, lends all the rest of its variable.
    """
    make, at, type_ = r.make, argument.at, parameter.type
    if isinstance(argument, typed.Constant) or isinstance(argument.type, TextType):
        return []
    if parameter.is_var:
        given = typed.unwrapped(argument)
        type_ = given.operand.type if isinstance(given, typed.Address) else type_
        steps = [make.perform("lend_variable", at, argument, type_.size, nodes.traits_of(type_))]
        return steps if is_whole and type_.size else [*steps, make.perform("lend_target", at, argument)]
    if isinstance(type_, PointerType) and not parameter.is_indirect:
        return [make.perform("lend_target", at, argument)]
    if not shapes.may_hold_pointers(type_):
        return []
    return [
        make.perform("lend_pointers", at, argument if parameter.is_indirect else make.address(argument), type_.size)
    ]


def is_whole(argument: Expression) -> bool:
    """Whether an argument is a variable or a field, and so is not the start of a longer run of elements."""
    place = argument.operand if isinstance(argument, typed.Address) else argument
    return isinstance(place, typed.FieldUse) or (isinstance(place, typed.VariableUse) and not place.variable.is_var)


def on_entry(r: Rewriter) -> list[Statement]:
    """What a routine that other code can call does first: it trusts the states of its arguments only from a peer."""
    steps: list[Statement] = []
    for parameter in r.routine.type.passed:
        given: Expression = nodes.use(parameter, parameter.at)
        steps += lend(r, parameter, r.make.address(given) if parameter.is_indirect else given)
    return [unless_greeted(r, r.routine, Moment.CALL, steps)] if steps else []
