"""Loads an object into this process with LLVM's ORC, and runs the program."""

import ctypes
import mmap
import os
import struct
from collections.abc import Sequence
from functools import cache

from llvmlite import binding

from pasc import runtime

_WRITABLE, _LOADED, _EXECUTABLE = 1, 2, 4  # the flags of an ELF section


@cache
def _runtime() -> ctypes.CDLL:
    return ctypes.CDLL(str(runtime.SHARED_LIBRARY), ctypes.RTLD_GLOBAL)


def provides(symbol: str) -> bool:
    """Whether the runtime or a system library that it uses defines a symbol."""
    return hasattr(_runtime(), symbol)


def run(code: bytes, arguments: Sequence[str]) -> int:
    main = _runtime().pasc_main
    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    jit = binding.create_lljit_compiler(use_jit_link=True, suppress_errors=True)
    builder = binding.JITLibraryBuilder().add_current_process().add_object_img(code)
    library = builder.export_symbol("pasc_program").export_symbol("pasc_program_source").link(jit, "program")

    words = (ctypes.c_char_p * (len(arguments) + 1))(*map(os.fsencode, arguments))
    program, source = library["pasc_program"], library["pasc_program_source"]
    _runtime().pasc_set_image(*map(ctypes.c_void_p, _extent(code, program, source)))
    return int(main(ctypes.c_void_p(program), ctypes.c_void_p(source), len(arguments), words))


def _extent(code: bytes, routine: int, constant: int) -> tuple[int, int]:
    """Bounds of the loaded object, from two of its addresses. ORC lays out constants, variables and code, in order."""
    (table,), (entry_size, count) = struct.unpack_from("=Q", code, 0x28), struct.unpack_from("=HH", code, 0x3A)
    sizes = {_LOADED: 0, _LOADED | _EXECUTABLE: 0}
    for entry in range(table, table + count * entry_size, entry_size):
        flags, size, align = struct.unpack_from("=8xQ16xQ8xQ", code, entry)
        if (kind := flags & (_WRITABLE | _LOADED | _EXECUTABLE)) in sizes:
            sizes[kind] += size + align
    return (constant - sizes[_LOADED]) & -mmap.PAGESIZE, routine + sizes[_LOADED | _EXECUTABLE]
