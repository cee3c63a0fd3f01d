"""Calls of declared routines, and the four kinds of parameter."""

from pasc.frontend import syntax, typed
from pasc.frontend.check import build, designators, strings
from pasc.frontend.check.context import Abandoned, Checker
from pasc.frontend.check.conversions import Destination, compatible_pointers, described, distinction, fit
from pasc.frontend.check.open_formals import Passing
from pasc.frontend.diagnostics import counted
from pasc.frontend.dialects.model import Rule
from pasc.frontend.symbols import Routine, Standard, Symbol, Variable
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.typed import Expression
from pasc.frontend.types import (
    VOID,
    ArrayType,
    OrdinalType,
    RoutineType,
    StringType,
    TextType,
    Type,
    compatible_ordinals,
    is_conformant,
)


def routine_value(checker: Checker, symbol: Symbol, at: Token) -> Expression | None:
    """A name as something to call or to pass, if it is a declared or a formal routine."""
    if isinstance(symbol, Routine):
        if symbol.is_broken:
            raise Abandoned
        # Every cycle of calls has one to a routine whose body is not yet complete, or that is passed.
        symbol.may_recurse |= symbol.end is None
        return typed.RoutineUse(symbol.type, at, symbol)
    if isinstance(symbol, Variable) and isinstance(symbol.type, RoutineType):
        return checker.use(symbol, at)
    return None


def call(checker: Checker, callee: Expression, nodes: list[syntax.Expression]) -> Expression:
    type_, at = callee.type, callee.at
    assert isinstance(type_, RoutineType)
    if type_.is_open:
        result = typed.Call(type_.result or VOID, at, callee, [checker.expression(node) for node in nodes])
        checker.open_formals.calls.append(result)
        return result

    _check_count(checker, type_, len(nodes), at)
    arguments: list[Expression] = []
    group_type: Type | None = None
    failed = False
    for parameter, node in zip(type_.parameters, nodes, strict=True):
        try:
            if is_conformant(parameter.type):
                group_type = _conformant_argument(checker, parameter, node, group_type, arguments)
            else:
                arguments.append(_argument(checker, parameter, node, at))
        except Abandoned:
            failed = True
    if failed:
        raise Abandoned
    return typed.Call(type_.result or VOID, at, callee, arguments)


def _check_count(checker: Checker, type_: RoutineType, given: int, at: Token) -> None:
    if given != (wanted := len(type_.parameters)):
        names = f" ({', '.join(each.name for each in type_.parameters)})" if wanted else ""
        raise checker.error(at, f"'{at.text}' takes {counted(wanted, 'argument')}{names}, not {given}", 124)


def _argument(checker: Checker, parameter: Variable, node: syntax.Expression, at: Token) -> Expression:
    if isinstance(parameter.type, RoutineType):
        return _routine_argument(checker, parameter, parameter.type, node)
    if not parameter.is_var:
        return _value_argument(checker, parameter, checker.expression(node), at)
    actual = _variable_argument(checker, parameter, node)
    if not _can_stand_for(checker, actual.type, parameter.type, at):
        message = f"the var parameter '{parameter.name}' is {parameter.type}, so this must be too, but it is"
        raise checker.error(node, f"{message} {actual.type}{distinction(actual.type, parameter.type)}", 125)
    return checker.address(actual)


def _can_stand_for(checker: Checker, actual: Type, formal: Type, at: Token) -> bool:
    if isinstance(actual, StringType) and isinstance(formal, StringType):
        return actual.capacity == formal.capacity or Switch.STRING_LENGTHS not in at.switches
    return actual is formal or formal is checker.types.untyped or compatible_pointers(checker, actual, formal)


def _value_argument(checker: Checker, parameter: Variable, value: Expression, at: Token) -> Expression:
    return fit(checker, value, parameter.type, Destination(f"the parameter '{parameter.name}'", at))


def _variable_argument(checker: Checker, parameter: Variable, node: syntax.Expression) -> Expression:
    actual = designators.variable(checker, node, f"the argument for the var parameter '{parameter.name}'")
    if designators.is_packed_component(checker, actual):
        raise checker.error(node, "a component of a packed variable cannot be passed as a var argument", 165)
    if isinstance(actual, typed.FieldUse) and actual.field.is_tag and checker.has(Rule.STRICT_VARIANTS):
        raise checker.error(node, "a tag field cannot be passed as a var argument", 125)
    return actual


# ---- Conformant arrays


def _conformant_argument(
    checker: Checker, parameter: Variable, node: syntax.Expression, group_type: Type | None, passed: list[Expression]
) -> Type:
    """Add the bounds and the address to `passed`, and give the argument's type."""
    actual = _variable_argument(checker, parameter, node) if parameter.is_var else checker.expression(node)
    type_ = actual.type
    if isinstance(actual, typed.Constant) and isinstance(actual.type, TextType):
        index = checker.types.subrange(checker.types.integer, 1, strings.capacity(actual))
        type_ = checker.types.array(index, checker.types.char, packed=True)
        if group_type and group_type.describe() == type_.describe():
            type_ = group_type
    if not _conforms(type_, parameter.type):
        raise checker.error(node, f"{described(actual)} does not conform to {parameter.type}", 125)
    if not parameter.starts_group and group_type and type_ is not group_type:
        raise checker.error(node, "the arguments for one group of conformant parameters must have one type", 125)

    array = type_
    for low, high in zip(parameter.bounds[::2], parameter.bounds[1::2], strict=True):
        assert isinstance(array, ArrayType) and isinstance(low.type, OrdinalType)
        for bound, value in zip((low, high), build.bounds_of(checker, array, node.at), strict=True):
            if Switch.RANGE in node.at.switches:
                value = build.range_check(checker, value, low.type.low, low.type.high, "array bound", node.at)
            passed.append(build.convert(value, bound.type))
        array = array.element
    passed.append(checker.address(actual))
    return type_


def _conforms(actual: Type, schema: Type) -> bool:
    if not (isinstance(schema, ArrayType) and schema.bounds):
        return actual is schema
    return (
        isinstance(actual, ArrayType)
        and actual.packed == schema.packed
        and compatible_ordinals(actual.index, schema.index)
        and (bool(actual.bounds) or schema.index.low <= actual.index.low <= actual.index.high <= schema.index.high)
        and _conforms(actual.element, schema.element)
    )


# ---- Routines as arguments


def _routine_argument(
    checker: Checker, parameter: Variable, formal: RoutineType, node: syntax.Expression
) -> Expression:
    symbol = checker.lookup(node.at) if isinstance(node, syntax.Name) else None
    if isinstance(symbol, Standard):
        raise checker.error(node, f"the standard routine '{symbol.name}' cannot be passed; wrap it in your own", 154)
    value = routine_value(checker, symbol, node.at) if symbol else None
    if value is None or not isinstance(value.type, RoutineType):
        wanted = "function" if formal.result else "procedure"
        raise checker.error(node, f"the argument for '{parameter.name}' must be the name of a {wanted}", 125)
    if isinstance(symbol, Routine):
        if symbol.is_c:
            raise checker.error(node, f"'{symbol.name}' is cexternal, so it cannot be passed", 177)
        symbol.may_recurse = True
    if value.type.result is not formal.result:
        number = 126 if value.type.result and formal.result else 125
        raise checker.error(node, f"'{parameter.name}' is {formal}, but '{node.at.text}' is {value.type}", number)
    passing = Passing(value.type, formal, node.at)
    if formal.is_open or value.type.is_open:
        checker.open_formals.passings.append(passing)
    else:
        _check_passing(checker, passing)
    return value


def _check_passing(checker: Checker, passing: Passing, by_groups: bool = True) -> None:
    if not congruent(passing.actual, passing.formal, by_groups and checker.has(Rule.CONGRUENT_GROUPS)):
        grouping = ", with its parameters grouped otherwise" * (str(passing.actual) == str(passing.formal))
        message = f"the parameter is {passing.formal}, but '{passing.at.text}' is {passing.actual}{grouping}"
        raise checker.error(passing.at, message, 125)


def congruent(first: RoutineType, second: RoutineType, by_groups: bool) -> bool:
    def alike(one: Type, other: Type) -> bool:
        if isinstance(one, RoutineType) and isinstance(other, RoutineType):
            return congruent(one, other, by_groups)
        if isinstance(one, ArrayType) and isinstance(other, ArrayType) and one.bounds and other.bounds:
            return one.packed == other.packed and one.index is other.index and alike(one.element, other.element)
        return one is other

    return (
        first.result is second.result
        and len(first.parameters) == len(second.parameters)
        and all(
            one.is_var == other.is_var
            and len(one.bounds) == len(other.bounds)
            and (one.starts_group == other.starts_group or not by_groups)
            and alike(one.type, other.type)
            for one, other in zip(first.parameters, second.parameters, strict=True)
        )
    )


def finish_open_formals(checker: Checker) -> None:
    def invent(call: typed.Call) -> None:
        type_ = call.callee.type
        assert isinstance(type_, RoutineType)
        hosts = [each.type.host if isinstance(each.type, OrdinalType) else each.type for each in call.arguments]
        type_.parameters = [Variable("argument", call.at, host, is_parameter=True) for host in hosts]
        type_.is_open = False

    checker.open_formals.settle(invent)
    for passing in checker.open_formals.passings:
        checker.attempt(_check_passing, passing, False)
    for waiting in checker.open_formals.calls:
        checker.attempt(_finish_call, waiting)


def _finish_call(checker: Checker, waiting: typed.Call) -> None:
    type_ = waiting.callee.type
    assert isinstance(type_, RoutineType)
    _check_count(checker, type_, len(waiting.arguments), waiting.at)
    if any(each.is_indirect or isinstance(each.type, RoutineType) for each in type_.parameters):
        message = f"'{waiting.at.text}' has no parameter list, so what is passed for it may take only value parameters"
        raise checker.error(waiting.at, message, 159)
    pairs = zip(type_.parameters, waiting.arguments, strict=True)
    waiting.arguments = [_value_argument(checker, parameter, value, waiting.at) for parameter, value in pairs]
