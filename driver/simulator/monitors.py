"""The system calls of TUTOR, rosco_m68k and EASy68K."""

import os
import re
import time

from pasc.driver.boards.description import SerialPort
from pasc.driver.boards.image import Image
from pasc.driver.simulator.machine import A0, A1, A5, A6, D0, D1, D2, D7
from pasc.driver.simulator.serial import Acia
from pasc.driver.simulator.systems import EXIT_ADDRESS, System
from pasc.driver.simulator.terminal import write_all


class Tutor(System):
    # Programs for the Educational Computer Board often drive its terminal port themselves.
    TERMINAL_PORT = SerialPort("6850", range(0x10040, 0x10044, 2), setting=0)

    def prepare(self, image: Image) -> None:
        self.machine.trap_handlers[14] = self.answer
        if not self.board.serial and self.machine.is_absent(self.TERMINAL_PORT.region.start):
            Acia(self.machine, self.terminal, self.TERMINAL_PORT, self.board.clock)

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
                terminal.put_all(text + b"\r\n" if function == 227 else text)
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
                text = machine.read(a1, min(d1 & 0xFFFF, 255))
                terminal.put_all(text + b"\r\n" if task == 0 else text)
            case 2:
                line = terminal.get_line(80)
                machine.write(a1, line + b"\0")
                machine.set(D1, d1 & ~0xFFFF | len(line))
            case 5:
                machine.set(D1, d1 & ~0xFF | terminal.get())
            case 6:
                terminal.put(d1)
            case 7:
                machine.set(D1, d1 & ~0xFF | terminal.poll())
            case 8:
                machine.set(D1, int(time.time() % 86400 * 100))
            case 9:
                self.exit()
            case 3 | 4 | 15 | 17 | 18 | 20:
                self.number_task(task)
            case 11 if d1 & 0xFFFF == 0xFF00:
                pass  # clears the screen, and this terminal is a stream
            case 12 | 16:
                pass  # this terminal never echoes, and has no prompt
            case 13 | 14:
                text = machine.read_string(a1)
                terminal.put_all(text + b"\r\n" if task == 13 else text)
            case _:
                self.unanswered(f"EASy68K task {task}")

    def number_task(self, task: int) -> None:
        machine, terminal = self.machine, self.terminal
        number, d2 = machine.get(D1) & 0xFFFFFFFF, machine.get(D2) & 0xFF
        if task in (17, 18):
            terminal.put_all(machine.read_string(machine.get(A1)))
        if task in (4, 18):
            digits = re.match(rb"\s*[-+]?\d+", terminal.get_line(80))
            machine.set(D1, int(digits[0]) & 0xFFFFFFFF if digits else 0)
        elif task != 15:
            terminal.put_all(b"%*d" % (d2 if task == 20 else 0, number - (number >> 31 << 32)))
        elif 2 <= d2 <= 36:
            places = [number // d2**place for place in reversed(range(32))]
            terminal.put_all(bytes(b"0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[it % d2] for it in places if it) or b"0")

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
    """The rosco_m68k's firmware, which also has EASy68K's console tasks."""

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
                machine.set(D0, terminal.poll())
            case _:
                self.unanswered(f"firmware function {function}")
