"""Inquiries about types and variables (15.3, 15.7)."""

from functools import partial

from pasc.frontend import errors
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, composites, conversions, designators, flexible
from pasc.frontend.standard.table import Invocation, function
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import TypeName
from pasc.frontend.tree.typed import Expression, Operator
from pasc.frontend.tree.types import (
    ArrayType,
    OrdinalType,
    RealType,
    SetType,
    StringType,
    TextType,
    Type,
    is_generic,
    lacks_bounds,
)


def subject(call: Invocation) -> Type:
    """The type that the first argument names or has."""
    node = call.nodes[0]
    if isinstance(node, syntax.Name) and isinstance(symbol := call.checker.lookup(node.at), TypeName):
        return symbol.type
    value = call.checker.reference(node)
    if not isinstance(node, syntax.Name):
        call.nodes[0] = composites.Checked(syntax.first_token(node), value)
    return value.type


def _limit(is_upper: bool, call: Invocation) -> Expression:
    type_ = subject(call)
    if not isinstance(type_, OrdinalType | RealType):
        raise call.checker.error(call.nodes[0], errors.LIMIT_OF_STRUCTURE(name=call.at.text, type=type_))
    return typed.Constant(type_, call.at, type_.high if is_upper else type_.low)


function("tym_minimum", 1)(partial(_limit, False))
function("tym_maximum", 1)(partial(_limit, True))


def _bounds(call: Invocation, needs_upper: bool) -> tuple[Expression, Expression]:
    checker, at, node, type_ = call.checker, call.at, call.nodes[0], subject(call)
    if call.has(1):
        dimension = conversions.ordinal_constant(
            checker, call.nodes[1], call.types.integer, "a dimension", Number.FUNCTION_ARGUMENT
        )
        whole = type_
        while dimension > 1 and isinstance(type_, ArrayType):
            type_, dimension = type_.element, dimension - 1
        if dimension != 1 or not isinstance(type_, ArrayType | StringType | SetType):
            raise checker.error(call.nodes[1], errors.NO_SUCH_DIMENSION(type=whole))
    if lacks_bounds(type_) and (needs_upper or is_generic(type_)):
        raise checker.error(node, errors.BOUND_OF_FLEXIBLE_TYPE(type=type_))
    match type_:
        case ArrayType():
            return build.bounds_of(checker, type_, at)
        case StringType():
            return flexible.ends(checker, type_, at)
        case SetType(element=OrdinalType() as element):
            return typed.Constant(element.host, at, element.low), typed.Constant(element.host, at, element.high)
        case TextType():
            return checker.integer(1, at), typed.Length(call.types.integer, at, call.text(0))
    raise checker.error(node, errors.BOUND_OF_OTHER_TYPE(name=at.text, type=type_))


function("tym_lowerbound", 1, 2)(lambda call: _bounds(call, needs_upper=False)[0])
function("tym_upperbound", 1, 2)(lambda call: _bounds(call, needs_upper=True)[1])


@function("tym_dimension", 1, 2)
def _dimension(call: Invocation) -> Expression:
    low, high = _bounds(call, needs_upper=True)
    return build.calculate(call.checker, high, (Operator.SUBTRACT, low), (Operator.ADD, 1), (Operator.MAXIMUM, 0))


@function("tym_address", 1)
def _address(call: Invocation) -> Expression:
    checker, node = call.checker, call.nodes[0]
    constant = checker.reference(node) if isinstance(node, syntax.Name) else None
    if isinstance(constant, typed.Constant) and isinstance(constant.value, bytes):
        return checker.address(constant)
    return designators.unpacked_address(checker, node, "the argument of 'address'", Number.FUNCTION_ARGUMENT)
