"""Text values, and the strings and arrays of char that hold them."""

from pasc.codegen.lowering import arithmetic, llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import Text
from pasc.frontend import typed
from pasc.frontend.types import OrdinalType, StringType, TextType, Type


def constant(fn: FunctionBuilder, content: bytes) -> Text:
    # It may be passed as an array, which is aligned and has an even size.
    return Text(fn.module.data(content + b"\0" * (len(content) % 2), 2), llvm.int32(len(content)))


def of_string(fn: FunctionBuilder, address: Value) -> Text:
    return Text(fn.offset(address, 1), fn.ir.zext(fn.load(llvm.BYTE, address, 1), llvm.INT32))


def convert(fn: FunctionBuilder, node: typed.Conversion) -> Text:
    assert isinstance(node.type, TextType)
    if isinstance(node.operand.type, OrdinalType):
        address = fn.scratch(1)
        fn.store(fn.value(node.operand), address, 1)
    else:
        address = fn.value(node.operand)
    if isinstance(node.operand.type, StringType):
        return of_string(fn, address)
    return Text(address, llvm.int32(node.type.capacity))


def _at_most(fn: FunctionBuilder, length: Value, limit: int) -> Value:
    number = llvm.known(length)
    return fn.overloaded("umin", length, llvm.int32(limit)) if number is None else llvm.int32(min(number, limit))


def assign(fn: FunctionBuilder, text: Text, address: Value, type_: Type) -> None:
    """Store text in a string, cut to fit, or in an array of its own length."""
    length = text.length
    if isinstance(type_, StringType):
        length = _at_most(fn, length, type_.capacity)
    fn.copy(fn.offset(address, int(isinstance(type_, StringType))), text.characters, length, 1, may_overlap=True)
    if isinstance(type_, StringType):
        fn.store(fn.resize(length, llvm.BYTE, False), address, 1)


def append(fn: FunctionBuilder, address: Value, text: Text, most: int, type_: Type) -> None:
    """Add to a string as much as fits of some text, of which no more than `most` characters count."""
    assert isinstance(type_, StringType)
    old, count = of_string(fn, address), _at_most(fn, text.length, most)
    kept = _at_most(fn, old.length, type_.capacity)
    room = fn.ir.sub(llvm.int32(type_.capacity), kept)
    end = fn.offset(old.characters, fn.resize(kept, fn.module.size_type, False))
    count = fn.overloaded("umin", count, room)
    if most == 1:  # a character needs no call
        store, done = fn.block("append"), fn.block("append.end")
        fn.ir.cbranch(fn.ir.icmp_unsigned("!=", count, llvm.int32(0)), store, done)
        fn.enter(store)
        fn.store(fn.load(llvm.BYTE, text.characters, 1), end, 1)
        fn.enter(done)
    else:
        fn.copy(end, text.characters, count, 1, may_overlap=True)
    fn.store(fn.resize(fn.ir.add(kept, count), llvm.BYTE, False), address, 1)


def in_memory(fn: FunctionBuilder, value: typed.Expression, type_: Type) -> Value:
    """The address of some text in the form of a string or an array."""
    if not isinstance(type_, StringType):
        return fn.value(value).characters
    if isinstance(value, typed.Constant) and isinstance(value.value, bytes):
        return fn.module.data(bytes([len(value.value)]) + value.value.ljust(3, b"\0"), type_.align)
    if isinstance(value, typed.Conversion) and isinstance(value.operand.type, StringType) and type_.size > 4:
        return fn.value(value.operand)  # whoever copies it goes by its length
    copy = fn.scratch(type_.size)
    assign(fn, fn.value(value), copy, type_)
    return copy


def length(fn: FunctionBuilder, node: typed.Length) -> Value:
    return fn.value(node.text).length


def slice_(fn: FunctionBuilder, node: typed.Slice) -> Text:
    text, skip = fn.value(node.text), fn.resize(fn.value(node.skip), fn.module.size_type, True)
    return Text(fn.offset(text.characters, skip, in_bounds=False), fn.value(node.count))


def concatenate(fn: FunctionBuilder, node: typed.Concatenation) -> Text:
    buffer, total = fn.scratch(node.type.size), llvm.int32(0)
    for part in node.parts:
        text = fn.value(part)
        count = _at_most(fn, text.length, part.type.size)  # a program can set a length beyond the capacity
        fn.copy(fn.offset(buffer, fn.resize(total, fn.module.size_type, False)), text.characters, count, 1)
        total = fn.ir.add(total, count, flags=["nuw", "nsw"])
    return Text(buffer, total)


def compare(fn: FunctionBuilder, relation: str, left: Text, right: Text) -> Value:
    lengths = llvm.known(left.length), llvm.known(right.length)
    if lengths[0] is not None and lengths[0] == lengths[1]:
        order = _compare_bytes(fn, left, right, left.length)
    elif relation in ("=", "<>"):
        start, same_length, done = fn.ir.block, fn.block("compare"), fn.block("compare.end")
        fn.ir.cbranch(fn.ir.icmp_unsigned("==", left.length, right.length), same_length, done)
        fn.enter(same_length)
        difference = _compare_bytes(fn, left, right, left.length if lengths[1] is None else right.length)
        fn.enter(done)
        order = fn.ir.phi(llvm.INT32)
        order.add_incoming(llvm.int32(1), start)
        order.add_incoming(difference, same_length)
    else:
        order = fn.service("compare", left.characters, left.length, right.characters, right.length)
    return fn.ir.icmp_signed(arithmetic.spelled(relation), order, llvm.int32(0))


def _compare_bytes(fn: FunctionBuilder, left: Text, right: Text, count: Value) -> Value:
    """By memcmp, which LLVM knows, and expands for short lengths."""
    size = fn.resize(count, fn.module.size_type, False)
    return fn.intrinsic("memcmp", llvm.INT32, left.characters, right.characters, size)
