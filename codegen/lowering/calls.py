"""Calls of Pascal routines and of the runtime.

A call passes the room for a result that is too large for a register, then the arguments as `representation.passing`
says, and last the static link if the routine is an inner one. So `inner(v, 3)`, with a var parameter first, is:

    call void @p.outer.inner(ptr %v, i16 3, ptr %frame)
"""

from pasc.codegen.lowering import call_sites, devices, fast_paths, llvm, places, restarts, strings
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import (
    Passing,
    Signature,
    in_register,
    is_signed,
    passing,
    returns_in_memory,
    signature,
    stored_type,
    value_type,
)
from pasc.frontend.tree import typed
from pasc.frontend.tree.services import Effect, Passed
from pasc.frontend.tree.symbols import Routine, Variable
from pasc.frontend.tree.typed import Purpose
from pasc.frontend.tree.types import OrdinalType, PointerType, RoutineType, TextType


def _static_link(fn: FunctionBuilder, routine: Routine) -> Value:
    return fn.frame_of(routine.parent) if routine.parent else llvm.NULL


def closure(fn: FunctionBuilder, code: Value, link: Value) -> Value:
    """A routine as a value: its code and its static link."""
    return fn.ir.insert_value(fn.ir.insert_value(llvm.CLOSURE(None), code, 0), link, 1)


def routine_value(fn: FunctionBuilder, node: typed.RoutineUse) -> Value:
    return closure(fn, fn.module.routine_address(node.routine), _static_link(fn, node.routine))


def _reference(fn: FunctionBuilder, parameter: Variable, argument: typed.Expression) -> Value:
    assert isinstance(argument, typed.Address)
    facts = fn.module.facts
    purpose = Purpose.CHANGE if parameter in facts.references.changed else Purpose.READ
    address = places.address_for(fn, argument.operand, purpose)
    return places.disguised(fn, address, argument) if parameter in facts.bounds.overrun else address


def _argument(fn: FunctionBuilder, parameter: Variable, argument: typed.Expression) -> list[Value]:
    type_, mode = parameter.type, passing(parameter, fn.target)
    if mode is Passing.ADDRESS:
        return [_reference(fn, parameter, argument)]
    if mode is Passing.CLOSURE:
        pair = fn.value(argument)
        return [fn.ir.extract_value(pair, 0), fn.ir.extract_value(pair, 1)]
    if mode is Passing.VALUE and in_register(type_, fn.target):
        return [places.to_stored(fn, fn.value(argument), type_)]
    is_text = isinstance(argument.type, TextType)
    address = strings.in_memory(fn, argument, type_) if is_text else places.in_memory(fn, argument)
    return [fn.load(stored_type(type_), address, type_.align) if mode is Passing.VALUE else address]


def emit(builder: Value, code: Value, called: Signature, arguments: list[Value]) -> Value:
    """Emit a call instruction, with the convention and attributes of a signature."""
    result = builder.call(llvm.Callee(code, called.type), arguments, cconv=called.convention)
    return llvm.annotate(result, called.attributes)


def forward(builder: Value, code: Value, called: Signature) -> Value:
    """End a function by calling another with the same arguments, and give the call."""
    result = emit(builder, code, called, list(builder.function.args))
    if result.type is llvm.VOID:
        builder.ret_void()
    else:
        builder.ret(result)
    return result


def call(fn: FunctionBuilder, node: typed.Call) -> Value:
    """Call a Pascal routine, and give its result or the address of that."""
    callee, type_ = node.callee, node.callee.type
    assert isinstance(type_, RoutineType)
    groups = [_argument(fn, *pair) for pair in zip(type_.passed, node.arguments, strict=True)]
    if node in fn.tail_calls:
        return _restart(fn, node, [value for (value,) in groups])
    is_c = isinstance(callee, typed.RoutineUse) and callee.routine.is_c
    room = [fn.scratch(node.type.size)] if returns_in_memory(type_, fn.target) else []
    arguments = room + [each for group in (reversed(groups) if is_c else groups) for each in group]
    if isinstance(callee, typed.RoutineUse):
        routine = callee.routine
        if routine.parent:
            arguments.append(_static_link(fn, routine))
        if routine in fn.module.externals and not fn.target.model.is_bare:
            fn.service("share_output")
        code, called = fn.module.callee(fn.ir, routine), fn.module.signature(routine)
        if code is fn.function and len(type_.passed) > 1 and fn.module.is_optimised:
            code = _detour(fn, called)
        result = call_sites.mark(fn, emit(fn.ir, code, called, arguments), node)
        if not fn.may_repeat:
            result.attributes.add("noinline")  # it would gain nothing, and LLVM is slow on one huge function
    elif isinstance(callee, typed.Conversion) and isinstance(callee.operand.type, PointerType):  # so it has no link
        called = signature(type_, fn.target, has_link=False)
        result = call_sites.mark(fn, emit(fn.ir, fn.value(callee.operand), called, arguments), node)
    else:
        result = _call_closure(fn, node, type_, arguments)
    return room[0] if room else places.from_stored(fn, result, node.type)


def _detour(fn: FunctionBuilder, called: Signature) -> Value:
    """A function that only calls this one, and is inlined after LLVM has propagated constants.

    LLVM 22 looks just once at a call like p(b, c, a) inside p(a, b, c), and so gives `a` too few values.
    """
    detour = fn.module.function(f"{fn.function.name}..again", called)
    if not detour.blocks:
        detour.linkage = "internal"
        detour.attributes.add("alwaysinline")
        forward(llvm.builder_for(detour), fn.function, called)
    return detour


def _restart(fn: FunctionBuilder, node: typed.Call, arguments: list[Value]) -> Value:
    """Make a tail call: store the new arguments and jump to the routine's start."""
    for parameter, value in zip(fn.routine.type.passed, arguments, strict=True):
        places.keep_argument(fn, value, parameter)
    restarts.jump(fn, node)
    return llvm.constant(value_type(node.type), 0) if fn.routine.result else None


def _call_closure(fn: FunctionBuilder, node: typed.Call, type_: RoutineType, arguments: list[Value]) -> Value:
    """Call a routine that is a value. As in E.8, a global routine comes with a nil link and is called without it."""
    pair = fn.value(node.callee)
    code, link = fn.ir.extract_value(pair, 0), fn.ir.extract_value(pair, 1)
    outer, inner, done = fn.block("call.global"), fn.block("call.nested"), fn.block("call.end")
    fn.ir.cbranch(fn.ir.icmp_unsigned("==", link, llvm.NULL), outer, inner)
    results = []
    for block, links in ((outer, []), (inner, [link])):
        fn.enter(block)
        called = signature(type_, fn.target, has_link=bool(links))
        results.append(call_sites.mark(fn, emit(fn.ir, code, called, arguments + links), node))
        fn.jump(done)
    fn.enter(done)
    if results[0].type is llvm.VOID:
        return None
    merged = fn.ir.phi(results[0].type)
    merged.add_incoming(results[0], outer)
    merged.add_incoming(results[1], inner)
    return merged


def service_call(fn: FunctionBuilder, node: typed.ServiceCall) -> Value:
    """Call the runtime, with each argument in the form that the service declares."""
    if devices.block_operation(fn, node):
        return None
    service, given = node.service, iter(node.arguments)
    arguments: list[Value] = []
    for passed in service.parameters:
        if passed is Passed.SITE:
            arguments.append(fn.module.site(node.at) if node.fatal else llvm.NULL)
            continue
        value = fn.value(argument := next(given))
        if passed is Passed.TEXT:
            arguments += [strings.readable(fn, value, argument.type).characters, value.length]
        elif isinstance(argument, typed.Address) and devices.holds(fn, argument):
            arguments.append(devices.afresh(fn, value))
        elif passed is Passed.INTEGER:
            arguments.append(fn.resize(value, llvm.INT32, is_signed(argument.type)))
        else:
            arguments.append(fn.ir.fpext(value, llvm.DOUBLE) if passed is Passed.DOUBLE else value)

    result = fast_paths.call(fn, service, arguments)
    if service.effect is Effect.STOPS:
        fn.ir.unreachable()
        fn.after_jump()
    if service.result is Passed.DOUBLE:
        return fn.ir.fptrunc(result, value_type(node.type))
    if isinstance(node.type, OrdinalType):
        return fn.resize(result, value_type(node.type), True)
    return result
