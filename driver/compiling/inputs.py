"""The files that go into one command, each read once."""

import os
from pathlib import Path

from pasc.codegen.targets import HOST_MODEL, M68K_MODEL
from pasc.driver.common.errors import DriverError
from pasc.driver.compiling import manifest
from pasc.driver.compiling.objects import ObjectFile, read_object
from pasc.driver.compiling.options import Options
from pasc.frontend.dialects import DIALECTS
from pasc.frontend.pipeline import Frontend, Translation
from pasc.frontend.source import SourceReader, UnreadableSource

FOREIGN_SUFFIXES = (".c", ".s", ".asm")
OBJECT_SUFFIXES = (".o", ".obj", ".a", ".so")


class Inputs:
    def __init__(self, options: Options) -> None:
        self.options = options
        self.reader = SourceReader(options.include_folders, options.encoding)
        model = M68K_MODEL if options.target == "m68k" else HOST_MODEL
        self.frontend = Frontend(DIALECTS[options.dialect], model, self.reader, options.checks)

        self.named: list[Translation] = []  # the Pascal on the command line
        self.found: list[Translation] = []  # the Pascal that `uses` led to
        self.objects: list[ObjectFile] = []
        self.foreign_sources: list[Path] = []
        self.system_libraries: list[str] = []  # for the linker to find
        self.messages = ""  # the C compiler's warnings
        self.times: dict[Path, int | None] = {}  # of the files whose age mattered
        self._translations: dict[str, Translation] = {}
        self._objects: dict[str, ObjectFile] = {}

        paths = [it if os.path.exists(it) else self.reader.find_in(Path(), str(it)) or it for it in options.inputs]
        self.named_files = list({os.path.realpath(path): path for path in paths}.values())
        for path in self.named_files:
            self._add(path)
        for name in dict.fromkeys(options.libraries):
            self._add_library(name)

    @property
    def files_read(self) -> list[Path]:
        return list(self.reader.contents)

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
        """One in a folder of -L is an input like any other, so it may hold units and call Pascal."""
        paths = [folder / f"lib{name}{suffix}" for folder in self.options.library_folders for suffix in (".so", ".a")]
        self.reader.sought.update(paths)
        try:
            library = self.object(next(path for path in paths if os.path.isfile(path)))
        except (StopIteration, DriverError):  # the linker knows more places and more formats
            self.system_libraries.append(name)
        else:
            self.objects += [library] * (library not in self.objects)

    def read(self, path: Path) -> bytes:
        try:
            return self.reader.read_bytes(path)
        except UnreadableSource as cause:
            raise DriverError(f"cannot read '{path}': {cause}") from None

    def translation(self, path: Path) -> Translation:
        key = os.path.realpath(path)
        if key not in self._translations:
            try:
                self._translations[key] = self.frontend.parse(self.reader.read(path))
            except UnreadableSource as cause:
                raise DriverError(f"cannot read '{path}': {cause}") from None
        return self._translations[key]

    def object(self, path: Path) -> ObjectFile:
        key = os.path.realpath(path)
        if key not in self._objects:
            self._objects[key] = read_object(str(path), self.read(path), self.options.target)
        return self._objects[key]

    def compile_foreign(self, path: Path) -> ObjectFile:
        if self.options.target == "m68k":
            from pasc.driver.boards import toolchain

            return read_object(str(path), toolchain.compile_source(path), "m68k")
        from pasc.driver.compiling import host_tools

        compiled = host_tools.compile_source(path, self.options)
        self.messages += compiled.messages
        for header in compiled.headers:
            self.read(header)
        return read_object(str(path), compiled.object, "native")

    def is_newer(self, path: Path, other: Path) -> bool:
        """A file that has gone counts as newer, as it does for make."""
        for each in (path, other):
            self.times[each] = os.stat(each).st_mtime_ns if os.path.exists(each) else None
        time, other_time = self.times[path], self.times[other]
        return time is None or time > (other_time or 0)
