"""The check that a routine's stack has room, on the host, where C may call Pascal from any thread."""

from pasc.codegen.lowering import checks, llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.frontend.symbols import Linkage

# It touches only the record that it is given, and the runtime's own memory.
_ATTRIBUTES = ("nounwind", "nocallback", "cold", "memory(argmem: readwrite, inaccessiblemem: readwrite)")


def check_stack(fn: FunctionBuilder) -> None:
    """Compare with the room of the stack that was checked last. Outside it, ask the runtime about this thread's."""
    if fn.target.model.is_bare:
        checks.check_stack(fn)
        return
    word, size = fn.module.size_type, fn.target.model.pointer_size
    room = fn.module.global_variable("pasc_stack_room", llvm.bytes_type(2 * size), Linkage.IMPORTED, size)
    stack_pointer = fn.intrinsic("llvm.stacksave.p0", llvm.POINTER)
    height = fn.ir.sub(fn.ir.ptrtoint(stack_pointer, word), fn.load(word, room, size))
    is_inside = fn.ir.icmp_unsigned("<", height, fn.load(word, fn.offset(room, size), size))

    passed, outside, full = fn.block("ok"), fn.cold_block("other_stack"), fn.cold_block("fail")
    fn.ir.cbranch(is_inside, passed, outside)
    fn.ir.position_at_end(outside)
    is_full = fn.module.declare("pasc_stack_is_full", llvm.INT32, [llvm.POINTER], _ATTRIBUTES)
    fn.ir.cbranch(fn.ir.icmp_unsigned("!=", fn.ir.call(is_full, [room]), llvm.int32(0)), full, passed)
    fn.ir.position_at_end(full)
    checks.stack_overflow(fn)
    fn.enter(passed)
    # Otherwise endless recursion could become an endless loop, at some levels only.
    llvm.add_attributes(fn.function.attributes, ['"disable-tail-calls"="true"'])
