"""Listings and error files, as the directives {$L} and {$E} or the command line ask for them."""

from collections import defaultdict
from dataclasses import dataclass, field

from pasc.frontend.diagnostics import Diagnostic
from pasc.frontend.parse.directives import Request
from pasc.frontend.pipeline import Translation
from pasc.frontend.source import Source


@dataclass
class Report:
    request: Request | None  # None for the one that the command line names
    lines: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(f"{line}\n" for line in self.lines)


class Reports:
    """Walks the source, with its includes in place, and deals the lines and messages out to the reports."""

    def __init__(self, translation: Translation) -> None:
        self.listing = self._listing = Report(None)
        self.errors = Report(None)
        self.requested: list[Report] = []
        self._error_file: Report | None = None
        self._is_listing = True
        self._requests: dict[tuple[Source, int], list[Request]] = defaultdict(list)
        self._messages: dict[tuple[Source, int], list[Diagnostic]] = defaultdict(list)
        for request in translation.requests:
            self._requests[request.at.source, request.at.line].append(request)
        for message in translation.diagnostics.report():
            self._messages[message.at.source, message.at.line].append(message)
        self._list(translation.source)

    def _list(self, source: Source) -> None:
        self._add(f"---- {source.name}")
        for number, text in enumerate(source.text.removesuffix("\n").split("\n"), 1):
            requests = self._requests.get((source, number), [])
            for request in requests:
                self._obey(request)
            self._add(f"{number:6}  {text}".rstrip())
            for message in self._messages.get((source, number), []):
                self._report(message)
            for included in (request.included for request in requests if request.included):
                self._list(included)
                self._add(f"---- {source.name}")

    def _obey(self, request: Request) -> None:
        if request.kind == "listing":
            self._listing, self._is_listing = Report(request), True
            self.requested.append(self._listing)
            self._add(f"---- {request.at.source.name}")
        elif request.kind == "error file":
            self._error_file = Report(request)
            self.requested.append(self._error_file)
        elif request.kind in ("listing on", "listing off"):
            self._is_listing = request.kind == "listing on"

    def _add(self, line: str) -> None:
        if self._is_listing:
            self._listing.lines.append(line)

    def _report(self, message: Diagnostic) -> None:
        text = message.render()
        self._listing.lines.append(f"****** {text.splitlines()[0]}")
        for report in (self.errors, self._error_file):
            if report:
                report.lines.append(text)
