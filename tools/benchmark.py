#!/usr/bin/env python3
"""Measure pasc on this machine beside Free Pascal and clang (Debian: fp-compiler, clang, time).

Every time is CPU time, the least of several rounds in which the contenders take turns.
Every output is checked. The result is Markdown.
"""

import os
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import click

BENCHMARKS = Path(__file__).resolve().parent.parent / "benchmarks"
PASC = shutil.which("pasc", path=f"{Path(sys.executable).parent}:{os.environ['PATH']}") or "pasc"
BIG_PROGRAM = Path(__file__).with_name("big_program.py")
HELLO = "program hello(output);\nbegin\n  writeln('hello')\nend.\n"
OUTSIDE_THE_MEAN = "recordio"  # Free Pascal's typed files are unbuffered, which makes it too easy a win
COLUMNS = ("C", "--no-checks", "--checks", "JIT --checks")
COST_OF_CHECKS = "Cost of checks"
GROUPS = ("host", "fresh", "programs", "more")

Command = list[str | Path]


@dataclass(frozen=True, order=True)
class Cost:
    seconds: float
    megabytes: float


@dataclass(frozen=True)
class Contender:
    """Commands that are run one after another, and what the last must print."""

    commands: list[Command]
    expected: bytes | None = None
    stdin: bytes = b""


def measure(contender: Contender, folder: Path) -> Cost:
    seconds = megabytes = 0.0
    given, printed, usage_file = folder / "stdin", folder / "stdout", folder / "usage"
    given.write_bytes(contender.stdin)
    for command in contender.commands:
        with given.open("rb") as stdin, printed.open("wb") as stdout:
            # A child of Python would inherit Python's peak memory; a child of time does not.
            timed = ["time", "-f", "%M", "-o", usage_file, *command]
            process = subprocess.Popen(timed, cwd=folder, stdin=stdin, stdout=stdout)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = status
        if status:
            raise click.ClickException(f"{' '.join(map(str, command))} failed")
        seconds += usage.ru_utime + usage.ru_stime
        megabytes = max(megabytes, int(usage_file.read_text()) / 1024)
    if contender.expected is not None and printed.read_bytes() != contender.expected:
        raise click.ClickException(f"{' '.join(map(str, contender.commands[-1]))} printed the wrong result")
    return Cost(seconds, megabytes)


def race(contenders: dict[str, Contender], folder: Path, rounds: int) -> dict[str, Cost]:
    """The least cost of each contender, over rounds in which they take turns."""
    results = [{name: measure(each, folder) for name, each in contenders.items()} for _ in range(rounds)]
    return {name: min(result[name] for result in results) for name in contenders}


def row(*cells: object) -> None:
    click.echo("| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |")


def heading(*names: str) -> None:
    row(*names)
    row("---", *["--:"] * (len(names) - 1))


@click.group(help=__doc__)
def main() -> None:
    pass


# ---- The speed of programs


def contenders_for(source: Path, folder: Path) -> dict[str, Contender]:
    is_svs = "(input, output)" not in source.read_text()
    dialect = f"--dialect={'svs' if is_svs else 'iso'}"
    builds: dict[str, Command] = {
        "fpc": ["fpc", "-Mtp" if is_svs else "-Miso", "-O3", "-v0", f"-FE{folder}", "-ofpc", source],
        "--no-checks": [PASC, "build", dialect, "--no-checks", source, "-o", "./--no-checks"],
        "--checks": [PASC, "build", dialect, "--checks", source, "-o", "./--checks"],
    }
    if source.with_suffix(".c").exists():
        builds["C"] = ["clang", "-O2", source.with_suffix(".c"), "-lm", "-o", "C"]
    measure(Contender(list(builds.values())), folder)

    stdin, expected = source.with_suffix(".in").read_bytes(), source.with_suffix(".out").read_bytes()
    (folder / "hello.pas").write_text(HELLO)
    contenders = {name: Contender([[folder / name]], expected, stdin) for name in builds}
    contenders["JIT --checks"] = Contender([[PASC, "run", dialect, "--checks", source]], expected, stdin)
    contenders["start-up"] = Contender([[PASC, "run", "hello.pas"]], b"hello\n")
    for name in ("JIT --checks", "start-up"):
        measure(contenders[name], folder)  # fills the cache
    return contenders


@main.command()
@click.argument("names", nargs=-1)
@click.option("--rounds", default=5, show_default=True)
@click.option("--plot", type=click.Path(path_type=Path), help="Draw the ratios to this file; needs matplotlib.")
def run(names: tuple[str, ...], rounds: int, plot: Path | None) -> None:
    """The time of each program, as a ratio to Free Pascal's without checks.

    NAMES are those of programs or of groups. The cost of checks is the time with them over the time without.
    """
    heading("Program", "fpc, seconds", *COLUMNS, COST_OF_CHECKS, "Peak MB: C, pasc")
    everything: dict[str, dict[str, float]] = {}
    for group in GROUPS:
        ratios = {}
        for source in sorted((BENCHMARKS / group).glob("*.pas")):
            if not names or source.stem in names or group in names:
                ratios[source.stem] = _compare(source, rounds)
        counted = [each for name, each in ratios.items() if name != OUTSIDE_THE_MEAN]
        if counted:
            columns = (*COLUMNS, COST_OF_CHECKS)
            means = [_geometric_mean(each[column] for each in counted if column in each) for column in columns]
            row(f"**Geometric mean, {group}**", "", *means, "")
        everything |= ratios
    if plot:
        _draw(everything, plot)


def _compare(source: Path, rounds: int) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as name:
        os.environ["PASC_CACHE"] = f"{name}/cache"
        costs = race(contenders_for(source, Path(name)), Path(name), rounds)
    seconds = {name: cost.seconds for name, cost in costs.items()}
    seconds["JIT --checks"] -= seconds["start-up"]
    ratios = {column: seconds[column] / seconds["fpc"] for column in COLUMNS if column in seconds}
    ratios[COST_OF_CHECKS] = seconds["--checks"] / seconds["--no-checks"]
    memory = ", ".join(f"{costs[name].megabytes:.1f}" if name in costs else "–" for name in ("C", "--checks"))  # noqa: RUF001
    row(source.stem, seconds["fpc"], *(ratios.get(column, "") for column in COLUMNS), ratios[COST_OF_CHECKS], memory)
    return ratios


def _geometric_mean(values: Iterable[float]) -> float | str:
    found = list(values)
    return statistics.geometric_mean(found) if found else ""


def _draw(ratios: dict[str, dict[str, float]], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(12, 3.6), layout="constrained")
    axes = figure.subplots()
    labels = {"C": "C twin, clang -O2", "--no-checks": "pasc --no-checks", "--checks": "pasc --checks"}
    for place, (column, label) in enumerate(labels.items()):
        positions = [index + 0.27 * (place - 1) for index in range(len(ratios))]
        axes.bar(positions, [each.get(column, 0) for each in ratios.values()], 0.27, label=label)
    axes.axhline(1, color="black", linewidth=1, label="Free Pascal, no checks")
    axes.set_xticks(range(len(ratios)), list(ratios), rotation=30, ha="right")
    axes.set_ylabel("CPU time, relative (lower is better)")
    figure.legend(ncols=4, loc="outside upper center", frameon=False)
    figure.savefig(path, dpi=100)


# ---- The speed of the compiler


@main.command(name="compile")
@click.argument("sources", nargs=-1, type=click.Path(exists=True, resolve_path=True, path_type=Path))
@click.option("--rounds", default=5, show_default=True)
@click.option("--lines", multiple=True, default=[5000], show_default=True, help="The length of a generated program.")
def compile_(sources: tuple[Path, ...], rounds: int, lines: tuple[int, ...]) -> None:
    """The time to compile and run hello world, long programs and any ISO Pascal SOURCES, beside Free Pascal's.

    A program reads its NAME.in, if there is one.
    """
    heading("Program", "Command", "fpc, seconds", "pasc, seconds", "Ratio", "pasc, peak MB")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["PASC_CACHE"] = f"{name}/cache"
        (folder / "hello.pas").write_text(HELLO)
        generated = {folder / f"lines{count}.pas": str(count) for count in lines}
        for source, count in generated.items():
            source.write_bytes(subprocess.check_output([sys.executable, BIG_PROGRAM, count]))
            source.with_suffix(".in").write_text("7\n")
        for source in (folder / "hello.pas", *generated, *sources):
            _compare_compilers(source, folder, rounds)


def _compare_compilers(source: Path, folder: Path, rounds: int) -> None:
    stdin = source.with_suffix(".in").read_bytes() if source.with_suffix(".in").exists() else b""
    peer = Contender([["fpc", "-Miso", "-O3", "-v0", f"-FE{folder}", "-ofpc", source], [folder / "fpc"]], None, stdin)
    commands = ["check", "run -O0 --no-cache", "run -O2 --no-cache", "run -O2"]
    ours = {each: Contender([[PASC, *each.split(), "--dialect=iso", source]], None, stdin) for each in commands}
    measure(ours["run -O2"], folder)  # fills the cache
    expected = (folder / "stdout").read_bytes()
    ours |= {each: Contender(ours[each].commands, expected, stdin) for each in commands[1:]}
    costs = race({"fpc": peer, **ours}, folder, rounds)
    for command in commands:
        label = {"run -O2": "run, cached"}.get(command, command.removesuffix(" --no-cache"))
        seconds, cost = costs["fpc"].seconds, costs[command]
        row(source.stem, label, f"{seconds:.3f}", f"{cost.seconds:.3f}", cost.seconds / seconds, round(cost.megabytes))


if __name__ == "__main__":
    main()
