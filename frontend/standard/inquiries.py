"""Borland's routines that ask about a type or a variable, and those that leave a loop."""

from functools import partial

from pasc.frontend import errors
from pasc.frontend.semantics import build, labels
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import TypeName
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import ArrayType, OrdinalType, PointerType, RoutineType, StringType, Type, is_integer


def _type_of_argument(call: Invocation) -> Type:
    """The type that the argument names or has. It is not evaluated."""
    node = call.nodes[0]
    if isinstance(node, syntax.Name) and isinstance(symbol := call.checker.lookup(node.at), TypeName):
        return symbol.type
    return call.checker.reference(node).type


def _counted(call: Invocation, value: Expression) -> Expression:
    """A size or a bound with the type of a literal, or as a word if it is that of an open parameter."""
    if not is_integer(value.type):
        return value
    number = build.ordinal_value(value)
    return (
        typed.Conversion(call.types.word, call.at, value) if number is None else call.checker.integer(number, call.at)
    )


@function("ranged_sizeof", 1)
def _size(call: Invocation) -> Expression:
    return _counted(call, build.size_of(call.checker, _type_of_argument(call), call.at))


def _bound(is_high: bool, call: Invocation) -> Expression:
    checker, at, type_ = call.checker, call.at, _type_of_argument(call)
    if isinstance(type_, OrdinalType):
        return _counted(call, typed.Constant(type_.host, at, type_.high if is_high else type_.low))
    if isinstance(type_, ArrayType):
        return _counted(call, build.bounds_of(checker, type_, at)[is_high])
    if isinstance(type_, StringType):
        return _counted(call, build.capacity_of(checker, type_, at)) if is_high else checker.integer(0, at)
    wanted = "an ordinal, an array or a string"
    raise checker.error(
        call.nodes[0], errors.UNSUITED_ARGUMENT(call.wrong_type, name=at.text, wanted=wanted, found=type_)
    )


function("ranged_low", 1)(partial(_bound, False))
function("ranged_high", 1)(partial(_bound, True))


@function("ranged_addr", 1)
def _address(call: Invocation) -> Expression:
    return call.checker.expression(syntax.Unary(call.at, "@", call.nodes[0]))


@function("ranged_assigned", 1)
def _is_assigned(call: Invocation) -> Expression:
    value = call.checker.reference(call.nodes[0])
    if isinstance(value.type, RoutineType) and isinstance(value, typed.Place):
        value = typed.Conversion(call.types.address, call.at, value)
    elif not isinstance(value.type, PointerType):  # a function, which is to be called, or a mistake
        value = call.value(0, "a pointer", lambda type_: isinstance(type_, PointerType))
    return build.compare(call.checker, "<>", value, 0)


procedure("ranged_break", 0)(lambda call: labels.leave_loop(call.checker, call.at, only_this_round=False))
procedure("ranged_continue", 0)(lambda call: labels.leave_loop(call.checker, call.at, only_this_round=True))
