"""How the time of a build grows when a program is made ten times as large in one way."""

import subprocess
import sys
from pathlib import Path

from .measuring import PASC, Contender, heading, race, row, workplace

SHAPES = Path(__file__).resolve().parent.parent / "shapes.py"
TARGETS = {"Host": ["-o", "built"], "68000": ["--target=m68k", "--emit=obj", "-o", "built.o"]}
GROWTH = 10


def compare_all(shapes: list[str], size: int, rounds: int) -> None:
    heading("Shape", *(f"{target}, {what}" for target in TARGETS for what in ("seconds", "growth")))
    for shape in shapes:
        cells: list[object] = []
        for flags in TARGETS.values():
            small, large = _seconds(shape, (size, size * GROWTH), flags, rounds)
            cells += [f"{small:.1f}, {large:.1f}", f"{large / small:.1f}"]
        row(shape, *cells)


def _seconds(shape: str, sizes: tuple[int, ...], flags: list[str], rounds: int) -> list[float]:
    with workplace() as folder:
        builds = {}
        for size in sizes:
            source = folder / f"size{size}.pas"
            source.write_bytes(subprocess.check_output([sys.executable, SHAPES, shape, str(size)]))
            builds[source.stem] = Contender([[PASC, "build", "--dialect=iso", "--no-cache", *flags, source]])
        return [cost.wall_seconds for cost in race(builds, folder, rounds).values()]
