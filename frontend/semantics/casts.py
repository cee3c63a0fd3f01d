"""Casts that go beyond ordinals: a type's name converts a scalar value, or views the bytes of anything else.

    byte(n + 1)      the low bits of a value
    Halves(l).low    a field of the record that lies over `l`
    Step(p)(n)       a call of the routine whose address `p` holds

Where a variable is needed, even a scalar is viewed; `designators.place` sees to that.
"""

from pasc.frontend.dialects.traits import Strings
from pasc.frontend.semantics import build, char_pointers, designators, routine_values, strings, widths
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import (
    Kind,
    OrdinalType,
    PointerType,
    RealType,
    RoutineType,
    StringType,
    TextType,
    Type,
    is_kind,
)


def cast(checker: Checker, type_: Type, at: Token, node: syntax.Expression) -> Expression:
    value = checker.reference(node)
    is_address = isinstance(value, typed.Place) and isinstance(type_, PointerType | RoutineType)
    if isinstance(value.type, RoutineType) and not is_address:
        value = checker.expression(node)
    source = value.type
    if char_pointers.is_char_pointer(checker, type_) and (text := char_pointers.as_pointer(checker, value)):
        return typed.Conversion(type_, at, text)
    match type_, source:
        case OrdinalType() as ordinal, OrdinalType():
            return _ordinal(checker, value, ordinal)
        case OrdinalType() as ordinal, PointerType():
            return _ordinal(checker, typed.Conversion(checker.types.longint, at, value), ordinal)
        case PointerType(), OrdinalType():
            return typed.Conversion(type_, at, build.long(checker, value, at))
        case PointerType(), PointerType() | RoutineType():
            return typed.Conversion(type_, at, value)
        case RoutineType() as routine, PointerType():
            return routine_values.at_address(checker, value, routine)
        case RealType(), RealType():
            return build.convert(value, type_)
    is_text = isinstance(source, TextType) or (
        is_kind(source, Kind.CHAR) and checker.has(Strings.CHARS_SERVE_AS_STRINGS)
    )
    if isinstance(type_, StringType) and is_text and (text := strings.as_text(checker, value)):
        return strings.in_storage(checker, text, type_)
    return designators.view(checker, value, type_, at)


def _ordinal(checker: Checker, value: Expression, type_: OrdinalType) -> Expression:
    if type_.kind is Kind.INTEGER:
        return widths.as_type(checker, value, type_)
    if type_.kind is Kind.BOOLEAN and not is_kind(value.type, Kind.BOOLEAN):
        return build.compare(checker, "<>", widths.as_type(checker, value, widths.stored_type(checker, type_)), 0)
    return build.convert(value, type_)
