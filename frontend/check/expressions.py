"""Expressions: literals, names and calls here, and the rest by a table of rules."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from pasc.frontend import standard, syntax, typed
from pasc.frontend.check import build, calls, designators, operators, sets, strings
from pasc.frontend.check.context import Checker
from pasc.frontend.dialects.model import Feature
from pasc.frontend.symbols import Computed, Constant, OpenedField, Routine, Standard, TypeName, Variable
from pasc.frontend.tokens import Token
from pasc.frontend.typed import Expression
from pasc.frontend.types import Kind, OrdinalType, RoutineType, Type


def expression(checker: Checker, node: syntax.Expression) -> Expression:
    return _RULES[type(node)](checker, node)


def _integer(checker: Checker, node: syntax.Integer) -> Expression:
    if node.value > checker.types.longint.high:
        raise checker.error(node, f"{node.at.text} is too large for any integer type", 12)
    return checker.integer(node.value, node.at)


def _real(checker: Checker, node: syntax.Real) -> Expression:
    type_ = checker.types.double if node.is_double else checker.types.real
    value = build.rounded(node.value, type_)
    if math.isinf(value):
        raise checker.error(node, f"{node.at.text} is too large for {type_}; a 'D' exponent makes a double", 169)
    return typed.Constant(type_, node.at, value)


def _text(checker: Checker, node: syntax.Text) -> Expression:
    if len(node.value) == 1:
        return typed.Constant(checker.types.char, node.at, node.value[0])
    return strings.literal(checker, node.value, node.at)


def _name(checker: Checker, node: syntax.Name) -> Expression:
    symbol = checker.lookup(node.at)
    if isinstance(symbol, Variable) and not isinstance(symbol.type, RoutineType):
        return checker.use(symbol, node.at)
    if isinstance(symbol, Constant):
        return typed.Constant(symbol.value.type, node.at, symbol.value.value)
    if isinstance(symbol, OpenedField):
        return designators.select(checker, symbol.record, symbol.field, node.at)
    if isinstance(symbol, Computed):
        return replace(symbol.value, at=node.at)
    return _function_call(checker, node.at, [])


def _call(checker: Checker, node: syntax.Call) -> Expression:
    if not isinstance(node.base, syntax.Name):
        raise checker.error(node, f"'{designators.spelled(node.base)}' is not a function; an index goes in '[ ]'", 101)
    return _function_call(checker, node.at, node.arguments)


def _function_call(checker: Checker, name: Token, arguments: list[syntax.Expression]) -> Expression:
    symbol = checker.lookup(name)
    if isinstance(symbol, Standard):
        return standard.call_function(checker, symbol, name, arguments)
    if isinstance(symbol, TypeName) and arguments:
        return _cast(checker, symbol.type, name, arguments)
    callee = calls.routine_value(checker, symbol, name)
    if callee is None:
        if arguments and isinstance(symbol, designators.VARIABLES):
            raise checker.error(name, f"'{name.text}' is a variable, not a function; an index goes in '[ ]'", 101)
        wanted = "function" if arguments else "value"
        raise checker.error(name, f"'{name.text}' is {designators.kind_of(symbol)}, not a {wanted}", 101)
    if isinstance(callee.type, RoutineType) and callee.type.result is None:
        raise checker.error(name, f"'{name.text}' is a procedure, so it has no value", 101)
    return calls.call(checker, callee, arguments)


def _cast(checker: Checker, type_: Type, name: Token, arguments: list[syntax.Expression]) -> Expression:
    checker.require(name, Feature.CASTS, 101)
    if len(arguments) != 1:
        raise checker.error(name, f"a conversion to {type_} takes 1 argument, not {len(arguments)}", 124)
    value = checker.expression(arguments[0])
    if not (isinstance(type_, OrdinalType) and isinstance(value.type, OrdinalType)):
        raise checker.error(name, f"only ordinal types convert by name, not {value.type} to {type_}", 122)
    if type_.kind is Kind.INTEGER and type_.size == 1 and type_.low >= 0:
        value = build.convert(value, checker.types.char)  # keeps the low byte
    return build.convert(value, type_)


def _structured(checker: Checker, node: syntax.Structured) -> Expression:
    raise checker.error(node.items[-1], "expected ')'; a list in parentheses is only the value of a typed constant", 32)


def _unary(checker: Checker, node: syntax.Unary) -> Expression:
    return _address(checker, node) if node.operator == "@" else operators.unary(checker, node)


def _address(checker: Checker, node: syntax.Unary) -> Expression:
    checker.require(node.at, Feature.ADDRESS_OPERATOR, 27)
    symbol = checker.lookup(node.operand.at) if isinstance(node.operand, syntax.Name) else None
    if isinstance(symbol, Standard):
        raise checker.error(node.operand, f"the standard routine '{symbol.name}' has no address", 170)
    if symbol and (routine := calls.routine_value(checker, symbol, node.at)):
        if isinstance(symbol, Routine):
            symbol.may_recurse = True
        return typed.Conversion(checker.types.address, node.at, routine)
    place = designators.place(checker, node.operand, "the operand of '@'", 28)
    if designators.is_packed_component(checker, place):
        raise checker.error(node.operand, "a component of a packed variable has no address", 163)
    if isinstance(place, typed.VariableUse):
        place.variable.is_exposed = True
    return checker.address(place)


def _formatted(checker: Checker, node: syntax.Formatted) -> Expression:
    raise checker.error(node.at, "only write and writeln take a field width or a format", 20)


_RULES: dict[type, Callable[[Checker, Any], Expression]] = {
    syntax.Integer: _integer,
    syntax.Real: _real,
    syntax.Text: _text,
    syntax.Nil: lambda checker, node: typed.Constant(checker.types.address, node.at, 0),
    syntax.Parenthesized: lambda checker, node: expression(checker, node.inner),
    syntax.Structured: _structured,
    syntax.Name: _name,
    syntax.Call: _call,
    syntax.Index: designators.index,
    syntax.Field: designators.field,
    syntax.Dereference: designators.dereference,
    syntax.Unary: _unary,
    syntax.Binary: operators.binary,
    syntax.SetConstructor: sets.constructor,
    syntax.Formatted: _formatted,
}
