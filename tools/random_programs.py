#!/usr/bin/env python3
"""Compare the host and the 68000, at -O0 and -O2, on seeded random programs.

tools/random_programs.py compare 0 2000      keeps each failure in random-failures/
tools/random_programs.py show 17             prints one program
"""

import argparse
import gc
import importlib
import io
import os
import resource
import signal
import sys
import tempfile
from contextlib import redirect_stderr
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from pasc.driver.main import main as pasc_main

if TYPE_CHECKING:  # mypy sees this folder as part of pasc
    from pasc.tools.generator.programs import Program, generate
else:
    from generator.programs import Program, generate

CONFIGURATIONS = {
    "host -O0": ("-O0",),
    "host -O2": ("-O2",),
    "m68k -O0": ("-O0", "--target=m68k", "--strict"),
    "m68k -O2": ("-O2", "--target=m68k", "--strict"),
}
# Only running imports these, so compiling does not warm them.
PRELOADED = ("machine68k", "pasc.codegen.jit", "pasc.driver.m68k.simulator", "pasc.driver.whole_program")
WARMING_SEEDS = range(3)
TIME_LIMIT = 60
MEMORY_LIMIT = 4 << 30
RUN_TIME_ERROR = 70


class Outcome(NamedTuple):
    status: int
    output: str
    errors: str


@cache
def preload() -> None:
    """Do once what every child would do anew: imports, the board library, and the parser's and Python's caches."""
    for module in PRELOADED:
        importlib.import_module(module)
    with tempfile.TemporaryDirectory() as scratch, redirect_stderr(io.StringIO()):
        source = Path(scratch, "warming.pas")
        for program in map(generate, WARMING_SEEDS):
            source.write_text(program.text)
            for options in (("--emit=obj",), ("--target=m68k",)):
                pasc_main(["build", str(source), *program.options, *options, "-o", f"{scratch}/result"])


def run(words: list[str], folder: Path) -> Outcome:
    """Run pasc in a forked copy of this process."""
    output, errors = folder / "output", folder / "errors"
    sys.stdout.flush()
    child = os.fork()
    if child == 0:
        status = 99
        try:
            gc.disable()  # a collection would copy every page that is shared with the parent
            os.chdir(folder)
            os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
            for stream, path in ((1, output), (2, errors)):
                os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), stream)
            sys.stdout, sys.stderr = (os.fdopen(stream, "w", buffering=1) for stream in (1, 2))
            signal.alarm(TIME_LIMIT)
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY_LIMIT, MEMORY_LIMIT))
            status = pasc_main(words)
        finally:
            os._exit(status)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return Outcome(status, output.read_text("latin-1"), errors.read_text("latin-1"))


def disagreement(program: Program) -> str | None:
    """How the configurations differ on a program, or None if all is well."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "random.pas").write_text(program.text)
        command = ["run", "--no-cache", "random.pas", *program.options]
        outcomes = {name: run([*command, *options], folder) for name, options in CONFIGURATIONS.items()}

    first = next(iter(outcomes.values()))
    planned_failure = f"random.pas:{len(program.text.splitlines()) - 1}: run-time error"
    ended_well = first.status == 0 or (first.status == RUN_TIME_ERROR and planned_failure in first.errors)
    if ended_well and first.output and len(set(outcomes.values())) == 1:
        return None
    return "".join(
        f"{name}: status {outcome.status}: {' '.join(outcome.output.split())}\n{outcome.errors}"
        for name, outcome in outcomes.items()
    )


def compare(seeds: range, size: int, failures: Path) -> int:
    preload()
    failed = 0
    for seed in seeds:
        program = generate(seed, size)
        if report := disagreement(program):
            failed += 1
            failures.mkdir(parents=True, exist_ok=True)
            (failures / f"{seed}.pas").write_text(program.text)
            (failures / f"{seed}.txt").write_text(report)
            print(f"seed {seed} fails: see {failures / f'{seed}.txt'}")
    print(f"{len(seeds) - failed} agreed, {failed} failed")
    return 1 if failed else 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("action", choices=("compare", "show"))
    parser.add_argument("seed", type=int, help="the first seed")
    parser.add_argument("count", type=int, nargs="?", default=1)
    parser.add_argument("--size", type=int, default=1, help="multiplies the routines, and the statements in each")
    parser.add_argument("--failures", type=Path, default=Path("random-failures"), metavar="FOLDER")
    options = parser.parse_args()
    seeds = range(options.seed, options.seed + options.count)
    if options.action == "compare":
        return compare(seeds, options.size, options.failures)
    for seed in seeds:
        print(generate(seed, options.size).text, end="")
    return 0


if __name__ == "__main__":
    sys.exit(main())
