"""The PDP-10's job data area, from 20B to 137B, where programs read such things as their own version number.

    version_pointer := ptr(137b);
    with version_pointer^ do ...

The host has no memory there. So once a compilation has converted such an octal number to a pointer, the pointers that
it follows go through the runtime, which leads those few to words of its own.
"""

import re

from pasc.frontend.semantics.context import Checker
from pasc.frontend.tree import syntax
from pasc.frontend.tree.typed import Expression

_ADDRESSES = range(0o20, 0o140)  # as in runtime/dialects/tym/job_data.c


def note_conversion(checker: Checker, node: syntax.Expression) -> None:
    """Note what a pointer is made from."""
    is_octal = isinstance(node, syntax.Integer) and re.fullmatch(r"#o\d+|\d+b", node.at.text.lower())
    if is_octal and node.at.value in _ADDRESSES and not checker.types.model.is_bare:
        checker.names_job_data = True


def reachable(checker: Checker, pointer: Expression) -> Expression:
    """A pointer that is about to be followed."""
    if not checker.names_job_data:
        return pointer
    return checker.service("tym_reach_job_data", pointer.at, pointer, result=pointer.type)
