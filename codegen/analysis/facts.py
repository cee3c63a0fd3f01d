"""Runs the analyses on modules that are compiled together."""

from collections.abc import Container, Sequence
from dataclasses import dataclass

from pasc.codegen.analysis.bounds import Bounds
from pasc.codegen.analysis.devices import Devices
from pasc.codegen.analysis.references import References
from pasc.codegen.analysis.sharing import Sharing
from pasc.codegen.analysis.survey import Survey
from pasc.codegen.targets import Target
from pasc.frontend.tree import typed


@dataclass(frozen=True)
class Facts:
    """What is known of one module."""

    module: typed.Module
    survey: Survey
    references: References
    bounds: Bounds
    devices: Devices
    sharing: Sharing


def analyse(modules: Sequence[typed.Module], target: Target, seen_outside: Container[str] | None) -> list[Facts]:
    """The facts of each module.

    `seen_outside` has the symbols that other code may use; None means all that are exported.
    """
    surveys = [Survey(module) for module in modules]
    devices = Devices(surveys, target.model.is_bare, seen_outside)
    sharing = Sharing(surveys, target.model.is_bare, seen_outside)
    found = []
    for survey in surveys:
        references = References(survey)
        found.append(Facts(survey.module, survey, references, Bounds(survey, references), devices, sharing))
    return found
