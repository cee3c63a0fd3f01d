"""The GNU cross tools, told to keep to what a plain MC68000 can do."""

import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from pasc.driver.common.errors import DriverError
from pasc.driver.common.tools import run_tool

PREFIX = "m68k-linux-gnu-"

C_FLAGS = (
    "-m68000",
    "-msoft-float",
    "-ffreestanding",
    "-fno-pic",
    "-fno-stack-protector",
    "-fno-asynchronous-unwind-tables",
    "-ffunction-sections",
    "-fdata-sections",
    # Appendix E.9 reserves these two.
    "-ffixed-a4",
    "-ffixed-a5",
    # Without all three, gcc merges byte accesses into word accesses at odd addresses.
    "-mstrict-align",
    "-fno-store-merging",
    "-fno-expensive-optimizations",
    # Address 0 is memory like any other, and gcc would otherwise plant trap #7 on reaching it.
    "-fno-delete-null-pointer-checks",
)


def run_binutil(
    name: str, arguments: Sequence[str | Path], folder: Path | None = None, *, check: bool = True
) -> subprocess.CompletedProcess[str]:
    return run_tool([PREFIX + name, *arguments], package="binutils-m68k-linux-gnu", folder=folder, check=check)


def run_gcc(arguments: Sequence[str | Path], folder: Path | None = None) -> None:
    run_tool([PREFIX + "gcc", *C_FLAGS, *arguments], package="gcc-m68k-linux-gnu", folder=folder)


@contextmanager
def scratch_folder() -> Iterator[Path]:
    try:
        with tempfile.TemporaryDirectory(prefix="pasc-") as folder:
            yield Path(folder)
    except OSError as error:
        raise DriverError(f"cannot use a temporary file: {error.strerror or error}") from None


def assemble(assembly: str) -> bytes:
    """An ELF object from the back end's output."""
    with scratch_folder() as folder:
        (folder / "program.s").write_text(assembly, "utf-8", errors="surrogateescape")
        run_binutil("as", ["-m68000", "program.s", "-o", "program.o"], folder)
        return (folder / "program.o").read_bytes()


def compile_source(path: Path) -> bytes:
    """An ELF object from a user's C or assembly. Of assembly, only a .S file goes through the preprocessor."""
    # The tools would read a leading - as an option, and a leading @ as a file of options.
    name = f"./{path}" if str(path).startswith(("-", "@")) else path
    with scratch_folder() as folder:
        output = folder / "source.o"
        if language := "c" if path.suffix.lower() == ".c" else "assembler-with-cpp" if path.suffix == ".S" else None:
            run_gcc(["-O2", "-c", "-x", language, name, "-o", output])
        else:
            run_binutil("as", ["-m68000", "-I", path.absolute().parent, name, "-o", output])
        return output.read_bytes()
