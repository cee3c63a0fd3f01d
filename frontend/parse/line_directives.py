"""Lines that start with '$', by which TYM-Pascal includes files and compiles text under conditions."""

import re
from collections.abc import Callable
from dataclasses import field

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.records import record
from pasc.frontend.tokens import Token

# Its vendor's programs choose by machine, and the VAX is the one with our word and byte.
_ENABLED_AT_FIRST = {"vax"}

_CONDITIONS: dict[str, Callable[[list[bool]], bool]] = {
    "if": all,
    "ifall": all,
    "ifany": any,
    "ifnot": lambda states: not all(states),
    "ifnone": lambda states: not any(states),
}
_FOR_THE_LISTING = ("page", "title", "header", "length", "width", "source", "nosource", "list", "nolist")
_NAMES = re.compile(r"[ \t]*(?:\(([^)\n]*)\)|(\w+(?:[ \t]*,[ \t]*\w+)*))?[ \t]*")
_BLOCK_EDGE = re.compile(
    r"(?<![^\n\f])\$(?:(end(?:if)?)\b|if\w*[ \t]*(?:\([^)\n]*\)|\w+(?:[ \t]*,[ \t]*\w+)*)[ \t]*$)", re.I | re.M
)


@record
class Outcome:
    position: int  # where scanning goes on
    include: str = ""
    options: str = ""


@record
class LineDirectives:
    diagnostics: Diagnostics
    enabled: set[str] = field(default_factory=_ENABLED_AT_FIRST.copy)

    def obey(self, at: Token) -> Outcome:
        """Carry out the directive that starts with this token, and say what is left for the lexer to do."""
        text, word, start = at.source.text, at.text[1:].lower(), at.start + len(at.text)
        end = _line_end(text, start)
        listed = _NAMES.match(text, start, end)
        assert listed is not None
        names = re.findall(r"\w+", listed[0].lower())
        if word in _CONDITIONS:
            if _CONDITIONS[word]([name in self.enabled for name in names]):
                return Outcome(listed.end())
            return Outcome(end if listed.end() < end else self._skip_block(at, end))
        if word in ("include", "system"):
            return Outcome(end, include=_file_name(text[start:end]))
        if word == "options":
            return Outcome(end, options=text[start:end])
        if word == "enable":
            self.enabled.update(names)
        elif word == "disable":
            self.enabled.difference_update(names)
        elif word not in ("end", "endif", *_FOR_THE_LISTING):
            self.diagnostics.syntax_error(at, errors.UNKNOWN_LINE_DIRECTIVE(name=at.text))
        return Outcome(end)

    def _skip_block(self, at: Token, position: int) -> int:
        """The position after the $endif of a false condition that stands alone on its line."""
        text, depth = at.source.text, 1
        for edge in _BLOCK_EDGE.finditer(text, position):
            depth += -1 if edge[1] else 1
            if depth == 0:
                return _line_end(text, edge.end())
        self.diagnostics.syntax_error(at, errors.UNCLOSED_CONDITION(name=at.text))
        return len(text)


def _line_end(text: str, position: int) -> int:
    end = text.find("\n", position)
    return len(text) if end < 0 else end


def _file_name(written: str) -> str:
    """The name of a file to include, without the user, device or directory that the original system wrote around it."""
    words = re.sub(r"\([^)]*\)|\[[^\]]*\]|^\s*\w+:", " ", written).split()
    return words[0].rstrip(";") if words else "?"
