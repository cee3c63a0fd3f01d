"""Compiling LLVM IR for the 68000 and calling the result on a simulated one."""

import subprocess
import tempfile
from functools import cache
from pathlib import Path

import machine68k
from machine68k import Register

from pasc.codegen.m68k.pipeline import compile_to_assembly, optimise, translate
from pasc.codegen.m68k.target import DATA_LAYOUT, TRIPLE

RUNTIME = Path(__file__).parents[2] / "runtime" / "m68k"
DEVICE = range(0x80000, 0x81000)  # plain memory, whose accesses are logged
LIBRARY_SOURCES = [*sorted(RUNTIME.glob("helpers/*.S")), RUNTIME / "support" / "arithmetic64.S"]
RETURN, LOAD, STACK = 0x400, 0x1000, 0xF0000
PRESERVED = [Register(number) for number in (2, 3, 4, 5, 6, 7, 10, 11, 12, 13, 14)]


def module(body):
    return f'target datalayout = "{DATA_LAYOUT}"\ntarget triple = "{TRIPLE}"\n{body}'


def assembly_of(body, level="2"):
    """Level "back" runs every pass of the back end on IR that LLVM has left as it is."""
    if level == "back":
        return translate(optimise(module(body), "0"), True, lambda file, line: "")
    return compile_to_assembly(module(body), level, lambda file, line: "")


def tool(folder, name, *arguments):
    done = subprocess.run([f"m68k-linux-gnu-{name}", *arguments], cwd=folder, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout


@cache
def library():
    with tempfile.TemporaryDirectory() as folder:
        tool(folder, "gcc", "-m68000", "-nostdlib", "-r", f"-I{RUNTIME}", *LIBRARY_SOURCES, "-o", "library.o")
        return Path(folder, "library.o").read_bytes()


class Program:
    """Every call checks for odd addresses, and that the stack pointer and the preserved registers come back."""

    def __init__(self, *assemblies):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "library.o").write_bytes(library())
            for number, text in enumerate(assemblies):
                Path(folder, f"{number}.s").write_text(text)
                tool(folder, "as", "-m68000", f"{number}.s", "-o", f"{number}.o")
            objects = [f"{number}.o" for number in range(len(assemblies))]
            options = ["-N", "--no-warn-rwx-segments", "-znoexecstack", f"-Ttext={LOAD:x}", f"--entry={LOAD}"]
            tool(folder, "ld", *options, *objects, "library.o", "-o", "program")
            tool(folder, "objcopy", "-O", "binary", "program", "image")
            self.image = Path(folder, "image").read_bytes()
            symbols = [line.split() for line in tool(folder, "nm", "program").splitlines()]
        self.addresses = {fields[2]: int(fields[0], 16) for fields in symbols if len(fields) == 3}

    def __enter__(self):
        machine = self.machine = machine68k.Machine(machine68k.CPUType.M68000, 1024)
        finished = machine.create_execute_end("returned")
        machine.mem.w16(RETURN, 0xA000 | machine.traps.alloc(lambda opcode, pc: finished))
        machine.mem.w_block(LOAD, self.image)
        machine.mem.w_block(STACK - 0x40000, b"\xa5" * 0x40000)
        self.bad_accesses, self.bus = [], []
        self.device_writers = set()  # the first words of the instructions
        machine.mem.set_invalid_func(lambda mode, width, address: self.bad_accesses.append(address) or 0)
        machine.mem.set_trace_func(self._watch)
        machine.mem.set_trace_mode(True)
        return self

    def __exit__(self, *_):
        self.machine.cleanup()

    def _watch(self, mode, width, address, value):
        if width and address & 1:
            self.bad_accesses.append(address)
        if address in DEVICE:
            self.bus.append((mode, 1 << width, address, value & (1 << (8 << width)) - 1))
            if mode == "W":
                self.device_writers.add(self.machine.cpu.r_reg(Register.IR))

    def call(self, name, *arguments, limit=5_000_000):
        """Call a function in the C convention, with longs for arguments, and give D0."""
        memory, cpu = self.machine.mem, self.machine.cpu
        memory.w32(0, STACK)
        memory.w32(4, self.addresses[name])
        for position, value in enumerate((RETURN, *arguments)):
            memory.w32(STACK + 4 * position, value & 0xFFFFFFFF)
        cpu.pulse_reset()
        self.bus = []
        for number in range(15):
            cpu.w_reg(Register(number), 0xA5A55A01 + 2 * number)
        before = [cpu.r_reg(register) for register in PRESERVED]
        outcome = self.machine.execute(limit)
        assert outcome.result is not None, f"{name} did not return"
        assert self.bad_accesses == []
        assert [cpu.r_reg(register) for register in PRESERVED] == before
        assert cpu.r_reg(Register.A7) == STACK + 4
        self.cycles = outcome.cycles
        return cpu.r_reg(Register.D0)
