"""Serves gdb's remote protocol for a simulated program.

gdb may fetch the program's ELF file through the connection, so it needs no file of its own. It is given no other file.
"""

import errno
import os
import re
import socket
import struct
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import TypeVar

from pasc.driver.common.errors import DriverError
from pasc.driver.simulator.debuggee import Debuggee, Signal, Stop
from pasc.driver.simulator.gdb_packets import PACKET_SIZE, Connection, Disconnected, escaped
from pasc.driver.simulator.machine import PC, STATUS_REGISTER, Fault
from pasc.driver.simulator.simulator import Run, Simulate

LOOPBACK = "127.0.0.1"
REGISTERS = [*range(16), STATUS_REGISTER, PC]  # in gdb's order
_NAMES = [*(f"d{number}" for number in range(8)), *(f"a{number}" for number in range(6)), "fp", "sp", "ps", "pc"]
_TYPES = {"d": "int32", "ps": "int32", "pc": "code_ptr"}
_DESCRIPTION = "".join(
    [
        '<?xml version="1.0"?><target><architecture>m68k</architecture><osabi>none</osabi>',
        '<feature name="org.gnu.gdb.m68k.core">',
        *(f'<reg name="{it}" bitsize="32" type="{_TYPES.get(it.rstrip("01234567"), "data_ptr")}"/>' for it in _NAMES),
        "</feature></target>",
    ]
).encode()
_FEATURES = f"PacketSize={PACKET_SIZE:x};qXfer:features:read+;qXfer:exec-file:read+;QStartNoAckMode+;swbreak+"
_ERROR, _UNKNOWN = "E01", ""
_FILE_MODE = 0o100444

Reply = str | bytes | None
Method = TypeVar("Method", bound=Callable[..., Reply])
_ANSWERS: list[tuple[re.Pattern[str], Callable[..., Reply]]] = []


def _answers(pattern: str) -> Callable[[Method], Method]:
    """Let a method answer the packets of a pattern. It is given the groups. N stands for a number in hexadecimal."""

    def enter(method: Method) -> Method:
        _ANSWERS.append((re.compile(pattern.replace("(N)", "([0-9A-Fa-f]+)")), method))
        return method

    return enter


class Restart(Exception):
    """The debugger wants the program loaded afresh."""


class _Finished(Exception):
    """The debugger has no more use for the program."""


def _listen(port: int) -> socket.socket:
    """Open a port that only this machine can reach. For 0, the system chooses one."""
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        raise DriverError(f"cannot serve gdb on port {port}: {os.strerror(error.errno or 0).lower()}") from None


def serve_on(port: int, simulate: Simulate) -> int:
    """Wait for gdb, and give it the program. A visitor that says nothing, such as a probe of the port, is not gdb."""
    with _listen(port) as listener:
        print(f"pasc: waiting for gdb; tell it: target remote {LOOPBACK}:{listener.getsockname()[1]}", file=sys.stderr)
        sys.stderr.flush()
        while True:
            with listener.accept()[0] as link:
                link.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                with suppress(OSError):
                    if not link.recv(1, socket.MSG_PEEK):
                        continue
                listener.close()
                return serve(link, simulate)


def serve(link: socket.socket, simulate: Simulate) -> int:
    """Answer gdb until it leaves, and give the program's status: 0 if that was killed."""
    server = _Server(Connection(link))
    while True:
        with suppress(Restart):
            return simulate(control=server.control)


class _Server:
    def __init__(self, connection: Connection) -> None:
        self.connection = connection
        self.is_extended = self.is_restarting = self.reports_breakpoints = False

    def control(self, run: Run) -> int:
        self.program = Debuggee(run, self.connection.take_interruption)
        self.stop: Stop | None = Stop(Signal.TRAP)
        self.file_name = os.fsencode(f"/{run.program}.elf")
        run.system.terminal.debugger = [self.connection.link.fileno()]
        with suppress(Disconnected, _Finished):
            if self.is_restarting:
                self.connection.send(self.state())
            while (packet := self.connection.receive()) != "D" and not packet.startswith("D;"):
                if (reply := self.answer(packet)) is not None:
                    self.connection.send(reply)
            self.connection.send("OK")
            run.system.terminal.debugger = []
            return self.program.run_free()
        return self.program.status or 0

    def answer(self, packet: str) -> Reply:
        for pattern, method in _ANSWERS:
            if match := pattern.fullmatch(packet):
                try:
                    return method(self, *match.groups())
                except (Fault, ValueError, IndexError):
                    return _ERROR
        return _UNKNOWN

    # ---- The session

    @_answers("qSupported(.*)")
    def features(self, offered: str) -> str:
        self.reports_breakpoints = "swbreak+" in offered
        return _FEATURES

    @_answers("QStartNoAckMode")
    def stop_acknowledging(self) -> str:
        self.connection.acknowledges = False
        return "OK"

    @_answers("!")
    def outlast_the_program(self) -> str:
        self.is_extended = True
        return "OK"

    @_answers("[HT].*")
    def choose_thread(self) -> str:
        return "OK"

    @_answers("qAttached.*")
    def was_running_before(self) -> str:
        return "0"

    @_answers("qOffsets")
    def offsets(self) -> str:
        offset = self.program.run.offset
        return f"Text={offset:x};Data={offset:x};Bss={offset:x}" if offset else _UNKNOWN

    @_answers("(k|vKill;.*)")
    def kill(self, packet: str) -> None:
        self.stop = None
        if packet != "k":
            self.connection.send("OK")
        if not self.is_extended:
            raise _Finished

    @_answers("vRun;.*")
    def restart(self) -> None:
        self.is_restarting = True
        raise Restart

    # ---- The description and the file

    @_answers("qXfer:(features|exec-file):read:[^:]*:(N),(N)")
    def read_object(self, kind: str, start: str, size: str) -> bytes:
        rest = (_DESCRIPTION if kind == "features" else self.file_name)[int(start, 16) :]
        return (b"m" if len(rest) > int(size, 16) else b"l") + escaped(rest[: int(size, 16)])

    @_answers("vFile:(?:setfs|close):.*")
    def do_nothing_to_file(self) -> str:
        return "F0"

    @_answers("vFile:open:([0-9A-Fa-f]*),(N),.*")
    def open_file(self, name: str, flags: str) -> str:
        return "F1" if bytes.fromhex(name) == self.file_name and not int(flags, 16) else f"F-1,{errno.ENOENT:x}"

    @_answers("vFile:pread:1,(N),(N)")
    def read_file(self, size: str, start: str) -> bytes:
        data = self.program.run.image.elf[int(start, 16) :][: min(int(size, 16), PACKET_SIZE // 4)]
        return b"F%x;%s" % (len(data), escaped(data))

    @_answers("vFile:fstat:1")
    def describe_file(self) -> bytes:
        facts = struct.pack(">8xI16xQ28x", _FILE_MODE, len(self.program.run.image.elf))
        return b"F%x;%s" % (len(facts), escaped(facts))

    # ---- Registers and memory

    @_answers("g")
    def read_registers(self) -> str:
        return "".join(f"{self.program.machine.get(each):08x}" for each in REGISTERS)

    @_answers("G([0-9A-Fa-f]{144})")
    def write_registers(self, values: str) -> str:
        for number in range(len(REGISTERS)):
            self.write_register(f"{number:x}", values[8 * number : 8 * number + 8])
        return "OK"

    @_answers("p(N)")
    def read_register(self, number: str) -> str:
        return f"{self.program.machine.get(REGISTERS[int(number, 16)]):08x}"

    @_answers("P(N)=(N)")
    def write_register(self, number: str, value: str) -> str:
        machine, register = self.program.machine, REGISTERS[int(number, 16)]
        if register == PC and int(value, 16) != machine.get(PC):
            machine.wake()
        machine.set(register, int(value, 16))
        return "OK"

    @_answers("m(N),(N)")
    def read_memory(self, address: str, size: str) -> str:
        return self.program.read(int(address, 16), min(int(size, 16), PACKET_SIZE // 2)).hex()

    @_answers("M(N),[0-9A-Fa-f]+:(.*)")
    def write_memory(self, address: str, data: str) -> str:
        self.program.write(int(address, 16), bytes.fromhex(data))
        return "OK"

    # ---- Stopping

    @_answers("([Zz])[01],(N),.*")
    def set_breakpoint(self, change: str, place: str) -> str:
        address, breakpoints = int(place, 16), self.program.breakpoints
        if address % 2:
            return _ERROR
        self.program.read(address, 2)
        (breakpoints.add if change == "Z" else breakpoints.discard)(address)
        return "OK"

    @_answers("([Zz])2,(N),(N)")
    def set_watchpoint(self, change: str, address: str, size: str) -> str:
        place, watchpoints = (int(address, 16), int(size, 16)), self.program.watchpoints
        if not self.program.read(*place):
            return _ERROR
        (watchpoints.add if change == "Z" else watchpoints.discard)(place)
        return "OK"

    @_answers(r"\?")
    def state(self) -> str:
        if (stop := self.stop) is None:
            return f"W{self.program.status or 0:02x}"
        if stop.watched is not None:
            return f"T{stop.signal:02x}watch:{stop.watched:x};"
        return (
            f"T{stop.signal:02x}swbreak:;" if stop.is_breakpoint and self.reports_breakpoints else f"S{stop.signal:02x}"
        )

    # ---- Running. A signal that gdb would pass on means nothing to a board.

    def resume(self, within: range | None) -> None:
        self.stop = self.stop and self.program.resume(within)
        self.connection.send(self.state())
        if self.stop is None and not self.is_extended:
            raise _Finished

    @_answers(r"vCont\?")
    def ways_to_resume(self) -> str:
        return "vCont;c;C;s;S;r"

    @_answers("c|C..|vCont;[cC].*")
    def go_on(self) -> None:
        self.resume(None)

    @_answers("s|S..|vCont;[sS].*")
    def step(self) -> None:
        self.resume(range(0))

    @_answers("vCont;r(N),(N).*")
    def step_through(self, start: str, end: str) -> None:
        self.resume(range(int(start, 16), int(end, 16)))
