"""Digests of types and symbols, which stay the same from one compilation to the next if lowering would see no change.

They take in every field but those that are listed here, so a new field can only make the cache more careful.
"""

import marshal
from dataclasses import fields
from enum import Enum
from hashlib import blake2b
from typing import Any

from pasc.codegen.analysis.facts import Facts
from pasc.codegen.lowering.frames import Frame
from pasc.codegen.targets import Target
from pasc.frontend.tokens import Token
from pasc.frontend.tree.objects import ObjectType
from pasc.frontend.tree.services import Service
from pasc.frontend.tree.symbols import Label, Routine, Variable
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import Field, PointerType, RecordType

_WITHOUT_REFERENCES = 2  # marshal's later formats depend on which objects are shared
_PLAIN = (int, str, bool, float, bytes, type(None))
_UNSEEN_BY_LOWERING: dict[type, tuple[str, ...]] = {
    PointerType: ("target",),  # each use of a target has its own type
    RecordType: ("layout", "fields"),  # and each use of a field
    ObjectType: ("layout", "fields", "parent", "members", "private", "link", "table", "virtuals"),
    Field: ("variants",),
    Variable: ("is_used", "is_assigned", "owner"),
    Label: ("is_used", "owner"),
}


def digest(*parts: Any) -> bytes:
    """Hash plain values, and lists and tuples of them."""
    return blake2b(marshal.dumps(parts, _WITHOUT_REFERENCES), digest_size=20).digest()


class Descriptions:
    """The digests of what one module's nodes refer to, each made once."""

    def __init__(self, facts: Facts, target: Target) -> None:
        self._facts = facts
        self._target = target
        self._externals = set(facts.module.externals)
        self._known: dict[object, str] = {}
        self._frames: dict[Routine, Frame] = {}

    def of(self, thing: object) -> str:
        if thing not in self._known:
            self._known[thing] = "itself"  # for a routine type that takes its own kind as a parameter
            self._known[thing] = digest(type(thing).__name__, self._contents(thing)).hex()
        return self._known[thing]

    def frame(self, routine: Routine) -> Frame:
        if routine not in self._frames:
            self._frames[routine] = Frame(routine, self._target)
        return self._frames[routine]

    def _contents(self, thing: object) -> list[object]:
        match thing:
            case Routine():
                return self._heading(thing)
            case Service():
                return [thing.symbol]
            case Variable():
                return self._fields(thing) + self._facts_of(thing)
            case Label(owner=owner):
                entry = owner.entries.index(thing) if thing in owner.entries else None
                return [*self._fields(thing), self.of(owner), entry]
        return self._fields(thing)

    def _heading(self, routine: Routine) -> list[object]:
        """What callers, and inner routines, need to know of a routine."""
        kind = routine.linkage.name, routine.is_c, routine.is_main, routine in self._externals
        return [routine.symbol, kind, self.of(routine.type), routine.parent and self.of(routine.parent)]

    def _facts_of(self, variable: Variable) -> list[object]:
        references, owner = self._facts.references, variable.owner
        groups = references.lent, references.kept, references.changed, self._facts.bounds.overrun
        place = owner and (owner.symbol, self.frame(owner).offsets.get(variable))
        return [place, [variable in group for group in groups]]

    def _fields(self, thing: Any) -> list[object]:
        unseen = _UNSEEN_BY_LOWERING.get(type(thing), ())
        return [self._value(getattr(thing, each.name)) for each in fields(thing) if each.name not in unseen]

    def _value(self, value: object) -> object:
        if type(value) in _PLAIN:
            return value
        if isinstance(value, list | tuple):
            return [self._value(each) for each in value]
        if isinstance(value, dict):
            return self._value(sorted(value.items()))
        if isinstance(value, Enum):
            return value.name
        if isinstance(value, Token | Expression):  # lowering asks only whether there is one
            return True
        return self.of(value)
