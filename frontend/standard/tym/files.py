"""Associating files, moving in them and asking about them (14.2, 14.4, 14.6, 15.5)."""

from collections.abc import Callable
from functools import partial

from pasc.frontend import errors
from pasc.frontend.semantics import assignments, sets, strings
from pasc.frontend.semantics.conversions import Destination
from pasc.frontend.source import encode
from pasc.frontend.standard.files import file_type, standard_file
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.standard.tym.names import LONGEST_FILE_NAME, enumeration
from pasc.frontend.standard.tym.strings import filled
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import FileType, PointerType, SetType, Type, is_integer

_ASSOCIATIONS = ("open", "reset", "rewrite", "update")  # TymAssociation of the runtime
_TEXT_FILE, _BINARY_FILE = -1, -2
_KINDS: dict[str, Callable[[FileType], bool]] = {
    "a file": lambda file: True,
    "a text file": lambda file: file.is_text,
    "a file that is not text": lambda file: not file.is_text,
    "a file with components": lambda file: file.element is not None,
}


def output_side(call: Invocation, file: Expression) -> Expression:
    """The file to write to in place of this one: ttyoutput for tty, and otherwise the file itself."""
    is_tty = isinstance(file, typed.VariableUse) and file.variable is call.checker.standard_files["tty"]
    return standard_file(call, "ttyoutput") if is_tty else file


def _file(call: Invocation, kind: str = "a file", default: str = "input") -> Expression:
    if not call.has(0):
        return standard_file(call, default)
    file = call.value(0, kind, lambda type_: isinstance(type_, FileType) and _KINDS[kind](type_))
    return file if default == "input" else output_side(call, file)


def _for_kind(name: str, file: Expression) -> str:
    return f"tym_text_{name}" if file_type(file).is_text else f"tym_{name}"


# ---- Association


def _associate(how: str, call: Invocation) -> Statement:
    checker, at, types = call.checker, call.at, call.types
    kind = {"open": "a text file", "update": "a file that is not text"}.get(how, "a file")
    file = call.variable(0, kind, lambda type_: isinstance(type_, FileType) and _KINDS[kind](type_))
    file = output_side(call, file) if how == "rewrite" else file
    rest = [call.value(position) for position in range(1, len(call.nodes))]
    name = strings.as_text(checker, rest[0]) if rest else None
    if len(rest) == 2 and name is None:
        raise call.refuse(1, "a file's name", rest[0])
    after_name = rest[1:] if name else rest
    options = _options(call, after_name[-1]) if after_name else checker.integer(0, at)
    type_, number = file_type(file), _ASSOCIATIONS.index(how)
    variable = file.variable if isinstance(file, typed.VariableUse) else None
    if name is None and variable in checker.standard_files.values():
        is_terminal = variable is not None and variable.name.startswith("tty")
        channel = call.service("tym_associate_console", number, options, int(is_terminal), result=type_)
        return typed.Assign(at, file, channel)
    if name is None and not isinstance(call.nodes[0], syntax.Name):
        raise checker.error(at, errors.FILE_WITHOUT_DEFAULT_NAME())
    name = name or strings.literal(checker, encode(call.nodes[0].at.value), at)
    size = _TEXT_FILE if type_.is_text else type_.element.size if type_.element else _BINARY_FILE
    return typed.Assign(at, file, call.service("tym_associate", number, size, options, name, result=types.address))


def _options(call: Invocation, value: Expression) -> Expression:
    """A set of io_options, as its bits."""
    checker, type_ = call.checker, call.types.set_of(enumeration(call.checker, "io_options"), packed=None)
    if not (isinstance(value.type, SetType) and sets.compatible(checker, value.type, type_)):
        raise call.refuse(len(call.nodes) - 1, "a file's name or a set of io_options", value)
    return typed.Target(call.types.byte, call.at, checker.address(sets.resize(value, type_)))


for _how in _ASSOCIATIONS:
    procedure(f"tym_{_how}", 1, 3)(partial(_associate, _how))


@procedure("tym_close", 0, 1)
def _close(call: Invocation) -> Statement:
    return call.perform("tym_close", _file(call), 0) if call.has(0) else call.perform("tym_close_all")


procedure("tym_scratch", 1)(lambda call: call.perform("tym_close", _file(call), 1))
procedure("tym_empty", 1)(lambda call: call.perform("tym_empty", _file(call, default="output")))
procedure("tym_break", 0, 1)(lambda call: call.perform("tym_break", _file(call, default="ttyoutput")))
procedure("tym_clear", 1)(lambda call: call.perform("tym_clear", _file(call)))

# ---- Moving


def _step(name: str, default: str, call: Invocation) -> Statement:
    file = _file(call, "a file with components", default)
    return call.perform(_for_kind(name, file), file)


procedure("tym_get", 0, 1)(partial(_step, "get", "input"))
procedure("tym_put", 0, 1)(partial(_step, "put", "output"))
procedure("tym_page", 0, 1)(lambda call: call.perform("tym_page", _file(call, "a text file", "output")))
procedure("tym_seek", 2)(lambda call: call.perform("tym_seek", _file(call, "a file that is not text"), call.integer(1)))

# ---- Inquiries


def _ask(name: str, result: str, call: Invocation) -> Expression:
    file = _file(call)
    return call.service(_for_kind(name, file), file, result=getattr(call.types, result))


def _ask_text(name: str, call: Invocation) -> Expression:
    return call.service(name, _file(call, "a text file"), result=call.types.boolean)


function("tym_eof", 0, 1)(partial(_ask, "eof", "boolean"))
function("tym_cursor", 0, 1)(partial(_ask, "cursor", "integer"))
function("tym_eoln", 0, 1)(partial(_ask_text, "tym_eoln"))
function("tym_eopage", 0, 1)(partial(_ask_text, "tym_eopage"))
function("tym_filename", 1)(lambda call: filled(call, "tym_file_name", _file(call), LONGEST_FILE_NAME))
function("tym_extstatus", 0)(lambda call: call.service("tym_extended_status", result=call.types.integer))


@function("tym_iostatus", 0, 1)
def _status(call: Invocation) -> Expression:
    type_ = enumeration(call.checker, "io_status")
    if call.has(0):
        return call.service("tym_status", _file(call), result=type_)
    return call.service("tym_latest_status", result=type_)


def _has_extent(type_: Type) -> bool:
    return isinstance(type_, PointerType) or (isinstance(type_, FileType) and not type_.is_text)


@function("tym_extent", 1)
def _extent(call: Invocation) -> Expression:
    value = call.value(0, "a pointer, or a file that is not text", _has_extent)
    service = "tym_extent" if isinstance(value.type, FileType) else "tym_extent_of"
    return call.service(service, value, result=call.types.integer)


@procedure("tym_image_file_name", 2)
def _image_file_name(call: Invocation) -> Statement:
    """Say where the program lies, which on the VAX was where it kept its own files: here, the current folder."""
    checker, at = call.checker, call.at
    name = call.variable(0, "a string variable", lambda type_: strings.holds_text(checker, type_))
    results = (
        (name, strings.literal(checker, b"[]", at)),
        (call.variable(1, "an image_error", is_integer), checker.integer(0, at)),
    )
    return call.sequence(*(assignments.store(checker, *each, Destination("", at)) for each in results))


# ---- Channels, which a program borrowed for its own routines in assembly

function("tym_getchannel", 0)(lambda call: call.service("tym_take_channel_number", result=call.types.integer))
procedure("tym_freechannel", 1)(lambda call: call.perform("tym_free_channel_number", call.integer(0)))
