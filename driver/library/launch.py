"""Starts a program that has been compiled for the host."""

from __future__ import annotations

import os

TYPE_CHECKING = False
if TYPE_CHECKING:
    from pathlib import Path

    from pasc.driver.compiling.cache import Entry
    from pasc.driver.jit.optimiser import Optimise


def launch(entry: Entry, optimise: Optimise | None, arguments: list[str], folder: Path | None = None) -> int:
    """Run a program on this process's streams, and give its status, if it comes back at all.

    `optimise` makes code for a tiered program that has just been compiled. `folder` is the program's working folder.
    """

    def begin() -> None:
        if folder:
            os.chdir(folder)

    program = entry.program
    words = [program.name, *arguments]
    if program.kind == "library":
        from pasc.driver.jit.image import Image

        image = Image(program.parts[0])
        if program.tiers:
            from pasc.driver.jit import running

            return running.run(entry, image, words, optimise, begin)
        begin()
        return image.run(words)
    if program.kind == "object":
        from pasc.codegen import jit

        begin()
        return jit.run(program.parts[0], words)
    begin()
    return _become(program.parts[0], words)


def _become(executable: bytes, words: list[str]) -> int:
    """Run an executable from memory, in place of this process."""
    import signal

    descriptor = os.memfd_create("program")
    with open(descriptor, "wb", closefd=False) as file:
        file.write(executable)
    for ignored_by_python in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(ignored_by_python, signal.SIG_DFL)
    return os.execve(descriptor, words, os.environ)
