"""The bytes of a constant value, as a variable of its type holds them on the target."""

import struct
from typing import Literal

from pasc.frontend.semantics import six_byte_reals
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tree import typed
from pasc.frontend.tree.types import ArrayType, Field, OrdinalType, RealType, RecordType, StringType, TextType, Type


def _order(checker: Checker) -> Literal["big", "little"]:
    return checker.types.model.byte_order


def _real_format(checker: Checker, type_: Type) -> str:
    return (">" if checker.types.model.big_endian else "<") + ("f" if type_.size == 4 else "d")


def encode(checker: Checker, constant: typed.Constant, type_: Type) -> bytes:
    """The bytes of a constant that has been fitted to the type."""
    content = constant.value
    if isinstance(content, float) and isinstance(type_, RealType) and not type_.is_ieee:
        return six_byte_reals.encode(content)
    if isinstance(content, float):
        return struct.pack(_real_format(checker, type_), content)
    if isinstance(content, int):
        return (content % (1 << 8 * type_.size)).to_bytes(type_.size, _order(checker))
    if isinstance(constant.type, TextType) and isinstance(type_, StringType):
        content = checker.types.model.counted(content[: type_.capacity], type_)
    elif isinstance(constant.type, TextType) and isinstance(type_, ArrayType):
        content = content[: type_.length].ljust(type_.length)
    return content.ljust(type_.size, b"\0")


def insert(checker: Checker, image: bytearray, field: Field, constant: typed.Constant) -> None:
    """Put a constant into an image, at a field's offset and in its bits."""
    where = slice(field.offset, field.offset + field.stored.size)
    if field.bits:
        (shift, width), others = field.bits, int.from_bytes(image[where], _order(checker))
        constant = typed.Constant(field.stored, constant.at, others | int(constant.value) % (1 << width) << shift)
    image[where] = encode(checker, constant, field.stored)


def decode(checker: Checker, image: bytes, type_: Type, bits: tuple[int, int] | None) -> int | float | bytes:
    """The value that some bytes hold, or those of their bits that a shift and a width select."""
    if isinstance(type_, ArrayType | RecordType | StringType):
        return image
    if isinstance(type_, RealType) and not type_.is_ieee:
        return six_byte_reals.decode(image)
    if isinstance(type_, RealType):
        return float(struct.unpack(_real_format(checker, type_), image)[0])
    shift, width = bits or (0, 8 * type_.size)
    number = (int.from_bytes(image, _order(checker)) >> shift) % (1 << width)
    is_negative = isinstance(type_, OrdinalType) and type_.low < 0 and number >> width - 1
    return number - (1 << width) if is_negative else number


def characters(checker: Checker, image: bytes, type_: Type) -> bytes:
    """The text in a string or an array of char."""
    if isinstance(type_, StringType):
        return image[type_.count_size :][: int.from_bytes(image[: type_.count_size], _order(checker))]
    assert isinstance(type_, ArrayType)
    return image[: type_.length]
