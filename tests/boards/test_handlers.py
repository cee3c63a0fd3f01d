"""Interrupt handlers: on each kind of board, in the simulator and in QEMU."""

import re

import pytest
from own_boards import EXAMPLE
from test_boards import run_qemu

MEMORY = "rom = {start = 0, size = 0x10000}\nram = {start = 0x100000, size = 0x20000}\n"
ACIA = 'serial = {chip = "6850", address = 0x800001, level = 4}\n'
TIMER = "timer = {level = 6, hertz = 1000}\n"
LOADED = "ram = {start = 0x40000, size = 0x20000}\n"
TICKS = """program p; var ticks: integer;
procedure tick; interrupt 30; begin ticks := ticks + 1 end;
begin ticks := 0; interruptmask(0); while ticks < 5 do; interruptmask(7); write(ticks) end."""


def board(here, *lines):
    return "--board", here.write("b.toml", "format = 1\n" + "".join(lines))


def cycles(result):
    return int(re.search(r"cycles: (\d+)", result.stderr)[1])


def output(result):
    assert result.status == 0, result.stdout + result.stderr
    return result.stdout


# ---- Getting there and back


@pytest.mark.parametrize(
    "lines",
    [
        MEMORY + ACIA + 'cpu = "68010"\n',
        MEMORY + ACIA + "cpu = 68020\n",
        LOADED + ACIA + 'vectors = "ram"\n',
        LOADED + 'system = "tutor"\n',
        LOADED + 'system = "rosco"\ncpu = "MC68010"\n',
        LOADED + 'system = "easy68k"\n',
        LOADED + 'system = "sim"\ncpu = "68030"\n',
    ],
)
def test_a_handler_is_installed_as_the_board_needs(here, lines):
    assert output(here.run(TICKS, *board(here, lines, TIMER), "--strict")) == "5"


@pytest.mark.parametrize(("clock", "hertz"), [(8_000_000, 100), (3_686_400, 7)])
def test_the_timer_counts_cycles(here, clock, hertz):
    lines = MEMORY, ACIA, f"clock = {clock}\ntimer = {{level = 6, hertz = {hertz}}}\n"
    assert 0 < cycles(here.run(TICKS, *board(here, *lines), "--cycles")) - 5 * clock // hertz < 5000


def test_a_monitor_gets_its_vectors_and_its_mask_back(here):
    here.write(
        "exit.s",
        """.globl board_exit
        board_exit: move.w %sr,%d0; and.w #0x700,%d0; cmp.w #0x700,%d0; jne 1f
        cmp.l #board_vector_30,30*4; jeq 1f; move.b #228,%d7; trap #14
        1: illegal""",
    )
    source = TICKS.replace("interruptmask(7);", "")
    assert output(here.run(source, "exit.s", *board(here, LOADED, 'system = "tutor"\n', TIMER))) == "5"


def test_traps_and_high_vectors_leave_the_simulators_monitor_alone(here):
    here.write("raise.s", ".globl RAISE\nRAISE: trap #1; rts")
    handlers = "".join(f"procedure h{it}; interrupt {it}; begin n := n + {it} end;" for it in (33, 64, 96, 252, 255))
    source = f"program p; var n: integer; procedure raise; external; {handlers} begin raise; raise; write(n) end."
    assert output(here.run(source, "raise.s", "--target=m68k", "--strict")) == "66"


@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_arithmetic_is_undisturbed_on_both_sides(here, level):
    """The handler works as hard as the program, at a period that shares no factor with any loop's."""
    source = """program p; var ticks, wrong: longint; steady, shaken: double;
        function work(seed: longint; rounds: integer): double;
        var i: integer; x: double; r: real; s: set of 0..99; t: string[30];
        begin
          x := 0; s := []; t := '';
          for i := 1 to rounds do begin
            seed := (seed * 1103 + 12345) mod 1000003; r := seed / 7; s := s + [seed mod 100];
            t := concat(copy('abc', 1 + i mod 3, 1), copy(t, 1, length(t) mod 20));
            x := x * 0.5 + sqrt(r) + seed div 13 + ord(i mod 100 in s) + length(t)
          end;
          work := x
        end;
        function depth(n: integer): integer; begin if n = 0 then depth := 0 else depth := 1 + depth(n - 1) end;
        procedure tick; interrupt 30;
        begin ticks := ticks + 1; if (work(5, 1) <> steady) or (depth(3) <> 3) then wrong := wrong + 1 end;
        begin
          steady := work(5, 1); shaken := work(9, 400);
          interruptmask(0); write(work(9, 400) = shaken); interruptmask(7);
          write(' ', wrong, ticks > 200)
        end."""
    result = here.run(source, level, *board(here, MEMORY, ACIA, "timer = {level = 6, hertz = 307}\n"))
    assert output(result) == " TRUE 0 TRUE"


def test_only_the_registers_in_use_are_saved(here):
    here.write("p.pas", TICKS)
    text = here.succeed("build", "--target=m68k", "--emit=asm", "p.pas", "-o", "-").stdout
    code = re.search(r"board_vector_30:\n(.*?)\t\.size", text, re.DOTALL)[1]
    assert code.endswith("\trte\n") and len(set(re.findall(r"%[ad]\d", code))) <= 1, code


def test_a_failed_check_in_a_handler_is_a_run_time_error(here):
    source = """program p; var n: integer;
        procedure sink; begin n := n + 1; sink; n := n - 1 end;
        procedure tick; interrupt 30; begin sink end;
        begin interruptmask(0); while true do end."""
    result = here.run(source, *board(here, MEMORY, ACIA, TIMER))
    assert result.status == 70
    assert result.stdout.startswith("p.pas:2: run-time error: stack overflow in 'sink'")


@pytest.mark.parametrize("lines", [MEMORY + ACIA, LOADED + 'system = "tutor"\n'])
def test_an_interrupt_without_a_handler_is_named(here, lines):
    result = here.run("program p; begin interruptmask(0); while true do end.", *board(here, lines, TIMER))
    assert result.status == 70
    assert "an interrupt of level 6, but no handler for vector 30, in pasc_program" in result.stderr


# ---- The mask, and the sources


def test_a_masked_tick_waits_and_the_rest_are_lost(here):
    source = """program p; var ticks, i: integer; port: ^char; c: char;
        procedure tick; interrupt 30; begin ticks := ticks + 1 end;
        begin
          port := pointer($800001); interruptmask(6);
          for i := 1 to 5000 do c := port^;
          write(ticks); interruptmask(5); interruptmask(7); write(ticks)
        end."""
    assert output(here.run(source, *board(here, MEMORY, ACIA, TIMER))) == "01"


def test_a_higher_level_interrupts_a_handler_and_level_7_any_mask(here):
    source = """program p; type byte = -128..127; var ticks: integer; done: boolean; port: ^byte;
        procedure tick; interrupt 31; begin ticks := ticks + 1 end;
        procedure ready; interrupt 28; begin ticks := 0; while ticks < 2 do; port^ := $15; done := true end;
        begin
          while ticks < 2 do;
          port := pointer($800001); port^ := $35; interruptmask(3); while not done do; write('done')
        end."""
    assert output(here.run(source, *board(here, MEMORY, ACIA, TIMER.replace("6", "7")))) == "done"


@pytest.mark.parametrize("option", ["--strict", "--profile"])
def test_stop_waits_for_an_interrupt(here, option):
    here.write("idle.s", ".globl IDLE\nIDLE: stop #0x2000; rts")
    source = TICKS.replace("do;", "do idle;").replace("procedure tick", "procedure idle; external; procedure tick")
    assert output(here.run(source, "idle.s", option, *board(here, MEMORY, ACIA, TIMER))) == "5"


def test_an_interrupt_in_user_mode_takes_the_other_stack(here):
    here.write("user.s", ".globl USER\nUSER: move.l %sp,%a0; move.l %a0,%usp; lea -2000(%sp),%sp; move.w #0,%sr; rts")
    source = """program p; var ticks: integer; procedure user; external;
        procedure tick; interrupt 30; begin ticks := ticks + 1; if ticks = 5 then begin write('ok'); halt end end;
        function count(n: integer): integer; begin if n = 0 then count := 0 else count := count(n - 1) + 1 end;
        begin user; while count(9) = 9 do end."""
    assert here.run(source, "user.s", "-O0", *board(here, MEMORY, ACIA, TIMER)).stdout.startswith("ok")


def test_a_68681_receives_and_sends_by_interrupt_at_its_rate(here):
    source = """program p; type byte = -128..127; registers = packed array [0..31] of byte;
        var chip: ^registers; held: byte; done: boolean;
        procedure serve; interrupt 26;
        begin
          if odd(chip^[10] div 2) and (held = 0) then begin held := chip^[6]; chip^[10] := 1 end
          else begin done := held = ord('.'); chip^[6] := held; held := 0; chip^[10] := 2 end
        end;
        begin chip := pointer($800001); chip^[10] := 2; interruptmask(0); repeat until done end."""
    port = 'serial = {chip = "68681", address = 0x800001, baud = 1200, level = 2}\n'
    result = here.run(source, *board(here, MEMORY, port), "--cycles", stdin="ab\r\ncd.")
    assert output(result) == "ab\rcd."
    assert 5 <= cycles(result) / (8_000_000 / 120) < 5.3


def test_the_example(here):
    words = "run", EXAMPLE / "stopwatch.pas", "--board", EXAMPLE / "stopwatch.toml"
    result = here.pasc(*words, stdin="swlwlswlq")
    assert (output(result), result.stderr) == ("1.0 s\n2.0 s\n2.0 s\n", "")


ALARM = """program alarm;
type clock = record low, high, alarmlow, alarmhigh, enabled, cancel, status, clear: longint end;
var rtc: ^clock; controller: ^longint; rings: integer; sum: real;
procedure arm;
var low: longint;
begin low := rtc^.low; rtc^.alarmhigh := rtc^.high; rtc^.alarmlow := low + 2000000 end;
procedure ring; interrupt 30;
begin rtc^.clear := 1; rings := rings + 1; sum := sum + rings / 4; if rings < 5 then arm end;
begin
  rtc := pointer($FF006000); controller := pointer($FF005010);
  controller^ := 1; rtc^.enabled := 1; arm;
  interruptmask(0); while rings < 5 do;
  writeln(rings, sum:5:2)
end."""


def test_qemu_and_the_simulator_run_the_same_handler(here):
    result = here.run(ALARM, "--board=qemu-virt", "--cycles")
    assert output(result) == "5 3.75\n"
    assert cycles(result) > 5 * 16_000
    here.succeed("build", "p.pas", "--board=qemu-virt", "-o", "image")
    assert run_qemu(here) == b"5 3.75\r\n"


# ---- What a handler shares


SHARED = """program p;
type link = ^node; node = record n: integer; next: link end; pair = record a, b: integer end;
var ticks, step: integer; head: link; q: ^integer; both, copied: pair; word: string[9]; bits: set of 0..99;
procedure count(var n: integer); begin n := n + 1 end;
procedure apply(procedure act); begin act end;
procedure bump; begin count(ticks) end;
procedure wait(var n: integer); begin while n < 3 do end;
procedure relay(var n: integer); begin wait(n) end;
procedure tick; interrupt 30; begin {handler} end;
begin new(head); head^.n := 0; {before}; interruptmask(0); {waiting}; write('done') end."""


@pytest.mark.parametrize(
    ("before", "handler", "waiting"),
    [
        ("", "apply(bump)", "relay(ticks)"),
        ("", "count(head^.n)", "with head^ do while n < 3 do"),
        ("q := @ticks", "q^ := q^ + 1", "while ticks < 3 do"),
        ("q := @ticks", "bump", "while q^ < 3 do"),
        ("q := @head^.n", "q^ := q^ + 1", "while head^.n < 3 do"),
        ("", "both.b := both.b + 1", "repeat copied := both until copied.b > 2"),
        ("", "bump; if ticks > 2 then word := 'go'", "while word <> 'go' do"),
        ("", "bump; bits := bits + [ticks + 70]", "while not (73 in bits) do"),
        ("", "ticks := step", "step := 1; while ticks <> 1 do; step := 2; while ticks <> 2 do; step := 3"),
    ],
)
def test_what_a_handler_touches_is_read_and_written_afresh(here, before, handler, waiting):
    source = SHARED.format(before=before, handler=handler, waiting=waiting)
    assert output(here.run(source, "-O2", *board(here, MEMORY, ACIA, TIMER))) == "done"


def test_all_else_is_still_optimised(here):
    here.write("p.pas", SHARED.format(before="", handler="bump", waiting="step := 1; wait(head^.n); both.a := step"))
    text = here.succeed("build", "--target=m68k", "--emit=llvm", "-O0", "p.pas", "-o", "-").stdout
    assert len(re.findall("(load|store) volatile", text)) == 2  # in count


UNITS = {
    "handler": (
        """unit u; interface type link = ^node; node = record n: integer; next: link end;
        var ticks: integer; head: link;
        implementation procedure tick; interrupt 30; begin ticks := ticks + 1; head^.n := ticks end; end.""",
        """program p; uses u; var own: link;
        begin new(own); own^.n := 0; head := own; interruptmask(0); while own^.n < 3 do; while ticks < 6 do;""",
    ),
    "waiter": (
        """unit u; interface procedure count; procedure wait;
        implementation var ticks: integer;
        procedure count; begin ticks := ticks + 1 end; procedure wait; begin while ticks < 3 do end; end.""",
        "program p; uses u; procedure tick; interrupt 30; begin count end; begin interruptmask(0); wait;",
    ),
}


@pytest.mark.parametrize("inputs", [("p.pas",), ("p.pas", "u.o"), ("p.o", "u.pas")], ids=" ".join)
@pytest.mark.parametrize("unit", UNITS)
def test_units_share_however_they_are_compiled(here, unit, inputs):
    here.write("u.pas", UNITS[unit][0])
    here.write("p.pas", UNITS[unit][1] + " write('done') end.")
    for name in (each for each in inputs if each.endswith(".o")):
        here.succeed("build", "--target=m68k", "--emit=obj", name.replace(".o", ".pas"))
    assert output(here.pasc("run", *inputs, *board(here, LOADED, 'system = "sim"\n', TIMER))) == "done"


# ---- Errors and warnings


@pytest.mark.parametrize(
    ("lines", "vector", "reason"),
    [
        (LOADED + 'system = "cpm68k"\n', 30, "CP/M runs programs in user mode"),
        (LOADED + ACIA, 30, "the program has no vectors there"),
        (LOADED + 'system = "tutor"\n', 46, "vector 46 is trap #14, by which programs call its system"),
        (LOADED + 'system = "sim"\n', 16, "vector 16 is reserved"),
    ],
)
def test_a_board_that_cannot_take_a_handler_says_why(here, lines, vector, reason):
    result = here.check(TICKS.replace("30", str(vector)), *board(here, lines))
    assert result.status == 1
    assert result.errors[0].startswith(f"p.pas:2:11: error: board 'b' cannot take this interrupt handler: {reason}")


def test_cpm_refuses_the_mask_and_an_object_with_a_handler(here):
    result = here.check("program p;\nbegin interruptmask(0) end.", "--board=cpm68k")
    assert result.errors[0].startswith("p.pas:2:7: error: 'interruptmask' cannot be used on board 'cpm68k'")
    here.write("p.pas", TICKS)
    here.succeed("build", "--target=m68k", "--emit=obj", "p.pas")
    assert "cannot take the interrupt handler in 'p.o'" in here.pasc("build", "p.o", "--board=cpm68k").errors[0]


def test_two_modules_cannot_share_a_vector(here):
    here.write("u.pas", UNITS["handler"][0])
    result = here.run(TICKS.replace("p; var ticks: integer;", "p; uses u;"), "--target=m68k")
    assert "vector 30 already has the handler 'tick', on line 2 of p.pas" in result.errors[0]


def test_the_heap_and_output_are_warned_of_wherever_a_handler_leads(here):
    here.write("u.pas", "unit u; interface procedure log;\nimplementation procedure log; begin write(1, 2) end; end.")
    source = """program p; uses u; var q: ^real;
        procedure tick; interrupt 30; begin new(q); q^ := sin(q^); log end;
        begin new(q); writeln end."""
    warnings = [line for line in here.run(source, "--target=m68k").stderr.splitlines() if "warning:" in line]
    assert [re.sub(r":\d+: warning:|;.*", "", line) for line in warnings] == [
        "p.pas:2 the heap is used in the interrupt handler 'tick'",
        "u.pas:2 input or output is done in 'log', which the interrupt handler 'tick' may call",
    ]
