"""TYM-Pascal's options, such as `nocheck (values, pointers)`. Those that mean nothing today change nothing."""

import re

from pasc.frontend.dialects.model import Dialect
from pasc.frontend.tokens import Switch

_OPTION = r"(no)?(\w+)\s*(?:\(([^)]*)\))?"


def apply_options(written: str, dialect: Dialect, switches: frozenset[Switch]) -> frozenset[Switch]:
    """The switches that are on after a list of options. Any word may be cut short, down to two letters."""
    for negated, word, details in re.findall(_OPTION, written.lower()):
        for spelled in [[word, detail] for detail in re.findall(r"\w+", details)] or [[word]]:
            for name, affected in dialect.toggles.items():
                if _abbreviates(spelled, name.split()):
                    switches = switches - affected if negated else switches | affected
    return switches


def without_starred(written: str) -> str:
    """A list of options, less those that a star keeps from inner blocks."""
    return re.sub(rf"\*\s*{_OPTION}", "", written)


def _abbreviates(short: list[str], full: list[str]) -> bool:
    return len(short) == len(full) and all(len(a) > 1 and b.startswith(a) for a, b in zip(short, full, strict=True))
