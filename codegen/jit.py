"""Loads an object into this process with LLVM's ORC, and runs the program."""

import ctypes
import os
from collections.abc import Sequence
from functools import cache

from llvmlite import binding

from pasc import runtime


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
    program, source = (ctypes.c_void_p(library[name]) for name in ("pasc_program", "pasc_program_source"))
    return int(main(program, source, len(arguments), words))
