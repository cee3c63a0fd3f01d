"""Operands: names, literals, constant expressions and initialisers."""

import struct

from pasc.codegen.m68k.errors import UnsupportedError
from pasc.codegen.m68k.reader.syntax import Cursor, Type, name_of, unescape
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.ir import (
    POINTER,
    Address,
    Block,
    Constant,
    Flags,
    Module,
    Storage,
    Value,
    address,
    as_op,
    constant,
)

ZEROES = frozenset({"false", "null", "undef", "poison", "zeroinitializer"})
AGGREGATE_OPENERS = frozenset("[{<")


def real_bits(token: str, bits: int) -> int:
    """Give the bit pattern of a real literal. LLVM writes each as a double, in hexadecimal unless decimal is exact."""
    double = int(token, 16) if token.startswith("0x") else int.from_bytes(struct.pack(">d", float(token)))
    if bits == 64:
        return double
    if double >> 52 & 0x7FF == 0x7FF:  # conversion could change a NaN
        return double >> 63 << 31 | 0xFF << 23 | double >> 29 & 0x7FFFFF
    return int.from_bytes(struct.pack(">f", *struct.unpack(">d", double.to_bytes(8))))


class ValueReader:
    """Reads operands. Constant expressions that do not fold become operations in the builder's block."""

    def __init__(self, module: Module) -> None:
        self.module = module
        self.builder = Builder(Block())
        self.locals: dict[str, Value] = {}
        self.unbounded: set[Storage] = set()

    def typed_value(self, cursor: Cursor) -> Value:
        return self.value(cursor, cursor.type())

    def value(self, cursor: Cursor, type_: Type) -> Value:
        token = cursor.peek()
        if token in AGGREGATE_OPENERS or token.startswith('c"'):
            return self.builder.join([_piece_value(piece) for piece in self.contents(cursor, type_)])
        cursor.take()
        if token[0] == "%":
            return self.locals[token]
        if token[0] == "@":
            return address(self.module.symbol(name_of(token)), 0)
        if token in ZEROES or token == "true":
            return constant(token == "true", type_.bits or 1)
        if token[0].isalpha():
            return self._expression(cursor, token)
        return constant(real_bits(token, type_.bits) if type_.kind == "real" else int(token), type_.bits)

    def _expression(self, cursor: Cursor, opcode: str) -> Value:
        while cursor.take() != "(":
            pass
        if opcode == "getelementptr":
            result = self.element_address(cursor, POINTER)
        else:
            result = self.typed_value(cursor)
            if opcode == "inttoptr":
                self.note_pointer_from_number(result)
            if cursor.accept("to"):
                result = self.builder.resize(result, cursor.type().bits)
            else:
                cursor.expect(",")
                result = self.builder.binary(opcode, result, self.typed_value(cursor))
        cursor.expect(")")
        return result

    def note_pointer_from_number(self, number: Value) -> None:
        """Mark as unbounded the variable whose address `number` came from, since the pointer may lead anywhere."""
        while total := as_op(number, "add"):
            number = total.args[0]
        if isinstance(number, Address):
            self.unbounded.add(number.storage)

    def element_address(self, cursor: Cursor, flags: Flags) -> Value:
        """Read the operands of `getelementptr`, and build the address by additions."""
        builder, element = self.builder, cursor.type()
        cursor.expect(",")
        pointer = self.typed_value(cursor)
        type_, displacement = Type("array", 0, 0, 1, (element,)), 0
        while cursor.accept(","):
            index = self.typed_value(cursor)
            if isinstance(index, Constant):
                type_, offset = type_.member(index.signed)
                displacement += offset
            else:
                type_ = type_.members[0]
                pointer = builder.binary("add", pointer, builder.mul(builder.sext(index, 32), type_.size), flags)
        return builder.binary("add", pointer, displacement, flags)

    def contents(self, cursor: Cursor, type_: Type) -> list[bytes | Address | int]:
        """Read an initialiser as bytes, addresses and counts of zero bytes."""
        token = cursor.peek()
        if token in ZEROES:
            cursor.take()
            return [type_.size] if type_.size else []
        if token.startswith('c"'):
            return [unescape(cursor.take())]
        if token in AGGREGATE_OPENERS:
            return self._members(cursor, type_)
        value = self.value(cursor, type_)
        if isinstance(value, Address):
            return [value]
        if isinstance(value, Constant):
            return [value.value.to_bytes(type_.stored_size).ljust(type_.size, b"\0")]
        raise UnsupportedError("an initialiser that the linker cannot compute")

    def _members(self, cursor: Cursor, type_: Type) -> list[bytes | Address | int]:
        is_packed = cursor.accept("<")
        closer = "]" if cursor.take() == "[" else "}"
        pieces: list[bytes | Address | int] = []
        index = end = 0
        while cursor.more_before(closer):
            member, offset = type_.member(index)
            if offset > end:
                pieces.append(offset - end)
            pieces += self.contents(cursor, cursor.type())
            index, end = index + 1, offset + member.size
        if is_packed:
            cursor.expect(">")
        return [*pieces, type_.size - end] if type_.size > end else pieces


def _piece_value(piece: bytes | Address | int) -> Value:
    if isinstance(piece, bytes):
        return constant(int.from_bytes(piece), 8 * len(piece))
    return constant(0, 8 * piece) if isinstance(piece, int) else piece
