"""Motorola Pascal's standard routines, over runtime/include/motorola.h."""

from functools import partial

from pasc.frontend.standard.files import Mode, any_file, file_type, standard_file, step, transfer
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.tree.typed import Expression, Statement


def _open(unnamed: str, named: str, call: Invocation) -> Statement:
    file = any_file(call)
    type_ = file_type(file)
    mode = Mode.TEXT | Mode.STRICT if type_.is_text else Mode.STRICT
    arguments = call.checker.address(file), int(mode), max(type_.element.size if type_.element else 0, 1)
    return step(call, named, *arguments, call.text(1)) if call.has(1) else step(call, unnamed, *arguments)


procedure("motorola_reset", 1, 2)(partial(_open, "scratch_reset", "resource_reset"))
procedure("motorola_rewrite", 1, 2)(partial(_open, "rewrite", "resource_rewrite"))


def _advance(service: str, usual_file: str, call: Invocation) -> Statement:
    return step(call, service, any_file(call) if call.has(0) else standard_file(call, usual_file))


procedure("motorola_get", 0, 1)(partial(_advance, "get", "input"))
procedure("motorola_put", 0, 1)(partial(_advance, "put", "output"))


@function("motorola_position", 1)
def _file_position(call: Invocation) -> Expression:
    return transfer(call, "file_position", any_file(call), result=call.types.integer)


@function("motorola_pos", 2)
def _search(call: Invocation) -> Expression:
    """The position of a pattern in a string. The string comes first, unlike in the other dialects."""
    text, pattern = call.text(0), call.text(1)
    return call.service("position", pattern, text, result=call.types.integer)
