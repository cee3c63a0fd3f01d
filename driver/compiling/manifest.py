"""What an object says of the Pascal in it. docs/linking.md describes the format.

A program that is run from its source has no manifest, so `json` and `hashlib` are imported where they are used.
"""

from dataclasses import asdict, fields

from pasc.frontend.check.agreement import SHAPE_VERSION, SharedName
from pasc.frontend.records import record
from pasc.frontend.source import encode

FORMATS = {"default": 1, "original": 2}  # by layout, so that a pasc that knows only one refuses the other
SECTION = ".pasc.manifest"
_CHECKSUM_LENGTH = 16
_INTERFACE_MARK = ".interface."


class BadManifest(Exception):
    """A manifest cannot be read. The text is the cause, without the object's name."""


@record(frozen=True)
class Manifest:
    """What an object records of one source file."""

    name: str
    dialect: str
    is_program: bool
    interface: str  # a unit's, as Pascal; empty for anything else
    fingerprint: str  # of that interface
    uses: dict[str, str]  # the fingerprints of the units that it was compiled against, by name
    unit_files: dict[str, str]  # where {$U} said that they are
    includes: list[str]  # from the source's folder
    link_names: dict[str, list[str]]  # the routines that have each of the manual's link names
    symbols: dict[str, str] | None  # of the names in the interface that are not `unit_name`; None in older objects
    shared: dict[str, list[SharedName]]  # the names that modules share, under the version of their digests
    layout: str

    @property
    def shared_names(self) -> list[SharedName]:
        """Those whose digests this pasc can compare. An older object has none."""
        return self.shared.get(str(SHAPE_VERSION), [])

    def encode(self) -> bytes:
        import json

        body = json.dumps({"format": FORMATS[self.layout], **asdict(self)})
        return f"{checksum(body)} {body}\n".encode()


def checksum(text: str) -> str:
    import hashlib

    return hashlib.sha256(encode(text)).hexdigest()[:_CHECKSUM_LENGTH]


def decode(section: bytes) -> list[Manifest]:
    """Read the manifests, a line for each source. A linker may have joined the sections of several objects."""
    return [_decode_line(line) for line in section.decode("latin-1").replace("\0", "").splitlines()]


def _decode_line(line: str) -> Manifest:
    import json

    claimed, _, body = line.partition(" ")
    try:
        values = json.loads(body) if claimed == checksum(body) else {}
        if (format_ := values["format"]) not in FORMATS.values():
            raise BadManifest(f"it has format {format_}, which needs a newer pasc; this one reads 1 and 2")
        values.setdefault("layout", "default")
        values.setdefault("symbols", None)
        names = values.get("shared", {}).get(str(SHAPE_VERSION), [])
        values["shared"] = {str(SHAPE_VERSION): [SharedName(*each) for each in names]}
        return Manifest(**{each.name: values[each.name] for each in fields(Manifest)})
    except (ValueError, KeyError, TypeError, AttributeError):
        raise BadManifest("its Pascal interface is damaged; compile it again") from None


def fingerprint(interface_key: str, layout: str) -> str:
    """The checksum of an interface. It differs by layout, since the same types then lie otherwise."""
    return checksum(interface_key if layout == "default" else f"{layout} {interface_key}")


def interface_symbol(unit: str, fingerprint: str) -> str:
    """Name the symbol that a unit defines and its users need, so that even cc refuses to link a stale pair."""
    return f"{unit.replace('%', '.')}{_INTERFACE_MARK}{fingerprint}"


def unit_of_symbol(symbol: str) -> str | None:
    unit, mark, _ = symbol.rpartition(_INTERFACE_MARK)
    return unit.replace(".", "%") if mark else None


def as_assembly(manifests: list[Manifest], pointer_size: int) -> list[str]:
    """Directives that suit LLVM's assembler and GNU's for the 68000 alike."""
    lines = []
    for manifest in manifests:
        if manifest.interface:
            symbol = interface_symbol(manifest.name, manifest.fingerprint)
            lines += [f'.pushsection .rodata.{symbol},"a"', f".globl {symbol}", f"{symbol}: .short 0", ".popsection"]
        lines.append(f'.pushsection {SECTION},""')
        data = manifest.encode().decode()
        lines += [_ascii(data[start : start + 96]) for start in range(0, len(data), 96)]
        lines += [".popsection", '.pushsection .pasc.uses,"R"']  # retained even by --gc-sections
        lines += [f".{pointer_size}byte {interface_symbol(*use)}" for use in manifest.uses.items()]
        lines.append(".popsection")
    return lines


def _ascii(text: str) -> str:
    import json

    return f".ascii {json.dumps(text)}"
