"""What the driver's tests share: small sources, and running real tools."""

import os
import subprocess

from harness import TIME_LIMIT

HELLO = "program p; begin writeln('hello') end."


def unit(name, value=1, uses="", extra=""):
    """A unit with one function, `name`v."""
    return (
        f"unit {name}; interface {uses and f'uses {uses};'} {extra} function {name}v: integer;\n"
        f"implementation function {name}v; begin {name}v := {value} end; end."
    )


def user(uses, expression):
    return f"program main; uses {uses}; begin writeln({expression}) end."


def tool(here, *words, status=0, **options):
    """Run a command in the scratch folder. A `status` of None accepts any."""
    options = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    done = subprocess.run(words, cwd=here.path, text=True, errors="replace", timeout=TIME_LIMIT, **options)
    assert status in (None, done.returncode), f"{done.stdout}{done.stderr}"
    return done


def compile_objects(here, *names):
    for name in names:
        here.succeed("build", "--emit=obj", f"{name}.pas")


def link_with_cc(here, *words, status=0):
    return tool(here, "cc", *words, *here.succeed("config", "--libs").stdout.split(), "-o", "program", status=status)


def age(folder, seconds=100):
    """Make all files older, so that whatever is written next is newer on any file system."""
    for file in folder.path.rglob("*"):
        time = file.stat().st_mtime_ns - seconds * 10**9
        os.utime(file, ns=(time, time))


def refusal(result):
    """The one error of a command that failed."""
    assert result.status == 1 and len(result.errors) == 1, result.stderr
    return result.errors[0]
