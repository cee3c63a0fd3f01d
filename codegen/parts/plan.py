"""Which routines go into which module, and the key under which each module's object is cached.

An edit must disturb few modules. So a group ends after a routine whose name hashes a certain way, or that is large,
and never because the group is full:

    a b c | d e | f g h i |        after adding x:        a b c | d x e | f g h i |

An optimised module also gets private copies of its small callees, which LLVM can then put in line.
"""

import math
import zlib
from collections import Counter
from dataclasses import dataclass
from enum import Enum, auto
from heapq import heappop, heappush

from pasc.codegen.lowering.points import Point, Switching
from pasc.codegen.parts.descriptions import digest
from pasc.codegen.parts.index import Index
from pasc.codegen.parts.summaries import Summary

# Sizes are in nodes of the typed tree. A line has about seven.
_GROUP_SIZE = 1000  # on average
_QUICK_GROUP_SIZE = 1200
_LARGEST_COPY = 200
_MOST_FAST_GROWTH = 2000  # by inlining, so that the code comes while the program still runs
_COPIES_ALLOWED = 600  # in all, or as much as the module's own routines


class Tier(Enum):
    FIXED = auto()  # for a program whose code never changes as it runs
    QUICK = auto()
    FAST = auto()


@dataclass(frozen=True)
class Part:
    tier: Tier
    level: str
    members: dict[Summary, bool]  # each with whether other parts use it
    copies: list[Summary]
    point: Point | None = None  # at which a fast part takes over
    switching: Switching = Switching.WHEN_HOT

    @property
    def size(self) -> int:
        return sum(each.size for each in (*self.members, *self.copies))


def fixed_parts(index: Index, level: str) -> list[Part]:
    """All of a program's code, at one level."""
    groups = _groups(index.routines, _GROUP_SIZE)
    copies = [[] if level == "0" else _copies(index, group, _worth_inlining(group)) for group in groups]
    outside_uses: Counter[Summary] = Counter(index.addressed)
    for group, copied in zip(groups, copies, strict=True):
        present = {*group, *copied}
        outside_uses.update(it for each in present for it in index.all_of(each.callees) if it not in present)
    return [
        Part(Tier.FIXED, level, {each: each in outside_uses for each in group}, copied)
        for group, copied in zip(groups, copies, strict=True)
    ]


def quick_parts(index: Index, switching: Switching) -> list[Part]:
    """All of a program's code, unoptimised and with counters."""
    groups = _groups(index.routines, _QUICK_GROUP_SIZE)
    return [Part(Tier.QUICK, "0", dict.fromkeys(group, True), [], None, switching) for group in groups]


def fast_part(index: Index, summary: Summary, point: Point) -> Part:
    """The optimised code for one point."""
    return Part(Tier.FAST, "2", {summary: True}, _copies(index, [summary], [point], _MOST_FAST_GROWTH), point)


def _groups(routines: list[Summary], usual_size: int) -> list[list[Summary]]:
    """Cut after each routine with a chance in proportion to its size, which a small edit seldom changes."""
    groups: list[list[Summary]] = [[]]
    for summary in routines:
        groups[-1].append(summary)
        rounded_size = 1 << summary.size.bit_length() - 1
        if zlib.crc32(summary.routine.symbol.encode(errors="replace")) % usual_size < rounded_size * 3 // 2:
            groups.append([])
    return [group for group in groups if group]


def _worth_inlining(group: list[Summary]) -> list[Point]:
    """The regions whose calls may run often. The main program's own statements run once."""
    return [it for each in group for it in (each.points[1:] if each.routine.is_main else each.points[:1])]


def _copies(index: Index, members: list[Summary], regions: list[Point], growth: float = math.inf) -> list[Summary]:
    """Choose small routines that some regions call, directly or through each other, the smallest first.

    Putting them in line at all their calls may add no more than `growth` nodes.
    """
    allowed = max(_COPIES_ALLOWED, sum(each.size for each in regions))
    calls: Counter[Summary] = Counter()
    chosen = []
    waiting: list[tuple[int, str, Summary]] = []

    def meet(region: Point, times: int) -> None:
        for callee in index.all_of(region.calls):
            if callee not in calls and callee not in members and callee.size <= _LARGEST_COPY:
                heappush(waiting, (callee.size, callee.routine.symbol, callee))
            calls[callee] += times

    for region in regions:
        meet(region, 1)
    while waiting and waiting[0][0] <= allowed:
        size, _, callee = heappop(waiting)
        if size * calls[callee] <= growth:
            allowed -= size
            growth -= size * calls[callee]
            chosen.append(callee)
            meet(callee.points[0], calls[callee])
    return chosen


def key(index: Index, part: Part) -> bytes:
    """A digest of all that a part's IR depends on."""
    routines = [*part.members, *part.copies]
    called = [it for each in routines for it in (*each.callees, *each.passed_on)]
    variables = [it for each in routines for it in each.globals]
    called += [it for each in variables for it in each.initial_routines.values()]
    return digest(
        (part.tier.name, part.level, part.point and part.point.number, part.switching.name),
        list(part.members.values()),
        [(each.digest, index.linker_name(each.routine.symbol)) for each in routines],
        [(index.linker_name(each.symbol), index.summary(each) is None) for each in called],
        [(index.linker_name(each.symbol), index.treatment(each).name) for each in variables],
        index.may_catch_errors,
    )
