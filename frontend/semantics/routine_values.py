"""Routines as things to call, to pass and to assign."""

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Expressions, Routines, Types
from pasc.frontend.errors import Number
from pasc.frontend.semantics import designators
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.conversions import Destination
from pasc.frontend.semantics.identity import identical
from pasc.frontend.semantics.open_formals import Passing
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import BoundMethod, OpenedMethod
from pasc.frontend.tree.symbols import Routine, Standard
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import ArrayType, Field, FieldList, PointerType, RoutineType, Type


def declared(routine: Routine, at: Token) -> Expression:
    """A use of a declared routine, which is noted as one that may recurse if its body is not yet complete."""
    if routine.is_broken:
        raise Abandoned
    # Every cycle of calls has one to a routine whose body is not yet complete, or that is passed.
    routine.may_recurse |= routine.end is None
    return typed.RoutineUse(routine.type, at, routine)


def reference(checker: Checker, node: syntax.Expression) -> Expression | None:
    """What a designator stands for, if that is a routine. A function's own name is then not its result."""
    if isinstance(node, syntax.Name):
        symbol = checker.lookup(node.at)
        if isinstance(symbol, Routine):
            return declared(symbol, node.at)
        if not isinstance(symbol, (*designators.VARIABLES, OpenedMethod)):
            return None
    elif not checker.has(Types.ROUTINE_TYPES) or not (
        isinstance(node, designators.DESIGNATORS) or isinstance(designators.cast_type(checker, node), RoutineType)
    ):
        return None
    value = checker.reference(node)
    return value if isinstance(value.type, RoutineType) else None


def at_address(checker: Checker, code: Expression, type_: RoutineType) -> Expression:
    """The outermost routine that a pointer leads to."""
    at, address, pair = code.at, checker.types.address, checker.temporary(type_, code.at)
    code_field, link_field = (Field(name="", type=address, stored=address, offset=n * address.size) for n in (0, 1))
    halves = checker.types.record(FieldList([code_field, link_field]), {"code": code_field, "link": link_field}, False)
    view = typed.at_address(pair, checker.address(pair), halves)
    parts = (code_field, code), (link_field, typed.Constant(address, at, 0))
    steps = typed.Sequence(at, [typed.Assign(at, typed.FieldUse(address, at, view, part), it) for part, it in parts])
    return typed.Target(type_, at, typed.Then(address, at, checker.address(pair), steps), is_read_only=True)


def value_for(checker: Checker, node: syntax.Expression, formal: RoutineType, destination: Destination) -> Expression:
    """Check a routine that is passed or assigned where one of the formal type is wanted."""
    symbol = checker.lookup(node.at) if isinstance(node, syntax.Name) else None
    if isinstance(symbol, Standard):
        raise checker.error(node, errors.STANDARD_ROUTINE_PASSED(name=symbol.name))
    value, name = reference(checker, node), destination.description
    if value is None and checker.has(Expressions.UNTYPED_POINTERS):
        pointer = checker.expression(node)
        if isinstance(pointer.type, PointerType) and pointer.type.universal:
            return at_address(checker, pointer, formal)
    if isinstance(value, BoundMethod):
        raise checker.error(node, errors.METHOD_AS_VALUE(name=value.method.name))
    if value is None or not isinstance(value.type, RoutineType):
        wanted = "function" if formal.result else "procedure"
        raise checker.error(node, errors.ROUTINE_ARGUMENT_EXPECTED(parameter=name, wanted=wanted))
    if isinstance(symbol, Routine):
        if symbol.is_c:
            raise checker.error(node, errors.C_ROUTINE_PASSED(name=symbol.name))
        symbol.may_recurse = True
    is_structural = checker.has(Types.IDENTICAL_IF_ALIKE)
    if not identical(checker, *((value.type, formal) if is_structural else (value.type.result, formal.result))):
        number = Number.PASSED_FUNCTION if value.type.result and formal.result else Number.ARGUMENT
        raise checker.error(
            node, errors.UNLIKE_ROUTINE(number, parameter=name, formal=formal, name=node.at.text, type=value.type)
        )
    passing = Passing(value.type, formal, node.at)
    if formal.is_open or value.type.is_open:
        checker.open_formals.passings.append(passing)
    elif not is_structural:
        check_passing(checker, passing)
    return value


def check_passing(checker: Checker, passing: Passing, by_groups: bool = True) -> None:
    if not congruent(passing.actual, passing.formal, by_groups and checker.has(Routines.PASSED_ROUTINES_GROUP_ALIKE)):
        grouping = ", with its parameters grouped otherwise" if str(passing.actual) == str(passing.formal) else ""
        raise checker.error(
            passing.at,
            errors.INCONGRUENT_ROUTINE(
                formal=passing.formal, name=passing.at.text, actual=passing.actual, grouping=grouping
            ),
        )


def congruent(first: RoutineType, second: RoutineType, by_groups: bool) -> bool:
    """Whether two headings have the same result and parameters and, with `by_groups`, group those alike."""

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
