"""A few of the random programs; tools/random_programs.py runs any number."""

import pytest
import random_programs
from generator.expectation import Expectation
from generator.programs import Program, generate

# Among the careless ones are stray reads, reads through nil, wrapping, and checks on aliased and spoiled indexes.
SEEDS = {"careless": (*range(8), 13, 17, 25, 29, 33, 48, 49, 54, 61, 78, 91, 139), "device": range(12)}
SEEDS["turbo7"] = (0, 1, 17, 72)  # in the last two, an integer that is made of bytes meets a word


@pytest.mark.parametrize("seed", range(16))
def test_host_and_68000_agree(seed):
    random_programs.preload()
    program = generate(seed, size=1 + seed % 2)
    assert random_programs.disagreement(program, random_programs.configurations("correct", seed)) is None


@pytest.mark.parametrize(("mode", "seed"), [(mode, seed) for mode, seeds in SEEDS.items() for seed in seeds])
def test_every_level_gives_the_known_result(mode, seed):
    random_programs.preload()
    program = random_programs.MODES[mode](seed)
    assert random_programs.disagreement(program, random_programs.configurations(mode, seed)) is None


@pytest.mark.parametrize(
    ("expected", "complaint"),
    [
        (Expectation(("2",)), "the output is not: 2"),
        (Expectation(("1",), failing_line=1), "the index check at line 1 must fail"),
        (Expectation(("1",), bus_log="W 007000 1 00\n"), "access 1 is nothing, not W 007000 1 00"),
    ],
)
def test_a_fault_that_all_levels_share_is_reported(expected, complaint):
    random_programs.preload()
    program = Program("program t; begin writeln(1) end.", (), expected)
    assert f"m68k -O0: {complaint}" in random_programs.disagreement(program, ("m68k -O0", "m68k -O2"))


@pytest.mark.parametrize("body", ["writeln(sizeof(p))", "writeln(1); p := nil; writeln(p^)"])
def test_a_difference_or_an_unplanned_error_is_reported(body):
    assert "m68k -O2: status" in random_programs.disagreement(
        Program(f"program t; var p: ^char; begin {body} end.", ())
    )
