"""Writing files: all of a command's or none, and never over an input."""

import errno
import os
import re
from collections.abc import Iterable
from pathlib import Path

from pasc.driver.common.errors import DriverError
from pasc.frontend import errors
from pasc.frontend.errors import Number
from pasc.frontend.records import record

STANDARD_OUTPUT = Path("-")
STANDARD_ERROR = Path("/dev/stderr")
_STREAMS = {STANDARD_OUTPUT: 1, Path("/dev/stdout"): 1, STANDARD_ERROR: 2}
_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_WRITTEN_SUFFIXES = (".pas", ".inc", ".p", ".pp", ".c", ".toml")  # by people, and never by pasc
_INPUT_SUFFIXES = (*_WRITTEN_SUFFIXES, ".h", ".s", ".asm", ".x68", ".o", ".obj", ".a", ".so")


@record(frozen=True)
class Output:
    path: Path
    content: bytes
    is_executable: bool = False


def _is_same(first: Path, second: Path) -> bool:
    try:
        return os.path.samefile(first, second) and os.path.isfile(first)
    except OSError:
        return os.path.realpath(first) == os.path.realpath(second)


def is_stream(path: Path | None) -> bool:
    return path in _STREAMS


def is_among(path: Path, others: Iterable[Path]) -> bool:
    return any(_is_same(path, each) for each in others)


def is_precious(path: Path) -> bool:
    """Whether this looks like an input, even if this command never came to read it."""
    return Path(os.path.realpath(path)).suffix.lower() in _INPUT_SUFFIXES and os.path.isfile(path)


def refuse_clashes(paths: Iterable[Path | None], inputs: Iterable[Path]) -> None:
    outputs, inputs = [path for path in paths if path and path not in _STREAMS], list(inputs)
    for position, path in enumerate(outputs):
        if is_among(path, inputs):
            raise DriverError(f"'{path}' is an input, so it cannot be written over")
        if is_among(path, outputs[:position]):
            raise DriverError(f"'{path}' is named for two outputs")


def refuse_sources(reports: Iterable[Path | None], results: Iterable[Path | None]) -> None:
    """Refuse to write over what looks like an input. A result may replace the kinds that pasc makes."""
    suspects = [*reports, *(each for each in results if each and each.suffix.lower() in _WRITTEN_SUFFIXES)]
    for path in suspects:
        if path and is_precious(path):
            raise DriverError(f"'{path}' looks like an input, so it cannot be written over")


def write_all(outputs: list[Output], inputs: Iterable[Path]) -> None:
    """Write each beside its place first, and rename them only when all are complete."""
    refuse_clashes((output.path for output in outputs), inputs)
    staged: list[tuple[str, str]] = []
    try:
        for output in outputs:
            try:
                _stage(output, staged)
            except BrokenPipeError:
                raise
            except OSError as error:
                number = Number.DISK_FULL if error.errno in _NO_ROOM else Number.UNWRITABLE
                message = errors.CANNOT_WRITE(number, path=output.path, cause=str(error.strerror).lower())
                raise DriverError(message.text, message.number) from None
        while staged:
            os.replace(*staged[-1])
            staged.pop()
    finally:
        for temporary, _ in staged:
            os.remove(temporary)


def _stage(output: Output, staged: list[tuple[str, str]]) -> None:
    if output.path in _STREAMS:
        with open(_STREAMS[output.path], "wb", closefd=False) as stream:
            stream.write(output.content)
    elif output.path.exists() and not output.path.is_file():
        output.path.write_bytes(output.content)  # a device or a pipe, which must not be replaced
    else:
        final = os.path.realpath(output.path)
        temporary = os.path.join(os.path.dirname(final), f".pasc-{os.urandom(8).hex()}")
        descriptor = os.open(temporary, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o777 if output.is_executable else 0o666)
        staged.append((temporary, final))
        with open(descriptor, "wb") as file:
            file.write(output.content)


def make_rule(target: Path, inputs: list[Path]) -> bytes:
    """Make a depfile. Each later input gets an empty rule too, so that make survives its removal."""

    def escaped(path: Path) -> str:
        if "\n" in str(path):
            raise DriverError("a depfile cannot name a file with a line break in its name")
        return re.sub(r"(\\*)([ #:])", r"\1\1\\\2", str(path)).replace("$", "$$")

    names = list(dict.fromkeys(map(escaped, inputs)))
    rule = f"{escaped(target)}: " + " \\\n  ".join(names) + "\n"
    return os.fsencode(rule + "".join(f"\n{name}:\n" for name in names[1:]))
