"""The 68000's floating point against the host's, bit for bit. PASC_FLOAT_SAMPLES sets how many random values."""

import ctypes
import itertools
import math
import operator
import os
import random
import struct
from dataclasses import dataclass
from fractions import Fraction

import pytest
from routine_bench import bench_for

SAMPLES = int(os.environ.get("PASC_FLOAT_SAMPLES", "6000"))


@dataclass(frozen=True)
class Format:
    suffix: str
    code: str
    size: int
    fraction_bits: int

    @property
    def top_exponent(self):
        return (1 << 8 * self.size - 1 - self.fraction_bits) - 1

    def make(self, sign, exponent, fraction):
        return ((sign * (self.top_exponent + 1) + exponent << self.fraction_bits) + fraction).to_bytes(self.size)

    def value(self, bits):
        return struct.unpack(self.code, bits[: self.size])[0]

    def bits(self, value):
        """Rounding a double's sum, product, quotient or root of singles again gives the single's result."""
        return struct.pack(self.code, ctypes.c_float(value).value if self.size == 4 else value)

    def agrees(self, bits, value):
        """Hosts differ in a NaN's sign and payload."""
        return math.isnan(self.value(bits)) if math.isnan(value) else bits[: self.size] == self.bits(value)

    def edges(self):
        top, full = self.top_exponent, (1 << self.fraction_bits) - 1
        exponents = (0, 1, 2, top // 2 - self.fraction_bits - 1, top // 2 - 1, top // 2, top // 2 + 31, top - 1, top)
        return [self.make(*parts) for parts in itertools.product((0, 1), exponents, (0, 1, full // 2 + 1, full))]

    def fraction(self, rng):
        """Long runs of equal bits are what reach ties, carries and the corrections of long division."""
        width = self.fraction_bits
        if rng.random() < 0.4:
            return rng.getrandbits(width)
        fraction = 0
        for _ in range(rng.randrange(5)):
            fraction ^= (1 << rng.randrange(width + 1)) - 1
        return fraction

    def random(self, rng, near=None):
        top = self.top_exponent
        centre = rng.choice((0, top // 2, top // 2, top, rng.randrange(top))) if near is None else near
        spread = rng.choice((1, 8, self.fraction_bits + 12))
        return self.make(
            rng.getrandbits(1), min(max(centre + rng.randint(-spread, spread), 0), top - 1), self.fraction(rng)
        )

    def singles(self):
        rng = random.Random(1)
        return [*self.edges(), *(self.random(rng) for _ in range(SAMPLES))]

    def pairs(self):
        yield from itertools.product(self.edges(), repeat=2)
        rng = random.Random(2)
        for _ in range(SAMPLES):
            left = self.random(rng)
            exponent = int.from_bytes(left) >> self.fraction_bits & self.top_exponent
            yield left, self.random(rng, rng.choice((None, exponent)))
            if rng.random() < 0.1:
                yield left, (int.from_bytes(left) ^ rng.getrandbits(rng.randrange(1, 20))).to_bytes(self.size)


SINGLE, DOUBLE = Format("sf", ">f", 4, 23), Format("df", ">d", 8, 52)
both_formats = pytest.mark.parametrize("form", [SINGLE, DOUBLE], ids=["single", "double"])


def divide(left, right):
    return left / right if right else left * math.copysign(math.inf, right)


OPERATIONS = {"add": operator.add, "sub": operator.sub, "mul": operator.mul, "div": divide}


@both_formats
@pytest.mark.parametrize("operation", OPERATIONS)
def test_arithmetic(form, operation):
    name = f"__{operation}{form.suffix}3"
    with bench_for(name) as bench:
        for left, right in form.pairs():
            expected = OPERATIONS[operation](form.value(left), form.value(right))
            assert form.agrees(bench.call(name, left + right), expected), (left.hex(), right.hex())


@both_formats
def test_comparisons(form):
    tests = {f"__{name}{form.suffix}2": getattr(operator, name) for name in ("eq", "ne", "lt", "le", "gt", "ge")}
    unordered = f"__unord{form.suffix}2"
    with bench_for(*tests, unordered) as bench:
        for left, right in form.pairs():
            x, y = form.value(left), form.value(right)
            for name, test in tests.items():
                result = int.from_bytes(bench.call(name, left + right)[:4], signed=True)
                assert test(result, 0) == test(x, y), (name, left.hex(), right.hex())
            assert any(bench.call(unordered, left + right)[:4]) == (math.isnan(x) or math.isnan(y))


@both_formats
def test_square_root(form):
    name = "sqrtf" if form is SINGLE else "sqrt"
    with bench_for(name) as bench:
        for bits in [*form.singles(), *(form.bits(float(n * n)) for n in range(300))]:
            value = form.value(bits)
            assert form.agrees(bench.call(name, bits), math.nan if value < 0 else math.sqrt(value)), bits.hex()


def test_between_the_formats():
    rng = random.Random(3)
    around_singles = [DOUBLE.random(rng, 1023 + rng.choice((-140, -126, 0, 127))) for _ in range(SAMPLES)]
    with bench_for("__extendsfdf2", "__truncdfsf2") as bench:
        for bits in SINGLE.singles():
            assert DOUBLE.agrees(bench.call("__extendsfdf2", bits), SINGLE.value(bits)), bits.hex()
        for bits in DOUBLE.singles() + around_singles:
            assert SINGLE.agrees(bench.call("__truncdfsf2", bits), DOUBLE.value(bits)), bits.hex()


def rounded_once(number, significant_bits):
    dropped = max(number.bit_length() - significant_bits, 0)
    return float(round(Fraction(number, 1 << dropped)) << dropped)


@both_formats
@pytest.mark.parametrize(("size", "signed"), [(4, True), (4, False), (8, True), (8, False)])
def test_integer_conversions(form, size, signed):
    mode = "si" if size == 4 else "di"
    to_float = f"__float{'' if signed else 'un'}{mode}{form.suffix}"
    to_integer = f"__fix{'' if signed else 'uns'}{form.suffix}{mode}"
    lowest = -(1 << 8 * size - 1) if signed else 0
    fitting = range(lowest, lowest + (1 << 8 * size))
    rng = random.Random(4)
    numbers = [fitting[0], fitting[-1], 0, 1]
    for _ in range(SAMPLES // 3):
        magnitude = (1 << 64 | DOUBLE.fraction(rng) << 12 | rng.choice((0, 1, 0xFFF))) >> rng.randrange(1, 65)
        numbers.append(magnitude * rng.choice((1, -1)))

    with bench_for(to_float, to_integer) as bench:
        for number in filter(fitting.__contains__, numbers):
            result = bench.call(to_float, number.to_bytes(size, signed=signed))
            assert form.agrees(result, rounded_once(number, form.fraction_bits + 1)), number
        for bits in form.singles():
            value = form.value(bits)
            result = int.from_bytes(bench.call(to_integer, bits)[:size], signed=signed)
            if math.isfinite(value) and int(value) in fitting:
                assert result == int(value), value
            elif signed and size == 4:
                assert result == lowest, value


def logarithm(x):
    return -math.inf if x == 0 else math.log(x)


def host_result(function, x):
    try:
        return function(x)
    except OverflowError:
        return math.inf
    except ValueError:
        return math.nan


FUNCTIONS = {"sin": math.sin, "cos": math.cos, "arctan": math.atan, "exp": math.exp, "ln": logarithm}


@pytest.mark.parametrize("function", FUNCTIONS)
def test_mathematical_functions(function):
    """Never more than an ulp from the host's library, and nearly always the same."""
    rng = random.Random(5)
    arguments = [DOUBLE.value(bits) for bits in DOUBLE.singles()[: SAMPLES // 3]]
    arguments += [rng.uniform(-limit, limit) for limit in (1, 2, 10, 750) for _ in range(SAMPLES // 12)]
    arguments += [n * math.pi / 2 for n in range(100)] + [n / 8 for n in range(40)]
    different = 0
    with bench_for(f"pasc_{function}") as bench:
        for x in arguments:
            result, expected = bench.call(f"pasc_{function}", DOUBLE.bits(x)), host_result(FUNCTIONS[function], x)
            if not DOUBLE.agrees(result, expected):
                assert abs(int.from_bytes(result) - int.from_bytes(DOUBLE.bits(expected))) == 1, x
                different += 1
    assert different < len(arguments) / 100
