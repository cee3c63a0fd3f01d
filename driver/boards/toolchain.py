"""The GNU cross tools, told to keep to what a plain MC68000 can do."""

import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from pasc.driver.boards.sparing_lea import without_wide_lea
from pasc.driver.common.errors import DriverError
from pasc.driver.common.tools import run_tool

PREFIX = "m68k-linux-gnu-"
KEEP_TEXT = "-save-temps=obj"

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


def spare_lea(compiled: Path, output: Path) -> None:
    """Make an object again for EASy68K, from the text that gcc left beside it under KEEP_TEXT."""
    text = compiled.with_suffix(".s").read_text("utf-8", "surrogateescape")
    rewritten = without_wide_lea(text)
    output.write_bytes(compiled.read_bytes() if rewritten == text else assemble(rewritten))


def try_to_assemble(assembly: str, cpu: int = 68000) -> tuple[bytes | None, str]:
    """Give the ELF object for some GNU text, if it has no errors, and what the assembler said of `program.s`."""
    with scratch_folder() as folder:
        (folder / "program.s").write_text(assembly, "utf-8", errors="surrogateescape")
        result = run_binutil("as", [f"-m{cpu}", "program.s", "-o", "program.o"], folder, check=False)
        return None if result.returncode else (folder / "program.o").read_bytes(), result.stderr


def assemble(assembly: str) -> bytes:
    """An ELF object from the back end's output."""
    result, complaints = try_to_assemble(assembly)
    if result is None:
        raise DriverError(f"'{PREFIX}as' failed:\n{complaints.rstrip()}")
    return result


def compile_source(
    path: Path, text: str | None = None, has_bare_registers: bool = False, cpu: int = 68000, *, spares_lea: bool = False
) -> bytes:
    """An ELF object from a user's C or GNU assembly, of which only a .S file goes through the preprocessor.

    `text` stands for a file that the tools could not read as it was saved.
    """
    # The tools would read a leading - as an option, and a leading @ as a file of options.
    name = f"./{path}" if str(path).startswith(("-", "@")) else path
    options = [f"-m{cpu}", *(["--register-prefix-optional"] if has_bare_registers else [])]
    with scratch_folder() as folder:
        output, beside = folder / "source.o", path.absolute().parent
        if text is not None:
            escaped = "".join(chr(it) if 32 <= it < 127 and it not in b'"\\' else f"\\{it:03o}" for it in bytes(path))
            name = folder / "source.s"
            name.write_text(f'# 1 "{escaped}"\n{text}\n', "utf-8", errors="surrogateescape")
        if path.suffix.lower() == ".c":
            run_gcc(["-O2", KEEP_TEXT, "-c", "-x", "c", name, "-o", output])
            if spares_lea:
                spare_lea(output, output)
        elif path.suffix == ".S":
            flags: list[str | Path] = ["-O2", "-iquote", beside, *(f"-Wa,{each}" for each in options)]
            run_gcc([*flags, "-c", "-x", "assembler-with-cpp", name, "-o", output])
        else:
            run_binutil("as", [*options, "-I", beside, name, "-o", output])
        return output.read_bytes()
