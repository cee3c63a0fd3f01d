"""Linking a program that is all assembly, such as one for EASy68K. It goes where its ORGs say, without the library."""

from collections.abc import Sequence
from itertools import pairwise

from pasc.driver.boards import elf, formats
from pasc.driver.boards.description import Board, Region
from pasc.driver.boards.image import Image, Layout
from pasc.driver.boards.toolchain import run_binutil, scratch_folder
from pasc.driver.common.errors import DriverError

MARK = "pasc_is_whole_program"  # the symbol by which its object is known
ENTRY = "pasc_program"
ORIGIN = ".org."  # begins the name of a section that has an address, which follows in hexadecimal
END_OF_VALUES = "pasc.end_of_values."  # begins the name of a symbol after which a section has only reserved space

Piece = tuple[int, bytes]


def is_whole(objects: Sequence[tuple[str, bytes]]) -> bool:
    return len(objects) == 1 and f"\0{MARK}\0".encode() in objects[0][1]


def link(name: str, content: bytes, board: Board, format: str) -> Image:
    if format == "cpm":
        raise DriverError(f"'{name}' is a whole program for fixed addresses, and CP/M would move it")
    linked = _run_linker(name, content, board)
    pieces = _pieces(linked)
    _check_places(name, pieces, board)
    loaded = Region(pieces[0][0], pieces[-1][0] + len(pieces[-1][1]))
    if format == "bin" and loaded.start != (board.rom or board.ram).start:
        raise DriverError(f"'{name}' begins at ${loaded.start:X}, which is not where board '{board.name}' loads a file")

    named = [each for each in linked.symbols if each.name and each.kind <= elf.FUNCTION]
    named = [each for each in named if each.name != MARK and not each.name.startswith(END_OF_VALUES)]
    symbols = {each.name: each.value for each in named}
    labels = {loaded.start: ENTRY} | {each.value: each.name for each in named if each.name != ENTRY}
    nothing = Region(loaded.end, loaded.end)
    data = linked.data if format == "exe" else formats.encode_pieces(format, pieces, linked.entry)
    return Image(data, format, Layout(loaded, nothing, nothing, loaded), symbols, sorted(labels.items()), linked.data)


def _run_linker(name: str, content: bytes, board: Board) -> elf.Elf:
    sections = elf.Elf(content).sections
    placed = {it: int(it.name.split(".")[2], 16) for it in sections if it.name.startswith(ORIGIN)}
    start = max([(board.rom or board.ram).start, *(address + it.size for it, address in placed.items())])
    rules = [f"{it.name} {address:#x} : {{ *({it.name}) }}" for it, address in placed.items()]
    rules.append(f".text {start + start % 2:#x} : {{ *(.text.*) }}")
    rules.append(f".data {f'{board.ram.start:#x}' if board.rom else ''} : {{ *(.data.*) }} .bss : {{ *(.bss.*) }}")
    rules.append("/DISCARD/ : { *(.text .data .bss) }")  # which the assembler makes, empty but aligned
    with scratch_folder() as folder:
        (folder / "program.o").write_bytes(content)
        (folder / "program.ld").write_text("SECTIONS {\n" + "\n".join(rules) + "\n}\n")
        options = ["-T", "program.ld", "-n", "-e", ENTRY, "--no-check-sections", "--no-warn-rwx-segments"]
        result = run_binutil("ld", [*options, "program.o", "-o", "image"], folder, check=False)
        if result.returncode:
            raise DriverError("linking failed:\n" + result.stderr.replace("program.o", name).rstrip())
        return elf.Elf((folder / "image").read_bytes())


def _pieces(linked: elf.Elf) -> list[Piece]:
    """List what the loader must store, by address."""
    ends = {each.section: each.value for each in linked.symbols if each.name.startswith(END_OF_VALUES)}
    pieces = []
    for number, section in enumerate(linked.sections):
        size = ends.get(number, 0) - section.address if section.name.startswith(ORIGIN) else section.size
        if section.flags & elf.ALLOCATED and section.name != ".bss" and size > 0:
            pieces.append((section.address, linked.data[section.offset : section.offset + size]))
    return sorted(pieces)


def _check_places(name: str, pieces: list[Piece], board: Board) -> None:
    if not pieces:
        raise DriverError(f"'{name}' has no instructions")
    for (first, data), (second, _) in pairwise(pieces):
        if first + len(data) > second:
            raise DriverError(f"in '{name}', what is stored from ${first:X} runs into the ORG at ${second:X}")
    below_ram = Region(0, board.ram.end) if board.system != "bare" else board.ram
    for start, data in pieces:
        if not any(start in it and start + len(data) <= it.end for it in (below_ram, board.rom) if it):
            raise DriverError(f"'{name}' stores at ${start:X}, where board '{board.name}' has no room for it")
