"""Blocks of memory, and the heap."""

from functools import partial

from pasc.frontend.semantics import build
from pasc.frontend.standard.table import ANY_NUMBER, PROCEDURES, Invocation, function, procedure
from pasc.frontend.standard.turbo.arguments import ordinal, unsigned
from pasc.frontend.standard.turbo.old_places import warn_of_overrun
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import VALUE, Expression, Statement
from pasc.frontend.tree.types import is_pointer


@procedure("turbo_move", 3)
def _move(call: Invocation) -> Statement:
    source, target, count = call.storage(0, changes=False), call.storage(1), unsigned(call, 2)
    warn_of_overrun(call.checker, source, count)
    warn_of_overrun(call.checker, target, count)
    return call.perform("turbo_move", source, target, count)


@procedure("turbo_fillchar", 3)
def _fill(call: Invocation) -> Statement:
    target, count = call.storage(0), unsigned(call, 1)
    warn_of_overrun(call.checker, target, count)
    return call.perform("fill", target, count, ordinal(call, 2))


# ---- The heap


@procedure("turbo_getmem", 2)
def _allocate(call: Invocation) -> Statement:
    pointer, size = call.variable(0, "a pointer", is_pointer), build.share(unsigned(call, 1))
    block = build.share(call.service("new", size, result=pointer.type))
    failure = typed.Failure(call.at, f"there is no memory left for a block of {VALUE} bytes", [size])
    return typed.Assign(call.at, pointer, build.guard(block, build.compare(call.checker, "<>", block, 0), failure))


@procedure("turbo_dispose", 1, ANY_NUMBER)
def _dispose(call: Invocation) -> Statement:
    """Dispose of a variable but leave it readable, since programs go on to follow its link."""
    return call.sequence(call.perform("spare_disposed"), PROCEDURES["dispose_leaving_pointer"].apply(call))


@procedure("turbo_freemem", 2)
def _free(call: Invocation) -> Statement:
    return call.perform("dispose", call.value(0, "a pointer", is_pointer), unsigned(call, 1))


def _free_paragraphs(in_one_block: bool, call: Invocation) -> Expression:
    return call.service("turbo_free_paragraphs", int(in_one_block), result=call.types.integer)


function("turbo_memavail", 0)(partial(_free_paragraphs, False))
function("turbo_maxavail", 0)(partial(_free_paragraphs, True))
