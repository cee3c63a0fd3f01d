"""Sets. One that fits the target's registers is an integer; a larger one is worked on in memory by the runtime.

Bit n stands for member n, so union is `or` and intersection is `and`. Two common forms need no whole set:

    c in ['a'..'z']    one subtraction and one comparison
    s := s + [x]       on a large set, a change to one byte
"""

import re

from pasc.codegen.lowering import llvm, places
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import in_register, is_signed, value_type
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Operator
from pasc.frontend.tree.types import SetType, Type

_SERVICES = {Operator.ADD: "set_union", Operator.MULTIPLY: "set_intersection", Operator.SUBTRACT: "set_difference"}
_MOST_PIECES_COMBINED = 2  # registers' worth; more are left to the runtime
_RANGES_WORTH_COMPARING = 2
_RANGES_WORTH_COMPARING_TO_A_LOOK_UP = 5  # on the 68000, where branches are cheap and shifts are not


def _in_memory(fn: FunctionBuilder, bits: int, type_: Type) -> Value:
    return fn.module.data(bits.to_bytes(type_.size, fn.target.model.byte_order), type_.align)


def constant(fn: FunctionBuilder, bits: int, type_: Type) -> Value:
    return llvm.constant(value_type(type_), bits) if in_register(type_, fn.target) else _in_memory(fn, bits, type_)


def _number(fn: FunctionBuilder, member: typed.Expression) -> Value:
    return fn.resize(fn.value(member), llvm.INT32, is_signed(member.type))


def _fits(fn: FunctionBuilder, number: Value, type_: Type) -> Value:
    return fn.ir.icmp_unsigned("<", number, llvm.constant(number.type, 8 * type_.size))


def construct(fn: FunctionBuilder, node: typed.SetConstructor) -> Value:
    """Build a set from its constant bits and its other members, less those that it has no room for."""
    type_ = node.type
    if not in_register(type_, fn.target):
        result = fn.borrow(type_.size)
        fn.copy(result, _in_memory(fn, node.fixed, type_), type_.size, type_.align)
        for low, high in node.members:
            first = _number(fn, low)
            fn.service("set_include", result, type_.size, first, _number(fn, high) if high else first)
        return result

    result = constant(fn, node.fixed, type_)
    whole = result.type
    for low, high in node.members:
        first = _number(fn, low)
        if high is None:
            bits = fn.ir.shl(llvm.constant(whole, 1), fn.resize(first, whole, False))
            exists = _fits(fn, first, type_)
        else:
            top = llvm.int32(whole.width - 1)
            first, last = fn.overloaded("smax", first, llvm.int32(0)), fn.overloaded("smin", _number(fn, high), top)
            from_first = fn.ir.shl(llvm.constant(whole, -1), fn.resize(first, whole, False))
            to_last = fn.ir.lshr(llvm.constant(whole, -1), fn.resize(fn.ir.sub(top, last), whole, False))
            bits, exists = fn.ir.and_(from_first, to_last), fn.ir.icmp_signed("<=", first, last)
        result = fn.ir.or_(result, fn.ir.select(exists, bits, llvm.constant(whole, 0)))
    return result


def combine(fn: FunctionBuilder, node: typed.Binary) -> Value:
    """The union, intersection or difference of two sets."""
    left, right, type_ = fn.value(node.left), fn.value(node.right), node.type
    if in_register(type_, fn.target):
        return _combine_bits(fn, node.operator, left, right)
    result, piece = fn.borrow(type_.size), fn.target.word_bytes
    if type_.size > _MOST_PIECES_COMBINED * piece:
        fn.service(_SERVICES[node.operator], result, left, right, type_.size)
        return result
    for start in range(0, type_.size, piece):
        bits = llvm.integer_type(8 * min(piece, type_.size - start))
        first, second = (fn.load(bits, fn.offset(each, start), type_.align) for each in (left, right))
        fn.store(_combine_bits(fn, node.operator, first, second), fn.offset(result, start), type_.align)
    return result


def _combine_bits(fn: FunctionBuilder, operator: Operator, left: Value, right: Value) -> Value:
    if operator is Operator.ADD:
        return fn.ir.or_(left, right)
    return fn.ir.and_(left, right if operator is Operator.MULTIPLY else fn.ir.not_(right))


def compare(fn: FunctionBuilder, relation: str, left: Value, right: Value, type_: Type) -> Value:
    if relation == ">=":
        relation, left, right = "<=", right, left
    if not in_register(type_, fn.target):
        holds = fn.service("set_subset" if relation == "<=" else "set_equal", left, right, type_.size)
        return fn.ir.icmp_unsigned("==" if relation == "<>" else "!=", holds, llvm.int32(0))
    if relation == "<=":
        left, right = fn.ir.and_(left, fn.ir.not_(right)), llvm.constant(left.type, 0)
    return fn.ir.icmp_unsigned("!=" if relation == "<>" else "==", left, right)


def resize(fn: FunctionBuilder, node: typed.Conversion) -> Value:
    """Convert a set to a type of another size, or to or from a form with only its own bytes."""
    source, type_ = node.operand.type, node.type
    assert isinstance(source, SetType) and isinstance(type_, SetType)
    if in_register(source, fn.target) and in_register(type_, fn.target) and not (source.computed or type_.computed):
        return fn.resize(fn.value(node.operand), value_type(type_), False)
    result, given = fn.borrow(type_.size), places.in_memory(fn, node.operand)
    if source.computed:
        fn.service("set_expand", result, type_.size, given, source.first_byte, source.size)
    elif type_.computed:
        fn.service("set_shorten", given, source.size, result, type_.first_byte, type_.size)
    else:
        fn.service("set_resize", result, type_.size, given, source.size)
    return places.load(fn, places.Location(result), type_) if in_register(type_, fn.target) else result


def _bit(fn: FunctionBuilder, address: Value, number: Value, type_: Type) -> tuple[Value, Value]:
    """The byte that holds a member, and the member's mask there."""
    index = fn.resize(fn.ir.lshr(number, llvm.int32(3)), fn.module.size_type, False)
    if fn.target.model.big_endian:
        index = fn.ir.sub(llvm.constant(index.type, type_.size - 1), index)
    position = fn.ir.and_(fn.ir.trunc(number, llvm.BYTE), llvm.constant(llvm.BYTE, 7))
    return fn.offset(address, index), fn.ir.shl(llvm.constant(llvm.BYTE, 1), position)


def membership(fn: FunctionBuilder, node: typed.Membership) -> Value:
    """Lower `in`: by comparisons for a constant of few ranges, and otherwise by a test of one bit."""
    return _contains(fn, node.set, _number(fn, node.member))


def _contains(fn: FunctionBuilder, set_: typed.Expression, number: Value) -> Value:
    type_ = set_.type
    if (in_register(type_, fn.target) or fn.target.model.is_bare) and (found := _contains_by_parts(fn, set_, number)):
        return found
    bits = set_.value if isinstance(set_, typed.Constant) else None
    if isinstance(bits, int):
        ranges = [match.span() for match in re.finditer("1+", f"{bits:b}"[::-1])]
        is_look_up_slow = fn.target.model.is_bare and not in_register(type_, fn.target)
        if len(ranges) <= (_RANGES_WORTH_COMPARING_TO_A_LOOK_UP if is_look_up_slow else _RANGES_WORTH_COMPARING):
            found = llvm.constant(llvm.BIT, 0)
            for start, end in ranges:
                from_start = fn.ir.sub(number, llvm.int32(start))
                found = fn.ir.or_(found, fn.ir.icmp_unsigned("<", from_start, llvm.int32(end - start)))
            return found

    fits = _fits(fn, number, type_)
    if type_.size <= fn.target.word_bytes:
        whole = fn.value(set_)
        present = fn.ir.trunc(fn.ir.lshr(whole, fn.resize(number, whole.type, False)), llvm.BIT)
        return fn.ir.select(fits, present, llvm.constant(llvm.BIT, 0))
    address = _in_memory(fn, bits, type_) if isinstance(bits, int) else places.in_memory(fn, set_)
    if not fn.target.model.is_bare:
        return fn.ir.and_(fits, _has_bit(fn, address, fn.ir.select(fits, number, llvm.int32(0)), type_))
    # On the 68000 a select is a branch too, so one branch serves for both.
    start, within, done = fn.ir.block, fn.block("member"), fn.block("member.end")
    fn.ir.cbranch(fits, within, done)
    fn.enter(within)
    present = _has_bit(fn, address, number, type_)
    fn.enter(done)
    found = fn.ir.phi(llvm.BIT)
    found.add_incoming(llvm.constant(llvm.BIT, 0), start)
    found.add_incoming(present, within)
    return found


def _has_bit(fn: FunctionBuilder, address: Value, number: Value, type_: Type) -> Value:
    byte, mask = _bit(fn, address, number, type_)
    return fn.ir.icmp_unsigned("!=", fn.ir.and_(fn.load(llvm.BYTE, byte, 1), mask), llvm.constant(llvm.BYTE, 0))


def _contains_by_parts(fn: FunctionBuilder, set_: typed.Expression, number: Value) -> Value | None:
    """Look for a number in the operands or members of a set of several words, so that the set is never made."""
    if set_.type.size <= fn.target.word_bytes:
        return None
    match set_:
        case typed.Binary():
            left, right = _contains(fn, set_.left, number), _contains(fn, set_.right, number)
            if set_.operator is Operator.ADD:
                return fn.ir.or_(left, right)
            return fn.ir.and_(left, right if set_.operator is Operator.MULTIPLY else fn.ir.not_(right))
        case typed.Conversion(operand=typed.Expression(type=SetType(computed=SetType()))):
            return None
        case typed.Conversion() if in_register(set_.operand.type, fn.target) or fn.target.model.is_bare:
            return fn.ir.and_(_fits(fn, number, set_.type), _contains(fn, set_.operand, number))
        case typed.SetConstructor():
            found = _contains(fn, typed.Constant(set_.type, set_.at, set_.fixed), number)
            for low, high in set_.members:
                is_member = fn.ir.icmp_signed("<=" if high else "==", _number(fn, low), number)
                if high:
                    is_member = fn.ir.and_(is_member, fn.ir.icmp_signed("<=", number, _number(fn, high)))
                found = fn.ir.or_(found, is_member)
            return fn.ir.and_(_fits(fn, number, set_.type), found)
    return None


def update_in_place(fn: FunctionBuilder, node: typed.Assign) -> bool:
    """Do `s := s + [x]` or `s := s - [x]` on a large set by changing one byte, if that is what this is."""
    value, type_ = node.value, node.target.type
    if not (
        type_.size > fn.target.word_bytes
        and isinstance(value, typed.Binary)
        and value.operator is not Operator.MULTIPLY
        and isinstance(value.right, typed.SetConstructor)
        and not value.right.fixed
        and len(value.right.members) == 1
        and value.right.members[0][1] is None
        and places.are_same(fn, node.target, value.left)
    ):
        return False
    address, number = places.locate(fn, node.target).address, _number(fn, value.right.members[0][0])
    change, done = fn.block("member"), fn.block("member.end")
    fn.ir.cbranch(_fits(fn, number, type_), change, done)
    fn.enter(change)
    byte, mask = _bit(fn, address, number, type_)
    old = fn.load(llvm.BYTE, byte, 1)
    fn.store(fn.ir.or_(old, mask) if value.operator is Operator.ADD else fn.ir.and_(old, fn.ir.not_(mask)), byte, 1)
    fn.enter(done)
    return True
