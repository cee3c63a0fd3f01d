"""The system of the `sim` board: runtime/include/platform.h, answered call for call by the host."""

import errno
import os
import struct
import tempfile
import time
from collections.abc import Callable

from pasc.driver.boards.description import ADDRESS_SPACE, Region
from pasc.driver.boards.image import Image
from pasc.driver.common.errors import DriverError
from pasc.driver.simulator.machine import A0, D0, PAGE, SP
from pasc.driver.simulator.systems import System, existing_spelling
from pasc.driver.simulator.terminal import write_all

ARGUMENT_AREA = range(0x1000, 0x7000)
STRAY_REACH = 0x40000  # on either side of RAM, where a read outside an array finds zeros
RETURN_ADDRESS_SIZE = 4
WRITE, CREATE = 2, 4
FAILED = -1
FAILURES = {
    **dict.fromkeys((errno.ENOENT, errno.ENOTDIR), -2),
    **dict.fromkeys((errno.ENOSPC, errno.EDQUOT, errno.EFBIG), -3),
    **dict.fromkeys((errno.EACCES, errno.EPERM, errno.EROFS), -4),
    errno.ENAMETOOLONG: -5,
}

# By number. runtime/m68k/systems/sim/calls.S has them in the same order.
CALLS: list[Callable[..., int | None]] = []


def call(method: Callable[..., int | None]) -> Callable[..., int | None]:
    CALLS.append(method)
    return method


class Sim(System):
    has_command_line = True

    def prepare(self, image: Image) -> None:
        words = b"\0".join([*self.arguments, b""])
        if len(words) > len(ARGUMENT_AREA):
            raise DriverError(f"the arguments are longer than the simulator's {len(ARGUMENT_AREA):,} bytes")
        self.machine.write(ARGUMENT_AREA.start, words)
        self.machine.trap_handlers[0] = self.answer
        above = -(-self.board.ram.end // PAGE) * PAGE
        for start in (above, ADDRESS_SPACE - STRAY_REACH):  # the second is just below address 0
            if self.board.ram.end <= start <= ADDRESS_SPACE - STRAY_REACH:
                self.machine.read_as_zeros(Region(start, start + STRAY_REACH))

    def answer(self) -> None:
        machine = self.machine
        number = machine.get(D0)
        if number >= len(CALLS):
            self.unanswered(f"system call {number}")
        method = CALLS[number]
        count = method.__code__.co_argcount - 1
        stacked = machine.read(machine.get(SP) + machine.frame_size + RETURN_ADDRESS_SIZE, 4 * count)
        try:
            result = method(self, *struct.unpack(f">{count}i", stacked)) or 0
        except OSError as error:
            if not method.__name__.startswith(("pasc_disk_", "pasc_unit_", "pasc_folder_")):
                raise  # the simulator's own output has failed
            result = FAILURES.get(error.errno or 0, FAILED)
        machine.set(D0, result)
        machine.set(A0, result)

    def deliver(self, address: int, data: bytes) -> int:
        self.machine.write(address, data)
        return len(data)

    def open_for(self, name: bytes, access: int) -> int:
        flags = os.O_RDWR if access & WRITE else os.O_RDONLY
        return self.open_file(name, flags | (os.O_CREAT | os.O_TRUNC if access & CREATE else 0))

    # ---- The process

    @call
    def board_exit(self) -> None:
        self.exit()

    @call
    def pasc_argument_count(self) -> int:
        return len(self.arguments)

    @call
    def pasc_argument(self, index: int) -> int:
        return ARGUMENT_AREA.start + sum(len(word) + 1 for word in self.arguments[:index])

    @call
    def pasc_local_time(self, moment: int) -> None:
        now = time.time()
        year, month, day, hour, minute, second, *_ = time.localtime(now)
        milliseconds = ((hour * 60 + minute) * 60 + second) * 1000 + int(now % 1 * 1000)
        self.machine.write(moment, struct.pack(">4i", year, month, day, milliseconds))

    @call
    def pasc_processor_time(self) -> int:
        return self.machine.cycles * 1000 // self.board.clock

    @call
    def pasc_pause(self, milliseconds: int) -> None:
        self.terminal.flush()
        time.sleep(max(milliseconds, 0) / 1000)

    @call
    def pasc_entropy(self) -> int:
        return int.from_bytes(os.urandom(4))

    # ---- The console

    @call
    def board_put(self, byte: int) -> None:
        self.terminal.put(byte)

    @call
    def board_get(self) -> int:
        return self.terminal.get()

    @call
    def board_poll(self) -> int:
        return self.terminal.poll()

    @call
    def pasc_console_write(self, stream: int, data: int, size: int) -> None:
        self.terminal.write(self.machine.read(data, size), 2 if stream == 2 else 1)

    @call
    def pasc_console_read(self, data: int, size: int) -> int:
        return self.deliver(data, self.terminal.read(max(size, 0)))

    @call
    def pasc_console_wait(self, milliseconds: int) -> int:
        self.terminal.flush()
        return self.terminal.has_input(max(milliseconds, 0) / 1000)

    @call
    def pasc_key_read(self) -> int:
        return next(iter(self.terminal.read(1)), FAILED)

    # ---- Files

    @call
    def pasc_disk_open(self, name: int, access: int) -> int:
        if name:
            return self.open_for(self.machine.read_string(name), access)
        descriptor, path = tempfile.mkstemp(prefix="pasc-")
        os.remove(path)
        self.open_files.add(descriptor)
        return descriptor

    @call
    def pasc_unit_open(self, unit: int, access: int) -> int:
        return self.open_for(os.environb.get(b"PASC_UNIT_%d" % unit, b""), access)

    @call
    def pasc_disk_read(self, file: int, data: int, size: int) -> int:
        self.machine.require("W", data, size)
        return self.deliver(data, os.read(self.own_file(file), size))

    @call
    def pasc_disk_write(self, file: int, data: int, size: int) -> None:
        write_all(self.own_file(file), self.machine.read(data, size))

    @call
    def pasc_disk_seek(self, file: int, position: int) -> None:
        os.lseek(self.own_file(file), position, os.SEEK_SET)

    @call
    def pasc_disk_length(self, file: int) -> int:
        return min(os.fstat(self.own_file(file)).st_size, 2**31 - 1)

    @call
    def pasc_disk_truncate(self, file: int, length: int) -> None:
        os.ftruncate(self.own_file(file), length)

    @call
    def pasc_disk_close(self, file: int) -> None:
        self.close_file(file)

    @call
    def pasc_disk_remove(self, name: int) -> None:
        os.remove(self.machine.read_string(name))

    @call
    def pasc_disk_rename(self, name: int, new_name: int) -> None:
        os.rename(self.machine.read_string(name), self.machine.read_string(new_name))

    @call
    def pasc_disk_respell(self, name: int) -> None:
        self.machine.write(name, existing_spelling(self.machine.read_string(name)))

    @call
    def pasc_folder_change(self, name: int) -> None:
        os.chdir(self.machine.read_string(name))

    @call
    def pasc_folder_make(self, name: int) -> None:
        os.mkdir(self.machine.read_string(name))

    @call
    def pasc_folder_remove(self, name: int) -> None:
        os.rmdir(self.machine.read_string(name))

    @call
    def pasc_folder_current(self, name: int, size: int) -> int:
        path = os.getcwdb() + b"\0"
        if len(path) > size:
            return FAILURES[errno.ENAMETOOLONG]
        self.machine.write(name, path)
        return 0

    @call
    def pasc_console_discard(self) -> int:
        return self.terminal.discard_typed()
