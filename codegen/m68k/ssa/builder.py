"""Appending operations to a block.

The builder folds constants and identities as it goes. Passes can therefore expand
an operation in the most general way and still leave tidy code for the usual case.
"""

from typing import Any

from pasc.codegen.m68k.ssa.folding import ARITHMETIC, PREDICATES
from pasc.codegen.m68k.ssa.ir import (
    COMMUTATIVE,
    COMPARISONS,
    IN_BOUNDS,
    MIRRORED,
    NEGATED,
    NO_FLAGS,
    POINTER,
    Address,
    Block,
    Constant,
    Flags,
    Location,
    Op,
    Value,
    address,
    as_op,
    constant,
    signed,
    with_constant,
)

SHIFTS = ("shl", "lshr", "ashr")


class Builder:
    def __init__(self, block: Block, location: Location | None = None) -> None:
        self.block = block
        self.location = location

    def emit(self, opcode: str, bits: int, *args: Value, flags: Flags = NO_FLAGS, detail: Any = None) -> Op:
        op = Op(opcode, bits, list(args), self.block, self.location, flags, detail)
        self.block.ops.append(op)
        return op

    def binary(self, opcode: str, left: Value, right: Value | int, flags: Flags = NO_FLAGS) -> Value:
        if isinstance(right, int):
            right = constant(right, left.bits)
        if type(left) is Constant:
            if type(right) is Constant and opcode in ARITHMETIC:
                return constant(ARITHMETIC[opcode](left, right), left.bits)
            if opcode in COMMUTATIVE:
                left, right, flags = right, left, flags - IN_BOUNDS
            elif opcode in SHIFTS and left.value == 0:
                return left
        if type(right) is Constant and (simpler := self._simplify(opcode, left, right, flags)):
            return simpler
        return self.emit(opcode, left.bits, left, right, flags=flags)

    def _simplify(self, opcode: str, left: Value, right: Constant, flags: Flags) -> Value | None:
        if right.value == 0 and opcode in ARITHMETIC:
            return right if opcode in ("and", "mul") else left
        if right.signed == -1 and opcode in ("and", "or"):
            return left if opcode == "and" else right
        if opcode == "mul" and right.value == 1:
            return left
        if opcode in ("shl", "lshr") and right.value >= left.bits:
            return constant(0, left.bits)
        if opcode == "sub":
            return self.add(left, -right.value)
        if opcode == "add" and type(left) is Address:
            return address(left.storage, signed(left.offset + right.value, 32))
        if opcode == "xor" and left.bits == 1 and (comparison := as_op(left, *COMPARISONS)):
            return self.compare(NEGATED[comparison.opcode], *comparison.args)
        if opcode == "add" and not flags and (taken := as_op(left, "sub")) and type(taken.args[0]) is Constant:
            return self.sub(self.add(taken.args[0], right), taken.args[1])
        if opcode in ("add", "and") and flags <= IN_BOUNDS and (inner := with_constant(left, opcode)):
            assert type(left) is Op
            flags &= POINTER | left.flags
            return self.binary(opcode, inner[0], ARITHMETIC[opcode](inner[1], right), flags)
        return None

    def add(self, left: Value, right: Value | int) -> Value:
        return self.binary("add", left, right)

    def sub(self, left: Value, right: Value | int) -> Value:
        return self.binary("sub", left, right)

    def mul(self, left: Value, right: Value | int) -> Value:
        return self.binary("mul", left, right)

    def and_(self, left: Value, right: Value | int) -> Value:
        return self.binary("and", left, right)

    def or_(self, left: Value, right: Value | int) -> Value:
        return self.binary("or", left, right)

    def xor(self, left: Value, right: Value | int) -> Value:
        return self.binary("xor", left, right)

    def shl(self, left: Value, right: Value | int) -> Value:
        return self.binary("shl", left, right)

    def lshr(self, left: Value, right: Value | int) -> Value:
        return self.binary("lshr", left, right)

    def ashr(self, left: Value, right: Value | int) -> Value:
        return self.binary("ashr", left, right)

    def negate(self, value: Value) -> Value:
        return self.sub(constant(0, value.bits), value)

    def invert(self, value: Value) -> Value:
        return self.xor(value, -1)

    def offset(self, pointer: Value, distance: Value | int) -> Value:
        return self.binary("add", pointer, distance, POINTER)

    def compare(self, predicate: str, left: Value, right: Value | int) -> Value:
        if isinstance(right, int):
            right = constant(right, left.bits)
        if type(left) is Constant:
            if type(right) is Constant:
                return constant(PREDICATES[predicate](left, right), 1)
            predicate, left, right = MIRRORED[predicate], right, left
        if predicate in ("ult", "uge") and right is constant(0, left.bits):
            return constant(predicate == "uge", 1)
        return self.emit(predicate, 1, left, right)

    def select(self, condition: Value, if_true: Value, if_false: Value) -> Value:
        if type(condition) is Constant:
            return if_true if condition.value else if_false
        if if_true is if_false:
            return if_true
        return self.emit("select", if_true.bits, condition, if_true, if_false)

    def resize(self, value: Value, bits: int, extension: str = "zext", flags: Flags = NO_FLAGS) -> Value:
        """Cut `value` down to `bits`, or bring it up to them by `extension`."""
        if value.bits == bits:
            return value
        opcode = "trunc" if bits < value.bits else extension
        if type(value) is Constant:
            return constant(value.signed if opcode == "sext" else value.value, bits)
        if inner := as_op(value, "trunc", "zext", "sext"):
            source = inner.args[0]
            if opcode == "trunc" and bits <= source.bits:
                return self.resize(source, bits)
            if inner.opcode != "trunc" and (opcode != "zext" or inner.opcode == "zext"):
                return self.resize(source, bits, inner.opcode, inner.flags)
        return self.emit(opcode, bits, value, flags=flags)

    def sext(self, value: Value, bits: int) -> Value:
        return self.resize(value, bits, "sext")

    def extract(self, value: Value, lowest_bit: int, bits: int) -> Value:
        return self.resize(self.lshr(value, lowest_bit), bits)

    def join(self, pieces: list[Value]) -> Value:
        """Put the pieces side by side, the most significant first."""
        bits = position = sum(piece.bits for piece in pieces)
        whole: Value = constant(0, bits)
        for piece in pieces:
            position -= piece.bits
            whole = self.or_(whole, self.shl(self.resize(piece, bits), position))
        return whole
