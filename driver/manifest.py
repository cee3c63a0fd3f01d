"""What an object says of the Pascal in it. docs/linking.md describes the format."""

import hashlib
import json
from dataclasses import asdict, dataclass

from pasc.frontend.source import encode

FORMAT = 1
SECTION = ".pasc.manifest"
_CHECKSUM_LENGTH = 16


class BadManifest(Exception):
    """Its text is the cause, without the object's name."""


@dataclass(frozen=True)
class Manifest:
    """Of one program or unit."""

    name: str
    dialect: str
    is_program: bool
    interface: str  # a unit's, as Pascal
    fingerprint: str  # of that interface
    uses: dict[str, str]  # the fingerprints of the units that it was compiled against, by name
    link_names: dict[str, list[str]]  # the routines that have each of the manual's link names

    def encode(self) -> bytes:
        body = json.dumps({"format": FORMAT, **asdict(self)}, sort_keys=True)
        return f"{checksum(body)} {body}\n".encode()


def checksum(text: str) -> str:
    return hashlib.sha256(encode(text)).hexdigest()[:_CHECKSUM_LENGTH]


def decode(section: bytes) -> list[Manifest]:
    """A line for each module; a linker may have joined the sections of several objects."""
    return [_decode_line(line) for line in section.decode("latin-1").replace("\0", "").splitlines()]


def _decode_line(line: str) -> Manifest:
    claimed, _, body = line.partition(" ")
    try:
        fields = json.loads(body)
        version = fields.pop("format")
        if claimed != checksum(body):
            raise ValueError
        if version != FORMAT:
            raise BadManifest(f"it has format {version}, and this pasc reads format {FORMAT}; it needs a newer pasc")
        return Manifest(**fields)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise BadManifest("its Pascal interface is damaged; compile it again") from None


def interface_symbol(unit: str, fingerprint: str) -> str:
    """A unit defines this and its users refer to it, so that even a plain cc refuses to link a stale pair."""
    return f"{unit.replace('%', '.')}.interface.{fingerprint}"


def as_assembly(manifests: list[Manifest], pointer_size: int) -> list[str]:
    """Directives that suit LLVM's assembler and GNU's for the 68000 alike."""
    lines = []
    for manifest in manifests:
        if not manifest.is_program:
            symbol = interface_symbol(manifest.name, manifest.fingerprint)
            lines += [f'.pushsection .rodata.{symbol},"a"', f".globl {symbol}", f"{symbol}: .short 0", ".popsection"]
        lines.append(f'.pushsection {SECTION},""')
        data = manifest.encode().decode()
        for start in range(0, len(data), 96):
            lines.append('.ascii "' + json.dumps(data[start : start + 96])[1:-1] + '"')
        lines += [".popsection", '.pushsection .pasc.uses,""']
        lines += [f".{pointer_size}byte {interface_symbol(*use)}" for use in manifest.uses.items()]
        lines.append(".popsection")
    return lines
