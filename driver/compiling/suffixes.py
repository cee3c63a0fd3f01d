"""The warning for an output whose suffix names another format than it holds."""

from pathlib import Path
from typing import NamedTuple

from pasc.driver.common.diagnostics import Diagnostic, unplaced
from pasc.driver.compiling.options import Options


class Format(NamedTuple):
    description: str
    suffixes: tuple[str, ...]


# By their names for --emit, apart from "cpm", which goes with its board.
FORMATS = {
    "exe": Format("an ELF executable", (".elf",)),
    "srec": Format("S-records", (".srec", ".s19", ".s28", ".s37", ".s68", ".mot")),
    "bin": Format("a raw image", (".bin",)),
    "cpm": Format("a CP/M-68K program", (".68k",)),
    "shared": Format("a shared library", (".so",)),
    "obj": Format("an object file", (".o", ".obj")),
    "asm": Format("assembly", (".s", ".asm", ".x68")),
    "llvm": Format("LLVM IR", (".ll",)),
    "header": Format("a C header", (".h",)),
}
_BOARD_IMAGES = ("srec", "bin")


def warnings(output: Path, emit: str | None, options: Options, command: str = "") -> list[Diagnostic]:
    """Warn if the suffix misleads. `command` is the one to use, if this one has no --emit."""
    suffix = output.suffix.lower()
    named = next((name for name, each in FORMATS.items() if suffix in each.suffixes), None)
    usual = "exe"
    if options.target == "m68k" and emit in (None, "exe", *_BOARD_IMAGES):
        from pasc.driver.boards.description import load_board

        board = load_board(options.board)
        usual = board.default_format
        if suffix == board.suffix.lower() and not (emit and named == emit):
            named = usual
    written = emit or usual
    if not named or named == written:
        return []
    message = (
        f"'{output}' holds {FORMATS[written].description}, whatever its suffix; "
        f"for {FORMATS[named].description} use {command}{_options_for(named, usual, options.target)}"
    )
    return [unplaced(output, "warning", message)]


def _options_for(name: str, usual: str, target: str) -> str:
    if name == "cpm":
        return "--board cpm68k without --emit"
    if name in _BOARD_IMAGES and usual == "cpm":
        return f"--emit {name} with another board"
    if name in _BOARD_IMAGES and target != "m68k":
        return f"--target m68k --emit {name}"
    return f"--target native --emit {name}" if name in ("header", "shared") and target != "native" else f"--emit {name}"
