"""The outermost scope: the constants, types, variables and routines that a dialect provides."""

from collections.abc import Mapping

from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Constant, Standard, Symbol, TypeName

_COMMON_TYPES = ("boolean", "char", "integer", "real", "text")


def declare_all(checker: Checker, at: Token) -> None:
    types, dialect = checker.types, checker.dialect
    constants = {"false": (types.boolean, 0), "true": (types.boolean, 1), "maxint": (types.integer, types.integer.high)}
    symbols: list[Symbol] = [
        *(Constant(name, at, typed.Constant(type_, at, value)) for name, (type_, value) in constants.items()),
        *(TypeName(name, at, types.named(name)) for name in (*_COMMON_TYPES, *dialect.types)),
    ]
    checker.scope.symbols = {dialect.fold(symbol.name): symbol for symbol in symbols}
    declare_from_library(checker, dialect.variables, dialect.routines, at)


def declare_from_library(
    checker: Checker, variables: Mapping[str, str], routines: Mapping[str, str], at: Token
) -> None:
    """Add names to the current scope, each with its entry in `pasc.frontend.standard`."""
    symbols = [checker.library.predeclared(checker, name, entry, at) for name, entry in variables.items()]
    symbols += [Standard(name, at, entry) for name, entry in routines.items()]
    checker.scope.symbols |= {checker.dialect.fold(symbol.name): symbol for symbol in symbols}
