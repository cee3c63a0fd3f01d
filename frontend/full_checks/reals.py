"""Real overflow: a result that is infinite though its operands are finite.

x * y    becomes    z := x * y;  if abs(z) = infinity and abs(x) < infinity and abs(y) < infinity then fail
"""

import math
from dataclasses import replace
from functools import reduce

from pasc.frontend.full_checks import nodes
from pasc.frontend.full_checks.context import Rewriter
from pasc.frontend.semantics import build
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Fault, Operator
from pasc.frontend.tree.types import RealType


def binary(r: Rewriter, node: typed.Binary) -> Expression:
    if not isinstance(node.type, RealType) or Switch.FINITE in node.at.switches:  # which has a stricter check
        return r.within(node)
    left, right = build.share(r.value(node.left)), build.share(r.value(node.right))
    conditions = [_magnitude_is(r, "<", each) for each in (left, right)]
    if node.operator is Operator.DIVIDE:  # division by zero keeps its dialect's rule
        conditions.append(r.make.compare("<>", right, 0.0))
    return _checked(r, replace(node, left=left, right=right), conditions)


def exponential(r: Rewriter, node: typed.ServiceCall) -> Expression:
    if Switch.FINITE in node.at.switches:
        return r.within(node)
    exponent = build.share(r.value(node.arguments[0]))
    return _checked(r, replace(node, arguments=[exponent]), [_magnitude_is(r, "<", exponent)])


def _magnitude_is(r: Rewriter, relation: str, value: Expression) -> Expression:
    """A comparison of a value's magnitude with infinity."""
    return r.make.compare(relation, typed.Unary(value.type, value.at, Operator.ABSOLUTE, value), math.inf)


def _checked(r: Rewriter, operation: Expression, conditions: list[Expression]) -> Expression:
    result, at = build.share(operation), operation.at
    overflows = reduce(r.make.both, conditions, _magnitude_is(r, "=", result))
    message = f"real overflow: the result of '{at.text}' is too large for {operation.type}"
    return nodes.followed(result, [nodes.when(overflows, nodes.failure(at, message, [], Fault.REAL_OVERFLOW))])
