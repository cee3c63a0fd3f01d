"""Usage, the manual's own command, and ending cleanly."""

import os
import pty
import signal
import subprocess
import sys
import tomllib

import pytest
from driver_support import HELLO, link_with_cc, refusal, tool, unit, user
from harness import PASC, ROOT, TIME_LIMIT

from pasc.driver.command_line import cli

CHATTY = "program p; begin while true do writeln('again') end."


@pytest.mark.parametrize("command", cli._pasc.commands)
def test_help_and_the_docs_have_every_option(here, command):
    shown, docs = here.succeed(command, "--help").stdout, (ROOT / "docs" / "commands.md").read_text()
    assert f"pasc {command}" in shown and f"pasc {command}" in docs and command in here.succeed("--help").stdout
    for option in (each for each in cli._pasc.commands[command].params if each.param_type_name == "option"):
        assert option.hidden or (option.help and option.opts[0] in shown and option.opts[0] in docs)


def test_version(here):
    version = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]
    assert here.succeed("--version").stdout == f"pasc {version}\n"


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("p.pas", "pasc run p.pas"),
        ("run", "Missing argument"),
        ("run p.pas -O7", "'7'"),
        ("run p.pas --cycles", "--target m68k"),
        ("run p.pas --encoding=rot13", "not a text encoding"),
        ("build p.pas --emit=srec", "--target m68k"),
        ("build p.pas --emit=obj --map=m", "no map"),
        ("pascal p.pas q.pas", "one Pascal file"),
        ("pascal p.pas -z", "'-z'"),
        ("pascal p.pas +f", "Sky"),
    ],
)
def test_usage_errors(here, words, message):
    result = here.pasc(*words.split())
    assert result.status == 2 and message in result.stderr


def test_an_argument_without_the_dashes_gets_a_hint(here):
    assert "follow '--'" in refusal(here.run(HELLO, "data.txt"))


def test_another_dialect_is_suggested_only_if_it_helps(here):
    assert "--dialect iso" in here.check("program p(output); var unit: integer; begin end.").stderr
    assert "--dialect" not in here.check("program p(output); begin oops end.").stderr


def test_an_old_build_script(here):
    here.write("UTIL.PAS", unit("u", 6))
    here.write("PROG.PAS", user("{$U tools.obj} u", "uv"))
    assert "uv" in here.succeed("pascal", "util", "-q", "-otools.obj", "-f").stdout
    (here / "UTIL.PAS").unlink()
    assert here.succeed("pascal", "+q", "PROG.PAS", "-p", "-lprog.lst", "-eprog.err", "-iprog.i").stdout == ""
    assert "writeln" in (here / "prog.lst").read_text() and "@u_uv" in (here / "prog.i").read_text()
    assert (here / "prog.err").read_text() == ""
    link_with_cc(here, "PROG.obj", "tools.obj")
    assert tool(here, "./program").stdout == "6\n"


def test_prompting_after_each_error(here):
    here.write("p.pas", "program p; begin\na;\nb;\nc end.")
    assert here.pasc("pascal", "p", "+p", "-ep.err", stdin="\nq\n").stderr.count("error:") == 2
    assert (here / "p.err").read_text().count("error:") == 3


# ---- Ending cleanly


@pytest.mark.parametrize("words", ["run p.pas", "run p.pas c.c", "build p.pas --emit=llvm -o -", "config --libs"])
def test_a_closed_pipe_and_a_full_disk(here, words):
    here.write("p.pas", CHATTY)
    here.write("c.c", "")
    reading, writing = os.pipe()
    os.close(reading)
    done = tool(here, *PASC, *words.split(), stdout=writing, status=141)
    os.close(writing)
    assert done.stderr == ""
    with open("/dev/full", "w") as full:
        done = tool(here, *PASC, *words.split(), stdout=full, status=70 if "run" in words else 1)
    assert len(done.stderr.splitlines()) == 1 and "no space" in done.stderr.lower().replace("disk is full", "no space")


def test_closed_streams(here):
    here.write("p.pas", "program p; begin oops end.")
    tool(here, "sh", "-c", '"$@" check p.pas <&- >&- 2>&-', "sh", *PASC, status=1)


def start(here, command, **streams):
    def as_at_a_terminal():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    return subprocess.Popen(command, cwd=here.path, preexec_fn=as_at_a_terminal, **streams)


def test_ctrl_c_while_running_keeps_what_was_written(here):
    here.write(
        "p.pas",
        "program p; var f: text; begin rewrite(f, 'log'); writeln(f, 'kept'); writeln(stderr, 'ready'); readln end.",
    )
    with start(here, [*PASC, "run", "p.pas"], stdin=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert process.stderr.readline() == b"ready\n"
        process.send_signal(signal.SIGINT)
        assert process.wait(TIME_LIMIT) == -signal.SIGINT
    assert (here / "log").read_text() == "kept\n"


# Stands for a long call of LLVM, which Python cannot interrupt either.
ENDLESS_OPTIMISER = """
import ctypes
from pasc.codegen import native
from pasc.driver.command_line import progress_line
progress_line.QUIET_SECONDS = 0
native.Machine.optimise = lambda *_: [ctypes.CDLL(None).pthread_mutex_lock(it) for it in [bytes(64)] * 2]
"""


def test_a_long_compile_shows_progress_and_answers_ctrl_c(here):
    here.write("p.pas", HELLO)
    ours, theirs = pty.openpty()
    command = [sys.executable, "-c", ENDLESS_OPTIMISER + PASC[-1], "build", "p.pas"]
    with start(here, command, stderr=theirs, env=os.environ | {"TERM": "xterm"}) as process:
        os.close(theirs)
        try:
            seen = b""
            while b"pasc: optimising (" not in seen:
                seen += os.read(ours, 100)
            process.send_signal(signal.SIGINT)
            assert process.wait(TIME_LIMIT) == -signal.SIGINT
            assert (seen + os.read(ours, 10000)).endswith(b" s)\r\x1b[K")
        finally:
            process.kill()
            os.close(ours)
    assert os.listdir(here.path) == ["p.pas"]
