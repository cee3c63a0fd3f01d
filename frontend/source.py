"""Source files, decoded from the forms in which people really have them."""

import codecs
import os
import re
import unicodedata
from bisect import bisect_right
from collections.abc import Mapping
from functools import cached_property
from io import BytesIO
from pathlib import Path
from typing import BinaryIO

from pasc.frontend import media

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

    def __init__(
        self, search_path: tuple[Path, ...] = (), encoding: str | None = None, texts: Mapping[Path, bytes] | None = None
    ) -> None:
        """`texts` stand in place of files, which need not exist."""
        self.search_path = search_path
        self.encoding = encoding
        self.contents: dict[Path, bytes] = {}
        self.sought: set[Path] = set()
        self._texts = {Path(os.path.realpath(path)): text for path, text in (texts or {}).items()}

    def is_given(self, path: Path) -> bool:
        """Whether a text stands in place of this file."""
        return bool(self._texts) and "\0" not in str(path) and Path(os.path.realpath(path)) in self._texts

    def exists(self, path: Path) -> bool:
        return os.path.exists(path) or self.is_given(path)

    def read(self, path: Path) -> Source:
        return Source(str(path), decode(self.read_bytes(path, _TEXT_LIMIT), self.encoding))

    def read_bytes(self, path: Path, limit: int = _FILE_LIMIT) -> bytes:
        if path not in self.contents:
            data = bytearray()
            try:
                with self._open(path) as file:
                    while len(data) <= limit and (block := file.read(1 << 20)):
                        data += block
            except OSError as error:
                raise UnreadableSource(str(error.strerror).lower()) from None
            if len(data) > limit:
                raise UnreadableSource(f"it is larger than {limit >> 20} MB")
            self.contents[path] = bytes(data)
        return self.contents[path]

    def _open(self, path: Path) -> BinaryIO:
        return BytesIO(self._texts[Path(os.path.realpath(path))]) if self.is_given(path) else path.open("rb")

    def find(self, names: list[str], beside: Source) -> Path | None:
        """The first of these files beside a source or on the search path, in any letter case."""
        folders = (Path(beside.name).parent, *self.search_path)
        return next(filter(None, (self.find_in(folder, name) for folder in folders for name in names)), None)

    def find_in(self, folder: Path, name: str) -> Path | None:
        """Find a file by its name on an old system, which ignored letter case and wrote drives and backslashes."""
        if self._is_file(folder / name):
            return folder / name
        path = folder
        for part in Path(re.sub(r"^[A-Za-z]:[/\\]?", "", name).replace("\\", "/")).parts:
            if not self.exists(path / part):
                self.sought.add(path / part)
                if not (namesakes := [entry for entry in self._entries(path) if _folded(entry) == _folded(part)]):
                    return None
                part = part if part in namesakes else min(namesakes)
            path /= part
        return path if self._is_file(path) else None

    def _is_file(self, path: Path) -> bool:
        return os.path.isfile(path) or self.is_given(path)

    def _entries(self, folder: Path) -> list[str]:
        """List a folder as it would be if the texts were saved."""
        real = os.path.realpath(folder)
        given = [path.relative_to(real).parts[0] for path in self._texts if Path(real) in path.parents]
        try:
            return given + os.listdir(folder)
        except OSError:
            return given


def _folded(name: str) -> str:
    """Fold a file's name for comparing. macOS writes a letter and its accent as two characters."""
    return unicodedata.normalize("NFC", name).lower()


def decode(data: bytes, encoding: str | None = None) -> str:
    marked = next((name for mark, name in _BYTE_ORDER_MARKS if data.startswith(mark)), None)
    if not marked and _is_eight_bit(encoding):
        data = media.without_page_header(data)
    encoding = marked or encoding or _unmarked_encoding(data)
    if encoding == "utf-8":
        data = media.plain_bytes(data)
    elif not marked and _is_eight_bit(encoding):
        data = media.unpacked(data)
    try:
        text = data.decode(encoding, "surrogateescape")
    except UnicodeError:
        text = _without_tail(data, encoding)
    # CP/M and DOS end a text with ^Z and leave stale bytes after it; tapes pad with NUL.
    text = text.partition(_END_OF_TEXT)[0].replace("\0", "")
    start = text[:1024]
    if len(_CONTROL_CHARACTER.findall(start)) > 2 + len(start) // 20:
        raise UnreadableSource("it is a binary file, not Pascal text")
    try:
        return media.without_numbers(re.sub("\r+\n|\r", "\n", text) if "\r" in text else text)
    except media.PartlyNumbered as gap:
        raise UnreadableSource(f"its lines start with an editor's line numbers, but line {gap} has none") from None


def _is_eight_bit(encoding: str | None) -> bool:
    """Whether an encoding, if one is named, has ASCII's letters and control characters."""
    return encoding is None or b"\x10a\r".decode(encoding, "replace") == "\x10a\r"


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
    """Tell UTF-16 from UTF-8. Pascal is mostly ASCII, so most characters have a zero byte, on the same side."""
    start = data[:1024].rstrip(b"\0")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 8 + 8 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return "utf-8"


def encode(text: str) -> bytes:
    """The bytes that a piece of source text stands for."""
    return text.encode("utf-8", "surrogateescape")


def as_saved(text: str) -> bytes:
    """The bytes of a file that is read as this text, whatever encoding is named."""
    try:
        return codecs.BOM_UTF8 + encode(text.removeprefix("\ufeff"))
    except UnicodeEncodeError:  # half of a surrogate pair, as an editor may hold for a moment
        return codecs.BOM_UTF8 + text.removeprefix("\ufeff").encode("utf-8", "replace")
