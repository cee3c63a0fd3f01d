"""The helpers that move, fill and compare bytes, at every parity and around their thresholds."""

import itertools
import random

import pytest
from backend_machine import Program, assembly_of

AREA, SIZE = 0x20000, 160
COUNTS = [0, 1, 2, 11, 12, 13, 16, 31, 32, 47, 63]
CALLERS = """
declare i32 @pasc_compare(ptr, i32, ptr, i32)
define void @move(ptr %to, ptr %from, i32 %count) {
  call void @llvm.memmove(ptr %to, ptr %from, i32 %count, i1 false)
  ret void
}
define void @fill(ptr %to, i8 %byte, i32 %count) {
  call void @llvm.memset(ptr %to, i8 %byte, i32 %count, i1 false)
  ret void
}
define i32 @compare(ptr %left, i32 %m, ptr %right, i32 %n) {
  %order = call i32 @pasc_compare(ptr %left, i32 %m, ptr %right, i32 %n)
  %sign = call i32 @llvm.scmp(i32 %order, i32 0)
  ret i32 %sign
}
"""


@pytest.fixture(scope="module")
def linked():
    return Program(assembly_of(CALLERS))


@pytest.fixture
def program(linked):
    with linked:
        yield linked


def after_call(program, contents, *call):
    program.machine.mem.w_block(AREA, bytes(contents))
    program.call(*call)
    return program.machine.mem.r_block(AREA, len(contents))


def test_move(program):
    for target, source, count in itertools.product((0, 1, 4, 5, 80), (0, 1, 4, 81), COUNTS):
        expected = bytearray(range(SIZE))
        expected[target : target + count] = expected[source : source + count]
        assert after_call(program, range(SIZE), "move", AREA + target, AREA + source, count) == expected


def test_fill(program):
    for target, count in itertools.product((2, 3), COUNTS):
        expected = bytearray(range(SIZE))
        expected[target : target + count] = b"\xe7" * count
        assert after_call(program, range(SIZE), "fill", AREA + target, 0xE7, count) == expected


def test_compare(program):
    chance = random.Random(1)
    for _ in range(200):
        left, right = (bytes(chance.choices(b"aaa\xe9", k=chance.randrange(5))) for _ in range(2))
        program.machine.mem.w_block(AREA, left + right + b"z")
        sign = program.call("compare", AREA, len(left), AREA + len(left), len(right))
        assert sign == ((left > right) - (left < right)) % 2**32, (left, right)


@pytest.mark.parametrize("factor", ["%y", 1, 3, 1000, 2**16, 2**31 - 1, -7])
def test_checked_product(factor):
    text = f"""
define i32 @f(i32 %x, i32 %y) {{
  %both = call {{i32, i1}} @llvm.smul.with.overflow.i32(i32 %x, i32 {factor})
  %product = extractvalue {{i32, i1}} %both, 0
  %overflows = extractvalue {{i32, i1}} %both, 1
  %result = select i1 %overflows, i32 12345, i32 %product
  ret i32 %result
}}"""
    with Program(assembly_of(text, "back")) as program:
        for y in (-(2**31), -65536, -32768, -1, 2, 32767, 46341) if factor == "%y" else (factor,):
            for x in (0, -32768, 77, *(sign * (2**31 // abs(y)) + by for sign in (1, -1) for by in (-1, 0, 1))):
                if -(2**31) <= x < 2**31:
                    expected = x * y if -(2**31) <= x * y < 2**31 else 12345
                    assert program.call("f", x, y) == expected % 2**32, (x, y)
