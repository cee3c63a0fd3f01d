"""Errors and warnings as plain data, which holds on to nothing of the compilation that found them."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from pasc.frontend import diagnostics as frontend

Severity = Literal["error", "warning"]


@dataclass(frozen=True)
class Diagnostic:
    """An error or a warning. Lines and columns count characters from 1; they are 0 if it has no place in a source."""

    path: Path
    line: int
    column: int
    end_column: int  # just past the last character
    severity: Severity
    number: int | None  # from Appendix A of the SVS manual
    message: str
    text: str = field(repr=False, compare=False)  # all that the command line prints for it

    def __str__(self) -> str:
        return self.text


class CompileError(Exception):
    """The inputs were refused. `diagnostics` says why."""

    def __init__(self, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics)
        self.diagnostics = diagnostics

    def __str__(self) -> str:
        return "\n".join(map(str, self.diagnostics))


def placed(found: Iterable["frontend.Diagnostic"], colour: bool) -> list[Diagnostic]:
    """Turn the front end's diagnostics, which point at tokens, into plain ones."""
    return [
        Diagnostic(
            Path(each.at.source.name),
            each.at.line,
            each.at.column,
            each.at.column + max(1, len(each.at.text.partition("\n")[0])),
            each.severity,
            each.number,
            each.message,
            each.render(colour),
        )
        for each in found
    ]


def unplaced(path: Path, severity: Severity, message: str, number: int | None = None) -> Diagnostic:
    """Make a diagnostic that concerns no one line."""
    ending = f" [{number}]" if number else ""
    return Diagnostic(path, 0, 0, 0, severity, number, message, f"pasc: {severity}: {message}{ending}")


def from_tool(path: Path, output: str) -> Diagnostic:
    """Pass on what another tool warned of, in its own words."""
    text = output.removesuffix("\n")
    return Diagnostic(path, 0, 0, 0, "warning", None, text, text)
