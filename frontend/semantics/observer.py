"""The means by which a tool, such as the language server, learns what the checker takes each name for.

A compile has no observer. One that has is told of some names twice, since the checker may look at a name twice, and
checks a unit's interface both for the unit and for its users.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Protocol

if TYPE_CHECKING:
    from pasc.frontend.semantics.context import Checker
    from pasc.frontend.semantics.scopes import Scope
    from pasc.frontend.tokens import Token
    from pasc.frontend.tree import syntax
    from pasc.frontend.tree.objects import Method
    from pasc.frontend.tree.symbols import Routine, Symbol
    from pasc.frontend.tree.types import Field, RecordType


class Observer(Protocol):
    def named(self, name: Token, symbol: Symbol | None, scope: Scope) -> None:
        """A name in a scope stands for a symbol, or for none. It is the declaration if it is the symbol's `at`."""

    def field_declared(self, name: Token, field: Field) -> None:
        """A name declares a field."""

    def field_selected(self, name: Token, record: RecordType) -> None:
        """A name is sought among the fields of a record, which may not have it."""

    def member_selected(self, name: Token, members: Mapping[str, Field | Method]) -> None:
        """A name is sought among the fields and methods of an object that are visible here."""

    def heading(self, node: syntax.RoutineDeclaration, routine: Routine, parameters: Scope) -> None:
        """A routine's first or second heading has been checked."""

    def abandoned(self, checker: Checker, parts: Iterable[object]) -> None:
        """A construct had an error, so some of the names in these parts of it may not have been looked up."""
