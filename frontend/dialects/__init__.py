"""The dialects, each a table of data."""

from collections.abc import Callable

from pasc.frontend.dialects.iso import ISO
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.motorola import MOTOROLA
from pasc.frontend.dialects.svs import SVS
from pasc.frontend.dialects.traits import Trait
from pasc.frontend.dialects.turbo import TURBO
from pasc.frontend.dialects.tym import TYM

DIALECTS = {dialect.name: dialect for dialect in (SVS, ISO, TURBO, MOTOROLA, TYM)}


def found_in(has_it: Callable[[Dialect], bool]) -> str:
    """The end of a message that names the dialects that have something, or nothing if none has."""
    names = [name for name, dialect in DIALECTS.items() if has_it(dialect)]
    return f"; it belongs to --dialect {' or '.join(names)}" if names else ""


def lacking(dialect: Dialect, feature: Trait) -> str:
    """The words of a message that says that a dialect lacks a form, and which others have it."""
    return f"{dialect.title} does not allow {feature.value}{found_in(lambda other: other.has(feature))}"
