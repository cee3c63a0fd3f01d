"""The rule for each kind of statement, and what is known to be defined after it.

A variable is known from its assignment or its first use on, along every path. A label forgets all. Before its first
round, a loop forgets the control variables inside it, and all that is in the map.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from pasc.frontend.dialects.traits import FullChecks
from pasc.frontend.full_checks import assignments, nodes, places, references, states
from pasc.frontend.full_checks.context import Access, Rewriter
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Linkage
from pasc.frontend.tree.typed import Expression, Statement


def _sequence(r: Rewriter, node: typed.Sequence) -> Statement:
    """A binding in a sequence is a with statement, which lasts to the end of it."""
    earlier = r.references
    body = [_bind(r, each, node) if isinstance(each, typed.Bind) else r.statement(each) for each in node.body]
    return typed.Sequence(node.at, body + references.end(r, earlier, node.at))


def _bind(r: Rewriter, node: typed.Bind, scope: typed.Sequence) -> Statement:
    located = places.locate(r, node.place, Access.CHANGE)
    r.names.given[node.variable] = r.names.of(located.place)
    if located.references:
        references.begin(r, located, r.census.upsets(scope))
    r.conclude()
    r.new_era()
    return replace(node, place=located.whole())


def _settled(r: Rewriter, node: Expression) -> Expression:
    """An expression that is evaluated before the rest of its statement."""
    value = r.value(node)
    r.conclude()
    return value


def _alternatives(r: Rewriter, choices: list[Statement | None]) -> list[Statement | None]:
    """Statements of which one runs. What all of them define is known afterwards."""
    before, results, afterwards = r.known, [], []
    for choice in choices:
        r.known = set(before)
        results.append(r.statement(choice) if choice else None)
        afterwards.append(r.known)
    r.known = set.intersection(*afterwards)
    return results


def _if(r: Rewriter, node: typed.If) -> Statement:
    condition = _settled(r, node.condition)
    then, otherwise = _alternatives(r, [node.then, node.otherwise])
    assert then
    return typed.If(node.at, condition, then, otherwise)


def _case(r: Rewriter, node: typed.Case) -> Statement:
    subject = _settled(r, node.subject)
    *bodies, otherwise = _alternatives(r, [*(body for _, body in node.arms), node.otherwise])
    arms = [(labels, body) for (labels, _), body in zip(node.arms, bodies, strict=True) if body]
    return typed.Case(node.at, subject, arms, otherwise)


def _mark(r: Rewriter, node: typed.Mark) -> Statement:
    r.known = set()
    return references.label(r, node)


# ---- Loops


def _statements_in(node: Statement) -> Iterator[Statement]:
    waiting = [node]
    while waiting:
        yield (statement := waiting.pop())
        waiting += [each for each in walk.children(statement) if isinstance(each, Statement)]


def _forget_for_loop(r: Rewriter, body: Statement) -> None:
    r.new_era()
    for each in _statements_in(body):
        if isinstance(each, typed.Mark):
            r.known = set()
        elif isinstance(each, typed.For):
            r.known.discard(each.variable.variable)


def _while(r: Rewriter, node: typed.While) -> Statement:
    _forget_for_loop(r, node.body)
    condition = _settled(r, node.condition)
    with r.perhaps():
        return typed.While(node.at, condition, r.statement(node.body))


def _repeat(r: Rewriter, node: typed.Repeat) -> Statement:
    _forget_for_loop(r, node.body)
    return r.within(node)


def _for(r: Rewriter, node: typed.For) -> Statement:
    control = node.variable
    first, last = r.value(node.first), _settled(r, node.last)
    _forget_for_loop(r, node.body)
    with r.perhaps():
        checks = [r.value(each) for each in node.checks]
        start = states.define(r, control)
        if node.limit is None:
            r.known.add(control.variable)
        r.conclude()
        body = nodes.sequence(node.at, [*start, r.statement(node.body)])
    loop = replace(node, first=first, last=last, checks=checks, body=body)
    may_be_set_outside = r.census.is_open and control.variable.linkage is not Linkage.INTERNAL
    keeps_value = r.has(FullChecks.CONTROL_KEEPS_A_VALUE) or may_be_set_outside
    return nodes.sequence(node.at, [loop, *(states.define if keeps_value else states.undefine)(r, control)])


RULES: dict[type, Callable[[Rewriter, Any], Statement]] = {
    typed.Sequence: _sequence,
    typed.Assign: assignments.assign,
    typed.Overwrite: assignments.overwrite,
    typed.If: _if,
    typed.Case: _case,
    typed.Mark: _mark,
    typed.While: _while,
    typed.Repeat: _repeat,
    typed.For: _for,
}
