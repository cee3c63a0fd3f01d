"""Compiles a program in tiers: all of it quickly now, and any point of it well on demand."""

from pasc.codegen.lowering.points import Point, Switching
from pasc.codegen.parts import plan
from pasc.codegen.parts.builder import code_name
from pasc.codegen.parts.plan import Tier
from pasc.codegen.parts.summaries import Summary
from pasc.driver.compiling.objects import read_object
from pasc.driver.compiling.parts import Parts
from pasc.driver.jit.heat import Shape


class Tiering:
    def __init__(self, parts: Parts, switching: Switching) -> None:
        self.switching = switching
        self._parts = parts
        self._index = index = parts.index
        self._quick_parts = plan.quick_parts(index, switching)
        self._points = [(summary, point) for summary in index.routines for point in summary.points]

    @property
    def identity(self) -> str:
        """A key that is the same for two programs only if one's optimised code suits the other."""
        return self._parts.key([self._parts.key_of(each) for each in self._quick_parts])

    def shapes(self) -> list[Shape]:
        return [
            (number - point.number + point.parent if point.number else -1, point.weight, point.size)
            for number, (_, point) in enumerate(self._points)
        ]

    def quick_objects(self) -> dict[str, bytes]:
        return self._parts.objects(self._quick_parts, Tier.QUICK)

    def kept_code(self) -> dict[int, tuple[str, str, bytes]]:
        """The key, symbol and object of each point that an earlier run has optimised."""
        if not (store := self._parts.store):
            return {}
        were_hot = {summary for summary in self._index.routines if store.get(self._hot_mark(summary))}
        found = {}
        for number, (summary, point) in enumerate(self._points):
            if summary in were_hot:
                key = self._parts.key_of(plan.fast_part(self._index, summary, point))
                if content := store.get(key):
                    found[number] = key, self._symbol(summary, point), content
        return found

    def optimise(self, number: int) -> tuple[str, str, bytes, list[str]]:
        """Make a point's fast code. Give its key, its symbol, its object and the symbols that this needs."""
        summary, point = self._points[number]
        key, content = self._parts.object(plan.fast_part(self._index, summary, point))
        if self._parts.store:
            self._parts.store.put(self._hot_mark(summary), b"hot")
        return key, self._symbol(summary, point), content, sorted(read_object(key, content, "native").undefined)

    def _hot_mark(self, summary: Summary) -> str:
        """The key of a note that saves looking for the fast code of the many routines that have none."""
        return self._parts.key("hot", summary.digest)

    def _symbol(self, summary: Summary, point: Point) -> str:
        return code_name(self._index, summary, Tier.FAST, point.number)
