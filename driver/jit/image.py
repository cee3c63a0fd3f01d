"""A program as a shared library, which the system loads in a millisecond and without LLVM."""

from __future__ import annotations

import ctypes
import os

from pasc.runtime import in_process


class Image:
    """A linked program, loaded into this process."""

    def __init__(self, content: bytes) -> None:
        self.runtime = in_process.library()
        with open(os.memfd_create("program"), "wb") as file:
            file.write(content)
            file.flush()
            self._library = ctypes.CDLL(f"/proc/self/fd/{file.fileno()}")

    def address_of(self, symbol: str) -> int:
        """Where the program has a symbol, or 0."""
        try:
            return ctypes.addressof(ctypes.c_char.in_dll(self._library, symbol))
        except ValueError:
            return 0

    def run(self, arguments: list[str]) -> int:
        program = self.address_of("pasc_program")
        self.runtime.pasc_set_image_around(ctypes.c_void_p(program))
        return in_process.run(program, self.address_of("pasc_program_source"), arguments)
