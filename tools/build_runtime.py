#!/usr/bin/env python3
"""Compiles the host's run-time library, libpasc.so and libpasc.a. setup.py does so through `build`."""

import argparse
import os
import shlex
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

SOURCES = Path(__file__).resolve().parent.parent / "runtime"
FOLDERS = ["core", "dialects", "host", "checks", "guest"]
LIBRARIES = ["libpasc.so", "libpasc.a"]

FLAGS = [
    "-std=gnu11",
    "-O2",
    "-fPIC",
    "-ffunction-sections",
    "-fdata-sections",
    "-fno-semantic-interposition",
    "-fno-plt",
    "-D_GNU_SOURCE",
    "-D_FILE_OFFSET_BITS=64",
    "-Iinclude",
]
STRICT_FLAGS = ["-Wall", "-Wextra", "-Werror"]
SANITIZER_FLAGS = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all", "-fno-omit-frame-pointer"]


class BuildError(Exception):
    """A tool is missing or has failed; the text says which."""


def run(variable: str, default: str, arguments: Sequence[str | Path]) -> None:
    """Runs the tool that an environment variable names, among the sources so that no path gets into the output."""
    tool = shlex.split(os.environ.get(variable) or default)
    try:
        subprocess.run([*tool, *arguments], cwd=SOURCES, check=True)
    except FileNotFoundError:
        raise BuildError(
            f"pasc's run-time library needs '{tool[0]}'; install a C compiler (Debian: gcc libc6-dev) or set {variable}"
        ) from None
    except subprocess.CalledProcessError:
        raise BuildError(f"'{tool[0]}' could not build pasc's run-time library") from None


def build(destination: Path, extra_flags: Sequence[str] = ()) -> None:
    """Builds both libraries. Each replaces its predecessor in one step, so a running program is not disturbed."""
    destination.mkdir(parents=True, exist_ok=True)
    sources = [path.relative_to(SOURCES) for folder in FOLDERS for path in sorted(SOURCES.glob(f"{folder}/**/*.c"))]
    with tempfile.TemporaryDirectory(prefix="libpasc-", dir=destination.resolve()) as folder:
        scratch = Path(folder)

        def compile_source(source: Path) -> Path:
            result = scratch / "-".join(source.with_suffix(".o").parts)
            run("CC", "cc", [*FLAGS, *extra_flags, "-c", source, "-o", result])
            return result

        with ThreadPoolExecutor(os.cpu_count()) as pool:
            objects = list(pool.map(compile_source, sources))
        shared, static = (scratch / name for name in LIBRARIES)
        without_main = [path for path in objects if path.name != "host-main.o"]
        run(
            "CC",
            "cc",
            ["-shared", "-Wl,-Bsymbolic-functions", *extra_flags, *without_main, "-lm", "-lpthread", "-o", shared],
        )
        run("AR", "ar", ["rcsD", static, *objects])
        for name in LIBRARIES:
            (scratch / name).replace(destination / name)


def main() -> None:
    parser = argparse.ArgumentParser(description="Compile the host's run-time library.")
    parser.add_argument("--strict", action="store_true", help="treat warnings as errors")
    parser.add_argument("-o", "--output", type=Path, default=SOURCES, help="the folder to build in (default: runtime)")
    options = parser.parse_args()
    try:
        build(options.output, STRICT_FLAGS if options.strict else [])
    except BuildError as error:
        sys.exit(f"error: {error}")


if __name__ == "__main__":
    main()
