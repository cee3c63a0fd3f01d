"""The files that go into one command, each read once."""

import os
import re
from pathlib import Path

from pasc.codegen.targets import HOST_MODEL, M68K_MODEL
from pasc.driver.common.diagnostics import Diagnostic, from_tool
from pasc.driver.common.errors import DriverError, UsageError
from pasc.driver.compiling import manifest
from pasc.driver.compiling.objects import ObjectFile, read_object
from pasc.driver.compiling.options import Options
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Lexis
from pasc.frontend.pipeline import Frontend, Translation
from pasc.frontend.source import SourceReader, UnreadableSource

FOREIGN_SUFFIXES = (".c", ".s", ".asm", ".x68")
OBJECT_SUFFIXES = (".o", ".obj", ".a", ".so")


def _refuse_unusable_options(options: Options, dialect: Dialect) -> None:
    if options.environment and "module" not in dialect.reserved_words:
        raise UsageError("--environment is for --dialect tym")
    if options.switches and not (dialect.has(Lexis.LINE_DIRECTIVES) or dialect.has(Lexis.CONDITIONAL_COMPILATION)):
        raise UsageError("-D is for --dialect tym or turbo7")
    for name in options.switches:
        if not re.fullmatch(r"\w[\w$]*", name):
            raise UsageError(f"-D takes the name of one switch, without a value, and '{name}' is not one")


class Inputs:
    frontend_class = Frontend  # the language server has one that mends what does not parse

    def __init__(self, options: Options) -> None:
        self.options = options
        self.reader = SourceReader(options.include_folders, options.encoding, options.texts)
        for path in options.texts:
            if path.suffix.lower() in (*FOREIGN_SUFFIXES, *OBJECT_SUFFIXES, ".h"):
                raise UsageError(f"text can stand only for Pascal, and '{path}' is not named as that")
        model = M68K_MODEL if options.target == "m68k" else HOST_MODEL
        self.frontend = self.frontend_class(options.language, model, self.reader, options.checks)
        self.frontend.muted = options.no_warn
        _refuse_unusable_options(options, self.frontend.dialect)
        self.frontend.enabled = options.switches

        self.named: list[Translation] = []  # the Pascal on the command line
        self.found: list[Translation] = []  # the Pascal that `uses` led to
        self.objects: list[ObjectFile] = []
        self.foreign_sources: list[Path] = []
        self.system_libraries: list[str] = []  # for the linker to find
        self.warnings: list[Diagnostic] = []  # of the C compiler, and about linking
        self.times: dict[Path, int | None] = {}  # of the files whose age mattered
        self._translations: dict[str, Translation] = {}
        self._objects: dict[str, ObjectFile] = {}

        self.environment = self._parse(self._as_on_disk(options.environment)) if options.environment else None
        paths = map(self._as_on_disk, options.inputs)
        self.named_files = list({os.path.realpath(path): path for path in paths}.values())
        for path in self.named_files:
            self._add(path)
        for name in dict.fromkeys(options.libraries):
            self._add_library(name)

    @property
    def files_read(self) -> list[Path]:
        return list(self.reader.contents)

    def _as_on_disk(self, path: Path) -> Path:
        """The file that a name on the command line means, whatever its letter case."""
        return path if self.reader.exists(path) else self.reader.find_in(Path(), str(path)) or path

    def _add(self, path: Path) -> None:
        if path.suffix.lower() in FOREIGN_SUFFIXES:
            if manifest.SECTION.encode() in self.read(path) and path.suffix.lower() != ".c":
                self._objects[os.path.realpath(path)] = self.compile_foreign(path)  # from --emit asm: it may hold units
                self.objects.append(self.object(path))
            else:
                self.foreign_sources.append(path)
        elif path.suffix.lower() in OBJECT_SUFFIXES or ".so" in path.suffixes:
            self.objects.append(self.object(path))
        else:
            self.named.append(self.translation(path))

    def _add_library(self, name: str) -> None:
        """Add a library of -l. One in a folder of -L is an input like any other, which may hold units."""
        paths = [folder / f"lib{name}{suffix}" for folder in self.options.library_folders for suffix in (".so", ".a")]
        self.reader.sought.update(paths)
        try:
            library = self.object(next(path for path in paths if os.path.isfile(path)))
        except (StopIteration, DriverError):  # the linker knows more places and more formats
            self.system_libraries.append(name)
        else:
            if library not in self.objects:
                self.objects.append(library)

    def read(self, path: Path) -> bytes:
        try:
            return self.reader.read_bytes(path)
        except UnreadableSource as cause:
            raise DriverError(f"cannot read '{path}': {cause}") from None

    def translation(self, path: Path) -> Translation:
        key = os.path.realpath(path)
        if key not in self._translations:
            self._translations[key] = self._parse(path)
        return self._translations[key]

    def _parse(self, path: Path) -> Translation:
        try:
            return self.frontend.parse(self.reader.read(path))
        except UnreadableSource as cause:
            raise DriverError(f"cannot read '{path}': {cause}") from None

    def object(self, path: Path) -> ObjectFile:
        key = os.path.realpath(path)
        if key not in self._objects:
            self._objects[key] = read_object(str(path), self.read(path), self.options.target)
        return self._objects[key]

    def compile_foreign(self, path: Path) -> ObjectFile:
        if self.options.target == "m68k":
            from pasc.driver.compiling import board_code

            return read_object(str(path), board_code.compile_source(path, self.options, self.reader), "m68k")
        from pasc.driver.compiling import host_tools

        compiled = host_tools.compile_source(path, self.options)
        if compiled.messages:
            self.warnings.append(from_tool(path, compiled.messages))
        for header in compiled.headers:
            self.read(header)
        return read_object(str(path), compiled.object, "native")

    def is_newer(self, path: Path, other: Path) -> bool:
        """Compare the times of two files. One that has gone counts as newer, as it does for make; so does text."""
        if self.reader.is_given(path):
            return True
        for each in (path, other):
            self.times[each] = os.stat(each).st_mtime_ns if os.path.exists(each) else None
        time, other_time = self.times[path], self.times[other]
        return time is None or time > (other_time or 0)
