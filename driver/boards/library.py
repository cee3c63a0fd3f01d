"""The run-time library for boards, compiled once and kept in the cache."""

import atexit
import fcntl
import hashlib
import os
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import cache, partial
from pathlib import Path

from pasc.driver.boards import sparing_lea
from pasc.driver.boards.description import RUNTIME, SYSTEMS, Board
from pasc.driver.boards.toolchain import C_FLAGS, KEEP_TEXT, run_binutil, run_gcc, scratch_folder, spare_lea
from pasc.driver.common import progress
from pasc.driver.common.folders import cache_folder

M68K = RUNTIME / "m68k"
FLAGS = ("-std=gnu11", "-Os", "-fomit-frame-pointer", "-g1")  # the last, so that a debugger can unwind its frames
INCLUDES = (f"-I{RUNTIME / 'include'}", f"-I{M68K}")
BUILT_FOR_SPEED = (M68K / "float",)  # at -Os, its structures are copied by calls
ARCHIVE = "library.a"

# The parts that some boards link and others do not, each from a file or folder. All else is in the archive.
PARTS = {
    "entry": M68K / "start" / "entry",
    "entry_with_vectors": M68K / "start" / "entry_with_vectors",
    "keyboard": M68K / "support" / "keyboard",
    "6850": M68K / "serial" / "6850",
    "68681": M68K / "serial" / "68681",
    **{system: M68K / "systems" / system for system in SYSTEMS},
}


def library_for(board: Board) -> list[Path]:
    """What to link after the program. The parts define weak symbols, of which the first wins."""
    parts = [board.serial.chip] if board.serial else []
    parts += [board.system, "keyboard"]
    if board.system not in ("rosco", "cpm68k"):  # these two find their own stack
        parts.append("entry_with_vectors" if board.vectors == "ram" else "entry")
    folder = built_library(cache_folder())
    if board.system == sparing_lea.SYSTEM:
        folder /= sparing_lea.SYSTEM
    return [*(folder / f"{part}.o" for part in parts), folder / ARCHIVE]


def source_files() -> list[Path]:
    folders = (RUNTIME / "include", RUNTIME / "core", RUNTIME / "dialects", M68K)
    return sorted(path for folder in folders for path in folder.rglob("*.[chS]"))


@cache
def fingerprint() -> str:
    digest = hashlib.sha256(repr((C_FLAGS, FLAGS, [each.name for each in BUILT_FOR_SPEED], list(PARTS))).encode())
    digest.update(Path(sparing_lea.__file__).read_bytes())
    for path in source_files():
        digest.update(f"\0{path.relative_to(RUNTIME)}\0".encode())
        digest.update(path.read_bytes())
    return digest.hexdigest()[:24]


def built_library(cache_root: Path) -> Path:
    folder = cache_root.absolute() / f"m68k-{fingerprint()}"
    if is_complete(folder):
        return folder
    with progress.stage("compiling the library for boards, once"):
        try:
            build_in_cache(folder)
        except OSError:
            return build_for_this_run()
    return folder


def is_complete(folder: Path) -> bool:
    try:
        return all((folder / name).stat().st_size for name in (ARCHIVE, *(f"{part}.o" for part in PARTS)))
    except OSError:
        return False


def build_in_cache(folder: Path) -> None:
    """Build the library into the cache, whole or not at all. Parallel runs wait for the first."""
    folder.parent.mkdir(parents=True, exist_ok=True)
    with (folder.parent / "m68k.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if is_complete(folder):
            return
        unfinished = folder.with_name("m68k-unfinished")
        for remains in (unfinished, folder):
            shutil.rmtree(remains, ignore_errors=True)
        unfinished.mkdir()
        build(unfinished)
        unfinished.rename(folder)


@cache
def build_for_this_run() -> Path:
    folder = Path(tempfile.mkdtemp(prefix="pasc-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    build(folder)
    return folder


def discard_temporary_library() -> None:
    """Remove a library that was built outside the cache, for a process that may die of a signal before `atexit`."""
    if build_for_this_run.cache_info().currsize:
        shutil.rmtree(build_for_this_run(), ignore_errors=True)
        build_for_this_run.cache_clear()


def build(destination: Path, *extra_flags: str) -> None:
    with scratch_folder() as folder:
        sources = [source for source in source_files() if source.suffix != ".h"]
        objects = {source: "-".join(source.relative_to(RUNTIME).with_suffix(".o").parts) for source in sources}
        commands = [[*flags_for(source), *extra_flags, "-c", source, "-o", name] for source, name in objects.items()]
        (variant := folder / sparing_lea.SYSTEM).mkdir()
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            list(pool.map(partial(run_gcc, folder=folder), ([KEEP_TEXT, *each] for each in commands)))
            list(pool.map(lambda name: spare_lea(folder / name, variant / name), objects.values()))
        gather(dict(objects), folder, destination)
        gather(dict(objects), variant, destination / sparing_lea.SYSTEM)


def flags_for(source: Path) -> list[str]:
    return [*FLAGS, *INCLUDES, *(["-O2"] if source.parent in BUILT_FOR_SPEED else [])]


def gather(objects: dict[Path, str], folder: Path, destination: Path) -> None:
    """Make the parts and the archive of the objects in a folder, which are given by their sources."""
    destination.mkdir(exist_ok=True)
    for part, place in PARTS.items():
        members = [objects.pop(source) for source in list(objects) if place in (source.parent, source.with_suffix(""))]
        run_binutil("ld", ["-r", "--unique", "-o", destination / f"{part}.o", *members], folder)
    run_binutil("ar", ["rcsD", destination / ARCHIVE, *objects.values()], folder)
