"""The check, on entry to a routine, that the stack has room for it.

On a board, the stack pointer is compared with one limit. On the host, each thread has its own stack. So the pointer is
compared with the stack that was checked last, and the runtime is asked only if it lies outside that.
"""

from pasc.codegen.lowering import call_sites, checks, llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.frontend.tree.symbols import Linkage
from pasc.frontend.tree.typed import Fault


def check(fn: FunctionBuilder) -> None:
    stack_pointer = fn.intrinsic("llvm.stacksave.p0", llvm.POINTER)
    if fn.target.model.is_bare:
        _check_against_limit(fn, stack_pointer)
    else:
        _check_on_any_thread(fn, stack_pointer)
    # Otherwise endless recursion could become an endless loop, at some levels only.
    llvm.add_attributes(fn.function.attributes, [call_sites.NO_TAIL_CALLS])


def overflow(fn: FunctionBuilder) -> None:
    """End the block with the run-time error for a full stack."""
    checks.fail(fn, fn.routine.at, f"stack overflow in '{fn.routine.name}'", fault=Fault.STACK)


def _check_against_limit(fn: FunctionBuilder, stack_pointer: Value) -> None:
    limit = fn.module.global_variable("pasc_stack_limit", llvm.POINTER, Linkage.IMPORTED, 2)

    def report() -> None:
        # The frame may reach into the variables, so report from the limit.
        fn.intrinsic("llvm.stackrestore.p0", llvm.VOID, fn.load(llvm.POINTER, limit, 2, is_volatile=True))
        overflow(fn)

    # Signed, since a large frame takes a board's stack pointer below address zero.
    checks.require(fn, fn.ir.icmp_signed(">=", stack_pointer, fn.load_pointer(limit)), report)


def _check_on_any_thread(fn: FunctionBuilder, stack_pointer: Value) -> None:
    """Compare with the room of the stack that was checked last. Outside it, ask the runtime about this thread's."""
    word, size = fn.module.size_type, fn.target.model.pointer_size
    room = fn.module.global_variable("pasc_stack_room", llvm.bytes_type(2 * size), Linkage.IMPORTED, size)
    height = fn.ir.sub(fn.ir.ptrtoint(stack_pointer, word), fn.load(word, room, size))
    is_inside = fn.ir.icmp_unsigned("<", height, fn.load(word, fn.offset(room, size), size))

    passed, outside, full = fn.block("ok"), fn.cold_block("other_stack"), fn.cold_block("fail")
    fn.ir.cbranch(is_inside, passed, outside)
    fn.ir.position_at_end(outside)
    is_full = fn.service("stack_is_full", room)
    llvm.add_attributes(is_full.attributes, ["cold"])
    fn.ir.cbranch(fn.ir.icmp_unsigned("!=", is_full, llvm.int32(0)), full, passed)
    fn.ir.position_at_end(full)
    overflow(fn)
    fn.enter(passed)
