"""The options of the commands. A field has the name of the library's keyword, if there is one."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from pasc.frontend.dialects import DIALECTS, adjusted
from pasc.frontend.dialects.model import Dialect

LAYOUTS = ("default", "original")
LEVELS = ("0", "1", "2", "3", "s")
TARGETS = ("native", "m68k")
CPUS = ("baseline", "native")
SYNTAXES = ("gnu", "motorola")
EMITS = ("exe", "obj", "asm", "llvm", "header", "shared", "srec", "bin")
UNLINKED_SUFFIXES = {"obj": ".o", "asm": ".s", "llvm": ".ll", "header": ".h"}


@dataclass(frozen=True)
class Options:
    inputs: tuple[Path, ...]
    texts: Mapping[Path, bytes] = field(default_factory=dict)  # sources that are given in place of files
    dialect: str = "svs"
    is_dialect_chosen: bool = True  # by a flag or a pasc.toml, and not by default
    allow: tuple[str, ...] = ()
    pedantic: bool = False
    layout: str = "default"
    level: str = "2"
    checks: bool | None = None
    overflow_checks: bool = False
    full_checks: bool = False
    no_warn: tuple[str, ...] = ()
    werror: bool = False
    target: str = "native"
    board: str = "sim"
    debug: bool = False
    include_folders: tuple[Path, ...] = ()
    encoding: str | None = None
    environment: Path | None = None
    switches: tuple[str, ...] = ()  # of -D
    listing: Path | None = None
    depfile: Path | None = None
    cache: bool = True
    jobs: int | None = None

    libraries: tuple[str, ...] = ()
    library_folders: tuple[Path, ...] = ()
    map_file: Path | None = None
    call_stacks: bool = False

    output: Path | None = None
    emit: str | None = None
    syntax: str = "gnu"
    cpu: str = "baseline"
    dump_after: str | None = None

    cycles: bool = False
    profile: bool = False
    strict: bool = False
    bus_log: Path | None = None
    test_devices: tuple[range, ...] = ()
    gdb_port: int | None = None  # on which the simulator waits for gdb
    gdb_command: tuple[str, ...] = ()  # gdb and the user's options, if pasc is to start it

    is_tiered: bool = False  # no level was asked for, so only what is hot need be optimised
    advice: bool = False  # also warn of what is only untidy
    settings_tried: Mapping[Path, bytes | None] = field(
        default_factory=dict
    )  # places for pasc.toml, and what was there
    error_file: Path | None = None
    colour: bool = False
    names_files: bool = False  # whether pasc and the sources' directives may choose files to write

    @property
    def language(self) -> Dialect:
        """The dialect, with all that the other options change in it."""
        return adjusted(DIALECTS[self.dialect], self.allow, self.pedantic, self.layout, self.overflow_checks)

    @property
    def reports(self) -> tuple[Path | None, ...]:
        """The files that are written about the result, not as it."""
        return self.listing, self.error_file, self.map_file, self.depfile
