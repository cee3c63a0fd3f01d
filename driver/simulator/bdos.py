"""CP/M-68K's loader and BDOS, with the current folder as every drive."""

import os
import struct
from contextlib import suppress

from pasc.driver.boards.image import Image
from pasc.driver.common.errors import DriverError
from pasc.driver.simulator.machine import D0, D1, SP, STATUS_REGISTER, USER_STACK
from pasc.driver.simulator.systems import EXIT_ADDRESS, System, existing_spelling
from pasc.driver.simulator.terminal import CONTROL_Z

BASE_PAGE_SIZE = 0x100
TAIL, LONGEST_TAIL = 0x80, 126
RECORD_SIZE = 128
NEW_NAME, RANDOM_RECORD = 17, 33
FAILED, END_OF_FILE, DISK_FULL = 0xFF, 1, 2
USER_MODE = 0
SUPERVISOR_STACK = 0x3E0


class Bdos(System):
    has_command_line = True
    stack_register = USER_STACK

    def prepare(self, image: Image) -> None:
        machine, layout = self.machine, image.layout
        tail = b"".join(b" " + word for word in self.arguments[1:]).upper()
        if len(tail) > LONGEST_TAIL:
            raise DriverError(f"the arguments are longer than CP/M's {LONGEST_TAIL} characters")

        base_page = self.board.ram.start - BASE_PAGE_SIZE
        offset = self.board.ram.start - layout.code.start
        fields = [base_page, self.board.ram.end]
        for part in (layout.code, layout.data, layout.variables):
            fields += [part.start + offset, part.size]
        fields.append(self.board.ram.end - layout.variables.end - offset)
        page = struct.pack(">9I", *fields).ljust(TAIL, b"\0") + bytes([len(tail)]) + tail + b"\0"
        machine.write(base_page, page)
        self.buffer = base_page + TAIL

        machine.set(STATUS_REGISTER, USER_MODE)
        machine.cpu.w_isp(SUPERVISOR_STACK)
        machine.set(SP, self.board.ram.end)
        machine.push(base_page)
        machine.push(EXIT_ADDRESS)
        machine.trap_handlers[2] = self.answer

    def answer(self) -> None:
        function, argument = self.machine.get(D0) & 0xFFFF, self.machine.get(D1)
        if function == 26:
            self.buffer = argument
        elif function in (15, 16, 19, 22, 23, 33, 34, 35):
            status = DISK_FULL if function == 34 else FAILED
            with suppress(OSError):
                status = self.file_function(function, argument)
            self.machine.set(D0, status)
        else:
            self.machine.set(D0, self.console_function(function, argument))

    def console_function(self, function: int, argument: int) -> int:
        machine, terminal = self.machine, self.terminal
        match function, argument & 0xFF:
            case 0, _:
                self.exit()
            case (1, _) | (6, 0xFF):
                return terminal.get()
            case (11, _) | (6, 0xFE):
                return terminal.poll()
            case 2 | 6, byte:
                terminal.put(byte)
            case 9, _:
                while (character := machine.read(argument, 1)) != b"$":
                    terminal.put_all(character)
                    argument += 1
            case 10, _:
                line = terminal.get_line(machine.read(argument, 1)[0])
                machine.write(argument + 1, bytes([len(line)]) + line)
            case _:
                self.unanswered(f"BDOS function {function}")
        return 0

    def file_function(self, function: int, control_block: int) -> int:
        machine = self.machine
        name = host_name(machine.read(control_block + 1, 11))
        position = RECORD_SIZE * int.from_bytes(machine.read(control_block + RANDOM_RECORD, 3))
        match function:
            case 15 | 16:
                open(name, "rb").close()
            case 19:
                os.remove(name)
            case 22:
                open(name, "xb").close()
            case 23:
                os.rename(name, host_name(machine.read(control_block + NEW_NAME, 11)))
            case 33:
                with open(name, "rb") as file:
                    record = os.pread(file.fileno(), RECORD_SIZE, position)
                if not record:
                    return END_OF_FILE
                machine.write(self.buffer, record.ljust(RECORD_SIZE, bytes([CONTROL_Z])))
            case 34:
                with open(name, "r+b") as file:
                    os.pwrite(file.fileno(), machine.read(self.buffer, RECORD_SIZE), position)
            case 35:
                machine.write(control_block + RANDOM_RECORD, (-(-os.path.getsize(name) // RECORD_SIZE)).to_bytes(3))
        return 0


def host_name(padded: bytes) -> bytes:
    """The file of that name in any letter case, or else the name in lower case."""
    plain = bytes(byte & 0x7F for byte in padded).lower()
    name = b".".join(filter(None, (plain[:8].rstrip(), plain[8:].rstrip())))
    if b"/" in name or b"\0" in name:
        raise FileNotFoundError
    return existing_spelling(name)
