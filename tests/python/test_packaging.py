"""pasc as it is installed: the sdist, the wheel that is built from it, `python -m pasc`, and completion."""

import os
import shutil
import subprocess
import sys
import tarfile
import zipfile

import pytest
from harness import PASC, ROOT

NOT_SOURCES = shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__", "libpasc*", "tests")


def built(kind, source, destination):
    """Call the build backend as pip would. The runtime is compiled at -O0, which is quicker."""
    call = f"from setuptools import build_meta; build_meta.build_{kind}({str(destination)!r})"
    settings = {**os.environ, "CC": str(destination / "quick-cc")}
    subprocess.run([sys.executable, "-P", "-c", call], cwd=source, env=settings, check=True, capture_output=True)
    return next(destination.glob("*.whl" if kind == "wheel" else "*.tar.gz"))


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packages")
    (folder / "quick-cc").write_text('#!/bin/sh\nexec cc "$@" -O0\n')
    (folder / "quick-cc").chmod(0o755)
    shutil.copytree(ROOT, folder / "checkout", ignore=NOT_SOURCES)
    with tarfile.open(built("sdist", folder / "checkout", folder)) as sdist:
        sdist.extractall(folder / "unpacked", filter="data")
    return built("wheel", next((folder / "unpacked").iterdir()), folder)


def test_a_wheel_from_the_sdist_is_manylinux_and_needs_no_c_compiler(wheel, tmp_path):
    tag = wheel.stem.split("-")[-1]
    audit = subprocess.check_output([sys.executable, "-m", "auditwheel", "show", wheel], text=True)
    assert tag.startswith("manylinux_2_") and f'platform tag: "{tag}"' in " ".join(audit.split())

    with zipfile.ZipFile(wheel) as archive:
        archive.extractall(tmp_path / "site")
    (tmp_path / "p.pas").write_text("program p; begin write(6 * 7:1) end.")
    (tmp_path / "u.pas").write_text(
        "unit u; interface function f: char; implementation function f; begin f := 'u' end; end."
    )
    settings = {"PATH": str(tmp_path), "PYTHONPATH": str(tmp_path / "site"), "PASC_CACHE": str(tmp_path / "cache")}

    def python(*words):
        return subprocess.check_output([sys.executable, *words], cwd=tmp_path, env=settings, text=True)

    assert python("-m", "pasc", "run", "p.pas") == "42"
    loaded = python("-c", "import pasc; print(pasc.load('u.pas').f(), pasc.__file__)")
    assert loaded == f"u {tmp_path}/site/pasc/__init__.py\n"


@pytest.mark.parametrize(
    ("line", "offered"),
    [("pasc bu", "plain,build"), ("pasc run --dialect tu", "plain,turbo"), ("pasc run --board ro", "plain,rosco")],
)
def test_completion(here, line, offered):
    settings = {"_PASC_COMPLETE": "bash_complete", "COMP_WORDS": line, "COMP_CWORD": str(line.count(" "))}
    assert offered in here.succeed(env=settings).stdout.split()


def test_bash_takes_the_script_for_completion():
    script = subprocess.check_output(PASC, env={**os.environ, "_PASC_COMPLETE": "bash_source"}, text=True)
    assert "_pasc_completion" in subprocess.check_output(["bash", "-c", f"{script}\ncomplete -p pasc"], text=True)
