"""Starts a program that has been compiled for the host."""

import os
import signal

from pasc.driver.compiling.cache import Program


def launch(program: Program, arguments: list[str]) -> int:
    """Run a program on this process's streams, and give its status, if it comes back at all."""
    words = [program.name, *arguments]
    if program.kind == "object":
        from pasc.codegen import jit

        return jit.run(program.parts[0], words)

    # A program that needed the linker is a real executable, which runs from memory in place of this process.
    descriptor = os.memfd_create("program")
    with open(descriptor, "wb", closefd=False) as file:
        file.write(program.parts[0])
    for ignored_by_python in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(ignored_by_python, signal.SIG_DFL)
    return os.execve(descriptor, words, os.environ)
