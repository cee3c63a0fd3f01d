"""The text operations that optimised programs do in line must act as the runtime's functions do."""

import os
import pty
import select
import subprocess
from pathlib import Path

import pytest

from pasc import runtime
from pasc.codegen.lowering import fast_paths
from pasc.driver.compiling.options import Options
from pasc.driver.compiling.project import Project
from pasc.driver.compiling.whole_program import WholeProgram

BUFFER = 65536  # of the standard files
READERS = {"read": "read({file}, c)", "window": "c := {file}^; get({file})"}
COPY = """program p(input, output);
var f: text;
procedure copy(var source, target: text);
var c: char;
begin
  while not eof(source) do
    if eoln(source) then begin {step}; write(target, c, '|'); writeln(target) end
    else begin {step}; write(target, c) end
end;
begin {body} end."""
TEXTS = {
    "empty": b"",
    "unfinished": b"one\n\ntwo",
    "CR LF": b"one\r\n\r\ntwo\rthree\r\n",
    "control Z": b"one\ntw\x1ao\n",
    "high bytes": bytes([0, *range(128, 256)]) + b"\n",
    **{f"line end at {n}": b"x" * n + b"\r\nab\n" * 3 for n in range(BUFFER - 2, BUFFER + 2)},
    "several buffers": b"the quick brown fox\n" * 9000,
}


def copied(text):
    return b"".join(line + b" |\n" for line in text.partition(b"\x1a")[0].splitlines())


def build(here, source, *words):
    here.write("p.pas", source)
    here.succeed("build", "p.pas", "-o", "p", *words)
    return here / "p"


def test_the_layout_is_that_of_the_c_structure(here):
    assertions = "".join(
        f'_Static_assert(offsetof(PascFile, {name}) == {place} * sizeof(void *), "{name}");\n'
        f'_Static_assert(_Generic(((PascFile *)0)->{name}, uint8_t *: 1, default: 0), "{name}");\n'
        for place, name in enumerate(fast_paths.FIELDS)
    )
    source = here.write("layout.c", f'#include <stddef.h>\n#include "core/buffers/file.h"\n{assertions}')
    folder = Path(runtime.FOLDER)
    subprocess.run(["cc", "-fsyntax-only", "-I", folder, "-I", folder / "include", source], check=True)


@pytest.mark.parametrize("dialect", ["iso", "svs"])
@pytest.mark.parametrize("reader", READERS)
def test_copying_standard_input(here, reader, dialect):
    source = COPY.format(step=READERS[reader].format(file="source"), body="copy(input, output)")
    quick, plain = (
        build(here, source, f"--dialect={dialect}", level).rename(here / level[1:]) for level in ("-O2", "-O0")
    )
    for name, text in TEXTS.items():
        given = here.write("given", text)
        outcomes = []
        for program in (quick, plain):
            with given.open("rb") as stdin:
                result = subprocess.run(program, stdin=stdin, capture_output=True, timeout=60)
            outcomes.append((result.returncode, result.stdout, result.stderr))
        assert outcomes[0] == outcomes[1], name
        assert dialect != "iso" or outcomes[0] == (0, copied(text), b""), name


@pytest.mark.parametrize("reader", READERS)
def test_copying_through_a_scratch_file(here, reader):
    body = "rewrite(f); copy(input, f); reset(f); copy(f, output)"
    text = TEXTS["several buffers"]
    result = here.run(COPY.format(step=READERS[reader].format(file="source"), body=body), "--dialect=iso", stdin=text)
    assert result.output == copied(copied(text))


def test_a_store_to_the_window_changes_what_is_read(here):
    source = """program p(output); var f: text; c: char;
    begin
      rewrite(f); writeln(f, 'abc'); reset(f);
      while not eof(f) do begin f^ := succ(f^); read(f, c); write(c) end
    end."""
    assert here.run(source, "--dialect=iso").stdout == "bcd!"


@pytest.mark.parametrize("operation", ["read(f, c)", "get(f)", "c := f^", "b := eof(f)", "b := eoln(f)", "write(f, c)"])
@pytest.mark.parametrize(
    ("dialect", "before"),
    [
        ("iso", ""),
        ("iso", "rewrite(f); write(f, 'ab')"),
        ("iso", "rewrite(f); write(f, 'ab'); reset(f); get(f)"),
        ("svs", "rewrite(f, 'data'); writeln(f, 'ab'); close(f, lock); reset(f, 'data'); get(f); close(f)"),
    ],
    ids=["never opened", "being written", "being read", "closed"],
)
def test_a_file_in_the_wrong_state(here, dialect, before, operation):
    source = f"""program p(output); var f: text; c: char; b: boolean; i: integer;
    begin c := 'c'; b := false; {before};
      for i := 1 to 5 do begin write(chr(48 + i));
        {operation};
        write(ord(c), ord(b)) end
    end."""
    quick, plain = (here.run(source, f"--dialect={dialect}", level) for level in ("-O2", "-O0"))
    assert quick == plain
    assert quick.status == 0 or quick.errors[0].startswith("p.pas:4: run-time error")


@pytest.mark.parametrize(
    ("flag", "failure"), [("--checks", "a[i] := i"), ("--checks", "if i > 5 then p^ := 1"), ("--no-checks", "q^ := i")]
)
def test_an_error_keeps_all_that_was_written(here, flag, failure):
    source = f"""program p(input, output); var a: array [1..5] of integer; i, n: integer; p, q: ^integer;
    begin read(n); p := nil; new(q);
      for i := 1 to n do begin write(chr(48 + i)); if i = n - 3 then q := p; {failure} end;
      writeln(a[n - 8], q^)
    end."""
    result = here.run(source, "--dialect=iso", flag, stdin="9\n")
    assert (result.status, result.stdout) == (70, "123456")


def test_a_terminal_is_answered_line_by_line(here):
    source = COPY.format(step=READERS["read"].format(file="source"), body="copy(input, output)")
    program, (ours, theirs) = build(here, source, "--dialect=iso"), pty.openpty()
    with subprocess.Popen(program, stdin=theirs, stdout=theirs) as process:
        try:
            for line in (b"first", b"second"):
                os.write(ours, line + b"\n")
                seen = b""
                while not seen.endswith(line + b" |\r\n"):
                    assert select.select([ours], [], [], 60)[0], seen
                    seen += os.read(ours, 100)
            os.write(ours, b"\x04")
            assert process.wait(60) == 0
        finally:
            process.kill()
            os.close(ours)
            os.close(theirs)


def test_only_code_that_is_linked_now_knows_the_layout(here):
    source = here.write("p.pas", "program p; var c: char; begin while not eof do read(c) end.")
    whole = WholeProgram(Project(Options((source,), cache=False), whole_program=True), is_to_run=False)
    assert "store volatile" in whole.code.lowered_ir()
    assert "store volatile" not in here.succeed("build", "p.pas", "--emit=llvm", "-o", "-").stdout
