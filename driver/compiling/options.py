"""The options that the commands share."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Options:
    inputs: tuple[Path, ...]
    dialect: str = "svs"
    level: str = "2"
    checks: bool | None = None
    target: str = "native"
    board: str = "sim"
    this_cpu: bool = False
    debug: bool = False
    include_folders: tuple[Path, ...] = ()
    libraries: tuple[str, ...] = ()
    library_folders: tuple[Path, ...] = ()
    encoding: str | None = None
    listing: Path | None = None
    error_file: Path | None = None
    map_file: Path | None = None
    depfile: Path | None = None
    advice: bool = False  # also warn of what is only untidy
    prompts: bool = False  # ask after each error whether to go on

    @property
    def reports(self) -> tuple[Path | None, ...]:
        """The files that are written about the result, not as it."""
        return self.listing, self.error_file, self.map_file, self.depfile
