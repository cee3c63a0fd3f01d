"""Copies to and from device registers, which must reach each one once, in order and at its declared width.

LLVM's memcpy may use any width and any order, so such a copy is spelled out as volatile loads and stores. A record of
two 16-bit integers takes two moves of a word each, and an array takes a loop over its elements.
"""

from collections.abc import Iterator
from contextlib import contextmanager

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import in_register, is_signed
from pasc.frontend.tree import typed
from pasc.frontend.tree.types import ArrayType, RecordType, Type

_MOVES_DOWNWARDS = {"pasc_move_left": False, "pasc_move_right": True}


def holds(fn: FunctionBuilder, part: typed.Expression) -> bool:
    """Whether a place, or some text, may be a device's."""
    return fn.target.model.is_bare and fn.module.facts.devices.may_hold(part)


def copy(fn: FunctionBuilder, target: Value, source: Value, type_: Type, keeps_padding: bool = False) -> None:
    """Copy a value one component at a time, from its lowest address."""
    if isinstance(type_, RecordType):
        _copy_record(fn, target, source, type_, keeps_padding or bool(type_.layout.variants))
    elif isinstance(type_, ArrayType) and type_.stored.size and not type_.element_bits:
        with _counting(fn, llvm.int32(type_.length)) as number:
            into, out_of = (fn.offset(each, number, type_.stored.size) for each in (target, source))
            copy(fn, into, out_of, type_.stored, keeps_padding)
        if keeps_padding:
            _copy_bytes(fn, target, source, type_.length * type_.stored.size, type_.size)
    elif in_register(type_, fn.target):
        _move(fn, target, source, type_.size, type_.align)
    else:
        _copy_bytes(fn, target, source, 0, type_.size)


def _copy_record(fn: FunctionBuilder, target: Value, source: Value, record: RecordType, keeps_padding: bool) -> None:
    """Copy a record field by field. Of fields that overlap, the widest decides.

    `keeps_padding` copies the holes too, since one variant's padding may be another's data.
    """
    done = 0
    for field in sorted(record.fields.values(), key=lambda each: (each.offset, -each.stored.size)):
        end = field.offset + field.stored.size
        if field.offset >= done:
            if keeps_padding:
                _copy_bytes(fn, target, source, done, field.offset)
            copy(fn, fn.offset(target, field.offset), fn.offset(source, field.offset), field.stored, keeps_padding)
        else:
            _copy_bytes(fn, target, source, done, end)
        done = max(done, end)
    if keeps_padding:
        _copy_bytes(fn, target, source, done, record.size)


def _copy_bytes(fn: FunctionBuilder, target: Value, source: Value, start: int, end: int) -> None:
    if start < end:
        with _counting(fn, llvm.int32(end - start)) as number:
            into, out_of = (fn.offset(fn.offset(each, start), number) for each in (target, source))
            _move(fn, into, out_of, 1, 1)


def _move(fn: FunctionBuilder, target: Value, source: Value, size: int, align: int) -> None:
    fn.store(fn.load(llvm.integer_type(8 * size), source, align, is_volatile=True), target, align, is_volatile=True)


@contextmanager
def _counting(fn: FunctionBuilder, count: Value) -> Iterator[Value]:
    """Repeat some code with the numbers from 0 to `count` - 1."""
    before, test, body, done = fn.ir.block, fn.block("each"), fn.block("do"), fn.block("each.end")
    fn.enter(test)
    number = fn.ir.phi(llvm.INT32)
    number.add_incoming(llvm.int32(0), before)
    fn.ir.cbranch(fn.ir.icmp_signed("<", number, count), body, done)
    fn.enter(body)
    yield number
    number.add_incoming(fn.ir.add(number, llvm.int32(1)), fn.ir.block)
    fn.jump(test)
    fn.enter(done)


def block_operation(fn: FunctionBuilder, node: typed.ServiceCall) -> bool:
    """Do a move or a fill byte by byte, if that is what this is and it may touch a device."""
    symbol = node.service.symbol
    is_block = symbol in ("pasc_fill", "pasc_turbo_move", *_MOVES_DOWNWARDS)
    if not (is_block and any(isinstance(each, typed.Address) and holds(fn, each) for each in node.arguments)):
        return False
    first, second, third = (_argument(fn, each) for each in node.arguments)
    if symbol == "pasc_fill":
        with _counting(fn, second) as number:
            fn.store(fn.resize(third, llvm.BYTE, False), fn.offset(first, number), 1, is_volatile=True)
    elif symbol == "pasc_turbo_move":
        fn.copy(second, first, fn.overloaded("smax", third, llvm.int32(0)), 1, may_overlap=True, is_volatile=True)
    else:
        with _counting(fn, third) as number:
            at = fn.ir.sub(fn.ir.sub(third, llvm.int32(1)), number) if _MOVES_DOWNWARDS[symbol] else number
            _move(fn, fn.offset(second, at), fn.offset(first, at), 1, 1)
    return True


def _argument(fn: FunctionBuilder, argument: typed.Expression) -> Value:
    value = fn.value(argument)
    return value if value.type is llvm.POINTER else fn.resize(value, llvm.INT32, is_signed(argument.type))


def afresh(fn: FunctionBuilder, address: Value) -> Value:
    """An address that LLVM takes as new each time, so that it cannot spare a call that only reads there."""
    slot = fn.allocate(llvm.POINTER, 2)
    fn.store(address, slot, 2, is_volatile=True)
    return fn.load(llvm.POINTER, slot, 2, is_volatile=True)
