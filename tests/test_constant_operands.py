"""Checked arithmetic and mod with one constant operand, and sets that `in` never makes, against Python's results."""

import random
import subprocess

import pytest

LOWEST, HIGHEST = -(2**31), 2**31 - 1
DIVISORS = [3, 5, 7, 10, 97, 641, 10007, 65535, 65537, 1000003, 6700417, 2**30 - 1, 2**30 + 1, HIGHEST - 1, HIGHEST]
FORMS = ["x + {}", "{} + x", "x - {}", "{} - x", "x * {}", "{} * x"]
LINE = 4


def spelled(number):
    return "(-maxint - 1)" if number == LOWEST else f"({number})"


def test_mod_by_constants(here):
    chance = random.Random(1)
    values = [LOWEST, LOWEST + 1, HIGHEST, *(chance.randint(LOWEST, HIGHEST) for _ in range(300))]
    for divisor in DIVISORS:
        multiples = (0, divisor, -divisor, HIGHEST // divisor * divisor, -(-LOWEST // divisor) * divisor)
        values += [each + step for each in multiples for step in (-1, 0, 1) if LOWEST <= each + step <= HIGHEST]
    results = ", ".join(f"' ', x mod {divisor}:1" for divisor in DIVISORS)
    source = (
        f"program p(input, output); var x: integer; begin while not eof do begin readln(x); writeln({results}) end end."
    )
    result = here.run(source, "--dialect=iso", stdin="".join(f"{value}\n" for value in values))
    assert [*map(int, result.stdout.split())] == [value % divisor for value in values for divisor in DIVISORS]


def edges(function):
    """The values of x around those at which a monotonic function starts to overflow."""
    found = {LOWEST, 0, HIGHEST}
    inside = next(x for x in (0, -1, 1) if LOWEST <= function(x) <= HIGHEST)
    for outside in (LOWEST - 1, HIGHEST + 1):
        good, bad = inside, outside
        while abs(good - bad) > 1:
            middle = (good + bad) // 2
            good, bad = (middle, bad) if LOWEST <= function(middle) <= HIGHEST else (good, middle)
        found |= {good, bad}
    return sorted(each for each in found if LOWEST <= each <= HIGHEST)


@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_overflow_with_a_constant(here, level):
    numbers = (LOWEST, -HIGHEST, -7, -1, 0, 1, 2, 10, 46341, HIGHEST)
    sums = [(form, number) for form in FORMS for number in numbers]
    arms = "; ".join(f"{k}: writeln({form.format(spelled(number))}:1)" for k, (form, number) in enumerate(sums))
    here.write("p.pas", f"program p(input, output);\nvar k, x: integer;\nbegin read(k, x);\ncase k of {arms} end end.")
    here.succeed("build", "--dialect=iso", "--checks", level, "p.pas", "-o", "p")
    for k, (form, number) in enumerate(sums):
        function = eval(f"lambda x: {form.format(number)}")
        for x in edges(function):
            result = subprocess.run(here / "p", input=f"{k} {x}\n", capture_output=True, text=True)
            failure = f"p.pas:{LINE}: run-time error: integer overflow in {form.format(number).replace('x', str(x))}"
            expected = str(function(x)) if LOWEST <= function(x) <= HIGHEST else failure
            assert (result.stdout + result.stderr).strip() == expected


@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_membership_in_a_set_that_is_not_made(here, level):
    big, other, small, a, b = {*range(60, 130), 255}, {0, *range(100, 200)}, {1, 5, 31}, 70, 210
    sets = {
        "big + other": big | other,
        "big * other": big & other,
        "big - other": big - other,
        "small + big - [a]": (small | big) - {a},
        "[a, b, 3, 250..255]": {a, b, 3, *range(250, 256)},
        "[a..b] - other": set(range(a, b + 1)) - other,
        "[b..a, 9]": {9},
        "(big + small) * [5..a]": (big | small) & set(range(5, a + 1)),
    }
    lines = "".join(f"for i := -300 to 600 do if i in {text} then write(i); writeln;\n" for text in sets)
    source = f"""program p(input, output);
    var big, other: set of 0..255; small: set of 0..31; a, b, i: integer;
    begin read(a, b); big := [60..129, 255]; other := [0, 100..199]; small := [1, 5, 31]; {lines} end."""
    result = here.run(source, "--dialect=iso", level, stdin=f"{a} {b}\n")
    assert [set(map(int, line.split())) for line in result.stdout.splitlines()] == list(sets.values())
