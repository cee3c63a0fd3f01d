"""The predeclared variables."""

from dataclasses import replace

from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import NAMES
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Computed, Linkage, Symbol, Variable
from pasc.frontend.tree.types import Type


def runtime_variable(name: str, at: Token, type_: Type, prefix: str = "pasc_") -> Variable:
    """A variable that the runtime defines, under its name with a prefix."""
    return Variable(name, at, type_, None, prefix + name, Linkage.IMPORTED, is_assigned=True)


def predeclared_file(checker: Checker, name: str, at: Token, prefix: str = "pasc_") -> Symbol:
    """One of the runtime's text files, which is noted among the checker's standard files."""
    file = runtime_variable(name, at, checker.types.text, prefix)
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


NAMES.update(dict.fromkeys(("input", "output", "stderr"), predeclared_file), argc=_argument_count, argv=_arguments)
