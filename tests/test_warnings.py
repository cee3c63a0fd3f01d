"""Warnings for mistakes that compile: each is given, can be switched off, and spares the idiom that looks like it."""

import re

import pytest
from harness import ROOT

from pasc.frontend.errors import warning_names

HEAD = "program p; var i, n: integer; b: 0..255; s: string[40];\n"
HEAD += "function ready: boolean; begin ready := true end;\n"

MISTAKES = [
    ("out-of-range", "begin i := 40000 end."),
    ("out-of-range", "begin i := 60 * 60 * 24 end."),
    ("out-of-range", "procedure q(k: integer); begin end; begin q(100000) end."),
    ("dos-path", r"begin s := 'C:\data\new' end."),
    ("dos-path", r"begin s := 'games\score.dat' end."),
    ("empty-branch", "begin read(i); if i > 0 then; write(i) end."),
    ("empty-branch", "begin\nif ready then;\n  write(1)\nend."),
    ("empty-branch", "begin\nif ready then write(1) else;\nbegin write(2) end\nend."),
    ("empty-loop", "begin\nfor i := 1 to 3 do;\n  write(1)\nend."),
    ("empty-loop", "begin for i := 1 to 3 do; write(i) end."),
    ("empty-loop", "begin\nwhile not ready do;\nbegin write(1) end\nend."),
    ("indentation", "begin\nif ready then\n  write(1);\n  write(2)\nend."),
    ("nested-comment", "begin { unclosed\ni := 1; { the next } end."),
    ("nested-comment", "begin (* outer (* inner *) end."),
    ("loop-never-runs", "begin for i := 10 to 1 do write(i) end."),
    ("loop-never-runs", "begin for i := 1 downto 10 do write(i) end."),
    ("endless-loop", "begin i := 0; while i < 10 do write(i); i := i + 1 end."),
    ("endless-loop", "begin read(i, n); repeat write(i) until i = n end."),
    ("lost-value", "procedure get(k: integer); begin read(k) end; begin get(1) end."),
    ("lost-value", "procedure twice(k, result: integer); begin result := 2 * k end; begin twice(1, 2) end."),
]
IDIOMS = [
    "begin i := $FFFF; i := $8000 or 1; b := 255 end.",
    "procedure q; const mask = $8000; begin i := mask end; begin end.",
    r"begin s := 'C:\\data\\new.txt'; s := 'Name:\0D\0A'; s := 'it\'s' end.",
    "begin\nif ready then;\nif ioresult <> 0 then;\nwrite(1)\nend.",
    "begin read(i); if i > 0 then {nothing}; if i > 0 then else write(i) end.",
    "begin\nwhile not ready do;\nwrite(1);\nwhile not ready do; write(2);\nfor i := 1 to 1000 do;\nend.",
    "begin\nif ready then\n  write(1);\nwrite(2);\nif ready then\nwrite(3);\nwrite(4)\nend.",
    "{ A box\n{ of lines }\nbegin { i := 1; {} { '{' opens one } { (* kept *) } (*(*(* ornament *) end.",
    "procedure q; const none = 0; var k: integer; begin for k := 1 to none do write(k) end; begin end.",
    "procedure step; begin i := i + 1 end; begin i := 0; while i < 10 do step; while i > 0 do read(i) end.",
    "begin i := 0; while i < 10 do if ready then halt; while true do write(1) end.",
    "procedure count(k: integer); begin k := k + 1; write(k) end; begin count(1) end.",
]
LATER_PASCALS = [
    "program p;\n{$mode objfpc}{$H+}\nvar s: string;\nbegin s := 'a'; s += 'b' end.",
    "program p;\nuses Math, SysUtils;\nbegin writeln(IntToStr(1)); writeln(Format('%d', [1])) end.",
    "program p;\ntype TShape = class(TObject)\n  procedure Draw; virtual;\nend;\nbegin end.",
    "program p;\n{$APPTYPE CONSOLE}\n{$IFDEF FPC}{$ENDIF}\nbegin Result := 1 end.",
]


def names(result):
    found = re.findall(r"^p\.pas:\d+:\d+: (?:warning|error): .* \[([a-z-]+)\]$", result.stderr, re.M)
    return [name for name in found if name != "unused-variable"]


@pytest.mark.parametrize(("name", "text"), MISTAKES)
def test_mistake(here, name, text):
    result = here.check(HEAD + text)
    assert (result.status, names(result)) == (0, [name]), result.stderr
    assert names(here.check(HEAD + text, f"--no-warn=short-list,{name}")) == []


@pytest.mark.parametrize("text", IDIOMS)
def test_idiom(here, text):
    result = here.check(HEAD + text)
    assert (result.status, names(result)) == (0, []), result.stderr


def test_a_constant_outside_an_unchecked_subrange(here):
    result = here.check("var b: byte; begin b := 300; b := $FF; b := not 1 end.", "--dialect=turbo")
    assert names(result) == ["out-of-range"] and "300 does not fit byte, whose values are 0..255" in result.stderr


def test_werror_stops_the_command(here):
    source = HEAD + "begin i := 40000; write('ran') end."
    assert here.run(source).stdout == "ran"
    refused = here.run(source, "--werror")
    assert (refused.status, refused.stdout) == (1, "") and "p.pas:3:12: error: 40000 does not fit" in refused.stderr
    assert here.pasc("build", "p.pas", "--werror").status == 1 and not (here / "p").exists()
    assert here.run(source, "--werror", "--no-warn=all").stdout == "ran"


def test_a_wrong_name_lists_the_right_ones(here):
    result = here.check(HEAD + "begin end.", "--no-warn=emptybranch")
    assert result.status == 2 and "empty-branch" in result.stderr


def test_the_docs_list_every_warning():
    page = (ROOT / "docs" / "errors.md").read_text()
    assert sorted(re.findall(r"^\| `([a-z-]+)` \|", page, re.M)) == warning_names()


@pytest.mark.parametrize("dialect", ["svs", "iso", "turbo"])
@pytest.mark.parametrize("source", LATER_PASCALS)
def test_free_pascal_gets_one_error(here, source, dialect):
    (error,) = here.check(source, f"--dialect={dialect}").errors
    assert error.startswith("p.pas:2:") and "Free Pascal" in error


def test_what_only_looks_like_free_pascal_is_not_taken_for_it(here):
    assert here.run("program p; {$mode objfpc} begin write(1) end.").stdout == "1"
    here.write("classes.pas", "unit classes; interface const n = 1; implementation end.")
    (error,) = here.check("program p;\nuses classes;\nbegin write(m) end.").errors
    assert "'m' is not declared" in error
