"""Text values, and the strings and arrays of char that hold them.

Whatever it comes from, text is an address and a length. A string variable gives the address after its count, and an
array of char its own with a constant length. So `s := copy(t, 2, 3)` makes no string in between: the slice adds 1 to
the address, and the assignment moves the characters and stores the count.
"""

from dataclasses import replace

from pasc.codegen import concealment
from pasc.codegen.lowering import arithmetic, devices, llvm, places
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import Text
from pasc.frontend.tree import typed
from pasc.frontend.tree.types import (
    LONGEST_STRING,
    UNBOUNDED,
    ArrayType,
    OrdinalType,
    PointerType,
    StringType,
    TextType,
    Type,
)


def constant(fn: FunctionBuilder, content: bytes) -> Text:
    # It may be passed as an array, which is aligned and has an even size.
    padded = content + b"\0" if len(content) % 2 else content
    return Text(fn.module.data(padded, 2), llvm.int32(len(content)))


def of_string(fn: FunctionBuilder, address: Value, type_: StringType, is_volatile: bool = False) -> Text:
    """The text in the string variable at an address."""
    size = type_.count_size
    count = fn.resize(fn.load(llvm.integer_type(8 * size), address, min(size, 2), is_volatile), llvm.INT32, False)
    # The count of an undefined string should not reach far beyond it.
    return Text(fn.offset(address, size), _at_most(fn, count, type_.capacity) if size > 1 else count, is_volatile)


def _allowing_overrun(fn: FunctionBuilder, address: Value, type_: StringType) -> Value:
    """An address in a string whose length byte can claim more characters than there is room for."""
    may_be_overlong = type_.count_size == 1 and type_.capacity < LONGEST_STRING
    return fn.conceal(concealment.DISGUISE, address) if may_be_overlong else address


def set_length(
    fn: FunctionBuilder, length: Value, address: Value, type_: StringType, is_volatile: bool = False
) -> None:
    count = fn.resize(length, llvm.integer_type(8 * type_.count_size), False)
    fn.store(count, address, min(type_.count_size, 2), is_volatile)


def convert(fn: FunctionBuilder, node: typed.Conversion) -> Text:
    """The text of a char, a string, an array of char, or the characters that a pointer leads to."""
    assert isinstance(node.type, TextType)
    if isinstance(node.operand.type, OrdinalType):
        address = fn.scratch(1)
        fn.store(fn.value(node.operand), address, 1)
        return Text(address, llvm.int32(1))
    if isinstance(node.operand.type, PointerType):
        return Text(fn.value(node.operand), llvm.int32(node.type.capacity))
    address, is_volatile = places.address_for(fn, node.operand, typed.Purpose.READ), devices.holds(fn, node.operand)
    if isinstance(node.operand.type, StringType):
        text = of_string(fn, address, node.operand.type, is_volatile)
        return replace(text, characters=_allowing_overrun(fn, text.characters, node.operand.type))
    return Text(address, llvm.int32(node.type.capacity), is_volatile)


def readable(fn: FunctionBuilder, text: Text, type_: Type) -> Text:
    """Text that may be read in any way. For a device's, that is a copy."""
    if not text.is_volatile:
        return text
    if type_.size >= UNBOUNDED:
        return Text(devices.afresh(fn, text.characters), text.length)
    room = fn.scratch(size := max(type_.size, LONGEST_STRING))
    fn.copy(room, text.characters, _at_most(fn, text.length, size), 1, is_volatile=True)
    return Text(room, text.length)


def _at_most(fn: FunctionBuilder, length: Value, limit: int) -> Value:
    number = llvm.known(length)
    return fn.overloaded("umin", length, llvm.int32(limit)) if number is None else llvm.int32(min(number, limit))


def assign(fn: FunctionBuilder, text: Text, address: Value, type_: Type, is_volatile: bool = False) -> None:
    """Store text in a string or an array of char."""
    if isinstance(type_, ArrayType):
        overwrite(fn, Text(address, llvm.int32(type_.length), is_volatile), text)
        return
    assert isinstance(type_, StringType)
    length = _at_most(fn, text.length, type_.capacity)
    _move(fn, Text(fn.offset(address, type_.count_size), length, is_volatile), text)
    set_length(fn, length, address, type_, is_volatile)


def overwrite(fn: FunctionBuilder, target: Text, text: Text) -> None:
    """Cut the text, or pad it with blanks, to the target's length."""
    if _same_length(target.length, text.length):
        _move(fn, target, text)
        return
    count = fn.overloaded("umin", target.length, text.length)
    _move(fn, replace(target, length=count), text)
    rest = fn.offset(target.characters, fn.resize(count, fn.module.size_type, False))
    fn.fill(rest, ord(" "), fn.ir.sub(target.length, count), 1, target.is_volatile)


def _move(fn: FunctionBuilder, target: Text, source: Text) -> None:
    """Copy as many characters as the target has."""
    is_volatile = target.is_volatile or source.is_volatile
    fn.copy(target.characters, source.characters, target.length, 1, may_overlap=True, is_volatile=is_volatile)


def _same_length(first: Value, second: Value) -> bool:
    return llvm.known(first) is not None and llvm.known(first) == llvm.known(second)


def append(fn: FunctionBuilder, address: Value, text: Text, most: int, type_: Type) -> None:
    """Add to a string as much as fits of some text, of which no more than `most` characters count."""
    assert isinstance(type_, StringType)
    old, count = of_string(fn, address, type_), _at_most(fn, text.length, most)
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
    set_length(fn, fn.ir.add(kept, count), address, type_)


def in_memory(fn: FunctionBuilder, value: typed.Expression, type_: Type) -> Value:
    """The address of some text in the form of a string or an array."""
    if isinstance(type_, StringType):
        if isinstance(value, typed.Constant) and isinstance(value.value, bytes):
            image = fn.target.model.counted(value.value, type_)
            return fn.module.data(image.ljust(type_.count_size + 3, b"\0"), type_.align)
        is_string = isinstance(value, typed.Conversion) and not devices.holds(fn, value) and type_.size > 4
        if is_string and isinstance(value, typed.Conversion) and isinstance(given := value.operand.type, StringType):
            address = fn.value(value.operand)  # whoever copies it goes by its length
            return address if given.capacity >= type_.capacity else _allowing_overrun(fn, address, given)
    text = fn.value(value)
    is_whole = isinstance(value, typed.Constant | typed.Conversion) and not text.is_volatile  # and so aligned
    if isinstance(type_, ArrayType) and is_whole and llvm.known(text.length) == type_.length:
        return text.characters
    copy = fn.scratch(type_.size)
    if type_.size <= 4:  # it may be passed whole, with its tail
        fn.conceal(concealment.DEFINE, copy)
    assign(fn, text, copy, type_)
    return copy


def length(fn: FunctionBuilder, node: typed.Length) -> Value:
    return fn.value(node.text).length


def slice_(fn: FunctionBuilder, node: typed.Slice) -> Text:
    text, skip = fn.value(node.text), fn.resize(fn.value(node.skip), fn.module.size_type, True)
    return Text(fn.offset(text.characters, skip), fn.value(node.count), text.is_volatile)


def concatenate(fn: FunctionBuilder, node: typed.Concatenation) -> Text:
    """Copy the parts, one after another, into new room."""
    buffer, total = fn.value(node.room) if node.room else fn.scratch(node.type.size), llvm.int32(0)
    for part in node.parts:
        text = within_capacity(fn, part)
        end = fn.offset(buffer, fn.resize(total, fn.module.size_type, False))
        fn.copy(end, text.characters, text.length, 1, is_volatile=text.is_volatile)
        total = fn.ir.add(total, text.length)
    return Text(buffer, total)


def within_capacity(fn: FunctionBuilder, node: typed.Expression) -> Text:
    """A text, cut to what its type has room for. A program can set a length beyond that."""
    text: Text = fn.value(node)
    return replace(text, length=_at_most(fn, text.length, node.type.size))


def compare(fn: FunctionBuilder, relation: str, left: Text, right: Text) -> Value:
    """Compare two texts. For '=' and '<>', the characters are looked at only if the lengths agree."""
    if _same_length(left.length, right.length):
        order = _compare_bytes(fn, left, right, left.length)
    elif relation in ("=", "<>"):
        start, same_length, done = fn.ir.block, fn.block("compare"), fn.block("compare.end")
        fn.ir.cbranch(fn.ir.icmp_unsigned("==", left.length, right.length), same_length, done)
        fn.enter(same_length)
        difference = _compare_bytes(fn, left, right, left.length if llvm.known(right.length) is None else right.length)
        fn.enter(done)
        order = fn.ir.phi(llvm.INT32)
        order.add_incoming(llvm.int32(1), start)
        order.add_incoming(difference, same_length)
    else:
        order = fn.service("compare", left.characters, left.length, right.characters, right.length)
    return fn.ir.icmp_signed(arithmetic.spelled(relation), order, llvm.int32(0))


def _compare_bytes(fn: FunctionBuilder, left: Text, right: Text, count: Value) -> Value:
    """Compare `count` characters by memcmp, which LLVM knows, and expands for short lengths."""
    size = fn.resize(count, fn.module.size_type, False)
    return fn.intrinsic("memcmp", llvm.INT32, left.characters, right.characters, size)
