"""Assignment statements."""

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Expressions, Types
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, composites, designators, flexible, routine_values, strings
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.conversions import Destination, described, fit
from pasc.frontend.semantics.objects import copies
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import OpenedMethod, has_table
from pasc.frontend.tree.symbols import Routine, Standard, Variable
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import (
    ArrayType,
    RecordType,
    RoutineType,
    StringType,
    TextType,
    is_conformant,
    is_flexible,
)


def assignment(checker: Checker, node: syntax.Assignment) -> Statement:
    if isinstance(node.target, syntax.Unary):
        return _address_assignment(checker, node.target, node)
    try:
        function = _assigned_function(checker, node.target)
        if function and function.result:
            function.result.is_assigned = True
            target: Expression = checker.use(function.result, node.target.at)
        else:
            target = destination_of(checker, node.target, "what is assigned to")
    except Abandoned:
        if not isinstance(node.value, syntax.Structured):
            checker.reference(node.value)  # it may have an error of its own
        raise
    at, destination = node.at, Destination(f"'{designators.spelled(node.target)}'", node.at)
    if isinstance(target.type, RoutineType):
        return typed.Assign(at, target, composites.value_for(checker, node.value, target.type, destination))
    result = store(checker, target, composites.guided(checker, node.value, target.type), destination)
    if function and function.result_flag:
        noted = typed.Assign(at, checker.use(function.result_flag, at), checker.truth(True, at))
        return typed.Sequence(at, [result, noted])
    return result


def _address_assignment(checker: Checker, target: syntax.Unary, node: syntax.Assignment) -> Statement:
    """`@v := p`, which gives a routine variable the routine at an address."""
    variable = designators.variable(checker, target.operand, "what is assigned to", Number.WRONG_KIND_OF_NAME)
    name = designators.spelled(target.operand)
    if not isinstance(variable.type, RoutineType):
        raise checker.error(target, errors.ADDRESS_ASSIGNED(name=name))
    code = composites.value_for(checker, node.value, checker.types.pointer_type, Destination(f"'@{name}'", node.at))
    return typed.Assign(node.at, variable, routine_values.at_address(checker, code, variable.type))


def destination_of(checker: Checker, node: syntax.Expression, role: str) -> Expression:
    """Check what is to be assigned to: a variable, or a substring of one."""
    match node:
        case syntax.Index(base=syntax.Name(at=name)) if result := _string_result(checker, node):
            node.base = composites.Checked(name, checker.use(result, name))
            return designators.variable(checker, node, role, Number.WRONG_KIND_OF_NAME)
        case syntax.Substring():
            base, limits = node.base, [node.start, node.count]
        case syntax.Call(base=syntax.Name(), arguments=[base, *limits]) if 1 <= len(limits) <= 2 and _is_substr(
            checker, node
        ):
            pass
        case _:
            return designators.variable(checker, node, role, Number.WRONG_KIND_OF_NAME)
    whole = destination_of(checker, base, role)
    if not (isinstance(whole.type, TextType) or strings.holds_text(checker, whole.type)):
        raise checker.error(base, errors.SUBSTRING_TARGET_NOT_A_STRING(type=whole.type))
    return designators.part_of(checker, whole, base, limits[0], limits[1] if limits[1:] else None)


def _string_result(checker: Checker, node: syntax.Index) -> Variable | None:
    """The result of the function whose name has this index, as in `Hex[0] := #2`, where that is allowed."""
    if not checker.has(Expressions.SELECTORS_FOLLOW_VALUES) or isinstance(checker.lookup(node.base.at), Standard):
        return None
    function = _assigned_function(checker, node.base)
    return function.result if function and isinstance(function.type.result, StringType) else None


def _is_substr(checker: Checker, node: syntax.Call) -> bool:
    return isinstance(symbol := checker.lookup(node.at), Standard) and symbol.name == "substr"


def store(checker: Checker, target: Expression, value: Expression, destination: Destination) -> Statement:
    """The statement that fits a value to a target and puts it there."""
    type_, at = target.type, destination.at
    if isinstance(type_, TextType) or (
        is_conformant(type_) and is_flexible(type_) and strings.holds_text(checker, type_)
    ):
        characters, text = strings.as_text(checker, target), strings.as_text(checker, value)
        if characters and text:
            return typed.Overwrite(at, characters, text)
        raise checker.error(
            value.at, errors.STRING_FROM_OTHER_TYPE(destination=destination.description, found=described(value))
        )
    value = fit(checker, value, type_, destination)
    if has_table(type_):
        return copies.assignment(checker, target, value, at)
    if isinstance(type_, RecordType) and type_.is_flexible:
        return _flexible_record(checker, target, value, destination)
    if isinstance(type_, ArrayType) and type_.bounds:
        size = build.size_of(checker, type_, at)
        return checker.perform("move_left", at, checker.address(value), checker.address(target), size)
    return typed.Assign(at, target, value)


def _flexible_record(checker: Checker, target: Expression, value: Expression, destination: Destination) -> Statement:
    """Assign a record that ends in a flexible field. That field keeps its own bound."""
    assert isinstance(target.type, RecordType)
    at, field = destination.at, flexible.trailing_field(target.type)
    if field is None:
        raise checker.error(at, errors.FLEXIBLE_VARIANT_ASSIGNED())
    records = build.share_place(checker, target), build.share_place(checker, value)
    into, out_of = (designators.select(checker, each, field, at) for each in records)
    addresses = [checker.address(each) for each in reversed(records)]
    fixed_part = checker.perform("move_left", at, *addresses, flexible.bound_field(checker, field.offset).offset)
    return typed.Sequence(at, [store(checker, into, out_of, destination), fixed_part])


def _assigned_function(checker: Checker, target: syntax.Expression) -> Routine | None:
    symbol = checker.lookup(target.at) if isinstance(target, syntax.Name) else None
    if isinstance(symbol, OpenedMethod):
        symbol = symbol.method
    if isinstance(symbol, Standard):
        raise checker.error(target, errors.STANDARD_ROUTINE_ASSIGNED(name=symbol.name))
    if isinstance(symbol, Variable) and isinstance(symbol.type, RoutineType) and not checker.has(Types.ROUTINE_TYPES):
        raise checker.error(target, errors.FORMAL_ROUTINE_ASSIGNED(name=symbol.name))
    if not isinstance(symbol, Routine):
        return None
    if symbol.is_broken:
        raise Abandoned
    if symbol.type.result and all(block.routine is not symbol for block in checker.blocks()):
        raise checker.error(target, errors.RESULT_ASSIGNED_OUTSIDE(name=symbol.name))
    return symbol
