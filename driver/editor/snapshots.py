"""What the editor holds at one moment, and how to tell whether a result still holds at another."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pasc.driver.compiling.inputs import Inputs
from pasc.driver.compiling.options import Options
from pasc.driver.library import keywords
from pasc.frontend.source import SourceReader, UnreadableSource, as_saved

Footprint = dict[str, object]  # a stamp for each file and folder that a result depends on

_STRING = re.compile("'[^'\n]*'")
_BEYOND_ASCII = re.compile("[^\0-\x7f]")
_OLD_BYTE = re.compile("[\udc80-\udcff]")


@dataclass(frozen=True)
class Snapshot:
    texts: Mapping[str, str]  # of the open documents, by real path
    flags: Mapping[str, Any]  # the library's keywords, from the server's command line
    folders: tuple[str, ...]  # those that the editor has open

    def options(self, path: str) -> Options:
        """How to check a file, with the open documents in place of what is saved. Raises UsageError."""
        options = keywords.options_for("check", [path], self.flags)
        texts = {Path(each): _as_if_saved(each, text, options.encoding) for each, text in self.texts.items()}
        return replace(options, texts=texts)

    def text(self, path: str, encoding: str | None = None) -> str:
        """The text of a document or a file, or none if it cannot be read."""
        if path in self.texts:
            return self.texts[path]
        try:
            return SourceReader(encoding=encoding).read(Path(path)).text if os.path.isfile(path) else ""
        except UnreadableSource:
            return ""

    def with_texts(self, texts: Mapping[str, str]) -> "Snapshot":
        return replace(self, texts={**self.texts, **texts})

    def footprint(self, inputs: Inputs) -> Footprint:
        """All that a check read, and the folders in which a new file might change what it finds."""
        options, reader = inputs.options, inputs.reader
        folders = {*options.include_folders, *(path.parent for path in (*reader.contents, *reader.sought))}
        return self._stamps([*reader.contents, *inputs.times, *folders, *options.settings_tried])

    def matches(self, footprint: Footprint) -> bool:
        return bool(footprint) and self._stamps(footprint) == footprint

    def _stamps(self, paths: Iterable[str | Path]) -> Footprint:
        return {real: self._stamp(real) for real in map(os.path.realpath, paths)}

    def _stamp(self, path: str) -> object:
        if path in self.texts:
            return hash(self.texts[path])
        try:
            status = os.stat(path)
        except OSError:
            return None
        return status.st_ino, status.st_size, status.st_mtime_ns


def _as_if_saved(path: str, text: str, encoding: str | None) -> bytes:
    """The bytes to compile for a document.

    In a file of an old code page 'é' is one byte, and so a char. The editor gives only the letter, so some byte must
    stand for it. Those chosen cannot start a character of UTF-8.
    """
    if not (encoding or text.isascii()) and _OLD_BYTE.search(Snapshot({}, {}, ()).text(path)):
        text = _STRING.sub(lambda string: _BEYOND_ASCII.sub(lambda it: chr(0xDC80 + ord(it[0]) % 64), string[0]), text)
    return as_saved(text)
