"""Whether the modules of a program agree on the types of the names that one makes public and others external."""

from collections.abc import Iterable

from pasc.frontend import typed
from pasc.frontend.check.identity import shape
from pasc.frontend.diagnostics import Diagnostic
from pasc.frontend.symbols import Linkage, Routine, Variable


def disagreements(modules: Iterable[typed.Module]) -> list[Diagnostic]:
    named: list[Variable | Routine] = []
    for module in modules:
        named += module.variables
        named += module.routines + module.externals
    public = {each.symbol: each for each in named if each.linkage is Linkage.EXPORTED and each.symbol.isupper()}
    found = []
    for external in named:
        defined = public.get(external.symbol)
        if external.linkage is Linkage.IMPORTED and defined and shape(defined.type) != shape(external.type):
            where = f"on line {defined.at.line} of {defined.at.source.name}"
            message = f"'{external.name}' is {external.type} here, but it is public as {defined.type} {where}"
            found.append(Diagnostic("error", external.at, message))
    return found
