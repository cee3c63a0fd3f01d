"""--full-checks where a program is more than one source: units, objects, C and the cache."""

import resource
import subprocess

import pytest

STORE = """\
unit store;
interface
  type link = ^cell; cell = record amount: integer; next: link end;
  var total: integer;
  procedure add(var n: integer);
  procedure give(var n: integer; really: boolean);
  procedure scrap(p: link);
  function latest: integer;
implementation
  var kept: array [1..2] of integer;
  procedure add; begin
    total := total + n
  end;
  procedure give; begin if really then n := 4 end;
  procedure scrap; begin
    dispose(p)
  end;
  function latest; begin kept[1] := 1;
    latest := kept[2]
  end;
end.
"""


def user(statements):
    return f"program p; uses store; var n: integer; p: link; begin {statements} end."


def report(result):
    assert result.status == 70, result.stderr
    return result.errors[0].replace(" run-time error:", "")


@pytest.mark.parametrize("is_object", [False, True])
@pytest.mark.parametrize(
    ("statements", "expected"),
    [
        ("total := 0; add(n)", "store.pas:12: 'n' is undefined"),
        ("give(n, false); write(n)", "p.pas:1: 'n' is undefined"),
        ("write(latest)", "store.pas:19: 'kept[2]' is undefined"),
        ("new(p); scrap(p); p^.amount := 1", "p.pas:1: 'p' points to a variable that was disposed of at store.pas:16"),
        (
            "new(p); with p^ do scrap(p)",
            "store.pas:16: cannot dispose of 'p^' while the reference to it at p.pas:1 lasts",
        ),
    ],
)
def test_states_cross_between_checked_units(here, is_object, statements, expected):
    here.write("store.pas", STORE)
    if is_object:
        here.succeed("build", "--full-checks", "-O0", "--emit=obj", "store.pas", "-o", "store.o")
    assert report(here.run(user(statements), "--full-checks", "-O0", *["store.o"] * is_object)) == expected


def test_a_variable_of_an_interface_starts_undefined(here):
    here.write("store.pas", STORE)
    assert report(here.run(user("n := 1; add(n)"), "--full-checks")) == "store.pas:12: 'total' is undefined"


@pytest.mark.parametrize("checked", ["unit", "program"])
def test_checked_and_unchecked_pascal_raise_no_alarm_together(here, checked):
    here.write("store.pas", STORE)
    here.succeed("build", *["--full-checks"] * (checked == "unit"), "--emit=obj", "store.pas", "-o", "store.o")
    source = user("total := 1; give(n, true); add(n); new(p); p^.amount := n; scrap(p); write(total)")
    result = here.run(source, "store.o", *["--full-checks"] * (checked == "program"))
    assert (result.status, result.stdout) == (0, "5"), result.stderr


FILLER = """\
#include <string.h>
struct __attribute__((packed)) cell { short amount; struct cell *next; };
void fill(char *start) { memset(start, 0, 3); }
void set_(short *n) { *n = 0; }
void walk(struct cell *p) { p->amount = p->next->amount = 0; }
"""
CALLER = """\
program p;
type link = ^cell; cell = record amount: integer; next: link end; byte = -128..127; bytes = ^byte;
var p: link; r: record a, b: integer end; whole: array [1..3] of byte; start: bytes;
procedure fill(start: bytes); cexternal;
procedure set_(var n: integer); cexternal;
procedure walk(p: link); cexternal;
procedure local;
var own: array [1..3] of byte;
begin start := @own[1]; fill(start); write(own[3]) end;
begin
  new(p); new(p^.next); walk(p); write(p^.next^.amount);
  fill(@whole[1]); write(whole[3]); local;
  set_(r.a); write(r.a);
  write(r.b)
end.
"""


def test_c_defines_what_it_can_reach(here):
    here.write("filler.c", FILLER)
    result = here.run(CALLER, "filler.c", "--full-checks")
    assert (result.stdout, report(result)) == ("0000", "p.pas:14: 'r.b' is undefined")


def test_c_may_supply_main(here):
    here.write("store.pas", STORE)
    here.write(
        "main.c",
        """#include "store.h"
        #include <stdio.h>
        int main(void) { short n = 2; store_total = 3; store_add(&n); printf("%d", store_total); store_latest(); }""",
    )
    here.succeed("build", "--emit=header", "store.pas", "-o", "store.h")
    here.succeed("build", "--full-checks", "main.c", "store.pas", "-o", "program")
    done = subprocess.run(["./program"], cwd=here.path, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (70, "5")
    assert done.stderr.startswith("store.pas:19: run-time error: 'kept[2]' is undefined")


@pytest.mark.parametrize("tiering", ["", "calls"])
def test_the_cache_tells_checked_code_from_plain(here, tiering):
    source, env = "program p; var a: array [1..2] of integer; begin write(a[2]) end.", {"PASC_TIERING": tiering}
    statuses = [
        here.run(source, *options, env=env).status for options in ([], ["--full-checks"], [], ["--full-checks"])
    ]
    assert statuses == [0, 70, 0, 70]


def test_a_program_without_the_checks_has_none_of_them(here):
    here.write("p.pas", "program p; var p: ^integer; begin new(p); p^ := 1; write(p^); dispose(p) end.")
    for name, options in (("plain", []), ("checked", ["--full-checks"])):
        here.succeed("build", "p.pas", *options, "-o", name)
    assert [b"pasc_start_checks" in (here / name).read_bytes() for name in ("plain", "checked")] == [False, True]


def test_disposed_variables_come_back_to_a_small_heap(here):
    """It makes 2 GB of variables in an address space of 300 MB, where the maps are made piece by piece."""
    source = """program p; type big = array [1..50000] of integer; var p: ^big; i: integer;
        begin for i := 1 to 10000 do begin new(p); p^[i mod 999 + 1] := 1; dispose(p) end; write('done') end."""
    here.write("p.pas", source)
    here.succeed("build", "--dialect=iso", "--full-checks", "p.pas", "-o", "program")
    done = subprocess.run(
        ["./program"],
        cwd=here.path,
        capture_output=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (300 << 20, 300 << 20)),
    )
    assert (done.returncode, done.stdout) == (0, b"done"), done.stderr
