"""Real overflow: a result that is infinite though its operands are finite.

What is not finite stays so through sums, products and dividends. So one quick test does for a whole formula, and only
if that fails is each operation looked at:

    a * b + c        x := a * b;  y := x + c;  if y - y <> 0 then
                       begin  if overflowed(a, b, x) then fail;  if overflowed(x, c, y) then fail  end
"""

from dataclasses import replace

from pasc.frontend.full_checks import nodes
from pasc.frontend.full_checks.context import Rewriter
from pasc.frontend.semantics import build
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.typed import Expression, Fault, Operator, Statement
from pasc.frontend.tree.types import RealType


def _needs_check(node: Expression) -> bool:
    return isinstance(node.type, RealType) and Switch.FINITE not in node.at.switches  # which has a stricter one


def binary(r: Rewriter, node: typed.Binary) -> Expression:
    if not _needs_check(node):
        return r.within(node)
    checks: list[Statement] = []
    return _unless_finite(r, _operation(r, node, checks), checks)


def exponential(r: Rewriter, node: typed.ServiceCall) -> Expression:
    if not _needs_check(node):
        return r.within(node)
    exponent = build.share(r.value(node.arguments[0]))
    result = build.share(replace(node, arguments=[exponent]))
    return _unless_finite(r, result, [_check(r, exponent, exponent, result, is_quotient=False)])


def _operation(r: Rewriter, node: typed.Binary, checks: list[Statement]) -> Expression:
    """Rewrite an operation as a shared value, and add to `checks` its own and those that can wait with it."""
    is_quotient = node.operator is Operator.DIVIDE
    left = _operand(r, node.left, checks, may_wait=not _has_call(node.right))  # a call must not come before the report
    right = _operand(r, node.right, checks, may_wait=not is_quotient)
    result = build.share(replace(node, left=left, right=right))
    checks.append(_check(r, left, right, result, is_quotient))
    return result


def _operand(r: Rewriter, node: Expression, checks: list[Statement], may_wait: bool) -> Expression:
    if may_wait and isinstance(node, typed.Binary) and _needs_check(node):
        return _operation(r, node, checks)
    return build.share(r.value(node))


def _has_call(node: Expression) -> bool:
    return any(isinstance(each, typed.Call) for each in walk.descendants(node))


def _check(r: Rewriter, left: Expression, right: Expression, result: Expression, is_quotient: bool) -> Statement:
    at = result.at
    message = f"real overflow: the result of '{at.text}' is too large for {result.type}"
    has_overflowed = r.make.test("has_overflowed", at, left, right, result, is_quotient)
    return nodes.when(has_overflowed, nodes.failure(at, message, [], Fault.REAL_OVERFLOW))


def _unless_finite(r: Rewriter, result: Expression, checks: list[Statement]) -> Expression:
    nothing = build.share(typed.Binary(result.type, result.at, Operator.SUBTRACT, result, result))  # or else NaN
    return nodes.followed(result, [nodes.when(r.make.compare("<>", nothing, nothing), *checks)])
