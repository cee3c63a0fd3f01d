"""Times commands, checks what they print, and writes the rows of Markdown tables."""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import astuple, dataclass
from pathlib import Path

import click

PASC = shutil.which("pasc", path=f"{Path(sys.executable).parent}:{os.environ['PATH']}") or "pasc"
HELLO = "program hello(output);\nbegin\n  writeln('hello')\nend.\n"

Command = list[str | Path]


@dataclass(frozen=True)
class Cost:
    cpu_seconds: float
    wall_seconds: float
    megabytes: float


@dataclass(frozen=True)
class Contender:
    """Commands that are run one after another, and what the last must print."""

    commands: list[Command]
    expected: bytes | None = None
    stdin: bytes = b""


@contextmanager
def workplace() -> Iterator[Path]:
    """Make a folder to measure in, with an empty cache of its own."""
    with tempfile.TemporaryDirectory() as name:
        os.environ["PASC_CACHE"] = f"{name}/cache"
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or Python would compile pasc itself at every start
        yield Path(name)


def empty_cache(folder: Path) -> None:
    shutil.rmtree(folder / "cache", ignore_errors=True)


def free_pascal(source: Path, folder: Path, mode: str = "iso") -> Command:
    """The command that makes the executable `fpc` in a folder."""
    return ["fpc", f"-M{mode}", "-O3", "-v0", f"-FE{folder}", "-ofpc", source]


def measure(contender: Contender, folder: Path) -> Cost:
    """Run the commands once. What the last printed is left in the folder's `stdout`."""
    cpu_seconds = wall_seconds = megabytes = 0.0
    given, printed, messages, usage_file = (folder / name for name in ("stdin", "stdout", "stderr", "usage"))
    given.write_bytes(contender.stdin)
    for command in contender.commands:
        with given.open("rb") as stdin, printed.open("wb") as stdout, messages.open("wb") as stderr:
            # A child of Python would inherit Python's peak memory; a child of time does not.
            timed = ["time", "-f", "%M", "-o", usage_file, *command]
            start = time.perf_counter()
            process = subprocess.Popen(timed, cwd=folder, stdin=stdin, stdout=stdout, stderr=stderr)
            _, status, usage = os.wait4(process.pid, 0)
            wall_seconds += time.perf_counter() - start
            process.returncode = status
        if status:
            raise click.ClickException(f"{' '.join(map(str, command))} failed\n{messages.read_text('latin-1')}")
        cpu_seconds += usage.ru_utime + usage.ru_stime
        megabytes = max(megabytes, int(usage_file.read_text()) / 1024)
    if contender.expected is not None and printed.read_bytes() != contender.expected:
        raise click.ClickException(f"{' '.join(map(str, contender.commands[-1]))} printed the wrong result")
    return Cost(cpu_seconds, wall_seconds, megabytes)


def least(rounds: list[dict[str, Cost]]) -> dict[str, Cost]:
    """The least of each measure, for each contender of some rounds."""
    return {name: Cost(*map(min, zip(*(astuple(each[name]) for each in rounds), strict=True))) for name in rounds[0]}


def race(contenders: dict[str, Contender], folder: Path, rounds: int) -> dict[str, Cost]:
    """The least cost of each contender, over rounds in which they take turns."""
    return least([{name: measure(each, folder) for name, each in contenders.items()} for _ in range(rounds)])


def row(*cells: object) -> None:
    click.echo("| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |")


def heading(*names: str) -> None:
    row(*names)
    row("---", *["--:"] * (len(names) - 1))


def geometric_mean(values: Iterable[float]) -> float | str:
    found = list(values)
    return statistics.geometric_mean(found) if found else ""
