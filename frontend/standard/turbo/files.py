"""Files by name, files of records, folders and the logical devices."""

from collections.abc import Callable
from enum import IntEnum
from functools import partial

from pasc.frontend import errors
from pasc.frontend.semantics import build, old_files
from pasc.frontend.semantics.conversions import Destination, fit
from pasc.frontend.standard.files import any_file, file_type, step, text_file, transfer, unless_text, untyped_file
from pasc.frontend.standard.short_integers import whole
from pasc.frontend.standard.strings import string_variable
from pasc.frontend.standard.table import NAMES, Invocation, function, procedure
from pasc.frontend.standard.turbo.arguments import unsigned
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import is_integer

BLOCK_SIZE = 128

NAMES.update(dict.fromkeys(("con", "trm", "kbd", "lst", "aux", "usr"), NAMES["input"]))


class FileKind(IntEnum):
    """PascTurboKind of the runtime."""

    TEXT = 0
    TYPED = 1
    UNTYPED = 2


def record_file(call: Invocation) -> Expression:
    return unless_text(call, any_file(call))


# ---- Naming, opening and closing


def on_variable(service: str, file: Callable[[Invocation], Expression], call: Invocation) -> Statement:
    name = [call.text(1)] if call.has(1) else []
    return step(call, service, call.checker.address(file(call)), *name)


for _name, _file, _count in (
    ("turbo_rename", any_file, 2),
    ("turbo_close", any_file, 1),
    ("turbo_erase", any_file, 1),
    ("turbo_append", text_file, 1),
):
    procedure(_name, _count)(partial(on_variable, _name, _file))
procedure("turbo_assign", 2)(partial(on_variable, "turbo3_assign", any_file))


def open_file(service: str, call: Invocation) -> Statement:
    file = any_file(call)
    type_ = file_type(file)
    size: Expression | int
    if type_.element is None:
        kind, size = FileKind.UNTYPED, unsigned(call, 1) if call.has(1) else BLOCK_SIZE
    elif call.has(1):
        raise call.checker.error(call.nodes[1], errors.NAME_IN_RESET())
    else:
        kind, size = FileKind.TEXT if type_.is_text else FileKind.TYPED, max(type_.element.size, 1)
    return step(call, service, call.checker.address(file), int(kind), size)


procedure("turbo_reset", 1, 2)(partial(open_file, "turbo_reset"))
procedure("turbo_rewrite", 1, 2)(partial(open_file, "turbo_rewrite"))
procedure("turbo_flush", 1)(lambda call: step(call, "turbo_flush", any_file(call)))
function("turbo_ioresult", 0)(lambda call: call.service("turbo_io_result", result=call.types.integer))


# ---- Records. The "long" routines count them in reals.

procedure("turbo_seek", 2)(lambda call: step(call, "turbo_seek", record_file(call), unsigned(call, 1)))
procedure("turbo_truncate", 1)(lambda call: step(call, "turbo_truncate", record_file(call)))


@procedure("turbo_longseek", 2)
def _long_seek(call: Invocation) -> Statement:
    return step(call, "turbo_seek", record_file(call), whole(call, call.number(1), call.types.longint))


def _count_records(service: str, is_long: bool, call: Invocation) -> Expression:
    count = transfer(call, service, record_file(call), result=call.types.longint)
    return build.convert(count, call.types.real if is_long else call.types.integer)


for _name, _service in (("filepos", "turbo_file_position"), ("filesize", "turbo_file_size")):
    function(f"turbo_{_name}", 1)(partial(_count_records, _service, False))
    function(f"turbo_long{_name}", 1)(partial(_count_records, _service, True))


def _move_blocks(service: str, call: Invocation) -> Statement:
    file, data = untyped_file(call), call.storage(1)
    assert isinstance(data, typed.Address)
    old_files.warn_of_layout(call.checker, data.operand.type, data.at)
    arguments = file, data, unsigned(call, 2), int(not call.has(3))
    moved = transfer(call, service, *arguments, result=call.types.integer)
    if not call.has(3):
        return typed.Evaluate(call.at, moved)
    count = call.variable(3, "an integer variable", is_integer)
    return typed.Assign(call.at, count, fit(call.checker, moved, count.type, Destination("the count", call.at)))


procedure("turbo_blockread", 3, 4)(partial(_move_blocks, "turbo_read_blocks"))
procedure("turbo_blockwrite", 3, 4)(partial(_move_blocks, "turbo_write_blocks"))


# ---- Folders. There is one drive, and no overlay file to look for.


def on_folder(service: str, call: Invocation) -> Statement:
    return step(call, service, call.text(0))


for _name in ("turbo_chdir", "turbo_mkdir", "turbo_rmdir"):
    procedure(_name, 1)(partial(on_folder, _name))


@procedure("turbo_getdir", 2)
def _current_folder(call: Invocation) -> Statement:
    drive = typed.Evaluate(call.at, call.integer(0))
    return call.sequence(drive, call.perform("turbo_getdir", *string_variable(call, 1)))


procedure("turbo_ovrpath", 1)(lambda call: typed.Evaluate(call.at, call.text(0)))
procedure("turbo_ovrdrive", 1)(lambda call: typed.Evaluate(call.at, call.integer(0)))
