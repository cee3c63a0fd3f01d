"""Expressions: literals, names and calls here, and the rest by a table of rules."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from pasc.frontend import errors
from pasc.frontend.check import calls, wide_bounds
from pasc.frontend.dialects import lacking
from pasc.frontend.dialects.traits import Expressions
from pasc.frontend.errors import Number
from pasc.frontend.semantics import (
    build,
    casts,
    composites,
    designators,
    job_data,
    operators,
    pc_memory,
    real_literals,
    routine_values,
    sets,
    strings,
)
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.objects import members
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import OpenedMethod
from pasc.frontend.tree.symbols import Computed, Constant, OpenedField, Routine, Standard, TypeName, Variable
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import Kind, OrdinalType, PointerType, RealType, RoutineType, Type, is_integer


def expression(checker: Checker, node: syntax.Expression) -> Expression:
    """Check an expression. A function that is named without arguments is called."""
    value = _RULES[type(node)](checker, node)
    return _function_call(checker, value, []) if type(value.type) is RoutineType else value


def reference(checker: Checker, node: syntax.Expression) -> Expression:
    """Check an expression, but leave a routine that is named without arguments uncalled."""
    return _RULES[type(node)](checker, node)


def _integer(checker: Checker, node: syntax.Integer) -> Expression:
    if not wide_bounds.fits(checker, node.value):
        raise checker.error(node, errors.INTEGER_TOO_LARGE(text=node.at.text))
    return checker.integer(node.value, node.at)


def _real(checker: Checker, node: syntax.Real) -> Expression:
    type_ = checker.types.double if node.is_double else checker.types.real
    if type_.precision:
        digits = re.sub(r"[Ee].*|\.", "", node.at.text).lstrip("0")
        type_ = replace(type_, precision=max(len(digits), 2))
    return real_literals.literal(checker, node.value, type_, node.at)


def _text(checker: Checker, node: syntax.Text) -> Expression:
    if len(node.value) == 1:
        return typed.Constant(checker.types.char, node.at, node.value[0])
    return strings.literal(checker, node.value, node.at)


def _name(checker: Checker, node: syntax.Name) -> Expression:
    symbol, at = checker.lookup(node.at), node.at
    if isinstance(symbol, Variable):
        return checker.use(symbol, at)
    if isinstance(symbol, Constant):
        return _constant(checker, symbol.value, at)
    if isinstance(symbol, OpenedField):
        return designators.select(checker, symbol.record, symbol.field, at)
    if isinstance(symbol, OpenedMethod):
        return members.bound(symbol.object, symbol.method, at)
    if isinstance(symbol, Computed):
        return pc_memory.used_at(symbol.value, at)
    if isinstance(symbol, Standard):
        return checker.library.call_function(checker, symbol, at, [])
    if not isinstance(symbol, Routine):
        raise checker.error(at, errors.NOT_A_VALUE(name=at.text, kind=designators.kind_of(symbol)))
    result = designators.result_so_far(checker, symbol)
    return checker.use(result, at) if result else routine_values.declared(symbol, at)


def _constant(checker: Checker, constant: typed.Constant, at: Token) -> Expression:
    """A use of a named constant. A pointer that is not nil is converted from its number again."""
    if is_integer(constant.type) and not wide_bounds.fits(checker, int(constant.value)):
        raise checker.error(at, errors.INTEGER_TOO_LARGE(text=f"'{at.text}'"))
    if constant.written is not None and isinstance(constant.type, RealType):
        return real_literals.literal(checker, constant.written, constant.type, at)
    if isinstance(constant.type, PointerType) and isinstance(constant.value, int) and constant.value:
        number = build.wrapped(constant.value, checker.types.longint)
        return typed.Conversion(constant.type, at, checker.integer(number, at))
    return typed.Constant(constant.type, at, constant.value)


def _call(checker: Checker, node: syntax.Call) -> Expression:
    symbol = checker.lookup(node.at) if isinstance(node.base, syntax.Name) else None
    if isinstance(symbol, Standard):
        return checker.library.call_function(checker, symbol, node.at, node.arguments)
    if isinstance(symbol, TypeName):
        return _cast(checker, symbol.type, node.at, node.arguments)
    if callee := routine_values.reference(checker, node.base):
        return _function_call(checker, callee, node.arguments)
    kind = f"{designators.kind_of(symbol)}, " if symbol else ""
    hint = "; an index goes in '[ ]'" if symbol is None or isinstance(symbol, designators.VARIABLES) else ""
    raise checker.error(node, errors.NOT_A_FUNCTION(name=designators.spelled(node.base), kind=kind, hint=hint))


def _function_call(checker: Checker, callee: Expression, arguments: list[syntax.Expression]) -> Expression:
    if isinstance(callee.type, RoutineType) and callee.type.result is None:
        raise checker.error(callee.at, errors.PROCEDURE_AS_VALUE(name=callee.at.text))
    return calls.call(checker, callee, arguments)


def _cast(checker: Checker, type_: Type, name: Token, arguments: list[syntax.Expression]) -> Expression:
    checker.require(name, Expressions.CASTS, Number.WRONG_KIND_OF_NAME)
    if len(arguments) != 1:
        raise checker.error(name, errors.CONVERSION_ARGUMENT_COUNT(type=type_, given=len(arguments)))
    if checker.has(Expressions.VARIABLE_CASTS):
        return casts.cast(checker, type_, name, arguments[0])
    value = checker.expression(arguments[0])
    if isinstance(type_, PointerType) and (isinstance(value.type, PointerType) or is_integer(value.type)):
        checker.require(name, Expressions.POINTER_CASTS, Number.FUNCTION_ARGUMENT)
        job_data.note_conversion(checker, arguments[0])
        return typed.Conversion(type_, name, value)
    if not (isinstance(type_, OrdinalType) and isinstance(value.type, OrdinalType)):
        raise checker.error(name, errors.CONVERSION_NOT_ORDINAL(found=value.type, type=type_))
    if Switch.SUCCESSOR in name.switches and checker.has(Expressions.CASTS_ARE_CHECKED):
        high = 255 if type_ is checker.types.char else type_.high
        value = build.range_check(checker, build.long(checker, value, name), type_.low, high, "value", name)
    elif type_.kind is Kind.INTEGER and type_.size == 1 and type_.low >= 0:
        value = build.convert(value, checker.types.char)  # keeps the low byte
    return build.convert(value, type_)


def _structured(checker: Checker, node: syntax.Structured) -> Expression:
    if checker.has(Expressions.LISTS_AS_VALUES) or not node.items:
        raise checker.error(node, errors.MISPLACED_LIST())
    raise checker.error(
        node.items[-1], errors.LIST_NOT_IN_DIALECT(lack=lacking(checker.dialect, Expressions.LISTS_AS_VALUES))
    )


def _unary(checker: Checker, node: syntax.Unary) -> Expression:
    return _address(checker, node) if node.operator == "@" else operators.unary(checker, node)


def _address(checker: Checker, node: syntax.Unary) -> Expression:
    checker.require(node.at, Expressions.ADDRESS_OPERATOR, Number.IN_OPERAND)
    if method := members.address(checker, node.operand):
        return method
    symbol = checker.lookup(node.operand.at) if isinstance(node.operand, syntax.Name) else None
    if isinstance(symbol, Standard):
        raise checker.error(node.operand, errors.ADDRESS_OF_STANDARD_ROUTINE(name=symbol.name))
    if symbol and (routine := routine_values.reference(checker, node.operand)):
        if isinstance(symbol, Routine):
            symbol.may_recurse = True
        return typed.Conversion(checker.types.address, node.at, routine)
    if checker.has(Expressions.UNTYPED_POINTERS):
        return _any_address(checker, node)
    return designators.unpacked_address(checker, node.operand, "the operand of '@'", Number.IN_VARIABLE)


def _any_address(checker: Checker, node: syntax.Unary) -> Expression:
    """`@` of a variable. Of a routine variable, `@` gives the address that it holds, and `@@` its own."""
    operand, address = node.operand, checker.types.address
    is_double = isinstance(operand, syntax.Unary) and operand.operator == "@"
    if isinstance(operand, syntax.Unary) and is_double:
        operand = operand.operand
    place = designators.place(checker, operand, "the operand of '@'", Number.IN_VARIABLE)
    if isinstance(place.type, RoutineType) and not is_double:
        return typed.Conversion(address, node.at, place)
    if isinstance(place, typed.Target) and place.if_nil:
        return typed.Conversion(address, node.at, place.pointer)
    return designators.exposed_address(checker, place)


def _formatted(checker: Checker, node: syntax.Formatted) -> Expression:
    raise checker.error(node.at, errors.MISPLACED_FORMAT())


_RULES: dict[type, Callable[[Checker, Any], Expression]] = {
    syntax.Integer: _integer,
    syntax.Real: _real,
    syntax.Text: _text,
    syntax.Nil: lambda checker, node: typed.Constant(checker.types.address, node.at, 0),
    syntax.Parenthesized: lambda checker, node: expression(checker, node.inner),
    syntax.Structured: _structured,
    composites.Checked: lambda checker, node: node.value,
    syntax.Name: _name,
    syntax.Inherited: lambda checker, node: members.inherited(checker, node.at),
    syntax.Call: _call,
    syntax.Index: designators.index,
    syntax.Substring: designators.substring,
    syntax.Field: designators.field,
    syntax.Dereference: designators.dereference,
    syntax.Unary: _unary,
    syntax.Binary: operators.binary,
    syntax.SetConstructor: sets.constructor,
    syntax.Formatted: _formatted,
}
