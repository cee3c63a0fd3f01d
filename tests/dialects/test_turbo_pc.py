"""The parts of the model of the PC that one program with one expected output cannot show."""

import subprocess

import pytest
from harness import ROOT, TIME_LIMIT

CASES = ROOT / "tests" / "cases" / "turbo"

FIRST = """
var score: integer; name: string[9]; next: file;
procedure go(keep: boolean);
begin assign(next, 'B:PART2.CHN'); if keep then chain(next); assign(next, 'PART2.COM'); execute(next) end;
var late: integer; line: string[9];
begin score := 40; name := 'Ann'; late := 7; readln(line); write('one '); go(line = 'chain'); write('never') end.
"""
SECOND = """
const title: string[3] = 'two';
var score: integer; name: string[9]; f: file; late: integer; line: string[9]; own: array [1..9] of integer;
begin readln(line); write(title, ' ', score, ' ', name, ' ', late, ' ', line, ' ', own[1]); halt(3) end.
"""
RESULTS = [("chain", "one two 40 Ann 7 more 0"), ("execute", "one two 0  0 more 0")]


def test_chain_and_execute_start_what_was_built(here):
    for name, source in (("part1", FIRST), ("part2", SECOND)):
        here.write(f"{name}.pas", source)
        here.succeed("build", "--dialect=turbo", f"{name}.pas", "-o", name)
    for how, expected in RESULTS:
        given = f"{how}\nmore\n"
        done = subprocess.run(
            ["./part1"], cwd=here.path, input=given, capture_output=True, text=True, timeout=TIME_LIMIT
        )
        assert (done.stdout, done.returncode) == (expected, 3)


def test_chain_runs_a_source(here):
    here.write("PART2.PAS", SECOND)
    result = here.run(FIRST, "--dialect=turbo", stdin="chain\nmore\n")
    assert (result.stdout, result.status) == (RESULTS[0][1], 3)


def test_8086_code_is_an_error(here):
    here.write("part2.chn", b"\xe9\x00\x00")
    result = here.run(FIRST, "--dialect=turbo", stdin="chain\n")
    assert result.status == 70 and "'PART2.CHN' is 8086 code" in result.stderr


@pytest.mark.parametrize(
    "name",
    ["find_first_and_next", "handles_delete_and_rename", "mem_on_variables_and_heap", "addresses_by_other_names"],
)
def test_full_checks_see_every_store(here, name):
    result = here.run((CASES / f"{name}.pas").read_bytes(), "--dialect=turbo", "--full-checks")
    assert (result.stdout, result.status) == ((CASES / f"{name}.out").read_text(), 0), result.stderr


def test_a_folder_that_is_too_deep_for_dos_can_be_entered_again(here):
    deep = here / ("d" * 70) / "work"
    deep.mkdir(parents=True)
    (deep / "here.txt").touch()
    here.write(
        "p.pas",
        """var r: array [1..10] of integer; b: array [1..64] of char; s: string[80]; f: text;
        begin
          r[1] := $4700; r[4] := 0; r[8] := seg(b); r[6] := ofs(b); msdos(r);
          s := copy(b, 1, pos(#0, b) - 1); write(s);
          chdir('..'); chdir('C:\\' + s); assign(f, 'HERE.TXT'); reset(f)
        end.""",
    )
    here.succeed("build", "--dialect=turbo", "p.pas", "-o", "p")
    done = subprocess.run([here / "p"], cwd=deep, capture_output=True, text=True, timeout=TIME_LIMIT)
    assert (done.stdout, done.returncode) == ("HOST~1\\WORK", 0)


@pytest.mark.parametrize("address", ["$F000:$FA6E", "$B000:$0000"])
def test_an_address_outside_the_model_is_named(here, address):
    result = here.run(f"var b: byte absolute {address};\nbegin write(b) end.", "--dialect=turbo")
    assert result.status == 70 and f"p.pas:2: run-time error: the address {address} is not" in result.stderr
