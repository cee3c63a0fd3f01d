"""Built-in functions that call routines quickly, for all but those with pointers, open arrays or very large values.

Each is runtime/guest/python_calls.c with a plan of one routine's frame, which is made here. A call costs less than
ctypes' own would. The structures below must agree with that file's.
"""

import ctypes
import struct
from collections.abc import Callable
from ctypes import POINTER, c_char_p, c_double, c_int, c_int32, c_void_p, py_object
from functools import cache
from typing import Any, NoReturn

from pasc.driver.loading.failures import failure_at
from pasc.driver.loading.interface import Routine
from pasc.driver.loading.scalars import Integer, Real, Shape, String
from pasc.driver.loading.structures import ArrayShape, RecordShape, formats_for
from pasc.runtime import in_process

LARGEST_FRAME = 4096  # since it lies on the stack

_ORDINAL, _REAL, _LENT_ARRAY, _COPIED_ARRAY, _STRING, _RECORD, _OTHER = range(7)
_FAST_CALL_WITH_KEYWORDS = 0x82
_LARGEST_SINGLE = struct.unpack(">f", b"\x7f\x7f\xff\xff")[0]
_PYTHONS_FUNCTIONS = (
    "PyObject_Type",
    "Py_IncRef",
    "Py_DecRef",
    "PyLong_AsLongLongAndOverflow",
    "PyFloat_AsDouble",
    "PyLong_AsVoidPtr",
    "PyLong_FromLongLong",
    "PyFloat_FromDouble",
    "PyTuple_New",
    "PyTuple_SetItem",
    "PyDict_GetItem",
    "PyObject_GetBuffer",
    "PyBuffer_Release",
    "PyErr_Clear",
    "PyObject_Vectorcall",
    "PyObject_Size",
    "PyTuple_GetItem",
    "PyUnicode_AsUTF8AndSize",
    "PyBytes_FromStringAndSize",
    "PyBytes_AsStringAndSize",
)
_PYTHONS_OBJECTS = (None, int, tuple, dict)


class _Item(ctypes.Structure):
    _fields_ = (
        *((name, c_int32) for name in ("kind", "offset", "size", "part")),
        *((name, c_double) for name in ("low", "high")),
        *((name, py_object) for name in ("type", "numbers", "values")),
        ("formats", c_char_p),
        ("fields", c_void_p),
        *((name, py_object) for name in ("name", "lower_name", "encode", "decode")),
    )


class _Plan(ctypes.Structure):
    _fields_ = (
        ("enter", c_void_p),
        *((name, py_object) for name in ("general", "raise_failure", "flush")),
        *((name, c_int32) for name in ("given_count", "returned_count", "frame_words")),
        *((name, POINTER(_Item)) for name in ("given", "returned")),
    )


class _MethodDefinition(ctypes.Structure):
    _fields_ = (("name", c_char_p), ("function", c_void_p), ("flags", c_int), ("doc", c_char_p))


def built_in(general: Callable[..., Any], routine: Routine, entry: int, flush: object) -> Callable[..., Any] | None:
    """Make a quick function that stands for a general one, if the routine allows it."""
    given = [None if it.bounds else _argument(it.shape, it.offset, it.is_lent) for it in routine.parameters]
    returned = [_item(shape, offset) for offset, shape in routine.returned]
    if not all([*given, *returned]) or routine.frame_size > LARGEST_FRAME:
        return None
    counts = len(given), len(returned), routine.frame_size // 8 + 1
    tables = [(_Item * len(each))(*filter(None, each)) for each in (given, returned)]
    plan = _Plan(entry, general, _raise_failure, flush, *counts, *tables)
    name, doc = general.__name__.encode(), str(general.__doc__).encode()
    definition = _MethodDefinition(name, _caller(), _FAST_CALL_WITH_KEYWORDS, doc)
    _keep((plan, definition, general, flush, given, returned))
    make = ctypes.PYFUNCTYPE(py_object, c_void_p, py_object, c_void_p)(("PyCFunction_NewEx", ctypes.pythonapi))
    made: Callable[..., Any] = make(ctypes.addressof(definition), ctypes.addressof(plan), None)
    return made


@cache
def _caller() -> int | None:
    """Give the address of the C function, once its table is filled."""
    runtime = in_process.library()
    addresses: list[Any] = [ctypes.cast(ctypes.pythonapi[name], c_void_p).value for name in _PYTHONS_FUNCTIONS]
    addresses += map(id, _PYTHONS_OBJECTS)
    (c_void_p * len(addresses)).in_dll(runtime, "pasc_python")[:] = addresses
    return ctypes.cast(runtime.pasc_call_from_python, c_void_p).value


def _raise_failure(address: int) -> NoReturn:
    raise failure_at(address)


def _keep(value: object) -> None:
    """Keep something that C refers to for as long as the code stays, which is to the end."""
    ctypes.pythonapi.Py_IncRef(py_object(value))


def _argument(shape: Shape, offset: int, is_lent: bool) -> _Item | None:
    if isinstance(shape, ArrayShape) and (is_lent or not shape.is_text) and (element := shape.dimensions()[1]):
        kind, size = _LENT_ARRAY if is_lent else _COPIED_ARRAY, shape.length * shape.element.size
        return _Item(kind, offset, size, element.size, formats=formats_for(element).encode())
    return None if is_lent else _item(shape, offset)


def _item(shape: Shape, offset: int) -> _Item | None:
    if type(shape) is Real:
        largest = _LARGEST_SINGLE if shape.size == 4 else Real.high
        return _Item(_REAL, offset, shape.size, 0, max(shape.low, -largest), min(shape.high, largest), float)
    if isinstance(shape, Integer) and shape.size <= 4:
        item = _Item(_ORDINAL, offset, shape.size, 0, shape.low, shape.high, type(shape.decode(shape.low)))
        if type(shape) is not Integer:
            item.values = {number: shape.decode(number) for number in range(max(shape.high + 1, 256))}
            item.numbers = {shape.decode(number): number for number in range(shape.low, shape.high + 1)}
        return item
    if not shape.code.endswith("s"):  # so its item is no bytes
        return None
    item = _Item(_OTHER, offset, shape.size, encode=shape.encode, decode=shape.decode)
    if isinstance(shape, String) and shape.count_size == 1:
        item.kind, item.part, item.type = _STRING, shape.capacity, str
    elif type(shape) is RecordShape and (fields := _fields(shape)):
        table = (_Item * len(fields))(*fields)
        _keep((table, fields))
        item.kind, item.part, item.fields = _RECORD, len(fields), ctypes.addressof(table)
    return item


def _fields(record: RecordShape) -> list[_Item]:
    """Describe all of a record's fields, or none if it has variants or shares bytes between them."""
    fields = []
    for lower_name, (name, slot, is_fixed, _) in record.members.items():
        if slot.bits or not is_fixed or not (field := _item(slot.shape, slot.offset)):
            return []
        field.name, field.lower_name = name, lower_name
        fields.append(field)
    return fields
