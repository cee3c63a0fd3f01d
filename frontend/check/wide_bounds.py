"""Bounds that were written for a machine with a 36-bit word, and that become the nearest that fit.

    type word = 0..377777777777b;                   is 0..maxint
    type memory = ^array [1..maxint] of integer;    has as many elements as a variable can

That changes no result, since a value or an index beyond the new bound fails a check.
"""

import operator
from collections.abc import Callable

from pasc.frontend.dialects.traits import Types
from pasc.frontend.semantics import conversions
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Constant
from pasc.frontend.tree.types import ArrayType, Type, is_integer

_LARGEST_EXPONENT = 36
_OPERATIONS: dict[str, Callable[[int, int], int]] = {"+": operator.add, "-": operator.sub, "*": operator.mul}


def bounds(checker: Checker, node: syntax.Subrange) -> tuple[typed.Constant, typed.Constant]:
    """The two bounds of a subrange."""
    low, high = _bound(checker, node.low), _bound(checker, node.high)
    fills_our_word = isinstance(node.high, syntax.Integer) and node.high.value < 0  # such as 37777777777b
    if fills_our_word and checker.has(Types.WIDE_BOUNDS_ARE_CUT) and is_integer(low.type) and int(low.value) >= 0:
        high = checker.integer(checker.types.integer.high, high.at)
    return low, high


def _bound(checker: Checker, node: syntax.Expression) -> typed.Constant:
    exact = _exact(checker, node) if checker.has(Types.WIDE_BOUNDS_ARE_CUT) else None
    if exact is None:
        return conversions.constant(checker, node)
    integer = checker.types.longint
    return checker.integer(min(max(exact, integer.low), integer.high), node.at)


def constant(checker: Checker, node: syntax.Expression) -> typed.Constant:
    """The value of a named constant. A bit pattern may be too wide for an integer, and then serves only in bounds."""
    if isinstance(node, syntax.Integer) and not node.at.text.isdigit() and checker.has(Types.WIDE_BOUNDS_ARE_CUT):
        return checker.integer(node.value, node.at)
    return conversions.constant(checker, node)


def fits(checker: Checker, value: int) -> bool:
    return checker.types.longint.low <= value <= checker.types.longint.high


def _exact(checker: Checker, node: syntax.Expression) -> int | None:
    """The value of plain integer arithmetic, however large; or None for any other expression."""
    match node:
        case syntax.Integer():
            return node.value
        case syntax.Name() if isinstance(symbol := checker.scope.find(node.at), Constant):
            checker.note(node.at, symbol)
            return int(symbol.value.value) if is_integer(symbol.value.type) else None
        case syntax.Parenthesized():
            return _exact(checker, node.inner)
        case syntax.Unary(operator="-"):
            value = _exact(checker, node.operand)
            return None if value is None else -value
        case syntax.Binary():
            left, right = _exact(checker, node.left), _exact(checker, node.right)
            if left is None or right is None:
                return None
            if node.operator == "**" and 0 < right <= _LARGEST_EXPONENT and fits(checker, left):
                return int(left**right)
            return _OPERATIONS[node.operator](left, right) if node.operator in _OPERATIONS else None
    return None


def within_memory(checker: Checker, type_: Type) -> Type:
    """The target of a pointer. An array that is too large only to reach any element is cut to the largest that fits."""
    limit = checker.types.model.largest_object
    if not (isinstance(type_, ArrayType) and type_.size > limit and checker.has(Types.WIDE_BOUNDS_ARE_CUT)):
        return type_
    length = max(type_.length * limit // type_.size - 1, 1)
    index = checker.types.subrange(type_.index, type_.index.low, type_.index.low + length - 1)
    return checker.types.array(index, type_.element, type_.packed)
