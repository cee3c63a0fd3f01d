"""What the editor holds at one moment, and how to tell whether a result still holds at another."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from pasc.driver.compiling import cache
from pasc.driver.compiling.inputs import Inputs
from pasc.driver.compiling.options import Options
from pasc.driver.library import keywords
from pasc.frontend.source import SourceReader, UnreadableSource, as_saved

_STRING = re.compile("'[^'\n]*'")
_BEYOND_ASCII = re.compile("[^\0-\x7f]")
_OLD_BYTE = re.compile("[\udc80-\udcff]")


class Footprint(NamedTuple):
    """What a result depends on."""

    files: dict[str, object]  # each with a stamp that changes when it does
    sought: dict[str, list[str]]  # names that were not found as they are written, each with those in another case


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
        """All that a check read or looked for."""
        reader = inputs.reader
        return self.stamps([*reader.contents, *inputs.times, *inputs.options.settings_tried], reader.sought)

    def stamps(self, files: Iterable[str | Path], sought: Iterable[str | Path] = ()) -> Footprint:
        return Footprint(
            {str(path): self._stamp(os.path.realpath(path)) for path in files},
            {str(path): cache.namesakes(str(path)) for path in sought},
        )

    def matches(self, footprint: Footprint) -> bool:
        return self.stamps(footprint.files, footprint.sought) == footprint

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
