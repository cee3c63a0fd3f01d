"""`import pasc`: what it returns, and what it leaves alone."""

import ast
import contextlib
import os
import pickle
import re
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest
from driver_support import HELLO, compile_objects, tool, unit, user
from harness import ROOT, TIME_LIMIT

import pasc
from pasc.driver.command_line import cli
from pasc.driver.library import commands, isolation
from pasc.driver.library.keywords import KEYWORDS

WRONG = "program p;\nbegin\n  writeln(nothing)\nend."
DOUBLER = "program p; var n: integer; begin read(n); writeln(2 * n:1) end."
ENDLESS = "program p; begin while true do end."
DEEP = f"program p; var n: integer; begin n := {'(' * 900}1{')' * 900}; writeln(n:1, wrong) end."
LOOP = """program p; var a: array [1..8] of longint; i: integer;
begin for i := 1 to 8 do read(a[i]); for i := 1 to 8 do writeln(a[i] * i) end."""


@pytest.fixture(autouse=True)
def _in_scratch_folder(here, monkeypatch):
    monkeypatch.chdir(here.path)


def python(here, script, **options):
    return tool(here, sys.executable, "-c", script, **options)


# ---- check


def test_an_error_has_its_place_number_and_words(here):
    here.write("p.pas", WRONG)
    (error,) = pasc.check("p.pas")
    assert (error.path, error.line, error.column, error.end_column) == (Path("p.pas"), 3, 11, 18)
    assert (error.severity, error.number) == ("error", 102)
    assert "'nothing'" in error.message and "102" not in error.message
    assert f"{error}\n" == here.pasc("check", "p.pas").stderr


def test_warnings_and_clean_sources():
    assert pasc.check("p.pas", text=HELLO) == []
    (warning,) = pasc.check("p.pas", text="program p; var idle: integer; begin end.")
    assert (warning.severity, warning.number, warning.message) == ("warning", None, "'idle' is never used")


def test_the_dialect_decides():
    source = "begin writeln(1 shl 2) end."
    assert pasc.check("p.pas", text=source, dialect="Turbo") == []
    assert pasc.check("p.pas", text=source, dialect="iso")[0].severity == "error"


def test_a_missing_file_is_an_error_without_a_line():
    (error,) = pasc.check("absent.pas")
    assert (error.path, error.line, error.severity) == (Path("absent.pas"), 0, "error")
    assert error.message == "cannot read 'absent.pas': no such file or directory"


def test_a_source_too_deep_for_the_callers_recursion_limit(monkeypatch, request):
    request.addfinalizer(partial(sys.setrecursionlimit, sys.getrecursionlimit()))
    sys.setrecursionlimit(1000)
    monkeypatch.setattr(sys, "setrecursionlimit", None)
    assert ["'wrong'" in each.message for each in pasc.check("p.pas", text=DEEP)] == [True]


def test_an_internal_error_is_named(monkeypatch):
    monkeypatch.setattr(commands, "_warnings", lambda project: 1 / 0)
    with pytest.raises(pasc.InternalError, match="ZeroDivisionError"):
        pasc.check("p.pas", text=HELLO)


def test_the_death_of_the_compiler_is_an_internal_error(monkeypatch):
    monkeypatch.setattr(isolation, "_WORKER", "import sys; sys.exit('last words')")
    with pytest.raises(pasc.InternalError, match="status 1: last words"):
        pasc.run("p.pas", text=HELLO)


# ---- Text in place of files


def test_text_stands_for_includes_and_units(here):
    here.write("src/one.pas", unit("one", value=1))
    main = "program p; uses one, two; {$I Parts\\Sum.INC} begin writeln(sum:1) end."
    texts = {
        "src/one.pas": unit("one", value=100),
        here / "lib/TWO.PAS": unit("two", value=20),
        "src/parts/sum.inc": "function sum: integer; begin sum := onev + twov end;",
    }
    assert pasc.run("src/main.pas", text=main, texts=texts, include_folders=["lib"]).stdout == b"120\n"
    assert os.listdir() == ["src"]


def test_an_error_in_a_text_names_that_text():
    (error,) = pasc.check("p.pas", text="program p; {$I a.inc} begin end.", texts={"a.inc": "\nvar v: wrong;"})
    assert (error.path, error.line, error.column) == (Path("a.inc"), 2, 8)


def test_text_wins_over_an_object_and_the_cache(here):
    here.write("one.pas", unit("one", value=1))
    here.write("p.pas", user("one", "onev:1"))
    compile_objects(here, "one")
    runs = [pasc.run("p.pas", texts=each).stdout for each in ({}, {"one.pas": unit("one", value=2)}, {})]
    assert runs == [b"1\n", b"2\n", b"1\n"]


@pytest.mark.parametrize(
    "text",
    ["\ufeff" + WRONG.replace("\n", "\r\n") + "\x1a junk", WRONG.encode("utf-16"), WRONG + "{ \ud83d }"],
    ids=["dos", "utf-16", "half a pair"],
)
def test_text_is_read_as_a_file_is(text):
    assert pasc.check("p.pas", text=text, encoding="cp437") == pasc.check("p.pas", text=WRONG)


# ---- build


@pytest.mark.parametrize(
    "keywords",
    [{}, {"emit": "obj", "level": 0}, {"emit": "llvm", "checks": False}, {"board": "ecb"}, {"dump_after": "check"}],
    ids=str,
)
def test_build_gives_what_the_command_writes(here, keywords):
    here.write("p.pas", LOOP)
    content = pasc.build(here / "p.pas", **keywords)
    assert os.listdir() == ["p.pas"]
    spelled = {"level": "-O0", "checks": "--no-checks"}
    flags = [spelled.get(name, f"--{name.replace('_', '-')}={value}") for name, value in keywords.items()]
    assert content == here.succeed("build", here / "p.pas", *flags, "-o", "-").output


def test_build_writes_the_files_that_keywords_name_and_no_others(here):
    source = "{$L asked.lst} {$E CON:} " + HELLO
    content = pasc.build("p.pas", text=source, output="hello", map_file="hello.map", listing="all.lst")
    assert sorted(os.listdir()) == ["all.lst", "hello", "hello.map"]
    assert (here / "hello").read_bytes() == content
    assert tool(here, "./hello").stdout == "hello\n"


@pytest.mark.parametrize("command", [pasc.build, pasc.run])
def test_errors_are_raised_with_their_diagnostics(command):
    with pytest.raises(pasc.CompileError, match="nothing") as raised:
        command("p.pas", text=WRONG)
    assert pickle.loads(pickle.dumps(raised.value)).diagnostics == pasc.check("p.pas", text=WRONG)


@pytest.mark.parametrize("command", [pasc.build, pasc.run])
def test_a_link_error_points_at_the_call(command):
    with pytest.raises(pasc.CompileError) as raised:
        command("p.pas", text="program p; procedure absent; external;\nbegin absent end.")
    assert [(each.line, "undefined routine" in each.message) for each in raised.value.diagnostics] == [(2, True)]


def test_warnings_go_to_the_callback_even_from_the_cache(here):
    here.write("p.pas", "program p; var n: integer; begin n := 0; if n = 1 then n := n div 0 end.")
    warnings = []
    pasc.build("p.pas", emit="obj", on_warning=warnings.append)
    assert [pasc.run("p.pas", on_warning=warnings.append).stderr for _ in range(2)] == [b"", b""]
    assert [(each.path, each.message) for each in warnings] == [(Path("p.pas"), "division by zero")] * 3


# ---- run


@pytest.mark.parametrize("target", ["native", "m68k"])
def test_run_gives_status_and_output(target):
    assert pasc.run("p.pas", text=DOUBLER, input=b"21\n", target=target) == pasc.RunResult(0, b"42\n", b"")
    failed = pasc.run("p.pas", text=DOUBLER.replace("2 * n", "'a', 1 div n"), input="0\n", target=target)
    assert (failed.status, failed.stdout) == (70, b"a") and b"p.pas:1: run-time error: division" in failed.stderr


@pytest.mark.parametrize("target", ["native", "m68k"])
def test_a_program_gets_its_arguments_and_folder(here, target):
    (here / "work").mkdir()
    here.write("p.pas", "var f: text; begin assign(f, paramstr(1)); rewrite(f); write(f, paramstr(2)); close(f) end.")
    assert pasc.run("p.pas", dialect="turbo", arguments=["made", "--x"], cwd="work", target=target).status == 0
    assert (here / "work/made").read_text() == "--x"


def test_a_crash_ends_only_the_program(here):
    here.write("crash.c", "#include <signal.h>\nvoid crash(void) { raise(SIGKILL); }")
    result = pasc.run("p.pas", "crash.c", text="program p; procedure crash; cexternal; begin crash end.")
    assert result.status == -signal.SIGKILL


@pytest.mark.parametrize("source", [ENDLESS, ENDLESS.replace("do", "do writeln('more and more')")])
@pytest.mark.parametrize("target", ["native", "m68k"])
def test_an_endless_loop_times_out(source, target):
    with pytest.raises(TimeoutError):
        pasc.run("p.pas", text=source, target=target, timeout=1.5, output_limit=1000)


def test_output_past_the_limit_is_not_lost_in_silence():
    assert pasc.run("p.pas", text=HELLO, output_limit=6).stdout == b"hello\n"
    with pytest.raises(OverflowError):
        pasc.run("p.pas", text=HELLO, output_limit=5)


def test_large_input_and_output_do_not_block():
    copy = "program p; var c: char; begin while not eof do if eoln then begin readln; writeln end else"
    data = b"some words\n" * 100_000
    assert pasc.run("p.pas", text=f"{copy} begin read(c); write(c) end end.", input=data).stdout == data


def test_a_program_ends_with_its_caller(here):
    os.mkfifo("pipe")
    here.write("p.pas", "var f: text; begin assign(f, 'pipe'); rewrite(f); while true do end.")
    with subprocess.Popen([sys.executable, "-c", "import pasc; pasc.run('p.pas', dialect='turbo')"]) as caller:
        pipe = os.open("pipe", os.O_RDONLY)
        caller.kill()
    os.set_blocking(pipe, False)
    deadline, rest = time.monotonic() + TIME_LIMIT, None
    while rest is None and time.monotonic() < deadline:
        with contextlib.suppress(BlockingIOError):
            rest = os.read(pipe, 1)
        time.sleep(0.01)
    os.close(pipe)
    assert rest == b""


# ---- Keywords


@pytest.mark.parametrize("command", ["check", "build", "run"])
def test_every_flag_has_a_documented_keyword(command):
    flags = {each.name for each in cli._pasc.commands[command].params} - {"inputs"}
    assert flags == KEYWORDS[command] - {"text", "texts"}
    assert KEYWORDS[command] <= set(re.findall(r"`(\w+)", (ROOT / "docs/library.md").read_text()))


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"dialect": "delphi"}, "dialect: 'delphi' is not one of svs, iso"),
        ({"level": 4}, "level: 4 is not one of"),
        ({"encoding": "rot13"}, "not a text encoding"),
        ({"emit": "srec"}, "is for --target m68k"),
        ({"board": "ecb", "target": "native"}, "is for --target m68k"),
        ({"output": "-"}, "nothing to standard output"),
        ({"listing": "a\0b"}, "NUL"),
        ({"texts": {"x.c": ""}}, "only for Pascal"),
        ({"dump_after": "allocate_registers"}, "in order: check, lower, optimise$"),
    ],
    ids=str,
)
def test_a_wrong_value_is_named(keywords, words):
    with pytest.raises(ValueError, match=words):
        pasc.build("p.pas", text=HELLO, **keywords)


def test_a_keyword_of_another_command_is_refused():
    with pytest.raises(TypeError, match="'emit'"):
        pasc.check("p.pas", emit="obj")


# ---- The caller's process


UNTOUCHED = f"""
import gc, os, signal, sys, threading

def state():
    handlers = [signal.getsignal(each) for each in signal.valid_signals()]
    collector = gc.isenabled(), gc.get_threshold(), gc.get_freeze_count()
    files = os.listdir("/proc/self/fd")
    return sys.getrecursionlimit(), collector, handlers, os.getcwd(), dict(os.environ), threading.active_count(), files

before = state()
import pasc
assert [name for name in sys.modules if name.startswith("pasc.")] == []
assert pasc.check("p.pas", text={DEEP!r}) and pasc.check("p.pas", text="{{$L CON:}}" + {WRONG!r})
assert pasc.build("p.pas", text={HELLO!r}, target="m68k")
assert pasc.run("p.pas", text={HELLO!r}, cwd="/").stdout
assert state() == before and "llvmlite" not in sys.modules
"""


def test_the_library_prints_nothing_and_changes_nothing(here):
    done = python(here, UNTOUCHED)
    assert (done.stdout, done.stderr) == ("", "")


def test_a_caller_may_have_closed_its_streams(here):
    python(
        here, f"import os, pasc; os.closerange(0, 3); assert pasc.run('p.pas', text={HELLO!r}).stdout == b'hello\\n'"
    )


def test_modules_in_the_working_folder_are_not_imported(here):
    here.write("pickle.py", "raise SystemExit(9)")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "path", [each for each in sys.path if each])
        assert pasc.run("p.pas", text=HELLO).status == 0


def test_a_build_for_a_board_does_not_change_the_next_for_the_host():
    before = pasc.build("p.pas", text=LOOP, emit="llvm")
    pasc.build("p.pas", text=LOOP, emit="asm", target="m68k", level="s")
    assert pasc.build("p.pas", text=LOOP, emit="llvm") == before


def test_threads_get_what_one_alone_gets():
    cases = [
        (pasc.check, path, {"dialect": dialect})
        for dialect in ("svs", "iso", "turbo", "motorola", "tym")
        for path in sorted((ROOT / "tests/cases").glob("*/*.pas"))[::25]
    ]
    cases += [(pasc.build, "p.pas", {"text": LOOP, "emit": "asm", "target": it}) for it in ("m68k", "native")]
    cases += [(pasc.run, "p.pas", {"text": DOUBLER, "input": f"{number}\n"}) for number in range(3)]

    def call(case):
        function, path, keywords = case
        return function(path, **keywords)

    with ThreadPoolExecutor(8) as pool:
        together = list(pool.map(call, reversed(cases)))
    assert together[::-1] == list(map(call, cases))


def test_the_package_names_what_it_types():
    imported = next(it for it in ast.walk(ast.parse((ROOT / "__init__.py").read_text())) if type(it) is ast.ImportFrom)
    assert [each.name for each in imported.names] == pasc.__all__
    assert all(getattr(pasc, name).__doc__ for name in pasc.__all__)
