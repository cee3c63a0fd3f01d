"""A 68000 with a board's memory, on machine68k."""

import struct
from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any, NoReturn

from pasc.driver.boards.description import ADDRESS_SPACE, Region
from pasc.driver.boards.vectors import FIRST_TRAP, RESERVED
from pasc.driver.common.errors import DriverError

D0, D1, D2, D7, A0, A1, A5, A6, SP = 0, 1, 2, 7, 8, 9, 13, 14, 15
PC, STATUS_REGISTER, USER_STACK, VECTOR_BASE, CURRENT_INSTRUCTION, CURRENT_OPCODE = 16, 17, 19, 24, 29, 30
TRACE, SUPERVISOR, MASK, MASK_SHIFT = 0xC000, 0x2000, 0x0700, 8  # in the status register
CORES = {68000: "M68000", 68008: "M68000", 68010: "M68010", 68020: "M68EC020", 68030: "M68EC020"}  # all of 24 bits

PAGE = 0x10000  # machine68k hands out memory in these
GRAIN_BITS = 8  # strict checking knows memory to 256 bytes
ABSENT, READ_ONLY, WRITABLE = range(3)

LINE_A, STOP, RTE = 0xA000, 0x4E72, 0x4E73
STUB = 4 * RESERVED.start  # all of a simulated monitor: a hook and an rte
STUB_VECTORS = [vector for vector in range(2, 48) if vector not in RESERVED]
AUTOVECTORS = 24  # the vector of an interrupt is this plus its level
INTERRUPT_CYCLES, HOOK_CYCLES, RETURN_CYCLES = 44, 4, 16

# An odd period, so that no two neighbouring variables start out equal.
JUNK = bytes((167 * index + 91) % 255 + 1 for index in range(251))

EXCEPTIONS = {
    2: "bus error",
    3: "word access at an odd address",
    4: "illegal instruction",
    5: "division by zero",
    6: "value outside the bounds of chk",
    7: "overflow at trapv",
    8: "privileged instruction",
    9: "trace exception",
    10: "illegal instruction",
    11: "illegal instruction",
    **{
        AUTOVECTORS + level: f"an interrupt of level {level}, but no handler for vector {AUTOVECTORS + level},"
        for level in range(1, 8)
    },
}


class Fault(Exception):
    """The program did what the board cannot."""

    def __init__(self, cause: str, address: int, stack: int | None = None) -> None:
        self.cause = cause
        self.address = address
        self.stack = stack  # as it was at that address, if an exception has moved it since


class Exit(Exception):
    """The program has gone back to the board's system."""


class WaitAbandoned(Exception):
    """A debugger wants a program that waits for input. The call that waited is made again when it goes on."""


class Machine:
    """The processor and its memory. machine68k keeps its state in globals, so there is one at a time."""

    def __init__(self, writable: list[Region], read_only: list[Region], *, strict: bool, cpu: int = 68000) -> None:
        try:
            import machine68k
        except ImportError:
            raise DriverError("the 68000 simulator is missing; install it with: pip install machine68k") from None

        size = -(-max(region.end for region in writable + read_only) // PAGE) * PAGE
        self.core: Any = machine68k.Machine(getattr(machine68k.CPUType, CORES[cpu]), size // 1024)
        self.cpu: Any = self.core.cpu
        self.memory: Any = self.core.mem
        self.frame_size = 6 if CORES[cpu] == "M68000" else 8  # of an interrupt or a trap
        self.cycles = 0
        self.profile: Counter[int] | None = None
        self.should_pause: Callable[[], bool] | None = None  # a debugger asks it after every instruction
        self.hooks: dict[int, Callable[[], None]] = {}
        self.hooked_words: dict[int, int] = {}  # what each hook replaced
        self.hook_opcode: int = LINE_A | self.core.traps.alloc(lambda opcode, address: None)
        self.device_readers: dict[int, Callable[[int], int]] = {}
        self.device_writers: dict[int, Callable[[int, int], None]] = {}
        self.watch_devices: Callable[[str, int, int, int], None] = lambda mode, address, size, value: None
        self.zero_pages: set[int] = set()
        self.trap_handlers: dict[int, Callable[[], None]] = {}
        self.fault: Fault | None = None
        self.caller: int | None = None  # the trap instruction that is being answered

        self.access = bytearray(ADDRESS_SPACE >> GRAIN_BITS)
        for regions, access in ((read_only, READ_ONLY), (writable, WRITABLE)):
            for region in regions:
                first, last = region.start >> GRAIN_BITS, region.end - 1 >> GRAIN_BITS
                self.access[first : last + 1] = bytes([access]) * (last + 1 - first)
        self.guard_pages(size)

        self.reset()
        if strict:
            self.fill_with_junk(size)
            self.check_every_access()

    def close(self) -> None:
        self.memory.set_trace_mode(0)
        self.core.cleanup()

    # ---- Memory

    def guard_pages(self, size: int) -> None:
        """Catch wrong accesses. Whole pages that are absent or read-only cost nothing to check."""
        self.memory.set_invalid_func(lambda mode, width, address: self.bad_access(mode, address))
        for page in range(0, size, PAGE):
            grains = self.access[page >> GRAIN_BITS : page + PAGE >> GRAIN_BITS]
            if WRITABLE not in grains:
                self.memory.set_special_range_write_funcs(page, 1, *[lambda at, _: self.bad_access("W", at)] * 3)
            if not any(grains):
                self.memory.set_special_range_read_funcs(page, 1, *[lambda at: self.bad_access("R", at)] * 3)

    def fill_with_junk(self, size: int) -> None:
        junk = JUNK * (PAGE // len(JUNK))
        for start in range(0, size, len(junk)):
            self.memory.w_block(start, junk[: size - start])
        for register in range(SP):
            self.set(register, 0xDEADBE01 + 0x01010102 * register)

    def check_every_access(self) -> None:
        access = self.access

        def check(mode: str, width: int, address: int, _: int) -> None:
            if address & 1 and width:
                self.fail(f"word access at the odd address ${address:06X}")
            if access[address >> GRAIN_BITS] != WRITABLE and not self.allows(mode, address):
                self.bad_access(mode, address)

        self.memory.set_trace_func(check)
        self.memory.set_trace_mode(1)

    def is_absent(self, address: int) -> bool:
        return self.access[address >> GRAIN_BITS] == ABSENT

    def allows(self, mode: str, address: int) -> bool:
        if mode == "W":
            return address in self.device_writers or self.access[address >> GRAIN_BITS] == WRITABLE
        return address in self.device_readers or not self.is_absent(address) or address // PAGE in self.zero_pages

    def read_as_zeros(self, region: Region) -> None:
        """Let whole pages without memory be read. A device there still answers for its own addresses."""
        for page in range(region.start, region.end, PAGE):
            self.zero_pages.add(page // PAGE)
            for width in range(3):
                self.memory.set_special_range_read_func(page, width, partial(self.read_near_device, 1 << width))

    def bad_access(self, mode: str, address: int) -> NoReturn:
        if mode == "W" and self.access[address % ADDRESS_SPACE >> GRAIN_BITS] == READ_ONLY:
            self.fail(f"write to the read-only address ${address:06X}")
        self.fail(f"{'write to' if mode == 'W' else 'read from'} the bad address ${address:06X}")

    def add_register(self, address: int, read: Callable[[], int], write: Callable[[int], None]) -> None:
        """Put a register at an address, for a device that takes no notice of an access's size."""
        self.add_device_address(address, lambda _: read(), lambda _, value: write(value))

    def add_device_address(self, address: int, read: Callable[[int], int], write: Callable[[int, int], None]) -> None:
        """Give an address to a device, which is told each size. The rest of its page stays as it was, but slower."""
        address %= ADDRESS_SPACE
        self.device_readers[address], self.device_writers[address] = read, write
        for width in range(3):
            self.memory.set_special_range_read_func(address, width, partial(self.read_near_device, 1 << width))
            self.memory.set_special_range_write_func(address, width, partial(self.write_near_device, 1 << width))

    def read_near_device(self, size: int, address: int) -> int:
        if read := self.device_readers.get(address):
            value = read(size)
            self.watch_devices("R", address, size, value)
            return value
        return 0 if address // PAGE in self.zero_pages else int.from_bytes(self.read(address, size))

    def write_near_device(self, size: int, address: int, value: int) -> None:
        value &= (1 << 8 * size) - 1
        if write := self.device_writers.get(address):
            write(size, value)
            self.watch_devices("W", address, size, value)
        else:
            self.write(address, value.to_bytes(size))

    def require(self, mode: str, address: int, size: int) -> None:
        for grain in range(address >> GRAIN_BITS, (address + size - 1 >> GRAIN_BITS) + 1):
            if grain >= len(self.access) or self.access[grain] < (WRITABLE if mode == "W" else READ_ONLY):
                self.bad_access(mode, max(address, grain << GRAIN_BITS))

    def read(self, address: int, size: int) -> bytes:
        if size <= 0:
            return b""
        self.require("R", address := address % ADDRESS_SPACE, size)
        return bytes(self.memory.r_block(address, size))

    def write(self, address: int, data: bytes) -> None:
        if data:
            self.require("W", address := address % ADDRESS_SPACE, len(data))
            self.memory.w_block(address, data)

    def read_long(self, address: int) -> int:
        return int.from_bytes(self.read(address, 4))

    def read_string(self, address: int) -> bytes:
        text = bytearray()
        while (byte := self.read(address + len(text), 1)) != b"\0":
            text += byte
        return bytes(text)

    # ---- The processor

    def reset(self) -> None:
        self.cpu.pulse_reset()
        self.cpu.execute(1)  # uses up the cycles of the reset, which are not the program's

    def get(self, register: int) -> int:
        return int(self.cpu.r_reg(register))

    def set(self, register: int, value: int) -> None:
        self.cpu.w_reg(register, value & 0xFFFFFFFF)

    def push(self, value: int) -> None:
        self.set(SP, self.get(SP) - 4)
        self.write(self.get(SP), value.to_bytes(4))

    def fail(self, cause: str) -> NoReturn:
        # An instruction runs on after a bad access, and may make more; the first is the one to report.
        self.fault = self.fault or Fault(cause, self.caller or self.get(CURRENT_INSTRUCTION))
        raise self.fault

    def hook(self, address: int, action: Callable[[], None]) -> None:
        """Replace the word at an address with an action, as a debugger plants a breakpoint."""
        self.hooked_words.setdefault(address, self.memory.r16(address))
        self.memory.w16(address, self.hook_opcode)
        self.hooks[address] = action

    def unhook(self, address: int) -> None:
        self.memory.w16(address, self.hooked_words.pop(address))
        del self.hooks[address]

    def stand_in(self, address: int, action: Callable[[], None]) -> None:
        """Replace the whole of a C routine."""

        def call() -> None:
            action()
            stack = self.get(SP)
            self.cpu.w_pc(self.read_long(stack))
            self.set(SP, stack + 4)

        self.hook(address, call)

    def catch_exceptions(self) -> None:
        """Stand in for a monitor: answer the traps in `trap_handlers`, and fail at any other exception."""
        for vector in STUB_VECTORS:
            self.memory.w32(4 * vector, vector * ADDRESS_SPACE + STUB)  # the bus ignores the top byte
        self.hook(STUB, self.take_exception)
        self.memory.w16(STUB + 2, RTE)

    def take_exception(self) -> None:
        vector, address = self.get(PC) // ADDRESS_SPACE, self.read_long(self.get(SP) + 2)
        if vector < FIRST_TRAP:
            raise exception_fault(vector, address, self.get(SP) + self.frame_size)
        self.caller = address - 2
        try:
            trap = vector - FIRST_TRAP
            if trap not in self.trap_handlers:
                self.fail(f"trap #{trap}, which this board does not answer,")
            self.trap_handlers[trap]()
        except WaitAbandoned:
            self.leave_exception()  # so that the trap is what runs again, and a debugger sees who made it
            raise
        finally:
            self.caller = None

    def leave_exception(self) -> None:
        """Do what an rte does."""
        status, address = struct.unpack(">HI", self.read(self.get(SP), 6))
        self.set_status(status, self.get(USER_STACK), self.get(SP) + self.frame_size)
        self.set(PC, address)

    def set_status(self, status: int, user_stack: int, supervisor_stack: int) -> None:
        """Set the status register with both stack pointers, which machine68k does not swap when the mode changes."""
        self.set(STATUS_REGISTER, status)
        self.set(USER_STACK, user_stack)
        self.cpu.w_isp(supervisor_stack)

    def run(self, cycles: int) -> None:
        """Run for about this many cycles, or up to the next hook."""
        self.fault = None
        if self.profile is None and self.should_pause is None:
            result = self.cpu.execute(cycles)
            self.cycles += result.cycles
        else:
            result = self.run_stepwise(cycles)
        if result.was_trap:
            address = (self.cpu.r_pc() - 2) % ADDRESS_SPACE
            if address not in self.hooks:
                raise Fault("illegal instruction", address)
            try:
                self.hooks[address]()
            except WaitAbandoned:
                self.set(PC, self.get(PC) - 2)
                raise

    def run_stepwise(self, cycles: int) -> Any:
        step, program_counter, end = self.cpu.execute, self.cpu.r_pc, self.cycles + cycles
        profile, should_pause = self.profile, self.should_pause
        while True:
            address = program_counter()
            result = step(1)
            spent = end - self.cycles if result.cycles == 1 else result.cycles  # only a stopped processor takes 1
            self.cycles += spent
            if profile is not None:
                profile[address] += spent
            if result.was_trap or self.cycles >= end or (should_pause and should_pause()):
                return result

    # ---- Interrupts

    @property
    def mask(self) -> int:
        return (self.get(STATUS_REGISTER) & MASK) >> MASK_SHIFT

    def has_stopped(self) -> bool:
        """Whether a stop instruction is waiting for an interrupt. In user mode it caused an exception instead."""
        return self.get(CURRENT_OPCODE) == STOP and self.read(self.get(PC) - 4, 2) == STOP.to_bytes(2)

    def wake(self) -> None:
        """End the wait of a stop instruction. machine68k can do that only by a reset."""
        if self.has_stopped():
            kept = {each: self.get(each) for each in (STATUS_REGISTER, USER_STACK, VECTOR_BASE, *range(PC + 1))}
            self.reset()
            for register, value in {**kept, CURRENT_OPCODE: 0}.items():
                self.set(register, value)

    def interrupt(self, level: int) -> None:
        """Enter an interrupt by its autovector, as the processor does between two instructions."""
        self.wake()
        status, vector = self.get(STATUS_REGISTER), 4 * (AUTOVECTORS + level)
        raised = status & ~(TRACE | MASK) | SUPERVISOR | level << MASK_SHIFT
        self.set_status(raised, self.get(USER_STACK), self.cpu.r_isp() - self.frame_size)
        self.write(self.get(SP), struct.pack(">HIH", status, self.get(PC), vector)[: self.frame_size])
        self.set(PC, self.read_long(self.get(VECTOR_BASE) + vector))
        self.cycles += INTERRUPT_CYCLES
        if self.profile is not None:
            self.profile[self.get(PC)] += INTERRUPT_CYCLES


def exception_fault(vector: int, address: int, stack: int) -> Fault:
    """Describe an exception. `address` is from its frame, and for some is that of the next instruction."""
    cause = EXCEPTIONS.get(vector, "unexpected trap or interrupt")
    return Fault(cause, address - 2 if vector in (5, 6, 7) else address, stack)
