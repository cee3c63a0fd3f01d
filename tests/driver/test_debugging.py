"""Programs built with -g, under the real gdb."""

import re

import pytest
from driver_support import tool
from harness import ROOT

PROGRAM = """program Demo;
type
  Colour = (Red, Green, Blue);
  Link = ^Node;
  Node = record Key: integer; Next: Link end;
  Flags = packed record a: 0..7; b: char; c: -2..1; d: boolean; e: Colour end;
var
  Total: longint; Head: Node; fl: Flags; s: string[20]; v: array [3..5] of integer;
  grid: array [1..2, Colour] of real; name: packed array [1..4] of char; wide: array [1..2] of char;
  colours: set of Colour; digits: set of 3..40; bits: packed array [1..3] of boolean;
procedure Outer(var Sum: longint; Count: integer; Copied: Node);
  label 9;
  var Kept: integer;
  procedure Middle;
    procedure Inner(Step: integer);
    begin
      Kept := Kept + Step;
      Sum := Sum + Kept;
      if Step > 1 then goto 9
    end;
  begin Inner(argc); Inner(argc + 1) end;
begin
  Kept := Count;
  Middle;
9: writeln(Sum, ' ', Copied.Key)
end;
function Factorial(n: integer): longint;
begin
  if n = 0 then
    Factorial := 1
  else
    Factorial := n * Factorial(n - 1)
end;
begin
  Total := 5; new(Head.Next); Head.Key := 7; Head.Next^.Key := 8; s := 'hello'; name := 'abcd';
  fl.a := 5; fl.b := 'x'; fl.c := -2; fl.d := true; fl.e := Blue; wide[1] := 'h'; wide[2] := 'i';
  v[3] := 1; v[4] := -2; v[5] := 3; grid[2, Green] := 1.5;
  colours := [Red, Blue]; digits := [3, 5..8, 40]; bits[2] := true;
  Outer(Total, 10 + argc, Head);
  writeln(Factorial(2 + argc))
end.
"""
VALUES = {
    "Total": "5",
    "Head.Next^": "{Key = 8, Next = 0x0}",
    "fl": "{a = 5, b = 120 'x', c = -2, d = true, e = Blue}",
    "s": "'hello'",
    "name": "'abcd'",
    "wide": "'hi'",
    "v": "{1, -2, 3}",
    "v[4]": "-2",
    "grid[2][Green]": "1.5",
    "colours": "[Red, Blue]",
    "digits": "[3, 5..8, 40]",
    "bits": "{false, true, false}",
}


def gdb(here, *commands):
    words = [word for command in commands for word in ("-ex", command)]
    done = tool(here, "gdb", "-nx", "-batch", "-iex", "set debuginfod enabled off", *words, "./p", status=None)
    return done.stdout + done.stderr


def printed(transcript):
    return re.findall(r"^\$\d+ = (.*)", transcript, re.MULTILINE)


def lines_reached(transcript):
    return [int(number) for number in re.findall(r"^(\d+)\t", transcript, re.MULTILINE)]


def frames(transcript):
    """Those that are Pascal's, as routine and line."""
    return re.findall(r"^#\d+ +(?:0x\w+ in )?(\w+) \(.*\) at \S+:(\d+)", transcript, re.MULTILINE)


@pytest.fixture(params=["-O0", "-O2"])
def built(here, request):
    here.write("p.pas", PROGRAM)
    here.succeed("build", "-g", request.param, "p.pas")
    return here


def debug(here, *words, commands, **options):
    """What a session of `pasc debug` shows, the program's output included."""
    here.write("commands", "".join(f"{each}\n" for each in commands))
    result = here.pasc("debug", *words, "-nx", "-batch", "-x", "commands", **options)
    assert result.status == 0, result.stdout + result.stderr
    return result.stdout + result.stderr


@pytest.mark.parametrize("options", [["--target=m68k"], ["--board", "cpm68k", "-O2"]], ids=" ".join)
def test_values_frames_and_steps_on_the_68000(here, options):
    here.write("p.pas", PROGRAM)
    commands = ["break Outer", "continue", *(f"print {name}" for name in VALUES), "print Copied.Key"]
    commands += ["next", "step", "step", "print Step", "print Kept", "print Sum", "backtrace", "up 2", "print Count"]
    commands += ["delete", "break Factorial", "continue", "continue", "print n", "bt", "delete", "finish", "print n"]
    transcript = debug(here, "p.pas", *options, commands=commands)
    assert printed(transcript) == [*VALUES.values(), "7", "1", "11", "5", "11", "2", "3"], transcript
    assert lines_reached(transcript)[:5] == [35, 23, 24, 21, 17]
    outer = [("Inner", "17"), ("Middle", "21"), ("Outer", "24"), ("Demo", "39")]
    assert frames(transcript)[1:] == [*outer, outer[2], ("Factorial", "29"), ("Factorial", "32"), ("Demo", "40")]
    assert re.search(r"Value returned is \$\d+ = 2\n", transcript)


def test_conformant_arrays_and_two_modules_on_a_board_with_code_at_0(here):
    here.write("u.pas", "module u; var n: integer;\npublic procedure note;\nbegin\n  n := 4;\n  n := 5\nend.")
    here.write(
        "p.pas",
        """program p; type v = array [1..*] of integer; var n: integer; a: array [1..3] of integer;
        external procedure note;
        procedure unused; begin writeln(tty, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, n, 1.5) end;
        procedure show(var b: v); begin note end;
        begin n := 9; a[1] := 4; a[2] := 5; a[3] := 6; show(a) end.""",
    )
    commands = ["break u.pas:5", "continue", "print n", "backtrace", "up", "print b", "print n"]
    board = ROOT / "examples" / "board" / "homebrew.toml"
    transcript = debug(here, "p.pas", "u.pas", "--dialect", "tym", "--board", board, commands=commands)
    assert printed(transcript) == ["4", "{4, 5, 6}", "9"], transcript
    assert frames(transcript)[1:4] == [("note", "5"), ("show", "4"), ("p", "5")]


def test_values_of_every_kind(built):
    transcript = gdb(built, "break Outer", "run", *(f"print {name}" for name in VALUES))
    assert printed(transcript) == list(VALUES.values()), transcript


def test_parameters_and_the_variables_of_outer_routines(built):
    commands = ["break Outer", "run", "print Sum", "print Count", "print Copied.Key", "break Inner", "continue"]
    commands += ["print Step", "print Kept", "print Sum", "backtrace", "up 2", "print Kept"]
    transcript = gdb(built, *commands)
    assert printed(transcript) == ["5", "11", "7", "1", "11", "5", "11"], transcript
    assert frames(transcript)[:4] == [("Inner", "17"), ("Middle", "21"), ("Outer", "24"), ("Demo", "39")]


def test_recursion(built):
    transcript = gdb(built, "break Factorial", "run", "print n", "continue", "print n", "backtrace", "delete", "finish")
    assert printed(transcript) == ["3", "2"], transcript
    assert [name for name, _ in frames(transcript)] == ["Factorial", "Factorial", "Demo"]
    assert "Value returned is $3 = 2" in transcript


def test_stepping(here):
    here.write("p.pas", PROGRAM)
    here.succeed("build", "-g", "-O0", "p.pas")
    transcript = gdb(
        here, "start", "next", "next", "break Outer", "continue", "next", "step", "step", "print Step", "next"
    )
    assert lines_reached(transcript) == [35, 36, 37, 23, 24, 21, 17, 18], transcript
    assert printed(transcript) == ["1"]


def test_units_includes_and_c(here):
    here.write(
        "u.pas", "unit u; interface var Seen: integer; procedure Note(n: integer);\nimplementation {$I body.inc} end."
    )
    here.write("body.inc", "procedure Note;\nbegin\n  Seen := n;\n  writeln(Seen)\nend;")
    here.write("relay.c", "void u_note(short);\nvoid relay(int n) { u_note(n); }")
    here.write("p.pas", "program p; uses u; procedure relay(n: longint); cexternal;\nbegin\n  relay(4)\nend.")
    here.succeed("build", "-g", "-O0", "p.pas", "relay.c")
    transcript = gdb(here, "break body.inc:4", "run", "print Seen", "backtrace")
    assert printed(transcript) == ["4"], transcript
    assert frames(transcript) == [("Note", "4"), ("relay", "2"), ("p", "3")]


def test_conformant_arrays(here):
    here.write(
        "p.pas",
        """program p(output); var v: array [2..4] of integer;
        procedure show(var a: array [low..high: integer] of integer); begin writeln(a[low]) end;
        begin v[2] := 7; v[3] := 8; v[4] := 9; show(v) end.""",
    )
    here.succeed("build", "-g", "-O0", "--dialect=iso", "p.pas")
    transcript = gdb(here, "break show", "run", "print a", "print a[3]", "print high")
    assert printed(transcript) == ["{7, 8, 9}", "8", "4"], transcript


def test_strings_and_flexible_arrays_of_tym(here):
    here.write(
        "p.pas",
        """program p; type v = array [1..*] of integer;
        var s: string[400]; heap: ^v; words: ^string[*];
        procedure show(var a: v; var t: string[*]); begin a[1] := length(t) end;
        begin s := 'hello'; new(heap, 3); heap^[1] := 4; heap^[2] := 5; heap^[3] := 6; show(heap^, s) end.""",
    )
    here.succeed("build", "-g", "-O0", "--dialect=tym", "p.pas")
    transcript = gdb(here, "break show", "run", "print s", "print a", "print t.length", "print heap^[3]")
    assert printed(transcript) == ["'hello'", "{4, 5, 6}", "5", "6"], transcript
