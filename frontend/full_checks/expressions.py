"""The rule for each kind of expression. A kind that has none is only rewritten within."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from pasc.frontend.full_checks import calls, places, reals, services, states
from pasc.frontend.full_checks.context import Rewriter
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import TextType


def _shared(r: Rewriter, node: typed.Shared) -> Expression:
    if node not in r.shared:
        r.shared[node] = r.within(node)
    return r.shared[node]


def _choice(r: Rewriter, node: typed.Choice) -> Expression:
    condition, choices = r.value(node.condition), []
    for choice in (node.if_true, node.if_false):
        with r.perhaps():
            choices.append(r.value(choice))
    return replace(node, condition=condition, if_true=choices[0], if_false=choices[1])


def _then(r: Rewriter, node: typed.Then) -> Expression:
    operand = r.value(node.operand)
    with r.perhaps():  # the rest of the expression around it may not have been evaluated yet
        return replace(node, operand=operand, statement=r.statement(node.statement))


def _used(r: Rewriter, node: Expression) -> Expression:
    value = r.value(node)
    return states.used_text(r, value) if isinstance(value.type, TextType) else value


def _comparison(r: Rewriter, node: typed.Comparison) -> Expression:
    return replace(node, left=_used(r, node.left), right=_used(r, node.right))


def _concatenation(r: Rewriter, node: typed.Concatenation) -> Expression:
    room = r.value(node.room) if node.room else None
    return replace(node, parts=[_used(r, each) for each in node.parts], room=room)


RULES: dict[type, Callable[[Rewriter, Any], Expression]] = {
    typed.VariableUse: places.read,
    typed.Element: places.read,
    typed.FieldUse: places.read,
    typed.Target: places.read,
    typed.Address: places.address,
    typed.Conversion: places.conversion,
    typed.Call: calls.call,
    typed.ServiceCall: services.service_call,
    typed.Binary: reals.binary,
    typed.Comparison: _comparison,
    typed.Concatenation: _concatenation,
    typed.Choice: _choice,
    typed.Shared: _shared,
    typed.Then: _then,
}
