"""The predeclared variables."""

from dataclasses import replace

from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import NAMES
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Computed, Linkage, Symbol, Variable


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


NAMES.update(dict.fromkeys(("input", "output", "stderr"), _standard_file), argc=_argument_count, argv=_arguments)
