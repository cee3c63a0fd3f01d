"""The back end's text and users' own sources, made into objects for the board that the options name."""

from pathlib import Path

from pasc.driver.boards import sources, sparing_lea, toolchain
from pasc.driver.boards.description import load_board
from pasc.driver.compiling.options import Options
from pasc.frontend.source import SourceReader


def is_for_easy68k(options: Options) -> bool:
    """Whether the board is EASy68K, which has no linker, and whose simulator is not quite a 68000."""
    return load_board(options.board).system == sparing_lea.SYSTEM


def fitted(assembly: str, options: Options) -> str:
    """Adapt the back end's text to the board."""
    return sparing_lea.without_wide_lea(assembly) if is_for_easy68k(options) else assembly


def assemble(assembly: str, options: Options) -> bytes:
    """Make an object of the back end's text. One that is to be written in Motorola's syntax gets marks for that."""
    if options.syntax == "motorola":
        from pasc.driver.boards.to_motorola.marks import marked

        assembly = marked(assembly, is_to_link=is_for_easy68k(options))
    return toolchain.assemble(assembly)


def compile_source(path: Path, options: Options, reader: SourceReader) -> bytes:
    return sources.compile_source(path, load_board(options.board), reader, is_only_input=len(options.inputs) == 1)
