"""The constants of System and Crt, and the variables that are plain ones of the runtime."""

from functools import partial

from pasc.frontend.dialects.turbo7_library import CRT_CONSTANTS, SYSTEM_CONSTANTS
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import NAMES
from pasc.frontend.standard.variables import runtime_variable
from pasc.frontend.tokens import Token
from pasc.frontend.tree.symbols import Constant, Symbol

_CONSTANTS = SYSTEM_CONSTANTS | CRT_CONSTANTS


def _constant(checker: Checker, name: str, at: Token) -> Symbol:
    return Constant(name, at, checker.integer(_CONSTANTS[name], at))


def _variable(type_name: str, checker: Checker, name: str, at: Token) -> Symbol:
    return runtime_variable(name, at, checker.types.named(type_name))


NAMES["turbo7_constant"] = _constant
for _type in ("boolean", "byte", "word", "longint"):
    NAMES[f"turbo7_{_type}"] = partial(_variable, _type)
