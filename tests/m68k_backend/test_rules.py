"""Each rule of the back end shows in the assembly. The routines and what is expected of them are in rules.pas."""

import re
from pathlib import Path

import pytest
from harness import Folder

SOURCE = Path(__file__).with_name("rules.pas")
RULE = re.compile(r"^\{ [^\n]*\n((?:  [-+] [^\n]*\n)+)(?:procedure|function) (\w+)", re.MULTILINE)
RULES = {name: patterns.removesuffix(" }\n").splitlines() for patterns, name in RULE.findall(SOURCE.read_text())}
RECURSIVE = """program p; var n: integer;
function f(n: integer): integer; begin f := n; if n >= 2 then begin write(n); f := f(n - 1) * f(n - 2) end end;
begin read(n); write(f(n)) end."""


def routines_in(folder, source, *options):
    """The instructions of each routine, on one line."""
    folder.succeed("build", "--target=m68k", "--emit=asm", *options, source, "-o", "out.s")
    bodies = re.findall(r"@function\n(\S+):\n(.*?)\t\.size", (folder / "out.s").read_text(), re.DOTALL)
    return {
        name: "; ".join(" ".join(line.split()) for line in body.replace("%", "").splitlines() if line[0] != "|")
        for name, body in bodies
    }


@pytest.fixture(scope="module")
def routines(tmp_path_factory):
    return routines_in(Folder(tmp_path_factory.mktemp("rules")), SOURCE, "--no-checks")


@pytest.mark.parametrize("name", RULES)
def test_rule(routines, name):
    code = routines.get(f"rules.{name}") or routines[name.upper()]
    for line in RULES[name]:
        sign, pattern = line.split(maxsplit=1)
        assert bool(re.search(pattern, code)) == (sign == "+"), f"{line}\n{code}"


def test_every_routine_has_a_rule(routines):
    assert {name for name in routines if name.isupper()} == {name.upper() for name in RULES}


def test_the_stack_is_checked_only_on_the_way_to_a_call(here):
    code = routines_in(here, here.write("p.pas", RECURSIVE), "--checks")["p.f"]
    assert re.match(r"cmp\.w #\d,d0;.*cmp\.l pasc_stack_limit,sp", code)


def test_a_loop_whose_checks_will_pass_runs_without_them(here):
    source = """program p; var a: array [1..99] of integer; n: integer;
    procedure number(n: integer); var i: integer; begin for i := n downto 3 do a[i - 1] := a[i - 1] + i end;
    begin read(n); number(n); write(a[n]) end."""
    code = routines_in(here, here.write("p.pas", source), "--checks")["NUMBER"]
    assert re.search(r"(\.L\d+):; (?:(?!cmp)[^:])*dbra d\d,\1;", code)
    assert "pasc_fail_value" in code


def test_without_optimisation_internal_routines_follow_the_manual(here):
    code = routines_in(here, here.write("p.pas", RECURSIVE), "-O0")["p.f"]
    assert "move.l (sp)+,a0; addq.l #2,sp; jmp (a0)" in code


def test_size_comes_first_on_request(here):
    routines = routines_in(here, SOURCE, "--no-checks", "-Os")
    assert "muls.w #10," in routines["CONSTMUL"]
    assert "divs.w #10," in routines["RECIPROC"]
    assert routines["rules.twofold"].count("bsr") == 2


def test_a_last_call_that_cannot_fail_is_a_jump(here):
    source = """program p; var i, n: integer;
        procedure spin; begin while i <> 1 do if odd(i) then i := 3 * i + 1 else i := i div 2; n := n * n + i end;
        procedure first; begin i := n; spin end;
        begin read(n); first; write(n); spin; write(n); spin; write(n); spin; write(n) end."""
    routines = routines_in(here, here.write("p.pas", source), "--no-checks", "-Os")
    assert re.search(r"(jra|jmp|bra\S*) p\.spin", routines["p.first"])
