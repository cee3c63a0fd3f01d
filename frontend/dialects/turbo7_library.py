"""The names of Turbo Pascal 7's standard units, each with its entry in `pasc.frontend.standard`."""

from pasc.frontend.dialects.model import StandardUnit
from pasc.frontend.dialects.turbo import TURBO

LIBRARIES: tuple[str, ...] = ()  # beyond version 3's

# The unit System.
ROUTINES = {**TURBO.routines, "trunc": "trunc", "round": "round"}
VARIABLES = dict(TURBO.variables)

UNITS: dict[str, StandardUnit] = {}
