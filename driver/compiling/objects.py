"""Reading ELF objects and archives: their symbols, and the manifests of any Pascal in them."""

import os
import struct
from collections.abc import Iterator
from dataclasses import field
from typing import NamedTuple

from pasc.driver.common.errors import DriverError
from pasc.driver.compiling import manifest
from pasc.driver.compiling.manifest import BadManifest, Manifest
from pasc.frontend.records import record

_ARCHIVE_MAGIC = b"!<arch>\n"
_ARCHIVE_TABLES = (b"/", b"//", b"/SYM64/")  # of symbols and of long names
_MEMBER_HEADER_SIZE = 60

_ELF_MAGIC = b"\x7fELF"
_RELOCATABLE, _SHARED = 1, 3
_SYMBOLS, _NO_BITS, _DYNAMIC_SYMBOLS = 2, 8, 11
_LOCAL, _GLOBAL = 0, 1
_UNDEFINED, _COMMON = 0, 0xFFF2
_MACHINES = {3: "i386", 4: "m68k", 40: "arm", 62: "x86_64", 183: "aarch64"}


class _Formats(NamedTuple):
    """ELF's records as formats for `struct`, with the fields that we do not read left as padding."""

    header: str
    section: str
    symbol: str


_FORMATS = {
    1: _Formats("16xHH12xI12xHH", "II8xIII12x", "I8xBxH"),
    2: _Formats("16xHH20xQ12xHH", "II16xQQI20x", "IBxH16x"),
}


class _Section(NamedTuple):
    name: int
    kind: int
    offset: int
    size: int
    link: int


@record
class ObjectFile:
    name: str
    content: bytes
    is_archive: bool = False
    is_shared: bool = False
    defined: set[str] = field(default_factory=set)
    weak: set[str] = field(default_factory=set)  # those of the defined that another file may define too
    undefined: set[str] = field(default_factory=set)
    manifests: list[Manifest] = field(default_factory=list)

    @property
    def is_library(self) -> bool:
        return self.is_archive or self.is_shared

    @property
    def units(self) -> dict[str, Manifest]:
        return {each.name: each for each in self.manifests if each.interface}


def read_object(name: str, content: bytes, target: str) -> ObjectFile:
    result = ObjectFile(name, content, is_archive=content.startswith(_ARCHIVE_MAGIC))
    try:
        for member in _members(content) if result.is_archive else [content]:
            _read_elf(member, target, result)
    except BadManifest as cause:
        raise DriverError(f"cannot use '{name}': {cause}") from None
    except (struct.error, LookupError, ValueError, OverflowError):
        raise DriverError(f"cannot use '{name}': it is truncated or damaged") from None
    return result


def _part(content: bytes, offset: int, size: int) -> bytes:
    if size < 0 or offset + size > len(content):
        raise ValueError
    return content[offset : offset + size]


def _members(archive: bytes) -> Iterator[bytes]:
    position = len(_ARCHIVE_MAGIC)
    while position < len(archive):
        header = _part(archive, position, _MEMBER_HEADER_SIZE)
        member = _part(archive, position + len(header), int(header[48:58]))
        if header[:16].strip() not in _ARCHIVE_TABLES:
            yield member
        position += len(header) + len(member) + len(member) % 2


def _read_elf(content: bytes, target: str, result: ObjectFile) -> None:
    if not _ELF_MAGIC.startswith(content[:4]):
        raise BadManifest("it is not an ELF object; objects of other compilers must be made again from their source")
    order = {1: "<", 2: ">"}[content[5]]
    formats = _Formats(*(order + each for each in _FORMATS[content[4]]))
    kind, machine, table_offset, section_count, names_index = struct.unpack_from(formats.header, content)

    found, wanted = _MACHINES.get(machine, "another machine"), "m68k" if target == "m68k" else os.uname().machine
    if found != wanted and wanted in _MACHINES.values():
        raise BadManifest(f"it is for {found}, not for {wanted}")
    if kind not in (_RELOCATABLE, _SHARED):
        raise BadManifest("it is an executable, not an object")
    result.is_shared = kind == _SHARED

    table = _part(content, table_offset, section_count * struct.calcsize(formats.section))
    sections = [_Section(*each) for each in struct.iter_unpack(formats.section, table)]
    contents = [b"" if each.kind == _NO_BITS else _part(content, each.offset, each.size) for each in sections]
    names = contents[names_index]
    for section, data in zip(sections, contents, strict=True):
        if _string(names, section.name) == manifest.SECTION:
            result.manifests += manifest.decode(data)
        elif section.kind == (_DYNAMIC_SYMBOLS if result.is_shared else _SYMBOLS):
            for name, info, place in struct.iter_unpack(formats.symbol, data):
                _add_symbol(_string(contents[section.link], name), info >> 4, place, result)


def _string(table: bytes, offset: int) -> str:
    return table[offset : table.index(0, offset)].decode("utf-8", "replace")


def _add_symbol(name: str, binding: int, place: int, result: ObjectFile) -> None:
    if binding != _LOCAL:
        (result.undefined if place == _UNDEFINED else result.defined).add(name)
        if place != _UNDEFINED and (binding != _GLOBAL or place == _COMMON):
            result.weak.add(name)
