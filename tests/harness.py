"""Runs pasc as its users do, but in a forked copy of this process, which has the compiler loaded already."""

import os
import resource
import signal
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

import pasc.codegen.jit
import pasc.driver.command_line.cli
import pasc.driver.compiling.generation
import pasc.driver.compiling.parts
import pasc.driver.jit.running
import pasc.driver.jit.tiering
import pasc.driver.library.commands
from pasc.driver.main import main

ROOT = Path(__file__).resolve().parent.parent
PASC = [sys.executable, "-c", "from pasc.driver.main import script; script()"]
TIME_LIMIT = 120
MEMORY_LIMIT = 4 << 30

assert pasc.driver.compiling.generation


@dataclass
class Result:
    status: int
    output: bytes
    stderr: str

    @property
    def stdout(self):
        return self.output.decode("latin-1")

    @property
    def errors(self):
        """The first line of each error."""
        return [line for line in self.stderr.splitlines() if "error: " in line and not line.startswith(" ")]


def run_pasc(*words, cwd, stdin=b"", env=None):
    with tempfile.TemporaryFile() as given, tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        given.write(stdin.encode() if isinstance(stdin, str) else stdin)
        given.seek(0)
        child = os.fork()
        if child == 0:
            _be_pasc([str(word) for word in words], cwd, (given, out, err), env or {})
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        out.seek(0)
        err.seek(0)
        result = Result(status, out.read(), err.read().decode(errors="replace"))
    assert "internal error" not in result.stderr and "Traceback" not in result.stderr, result.stderr
    return result


def _be_pasc(words, folder, streams, env):
    status = 99
    try:
        for number, stream in enumerate(streams):
            os.dup2(stream.fileno(), number)
        sys.stdin, sys.stdout, sys.stderr = (open(n, "rw"[n > 0], closefd=False) for n in range(3))  # noqa: SIM115
        os.chdir(folder)
        os.environ.update(env)
        signal.alarm(TIME_LIMIT)
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY_LIMIT, MEMORY_LIMIT))
        status = main(words)
        sys.stdout.flush()
        sys.stderr.flush()
    finally:
        os._exit(status)


class Folder:
    """A scratch folder in which to write sources and run pasc."""

    def __init__(self, path):
        self.path = path

    def __truediv__(self, name):
        return self.path / name

    def write(self, name, content):
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content.encode() if isinstance(content, str) else content)
        return file

    def pasc(self, *words, **options):
        return run_pasc(*words, cwd=self.path, **options)

    def succeed(self, *words, **options):
        result = self.pasc(*words, **options)
        assert result.status == 0, result.stderr
        return result

    def run(self, source, *words, **options):
        """Run a program that is given as text."""
        self.write("p.pas", source)
        return self.pasc("run", "p.pas", *words, **options)

    def check(self, source, *words):
        self.write("p.pas", source)
        return self.pasc("check", "p.pas", *words)
