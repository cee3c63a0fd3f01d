"""Reading ELF objects and archives: their symbols, and the manifests of any Pascal in them."""

import io
import platform
from collections.abc import Iterator
from dataclasses import dataclass, field

from pasc.driver import manifest
from pasc.driver.errors import DriverError
from pasc.driver.manifest import BadManifest, Manifest

ARCHIVE_MAGIC = b"!<arch>\n"
_ELF_MAGIC = b"\x7fELF"
_MEMBER_HEADER_SIZE = 60
_HOST_MACHINES = {"x86_64": "EM_X86_64", "aarch64": "EM_AARCH64"}


@dataclass(eq=False)
class ObjectFile:
    name: str
    content: bytes
    is_archive: bool = False
    is_shared: bool = False
    defined: set[str] = field(default_factory=set)
    weak: set[str] = field(default_factory=set)  # some of the defined
    undefined: set[str] = field(default_factory=set)
    manifests: list[Manifest] = field(default_factory=list)

    @property
    def is_library(self) -> bool:
        return self.is_archive or self.is_shared


def read_object(name: str, content: bytes, target: str) -> ObjectFile:
    result = ObjectFile(name, content, is_archive=content.startswith(ARCHIVE_MAGIC))
    try:
        for member in _members(content) if result.is_archive else [content]:
            _read_elf(member, target, result)
    except BadManifest as cause:
        raise DriverError(f"cannot use '{name}': {cause}") from None
    return result


def _members(archive: bytes) -> Iterator[bytes]:
    position = len(ARCHIVE_MAGIC)
    while position < len(archive):
        header, start = archive[position : position + _MEMBER_HEADER_SIZE], position + _MEMBER_HEADER_SIZE
        size = header[48:58].strip()
        if not size.isdigit() or not header.endswith(b"`\n") or start + int(size) > len(archive):
            raise BadManifest("the archive is truncated or damaged")
        if header[:16].strip() not in (b"/", b"//", b"/SYM64/"):  # the tables of symbols and long names
            yield archive[start : start + int(size)]
        position = start + int(size) + int(size) % 2


def _read_elf(content: bytes, target: str, result: ObjectFile) -> None:
    from elftools.elf.elffile import ELFFile  # slow to import, and most programs have no objects

    if not content.startswith(_ELF_MAGIC):
        raise BadManifest("it is not an ELF object; objects of other compilers must be made again from their source")
    try:
        elf = ELFFile(io.BytesIO(content))
        machine, kind = elf["e_machine"], elf["e_type"]
        sections = list(elf.iter_sections())
        if any(
            each["sh_type"] != "SHT_NOBITS" and each["sh_offset"] + each["sh_size"] > len(content) for each in sections
        ):
            raise ValueError
        table = "SHT_DYNSYM" if kind == "ET_DYN" else "SHT_SYMTAB"
        symbols = [symbol for each in sections if each["sh_type"] == table for symbol in each.iter_symbols()]
        described = b"".join(each.data() for each in sections if each.name == manifest.SECTION)
    except Exception:  # the library has no one exception for bad input
        raise BadManifest("the object is truncated or damaged") from None

    wanted = "EM_68K" if target == "m68k" else _HOST_MACHINES.get(platform.machine(), machine)
    if machine != wanted:
        raise BadManifest(f"it is for {_machine_name(machine)}, not for {_machine_name(wanted)}")
    if kind not in ("ET_REL", "ET_DYN"):
        raise BadManifest("it is an executable, not an object")
    result.is_shared = kind == "ET_DYN"
    result.manifests += manifest.decode(described)
    for symbol in symbols:
        binding = symbol["st_info"]["bind"]
        if binding != "STB_LOCAL":
            (result.undefined if symbol["st_shndx"] == "SHN_UNDEF" else result.defined).add(symbol.name)
        if binding == "STB_WEAK" or symbol["st_shndx"] == "SHN_COMMON":
            result.weak.add(symbol.name)


def _machine_name(machine: str | int) -> str:
    return "the 68000" if machine == "EM_68K" else str(machine).removeprefix("EM_").lower()
