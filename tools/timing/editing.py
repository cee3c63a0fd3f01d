"""The wall time from a source to its result, beside Free Pascal's to compile, link and run it.

Each round starts with an empty cache, and does what a person would: run, run again, edit one routine and run; then
build, edit and build. A build's time includes running what it made, as Free Pascal's does.
"""

import re
import shlex
import statistics
import subprocess
import sys
from dataclasses import dataclass, field, replace
from pathlib import Path

from . import measuring
from .measuring import HELLO, PASC, Command, Contender, Cost, empty_cache, heading, measure, row, workplace

BIG_PROGRAM = Path(__file__).resolve().parent.parent / "big_program.py"
STEPS = ("First run", "Cached run", "Run after an edit", "First build", "Build after an edit")
_BLOCK_START = re.compile(r"^[ \t]*begin\b", re.MULTILINE | re.IGNORECASE)
_COMMENT_OR_STRING = re.compile(r"\{.*?\}|\(\*.*?\*\)|'[^'\n]*'", re.DOTALL)


@dataclass(frozen=True)
class Workload:
    name: str
    text: str
    stdin: bytes = b""
    arguments: list[str] = field(default_factory=list)

    @classmethod
    def read(cls, source: Path) -> "Workload":
        """Take a program with its NAME.in and NAME.args, where it has them."""
        stdin, words = (source.with_suffix(suffix) for suffix in (".in", ".args"))
        arguments = shlex.split(words.read_text()) if words.exists() else []
        return cls(source.stem, source.read_text("latin-1"), stdin.read_bytes() if stdin.exists() else b"", arguments)

    def edited(self, share: float, line: str = " if maxint = 0 then writeln;") -> "Workload":
        """Add a line that prints nothing, to the block that is this far through the program. Later lines move down."""
        code = _COMMENT_OR_STRING.sub(lambda match: "#" * len(match[0]), self.text)
        starts = [match.end() for match in _BLOCK_START.finditer(code)]
        at = starts[int(share * len(starts))]
        return replace(self, text=f"{self.text[:at]}{line}\n{self.text[at:]}")


def big_program(lines: int) -> Workload:
    return Workload(
        f"lines{lines}", subprocess.check_output([sys.executable, BIG_PROGRAM, str(lines)], text=True), b"7\n"
    )


def compare_all(sources: tuple[Path, ...], lines: tuple[int, ...], rounds: int) -> None:
    heading("Program", "fpc, seconds", *STEPS, "Peak MB")
    for workload in (Workload("hello", HELLO), *map(big_program, lines)):
        _compare(workload, rounds)
    if ratios := [_compare(Workload.read(source), rounds) for source in sources]:
        means = [measuring.geometric_mean(each[step] for each in ratios) for step in STEPS]
        row("**Geometric mean of those given**", "", *means, "")


def _compare(workload: Workload, rounds: int) -> dict[str, float]:
    with workplace() as folder:
        results = [_one_round(workload, (turn + 0.5) / rounds, folder) for turn in range(rounds)]
    # The median, since each round edits another routine, and the least would be the luckiest of them.
    seconds = {name: statistics.median(each[name].wall_seconds for each in results) for name in results[0]}
    ratios = {step: seconds[step] / seconds["fpc"] for step in STEPS}
    row(
        workload.name, f"{seconds['fpc']:.3f}", *ratios.values(), round(max(it.megabytes for it in results[0].values()))
    )
    return ratios


def _one_round(workload: Workload, share: float, folder: Path) -> dict[str, Cost]:
    source, arguments = folder / f"{workload.name}.pas", workload.arguments
    run: list[Command] = [[PASC, "run", "--dialect=iso", source, "--", *arguments]]
    build: list[Command] = [[PASC, "build", "--dialect=iso", source, "-o", "built"], [folder / "built", *arguments]]
    printed: set[bytes] = set()

    def step(version: Workload, commands: list[Command]) -> Cost:
        source.write_text(version.text, "latin-1")
        cost = measure(Contender(commands, next(iter(printed), None), workload.stdin), folder)
        printed.add((folder / "stdout").read_bytes())
        return cost

    costs = {"fpc": step(workload, [measuring.free_pascal(source, folder), [folder / "fpc", *arguments]])}
    printed.clear()  # ISO 7185 leaves the widths of numbers to each compiler
    empty_cache(folder)
    edited = workload.edited(share)
    plan = (workload, run), (workload, run), (edited, run), (workload, build), (edited, build)
    return costs | {name: step(*each) for name, each in zip(STEPS, plan, strict=True)}


# ---- A main block that runs for seconds

_LOOPS = {
    "Its own arithmetic": "for turn := 1 to 1000000000 do total := (total * 31 + turn mod 8) mod 65521;",
    "Calls of every routine": "for turn := 1 to 100000 do begin {calls} end;",
}


def compare_long_loops(lines: int, rounds: int) -> None:
    """Print how long after its executable a first run ends, for long programs that stay in a loop of the main block."""
    heading("The loop holds", "Executable, seconds", "First run, seconds", "Difference")
    big = big_program(lines)
    calls = "".join(re.findall(r"  step\d+\(\d+, total\);\n", big.text))
    for name, loop in _LOOPS.items():
        text = big.text.replace("total, slot:", "total, slot, turn:").replace(calls, calls + loop.format(calls=calls))
        with workplace() as folder:
            (folder / "long.pas").write_text(text)
            measure(
                Contender([[PASC, "build", "--dialect=iso", "long.pas"], [folder / "long"]], None, big.stdin), folder
            )
            expected, results = (folder / "stdout").read_bytes(), []
            commands: dict[str, Command] = {
                "built": [folder / "long"],
                "run": [PASC, "run", "--dialect=iso", "long.pas"],
            }
            for _ in range(rounds):
                empty_cache(folder)
                contenders = {way: Contender([command], expected, big.stdin) for way, command in commands.items()}
                results.append(measuring.race(contenders, folder, 1))
        built, run = (cost.wall_seconds for cost in measuring.least(results).values())
        row(name, built, run, run - built)
