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
    name: str
    type: str  # as a message shows it


class Declared(NamedTuple):
    shared: SharedName
    place: Token | str  # in a source, or the name of an object


def shared_names(module: typed.Module, dialect: Dialect) -> list[Declared]:
    named: list[Variable | Routine] = [*module.routines, *module.externals]
    if dialect.has(Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL):
        bodies = [_declared(each, each.link_name, _passing(each)) for each in module.routines if each.link_name]
        return bodies + [_declared(each, each.symbol, _passing(each)) for each in module.externals]
    if "public" not in dialect.reserved_words:
        return []
    named += module.variables
    return [_declared(each, each.symbol, shape(each.type)) for each in named if each.symbol.isupper()]


def _declared(named: Variable | Routine, symbol: str, form: str) -> Declared:
    is_definition, digest = named.linkage is not Linkage.IMPORTED, f"{zlib.crc32(form.encode()):08x}"
    return Declared(SharedName(symbol, is_definition, digest, named.name, str(named.type)), named.at)


def _passing(routine: Routine) -> str:
    """The way in which each of a routine's values is passed."""

    def form(type_: Type | None) -> str:
        return f"{type(type_).__name__} {type_.size}" if type_ else ""

    parameters = "; ".join(("var " if each.is_var else "") + form(each.type) for each in routine.type.parameters)
    return f"({parameters}): {form(routine.type.result)}"


def disagreements(names: list[Declared], dialect: Dialect) -> Iterator[tuple[Token | str, Message]]:
    """The place and the message for each use of a name that does not match its definition, the first of several."""
    definitions = {each.shared.symbol: each for each in reversed(names) if each.shared.is_definition}
    for use in names:
        definition = definitions.get(use.shared.symbol)
        if definition and not use.shared.is_definition and use.shared.digest != definition.shared.digest:
            yield use.place, _message(use, definition, dialect)


def _message(use: Declared, definition: Declared, dialect: Dialect) -> Message:
    name, type_, defined, there = use.shared.name, use.shared.type, definition.shared.type, definition.place
    if isinstance(use.place, str) or isinstance(there, str):
        return errors.UNLIKE_IN_OBJECT(
            name=name,
            type=type_,
            here=f"in '{use.place}'" if isinstance(use.place, str) else "here",
            there=f"in '{there}'" if isinstance(there, str) else f"on line {there.line} of '{there.source.name}'",
            defined=defined,
        )
    if dialect.has(Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL):
        return errors.UNLIKE_BODY(name=name, line=there.line, file=there.source.name)
    return errors.UNLIKE_PUBLIC(name=name, type=type_, public=defined, line=there.line, file=there.source.name)
