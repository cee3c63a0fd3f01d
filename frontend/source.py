"""Source files, decoded from the forms in which people really have them."""

import codecs
import os
import re
from bisect import bisect_right
from functools import cached_property
from pathlib import Path

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_CONTROL_CHARACTER = re.compile("[\x01-\x06\x0e-\x19\x1c-\x1f\x7f]")
_SIZE_LIMIT = 64 << 20


class UnreadableSource(Exception):
    """Its text is the cause, without the file's name."""


class Source:
    """The text of one file. Lines end in a line feed; bytes that are not UTF-8 are surrogate escapes."""

    def __init__(self, name: str, text: str) -> None:
        self.name = name
        self.text = text

    @cached_property
    def _line_starts(self) -> list[int]:
        return [0, *(match.end() for match in re.finditer("\n", self.text))]

    def line_at(self, offset: int) -> int:
        return bisect_right(self._line_starts, offset)

    def column_at(self, offset: int) -> int:
        return offset - self._line_starts[self.line_at(offset) - 1] + 1

    def line_text(self, line: int) -> str:
        start = self._line_starts[line - 1]
        end = self.text.find("\n", start)
        return self.text[start:] if end < 0 else self.text[start:end]


class SourceReader:
    """Finds and reads files, and remembers every look, so that the driver knows what a result depends on."""

    def __init__(self, search_path: tuple[Path, ...] = (), encoding: str | None = None) -> None:
        self.search_path = search_path
        self.encoding = encoding
        self.contents: dict[Path, bytes] = {}
        self.absent: set[Path] = set()

    def read(self, path: Path) -> Source:
        try:
            with path.open("rb") as file:
                data = file.read(_SIZE_LIMIT + 1)
        except OSError as error:
            raise UnreadableSource(str(error.strerror).lower()) from None
        if len(data) > _SIZE_LIMIT:
            raise UnreadableSource(f"it is larger than {_SIZE_LIMIT >> 20} MB")
        self.contents[path] = data
        return Source(str(path), decode(data, self.encoding))

    def find(self, names: list[str], beside: Source) -> Path | None:
        """The first of these files beside a source or on the search path, in any letter case."""
        for folder in (Path(beside.name).parent, *self.search_path):
            for name in names:
                if found := find_in_any_case(folder, name):
                    return found
                self.absent.add(folder / name)
        return None


def find_in_any_case(folder: Path, name: str) -> Path | None:
    """Old systems ignored letter case, and wrote drive letters and backslashes."""
    if os.path.isfile(folder / name):
        return folder / name
    path = folder
    for part in Path(re.sub(r"^[A-Za-z]:", "", name).replace("\\", "/")).parts:
        if not os.path.exists(path / part):
            try:
                part = min(entry for entry in os.listdir(path) if entry.lower() == part.lower())
            except (OSError, ValueError):
                return None
        path /= part
    return path if os.path.isfile(path) else None


def decode(data: bytes, encoding: str | None = None) -> str:
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    encoding = marked or encoding or _unmarked_encoding(data)
    try:
        text = data.decode(encoding, "surrogateescape")
    except UnicodeError:
        raise UnreadableSource(f"it is not valid {encoding} text") from None
    # CP/M and DOS end a text with ^Z and leave stale bytes after it; tapes pad with NUL.
    text = text.partition("\x1a")[0].replace("\0", "")
    start = text[:1024]
    if len(_CONTROL_CHARACTER.findall(start)) > 2 + len(start) // 20:
        raise UnreadableSource("it is a binary file, not Pascal text")
    return re.sub("\r+\n|\r", "\n", text) if "\r" in text else text


def _unmarked_encoding(data: bytes) -> str:
    even, odd = data[0:64:2], data[1:64:2]
    if odd and len(data) % 2 == 0:
        if all(even) and not any(odd):
            return "utf-16-le"
        if all(odd) and not any(even):
            return "utf-16-be"
    return "utf-8"


def encode(text: str) -> bytes:
    """The bytes that a piece of source text stands for."""
    return text.encode("utf-8", "surrogateescape")
