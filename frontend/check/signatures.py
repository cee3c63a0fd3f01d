"""Routine headings: parameters and results."""

from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.check import denoters
from pasc.frontend.dialects.traits import Routines, Types
from pasc.frontend.errors import Number
from pasc.frontend.semantics import flexible
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.types import (
    LONGEST_STRING,
    ArrayType,
    FileType,
    OrdinalType,
    PointerType,
    RealType,
    RecordType,
    RoutineType,
    StringType,
    Type,
    is_conformant,
    is_flexible,
    varies_in_size,
)


def signature(checker: Checker, node: syntax.Signature, scope: Scope) -> RoutineType:
    """The type of a heading, whose parameters are declared in `scope` even if it has errors."""
    with checker.inside(scope):
        groups = [_group(checker, group) for group in node.parameters or []]
    scope.borrowed.clear()  # the block may declare a name that its heading took from outside
    result = _result(checker, node)
    if not all(groups):
        raise Abandoned
    return checker.types.routine([parameter for group in groups for parameter in group], result)


def defined_type(checker: Checker, name: Token, node: syntax.Denoter) -> Type:
    """The type that a definition gives a name. The parameters of routine types in it may have that very type."""
    checker.type_in_definition, checker.early_parameters = Type(name=name.value, size=0, align=1), []
    try:
        type_ = denoters.denoted(checker, node)
    finally:
        checker.type_in_definition = None
    for parameter in checker.early_parameters:
        _give_type(checker, parameter, type_)
    return type_


def _result(checker: Checker, node: syntax.Signature) -> Type | None:
    if not node.is_function:
        return None
    if node.result is None:
        raise checker.error(node.at, errors.MISSING_RESULT_TYPE())
    if checker.has(Routines.STRUCTURED_RESULTS):
        if isinstance(result := denoters.sized(checker, node.result, "a result"), RoutineType):
            raise checker.error(node.result.at, errors.ROUTINE_AS_RESULT())
        return result
    result = _named(checker, node.result, "a result", Number.RESULT_TYPE)
    is_allowed_string = isinstance(result, StringType) and checker.has(Routines.STRING_RESULTS)
    if not isinstance(result, OrdinalType | RealType | PointerType) and not is_allowed_string:
        raise checker.error(node.result.at, errors.STRUCTURE_AS_RESULT(result=result))
    return result


def _named(checker: Checker, node: syntax.Denoter, what: str, number: Number) -> Type:
    is_plain_file = isinstance(node, syntax.File) and not node.element and "string" in checker.dialect.types
    if not (isinstance(node, syntax.TypeName) or is_plain_file or checker.has(Types.WRITTEN_OUT_ANYWHERE)):
        raise checker.error(node.at, errors.TYPE_MUST_BE_NAMED(number, what=what))
    return denoters.denoted(checker, node)


def _group(checker: Checker, node: syntax.ParameterGroup) -> list[Variable]:
    """The parameters of a group, or none if it has an error."""
    bounds: list[Variable] = []
    parameters: list[Variable] = []
    for name in node.names:
        is_first = not parameters
        if is_first or isinstance(node.type, syntax.Signature):
            type_ = checker.attempt(_parameter_type, node, bounds)
        if type_ is None:
            for each in node.names:
                checker.declare_broken(each)
            return []
        parameter = Variable(name.text, name, type_, is_parameter=True, is_var=node.by_reference, is_assigned=True)
        parameter.is_read_only = not node.by_reference and checker.has(Routines.VALUE_PARAMETERS_ARE_READ_ONLY)
        if node.is_constant:  # a structure is passed by its address, as for a var parameter
            parameter.is_read_only = True
            parameter.is_var = isinstance(type_, ArrayType | RecordType | StringType) or node.type is None
        parameter.starts_group, parameter.bounds = is_first, tuple(bounds) if is_first else ()
        _give_type(checker, parameter, type_)
        if node.by_reference and _is_open_string(checker, node):
            parameter.bounds = flexible.parameter_bounds(checker, type_, name)
            parameter.type = flexible.bounded(checker, type_, name, *parameter.bounds)
        if type_ is checker.type_in_definition:
            checker.early_parameters.append(parameter)
        checker.declare(parameter)
        parameters.append(parameter)
    return parameters


def _is_open_string(checker: Checker, group: syntax.ParameterGroup) -> bool:
    name = group.type.at if isinstance(group.type, syntax.TypeName) else None
    if name is None or "openstring" not in checker.dialect.types:
        return False
    is_switched = name.value == "string" and Switch.OPEN_STRINGS in name.switches
    return is_switched or denoters.named(checker, name) is checker.types.openstring


def _give_type(checker: Checker, parameter: Variable, type_: Type) -> None:
    parameter.type = type_
    parameter.is_indirect = parameter.is_var or is_conformant(type_) or varies_in_size(type_)
    if is_flexible(type_):
        _give_bounds(checker, parameter, parameter.at)


def _give_bounds(checker: Checker, parameter: Variable, name: Token) -> None:
    """Give a flexible parameter the hidden ones that hold its bounds.

    A string that cannot be changed is passed as its characters and their count.
    """
    types, type_ = checker.types, parameter.type
    if isinstance(type_, StringType) and not parameter.is_var:
        index = types.subrange(types.integer, 1, types.integer.high)
        type_ = replace(types.flexible_array(index, types.char, packed=True, open_ends=1), name=str(type_))
    parameter.bounds = flexible.parameter_bounds(checker, type_, name)
    parameter.type = flexible.bounded(checker, type_, name, *parameter.bounds)


def _parameter_type(checker: Checker, group: syntax.ParameterGroup, bounds: list[Variable]) -> Type:
    node = group.type
    if node is None:
        return checker.types.untyped
    if isinstance(node, syntax.Signature):
        formal = signature(checker, node, Scope(checker.scope))
        formal.is_open = node.parameters is None and checker.has(Routines.FORMALS_WITHOUT_PARAMETER_LIST)
        return formal
    stand_in = checker.type_in_definition
    is_own_name = stand_in and isinstance(node, syntax.TypeName) and node.at.value == stand_in.name
    if stand_in and is_own_name and checker.scope.find(node.at) is None:
        checker.note(node.at, None)
        return stand_in
    type_ = _schema(checker, node, bounds)
    if group.is_constant and isinstance(type_, StringType) and type_.capacity < LONGEST_STRING:
        return checker.types.string(LONGEST_STRING)  # the argument is not copied, so it is not cut either
    if type_.has_file and not (group.by_reference or (group.is_constant and not isinstance(type_, FileType))):
        raise checker.error(group.names[0], errors.FILE_BY_VALUE())
    return type_


def _schema(checker: Checker, node: syntax.Denoter, bounds: list[Variable]) -> Type:
    if isinstance(node, syntax.OpenArray):
        types, element = checker.types, _named(checker, node.element, "an element", Number.IN_PARAMETERS)
        array = types.flexible_array(types.subrange(types.integer, 0, types.longint.high), element, False, open_ends=1)
        return replace(array, name=f"array of {element}")
    if not isinstance(node, syntax.ConformantArray):
        return _named(checker, node, "a parameter", Number.IN_PARAMETERS)
    index = checker.attempt(denoters.named, node.index)
    if not isinstance(index, OrdinalType):
        checker.declare_broken(node.low)
        checker.declare_broken(node.high)
        raise (
            checker.error(node.index, errors.INDEX_TYPE_NOT_ORDINAL(Number.INDEX_TYPE, index=index))
            if index
            else Abandoned
        )
    low, high = (
        Variable(name.text, name, index, is_parameter=True, is_read_only=True, is_assigned=True)
        for name in (node.low, node.high)
    )
    checker.declare(low)
    checker.declare(high)
    bounds += [low, high]
    if node.packed and isinstance(node.element, syntax.ConformantArray):
        raise checker.error(node.at, errors.PACKED_CONFORMANT_INDEXES())
    return checker.types.conformant_array(low, high, _schema(checker, node.element, bounds), node.packed)


# A routine type is a denoter, and its parameters have denoters in turn.
denoters.RULES[syntax.Signature] = lambda checker, node: signature(checker, node, Scope(checker.scope))
