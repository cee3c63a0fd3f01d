"""The system calls of the simulator's own board, TUTOR, rosco_m68k and EASy68K."""

import errno
import os
import struct
import tempfile
import time
from collections.abc import Callable

from pasc.driver.errors import DriverError
from pasc.driver.m68k.image import Image
from pasc.driver.m68k.machine import A0, A1, A5, A6, D0, D1, D2, D7, SP
from pasc.driver.m68k.systems import EXIT_ADDRESS, System
from pasc.driver.m68k.terminal import write_all


class Sim(System):
    """runtime/include/platform.h, call for call. The order is that of runtime/m68k/systems/sim/calls.S."""

    has_command_line = True
    ARGUMENT_AREA = range(0x1000, 0x7000)
    FRAME_AND_RETURN_ADDRESS = 10
    BLOCK_SIZE = 512
    WRITE, CREATE = 2, 4
    FAILED = -1
    FAILURES = (
        (-2, (errno.ENOENT, errno.ENOTDIR)),
        (-3, (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)),
        (-4, (errno.EACCES, errno.EPERM, errno.EROFS)),
        (-5, (errno.ENAMETOOLONG,)),
    )

    def prepare(self, image: Image) -> None:
        if sum(len(word) + 1 for word in self.arguments) > len(self.ARGUMENT_AREA):
            raise DriverError(f"the arguments are longer than the simulator's {len(self.ARGUMENT_AREA):,} bytes")
        self.machine.write(self.ARGUMENT_AREA.start, b"\0".join([*self.arguments, b""]))
        self.calls: list[tuple[Callable[..., int | None], int]] = [
            (self.exit, 0),
            (self.console_write, 3),
            (self.console_read, 2),
            (lambda: len(self.arguments), 0),
            (self.argument, 1),
            (self.disk_open, 2),
            (self.disk_read, 3),
            (lambda file, data, size: write_all(self.own_file(file), self.machine.read(data, size)), 3),
            (self.disk_seek, 2),
            (lambda file, length: os.ftruncate(self.own_file(file), length), 2),
            (self.close_file, 1),
            (lambda name: os.remove(self.machine.read_string(name)), 1),
            (self.unit_open, 2),
            (lambda file: os.fstat(self.own_file(file)).st_size // self.BLOCK_SIZE, 1),
        ]
        self.machine.trap_handlers[0] = self.answer

    def answer(self) -> None:
        machine = self.machine
        number = machine.get(D0)
        if number >= len(self.calls):
            self.unanswered(f"system call {number}")
        call, count = self.calls[number]
        arguments = struct.unpack(
            f">{count}i", machine.read(machine.get(SP) + self.FRAME_AND_RETURN_ADDRESS, 4 * count)
        )
        try:
            result = call(*arguments) or 0
        except OSError as error:
            if call in (self.console_write, self.console_read):
                raise
            result = next((failure for failure, numbers in self.FAILURES if error.errno in numbers), self.FAILED)
        machine.set(D0, result)
        machine.set(A0, result)

    def console_write(self, stream: int, data: int, size: int) -> None:
        self.terminal.write(self.machine.read(data, size), 2 if stream == 2 else 1)

    def console_read(self, data: int, size: int) -> int:
        return self.deliver(data, self.terminal.read(size))

    def deliver(self, address: int, data: bytes) -> int:
        self.machine.write(address, data)
        return len(data)

    def argument(self, index: int) -> int:
        return self.ARGUMENT_AREA.start + sum(len(word) + 1 for word in self.arguments[:index])

    def disk_open(self, name: int, access: int) -> int:
        if not name:
            descriptor, path = tempfile.mkstemp(prefix="pasc-")
            os.remove(path)
            self.open_files.add(descriptor)
            return descriptor
        return self.open_for(self.machine.read_string(name), access)

    def unit_open(self, unit: int, access: int) -> int:
        return self.open_for(os.environb.get(b"PASC_UNIT_%d" % unit, b""), access)

    def open_for(self, name: bytes, access: int) -> int:
        flags = os.O_RDWR if access & self.WRITE else os.O_RDONLY
        return self.open_file(name, flags | (os.O_CREAT | os.O_TRUNC if access & self.CREATE else 0))

    def disk_read(self, file: int, data: int, size: int) -> int:
        return self.deliver(data, os.read(self.own_file(file), size))

    def disk_seek(self, file: int, position: int) -> None:
        os.lseek(self.own_file(file), position, os.SEEK_SET)


class Tutor(System):
    def prepare(self, image: Image) -> None:
        self.machine.trap_handlers[14] = self.answer

    def answer(self) -> None:
        machine, terminal = self.machine, self.terminal
        match function := machine.get(D7) & 0xFF:
            case 228 | 229:
                self.exit()
            case 247:
                machine.set(D0, machine.get(D0) & ~0xFF | terminal.get() & 0x7F)
            case 248:
                terminal.put(machine.get(D0))
            case 227 | 243:
                text = machine.read(machine.get(A5), machine.get(A6) - machine.get(A5))
                terminal.put_all(text + b"\r\n" * (function == 227))
                machine.set(A5, machine.get(A6))
            case 241:
                line = terminal.get_line(127)
                machine.write(machine.get(A6), line)
                machine.set(A6, machine.get(A6) + len(line))
            case _:
                self.unanswered(f"TUTOR function {function}")
        if function in (227, 247, 248):  # as the monitor does
            machine.set(D1, -1)
            machine.set(A0, -1)


class Easy68k(System):
    DONE, END_OF_FILE, ERROR, READ_ONLY = range(4)
    FILE_LIMIT = 8
    FILE_TASKS = range(50, 58)

    def prepare(self, image: Image) -> None:
        self.machine.trap_handlers[15] = self.answer

    def answer(self) -> None:
        task = self.machine.get(D0) & 0xFF
        if task not in self.FILE_TASKS:
            self.console_task(task)
            return
        try:
            status = self.file_task(task)
        except OSError:
            status = self.ERROR
        self.machine.set(D0, self.machine.get(D0) & ~0xFFFF | status)

    def console_task(self, task: int) -> None:
        machine, terminal = self.machine, self.terminal
        d1, a1 = machine.get(D1), machine.get(A1)
        match task:
            case 0 | 1:
                terminal.put_all(machine.read(a1, min(d1 & 0xFFFF, 255)) + b"\r\n" * (task == 0))
            case 2:
                line = terminal.get_line(80)
                machine.write(a1, line + b"\0")
                machine.set(D1, d1 & ~0xFFFF | len(line))
            case 5:
                machine.set(D1, d1 & ~0xFF | terminal.get())
            case 6:
                terminal.put(d1)
            case 7:
                machine.set(D1, d1 & ~0xFF | 1)
            case 8:
                machine.set(D1, int(time.time() % 86400 * 100))
            case 9:
                self.exit()
            case 12:
                pass  # this terminal never echoes
            case 13 | 14:
                terminal.put_all(machine.read_string(a1) + b"\r\n" * (task == 13))
            case _:
                self.unanswered(f"EASy68K task {task}")

    def file_task(self, task: int) -> int:
        machine = self.machine
        file, count, address = machine.get(D1), machine.get(D2), machine.get(A1)
        match task:
            case 50:
                self.close()
            case 51 | 52:
                return self.open_named(machine.read_string(address), create=task == 52)
            case 53:
                machine.require("W", address, count)
                if not (data := os.read(self.own_file(file), count)):
                    return self.END_OF_FILE
                machine.write(address, data)
                machine.set(D2, len(data))
            case 54:
                write_all(self.own_file(file), machine.read(address, count))
            case 55:
                os.lseek(self.own_file(file), count, os.SEEK_SET)
            case 56:
                self.close_file(file)
            case 57:
                os.remove(machine.read_string(address))
        return self.DONE

    def open_named(self, name: bytes, *, create: bool) -> int:
        if len(self.open_files) == self.FILE_LIMIT:
            return self.ERROR
        read_only = not create and not os.access(name, os.W_OK)
        flags = os.O_RDONLY if read_only else os.O_RDWR | (os.O_CREAT | os.O_TRUNC if create else 0)
        self.machine.set(D1, self.open_file(name, flags))
        return self.READ_ONLY if read_only else self.DONE


class Rosco(Easy68k):
    """The firmware also has EASy68K's console tasks."""

    FILE_TASKS = range(0)
    MEMORY_SIZE, PROGRAM_EXIT = 0x414, 0x490

    def prepare(self, image: Image) -> None:
        super().prepare(image)
        self.machine.trap_handlers[14] = self.answer_firmware
        self.machine.memory.w32(self.MEMORY_SIZE, self.board.ram.end)
        self.machine.memory.w32(self.PROGRAM_EXIT, EXIT_ADDRESS)

    def answer_firmware(self) -> None:
        machine, terminal = self.machine, self.terminal
        match function := machine.get(D1):
            case 0 | 1:
                terminal.put_all(machine.read_string(machine.get(A0)) + b"\r\n" * function)
            case 2 | 4:
                terminal.put(machine.get(D0))
            case 3 | 17:
                machine.set(D0, machine.get(D0) & ~0xFF | terminal.get())
            case 6 | 18:
                machine.set(D0, 1)
            case _:
                self.unanswered(f"firmware function {function}")
