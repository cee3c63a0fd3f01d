"""Loads objects into this process with LLVM's ORC."""

import ctypes
import mmap
import struct

from llvmlite import binding

from pasc.codegen.call_tables import table
from pasc.runtime import in_process

_WRITABLE, _LOADED, _EXECUTABLE = 1, 2, 4  # the flags of an ELF section


class Loader:
    """Code that it has loaded stays for as long as it does."""

    def __init__(self) -> None:
        binding.initialize_native_target()
        binding.initialize_native_asmprinter()
        self._jit = binding.create_lljit_compiler(use_jit_link=True, suppress_errors=True)
        self._libraries: list[object] = []
        self._attempts = 0

    def load(self, code: bytes, wanted: list[str], known: dict[str, int]) -> list[int]:
        """Load an object, and give the addresses of some symbols. What it needs is `known`, or in the process."""
        builder = binding.JITLibraryBuilder().add_current_process().add_object_img(code)
        for name, address in known.items():
            builder.import_symbol(name, address)
        tables = [table.NOTE, table.FRAME_ENTRIES] if table.is_for_loader(code) else []
        for name in (*wanted, *tables):
            builder.export_symbol(name)
        self._attempts += 1
        self._libraries.append(library := builder.link(self._jit, f"code{self._attempts}"))
        if tables:
            in_process.library().pasc_add_code(*(ctypes.c_void_p(library[name]) for name in tables))
        return [library[name] for name in wanted]


def run(code: bytes, arguments: list[str]) -> int:
    """Load a whole program and run it."""
    runtime, loader = in_process.library(), Loader()
    program, source = loader.load(code, ["pasc_program", "pasc_program_source"], {})
    runtime.pasc_set_image(*map(ctypes.c_void_p, _extent(code, program, source)))
    return in_process.run(program, source, arguments)


def _extent(code: bytes, routine: int, constant: int) -> tuple[int, int]:
    """Bounds of the loaded object, from two of its addresses. ORC lays out constants, variables and code, in order."""
    (start,), (entry_size, count) = struct.unpack_from("=Q", code, 0x28), struct.unpack_from("=HH", code, 0x3A)
    sizes = {_LOADED: 0, _LOADED | _EXECUTABLE: 0}
    for entry in range(start, start + count * entry_size, entry_size):
        flags, size, align = struct.unpack_from("=8xQ16xQ8xQ", code, entry)
        if (kind := flags & (_WRITABLE | _LOADED | _EXECUTABLE)) in sizes:
            sizes[kind] += size + align
    return (constant - sizes[_LOADED]) & -mmap.PAGESIZE, routine + sizes[_LOADED | _EXECUTABLE]
