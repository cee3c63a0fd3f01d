#!/usr/bin/env python3
"""Compare pasc's 68000 code with gcc's, in simulated cycles and in bytes.

    tools/bench_m68k.py [NAME...]

Each program in benchmarks/m68k has a C twin of its function `bench`. The twin is compiled
by `m68k-linux-gnu-gcc -O2 -m68000` and called from the same main program, so both sides
share the start-up code, the input and output, and the arithmetic library.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean
from typing import NamedTuple

from elftools.elf.elffile import ELFFile

from pasc.driver.compiling.options import Options
from pasc.driver.compiling.project import Project
from pasc.driver.compiling.whole_program import WholeProgram

BENCHMARKS = Path(__file__).resolve().parent.parent / "benchmarks" / "m68k"
MAIN_PROGRAM = """
program twin(input, output);
var n: integer; result: longint;
function bench(n: integer): longint; cexternal;
begin
  read(n);
  result := bench(n);
  writeln(result:1)
end.
"""
PASC = "from pasc.driver.main import main; raise SystemExit(main())"
GCC = ["m68k-linux-gnu-gcc", "-O2", "-m68000", "-ffreestanding", "-fno-pic", "-c"]
SETTINGS = {"-O2": ("2", False), "-O2 checks": ("2", True), "-Os": ("s", False)}
# No pass was tuned with these in view, so they show what a new program may expect. Keep it so.
HELD_OUT = ("cipher", "closure", "ledger", "noughts", "orders", "wrap")
FILE_NAME_SECTION = ".rodata.pasc_program_source"


class Measurement(NamedTuple):
    cycles: int
    size: int


def cycles_of(name: str, inputs: list[Path], *options: str) -> int:
    command = [sys.executable, "-c", PASC, "run", "--target", "m68k", "--cycles", "--no-cache"]
    given, expected = ((BENCHMARKS / f"{name}{suffix}").read_text() for suffix in (".in", ".out"))
    run = subprocess.run([*command, *options, *inputs], input=given, capture_output=True, text=True)
    if run.returncode or run.stdout != expected:
        sys.exit(f"{name} {' '.join(options)}: expected {expected!r}, got {run.stdout!r}\n{run.stderr}")
    return int(run.stderr.rpartition("cycles:")[2])


def size_of(object_file: Path) -> int:
    """The bytes of code and constants in an object, apart from the name of the source file."""
    with object_file.open("rb") as stream:
        return sum(
            section["sh_size"]
            for section in ELFFile(stream).iter_sections()
            if section.name.startswith((".text", ".rodata")) and section.name != FILE_NAME_SECTION
        )


def compiled_size(inputs: list[Path], level: str, checks: bool, scratch: Path) -> int:
    """The size of the Pascal part of a whole program."""
    project = Project(Options(tuple(inputs), target="m68k", level=level, checks=checks), whole_program=True)
    (scratch / "pascal.o").write_bytes(WholeProgram(project, is_to_run=False).objects[0].content)
    return size_of(scratch / "pascal.o")


def measure(name: str, scratch: Path) -> dict[str, Measurement]:
    """The cycles and size of a benchmark, by gcc and at each setting.

    Sizes leave out the main program, which the twin lacks.
    """
    program, twin = BENCHMARKS / f"{name}.pas", [scratch / "twin.pas", scratch / "twin.o"]
    twin[0].write_text(MAIN_PROGRAM)
    subprocess.run([*GCC, BENCHMARKS / f"{name}.c", "-o", twin[1]], check=True)
    results = {"gcc": Measurement(cycles_of(name, twin), size_of(twin[1]))}
    for setting, (level, checks) in SETTINGS.items():
        cycles = cycles_of(name, [program], f"-O{level}", "--checks" if checks else "--no-checks")
        size = compiled_size([program], level, checks, scratch) - compiled_size(twin, level, checks, scratch)
        results[setting] = Measurement(cycles, size)
    return results


def print_table(unit: str, figures: dict[str, dict[str, int]], groups: dict[str, list[str]]) -> None:
    """Print each figure with its ratio to gcc's, and the geometric mean of the ratios for each group."""
    columns = list(dict.fromkeys(column for row in figures.values() for column in row))
    print(f"\n| {unit} | {' | '.join(columns)} |\n|---|{'--:|' * len(columns)}")
    for group, names in groups.items():
        ratios: dict[str, list[float]] = {column: [] for column in columns}
        for name in names:
            cells = dict.fromkeys(columns, "")
            for column, figure in figures[name].items():
                ratios[column].append(figure / figures[name]["gcc"])
                cells[column] = f"{figure:,}" + ("" if column == "gcc" else f" ({ratios[column][-1]:.2f})")
            print(f"| {name} | {' | '.join(cells.values())} |")
        if names:
            means = [f"**{geometric_mean(each):.2f}**" if each else "" for each in ratios.values()]
            print(f"| **{group}** | {' | '.join(means)} |")


def main() -> None:
    known = sorted(path.stem for path in BENCHMARKS.glob("*.pas"))
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of: {', '.join(known)}")
    names = parser.parse_args().names or known
    if unknown := set(names) - set(known):
        parser.error(f"no such benchmark: {', '.join(sorted(unknown))}")

    rows = [line.split("\t") for line in (BENCHMARKS / "svs-1984.tsv").read_text().splitlines()[1:]]
    original = {name: int(cycles) for name, cycles in rows}
    groups = {
        "mean, integer kernels": [name for name in names if name in original],
        "mean, other programs": [name for name in names if name not in original and name not in HELD_OUT],
        "mean, held out": [name for name in names if name in HELD_OUT],
    }
    with tempfile.TemporaryDirectory() as scratch:
        results = {name: measure(name, Path(scratch)) for name in names}
    cycles = {name: {column: each.cycles for column, each in row.items()} for name, row in results.items()}
    for name in groups["mean, integer kernels"]:
        cycles[name]["SVS 1984"] = original[name]
    print_table("Cycles", cycles, groups)
    sizes = {name: {column: each.size for column, each in row.items()} for name, row in results.items()}
    print_table("Bytes", sizes, groups)


if __name__ == "__main__":
    main()
