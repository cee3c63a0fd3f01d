"""Leaving a block."""

from pasc.frontend import errors
from pasc.frontend.semantics import labels
from pasc.frontend.standard.table import Invocation, procedure
from pasc.frontend.tree.typed import Statement


@procedure("turbo_exit", 0, 1)
def _exit(call: Invocation) -> Statement:
    if call.has(0):
        raise call.checker.error(call.nodes[0], errors.EXIT_WITH_NAME())
    return labels.leave(call.checker, call.checker.routine, call.at)
