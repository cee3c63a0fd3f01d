"""The table of standard routines as the checker sees it."""

from importlib import import_module

from pasc.frontend import errors
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.errors import Number
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import ENDINGS, FUNCTIONS, NAMES, PROCEDURES, Invocation
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Standard, Symbol

_COMMON = ("control", "files", "heap", "memory", "numbers", "strings", "text_io", "variables")


class StandardLibrary:
    def __init__(self, dialect: Dialect) -> None:
        """Load the modules that the dialect needs, and no others, since importing is most of a small compile."""
        for name in (*_COMMON, *dialect.libraries):
            import_module(f"{__package__}.{name}")

    def predeclared(self, checker: Checker, name: str, entry: str, at: Token) -> Symbol:
        return NAMES[entry](checker, name, at)

    def finish(self, checker: Checker) -> None:
        """Do what had to wait until the whole module was checked."""
        for step in checker.last_steps.values():
            step()
        for entry, ending in ENDINGS.items():
            if entry in checker.dialect.routines.values():
                ending(checker)

    def call_function(
        self, checker: Checker, name: Standard, at: Token, arguments: list[syntax.Expression]
    ) -> typed.Expression:
        if name.entry not in FUNCTIONS:
            raise checker.error(at, errors.PROCEDURE_AS_VALUE(name=at.text))
        return FUNCTIONS[name.entry].apply(Invocation(checker, at, arguments, wrong_type=Number.FUNCTION_ARGUMENT))

    def call_procedure(
        self, checker: Checker, name: Standard, at: Token, arguments: list[syntax.Expression]
    ) -> typed.Statement:
        if name.entry not in PROCEDURES:
            raise checker.error(at, errors.FUNCTION_AS_STATEMENT(name=at.text))
        return PROCEDURES[name.entry].apply(Invocation(checker, at, arguments, wrong_type=Number.PROCEDURE_ARGUMENT))
