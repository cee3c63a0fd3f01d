"""What needs the old machines is refused by name, and what another dialect has is traced to it."""

import pytest

MACHINE_BOUND = [
    ("inline", "var i: integer; begin inline($3E/0/<i/*+2) end."),
    ("inline", "begin inline($3E/0) end."),
    ("port", "begin port[$61] := 1 end."),
    ("conoutptr", "begin conoutptr := 0 end."),
    ("ofs(p)", "procedure p; begin end; begin write(ofs(p)) end."),
    ("hires", "begin hires end."),
    ("external", "procedure p; external 'p.com'; begin end."),
    ("ptr", "var p: ^byte; begin p := ptr($80) end."),
]

HOST_ONLY = [
    ("mem", "begin mem[$B800:0] := 1 end."),
    ("MemW", "begin writeln(MemW[0:$46C]) end."),
    ("intr", "var r: record ax: integer end; begin intr($10, r) end."),
    ("msdos", "var r: record ax: integer end; begin msdos(r) end."),
    ("bdos", "begin writeln(bdos(12)) end."),
    ("chain", "var f: file; begin chain(f) end."),
    ("absolute", "var line: string[127] absolute cseg:$80; begin end."),
]

FOREIGN = [
    ("turbo", "svs", "var p: ^integer; i: integer; begin p := @i end."),
    ("turbo", "svs", "procedure p; begin exit(p) end; begin end."),
    ("turbo", "iso", "var f: file of integer; begin get(f) end."),
    ("turbo", "iso", "var f: file of integer; begin f^ := 1 end."),
    ("turbo", "iso", "procedure p(function f: real); begin end; begin end."),
    ("turbo", "motorola", "var f: text; begin reset(f, 'name') end."),
    ("turbo", "motorola", "begin writeln(16#FF) end."),
    ("motorola", "turbo", "program p(output); begin clrscr end."),
    ("motorola", "turbo", "program p(output); begin writeln('ab' + 'cd') end."),
    ("motorola", "turbo", "program p(output); const c: integer = 1; begin end."),
    ("motorola", "svs", "program p(output); procedure q; external; begin end."),
    ("svs", "turbo", "program p; var f: text; begin assign(f, 'name') end."),
    ("svs", "turbo", "program p; begin writeln(1 shl 2) end."),
    ("svs", "turbo", "program p; begin writeln(pi) end."),
    ("svs", "motorola", "program p; begin writeln(position(input)) end."),
    ("svs", "motorola", "program p; var i [origin 16]: integer; begin end."),
    ("iso", "turbo", "program p(output); begin writeln(2 * -3) end."),
]


@pytest.mark.parametrize(("name", "source"), MACHINE_BOUND)
def test_machine_bound_name(here, name, source):
    (error,) = here.check(source, "--dialect=turbo").errors
    assert f"'{name}'" in error and "so pasc cannot compile it" in error


@pytest.mark.parametrize(("name", "source"), HOST_ONLY)
def test_a_board_has_no_pc(here, name, source):
    (error,) = here.check(source, "--dialect=turbo", "--target=m68k").errors
    assert f"'{name}' needs pasc's model of the IBM PC" in error


def test_a_program_may_declare_those_names(here):
    source = "var port: array [1..2] of byte; procedure plot; begin port[1] := 5 end; begin plot; write(port[1]) end."
    assert here.run(source, "--dialect=turbo").stdout == "5"


@pytest.mark.parametrize(("dialect", "owner", "source"), FOREIGN)
def test_foreign_form(here, dialect, owner, source):
    error = here.check(source, f"--dialect={dialect}").errors[0]
    assert owner in error.partition("--dialect")[2]
