"""Putting a compiled unit into this process, as an object whose attributes are its names."""

import ctypes
import mmap
import os
import threading
from functools import cache
from typing import TYPE_CHECKING, Any

from pasc.driver.loading import calls
from pasc.driver.loading.interface import Compiled, Constant, Meaning, Routine, Variable
from pasc.driver.loading.objects import ObjectShape
from pasc.driver.loading.scalars import Enumeration
from pasc.driver.loading.structures import RecordShape
from pasc.runtime import in_process

if TYPE_CHECKING:
    from pasc.codegen.jit import Loader

_LOADING = threading.Lock()
_image_ends: list[int] = []


@cache
def _loader() -> "Loader":
    """Make the one loader. Its code stays to the end, since the runtime may then close files that lie in it."""
    from pasc.codegen.jit import Loader

    in_process.library().pasc_guard_against_faults()
    loader = Loader()
    ctypes.pythonapi.Py_IncRef(ctypes.py_object(loader))
    return loader


def _place(compiled: Compiled) -> dict[str, int]:
    """Load the code. Give the address of each symbol of the interface, and of each routine's entry."""
    meanings = [*compiled.meanings.values(), *compiled.starts]
    symbols = [each.symbol for each in meanings if isinstance(each, Routine | Variable)]
    symbols += [each.table_symbol for each in meanings if isinstance(each, ObjectShape) and each.table_symbol]
    entries = [each.entry for each in meanings if isinstance(each, Routine)]
    with _LOADING:
        loader = _loader()
        if compiled.is_library:
            # The file stays open, or the next one would have its name and be taken for it.
            descriptor = os.memfd_create("unit")
            with open(descriptor, "wb", closefd=False) as file:
                file.write(compiled.code)
            library = ctypes.CDLL(f"/proc/self/fd/{descriptor}")
            addresses = [ctypes.addressof(ctypes.c_char.in_dll(library, each)) for each in symbols]
        else:
            addresses = loader.load(compiled.code, symbols, {}) if symbols else []
            _note_image(addresses, compiled.extent)
        known = dict(zip(symbols, addresses, strict=True))
        return known | dict(zip(entries, loader.load(compiled.entries, entries, known) if entries else [], strict=True))


def _note_image(addresses: list[int], extent: int) -> None:
    """Tell the runtime where units lie, so that it can turn a number back into the address of a variable."""
    margin = extent + 3 * mmap.PAGESIZE
    _image_ends.extend(each + step for each in addresses for step in (-margin, margin))
    if _image_ends:
        _image_ends[:] = min(_image_ends), max(_image_ends)
        in_process.library().pasc_set_image(*map(ctypes.c_void_p, _image_ends))


class Unit:
    """A Pascal unit or module. Its routines, variables, constants and types are attributes, in any letter case."""

    __slots__ = ("__dict__", "_pasc_addresses", "_pasc_meanings", "_pasc_name")
    _pasc_name: str
    _pasc_meanings: dict[str, tuple[str, Meaning]]  # the declared name too, by its lower case
    _pasc_addresses: dict[str, int]

    def __init__(self, compiled: Compiled) -> None:
        addresses = _place(compiled)
        meanings = {name.lower(): (name, each) for name, each in compiled.meanings.items()}
        for slot, value in (("name", compiled.name), ("meanings", meanings), ("addresses", addresses)):
            object.__setattr__(self, f"_pasc_{slot}", value)
        for name, each in compiled.meanings.items():
            if isinstance(each, Routine):
                self.__dict__[name.lower()] = calls.function(name, each, addresses[each.entry], compiled.writes_output)
        for each in compiled.meanings.values():
            if isinstance(each, ObjectShape):
                each.table, each.unit = addresses.get(each.table_symbol, 0), self
        for each in compiled.starts:
            calls.function("begin", each, addresses[each.entry], compiled.writes_output)()

    def __getattr__(self, name: str) -> Any:
        match meaning := _meaning(self, name):
            case Routine():  # kept under this spelling too, so that the next call finds it at once
                return self.__dict__.setdefault(name, self.__dict__[name.lower()])
            case Variable():
                return meaning.shape.read(_memory(self, meaning))
            case Constant():
                return meaning.shape.decode(meaning.item)
            case Enumeration():
                return meaning.members.enum
            case RecordShape():
                return meaning
        reason = meaning if isinstance(meaning, str) else "of types, Python has only enumerations, records and objects"
        raise AttributeError(f"'{name}' of {self._pasc_name} is not available: {reason}")

    def __setattr__(self, name: str, value: Any) -> None:
        if not isinstance(meaning := _meaning(self, name), Variable):
            raise AttributeError(f"'{name}' of {self._pasc_name} is not a variable")
        meaning.shape.write(_memory(self, meaning), value)

    def __dir__(self) -> list[str]:
        usable = Routine | Variable | Constant | Enumeration | RecordShape
        return [
            name for name, meaning in self._pasc_meanings.values() if isinstance(meaning, usable) and "." not in name
        ]

    def __repr__(self) -> str:
        return f"<Pascal unit {self._pasc_name}>"


def _meaning(unit: Unit, name: str) -> Meaning:
    if name.startswith("_pasc_"):
        raise AttributeError(name)
    if name.lower() not in unit._pasc_meanings:
        raise AttributeError(f"the interface of {unit._pasc_name} has no '{name}'", name=name, obj=unit)
    return unit._pasc_meanings[name.lower()][1]


def _memory(unit: Unit, variable: Variable) -> memoryview:
    block = (ctypes.c_char * variable.shape.size).from_address(unit._pasc_addresses[variable.symbol])
    return memoryview(block).cast("B")
