"""The bytes of a constant value, as a variable of its type holds them on the target."""

import struct
from typing import Literal

from pasc.frontend import syntax, typed
from pasc.frontend.check import strings
from pasc.frontend.check.context import Checker
from pasc.frontend.check.conversions import Destination, fit
from pasc.frontend.diagnostics import counted, suggestion
from pasc.frontend.types import ArrayType, OrdinalType, RecordType, StringType, Type


def image(checker: Checker, node: syntax.Expression, type_: Type) -> bytes:
    items = [node.inner] if isinstance(node, syntax.Parenthesized) else None
    if isinstance(node, syntax.Structured) and node.fields is None:
        items = node.items
    if isinstance(type_, ArrayType) and items:
        content = _array(checker, node, items, type_)
    elif isinstance(type_, RecordType) and isinstance(node, syntax.Structured) and node.fields:
        content = _record(checker, node, type_)
    elif isinstance(node, syntax.Structured):
        raise checker.error(node, f"this list is not a value of {type_}", 24)
    else:
        content = _single(checker, node, type_)
    return content.ljust(type_.size, b"\0")


def _array(checker: Checker, node: syntax.Expression, items: list[syntax.Expression], type_: ArrayType) -> bytes:
    if len(items) != type_.length:
        raise checker.error(node, f"{type_} needs {counted(type_.length, 'value')}, but this has {len(items)}", 24)
    assert not type_.element_bits
    return b"".join(image(checker, item, type_.stored) for item in items)


def _record(checker: Checker, node: syntax.Structured, type_: RecordType) -> bytes:
    content = bytearray(type_.size)
    for name, item in zip(node.fields or [], node.items, strict=True):
        field = type_.fields.get(name.value)
        if field is None:
            hint = suggestion(name.text, (each.name for each in type_.fields.values()))
            raise checker.error(name, f"{type_.name or 'this record'} has no field '{name.text}'{hint}", 147)
        assert field.bits is None
        content[field.offset : field.offset + field.stored.size] = image(checker, item, field.stored)
    return bytes(content)


def _single(checker: Checker, node: syntax.Expression, type_: Type) -> bytes:
    value = checker.expression(node)
    if not isinstance(value, typed.Constant):
        raise checker.error(node, "a constant is needed here, and this is not one", 24)
    if isinstance(type_, ArrayType) and type_.length == 1:
        value = strings.as_text(checker, value) or value
    value = fit(checker, value, type_, Destination("this constant", node.at))
    if not isinstance(value, typed.Constant) or (
        isinstance(type_, OrdinalType) and isinstance(value.value, int) and not type_.low <= value.value <= type_.high
    ):
        raise checker.error(node, f"this value is outside {type_}", 169)

    order: Literal["big", "little"] = "big" if checker.types.model.big_endian else "little"
    content = value.value
    if isinstance(content, bytes):
        return bytes([len(content)]) + content if isinstance(type_, StringType) else content
    if isinstance(content, float):
        return struct.pack((">" if order == "big" else "<") + ("f" if type_.size == 4 else "d"), content)
    return content.to_bytes(type_.size, order, signed=content < 0)
