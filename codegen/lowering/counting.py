"""What quick code does at its points: count, and hand over to optimised code once there is some.

Every call of a tiered program goes through the address at its routine's entry point, so an entry only counts. The head
of a loop also looks for code that can run the rest of the loop:

    count += 1
    if code <> nil then case code(@n, @sum, frame, i, last) of 0: goto after the loop; 1: goto 99 end

Quick code keeps every variable in memory, so their addresses are all the state that there is. codegen/parts/regions.py
makes the other side.
"""

from pasc.codegen.lowering import calls, llvm, points
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Block, Value
from pasc.codegen.lowering.module import ModuleBuilder
from pasc.codegen.lowering.points import Point, Switching
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Routine, Variable

_COUNT = llvm.integer_type(64)
_CALLS_BETWEEN_LOOKS = 1024  # at the depth of the stack


def at_entry(fn: FunctionBuilder) -> None:
    """Count a call. A deep recursion waits for optimised code, whose frames are smaller."""
    if not (point := fn.module.points.get(fn.routine)):
        return
    address, count = _count(fn, point)
    is_forced = fn.module.switching is Switching.AT_EVERY_CALL
    if not (is_forced or fn.routine.may_recurse):
        return
    look, leave, stay = fn.block("look"), fn.block("leave"), fn.block("stay")
    phase = fn.ir.and_(count, _COUNT(0 if is_forced else _CALLS_BETWEEN_LOOKS - 1))
    fn.ir.cbranch(fn.ir.icmp_unsigned("==", phase, _COUNT(0)), look, stay)
    fn.enter(look)
    _await_code(fn, address, is_forced)
    code = fn.load(llvm.POINTER, address, 8)
    fn.ir.cbranch(fn.ir.icmp_unsigned("==", code, fn.function), stay, leave)
    fn.enter(leave)
    calls.forward(fn.ir, code, fn.module.signature(fn.routine)).tail = "musttail"
    fn.enter(stay)


def at_head(fn: FunctionBuilder, node: typed.Statement, done: Block, *bounds: Value) -> None:
    """Count a round of a loop. `bounds` are a for statement's present and last values."""
    if not (point := fn.module.points.get(node)):
        return
    address, count = _count(fn, point)
    if fn.module.switching is Switching.IN_EVERY_LOOP:
        wait, look = fn.block("wait"), fn.block("look")
        fn.ir.cbranch(fn.ir.icmp_unsigned("==", count, _COUNT(2)), wait, look)
        fn.enter(wait)
        _await_code(fn, address, is_forced=True)
        fn.enter(look)
    leave, stay = fn.cold_block("leave"), fn.block("stay")
    code = fn.load(llvm.POINTER, address, 8)
    fn.ir.cbranch(fn.ir.icmp_unsigned("==", code, llvm.NULL), stay, leave)

    fn.ir.position_at_end(leave)
    owner = nearest_frame(fn.module, fn.routine)
    state = [
        *map(fn.slot, loose_variables(fn.module, fn.routine, point)),
        fn.frame_of(owner) if owner else llvm.NULL,
        *bounds,
    ]
    outcome = fn.ir.call(llvm.Callee(code, llvm.function_type(llvm.INT32, state)), state)
    if point.exits:
        switch = fn.ir.switch(outcome, done)
        for number, label in enumerate(point.exits, 1):
            switch.add_case(llvm.int32(number), fn.label(label))
    else:
        fn.jump(done)
    fn.enter(stay)


def at_label(fn: FunctionBuilder, node: typed.Mark) -> None:
    """Count a pass of a label that is jumped back to. Optimised code runs all the rest of the routine's body."""
    if node in fn.module.points:
        fn.body_end = fn.body_end or fn.block("body.end")
        at_head(fn, node, fn.body_end)


def loose_variables(module: ModuleBuilder, routine: Routine, point: Point) -> list[Variable]:
    """The variables that a region uses, and that are not in the routine's frame."""
    return [each for each in point.variables if each not in module.frame(routine).offsets]


def nearest_frame(module: ModuleBuilder, routine: Routine) -> Routine | None:
    """The routine from whose frame all the others that a routine needs can be reached."""
    return routine if module.frame(routine).is_needed else routine.parent


def _count(fn: FunctionBuilder, point: Point) -> tuple[Value, Value]:
    """Add one to a point's count. Give the point's address and the new count."""
    table = fn.module.points_of(fn.routine)
    counter = llvm.constant_offset(table, point.number * points.SIZE + 8)
    count = fn.ir.add(fn.load(_COUNT, counter, 8), _COUNT(1))
    fn.store(count, counter, 8)
    return llvm.constant_offset(table, point.number * points.SIZE), count


def _await_code(fn: FunctionBuilder, point: Value, is_forced: bool) -> None:
    wait = fn.module.declare("pasc_await_code", llvm.VOID, [llvm.POINTER, llvm.INT32])
    fn.ir.call(wait, [point, llvm.int32(int(is_forced))])
