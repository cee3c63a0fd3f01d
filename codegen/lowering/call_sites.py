"""What lowering does so that the call stack can be read from the machine's own, at no cost while the program runs.

Every instruction carries its routine as a debug location, and a call of the source carries its line too. When LLVM
puts a routine in line, it chains these up:

    call @pasc_fail(...)       in average, inlined at stats.pas:9 in report, inlined at stats.pas:13

The chains become a table beside the code. Two calls must then never become one, nor a call become a jump.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from llvmlite import ir

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.llvm import Value
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Routine

if TYPE_CHECKING:
    from pasc.codegen.lowering.function import FunctionBuilder
    from pasc.codegen.lowering.module import ModuleBuilder

NO_TAIL_CALLS = '"disable-tail-calls"="true"'


def mark(fn: FunctionBuilder, call: Value, node: typed.Call) -> Value:
    """Note that an instruction is a call that the source has."""
    if isinstance(node.callee, typed.RoutineUse) and node.callee.routine is fn.routine:
        fn.own_calls.add(call)
    llvm.add_attributes(call.attributes, fn.target.call_attributes)
    if fn.module.debug and fn.debug_scope:
        call.set_metadata("dbg", fn.module.debug.call_location(*fn.module.call_line(node.at), fn.debug_scope))
    return call


def mark_forwarder(module: ModuleBuilder, routine: Routine, function: Value) -> None:
    """Describe a function that only calls a routine, since LLVM may put the routine in line there."""
    if module.target.call_attributes:
        llvm.add_attributes(function.attributes, (*module.target.function_attributes, NO_TAIL_CALLS))
    if module.debug and not module.debug.has_lines:
        module.debug.subprogram(routine, function)


def keep_frames(fn: FunctionBuilder) -> None:
    """Forbid tail calls in a finished function. A recursion in which nothing can fail may still become a loop."""
    others = (each for block in fn.function.blocks for each in block.instructions if each not in fn.own_calls)
    if fn.target.call_attributes and (not fn.own_calls or any(map(_may_fail, others))):
        llvm.add_attributes(fn.function.attributes, [NO_TAIL_CALLS])


def _may_fail(instruction: Value) -> bool:
    if isinstance(instruction, ir.LoadInstr | ir.StoreInstr):
        address = instruction.operands[-1]
        return not (isinstance(address, ir.AllocaInstr | ir.GlobalVariable) or getattr(address, "inbounds", False))
    if isinstance(instruction, ir.CallInstr):
        name = getattr(instruction.callee, "name", "")
        return not name.startswith(("llvm.", ".")) or name.startswith("llvm.mem")
    return False
