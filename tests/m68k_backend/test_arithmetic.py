"""Operations that the back end rewrites, on edge values and seeded random ones, against Python."""

import math
import operator
import random
import struct

import pytest
from backend_machine import Program, assembly_of

WORDS = [-32768, -32767, -256, -7, -2, -1, 0, 1, 2, 3, 10, 255, 32766, 32767]
LONGS = [*WORDS, -(2**31), 1 - 2**31, -65536, -32769, 32768, 46341, 65535, 65536, 0xFFFFF, 0x1234567, 2**31 - 1]
CONSTANTS = [2, 3, 7, 10, 12, 60, 100, 127, 256, 1000, 2003, 32767, -1, -4, -9]
SINGLES = [0.0, 1e-45, 1e-10, 0.5, 1.0, 100.0, 3e38, math.inf]
ORDERS = {"lt": operator.lt, "le": operator.le, "gt": operator.gt, "ge": operator.ge}


def signed(value, bits):
    return (value + (1 << bits - 1)) % (1 << bits) - (1 << bits - 1)


def quotient(left, right):
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


OPERATIONS = {"mul": operator.mul, "sdiv": quotient, "srem": lambda left, right: left - quotient(left, right) * right}


def function(name, *lines):
    """Of two longs, %a and %b. Its result is %r."""
    return "\n".join([f"define i32 @{name}(i32 %a, i32 %b) {{", *lines, "ret i32 %r\n}\n"])


def samples(edges, bits):
    chance = random.Random(bits)
    return edges + [signed(chance.getrandbits(chance.randint(1, bits)), bits) * sign for sign in (1, -1) * 8]


@pytest.mark.parametrize("opcode", OPERATIONS)
@pytest.mark.parametrize("kept", ["i16", "i32"])
def test_words_in_a_long_operation(opcode, kept):
    """Here -32768 divided by -1 is defined, though `divs` overflows."""
    lines = [f"%{name}.w = trunc i32 %{name} to i16\n%{name}.l = sext i16 %{name}.w to i32" for name in "ab"]
    cut = "%w = trunc i32 %v to i16\n%r = sext i16 %w to i32" if kept == "i16" else "%r = add i32 %v, 0"
    assembly = assembly_of(function("f", *lines, f"%v = {opcode} i32 %a.l, %b.l", cut), "back")
    assert "__pasc" not in assembly
    with Program(assembly) as program:
        for left in samples(WORDS, 16):
            for right in filter(None, WORDS):
                expected = signed(OPERATIONS[opcode](left, right), int(kept[1:]))
                assert signed(program.call("f", left, right), 32) == expected, (left, right)


@pytest.mark.parametrize("opcode", OPERATIONS)
def test_longs(opcode):
    """With the guard against -1 that lowering puts around a division."""
    lines = ["%is = icmp eq i32 %b, -1", "%safe = select i1 %is, i32 1, i32 %b", "%minus = sub i32 0, %a"]
    lines += {
        "mul": ["%r = mul i32 %a, %b"],
        "sdiv": ["%q = sdiv i32 %a, %safe", "%r = select i1 %is, i32 %minus, i32 %q"],
        "srem": ["%r = srem i32 %a, %safe"],
    }[opcode]
    assembly = assembly_of(function("f", *lines), "back")
    assert "cmp" not in assembly
    with Program(assembly) as program:
        for left in samples(LONGS, 32):
            for right in filter(None, samples(LONGS, 32)):
                assert program.call("f", left, right) == OPERATIONS[opcode](left, right) % 2**32, (left, right)


@pytest.mark.parametrize("level", ["2", "s"])
@pytest.mark.parametrize("bits", [16, 32])
@pytest.mark.parametrize("opcode", OPERATIONS)
def test_constants(opcode, bits, level):
    narrow, widen = ("trunc", "sext") if bits == 16 else ("bitcast", "bitcast")
    text = "".join(
        function(
            f"f{index}",
            f"%x = {narrow} i32 %a to i{bits}",
            f"%v = {opcode} i{bits} %x, {number}",
            f"%r = {widen} i{bits} %v to i32",
        )
        for index, number in enumerate(CONSTANTS)
    )
    with Program(assembly_of(text, level)) as program:
        for index, number in enumerate(CONSTANTS):
            for value in samples(WORDS if bits == 16 else LONGS, bits):
                expected = signed(OPERATIONS[opcode](value, number), bits)
                assert signed(program.call(f"f{index}", value), 32) == expected, (value, number)


@pytest.mark.parametrize("level", ["0", "back"])
@pytest.mark.parametrize("bits", [8, 16, 32])
def test_a_zero_that_only_the_back_end_finds(bits, level):
    """A remainder by 1 is folded after the operations that use it were built."""
    uses = {
        "mul x z": 0,
        "mul z x": 0,
        "mul z z": 0,
        "sdiv z x": 0,
        "urem z x": 0,
        "shl x z": 100,
        "ashr x z": 100,
        "lshr z z": 0,
        "sub z x": -100,
        "and x z": 0,
        "xor z x": 100,
    }
    narrow, widen = ("trunc", "sext") if bits < 32 else ("bitcast", "bitcast")
    text = "".join(
        function(
            use.replace(" ", "_"),
            f"%x = {narrow} i32 %a to i{bits}\n%z = urem i{bits} %x, 1",
            "%v = {1} i{0} %{2}, %{3}".format(bits, *use.split()),
            f"%r = {widen} i{bits} %v to i32",
        )
        for use in uses
    )
    with Program(assembly_of(text, level)) as program:
        assert {use: signed(program.call(use.replace(" ", "_"), 100), 32) for use in uses} == uses


def single_bits(value):
    return struct.unpack(">I", struct.pack(">f", value))[0]


def single(bits):
    return struct.unpack(">f", struct.pack(">I", bits % 2**32))[0]


@pytest.mark.parametrize("takes_magnitude", [False, True])
@pytest.mark.parametrize("predicate", [kind + order for kind in "ou" for order in ORDERS])
def test_ordering_a_real_and_a_constant_needs_no_library(predicate, takes_magnitude):
    patterns = [single_bits(sign * value) for value in SINGLES for sign in (1, -1)]
    subject = "call float @llvm.fabs.f32(float %x)" if takes_magnitude else "freeze float %x"
    text = "".join(
        function(
            f"f{pattern}",
            f"%x = bitcast i32 %a to float\n%y = {subject}",
            f"%is = fcmp {predicate} float %y, 0x{struct.pack('>d', single(pattern)).hex()}",
            "%r = zext i1 %is to i32",
        )
        for pattern in patterns
    )
    with Program(assembly_of(text, "back")) as program:
        for pattern in patterns:
            for bits in (*patterns, pattern - 1, pattern + 1, 0x7F800001, 0x7FC00000, 0xFF800001, 0xFFFFFFFF):
                value = abs(single(bits)) if takes_magnitude else single(bits)
                expected = predicate[0] == "u" if math.isnan(value) else ORDERS[predicate[1:]](value, single(pattern))
                assert program.call(f"f{pattern}", bits) == expected, (value, single(pattern))
