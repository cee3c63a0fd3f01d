"""The errors and warnings of one compilation, which are those of `pasc check`."""

from collections import defaultdict
from dataclasses import dataclass, field

from lsprotocol import types

from pasc.driver.compiling.project import Project
from pasc.driver.editor.positions import Span, span_of
from pasc.driver.editor.snapshots import Footprint, Snapshot
from pasc.frontend.diagnostics import Diagnostic, printable

_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


@dataclass
class Report:
    by_file: dict[str, list[types.Diagnostic]]
    footprint: Footprint = field(default_factory=dict)


def check(snapshot: Snapshot, root: str) -> Report:
    project = Project(snapshot.options(root), whole_program=False)
    by_file = defaultdict(list)
    for translation in project.failures or project.translations:
        for each in translation.diagnostics.report():
            span = span_of(each.at)
            by_file[span.path].append(_converted(each, span))
    return Report(dict(by_file), snapshot.footprint(project.inputs))


def _converted(found: Diagnostic, span: Span) -> types.Diagnostic:
    return types.Diagnostic(
        span.range, printable(found.message), _SEVERITIES[found.severity], found.number, source="pasc"
    )


def failure(path: str, line: int, message: str) -> types.Diagnostic:
    """An error that points at no token, and so at the start of a line."""
    return types.Diagnostic(Span(path, line, 0, 0).range, printable(message), _SEVERITIES["error"], source="pasc")
