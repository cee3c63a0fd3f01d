"""Whole careless programs, each with the outcome that it must have."""

from collections.abc import Callable
from random import Random

from ..expectation import Expectation
from ..languages import ISO, MOTOROLA, SVS, TURBO, section
from ..programs import Program
from ..statements import Lines, compound
from .aliases import alias
from .nil import nil
from .outside import outside
from .scene import FAILURE_MARK, Scene, Stage
from .stray import stray
from .unset import unset
from .wrapping import wrapping

Topic = Callable[[Scene], list[Lines]]

# A dialect, its option for checks, and the weight of the pair. With no option, directives switch the checks.
SETTINGS = {
    (TURBO, ""): 8,
    (TURBO, "--no-checks"): 1,
    (SVS, ""): 4,
    (SVS, "--no-checks"): 1,
    (ISO, "--no-checks"): 4,
    (ISO, "--checks"): 1,
    (MOTOROLA, "--no-checks"): 1,
}
SCENES = 3


def generate(seed: int, size: int = 1) -> Program:
    """A careless program, always the same for one seed and size. Its standard input must be empty."""
    rng = Random(f"careless {seed}")
    language, checks = rng.choices(list(SETTINGS), list(SETTINGS.values()))[0]
    stage = Stage(rng, language, is_checked=checks == "--checks", can_check=checks != "--no-checks")
    topics: list[Topic] = [unset, alias, outside]
    topics += [] if stage.is_checked else [stray, stray, stray, wrapping, wrapping]
    topics += [nil] if language is TURBO else []
    plan = [(topic, False) for topic in rng.choices(topics, k=SCENES * size)]
    if stage.can_check and rng.random() < 0.5:
        plan[-1] = (rng.choice((alias, outside)), True)

    output = []
    for topic, must_fail in plan:
        scene = Scene(stage, topic.__name__, must_fail)
        output += scene.play(topic(scene))

    options = (f"--dialect={language.name}", *checks.split())
    lines = [
        f"{{ careless seed {seed}: {' '.join(options)} }}",
        *(["{$R-}"] if language.has_range_switch else []),
        "program careless(input, output);",
        *section("type", stage.types),
        *section("const", stage.constants),
        *section("var", stage.main.variables),
        *stage.main.routines,
        *compound([["one := ord(eof(input))"], *stage.main.statements])[:-1],
        "end.",
    ]
    failing_line = next((number for number, line in enumerate(lines, 1) if FAILURE_MARK in line), None)
    return Program("\n".join(lines) + "\n", options, Expectation(tuple(output), failing_line))
