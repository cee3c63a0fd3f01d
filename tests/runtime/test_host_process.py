"""How a program starts, talks to its surroundings and ends. C stands in for compiled Pascal."""

import os
import pty
import select
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from pasc import runtime

PIPE = subprocess.PIPE
DEADLINE = 60  # seconds; reached only by a program that hangs
RECURSE = "static int recurse(int n) { volatile char frame[999]; return frame[0] = recurse(n + 1) + 1; }"


def run(*command, **options):
    options = {"stdout": PIPE, "input": "", **options}
    result = subprocess.run(command, stderr=PIPE, text=True, timeout=DEADLINE, **options)
    return result.returncode, result.stdout, result.stderr


def read_when_ready(descriptor):
    assert select.select([descriptor], [], [], DEADLINE)[0]
    return os.read(descriptor, 100)


ERRORS = [
    (r'pasc_fail_values(at, "\1 is outside \1..\1", 0, -11, 1, 10);', "-11 is outside 1..10"),
    (r'pasc_fail_values(at, "\1 \1 \1", "red,green", 1, 2, 0);', "green 2 red"),
    (r"""pasc_fail_values(at, "\1 \1", "'", 97, 10, 0);""", "'a' chr(10)"),
    (r'pasc_fail_real(at, "sqrt of \1", -0.1);', "sqrt of -0.1"),
    (r'pasc_fail_real(at, "\1 is too large", 1.25e30);', "1.25e+30 is too large"),
    ('pasc_reset_named(at, &g, 1, 0, TEXT("absent"));', "cannot open 'absent': No such file or directory"),
    ('pasc_rewrite_named(at, &g, 1, 0, TEXT("."));', "cannot create '.': Is a directory"),
    ("pasc_read_integer(at, pasc_input);", "expected an integer in standard input, but found '-ten'"),
    ("for (;;) pasc_get(at, pasc_input);", "cannot read past the end of standard input"),
    ("pasc_buffer(at, g);", "the file is not open; reset or rewrite it first"),
    (
        "void *p = pasc_new(9); pasc_dispose(at, p, 9); pasc_dispose(at, p, 9);",
        "dispose of a variable that has already been disposed of",
    ),
    ("pasc_dispose(at, &g, 8);", "dispose of a pointer that does not point to a variable made by new"),
    ("pasc_release(at, &g);", "release of a pointer that was not set by mark"),
    ("pasc_unit_clear(at, 9);", "unit 9 has no disk image; name one in PASC_UNIT_9"),
]
FAULTS = [
    ("recurse(0);", "stack overflow"),
    ("*(volatile int *)0x7654321000 = 1;", "invalid memory access"),
    ("raise(SIGFPE);", "division by zero or arithmetic overflow"),
]
ENDINGS = [
    ("", 0, ""),
    ("pasc_halt(3);", 3, ""),
    ("exit(4);", 4, ""),
    ("raise(SIGINT);", -signal.SIGINT, "test.pas: interrupted\n"),
    ("raise(SIGTERM);", -signal.SIGTERM, ""),
    ("raise(SIGHUP);", -signal.SIGHUP, ""),
    *((body, 70, f"test.pas:7: run-time error: {message}\n") for body, message in ERRORS),
    *((body, 70, f"test.pas: run-time error: {message}\n") for body, message in FAULTS),
]


@pytest.mark.parametrize(("body", "status", "message"), ENDINGS, ids=[ending[0] for ending in ENDINGS])
def test_every_ending_keeps_what_was_written(c_program, body, status, message):
    start = 'pasc_rewrite_named(at, &f, 1, 0, TEXT("log")); SAY(f, "logged"); SAY(pasc_output, "shown");'
    result = run(c_program(start + body, RECURSE), input="-ten 3", preexec_fn=heed_interrupts)
    assert (*result, Path("log").read_text()) == (status, "shown", message, "logged")


def heed_interrupts():
    for number in (signal.SIGINT, signal.SIGHUP):
        signal.signal(number, signal.SIG_DFL)


@pytest.mark.parametrize("own_main", [False, True])
def test_a_full_disk_at_the_end_is_reported(c_program, own_main):
    with open("/dev/full", "w") as full:
        status, _, message = run(c_program('SAY(pasc_output, "lost");', own_main=own_main), stdout=full)
    assert status == 70
    assert message.endswith(": run-time error: cannot write to standard output: No space left on device\n")


def test_a_closed_pipe_ends_quietly(c_program):
    reader, writer = os.pipe()
    os.close(reader)
    body = 'pasc_rewrite_named(at, &f, 1, 0, TEXT("log")); SAY(f, "kept"); for (;;) SAY(pasc_output, "y");'
    result = run(c_program(body), stdout=writer)
    os.close(writer)
    assert (*result, Path("log").read_text()) == (141, None, "", "kept")


def test_a_prompt_appears_before_input_is_awaited(c_program):
    body = """pasc_reset_named(at, &f, PASC_TEXT | PASC_INTERACTIVE, 0, TEXT("console:")); SAY(f, "n? ");
              pasc_write_integer(at, pasc_output, pasc_read_integer(at, f) + 1, 0); pasc_read_line(at, f);"""
    with subprocess.Popen([c_program(body)], stdin=PIPE, stdout=PIPE, bufsize=0) as child:
        assert read_when_ready(child.stdout.fileno()) == b"n? "
        child.stdin.write(b"41\n")
        assert (child.wait(DEADLINE), child.stdout.read()) == (0, b"42")


def test_a_terminal_gets_each_line_at_once(c_program):
    ours, theirs = pty.openpty()
    program = c_program('SAY(pasc_output, "line"); pasc_write_line(at, pasc_output); getchar();')
    with subprocess.Popen([program], stdin=PIPE, stdout=theirs):
        assert read_when_ready(ours).startswith(b"line")
    os.close(ours)
    os.close(theirs)


@pytest.mark.parametrize("own_main", [False, True])
def test_arguments_and_bound_files(c_program, own_main):
    body = """uint8_t **words = pasc_arguments(); CHECK(pasc_argument_count() == 2);
              pasc_bind(&f, 1, TEXT("f")); pasc_bind(&g, 2, TEXT("g"));
              pasc_rewrite(at, &f, 1, 0); pasc_rewrite(at, &g, 1, 0); SAY(g, "default");
              pasc_write_text(at, f, words[1] + 1, words[1][0], 0);"""
    assert run(c_program(body, own_main=own_main), "given") == (0, "", "")
    assert (Path("given").read_text(), Path("g").read_text()) == ("given", "default")


@pytest.mark.parametrize("own_main", [False, True])
def test_low_words_identify_addresses(c_program, own_main):
    body = """char local[99], *far = pasc_new(500 << 20);
              void *addresses[] = {&f, local + 50, pasc_new(1), far, far + (499 << 20), 0};
              for (int i = 0; i < 6; i++) CHECK(pasc_pointer((intptr_t)addresses[i], &g) == addresses[i]);"""
    program = c_program(body, own_main=own_main)
    assert {run(program) for _ in range(30)} == {(0, "", "")}


def test_new_gives_nil_under_a_memory_limit(c_program):
    body = "int n = 0; while (pasc_new(1 << 20)) n++; CHECK(n > 80 && n < 200); CHECK(malloc(1 << 20));"
    assert run("sh", "-c", 'ulimit -v 200000; exec "$0"', c_program(body)) == (0, "", "")


def test_goto_closes_the_files_that_it_abandons(c_program):
    declarations = """static void *target;
        static void body(void *frame, int32_t label) {
            if (label == 99) return;
            PascFile *local = NULL;
            pasc_rewrite_named(at, &local, 1, 0, TEXT("local")); SAY(local, "closed");
            pasc_goto(target, 99);
        }"""
    body = """PascFile *outer = NULL; pasc_rewrite(at, &outer, 1, 0); pasc_run_body(&target, body, 0);
              SAY(outer, "still open"); CHECK(fgetc(fopen("local", "r")) == 'c');"""
    assert run(c_program(body, declarations)) == (0, "", "")


def test_call_passes_files_and_arguments_without_a_shell(c_program):
    body = r"""const char *words[] = {"\2-c", "\25cat; echo $0; exit 3;", "\3a;b"};
        pasc_reset_named(at, &f, 1, 0, TEXT("in")); pasc_read_line(at, f);
        pasc_rewrite_named(at, &g, 1, 0, TEXT("out")); SAY(g, "before ");
        CHECK(pasc_call(TEXT("sh"), f, g, words, 3) == 3); SAY(g, "after");
        CHECK(pasc_call(TEXT("./absent"), pasc_input, pasc_output, words, 0) == -10);"""
    program = c_program(body)
    Path("in").write_text("skipped\ncopied\n")
    assert (*run(program), Path("out").read_text()) == (0, "", "", "before copied\na;b\nafter")


def test_units(c_program):
    body = """char data[4]; int16_t status[4];
        pasc_unit_read(at, 1, data, 3, 0); pasc_unit_write(at, 4, data, 3, 1);
        pasc_unit_read(at, 4, data, 4, 1); pasc_goto_xy(4, 0); pasc_unit_write(at, 2, data, 4, 0);
        pasc_unit_status(at, 4, status, 8); CHECK(status[1] * status[2] * status[3] == 1024);
        pasc_unit_read(NULL, 4, data, 4, 2); pasc_io_done(); CHECK(pasc_io_result() == 17);"""
    program = c_program(body)
    Path("disk").write_text("." * 1024)
    assert run(program, input="abcdef", env={"PASC_UNIT_4": "disk"}) == (0, "\33[1;5Habc.", "")


def test_pasc_main_returns_and_can_run_again(c_program):
    source = """#include "pasc.h"
        void halts(void) { pasc_new(99); pasc_write_char(0, pasc_output, 'h', 0); pasc_halt(5); }
        void overflows(void) { volatile char frame[99]; overflows(); }"""
    Path("programs.c").write_text(source)
    subprocess.run(["cc", "-w", "-shared", "-fPIC", f"-I{runtime.FOLDER}/include", "programs.c"], check=True)
    script = f"""if True:
        import ctypes, signal
        signal.signal(signal.SIGINT, lambda *_: print("ours"))
        library, programs = ctypes.CDLL({runtime.SHARED_LIBRARY!r}, ctypes.RTLD_GLOBAL), ctypes.CDLL("./a.out")
        print([library.pasc_main(each, b"p", 0, None) for each in [programs.halts, programs.overflows] * 2])
        signal.raise_signal(signal.SIGINT)"""
    overflow = "p: run-time error: stack overflow\n"
    assert run(sys.executable, "-c", script) == (0, "hh[5, 70, 5, 70]\nours\n", overflow * 2)
