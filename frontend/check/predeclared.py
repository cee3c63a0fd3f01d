"""The outermost scope: the constants, types, variables and routines that a dialect provides."""

from collections.abc import Callable
from dataclasses import replace

from pasc.frontend import typed
from pasc.frontend.check.context import Checker
from pasc.frontend.symbols import Computed, Constant, Linkage, Standard, Symbol, TypeName, Variable
from pasc.frontend.tokens import Token


def declare_all(checker: Checker, at: Token) -> None:
    types, dialect = checker.types, checker.dialect
    constants = {"false": (types.boolean, 0), "true": (types.boolean, 1), "maxint": (types.integer, types.integer.high)}
    symbols: list[Symbol] = [
        *(Constant(name, at, typed.Constant(type_, at, value)) for name, (type_, value) in constants.items()),
        *(
            TypeName(name, at, getattr(types, name))
            for name in ("boolean", "char", "integer", "real", "text", *dialect.types)
        ),
        *(_VARIABLES[name](checker, name, at) for name in dialect.variables),
        *(Standard(name, at, entry) for name, entry in dialect.routines.items()),
    ]
    checker.scope.symbols = {dialect.fold(symbol.name): symbol for symbol in symbols}


def _standard_file(checker: Checker, name: str, at: Token) -> Symbol:
    file = Variable(name, at, checker.types.text, None, f"pasc_{name}", Linkage.IMPORTED, is_assigned=True)
    checker.standard_files[name] = file
    return file


def _argument_count(checker: Checker, name: str, at: Token) -> Symbol:
    return Computed(name, at, checker.service("argument_count", at, result=checker.types.integer))


def _arguments(checker: Checker, name: str, at: Token) -> Symbol:
    types = checker.types
    array = types.array(types.subrange(types.integer, 1, types.integer.high), types.pointer(types.string(255)), False)
    count = checker.service("argument_count", at, result=types.integer)
    array = replace(array, size=0, name="array [1..argc] of ^string", bounds=(checker.integer(1, at), count))
    return Computed(name, at, typed.Target(array, at, checker.service("arguments", at, result=types.address)))


_VARIABLES: dict[str, Callable[[Checker, str, Token], Symbol]] = {
    "input": _standard_file,
    "output": _standard_file,
    "stderr": _standard_file,
    "argc": _argument_count,
    "argv": _arguments,
}
