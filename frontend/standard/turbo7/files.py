"""Files by name, files of records, and folders."""

from functools import partial

from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.files import any_file, step, text_file, transfer
from pasc.frontend.standard.strings import string_variable
from pasc.frontend.standard.table import NAMES, Invocation, function, procedure
from pasc.frontend.standard.turbo.files import on_folder, on_variable, open_file, record_file
from pasc.frontend.standard.turbo7.borrowing import without_check
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Computed, Symbol
from pasc.frontend.tree.typed import Expression, Statement

for _name, _file, _count in (
    ("turbo7_assign", any_file, 2),
    ("turbo7_rename", any_file, 2),
    ("turbo7_close", any_file, 1),
    ("turbo7_erase", any_file, 1),
    ("turbo7_append", text_file, 1),
):
    procedure(_name, _count)(partial(on_variable, _name, _file))

for _name in ("turbo7_reset", "turbo7_rewrite"):
    procedure(_name, 1, 2)(partial(open_file, _name))


@procedure("turbo7_settextbuf", 2, 3)
def _set_buffer(call: Invocation) -> Statement:
    """Evaluate the arguments and drop them, since each file has a large buffer of its own."""
    arguments = [call.checker.address(text_file(call)), call.storage(1), *([call.integer(2)] if call.has(2) else [])]
    return call.sequence(*(typed.Evaluate(call.at, each) for each in arguments))


# ---- Failures

function("turbo7_ioresult", 0)(lambda call: call.service("turbo7_io_result", result=call.types.integer))


def _waiting_code(checker: Checker, name: str, at: Token) -> Symbol:
    address = checker.service("turbo7_waiting_code", at, result=checker.types.address)
    return Computed(name, at, typed.Target(checker.types.integer, at, address))


NAMES["inoutres"] = _waiting_code


# ---- Records


def _count_records(service: str, call: Invocation) -> Expression:
    return transfer(call, service, record_file(call), result=call.types.longint)


function("turbo7_filepos", 1)(partial(_count_records, "turbo_file_position"))
function("turbo7_filesize", 1)(partial(_count_records, "turbo_file_size"))
procedure("turbo7_seek", 2)(lambda call: step(call, "turbo_seek", record_file(call), call.integer(1)))

# The count of records fills a word or an integer.
without_check("blockread", Switch.RANGE)
without_check("blockwrite", Switch.RANGE)


# ---- Folders

for _name in ("turbo7_chdir", "turbo7_mkdir", "turbo7_rmdir"):
    procedure(_name, 1)(partial(on_folder, _name))


@procedure("turbo7_getdir", 2)
def _current_folder(call: Invocation) -> Statement:
    drive = typed.Evaluate(call.at, call.integer(0))
    return call.sequence(drive, call.perform("turbo7_getdir", *string_variable(call, 1)))
