import os

import pytest
from harness import Folder


@pytest.fixture(scope="session", autouse=True)
def _private_cache(tmp_path_factory):
    """One cache for all workers, so that the boards' runtime is compiled once; never the user's own."""
    base = tmp_path_factory.getbasetemp()
    os.environ["PASC_CACHE"] = str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
    os.environ.pop("PASC_TRACEBACK", None)


@pytest.fixture
def here(tmp_path):
    return Folder(tmp_path)
