"""The standard routines. Each module adds its entries to one table, and a dialect names those it has."""

from importlib import import_module

from pasc.frontend import syntax, typed
from pasc.frontend.check.context import Checker
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.standard.table import FUNCTIONS, PROCEDURES, Invocation
from pasc.frontend.symbols import Standard
from pasc.frontend.tokens import Token

_COMMON = ("control", "files", "heap", "memory", "numbers", "strings", "text_io", "variables")


def load(dialect: Dialect) -> None:
    for name in (*_COMMON, *dialect.libraries):
        import_module(f"{__name__}.{name}")


def call_function(checker: Checker, name: Standard, at: Token, arguments: list[syntax.Expression]) -> typed.Expression:
    if name.entry not in FUNCTIONS:
        raise checker.error(at, f"'{at.text}' is a procedure, so it has no value", 101)
    return FUNCTIONS[name.entry].apply(Invocation(checker, at, arguments, wrong_type=122))


def call_procedure(checker: Checker, name: Standard, at: Token, arguments: list[syntax.Expression]) -> typed.Statement:
    if name.entry not in PROCEDURES:
        raise checker.error(at, f"'{at.text}' is a function, so its result must be used", 101)
    return PROCEDURES[name.entry].apply(Invocation(checker, at, arguments, wrong_type=123))
