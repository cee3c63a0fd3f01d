"""Decides before an innermost for loop whether the checks inside it could fail.

Many checked values are sums and products of the counter and of variables that the loop leaves
alone. Interval arithmetic gives their least and greatest values from the loop's bounds. If those
pass, a copy of the loop without these checks runs, which LLVM can vectorise. If not, the loop runs
as written, and so fails at the right moment, or not at all.

    for i := 1 to n do a[i + k] := 0

If `a` is an array [1..100], the index lies in 1 + k .. n + k. So the quick copy runs if 1 <= 1 + k and n + k <= 100.
The tests are made in 64 bits, where they cannot overflow themselves.
"""

import operator
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import reduce
from itertools import islice

from pasc.codegen.analysis.bounds import counter_fits_storage, split_index
from pasc.codegen.analysis.references import holder
from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import is_signed
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.ranges import known_range
from pasc.frontend.tree.services import Effect
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Operator
from pasc.frontend.tree.types import OrdinalType, is_integer

_LARGEST_BODY = 400  # nodes; a second copy of more is not worth its compile time
_WIDE = llvm.integer_type(64)
_OBSTACLES = (typed.For, typed.While, typed.Repeat, typed.Mark)
_HARMLESS = (Effect.NONE, Effect.STOPS)  # of the calls of the runtime with which the full checks report

Bound = int | Value
Interval = tuple[Bound, Bound]


@dataclass
class Proof:
    """The nodes that neither fail nor overflow if `condition` holds before the loop. None means that it always does."""

    nodes: set[typed.Expression] = field(default_factory=set)
    condition: Value | None = None


def prove(fn: FunctionBuilder, loop: typed.For, first: Value, last: Value) -> Proof:
    """Emit the tests that decide a loop's checks from its bounds, and say which nodes they cover."""
    nodes = list(islice(walk.descendants(loop.body), _largest_body(fn) + 1))
    if not _is_straight(fn, nodes):
        return Proof()
    prover = Prover(fn, loop, nodes, *((last, first) if loop.downward else (first, last)))
    for node in nodes:
        if (value := _worth_proving(node)) and prover.is_predictable(value):
            prover.interval(value)
    if fn.module.facts.module.has_full_checks:
        from pasc.codegen.lowering import defined_ranges

        defined_ranges.prove(prover, loop, nodes)
    return prover.proof


def _largest_body(fn: FunctionBuilder) -> int:
    return 2 * _LARGEST_BODY if fn.module.facts.module.has_full_checks else _LARGEST_BODY


def _is_straight(fn: FunctionBuilder, nodes: list[walk.Node]) -> bool:
    """Whether a body is short and has no loop, even with the routines that it calls put in line."""
    everything, is_checked, largest = list(nodes), fn.module.facts.module.has_full_checks, _largest_body(fn)
    for node in everything:  # which grows meanwhile
        if isinstance(node, _OBSTACLES) or len(everything) > largest:
            return False
        if isinstance(node, typed.ServiceCall) and not (is_checked and node.service.effect in _HARMLESS):
            return False
        if isinstance(node, typed.Call):
            if not (isinstance(node.callee, typed.RoutineUse) and fn.module.has_code_of(node.callee.routine)):
                return False
            assert node.callee.routine.body
            everything += islice(walk.descendants(node.callee.routine.body), largest)
    return True


def _worth_proving(node: walk.Node) -> typed.Expression | None:
    """A check, or an index that might wrap, which would keep LLVM from stepping through its array."""
    match node:
        case typed.RangeCheck() | typed.Binary(overflow=typed.Overflow.TRAPS):
            return node
        case typed.Element(index=typed.Binary(type=OrdinalType(bits=32))):
            parts = split_index(node)
            rest = parts[0] if parts else node.index
            return rest if isinstance(rest, typed.Binary) else None
    return None


class Prover:
    def __init__(
        self, fn: FunctionBuilder, loop: typed.For, nodes: list[walk.Node], least: Value, greatest: Value
    ) -> None:
        self.fn = fn
        self.proof = Proof()
        self._counter = loop.variable
        self._counter_fits = counter_fits_storage(loop)
        self._ends = least, greatest
        self._intervals: dict[typed.Expression, Interval] = {}
        targets = [holder(node.target) for node in nodes if isinstance(node, typed.Assign | typed.Overwrite)]
        targets = [each for each in targets if not isinstance(each, typed.Shadow)]
        calls = [node for node in nodes if isinstance(node, typed.Call)]
        targets += [holder(each) for call in calls for each in call.arguments if isinstance(each, typed.Address)]
        self._assigned = {*targets, *(node.variable for node in nodes if isinstance(node, typed.Bind))}
        self._has_calls = bool(calls)
        self._stores_by_reference = any(not isinstance(each, Variable) or each.is_indirect for each in targets)

    def _is_unchanged(self, variable: Variable) -> bool:
        """Whether no store in the loop can reach a variable, under any name."""
        references = self.fn.module.facts.references
        if variable in self.fn.counters:
            return True
        if variable in self._assigned or variable.is_indirect or variable.is_exposed or variable in references.kept:
            return False
        if self._has_calls and variable.inner_threat:
            return False
        may_be_an_argument = variable in references.lent and variable.owner is not self.fn.routine
        return not (may_be_an_argument and (self._stores_by_reference or self._has_calls))

    def is_predictable(self, node: typed.Expression) -> bool:
        """Whether a value's interval can be computed before the loop."""
        if not isinstance(node.type, OrdinalType):
            return False
        match node:
            case typed.VariableUse():
                return node.variable is self._counter.variable or self._is_unchanged(node.variable)
            case typed.Shared() | typed.Conversion():
                return self.is_predictable(node.operand)
            case typed.Checked(place=typed.VariableUse()):
                return self.is_predictable(node.place)
            case typed.RangeCheck():
                return all(map(self.is_predictable, (node.operand, node.low, node.high)))
            case typed.Binary(operator=Operator.ADD | Operator.SUBTRACT | Operator.MULTIPLY) if is_integer(node.type):
                return self.is_predictable(node.left) and self.is_predictable(node.right)
        return isinstance(node, typed.Constant)

    def interval(self, node: typed.Expression) -> Interval:
        if node not in self._intervals:
            self._intervals[node] = self._compute(node)
        return self._intervals[node]

    def _compute(self, node: typed.Expression) -> Interval:
        assert isinstance(node.type, OrdinalType)
        whole_range = node.type.host.low, node.type.host.high
        match node:
            case typed.Constant(value=int(value)):
                return value, value
            case typed.Shared():
                return self.interval(node.operand)
            case typed.Checked():
                return self.interval(node.place)
            case typed.Conversion():
                return self.within(self.interval(node.operand), *whole_range)
            case typed.RangeCheck():
                self.proof.nodes.add(node)
                return self.within(self.interval(node.operand), self.interval(node.low)[1], self.interval(node.high)[0])
            case typed.Binary():
                self.proof.nodes.add(node)
                return self.within(self._combine(node), *whole_range)
            case typed.VariableUse(variable=self._counter.variable):
                ends = self._widened(self._ends[0], node), self._widened(self._ends[1], node)
                return ends if self._counter_fits else self.within(ends, *known_range(node))
        value = self._widened(self.fn.value(node), node)
        return value, value

    def _widened(self, value: Value, node: typed.Expression) -> Bound:
        wide = self.fn.resize(value, _WIDE, is_signed(node.type))
        return wide if (number := llvm.known(wide)) is None else number

    def _combine(self, node: typed.Binary) -> Interval:
        (low, high), (other_low, other_high), ir = self.interval(node.left), self.interval(node.right), self.fn.ir
        if node.operator is Operator.ADD:
            return _apply(operator.add, ir.add, low, other_low), _apply(operator.add, ir.add, high, other_high)
        if node.operator is Operator.SUBTRACT:
            return _apply(operator.sub, ir.sub, low, other_high), _apply(operator.sub, ir.sub, high, other_low)
        products = [_apply(operator.mul, ir.mul, a, b) for a in _ends(low, high) for b in _ends(other_low, other_high)]
        return self._extreme(min, "smin", products), self._extreme(max, "smax", products)

    def _extreme(self, known: Callable[[int, int], int], intrinsic: str, values: list[Bound]) -> Bound:
        return reduce(lambda a, b: _apply(known, lambda x, y: self.fn.overloaded(intrinsic, x, y), a, b), values)

    def within(self, interval: Interval, low: Bound, high: Bound) -> Interval:
        """Add to the proof's condition that an interval lies within two bounds, and give the interval back."""
        for smaller, larger in ((low, interval[0]), (interval[1], high)):
            holds = _apply(operator.le, lambda a, b: self.fn.ir.icmp_signed("<=", a, b), smaller, larger)
            if holds is not True:
                self.require(llvm.constant(llvm.BIT, 0) if holds is False else holds)
        return interval

    def require(self, holds: Value) -> None:
        earlier = self.proof.condition
        self.proof.condition = holds if earlier is None else self.fn.ir.and_(earlier, holds)


def _ends(low: Bound, high: Bound) -> tuple[Bound, ...]:
    return (low,) if low is high else (low, high)


def _apply(now: Callable[[int, int], int], later: Callable[[Value, Value], Value], left: Bound, right: Bound) -> Bound:
    """An operation, done at once if both operands are known."""
    if isinstance(left, int) and isinstance(right, int):
        return now(left, right)
    return later(*(llvm.constant(_WIDE, each) if isinstance(each, int) else each for each in (left, right)))
