"""halt, runerror, and the variables of exit procedures."""

from functools import partial

from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import ENDINGS, NAMES, Invocation, procedure
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.reach import nodes_of
from pasc.frontend.tree.symbols import Computed, Symbol
from pasc.frontend.tree.typed import Statement

_VARIABLES = ("exitproc", "erroraddr", "exitcode")  # in the order of PascEndingVariable


def _end(service: str, call: Invocation) -> Statement:
    return call.perform(service, call.integer(0) if call.has(0) else 0)


procedure("turbo7_halt", 0, 1)(partial(_end, "turbo7_halt"))
procedure("turbo7_runerror", 0, 1)(partial(_end, "turbo7_run_error"))


def _variable(checker: Checker, name: str, at: Token) -> Symbol:
    types = checker.types
    address = checker.service("turbo7_ending_variable", at, _VARIABLES.index(name), result=types.address)
    return Computed(name, at, typed.Target(types.integer if name == "exitcode" else types.pointer_type, at, address))


NAMES.update(dict.fromkeys(_VARIABLES, _variable))


def _expect_exit_procedures(checker: Checker) -> None:
    """Note whether the program's code may run after an error here. Any other module may have an exit procedure."""
    module = checker.module
    nodes = (node for routine in module.routines for node in nodes_of(routine))
    uses = (isinstance(each, typed.ServiceCall) and each.service.name == "turbo7_ending_variable" for each in nodes)
    module.may_catch_errors |= not module.main or _uses_own_units(checker) or any(uses)


def _uses_own_units(checker: Checker) -> bool:
    return bool(checker.modules.keys() - {*checker.dialect.units, "system", checker.module.name})


ENDINGS["turbo7_halt"] = _expect_exit_procedures
