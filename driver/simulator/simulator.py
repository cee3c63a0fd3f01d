"""Running an image on a simulated board."""

import os
import signal
import struct
import sys
from collections import Counter
from collections.abc import Callable
from contextlib import closing, suppress
from typing import Any

from pasc.driver.boards import formats
from pasc.driver.boards.description import VECTOR_TABLE, Board, Region
from pasc.driver.boards.image import Image
from pasc.driver.common.errors import DriverError
from pasc.driver.simulator.bdos import Bdos
from pasc.driver.simulator.bus import Bus
from pasc.driver.simulator.call_stack import CallStack
from pasc.driver.simulator.devices import Bare, QemuVirt
from pasc.driver.simulator.machine import (
    AUTOVECTORS,
    D0,
    HOOK_CYCLES,
    MASK,
    MASK_SHIFT,
    RETURN_CYCLES,
    SP,
    Exit,
    Fault,
    Machine,
    exception_fault,
)
from pasc.driver.simulator.monitors import Easy68k, Rosco, Tutor
from pasc.driver.simulator.serial import SERIAL_CHIPS
from pasc.driver.simulator.signals import Stopped, hurried, stopping_on_signals
from pasc.driver.simulator.sim_calls import Sim
from pasc.driver.simulator.systems import EXIT_ADDRESS, System
from pasc.driver.simulator.terminal import Terminal
from pasc.driver.simulator.timers import Ticker

SYSTEMS: dict[str, type[System]] = {
    "bare": Bare,
    "tutor": Tutor,
    "rosco": Rosco,
    "easy68k": Easy68k,
    "cpm68k": Bdos,
    "qemu-virt": QemuVirt,
    "sim": Sim,
}

RUN_TIME_ERROR = 70
LONGEST_RUN = 1_000_000  # cycles between looks at the stack, the output and Ctrl-C
SHORTEST_RUN = 100
STACK_RESERVE = 64  # a stack this close to the end of its margin has overflowed
STACK_CHECK_CYCLES = 200  # from making a frame to the program's own check of it, which knows the line
FLUSH_CYCLES = 20_000_000
STACK_SEARCHED = 512
LIBRARY_PREFIXES = ("pasc_", "board_", "__", "mem")

Simulate = Callable[..., int]  # `simulate`, given all but `control`


def simulate(
    image: Image,
    board: Board,
    arguments: list[str],
    *,
    cycles: bool,
    profile: bool,
    strict: bool,
    control: Callable[["Run"], int] | None = None,
    **bus_options: Any,
) -> int:
    """Run on the process's standard streams, and give the exit status. The first argument is the program's name.

    `control` takes the program from its first instruction to its status, if a debugger is to do that.
    """
    if len(arguments) > 1 and not SYSTEMS[board.system].has_command_line:
        raise DriverError(f"board '{board.name}' has no command line, so the program cannot take arguments")
    strict = strict or os.environ.get("PASC_SIM_STRICT") == "1"
    sys.stdout.flush()

    terminal, read_only = Terminal(), [board.rom] if board.rom else []
    with (
        stopping_on_signals(),
        closing(Machine(writable_memory(board), read_only, strict=strict, cpu=board.cpu)) as machine,
        closing(SYSTEMS[board.system](machine, terminal, board, list(map(os.fsencode, arguments)))) as system,
    ):
        machine.profile = Counter() if profile else None
        bus = Bus(machine, board, **bus_options)
        run = Run(image, system, arguments[0])
        try:
            status = (control or Run.to_the_end)(run)
        except Stopped as stop:
            status = 128 + stop.signal_number
            with hurried(), suppress(OSError):
                run.cut_short()
        except BrokenPipeError:
            return 128 + signal.SIGPIPE
        except OSError as error:
            print(f"{arguments[0]}: run-time error: cannot write the output: {error.strerror}", file=sys.stderr)
            return RUN_TIME_ERROR
        finally:
            bus.save_log()
        if machine.profile is not None:
            print(run.profile_table(machine.profile), end="", file=sys.stderr)
        if cycles:
            print(f"cycles: {machine.cycles}", file=sys.stderr)
        return status


def writable_memory(board: Board) -> list[Region]:
    """List the regions that can be written. A monitor's own memory lies below the program's."""
    if board.system != "bare":
        return [Region(0, min(board.ram.start, (board.rom or board.ram).start)), board.ram]
    return [board.ram] if board.vectors == "rom" else [VECTOR_TABLE, board.ram]


class Run:
    def __init__(self, image: Image, system: System, program: str) -> None:
        self.image = image
        self.system = system
        self.program = program
        self.machine = machine = system.machine
        board = system.board

        start = (board.rom or board.ram).start
        self.offset = start - image.layout.code.start  # not zero where the loader relocates
        pieces, entry = formats.decode(image.format, image.data, start)
        for address, piece in pieces:
            machine.memory.w_block(address, piece)
        machine.set(SP, board.ram.end)
        if board.rom and board.vectors != "none":
            machine.set(SP, machine.read_long(start))
            entry = machine.read_long(start + 4)
        machine.cpu.w_pc(entry)

        if board.vectors == "none":
            machine.catch_exceptions()
            machine.hook(EXIT_ADDRESS, system.exit)
        elif "pasc_exception" in image.symbols:
            machine.hook(self.address_of("pasc_exception"), self.take_over_exception)
        self.add_devices()
        system.prepare(image)
        self.call_stack = CallStack(image, system, self.offset)

        self.adapt_to_terminal()
        # Start-up code sets these; until then they would be junk.
        for variable in ("pasc_stack_limit", "pasc_exit_status"):
            machine.write(self.address_of(variable), bytes(4))

    def add_devices(self) -> None:
        machine, board, sources = self.machine, self.system.board, self.system.interrupts.sources
        if board.serial:
            chip = SERIAL_CHIPS[board.serial.chip](machine, self.system.terminal, board.serial, board.clock)
            sources += [chip] if board.serial.level else []
        if board.timer:
            sources.append(Ticker(machine, board.timer, board.clock))
        if "pasc_interrupt_mask_is_set" in self.image.symbols:  # a hook ends the slice, so what waits is taken at once
            machine.stand_in(self.address_of("pasc_interrupt_mask_is_set"), self.count_return)

    def count_return(self) -> None:
        self.machine.cycles += RETURN_CYCLES - HOOK_CYCLES

    def adapt_to_terminal(self) -> None:
        """Make standard input act as a serial line, which gives single keys, unechoed. A pipe has no keys."""
        machine, terminal = self.machine, self.system.terminal
        if "board_echoes" in self.image.symbols:
            machine.memory.w8(self.address_of("board_echoes"), 0)
        stand_ins = {
            "pasc_keyboard_claim": lambda: machine.set(D0, terminal.claim_keyboard()),
            "pasc_keyboard_release": terminal.release_keyboard,
        }
        for name, action in stand_ins.items():
            if name in self.image.symbols:
                machine.stand_in(self.address_of(name), action)

    def address_of(self, symbol: str) -> int:
        return self.image.symbols.get(symbol, 0) + self.offset

    def routine_at(self, address: int) -> str | None:
        return self.image.routine_at(address - self.offset)

    def take_over_exception(self) -> None:
        """Report a processor exception. The board's own report could give the address, but not the routine."""
        machine, stack = self.machine, self.machine.get(SP)
        vector, address, status = struct.unpack(">IIH", machine.read(stack + 4, 10))
        if machine.mask > (status & MASK) >> MASK_SHIFT:  # only an interrupt raises it
            vector = AUTOVECTORS + machine.mask
        raise exception_fault(vector, address, stack + 12 + machine.frame_size)

    def to_the_end(self) -> int:
        try:
            while True:
                self.advance()
        except Exit:
            return self.ended()
        except Fault as fault:
            message, calls = self.message_for(fault), self.call_stack.at_fault(fault)
            self.cut_short()
            print(message, file=sys.stderr)
            self.call_stack.show(calls, os.fsencode(message.partition("run-time error: ")[2]))
            return RUN_TIME_ERROR

    def ended(self) -> int:
        """Give the status of a program that has gone back to its system."""
        self.system.terminal.close()
        return self.machine.read_long(self.address_of("pasc_exit_status")) & 0xFF

    def message_for(self, fault: Fault) -> str:
        return f"{self.program}: run-time error: {self.describe(fault)}"

    def cut_short(self) -> None:
        self.flush_program_files()
        self.system.terminal.close()
        self.system.terminal.reset_colours()

    def stack_room(self) -> int:
        stack = self.machine.get(self.system.stack_register)
        return (
            stack
            - self.machine.read_long(self.address_of("pasc_stack_limit"))
            + self.system.board.stack_margin
            - STACK_RESERVE
        )

    def advance(self) -> None:
        """Take an interrupt if one is due, and run a slice."""
        self.system.interrupts.take()
        self.run_slice(self.system.interrupts.quiet_cycles(LONGEST_RUN))

    def run_slice(self, most_cycles: int) -> None:
        machine = self.machine
        if (room := self.stack_room()) < 0:
            machine.run(STACK_CHECK_CYCLES)
            room = self.stack_room()
        if room < 0:
            raise Fault("stack overflow", machine.cpu.r_pc())
        if machine.has_stopped() and not self.system.interrupts.may_come():
            raise Fault("stop instruction", machine.cpu.r_pc() - 4)
        # A push takes four cycles a byte or so; this halts a runaway before it reaches the variables.
        before = machine.cycles
        machine.run(min(max(room // 2, SHORTEST_RUN), most_cycles))
        if machine.cycles // LONGEST_RUN != before // LONGEST_RUN:
            self.system.terminal.flush()

    def flush_program_files(self) -> None:
        """Let the library write out what the program had printed, if it still can."""
        machine = self.machine
        if "pasc_finish" not in self.image.symbols:
            return
        counted, machine.profile, profile = machine.cycles, None, machine.profile
        with suppress(Fault, Exit):
            machine.wake()
            machine.set(SP, self.system.board.ram.end)
            machine.hook(self.address_of("pasc_start"), self.system.exit)
            machine.push(self.address_of("pasc_start"))
            machine.cpu.w_pc(self.address_of("pasc_finish"))
            while machine.cycles < counted + FLUSH_CYCLES:
                machine.run(LONGEST_RUN)
        machine.cycles, machine.profile = counted, profile

    def describe(self, fault: Fault) -> str:
        cause = "stack overflow" if self.stack_room() < 0 else fault.cause
        routine = self.routine_at(fault.address)
        place = f"in {routine} at ${fault.address:06X}" if routine else f"at ${fault.address:06X}, outside the program"
        caller = None if routine and is_users(routine) else self.likely_caller()
        return f"{cause} {place}" + (f", called from {caller}" if caller else "")

    def likely_caller(self) -> str | None:
        """The nearest of the user's routines that the stack would return to."""
        machine = self.machine
        with suppress(Fault):
            stack = machine.get(self.system.stack_register)
            for place in range(stack, stack + STACK_SEARCHED, 2):
                address = machine.read_long(place)
                routine = self.routine_at(address - 2)
                if routine and is_users(routine) and ends_with_call(machine.read(address - 6, 6)):
                    return routine
        return None

    def profile_table(self, profile: Counter[int]) -> str:
        by_routine: Counter[str] = Counter()
        for address, cycles in profile.items():
            by_routine[self.routine_at(address) or "(system)"] += cycles
        total = by_routine.total() or 1
        rows = [f"{cycles:12} {cycles / total:6.1%}  {routine}\n" for routine, cycles in by_routine.most_common()]
        return f"{'cycles':>12} {'share':>6}  routine\n" + "".join(rows)


def is_users(routine: str) -> bool:
    return routine == "pasc_program" or not routine.startswith(LIBRARY_PREFIXES)


def ends_with_call(code: bytes) -> bool:
    """Whether a jsr or bsr could start two, four or six bytes before the end."""
    words = [int.from_bytes(code[index : index + 2]) for index in range(0, len(code), 2)]
    return any(word & 0xFFC0 == 0x4E80 or word >> 8 == 0x61 for word in words)
