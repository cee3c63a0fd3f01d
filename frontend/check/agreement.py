"""Whether the modules of a program agree on the types of the names that one defines and others use."""

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostic
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Routines
from pasc.frontend.semantics.identity import shape
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Linkage, Routine, Variable
from pasc.frontend.tree.types import Type


def disagreements(modules: list[typed.Module], dialect: Dialect) -> list[Diagnostic]:
    """An error for each shared name whose use in one module does not match its definition in another."""
    return (
        _unlike_headings(modules)
        if dialect.has(Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL)
        else _unlike_publics(modules)
    )


def _unlike_publics(modules: list[typed.Module]) -> list[Diagnostic]:
    named: list[Variable | Routine] = []
    for module in modules:
        named += module.variables
        named += module.routines + module.externals
    public = {each.symbol: each for each in named if each.linkage is Linkage.EXPORTED and each.symbol.isupper()}
    found = []
    for external in named:
        defined = public.get(external.symbol)
        if external.linkage is Linkage.IMPORTED and defined and shape(defined.type) != shape(external.type):
            message = errors.UNLIKE_PUBLIC(
                name=external.name,
                type=external.type,
                public=defined.type,
                line=defined.at.line,
                file=defined.at.source.name,
            )
            found.append(Diagnostic("error", external.at, message.text))
    return found


def _unlike_headings(modules: list[typed.Module]) -> list[Diagnostic]:
    """An error for each forward heading that differs from its body in another file.

    Files that are compiled apart share no types, so only the way in which each value is passed can be compared.
    """

    def form(type_: Type | None) -> object:
        return type_ and (type(type_), type_.size)

    def heading(routine: Routine) -> object:
        return [(each.is_var, form(each.type)) for each in routine.type.parameters], form(routine.type.result)

    found = []
    bodies = {routine.link_name: routine for module in modules for routine in module.routines}
    for forward in (routine for module in modules for routine in module.externals):
        if (body := bodies.get(forward.symbol)) and heading(body) != heading(forward):
            message = errors.UNLIKE_BODY(name=forward.name, line=body.at.line, file=body.at.source.name)
            found.append(Diagnostic("error", forward.at, message.text))
    return found
