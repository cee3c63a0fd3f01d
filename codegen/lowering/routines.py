"""Routines: their variables, parameters, entry and exit.

A routine's function places its variables, checks the stack, stores its arguments, clears its locals and then runs its
statements. Most routines are that one function. Two kinds have a second:

    p.r..whole    all of a recursive routine, while p.r is its base case (see `recursion`)
    p.r..body     the statements of a routine that an inner one jumps into
"""

from collections.abc import Iterator

from pasc.codegen import concealment
from pasc.codegen.lowering import (
    calls,
    counting,
    debug_variables,
    expressions,
    llvm,
    places,
    recursion,
    restarts,
    stack,
    statements,
    strings,
)
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.module import ROUTINE_ATTRIBUTES, ModuleBuilder
from pasc.codegen.lowering.representation import (
    Passing,
    in_register,
    is_encoded,
    passing,
    returns_in_memory,
    stored_type,
)
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Linkage, Routine, Variable
from pasc.frontend.tree.types import StringType, Type

_LARGE_FRAME = 1024  # bytes; the stack is checked for these even without recursion


def builder_for(module: ModuleBuilder, routine: Routine, function: Value, is_internal: bool) -> FunctionBuilder:
    """Start a function that holds code of a routine."""
    function.linkage = "internal" if is_internal else ""
    llvm.add_attributes(function.attributes, module.target.function_attributes)
    return FunctionBuilder(module, routine, function, expressions.RULES, statements.RULES)


def lower_routine(module: ModuleBuilder, routine: Routine) -> None:
    assert routine.body and routine.end
    function = module.routine(routine)
    is_internal = routine.linkage is Linkage.INTERNAL
    if module.is_for_speed and (base_case := recursion.base_case(routine, module.facts)):
        whole = module.function(f"{routine.symbol}..whole", module.signature(routine))
        _lower_base_case(builder_for(module, routine, function, is_internal), *base_case, whole)
        function, is_internal = whole, True
    fn = builder_for(module, routine, function, is_internal)
    if routine.is_main:
        function.attributes.add("norecurse")  # lets globals that only it uses become its locals
    fn.ir.debug_metadata = None  # a debugger stops at the first line after this set-up
    _place_variables(fn)
    counting.at_entry(fn)
    checks_stack = _checks_stack(routine)
    is_debugged = module.debug is not None and module.debug.is_full
    if checks_stack and not is_debugged:
        stack.check(fn)
    _receive_all(fn)
    if module.target.has_guard_page and not is_debugged:
        restarts.prepare(fn)
    for variable in routine.variables:
        _clear(fn, variable)
    if checks_stack and is_debugged:
        fn.locate(routine.body.at)  # without a line before the first branch, LLVM ends the set-up too early
        stack.check(fn)
    for statement in routine.prologue:
        fn.execute(statement)

    if routine.entries:
        fn.locate(routine.body.at)
        fn.service("run_body", fn.jump_slot(routine), _restartable_body(module, routine), fn.frame_of(routine))
    else:
        _execute_body(fn)
    fn.locate(routine.end)
    _return(fn, routine.result)
    fn.finish()


def _execute_body(fn: FunctionBuilder) -> None:
    assert fn.routine.body
    fn.execute(fn.routine.body)
    if fn.body_end:
        fn.enter(fn.body_end)


def _lower_base_case(fn: FunctionBuilder, test: typed.If, outcome: bool, whole: Value) -> None:
    """Make a function that deals with the base case, where it is called, and leaves the rest to `whole`."""
    routine, quick, slow = fn.routine, fn.block("base"), fn.block("recursive")
    assert isinstance(routine.body, typed.Sequence)
    fn.function.attributes.add("alwaysinline")
    whole.attributes.add("noinline")
    _place_variables(fn)
    _receive_all(fn)
    for variable in routine.variables:
        _clear(fn, variable)
    expressions.branch_on(fn, test.condition, *((quick, slow) if outcome else (slow, quick)))
    fn.enter(slow)
    calls.forward(fn.ir, whole, fn.module.signature(routine))
    fn.enter(quick)
    for statement in filter(None, (test.then if outcome else test.otherwise, *routine.body.body[1:])):
        fn.execute(statement)
    _return(fn, routine.result)
    fn.finish()


def _return(fn: FunctionBuilder, result: Variable | None) -> None:
    if result and is_encoded(result.type):
        fn.ir.ret(places.load(fn, places.Location(fn.slot(result)), result.type))
        return
    if result and in_register(result.type, fn.target):
        fn.ir.ret(fn.load(stored_type(result.type), fn.slot(result), result.type.align))
        return
    if result:
        _copy(fn, fn.function.args[0], fn.slot(result), result.type)
    fn.ir.ret_void()


def _copy(fn: FunctionBuilder, target: Value, source: Value, type_: Type) -> None:
    if isinstance(type_, StringType):
        strings.assign(fn, strings.of_string(fn, source, type_), target, type_)  # the source may be of a shorter type
    else:
        fn.copy(target, source, type_.size, type_.align)


def _checks_stack(routine: Routine) -> bool:
    if routine.is_main or Switch.STACK in routine.at.switches:
        return not routine.is_main
    size = sum(each.type.size for each in (*routine.variables, *routine.type.parameters) if not each.is_indirect)
    return Switch.RECURSION in routine.at.switches and (routine.may_recurse or size > _LARGE_FRAME)


def _place_variables(fn: FunctionBuilder) -> None:
    routine, frame = fn.routine, fn.module.frame(fn.routine)
    if routine.parent:
        fn.frames[routine.parent] = fn.function.args[-1]
    if frame.is_needed:
        if any(map(fn.module.conceals, frame.offsets)):
            fn.frames[routine] = fn.allocate_concealed(frame.size, frame.align, "frame")
        else:
            fn.frames[routine] = fn.allocate(llvm.bytes_type(frame.size), frame.align, "frame")
        if routine.parent:
            fn.store(fn.frame_of(routine.parent), fn.frame_of(routine), frame.align)
    for variable in (*routine.type.passed, *routine.variables):
        if variable not in frame.offsets:
            fn.slots[variable] = _allocate(fn, variable)
    debug_variables.describe_variables(fn)


def _allocate(fn: FunctionBuilder, variable: Variable) -> Value:
    (type_, align), name = fn.module.storage(variable), variable.name[:40].replace("%", "_")
    if fn.module.conceals(variable):
        return fn.allocate_concealed(variable.type.size, align, name)
    return fn.allocate(type_, align, name)


def _receive_all(fn: FunctionBuilder) -> None:
    arguments = iter(fn.function.args)
    if returns_in_memory(fn.routine.type, fn.target):
        next(arguments)  # the room for the result
    for parameter in fn.routine.type.passed:
        _receive(fn, parameter, arguments)


def _receive(fn: FunctionBuilder, parameter: Variable, arguments: Iterator[Value]) -> None:
    slot, type_, value = fn.slot(parameter), parameter.type, next(arguments)
    match passing(parameter, fn.target):
        case Passing.VALUE | Passing.ADDRESS:
            places.keep_argument(fn, value, parameter)
        case Passing.CLOSURE:
            places.store(fn, calls.closure(fn, value, next(arguments)), places.Location(slot), type_)
        case _:
            if isinstance(type_, StringType):  # its tail is not copied
                fn.conceal(concealment.DEFINE, slot)
            _copy(fn, slot, value, type_)


def _clear(fn: FunctionBuilder, variable: Variable) -> None:
    """Give a local variable some value, so that an unset pointer is nil, a file is closed and LLVM sees no `undef`."""
    type_ = variable.type
    if variable.is_indirect or not type_.size:
        return
    if type_.size in (1, 2, 4, 8) and variable in fn.slots and in_register(type_, fn.target):
        storage, _ = fn.module.storage(variable)
        fn.store(storage(None), fn.slot(variable), type_.align)
    elif type_.size <= fn.target.cleared_bytes or type_.has_file:
        fn.fill(fn.slot(variable), 0, type_.size, type_.align)
    else:
        fn.conceal(concealment.DEFINE, fn.slot(variable))
        if isinstance(type_, StringType):
            strings.set_length(fn, llvm.int32(0), fn.slot(variable), type_)


def _restartable_body(module: ModuleBuilder, routine: Routine) -> Value:
    """The statements of a routine that inner ones jump into, as a function that can start at any such label.

    The runtime calls it again after each jump. So LLVM sees no function that returns twice.
    """
    assert routine.body and routine.end
    function = module.declare(f"{routine.symbol}..body", llvm.VOID, [llvm.POINTER, llvm.INT32], ROUTINE_ATTRIBUTES)
    fn = builder_for(module, routine, function, is_internal=True)
    fn.frames[routine], label = function.args
    debug_variables.describe_variables(fn)
    beginning = fn.block("begin")
    switch = fn.ir.switch(label, beginning)
    for number, entry in enumerate(routine.entries, 1):
        switch.add_case(llvm.int32(number), fn.label(entry))
    fn.enter(beginning)
    _execute_body(fn)
    fn.locate(routine.end)
    fn.ir.ret_void()
    fn.finish()
    return function


def lower_link_name(module: ModuleBuilder, routine: Routine, name: str) -> None:
    """Let a routine be called by the manual's name too.

    The symbol is weak, because two routines with one such name are an error only if something calls it.
    """
    signature = module.signature(routine)
    function = module.function(name, signature)
    function.linkage = "weak"
    calls.forward(llvm.builder_for(function), module.routine(routine), signature)
