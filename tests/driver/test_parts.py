"""A large program in parts: what an edit makes again, and that the cache never changes the result."""

import os
import random
import re
import signal
import subprocess
import sys
from pathlib import Path

import pytest
from driver_support import tool
from harness import PASC, ROOT, TIME_LIMIT
from llvmlite import binding, ir

from pasc.codegen import native
from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.points import Switching
from pasc.codegen.parts import code, plan
from pasc.driver.common.diagnostics import CompileError
from pasc.driver.common.errors import DriverError
from pasc.driver.compiling import cache, parallel
from pasc.driver.compiling.options import Options
from pasc.driver.compiling.project import Project
from pasc.driver.compiling.whole_program import WholeProgram

CASES = sorted((ROOT / "tests/cases").glob("*/*.pas"))
STEPS = range(8)
PROGRAM = (
    "program p(input, output);\nvar total: integer; a: array [1..9] of integer;\n"
    "function small(n: integer): integer; begin small := n + 1 end;\n"
    + "".join(
        f"procedure step{n};\nvar i: integer;\nbegin\n  for i := 1 to 9 do a[i] := a[i] + i * {n + 2};\n"
        f"  total := total + a[total mod {10 + (n == 7)}] + {'small(total)' if n == 5 else 1}\nend;\n"
        for n in STEPS
    ).replace("mod 10]", "mod 9 + 1]")
    + f"begin read(total); {''.join(f'step{n}; ' for n in STEPS)}writeln(total:1) end."
)


@pytest.fixture
def lowered(here, tiny_parts, monkeypatch):
    """Runs a command on a source, and gives the routines whose own parts had to be made."""
    monkeypatch.setenv("PASC_CACHE", str(here / "cache"))
    monkeypatch.setattr(cache, "_PACKAGES", ())
    monkeypatch.setattr(plan, "_GROUP_SIZE", 1)
    monkeypatch.setattr(plan, "_QUICK_GROUP_SIZE", 1)
    lower_part, log = code.lower_part, here / "log"

    def noted(index, part):
        with log.open("a") as file:
            print(*(each.routine.name for each in part.members), file=file)
        return lower_part(index, part)

    def run(source, *words):
        log.write_text("")
        here.write("p.pas", source)
        result = here.pasc(*words, "--dialect=iso", "p.pas", stdin="1\n")
        assert result.status in (0, 70), result.stderr
        return set(log.read_text().split())

    monkeypatch.setattr(code, "lower_part", noted)
    return run


def clean_build(here, *words):
    return here.succeed("build", "--dialect=iso", "p.pas", "--no-cache", "-o", "-", *words).output


@pytest.mark.parametrize("command", [["build"], ["run"], ["run", "-O2"]], ids=" ".join)
def test_an_edit_makes_only_what_changed(lowered, command):
    assert len(lowered(PROGRAM, *command)) == len(STEPS) + 2
    assert lowered(PROGRAM.replace("i * 5", "i * 50"), *command) == {"step3"}
    assert lowered(PROGRAM.replace("n + 1", "n + 2"), *command) == (
        {"small"} if command == ["run"] else {"small", "step5"}
    )
    assert lowered(PROGRAM.replace("var total", "var unused: real; total"), *command) == set()
    assert lowered(PROGRAM.replace("1..9", "0..9"), *command) == {f"step{n}" for n in STEPS}


@pytest.mark.parametrize("command", [["build"], ["run"]], ids=" ".join)
def test_moving_code_makes_nothing_and_errors_name_the_new_lines(here, lowered, command):
    failing = PROGRAM.replace("total mod 11", "total + 11")
    lowered(failing, *command)
    moved = "\n\n" + failing.replace("begin\n", "begin\n{ a remark }\n")
    assert lowered(moved, *command) == set()
    line = next(number for number, text in enumerate(moved.splitlines(), 1) if "total + 11" in text)
    failed = here.pasc("run", "--dialect=iso", "p.pas", stdin="1\n") if command == ["run"] else None
    stderr = failed.stderr if failed else tool(here, "sh", "-c", "echo 1 | ./p", status=70).stderr
    assert stderr.startswith(f"p.pas:{line}: run-time error: index")


def test_the_result_is_that_of_a_clean_build_on_any_number_of_cores(here, lowered):
    lowered(PROGRAM, "build")
    lowered("\n" + PROGRAM.replace("i * 5", "i * 50"), "build")
    assert {clean_build(here, f"-j{count}") for count in (1, 2, 5)} == {(here / "p").read_bytes()}


def test_damaged_and_exchanged_parts_are_made_again(here, lowered):
    lowered(PROGRAM, "build")
    first, second, third, *_ = sorted((here / "cache").glob("parts-*/*"), key=lambda file: file.stat().st_size)[::-1]
    first.write_bytes(second.read_bytes())
    second.write_bytes(second.read_bytes()[:-1] + b"\1")
    third.write_bytes(b"")
    assert 2 <= len(lowered(PROGRAM, "build")) <= 3  # one may be the data
    assert (here / "p").read_bytes() == clean_build(here)


def test_a_killed_build_leaves_what_it_had_finished(here, lowered, monkeypatch):
    here.write("p.pas", PROGRAM)
    replace, done = os.replace, []
    with monkeypatch.context() as patch:
        patch.setattr(
            os, "replace", lambda *it: done.append(replace(*it)) if len(done) < 4 else os.kill(os.getpid(), 9)
        )
        assert here.pasc("build", "-j1", "--dialect=iso", "p.pas").status == -signal.SIGKILL
    assert len(lowered(PROGRAM, "build")) == len(STEPS) + 2 - 4
    assert (here / "p").read_bytes() == clean_build(here)


def test_the_cache_of_parts_has_a_limit(here, lowered, monkeypatch):
    monkeypatch.setattr(cache, "_SHELVES", 2)
    monkeypatch.setattr(cache, "SIZE_LIMIT", 4 * cache._SMALLEST_PART_CHARGE)
    lowered(PROGRAM, "build")
    assert 1 <= len(list((here / "cache").glob("parts-*/*"))) <= 4
    assert (here / "p").read_bytes() == clean_build(here)


def test_compilers_share_the_cache_at_once(here):
    here.write("p.pas", tool(here, sys.executable, ROOT / "tools/big_program.py", "1500").stdout)
    options = {"cwd": here.path, "stdout": subprocess.PIPE, "env": os.environ | {"PASC_CACHE": str(here / "cache")}}
    builds = [
        subprocess.Popen([*PASC, "build", "-O0", "--dialect=iso", "p.pas", "-o", "-"], **options) for _ in range(3)
    ]
    assert {each.communicate(timeout=TIME_LIMIT)[0] for each in builds} == {clean_build(here, "-O0")}
    assert len(list((here / "cache").glob("parts-*/*"))) > 2


def test_work_that_a_process_drops_is_done_again():
    me = os.getpid()
    tasks = [lambda n=n: bytes([n % 256]) if os.getpid() == me or n % 700 else os._exit(1) for n in range(3000)]
    assert parallel.results_of(tasks, 4) == [bytes([n % 256]) for n in range(3000)]
    with pytest.raises(ZeroDivisionError):
        parallel.results_of([lambda: b"", lambda: 1 / 0, lambda: b""], 3)


# ---- Keys


def parts_of(path, text):
    """Every part that any way of compiling a text could need, or none if it is wrong."""
    options = Options((path,), texts={path: text.encode("latin-1")}, dialect=path.parent.name, cache=False)
    try:
        project = Project(options, whole_program=True)
        index = None if project.failures else WholeProgram(project, is_to_run=True).code.parts().index
    except (CompileError, DriverError):
        return []
    if not index:
        return []
    fast = [
        plan.fast_part(index, each, point) for each in index.routines for point in each.points[:3] if point.is_usable
    ]
    return [
        (index, part) for part in (*plan.fixed_parts(index, "2"), *plan.quick_parts(index, Switching.WHEN_HOT), *fast)
    ]


def test_the_optimiser_does_not_realign_a_variable_that_another_part_defines(monkeypatch):
    monkeypatch.setattr(binding, "get_host_cpu_name", lambda: "skylake")  # whose vectors are wider than 16 bytes
    monkeypatch.setattr(binding, "get_host_cpu_features", lambda: binding.FeatureMap(avx2=True))
    text = "program p; var a: array [1..256] of integer; i: integer; begin for i := 1 to 256 do a[i] := i end."
    index, part = parts_of(Path("svs/p.pas"), text)[0]
    module = native.Machine("2", this_cpu=True).optimise(native.join([code.lower_part(index, part).ir], None))
    assert "store <16 x i16>" in str(module) and re.search(r"^@p\.a = .*, align 16$", str(module), re.MULTILINE)


def edited(text, rng):
    """Change a number, exchange two names, drop a line or a word, or switch a check."""
    lines, words = text.splitlines(keepends=True), list(re.finditer(r"\b\w+\b", text))
    line, word = rng.randrange(len(lines)), rng.choice(words)
    number = rng.choice([each for each in words if each[0].isdigit()] or words)
    return rng.choice(
        [
            text[: number.start()] + str(rng.choice((0, 1, 2, 7, 200, 40000))) + text[number.end() :],
            text[: word.start()] + rng.choice(words)[0] + text[word.end() :],
            "".join(lines[:line] + lines[line + 1 :]),
            "".join([*lines[:line], rng.choice(("\n", "{$R-}", "{$R+}", "{$A-}", "{$K-}")), *lines[line:]]),
            re.sub(r"\b(packed|var) ", lambda match: rng.choice(("", match[0], match[0], match[0])), text),
        ]
    )


@pytest.mark.parametrize("seed", range(12))
def test_parts_with_one_key_have_the_same_code(tiny_parts, monkeypatch, seed):
    monkeypatch.setattr(plan, "_QUICK_GROUP_SIZE", 1)
    rng, known, hits = random.Random(seed), {}, 0
    while hits < 40:
        path = rng.choice(CASES)
        text = path.read_text("latin-1")
        for variant in (text, *(edited(text, rng) for _ in range(8))) if len(text) < 4000 else ():
            for index, part in parts_of(path, variant):
                key, made = plan.key(index, part), code.lower_part(index, part)
                hits += key in known
                assert known.setdefault(key, made) == made, variant


def test_instructions_are_printed_as_llvmlite_prints_them(monkeypatch):
    def all_text():
        parts = [each for path in CASES[::20] for each in parts_of(path, path.read_text("latin-1"))]
        text = " ".join(code.lower_part(*each).ir for each in parts)
        return re.sub(r", !dbg !\d+", "", text).split()  # llvmlite knows nothing of a function's own location

    ours = all_text()
    monkeypatch.setattr(llvm.Function, "descr_body", ir.Function.descr_body)
    monkeypatch.setattr(llvm, "_Names", lambda scope, taken: scope)
    assert ours == all_text() and len(ours) > 10000
