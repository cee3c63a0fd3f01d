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
