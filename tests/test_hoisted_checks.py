"""Checks that are decided before a loop must fail exactly as if they were made inside it."""

import random

import pytest

PROGRAM = """program p(input, output);
var a: array [{low}..{high}] of integer; i, first, last, k, m, done: integer;
begin
  read(first, last, k, m); done := 0;
  for i := first {direction} last do
    if i <> m then begin a[{index}] := i; done := done + 1 end;
  writeln(done:1)
end."""
INDEXES = ["i", "i + k", "k - i", "i * k", "2 * i - k", "(i - k) * (i + k)", "i + maxint - maxint"]


def expected(index, low, high, counts, k, m):
    done = 0
    for i in counts:
        if i != m:
            if "maxint" in index and i > 0:
                return f"integer overflow in {i} + 2147483647"
            value = eval(index, {"i": i, "k": k, "maxint": 0})
            if not low <= value <= high:
                return f"index {value} is outside {low}..{high}"
            done += 1
    return str(done)


@pytest.mark.parametrize("direction", ["to", "downto"])
@pytest.mark.parametrize("index", INDEXES)
def test_same_outcome_as_a_model(here, index, direction):
    chance = random.Random(index + direction)
    here.write("p.pas", PROGRAM.format(low=-6, high=9, index=index, direction=direction))
    outcomes = set()
    for _ in range(12):
        first, last = sorted((chance.randint(-8, 3), chance.randint(-5, 11)), reverse=direction == "downto")
        k, m = chance.randint(-2, 2), chance.choice((first, last, 99))
        step = 1 if direction == "to" else -1
        result = here.pasc("run", "--dialect=iso", "p.pas", stdin=f"{first} {last} {k} {m}\n")
        outcome = result.stderr.partition("run-time error: ")[2].strip() or result.stdout.strip()
        assert outcome == expected(index, -6, 9, range(first, last + step, step), k, m)
        outcomes.add(result.status)
    assert 70 in outcomes


@pytest.mark.parametrize("change", ["k := k + 5", "alias := alias + 5"])
def test_a_variable_that_the_loop_changes_is_not_trusted(here, change):
    result = here.run(
        f"""program p(output); var a: array [1..10] of integer; k: integer;
        procedure q(var alias: integer); var i: integer;
        begin for i := 1 to 4 do begin a[i + k] := i; {change} end end;
        begin k := 0; q(k); writeln(a[1]) end.""",
        "--dialect=iso",
    )
    assert result.errors == ["p.pas:3: run-time error: index 13 is outside 1..10"]


def test_a_checked_loop_is_vectorised(here):
    here.write(
        "p.pas",
        """program p(input, output); var a, b: array [1..900] of real; i, n: integer;
        begin read(n, b[2]); for i := 2 to n do a[i] := b[i - 1] * b[i + 1]; read(i); writeln(a[i]) end.""",
    )
    code = here.succeed("build", "--dialect=iso", "--checks", "--emit=llvm", "p.pas", "-o", "-").stdout
    assert "fmul <2 x double>" in code and "is outside 1..900" in code
