"""The errors and warnings of one compilation, which are those of `pasc check`."""

import os
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from lsprotocol import types

from pasc.driver.compiling.project import Project
from pasc.driver.editor.positions import Span, span_of
from pasc.driver.editor.snapshots import Footprint, Snapshot
from pasc.driver.library.settings import NAME, SettingsError
from pasc.frontend.diagnostics import Diagnostic, printable

_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}


@dataclass
class Report:
    by_file: dict[str, list[types.Diagnostic]]
    footprint: Footprint


def check(snapshot: Snapshot, root: str) -> Report:
    project = Project(snapshot.options(root), whole_program=False)
    by_file = defaultdict(list)
    for translation in project.failures or project.translations:
        for each in translation.diagnostics.report():
            span = span_of(each.at)
            by_file[span.path].append(_converted(each, span, project.options.werror))
    return Report(dict(by_file), snapshot.footprint(project.inputs))


def _converted(found: Diagnostic, span: Span, is_error: bool) -> types.Diagnostic:
    severity = _SEVERITIES["error" if is_error else found.severity]
    return types.Diagnostic(span.range, printable(found.message), severity, found.number, source="pasc")


def failed(snapshot: Snapshot, root: str, error: Exception) -> Report:
    """The report of a check that could not be made. A fault in a pasc.toml is shown there too."""
    places = [(root, 0, str(error))]
    if isinstance(error, SettingsError):
        places.append((os.path.realpath(error.path), max(error.line - 1, 0), error.cause))
    by_file = {
        path: [types.Diagnostic(Span(path, line, 0, 0).range, printable(message), _SEVERITIES["error"], source="pasc")]
        for path, line, message in places
    }
    return Report(by_file, snapshot.stamps([*snapshot.texts, *(each / NAME for each in Path(root).parents)]))
