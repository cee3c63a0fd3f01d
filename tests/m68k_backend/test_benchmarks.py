"""The benchmarks give their results with odd addresses checked."""

import pytest
from harness import ROOT

PROGRAMS = sorted((ROOT / "benchmarks" / "m68k").glob("*.pas"))


@pytest.mark.parametrize("options", ["-O2 --no-checks", "-Os --checks"])
@pytest.mark.parametrize("program", PROGRAMS, ids=lambda program: program.stem)
def test_result(here, program, options):
    given = program.with_suffix(".in").read_text()
    result = here.succeed("run", "--target=m68k", "--strict", *options.split(), program, stdin=given)
    assert result.stdout == program.with_suffix(".out").read_text()
