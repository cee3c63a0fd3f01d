"""Selection for Booleans as condition codes. A comparison is made anew by each branch on it."""

from pasc.codegen.m68k.machine.forms import NEGATED
from pasc.codegen.m68k.machine.ir import ZERO, Immediate, Operand
from pasc.codegen.m68k.registers import SP
from pasc.codegen.m68k.select.arithmetic import two_address_order
from pasc.codegen.m68k.select.blocks import compare_blocks
from pasc.codegen.m68k.select.context import Context, size_of
from pasc.codegen.m68k.ssa.ir import COMPARISONS, OVERFLOW_TESTS, Constant, Op, Value, as_op, constant, with_constant

CONDITIONS = {
    "eq": "eq",
    "ne": "ne",
    "slt": "lt",
    "sle": "le",
    "sgt": "gt",
    "sge": "ge",
    "ult": "cs",
    "ule": "ls",
    "ugt": "hi",
    "uge": "cc",
}
# Comparisons with zero are the cheapest, and often need no instruction at all.
AGAINST_ZERO = {
    ("slt", 1): "le",
    ("sge", 1): "gt",
    ("sgt", -1): "ge",
    ("sle", -1): "lt",
    ("ult", 1): "eq",
    ("uge", 1): "ne",
    ("ugt", 0): "ne",
    ("ule", 0): "eq",
}


def select_boolean(context: Context, op: Op) -> None:
    condition = _evaluate(context, op)
    context.emit("set", 1, None, context.result(op)).condition = condition


def set_condition_codes(context: Context, value: Value) -> str:
    """Emit what sets the codes, and give the condition that holds when `value` is true."""
    if (inversion := with_constant(value, "xor")) and inversion[1].value:
        return NEGATED[set_condition_codes(context, inversion[0])]
    test = as_op(value, *COMPARISONS, *OVERFLOW_TESTS)
    if test and (test.block is context.current.block or test.opcode in COMPARISONS):
        return _evaluate(context, test)
    if (comparison := as_op(value, "compare_block")) and context.may_absorb(comparison):
        return _evaluate(context, comparison)
    context.emit("cmp", 1, ZERO, context.register(value))
    return "ne"


def _evaluate(context: Context, op: Op) -> str:
    if op.opcode in OVERFLOW_TESTS:
        return _overflow(context, op)
    if op.opcode == "compare_block":
        compare_blocks(context, op)
        return CONDITIONS[op.detail.predicate]
    left, right = op.args
    condition = CONDITIONS[op.opcode]
    if isinstance(right, Constant):
        if (op.opcode, right.signed) in AGAINST_ZERO:
            condition, right = AGAINST_ZERO[op.opcode, right.signed], constant(0, right.bits)
        if right.value == 0 and condition in ("eq", "ne") and _test_bit(context, left):
            return condition
    context.emit("cmp", size_of(left), _comparand(context, right), _comparand(context, left))
    return condition


def _comparand(context: Context, value: Value) -> Operand:
    if as_op(value, "stacksave") and context.is_only_use(value) and not context.output.has_frame_pointer:
        return SP
    return context.operand(value)


def _test_bit(context: Context, value: Value) -> bool:
    """Emit `btst` if `value` is a single bit of something, and say whether it is."""
    masked = as_op(value, "and")
    if not masked or context.uses[masked] > 1:
        return False
    for subject, mask in (masked.args, masked.args[::-1]):
        if isinstance(mask, Constant) and mask.value.bit_count() == 1:
            shift = as_op(truncation.args[0] if (truncation := as_op(subject, "trunc")) else subject, "lshr", "ashr")
            if shift and mask.value == 1 and not isinstance(shift.args[1], Constant):
                _test_numbered_bit(context, shift.args[0], shift.args[1])
            else:
                _test_numbered_bit(context, subject, constant(mask.value.bit_length() - 1, 8))
            return True
        if (shift := as_op(mask, "shl")) and shift.args[0] is constant(1, mask.bits):
            _test_numbered_bit(context, subject, shift.args[1])
            return True
    return False


def _test_numbered_bit(context: Context, subject: Value, number: Value) -> None:
    load = context.foldable_load(subject)
    if load and load.bits == 8 and (masked := with_constant(number, "and")) and masked[1].value == 7:
        number = masked[0]  # the instruction does that itself
    bit = context.operand(number, 1)
    if load and isinstance(bit, Immediate):
        byte = context.memory(load.args[0]).moved(size_of(load) - 1 - bit.value // 8)
        context.emit("btstm", 1, Immediate(bit.value % 8), byte)
    elif load and load.bits == 8:
        context.emit("btstm", 1, bit, context.memory(load.args[0]))
    else:
        context.emit("btst", size_of(subject), bit, context.operand(subject)).source_size = 1


def checked_operation(test: Op) -> Op | None:
    """Find the operation in the same block whose overflow `test` asks about."""
    opcode, (left, right) = test.opcode[1:4], test.args
    forms = [(opcode, [left, right]), ("add", [right, left]) if opcode == "add" else None]
    if opcode == "sub" and isinstance(right, Constant):
        forms.append(("add", [left, constant(-right.value, right.bits)]))
    return next((op for op in reversed(test.block.ops) if (op.opcode, op.args) in forms), None)


def _overflow(context: Context, test: Op) -> str:
    """Emit an operation for its overflow, and give the condition. At the end of a block it can yield its result too."""
    left, right = test.args
    checked = checked_operation(test) if context.current is test.block.exit else None
    if checked and not any(checked in op.args for op in test.block.ops):
        result = context.result(checked)
        context.finished.add(checked)
        if checked.args[1] is right:
            left, right = two_address_order(context, checked)
    else:
        result = context.output.new_register()
    context.move(left, result, size_of(left))
    context.emit(f"{test.opcode[1:4]}cc", size_of(left), context.operand(right), result)
    return "vs" if test.opcode[0] == "s" else "cs"
