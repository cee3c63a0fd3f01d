"""Selection for shifts. A shift takes two cycles per place, so long distances go another way."""

from pasc.codegen.m68k.machine.ir import Immediate, Register
from pasc.codegen.m68k.select.context import Context, size_of
from pasc.codegen.m68k.ssa.ir import Constant, Op, constant

MNEMONICS = {"shl": "lsl", "lshr": "lsr", "ashr": "asr", "rotl": "rol"}
LONGEST_IMMEDIATE_SHIFT = 8


def select_shift(context: Context, op: Op) -> None:
    value, count = op.args
    mnemonic, result = MNEMONICS[op.opcode], context.result(op)
    size = context.wanted[op] if op.opcode == "shl" else size_of(op)
    if op.opcode == "shl" and value is constant(1, 32) and not isinstance(count, Constant):
        context.emit("move", 4, Immediate(0), result)
        context.emit("bset", 4, context.register(count, 1), result).source_size = 1
        return
    context.move(value, result, size)
    if not isinstance(count, Constant):
        context.emit(mnemonic, size, context.register(count, 1), result).source_size = 1
    elif op.opcode == "rotl":
        _rotate(context, size, count.value, result)
    elif count.value >= 8 * size:
        context.emit("move", size, Immediate(0), result)
    else:
        _shift(context, mnemonic, size, count.value, result, context.wanted[op])


def _rotate(context: Context, size: int, count: int, register: Register) -> None:
    if size == 4 and 8 < count < 24:
        context.emit("swap", 4, None, register)
        count = (count + 16) % 32
    if count > 4 * size:
        context.emit("ror", size, Immediate(8 * size - count), register)
    elif count:
        context.emit("rol", size, Immediate(count), register)


def _shift(context: Context, mnemonic: str, size: int, count: int, register: Register, wanted: int) -> None:
    bits = 8 * size
    if count == 0:
        return
    if mnemonic == "lsl" and count <= (1 if size == 4 or context.function.prefers_size else 2):
        for _ in range(count):
            context.emit("add", size, register, register)
    elif mnemonic == "asr" and count == bits - 1:
        context.emit("addcc", size, register, register)
        context.emit("subx", size, register, register)
    elif count <= LONGEST_IMMEDIATE_SHIFT:
        context.emit(mnemonic, size, Immediate(count), register)
    elif count >= 16:
        _shift_across_halves(context, mnemonic, count - 16, register, wanted)
    elif size == 2 and mnemonic != "asr":
        _rotate(context, 2, count if mnemonic == "lsl" else 16 - count, register)
        context.emit("and", 2, Immediate(-1 << count if mnemonic == "lsl" else 0xFFFF >> count), register)
    else:
        context.emit(mnemonic, size, context.temporary(2, Immediate(count)), register).source_size = 1


def _shift_across_halves(context: Context, mnemonic: str, rest: int, register: Register, wanted: int) -> None:
    if mnemonic == "lsl":
        _shift(context, mnemonic, 2, rest, register, 2)
        context.emit("swap", 4, None, register)
        context.emit("and", 4, Immediate(-0x10000), register)
        return
    context.emit("swap", 4, None, register)
    _shift(context, mnemonic, 2, rest, register, 2)
    if wanted == 4:
        context.emit("sext" if mnemonic == "asr" else "zext", 4, register, register).source_size = 2
