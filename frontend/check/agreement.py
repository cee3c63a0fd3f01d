"""Whether the modules of a program agree on the types of the names that one defines and others use.

Files that are compiled apart share no types. So each name is reduced to a digest of its type's shape, which an object
can keep, and the digests are compared.
"""

import zlib
from collections.abc import Iterator
from typing import NamedTuple

from pasc.frontend import errors
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Routines
from pasc.frontend.errors import Message
from pasc.frontend.semantics.identity import shape
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Linkage, Routine, Variable
from pasc.frontend.tree.types import Type

SHAPE_VERSION = 1  # objects keep their digests under this number, so a change to any digest needs a new one


class SharedName(NamedTuple):
    """A name that a module defines for others, or takes from another."""

    symbol: str
    is_definition: bool
    digest: str
    var_parameters: int  # a bit for each
    name: str
    type: str  # as a message shows it


class Declared(NamedTuple):
    shared: SharedName
    place: Token | str  # in a source, or the name of an object
    dialect: str  # only digests of one dialect can be compared


def shared_names(module: typed.Module, dialect: Dialect) -> list[Declared]:
    found: list[tuple[Variable | Routine, str, str]] = []  # each with its symbol and the form of its type
    if dialect.has(Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL):
        found += [(each, each.link_name, _passing(each)) for each in module.routines if each.link_name]
        found += [(each, each.symbol, _passing(each)) for each in module.externals]
    elif "public" in dialect.reserved_words:
        named: list[Variable | Routine] = [*module.variables, *module.routines, *module.externals]
        found += [(each, each.symbol, shape(each.type)) for each in named if each.symbol.isupper()]
    return [Declared(_shared(each, symbol, form), each.at, dialect.name) for each, symbol, form in found]


def _shared(named: Variable | Routine, symbol: str, form: str) -> SharedName:
    is_definition, digest = named.linkage is not Linkage.IMPORTED, f"{zlib.crc32(form.encode()):08x}"
    parameters = named.type.parameters if isinstance(named, Routine) else []
    var_parameters = sum(each.is_var << position for position, each in enumerate(parameters))
    return SharedName(symbol, is_definition, digest, var_parameters, named.name, str(named.type))


def _passing(routine: Routine) -> str:
    """The way in which each of a routine's values is passed."""

    def form(type_: Type | None) -> str:
        return f"{type(type_).__name__} {type_.size}" if type_ else ""

    parameters = "; ".join(("var " if each.is_var else "") + form(each.type) for each in routine.type.parameters)
    return f"({parameters}): {form(routine.type.result)}"


def _uses(names: list[Declared]) -> Iterator[tuple[Declared, Declared]]:
    """Each use of a name that is defined, with its definition; the first, if there are several."""
    definitions = {each.shared.symbol: each for each in reversed(names) if each.shared.is_definition}
    for use in names:
        definition = definitions.get(use.shared.symbol)
        if definition and not use.shared.is_definition and use.dialect == definition.dialect:
            yield use, definition


def disagreements(names: list[Declared], dialect: Dialect) -> Iterator[tuple[Token | str, Message]]:
    """The place and the error for each use of a name that does not match its definition."""
    for use, definition in _uses(names):
        if use.shared.digest != definition.shared.digest:
            yield use.place, _message(use, definition, dialect)


def doubts(names: list[Declared]) -> Iterator[tuple[Token | str, Message]]:
    """The place and the warning for each heading that passes by value a structure that its routine takes as var."""
    for use, (defined, _, _) in _uses(names):
        if defined.var_parameters & ~use.shared.var_parameters:
            yield use.place, errors.VAR_ONLY_IN_DEFINITION(name=use.shared.name, here=_here(use), defined=defined.type)


def _here(use: Declared) -> str:
    return f"in '{use.place}'" if isinstance(use.place, str) else "here"


def _message(use: Declared, definition: Declared, dialect: Dialect) -> Message:
    name, type_, defined, there = use.shared.name, use.shared.type, definition.shared.type, definition.place
    if isinstance(use.place, str) or isinstance(there, str):
        return errors.UNLIKE_IN_OBJECT(
            name=name,
            type=type_,
            here=_here(use),
            there=f"in '{there}'" if isinstance(there, str) else f"on line {there.line} of '{there.source.name}'",
            defined=defined,
        )
    if dialect.has(Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL):
        return errors.UNLIKE_BODY(name=name, line=there.line, file=there.source.name)
    return errors.UNLIKE_PUBLIC(name=name, type=type_, public=defined, line=there.line, file=there.source.name)
