"""Tells the debugger where a routine's variables are, and those of the routines around it."""

from pasc.codegen.lowering.function import FunctionBuilder
from pasc.frontend.symbols import Routine, Variable


def describe_variables(fn: FunctionBuilder) -> None:
    """gdb does not follow static links in Pascal, so what a routine can reach through them is listed as its own."""
    debug, routine, scope = fn.module.debug, fn.routine, fn.debug_scope
    if not (debug and debug.is_full and scope):
        return
    offsets = fn.module.frame(routine).offsets
    for variable in _variables(routine):
        address = fn.frame_of(routine) if variable in offsets else fn.slots[variable]
        debug.declare_local(fn.ir, scope, routine, variable, address, offsets.get(variable, 0))

    hidden = {each.name.lower() for each in _variables(routine)}
    start = routine if routine.entries else routine.parent  # the one whose frame is an argument of this function
    outer, links = routine.parent, int(start is routine)
    while outer and start:
        offsets = fn.module.frame(outer).offsets
        for variable in _variables(outer):
            if variable in offsets and variable.name.lower() not in hidden:
                debug.declare_local(fn.ir, scope, routine, variable, fn.frame_of(start), offsets[variable], links)
        hidden |= {each.name.lower() for each in _variables(outer)}
        outer, links = outer.parent, links + 1


def _variables(routine: Routine) -> list[Variable]:
    return [*routine.type.passed, *routine.variables]
