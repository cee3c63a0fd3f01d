"""Turbo Pascal's objects, which Python sees as records with methods.

An object that Python holds is always of its declared type, so its methods need no table to be found. Pascal gets the
object itself for `self` and for a var or const parameter, and there it may stand for an ancestor.
"""

import ctypes
import struct
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from pasc.driver.loading.scalars import Shape
from pasc.driver.loading.structures import Record, RecordShape


class Method(NamedTuple):
    name: str  # as the unit knows it: `Type.Method`
    is_constructor: bool


@dataclass(eq=False)
class ObjectShape(RecordShape):
    parent: Shape | None
    methods: dict[str, Method] = field(default_factory=dict)  # by their names as they are declared
    link: int | None = None  # the offset of the pointer to its table
    table_symbol: str = ""
    table: int = 0  # its address, once the unit that names this type is loaded
    unit: object = None

    def memory_of(self, value: Any) -> memoryview:
        """Give the bytes of an object of this type or of a descendant."""
        shape: Shape | None = value._pasc_shape if isinstance(value, Object) else None
        while isinstance(shape, ObjectShape) and shape is not self:
            shape = shape.parent
        if shape is not self:
            self.refuse(value, "an object of that type from this unit, or of a descendant,")
        memory: memoryview = value._pasc_memory
        return memory

    def give_type(self, memory: memoryview) -> None:
        if self.link is not None:
            struct.pack_into("P", memory[self.link :], 0, self.table)

    def encode(self, value: Any) -> bytes:
        memory = memoryview(bytearray(self.memory_of(value)[: self.size]))
        self.give_type(memory)
        return bytes(memory)

    def decode(self, item: bytes) -> Record:
        return self.read(memoryview(bytearray(item)))

    def read(self, memory: memoryview) -> Record:
        return Object(self, memory)


class Object(Record):
    """A Pascal object. Its public fields and methods are attributes, in any letter case."""

    __slots__ = ()
    _pasc_shape: ObjectShape

    def __getattr__(self, name: str) -> Any:
        methods = self._pasc_shape.methods if self._pasc_shape.unit else {}
        method = next((each for key, each in methods.items() if key.lower() == name.lower()), None)
        return _bound(self, method) if method else super().__getattr__(name)

    def __dir__(self) -> list[str]:
        return [*super().__dir__(), *self._pasc_shape.methods]


def _bound(object_: Object, method: Method) -> Callable[..., Any]:
    shape = object_._pasc_shape
    function = getattr(shape.unit, method.name)

    def call(*arguments: Any, **named: Any) -> Any:
        if method.is_constructor:
            shape.give_type(object_._pasc_memory)
        return function(*arguments, **named, self=object_)

    call.__name__, call.__doc__ = method.name, function.__doc__
    return call


class ObjectLoan:
    """An object that Pascal works on where it lies. To `struct` it is its address."""

    def __init__(self, shape: ObjectShape, value: Any) -> None:
        self.memory = shape.memory_of(value)

    def __index__(self) -> int:
        return ctypes.addressof(ctypes.c_char.from_buffer(self.memory)) if self.memory else 0

    def give_back(self) -> None:
        """Do nothing, since Pascal had no copy."""
