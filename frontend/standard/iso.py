"""The files of ISO Pascal, with the names and the Pascal-H routines that `--allow` adds."""

from functools import partial

from pasc.frontend.dialects.traits import Files
from pasc.frontend.errors import Number
from pasc.frontend.semantics import strings
from pasc.frontend.standard.files import (
    CLOSE_BUT_KEEP,
    any_file,
    completed,
    opening,
    standard_file,
    step,
    transfer,
    unless_text,
)
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import ArrayType, Kind, is_kind


def _characters(call: Invocation, position: int) -> Expression:
    """The argument at a position as text: a string constant, or a packed array of char with any bounds."""
    value = call.value(position)
    if isinstance(value.type, ArrayType) and value.type.packed and is_kind(value.type.element, Kind.CHAR):
        return strings.array_text(call.checker, value)
    if text := strings.as_text(call.checker, value):
        return text
    raise call.refuse(position, "a string or a packed array of char", value)


def _open(service: str, call: Invocation) -> Statement:
    checker, arguments = call.checker, opening(call)
    if not call.has(1):
        return completed(call, step(call, service, *arguments))
    checker.require(call.nodes[-1].at, Files.SWITCHES if call.has(2) else Files.NAMES, Number.PROCEDURE_ARGUMENT)
    named = *arguments, int(service == "rewrite"), _characters(call, 1)
    if not checker.has(Files.SWITCHES):
        return completed(call, step(call, "open_named", *named))
    switches = _characters(call, 2) if call.has(2) else strings.literal(checker, b"", call.at)
    return completed(call, step(call, "open_switched", *named, switches))


procedure("iso_reset", 1, 3)(partial(_open, "reset"))
procedure("iso_rewrite", 1, 3)(partial(_open, "rewrite"))


@procedure("iso_close", 1)
def _close(call: Invocation) -> Statement:
    return step(call, "close", call.checker.address(any_file(call)), CLOSE_BUT_KEEP)


@function("erstat", 1)
def _opening_code(call: Invocation) -> Expression:
    return call.service("opening_code", call.checker.address(any_file(call)), result=call.types.integer)


@procedure("iso_break", 0, 1)
def _break(call: Invocation) -> Statement:
    return step(call, "break", any_file(call) if call.has(0) else standard_file(call, "output"))


@procedure("break_in", 2)
def _break_in(call: Invocation) -> Statement:
    file, flag = any_file(call), call.value(1, "a Boolean", lambda type_: is_kind(type_, Kind.BOOLEAN))
    return call.sequence(typed.Evaluate(call.at, flag), call.perform("break_in", file))


@procedure("set_pos", 2)
def _set_position(call: Invocation) -> Statement:
    return step(call, "set_position", unless_text(call, any_file(call)), call.integer(1))


@function("cur_pos", 1)
def _current_position(call: Invocation) -> Expression:
    return transfer(call, "current_position", unless_text(call, any_file(call)), result=call.types.integer)
