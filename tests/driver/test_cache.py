"""The cache of compiled programs: what it skips, what it notices, and what it survives."""

import os
import signal
import stat
import subprocess
import sys

import pytest
from driver_support import HELLO, age, compile_objects, tool, unit, user
from harness import PASC, TIME_LIMIT

from pasc.driver.compiling import cache
from pasc.driver.library import commands


@pytest.fixture
def entries(here, monkeypatch):
    monkeypatch.setenv("PASC_CACHE", str(here / "cache"))
    return lambda: sorted((here / "cache" / "programs").glob("*"))


@pytest.fixture
def compiles(here, entries, monkeypatch):
    """Runs a program, checks what it prints, and says whether it had to be compiled."""
    compile_, mark = commands._compile, here / "cache.compiled"

    def noted(*arguments):
        mark.touch()
        return compile_(*arguments)

    def run(*words, prints):
        mark.unlink(missing_ok=True)
        assert here.succeed("run", *words).stdout == f"{prints}\n"
        return mark.exists()

    monkeypatch.setattr(commands, "_compile", noted)
    monkeypatch.setattr(cache, "_PACKAGES", ())  # so that saving a file of the compiler cannot upset a test
    return run


def test_a_hit_loads_neither_click_nor_the_compiler(here, entries):
    here.write("p.pas", HELLO)
    script = "import sys; from pasc.driver.main import main; main(); print(*sys.modules)"
    script = f"from pasc.driver.compiling import cache; cache._PACKAGES = (); {script}"
    first, second = (tool(here, sys.executable, "-c", script, "run", "p.pas").stdout.split() for _ in range(2))
    assert first[0] == second[0] == "hello"
    assert {"click", "llvmlite", "pasc.frontend"} <= set(first)
    assert not {"antlr4", "difflib"} & set(first)  # which only errors need
    assert not {"click", "antlr4", "llvmlite", "pasc.frontend"} & set(second)


def test_options_count_and_arguments_do_not(here, compiles):
    here.write("p.pas", "program p; begin writeln(argc) end.")
    assert compiles("p.pas", prints=1)
    assert not compiles("p.pas", "--", "a", "--no-cache", prints=3)
    assert compiles("p.pas", "-O0", prints=1)
    assert compiles("p.pas", "--no-cache", prints=1) and compiles("p.pas", "--no-cache", prints=1)
    assert compiles("p.pas", "--target=m68k", prints=1) and not compiles("p.pas", "--target=m68k", prints=1)


def test_a_change_of_the_compiler_counts(here, compiles, monkeypatch):
    here.write("p.pas", HELLO)
    here.write("compiler/pass.py", "")
    monkeypatch.setattr(cache, "_PACKAGES", (str(here / "compiler"),))
    assert compiles("p.pas", prints="hello") and not compiles("p.pas", prints="hello")
    here.write("compiler/pass.py", "improved")
    assert compiles("p.pas", prints="hello")


def test_the_content_of_every_input_counts(here, compiles):
    files = {
        "main.pas": "program p; uses u; function c: longint; cexternal; begin writeln(1, {$I i.inc}, uv, c) end.",
        "i.inc": "1",
        "u.pas": unit("u", 1),
        "c.h": "#define N 1",
        "c.c": '#include "c.h"\nint c(void) { return 1 * N; }',
    }
    for name, text in files.items():
        here.write(name, text)
    assert compiles("main.pas", "c.c", prints=1111) and not compiles("main.pas", "c.c", prints=1111)
    for (name, text), output in zip(files.items(), (2111, 2211, 2221, 2222, 2224), strict=True):
        before = (here / name).stat()
        os.utime(here.write(name, text.replace("1", "2")), ns=(before.st_atime_ns, before.st_mtime_ns))
        assert compiles("main.pas", "c.c", prints=output)


def test_a_new_file_that_a_search_would_find_counts(here, compiles):
    here.write("p.pas", "program p; begin writeln({$I n.inc}) end.")
    for number, name in enumerate(["far/N.INC", "far/n.inc", "N.inc"]):
        here.write(name, str(number))
        assert compiles("p.pas", "-Ifar", prints=number) and not compiles("p.pas", "-Ifar", prints=number)


def test_the_age_of_an_object_counts(here, compiles):
    here.write("main.pas", user("u", "uv"))
    source = here.write("u.pas", unit("u", 1))
    compile_objects(here, "u")
    here.write("u.pas", unit("u", 2))
    age(here)
    (here / "u.o").touch()
    age(here)
    assert compiles("main.pas", prints=1) and not compiles("main.pas", prints=1)
    source.touch()
    assert compiles("main.pas", prints=2)


def test_a_hit_repeats_the_warnings_and_a_listing_is_always_written(here, compiles):
    here.write("p.pas", b"program p; begin writeln(length('\xe9t\xe9')) end.")
    assert compiles("p.pas", prints=3) and not compiles("p.pas", prints=3)
    assert "--encoding" in here.succeed("run", "p.pas").stderr
    here.write("p.pas", "{$L p.lst}" + HELLO)
    assert compiles("p.pas", prints="hello") and compiles("p.pas", prints="hello")


def test_a_damaged_entry_is_rebuilt(here, entries, compiles):
    here.write("p.pas", HELLO)
    assert compiles("p.pas", prints="hello")
    (entry,) = entries()
    whole = entry.read_bytes()
    for damaged in b"", whole[:40], whole.replace(b"hello", b"jello"):
        entry.write_bytes(damaged)
        assert compiles("p.pas", prints="hello")
    assert not compiles("p.pas", prints="hello")


def test_it_is_private(here, entries, compiles):
    here.write("p.pas", HELLO)
    assert compiles("p.pas", prints="hello")
    (entry,) = entries()
    assert [stat.S_IMODE(each.stat().st_mode) for each in (entry, entry.parent)] == [0o600, 0o700]
    entry.parent.chmod(0o777)
    assert compiles("p.pas", prints="hello")


def test_a_folder_that_cannot_be_made_only_costs_time(here):
    assert here.run(HELLO, env={"PASC_CACHE": str(here / "p.pas" / "cache")}).stdout == "hello\n"


def test_the_least_recently_used_go_first(here, entries, compiles, monkeypatch):
    monkeypatch.setattr(cache, "SIZE_LIMIT", 150 << 10)
    for name in "abc":
        here.write(f"{name}.pas", HELLO)
    for name in "abac":
        age(here)
        compiles(f"{name}.pas", prints="hello")
    assert len(entries()) == 2
    assert not compiles("a.pas", prints="hello") and compiles("b.pas", prints="hello")


def test_a_kill_while_an_entry_is_written(here, entries, compiles, monkeypatch):
    here.write("p.pas", HELLO)
    with monkeypatch.context() as patch:
        patch.setattr(os, "replace", lambda *_: os.kill(os.getpid(), signal.SIGKILL))
        assert here.pasc("run", "p.pas").status == -signal.SIGKILL
    assert compiles("p.pas", prints="hello") and not compiles("p.pas", prints="hello")


def test_runs_in_parallel(here, entries):
    here.write("p.pas", HELLO)
    options = {"cwd": here.path, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    runs = [subprocess.Popen([*PASC, "run", "p.pas"], **options) for _ in range(4)]
    assert [each.communicate(timeout=TIME_LIMIT)[0] for each in runs] == [b"hello\n"] * 4
    assert entries() and not any(each.suffix for each in entries())
