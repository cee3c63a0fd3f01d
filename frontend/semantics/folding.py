"""Evaluates typed expressions when compiling, for the dialects whose constants may be expressions.

It interprets the nodes that the checker has made, so a constant means what the same expression would at run time. A set
is its bits, and text or a structure its bytes. `length('ab' || 'c') * 2` gives 6. An expression that uses a variable,
or that would fail a check, has no value here.
"""

import math
import operator
from collections.abc import Callable
from typing import Any

from pasc.frontend.semantics import build, images
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Operator
from pasc.frontend.tree.types import (
    LARGEST_CONSTANT,
    ArrayType,
    OrdinalType,
    PointerType,
    RealType,
    SetType,
    StringType,
    TextType,
)

Value = Any  # as in typed.Constant

# The runtime's functions that can be evaluated, by symbol. They get the bytes of an address.
PURE: dict[str, Callable[..., Value]] = {
    "pasc_sin": math.sin,
    "pasc_cos": math.cos,
    "pasc_arctan": math.atan,
    "pasc_exp": math.exp,
    "pasc_ln": math.log,
    "pasc_compare_padded": lambda a, b: (a.ljust(len(b)) > b.ljust(len(a))) - (a.ljust(len(b)) < b.ljust(len(a))),
}
_REAL_OPERATIONS: dict[Operator, Callable[..., float]] = {
    Operator.ADD: operator.add,
    Operator.SUBTRACT: operator.sub,
    Operator.MULTIPLY: operator.mul,
    Operator.DIVIDE: operator.truediv,
    Operator.NEGATE: operator.neg,
    Operator.ABSOLUTE: abs,
    Operator.SQUARE_ROOT: math.sqrt,
    Operator.ROUND: lambda value: value + math.copysign(math.nextafter(0.5, 0), value),
}


class _NoValue(Exception):
    pass


def evaluate(checker: Checker, expression: Expression) -> typed.Constant | None:
    """The constant that an expression comes to, or None."""
    if isinstance(expression, typed.Constant):
        return expression
    try:
        value = _Evaluator(checker).value(expression)
    except (_NoValue, ArithmeticError, ValueError):
        return None
    type_ = checker.types.text_value(len(value)) if isinstance(expression.type, TextType) else expression.type
    return typed.Constant(type_, expression.at, value)


def _needs(condition: object) -> None:
    if not condition:
        raise _NoValue


class _Evaluator:
    def __init__(self, checker: Checker) -> None:
        self.checker = checker
        self._shared: dict[typed.Shared, Value] = {}

    def value(self, node: Expression) -> Value:
        value = self.value
        match node:
            case typed.Constant():
                return node.value
            case typed.Shared():
                if node not in self._shared:
                    self._shared[node] = value(node.operand)
                return self._shared[node]
            case typed.Guarded():
                _needs(value(node.condition))
                return value(node.operand)
            case typed.RangeCheck():
                _needs(value(node.low) <= (checked := value(node.operand)) <= value(node.high))
                return checked
            case typed.Choice():
                return value(node.if_true if value(node.condition) else node.if_false)
            case typed.Unary():
                return _REAL_OPERATIONS[node.operator](value(node.operand))
            case typed.Binary():
                return self._binary(node, value(node.left), value(node.right))
            case typed.Comparison():
                return int(self._compare(node, value(node.left), value(node.right)))
            case typed.Conversion():
                return self._convert(node, value(node.operand))
            case typed.SetConstructor():
                ranges = [(max(value(low), 0), value(high or low)) for low, high in node.members]
                members = {each for low, high in ranges for each in range(low, min(high + 1, 8 * node.type.size))}
                return node.fixed | sum(1 << each for each in members)
            case typed.Membership():
                return int((member := value(node.member)) >= 0 and value(node.set) >> member & 1)
            case typed.Length():
                return len(value(node.text))
            case typed.Slice():
                return value(node.text)[value(node.skip) :][: value(node.count)]
            case typed.Concatenation():
                _needs(len(joined := b"".join(map(value, node.parts))) <= LARGEST_CONSTANT)
                return joined
            case typed.ServiceCall() if node.service.symbol in PURE:
                return PURE[node.service.symbol](*map(value, node.arguments))
            case typed.Address():
                return value(node.operand)
            case typed.Place():
                return self._component(node)
        raise _NoValue

    def _binary(self, node: typed.Binary, left: Value, right: Value) -> Value:
        if isinstance(node.type, SetType):
            return build.SET_OPERATIONS[node.operator](left, right)
        if isinstance(node.type, RealType):
            _needs(math.isfinite(result := _REAL_OPERATIONS[node.operator](left, right)))
            return result
        operands = (typed.Constant(node.type, node.at, each) for each in (left, right))
        folded = build.binary(node.operator, next(operands), next(operands), node.at, node.overflow)
        _needs(isinstance(folded, typed.Constant))
        return self.value(folded)

    def _compare(self, node: typed.Comparison, left: Value, right: Value) -> bool:
        if isinstance(node.left.type, SetType) and node.relation in ("<=", ">="):
            return not (left & ~right if node.relation == "<=" else right & ~left)
        return build.RELATIONS[node.relation](left, right)

    def _convert(self, node: typed.Conversion, value: Value) -> Value:
        source = node.operand.type
        match node.type:
            case TextType():
                return (
                    bytes([value])
                    if isinstance(source, OrdinalType)
                    else images.characters(self.checker, value, source)
                )
            case SetType():
                return value & (1 << 8 * node.type.size) - 1
            case RealType():
                return build.rounded(float(value), node.type)
            case PointerType() if isinstance(value, int):
                return self.checker.types.model.pointer_for(value) if isinstance(source, OrdinalType) else value
            case OrdinalType() if isinstance(source, OrdinalType | RealType | PointerType) and not isinstance(
                value, bytes
            ):
                return build.wrapped(int(value), node.type)
        raise _NoValue

    def _component(self, node: typed.Place) -> Value:
        """Part of a structured constant. Only a constant's address has a value, which is its bytes."""
        offset, bits = 0, None
        match node:
            case typed.Target():
                whole = self.value(node.pointer)
            case typed.FieldUse():
                whole, offset, bits = self.value(node.record), node.field.offset, node.field.bits
            case typed.Element():
                whole, number = self.value(node.array), self.value(node.index) - self.value(node.low)
                array = node.array.type
                offset, bits = array.position(number) if isinstance(array, ArrayType) else (number, None)
            case _:
                raise _NoValue
        _needs(isinstance(whole, bytes) and 0 <= offset <= len(whole) - node.type.size)
        if isinstance(node.type, ArrayType | StringType) and not node.type.size:
            raise _NoValue
        return images.decode(self.checker, whole[offset : offset + node.type.size], node.type, bits)
