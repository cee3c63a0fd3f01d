"""What lowering does so that the call stack can be read from the machine's own, at no cost while the program runs.

Every instruction carries its routine as a debug location, and a call of the source carries its line too. When LLVM
puts a routine in line, it chains these up:

    call @pasc_fail(...)       in average, inlined at stats.pas:9 in report, inlined at stats.pas:13

The chains become a table beside the code. Wherever an error may follow, two calls must then never become one, nor a
call become a jump.
"""

from collections import defaultdict

from llvmlite import ir

from pasc.codegen.analysis.graphs import reachable
from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.module import ModuleBuilder
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Routine

NO_TAIL_CALLS = '"disable-tail-calls"="true"'
_NOT_MERGED = "nomerge"


def mark(fn: FunctionBuilder, call: Value, node: typed.Call) -> Value:
    """Note that an instruction is a call that the source has."""
    if not isinstance(_callee(call), ir.Function):
        llvm.add_attributes(call.attributes, [_NOT_MERGED])
    if fn.module.debug and fn.debug_scope:
        call.set_metadata("dbg", fn.module.debug.call_location(*fn.module.call_line(node.at), fn.debug_scope))
    return call


def mark_forwarder(module: ModuleBuilder, routine: Routine, function: Value) -> None:
    """Describe a function that only calls a routine, since LLVM may put the routine in line there."""
    llvm.add_attributes(function.attributes, module.target.function_attributes)
    if module.debug and not module.debug.has_lines:
        module.debug.subprogram(routine, function)


def keep_calls(module: ModuleBuilder) -> None:
    """Protect the calls in and of each function of a finished module that may fail, or call one that may.

    The rest keep their tail calls, so a recursion that only computes can still become a loop.
    """
    if not module.is_optimised:
        return
    callers: dict[Value, list[Value]] = defaultdict(list)
    failing = [each for each in module.ir.functions if not (each.blocks or _always_returns(each))]
    for function in module.ir.functions:
        for instruction in (each for block in function.blocks for each in block.instructions):
            if isinstance(instruction, ir.CallInstr):
                callers[_callee(instruction)].append(function)
            if _is_indirect_call(instruction) or (module.target.has_guard_page and _may_fault(instruction)):
                failing.append(function)
                break
    for function in reachable(failing, callers.__getitem__):
        llvm.add_attributes(function.attributes, [_NOT_MERGED, NO_TAIL_CALLS] if function.blocks else [_NOT_MERGED])


def _callee(call: Value) -> Value:
    return call.callee.pointer if isinstance(call.callee, llvm.Callee) else call.callee


def _always_returns(declaration: Value) -> bool:
    return declaration.name.startswith("llvm.") or "willreturn" in declaration.attributes


def _is_indirect_call(instruction: Value) -> bool:
    return isinstance(instruction, ir.CallInstr) and not isinstance(_callee(instruction), ir.Function)


def _may_fault(instruction: Value) -> bool:
    """Whether this goes through an address that is not known to be a variable's."""
    if isinstance(instruction, ir.LoadInstr | ir.StoreInstr):
        addresses = instruction.operands[-1:]
    elif isinstance(instruction, ir.CallInstr) and not _callee(instruction).blocks:
        addresses = [each for each in instruction.args if each.type is llvm.POINTER]
    else:
        return False
    return not all(isinstance(it, ir.AllocaInstr | ir.GlobalVariable) or getattr(it, "inbounds", 0) for it in addresses)
