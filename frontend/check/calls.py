"""Calls of declared routines, and the four kinds of parameter."""

from pasc.frontend import errors
from pasc.frontend.diagnostics import counted
from pasc.frontend.dialects.traits import Routines, Types
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, composites, designators, flexible, routine_values, strings
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.conversions import Destination, described, distinction, fit
from pasc.frontend.semantics.identity import identical, stored_alike
from pasc.frontend.semantics.objects import method_calls
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import BoundMethod
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import (
    VOID,
    ArrayType,
    Kind,
    OrdinalType,
    RoutineType,
    StringType,
    TextType,
    Type,
    compatible_ordinals,
    is_conformant,
    is_flexible,
    is_generic,
    is_kind,
)


def call(checker: Checker, callee: Expression, nodes: list[syntax.Expression]) -> Expression:
    """Check the arguments of a call against the parameters. An error in one does not hide those in the rest."""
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
            if parameter.bounds and checker.has(Routines.OPEN_ARRAYS) and len(parameter.bounds) == 1:
                arguments += _open_argument(checker, parameter, node)
            elif is_flexible(parameter.type):
                arguments += _flexible_argument(checker, parameter, node, at)
            elif is_conformant(parameter.type):
                group_type = _conformant_argument(checker, parameter, node, group_type, arguments)
            else:
                arguments.append(_argument(checker, parameter, node, at))
        except Abandoned:
            failed = True
    if failed:
        raise Abandoned
    if isinstance(callee, BoundMethod):
        return method_calls.call(checker, callee, arguments)
    if checker.has(Types.ROUTINE_TYPES) and isinstance(callee, typed.Place):
        callee = build.share(callee)
        code = typed.Conversion(checker.types.address, at, callee)
        failure = typed.Failure(at, f"'{at.text}' has not been given a routine", fault=typed.Fault.NIL)
        callee = build.guard(callee, build.compare(checker, "<>", code, 0), failure)
    return typed.Call(type_.result or VOID, at, callee, arguments)


def _check_count(checker: Checker, type_: RoutineType, given: int, at: Token) -> None:
    if given != (wanted := len(type_.parameters)):
        names = f" ({', '.join(each.name for each in type_.parameters)})" if wanted else ""
        raise checker.error(
            at, errors.WRONG_ARGUMENT_COUNT(name=at.text, wanted=counted(wanted, "argument"), names=names, given=given)
        )


def _argument(checker: Checker, parameter: Variable, node: syntax.Expression, at: Token) -> Expression:
    formal = parameter.type
    if not parameter.is_var:
        value = composites.value_for(checker, node, formal, _destination(parameter, at))
        return checker.address(value) if parameter.is_indirect else value
    if parameter.is_read_only:
        return checker.address(_const_argument(checker, parameter, node, at), typed.Purpose.READ)
    actual = _variable_argument(checker, parameter, node)
    if _fits_flexibly(checker, actual.type, formal):
        actual = flexible.in_type(checker, actual, formal, at)
    elif not _can_stand_for(checker, actual.type, formal, at):
        raise _unlike(checker, parameter, node, actual)
    return checker.address(actual)


def _const_argument(checker: Checker, parameter: Variable, node: syntax.Expression, at: Token) -> Expression:
    """The structure whose address is passed. It is a copy only if no variable of a fitting type is given."""
    formal = parameter.type
    if formal is checker.types.untyped:
        return designators.place(checker, node, f"the argument for '{parameter.name}'", Number.VAR_ARGUMENT)
    value = checker.expression(node)
    if isinstance(value.type, StringType) and isinstance(formal, StringType):
        return value
    if formal.has_file and identical(checker, value.type, formal):
        return value
    value = fit(checker, value, formal, _destination(parameter, at))
    if isinstance(formal, StringType):
        return strings.in_storage(checker, value, formal)
    return value


def _unlike(checker: Checker, parameter: Variable, node: syntax.Expression, actual: Expression) -> Abandoned:
    hint = distinction(actual.type, parameter.type)
    message = errors.UNLIKE_VAR_ARGUMENT(name=parameter.name, formal=parameter.type, found=actual.type, hint=hint)
    return checker.error(node, message)


def _can_stand_for(checker: Checker, actual: Type, formal: Type, at: Token) -> bool:
    if isinstance(actual, StringType) and isinstance(formal, StringType):
        return actual.capacity == formal.capacity or Switch.STRING_LENGTHS not in at.switches
    return formal is checker.types.untyped or stored_alike(checker, actual, formal)


def _destination(parameter: Variable, at: Token) -> Destination:
    return Destination(f"the parameter '{parameter.name}'", at, is_parameter=True)


def _variable_argument(checker: Checker, parameter: Variable, node: syntax.Expression) -> Expression:
    actual = designators.variable(checker, node, f"the argument for the var parameter '{parameter.name}'")
    if designators.is_packed_component(checker, actual):
        raise checker.error(node, errors.PACKED_VAR_ARGUMENT())
    if isinstance(actual, typed.FieldUse) and actual.field.is_tag and checker.has(Routines.TAG_IS_NO_VAR_ARGUMENT):
        raise checker.error(node, errors.TAG_AS_VAR_ARGUMENT())
    return actual


# ---- Open arrays and strings


def _open_argument(checker: Checker, parameter: Variable, node: syntax.Expression) -> list[Expression]:
    """The upper bound and the address to pass. A routine copies its value parameter itself."""
    formal, at = parameter.type, node.at
    may_change = parameter.is_var and not parameter.is_read_only
    actual = _variable_argument(checker, parameter, node) if may_change else checker.expression(node)
    if isinstance(formal, StringType) and isinstance(actual.type, StringType):
        high = build.capacity_of(checker, actual.type, at)
    elif not isinstance(formal, ArrayType):
        raise _unlike(checker, parameter, node, actual)
    elif isinstance(actual.type, ArrayType) and identical(checker, actual.type.element, formal.element):
        first, last = flexible.ends(checker, actual.type, at)
        high = build.calculate(checker, last, (typed.Operator.SUBTRACT, first))
    elif identical(checker, actual.type, formal.element) and isinstance(actual, typed.Place):
        high = build.long(checker, 0, at)
    elif is_kind(formal.element, Kind.CHAR) and not may_change and (text := strings.as_text(checker, actual)):
        actual = build.share(text)
        high = build.calculate(checker, strings.length(checker, actual), (typed.Operator.SUBTRACT, 1))
    else:
        message = errors.UNLIKE_FLEXIBLE_ARGUMENT(name=parameter.name, formal=formal, found=described(actual))
        raise checker.error(node, message)
    return [high, checker.address(actual)]


# ---- Flexible arrays and strings


def _fits_flexibly(checker: Checker, actual: Type, formal: Type) -> bool:
    are_strings = isinstance(actual, StringType) and isinstance(formal, StringType)
    either_is_flexible = is_flexible(actual) or is_flexible(formal)
    return (are_strings and either_is_flexible) or flexible.compatible_arrays(checker, actual, formal)


def _flexible_argument(checker: Checker, parameter: Variable, node: syntax.Expression, at: Token) -> list[Expression]:
    """The bounds and the address to pass for a flexible parameter.

    No copy is needed, since a value parameter cannot be changed.
    """
    formal = parameter.type
    actual = (
        _variable_argument(checker, parameter, node) if parameter.is_var else composites.guided(checker, node, formal)
    )
    if _fits_flexibly(checker, actual.type, formal):
        ends = flexible.ends(checker, actual.type, at)
    elif parameter.is_var:
        raise _unlike(checker, parameter, node, actual)
    elif (strings.is_char_array(checker, formal) or _is_generic_text(formal)) and (
        text := strings.as_text(checker, actual)
    ):
        actual = build.share(text)
        ends = build.long(checker, 1, at), strings.length(checker, actual)
    else:
        raise checker.error(
            node, errors.UNLIKE_FLEXIBLE_ARGUMENT(name=parameter.name, formal=formal, found=described(actual))
        )
    bounds = zip(ends[-len(parameter.bounds) :], parameter.bounds, strict=True)
    return [*(build.convert(end, bound.type) for end, bound in bounds), checker.address(actual)]


def _is_generic_text(type_: Type) -> bool:
    return isinstance(type_, ArrayType) and is_generic(type_) and type_.packed and is_kind(type_.element, Kind.CHAR)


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
        raise checker.error(node, errors.NOT_CONFORMANT(found=described(actual), type=parameter.type))
    if is_conformant(type_) and not parameter.is_var and checker.has(Routines.CONFORMANT_IS_NOT_COPIED_AGAIN):
        raise checker.error(node, errors.CONFORMANT_COPIED_AGAIN(name=parameter.name))
    if not parameter.starts_group and group_type and type_ is not group_type:
        raise checker.error(node, errors.MIXED_CONFORMANT_GROUP())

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


# ---- The Report's formal routines


def finish_open_formals(checker: Checker) -> None:
    """Settle the parameters of formal routines that list none, and check the calls that waited for them."""

    def invent(call: typed.Call) -> None:
        type_ = call.callee.type
        assert isinstance(type_, RoutineType)
        hosts = [each.type.host if isinstance(each.type, OrdinalType) else each.type for each in call.arguments]
        type_.parameters = [Variable("argument", call.at, host, is_parameter=True) for host in hosts]
        type_.is_open = False

    checker.open_formals.settle(invent)
    for passing in checker.open_formals.passings:
        checker.attempt(routine_values.check_passing, passing, False)
    for waiting in checker.open_formals.calls:
        checker.attempt(_finish_call, waiting)


def _finish_call(checker: Checker, waiting: typed.Call) -> None:
    type_ = waiting.callee.type
    assert isinstance(type_, RoutineType)
    _check_count(checker, type_, len(waiting.arguments), waiting.at)
    if any(each.is_indirect or isinstance(each.type, RoutineType) for each in type_.parameters):
        raise checker.error(waiting.at, errors.VAR_PARAMETER_FOR_OPEN_FORMAL(name=waiting.at.text))
    pairs = zip(type_.parameters, waiting.arguments, strict=True)
    waiting.arguments = [fit(checker, value, each.type, _destination(each, waiting.at)) for each, value in pairs]
