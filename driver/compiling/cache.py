"""Compiled programs, kept so that running one again skips the compiler.

An entry is found by the command line, the CPU and the compiler. It counts only if all that the compiler
learnt from the disk is still so. It is one file, written under another name and then renamed, with a
checksum: so runs in parallel, a kill or damage can only cause a miss.

A cached run loads little more than this module, so it imports little.
"""

from __future__ import annotations

import marshal
import os
import sys
from collections import namedtuple
from contextlib import suppress
from hashlib import blake2b

from pasc.driver.common.folders import cache_folder_name

TYPE_CHECKING = False
if TYPE_CHECKING:
    from pathlib import Path

    Facts = dict[tuple[str, str], object]  # by the name of an observer and a path

SIZE_LIMIT = 256 << 20
_SMALLEST_CHARGE = 64 << 10  # for an entry, which also bounds their number
_DIGEST_SIZE = 32
_PACKAGES = ("frontend", "codegen", "driver", "grammar", "runtime")
_TOOL_VARIABLES = ("CC", "CPATH", "C_INCLUDE_PATH", "LIBRARY_PATH", "NO_COLOR")

# kind is "object", "executable" or "m68k"; each warning is the fields of a Diagnostic.
Program = namedtuple("Program", "kind name parts warnings")


def _digest(data: bytes) -> bytes:
    return blake2b(data, digest_size=_DIGEST_SIZE).digest()


# ---- What a compile depended on


def _content(path: str) -> bytes | None:
    if not os.path.isfile(path):  # reading a pipe would use it up
        return None
    with open(path, "rb") as file:
        return _digest(file.read())


def _time(path: str) -> int | None:
    return os.stat(path).st_mtime_ns if os.path.exists(path) else None


def _namesakes(path: str) -> list[str]:
    """List the files that a search for this one could find, since searches ignore letter case."""
    folder, name = os.path.split(path)
    try:
        return sorted(each for each in os.listdir(folder or ".") if each.lower() == name.lower())
    except OSError:
        return []


_OBSERVERS = {"content": _content, "time": _time, "namesakes": _namesakes}


def facts(contents: dict[Path, bytes], times: dict[Path, int | None], sought: set[Path]) -> Facts:
    return {
        **{("content", str(path)): _digest(data) for path, data in contents.items()},
        **{("time", str(path)): time for path, time in times.items()},
        **{("namesakes", str(path)): _namesakes(str(path)) for path in sought},
    }


# ---- Keys


def _compiler_identity(folder: str) -> list[tuple[str, int, int]]:
    """List the sizes and times of the compiler's files. A version number would not change with every edit."""
    found = []
    for entry in os.scandir(folder):
        if not entry.is_dir():
            status = entry.stat()
            found.append((entry.path, status.st_size, status.st_mtime_ns))
        elif entry.name != "__pycache__":
            found += _compiler_identity(entry.path)
    return sorted(found)


def _cpu_identity() -> bytes:
    try:
        with open("/proc/cpuinfo", "rb") as file:
            lines = file.read(8192).partition(b"\n\n")[0].splitlines()
    except OSError:
        return os.uname().nodename.encode()
    return b"".join(line for line in lines if line.startswith((b"model name", b"flags", b"Features", b"CPU part")))


def _entry_path(command: list[str]) -> str:
    root = os.path.dirname(os.path.dirname(os.path.dirname(__file__)))
    compiler = [_compiler_identity(os.path.join(root, package)) for package in _PACKAGES]
    surroundings = os.getcwd(), [os.environ.get(name) for name in _TOOL_VARIABLES], os.isatty(2)
    key = ascii((command, surroundings, sys.version, compiler, _cpu_identity()))
    return os.path.join(cache_folder_name(), "programs", _digest(key.encode()).hex())


# ---- Entries


def _is_private(folder: str) -> bool:
    status = os.stat(folder)
    return status.st_uid == os.getuid() and not status.st_mode & 0o022


def lookup(command: list[str]) -> Program | None:
    try:
        path = _entry_path(command)
        if not _is_private(os.path.dirname(path)):
            return None
        with open(path, "rb") as file:
            checksum, content = file.read(_DIGEST_SIZE), file.read()
        if _digest(content) != checksum:
            return None
        known, program = marshal.loads(content)
        if any(_OBSERVERS[observer](name) != value for (observer, name), value in known.items()):
            return None
    except OSError:
        return None
    with suppress(OSError):
        os.utime(path)  # the least recently used go first
    return Program(*program)


def store(command: list[str], known: Facts, program: Program) -> None:
    content = marshal.dumps((known, tuple(program)))
    with suppress(OSError):  # the cache only saves time
        _write(command, _digest(content) + content)


def _write(command: list[str], entry: bytes) -> None:
    path = _entry_path(command)
    folder, unfinished = os.path.dirname(path), f"{path}.{os.getpid()}"
    os.makedirs(os.path.dirname(folder), mode=0o700, exist_ok=True)
    os.makedirs(folder, mode=0o700, exist_ok=True)
    if not _is_private(folder):
        return
    try:
        with open(os.open(unfinished, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as file:
            file.write(entry)
        os.replace(unfinished, path)
    finally:
        with suppress(FileNotFoundError):
            os.remove(unfinished)
    _trim(folder)


def _trim(folder: str) -> None:
    """Remove the oldest entries past the limit. What a killed run left unfinished ages like any entry."""
    entries = [(entry.stat(), entry.path) for entry in os.scandir(folder)]
    total = 0
    for status, path in sorted(entries, key=lambda each: -each[0].st_mtime):
        total += max(status.st_size, _SMALLEST_CHARGE)
        if total > SIZE_LIMIT:
            os.remove(path)
