"""Scopes: tables of names, each inside another."""

from __future__ import annotations

from collections.abc import Iterator

from pasc.frontend.tokens import Token
from pasc.frontend.tree.symbols import OpenedField, Symbol
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import Field


class Scope:
    def __init__(self, outer: Scope | None = None) -> None:
        self.outer = outer
        self.depth: int = outer.depth + 1 if outer else 0
        self.symbols: dict[str, Symbol] = {}
        self.borrowed: dict[str, Token] = {}  # where a name of an outer scope was first used in this one

    def find(self, name: Token) -> Symbol | None:
        """The symbol for a name, here or further out. Each scope that lacks it notes the use in `borrowed`."""
        scope: Scope | None = self
        key = name.value
        while scope:
            if symbol := scope.symbols.get(key):
                return symbol
            if key not in scope.borrowed:
                scope.borrowed[key] = name
            scope = scope.outer
        return None

    def hide(self, names: set[str]) -> None:
        """Take some names out of this scope and all those around it."""
        for name in names:
            self.symbols.pop(name, None)
        if self.outer:
            self.outer.hide(names)

    def visible_names(self) -> Iterator[str]:
        """The names here and further out, as they were declared."""
        scope: Scope | None = self
        while scope:
            yield from scope._own_names()
            scope = scope.outer

    def _own_names(self) -> Iterator[str]:
        return (symbol.name for symbol in self.symbols.values())


class RecordScope(Scope):
    """The fields that a with statement opens. Nothing is declared in it, and only other such scopes lie inside it.

    A field becomes a symbol when it is looked up, so that opening a record takes no longer for its size.
    """

    outer: Scope

    def __init__(self, outer: Scope, at: Token, record: Expression | None, fields: dict[str, Field]) -> None:
        """After an error there is no record, and there are no fields."""
        super().__init__(outer)
        self._at = at
        self._record = record
        self._fields = fields
        self._shortcuts: dict[str, Scope] = {}  # by name, past the records that are known to lack it

    def find(self, name: Token) -> Symbol | None:
        scope: Scope = self
        key = name.value
        while isinstance(scope, RecordScope) and key not in scope._fields:
            scope = scope._shortcuts.get(key) or scope.outer
        self._shortcuts[key] = scope
        if not isinstance(scope, RecordScope):
            return scope.find(name)
        field = scope._fields[key]
        assert scope._record
        return OpenedField(field.name, scope._at, scope._record, field)

    def _own_names(self) -> Iterator[str]:
        return (field.name for field in self._fields.values())
