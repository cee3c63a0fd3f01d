"""Tells the debugger where a routine's variables are, and those of the routines around it."""

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.frontend.tree.symbols import Linkage, Routine, Variable


def describe_variables(fn: FunctionBuilder) -> None:
    """Describe every variable that a routine can reach.

    gdb does not follow static links in Pascal, so what a routine can reach through them is listed as its own.
    """
    debug, routine, scope = fn.module.debug, fn.routine, fn.debug_scope
    if not (debug and debug.is_full and isinstance(scope, llvm.Metadata)):
        return
    fn.ir.debug_metadata = None
    owner = routine if routine.entries else routine.parent  # the one whose frame is an argument of this function
    if owner is not routine:
        offsets = fn.module.frame(routine).offsets
        _keep_in_memory(fn, [*fn.slots.values(), *([fn.frames[routine]] if routine in fn.frames else [])])
        for variable in _variables(routine):
            address = fn.frame_of(routine) if variable in offsets else fn.slots[variable]
            debug.declare_local(fn.ir, scope, routine, variable, address, offsets.get(variable, 0), links=0)

    hidden = set() if owner is routine else _names(routine)
    link, links = _pinned(fn, fn.frame_of(owner)) if owner else None, 1
    while owner:
        offsets = fn.module.frame(owner).offsets
        for variable in _variables(owner):
            if variable in offsets and variable.name.lower() not in hidden:
                debug.declare_local(fn.ir, scope, routine, variable, link, offsets[variable], links)
        hidden |= _names(owner)
        owner, links = owner.parent, links + 1
    if routine.entries and routine.body:
        fn.locate(routine.body.at)  # the choice of a label, where gdb stops on entry


def _keep_in_memory(fn: FunctionBuilder, addresses: list[Value]) -> None:
    """Let variables escape, on a target whose back end cannot say which register holds one."""
    if fn.target.debugger_sink and fn.module.is_optimised:
        sink = fn.module.global_variable(fn.target.debugger_sink, llvm.POINTER, Linkage.IMPORTED, 2)
        for address in addresses:
            fn.store(address, sink, 2, is_volatile=True)


def _pinned(fn: FunctionBuilder, pointer: Value) -> Value:
    """A copy in memory, which outlasts the pointer's last use."""
    slot = fn.allocate(llvm.POINTER, fn.target.model.pointer_size)
    fn.store(pointer, slot, fn.target.model.pointer_size, is_volatile=True)
    return slot


def _variables(routine: Routine) -> list[Variable]:
    return [*routine.type.passed, *routine.variables]


def _names(routine: Routine) -> set[str]:
    return {each.name.lower() for each in _variables(routine)}
