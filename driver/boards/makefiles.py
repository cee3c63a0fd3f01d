"""What links a board's program in a user's own makefile."""

import hashlib
import os
from pathlib import Path

from pasc.driver.boards import link, sources
from pasc.driver.boards.description import Board
from pasc.driver.boards.library import library_for
from pasc.driver.common.errors import DriverError
from pasc.driver.common.folders import cache_folder


def link_flags(board: Board) -> list[str]:
    """List the words that follow the objects when m68k-linux-gnu-gcc links them into an ELF file."""
    library, folder = library_for(board), cache_folder().absolute()
    if not library[0].is_relative_to(folder):
        raise DriverError(f"cannot keep the board's library in '{folder}'; set PASC_CACHE to another folder")
    own = [_kept(folder / "boards", content, ".o") for _, content in sources.of_board(board)]
    script = _kept(folder / "boards", link.linker_script(board, "exe").encode(), ".ld")
    options = ["-nostdlib", "-static", "-Wl,-n,--gc-sections,--build-id=none,-z,noexecstack,--no-warn-rwx-segments"]
    return [*options, "-T", str(script), "-Wl,--start-group", *map(str, [*own, *library]), "-Wl,--end-group"]


def _kept(folder: Path, content: bytes, suffix: str) -> Path:
    """Store a file under a name that its content gives, whole or not at all."""
    path = folder / (hashlib.sha256(content).hexdigest()[:24] + suffix)
    folder.mkdir(parents=True, exist_ok=True)
    unfinished = path.with_suffix(f".{os.getpid()}")
    unfinished.write_bytes(content)
    unfinished.replace(path)
    return path
