"""A routine's last calls of itself, as jumps to its start that still show in the call stack.

The frame has a record of the jumps. The runtime finds it by its first word, which no other frame can have:

    mark      the low half of the address of the return address, plus a tag of this function's
    left      how many more jumps are allowed, so that endless recursion still ends
    history   the lines of the latest sixteen, four bits each, if there is more than one such line

A longer recursion is folded in the call stack, so the earlier lines are not missed.
"""

import os
import zlib
from typing import NamedTuple

from pasc.codegen import concealment
from pasc.codegen.lowering import checks, llvm, recursion, stack
from pasc.codegen.lowering.call_sites import NO_TAIL_CALLS
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Block, Value
from pasc.frontend.tree import typed

_MOST_JUMPS = 1 << 24  # in a row; as many calls as the stack would have room for
_BITS_PER_JUMP = 4
_LEFT, _HISTORY, _RECORD_SIZE = 4, 8, 16
_WORD = llvm.integer_type(64)


class _Restart(NamedTuple):
    start: Block
    record: Value
    lines: list[tuple[str, int]]


def prepare(fn: FunctionBuilder) -> None:
    """Choose the calls that will be jumps, and start the block to which they lead."""
    found = {call: fn.module.call_line(call.at) for call in recursion.tail_calls(fn.routine, fn.module.facts)}
    checks_stack = NO_TAIL_CALLS in fn.function.attributes
    if not found or (not checks_stack and recursion.only_computes(fn.routine)):
        return  # with no error to show a stack for, LLVM makes a better loop
    lines = sorted(set(found.values()))[: 1 << _BITS_PER_JUMP]
    fn.tail_calls = {call for call, line in found.items() if line in lines}
    record = fn.allocate(llvm.bytes_type(_RECORD_SIZE if len(lines) > 1 else _HISTORY), 8, "jumps")
    fn.restart = restart = _Restart(fn.block("restart"), record, lines)
    tag = zlib.crc32(os.fsencode(fn.function.name)) >> 2 | 1 << 30
    if fn.module.debug and fn.debug_scope:
        places = (f"{os.fsencode(file).hex()}:{line}" for file, line in lines)
        fn.module.debug.attach(fn.debug_scope, " ".join([str(tag), str(_MOST_JUMPS), *places]))

    fn.function.attributes.add("noinline")  # a frame has one record
    fn.conceal(concealment.DEFINE, record)  # or LLVM would part its fields
    frame = fn.ir.ptrtoint(fn.intrinsic("llvm.addressofreturnaddress.p0", llvm.POINTER), llvm.INT32)
    fn.store(fn.ir.add(frame, llvm.int32(tag)), record, 8, is_volatile=True)
    fn.store(llvm.int32(_MOST_JUMPS), fn.offset(record, _LEFT), 4, is_volatile=True)
    fn.enter(restart.start)


def jump(fn: FunctionBuilder, call: typed.Call) -> None:
    """Record a call whose arguments have been stored, and jump to the routine's start."""
    start, record, lines = fn.restart
    if len(lines) > 1:
        history, number = fn.offset(record, _HISTORY), lines.index(fn.module.call_line(call.at))
        earlier = fn.ir.shl(fn.load(_WORD, history, 8, is_volatile=True), _WORD(_BITS_PER_JUMP))
        fn.store(fn.ir.or_(earlier, _WORD(number)), history, 8, is_volatile=True)
    count = fn.offset(record, _LEFT)
    left = fn.ir.sub(fn.load(llvm.INT32, count, 4, is_volatile=True), llvm.int32(1))
    fn.store(left, count, 4, is_volatile=True)
    checks.forbid(fn, fn.ir.icmp_unsigned("==", left, llvm.int32(0)), lambda: stack.overflow(fn))
    fn.jump(start)
    fn.after_jump()
