"""pasc.load and --emit shared."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

HERE = Path(__file__).parent
STATS = HERE / "stats.pas"


def test_loaded_units():
    """A unit's heap reserves much address space, so a process that has one could not fork the tests that limit it."""
    command = [sys.executable, "-m", "pytest", "-q", "--noconftest", "-p", "no:cacheprovider", HERE / "loaded_units.py"]
    ended = subprocess.run(command, capture_output=True, text=True)
    assert ended.returncode == 0, ended.stdout + ended.stderr


SESSION = f"""
import os, pasc
os.environ["CC"] = "absent"
unit = pasc.load({str(STATS)!r}, checks=False)
print("a", end=""); unit.say(1); print("b")
unit.note(True, 1)
for routine, argument in [(unit.total, None), (unit.deep, 1)] * 2:
    try:
        routine(argument)
    except pasc.RunError as error:
        print(error.message[:14])
unit.note(False, 2)
"""


def test_faults_output_and_files_in_a_process_without_a_c_compiler(tmp_path):
    ended = subprocess.run([sys.executable, "-c", SESSION], cwd=tmp_path, capture_output=True, text=True)
    assert (ended.returncode, ended.stderr) == (0, "")
    assert ended.stdout == "a1b\n" + "invalid memory\nstack overflow\n" * 2
    assert (tmp_path / "log.txt").read_text() == "1\n2\n"


@pytest.mark.parametrize("is_large", [False, True])
def test_a_shared_library_exports_the_interface_alone(here, is_large, request):
    for name in ("outer.pas", "twice.c"):
        shutil.copy(HERE / name, here.path)
    if is_large:
        request.getfixturevalue("tiny_parts")
    here.succeed("build", "--emit=shared", "outer.pas", "twice.c")
    listed = subprocess.check_output(["nm", "-D", "--defined-only", "libouter.so"], cwd=here.path, text=True)
    assert listed.split()[2::3] == ["my_outer.calls", "my_outer.sum", "my_outer_calls", "my_outer_sum"]

    here.succeed("build", "--emit=header", "outer.pas")
    here.write("main.c", '#include "outer.h"\nint main(void) { return my_outer_sum(20) + my_outer_calls; }')
    subprocess.run(["cc", "main.c", "./libouter.so", "-o", "main"], cwd=here.path, check=True)
    assert subprocess.run("./main", cwd=here.path).returncode == 41
    assert "undefined routine 'twice'" in here.pasc("build", "--emit=shared", "outer.pas").stderr
    assert here.pasc("build", "--emit=shared", "outer.pas", "--target=m68k").status == 2


def test_the_example_in_the_docs(here):
    page = (HERE.parent.parent / "docs" / "python.md").read_text()
    here.write("stats.pas", re.search(r"```pascal\n(.*?)```", page, re.DOTALL)[1])
    here.write("session.txt", re.search(r"```pycon\n(.*?)```", page, re.DOTALL)[1])
    ended = subprocess.run([sys.executable, "-m", "doctest", "session.txt"], cwd=here.path, capture_output=True)
    assert (ended.returncode, ended.stdout) == (0, b"")
