"""Leaving a block."""

from pasc.frontend.semantics import labels
from pasc.frontend.standard.table import Invocation, procedure
from pasc.frontend.tree.typed import Statement


@procedure("turbo_exit", 0, 1)
def _exit(call: Invocation) -> Statement:
    if call.has(0):
        message = "'exit' leaves the block that it stands in; naming the block belongs to --dialect svs"
        raise call.checker.error(call.nodes[0], message, 124)
    return labels.leave(call.checker, call.checker.routine, call.at)
