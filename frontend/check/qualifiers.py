"""Names that have the name of their module before them, such as `Crt.ClrScr` or `System.Assign`.

The parser takes them for fields. Before a statement or a declaration is checked, each becomes one name, `crt.clrscr`,
which the outermost scope finds among the names of that module. A variable or a type hides a module of its name.
"""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.designators import VARIABLES
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax
from pasc.frontend.tree.symbols import Symbol, TypeName


class _Members(dict[str, Symbol]):
    """A scope's table that has no names of its own, and finds the qualified ones."""

    def __init__(self, modules: Mapping[str, Mapping[str, Symbol]]) -> None:
        self._modules = modules

    def get(self, key: str, default: Any = None, /) -> Any:
        module, _, name = key.partition(".")
        return self._modules.get(module, {}).get(name, default)


def scope_of_modules(checker: Checker) -> Scope:
    scope = Scope(checker.scope)
    scope.symbols = _Members(checker.modules)
    return scope


def join_within(checker: Checker, node: Any) -> None:
    """Join the qualified names of a construct, but not those of the statements and blocks inside it."""
    for each in fields(node):
        setattr(node, each.name, _joined(checker, getattr(node, each.name)))


def _joined(checker: Checker, part: Any) -> Any:
    match part:
        case syntax.Field(base=syntax.Name(at=module)) if _is_module(checker, module):
            return syntax.Name(syntax.qualified(module, part.at))
        case list() | tuple():
            return type(part)(_joined(checker, each) for each in part)
        case dict():
            return {key: _joined(checker, each) for key, each in part.items()}
    if is_dataclass(part) and not isinstance(part, Token | syntax.Statement | syntax.Block):
        join_within(checker, part)
    if isinstance(part, syntax.Call):
        part.at = part.base.at
    return part


def _is_module(checker: Checker, name: Token) -> bool:
    return name.value in checker.modules and not isinstance(checker.scope.find(name), (*VARIABLES, TypeName))
