"""`pasc debug` and `pasc run --gdb`, under the real gdb."""

import os
import re
import select
import socket
import subprocess
from contextlib import contextmanager

import pytest
from driver_support import refusal, tool
from harness import PASC, ROOT, TIME_LIMIT
from test_debugging import debug, frames, lines_reached, printed

from pasc.driver.debugger.words import sort_out

EXAMPLE = ROOT / "examples" / "board"
PROGRAM = """program prog;
type point = record x, y: integer end;
var Origin: point; a: array [1..3] of integer; i: integer; seen: set of char;
procedure shift(var p: point; d: integer);
begin
  p.y := p.y + d;
  write('moved to ', p.y, '; ');
  i := 0
end;
begin
  read(origin.y); seen := ['a'..'f', 'X'];
  shift(origin, 5);
  for i := 1 to argc + 2 do
    a[i] := i;
  read(i)
end.
"""
both_targets = pytest.mark.parametrize("target", ["native", "m68k"])


@both_targets
def test_a_session_from_the_start_to_a_run_time_error(here, target):
    here.write("prog.pas", PROGRAM)
    commands = ["break prog.pas:11", "break prog.pas:6", "continue", "continue", "print origin.y", "backtrace"]
    commands += ["next", "next", "print origin.y", "print seen", "watch a[2]", "continue", "delete", "continue"]
    here.write("commands", "\n".join([*commands, "print i"]))
    words = "debug", "prog.pas", "-x", "commands", "--target", target, "-nx", "-batch", "--", "more"
    result = here.succeed(*words, stdin="2\n")
    assert printed(result.stdout) == ["2", "7", "['X', 'a'..'f']", "4"], result.stdout
    assert frames(result.stdout) == [("prog", "11"), ("shift", "6"), ("prog", "12"), ("prog", "14")]
    assert "moved to 7; 8\t" in result.stdout  # as soon as it is written
    assert "New value = 2" in result.stdout
    assert "prog.pas:14: run-time error: index 4 is outside 1..3" in result.stderr


@both_targets
def test_an_error_inside_the_library_stops_at_the_users_line_on_each_run(here, target):
    here.write("p.pas", "program p; var i: integer;\nbegin\n  write('a');\n  read(i)\nend.")
    transcript = debug(here, "--target", target, "p.pas", commands=["continue", "continue", "run"], stdin="x\n")
    assert lines_reached(transcript.replace("a#", "\n#")) == [3, 4, 4], transcript
    assert "exited with code 0106" in transcript


@pytest.mark.parametrize(("target", "address"), [("native", "nil"), ("m68k", "pointer($900000)")])
def test_a_bad_address_stops_at_its_line(here, target, address):
    source = f"program p; var q: ^integer;\nprocedure poke;\nbegin\n  q^ := 1\nend;\nbegin q := {address}; poke end."
    here.write("p.pas", source)
    transcript = debug(here, "p.pas", "--no-checks", f"--target={target}", commands=["continue", "up"])
    assert lines_reached(transcript) == [6, 4, 6], transcript
    assert "run-time error" in transcript


def test_the_session_of_the_boards_page(here):
    page = (ROOT / "docs" / "boards.md").read_text()
    session = page[page.index("$ pasc debug stopwatch.pas") :].partition("```")[0]
    here.write("stopwatch.pas", (EXAMPLE / "stopwatch.pas").read_text())
    commands = re.findall(r"^\(gdb\) (.*)", session, re.MULTILINE)
    transcript = debug(here, "stopwatch.pas", "--board", EXAMPLE / "stopwatch.toml", commands=commands, stdin="swlq")
    assert printed(transcript) == printed(session) != [], transcript
    assert lines_reached(transcript) == lines_reached(session)
    assert frames(transcript) == frames(session)


@pytest.mark.parametrize("cpu", ["68000", "68010"])
def test_a_backtrace_passes_through_an_interrupt(here, cpu):
    """The routine that is interrupted has no frame pointer, so gdb must know just how much the processor pushed."""
    here.write("b.toml", (EXAMPLE / "stopwatch.toml").read_text().replace("68000", cpu))
    here.write("spin.s", ".cfi_sections .debug_frame; .globl SPIN\nSPIN: .cfi_startproc; jra SPIN; .cfi_endproc")
    here.write(
        "p.pas",
        """program p; var n: integer; procedure spin; external;
        procedure tick; interrupt 30; begin n := n + 1 end;
        procedure idle(k: integer); begin spin end;
        begin interruptmask(0); idle(7) end.""",
    )
    commands = ["break tick", "continue", "backtrace"]
    transcript = debug(here, "p.pas", "spin.s", "--board=b.toml", commands=commands)
    assert frames(transcript)[1:] == [("tick", "2"), ("idle", "3"), ("p", "4")], transcript
    assert re.search(r"<signal handler called>\n#2 .*SPIN \(\)\n#3 .*idle \(k=7\)", transcript)


def test_words_go_to_pasc_gdb_or_the_program():
    line = "-x f --target m68k a.pas -O2 -ex next -silent -Iinc --command c --board=b -g --args -- -x 1"
    own = {"--target": True, "--board": True, "-O": True, "-I": True, "-l": True, "-g": False}
    assert [" ".join(each) for each in sort_out(line.split(), own)] == [
        "--target m68k a.pas -O2 -Iinc --board=b -g",
        "-x f -ex next -silent --command c --args",
        "-x 1",
    ]


def test_what_goes_wrong_before_gdb_has_the_program(here):
    here.write("p.pas", "program p; begin end.")
    assert "install gdb-multiarch" in refusal(here.pasc("debug", "--target=m68k", "p.pas", env={"PATH": ""}))
    result = here.pasc("debug", "--target=m68k", "p.pas", "--no-such-option")
    assert result.status == 1 and "unrecognized option" in result.stderr
    assert "--gdb is for --target m68k" in here.pasc("run", "p.pas", "--gdb=0").stderr
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = here.pasc("run", "p.pas", "--target=m68k", "--gdb", taken.getsockname()[1])
    assert "address already in use" in refusal(result)


# ---- The remote protocol


@contextmanager
def served(here, source):
    here.write("prog.pas", source)
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    command = [*PASC, "run", "prog.pas", "--target=m68k", "-O0", "--gdb=0"]
    with subprocess.Popen(command, cwd=here.path, **streams) as server:
        try:
            assert select.select([server.stderr], [], [], TIME_LIMIT)[0]
            yield server, int(re.search(rb"target remote 127\.0\.0\.1:(\d+)", os.read(server.stderr.fileno(), 200))[1])
        finally:
            server.kill()


def test_gdb_fetches_the_program_from_a_port_on_the_loopback_address(here):
    with served(here, PROGRAM) as (server, port):
        with open("/proc/net/tcp") as table:
            assert re.findall(rf"(\w+):{port:04X} 0+:0+ 0A", table.read()) == ["0100007F"]
        socket.create_connection(("127.0.0.1", port)).close()  # as a script that waits for the port would
        os.write(server.stdin.fileno(), b"2 3\n")
        commands = [f"target remote 127.0.0.1:{port}", "break shift", "continue", "set var d := 40", "bt", "detach"]
        done = tool(here, "gdb-multiarch", "-nx", "-batch", *(word for each in commands for word in ("-ex", each)))
        assert frames(done.stdout) == [("shift", "6"), ("prog", "12")], done.stdout + done.stderr
        assert (server.communicate(timeout=TIME_LIMIT)[0], server.returncode) == (b"moved to 42; ", 0)


def test_interruptions_and_bad_packets(here):
    source = "program p; var n: integer; begin writeln('n?'); read(n); writeln(n); while true do end."
    with served(here, source) as (server, port), socket.create_connection(("127.0.0.1", port), TIME_LIMIT) as link:

        def ask(text):
            link.sendall(b"$%s#%02x" % (text, sum(text) % 256))
            return reply()

        def reply():
            seen = b""
            while not (packet := re.search(rb"\$(.*)#..", seen)):
                seen += link.recv(1000) or pytest.fail("the connection was closed")
            return packet[1]

        link.sendall(b"$g#00")
        assert link.recv(1) == b"-"
        assert [ask(each) for each in (b"m900000,2", b"p99", b"Z0,8001,2", b"M8000,1:z")] == [b"E01"] * 4
        assert [ask(each) for each in (b"nonsense", b"mzz", b"")] == [b""] * 3
        assert ask(b"vFile:open:%s,0,0" % str(here / "prog.pas").encode().hex().encode()).startswith(b"F-1")
        link.sendall(b"$c#63")
        assert server.stdout.readline() == b"n?\n"
        link.sendall(b"\x03")
        assert reply() == b"S02"
        assert ask(b"m%s,2" % ask(b"p11")) == b"4e40"  # back at the trap of the call that waited
        os.write(server.stdin.fileno(), b"12\n")
        link.sendall(b"$c#63")
        assert server.stdout.readline() == b"12\n"
        link.sendall(b"\x03")
        assert reply() == b"S02"
        link.sendall(b"$k#6b")
        assert server.wait(TIME_LIMIT) == 0
