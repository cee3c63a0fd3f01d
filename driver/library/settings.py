"""pasc.toml, which holds the options that a project would otherwise retype.

Its keys are the library's keywords, and their annotations say what each may hold. So a new keyword is a key at once,
unless it is a single path: that counts as a file to write until `_FILES_TO_READ` names it.
"""

import os
import re
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple, get_args, get_origin

from pasc.driver.common.errors import UsageError
from pasc.driver.compiling.options import Options
from pasc.frontend.diagnostics import printable, shortened, suggestion
from pasc.frontend.source import SourceReader, UnreadableSource, decode

NAME = "pasc.toml"
_SIZE_LIMIT = 1 << 20
_FILES_TO_READ = ("board", "environment")
_ALWAYS_AGREE = ("dialect", "allow", "pedantic", "layout", "target", "board")  # with each other, whatever the command
_FOR_ONE_CALL = ("text", "texts", "dump_after", "test_devices", "gdb_port", "emit", "syntax", "settings")

Values = Mapping[str, Any]  # by keyword, as `Options` holds them


class Keywords(NamedTuple):
    """What the library says of its keywords. The functions raise UsageError."""

    annotations: Mapping[str, Any]  # of those of all commands
    wanted: Collection[str]  # by this command
    read: Callable[[str, Any], object]  # checks one value
    make: Callable[[Values], Options]  # checks that they go together


class SettingsError(UsageError):
    """A fault in a pasc.toml. `line` is 0 if it has no one place."""

    def __init__(self, path: Path, line: int, cause: str) -> None:
        super().__init__(path, line, cause)
        self.path, self.line, self.cause = path, line, printable(cause)

    def __str__(self) -> str:
        return f"{self.path}:{self.line}: {self.cause}" if self.line else f"{self.path}: {self.cause}"


def applied(source: Path, given: Values, keywords: Keywords) -> Options:
    """The options of a command: those that it is given, over any settings of its first source."""
    tried = search(source)
    path, content = next(reversed(tried.items()), (source, None))
    if content is None:
        return replace(keywords.make(given), settings_tried=tried)
    path = path if source.is_absolute() else Path(os.path.relpath(path))
    from_file = {name: value for name, value in _values(path, content, keywords).items() if name in keywords.wanted}
    try:
        options = keywords.make(_joined(from_file, given))
    except UsageError:
        options = _without_misfits(path, from_file, given, keywords.make)
    return replace(options, settings_tried=tried)


def _joined(from_file: Values, given: Values) -> dict[str, Any]:
    """A file's values under a command's. Lists are joined, the command's first."""
    joined = {**from_file, **given}
    for name in from_file.keys() & given.keys():
        if isinstance(given[name], tuple):
            joined[name] = tuple(dict.fromkeys((*given[name], *from_file[name])))
    return joined


def _without_misfits(path: Path, from_file: Values, given: Values, make: Callable[[Values], Options]) -> Options:
    """Leave out the settings that do not go with this command, as `allow` does not once a flag changes the dialect."""
    try:
        make({name: value for name, value in from_file.items() if name in _ALWAYS_AGREE})
    except UsageError as error:
        raise SettingsError(path, 0, str(error)) from None
    names_machine = "target" in given or "board" in given
    firm = ("dialect",) if names_machine else ("dialect", "target", "board")
    kept = {name: value for name, value in from_file.items() if name in firm}
    for name in sorted(from_file, key=lambda name: name != "board"):  # since others may need the board
        with suppress(UsageError):
            make(_joined({**kept, name: from_file[name]}, given))
            kept[name] = from_file[name]
    return make(_joined(kept, given))


# ---- The file


def search(source: Path) -> dict[Path, bytes | None]:
    """Each place that is tried for a source's settings, nearest first. The last has its content, if it is a file."""
    try:
        folder = Path(os.path.realpath(source.parent))
    except OSError:  # the current folder has been removed
        return {}
    tried: dict[Path, bytes | None] = {}
    for path in (each / NAME for each in (folder, *folder.parents)):
        tried[path] = None
        if os.path.isfile(path):
            try:
                tried[path] = SourceReader().read_bytes(path, _SIZE_LIMIT)
            except UnreadableSource as cause:
                raise SettingsError(path, 0, str(cause)) from None
            break
    return tried


def _values(path: Path, content: bytes, keywords: Keywords) -> dict[str, Any]:
    """The keywords that a file sets, with their values read. Its paths are taken from the folder of `path`."""
    try:
        text = decode(content)
    except UnreadableSource:
        raise SettingsError(path, 0, "it is not a text file") from None
    found: dict[str, Any] = {}
    for key, value in _table(path, text).items():
        name = key.replace("-", "_")
        try:
            _check_key(key, name, keywords.annotations)
            if name in found:
                raise UsageError(f"'{key}' is set twice")
            found[name] = keywords.read(name, _value(name, value, keywords.annotations[name], path.parent))
        except UsageError as error:
            raise SettingsError(path, _line_of(key, text), str(error)) from None
    return found


def _table(path: Path, text: str) -> dict[str, Any]:
    import tomllib  # a project without settings need not load it

    # A no-break space comes with text that is copied from a web page, and would be an error outside a string.
    text = re.sub(r"""("(?:[^"\\\n]|\\.)*"|'[^'\n]*')|[\xa0\f]""", lambda match: match[1] or " ", text)
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise SettingsError(path, 0, "this is not TOML: it is nested too deeply") from None
    except ValueError as error:
        cause, _, place = str(error).partition(" (at ")
        lines = text.split("\n")
        line = int(match[1]) if (match := re.match(r"line (\d+)", place)) else text.rstrip().count("\n") + 1
        raise SettingsError(path, line, f"this is not TOML: {cause.lower()}{_hint(lines[line - 1])}") from None


def _hint(line: str) -> str:
    """The likely cure for a line that is not TOML."""
    if re.search("[\u2018\u2019\u201c\u201d]", line):
        return '; write plain quotes, as in dialect = "iso"'
    if "\\" in line:
        return "; separate folders with '/'"
    return '; a word goes in quotes, as in dialect = "iso"' if re.search(r"=[\s\[]*[A-Za-z]", line) else ""


def _line_of(key: str, text: str) -> int:
    match = re.search(rf"""^[^\w#\n]*{re.escape(key)}["']?\s*[=.\]]""", text, re.MULTILINE)
    return text.count("\n", 0, match.start()) + 1 if match else 0


# ---- Keys and values


def _mentions(annotation: Any, kind: type) -> bool:
    parts = get_args(annotation)
    return (get_origin(annotation) or annotation) is kind or any(_mentions(each, kind) for each in parts)


def _names_file_to_write(name: str, annotation: Any) -> bool:
    return _mentions(annotation, os.PathLike) and not _mentions(annotation, Iterable) and name not in _FILES_TO_READ


def keys(annotations: Mapping[str, Any]) -> list[str]:
    """The keywords that a file may set."""
    return [name for name, it in annotations.items() if not (name in _FOR_ONE_CALL or _names_file_to_write(name, it))]


def _check_key(key: str, name: str, annotations: Mapping[str, Any]) -> None:
    known = keys(annotations)
    if name in _FOR_ONE_CALL:
        raise UsageError(f"'{key}' is for one command or call, and cannot be set here")
    if name in annotations and name not in known:
        raise UsageError(f"'{key}' names a file to write, which only a command or a call may do")
    if name not in known:
        longer = [each for each in known if len(name) > 3 and each.startswith(name.lower().rstrip("s"))]
        hint = suggestion(name, known) or (f"; did you mean '{longer[0]}'?" if longer else "")
        raise UsageError(f"there is no key '{shortened(key)}'{hint or '; the keys are ' + ', '.join(known)}")


def _value(name: str, value: Any, annotation: Any, folder: Path) -> Any:
    """A value as a caller would give it, if it is of the right kind."""
    if _mentions(annotation, Iterable):
        value = [value] if isinstance(value, str) else value
        if not (isinstance(value, list) and all(isinstance(each, str) for each in value)):
            raise UsageError(f"'{name}' must be a list of strings")
    elif not _mentions(annotation, Mapping if isinstance(value, dict) else type(value)):
        wordings = {bool: "true or false", int: "a whole number", str: "a string", Mapping: "a table"}
        wanted = " or ".join(wording for kind, wording in wordings.items() if _mentions(annotation, kind))
        raise UsageError(f"'{name}' must be {wanted}")
    is_built_in_board = name == "board" and not value.lower().endswith(".toml")
    if _mentions(annotation, os.PathLike) and not is_built_in_board:
        value = [_within(folder, each) for each in value] if isinstance(value, list) else _within(folder, value)
    return value


def _within(folder: Path, name: str) -> Path:
    """A path as a file writes it, where `\\` may separate folders as it may in a source."""
    return folder / name.replace("\\", "/")
