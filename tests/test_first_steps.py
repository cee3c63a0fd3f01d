"""The commands of the tutorial and of the README, run in a shell as a reader would."""

import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import picture
import pytest
from harness import ROOT, TIME_LIMIT

TUTORIAL, README = ((ROOT / name).read_text() for name in ("docs/tutorial.md", "README.md"))
# A block, and the name of the file to save it as, if the line before gives one.
BLOCK = re.compile(r"(?:as `([^`]+)`:\n\n)?^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)


def shell(command, folder):
    path = f"{Path(sys.executable).parent}:{os.environ['PATH']}"
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    environment = os.environ | {"PATH": path}
    return subprocess.run(["sh", "-c", command], cwd=folder, env=environment, text=True, timeout=TIME_LIMIT, **streams)


def test_the_tutorial_prints_what_it_shows(here):
    shown, printed = [], []
    for name, language, text in BLOCK.findall(TUTORIAL):
        if name:
            here.write(name, text)
        elif language != "sh":  # which installs
            for command, output in COMMAND.findall(text):
                shown.append((command, output))
                printed.append((command, shell(command, here.path).stdout))
    assert printed == shown and len(shown) == TUTORIAL.count("\n$ ")


def readme_commands():
    lines = [line for _, language, text in BLOCK.findall(README) for line in text.splitlines()]
    return [line.partition("  #")[0].strip() for line in lines if line.startswith(("pasc ", "python "))]


@pytest.mark.parametrize("command", readme_commands())
def test_a_command_of_the_readme_succeeds(here, command):
    shutil.copytree(ROOT / "examples", here / "examples")
    done = shell(command, here.path)
    assert done.returncode == 0, done.stdout


def test_the_extras_that_the_docs_install_exist():
    extras = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["optional-dependencies"]
    named = {name for names in re.findall(r'pip install "\.\[(.*?)\]"', TUTORIAL + README) for name in names.split(",")}
    assert named and named <= extras.keys()


def test_the_picture_shows_what_pasc_prints_today():
    assert picture.PICTURE.read_text() == picture.picture(), "run tools/picture.py"
