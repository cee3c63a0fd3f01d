"""Errors and warnings: collecting them, and their printed form."""

from collections.abc import Collection, Iterable
from typing import Literal

from pasc.frontend.errors import Message
from pasc.frontend.records import record
from pasc.frontend.source import Source
from pasc.frontend.tokens import Token

ERROR_LIMIT = 25
WARNING_LIMIT = 25
_QUOTED_WIDTH = 160
_COLOURS = {"error": "\x1b[1;31m", "warning": "\x1b[1;35m"}


@record(frozen=True)
class Diagnostic:
    severity: Literal["error", "warning"]
    at: Token
    message: str
    number: int | None = None  # from Appendix A of the SVS manual
    is_advice: bool = False  # about what is only untidy
    name: str = ""  # of a warning

    def render(self, colour: bool = False) -> str:
        at = self.at
        tint, bold, plain = (_COLOURS[self.severity], "\x1b[1m", "\x1b[0m") if colour else ("", "", "")
        number = f" [{self.number or self.name}]" if self.number or self.name else ""
        place = f"{printable(at.source.name)}:{at.line}:{at.column}"
        heading = f"{bold}{place}:{plain} {tint}{self.severity}:{plain} {printable(self.message)}{number}"

        text = at.source.line_text(at.line)
        left = max(0, at.column - 1 - _QUOTED_WIDTH // 2) if len(text) > _QUOTED_WIDTH else 0
        quoted = printable(text[left : left + _QUOTED_WIDTH])
        indent = len(quoted[: at.column - 1 - left].expandtabs())
        quoted = quoted.expandtabs()
        underline = "^" + "~" * (min(len(at.text), len(quoted) - indent) - 1)
        margin = f"{at.line:5}"
        return f"{heading}\n{margin} | {quoted}\n{' ' * len(margin)} | {' ' * indent}{tint}{underline}{plain}"


class TooManyErrors(Exception):
    pass


class Diagnostics:
    def __init__(self, muted: Collection[str] = ()) -> None:
        """`muted` names the warnings that are not wanted."""
        self._muted = muted
        self.errors: list[Diagnostic] = []
        self.warnings: list[Diagnostic] = []
        self._doubtful_lines: set[tuple[Source, int]] = set()

    def error(self, at: Token, message: Message) -> None:
        # A unit's interface is checked twice, for its users and with its implementation.
        is_new = not any(each.at is at and each.message == message.text for each in self.errors)
        if is_new and (at.source, at.line) not in self._doubtful_lines:
            self.errors.append(Diagnostic("error", at, message.text, message.number))
            if len(self.errors) >= ERROR_LIMIT:
                raise TooManyErrors

    def syntax_error(self, at: Token, message: Message) -> None:
        """Report an error after which its line is guesswork, so that nothing more is said about it."""
        self.error(at, message)
        self._doubtful_lines.add((at.source, at.line))

    def warning(self, at: Token, message: Message, is_advice: bool = False) -> None:
        assert message.warning, "a warning needs a name"
        if message.warning in self._muted:
            return
        if sum(each.is_advice == is_advice for each in self.warnings) < WARNING_LIMIT:
            self.warnings.append(Diagnostic("warning", at, message.text, None, is_advice, message.warning))

    def report(self) -> list[Diagnostic]:
        """What to show, by file and position. Warnings wait until the errors are mended."""
        found = self.errors or self.warnings
        files = list(dict.fromkeys(each.at.source.name for each in found))
        return sorted(found, key=lambda each: (files.index(each.at.source.name), each.at.start))


def printable(text: str) -> str:
    """Source text made safe for a terminal, one character for one."""
    return "".join(c if c.isprintable() or c == "\t" else " " if c.isspace() else "?" for c in text)


def shortened(text: str) -> str:
    return text if len(text) <= 40 else text[:37] + "..."


def closest(name: str, candidates: Iterable[str]) -> str | None:
    """The candidate that `name` most plausibly misspells."""
    from difflib import get_close_matches  # a correct program need not load it

    name = name.lower()[:64]
    spellings = {each.lower(): each for each in candidates if abs(len(each) - len(name)) <= 3}
    swapped = (name[:i] + name[i + 1] + name[i] + name[i + 2 :] for i in range(len(name) - 1))
    matches = [each for each in swapped if each in spellings] or get_close_matches(name, spellings, n=1, cutoff=0.7)
    return spellings[matches[0]] if matches else None


def suggestion(name: str, candidates: Iterable[str]) -> str:
    match = closest(name, candidates)
    return f"; did you mean '{match}'?" if match else ""


def counted(count: int, noun: str) -> str:
    return f"{count or 'no'} {noun}{'' if count == 1 else 's'}"
