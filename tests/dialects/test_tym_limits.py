"""TYM-Pascal's expressions that could take a compiler very long, or much memory."""

import pytest


def run(here, declarations, body):
    return here.run(f"program p; {declarations} begin rewrite(tty); {body} end.", "--dialect=tym", "-O0")


LARGE = {
    "joins": ("var s: string := 'x';", "length(" + " || ".join(["s"] * 1000) + ")", "1000"),
    "lists in calls": (
        "type r = record a: integer end; function f(x: r): integer; begin f := x.a + 1 end;",
        "f((" * 60 + "1" + "))" * 60,
        "61",
    ),
    "inquiries": ("var s: string := 'ab';", "upperbound(substr(s, 1, " * 40 + "2" + "))" * 40, "2"),
    "table": (f"const t: array [1..9999] of integer = ({', '.join(map(str, range(9999)))});", "t[400]", "399"),
}
TOO_MUCH = {
    "doubling": "const a0 = 'ab';" + "".join(f"a{n + 1} = a{n} || a{n};" for n in range(40)),
    "first value": "var a: array [1..400000000] of integer := (1);",
    "string": "const s: string [1000000000] = 'a';",
}


@pytest.mark.parametrize("name", LARGE)
def test_large_expression(here, name):
    declarations, expression, printed = LARGE[name]
    assert run(here, declarations, f"writeln(tty, {expression})").stdout.strip() == printed


@pytest.mark.parametrize("name", TOO_MUCH)
def test_constant_too_large(here, name):
    result = run(here, TOO_MUCH[name], "")
    assert result.status == 1 and "4,000,000" in result.errors[0]
