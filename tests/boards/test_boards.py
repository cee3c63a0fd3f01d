"""Programs on every board: in the simulator, and in QEMU."""

import os
import re
import signal
import struct
import subprocess
import termios

import pytest
from harness import PASC, ROOT
from own_boards import CONSOLE, EXAMPLE, OWN_BOARDS

from pasc.driver.boards.description import built_in_boards
from pasc.driver.simulator.sim_calls import CALLS

WITH_FILES = ("sim", "easy68k", "cpm68k")

TOUR = """program tour;
label 9;
var name: string[20]; n: longint; p: ^double;
procedure dive(depth: integer); begin if depth = 0 then goto 9; dive(depth - 1) end;
begin
  readln(name); readln(n);
  new(p); p^ := sqrt(n * 1.0D0);
  dive(5); writeln('skipped');
  9: writeln('Hello, ', name, ' ', n * 100003 div 7, p^:12:8);
  writeln(eof)
end."""
TOUR_OUTPUT = "Hello, Ada 28572  1.41421356\n TRUE\n"


@pytest.fixture(params=[*built_in_boards(), *OWN_BOARDS])
def board(request, here):
    if request.param not in OWN_BOARDS:
        return request.param
    here.write("own/console.c", CONSOLE)
    return here.write("own/board.toml", OWN_BOARDS[request.param])


def test_console_heap_and_jumps(here, board):
    result = here.run(TOUR, "--board", board, "--strict", "--cycles", stdin="Ada\r\n2\n")
    assert (result.status, result.stdout) == (0, TOUR_OUTPUT)
    assert int(re.fullmatch(r"cycles: (\d+)\n", result.stderr)[1]) > 10_000


def test_run_time_error(here, board):
    source = "program p; var a: array [1..3] of char; i: integer;\nbegin write('x'); read(i); write(a[i]) end."
    result = here.run(source, "--board", board, "--strict", stdin="4\n")
    message = "p.pas:2: run-time error: index 4 is outside 1..3\n"
    assert (result.status, result.stdout, result.stderr) == (
        70,
        *(("x", message) if board == "sim" else ("x" + message, "")),
    )


@pytest.mark.parametrize("level", ["-O0", "-O2"])
@pytest.mark.parametrize("words", [10, 500, 9000, 30000])
def test_stack_overflow_is_reported_whatever_the_size_of_a_frame(here, words, level):
    source = f"""program p; type frame = array [1..{words}] of integer; var n: integer;
        procedure sink(var up: integer); var own: frame; begin own[n] := up; sink(own[n]); up := own[2] end;
        begin read(n); sink(n) end."""
    result = here.run(source, "--board=ecb", "--strict", level, stdin="1\n")
    assert (result.status, result.stdout) == (70, "p.pas:2: run-time error: stack overflow in 'sink'\n")


def test_illegal_instruction_names_its_routine(here, board):
    here.write("crash.s", ".globl CRASH\nCRASH: nop\nillegal\n")
    source = "program p; procedure crash; external; begin writeln('before'); crash end."
    result = here.run(source, "crash.s", "--board", board, "--strict")
    assert (result.status, result.stdout) == (70, "before\n")
    error, call = result.stderr.splitlines()
    assert re.fullmatch(r"p: run-time error: illegal instruction in CRASH at \$\w{6}", error)
    assert call == "  in external code, called at p.pas:1"


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ("tst.w 0x1001", r"word access at the odd address \$001001 in CRASH"),
        ("clr.b 0x900000", r"write to the bad address \$900000 in CRASH"),
        ("tst.b 0x9000", r"read from the bad address \$009000 in CRASH"),
        ("jsr 0x900000", r"bad address \$900000 at \$900000, outside the program, called from CRASH"),
        ("pea 99; pea 0x900000; pea 0x7000; jsr memcpy", r"bad address \$900000 in memcpy at .*, called from CRASH"),
        (".word 0x4C00, 0x0800", "illegal instruction in CRASH"),  # the 68020's muls.l
        ("divu #0,%d0", "division by zero in CRASH"),
        ("trap #3", "trap #3, which this board does not answer, in CRASH"),
        ("moveq #1,%d7; trap #14", "TUTOR function 1, which the simulator does not answer, in CRASH"),
        ("stop #0x2700", "stop instruction in CRASH"),
        ("bsr CRASH", "stack overflow in CRASH"),
    ],
)
def test_faults(here, code, message):
    here.write("crash.s", f".globl CRASH\nCRASH: {code}\nrts\n")
    result = here.run("program p; procedure crash; external; begin crash end.", "crash.s", "--board=ecb", "--strict")
    assert result.status == 70
    assert re.search(message, result.stderr), result.stderr


def test_rom_is_read_only(here):
    source = "program p; var q: ^integer; begin q := pointer($2000); q^ := 1 end."
    result = here.run(source, "--board", EXAMPLE / "homebrew.toml")
    assert "write to the read-only address $002000 in pasc_program" in result.stderr


def test_strict_memory_is_not_zeroed(here):
    source = "program p; var q: ^longint; begin q := pointer($7000); writeln(q^ = 0) end."
    assert here.run(source, "--board=sim", env={"PASC_SIM_STRICT": "1"}).stdout == "FALSE\n"
    assert here.run(source, "--board=sim", env={"PASC_SIM_STRICT": ""}).stdout == " TRUE\n"


def test_a_fault_first_writes_out_open_files(here):
    here.write("crash.s", ".globl CRASH\nCRASH: illegal\n")
    source = """program p; var f: text; procedure crash; external;
        begin rewrite(f, 'log.txt'); writeln(f, 'kept'); crash end."""
    assert here.run(source, "crash.s", "--board=sim").status == 70
    assert (here / "log.txt").read_text() == "kept\n"


FILES = """program files;
var t: text; n, scratch: file of longint; line: string[40]; i: integer; sum: longint;
begin
  reset(t, 'in.txt'); readln(t, line); close(t);
  rewrite(t, 'out.txt'); for i := 1 to 30 do writeln(t, line, i:3); close(t, lock);
  rewrite(n, 'n.dat'); for i := 1 to 100 do begin n^ := i; put(n) end; close(n, lock);
  reset(n, 'n.dat'); seek(n, 69); n^ := 1000; put(n); close(n, crunch);
  rewrite(scratch, 's.dat'); reset(n, 'n.dat');
  while not eof(n) do begin scratch^ := n^; put(scratch); get(n) end;
  close(n, purge); close(scratch, lock); reset(scratch, 's.dat'); sum := 0;
  while not eof(scratch) do begin sum := sum + scratch^; get(scratch) end;
  close(scratch, purge);
  reset(t, 'out.txt'); i := 0; while not eof(t) do begin readln(t); i := i + 1 end; close(t);
  write(sum, ' ', i);
  {$I-} reset(t, 'absent'); writeln(' ', ioresult)
end."""


@pytest.mark.parametrize("name", WITH_FILES)
def test_files(here, name):
    here.write("in.txt", "line\r\n")
    result = here.run(FILES, "--board", name, "--strict")
    assert (result.status, result.stdout) == (0, f"{sum(range(70)) + 1000} 30 10\n")
    expected = "".join(f"line{number:3}\n" for number in range(1, 31)).encode()
    if name == "cpm68k":
        expected = expected.replace(b"\n", b"\r\n").ljust(384, b"\x1a")
    assert (here / "out.txt").read_bytes() == expected
    assert sorted(os.listdir(here.path)) == ["in.txt", "out.txt", "p.pas"]


@pytest.mark.parametrize("name", WITH_FILES)
def test_temporary_files(here, name):
    source = """program p(output); var f, g: file of integer; n: integer;
        begin rewrite(f); rewrite(g); write(f, 1, 2, 3); reset(f);
          while not eof(f) do begin read(f, n); write(g, n * n) end;
          reset(g); while not eof(g) do begin read(g, n); write(n:2) end end."""
    assert here.run(source, "--dialect=iso", "--board", name, "--strict").stdout.rstrip() == " 1 4 9"
    assert os.listdir(here.path) == ["p.pas"]


def test_cpm_refuses_a_name_that_it_would_cut(here):
    source = "program p; var t: text; begin {$I-} rewrite(t, 'muchtoolong.txt'); write(ioresult) end."
    assert here.run(source, "--board=cpm68k").stdout == "7"


def test_cpm_leaves_the_stack_a_quarter_of_its_memory(here):
    source = """program p; var q: ^char;
        function depth(n: integer): longint; var room: array [0..999] of integer;
        begin room[n] := n; if n > 0 then room[0] := depth(n - 1); depth := room[n] + room[0] div 1000 end;
        begin new(q); write(depth(400)) end."""
    assert here.run(source, "--board=cpm68k", "-O0").stdout == "400"


ARGUMENTS = "program p; var i: integer; begin for i := 2 to argc do write(argv[i]^, '|'); halt(argc) end."


@pytest.mark.parametrize(("name", "status", "output"), [("sim", 3, "a b|c|"), ("cpm68k", 4, "A|B|C|")])
def test_arguments_and_exit_status(here, name, status, output):
    result = here.run(ARGUMENTS, "--board", name, "--strict", "--", "a b", "c")
    assert (result.status, result.stdout) == (status, output)


@pytest.mark.parametrize(("name", "message"), [("ecb", "has no command line"), ("cpm68k", "126"), ("sim", "24,576")])
def test_arguments_that_a_board_cannot_take(here, name, message):
    result = here.run(ARGUMENTS, "--board", name, "--", "x" * 30_000)
    assert result.status == 1
    assert message in result.stderr


def test_units(here):
    here.write("disk.img", b"a" * 512 + b"b" * 512)
    source = """program p; var b: packed array [1..3] of char;
        begin unitread(4, b, 3, 1, 0); unitwrite(1, b, 3, 0, 0);
        unitread(2, b, 3, 0, 0); unitwrite(4, b, 3, 0, 0) end."""
    assert here.run(source, "--board=sim", stdin="x\ny", env={"PASC_UNIT_4": "disk.img"}).stdout == "bbb"
    assert (here / "disk.img").read_bytes() == b"x\ny" + b"a" * 509 + b"b" * 512


def test_units_assembly_and_c_link_together(here):
    here.write(
        "counter.pas",
        """unit counter; interface var total: longint; procedure add(n: longint);
        implementation procedure add; begin total := total + n end; end.""",
    )
    here.write(
        "a.s", ".globl LESS\nLESS: move.l (%sp)+,%a0; move.w (%sp)+,%d1; move.w (%sp)+,%d0; sub.w %d1,%d0; jmp (%a0)\n"
    )
    here.write("c.c", "long quotient(long divisor, long dividend) { return dividend / divisor; }")
    here.succeed("build", "counter.pas", "--target=m68k", "--emit=obj")
    (here / "counter.pas").unlink()
    source = """program p; uses counter;
        function less(a, b: integer): integer; external;
        function quotient(dividend, divisor: longint): longint; cexternal;
        begin total := 0; add(less(50, 8)); add(quotient(700000, 7)); write(total) end."""
    assert here.run(source, "counter.o", "a.s", "c.c", "--board=ecb", "--strict").stdout == "100042"


@pytest.mark.parametrize("name", built_in_boards())
def test_c_may_use_the_console_routines(here, name):
    here.write("m.c", "void board_put(int); int board_get(void); int main(void) { board_put(board_get() + 1); }")
    assert here.pasc("run", "m.c", "--board", name, "--strict", stdin="a").stdout == "b"


def test_c_may_supply_main(here):
    here.write("u.pas", "unit u; interface procedure hi; implementation procedure hi; begin write('hi') end; end.")
    here.write("m.c", "void HI(void); int main(int argc, char **argv) { HI(); return argc + argv[1][0]; }")
    result = here.pasc("run", "u.pas", "m.c", "--board=sim", "--strict", "--", "A")
    assert (result.status, result.stdout) == (67, "hi")


def test_sim_calls_are_numbered_alike_on_both_sides():
    source = (ROOT / "runtime/m68k/systems/sim/calls.S").read_text()
    assert re.findall(r"^SYSTEM_CALL (\w+)", source, re.M) == [each.__name__ for each in CALLS]


def test_profile_accounts_for_every_cycle(here):
    here.write("spin.s", ".globl SPIN\nSPIN: move.w #999,%d0\n1: dbra %d0,1b\nrts\n")
    source = "program p; procedure spin; external; begin spin; writeln end."
    total = here.run(source, "spin.s", "--board=sim", "--cycles").stderr.split()[1]
    rows = [line.split() for line in here.run(source, "spin.s", "--board=sim", "--profile").stderr.splitlines()[1:]]
    assert (rows[0][0], rows[0][2]) == (str(8 + 999 * 10 + 14 + 16), "SPIN")
    assert sum(int(row[0]) for row in rows) == int(total)


@pytest.mark.parametrize(("ending", "status"), [("interrupt", -signal.SIGINT), ("closed pipe", 141)])
def test_an_endless_program_ends_cleanly(here, ending, status):
    here.write("p.pas", "program p; begin while true do writeln('y') end.")
    setup = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "preexec_fn": as_at_a_terminal}
    with subprocess.Popen([*PASC, "run", "p.pas", "--board=ecb"], cwd=here.path, **setup) as process:
        try:
            assert process.stdout.readline() == b"y\n"
            if ending == "interrupt":
                process.send_signal(signal.SIGINT)
            else:
                process.stdout.close()
            assert process.communicate(timeout=60)[1] == b""
            assert process.returncode == status
        finally:
            process.kill()


def as_at_a_terminal():
    """A test run in the background ignores these."""
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP], ids=lambda each: each.name)
def test_a_signal_writes_out_open_files_and_then_kills(here, number):
    source = "program p; var f: text; begin rewrite(f, 'log'); write(f, 'kept'); while true do writeln('y') end."
    here.write("p.pas", source)
    command = [*PASC, "run", "p.pas", "--board=sim"]
    with subprocess.Popen(command, cwd=here.path, stdout=subprocess.PIPE, preexec_fn=as_at_a_terminal) as process:
        try:
            process.stdout.readline()
            process.send_signal(number)
            assert process.wait(timeout=60) == -number  # even though nobody reads the output
        finally:
            process.kill()
    assert (here / "log").read_text().strip() == "kept"


@pytest.mark.parametrize("name", ["ecb", "cpm68k", EXAMPLE / "homebrew.toml"], ids=["ecb", "cpm68k", "homebrew"])
def test_single_keys_need_no_enter(here, name):
    here.write("p.pas", "var key: char; begin write('?'); read(kbd, key); write(ord(key)) end.")
    keyboard, line = os.openpty()
    settings = termios.tcgetattr(line)
    command = [*PASC, "run", "p.pas", "--dialect=turbo", "--board", name]
    with subprocess.Popen(command, cwd=here.path, stdin=line, stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout.read(1) == b"?"
            os.write(keyboard, b"a")
            assert process.communicate(timeout=60)[0] == b"97"
            assert termios.tcgetattr(line) == settings
        finally:
            process.kill()
            os.close(keyboard)
            os.close(line)


@pytest.mark.parametrize("name", ["ecb", EXAMPLE / "homebrew.toml"], ids=["ecb", "homebrew"])
def test_the_example(here, name):
    result = here.succeed("run", EXAMPLE / "guess.pas", "--board", name, stdin="n\n?\ny\ny\nn\ny\nn\ny\n")
    assert result.stdout.endswith("It is 43, found in 7 questions.\n")


# ---- The files that build writes


def build(here, *words, source=TOUR):
    here.write("p.pas", source)
    here.succeed("build", "p.pas", *words, "-o", "image")
    return (here / "image").read_bytes()


def test_a_small_program_fits_in_4_kb(here):
    source = "program p; var i: integer; f: longint; begin f := 1; for i := 1 to 12 do f := f * i; writeln(f) end."
    assert len(build(here, "--board=ecb", "--emit=bin", "-O0", source=source)) <= 4096


@pytest.mark.parametrize(("name", "kinds"), [("ecb", "S1 S9"), ("rosco", "S2 S8")])
def test_s_records_hold_what_the_other_formats_do(here, name, kinds):
    raw = build(here, "--board", name, "--emit=bin")
    records = build(here, "--board", name, "--emit=srec").decode().split()
    assert {record[:2] for record in records} == set(kinds.split())
    assert all(len(record) <= 80 and record.isupper() for record in records)
    for emit, kind in (("srec", "srec"), ("exe", "elf32-m68k")):
        build(here, "--board", name, "--emit", emit)
        subprocess.run(
            ["m68k-linux-gnu-objcopy", "-I", kind, "-O", "binary", "image", "raw"], cwd=here.path, check=True
        )
        assert (here / "raw").read_bytes() == raw


def test_cpm_header(here):
    image = build(here, "--board=cpm68k")
    magic, text, data, bss, *zeros = struct.unpack_from(">H6IH", image)
    assert (magic, zeros, len(image)) == (0x601A, [0, 0, 0, 0], 28 + 2 * (text + data))
    assert bss and not (text | data | bss) % 2


def test_a_program_on_the_ecb_can_be_started_again(here):
    """The first run changes the data and jumps to the entry point, counting the runs in the monitor's memory."""
    source = """int count = 5;
        void _start(void);
        int main(void) { count++; if (!(*(volatile char *)0x800)++) _start(); return count; }"""
    here.write("m.c", source)
    assert here.pasc("run", "m.c", "--board=ecb", env={"PASC_SIM_STRICT": ""}).status == 6


def test_a_program_may_take_over_a_vector(here):
    here.write("trap.s", ".globl board_vector_33, ASK\nASK: trap #1\nrts\nboard_vector_33: moveq #42,%d0\nrte\n")
    source = "program p; function ask: integer; external; begin write(ask) end."
    assert here.run(source, "trap.s", "--board", EXAMPLE / "homebrew.toml").stdout == "42"


def test_the_same_inputs_give_the_same_bytes(here):
    assert build(here, "--board=sim", "--no-cache") == build(here, "--board=sim", "--no-cache")


def test_map(here):
    raw = build(here, "--board=rosco", "--map=p.map")
    text = (here / "p.map").read_text()
    address, size = re.search(r"(\w{6}) +(\d+)  board_put", text).groups()
    assert raw[int(address, 16) - 0x40000 :][: int(size)].endswith(b"\x4e\x4e\x4e\x75")


# ---- Real QEMU


def run_qemu(here, stdin=b""):
    options = "-M virt -cpu m68000 -m 16M -nographic -nic none -monitor none -kernel image"
    command = ["qemu-system-m68k", *options.split()]
    return subprocess.run(command, cwd=here.path, input=stdin, capture_output=True, timeout=60, check=True).stdout


def test_qemu_runs_the_image_and_edits_lines(here):
    build(here, "--board=qemu-virt")
    echo = b"Adx\b \ba\r\n2\r\n"
    assert run_qemu(here, b"Adx\x7fa\r\n2\n\x04") == echo + TOUR_OUTPUT.replace("\n", "\r\n").encode()


def test_qemu_reports_an_exception(here):
    here.write("crash.s", ".globl CRASH\nCRASH: illegal\n")
    build(
        here,
        "crash.s",
        "--board=qemu-virt",
        "--map=p.map",
        source="program p; procedure crash; external; begin crash end.",
    )
    address = re.search(r"(\w{6}) +\d+  CRASH", (here / "p.map").read_text())[1]
    assert run_qemu(here).decode() == f"p.pas: run-time error: illegal instruction at ${address}\r\n"
