"""A few of the random programs with a planted fault, and their twins; tools/random_programs.py runs any number."""

from dataclasses import replace

import pytest
import random_programs
from generator.expectation import Report


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("mode", ["faulty", "checked"])
def test_only_the_fault_is_reported(mode, seed):
    random_programs.preload()
    program = random_programs.MODES[mode](seed)
    assert random_programs.disagreement(program, random_programs.configurations(mode, seed)) is None


def test_a_fault_that_is_missed_is_reported():
    program = replace(random_programs.MODES["checked"](0), report=Report(1, "is undefined"))
    assert "line 1 must fail" in random_programs.disagreement(program, ("host -O0",))
