"""The log of a program's accesses to devices, and a test device for it to access."""

import re
from collections.abc import Iterable
from functools import partial
from pathlib import Path

from pasc.driver.boards.description import ADDRESS_SPACE, VECTOR_TABLE, Board, Region
from pasc.driver.common import outputs
from pasc.driver.common.errors import DriverError
from pasc.driver.simulator.machine import CURRENT_INSTRUCTION, Machine

LONGEST_LOG = 1_000_000  # accesses; a loop that polls for ever must not fill the memory
LARGEST_DEVICE = 0x10000
_LINE = re.compile(rb"[RW] [0-9A-F]{6} [124] [0-9A-F]+\n")


def log_line(mode: str, address: int, size: int, value: int) -> str:
    return f"{mode} {address:06X} {size} {value:0{2 * size}X}\n"


def reading(count: int, size: int) -> int:
    """What the test device gives after `count` earlier reads. Half are 0 or 1, so that a wait for either ends."""
    bits = count + 1
    for _ in range(3):
        bits = (bits ^ bits >> 15) * 0x9E3779B1 & 0xFFFFFFFF
    return (0, 1, bits, bits)[bits >> 13 & 3] & (1 << 8 * size) - 1


class Bus:
    """Puts the test devices on a machine, and keeps the log."""

    def __init__(
        self, machine: Machine, board: Board, bus_log: Path | None = None, test_devices: Iterable[range] = ()
    ) -> None:
        self.machine = machine
        self.path = bus_log
        self.log = bytearray()
        self.accesses = self.reads = 0
        if bus_log:
            _check_destination(bus_log)
            machine.watch_devices = self.note
        for addresses in test_devices:
            _check_place(Region(addresses.start, addresses.stop), board)
            for address in addresses:
                machine.add_device_address(address, self.read, partial(self.write, address))

    def read(self, size: int) -> int:
        self.reads += 1
        return reading(self.reads - 1, size)

    def write(self, address: int, size: int, _value: int) -> None:
        if _reads_before_writing(self.machine.memory.r16(self.machine.get(CURRENT_INSTRUCTION))):
            self.machine.read_near_device(size, address)

    def note(self, mode: str, address: int, size: int, value: int) -> None:
        self.accesses += 1
        if self.accesses <= LONGEST_LOG:
            self.log += log_line(mode, address, size, value).encode()

    def save_log(self) -> None:
        if self.path:
            rest = f"and {self.accesses - LONGEST_LOG} more\n" if self.accesses > LONGEST_LOG else ""
            outputs.write_all([outputs.Output(self.path, bytes(self.log) + rest.encode())], ())


def _reads_before_writing(opcode: int) -> bool:
    """Whether this is clr, scc or a move from sr, whose needless read a real 68000 makes and machine68k does not."""
    return opcode & 0xFF00 == 0x4200 or opcode & 0xF0C0 == 0x50C0 or opcode & 0xFFC0 == 0x40C0


def _check_destination(path: Path) -> None:
    """Refuse to replace anything but an earlier log, since it may be an input of the compiler or the program."""
    if path.is_dir():
        raise DriverError(f"cannot write the bus log '{path}': it is a folder")
    if not path.parent.is_dir():
        raise DriverError(f"cannot write the bus log '{path}': its folder does not exist")
    if path.is_file() and not outputs.is_among(path, [Path("/dev/stdout"), outputs.STANDARD_ERROR]):
        with path.open("rb") as file:
            first = file.readline(80)
        if first and not _LINE.fullmatch(first):
            raise DriverError(f"'{path}' is not a bus log, so it cannot be written over")


def _check_place(device: Region, board: Board) -> None:
    name = f"the test device at {device.start:#x}..{device.end - 1:#x}"
    if device.end > ADDRESS_SPACE:
        raise DriverError(f"{name} is beyond the 68000's last address, {ADDRESS_SPACE - 1:#x}")
    if device.size > LARGEST_DEVICE:
        raise DriverError(f"{name} is larger than {LARGEST_DEVICE // 1024} KB")
    taken = {
        "exception vectors": VECTOR_TABLE,
        "RAM": board.ram,
        "ROM": board.rom,
        "serial port": board.serial.region if board.serial else None,
    }
    for part, region in taken.items():
        if region and region.overlaps(device):
            raise DriverError(f"{name} overlaps the {part} of board '{board.name}'")
