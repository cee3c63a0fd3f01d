"""Chooses how a program is compiled to run in this process.

    small, or with -g     one module, optimised at once
    an explicit -O        parts, at that level
    otherwise             tiers

The result is linked into a shared library. Without a linker, it is one module that LLVM loads.
"""

import os
from contextlib import suppress
from typing import TYPE_CHECKING

from pasc.codegen.lowering.points import Switching
from pasc.driver.common.errors import DriverError
from pasc.driver.compiling import host_tools
from pasc.driver.compiling.cache import Program
from pasc.driver.compiling.generation import Code
from pasc.driver.compiling.options import Options
from pasc.driver.compiling.project import Project
from pasc.driver.compiling.whole_program import WholeProgram

if TYPE_CHECKING:
    from pasc.driver.jit.running import Tiers
    from pasc.driver.jit.tiering import Tiering

LARGEST_UNTIERED = 2000  # nodes of the typed tree, which take about a third of a second to optimise
_MOST_TIERED_DATA = 1 << 30  # bytes of globals; code that is loaded later must lie within 2 GB of them all


def compile_(whole: WholeProgram, options: Options) -> tuple[Program, "Tiering | None"]:
    """Make a program that needs nothing but the runtime. Its warnings are left to the caller."""
    assert whole.code
    if os.path.isdir("/proc/self/fd") and (options.cache or whole.code.size > LARGEST_UNTIERED or _forced_switching()):
        with suppress(host_tools.NoLinker):
            if tiering := _tiering(whole.code, options):
                return _tiered(whole.name, tiering, options), tiering
            return Program("library", whole.name, [host_tools.link_library([it.content for it in whole.objects])]), None
    return Program("object", whole.name, [whole.code.object_code(is_for_loader=True)]), None


def _forced_switching() -> Switching | None:
    if not (value := os.environ.get("PASC_TIERING")):
        return None
    try:
        return Switching(value)
    except ValueError:
        raise DriverError(f"PASC_TIERING must be one of {', '.join(each.value for each in Switching)}") from None


def _tiering(code: Code, options: Options) -> "Tiering | None":
    is_wanted = options.is_tiered and (_forced_switching() or code.size > LARGEST_UNTIERED)
    if not (is_wanted and code.can_be_split and code.data_size < _MOST_TIERED_DATA):
        return None
    from pasc.driver.jit.tiering import Tiering

    return Tiering(code.parts(), _forced_switching() or Switching.WHEN_HOT)


def _tiered(name: str, tiering: "Tiering", options: Options) -> Program:
    import pickle

    from pasc.driver.jit.running import Tiers

    quick, kept = tiering.quick_objects(), tiering.kept_code() if tiering.switching is Switching.WHEN_HOT else {}
    image = host_tools.link_library([*quick.values(), *(content for _, _, content in kept.values())])
    fast = {point: (key, symbol) for point, (key, symbol, _) in kept.items()}
    tiers = Tiers(tiering.switching.value, pickle.dumps(options), tiering.identity, tiering.shapes(), [*quick], fast, 0)
    return Program("library", name, [image], tiers=tuple(tiers))


def again(tiers: "Tiers") -> "Tiering":
    """Check and analyse a cached program's sources once more, to optimise some of it."""
    import pickle

    options = pickle.loads(tiers.options)
    project = Project(options, whole_program=True)
    code = None if project.failures else WholeProgram(project, is_to_run=True).code
    if not (code and (tiering := _tiering(code, options)) and tiering.identity == tiers.identity):
        raise SystemExit  # they have changed since the program started, so there is nothing to be done for it
    return tiering
