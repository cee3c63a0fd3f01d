"""Listens to the checker, and keeps what it took each name for."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import fields

from pasc.frontend.records import record
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax
from pasc.frontend.tree.objects import Method, OpenedMethod
from pasc.frontend.tree.symbols import Linkage, OpenedField, Postponed, Routine, Symbol, Variable
from pasc.frontend.tree.types import Field, RecordType

Meaning = Symbol | Field


@record
class UnitName(Symbol):
    """A unit, which the checker finds by a search and not in a scope."""


class Recorder:
    """An `Observer` of the checker."""

    def __init__(self) -> None:
        self.meanings: dict[Token, Meaning] = {}
        self.scopes: dict[Token, Scope] = {}  # in which each use of a name was looked up
        self.members: dict[Token, Mapping[str, Meaning]] = {}  # among which each selected name was sought
        self.declarations: dict[Token, Token] = {}  # each name that declares, with the first that declared the same
        self.latest_scope = Scope()
        self.modules: Mapping[str, Mapping[str, Symbol]] = {}  # that could qualify a name at the latest error
        self._first_declarations: dict[tuple[Scope, str], Token] = {}
        self._field_names: dict[Field, Token] = {}
        self._retried: set[Token] = set()

    def meaning_of(self, symbol: Symbol) -> Meaning:
        """What a symbol stands for, if it only holds another's place."""
        if isinstance(symbol, Postponed):
            return self.meanings.get(symbol.at, symbol)
        if isinstance(symbol, OpenedMethod):
            return symbol.method
        return symbol.field if isinstance(symbol, OpenedField) else symbol

    def declaration_of(self, meaning: Meaning) -> Token | None:
        """The name that first declared something, unless it is predeclared."""
        if isinstance(meaning, Field):
            return self._field_names.get(meaning)
        first = self.declarations.get(meaning.at)
        if first and isinstance(self.meanings[first], UnitName) and not isinstance(meaning, UnitName):
            return None  # what is predeclared is said to be at the name of the unit
        if first and isinstance(self.meanings[first], Method) and not isinstance(meaning, Method):
            return None  # and `self` at that of its method
        return first

    def finish(self) -> None:
        """Settle what only the whole check shows: names that were declared after their use, and those that link."""
        for name, scope in self.scopes.items():
            if name not in self.meanings and (symbol := scope.find(name)):
                self.meanings[name] = self.meaning_of(symbol)
        linked: dict[tuple[str, str], Token] = {}
        for name, first in self.declarations.items():
            meaning = self.meanings[name]
            if isinstance(meaning, Variable | Routine) and meaning.linkage is not Linkage.INTERNAL:
                self.declarations[name] = linked.setdefault((name.value, meaning.symbol), first)

    def split_qualified(self, tokens: list[Token], units: Mapping[str, UnitName]) -> None:
        """Give what the checker made of each `unit.name`, which it takes as one token, to the tokens of the text."""
        joined = {(it.source, it.start): it for it in self.scopes if isinstance(it.value, str) and "." in it.value}
        for module, name in zip(tokens, tokens[2:], strict=False) if joined else ():
            whole = joined.get((name.source, name.start))
            if whole and whole.value == f"{module.value}.{name.value}":
                self.members[name] = self.modules.get(module.value, {})
                self.meanings[module] = units.get(module.value) or UnitName(module.text, module)
                if whole in self.meanings:
                    self.meanings[name] = self.meanings[whole]

    # ---- What the checker tells

    def named(self, name: Token, symbol: Symbol | None, scope: Scope) -> None:
        self.latest_scope = scope
        if symbol:
            self.meanings[name] = self.meaning_of(symbol)
        if symbol and symbol.at is name and not isinstance(symbol, OpenedField | OpenedMethod):
            # A second declaration in one scope is an error, or makes an external name public.
            self.declarations.setdefault(name, self._first_declarations.setdefault((scope, name.value), name))
        else:
            self.scopes[name] = scope

    def field_declared(self, name: Token, field: Field) -> None:
        self.meanings[name], self.declarations[name], self._field_names[field] = field, name, name

    def field_selected(self, name: Token, record: RecordType) -> None:
        self.member_selected(name, record.fields)

    def member_selected(self, name: Token, members: Mapping[str, Field | Method]) -> None:
        self.members[name] = members
        if member := members.get(name.value):
            self.meanings[name] = member

    def heading(self, node: syntax.RoutineDeclaration, routine: Routine, parameters: Scope) -> None:
        if node.at is routine.at or parameters.outer is None:
            return
        self._declare_again(node.at, routine)
        for name in _parameter_names(node.signature):
            if first := parameters.symbols.get(name.value):
                self._declare_again(name, first)
        for part in _parts(node.signature):  # which some dialects do not look at
            if isinstance(part, syntax.TypeName) and part.at not in self.scopes:
                self.named(part.at, parameters.outer.find(part.at), parameters.outer)

    def abandoned(self, checker: Checker, parts: Iterable[object]) -> None:
        """Ask the checker about each name that it did not come to."""
        self.modules = checker.modules
        for part in (each for whole in parts for each in _parts(whole)):
            if isinstance(part, syntax.Name | syntax.TypeName) and part.at not in self.scopes:
                checker.note(part.at, checker.scope.find(part.at))
            elif isinstance(part, syntax.Field) and part.at not in self.members and part.at not in self._retried:
                self._retried.add(part.at)
                with suppress(Abandoned):
                    checker.reference(part)

    def _declare_again(self, name: Token, first: Symbol) -> None:
        self.meanings[name], self.declarations[name] = first, self.declarations.get(first.at, first.at)


def _parameter_names(signature: syntax.Signature) -> Iterator[Token]:
    for group in signature.parameters or ():
        yield from group.names
        schema = group.type
        while isinstance(schema, syntax.ConformantArray):
            yield from (schema.low, schema.high)
            schema = schema.element


def _parts(whole: object) -> Iterator[object]:
    """A piece of the AST and all within it, but for inner statements and blocks, which have scopes of their own."""
    waiting = [whole]
    while waiting:
        part = waiting.pop()
        if isinstance(part, list | tuple):
            waiting += part
        elif isinstance(part, syntax.Statement | syntax.Block) and part is not whole:
            pass
        elif type(part).__module__ == syntax.__name__:
            yield part
            waiting += (getattr(part, each.name) for each in fields(part))  # type: ignore[arg-type]
