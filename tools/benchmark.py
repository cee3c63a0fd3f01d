#!/usr/bin/env python3
"""Measure pasc on this machine beside Free Pascal and clang (Debian: fp-compiler, clang, time).

The contenders take turns over several rounds, and their outputs are checked. The result is Markdown.
"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:  # mypy sees this folder as part of pasc
    from pasc.tools.shapes import SHAPES
    from pasc.tools.timing import calling, checking, editing, running, scaling
else:
    from shapes import SHAPES
    from timing import calling, checking, editing, running, scaling


@click.group(help=__doc__)
def main() -> None:
    pass


@main.command()
@click.argument("names", nargs=-1)
@click.option("--rounds", default=5, show_default=True)
@click.option("--plot", type=click.Path(path_type=Path), help="Draw the ratios to this file; needs matplotlib.")
def run(names: tuple[str, ...], rounds: int, plot: Path | None) -> None:
    """The CPU time of each program, as a ratio to Free Pascal's without checks.

    NAMES are those of programs or of groups. The cost of checks is the time with them over the time without, and a
    cached run's time is over its executable's.
    """
    ratios = running.compare_all(names, rounds)
    if plot:
        running.draw(ratios, plot)


@main.command(name="full-checks")
@click.argument("names", nargs=-1)
@click.option("--rounds", default=5, show_default=True)
def full_checks(names: tuple[str, ...], rounds: int) -> None:
    """The CPU time and the peak memory of each program with --full-checks, as ratios to those with the usual checks."""
    checking.compare_all(names, rounds)


@main.command(name="compile")
@click.argument("sources", nargs=-1, type=click.Path(exists=True, resolve_path=True, path_type=Path))
@click.option("--rounds", default=5, show_default=True)
@click.option("--lines", multiple=True, default=[5000], show_default=True, help="The length of a generated program.")
def compile_(sources: tuple[Path, ...], rounds: int, lines: tuple[int, ...]) -> None:
    """The wall time from an edit to its result, for hello world, long programs and any ISO Pascal SOURCES.

    Each is a ratio to Free Pascal's time to compile and run. A program reads its NAME.in, and takes the arguments in
    its NAME.args, if it has them.
    """
    editing.compare_all(sources, lines, rounds)


@main.command()
@click.option("--rounds", default=3, show_default=True)
@click.option("--lines", default=5000, show_default=True, help="The length of the generated program.")
def loop(rounds: int, lines: int) -> None:
    """The wall time of a first run that stays in a loop of the main block, beside its executable's."""
    editing.compare_long_loops(lines, rounds)


@main.command()
@click.argument("sources", nargs=-1, type=click.Path(exists=True, resolve_path=True, path_type=Path))
@click.option("--rounds", default=9, show_default=True)
@click.option("--lines", multiple=True, default=[5000], show_default=True, help="The length of a generated program.")
def keystroke(sources: tuple[Path, ...], rounds: int, lines: tuple[int, ...]) -> None:
    """The time from a keystroke to its diagnostics in `pasc lsp`, as a ratio to Free Pascal's to compile the file."""
    if TYPE_CHECKING:
        from pasc.tools.timing import keystrokes
    else:
        from timing import keystrokes  # only this needs pygls

    keystrokes.compare_all(sources, lines, rounds)


@main.command()
@click.option("--rounds", default=7, show_default=True)
@click.option("--count", default=200_000, show_default=True, help="Of calls in a round.")
def calls(rounds: int, count: int) -> None:
    """The CPU time of a call through pasc.load, as a ratio to a bare ctypes call's."""
    calling.compare_all(rounds, count)


@main.command(name="scaling")
@click.argument("shapes", nargs=-1, type=click.Choice(list(SHAPES)))
@click.option("--rounds", default=1, show_default=True)
@click.option("--size", default=800, show_default=True, help="Of the smaller program.")
def scaling_(shapes: tuple[str, ...], rounds: int, size: int) -> None:
    """The wall time to build the SHAPES of tools/shapes.py at one size and at ten times that, on both targets."""
    scaling.compare_all(list(shapes or SHAPES), size, rounds)


if __name__ == "__main__":
    main()
