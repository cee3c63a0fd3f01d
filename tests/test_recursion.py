"""Random recursive routines do the same however their calls are lowered. On the 68000 at -O0, each is a plain call."""

import random

import pytest

VALUES, VARIABLES = ["a", "b", "c"], ["u", "v"]


def routine(name, chance):
    is_function = chance.random() < 0.5

    def call():
        values = [chance.choice([*VALUES, *VALUES, "own", "u", "(a + b) mod 7"]) for _ in VALUES]
        variables = [chance.choice([*VARIABLES, *VARIABLES, "own", "x"]) for _ in VARIABLES]
        return f"{name}({', '.join(['n - 1', *values, *variables])})"

    def work():
        return f"{chance.choice(['u', 'v', 'x'])} := ({chance.choice(VALUES)} + 3 * u + v) mod 101"

    def recursion():
        return f"{name} := {call()}" if is_function else call()

    base = f"{name} := (a + 2 * b + v) mod 53" if is_function else chance.choice(["", work()])
    steps = [chance.choice([work, recursion])() for _ in range(chance.randrange(3))]
    steps += chance.choice([[recursion()], [recursion(), work()], [f"if odd(a) then {recursion()} else {recursion()}"]])
    rest = f"begin own := c + 1; {'; '.join(steps)} end"
    body = f"if n = 0 then {base} else {rest}" if chance.random() < 0.6 else f"if n > 0 then {rest} else {base}"
    heading = f"{name}(n, a, b, c: integer; var u, v: integer)"
    heading = f"function {heading}: integer" if is_function else f"procedure {heading}"
    start = f"{name}(4, {', '.join(chance.choice('1125') for _ in VALUES)}, {chance.choice('xy')}, y)"
    use = f"result := {start}" if is_function else start
    return f"{heading}; var own: integer; begin {body} end;", f"{use}; writeln(result, x, y);"


def program(seed):
    chance = random.Random(seed)
    routines, uses = zip(*(routine(f"r{number}", chance) for number in range(12)), strict=True)
    first = "x := 1; y := 2; result := 0;"
    return "\n".join(["program p(output); var x, y, result: integer;", *routines, "begin", first, *uses, "end."])


@pytest.mark.parametrize("seed", range(3))
def test_every_way_agrees(here, seed):
    ways = ["-O0 --target=m68k", "-O0", "-O2", "-O2 --no-checks"]
    results = [here.run(program(seed), "--dialect=iso", *way.split()) for way in ways]
    assert [each.status for each in results] == [0] * len(ways), results[0].stderr
    assert len(results[0].stdout.splitlines()) == 12
    assert {each.stdout for each in results} == {results[0].stdout}
