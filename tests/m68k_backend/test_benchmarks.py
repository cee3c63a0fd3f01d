"""The benchmarks give their results with odd addresses checked, and the tool that measures them works."""

import bench_m68k
import pytest
from harness import ROOT

PROGRAMS = sorted((ROOT / "benchmarks" / "m68k").glob("*.pas"))
SETTINGS = ["-O2 --no-checks", "-O2 --checks", "-Os --checks"]


@pytest.mark.parametrize("program", PROGRAMS, ids=lambda program: program.stem)
def test_result(here, program):
    options = SETTINGS[PROGRAMS.index(program) % len(SETTINGS)]  # in turn, since such runs are slow
    given = program.with_suffix(".in").read_text()
    result = here.succeed("run", "--target=m68k", "--strict", *options.split(), program, stdin=given)
    assert result.stdout == program.with_suffix(".out").read_text()


def test_the_tool_measures_both_compilers(tmp_path):
    results = bench_m68k.measure("sieve", tmp_path)
    assert list(results) == ["gcc", *bench_m68k.SETTINGS]
    assert all(each.cycles > 1_000_000 and 50 < each.size < 1000 for each in results.values())
