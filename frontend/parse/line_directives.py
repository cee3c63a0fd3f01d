"""Lines that start with '$', by which TYM-Pascal includes files and compiles text under conditions."""

import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.records import record
from pasc.frontend.source import Source, SourceReader
from pasc.frontend.tokens import Token

# Its vendor's programs choose by machine, and the VAX is the one with our word and byte.
_USUAL_MACHINE, _OTHER_MACHINES = "vax", {"p10", "m68"}

_CONDITIONS: dict[str, Callable[[list[bool]], bool]] = {
    "if": all,
    "ifall": all,
    "ifany": any,
    "ifnot": lambda states: not all(states),
    "ifnone": lambda states: not any(states),
}
_FOR_THE_LISTING = ("page", "title", "header", "length", "width", "source", "nosource", "autosource")
_DIRECTIVES = (
    *("if", "ifany", "ifnot", "ifnone", "endif", "enable", "disable", "include", "system", "options"),
    *_FOR_THE_LISTING,
)
_ONLY_IN_FULL = ("ifall", "list", "nolist")  # the vendor's guide lacks them, so they make no short name ambiguous

_SWITCH = r"\w[\w$]*"
_SWITCHES = re.compile(rf"[ \t]*(?:[:=][ \t]*)?(?:\([^)\n]*\)|{_SWITCH}(?:[ \t]*,[ \t]*{_SWITCH})*)?[ \t]*")
_SWITCHING_OPTION = re.compile(rf"\b(ena|dis)[a-z]*({_SWITCHES.pattern})", re.IGNORECASE)
_DIRECTIVE = re.compile(r"(?<![^\n\f])\$([A-Za-z]+)")
_COMMENT = re.compile(r"\(\*.*?\*\)")


@record
class Outcome:
    position: int  # where scanning goes on
    include: str = ""
    options: str = ""


class LineDirectives:
    """The directives of one compilation, and the switches that they have enabled."""

    def __init__(self, given: Iterable[str], diagnostics: Diagnostics) -> None:
        self.diagnostics = diagnostics
        self.enabled = {name.lower() for name in given}
        if not self.enabled & _OTHER_MACHINES:
            self.enabled.add(_USUAL_MACHINE)

    def obey(self, at: Token) -> Outcome:
        """Carry out the directive that starts with this token, and say what is left for the lexer to do."""
        text, start = at.source.text, at.start + len(at.text)
        end = _line_end(text, start)
        word, rest = self._full_name(at), _COMMENT.sub(" ", text[start:end])
        if word in _CONDITIONS:
            names, after = _switches(text, start, end)
            if _CONDITIONS[word]([name in self.enabled for name in names]):
                inner = _DIRECTIVE.match(text[after:end])
                return self.obey(replace(at, start=after, text=inner[0])) if inner else Outcome(after)
            return Outcome(end if after < end else self._skip_block(at, end))
        if word in ("include", "system"):
            return Outcome(end, include=_file_name(rest))
        if word == "options":
            for verb, listed in _SWITCHING_OPTION.findall(rest):
                self._set(listed, is_on=verb.lower() == "ena")
            return Outcome(end, options=rest)
        if word in ("enable", "disable"):
            self._set(rest, is_on=word == "enable")
        return Outcome(end)

    @staticmethod
    def find(name: str, reader: SourceReader, beside: Source) -> Path | None:
        """Find the file that $INCLUDE or $SYSTEM names.

        The original system kept six letters of a name and three of its extension, so that is tried last.
        """
        folder, slash, last = name.rpartition("/")
        stem, dot, extension = last.partition(".")
        for each in dict.fromkeys((name, f"{folder}{slash}{stem[:6]}{dot}{extension[:3]}")):
            for names in [[each.removesuffix(".")]] if dot else [[f"{each}.inc"], [each, f"{each}.pas"]]:
                if path := reader.find(names, beside):
                    return path
        return None

    def _full_name(self, at: Token) -> str:
        """The name of a directive, or nothing after an error."""
        meanings = _meanings(at.text[1:])
        if len(meanings) == 1:
            return meanings[0]
        if meanings:
            choices = " or ".join(f"${each}" for each in meanings)
            self.diagnostics.syntax_error(at, errors.AMBIGUOUS_LINE_DIRECTIVE(name=at.text, choices=choices))
        else:
            self.diagnostics.syntax_error(at, errors.UNKNOWN_LINE_DIRECTIVE(name=at.text))
        return ""

    def _set(self, listed: str, is_on: bool) -> None:
        names = set(_switches(listed, 0, len(listed))[0])
        self.enabled = self.enabled | names if is_on else self.enabled - names

    def _skip_block(self, at: Token, position: int) -> int:
        """The position after the $endif of a false condition that stands alone on its line."""
        text, depth = at.source.text, 1
        for directive in _DIRECTIVE.finditer(text, position):
            meanings, end = _meanings(directive[1]), _line_end(text, directive.end())
            if meanings == ["endif"]:
                depth -= 1
            elif len(meanings) == 1 and meanings[0] in _CONDITIONS and _switches(text, directive.end(), end)[1] == end:
                depth += 1
            if depth == 0:
                return end
        self.diagnostics.syntax_error(at, errors.UNCLOSED_CONDITION(name=at.text))
        return len(text)


def _meanings(written: str) -> list[str]:
    """The directives that a name, which may be cut short, could stand for."""
    word = written.lower()
    if word in _DIRECTIVES or word in _ONLY_IN_FULL:
        return [word]
    return [each for each in _DIRECTIVES if each.startswith(word)]


def _switches(text: str, start: int, end: int) -> tuple[list[str], int]:
    """The switches that are named at a position, and the position after them."""
    listed = _SWITCHES.match(text, start, end)
    assert listed is not None
    return re.findall(_SWITCH, listed[0].lower()), listed.end()


def _line_end(text: str, position: int) -> int:
    end = text.find("\n", position)
    return len(text) if end < 0 else end


def _file_name(written: str) -> str:
    """The name of a file to include, without the user, device or directory that the original system wrote around it."""
    words = re.sub(r"\([^)]*\)|\[[^\]]*\]|^\s*\w*[:=]", " ", written).split()
    return words[0].rstrip(";") if words else "?"
