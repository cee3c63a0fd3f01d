"""The outermost scope: the constants, types, variables and routines that a dialect provides."""

from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Constant, Standard, Symbol, TypeName


def declare_all(checker: Checker, at: Token) -> None:
    types, dialect = checker.types, checker.dialect
    constants = {"false": (types.boolean, 0), "true": (types.boolean, 1), "maxint": (types.integer, types.integer.high)}
    symbols: list[Symbol] = [
        *(Constant(name, at, typed.Constant(type_, at, value)) for name, (type_, value) in constants.items()),
        *(
            TypeName(name, at, getattr(types, name))
            for name in ("boolean", "char", "integer", "real", "text", *dialect.types)
        ),
        *(checker.library.predeclared(checker, name, at) for name in dialect.variables),
        *(Standard(name, at, entry) for name, entry in dialect.routines.items()),
    ]
    checker.scope.symbols = {dialect.fold(symbol.name): symbol for symbol in symbols}
