"""Places in a text as the protocol counts them: lines from 0, and columns in UTF-16 units from 0.

In `s := '🙂'; n`, the `n` has the offset 10 and the column 11.
"""

import os
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from lsprotocol.types import Position, Range

from pasc.frontend.source import Source
from pasc.frontend.tokens import Token

_LAST_SINGLE_UNIT = "\uffff"


class Span(NamedTuple):
    """A piece of one line of a file, which is known by its real path."""

    path: str
    line: int
    start: int
    end: int

    @property
    def range(self) -> Range:
        return Range(Position(self.line, self.start), Position(self.line, self.end))


@cache
def path_of(source: Source) -> str:
    return os.path.realpath(source.name)


def width(text: str) -> int:
    return len(text) if text.isascii() else len(text) + sum(each > _LAST_SINGLE_UNIT for each in text)


def span_of(token: Token) -> Span:
    """Where a token is, or its first line if it has several."""
    source, offset = token.source, token.start
    before = offset - source.column_at(offset) + 1
    start = offset - before if source.text.isascii() else width(source.text[before:offset])
    return Span(path_of(source), source.line_at(offset) - 1, start, start + width(token.text.partition("\n")[0]))


def offset_in_line(line: str, column: int) -> int:
    """The offset of a column. One past the end of the line stands for its end."""
    if line.isascii():
        return min(column, len(line))
    return sum(end <= column for end in accumulate(map(width, line)))


def offset_at(text: str, position: Position) -> int:
    """The offset of a position in a text whose lines end in line feeds. One past the last line stands for the end."""
    lines = text.split("\n", position.line + 1)
    if position.line >= len(lines):
        return len(text)
    start = sum(map(len, lines[: position.line])) + position.line
    return start + offset_in_line(lines[position.line], position.character)
