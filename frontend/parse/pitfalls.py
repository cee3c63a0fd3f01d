"""Warnings for text that is valid Pascal, but seldom what was meant. They go by layout, which only the tokens have.

    if n > 0 then;          the `if` is over               while more do
      writeln(n)                                             read(c);
                                                             write(c)        not in the loop, though it looks so

Each keeps quiet for the idiom that looks like it, such as `while not keypressed do;` or `if ioresult <> 0 then;`.
"""

import re
from dataclasses import replace
from itertools import pairwise, takewhile

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.parse.vocabulary import END_OF_FILE, IDENTIFIER
from pasc.frontend.tokens import Token

_OPENERS = {"then": ("if",), "else": ("else",), "do": ("while", "for", "with")}
_CLOSERS = ("end", "until", "else", "otherwise", ";")
_STRUCTURED = frozenset(("begin", "if", "case", "while", "repeat", "for", "with", "loop", "end", "else", "until"))
_LONGEST_HEADING = 200  # tokens
_PATH = r"(?<![A-Za-z0-9])[A-Za-z]:\\[A-Za-z*]|\\[A-Za-z][\w-]*\.[A-Za-z]{1,3}'$"


def check_statements(tokens: list[Token], dialect: Dialect, diagnostics: Diagnostics) -> None:
    checks = _Statements(tokens, dialect, diagnostics)
    for position in [position for position, token in enumerate(tokens) if token.value in _OPENERS]:
        following = tokens[position + 1].value
        if following == ";":
            checks.empty_body(position)
        elif following not in _STRUCTURED:
            checks.lone_body(position)


def check_comment(opener: Token, inner: re.Match[str], end: int, diagnostics: Diagnostics) -> None:
    """Warn of an opener inside a comment whose text runs up to `end`, unless it is an ornament or a switch."""
    text, start = opener.source.text, opener.start + len(opener.text)
    is_quoted = text[inner.start() - 1] in "'\""
    swallowed, at = text[start : inner.start()], replace(opener, text=inner[0], start=inner.start())
    is_border = at.column == opener.column and ";" not in swallowed  # some start each line of a comment so
    if _has_words(swallowed) and _has_words(text[inner.end() : end]) and not (is_quoted or is_border):
        diagnostics.warning(at, errors.COMMENT_IN_COMMENT(opener=inner[0], line=opener.line))


def check_escapes(literal: Token, diagnostics: Diagnostics) -> None:
    """Warn of a string whose escapes seem to be the backslashes of a DOS path."""
    if re.search(_PATH, literal.text.replace("\\\\", "/")):
        diagnostics.warning(literal, errors.PATH_WITH_ESCAPES())


def _has_words(text: str) -> bool:
    return any(character.isalnum() for character in text)


def _before(token: Token) -> str:
    """What stands to the left of a token on its line, with tabs as blanks."""
    return token.source.line_text(token.line)[: token.column - 1].expandtabs()


def _starts_line(token: Token) -> bool:
    return not _before(token).strip()


class _Statements:
    def __init__(self, tokens: list[Token], dialect: Dialect, diagnostics: Diagnostics) -> None:
        self._tokens = tokens
        self._dialect = dialect
        self._diagnostics = diagnostics

    def empty_body(self, position: int) -> None:
        """Look at a `then`, `else` or `do` that has only a ';' after it."""
        word, semicolon = self._tokens[position : position + 2]
        heading = self._heading(position)
        is_explained = word.source.text[word.start + len(word.text) : semicolon.start].strip()  # by a comment
        if is_explained or not heading:
            return
        if word.value == "do":
            if self._looks_like_body(heading, position + 2):
                self._diagnostics.warning(semicolon, errors.EMPTY_LOOP(word=heading[0].value))
        elif self._looks_like_body(heading, position + 2) or not (word.value == "else" or self._calls(heading)):
            self._diagnostics.warning(semicolon, errors.EMPTY_BRANCH(word=word.value))

    def lone_body(self, position: int) -> None:
        """Look at one that has a simple statement after it, on its own line, for a second that is lined up with it."""
        tokens, body = self._tokens, self._tokens[position + 1]
        if "\n" not in body.source.text[tokens[position].start : body.start]:
            return
        end = self._statement_end(position + 1)
        if tokens[end].value != ";" or not self._is_statement(second := tokens[end + 1], body):
            return
        if second.column != body.column or not (_starts_line(body) and _starts_line(second)):
            return
        heading = self._heading(position)
        if heading and _starts_line(heading[0]) and len(_before(heading[0])) < len(_before(second)):
            message = errors.MISLEADING_INDENTATION(word=heading[0].value, line=heading[0].line)
            self._diagnostics.warning(second, message)

    def _heading(self, position: int) -> list[Token]:
        """The tokens from the word that opens a statement up to its `then` or `do`."""
        openers = _OPENERS[self._tokens[position].value]
        for start in range(position, max(position - _LONGEST_HEADING, 0), -1):
            if self._tokens[start].value in openers:
                return self._tokens[start : position + 1]
        return []

    def _statement_end(self, position: int) -> int:
        tokens = self._tokens
        while not (tokens[position].value == ";" or tokens[position].value in _STRUCTURED):
            if tokens[position].type == END_OF_FILE:
                break
            position += 1
        return position

    def _is_statement(self, token: Token, neighbour: Token) -> bool:
        return token.source is neighbour.source and token.type != END_OF_FILE and token.value not in _CLOSERS

    def _looks_like_body(self, heading: list[Token], position: int) -> bool:
        opener, first = heading[0], self._tokens[position]
        if not self._is_statement(first, opener):
            return False
        if first.value == "begin" or (first.line > heading[-1].line and len(_before(first)) > len(_before(opener))):
            return True
        rest = self._tokens[position : position + _LONGEST_HEADING]
        same_line = takewhile(lambda token: token.line == heading[-1].line, rest)
        return opener.value == "for" and any(token.value == heading[1].value for token in same_line)

    def _calls(self, heading: list[Token]) -> bool:
        """Whether a condition names a function, which may be called only for what it does."""
        names = {token.value for token in heading if token.type == IDENTIFIER}
        declared = (name.value for word, name in pairwise(self._tokens) if word.value == "function")
        return not (names.isdisjoint(self._dialect.routines) and names.isdisjoint(declared))
