"""What the cases of Turbo Pascal 7 cannot show: refusals, the choice of text, and units that are compiled apart."""

import pytest
from harness import ROOT

TURBO7 = "--dialect=turbo7"
TARGETS = ["native", "m68k"]

REFUSED = {
    "begin asm mov ax, 1 end end.": "'asm' is not supported",
    "procedure p; assembler; asm ret end; begin end.": "'assembler' is not supported",
    "begin inline($90/$90) end.": "'inline' is not supported",
    "{$L FAST.OBJ} begin end.": "'{$L}' is not supported",
    "uses Crt, Graph; var d: integer; begin d := Detect; InitGraph(d, d, '') end.": "'Graph' is not supported",
    "uses App; var a: TApplication; begin a.Init end.": "part of Turbo Vision",
    "begin clrscr end.": "add 'uses Crt;'",
    "begin break end.": "not inside a loop",
    "{$ENDIF} begin end.": "has no '$ifdef'",
    "{$IFOPT R} {$ENDIF} begin end.": "needs a switch",
    "var a: array of byte; begin end.": "only a parameter can be an open array",
    "type r = record a, b: word end; var c: char; begin r(c).a := 1 end.": "their sizes are 1 and 4 bytes",
    "procedure p; var n: word; const q: pointer = @n; begin q := nil end; begin end.": "address of a global",
    "procedure p(const s: string); begin byte(s[0]) := 0 end; begin end.": "const parameter",
    "procedure p(const n: word); begin inc(n) end; begin end.": "const parameter",
    "procedure p(const a: array of word); begin a[0] := 1 end; begin end.": "const parameter",
    "procedure p(a: array of word); begin end; var b: array [1..2] of byte; begin p(b) end.": "is array of word",
    "var n: word; begin @n := nil end.": "only a routine variable",
    "constructor Init; begin end; begin end.": "belongs to an object type",
    "begin length('a') end.": "its result must be used",
    "uses Dos; begin TextRec(output).Mode := fmClosed end.": "can only be read",
    "uses Dos; var f: file; begin with FileRec(f) do inc(RecSize) end.": "can only be read",
    "uses Dos; begin with TextRec(output) do OpenFunc := nil end.": "text devices are not supported",
    "begin System.nothing end.": "'nothing' is not declared",
}


@pytest.mark.parametrize("source", REFUSED)
def test_refusal_is_one_error(here, source):
    (error,) = here.check(source, TURBO7).errors
    assert REFUSED[source] in error


RESERVE = """
    var reserve, p: pointer; calls: integer;
    function Full(size: word): integer; far;
    begin inc(calls); freemem(reserve, 60000); Full := 2 end;
    begin
      calls := 0; getmem(reserve, 60000); heaperror := @Full;
      repeat getmem(p, 50000) until calls > 0;
      write(calls, p <> nil)
    end."""


def test_a_freed_reserve_gives_room_under_the_full_checks(here):
    assert here.run(RESERVE, TURBO7, "--full-checks").stdout == "1TRUE"


def test_a_view_at_an_odd_address_is_no_address_error(here):
    case = ROOT / "tests/cases/turbo7/views_at_odd_addresses.pas"
    ran = here.run(case.read_text(), TURBO7, "--target=m68k", "--strict")
    assert ran.stdout == case.with_suffix(".out").read_text()


def test_an_unclosed_condition_is_named(here):
    assert "'{$IFDEF A}' has no '$endif'" in here.check("{$IFDEF A} begin end.", TURBO7).errors[0]


CHOOSER = """
    begin
      {$IFDEF Loud} write('loud ') {$ELSE} don't
        {$IFDEF VER70} (* {$ELSE} *) {$ENDIF} '{$ENDIF}' {$ENDIF};
      (*$IFOPT R+ checked*) write('checked ') (*$ENDIF*);
      {$F+,S-} {$IFOPT F+} {$IFOPT S-} write('far') {$ENDIF} {$ENDIF}
    end."""


def test_the_command_line_chooses_text(here):
    assert here.run(CHOOSER, TURBO7, "-D", "LOUD").stdout == "loud far"
    assert here.run(CHOOSER, TURBO7, "-D", "loud", "--checks").stdout == "loud checked far"


EVEN = """
    unit EvenNumbers; interface
    type Count = record n: word; kind: (Plain, Other) end;
    {$P+} procedure Name(var s: string); {$P-}
    function IsEven(c: Count): boolean;
    implementation uses Odds;
    procedure Name; begin s := 'even numbers' end;
    function IsEven; begin if c.n = 0 then IsEven := true else begin dec(c.n); IsEven := IsOdd(c) end end;
    begin write('even ') end."""
ODD = """
    unit Odds; interface uses EvenNumbers;
    const Calls: word = 100;
    function IsOdd(c: Count): boolean;
    implementation
    function IsOdd; begin inc(Calls); if c.n = 0 then IsOdd := false else begin dec(c.n); IsOdd := IsEven(c) end end;
    begin write('odd ') end."""
MAIN = """
    uses EvenNumbers, Odds; var c: Count; s: string[4];
    begin c.n := 6; c.kind := Other; Name(s); write(s, ' ', IsEven(c), ' ', Calls) end."""


@pytest.mark.parametrize("target", TARGETS)
def test_units_that_use_each_other_are_compiled_apart(here, target):
    options = TURBO7, f"--target={target}"
    sources = [here.write(name, text) for name, text in (("EVENNUMB.PAS", EVEN), ("Odds.pas", ODD), ("m.pas", MAIN))]
    whole = here.succeed("run", "m.pas", *options).stdout
    for number, source in enumerate(sources):
        here.succeed("build", source.name, "--emit=obj", "-o", f"{number}.o", *options)
    for source in sources:
        source.unlink()
    assert here.succeed("run", "2.o", "1.o", "0.o", *options).stdout == whole == "odd even even TRUE 103"


def test_interfaces_cannot_use_each_other(here):
    here.write("a.pas", "unit a; interface uses b; implementation end.")
    here.write("b.pas", "unit b; interface uses a; implementation end.")
    assert "in a circle" in here.check("uses a; begin end.", TURBO7).errors[0]


def test_a_unit_of_the_program_hides_a_standard_one(here):
    here.write("STRINGS.PAS", "unit Strings; interface const StrLen = 7; implementation end.")
    assert here.run("uses Strings; begin write(StrLen) end.", TURBO7).stdout == "7"


LATER = ["program p; uses crt; begin clrscr; readkey end.", "program p; var s: string; w: word; begin inc(w) end."]


@pytest.mark.parametrize("source", LATER)
def test_one_line_names_the_dialect(here, source):
    (line,) = here.check(source).stderr.splitlines()
    assert "--dialect turbo7" in line and 'dialect = "turbo7"' in line
    assert "looks like" not in here.check(source, "--dialect=svs").stderr
    here.write("pasc.toml", 'dialect = "turbo7"\n')
    assert here.check(source).status == 0


def test_a_mistake_in_the_default_dialect_keeps_its_error(here):
    assert "'totl' is not declared" in here.check("program p; var s: string[9]; begin totl := 1 { inc(n) } end.").stderr


def test_the_example(here):
    result = here.succeed(
        "run", ROOT / "examples" / "turbo7" / "words.pas", stdin="The cat, the hat.\nTHE end: a cat\n"
    )
    assert result.stdout == "   1 A\n   2 CAT\n   1 END\n   1 HAT\n   3 THE\n"
