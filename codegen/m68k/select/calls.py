"""Selection for calls, parameters, returns and the stack pointer."""

from pasc.codegen.m68k.conventions import Part, Signature
from pasc.codegen.m68k.legalise.memory import pieces
from pasc.codegen.m68k.machine.ir import PUSH, Immediate, Memory
from pasc.codegen.m68k.registers import A0, A1, D1, SP, mask_of
from pasc.codegen.m68k.select.blocks import transfer
from pasc.codegen.m68k.select.context import Context, is_near, size_of
from pasc.codegen.m68k.ssa.ir import Address, Op, StackSlot, Symbol, Value

LARGEST_PUSHED_IN_PIECES = 16


def select_call(context: Context, op: Op) -> None:
    signature: Signature = op.detail
    callee, *arguments = op.args
    for position in reversed(signature.stack_offsets):
        _push(context, arguments[position], signature.parts[position])
    for position, register in signature.registers.items():
        context.move(arguments[position], register, signature.parts[position].size)

    clobbers = signature.convention.scratch
    if isinstance(callee, Address) and isinstance(callee.storage, Symbol):
        call = context.emit("call", 4, Memory(offset=callee.offset, storage=callee.storage))
        if callee.storage.clobbers is not None:
            clobbers = callee.storage.clobbers | mask_of(*signature.result_registers if op.bits else ())
    else:
        call = context.emit("call", 4, Memory(context.register(callee)))
    call.uses, call.clobbers = mask_of(*signature.registers.values()), clobbers

    call.never_returns = op.block.exit.opcode == "unreachable" and op is op.block.ops[-1]
    call.pops = signature.popped_size
    if signature.stack_size and not call.pops and not call.never_returns:
        context.emit("add", 4, Immediate(signature.stack_size), SP)
    if op in context.wanted:
        context.emit("move", size_of(op), signature.result_registers[0], context.result(op))
        if signature.returns_pointer:
            context.output.pointers.add(context.result(op))


def _push(context: Context, value: Value, part: Part) -> None:
    if part.is_copied:
        _push_contents(context, value, part)
    elif isinstance(value, Address) and is_near(value):
        context.emit("pea", 4, Memory(offset=value.offset, storage=value.storage))
    else:
        context.emit("move", part.size, context.operand(value), PUSH)


def _push_contents(context: Context, pointer: Value, part: Part) -> None:
    context.move(pointer, A1, 4)
    if part.size == 1 or (part.is_aligned and part.size <= LARGEST_PUSHED_IN_PIECES):
        for offset, size in reversed(pieces(part.size, is_aligned=True)):
            context.emit("move", size, Memory(A1, offset), PUSH)
    else:
        context.emit("add", 4, Immediate(-part.stack_size), SP)
        context.emit("move", 4, SP, A0)
        transfer(context, Memory(A1, step=1), part.size, part.is_aligned)


def select_second_result(context: Context, op: Op) -> None:
    context.emit("move", 4, D1, context.result(op))


def select_parameter(context: Context, op: Op) -> None:
    signature, result = context.function.signature, context.result(op)
    if signature.parts[op.detail].is_pointer:
        context.output.pointers.add(result)
    size = context.wanted[op]
    if op.detail in signature.registers:
        context.emit("move", size, signature.registers[op.detail], result)
    else:
        slot = StackSlot(size, signature.stack_offsets[op.detail] + size_of(op) - size)
        context.output.homes[result] = Memory(storage=slot)
        context.emit("move", size, Memory(storage=slot), result)


def select_return(context: Context, op: Op) -> None:
    registers = context.function.signature.result_registers if op.args else ()
    for value, register in zip(op.args, (*registers[:1], D1), strict=False):
        context.move(value, register, size_of(value))
    for register in registers[1:]:
        context.emit("move", 4, registers[0], register)
    if len(op.args) == 2:
        registers = (*registers, D1)
    context.emit("return").uses = mask_of(*registers)


def select_alloca(context: Context, op: Op) -> None:
    context.emit("sub", 4, context.operand(op.args[0]), SP)
    select_stack_save(context, op)


def select_stack_save(context: Context, op: Op) -> None:
    context.emit("move", 4, SP, context.result(op))


def select_stack_restore(context: Context, op: Op) -> None:
    context.emit("move", 4, context.operand(op.args[0]), SP)
