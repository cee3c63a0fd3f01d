"""The CPU time of the programs in benchmarks/, beside Free Pascal's and that of their twins in C."""

from pathlib import Path

from .measuring import PASC, Command, Contender, free_pascal, geometric_mean, heading, measure, race, row, workplace

BENCHMARKS = Path(__file__).resolve().parents[2] / "benchmarks"
GROUPS = ("host", "fresh", "programs", "more", "turbo7")
OUTSIDE_THE_MEAN = "recordio"  # Free Pascal's typed files are unbuffered, which makes it too easy a win
BUILDS = ("C", "--no-checks", "--checks")
COST_OF_CHECKS, CACHED_RUN = "Cost of checks", "Cached run"
COLUMNS = (*BUILDS, COST_OF_CHECKS, CACHED_RUN)
_RUNS_TO_FILL_THE_CACHE = 3  # a tiered program may find more hot code in each

Ratios = dict[str, dict[str, float]]  # by program and column


def chosen(group: str, names: tuple[str, ...]) -> list[Path]:
    """The programs of a group that some names choose. No names choose all."""
    sources = sorted((BENCHMARKS / group).glob("*.pas"))
    return [each for each in sources if not names or each.stem in names or group in names]


def compare_all(names: tuple[str, ...], rounds: int) -> Ratios:
    """Print a row for each program, and the means of each group. Any names choose programs or groups."""
    heading("Program", "fpc, seconds", *COLUMNS, "Peak MB: C, pasc")
    everything: Ratios = {}
    for group in GROUPS:
        ratios = {source.stem: _compare(source, rounds) for source in chosen(group, names)}
        if counted := [each for name, each in ratios.items() if name != OUTSIDE_THE_MEAN]:
            means = [geometric_mean(each[column] for each in counted if column in each) for column in COLUMNS]
            row(f"**Geometric mean, {group}**", "", *means, "")
        everything |= ratios
    return everything


def _compare(source: Path, rounds: int) -> dict[str, float]:
    with workplace() as folder:
        costs = race(_contenders(source, folder), folder, rounds)
    seconds = {name: cost.cpu_seconds for name, cost in costs.items()}
    ratios = {build: seconds[build] / seconds["fpc"] for build in BUILDS if build in seconds}
    ratios[COST_OF_CHECKS] = seconds["--checks"] / seconds["--no-checks"]
    ratios[CACHED_RUN] = seconds[CACHED_RUN] / seconds["--checks"]
    memory = ", ".join(f"{costs[name].megabytes:.1f}" if name in costs else "–" for name in ("C", "--checks"))  # noqa: RUF001
    row(source.stem, seconds["fpc"], *(ratios.get(column, "") for column in COLUMNS), memory)
    return ratios


def dialect_of(source: Path) -> str:
    if source.parent.name == "turbo7":
        return "turbo7"
    return "iso" if "(input, output)" in source.read_text() else "svs"


def _contenders(source: Path, folder: Path) -> dict[str, Contender]:
    dialect = f"--dialect={dialect_of(source)}"
    builds: dict[str, Command] = {
        "fpc": free_pascal(source, folder, "iso" if dialect_of(source) == "iso" else "tp"),
        "--no-checks": [PASC, "build", dialect, "--no-checks", source, "-o", "./--no-checks"],
        "--checks": [PASC, "build", dialect, "--checks", source, "-o", "./--checks"],
    }
    if source.with_suffix(".c").exists():
        builds["C"] = ["clang", "-O2", source.with_suffix(".c"), "-lm", "-o", "C"]
    measure(Contender(list(builds.values())), folder)

    stdin, expected = source.with_suffix(".in").read_bytes(), source.with_suffix(".out").read_bytes()
    contenders = {name: Contender([[folder / name]], expected, stdin) for name in builds}
    contenders[CACHED_RUN] = Contender([[PASC, "run", dialect, "--checks", source]], expected, stdin)
    for _ in range(_RUNS_TO_FILL_THE_CACHE):
        measure(contenders[CACHED_RUN], folder)
    return contenders


def draw(ratios: Ratios, path: Path) -> None:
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
