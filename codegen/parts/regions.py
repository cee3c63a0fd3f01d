"""Optimised code that takes over a running loop, or a routine's body at a label, from quick code.

It is a function of the addresses of the quick routine's variables. Those that nothing else can reach are copied in and
out, so that they can live in registers meanwhile. For `for i := 1 to n do if a[i] = 0 then goto 9`:

    function rest(var i0, frame, first, last): integer;
        i := i0;  for i := first to last do if a[i] = 0 then begin i0 := i; return 1 end;  i0 := i; return 0

codegen/lowering/counting.py makes the call.
"""

from pasc.codegen.lowering import counting, llvm, loops, routines
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.module import ROUTINE_ATTRIBUTES, ModuleBuilder
from pasc.codegen.lowering.points import Point
from pasc.codegen.lowering.representation import in_register, value_type
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Routine, Variable


def lower_region(module: ModuleBuilder, routine: Routine, point: Point, name: str) -> None:
    region, variables = point.region, counting.loose_variables(module, routine, point)
    assert region is not None
    bound_types = [value_type(region.variable.type)] * 2 if isinstance(region, typed.For) else []
    parameters = [*(llvm.POINTER for _ in variables), llvm.POINTER, *bound_types]
    function = module.declare(name, llvm.INT32, parameters, ROUTINE_ATTRIBUTES)
    fn = routines.builder_for(module, routine, function, is_internal=False)
    fn.may_repeat = True
    frame, *bounds = function.args[len(variables) :]
    if owner := counting.nearest_frame(module, routine):
        fn.frames[owner] = frame
    copied = _take_variables(fn, dict(zip(variables, function.args, strict=False)))

    done = fn.block("done")
    if point.mark:
        fn.jump(fn.label(point.mark.label))
        fn.after_jump()
    if isinstance(region, typed.For):
        loops.rounds(fn, region, bounds[0], bounds[1], done)
    else:
        fn.execute(region)
    for outcome, block in enumerate([done, *map(fn.label, point.exits)]):
        fn.enter(block)
        for variable, original in copied.items():
            _copy(fn, variable, original, fn.slots[variable])
        fn.ir.ret(llvm.int32(outcome))
    fn.finish()


def _take_variables(fn: FunctionBuilder, originals: dict[Variable, Value]) -> dict[Variable, Value]:
    """Give each variable its memory. Return those that were copied, with their original addresses."""
    facts, copied = fn.module.facts, {}
    for variable, original in originals.items():
        has_other_names = variable in facts.references.lent or variable in facts.bounds.overrun
        is_private = not (has_other_names or variable.type.has_file)
        if variable.is_indirect or (is_private and in_register(variable.type, fn.target)):
            fn.slots[variable], copied[variable] = fn.allocate(*fn.module.storage(variable)), original
            _copy(fn, variable, fn.slots[variable], original)
        else:
            fn.slots[variable] = original
            if is_private:
                original.attributes.add("noalias")
    return copied


def _copy(fn: FunctionBuilder, variable: Variable, target: Value, source: Value) -> None:
    type_, align = fn.module.storage(variable)
    fn.store(fn.load(type_, source, align), target, align)
