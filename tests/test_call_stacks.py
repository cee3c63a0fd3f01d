"""The call stack under a run-time error is the true one, and the same text however the program was compiled."""

import random
import re
import subprocess

import pytest

HOST_WAYS = ["run -O2 --no-cache", "build -O0", "build -O3", "build -O2 -g", "build -Os --no-checks"]
HOST_WAYS += ["parts -O2", "cuts -O1", "tiers never", "tiers calls", "tiers loops"]
BOARD_WAYS = ["run -O0 --target=m68k", "run -O2 --target=m68k --strict", "run -Os --target=m68k --call-stacks"]
WAYS = [*HOST_WAYS, *BOARD_WAYS, "run -O3 --target=m68k --no-checks", "run -O1 -g --board=cpm68k"]
FEW_WAYS = ["build -O0", "build -O2", *BOARD_WAYS[1:]]


@pytest.fixture
def compiled(here, request):
    """Compiles a program in one way, and gives a function from its input to the lines of its error."""

    def compile_(way, source, *words):
        here.write("p.pas", source)
        kind, *flags = way.split()
        if kind in ("parts", "cuts"):
            request.getfixturevalue(f"tiny_{kind}")
        environment = {"PASC_TIERING": flags.pop()} if kind == "tiers" else {}
        if kind in ("build", "cuts"):
            here.succeed("build", "p.pas", *flags, *words, "-o", "p")

        def run(stdin=""):
            if kind in ("build", "cuts"):
                done = subprocess.run(["./p"], cwd=here.path, input=stdin, capture_output=True, text=True)
                status, message = done.returncode, done.stderr
            else:
                done = here.pasc("run", "p.pas", *flags, *words, stdin=stdin, env=environment)
                status, message = done.status, done.stdout * ("--board" in way) + done.stderr
            assert status == 70, message
            lines = message.splitlines()
            return lines[["run-time error" in each for each in lines].index(True) :]

        return run

    return compile_


def calls(*pairs):
    return [f"  in {routine}, called at p.pas:{line}" for routine, line in pairs]


# ---- Random paths through a random program


class Maze:
    """A program that reads which call to make next, so the input says what the stack must be. 0 makes it fail."""

    SIZE = 9

    def __init__(self, seed):
        self._chance = random.Random(seed)
        self.doors = {}  # for each routine and choice: the calls that it leads to, each a routine and a line
        self._lines = [
            "program maze(input, output); var zero, sum: integer;",
            "function next: integer; var n: integer; begin read(n); next := n end;",
            "procedure apply(procedure p(n: integer)); begin p(1) end;",
            *(f"procedure r{number}(n: integer); forward;" for number in (0, 1)),
        ]
        for number in reversed(range(self.SIZE)):
            self._routine(number)
        self._lines.append("begin read(zero); sum := 0; r0(0) end.")
        self.text = "\n".join(self._lines)

    def _routine(self, number):
        name, chance = f"r{number}", self._chance
        shape = ["last", "jumped into", "last", "loop", "plain"][number % 5]
        callees = [f"r{it}" for it in range(number + 1, min(number + 3, self.SIZE))]
        callees += callees[:1] + [name] * 3 * (number in (0, 2, 3)) + ["r1"] * (number == 4)
        self._lines.append(f"procedure {name}{'(n: integer)' * (number > 1)}; label 9; var i: integer;")
        if shape == "jumped into":
            self._lines.append("procedure leave; begin goto 9 end;")
        opening = {"loop": "for i := 1 to 3 do if i = 3 then", "jumped into": "if zero = 1 then leave;"}
        self._lines.append(f"begin 9: {opening.get(shape, '')} case next of 0: sum := 10 div zero;")
        self.doors[name] = {}
        for choice, callee in enumerate(callees, 1):
            line, is_passed = len(self._lines) + 1, callee != name and chance.random() < 0.15
            self.doors[name][choice] = [("apply", line), (callee, 3)] if is_passed else [(callee, line)]
            call = f"apply({callee})" if is_passed else f"{callee}(n)"
            self._lines.append(f"{choice}: begin {call}{'; sum := sum + 1' * (choice == 5)} end;")
        self._lines.append("end end;")

    def walk(self, length):
        """Give an input, and the calls that it leads to, innermost first."""
        choices, stack, stays = [], [("r0", len(self._lines))], self._chance.choice([0, 0.8, 0.97])
        while len(choices) < length and (doors := self.doors[stack[-1][0]]):
            back = [choice for choice, path in doors.items() if path[-1][0] <= stack[-1][0]]
            choices.append(self._chance.choice(back if back and self._chance.random() < stays else list(doors)))
            stack += doors[choices[-1]]
        return " ".join(map(str, [0, *choices, 0])) + "\n", stack[::-1]


def assert_is_folded_from(lines, stack):
    """Each line must be the next call, or count the calls that it stands for."""
    rest = calls(*stack)
    for line in lines:
        if folded := re.fullmatch(r"  \.\.\. and (\d+) more calls", line):
            assert 8 < int(folded[1]) < len(rest)
        else:
            assert line == rest[0]
        del rest[: int(folded[1]) if folded else 1]
    assert rest == []


@pytest.mark.parametrize("way", WAYS)
def test_random_paths(compiled, way):
    maze = Maze(seed=WAYS.index(way))
    run = compiled(way, maze.text, "--dialect=iso")
    for length in (0, 1, 3, 8, 20, 20, 60, 60, 300, 300) if way.startswith(("build", "cuts")) else (8, 20, 60):
        stdin, stack = maze.walk(length)
        error, *lines = run(stdin)
        assert "run-time error: division by zero" in error
        assert_is_folded_from(lines, stack)


# ---- The text

STATS = """program stats(output);
var n: integer;
function Average(total, count: integer): integer;
begin
  average := total div count
end;
procedure report(k: integer);
begin writeln('mean',
  AVERAGE(10, k))
end;
procedure walk(d: integer);
begin if d = 0 then report(0)
  else if odd(d) then walk(d - 1)
  else walk(d - 1)
end;
procedure pong(d: integer); forward;
procedure ping(d: integer); begin if d = 0 then report(0) else pong(d - 1) end;
procedure pong; begin ping(d) end;
begin
  read(n);
  if n >= 0 then walk(n)
  else ping(-n)
end."""
ERROR = "p.pas:5: run-time error: division by zero in 10 div 0"


@pytest.mark.parametrize("way", FEW_WAYS)
def test_a_deep_recursion_is_folded_and_a_shallow_one_is_not(compiled, way):
    run, inner = compiled(way, STATS), [ERROR, *calls(("Average", 9), ("report", 12))]
    assert run("0") == inner + calls(("walk", 21))
    assert run("11") == inner + calls(*[("walk", 13), ("walk", 14)] * 5, ("walk", 13), ("walk", 21))
    shown = calls(("walk", 13), ("walk", 14), ("walk", 13))
    assert run("12") == [*inner, *shown, "  ... and 9 more calls", *calls(("walk", 21))]
    assert run("500") == [*inner, *shown, "  ... and 497 more calls", *calls(("walk", 21))]
    shown = calls(("Average", 9), ("report", 17), *[("ping", 18), ("pong", 17)] * 2)
    assert run("-200") == [ERROR, *shown, "  ... and 396 more calls", *calls(("ping", 22))]


@pytest.mark.parametrize("way", [*FEW_WAYS[:2], "run -O2 --board=ecb", "run -O0 --board=ecb --call-stacks"])
@pytest.mark.parametrize("after", ["", "; n := n div n"])
def test_stack_overflow(compiled, way, after):
    source = f"procedure sink(n: integer); begin sink(n + 1){after} end;\nprocedure start; begin sink(0) end;"
    assert compiled(way, f"program p;\n{source}\nbegin start end.")() == [
        "p.pas:2: run-time error: stack overflow in 'sink'",
        *calls(("sink", 2)) * 3,
        "  ... and many more calls",
        *calls(("sink", 3), ("start", 4)),
    ]


@pytest.mark.parametrize("way", FEW_WAYS)
def test_an_error_inside_the_runtime(compiled, way):
    source = """program p(input, output); var n: integer;
    procedure take(var n: integer); begin read(n) end;
    procedure both; begin take(n);
      take(n) end;
    begin both end."""
    run = compiled(way, source, "--dialect=iso")
    assert run("x")[1:] == calls(("take", 3), ("both", 5))
    assert run("1 x")[1:] == calls(("take", 4), ("both", 5))


def test_the_main_program_has_no_stack(compiled):
    source = "program p; var n: integer; procedure q; begin n := 0 end; begin q; write(1 div n) end."
    assert len(compiled("build -O2", source)()) == 1


@pytest.mark.parametrize("way", FEW_WAYS)
def test_a_frame_whose_size_varies(compiled, way):
    source = """program p(output); var row: array [1..50] of integer;
    procedure show(n: integer); begin write(row[n]) end;
    procedure again(n: integer; a: array [l..h: integer] of integer);
    begin a[l] := n; if n < 2 then again(n + 1, row) else show(h + 1); write(a[l]) end;
    begin again(0, row) end."""
    assert compiled(way, source, "--dialect=iso")()[1:] == calls(("show", 4), ("again", 4), ("again", 4), ("again", 5))


# ---- Faults


@pytest.mark.parametrize(
    ("way", "value"),
    [("build -O0", "p^"), ("build -O2", "p^ + n"), ("run -O2 --no-cache", "p^"), ("tiers calls", "p^")],
)
def test_a_fault(compiled, way, value):
    source = f"""program p(input, output); type link = ^integer; var a: array [1..2] of link; n: integer;
    function peek(p: link): integer; begin peek := {value} end;
    procedure show; begin writeln(peek(a[n])) end;
    begin read(n); new(a[1]); show end."""
    error, *lines = compiled(way, source, "--dialect=iso", "--no-checks")("2")
    assert "invalid memory access" in error and lines == calls(("peek", 3), ("show", 4))


@pytest.mark.parametrize("way", ["build -O0", "build -O2"])
@pytest.mark.parametrize("size", [1, 100000])
def test_an_unchecked_overflow(compiled, way, size):
    source = f"""program p(output); type row = array [1..{size}] of char; var r: row;
    procedure sink(var from: row); var own: row; begin own := from; sink(own); write(own[1]) end;
    begin sink(r) end."""
    assert compiled(way, source, "--dialect=iso", "--no-checks")() == [
        "p.pas: run-time error: stack overflow",
        *calls(("sink", 2)) * 3,
        "  ... and many more calls",
        *calls(("sink", 3)),
    ]


# ---- Several files

UNIT = """unit tools;
interface
  function share(n: integer): integer;
implementation
  function part(n: integer): integer; begin part := 100 div n end;
  function share; begin
{$I body.inc}
  end;
end."""
USER = """program p; uses tools; var n: integer;
procedure show; begin writeln(share(n)) end;
begin read(n); show end."""


@pytest.mark.parametrize("way", [*FEW_WAYS, "parts -O2", "tiers calls"])
@pytest.mark.parametrize("is_apart", [False, True])
def test_units_and_includes(here, compiled, way, is_apart):
    here.write("lib/tools.pas", UNIT)
    here.write("lib/body.inc", "\nshare := part(n) + 1")
    if is_apart:
        here.succeed("build", "lib/tools.pas", "--emit=obj", "-o", "tools.o", *re.findall("--target=m68k", way))
    assert compiled(way, USER, "tools.o" if is_apart else "lib/tools.pas")("0") == [
        "lib/tools.pas:5: run-time error: division by zero in 100 div 0",
        "  in part, called at lib/body.inc:2",
        *calls(("share", 2), ("show", 3)),
    ]


@pytest.mark.parametrize("way", FEW_WAYS[:3])
def test_calls_through_c(here, compiled, way):
    back = "procedure back; begin write(1 div n) end;"
    here.write("tools.pas", f"unit tools; interface procedure back; implementation var n: integer; {back} end.")
    here.write("c.c", "void BACK(void); int *p = (int *)1; void relay(int n) { if (n) BACK(); *p = 1; }")
    source = """program p; uses tools; var n: longint;
    procedure relay(n: longint); cexternal;
    procedure go; begin relay(n) end;
    begin read(n); go end."""
    run = compiled(way, source, "c.c")
    assert run("0")[1:] == calls(("external code", 3), ("go", 4))
    assert run("1")[1:] == ["  in back, called through external code at p.pas:3", *calls(("go", 4))]


@pytest.mark.parametrize("way", ["parts -O2", "tiers calls"])
def test_cached_code_shows_the_lines_of_today(compiled, way):
    assert compiled(way, STATS)("1")[1:] == calls(("Average", 9), ("report", 12), ("walk", 13), ("walk", 21))
    moved = STATS.replace("procedure walk", "\n\nprocedure walk").replace("  else if odd", "\n  else if odd")
    assert compiled(way, moved)("1")[1:] == calls(("Average", 9), ("report", 14), ("walk", 16), ("walk", 24))


def test_a_stripped_executable_keeps_its_tables(here, compiled):
    run = compiled("build -O2", STATS)
    before = run("0")
    subprocess.run(["strip", "p"], cwd=here.path, check=True)
    assert run("0") == before and len(before) == 4


# ---- On a board

TICKING_BOARD = """format = 1
rom = {start = 0, size = 0x10000}
ram = {start = 0x100000, size = 0x20000}
serial = {chip = "6850", address = 0x800001}
timer = {level = 6, hertz = 100}
"""


@pytest.mark.parametrize("way", ["run -O0 --board=ecb", "run -O0 --board=cpm68k --call-stacks"])
def test_a_fault_in_the_simulator(compiled, way):
    source = """program p; type link = ^integer; var n: longint;
    function peek(p: link): integer; begin peek := p^ end;
    procedure show; begin writeln(peek(pointer(n))) end;
    begin read(n); show end."""
    error, *lines = compiled(way, source, "--strict")("4097\n")
    assert "odd address" in error and lines == calls(("peek", 3), ("show", 4))


@pytest.mark.parametrize("words", [1, 3000])
def test_a_small_board_lists_an_overflow_itself(here, words):
    source = f"""program p; type frame = array [1..{words}] of integer; var n: integer;
    procedure sink(var up: integer); var own: frame; begin own[n] := up; sink(own[n]); up := own[1] end;
    begin read(n); sink(n) end."""
    result = here.run(source, "--board=ecb", "--strict", "--call-stacks", stdin="1\n")
    error, *lines = result.stdout.splitlines()
    assert (error, result.stderr) == ("p.pas:2: run-time error: stack overflow in 'sink'", "")
    assert lines[:2] + lines[-1:] == calls(("sink", 2), ("sink", 2), ("sink", 3))


def test_return_addresses_of_finished_calls_are_passed_over(here, compiled):
    """`deep` leaves a whole chain of them where the C routine then has its buffer."""
    here.write("c.c", "void relay(void) { volatile char room[400]; room[0] = 0; *(volatile int *)1 = room[0]; }")
    source = """program p; var sum: integer;
    procedure relay; cexternal;
    procedure deep(n: integer); begin if n > 0 then deep(n - 1) else write(n); sum := sum + n end;
    procedure go; begin deep(9);
      relay end;
    begin go end."""
    assert compiled("run -O0 --target=m68k --strict", source, "c.c")()[1:] == calls(("external code", 5), ("go", 6))


def test_an_image_has_no_table_unless_it_is_asked_for(here):
    here.write("p.pas", STATS)
    here.succeed("build", "p.pas", "--board=ecb", "--emit=bin", "-o", "plain")
    here.succeed("build", "p.pas", "--board=ecb", "--emit=bin", "-o", "listing", "--call-stacks")
    assert b"Average" not in (here / "plain").read_bytes() and b"Average" in (here / "listing").read_bytes()


@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_an_error_in_an_interrupt_handler(here, compiled, level):
    here.write("board.toml", TICKING_BOARD)
    source = """program p; var n: integer;
    procedure divide; begin n := 1 div n end;
    procedure tick; interrupt 30; begin divide end;
    procedure wait; begin while n = 0 do end;
    begin n := 0; interruptmask(0); wait end."""
    lines = compiled(f"run {level} --board=board.toml", source)()
    assert lines[1:] == [*calls(("divide", 3)), "  in tick, called from external code"]


@pytest.mark.parametrize("items", range(1, 9))
def test_an_old_return_address_in_the_library_s_frames_is_passed_over(here, items):
    """The writes leave return addresses of the main program at every depth of the 68000's stack."""
    writes = "writeln(1, 'ab');" * items
    source = f"""program p; var a: array [1..4] of integer; k: integer;
        procedure fails(n: integer); begin a[n + 5] := 1; if n < 0 then fails(n) end;
        begin k := ord(eof); {writes}
          fails(k);
          fails(k + 1) end."""
    result = here.run(source, "--target=m68k", "-O2", "--dialect=turbo", "--checks")
    assert result.stderr.splitlines()[1:] == ["  in fails, called at p.pas:4"]
