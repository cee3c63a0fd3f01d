"""What programs see of wide text and of Pascal-H's terminal, and the errors that name its extensions."""

import os
import pty
import subprocess
import time

import pytest
from harness import PASC

SUMS = {
    "svs": "program p; var a, b: integer; begin readln(a); readln(b); writeln(a + b:1) end.",
    "tym": "program p; var a, b: integer; begin open(input); rewrite(output); read(a, b); writeln(a + b:1) end.",
}
SUMS["turbo"] = SUMS["svs"]


@pytest.mark.parametrize("target", ["native", "m68k"])
@pytest.mark.parametrize("dialect", SUMS)
def test_standard_input_in_utf16(here, dialect, target):
    flags = "-O0", f"--dialect={dialect}", f"--target={target}"
    result = here.run(SUMS[dialect], *flags, stdin="40\r\n2\r\n".encode("utf-16"))
    assert (result.stdout, result.stderr) == ("42\n", "")


def test_a_mark_and_its_characters_may_come_a_byte_at_a_time(c_program):
    body = "while (!pasc_eoln(at, pasc_input, 0)) pasc_write_char(at, pasc_output, pasc_read_char(at, pasc_input), 1);"
    with subprocess.Popen([c_program(body)], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as process:
        for byte in "a😀é\n".encode("utf-16"):
            time.sleep(0.01)
            process.stdin.write(bytes([byte]))
        assert process.stdout.read() == "a😀é".encode()


@pytest.mark.parametrize("target", ["native", "m68k"])
def test_break_in_drops_what_was_typed_ahead(here, target):
    here.write(
        "p.pas",
        """program p; var keys, screen: text;
        begin
          reset(keys, 'TTY:', '/I'); rewrite(screen, 'TTY:');
          get(keys); write(screen, keys^);
          break_in(keys, true); write(screen, '?'); break(screen);
          get(keys); writeln(screen, keys^)
        end.""",
    )
    keyboard, terminal = pty.openpty()
    os.write(keyboard, b"a and more\nahead\n")
    command = [*PASC, "run", "-O0", "--dialect=iso", "--allow=pascal-h", f"--target={target}", "p.pas"]
    with subprocess.Popen(command, cwd=here.path, stdin=terminal, stdout=subprocess.PIPE) as process:
        prompt = process.stdout.read(2)
        os.write(keyboard, b"b\n")
        assert (prompt, process.stdout.read()) == (b"a?", b"b\n")
    os.close(keyboard)
    os.close(terminal)


@pytest.mark.parametrize(
    ("statement", "extension"),
    [
        ("reset(t, 'name')", "named-files"),
        ("close(t)", "named-files"),
        ("rewrite(t, 'name', '/O')", "pascal-h"),
        ("n := erstat(t)", "pascal-h"),
        ("break(t)", "pascal-h"),
        ("readln(f)", "pascal-h"),
        ("read(f, n)", "pascal-h"),
        ("write(f, 'ab')", "pascal-h"),
        ("write(f, 'a':2)", "pascal-h"),
        ("n := ord(eoln(f))", "pascal-h"),
    ],
)
def test_the_error_names_the_extension_that_accepts_the_line(here, statement, extension):
    source = f"program p; var t: text; f: packed file of char; n: integer; begin {statement} end."
    assert f"--allow {extension} accepts it" in here.check(source, "--dialect=iso").errors[0]
    assert here.check(source, "--dialect=iso", f"--allow={extension}").status == 0
