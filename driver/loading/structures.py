"""Arrays and records, which Python sees as views of Pascal's own bytes.

A view of a unit's variable is live, so `unit.origin.x = 3` changes it. A result is a view of bytes of its own.
"""

import ctypes
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from pasc.driver.loading.scalars import Boolean, Character, Integer, Real, Shape, bytes_of, text_of

_NATIVE_ORDER = "@=<" if sys.byteorder == "little" else "@=>!"


class Slot(NamedTuple):
    """Where a field or an element lies."""

    shape: Shape
    offset: int
    bits: tuple[int, int] | None = None  # its shift and width, within the `unit` bytes at the offset
    unit: int = 2

    def read(self, memory: memoryview) -> Any:
        if not self.bits:
            return self.shape.read(memory[self.offset : self.offset + self.shape.size])
        shift, width = self.bits
        number = int.from_bytes(memory[self.offset : self.offset + self.unit], sys.byteorder) >> shift & 2**width - 1
        if not isinstance(self.shape, Integer):  # a small set
            return self.shape.decode(number.to_bytes(self.shape.size, sys.byteorder))
        return self.shape.decode(number - 2**width if self.shape.low < 0 and number >> width - 1 else number)

    def write(self, memory: memoryview, value: Any) -> None:
        if not self.bits:
            self.shape.write(memory[self.offset : self.offset + self.shape.size], value)
            return
        (shift, width), place = self.bits, memory[self.offset : self.offset + self.unit]
        item, mask = self.shape.encode(value), 2**width - 1 << shift
        number = item if isinstance(item, int) else int.from_bytes(item, sys.byteorder)
        place[:] = (int.from_bytes(place, sys.byteorder) & ~mask | number << shift & mask).to_bytes(
            len(place), sys.byteorder
        )


def within(place: str, error: Exception) -> Exception:
    """Say in which argument, or which part of a structure, an error lies."""
    return type(error)(f"{place}: {error}") if type(error) is not UnicodeEncodeError else error


# ---- Arrays


@dataclass(eq=False)
class ArrayShape(Shape):
    element: Shape
    length: int
    element_bits: int = 0  # if several share a byte
    is_text: bool = False  # a packed array of char, which Python sees as a str

    def slot(self, index: int) -> Slot:
        if not self.element_bits:
            return Slot(self.element, index * self.element.size)
        offset, shift = divmod(index * self.element_bits, 8)
        return Slot(self.element, offset, (shift, self.element_bits), unit=1)

    def resized(self, length: int) -> "ArrayShape":
        size = -(-length * self.element_bits // 8) if self.element_bits else length * self.element.size
        return ArrayShape(self.name, size, self.element, length, self.element_bits, self.is_text)

    def encode(self, value: Any) -> bytes:
        if isinstance(self.element, Character) and isinstance(value, str | bytes) and not self.element_bits:
            return bytes_of(value, self, self.length).ljust(self.length)
        if (memory := self.memory_in(value, is_strict=False)) is not None:
            return memory.tobytes()
        if isinstance(value, str | Mapping | set | frozenset) or not hasattr(value, "__len__"):
            self.refuse(value, "a sequence or a buffer")
        if len(value) != self.length:
            raise ValueError(f"{self.name} has {self.length} elements, not {len(value)}")
        memory = memoryview(bytearray(self.size))
        for index, each in enumerate(value):
            try:
                self.slot(index).write(memory, each)
            except (TypeError, ValueError) as error:
                raise within(f"element {index}", error) from None
        return memory.tobytes()

    def decode(self, item: bytes) -> Any:
        return self.read(memoryview(bytearray(item)))

    def read(self, memory: memoryview) -> Any:
        return text_of(bytes(memory[: self.length])) if self.is_text else Array(self, memory)

    def dimensions(self) -> tuple[list[int], Shape | None]:
        """Give the lengths, and the shape of the innermost elements if they lie side by side as in a buffer."""
        inner = self.element
        if self.element_bits:
            return [self.length], None
        if not isinstance(inner, ArrayShape):
            return [self.length], inner if isinstance(inner, Integer | Real) and len(inner.code) == 1 else None
        lengths, innermost = inner.dimensions()
        return [self.length, *lengths], innermost if inner.size == inner.length * inner.element.size else None

    def memory_in(self, value: Any, *, is_strict: bool) -> memoryview | None:
        """Give the bytes of a view or a buffer that is laid out as this array is. `is_strict` refuses other buffers."""
        if isinstance(value, Array):
            is_same = value._shape.element is self.element and value._shape.element_bits == self.element_bits
            return value._memory if is_same and len(value) == self.length else None
        try:
            view = memoryview(value)
        except (TypeError, ValueError):
            return None
        lengths, innermost = self.dimensions()
        if not (innermost and _holds(view, innermost)):
            if not is_strict:
                return None
            wanted = f"a buffer of format '{innermost.code}'" if innermost else "a list"
            raise TypeError(f"expected {wanted} for {self.name}, not a buffer of format '{view.format}'")
        size = self.length * self.element.size
        if view.nbytes != size or (view.ndim > 1 and list(view.shape or ()) != lengths):
            wanted, given = (" by ".join(map(str, each)) or "1" for each in (lengths, view.shape or ()))
            raise ValueError(f"{self.name} has {wanted} elements, and the buffer has {given}")
        if not view.c_contiguous:
            if is_strict:
                raise ValueError("the buffer's elements must lie side by side, in C's order")
            return memoryview(view.tobytes())
        return view.cast("B") if size else memoryview(bytearray())


def formats_for(shape: Shape) -> str:
    """List the letters of the buffer formats whose items are values of this shape, if they have its size."""
    if not isinstance(shape, Integer):
        return shape.code
    signed = "bhilqn" if shape.high < 1 << 8 * shape.size - 1 else ""
    unsigned = "BHILQN" if shape.low >= 0 else ""
    return signed + unsigned + {Boolean: "?", Character: "c"}.get(type(shape), "")


def _holds(view: memoryview, shape: Shape) -> bool:
    letter = view.format.lstrip(_NATIVE_ORDER)
    return len(letter) == 1 and letter in formats_for(shape) and view.itemsize == shape.size


class Array(Sequence[Any]):
    """A Pascal array. Its indexes start at 0, as a list's do."""

    __slots__ = ("_memory", "_shape")
    __hash__ = None  # type: ignore[assignment]

    def __init__(self, shape: ArrayShape, memory: memoryview) -> None:
        self._shape, self._memory = shape, memory

    def __len__(self) -> int:
        return self._shape.length

    def _indexes(self, index: Any) -> Any:
        try:
            return range(len(self))[index]
        except IndexError:
            raise IndexError(f"index {index} is outside 0..{len(self) - 1}") from None

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return [self[each] for each in self._indexes(index)]
        return self._shape.slot(self._indexes(index)).read(self._memory)

    def __setitem__(self, index: Any, value: Any) -> None:
        if not isinstance(index, slice):
            self._shape.slot(self._indexes(index)).write(self._memory, value)
            return
        values = list(self)
        values[index] = value
        self._shape.write(self._memory, values)

    def __eq__(self, other: object) -> bool:
        return list(self) == list(other) if isinstance(other, Array | list | tuple) else NotImplemented

    def __repr__(self) -> str:
        return repr(list(self))

    def __copy__(self) -> "Array":
        return Array(self._shape, memoryview(bytearray(self._memory)))

    def __deepcopy__(self, _copies: object) -> "Array":
        return self.__copy__()


class Loan:
    """An array that Pascal works on where it lies. To `struct` it is its address.

    A list has no bytes to lend, so Pascal gets a copy, from which `give_back` updates the list.
    """

    def __init__(self, shape: ArrayShape, value: Any, is_var: bool) -> None:
        self.shape, self.source = shape, None
        memory = shape.memory_in(value, is_strict=is_var)
        if is_var and memory is not None and memory.readonly:
            raise TypeError(
                f"a var parameter needs a buffer that can be written, and this {type(value).__name__} cannot"
            )
        if is_var and memory is None:
            if not isinstance(value, list):
                shape.refuse(value, "a buffer or a list, which Pascal can change,")
            self.source = value
        if memory is None or memory.readonly:
            memory = memoryview(bytearray(shape.encode(value)).ljust(shape.size, b"\0"))
        self.memory = memory

    def __index__(self) -> int:
        return ctypes.addressof(ctypes.c_char.from_buffer(self.memory)) if self.memory else 0

    def give_back(self) -> None:
        if self.source is not None:
            _update(self.source, Array(self.shape, self.memory))


def _update(values: list[Any], array: Array) -> None:
    for index, new in enumerate(array):
        if isinstance(new, Array) and isinstance(values[index], list):
            _update(values[index], new)
        else:
            values[index] = new


# ---- Records


class Member(NamedTuple):
    name: str
    slot: Slot
    is_fixed: bool  # and not in a variant
    selectors: list[tuple[Slot, list[tuple[int, int]]]]  # the tags of the variants that it is in, and their labels


@dataclass(eq=False)
class RecordShape(Shape):
    members: dict[str, Member]  # by their names in lower case

    def encode(self, value: Any) -> bytes:
        if isinstance(value, Record) and value._pasc_shape is self:
            return bytes(value._pasc_memory)
        fields = {str(name).lower(): each for name, each in self._fields_in(value).items()}
        if unknown := [name for name in fields if name not in self.members]:
            raise TypeError(f"{self.name} has no field '{unknown[0]}'")
        if missing := [it.name for name, it in self.members.items() if it.is_fixed and name not in fields]:
            raise TypeError(f"the field '{missing[0]}' of {self.name} is missing")
        memory = memoryview(bytearray(self.size))
        for name, each in fields.items():
            try:
                self.members[name].slot.write(memory, each)
            except (TypeError, ValueError) as error:
                raise within(f"field '{self.members[name].name}'", error) from None
        return memory.tobytes()

    def _fields_in(self, value: Any) -> Mapping[str, Any]:
        if isinstance(value, Mapping):
            return value
        if isinstance(value, Record):
            return _fields_of(value)
        if hasattr(value, "_fields") or not isinstance(value, Sequence):  # a bare sequence's `count` is no field
            attributes = {name.lower(): name for name in getattr(value, "_fields", None) or dir(value)}
            if fields := {name: getattr(value, attributes[name]) for name in self.members if name in attributes}:
                return fields
        if not isinstance(value, tuple | list):
            self.refuse(value, "a dict, a tuple or an object with its fields")
        if len(value) > len(self.members):
            raise TypeError(f"{self.name} has {len(self.members)} fields, not {len(value)}")
        return dict(zip(self.members, value, strict=False))

    def decode(self, item: bytes) -> "Record":
        return Record(self, memoryview(bytearray(item)))

    def read(self, memory: memoryview) -> "Record":
        return Record(self, memory)

    def __call__(self, /, *values: Any, **named: Any) -> "Record":
        """Make a record from its fields, in order or by name. Those that are left out are zero."""
        record = self.decode(bytes(self.size))
        for name, value in (*self._fields_in(values).items(), *named.items()):
            if name.lower() not in self.members:
                raise TypeError(f"{self.name} has no field '{name}'")
            record[name] = value
        return record


class Record:
    """A Pascal record. Its fields are attributes and items, in any letter case; `dict` and `tuple` take it too."""

    __slots__ = ("_pasc_memory", "_pasc_shape")
    __hash__ = None  # type: ignore[assignment]
    _pasc_shape: RecordShape
    _pasc_memory: memoryview

    def __init__(self, shape: RecordShape, memory: memoryview) -> None:
        object.__setattr__(self, "_pasc_shape", shape)
        object.__setattr__(self, "_pasc_memory", memory)

    def __getitem__(self, name: str) -> Any:
        return self._pasc_shape.members[str(name).lower()].slot.read(self._pasc_memory)

    def __setitem__(self, name: str, value: Any) -> None:
        self._pasc_shape.members[name.lower()].slot.write(self._pasc_memory, value)

    def __getattr__(self, name: str) -> Any:
        if name.lower() in self._pasc_shape.members:
            return self[name]
        if name == "keys":  # for `dict`; it is no method, since a field may have this name
            return _fields_of(self).keys
        raise AttributeError(f"{self._pasc_shape.name} has no field '{name}'")

    def __setattr__(self, name: str, value: Any) -> None:
        if name.lower() not in self._pasc_shape.members:
            raise AttributeError(f"{self._pasc_shape.name} has no field '{name}'")
        self[name] = value

    def __dir__(self) -> list[str]:
        return [each.name for each in self._pasc_shape.members.values()]

    def __iter__(self) -> Iterator[Any]:
        return iter(_fields_of(self).values())

    def __eq__(self, other: object) -> bool:
        if isinstance(other, tuple):
            return tuple(self) == other
        if not isinstance(other, Record | Mapping):
            return NotImplemented
        pairs = _fields_of(self), _fields_of(other) if isinstance(other, Record) else other
        own, given = ({str(name).lower(): value for name, value in each.items()} for each in pairs)
        return own == given

    def __repr__(self) -> str:
        return f"{self._pasc_shape.name}({', '.join(f'{name}={it!r}' for name, it in _fields_of(self).items())})"

    def __copy__(self) -> "Record":
        return self._pasc_shape.decode(bytes(self._pasc_memory))

    def __deepcopy__(self, _copies: object) -> "Record":
        return self.__copy__()


def _fields_of(record: Record) -> dict[str, Any]:
    """Read the fields that Python can hold, but not those of a variant that its tag does not select."""
    memory, fields = record._pasc_memory, {}
    for member in record._pasc_shape.members.values():
        tags = ((_ordinal(tag, memory), labels) for tag, labels in member.selectors)
        is_selected = all(any(low <= number <= high for low, high in labels) for number, labels in tags)
        if is_selected and type(member.slot.shape) is not Shape:
            fields[member.name] = member.slot.read(memory)
    return fields


def _ordinal(tag: Slot, memory: memoryview) -> int:
    value = tag.read(memory)
    return ord(value) if isinstance(value, str) else int(value)
