"""The host's C compiler, for C and assembly inputs and as the linker."""

import os
import re
import shlex
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from pasc import runtime
from pasc.driver.common import progress
from pasc.driver.common.errors import DriverError
from pasc.driver.common.tools import run_tool
from pasc.driver.compiling.objects import ObjectFile, read_object
from pasc.driver.compiling.options import Options

_UNDEFINED = re.compile(r"undefined (?:reference to [`']|symbol: )([^'\n]+)")
_NO_LIBRARY = re.compile(r"(?:cannot find|unable to find library) -l([^\s:]+)")
_ESCAPED = re.compile(r"(\\+)([ \t])|\\#|\$\$")
_MOST_LINES = 20


class Compiled(NamedTuple):
    object: bytes
    headers: list[Path]
    messages: str


class Undefined(Exception):
    def __init__(self, symbols: list[str]) -> None:
        self.symbols = symbols


class NoLinker(DriverError):
    """The C compiler is missing, or cannot link a shared library."""


def _cc() -> list[str]:
    try:
        return shlex.split(os.environ.get("CC", "")) or ["cc"]
    except ValueError:
        raise DriverError("the environment variable CC has a quote that is never closed") from None


def _as_argument(path: Path) -> str:
    """A path that no tool can take for an option or a response file."""
    return f"./{path}" if str(path).startswith(("-", "@")) else str(path)


def compile_source(path: Path, options: Options) -> Compiled:
    if path.suffix.lower() != ".c" and _is_for_68000(path):
        raise DriverError(f"'{path}' is assembly for the 68000; add --target m68k or --board")
    language = "c" if path.suffix.lower() == ".c" else "assembler-with-cpp" if path.suffix == ".S" else "assembler"
    flags = [f"-O{options.level}", "-fPIC", "-Wa,--noexecstack"]
    if options.debug:
        flags.append("-g")
    flags += [f"-I{_as_argument(folder)}" for folder in options.include_folders]
    with tempfile.TemporaryDirectory() as folder, progress.stage(f"compiling {path.name}"):
        output, rule = Path(folder, "part.o"), Path(folder, "part.d")
        if language != "assembler":
            flags += ["-MMD", "-MF", str(rule), "-MT", "part"]
        result = run_tool([*_cc(), "-c", *flags, "-x", language, _as_argument(path), "-o", output], package="gcc")
        return Compiled(output.read_bytes(), _prerequisites(rule) if rule.exists() else [], result.stderr)


def _is_for_68000(assembly: Path) -> bool:
    if assembly.suffix.lower() == ".x68":
        return True
    return re.search(rb"(?im)^\w*:?[ \t]+move[aqm]?\.[bwl][ \t]", assembly.read_bytes()) is not None


def _prerequisites(rule: Path) -> list[Path]:
    _target, *words = re.findall(r"(?:\\.|[^\s\\])+", os.fsdecode(rule.read_bytes()), re.ASCII)
    return [Path(_ESCAPED.sub(_unescaped, word)) for word in words]


def _unescaped(match: re.Match[str]) -> str:
    """Undo one of make's escapes. Backslashes are doubled only before a blank."""
    return match[1][: len(match[1]) // 2] + match[2] if match[2] else match[0][1]


@dataclass(frozen=True)
class Linker:
    libraries: Sequence[str]
    library_folders: Sequence[Path]
    runs_in_place: bool  # so the program should find its shared libraries where they are now

    def link(self, objects: list[ObjectFile]) -> tuple[bytes, bytes]:
        """Make an executable and its map."""
        return self._link(objects, runtime.STATIC_LIBRARY, [], {})

    def link_shared(self, objects: list[ObjectFile], exported: list[str], has_runtime: bool) -> tuple[bytes, bytes]:
        """Make a shared library that shows only some symbols, and its map. It has a runtime, or shares the JIT's."""
        names = "".join(f'"{each}"; ' for each in exported)
        script = f"{{ {'global: ' * bool(names)}{names}local: *; }};\n"
        flags = ["-shared", "-Wl,--version-script=exports,-Bsymbolic-functions,-z,defs"]  # C may move a variable
        flags += [f"-Wl,--undefined={each}" for each in exported if any(it.is_archive for it in objects)]
        library = runtime.STATIC_LIBRARY if has_runtime else runtime.SHARED_LIBRARY
        return self._link(objects, library, flags, {"exports": script})

    def _link(
        self, objects: list[ObjectFile], library: str, flags: list[str], scripts: dict[str, str]
    ) -> tuple[bytes, bytes]:
        """Run the linker in a folder of its own, which keeps every path out of the result and its map."""
        with tempfile.TemporaryDirectory() as name, progress.stage("linking"):
            folder = Path(name)
            for script, text in scripts.items():
                (folder / script).write_text(text)
            ordered = sorted(objects, key=lambda file: file.is_library)
            files = [self._place(file, number, folder) for number, file in enumerate(ordered)]
            libraries = [f"-L{os.path.abspath(each)}" for each in self.library_folders]
            libraries += [f"-l{each}" for each in self.libraries]
            group = ["-Wl,--start-group", *files, *libraries, library, "-Wl,--end-group"]
            flags = [*flags, "-Wl,--gc-sections", "-Wl,-Map=map", *self._search_path(objects), "-o", "program"]
            result = run_tool(
                [*_cc(), *group, *runtime.SYSTEM_LIBRARIES, *flags], package="gcc", folder=folder, check=False
            )
            if result.returncode == 0:
                return (folder / "program").read_bytes(), (folder / "map").read_bytes()
        raise _failure(result.stderr, dict(zip(files, ordered, strict=True)))

    def _place(self, file: ObjectFile, number: int, folder: Path) -> str:
        if file.is_shared:
            return os.path.abspath(file.name)
        stem = re.sub(r"[^\w.]", "_", Path(file.name).stem, flags=re.ASCII)[:64]
        name = f"{number}-{stem}{'.a' if file.is_archive else '.o'}"
        (folder / name).write_bytes(file.content)
        return name

    def _search_path(self, objects: list[ObjectFile]) -> list[str]:
        folders = [Path(file.name).parent for file in objects if file.is_shared] if self.runs_in_place else []
        return [word for folder in folders for word in ("-Xlinker", f"-rpath={os.path.abspath(folder)}")]


def link_library(objects: list[bytes]) -> bytes:
    """Link a program's objects into a shared library, for a process that has the runtime."""
    # Reading the C library takes most of a small link. But its symbols have versions, so any that is used needs it.
    is_alone = len(objects) == 1 and all(
        name.startswith(("pasc_", "_GLOBAL_")) for name in read_object("", objects[0], "native").undefined
    )
    libraries = ["-nostdlib"] if is_alone else ["-nostartfiles", *runtime.SYSTEM_LIBRARIES]
    try:
        with tempfile.TemporaryDirectory() as name, progress.stage("linking"):
            folder, files = Path(name), [f"{number}.o" for number in range(len(objects))]
            for file, content in zip(files, objects, strict=True):
                (folder / file).write_bytes(content)
            command = [*_cc(), "-shared", "-Wl,-Bsymbolic", *files, *libraries, "-o", "program"]
            run_tool(command, package="gcc", folder=folder)
            return (folder / "program").read_bytes()
    except (DriverError, OSError) as error:
        raise NoLinker(str(error)) from None


def _failure(complaints: str, files: dict[str, ObjectFile]) -> Exception:
    if symbols := _UNDEFINED.findall(complaints):
        return Undefined(symbols)
    if library := _NO_LIBRARY.search(complaints):
        return DriverError(f"the library '{library[1]}' was not found; -L adds a folder to search")
    for name, file in files.items():
        complaints = complaints.replace(name, file.name)
    return DriverError("linking failed:\n" + "\n".join(complaints.splitlines()[:_MOST_LINES]))
