"""One walk of a routine, which gives all that is needed to plan its code without lowering it.

Its digest covers the tree, the types and symbols in it, and the facts that are proved of it. So if two routines have
one digest, lowering gives the same IR for both. Lines are left out: a node counts only as being on the routine's first,
second or third line that has code. So these two are alike,

    procedure p; begin          { moved down }
      a[i] := 0                 procedure p; begin
    end;                          { and explained }
                                  a[i] := 0
                                end;

and a table that is made apart turns "second" into a file and a line for run-time errors.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields
from enum import Enum
from functools import cache
from typing import Any

from pasc.codegen.analysis.facts import Facts
from pasc.codegen.lowering.points import Point
from pasc.codegen.parts.descriptions import Descriptions, digest
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Label, Routine, Variable

Line = tuple[str, int]


@dataclass(eq=False)
class Summary:
    routine: Routine
    facts: Facts
    digest: bytes
    lines: dict[Line, int]  # those that have code, each with its place in the routine's table
    points: list[Point]  # the first is the routine's entry, and covers all of it
    globals: list[Variable]
    passed_on: list[Routine]  # the routines whose addresses it takes

    @property
    def size(self) -> int:
        return self.points[0].size

    @property
    def callees(self) -> list[Routine]:
        return list(dict.fromkeys(self.points[0].calls))


def summarise(routine: Routine, facts: Facts, descriptions: Descriptions) -> Summary:
    return _Walk(routine, facts, descriptions).summary()


@cache
def _fields_of(kind: Any) -> tuple[list[str], list[str]]:
    """The fields of a kind of node that hold no nodes, and those that do."""
    branches = walk.branches(kind)
    return [each.name for each in fields(kind) if each.name not in ("at", *branches)], branches


class _Walk:
    """Writes a routine down as a list of plain values. Logs of what it meets tell what any loop of it uses."""

    def __init__(self, routine: Routine, facts: Facts, descriptions: Descriptions) -> None:
        self._routine = routine
        self._facts = facts
        self._describe = descriptions.of
        self._text: list[object] = []
        self._numbers: dict[object, int] = {}  # of what has been met, so that each is described once
        self._lines: dict[Line, int] = {}
        self._size = 0

        self._variables: list[Variable] = []
        self._callees: list[Routine] = []
        self._passed_on: list[Routine] = []
        self._gotos: list[Label] = []
        self._marks: dict[Label, typed.Mark | None] = {}  # None where the code cannot be entered from the side
        self._shared: dict[typed.Shared, int] = {}
        self._shared_again: list[int] = []

        self._points = [Point(0, routine.body)]
        self._around = self._points[0]
        self._loop_labels: dict[Label, typed.Mark] = {}
        self._for_depth = self._expression_depth = 0

    def summary(self) -> Summary:
        routine, whole = self._routine, self._points[0]
        self._place(routine.at)
        self._text += routine.name, sorted(each.name for each in routine.at.switches)
        self._text += routine.has_children, routine.may_recurse, self._facts.references.largest_overlay
        self._text += self._facts.module.may_catch_errors, self._facts.module.has_full_checks
        for symbol in (routine, routine.result, routine.result_flag, *routine.entries, *routine.variables):
            self._leaf(symbol)
        for parameter in routine.type.passed:
            self._leaf(parameter)
        self._branch([routine.prologue, routine.body])

        self._measure(whole, 0, 0, 0)
        for mark in self._loop_labels.values():
            point = Point(len(self._points), routine.body, mark, weight=whole.weight)
            point.size, point.variables, point.calls = whole.size, whole.variables, whole.calls
            self._points.append(point)
        used = [each for each in dict.fromkeys(self._variables) if each.owner is None]
        passed_on = list(dict.fromkeys(self._passed_on))
        return Summary(routine, self._facts, digest(self._text), self._lines, self._points, used, passed_on)

    # ---- Writing down

    def _place(self, at: Token) -> None:
        self._text.append(self._lines.setdefault((at.source.name, at.line), len(self._lines)))

    def _leaf(self, value: Any) -> None:
        if type(value) in _PLAIN:
            self._text.append(value)
        elif (number := self._numbers.get(value)) is not None:
            self._text.append(number)
        else:
            self._numbers[value] = len(self._numbers)
            self._text.append(value._name_ if isinstance(value, Enum) else self._describe(value))

    def _branch(self, value: Any) -> None:
        kind = type(value)
        if kind in _PLAIN:
            self._text.append(value)
        elif kind is list or kind is tuple:
            self._text.append(len(value))
            for item in value:
                self._branch(item)
        else:
            self._size += 1
            self._text.append(kind.__name__)
            _RULES.get(kind, _Walk._fields)(self, value)

    def _fields(self, node: walk.Node) -> None:
        self._place(node.at)
        kind: type = type(node)
        leaves, branches = _fields_of(kind)
        for name in leaves:
            self._leaf(getattr(node, name))
        for name in branches:
            self._branch(getattr(node, name))

    # ---- The nodes that need more

    def _constant(self, node: typed.Constant) -> None:
        self._leaf(node.type)
        self._text.append(node.value if type(node.value) in _PLAIN else int(node.value))

    def _variable_use(self, node: typed.VariableUse) -> None:
        self._variables.append(node.variable)
        self._leaf(node.type)
        self._leaf(node.variable)
        if node.variable.is_indirect:  # only then can it be a device, or fail
            self._text.append(self._facts.devices.may_hold(node))
            self._place(node.at)

    def _binding(self, node: typed.Bind | typed.CopyToStack) -> None:
        self._variables.append(node.variable)
        self._fields(node)

    def _element(self, node: typed.Element) -> None:
        self._text.append(self._facts.bounds.is_within(node))
        self._fields(node)

    def _target(self, node: typed.Target) -> None:
        self._text.append(self._facts.devices.may_hold(node))
        self._fields(node)

    def _call(self, node: typed.Call) -> None:
        if isinstance(node.callee, typed.RoutineUse):
            self._callees.append(node.callee.routine)
            self._place(node.at)
            self._leaf(node.type)
            self._fields(node.callee)
            self._branch(node.arguments)
        else:
            self._fields(node)

    def _routine_use(self, node: typed.RoutineUse) -> None:
        self._passed_on.append(node.routine)
        self._fields(node)

    def _shared_value(self, node: typed.Shared) -> None:
        if node in self._shared:
            self._shared_again.append(self._shared[node])
            self._text.append(("again", self._shared[node]))
        else:
            self._shared[node] = len(self._shared)
            self._fields(node)

    def _then(self, node: typed.Then) -> None:
        self._expression_depth += 1
        self._fields(node)
        self._expression_depth -= 1

    def _mark(self, node: typed.Mark) -> None:
        self._marks[node.label] = None if self._for_depth or self._expression_depth else node
        self._fields(node)

    def _goto(self, node: typed.Goto) -> None:
        if node.label.owner is self._routine:
            self._gotos.append(node.label)
            if mark := self._marks.get(node.label):  # a jump back, and so a loop
                self._loop_labels[node.label] = mark
        self._fields(node)

    def _for(self, node: typed.For) -> None:
        self._place(node.at)
        self._text += node.downward, node.overshoots
        self._branch([node.first, node.last, node.checks])  # these run before the first round
        self._for_depth += 1
        self._loop(node, lambda: self._branch([node.variable, node.limit, node.counter, node.body]))
        self._for_depth -= 1

    def _while_or_repeat(self, node: typed.While | typed.Repeat) -> None:
        self._loop(node, lambda: self._fields(node))

    def _loop(self, node: typed.Statement, walk_round: Callable[[], None]) -> None:
        """Walk a loop, and make it a point unless it needs a value that was computed before it."""
        starts = self._size, len(self._variables), len(self._callees)
        gotos, marks, shared, again = len(self._gotos), len(self._marks), len(self._shared), len(self._shared_again)
        outer = self._around
        point = self._around = Point(len(self._points), node, parent=outer.number)
        self._points.append(point)
        walk_round()
        self._around = outer

        self._measure(point, *starts)
        outer.weight -= point.size
        if len(self._gotos) > gotos:
            inside = set(list(self._marks)[marks:])
            point.exits = [each for each in dict.fromkeys(self._gotos[gotos:]) if each not in inside]
        point.is_usable = not self._expression_depth and min(self._shared_again[again:], default=shared) >= shared

    def _measure(self, point: Point, size: int, variables: int, callees: int) -> None:
        """Fill in what a point's code uses, from where the logs stood at its start."""
        point.size = self._size - size
        point.weight += point.size
        point.variables = [each for each in dict.fromkeys(self._variables[variables:]) if each.owner is self._routine]
        point.calls = self._callees[callees:]


_PLAIN = {int, bool, str, float, bytes, type(None)}
_RULES: dict[type, Callable[[_Walk, Any], None]] = {
    typed.Constant: _Walk._constant,
    typed.VariableUse: _Walk._variable_use,
    typed.Bind: _Walk._binding,
    typed.CopyToStack: _Walk._binding,
    typed.Element: _Walk._element,
    typed.Target: _Walk._target,
    typed.Call: _Walk._call,
    typed.RoutineUse: _Walk._routine_use,
    typed.Shared: _Walk._shared_value,
    typed.Then: _Walk._then,
    typed.Mark: _Walk._mark,
    typed.Goto: _Walk._goto,
    typed.For: _Walk._for,
    typed.While: _Walk._while_or_repeat,
    typed.Repeat: _Walk._while_or_repeat,
}
