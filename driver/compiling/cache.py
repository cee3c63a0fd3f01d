"""Compiled programs, kept so that running one again skips the compiler; and parts, so that an edit costs little.

A program is found by the command line, the CPU and the compiler. It counts only if all that the compiler
learnt from the disk is still so. A part is found by a digest of all that went into it. Each is one file, written under
another name and then renamed, with a checksum: so runs in parallel, a kill or damage can only cause a miss.

A cached run loads little more than this module, so it imports little.
"""

from __future__ import annotations

import marshal
import os
import sys
from collections import namedtuple
from contextlib import suppress
from functools import cache

from pasc.driver.common.folders import cache_folder_name

try:
    from _blake2 import blake2b  # hashlib gives this very function, but loads OpenSSL first
except ImportError:
    from hashlib import blake2b

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Mapping
    from pathlib import Path

    Facts = dict[tuple[str, str], object]  # by the name of an observer and a path

SIZE_LIMIT = 256 << 20
_SMALLEST_CHARGE = 64 << 10  # for an entry, which also bounds their number
_SHELVES = 16  # folders of parts, each with its share of the limit, so that a compile need not look at them all
_SMALLEST_PART_CHARGE = 8 << 10
_DIGEST_SIZE = 32
_PACKAGES = ("frontend", "codegen", "driver", "grammar", "runtime")
_TOOL_VARIABLES = ("CC", "CPATH", "C_INCLUDE_PATH", "LIBRARY_PATH", "NO_COLOR", "PASC_TIERING")

# kind is "library", "object", "executable" or "m68k"; each warning is the fields of a Diagnostic.
Program = namedtuple("Program", "kind name parts warnings tiers", defaults=((), None))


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


def namesakes(path: str) -> list[str]:
    """List the files that a search for this one could find, since searches ignore letter case."""
    folder, name = os.path.split(path)
    try:
        return sorted(each for each in os.listdir(folder or ".") if each.lower() == name.lower())
    except OSError:
        return []


_OBSERVERS: dict[str, Callable[[str], object]] = {
    "content": _content,
    "time": _time,
    "namesakes": namesakes,
    "place": os.path.realpath,
}


def facts(contents: dict[Path, bytes], times: dict[Path, int | None], sought: set[Path]) -> Facts:
    return {
        **{("content", str(path)): _digest(data) for path, data in contents.items()},
        **{("time", str(path)): time for path, time in times.items()},
        **{("namesakes", str(path)): namesakes(str(path)) for path in sought},
    }


def settings_facts(source: Path, tried: Mapping[Path, bytes | None]) -> Facts:
    """What the search for a source's pasc.toml found, and did not. It starts wherever links lead."""
    return {
        ("place", str(source.parent)): os.path.realpath(source.parent),
        **{("content", str(path)): None if data is None else _digest(data) for path, data in tried.items()},
    }


# ---- Keys


@cache
def compiler_identity() -> list[object]:
    root = os.path.dirname(os.path.dirname(os.path.dirname(__file__)))
    return [sys.version, *(_files_in(os.path.join(root, package)) for package in _PACKAGES)]


def _files_in(folder: str) -> list[tuple[str, int, int]]:
    """List the sizes and times of the compiler's files. A version number would not change with every edit."""
    found = []
    for entry in os.scandir(folder):
        if not entry.is_dir():
            status = entry.stat()
            found.append((entry.path, status.st_size, status.st_mtime_ns))
        elif entry.name != "__pycache__":
            found += _files_in(entry.path)
    return sorted(found)


def cpu_identity() -> bytes:
    try:
        with open("/proc/cpuinfo", "rb") as file:
            lines = file.read(8192).partition(b"\n\n")[0].splitlines()
    except OSError:
        return os.uname().nodename.encode()
    return b"".join(line for line in lines if line.startswith((b"model name", b"flags", b"Features", b"CPU part")))


def _entry_path(command: list[str]) -> str:
    surroundings = os.getcwd(), [os.environ.get(name) for name in _TOOL_VARIABLES], os.isatty(2)
    key = ascii((command, surroundings, compiler_identity(), cpu_identity()))
    return os.path.join(os.path.abspath(cache_folder_name()), "programs", _digest(key.encode()).hex())


# ---- Programs


class Entry:
    """A program, and where and on what conditions it is kept. One that is not kept has no path."""

    def __init__(self, program: Program, path: str = "", known: Facts | None = None) -> None:
        self.program = program
        self.path = path
        self.folder = os.path.dirname(os.path.dirname(path))
        self._known = known

    def keep(self, program: Program) -> None:
        with suppress(OSError):  # the cache only saves time
            _write(self.path, marshal.dumps((self._known, tuple(program))))
            _trim(os.path.dirname(self.path), SIZE_LIMIT, _SMALLEST_CHARGE)

    def forget(self) -> None:
        os.remove(self.path)


def lookup(command: list[str]) -> Entry | None:
    with suppress(OSError):
        if content := _read(path := _entry_path(command)):
            known, program = marshal.loads(content)
            if all(_OBSERVERS[observer](name) == value for (observer, name), value in known.items()):
                return Entry(Program(*program), path, known)
    return None


def store(command: list[str], known: Facts, program: Program) -> Entry:
    try:
        entry = Entry(program, _entry_path(command), known)
    except OSError:
        return Entry(program)
    entry.keep(program)
    return entry


# ---- Parts


class PartStore:
    """Objects by their keys, which are hexadecimal digests."""

    def __init__(self, folder: str | None = None) -> None:
        self._folder = folder or cache_folder_name()

    def _shelf(self, key: str) -> str:
        return os.path.join(self._folder, f"parts-{int(key[:2], 16) % _SHELVES:x}")

    def get(self, key: str) -> bytes | None:
        with suppress(OSError):
            return _read(os.path.join(self._shelf(key), key))
        return None

    def put(self, key: str, content: bytes) -> None:
        with suppress(OSError):
            _write(os.path.join(self._shelf(key), key), content)

    def trim(self, new_keys: list[str]) -> None:
        """Make room, where these parts have been put."""
        for shelf in set(map(self._shelf, new_keys)):
            with suppress(OSError):
                _trim(shelf, SIZE_LIMIT // _SHELVES, _SMALLEST_PART_CHARGE)


# ---- Files


def _is_private(folder: str) -> bool:
    status = os.stat(folder)
    return status.st_uid == os.getuid() and not status.st_mode & 0o022


def _read(path: str) -> bytes | None:
    """The content of a file, if it is whole and was written under this name."""
    if not _is_private(os.path.dirname(path)):
        return None
    with open(path, "rb") as file:
        checksum, content = file.read(_DIGEST_SIZE), file.read()
    if _checksum(path, content) != checksum:
        return None
    with suppress(OSError):
        os.utime(path)  # the least recently used go first
    return content


def _checksum(path: str, content: bytes) -> bytes:
    return _digest(os.path.basename(path).encode() + content)


def _write(path: str, content: bytes) -> None:
    folder, unfinished = os.path.dirname(path), f"{path}.{os.getpid()}"
    os.makedirs(os.path.dirname(folder), mode=0o700, exist_ok=True)
    os.makedirs(folder, mode=0o700, exist_ok=True)
    if not _is_private(folder):
        return
    try:
        with open(os.open(unfinished, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as file:
            file.write(_checksum(path, content) + content)
        os.replace(unfinished, path)
    finally:
        with suppress(FileNotFoundError):
            os.remove(unfinished)


def _trim(folder: str, limit: int, smallest_charge: int) -> None:
    """Remove the oldest files past a limit. What a killed run left unfinished ages like any other."""
    files = []
    for entry in os.scandir(folder):
        with suppress(FileNotFoundError):  # another compiler is at work here
            files.append((entry.stat(), entry.path))
    total = 0
    for status, path in sorted(files, key=lambda each: -each[0].st_mtime):
        total += max(status.st_size, smallest_charge)
        if total > limit:
            with suppress(FileNotFoundError):
                os.remove(path)
