import os

import build_runtime
import pytest
from harness import Folder

from pasc import runtime
from pasc.codegen import huge_functions
from pasc.codegen.parts import plan
from pasc.driver.compiling import generation
from pasc.driver.jit import compiling

os.environ["PASC_VERIFY"] = "1"  # the 68000 back end verifies each function after every pass


def pytest_addoption(parser):
    parser.addoption("--every-mode", action="store_true", help="run each case in all ten ways, and not in five")
    parser.addoption("--sanitize", action="store_true", help="link executables under AddressSanitizer and UBSan")


@pytest.fixture(scope="session", autouse=True)
def _sanitized_runtime(request, tmp_path_factory):
    if request.config.getoption("--sanitize"):
        folder = tmp_path_factory.mktemp("sanitized")
        build_runtime.build(folder, build_runtime.SANITIZER_FLAGS)
        runtime.STATIC_LIBRARY = str(folder / "libpasc.a")
        runtime.SYSTEM_LIBRARIES += build_runtime.SANITIZER_FLAGS
        os.environ["ASAN_OPTIONS"] = os.environ["UBSAN_OPTIONS"] = "exitcode=99"


@pytest.fixture(scope="session", autouse=True)
def _private_cache(tmp_path_factory):
    """One cache for all workers, so that the boards' runtime is compiled once; never the user's own."""
    base = tmp_path_factory.getbasetemp()
    os.environ["PASC_CACHE"] = str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
    os.environ.pop("PASC_TRACEBACK", None)


@pytest.fixture
def here(tmp_path):
    return Folder(tmp_path)


@pytest.fixture
def tiny_parts(monkeypatch):
    """Treat every program as a large one, and give nearly each routine a part of its own."""
    monkeypatch.setattr(generation, "LARGEST_UNSPLIT", 0)
    monkeypatch.setattr(compiling, "LARGEST_UNTIERED", 0)
    monkeypatch.setattr(plan, "_GROUP_SIZE", 40)
    monkeypatch.setattr(plan, "_LARGEST_COPY", 30)


@pytest.fixture
def tiny_cuts(monkeypatch):
    """Treat nearly every function as a huge one."""
    limits = {"MOST_PATH": 60, "MOST_SUCCESSORS": 6, "MOST_NESTED_LOOPS": 2, "PART_SIZE": 50, "CASES_IN_GROUP": 3}
    for name, value in (limits | {"MOST_NESTED_INLINING": 2}).items():
        monkeypatch.setattr(huge_functions, name, value)
