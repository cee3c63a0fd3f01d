"""Board descriptions: the built-in ones and users' own, which share one TOML format."""

import os
import re
import stat
import tomllib
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from pasc.driver.common.errors import DriverError
from pasc.frontend import source

T = TypeVar("T")

RUNTIME = Path(__file__).resolve().parents[2] / "runtime"
BUILT_IN = RUNTIME / "m68k" / "boards"

FORMAT_VERSION = 1
ADDRESS_SPACE = 1 << 24
VECTOR_TABLE_SIZE = 0x400
SMALLEST_STACK = 1024
LARGEST_BOARD_FILE = 8192  # characters; tomllib takes quadratic time and memory over a long dotted key
MOST_BYTES = 8 * LARGEST_BOARD_FILE + 4  # as UTF-32, with CR LF and a byte-order mark
USUAL_CLOCK = 8_000_000
SLOWEST_CLOCK, FASTEST_CLOCK = 100_000, 200_000_000
SHORTEST_TICK = 100  # cycles; entering a handler and leaving it take 64
USUAL_BAUD = 9600
CPUS = (68000, 68008, 68010, 68020, 68030)

SUFFIXES = {"exe": ".elf", "srec": ".srec", "bin": ".bin", "cpm": ".68K", "asm": ".X68"}
# Each system, with the lowest address that it leaves to a program.
SYSTEMS = {
    "bare": 0,
    "tutor": 0x804,
    "rosco": 0x2000,
    "easy68k": 0x400,
    "cpm68k": 0x500,
    "qemu-virt": 0x10000,
    "sim": 0x8000,
}
SYSTEMS_WITH_SERIAL_PORT = ("bare", "tutor", "rosco")
SYSTEMS_WITHOUT_MONITOR = ("bare", "qemu-virt")

# The 6850's control register for eight bits, no parity and one stop bit, by clock divisor.
ACIA_SETTINGS = {1: 0x14, 16: 0x15, 64: 0x16}
# The 68681's auxiliary control (high word) and clock select (low word), by baud rate.
DUART_SETTINGS = {300: 0x44, 600: 0x55, 1200: 0x66, 2400: 0x88, 4800: 0x99, 9600: 0xBB, 19200: 0x8000CC, 38400: 0xCC}
REGISTER_COUNTS = {"6850": 2, "68681": 16}


@dataclass(frozen=True)
class Region:
    start: int
    end: int

    @property
    def size(self) -> int:
        return self.end - self.start

    def overlaps(self, other: "Region") -> bool:
        return self.start < other.end and other.start < self.end

    def __contains__(self, address: int) -> bool:
        return self.start <= address < self.end


VECTOR_TABLE = Region(0, VECTOR_TABLE_SIZE)


@dataclass(frozen=True)
class SerialPort:
    chip: str
    registers: range  # their addresses
    setting: int  # what start-up writes to the chip, or 0 to leave it as it is
    level: int | None = None  # of its interrupt, if that is wired
    baud: int = USUAL_BAUD

    @property
    def region(self) -> Region:
        first = self.registers[0] % ADDRESS_SPACE
        return Region(first, first + self.registers[-1] - self.registers[0] + 1)


@dataclass(frozen=True)
class Timer:
    """A source of interrupts that runs by itself, and needs no answer from its handler."""

    level: int
    hertz: int


@dataclass(frozen=True)
class Board:
    name: str
    system: str
    ram: Region  # the part that a program may use
    rom: Region | None
    stack_size: int
    vectors: str  # where the program puts its own exception vectors: "rom", "ram" or "none"
    serial: SerialPort | None
    default_format: str
    suffix: str
    restartable: bool
    image_limit: int | None
    routines: tuple[Path, ...]  # the user's own C and assembly
    file: Path | None  # None for a built-in board
    clock: int = USUAL_CLOCK  # in hertz
    cpu: int = 68000
    timer: Timer | None = None

    @property
    def has_format_word(self) -> bool:
        """Whether an exception pushes a fourth word, and finds its vector through the VBR, as from the 68010 on."""
        return self.cpu >= 68010

    @property
    def stack_margin(self) -> int:
        """The part of the stack below pasc_stack_limit, for the frame that finds the limit and for reporting it."""
        return max(self.stack_size // 16 * 2, SMALLEST_STACK // 2)

    @property
    def sources(self) -> list[Path]:
        """The user's files that an image for this board depends on."""
        return [self.file, *self.routines] if self.file else []


def built_in_boards() -> list[str]:
    return sorted(path.stem for path in BUILT_IN.glob("*.toml"))


def load_board(name_or_path: str) -> Board:
    if name_or_path in built_in_boards():
        return describe(read_table(BUILT_IN / f"{name_or_path}.toml"), name_or_path, None)
    path = Path(name_or_path)
    if path.suffix.lower() != ".toml":
        names = ", ".join(built_in_boards())
        raise DriverError(f"there is no board '{name_or_path}'; choose one of {names}, or name a .toml file")
    return describe(read_table(path), path.stem, path)


class Table:
    """A table of a board file, whose every complaint names the key."""

    def __init__(self, path: Path, values: dict[str, Any], prefix: str = "") -> None:
        self.path = path
        self.values = values
        self.prefix = prefix

    def refuse(self, key: str, complaint: str) -> NoReturn:
        spelling = key if key.isprintable() else ascii(key)[1:-1]
        raise DriverError(f"{self.path}: '{self.prefix}{spelling}' {complaint}")

    def allow(self, *keys: str) -> None:
        for key in self.values:
            if key not in keys:
                self.refuse(key, f"is not a key here; the keys are {', '.join(keys)}")

    def get(self, key: str, kind: type, description: str, default: object = None) -> Any:
        value = self.values.get(key, default)
        if value is None:
            self.refuse(key, "is missing")
        if type(value) is not kind:
            self.refuse(key, f"must be {description}")
        return value

    def table(self, key: str, default: dict[str, Any] | None = None) -> "Table":
        return Table(self.path, self.get(key, dict, f"a table, as in [{key}]", default), f"{key}.")

    def flag(self, key: str, default: bool) -> bool:
        return bool(self.get(key, bool, "true or false", default))

    def number(self, key: str, lowest: int, highest: int, default: int | None = None, *, even: bool = False) -> int:
        value: int = self.get(key, int, "a whole number", default)
        if not lowest <= value <= highest:
            self.refuse(key, f"must be from {lowest:#x} to {highest:#x}")
        if even and value % 2:
            self.refuse(key, "must be even")
        return value

    def count(self, key: str, lowest: int, highest: int, default: int | None = None) -> int:
        """Read a number that is no address or size, and so is spoken of in decimal. It may be written as 8e6."""
        value = self.values.get(key)
        if not (isinstance(value, float) and value.is_integer()):
            value = self.get(key, int, "a whole number", default)
        if not lowest <= value <= highest:
            self.refuse(key, f"must be from {lowest:,} to {highest:,}")
        return int(value)

    def choice(self, key: str, choices: Collection[T], default: T | None = None) -> T:
        description = "one of " + ", ".join(f'"{each}"' if isinstance(each, str) else str(each) for each in choices)
        value: T = self.get(key, type(next(iter(choices))), description, default)
        if value not in choices:
            self.refuse(key, f"must be {description}")
        return value

    def region(self) -> Region:
        start = self.number("start", 0, ADDRESS_SPACE - 2, even=True)
        return Region(start, start + self.number("size", 2, ADDRESS_SPACE - start, even=True))


def read_table(path: Path) -> Table:
    try:
        if not stat.S_ISREG(path.stat().st_mode):  # opening a pipe could wait for ever
            raise ValueError("it is not an ordinary file")
        with path.open("rb") as file:
            contents = file.read(MOST_BYTES + 1)
        text = "" if len(contents) > MOST_BYTES else decode(contents)
        if len(contents) > MOST_BYTES or len(text) > LARGEST_BOARD_FILE:
            raise ValueError(f"it is longer than {LARGEST_BOARD_FILE:,} characters")
        return Table(path, parse(text))
    except OSError as error:
        raise DriverError(f"cannot read the board file '{path}': {error.strerror}") from None
    except source.UnreadableSource:
        raise DriverError(f"{path}: this is not a TOML board file: it is not text") from None
    except RecursionError:
        raise DriverError(f"{path}: this is not a TOML board file: it is nested too deeply") from None
    except ValueError as error:
        raise DriverError(f"{path}: this is not a TOML board file: {error}") from None


def decode(contents: bytes) -> str:
    """Read a file's bytes as a Pascal source's are read. What is then no Unicode is in Windows' Western code page."""
    text = source.decode(contents)
    try:
        text.encode()
    except UnicodeEncodeError:
        text = source.encode(text).decode("cp1252", "replace")
    return text


def parse(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return tomllib.loads(text.replace("\N{NO-BREAK SPACE}", " "))  # as pasted from a page or a word processor


def describe(top: Table, name: str, file: Path | None) -> Board:
    if top.get("format", int, "a whole number") != FORMAT_VERSION:
        top.refuse("format", f"must be {FORMAT_VERSION}, the only version that this pasc reads")
    top.allow("format", "system", "vectors", "sources", "clock", "cpu", "rom", "ram", "serial", "timer", "image")
    system = top.choice("system", SYSTEMS, "bare")

    ram_table = top.table("ram")
    ram_table.allow("start", "size", "stack")
    ram = ram_table.region()
    rom = read_rom(top, system, ram)
    vectors = read_vectors(top, system, ram, rom)
    reserved = Region(0, max(SYSTEMS[system], VECTOR_TABLE_SIZE))
    serial = read_serial_port(top, system, [ram, reserved, *([rom] if rom else [])])

    if ram.start < SYSTEMS[system]:
        ram_table.refuse("start", f'must be {SYSTEMS[system]:#x} or more, above the memory of system "{system}"')
    if ram.overlaps(VECTOR_TABLE):
        # A loaded image goes at the very start of RAM, and moving it quietly would mislead.
        if not rom:
            ram_table.refuse("start", f"must be {VECTOR_TABLE_SIZE:#x} or more, above the exception vectors")
        ram = Region(VECTOR_TABLE_SIZE, ram.end)
    if ram.size <= SMALLEST_STACK:
        ram_table.refuse("size", f"must leave more than {SMALLEST_STACK} bytes for the program")
    usual_stack = max(ram.size // 8 * 2, SMALLEST_STACK)
    stack_size = ram_table.number("stack", SMALLEST_STACK, ram.size, usual_stack, even=True)

    clock = top.count("clock", SLOWEST_CLOCK, FASTEST_CLOCK, USUAL_CLOCK)
    routines = read_sources(top)
    if system == "bare" and not serial and not routines:
        top.refuse("serial", "is missing; a bare board needs a serial port, or 'sources' with its own routines")

    image = top.table("image", {})
    image.allow("format", "suffix", "restartable", "limit")
    formats = ["cpm"] if system == "cpm68k" else ["exe", "srec", "bin"]
    default_format = image.choice("format", formats, "bin" if rom else formats[0])
    suffix = image.get("suffix", str, "a string", SUFFIXES[default_format])
    if not re.fullmatch(r"\.\w{1,16}", suffix, re.ASCII):
        image.refuse("suffix", 'must be a dot and then up to 16 letters or digits, as in ".s28"')
    return Board(
        name=name,
        system=system,
        ram=ram,
        rom=rom,
        stack_size=stack_size,
        vectors=vectors,
        serial=serial,
        default_format=default_format,
        suffix=suffix,
        restartable=image.flag("restartable", False),
        image_limit=image.number("limit", 2, ADDRESS_SPACE) if "limit" in image.values else None,
        routines=routines,
        file=file,
        clock=clock,
        cpu=read_cpu(top),
        timer=read_timer(top, system, clock),
    )


def read_cpu(top: Table) -> int:
    """Read the processor's number, with or without quotes and Motorola's letters."""
    number = re.sub("^mc?", "", str(top.values.get("cpu", Board.cpu)).lower())
    if number not in map(str, CPUS):
        top.refuse("cpu", "must be one of " + ", ".join(f'"{each}"' for each in CPUS))
    return int(number)


def read_timer(top: Table, system: str, clock: int) -> Timer | None:
    if "timer" not in top.values:
        return None
    if system == "cpm68k":
        top.refuse("timer", f'does not go with system "{system}"')
    table = top.table("timer")
    table.allow("level", "hertz")
    return Timer(table.count("level", 1, 7), table.count("hertz", 1, clock // SHORTEST_TICK))


def read_rom(top: Table, system: str, ram: Region) -> Region | None:
    if "rom" not in top.values:
        return None
    if system not in SYSTEMS_WITH_SERIAL_PORT:
        top.refuse("rom", f'does not go with system "{system}"')
    table = top.table("rom")
    table.allow("start", "size")
    rom = table.region()
    if rom.overlaps(ram):
        top.refuse("rom", "overlaps 'ram'")
    if rom.start and rom.overlaps(VECTOR_TABLE):
        table.refuse("start", f"must be 0, or {VECTOR_TABLE_SIZE:#x} or more")
    if rom.start < SYSTEMS[system]:
        table.refuse("start", f'must be {SYSTEMS[system]:#x} or more, above the memory of system "{system}"')
    return rom


def read_vectors(top: Table, system: str, ram: Region, rom: Region | None) -> str:
    if system not in SYSTEMS_WITHOUT_MONITOR:
        return top.choice("vectors", ["none"], "none")
    if not rom:
        return top.choice("vectors", ["ram", "none"], "none")
    if rom.start == 0:
        return top.choice("vectors", ["rom"], "rom")
    return top.choice("vectors", ["ram", "none"], "ram" if ram.start == 0 else "none")


def read_serial_port(top: Table, system: str, memories: list[Region]) -> SerialPort | None:
    if "serial" not in top.values:
        return None
    if system not in SYSTEMS_WITH_SERIAL_PORT:
        top.refuse("serial", f'does not go with system "{system}"')
    table = top.table("serial")
    chip = table.choice("chip", REGISTER_COUNTS)
    speed_key, settings, usual = ("divisor", ACIA_SETTINGS, 16) if chip == "6850" else ("baud", DUART_SETTINGS, 9600)
    table.allow("chip", "address", "stride", "initialise", speed_key, "level")

    stride = table.number("stride", 1, 0x10000, 2)
    span = stride * REGISTER_COUNTS[chip]
    address = table.number("address", 0, 0xFFFFFFFF - span + stride)
    speed = table.choice(speed_key, settings, usual)
    port = SerialPort(
        chip,
        registers=range(address, address + span, stride),
        setting=settings[speed] if table.flag("initialise", True) else 0,
        level=table.count("level", 1, 7) if "level" in table.values else None,
        baud=speed if speed_key == "baud" else USUAL_BAUD,  # the 6850's depends on a clock outside it
    )
    if port.region.end > ADDRESS_SPACE or any(port.region.overlaps(memory) for memory in memories):
        table.refuse("address", "puts the chip's registers in memory")
    return port


def read_sources(top: Table) -> tuple[Path, ...]:
    names = top.get("sources", list, "a list of file names", [])
    if not all(isinstance(name, str) and name.isprintable() for name in names):
        top.refuse("sources", "must be a list of file names")
    paths = tuple(top.path.parent / name for name in names)
    for path in paths:
        if path.suffix.lower() not in (".c", ".s", ".asm", ".x68"):
            top.refuse("sources", f"names '{path}', which is not a .c, .s, .S, .asm or .x68 file")
        if not os.path.isfile(path):
            top.refuse("sources", f"names '{path}', which does not exist")
    return paths
