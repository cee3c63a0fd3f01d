"""The keywords of each command, and how they become `Options`. The command line's flags come through here too."""

import codecs
import os
from collections.abc import Callable, Collection, Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any, TypedDict

from pasc.driver.common.errors import UsageError
from pasc.driver.compiling.options import CPUS, EMITS, LAYOUTS, LEVELS, SYNTAXES, TARGETS, UNLINKED_SUFFIXES, Options
from pasc.driver.library import settings
from pasc.frontend.dialects import DIALECTS
from pasc.frontend.dialects.extensions import EXTENSIONS
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.errors import warning_names
from pasc.frontend.source import as_saved

AnyPath = str | os.PathLike[str]


class CheckKeywords(TypedDict, total=False):
    text: str | bytes | None
    texts: Mapping[Any, str | bytes] | None
    dialect: str
    allow: Iterable[str]
    pedantic: bool
    layout: str
    level: int | str | None
    checks: bool | None
    overflow_checks: bool
    full_checks: bool
    no_warn: Iterable[str]
    werror: bool
    target: str | None
    board: AnyPath | None
    debug: bool
    include_folders: Iterable[AnyPath]
    encoding: str | None
    environment: AnyPath | None
    switches: Iterable[str]
    listing: AnyPath | None
    depfile: AnyPath | None
    cache: bool
    settings: bool


class LoadKeywords(CheckKeywords, total=False):
    jobs: int | None
    libraries: Iterable[str]
    library_folders: Iterable[AnyPath]


class _LinkKeywords(LoadKeywords, total=False):
    map_file: AnyPath | None
    call_stacks: bool


class BuildKeywords(_LinkKeywords, total=False):
    output: AnyPath | None
    emit: str | None
    syntax: str
    cpu: str
    dump_after: str | None


class RunKeywords(_LinkKeywords, total=False):
    cycles: bool
    profile: bool
    strict: bool
    bus_log: AnyPath | None
    test_devices: Iterable[range]
    gdb_port: int | None


KEYWORDS = {
    "check": CheckKeywords.__optional_keys__,
    "build": BuildKeywords.__optional_keys__,
    "run": RunKeywords.__optional_keys__,
    "load": LoadKeywords.__optional_keys__,
}
_IMPLIED: dict[str, dict[str, Any]] = {
    "check": {"advice": True},
    "build": {},
    "run": {"cpu": "native"},
    "load": {"cpu": "native"},
}


def options_for(command: str, inputs: Iterable[AnyPath], keywords: Mapping[str, Any]) -> Options:
    """Read a command's keywords, and the pasc.toml of its first input. None stands for a keyword that is not given."""
    if unknown := sorted(keywords.keys() - KEYWORDS[command]):
        raise TypeError(f"{command}() got an unexpected keyword argument '{unknown[0]}'")
    paths = tuple(map(_path, inputs))
    values = {name: _read(name, value) for name, value in keywords.items() if value is not None}
    if "text" in values:
        values["texts"] = {**values.get("texts", {}), paths[0]: values.pop("text")}
    make = partial(_options, command, paths)
    if not values.pop("settings", True):
        return make(values)
    annotations = BuildKeywords.__annotations__ | RunKeywords.__annotations__
    return settings.applied(paths[0], values, settings.Keywords(annotations, KEYWORDS[command], _read, make))


def _options(command: str, paths: tuple[Path, ...], chosen: Mapping[str, Any]) -> Options:
    """Make options of values that have been read, if they go together."""
    values = dict(chosen)
    if values.get("board") and values.setdefault("target", "m68k") != "m68k":
        raise UsageError("--board is for --target m68k")
    values["board"] = values.get("board") or Options.board
    values["is_dialect_chosen"] = "dialect" in values
    if "gdb_port" in values:
        values["debug"] = True
    options = Options(paths, **values, **_IMPLIED[command], is_tiered=command == "run" and "level" not in values)
    _refuse_mismatches(options)
    _refuse_other_dialects_options(options)
    return options


def _refuse_other_dialects_options(options: Options) -> None:
    wishes: dict[str, tuple[object, Callable[[Dialect], object]]] = {
        "--allow": (options.allow, lambda dialect: dialect.extensions),
        "--pedantic": (options.pedantic, lambda dialect: dialect.pedantry),
        "--layout original": (options.layout == "original", lambda dialect: dialect.original_layout),
    }
    for flag, (is_given, has_it) in wishes.items():
        if is_given and not has_it(DIALECTS[options.dialect]):
            names = " or ".join(name for name, dialect in DIALECTS.items() if has_it(dialect))
            raise UsageError(f"{flag} is for --dialect {names}")


def _refuse_mismatches(options: Options) -> None:
    is_for_board, emit = options.target == "m68k", options.emit
    if is_for_board and options.full_checks:
        raise UsageError("--full-checks is for the host; a board has no room for what it tracks")
    if is_for_board and options.libraries:
        raise UsageError("-l is for the host; name a 68000 archive as an input")
    simulation = options.cycles, options.profile, options.strict, options.bus_log, options.test_devices
    if any(simulation) and not is_for_board:
        raise UsageError("--cycles, --profile, --strict, --bus-log and --test-device are for --target m68k")
    if options.gdb_port is not None and not is_for_board:
        raise UsageError("--gdb is for --target m68k; on this machine, use pasc debug")
    if emit in ("srec", "bin") and not is_for_board:
        raise UsageError(f"--emit {emit} is for --target m68k")
    if options.syntax == "motorola" and not (emit == "asm" and is_for_board):
        raise UsageError("--syntax motorola is for --emit asm with --target m68k or a --board")
    if emit == "shared" and is_for_board:
        raise UsageError("--emit shared is for the host; a board has no shared libraries")
    if options.call_stacks and options.syntax == "motorola":
        raise UsageError("--call-stacks needs a table that assembly does not have; leave out --syntax motorola")
    if emit == "header" and is_for_board:
        raise UsageError("--emit header describes the host's calling convention, not the 68000's")
    if options.map_file and emit in UNLINKED_SUFFIXES:
        raise UsageError(f"--emit {emit} links nothing, so there is no map")
    if options.dump_after is not None and (emit or options.map_file):
        raise UsageError("--dump-after makes only the dump, so it takes no --emit or --map")


# ---- Single values


def _read(name: str, value: Any) -> Any:
    try:
        return _READERS.get(name, bool)(value)
    except UsageError as error:
        raise UsageError(f"{name}: {error}") from None


def _one_of(choices: Collection[str], value: object) -> str:
    if (word := str(value).lower()) not in choices:
        raise UsageError(f"{value!r} is not one of {', '.join(choices)}")
    return word


def _several(read: Callable[[Any], object], values: Any) -> tuple[object, ...]:
    is_single = isinstance(values, str | range | os.PathLike)
    return tuple(map(read, [values] if is_single else values))


def _names(choices: Collection[str], values: Any) -> tuple[str, ...]:
    """Read names that are listed or joined by commas. "all" stands for every one."""
    words = [word.strip() for value in _several(str, values) for word in str(value).split(",")]
    chosen = {_one_of([*choices, "all"], word) for word in words}
    return tuple(name for name in choices if name in chosen or "all" in chosen)


def _path(value: AnyPath) -> Path:
    if "\0" in str(path := Path(value)):
        raise UsageError(f"the path {str(path)!r} has a NUL in it")
    return path


def known_encoding(name: str) -> str:
    try:
        b" ".decode(codecs.lookup(name).name, "ignore")
    except (LookupError, ValueError):
        raise UsageError(f"'{name}' is not a text encoding; try cp437, cp1252 or latin-1") from None
    return name


def _count(value: object) -> int:
    if not (isinstance(value, int) and value >= 1):
        raise UsageError(f"{value!r} is not a whole number from 1 up")
    return value


def _port(value: object) -> int:
    if not (isinstance(value, int) and 0 <= value <= 65535):
        raise UsageError(f"{value!r} is not the number of a port")
    return value


def _addresses(value: object) -> range:
    if not (isinstance(value, range) and value.step == 1 and 0 <= value.start < value.stop):
        raise UsageError(f"{value!r} is not a rising range of addresses, such as range(0x7000, 0x7100)")
    return value


def _content(text: str | bytes) -> bytes:
    return as_saved(text) if isinstance(text, str) else bytes(memoryview(text))


# A keyword that is not here is a flag.
_READERS: dict[str, Callable[[Any], object]] = {
    "text": _content,
    "texts": lambda texts: {_path(path): _content(text) for path, text in texts.items()},
    "dialect": partial(_one_of, DIALECTS),
    "allow": partial(_names, EXTENSIONS),
    "layout": partial(_one_of, LAYOUTS),
    "no_warn": lambda names: _names(warning_names(), names),
    "level": partial(_one_of, LEVELS),
    "target": partial(_one_of, TARGETS),
    "board": os.fspath,
    "include_folders": partial(_several, _path),
    "encoding": known_encoding,
    "environment": _path,
    "switches": partial(_several, str),
    "listing": _path,
    "depfile": _path,
    "jobs": _count,
    "libraries": partial(_several, str),
    "library_folders": partial(_several, _path),
    "map_file": _path,
    "output": _path,
    "emit": partial(_one_of, EMITS),
    "syntax": partial(_one_of, SYNTAXES),
    "cpu": partial(_one_of, CPUS),
    "dump_after": str,
    "bus_log": _path,
    "gdb_port": _port,
    "test_devices": partial(_several, _addresses),
}
