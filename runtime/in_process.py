"""The runtime as a library of this process, which runs a program that has been loaded beside it."""

from __future__ import annotations

import ctypes
import os

from pasc import runtime


def library() -> ctypes.CDLL:
    """Load the runtime, so that whatever is loaded later can use its symbols."""
    return ctypes.CDLL(str(runtime.SHARED_LIBRARY), ctypes.RTLD_GLOBAL)


def provides(symbol: str) -> bool:
    """Whether the runtime or a system library that it uses defines a symbol."""
    return hasattr(library(), symbol)


def run(program: int, source: int, arguments: list[str]) -> int:
    """Run the main program at an address, and give its exit status. `source` is the address of its file's name."""
    words = (ctypes.c_char_p * (len(arguments) + 1))(*map(os.fsencode, arguments))
    return int(library().pasc_main(ctypes.c_void_p(program), ctypes.c_void_p(source), len(arguments), words))
