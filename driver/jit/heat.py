"""Decides, from the counts that quick code keeps, which point to optimise next.

The time spent at a point is guessed from its count and its weight. It is charged to the outermost point around it
that is being passed again and again, since new code takes effect only when its point is next passed:

    main, entered once          the inner loop's time goes to the outer loop if that has just gone round twice,
      repeat ...                and otherwise to the inner loop itself
        for i := 1 to n do ...

A point is hot once it has been charged a small part of what it would cost to optimise, which another core pays.
"""

from __future__ import annotations

Shape = tuple[int, int, int]  # of a point: the number of the one around it or -1, its weight and its size

# Seconds. A pass of a large region runs only some of its nodes, so weights have a limit.
_PER_NODE_RUN = 0.3e-9
_LEAST_WEIGHT, _GREATEST_WEIGHT = 10, 100
_PER_MODULE, _PER_NODE_OPTIMISED = 0.01, 0.0001
_HOT_SHARE = 0.01
_COOLING = 0.5  # of the recent time, at each look


class Heat:
    def __init__(self, shapes: list[Shape]) -> None:
        self._shapes = shapes
        self._counts = [0] * len(shapes)
        self._total: dict[int, float] = {}
        self._recent: dict[int, float] = {}
        self.settled: set[int] = set()  # the points that have their code, or can get none

    def look(self, counts: list[int]) -> None:
        """Take in the present counts of all points."""
        passes = {it: new - old for it, (new, old) in enumerate(zip(counts, self._counts, strict=True)) if new > old}
        self._counts = counts
        self._recent = {point: seconds * _COOLING for point, seconds in self._recent.items()}
        for point, count in passes.items():
            seconds = count * min(max(self._shapes[point][1], _LEAST_WEIGHT), _GREATEST_WEIGHT) * _PER_NODE_RUN
            payer = self._payer(point, passes)
            self._total[payer] = self._total.get(payer, 0) + seconds
            self._recent[payer] = self._recent.get(payer, 0) + seconds

    def _payer(self, point: int, passes: dict[int, int]) -> int:
        payer = point
        while (point := self._shapes[point][0]) >= 0:
            if passes.get(point, 0) >= 2:
                payer = point
        return payer

    def cost(self, point: int) -> float:
        """A guess of the seconds that optimising a point takes."""
        return _PER_MODULE + self._shapes[point][2] * _PER_NODE_OPTIMISED

    def spent(self, point: int) -> float:
        return self._total[point]

    def hot(self) -> list[int]:
        """The hot points that still lack their code, those that would gain most for their cost first."""
        points = [it for it in self._total if it not in self.settled and self._total[it] >= self.cost(it) * _HOT_SHARE]
        return sorted(points, key=lambda it: -(self._recent[it] + self._total[it] * _HOT_SHARE) / self.cost(it))
