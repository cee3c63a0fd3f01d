"""What --full-checks costs the programs in benchmarks/, beside the usual checks."""

from pathlib import Path

from .measuring import PASC, Command, Contender, geometric_mean, heading, measure, race, row, workplace
from .running import GROUPS, chosen, dialect_of

_BUILDS = {"usual": ("--checks",), "full": ("--checks", "--full-checks")}


def compare_all(names: tuple[str, ...], rounds: int) -> None:
    """Print a row for each program, then the means and the greatest ratios. Any names choose programs or groups."""
    heading("Program", "Seconds", "Time", "Peak MB", "Memory")
    ratios = [_compare(source, rounds) for group in GROUPS for source in chosen(group, names)]
    if ratios:
        times, memories = zip(*ratios, strict=True)
        row("**Geometric mean**", "", geometric_mean(times), "", geometric_mean(memories))
        row("**Greatest**", "", max(times), "", max(memories))


def _compare(source: Path, rounds: int) -> tuple[float, float]:
    stdin, expected = source.with_suffix(".in").read_bytes(), source.with_suffix(".out").read_bytes()
    with workplace() as folder:
        command: Command = [PASC, "build", f"--dialect={dialect_of(source)}", source]
        measure(Contender([[*command, *options, "-o", name] for name, options in _BUILDS.items()]), folder)
        costs = race({name: Contender([[folder / name]], expected, stdin) for name in _BUILDS}, folder, rounds)
    usual, full = costs["usual"], costs["full"]
    time, memory = full.cpu_seconds / usual.cpu_seconds, full.megabytes / usual.megabytes
    row(source.stem, usual.cpu_seconds, time, f"{usual.megabytes:.1f}", memory)
    return time, memory
