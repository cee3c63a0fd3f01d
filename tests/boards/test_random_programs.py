"""A few of the random programs; tools/random_programs.py runs any number."""

import pytest
import random_programs
from generator.programs import Program, generate


@pytest.mark.parametrize("seed", range(16))
def test_host_and_68000_agree(seed):
    random_programs.preload()
    assert random_programs.disagreement(generate(seed, size=1 + seed % 2)) is None


@pytest.mark.parametrize("body", ["writeln(sizeof(p))", "writeln(1); p := nil; writeln(p^)"])
def test_a_difference_or_an_unplanned_error_is_reported(body):
    assert "m68k -O2: status" in random_programs.disagreement(
        Program(f"program t; var p: ^char; begin {body} end.", ())
    )
