"""Compiled programs, kept so that running one again skips the compiler.

An entry is found by the command line, the CPU and the compiler. It counts only if every file that
went into it still has the same content. It is one file, written under another name and then
renamed, with a checksum: so runs in parallel, a kill or damage can only cause a miss.

This module is all that a cached run loads, so it imports little.
"""

import hashlib
import marshal
import os
import sys
from collections import namedtuple

from pasc.driver.folders import cache_folder_name

SIZE_LIMIT = 256 << 20
_DIGEST_SIZE = 32

# kind is "objects", "executable" or "m68k"; messages are the compiler's warnings.
Program = namedtuple("Program", "kind name parts messages")


def digest(data: bytes) -> bytes:
    return hashlib.blake2b(data, digest_size=_DIGEST_SIZE).digest()


def _compiler_identity(folder: str) -> list[tuple[str, int, int]]:
    """Sizes and times stand in for a version number, which would not change with every edit."""
    found = []
    for entry in os.scandir(folder):
        if entry.is_dir():
            found += _compiler_identity(entry.path) if entry.name != "__pycache__" else []
        else:
            status = entry.stat()
            found.append((entry.path, status.st_size, status.st_mtime_ns))
    return sorted(found)


def _cpu_identity() -> bytes:
    try:
        with open("/proc/cpuinfo", "rb") as file:
            lines = file.read(8192).partition(b"\n\n")[0].splitlines()
    except OSError:
        return os.uname().nodename.encode()
    return b"".join(line for line in lines if line.startswith((b"model name", b"flags", b"Features", b"CPU part")))


def _entry_path(command: list[str]) -> str:
    package = os.path.dirname(os.path.dirname(__file__))
    compiler = [
        _compiler_identity(os.path.join(package, part))
        for part in ("frontend", "codegen", "driver", "grammar", "runtime")
    ]
    key = repr((command, os.getcwd(), os.environ.get("CC"), sys.version, compiler, _cpu_identity()))
    return os.path.join(cache_folder_name(), "programs", digest(key.encode()).hex())


def _is_private(folder: str) -> bool:
    status = os.stat(folder)
    return status.st_uid == os.getuid() and not status.st_mode & 0o022


def _file_digest(path: str) -> bytes | None:
    if not os.path.isfile(path):
        return None
    with open(path, "rb") as file:
        return digest(file.read())


def lookup(command: list[str]) -> Program | None:
    try:
        path = _entry_path(command)
        if not _is_private(os.path.dirname(path)):
            return None
        with open(path, "rb") as file:
            checksum, content = file.read(_DIGEST_SIZE), file.read()
        if digest(content) != checksum:
            return None
        inputs, program = marshal.loads(content)
        if any(_file_digest(name) != expected for name, expected in inputs.items()):
            return None
        os.utime(path)  # the least recently used go first
    except OSError:
        return None
    return Program(*program)


def store(command: list[str], inputs: dict[str, bytes | None], program: Program) -> None:
    """`inputs` has each file's digest, or None for one whose appearance would change the result."""
    content = marshal.dumps((inputs, tuple(program)))
    try:
        path = _entry_path(command)
        folder = os.path.dirname(path)
        os.makedirs(os.path.dirname(folder), mode=0o700, exist_ok=True)
        os.makedirs(folder, mode=0o700, exist_ok=True)
        if _is_private(folder):
            unfinished = f"{path}.{os.getpid()}"
            with open(os.open(unfinished, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o600), "wb") as file:
                file.write(digest(content) + content)
            os.replace(unfinished, path)
            _trim(folder)
    except OSError:
        pass  # the cache only saves time


def _trim(folder: str) -> None:
    entries = sorted(((entry.stat(), entry.path) for entry in os.scandir(folder)), key=lambda each: -each[0].st_mtime)
    total = 0
    for status, path in entries:
        total += max(status.st_size, 64 << 10)  # which also bounds their number
        if total > SIZE_LIMIT:
            os.remove(path)
