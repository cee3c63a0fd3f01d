"""Finds the comment that belongs to a declaration: the one above it, or else the one after it on its line.

{ What the basket holds }       this, for both count and weight
count, weight: integer;
price: real;  { in pence }      this, for price and not for what follows
"""

import re
import textwrap
from collections.abc import Iterable

from pasc.frontend.parse.vocabulary import TYPES
from pasc.frontend.pipeline import Translation
from pasc.frontend.source import encode
from pasc.frontend.tokens import Token

_COMMENT = re.compile(r"\{.*?\}|\(\*.*?\*\)", re.DOTALL)
_ROUTINES = (TYPES["procedure"], TYPES["function"])
_SECTIONS = (TYPES["const"], TYPES["type"], TYPES["var"])
_WITHIN_ANOTHER = tuple(TYPES[each] for each in ("(", ":", "=", ";"))  # a name after one does not start its line's item


class Comments:
    def __init__(self, translations: Iterable[Translation]) -> None:
        self._tokens = [token for each in translations for token in each.tokens if token.text]
        self._indexes = {token: index for index, token in enumerate(self._tokens)}

    def of(self, name: Token) -> str:
        """The words of the comment for the name in a declaration, if it has one."""
        if (index := self._indexes.get(name)) is None:
            return ""
        first = index
        while self._share_a_line(first - 1, index):
            first -= 1
            if self._tokens[first].type in _WITHIN_ANOTHER:
                return ""
        is_routine = any(token.type in _ROUTINES for token in self._tokens[first:index])
        comments = self._above(first, blank_lines=1 if is_routine else 0) or self._after(index)
        if not comments and self._tokens[first - 1].type in _SECTIONS:
            comments = self._above(first - 1, blank_lines=0)
        return "\n".join(filter(None, map(_words, comments)))

    def _share_a_line(self, one: int, other: int) -> bool:
        if not (0 <= one < len(self._tokens)):
            return False
        first, second = self._tokens[one], self._tokens[other]
        return first.source is second.source and first.line == second.line

    def _above(self, index: int, blank_lines: int) -> list[str]:
        """The run of comments before a token, of which each starts its line."""
        token = self._tokens[index]
        earlier = (self._tokens[at] for at in range(index - 1, -1, -1))
        previous = next((each for each in earlier if each.source is token.source), None)
        start = previous.start + len(previous.text) if previous else 0
        text, end = token.source.text, token.start
        found: list[str] = []
        for comment in reversed(list(_COMMENT.finditer(text, start, end))):
            starts_line = not text[text.rfind("\n", 0, comment.start()) + 1 : comment.start()].strip()
            if text.count("\n", comment.end(), end) > 1 + blank_lines or not starts_line:
                break
            found.insert(0, comment[0])
            end, blank_lines = comment.start(), 0
        return found

    def _after(self, index: int) -> list[str]:
        while self._share_a_line(index + 1, index):
            index += 1
        last = self._tokens[index]
        rest = last.source.text[last.start + len(last.text) : last.start + 1000].lstrip(" \t")
        return [comment[0]] if (comment := _COMMENT.match(rest)) else []


def _words(comment: str) -> str:
    """A comment without its brackets, its frame of stars or dashes, and its indentation. A directive has no words."""
    inside = comment[1:-1] if comment.startswith("{") else comment[2:-2]
    if inside.startswith("$"):
        return ""
    try:
        inside = encode(inside).decode()
    except UnicodeError:
        inside = encode(inside).decode("latin-1")
    first, *rest = (re.sub(r"^\s*\*+|\*+\s*$|^[\s=*-]+$", "", line).rstrip() for line in inside.split("\n"))
    return f"{first.strip()}\n{textwrap.dedent(chr(10).join(rest))}".strip()
