"""Scopes: tables of names, each inside another."""

from __future__ import annotations

from collections.abc import Iterator

from pasc.frontend.tokens import Token
from pasc.frontend.tree.symbols import Symbol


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

    def visible(self) -> Iterator[Symbol]:
        scope: Scope | None = self
        while scope:
            yield from scope.symbols.values()
            scope = scope.outer
