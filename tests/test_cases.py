"""The Pascal programs under cases/, each in several ways. cases/README.md has the format."""

import re
import shutil
import subprocess
import zlib

import pytest
from harness import ROOT, TIME_LIMIT, Result

CASES = ROOT / "tests" / "cases"
HEADER = re.compile(r"^\(\* (manual|expect|targets|args|with): (.*?) *\*\)", re.MULTILINE)
USUAL_MODES = ["jit -O0", "exe -O3", "m68k -O2"]
OTHER_MODES = ["parts -O2", "tiers loops", "m68k -O0", "cuts -O1", "tiers calls", "m68kcuts -O2", "tiers never"]
ABOUT_CONTROL = re.compile("loop|goto|recurs|for_|counter|nested|handler")  # which tiers, parts and cuts rearrange


def header(source):
    return {key: value.split() for key, value in HEADER.findall(source.read_text("latin-1"))}


def modes_for(name, every_mode):
    """The usual modes and two of the others, which a case keeps as long as it keeps its name."""
    if every_mode or ABOUT_CONTROL.search(name):
        return USUAL_MODES + OTHER_MODES
    first = zlib.crc32(name.encode())
    return USUAL_MODES + [OTHER_MODES[(first + step) % len(OTHER_MODES)] for step in range(2)]


def pytest_generate_tests(metafunc):
    metafunc.parametrize(("source", "mode"), list(all_runs(metafunc.config.getoption("--every-mode"))))


def all_runs(every_mode):
    for source in sorted([*CASES.glob("*/*.pas"), *CASES.glob("*/*/main.pas")]):
        fields, name = header(source), source.relative_to(CASES).with_suffix("")
        modes = modes_for(str(name), every_mode)
        modes = [mode for mode in modes if fields.get("targets", []) in ([], ["m68k" if "m68k" in mode else "native"])]
        for mode in modes[:1] if fields.get("expect", [""])[0] == "error" else modes:
            yield pytest.param(source, mode, id=f"{name}-{mode.replace(' ', '')}")


def companion(source, suffix):
    file = source.with_suffix(suffix)
    return file.read_bytes() if file.exists() else b""


def execute(here, source, mode):
    fields, (way, setting) = header(source), mode.split()
    dialect = source.relative_to(CASES).parts[0]
    inputs = [f"--dialect={dialect}", source.name, *fields.get("with", [])]
    arguments, stdin = fields.get("args", []), companion(source, ".in")
    if way == "tiers":
        return here.pasc("run", "--no-cache", *inputs, "--", *arguments, stdin=stdin, env={"PASC_TIERING": setting})
    inputs.insert(0, setting)
    if way != "exe":
        target = ["--target=m68k", "--strict"] if "m68k" in way else []
        return here.pasc("run", "--no-cache", *target, *inputs, "--", *arguments, stdin=stdin)
    here.succeed("build", *inputs, "-o", "program")
    with here.write("standard-input", stdin).open() as given:  # a pipe could be empty when the program polls it
        done = subprocess.run(
            ["./program", *arguments], cwd=here.path, stdin=given, capture_output=True, timeout=TIME_LIMIT
        )
    return Result(done.returncode, done.stdout, done.stderr.decode(errors="replace"))


def test_case(here, source, mode, request):
    if mode.startswith("parts"):
        request.getfixturevalue("tiny_parts")
    if "cuts" in mode:
        request.getfixturevalue("tiny_cuts")
    if source.name == "main.pas":
        shutil.copytree(source.parent, here.path, dirs_exist_ok=True)
    else:
        shutil.copy(source, here.path)
    result = execute(here, source, mode)

    kind, *detail = header(source).get("expect", ["exit", "0"])
    assert result.status == {"error": 1, "trap": 70}.get(kind) or (kind, [str(result.status)]) == ("exit", detail), (
        result.stderr
    )
    if "line" in detail:
        assert f"{source.name}:{detail[-1]}:" in result.errors[0]
    if kind == "error" and detail[0].isdigit():
        assert result.errors[0].endswith(f"[{detail[0]}]")
    assert result.stdout == companion(source, ".out").decode("latin-1")
