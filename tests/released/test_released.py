"""Files that the released compiler made still link and open. README.md says how they were made."""

import platform
import shutil
import subprocess
from pathlib import Path

import pytest
from harness import TIME_LIMIT

SAMPLES = Path(__file__).parent
only_x86 = pytest.mark.skipif(platform.machine() != "x86_64", reason="the sample is for x86-64")

USER = """program p; uses sampler; var n: longint;
begin greeting := 'hello'; writeln(factorial(5), calls:2); show; n := 77; writeln(through(ord4(@n))) end."""
SHOWN = """120 5
ello, world  7  TRUE he-- 2
 3 2 1
 TRUE FALSE  TRUE
12 2.50 TRUE  0.598  12.18 00000005
landed
77
"""


@pytest.fixture(params=[pytest.param("x86_64", marks=only_x86), "m68k"])
def target(request, here):
    """Puts the samples for a machine in the folder, without their sources, and gives the option for it."""
    shutil.copy(SAMPLES / f"sampler-{request.param}.o", here / "sampler.o")
    shutil.copy(SAMPLES / f"entries-{request.param}.dat", here / "entries.dat")
    return "--target=m68k" if request.param == "m68k" else "--target=native"


def test_a_unit_object(here, target):
    result = here.run(USER, target)
    assert (result.status, result.stdout, result.stderr) == (0, SHOWN, "")


@pytest.mark.parametrize(
    ("call", "error"),
    [
        ("endless(0)", "sampler.pas:11: run-time error: stack overflow in 'endless'\n"),
        ("pick(4)", "sampler.pas:29: run-time error: index 4 is outside 1..3\n"),
    ],
    ids=["stack", "index"],
)
def test_its_checks(here, target, call, error):
    result = here.run(f"program p; uses sampler; begin {call} end.", target)
    caller = "  in external code, called at p.pas:1\n"  # the object has no call table
    assert (result.status, result.stderr) == (70, error + caller)


@only_x86
def test_its_stack_check_under_a_main_in_c(here):
    source = """#include <pthread.h>
        #include <stdio.h>
        int sampler_factorial(int); void sampler_endless(int);
        static void *work(void *p) { printf("%d ", sampler_factorial(5)); return p; }
        int main(void) { pthread_t t; pthread_create(&t, 0, work, 0); pthread_join(t, 0); sampler_endless(0); }"""
    here.succeed("build", here.write("main.c", source), SAMPLES / "sampler-x86_64.o", "-o", "program")
    done = subprocess.run(["./program"], cwd=here.path, capture_output=True, text=True, timeout=TIME_LIMIT)
    assert (done.returncode, done.stdout, done.stderr) == (70, "120 ", "./program: run-time error: stack overflow\n")


def test_a_typed_file(here, target):
    source = """program p; uses sampler; var f: file of entry;
        begin
          reset(f, 'entries.dat');
          while not eof(f) do begin with f^ do writeln(id, total:7, ratio:5:2, title:7, seen:6); get(f) end
        end."""
    expected = ["-1 100000 0.25     ab  TRUE", "-2 200000 0.50   abcd FALSE", "-3 300000 0.75 abcdef  TRUE"]
    assert here.run(source, target).stdout.splitlines() == expected


def test_a_board_file(here):
    board = f"--board={SAMPLES / 'board.toml'}"
    assert here.run("program p; begin write(720) end.", board).stdout == "720"
    here.succeed("build", "p.pas", board)
    assert (here / "p.bin").exists()
