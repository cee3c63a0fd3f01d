"""The linker's names for what a unit exports.

`Add` in the unit `Samples` is `samples_add`, the joined name, which C can spell. That will not always do:

- `Shop_list.size` could be taken for `Shop.list_size`, so a unit with an underscore in its name has dotted symbols such
  as `shop_list.size`. The joined name is a weak alias, for C.
- `Clock.gettime` would replace a function of the C library, so it is `clock.gettime` and nothing else.
"""

import re
from collections.abc import Container
from functools import cache
from pathlib import Path
from typing import Any

from pasc.driver.compiling.objects import ObjectFile, read_object

_OF_EVERY_RUNTIME = r"(pasc_|__).*"
_OF_A_BOARD = r"board_(init|put|get|poll|exit|echoes|stack_share|vector_\d+)"


def joined(unit: str, name: str) -> str:
    return f"{unit}_{name}"


def dotted(unit: str, name: str) -> str:
    return f"{'_llvm' if unit == 'llvm' else unit}.{name}"  # LLVM keeps that prefix for itself


def choose(unit: str, name: str, target: str) -> str:
    """The symbol for a name in the interface of a unit that is compiled now."""
    is_contested = "_" in unit or is_taken(joined(unit, name), target)
    return dotted(unit, name) if is_contested else joined(unit, name)


def is_taken(symbol: str, target: str) -> bool:
    """Whether the run-time library, or the system's C library, has this name."""
    if re.fullmatch(_OF_EVERY_RUNTIME, symbol):
        return True
    return bool(re.fullmatch(_OF_A_BOARD, symbol)) if target == "m68k" else hasattr(_c_library(), symbol)


@cache
def _c_library() -> Any:
    """The mathematical library, through which the rest of the C library is found too."""
    import ctypes

    try:
        return ctypes.CDLL("libm.so.6")
    except OSError:
        return ctypes.CDLL(None)


def respelled(file: ObjectFile, defined: Container[str], target: str) -> ObjectFile:
    """An object that refers to its units' names as they are defined. Older objects know only the joined ones."""
    changes = {}
    for described in () if file.is_shared else file.manifests:
        for unit in described.uses:
            for symbol in file.undefined:
                name = symbol[len(unit) + 1 :]
                if symbol == dotted(unit, name) and symbol not in defined and joined(unit, name) in defined:
                    changes[symbol] = joined(unit, name)
                elif symbol == joined(unit, name) and described.symbols is None and dotted(unit, name) in defined:
                    changes[symbol] = dotted(unit, name)
    return read_object(file.name, _renamed(file.content, changes, target), target) if changes else file


def _renamed(content: bytes, changes: dict[str, str], target: str) -> bytes:
    import tempfile

    from pasc.driver.common.tools import run_tool  # only old objects need these

    prefix, package = ("m68k-linux-gnu-", "binutils-m68k-linux-gnu") if target == "m68k" else ("", "binutils")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "given").write_bytes(content)
        options = [f"--redefine-sym={old}={new}" for old, new in sorted(changes.items())]
        run_tool([f"{prefix}objcopy", "-D", *options, "given", "renamed"], package=package, folder=folder)
        return (folder / "renamed").read_bytes()
