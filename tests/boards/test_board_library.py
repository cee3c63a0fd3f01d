"""The run-time library for boards: what is in it, and how it is built and kept."""

import re
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from pasc.driver.boards import elf, library
from pasc.driver.boards.description import load_board
from pasc.driver.boards.link import linker_script
from pasc.driver.boards.toolchain import run_binutil


def test_the_library_compiles_without_warnings(here):
    library.build(here.path, "-Wall", "-Wextra", "-Werror", "-Wa,--fatal-warnings")


def test_every_part_was_assembled_for_the_68000(here):
    """The assembler then refuses later processors' instructions, unless a source spells one as a number."""
    folder = library.library_for(load_board("sim"))[-1].parent
    run_binutil("ar", ["x", folder / library.ARCHIVE], here.path)
    objects = [*folder.glob("*.o"), *here.path.iterdir()]
    assert len(objects) > len(library.PARTS)
    assert [path for path in objects if elf.Elf(path.read_bytes()).has_unflagged_code()] == []
    for source in library.source_files():
        spelled = re.findall(r"^\s*\.(?:cpu|chip|arch|word|short|insn)\b.*?(?:// (.*))?$", source.read_text(), re.M)
        # Only a board whose `cpu` is a later one reads the base of its vectors.
        assert spelled == (["movec %vbr,%a1"] if source.name == "handlers.S" else []), source


def test_the_whole_library_needs_nothing_from_libgcc_or_libc(here):
    board = load_board("sim")
    run_binutil("ld", ["-r", "-o", "all.o", "--whole-archive", *library.library_for(board)], here.path)
    needed = {each.name for each in elf.Elf((here / "all.o").read_bytes()).symbols if each.section == elf.UNDEFINED}
    from_linker = set(re.findall(r"(\w+) =", linker_script(board, "exe")))
    assert needed - from_linker == {"", "main", "pasc_disk_empty"}  # the last is only for other systems


@pytest.fixture
def builds(monkeypatch):
    """Records each build of the library, which here only makes the files."""
    folders = []

    def build(folder):
        folders.append(folder)
        for name in (library.ARCHIVE, *(f"{part}.o" for part in library.PARTS)):
            (folder / name).write_text("built")

    monkeypatch.setattr(library, "build", build)
    yield folders
    library.build_for_this_run.cache_clear()


def test_the_library_is_built_once_and_repaired(here, builds):
    here.write("m68k-unfinished/left-by-a-kill", "")
    folder = library.built_library(here.path)
    assert (library.built_library(here.path), len(builds)) == (folder, 1)
    (folder / library.ARCHIVE).write_text("")
    assert (library.built_library(here.path) / library.ARCHIVE).read_text() == "built"


def test_a_cache_that_cannot_be_written_is_not_needed(here, builds):
    assert library.is_complete(library.built_library(here.write("a-file", "") / "cache"))


def test_parallel_runs_wait_for_one_build(here, builds, monkeypatch):
    build, everyone = library.build, threading.Barrier(4)
    monkeypatch.setattr(library, "build", lambda folder: (time.sleep(0.1), build(folder)))

    def use(_):
        everyone.wait()
        library.build_in_cache(here / "library")
        return library.is_complete(here / "library")

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(use, range(4)))
    assert len(builds) == 1
