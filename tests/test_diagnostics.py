"""What errors and warnings say, and how many there are."""

import os
import pty
import re
import subprocess

import pytest
from harness import PASC, ROOT

MISTAKES = re.findall(r"^(program.*?)^=> (.*?)$", (ROOT / "tests" / "mistakes.txt").read_text(), re.M | re.S)


def messages(result):
    return re.findall(r"^p\.pas:(\d+:\d+: (?:error|warning): .*)$", result.stderr, re.M)


@pytest.mark.parametrize(("source", "message"), MISTAKES, ids=[message[:50] for _, message in MISTAKES])
def test_common_mistake(here, source, message):
    assert messages(here.check(source)) == [message]


def test_the_line_is_quoted_with_a_caret(here):
    result = here.check("program p; var total: integer;\nbegin\n\tif totl > 0 then\nend.")
    assert result.stderr == (
        "p.pas:3:5: error: 'totl' is not declared; did you mean 'total'? [102]\n"
        "    3 |         if totl > 0 then\n"
        "      |            ^~~~\n"
    )


def test_independent_errors_appear_together_and_in_order(here):
    result = here.check(
        """program p;
        var a: integer
            b: boolean;
        begin
          a := true;
          if b writeln(a);
          c := 1;
          b := a + 'x'
        end."""
    )
    assert [(each.split(":")[0], each[-5:].strip()) for each in messages(result)] == [
        ("2", "[36]"),
        ("5", "[144]"),
        ("6", "[45]"),
        ("7", "[102]"),
        ("8", "[131]"),
    ]


@pytest.mark.parametrize(
    "source",
    [
        "var a: intger; begin a := 1; a := a + 1; writeln(a) end.",
        "type t = array [1..n] of char; var a, b: t; begin a := b; a[1] := 'x' end.",
        "var r: record x: nothing; y: char end; begin r.x := 1; with r do x := 2; r.y := 'a' end.",
        "procedure q(a: nothing); begin a := 1 end; begin q(1); q(1, 2) end.",
        "begin with nowhere do begin x := 1; y := 2 end end.",
        "begin x := 1; x := 2; writeln(x) end.",
        "const c = 1 div; d = c; begin writeln(d) end.",
    ],
)
def test_one_mistake_gives_one_error(here, source):
    assert len(messages(here.check("program p;\n" + source.replace("; ", ";\n")))) == 1


def test_the_number_of_errors_is_bounded(here):
    result = here.check("program p; begin\n" + "".join(f"x{n} := 1;\n" for n in range(500)) + "end.")
    assert len(messages(result)) == 25 and "stopped after 25 errors" in result.stderr


def test_another_dialect_is_suggested(here):
    result = here.check(
        "program p; var a: packed array [1..2] of char; b: array [1..2] of char; begin unpack(a, b, 1) end."
    )
    assert "compiles with --dialect iso" in result.stderr


@pytest.mark.parametrize(
    "body",
    [
        "for i := 1 to 3 do begin if i > 1 then writeln(n); n := i end",
        "read(n); writeln(n)",
        "set_n; writeln(n); i := n",
        "i := 0; repeat if i = 0 then n := 1; writeln(n); i := 1 until true",
        "i := 0; while (i = 0) or (n > 0) do begin n := 0; i := 1 end",
    ],
)
def test_right_programs_get_no_warning_of_undefined_use(here, body):
    result = here.check(f"program p; var i, n: integer; procedure set_n; begin n := 1 end; begin {body} end.")
    assert result.status == 0 and "before it has a value" not in result.stderr


def test_unused_variables_do_not_disturb_a_run(here):
    assert here.run("program p; var spare: integer; begin end.").stderr == ""


@pytest.mark.parametrize(("environment", "is_coloured"), [({}, True), ({"NO_COLOR": "1"}, False)])
def test_colour_on_a_terminal(here, environment, is_coloured):
    here.write("p.pas", "program p; begin x end.")
    ours, theirs = pty.openpty()
    inherited = {name: value for name, value in os.environ.items() if name != "NO_COLOR"} | {"TERM": "xterm"}
    subprocess.run([*PASC, "check", "p.pas"], cwd=here.path, stderr=theirs, env=inherited | environment, timeout=60)
    assert (b"\x1b[1;31merror:" in os.read(ours, 4096)) == is_coloured
