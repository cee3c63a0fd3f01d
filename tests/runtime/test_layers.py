"""The layers of the C library, held against the symbols of its objects and the includes of its sources."""

import graphlib
import re
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest

from pasc import runtime
from pasc.driver.boards import library

SOURCES = Path(runtime.FOLDER)

CORE = ["core/values", "core/errors", "core/memory", "core/buffers", "core/text", "core/files"]  # lowest first
DIALECTS = ["dialects/iso", "dialects/motorola", "dialects/svs", "dialects/turbo", "dialects/turbo7", "dialects/tym"]

# The other folders that the files of each folder may use.
MAY_USE = {
    "include": [],
    **{layer: ["include", *CORE[:height]] for height, layer in enumerate(CORE)},
    **{dialect: ["include", *CORE] for dialect in DIALECTS},
    "dialects/turbo/pc": ["include", *CORE, "dialects/turbo"],
    "dialects/turbo7": ["include", *CORE, "dialects/turbo", "dialects/turbo/pc"],
    "dialects": ["include", *CORE, *DIALECTS],
    "platform": ["include"],
    "guest": ["include", *CORE, "dialects/tym", "platform"],
    "checks": ["include", *CORE, "dialects/tym", "platform"],
}


class Use(NamedTuple):
    user: str
    used: str
    symbol: str = ""  # none for an include
    is_weak: bool = False


def folder_of(file):
    return "platform" if file.startswith(("host/", "m68k/")) else file.rpartition("/")[0]


def relative(path):
    return path.resolve().relative_to(SOURCES.resolve()).as_posix()


def against_the_layers(uses):
    return [use for use in uses if folder_of(use.used) not in (folder_of(use.user), *MAY_USE[folder_of(use.user)])]


def find_circle(uses):
    """Give the files of some circle of uses, or none. A dialect's weak reference is a hook, and does not count."""
    sorter = graphlib.TopologicalSorter()
    for use in uses:
        if not (use.is_weak and folder_of(use.user) in DIALECTS):
            sorter.add(use.user, use.used)
    try:
        sorter.prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return []


def is_declared_for_platforms(symbol):
    return any(re.search(rf"\b{symbol}\b", header.read_text()) for header in SOURCES.glob("include/*.h"))


@pytest.fixture(scope="module")
def includes():
    """Every include of one file of the library by another."""
    uses = []
    for source in SOURCES.rglob("*.[chS]"):
        for name in re.findall(r'^#\s*include "(.*)"', source.read_text(), re.MULTILINE):
            places = [folder / name for folder in (source.parent, SOURCES / "include", SOURCES / "m68k")]
            uses.append(Use(relative(source), relative(next(place for place in places if place.exists()))))
    return uses


@pytest.fixture(scope="module", params=["host", "m68k"])
def references(request):
    """Every use by one object of a symbol that another defines, in the archive that programs are linked with."""
    if request.param == "host":
        nm, archive = "nm", runtime.STATIC_LIBRARY
    else:
        nm, archive = "m68k-linux-gnu-nm", library.built_library(library.cache_folder()) / library.ARCHIVE
    sources = {relative(path.with_suffix(".o")).replace("/", "-"): relative(path) for path in SOURCES.rglob("*.[cS]")}
    listing = subprocess.run([nm, "-A", "-P", "-g", archive], capture_output=True, text=True, check=True).stdout
    symbols = [(sources[member], *rest) for member, *rest in re.findall(r"\[([^]]+)\]: (\S+) (\w)", listing)]
    assert {folder_of(file) for file, _, _ in symbols} >= {*CORE, *DIALECTS}
    # A weak definition is a default, which a platform may replace.
    definitions = {name: file for file, name, kind in symbols if kind not in "UwvWV"}
    return [
        Use(file, definitions[name], name, kind != "U")
        for file, name, kind in symbols
        if kind in "Uwv" and name in definitions
    ]


def among_portable_files(uses):
    return [use for use in uses if "platform" not in (folder_of(use.user), folder_of(use.used))]


def test_includes_follow_the_layers(includes):
    assert against_the_layers(includes) == []


def test_references_follow_the_layers(references):
    assert against_the_layers(among_portable_files(references)) == []


def test_no_files_form_a_circle(references, includes):
    assert find_circle(among_portable_files(references + includes)) == []


def test_a_platform_is_reached_only_through_the_public_headers(references):
    crossing = [use for use in references if (folder_of(use.user) == "platform") != (folder_of(use.used) == "platform")]
    portable = [use for use in crossing if "platform" not in MAY_USE[folder_of(use.user)]]
    names = {use.symbol for use in portable if use.symbol.startswith("pasc_")}
    assert "pasc_fail" in names
    assert [name for name in sorted(names) if not is_declared_for_platforms(name)] == []
