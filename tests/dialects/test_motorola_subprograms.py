"""Motorola Pascal's separate compilation: subprograms, and routines in other languages."""

import pytest

MOTOROLA = "--dialect=motorola"
TARGETS = ["--target=native", "--target=m68k"]

MAIN = """
program main(output);
type name = string [8]; node = record key: integer; next: @node end;
var total: integer; who: name; list: @node; log: text;
procedure add(n: integer; var s: name); forward;
function doubled(n: integer): integer; forward;
procedure helper; begin write('main ') end;
procedure report(n: integer); begin helper; writeln(n:1) end;
begin
  total := 1; who := 'a'; list := nil; rewrite(log);
  add(20, who);
  reset(log);
  writeln(total:1, ' ', who, list@.key:3, doubled(4):2, log@:2)
end.
"""
ADDER = """
subprogram adder(output);
type word = string [8]; cell = record value: integer; link: @cell end;
var sum: integer; w: word; cells: @cell; journal: text;
procedure report(n: integer); forward;
function doubled(n: integer): integer; forward;
procedure helper; begin write('adder ') end;
procedure add(n: integer; var s: word);
begin
  sum := sum + doubled(n); s := concat(s, 'b', w); new(cells); cells@.value := n; write(journal, 'j');
  helper; report(sum)
end;
"""
DOUBLER = "subprogram doubler(output); function doubled(n: integer): integer; begin doubled := 2 * n end;"
EXPECTED = "adder main 41\n41 aba 20 8 j\n"


@pytest.fixture
def project(here):
    for name, text in {"main.pas": MAIN, "adder.pas": ADDER, "doubler.pas": DOUBLER}.items():
        here.write(name, text)
    return here


@pytest.mark.parametrize("target", TARGETS)
def test_sources_together(project, target):
    assert project.succeed("run", MOTOROLA, target, "main.pas", "adder.pas", "doubler.pas").stdout == EXPECTED


@pytest.mark.parametrize("target", TARGETS)
def test_objects_compiled_apart(project, target):
    for name in ("adder", "doubler"):
        project.succeed("build", MOTOROLA, target, "--emit=obj", f"{name}.pas", "-o", f"{name}.o")
        (project / f"{name}.pas").unlink()
    assert project.succeed("run", MOTOROLA, target, "main.pas", "adder.o", "doubler.o").stdout == EXPECTED


@pytest.mark.parametrize("target", TARGETS)
@pytest.mark.parametrize("apart", [False, True], ids=["source", "object"])
def test_globals_must_agree(project, target, apart):
    project.write("adder.pas", ADDER.replace("w: word;", "extra: char; w: word;"))
    if apart:
        project.succeed("build", MOTOROLA, target, "--emit=obj", "adder.pas", "-o", "adder.o")
    result = project.pasc("run", MOTOROLA, target, "main.pas", "adder.o" if apart else "adder.pas", "doubler.pas")
    assert result.status == 1 and "must agree in type, number and order" in result.errors[0]


def test_missing_body_is_named(project):
    result = project.pasc("run", MOTOROLA, "main.pas", "adder.pas")
    assert result.status == 1 and "'doubled'" in result.errors[0]


def test_headings_must_agree(project):
    project.write("doubler.pas", DOUBLER.replace("(n: integer)", "(var n: integer)"))
    result = project.pasc("run", MOTOROLA, "main.pas", "adder.pas", "doubler.pas")
    assert result.status == 1 and "doubled" in result.errors[0].lower()


def test_subprogram_is_no_program(project):
    result = project.pasc("run", MOTOROLA, "doubler.pas")
    assert result.status != 0 and "program" in result.stderr


def test_routine_in_c(project):
    project.write("doubler.c", "short DOUBLED(short n) { return n + n; }")
    assert project.succeed("run", MOTOROLA, "main.pas", "adder.pas", "doubler.c").stdout == EXPECTED


def test_routine_in_68000_assembly(project):
    lines = [".globl DOUBLED", "DOUBLED: move.l (%sp)+,%a0", "move.w (%sp)+,%d0", "add.w %d0,%d0", "move.w %d0,(%sp)"]
    project.write("doubler.s", "\n".join([*lines, "jmp (%a0)", ""]))
    assert project.succeed("run", MOTOROLA, "--target=m68k", "main.pas", "adder.pas", "doubler.s").stdout == EXPECTED
