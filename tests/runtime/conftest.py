import ctypes
import os
import shlex
import shutil
import subprocess
from pathlib import Path

import pytest
from runtime_library import Library

from pasc import runtime

SOURCES = Path(runtime.FOLDER)

PRELUDE = """
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "platform.h"
static const PascSite site = {"test.pas", 7}, *const at = &site;
#define TEXT(literal) (const uint8_t *)(literal), sizeof(literal) - 1
#define SAY(file, literal) pasc_write_text(at, file, TEXT(literal), 0)
#define CHECK(condition) ((condition) ? (void)0 : pasc_fail(at, #condition))
static PascFile *f, *g;
"""


@pytest.fixture(scope="session", params=["host", "board"])
def core(request, tmp_path_factory):
    """The core and SVS Pascal's routines in each of their two configurations, compiled for this machine."""
    folder = tmp_path_factory.mktemp("core")
    compile_c = ["cc", "-O1", "-fPIC", "-D_GNU_SOURCE", "-Wall", "-Wextra", "-Werror", "-I", SOURCES / "include"]
    compile_c += shlex.split(os.environ.get("CFLAGS", ""))
    subprocess.run([*compile_c, "-c", SOURCES / "host" / "system_io.c"], cwd=folder, check=True)
    sources = [*sorted(SOURCES.glob("core/*/*.c")), *sorted(SOURCES.glob("dialects/svs/*.c"))]
    inputs = [*sources, Path(__file__).with_name("plain_platform.c"), "system_io.o"]
    link = ["-shared", "-Wl,-Bsymbolic", "-o", "core.so"]
    subprocess.run([*compile_c, f"-DPASC_SMALL={request.param == 'board':d}", *inputs, *link], cwd=folder, check=True)
    return folder / "core.so"


@pytest.fixture
def library(core, tmp_path, monkeypatch):
    """A copy of the core, so that each test has its own heap and files."""
    monkeypatch.chdir(tmp_path)
    library = Library(shutil.copy(core, tmp_path))
    yield library
    library.shared.pasc_finish()


@pytest.fixture
def fixed_addresses():
    """Programs start without address randomisation, under which two areas can, rarely, have the same low words."""
    query, no_randomising = 0xFFFFFFFF, 0x40000
    personality = ctypes.CDLL(None).personality
    earlier = personality(ctypes.c_ulong(query))
    personality(earlier | no_randomising)
    yield
    personality(earlier)


@pytest.fixture
def c_program(tmp_path, monkeypatch):
    """Links C statements, standing in for a compiled program, with the static library. Gives the executable."""
    monkeypatch.chdir(tmp_path)

    def build(body, declarations="", own_main=False):
        heading = "int main(void)" if own_main else 'const char pasc_program_source[] = "test.pas"; void pasc_program()'
        Path("test.c").write_text(f"{PRELUDE}{declarations}\n{heading} {{ {body} }}\n")
        libraries = [runtime.STATIC_LIBRARY, *runtime.SYSTEM_LIBRARIES]
        subprocess.run(["cc", "-w", "-I", SOURCES / "include", "test.c", *libraries, "-o", "test"], check=True)
        return str(tmp_path / "test")

    return build
