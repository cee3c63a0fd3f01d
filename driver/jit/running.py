"""Runs a tiered program, and keeps for the next run what was optimised in this one."""

from __future__ import annotations

from collections import namedtuple
from contextlib import suppress

from pasc.driver.common.errors import DriverError
from pasc.driver.compiling import cache
from pasc.driver.jit.image import Image
from pasc.driver.jit.monitor import Monitor

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from pasc.driver.jit.optimiser import FastCode, Optimise
    from pasc.driver.jit.tiering import Tiering

# What a cached program remembers of its tiers, in plain values.
#   switching: the value of a `Switching`;  options: pickled;  identity, shapes: as in `Tiering`
#   quick: the keys of its quick objects;  fast: the key and symbol of the code that is linked in, by point
#   wasted: the seconds that runs have spent in hot code which they ended too soon to get optimised
Tiers = namedtuple("Tiers", "switching options identity shapes quick fast wasted")

_SECONDS_TO_RECOMPILE = 0.5  # a guess, for the optimiser of a cached program, which starts from the source


def run(
    entry: cache.Entry, image: Image, words: list[str], optimise: Optimise | None, begin: Callable[[], None]
) -> int:
    """Run a program. `optimise` is given if its trees are still at hand; `begin` is called just before it starts."""
    tiers = Tiers(*entry.program.tiers)
    monitor = Monitor(image, tiers.shapes, optimise or _from_source(tiers), forced=tiers.switching != "hot")
    for point, (_, symbol) in tiers.fast.items():
        monitor.switch(point, image.address_of(symbol))
    try:
        status = monitor.run(words, begin)
        wasted = _finish_if_overdue(monitor, tiers.wasted) if entry.path else 0
    finally:
        monitor.end_optimiser()
    if entry.path and (monitor.arrived or wasted != tiers.wasted):
        with suppress(DriverError, OSError):  # the cache only saves time
            _keep(entry, tiers._replace(fast=tiers.fast | monitor.arrived, wasted=wasted), bool(monitor.arrived))
    return status


def _finish_if_overdue(monitor: Monitor, wasted: float) -> float:
    """Wait for the hot code once runs without it have lost as much time as it takes. Give what they have now lost."""
    hot = monitor.heat.hot()
    wasted += sum(map(monitor.heat.spent, hot))
    if hot and wasted < _SECONDS_TO_RECOMPILE + sum(map(monitor.heat.cost, hot)):
        return wasted
    with suppress(EOFError):
        monitor.finish(hot)
    return 0


def _keep(entry: cache.Entry, tiers: Tiers, has_new_code: bool) -> None:
    program = entry.program._replace(tiers=tuple(tiers))
    if has_new_code:
        from pasc.driver.compiling.host_tools import link_library

        store, keys = cache.PartStore(entry.folder), [key for key, _ in tiers.fast.values()]
        objects = [content for key in (*tiers.quick, *keys) if (content := store.get(key))]
        store.trim(keys)
        if len(objects) < len(tiers.quick) + len(keys):  # some have been evicted, so the next run must compile
            entry.forget()
            return
        program = program._replace(parts=[link_library(objects)])
    entry.keep(program)


def _from_source(tiers: Tiers) -> Optimise:
    """Make a function that compiles the sources again when it is first asked for code."""
    tiering: Tiering | None = None

    def optimise(point: int) -> FastCode:
        nonlocal tiering
        from pasc.driver.jit import compiling

        tiering = tiering or compiling.again(tiers)
        return tiering.optimise(point)

    return optimise
