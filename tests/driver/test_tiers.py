"""A tiered run: what is swapped in and kept, and what it survives. tests/cases has the results of each tier."""

import os
import signal
import sys

import pytest
from driver_support import tool
from harness import PASC

from pasc.driver.jit import heat, monitor, running, tiering

# It goes on until the file `switched` is there, and then some more. So it ends only if the swap comes while it runs.
WAITING = """var f: text; rounds, after: real; i, sum: integer;
function twist(n: integer): integer; begin twist := (n * 5 + 1) and 255 end;
begin
  rounds := 0; after := 0; sum := 0; assign(f, 'switched');
  repeat
    for i := 1 to 256 do sum := {step};
    rounds := rounds + 1;
    {{$I-}} reset(f); {{$I+}}
    if ioresult = 0 then after := after + 1
  until after = 2000;
  writeln(sum, ' ', rounds:1:0)
end."""
IN_MAIN, IN_ROUTINE = WAITING.format(step="(sum * 5 + 1) and 255"), WAITING.format(step="twist(sum)")
DEEP = """program deep(output);
function depth(n: integer): integer;
var a, b, c, d: integer;
begin
  if n = 0 then depth := 0
  else begin a := n mod 3; b := n mod 5; c := a * b - n mod 7; d := (a + b + c) div 2; depth := depth(n - 1) + 1 end
end;
begin writeln(depth(6000000):1) end."""
BUSY = """program busy(output); var i, sum: integer;
begin sum := 0; for i := 1 to 20000000 do sum := (sum + i) mod 1000; writeln(sum:1) end."""


@pytest.fixture(autouse=True)
def _tiered(here, tiny_parts, monkeypatch):
    monkeypatch.setenv("PASC_CACHE", str(here / "cache"))
    monkeypatch.setenv("PASC_TRACEBACK", "1")  # which shows a failure of the optimiser too


@pytest.fixture
def log(here, monkeypatch):
    """Notes what the runs ask for and swap in, and the greatest count of a point. Calling it gives the new notes."""
    file = here / "log"

    def noting(name, note):
        method = getattr(monitor.Monitor, name)

        def noted(self, *arguments):
            result = method(self, *arguments)
            with file.open("a") as stream:
                print(note(self, *arguments), file=stream)
            return result

        monkeypatch.setattr(monitor.Monitor, name, noted)

    def switched(self, point, address):
        (here / "switched").touch()
        return "switch"

    noting("_ask", lambda *_: "ask")
    noting("switch", switched)
    noting("run", lambda self, *_: max(self._words[1::2]))

    def notes():
        found = file.read_text().split()
        file.unlink()
        return found

    return notes


@pytest.mark.parametrize("source", [IN_MAIN, IN_ROUTINE], ids=["a loop of the main program", "a routine"])
def test_optimised_code_takes_over_while_the_program_runs(here, log, source):
    result = here.run(source, "--dialect=turbo", "--no-cache")
    total, rounds = map(int, result.stdout.split())
    assert (total, result.stderr) == (0, "")  # the sequence has a period of 256
    assert "switch" in log() and not (here / "cache").exists()
    assert rounds >= 2000


def test_quick_code_stops_counting_once_it_has_handed_over(here, log):
    rounds = int(here.run(IN_MAIN, "--dialect=turbo").stdout.split()[1])
    assert int(log()[-1]) < (rounds - 1000) * 256


def test_optimised_code_is_kept_for_the_next_run_and_after_an_edit(here, log):
    assert here.run(IN_MAIN, "--dialect=turbo").status == 0
    assert log()[:2] == ["ask", "switch"]
    for source in IN_MAIN, "\n{ moved down }\n" + IN_MAIN.replace("n * 5", "n * 9"):
        assert here.run(source, "--dialect=turbo").stdout == "0 2000\n"
        assert log()[0] == "switch"


def test_a_cached_program_can_still_be_optimised(here, log, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(heat.Heat, "hot", lambda self: [])
        here.write("switched", "")
        assert here.run(IN_MAIN, "--dialect=turbo").status == 0
    (here / "switched").unlink()
    assert "ask" not in log()
    monkeypatch.setattr(tiering.Tiering, "quick_objects", None)  # so it is not compiled again
    assert here.run(IN_MAIN, "--dialect=turbo").stderr == ""
    assert "switch" in log()


def test_runs_that_end_too_soon_finish_the_work_in_the_end(here, log, monkeypatch):
    monkeypatch.setattr(monitor.Monitor, "_watch", lambda self, questions, _: (os.read(questions, 8), self._look()))
    monkeypatch.setattr(running, "_SECONDS_TO_RECOMPILE", 0.15)
    runs = []
    while "switch" not in (runs[-1] if runs else []):
        assert here.run(BUSY, "--dialect=iso").stdout == "0\n" and len(runs) < 10
        runs.append(log())
    assert len(runs) > 1
    assert here.run(BUSY, "--dialect=iso").stdout == "0\n"
    assert log() == ["switch", "1"]


def test_a_source_that_changes_under_a_cached_program_is_not_used(here, monkeypatch):
    monkeypatch.setenv("PASC_TIERING", "never")
    assert here.run(BUSY, "--dialect=iso").stdout == "0\n"
    start = monitor.Monitor.run

    def edit_and_start(self, *arguments):
        here.write("p.pas", BUSY.replace("mod 1000", "mod 7"))
        status = start(self, *arguments)
        with pytest.raises(EOFError):
            self.finish([1])
        return status

    monkeypatch.setattr(monitor.Monitor, "run", edit_and_start)
    result = here.pasc("run", "p.pas", "--dialect=iso")
    assert (result.status, result.stdout) == (0, "0\n")


def test_a_recursion_goes_as_deep_as_in_optimised_code(here):
    assert here.run(DEEP, "--dialect=iso", "-O0").status == 70
    assert here.run(DEEP, "--dialect=iso").stdout == "6000000\n"


@pytest.mark.parametrize("fault", [lambda *_: os.kill(os.getpid(), signal.SIGKILL), lambda *_: 1 / 0])
def test_the_program_goes_on_if_the_optimiser_fails(here, monkeypatch, fault):
    monkeypatch.delenv("PASC_TRACEBACK")
    monkeypatch.setattr(tiering.Tiering, "optimise", fault)
    result = here.run(DEEP.replace("6000000", "300000"), "--dialect=iso")  # which waits for it
    assert (result.status, result.stdout, result.stderr) == (0, "300000\n", "")


def test_no_process_outlives_the_run(here):
    here.write("p.pas", BUSY)
    script = "import os; from pasc.driver.main import main; main(); os.waitpid(-1, os.WNOHANG)"
    environment = os.environ | {"PASC_TIERING": "hot"}
    done = tool(here, sys.executable, "-c", script, "run", "--dialect=iso", "p.pas", status=1, env=environment)
    assert done.stdout == "0\n" and "No child processes" in done.stderr


def test_llvm_has_room_in_a_cached_run_under_a_memory_limit(here):
    here.write("p.pas", DEEP)
    command = ["sh", "-c", 'ulimit -v 3000000; exec "$@"', "sh", *PASC, "run", "--dialect=iso", "p.pas"]
    for _ in range(2):
        done = tool(here, *command, env=os.environ | {"PASC_TIERING": "never"})
        assert (done.stdout, done.stderr) == ("6000000\n", "")


@pytest.mark.parametrize("compiler", ["no-such-compiler", "false"])
def test_no_linker_is_needed(here, compiler):
    for _ in range(2):
        assert here.run(BUSY, "--dialect=iso", env={"CC": compiler}).stdout == "0\n"


def test_an_explicit_level_has_no_tiers(here, monkeypatch):
    monkeypatch.setattr(running, "run", None)
    assert here.run(BUSY, "--dialect=iso", "-O2", env={"PASC_TIERING": "calls"}).stdout == "0\n"


def test_a_wrong_setting_is_named(here):
    assert "PASC_TIERING must be one of hot, never" in here.run(BUSY, "--dialect=iso", env={"PASC_TIERING": "x"}).stderr


def test_a_routine_has_one_address_in_every_tier(here):
    source = """program p; var first: longint; i: integer;
    procedure q; begin writeln(ord4(@q) = first) end;
    begin first := ord4(@q); for i := 1 to 3 do begin q; writeln(ord4(@q) = first) end end."""
    for setting in "calls", "loops":
        assert here.run(source, env={"PASC_TIERING": setting}).stdout.upper().split() == ["TRUE"] * 6


# Points 0 and 3 are routines; 1 is a loop of 0, and 2 a loop inside that.
SHAPES = [(-1, 50, 150), (0, 50, 100), (1, 50, 50), (-1, 50, 5000)]


@pytest.mark.parametrize(
    ("counts", "hot"),
    [
        ([1, 5, 100, 10], []),
        ([1, 1, 10**6, 0], [2]),
        ([1, 1000, 10**6, 0], [1]),
        ([100, 1000, 10**6, 0], [0]),
        ([1, 1, 10**6, 10**7], [2, 3]),
    ],
)
def test_the_outermost_point_that_is_passed_often_is_chosen(counts, hot):
    watched = heat.Heat(SHAPES)
    watched.look(counts)
    assert watched.hot() == hot
