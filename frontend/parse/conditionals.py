"""Conditional compilation by directives in comments.

    {$IFDEF DEBUG} writeln(n); {$ELSE} any text {$ENDIF}

The lexer scans only the chosen text. The rest need not be Pascal, so it is searched just for the directives that nest.
"""

import re
from collections.abc import Iterable

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.tokens import Token

_DIRECTIVE = re.compile(r"(define|undef|ifdef|ifndef|ifopt|else|endif)\b\s*(\w*)([+-]?)", re.IGNORECASE)
_TOGGLES = re.compile(r"(?:[A-Za-z][+-],?)*")
_SKIPPED = re.compile(r"\{([^}]*)\}|\(\*(.*?)\*\)|'[^'\n]*'|//[^\n]*", re.DOTALL)
_OPENERS = ("ifdef", "ifndef", "ifopt")
_ON_AT_THE_START = "adeilsvx"


class Conditionals:
    """The symbols and the open conditions of one compilation, with its includes."""

    def __init__(self, defined: Iterable[str], diagnostics: Diagnostics) -> None:
        self._diagnostics = diagnostics
        self._defined = {name.lower() for name in defined}
        self._letters = set(_ON_AT_THE_START)  # the switches that are on, even those that mean nothing here
        self._open: list[Token] = []

    def obey(self, at: Token, body: str, meaningful: dict[str, bool]) -> int | None:
        """Carry out a directive, and say where scanning goes on; or give None if it is not about conditions.

        `meaningful` has the state of the switches that the compiler itself keeps, by letter.
        """
        found, end = _DIRECTIVE.match(body), at.start + len(at.text)
        if found is None:
            self._note_toggles(body)
            return None
        word, name, sign = found[1].lower(), found[2].lower(), found[3]
        if word in ("else", "endif"):
            if not self._open:
                self._diagnostics.syntax_error(at, errors.STRAY_CONDITIONAL(word=found[1]))
            elif word == "else":
                return self._skip(at, end)
            del self._open[-1:]
        elif not name or (word == "ifopt" and not sign):
            wanted = "a switch, such as R+" if word == "ifopt" else "a name"
            self._diagnostics.syntax_error(at, errors.INCOMPLETE_CONDITIONAL(word=found[1], wanted=wanted))
            self._open += [at] if word in _OPENERS else []
        elif word == "define":
            self._defined.add(name)
        elif word == "undef":
            self._defined.discard(name)
        else:
            self._open.append(at)
            is_on = meaningful.get(name, name in self._letters) if word == "ifopt" else name in self._defined
            is_wanted_on = sign == "+" if word == "ifopt" else word == "ifdef"
            return end if is_on == is_wanted_on else self._skip(at, end)
        return end

    def _note_toggles(self, body: str) -> None:
        listed = _TOGGLES.match(body.lower())
        for letter, sign in re.findall(r"(\w)([+-])", listed[0] if listed else ""):
            self._letters = self._letters | {letter} if sign == "+" else self._letters - {letter}

    def _skip(self, at: Token, position: int) -> int:
        """The position after the next $ELSE or $ENDIF of the innermost condition."""
        depth = 0
        for piece in _SKIPPED.finditer(at.source.text, position):
            comment = piece[1] or piece[2] or ""
            found = _DIRECTIVE.match(comment, 1) if comment.startswith("$") else None
            word = found[1].lower() if found else ""
            if depth == 0 and word in ("else", "endif"):
                if word == "endif":
                    self._open.pop()
                return piece.end()
            depth += (word in _OPENERS) - (word == "endif")
        opener = self._open.pop()
        self._diagnostics.syntax_error(opener, errors.UNCLOSED_CONDITION(name=opener.text))
        return len(at.source.text)
