#!/usr/bin/env python3
"""Compare targets and levels of optimisation on seeded random programs.

tools/random_programs.py compare 0 2000                    keeps each failure in random-failures/
tools/random_programs.py compare --mode careless 0 3000
tools/random_programs.py show 17                           prints one program

correct    programs without errors; both targets must agree, at -O0 and -O2, and with tiers
careless   stray reads, wrapping, unset variables, aliases and values outside their types;
           both targets must give the known result, at -O0, -O2 and one other level, and with tiers
checked    correct programs with --full-checks, which must print on the host what they print without
faulty     the same but for one step, which is a fault; the full checks must report it, at its line
device     reads and writes of registers; the 68000 must give the known bus log, at every level
turbo7     Turbo Pascal 7's integer rules, casts and objects; the known result, in the same ways as for careless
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
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from pasc.driver.main import main as pasc_main

if TYPE_CHECKING:  # mypy sees this folder as part of pasc
    from pasc.tools.generator import faults
    from pasc.tools.generator.careless import programs as careless
    from pasc.tools.generator.devices import programs as devices
    from pasc.tools.generator.expectation import Expectation
    from pasc.tools.generator.programs import Program, generate
    from pasc.tools.generator.turbo7 import programs as turbo7
else:
    from generator import faults
    from generator.careless import programs as careless
    from generator.devices import programs as devices
    from generator.expectation import Expectation
    from generator.programs import Program, generate
    from generator.turbo7 import programs as turbo7

MODES = {
    "correct": generate,
    "careless": careless.generate,
    "checked": faults.generate_twin,
    "faulty": faults.generate,
    "device": devices.generate,
    "turbo7": turbo7.generate,
}
TARGETS = {"host": (), "unchecked": (), "m68k": ("--target=m68k", "--strict")}
TIERED_CONFIGURATIONS = ("tiers loops", "tiers calls")  # named for the values of PASC_TIERING
USUAL_CONFIGURATIONS = ("host -O0", "host -O2", "m68k -O0", "m68k -O2")
OTHER_CONFIGURATIONS = ("host -O1", "m68k -O1", "host -O3", "m68k -O3", "host -Os", "m68k -Os")
DEVICE_CONFIGURATIONS = ("m68k -O0", "m68k -O1", "m68k -O2", "m68k -O3", "m68k -Os")
BUS_LOG = "bus.log"
# Only running imports these, so compiling does not warm them.
PRELOADED = (
    "machine68k",
    "pasc.codegen.jit",
    "pasc.driver.jit.compiling",
    "pasc.driver.jit.running",
    "pasc.driver.jit.tiering",
    "pasc.driver.simulator.simulator",
    "pasc.frontend.full_checks.modules",
)
WARMING_SEEDS = range(3)
TIME_LIMIT = 60
LINES_A_SECOND = 50  # of processor time: far below the compiler's pace, yet a loop made endless is soon stopped
MEMORY_LIMIT = 4 << 30
RUN_TIME_ERROR = 70


class Outcome(NamedTuple):
    status: int
    output: str
    errors: str
    bus_log: str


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


def run(words: list[str], folder: Path, processor_seconds: int, tiering: str) -> Outcome:
    """Run pasc in a forked copy of this process."""
    output, errors, bus_log = folder / "output", folder / "errors", folder / BUS_LOG
    bus_log.write_text("")
    sys.stdout.flush()
    child = os.fork()
    if child == 0:
        status = 99
        try:
            gc.disable()  # a collection would copy every page that is shared with the parent
            os.chdir(folder)
            os.environ["PASC_TIERING"] = tiering
            os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
            for stream, path in ((1, output), (2, errors)):
                os.dup2(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_TRUNC), stream)
            sys.stdout, sys.stderr = (os.fdopen(stream, "w", buffering=1) for stream in (1, 2))
            signal.alarm(TIME_LIMIT)
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY_LIMIT, MEMORY_LIMIT))
            resource.setrlimit(resource.RLIMIT_CPU, (processor_seconds, processor_seconds))
            status = pasc_main(words)
        finally:
            os._exit(status)
    status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
    return Outcome(status, output.read_text("latin-1"), errors.read_text("latin-1"), bus_log.read_text())


def configurations(mode: str, seed: int) -> tuple[str, ...]:
    usual = (*USUAL_CONFIGURATIONS, TIERED_CONFIGURATIONS[seed % len(TIERED_CONFIGURATIONS)])
    if mode in ("checked", "faulty"):
        on_host = tuple(each for each in usual if not each.startswith("m68k"))
        return (*on_host, "unchecked -O0") if mode == "checked" else on_host
    if mode in ("careless", "turbo7"):
        return (*usual, OTHER_CONFIGURATIONS[seed % len(OTHER_CONFIGURATIONS)])
    return DEVICE_CONFIGURATIONS if mode == "device" else usual


def tiering(configuration: str) -> str:
    return configuration.split()[1] if configuration in TIERED_CONFIGURATIONS else ""


def command(program: Program, configuration: str) -> list[str]:
    target, level = configuration.split()
    words = ["run", "--no-cache", "random.pas", *program.options]
    if target == "unchecked":
        words.remove("--full-checks")
    if not tiering(configuration):
        words += [level, *TARGETS[target]]
    if program.expected and program.expected.bus_log is not None:
        words.append(f"--bus-log={BUS_LOG}")
    return words


def run_each(program: Program, names: tuple[str, ...]) -> dict[str, Outcome]:
    seconds = 3 + program.text.count("\n") // LINES_A_SECOND if program.expected else TIME_LIMIT
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "random.pas").write_text(program.text)
        return {name: run(command(program, name), folder, seconds, tiering(name)) for name in names}


def departure(outcome: Outcome, expected: Expectation) -> str | None:
    """The first way in which an outcome is not the expected one."""
    if outcome.status < 0:
        return f"it crashed, or ran too long: {signal.Signals(-outcome.status).name}"
    accesses = zip_longest(outcome.bus_log.splitlines(), (expected.bus_log or "").splitlines(), fillvalue="nothing")
    for number, (made, wanted) in enumerate(accesses, 1):
        if made != wanted:
            return f"access {number} is {made}, not {wanted}"
    if tuple(outcome.output.split()) != expected.output:
        return f"the output is not: {' '.join(expected.output)}"
    if expected.failing_line is None:
        return "it must end without an error" if outcome.status else None
    failure = f"random.pas:{expected.failing_line}: run-time error: index "
    if outcome.status == RUN_TIME_ERROR and failure in outcome.errors:
        return None
    return f"the index check at line {expected.failing_line} must fail"


def describe(name: str, outcome: Outcome) -> str:
    return f"{name}: status {outcome.status}: {' '.join(outcome.output.split())}\n{outcome.errors}"


def disagreement(program: Program, names: tuple[str, ...] = USUAL_CONFIGURATIONS) -> str | None:
    """How the configurations differ on a program, from each other or from what is expected, or None if all is well."""
    outcomes = run_each(program, names)
    is_alike = len(set(outcomes.values())) == 1
    report = "".join(describe(name, outcome) for name, outcome in outcomes.items())
    if program.expected:
        wrongs = [f"{name}: {it}\n" for name, each in outcomes.items() if (it := departure(each, program.expected))]
        return "".join([*wrongs, "\n", report]) if wrongs or not is_alike else None

    first = next(iter(outcomes.values()))
    if wanted := program.report:
        error = next((each for each in first.errors.splitlines() if "error: " in each), "")
        is_reported = error.startswith(f"random.pas:{wanted.line}: run-time error: ") and wanted.words in error
        complaint = f"line {wanted.line} must fail with '{wanted.words}'\n\n"
        return None if is_reported and first.status == RUN_TIME_ERROR and is_alike else complaint + report
    planned_failure = f"random.pas:{len(program.text.splitlines()) - 1}: run-time error"
    ended_well = first.status == 0 or (first.status == RUN_TIME_ERROR and planned_failure in first.errors)
    return None if ended_well and first.output and is_alike else report


def compare(mode: str, seeds: range, size: int, failures: Path) -> int:
    preload()
    failed = 0
    for seed in seeds:
        program = MODES[mode](seed, size)
        if report := disagreement(program, configurations(mode, seed)):
            failed += 1
            failures.mkdir(parents=True, exist_ok=True)
            stem = failures / (str(seed) if mode == "correct" else f"{mode}-{seed}")
            stem.with_suffix(".pas").write_text(program.text)
            stem.with_suffix(".txt").write_text(report)
            if program.expected and program.expected.bus_log:
                stem.with_suffix(".log").write_text(program.expected.bus_log)
            print(f"seed {seed} fails: see {stem}.txt")
    print(f"{len(seeds) - failed} agreed, {failed} failed")
    return 1 if failed else 0


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("action", choices=("compare", "show"))
    parser.add_argument("seed", type=int, help="the first seed")
    parser.add_argument("count", type=int, nargs="?", default=1)
    parser.add_argument("--mode", choices=MODES, default="correct")
    parser.add_argument("--size", type=int, default=1, help="multiplies the routines, and the statements in each")
    parser.add_argument("--failures", type=Path, default=Path("random-failures"), metavar="FOLDER")
    options = parser.parse_intermixed_args()
    seeds = range(options.seed, options.seed + options.count)
    if options.action == "compare":
        return compare(options.mode, seeds, options.size, options.failures)
    for seed in seeds:
        print(MODES[options.mode](seed, options.size).text, end="")
    return 0


if __name__ == "__main__":
    sys.exit(main())
