"""The library's integer and memory routines, against Python's."""

import itertools
import random
import struct

import pytest
from routine_bench import SCRATCH, bench_for


def quotient(left, right):
    return abs(left) // abs(right) * (-1 if (left < 0) != (right < 0) else 1)


OPERATIONS = {
    "mul": (True, lambda left, right: left * right),
    "div": (True, quotient),
    "mod": (True, lambda left, right: left - right * quotient(left, right)),
    "udiv": (False, quotient),
    "umod": (False, lambda left, right: left % right),
}


def operand_pairs(bits):
    rng = random.Random(bits)
    edges = {
        ((1 << power) + step) % (1 << bits) for power in (0, 15, 16, 20, 24, 31, 32, 63, 64) for step in (-1, 0, 1)
    }
    yield from itertools.product(edges, repeat=2)
    for _ in range(3000):
        left, right = (rng.getrandbits(rng.randint(1, bits)) * rng.choice((1, 1, -1)) for _ in range(2))
        yield left % (1 << bits), right % (1 << bits)
        yield (left * right - rng.randrange(2)) % (1 << bits), right % (1 << bits)


@pytest.mark.parametrize("size", [4, 8])
@pytest.mark.parametrize("operation", OPERATIONS)
def test_multiplication_and_division(operation, size):
    name = f"__{operation}{'si' if size == 4 else 'di'}3"
    signed, function = OPERATIONS[operation]
    with bench_for(name) as bench:
        for pair in operand_pairs(8 * size):
            if pair[1] or operation == "mul":
                operands = [each.to_bytes(size) for each in pair]
                expected = function(*(int.from_bytes(each, signed=signed) for each in operands))
                assert int.from_bytes(bench.call(name, b"".join(operands))[:size]) == expected % 256**size, pair


def test_long_shifts():
    with bench_for("__ashldi3", "__lshrdi3", "__ashrdi3") as bench:
        for value, count in itertools.product((0x123456789ABCDEF1, -0x123456789ABCDEF1), range(64)):
            results = {"__ashldi3": value << count, "__lshrdi3": value % 2**64 >> count, "__ashrdi3": value >> count}
            for name, expected in results.items():
                assert int.from_bytes(bench.call(name, struct.pack(">qi", value, count))) == expected % 2**64


SIZES = [*range(42), 0x10003]


@pytest.mark.parametrize("name", ["memcpy", "memmove", "memset"])
def test_moving_and_filling(name):
    distances = (0x11000, 0x11001) if name == "memcpy" else (-4, -1, 0, 1, 2)
    with bench_for(name, check_addresses=True) as bench:
        for size, source, distance in itertools.product(SIZES, (8, 9), distances):
            target = source + distance
            expected = bytearray(random.Random(size).randbytes(max(source, target) + size + 8))
            bench.machine.write(SCRATCH, bytes(expected))
            expected[target : target + size] = b"\xa7" * size if name == "memset" else expected[source : source + size]
            second = 0x1A7 if name == "memset" else SCRATCH + source
            result = bench.call(name, struct.pack(">3I", SCRATCH + target, second, size))
            assert bench.machine.read(SCRATCH, len(expected)) == expected, (size, source, distance)
            assert int.from_bytes(result[:4]) == SCRATCH + target


def test_comparing():
    with bench_for("memcmp") as bench:
        for size, last in itertools.product((0, 1, 5, 0x10003), (0x10, 0x70, 0x90)):
            bench.machine.write(SCRATCH, (bytes(size) + bytes([last]))[1:] + b"a")
            bench.machine.write(SCRATCH + 0x11001, (bytes(size) + b"\x70")[1:] + b"b")
            result = bench.call("memcmp", struct.pack(">3I", SCRATCH, SCRATCH + 0x11001, size))
            assert int.from_bytes(result[:4], signed=True) == (size and (last > 0x70) - (last < 0x70))
