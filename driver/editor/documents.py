"""The text of a document that is open in the editor.

pygls keeps documents too, but ends a line at a form feed, which old sources are full of and the protocol does not.
"""

import re
from dataclasses import dataclass

from lsprotocol.types import TextDocumentContentChangeEvent, TextDocumentContentChangePartial

from pasc.driver.editor.positions import offset_at

_LINE_END = re.compile("\r\n?")
_DROPPED_BY_COMPILER = re.compile("[\0\ufeff]")
_HALF_OF_A_PAIR = re.compile("[\ud800-\udfff]")


@dataclass
class Document:
    uri: str
    path: str  # the real one
    version: int
    text: str = ""

    def replace_all(self, text: str) -> None:
        self.text = _plain(text)

    def apply(self, change: TextDocumentContentChangeEvent) -> None:
        if isinstance(change, TextDocumentContentChangePartial):
            start, end = sorted(offset_at(self.text, each) for each in (change.range.start, change.range.end))
            self.text = self.text[:start] + _plain(change.text) + self.text[end:]
        else:
            self.replace_all(change.text)


def _plain(text: str) -> str:
    """A text in which the compiler will find each character at the line and the column that the editor has for it."""
    return _HALF_OF_A_PAIR.sub("\ufffd", _DROPPED_BY_COMPILER.sub(" ", _LINE_END.sub("\n", text)))
