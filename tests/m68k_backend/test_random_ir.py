"""Seeded random LLVM functions give on the 68000 what they give on the host."""

import pytest
from backend_machine import Program, assembly_of
from backend_random_ir import host_results, random_module

FUNCTIONS_PER_MODULE = 4


def check_seeds(seeds, level):
    text, calls = random_module(seeds)
    expected = host_results(text, calls)
    with Program(assembly_of(text, level)) as program:
        for call, result in zip(calls, expected, strict=True):
            assert program.call(*call) == result, call


@pytest.mark.parametrize("level", ["0", "back", "2", "s"])
@pytest.mark.parametrize("first_seed", range(0, 24, FUNCTIONS_PER_MODULE))
def test_random_functions(first_seed, level):
    check_seeds(range(first_seed, first_seed + FUNCTIONS_PER_MODULE), level)
