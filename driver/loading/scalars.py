"""How values of Pascal's simple types, strings and sets pass to and from Python.

A `Shape` is plain data about one type, which the compiler's process sends to the caller's. It turns a Python value into
an item for `struct`, which is a number or bytes, and back.
"""

import operator
import struct
import sys
from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import Any, NamedTuple, NoReturn

from pasc.frontend.source import encode


class OutOfRange(ValueError, OverflowError):
    """A number that its Pascal type lacks. Python itself has either name for that, so this answers to both."""


@dataclass(eq=False)
class Shape:
    """The base of the shapes, and by itself a type whose values cannot cross, such as a file."""

    name: str
    size: int

    @property
    def code(self) -> str:
        """The item's format for `struct`."""
        return f"{self.size}s"

    def encode(self, value: Any) -> Any:
        raise TypeError(f"a value of type {self.name} cannot pass between Python and Pascal")

    def decode(self, item: Any) -> Any:
        return self.encode(item)

    def write(self, memory: memoryview, value: Any) -> None:
        struct.pack_into(f"={self.code}", memory, 0, self.encode(value))

    def read(self, memory: memoryview) -> Any:
        return self.decode(struct.unpack_from(f"={self.code}", memory)[0])

    def refuse(self, value: object, wanted: str) -> NoReturn:
        raise TypeError(f"expected {wanted} for {self.name}, not {type(value).__name__}")


# ---- Ordinals


@dataclass(eq=False)
class Integer(Shape):
    low: int
    high: int

    @property
    def code(self) -> str:
        letter = {1: "b", 2: "h", 4: "i", 8: "q"}[self.size]
        return letter if self.low < 0 else letter.upper()

    def encode(self, value: Any) -> int:
        number = value if type(value) is int and type(self) is Integer else self.ordinal(value)
        if not self.low <= number <= self.high:
            ends = "..".join(repr(self.decode(each)) for each in (self.low, self.high))
            raise OutOfRange(f"{repr(value) if number.bit_length() < 100 else 'the number'} is outside {ends}")
        return number

    def decode(self, item: int) -> Any:
        return item

    def ordinal(self, value: Any) -> int:
        try:
            return operator.index(value)
        except TypeError:
            self.refuse(value, "an int")


class Boolean(Integer):
    def ordinal(self, value: Any) -> int:
        if type(value).__name__ not in ("bool", "bool_"):  # NumPy's is no subclass of Python's
            self.refuse(value, "a bool")
        return int(value)

    def decode(self, item: int) -> bool:
        return item != 0


class Character(Integer):
    def ordinal(self, value: Any) -> int:
        if not isinstance(value, str | bytes):
            self.refuse(value, "a str")
        if len(value) != 1:
            raise ValueError(f"expected one character for {self.name}, not {len(value)}")
        return ord(value)

    def decode(self, item: int) -> str:
        return chr(item)


@dataclass(eq=False)
class Members:
    """The values of an enumerated type, which its subranges share."""

    name: str
    names: tuple[str, ...]

    @cached_property
    def enum(self) -> Any:
        return IntEnum(self.name, self.names, start=0)

    @cached_property
    def by_name(self) -> dict[str, int]:
        return {name.lower(): number for number, name in enumerate(self.names)}


@dataclass(eq=False)
class Enumeration(Integer):
    members: Members

    def ordinal(self, value: Any) -> int:
        if isinstance(value, str):
            if value.lower() not in self.members.by_name:
                raise ValueError(f"{value!r} is not one of {', '.join(self.members.names)}")
            return self.members.by_name[value.lower()]
        if type(value) not in (self.members.enum, int):
            self.refuse(value, "one of its values or their names")
        return int(value)

    def decode(self, item: int) -> Any:
        return self.members.enum(item) if 0 <= item < len(self.members.names) else item


# ---- Reals and pointers


@dataclass(eq=False)
class Real(Shape):
    low: float = -sys.float_info.max
    high: float = sys.float_info.max

    @property
    def code(self) -> str:
        return {4: "f", 8: "d"}.get(self.size, f"{self.size}s")

    def encode(self, value: Any) -> Any:
        if not (hasattr(value, "__float__") or hasattr(value, "__index__")):
            self.refuse(value, "a float")
        try:
            number = float(value)
            struct.pack("=d" if self.size == 8 else "=f", number)
        except OverflowError:
            raise OutOfRange(f"the number is too large for {self.name}") from None
        if (self.low, self.high) != (Real.low, Real.high) and not self.low <= number <= self.high:
            raise OutOfRange(f"{number!r} is outside {self.low:g}..{self.high:g}")
        return number

    def decode(self, item: Any) -> Any:
        return item


class SixByteReal(Real):
    def encode(self, value: Any) -> bytes:
        from pasc.frontend.semantics import six_byte_reals

        return six_byte_reals.encode(super().encode(value))

    def decode(self, item: bytes) -> float:
        from pasc.frontend.semantics import six_byte_reals

        return six_byte_reals.decode(item)


class Address(NamedTuple):
    """A pointer that Pascal gave. Python can only hand it back."""

    address: int
    target: object  # what stands for the type that it points to

    def __repr__(self) -> str:
        return f"<Pascal pointer {self.address:#x}>"


@dataclass(eq=False)
class Pointer(Shape):
    target: Shape | None  # None if it suits every pointer

    @property
    def code(self) -> str:
        return "Q" if self.size == 8 else "I"

    def encode(self, value: Any) -> int:
        if value is None:
            return 0
        if not (isinstance(value, Address) and (not self.target or value.target in (None, self.target))):
            self.refuse(value, "None, or a pointer of that type from this unit,")
        return value.address

    def decode(self, item: int) -> Address | None:
        return Address(item, self.target) if item else None


# ---- Strings and sets


def text_of(characters: bytes) -> str:
    return characters.decode("utf-8", "surrogateescape")


def bytes_of(text: str | bytes | bytearray, shape: Shape, capacity: int) -> bytes:
    characters = encode(text) if isinstance(text, str) else bytes(text)
    if len(characters) > capacity:
        raise ValueError(f"the string has {len(characters)} bytes, and {shape.name} holds {capacity}")
    return characters


@dataclass(eq=False)
class String(Shape):
    capacity: int
    count_size: int

    def encode(self, value: Any) -> bytes:
        if not isinstance(value, str | bytes | bytearray):
            self.refuse(value, "a str")
        characters = bytes_of(value, self, self.capacity)
        return len(characters).to_bytes(self.count_size, sys.byteorder) + characters

    def decode(self, item: bytes) -> str:
        return text_of(item[self.count_size :][: int.from_bytes(item[: self.count_size], sys.byteorder)])


@dataclass(eq=False)
class Set(Shape):
    element: Integer

    def encode(self, value: Any) -> bytes:
        if not isinstance(value, Collection) or (isinstance(value, str) and not isinstance(self.element, Character)):
            self.refuse(value, "a set")
        bits = 0
        for member in value:
            if not 0 <= (number := self.element.encode(member)) < 8 * self.size:
                raise OutOfRange(f"{member!r} cannot be in {self.name}")
            bits |= 1 << number
        return bits.to_bytes(self.size, sys.byteorder)

    def decode(self, item: bytes) -> set[Any]:
        bits = f"{int.from_bytes(item, sys.byteorder):b}"
        return {self.element.decode(number) for number, bit in enumerate(reversed(bits)) if bit == "1"}
