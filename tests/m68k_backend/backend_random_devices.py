"""Random LLVM functions with volatile accesses, and the accesses that they must make, as the host finds them.

Each access is a marked line, which becomes a volatile access for the 68000 and a call of Python for the host.
"""

import ctypes
import random
import re

import llvmlite.binding as llvm
from backend_machine import DEVICE
from backend_random_ir import ARRAYS, RandomFunction, host_results

CONTENTS = random.Random(0).randbytes(len(DEVICE))
ACCESS_WIDTHS = [8, 8, 8, 16, 16, 16, 16, 32, 32, 32, 24, 48, 64]
READ = re.compile(r"(%v\d+) = read (i\d+) (%v\d+)")
WRITE = re.compile(r"write (i\d+) (\S+), (%v\d+)")
HOST_DECLARATIONS = "declare i64 @bus_read(ptr, i32)\ndeclare void @bus_write(ptr, i32, i64)\n"
HOST_ACCESSES = """
define internal i{bits} @read.i{bits}(ptr %place) {{
  %whole = call i64 @bus_read(ptr %place, i32 {size})
  %value = {narrowing} i64 %whole to i{bits}
  ret i{bits} %value
}}
define internal void @write.i{bits}(ptr %place, i{bits} %value) {{
  %whole = {widening} i{bits} %value to i64
  call void @bus_write(ptr %place, i32 {size}, i64 %whole)
  ret void
}}
"""


class RandomDeviceFunction(RandomFunction):
    """Half of its accesses, and some of its operands, are a device's."""

    def register(self, bits):
        base, kind = f"inttoptr (i32 {DEVICE.start + 0x100} to ptr)", self.random.randrange(4)
        if kind == 0:  # an address that no pass can know
            base = self.emit(f"inttoptr i32 {self.emit('load volatile i32, ptr @device, align 2')} to ptr")
        if self.counters and kind < 3:
            index = self.resize(*self.random.choice(self.counters), 32)
        elif kind == 1:
            index = self.emit(f"and i32 {super().variable(32)}, 15")
        else:
            index = self.random.randrange(3)
        return self.emit(f"getelementptr [{1 if bits == 8 else -(-bits // 16) * 2} x i8], ptr {base}, i32 {index}")

    def variable(self, bits):
        if self.random.random() < 0.85:
            return super().variable(bits)
        width = bits if bits in ACCESS_WIDTHS and self.random.random() < 0.7 else self.random.choice(ACCESS_WIDTHS)
        return self.resize(self.emit(f"read i{width} {self.register(width)}"), width, bits)

    def load(self, bits):
        if self.random.random() < 0.4:
            return super().load(bits)
        width = self.random.choice(ACCESS_WIDTHS)
        value = self.emit(f"read i{width} {self.register(width)}")
        if self.random.random() < 0.4:  # only a part is wanted
            value = self.emit(f"{self.random.choice(['and', 'lshr'])} i{width} {value}, {self.random.choice([1, 4])}")
        return self.resize(value, width, bits) if self.random.random() < 0.8 else None

    def store(self, unused):
        if self.random.random() < 0.4:
            super().store(unused)
            return
        bits, kind = self.random.choice(ACCESS_WIDTHS), self.random.randrange(5)
        place, value = self.register(bits), self.operand(bits)
        if kind == 0:
            value = self.random.choice([0, 0, -1])
        elif kind == 1:
            value = self.resize(self.condition(), 1, bits)
        elif kind == 2:
            old = self.emit(f"read i{bits} {place}")
            value = self.emit(f"{self.random.choice(['add', 'sub', 'and', 'or', 'xor'])} i{bits} {old}, {value}")
        self.lines += [f"  write i{bits} {value}, {place}"] * self.random.choice([1, 1, 2])

    def call(self, bits):
        """The callee writes to the device, so the log shows when it ran."""
        result = super().call(bits)
        if result:
            mark = f"  %v0 = inttoptr i32 {DEVICE.start} to ptr\n  write i16 {len(self.callees)}, %v0\n  ret "
            self.callees[-1] = self.callees[-1].replace("  ret ", mark)
        return result


def for_68000(text):
    text = READ.sub(r"\1 = load volatile \2, ptr \3, align 2", text)
    text = WRITE.sub(r"store volatile \1 \2, ptr \3, align 2", text)
    return re.sub(r"(volatile i8\b.*align) 2", r"\1 1", text)


def for_host(text):
    text = READ.sub(r"\1 = call \2 @read.\2(ptr \3)", text)
    text = WRITE.sub(r"call void @write.\1(ptr \3, \1 \2)", text)
    for bits in set(ACCESS_WIDTHS):
        narrowing, widening = ("trunc", "zext") if bits < 64 else ("bitcast", "bitcast")
        text += HOST_ACCESSES.format(bits=bits, size=bits // 8, narrowing=narrowing, widening=widening)
    return text + HOST_DECLARATIONS


class HostBus:
    """Logs each access as the longs, word and byte that make it up, in rising order."""

    def __init__(self):
        self.memory, self.log = bytearray(CONTENTS), []
        self.functions = {
            "bus_read": ctypes.CFUNCTYPE(ctypes.c_uint64, ctypes.c_void_p, ctypes.c_uint32)(self.read),
            "bus_write": ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_uint32, ctypes.c_uint64)(self.write),
        }
        for name, function in self.functions.items():
            llvm.add_symbol(name, ctypes.cast(function, ctypes.c_void_p).value)

    def value(self, address, size):
        return int.from_bytes(self.memory[address - DEVICE.start :][:size])

    def note(self, mode, address, size):
        for unit in (4, 4, 2, 1):
            if size >= unit:
                self.log.append((mode, unit, address, self.value(address, unit)))
                address, size = address + unit, size - unit

    def read(self, address, size):
        self.note("R", address, size)
        return self.value(address, size)

    def write(self, address, size, value):
        self.memory[address - DEVICE.start : address - DEVICE.start + size] = value.to_bytes(size)
        self.note("W", address, size)


def random_device_module(seeds):
    """The text for the 68000, the calls to make, their results, and the log of all their accesses."""
    functions = [RandomDeviceFunction(seed) for seed in seeds]
    calls = [(each.name, *(each.number(32) for _ in range(3))) for each in functions for _ in range(3)]
    text = f"{ARRAYS}@device = global i32 {DEVICE.start + 0x100}\n" + "".join(each.text for each in functions)
    bus = HostBus()
    return for_68000(text), calls, host_results(for_host(text), calls), bus.log
