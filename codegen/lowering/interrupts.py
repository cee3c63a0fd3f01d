"""The way into an interrupt handler.

The handler itself is a routine like any other. Its vector points to a function that only calls it, and whose
convention is to keep every register and end with rte. Where the call is inlined, just the registers in use are saved.

    define cc101 void @board_vector_30() { call m68k_rtdcc void @clock.tick() ... }
"""

from collections.abc import Iterable

from pasc.codegen.lowering import calls, llvm
from pasc.codegen.lowering.module import ROUTINE_ATTRIBUTES, ModuleBuilder
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Routine


def _symbol(handler: Routine) -> str:
    return f"board_vector_{handler.vector}"


def entry_symbols(modules: Iterable[typed.Module]) -> set[str]:
    """The symbols by which the board's start-up code finds the handlers."""
    return {_symbol(routine) for module in modules for routine in module.routines if routine.vector}


def lower_entry(module: ModuleBuilder, handler: Routine) -> None:
    function = module.declare(_symbol(handler), llvm.VOID, [], (*ROUTINE_ATTRIBUTES, '"disable-tail-calls"="true"'))
    function.calling_convention = module.target.interrupt_convention
    calls.forward(llvm.builder_for(function), module.routine(handler), module.signature(handler))
