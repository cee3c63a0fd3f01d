"""Selection for loads, stores, arithmetic and logic."""

from pasc.codegen.m68k.machine.ir import Immediate, Memory, Operand
from pasc.codegen.m68k.select.context import Context, size_of
from pasc.codegen.m68k.ssa.ir import Constant, Op, Value, argument_orders, as_op, constant, with_constant

MNEMONICS = {"add": "add", "sub": "sub", "and": "and", "or": "or", "xor": "eor"}
BIT_CHANGES = {"or": "bset", "and": "bclr", "xor": "bchg"}
MASK_SIZES = {0xFF: 1, 0xFFFF: 2}


def _access(context: Context, op: Op) -> Memory:
    memory = context.memory(op.args[0])
    memory.is_volatile = "volatile" in op.flags
    return memory


def select_load(context: Context, op: Op) -> None:
    size = size_of(op) if op.has_effect else context.wanted[op]
    context.emit("move", size, _access(context, op).moved(size_of(op) - size), context.result(op))


def select_store(context: Context, op: Op) -> None:
    pointer, value = op.args
    update = as_op(value, *MNEMONICS)
    if update and context.is_only_use(update) and "volatile" not in op.flags:
        for old, change in argument_orders(update):
            if (load := as_op(old, "load")) and load.args[0] is pointer and context.foldable_load(load):
                _apply(context, update.opcode, size_of(value), change, context.memory(pointer))
                return
    context.emit("move", size_of(value), context.operand(value), _access(context, op))


def _apply(context: Context, opcode: str, size: int, value: Value, destination: Operand) -> None:
    if opcode == "xor" and type(value) is Constant and value.signed == -1:
        context.emit("not", size, None, destination)
    else:
        context.emit(MNEMONICS[opcode], size, context.operand(value, size), destination)


def two_address_order(context: Context, op: Op) -> tuple[Value, Value]:
    """Choose the argument to overwrite, at best one that is not needed again, and give it before the other."""

    heirs = context.heirs.get(op, [])

    def merit(value: Value) -> int:
        if type(value) is not Op:
            return 0
        if value in heirs:
            return 4
        if context.foldable_load(value):
            return 2
        if context.word_index(value):
            return 2  # best extended on its way into an address register
        return 3 if context.is_only_use(value) else 1

    order = max(argument_orders(op), key=lambda pair: merit(pair[0]))
    if heirs and context.is_only_use(order[0]):
        context.heirs[order[0]] = heirs
    return order


def _bit_change(op: Op) -> tuple[str, Value, Value] | None:
    """Give the mnemonic, the old value and the bit's number, if `op` sets, clears or flips a variable bit."""
    if op.opcode not in BIT_CHANGES:
        return None
    for old, mask in argument_orders(op):
        if op.opcode == "and":
            inverted = with_constant(mask, "xor")
            if not inverted or inverted[1].signed != -1:
                continue
            mask = inverted[0]
        if (shift := as_op(mask, "shl")) and shift.args[0] is constant(1, op.bits):
            return BIT_CHANGES[op.opcode], old, shift.args[1]
    return None


def select_binary(context: Context, op: Op) -> None:
    size, result = context.wanted[op], context.result(op)
    left, right = op.args
    if op.opcode == "sub" and type(left) is Constant and left.value == 0:
        context.move(right, result, size)
        context.emit("neg", size, None, result)
    elif op.opcode == "and" and type(right) is Constant and MASK_SIZES.get(right.value, 4) < size:
        _extend(context, "zext", left, MASK_SIZES[right.value], op)
    elif change := _bit_change(op):
        mnemonic, old, number = change
        context.move(old, result, size_of(op))
        context.emit(mnemonic, size_of(op), context.register(number, 1), result).source_size = 1
    elif size == 4 and "pointer" in op.flags and (word := context.word_index(right)):
        context.move(left, result, 4)
        context.emit("adda", 4, context.operand(word), result).source_size = 2
    else:
        left, right = two_address_order(context, op)
        context.move(left, result, size)
        _apply(context, op.opcode, size, right, result)


def _extend(context: Context, opcode: str, value: Value, from_size: int, op: Op) -> None:
    size = context.wanted[op]
    if size <= from_size:
        context.move(value, context.result(op), size)
    else:
        context.emit(opcode, size, context.operand(value, from_size), context.result(op)).source_size = from_size


def select_extension(context: Context, op: Op) -> None:
    (value,) = op.args
    if value.bits > 1 or op.opcode == "sext":
        _extend(context, op.opcode, value, size_of(value), op)
        return
    size, result = context.wanted[op], context.result(op)
    context.move(value, result, 1)
    if size == 1:
        context.emit("neg", 1, None, result)
    else:
        context.emit("and", size, Immediate(1), result)


def select_word_product(context: Context, op: Op) -> None:
    """Select `muls`, `mulu`, `divs` or `divu`."""
    left, right = two_address_order(context, op)
    context.move(left, context.result(op), size_of(left))
    context.emit(op.opcode, 4, context.operand(right), context.result(op)).source_size = 2
