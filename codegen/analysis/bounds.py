"""Proves which unchecked indexes stay within their arrays, and finds the variables that the others may leave.

An index is bounded by interval arithmetic on constants and on the counters of the loops around it:

    for k := 1 to 4 do if (k > 1) and (x > limit[k - 1]) then n := n + limit[k]

If `limit` is an array [1..4], then `k` is within it and `k - 1`, which is 0..3, is not. So `limit` may be overrun.
A variable's type proves nothing, since it may hold any bits.
"""

from pasc.codegen.analysis.references import References, holders
from pasc.codegen.analysis.survey import Survey, statements_of
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.ranges import computed_range, known_range
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression, Operator
from pasc.frontend.tree.types import ArrayType, OrdinalType, StringType

Interval = tuple[int, int]
_SMALL = 1 << 24  # less than what the largest variable lacks of 2 GB


class Bounds:
    """Which of a module's indexes are safe, and in `overrun` the variables that the rest may reach beyond."""

    def __init__(self, survey: Survey, references: References) -> None:
        self._references = references
        self._counters: dict[Variable, Interval] = {}
        self._intervals: dict[Expression, Interval] = {}
        self._seen: set[typed.Shared] = set()
        self._doubtful = {each for each in survey.all(typed.Element) if not each.is_checked}
        if self._doubtful:
            for routine in survey.module.routines:
                self._visit(statements_of(routine))

        strays: list[Expression] = [*self._doubtful]
        strays += [address for reference, address in references.bindings if _is_too_small(address, reference)]
        self.overrun = references.kept | references.with_originals(holders(strays))  # may be read beyond their ends

    def is_within(self, element: typed.Element) -> bool:
        """Whether an index is checked, or proved to stay within its array."""
        return element not in self._doubtful

    def _visit(self, node: walk.Node) -> None:
        if isinstance(node, typed.For):
            self._visit_loop(node)
            return
        if isinstance(node, typed.Shared):
            if node in self._seen:
                return
            self._seen.add(node)
        if isinstance(node, typed.Element) and node in self._doubtful and self._fits(node):
            self._doubtful.remove(node)
        for child in walk.children(node):
            self._visit(child)

    def _visit_loop(self, loop: typed.For) -> None:
        self._visit(loop.first)
        self._visit(loop.last)
        variable = loop.variable.variable
        least, greatest = (loop.last, loop.first) if loop.downward else (loop.first, loop.last)
        values = self._interval(least)[0], self._interval(greatest)[1]
        if has_steady_counter(loop, self._references) and _contains(known_range(loop.variable), values):
            self._counters[variable] = values
        self._visit(loop.body)
        self._counters.pop(variable, None)

    def _fits(self, element: typed.Element) -> bool:
        array = element.array.type
        if isinstance(array, ArrayType) and not array.bounds:
            return _contains((array.index.low, array.index.high), self._interval(element.index))
        is_fixed_string = isinstance(array, StringType) and not array.limit
        return is_fixed_string and _contains((0, array.size - 1), self._distance_from_start(element))

    def _distance_from_start(self, element: typed.Element) -> Interval:
        (least, greatest), (low, _) = self._interval(element.index), self._interval(element.low)
        return least - low, greatest - low

    def _interval(self, node: Expression) -> Interval:
        if node not in self._intervals:
            assert isinstance(node.type, OrdinalType)
            exact = self._before_wrapping(node)
            wraps = exact is None or not _contains(computed_range(node.type), exact)
            self._intervals[node] = known_range(node) if exact is None or wraps else exact
        return self._intervals[node]

    def _before_wrapping(self, node: Expression) -> Interval | None:
        match node:
            case typed.VariableUse():
                return self._counters.get(node.variable)
            case typed.Shared() | typed.Guarded() | typed.Conversion() if isinstance(node.operand.type, OrdinalType):
                return self._interval(node.operand)
            case typed.Binary():
                return _combine(node.operator, self._interval(node.left), self._interval(node.right))
        return None


def has_steady_counter(loop: typed.For, references: References) -> bool:
    """Whether nothing but the loop itself can change its variable."""
    return loop.limit is None and loop.variable.variable not in references.kept


def counter_fits_storage(loop: typed.For) -> bool:
    """Whether each value of the count can be stored in the variable, which may be narrower than its arithmetic."""
    storable = known_range(loop.variable)
    return bool(loop.checks) or all(_contains(storable, known_range(each)) for each in (loop.first, loop.last))


def split_index(element: typed.Element) -> tuple[Expression, int] | None:
    """The two parts of a 32-bit index such as `i + 1`, if it makes no difference whether their sum wraps.

    A sum that wraps is within the constant of 2^31 either way, and so leads outside the largest variable.
    """
    match element.index, element.low:
        case (
            typed.Binary(type=OrdinalType(bits=32), right=typed.Constant(value=int(constant))) as sum_,
            typed.Constant(value=int(low)),
        ) if sum_.overflow is typed.Overflow.WRAPS and abs(constant) + abs(low) < _SMALL:
            is_whole_bytes = isinstance(element.array.type, ArrayType) and not element.array.type.element_bits
            if is_whole_bytes and sum_.operator in (Operator.ADD, Operator.SUBTRACT):
                return sum_.left, constant if sum_.operator is Operator.ADD else -constant
    return None


def _contains(outer: Interval, inner: Interval) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def _combine(operator: Operator, left: Interval, right: Interval) -> Interval | None:
    match operator:
        case Operator.ADD:
            return left[0] + right[0], left[1] + right[1]
        case Operator.SUBTRACT:
            return left[0] - right[1], left[1] - right[0]
        case Operator.MULTIPLY:
            products = [first * second for first in left for second in right]
            return min(products), max(products)
        case Operator.AND if right[0] >= 0:
            return 0, right[1]
        case Operator.DIVIDE if left[0] >= 0 and right[0] > 0:
            return 0, left[1] // right[0]
        case Operator.REMAINDER if left[0] >= 0 and right[0] > 0:
            return 0, right[1] - 1
    return None


def _is_too_small(address: Expression, reference: Variable) -> bool:
    """Whether an argument is smaller than its parameter, as a short string may be."""
    return isinstance(address, typed.Address) and address.operand.type.size < reference.type.size
