"""The host's C compiler, for C and assembly inputs and as the linker."""

import os
import re
import shlex
import tempfile
from collections.abc import Callable
from pathlib import Path

from pasc import runtime
from pasc.driver.errors import DriverError
from pasc.driver.objects import ObjectFile
from pasc.driver.options import Options
from pasc.driver.tools import run_tool

_UNDEFINED = re.compile(r"undefined (?:reference to [`']|symbol: )([^'\n]+)")
_NO_LIBRARY = re.compile(r"(?:cannot find|unable to find library) -l([^\s:]+)")


def _cc() -> list[str]:
    return shlex.split(os.environ.get("CC") or "cc")


def as_argument(path: Path) -> str:
    """A path that no tool can take for an option or a response file."""
    return f"./{path}" if str(path).startswith(("-", "@")) else str(path)


def compile_source(path: Path, options: Options) -> tuple[bytes, list[Path]]:
    """An object, and the headers that went into it."""
    language = "c" if path.suffix.lower() == ".c" else "assembler-with-cpp" if path.suffix == ".S" else "assembler"
    flags = [f"-O{options.level}", "-fPIC", "-Wa,--noexecstack", *["-g"] * options.debug]
    flags += [f"-I{as_argument(folder)}" for folder in options.include_folders]
    with tempfile.TemporaryDirectory() as folder:
        output, rule = Path(folder, "part.o"), Path(folder, "part.d")
        flags += ["-MMD", "-MF", str(rule), "-MT", "part"] * (language != "assembler")
        run_tool([*_cc(), "-c", *flags, "-x", language, as_argument(path), "-o", output], package="gcc")
        words = re.findall(r"(?:\\.|[^\s\\])+", os.fsdecode(rule.read_bytes())) if rule.exists() else []
        return output.read_bytes(), [Path(re.sub(r"\\(.)", r"\1", word).replace("$$", "$")) for word in words[1:]]


def link(
    objects: list[ObjectFile], options: Options, undefined: Callable[[list[str]], Exception]
) -> tuple[bytes, bytes]:
    """An executable and its map. Linking in a folder of its own keeps every path out of both."""
    with tempfile.TemporaryDirectory() as name:
        folder, files = Path(name), []
        for number, file in enumerate(sorted(objects, key=lambda file: file.is_library)):
            if file.is_shared:
                files.append(os.path.abspath(file.name))
            else:
                stem = re.sub(r"[^\w.]", "_", Path(file.name).stem)[:64]
                files.append(f"{number}-{stem}{'.a' if file.is_archive else '.o'}")
                (folder / files[-1]).write_bytes(file.content)
        libraries = [f"-L{os.path.abspath(each)}" for each in options.library_folders]
        libraries += [f"-l{each}" for each in options.libraries]
        group = ["-Wl,--start-group", *files, *libraries, runtime.STATIC_LIBRARY, "-Wl,--end-group"]
        command = [*_cc(), *group, *runtime.SYSTEM_LIBRARIES, "-Wl,--gc-sections", "-Wl,-Map=map", "-o", "program"]
        result = run_tool(command, package="gcc", folder=folder, check=False)
        if result.returncode == 0:
            return (folder / "program").read_bytes(), (folder / "map").read_bytes()
    if names := _UNDEFINED.findall(result.stderr):
        raise undefined(names)
    if library := _NO_LIBRARY.search(result.stderr):
        raise DriverError(f"the library '{library[1]}' was not found; -L adds a folder to search")
    raise DriverError(f"linking failed:\n{result.stderr.rstrip()}")
