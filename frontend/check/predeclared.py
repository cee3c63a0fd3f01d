"""The outermost scope: the constants, types, variables and routines that a dialect provides."""

from pasc.frontend import standard, typed
from pasc.frontend.check.context import Checker
from pasc.frontend.standard.table import NAMES
from pasc.frontend.symbols import Constant, Standard, Symbol, TypeName
from pasc.frontend.tokens import Token


def declare_all(checker: Checker, at: Token) -> None:
    types, dialect = checker.types, checker.dialect
    standard.load(dialect)
    constants = {"false": (types.boolean, 0), "true": (types.boolean, 1), "maxint": (types.integer, types.integer.high)}
    symbols: list[Symbol] = [
        *(Constant(name, at, typed.Constant(type_, at, value)) for name, (type_, value) in constants.items()),
        *(
            TypeName(name, at, getattr(types, name))
            for name in ("boolean", "char", "integer", "real", "text", *dialect.types)
        ),
        *((NAMES.get(f"{dialect.name}_{name}") or NAMES[name])(checker, name, at) for name in dialect.variables),
        *(Standard(name, at, entry) for name, entry in dialect.routines.items()),
    ]
    checker.scope.symbols = {dialect.fold(symbol.name): symbol for symbol in symbols}
