"""Programs that count on what the original left in memory, or on where it put things."""

import pytest

HEAD = """
type entry = record name: string[11]; link: ^integer; size: integer end;
var a, b: integer; row: array [1..4] of byte; low: byte absolute row; e: entry; p: ^entry;
  node: record size: integer; link: ^integer end;
procedure give(var area); begin a := ofs(area) end;
procedure clear(var area); begin fillchar(area, 99, 0) end;
"""


@pytest.mark.parametrize(
    ("statement", "message"),
    [
        ("fillchar(a, sizeof(a) + sizeof(b), 0)", "runs past 'a', whose size is 2"),
        ("fillchar(a, ofs(row) - ofs(a), 0)", "runs past 'a'"),
        ("fillchar(low, 5, 0)", "runs past 'row'"),
        ("move(row, b, 4)", "runs past 'b'"),
        ("move(a, row[1], 4)", "runs past 'a'"),
        ("a := ofs(e)", "the pointer 'link' has 8 bytes"),
        ("give(e)", "the pointer 'link' has 8 bytes"),
    ],
)
def test_warning(here, statement, message):
    assert message in here.check(f"{HEAD}begin {statement} end.", "--dialect=turbo").stderr


def test_what_stays_within_a_variable_gets_no_warning(here):
    body = """fillchar(row[1], 4, 0); fillchar(low, 4, 0); move(e.name, row, 4); new(p); fillchar(p^.name, 20, 0);
    fillchar(e, ofs(e.size) - ofs(e.name), 0); clear(e); give(node); a := ofs(p^)"""
    result = here.check(f"{HEAD}begin {body} end.", "--dialect=turbo")
    assert result.status == 0 and "memory-layout" not in result.stderr, result.stderr


def test_a_function_that_says_only_when_it_is_false(here):
    source = """
    function positive(n: integer): boolean; begin if n <= 0 then positive := false end;
    function negative(n: integer): boolean; begin if n < 0 then negative := true end;
    function never: boolean; begin never := false end;
    begin write(positive(0), positive(1), negative(-1), never) end."""
    result = here.run(source, "--dialect=turbo")
    assert result.stdout == "FALSETRUETRUEFALSE"
    assert here.check(source, "--dialect=turbo").stderr.count("is only ever set to false") == 1
    assert "'positive' ends without a result" in here.run(source, "--dialect=turbo", "--full-checks").stderr
