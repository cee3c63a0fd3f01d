"""The labels of a case statement or of a record's variants."""

from bisect import bisect_left, bisect_right
from dataclasses import field

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Statements
from pasc.frontend.errors import Number
from pasc.frontend.records import record
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.conversions import ordinal_constant
from pasc.frontend.tree import syntax
from pasc.frontend.tree.types import OrdinalType


@record
class CaseLabels:
    """The values that one construct has used as labels so far, so that a repeated one is found."""

    construct: str
    wrong_type: Number  # the numbers of the two errors
    repeated: Number
    _taken: list[tuple[int, int]] = field(default_factory=list)  # sorted and disjoint

    def add(self, checker: Checker, nodes: list[syntax.Range], type_: OrdinalType) -> list[tuple[int, int]]:
        """Take the labels of one arm, and give their ranges, without any that has an error."""
        return [bounds for node in nodes for bounds in checker.attempt(self._add, node, type_) or ()]

    def _add(self, checker: Checker, node: syntax.Range, type_: OrdinalType) -> list[tuple[int, int]]:
        what = f"a label of this {self.construct}"
        low = ordinal_constant(checker, node.low, type_, what, self.wrong_type)
        high = ordinal_constant(checker, node.high, type_, what, self.wrong_type) if node.high else low
        if checker.has(Statements.FIRST_LABEL_WINS):
            return self._take_what_is_left(low, high)
        if low > high:
            raise checker.error(node.low, errors.EMPTY_LABEL_RANGE())
        position = bisect_left(self._taken, low, key=lambda taken: taken[1])
        if position < len(self._taken) and self._taken[position][0] <= high:
            value = type_.spell(max(low, self._taken[position][0]))
            raise checker.error(node.low, errors.REPEATED_CASE_LABEL(self.repeated, value=value, what=what))
        self._taken.insert(position, (low, high))
        return [(low, high)]

    def others(self, type_: OrdinalType) -> list[tuple[int, int]]:
        """Take all the values of the type that are left."""
        return self._take_what_is_left(type_.low, type_.high)

    def _take_what_is_left(self, low: int, high: int) -> list[tuple[int, int]]:
        first = bisect_left(self._taken, low, key=lambda taken: taken[1])
        last = bisect_right(self._taken, high, key=lambda taken: taken[0])
        met = self._taken[first:last]
        starts, ends = [low, *(end + 1 for _, end in met)], [*(start - 1 for start, _ in met), high]
        gaps = [(start, end) for start, end in zip(starts, ends, strict=True) if start <= end and low <= high]
        self._taken[first : first + len(met)] = sorted(met + gaps)
        return gaps
