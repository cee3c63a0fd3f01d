"""An environment: declarations that every compilation of a system may use without repeating them.

They are checked again for each compilation, into a scope between the predeclared names and its own. An external name
is held back until it is first used. So one that the compilation hides, or never uses, leaves no trace in its module.
"""

from functools import partial

from pasc.frontend.check import declarations, sharing
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tree import syntax
from pasc.frontend.tree.symbols import Postponed, Routine, Symbol


def enter(checker: Checker, environment: syntax.Subprogram) -> None:
    """Open a scope with the names of an environment that has no errors."""
    checker.scope = scope = Scope(checker.scope)
    own_diagnostics, checker.diagnostics = checker.diagnostics, Diagnostics()
    declarations.declarations(checker, environment.declarations)
    checker.diagnostics = own_diagnostics

    for name, symbol in scope.symbols.items():
        if sharing.storage_of(symbol):
            scope.symbols[name] = Postponed(symbol.name, symbol.at, partial(_admit, checker, scope, symbol))
    checker.module.variables.clear()
    checker.module.externals.clear()
    checker.block.storage = 0


def _admit(checker: Checker, scope: Scope, symbol: Symbol) -> None:
    scope.symbols[symbol.at.value] = symbol
    stored = sharing.storage_of(symbol)
    if isinstance(stored, Routine):
        checker.module.externals.append(stored)
    elif stored:
        checker.module.variables.append(stored)
