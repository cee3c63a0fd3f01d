"""A Python function for each Pascal routine. It packs its arguments into a frame for `codegen/entries.py`.

This is the general way, which takes every kind of value and can say what is wrong with one. `quick_calls` puts a faster
function in front of it where it can.
"""

import ctypes
import operator
import struct
import sys
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from pasc.driver.loading import quick_calls
from pasc.driver.loading.failures import failure_at
from pasc.driver.loading.interface import Parameter, Routine
from pasc.driver.loading.objects import ObjectLoan, ObjectShape
from pasc.driver.loading.scalars import Character, OutOfRange, String
from pasc.driver.loading.structures import ArrayShape, Loan, within
from pasc.frontend.source import encode

Function = Callable[..., Any]

# This kind keeps Python's lock during the call, so only one thread is in Pascal at a time, as the runtime needs.
_Entry = ctypes.PYFUNCTYPE(ctypes.c_void_p)


def function(name: str, routine: Routine, entry: int, writes_output: bool) -> Function:
    general = _Call(name, routine, _Entry(entry), writes_output).as_function()
    general.__name__ = general.__qualname__ = name
    general.__doc__ = _heading(name, routine)
    return quick_calls.built_in(general, routine, entry, _flush_output if writes_output else None) or general


def _flush_output() -> None:
    """Send what Python has printed, so that it comes before what Pascal writes."""
    if sys.stdout:
        sys.stdout.flush()


def _heading(name: str, routine: Routine) -> str:
    parameters = "; ".join(f"{'var ' * each.is_var}{each.name}: {each.shape.name}" for each in routine.parameters)
    heading = f"{name}({parameters})" if parameters else name
    return f"function {heading}: {routine.result.name}" if routine.result else f"procedure {heading}"


def _layout(items: Sequence[tuple[int, str]]) -> struct.Struct:
    """Make the format for items with these offsets and codes."""
    text = "="
    for offset, code in items:
        text += f"{offset - struct.calcsize(text)}x{code}"
    return struct.Struct(text)


class _Call:
    def __init__(self, name: str, routine: Routine, enter: Callable[[object], int], writes_output: bool) -> None:
        self.name = name
        self.parameters = parameters = routine.parameters
        self.enter = enter
        self.writes_output = writes_output
        self.new_frame = ctypes.c_uint64 * (routine.frame_size // 8 + 1)
        self.encoders = [partial(_lend, each) if each.is_lent else each.shape.encode for each in parameters]

        given = [(each.offset, "Q" if each.is_lent else each.shape.code) for each in parameters]
        self.given = _layout(given + [(it.offset, it.shape.code) for each in parameters for it in each.bounds])
        self.decoders = [shape.decode for _, shape in routine.returned]
        self.taken = _layout([(offset, shape.code) for offset, shape in routine.returned])

    def as_function(self) -> Function:
        encoders, decoders = self.encoders, self.decoders
        new_frame, enter, pack, unpack = self.new_frame, self.enter, self.given.pack_into, self.taken.unpack_from
        has_bounds = any(each.bounds for each in self.parameters)
        lent = [number for number, each in enumerate(self.parameters) if each.is_lent]

        def call(*arguments: Any, **named: Any) -> Any:
            if named or len(arguments) != len(encoders):
                arguments = self.in_order(arguments, named)
            items: list[Any] = []
            try:
                items.extend(map(operator.call, encoders, arguments))
            except (TypeError, ValueError) as error:
                raise within(f"'{self.parameters[len(items)].name}' of {self.name}", error) from None
            frame = new_frame()
            pack(frame, 0, *items, *(self.bounds(items) if has_bounds else ()))
            if self.writes_output:
                _flush_output()
            report = enter(frame)
            for number in lent:
                items[number].give_back()
            if report:
                raise failure_at(report)
            if len(decoders) == 1:
                return decoders[0](unpack(frame)[0])
            return tuple(map(operator.call, decoders, unpack(frame))) or None

        return call

    def in_order(self, arguments: tuple[Any, ...], named: dict[str, Any]) -> tuple[Any, ...]:
        if len(arguments) > len(self.parameters):
            count = len(self.parameters)
            raise TypeError(f"{self.name} takes {count} argument{'s' * (count != 1)}, not {len(arguments)}")
        wanted = {each.name.lower(): each.name for each in self.parameters[len(arguments) :]}
        if extra := [name for name in named if name.lower() not in wanted]:
            raise TypeError(f"{self.name} has no parameter '{extra[0]}', or has been given it already")
        values = {name.lower(): value for name, value in named.items()}
        if missing := [name for key, name in wanted.items() if key not in values]:
            raise TypeError(f"{self.name} needs an argument for '{missing[0]}'")
        return (*arguments, *(values[key] for key in wanted))

    def bounds(self, items: list[Any]) -> list[int]:
        """Give the hidden parameters that tell the lengths of open arrays and strings."""
        numbers, length = [], 0
        for parameter, item in zip(self.parameters, items, strict=True):
            if isinstance(parameter.shape, String) and parameter.bounds:
                numbers.append(parameter.shape.capacity)
            elif parameter.first_index is not None and parameter.bounds:
                first, length = parameter.first_index, item.shape.length
                if first + length - 1 > parameter.bounds[-1].shape.high:
                    raise OutOfRange(f"'{parameter.name}' of {self.name} cannot have as many as {length} elements")
                numbers += [first, first + length - 1][-len(parameter.bounds) :]
            elif parameter.first_index is not None and item.shape.length != length:
                raise ValueError(f"'{parameter.name}' of {self.name} must be as long as the array before it")
        return numbers


def _lend(parameter: Parameter, value: Any) -> Loan | ObjectLoan:
    shape = parameter.shape
    if isinstance(shape, ObjectShape):
        return ObjectLoan(shape, value)
    assert isinstance(shape, ArrayShape)
    if parameter.first_index is not None:
        if isinstance(value, str) and isinstance(shape.element, Character):
            value = encode(value)
        if not hasattr(value, "__len__"):
            shape.refuse(value, "a sequence or a buffer")
        shape = shape.resized(len(value))
    return Loan(shape, value, parameter.is_var)
