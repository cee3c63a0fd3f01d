"""The other files of a project: which includes this one, which depend on it, and which are units.

Only a lexer can tell that one file includes another, but it must mention the other's name to do so. So a search of the
text picks the few files that are worth more work.
"""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import islice
from pathlib import Path

from pasc.driver.common.errors import DriverError, UsageError
from pasc.driver.compiling.inputs import Inputs
from pasc.driver.editor.snapshots import Snapshot

_SUFFIXES = (".pas", ".p", ".pp", ".inc", ".i", ".typ", ".text", ".sa")
MOST_FILES = 20_000  # that are looked at under a project's folder

_SKIPPED = r"(?:\s|\{[^}]*\}|\(\*.*?\*\)|//[^\n]*|^\$[^\n]*)*+"  # comments and directives
_HEADING = re.compile(
    rf"{_SKIPPED}(program|unit|subprogram|(?:data|env)?module)\b{_SKIPPED}([a-z_][\w%]*)",
    re.IGNORECASE | re.DOTALL | re.MULTILINE,
)


def has_heading(text: str) -> bool:
    """Whether a text starts as a whole compilation does, and so is no include."""
    return _HEADING.match(text) is not None


def _stands_alone(text: str) -> bool:
    """Whether a text starts or ends as a compilation does. Turbo Pascal's programs need no heading."""
    return has_heading(text) or re.search(r"\bend\s*\.", text, re.IGNORECASE) is not None


def includer(snapshot: Snapshot, path: str) -> str | None:
    """A source that includes a file. One that is probably a whole program is not worth a search of all the project."""
    return Neighbours(snapshot, path, only_near=_stands_alone(snapshot.text(path))).includer()


class Neighbours:
    """The Pascal around a file: open, beside it, one folder up, in its include folders, and under its project's."""

    def __init__(self, snapshot: Snapshot, path: str, only_near: bool = False) -> None:
        self._snapshot = snapshot
        self._only_near = only_near
        self._path = path
        self._options = snapshot.options(path)

    def units(self) -> list[str]:
        """The names that a uses clause of this file could find."""
        folders = {os.path.realpath(each) for each in (Path(self._path).parent, *self._options.include_folders)}
        paths = [*self._snapshot.texts, *(path for folder in folders for path in _files_in(folder))]
        names = []
        for path in dict.fromkeys(paths):
            if path != self._path and os.path.dirname(path) in folders and path.lower().endswith(".pas"):
                heading = _HEADING.match(self._snapshot.text(path))
                names += [heading[2]] if heading and heading[1].lower() == "unit" else []
        return names

    def includer(self) -> str | None:
        """A source that includes this file, directly or not. An open one is preferred, and then the nearest."""
        candidates = self._dependents(self._path, through_units=False)
        candidates.sort(key=lambda path: not _stands_alone(self._texts[path]))
        return next((path for path in candidates if self._path in self._files_read_by(path)), None)

    def compilations_using(self, declaring: Iterable[str]) -> list[str]:
        """The sources that are, or may include or use, any of some files."""
        found = [each for path in declaring for each in (path, *self._dependents(path, through_units=True))]
        if (environment := self._options.environment) and os.path.realpath(environment) in found:
            found += self._texts  # since a source never mentions its environment
        return [path for path in dict.fromkeys(found) if _stands_alone(self._snapshot.text(path))]

    @cached_property
    def _texts(self) -> dict[str, str]:
        folder = os.path.dirname(self._path)
        settings = [str(path.parent) for path, content in self._options.settings_tried.items() if content is not None]
        projects = [*settings, *(each for each in self._snapshot.folders if Path(self._path).is_relative_to(each))]
        folders = [folder, os.path.dirname(folder), *map(os.path.realpath, self._options.include_folders)]
        paths = [path for each in folders for path in _files_in(each)]
        if not self._only_near:
            paths += [path for each in dict.fromkeys(projects) for path in islice(_files_under(each), MOST_FILES)]
        suffixes = (*_SUFFIXES, Path(self._path).suffix.lower() or ".pas")
        sources = [
            *self._snapshot.texts,
            *(os.path.realpath(path) for path in paths if path.lower().endswith(suffixes)),
        ]
        return {path: self._snapshot.text(path) for path in dict.fromkeys(sources)}

    def _dependents(self, path: str, through_units: bool) -> list[str]:
        """The files that mention a file's name, and those that mention theirs."""
        found = [path]
        for each in found:  # which grows meanwhile
            heading = _HEADING.match(self._snapshot.text(each) if each == path else self._texts[each])
            if heading is None or (through_units and heading[1].lower() != "program"):
                stem = re.escape(Path(each).stem)
                mention = re.compile(rf"(?:(?<![a-z0-9_])|(?<=\$[iu])){stem}(?![a-z0-9_])", re.IGNORECASE)
                found += [other for other, text in self._texts.items() if other not in found and mention.search(text)]
        return found[1:]

    def _files_read_by(self, path: str) -> set[str]:
        with suppress(DriverError, UsageError):
            return set(map(os.path.realpath, Inputs(self._snapshot.options(path)).files_read))
        return set()


def _files_in(folder: str) -> list[str]:
    try:
        return [os.path.join(folder, name) for name in sorted(os.listdir(folder))]
    except OSError:
        return []


def _files_under(folder: str) -> Iterator[str]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith(".") and name != "node_modules")
        yield from (os.path.join(parent, name) for name in sorted(names))
