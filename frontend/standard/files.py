"""Files of any kind: opening, closing, components, blocks and devices."""

from dataclasses import replace
from enum import IntFlag
from functools import partial

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Files
from pasc.frontend.errors import Number
from pasc.frontend.semantics import designators
from pasc.frontend.semantics.context import Abandoned
from pasc.frontend.semantics.conversions import described
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import VOID, FileType, Type


class Mode(IntFlag):
    """PascFileMode of the runtime."""

    TEXT = 1
    INTERACTIVE = 2
    UNBUFFERED = 4
    STRICT = 8


CLOSE_BUT_KEEP = 4  # of the runtime's PascCloseOption


def any_file(call: Invocation, position: int = 0) -> Expression:
    """The argument at a position, which must be a file variable."""
    file = designators.place(call.checker, call.nodes[position], f"the file for '{call.at.text}'", Number.FILE)
    if not isinstance(file.type, FileType):
        raise call.refuse(position, "a file", file, Number.FILE)
    return file


def file_type(file: Expression) -> FileType:
    assert isinstance(file.type, FileType)
    return file.type


def text_file(call: Invocation, position: int = 0) -> Expression:
    file = any_file(call, position)
    if not file_type(file).is_text:
        raise refuse_as_not_text(call, position, file)
    return file


def allowing_as_text(call: Invocation, file: Expression) -> str:
    """The end of a message that names the extension that would make a file a text file, if there is one."""
    type_ = file_type(file)
    is_characters = type_.packed and type_.element is call.types.char
    return call.checker.allowing(Files.PACKED_FILE_OF_CHAR_IS_TEXT) if is_characters else ""


def refuse_as_not_text(call: Invocation, position: int, file: Expression) -> Abandoned:
    """Report that a file is not a text file, and give the exception to raise."""
    message = errors.UNSUITED_ARGUMENT(call.wrong_type, name=call.at.text, wanted="a text file", found=described(file))
    return call.checker.error(call.nodes[position], message.followed_by(allowing_as_text(call, file)))


def untyped_file(call: Invocation) -> Expression:
    file = any_file(call)
    if file_type(file).element:
        raise call.refuse(0, "an untyped file", file)
    return file


def unless_text(call: Invocation, file: Expression) -> Expression:
    """The file that is the first argument, which is refused if it is a text file."""
    if file_type(file).is_text:
        raise call.refuse(0, "a file that is not text", file)
    return file


def _file_with_components(call: Invocation) -> Expression:
    file = any_file(call)
    if file_type(file).element is None:
        raise call.refuse(0, "a file with components", file)
    return file


def standard_file(call: Invocation, name: str) -> Expression:
    checker = call.checker
    if name in checker.unlisted_files:
        raise checker.undeclared(replace(call.at, value=name), errors.UNDECLARED(name=name))
    return checker.use(checker.standard_files[name], call.at)


def transfer(call: Invocation, name: str, *arguments: Expression | int, result: Type = VOID) -> typed.ServiceCall:
    """A file operation, which under {$I-} only notes its failure."""
    return call.checker.service(name, call.at, *arguments, result=result, fatal=call.enabled(Switch.IO))


def step(call: Invocation, name: str, *arguments: Expression | int) -> Statement:
    """A file operation as a statement."""
    return typed.Evaluate(call.at, transfer(call, name, *arguments))


def completed(call: Invocation, *steps: Statement) -> Statement:
    """The steps as one input-output statement, which then sets ioresult in a dialect where each does."""
    return call.sequence(
        *steps, *([call.perform("io_done")] if call.checker.has(Files.STATEMENTS_SET_IORESULT) else [])
    )


def _with_result(call: Invocation, value: Expression) -> Expression:
    return typed.Then(value.type, call.at, value, completed(call))


# ---- Opening and closing


def opening(call: Invocation) -> tuple[Expression, int, int]:
    """What the runtime needs to open the first argument: its address, its mode, and the size of its components."""
    file = any_file(call)
    type_ = file_type(file)
    mode = Mode.TEXT if type_.is_text else Mode(0)
    if type_.is_interactive:
        mode |= Mode.INTERACTIVE
    if call.checker.has(Files.STANDARD_STATES):
        mode |= Mode.STRICT
    return call.checker.address(file), int(mode), max(type_.element.size, 1) if type_.element else 0


def _open(service: str, call: Invocation) -> Statement:
    (file, mode, size), name = opening(call), call.text(1)
    if call.has(2) and call.word(2, ("buffered", "unbuffered"), Number.OPEN_OPTION) == 1:
        mode |= Mode.UNBUFFERED
    return completed(call, step(call, service, file, int(mode), size, name))


procedure("reset_named", 2, 3)(partial(_open, "reset_named"))
procedure("rewrite_named", 2, 3)(partial(_open, "rewrite_named"))


@procedure("close", 1, 2)
def _close(call: Invocation) -> Statement:
    file = call.checker.address(any_file(call))
    option = call.word(1, ("normal", "lock", "purge", "crunch"), Number.CLOSE_OPTION) if call.has(1) else 0
    return completed(call, step(call, "close", file, option))


# ---- Components and blocks

procedure("get", 1)(lambda call: completed(call, step(call, "get", _file_with_components(call))))
procedure("put", 1)(lambda call: completed(call, step(call, "put", _file_with_components(call))))


@procedure("seek", 2)
def _seek(call: Invocation) -> Statement:
    file = unless_text(call, any_file(call))
    return completed(call, step(call, "seek", file, call.integer(1)))


def _at_end(service: str, call: Invocation) -> Expression:
    read_file = text_file if service == "eoln" else any_file
    file = read_file(call) if call.has(0) else standard_file(call, "input")
    return transfer(call, service, file, int(call.checker.has(Files.STANDARD_STATES)), result=call.types.boolean)


function("eof", 0, 1)(partial(_at_end, "eof"))
function("eoln", 0, 1)(partial(_at_end, "eoln"))


def _blocks(service: str, call: Invocation) -> Expression:
    arguments = untyped_file(call), call.storage(1), call.integer(2), call.integer(3) if call.has(3) else -1
    return _with_result(call, transfer(call, service, *arguments, result=call.types.integer))


function("blockread", 3, 4)(partial(_blocks, "block_read"))
function("blockwrite", 3, 4)(partial(_blocks, "block_write"))
function("ioresult", 0)(lambda call: call.service("io_result", result=call.types.integer))


# ---- Devices. The manual names these without describing them, so they take UCSD Pascal's arguments.


def _unit_transfer(service: str, call: Invocation) -> Statement:
    unit, data, count = call.integer(0), call.storage(1), call.integer(2)
    block, *_ = [call.integer(position) for position in range(3, len(call.nodes))] or [call.checker.integer(0, call.at)]
    return completed(call, step(call, service, unit, data, count, block))


procedure("unitread", 3, 5)(partial(_unit_transfer, "unit_read"))
procedure("unitwrite", 3, 5)(partial(_unit_transfer, "unit_write"))
procedure("unitclear", 1)(lambda call: completed(call, step(call, "unit_clear", call.integer(0))))
procedure("gotoxy", 2)(lambda call: call.perform("goto_xy", call.integer(0), call.integer(1)))


@procedure("unitstatus", 2, 3)
def _unit_status(call: Invocation) -> Statement:
    unit, status = call.integer(0), call.storage(1)
    assert isinstance(status, typed.Address)
    if call.has(2):
        call.integer(2)
    return completed(call, step(call, "unit_status", unit, status, status.operand.type.size))


@function("unitbusy", 1)
def _unit_busy(call: Invocation) -> Expression:
    return _with_result(call, transfer(call, "unit_busy", call.integer(0), result=call.types.boolean))
