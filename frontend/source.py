"""Source files, decoded from the forms in which people really have them."""

import codecs
import os
import re
import unicodedata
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
_END_OF_TEXT = "\x1a"
_TEXT_LIMIT = 64 << 20
_FILE_LIMIT = 1 << 30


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
        self.sought: set[Path] = set()

    def read(self, path: Path) -> Source:
        return Source(str(path), decode(self.read_bytes(path, _TEXT_LIMIT), self.encoding))

    def read_bytes(self, path: Path, limit: int = _FILE_LIMIT) -> bytes:
        if path not in self.contents:
            data = bytearray()
            try:
                with path.open("rb") as file:
                    while len(data) <= limit and (block := file.read(1 << 20)):
                        data += block
            except OSError as error:
                raise UnreadableSource(str(error.strerror).lower()) from None
            if len(data) > limit:
                raise UnreadableSource(f"it is larger than {limit >> 20} MB")
            self.contents[path] = bytes(data)
        return self.contents[path]

    def find(self, names: list[str], beside: Source) -> Path | None:
        """The first of these files beside a source or on the search path, in any letter case."""
        folders = (Path(beside.name).parent, *self.search_path)
        return next(filter(None, (self.find_in(folder, name) for folder in folders for name in names)), None)

    def find_in(self, folder: Path, name: str) -> Path | None:
        """Old systems ignored letter case, and wrote drive letters and backslashes."""
        if os.path.isfile(folder / name):
            return folder / name
        path = folder
        for part in Path(re.sub(r"^[A-Za-z]:[/\\]?", "", name).replace("\\", "/")).parts:
            if not os.path.exists(path / part):
                self.sought.add(path / part)
                try:
                    part = min(entry for entry in os.listdir(path) if _folded(entry) == _folded(part))
                except (OSError, ValueError):
                    return None
            path /= part
        return path if os.path.isfile(path) else None


def _folded(name: str) -> str:
    """macOS writes a letter and its accent as two characters."""
    return unicodedata.normalize("NFC", name).lower()


def decode(data: bytes, encoding: str | None = None) -> str:
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    encoding = marked or encoding or _unmarked_encoding(data)
    try:
        text = data.decode(encoding, "surrogateescape")
    except UnicodeError:
        text = _without_tail(data, encoding)
    # CP/M and DOS end a text with ^Z and leave stale bytes after it; tapes pad with NUL.
    text = text.partition(_END_OF_TEXT)[0].replace("\0", "")
    start = text[:1024]
    if len(_CONTROL_CHARACTER.findall(start)) > 2 + len(start) // 20:
        raise UnreadableSource("it is a binary file, not Pascal text")
    return re.sub("\r+\n|\r", "\n", text) if "\r" in text else text


def _without_tail(data: bytes, encoding: str) -> str:
    """The text of a file whose only fault is after its end, where padding and ^Z take no notice of encodings."""
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        text = data[: error.start].decode(encoding, "replace")
        if _END_OF_TEXT in text or not data[error.start :].strip(b"\0\x1a"):
            return text
        place = f" (line {text.count(chr(10)) + 1})"
    except UnicodeError:
        place = ""
    raise UnreadableSource(f"it is not valid {encoding} text{place}")


def _unmarked_encoding(data: bytes) -> str:
    """Pascal is mostly ASCII, so in UTF-16 most characters have a zero byte, always on the same side."""
    start = data[:1024].rstrip(b"\0")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 8 + 8 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def encode(text: str) -> bytes:
    """The bytes that a piece of source text stands for."""
    return text.encode("utf-8", "surrogateescape")
