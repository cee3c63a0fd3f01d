"""Calls of the BIOS, MS-DOS and CP/M."""

from functools import partial

from pasc.frontend.semantics import pc_memory
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.table import NAMES, Invocation, function, procedure
from pasc.frontend.standard.turbo.arguments import ordinal
from pasc.frontend.standard.variables import runtime_variable
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Symbol
from pasc.frontend.tree.typed import Expression, Statement

_DOS_INTERRUPT = 0x21
_REGISTERS_SIZE = 20


def _break_flag(checker: Checker, name: str, at: Token) -> Symbol:
    return runtime_variable(name, at, checker.types.boolean)


NAMES["cbreak"] = _break_flag


def _interrupt(call: Invocation, number: Expression | int, position: int) -> Statement:
    """Call an interrupt. The registers may have any type, and those in an untyped parameter are taken to be whole."""
    pc_memory.require_pc(call.checker, call.at)
    registers = call.variable(position)
    size = registers.type.size or _REGISTERS_SIZE
    return call.perform("turbo_interrupt", number, call.checker.address(registers), size)


procedure("turbo_intr", 2)(lambda call: _interrupt(call, call.integer(0), 1))
procedure("turbo_msdos", 1)(lambda call: _interrupt(call, _DOS_INTERRUPT, 0))


def _cpm_function(service: str, call: Invocation) -> Expression:
    pc_memory.require_pc(call.checker, call.at)
    return call.service(service, call.integer(0), ordinal(call, 1) if call.has(1) else 0, result=call.types.integer)


def _cpm_procedure(service: str, call: Invocation) -> Statement:
    return typed.Evaluate(call.at, _cpm_function(service, call))


for _name in ("turbo_bdos", "turbo_bios"):
    function(_name, 1, 2)(partial(_cpm_function, _name))
    procedure(_name, 1, 2)(partial(_cpm_procedure, _name))
