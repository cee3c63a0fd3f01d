"""The dialects, each a table of data."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from pasc.frontend.dialects.iso import ISO
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.motorola import MOTOROLA
from pasc.frontend.dialects.svs import SVS
from pasc.frontend.dialects.traits import Trait
from pasc.frontend.dialects.turbo import TURBO
from pasc.frontend.dialects.turbo7 import TURBO7
from pasc.frontend.dialects.tym import TYM
from pasc.frontend.tokens import Switch

DIALECTS = {dialect.name: dialect for dialect in (SVS, ISO, TURBO, TURBO7, MOTOROLA, TYM)}


@cache
def adjusted(dialect: Dialect, allow: tuple[str, ...], pedantic: bool, layout: str, overflow_checks: bool) -> Dialect:
    """A dialect as the options of these names change it. An extension wins over `pedantic`."""
    if pedantic and dialect.pedantry:
        dialect = dialect.changed(dialect.pedantry)
    for name in allow:
        dialect = dialect.changed(dialect.extensions[name])
    if layout == "original" and dialect.original_layout:
        dialect = dialect.changed(dialect.original_layout)
    if overflow_checks:
        overflow = {Switch.OVERFLOW}
        dialect = replace(dialect, switches=dialect.switches | overflow, checks=dialect.checks - overflow)
    return dialect


def allowed_by(dialect: Dialect, has_it: Callable[[Dialect], bool]) -> str:
    """The end of a message that names the extension that would give a dialect something, or nothing if none would."""
    names = (name for name, change in dialect.extensions.items() if has_it(dialect.changed(change)))
    name = None if has_it(dialect) else next(names, None)
    return f"; --allow {name} accepts it" if name else ""


def found_in(dialect: Dialect, has_it: Callable[[Dialect], bool]) -> str:
    """The end of a message that names the other dialects and the extension that have something, if any do."""
    names = [name for name, other in DIALECTS.items() if name != dialect.name and has_it(other)]
    others = f"; it belongs to --dialect {' or '.join(names)}" if names else ""
    return others + allowed_by(dialect, has_it)


def lacking(dialect: Dialect, feature: Trait) -> str:
    """The words of a message that says that a dialect lacks a form, and which others have it."""
    return f"{dialect.title} does not allow {feature.value}{found_in(dialect, lambda other: other.has(feature))}"
