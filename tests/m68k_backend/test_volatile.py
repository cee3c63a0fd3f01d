"""Each volatile access reaches the bus once, in order and at its own width."""

from itertools import product

import pytest
from backend_machine import DEVICE, Program, assembly_of
from backend_random_devices import CONTENTS, random_device_module

LEVELS = ["0", "back", "2", "s"]
FUNCTIONS_PER_MODULE = 3
PREDECREMENT = 4
PLACE = f"inttoptr (i32 {DEVICE.start} to ptr)"


def is_plain_move(opcode):
    """The log cannot show that `clr` and `scc` read first, or that a long goes to -(An) with its low word first."""
    return opcode >> 12 in (1, 2, 3) and opcode >> 6 & 7 != PREDECREMENT


def check_seeds(seeds, level):
    text, calls, results, expected = random_device_module(seeds)
    log = []
    with Program(assembly_of(text, level)) as program:
        program.machine.mem.w_block(DEVICE.start, CONTENTS)
        for call, result in zip(calls, results, strict=True):
            assert program.call(*call) == result, call
            log += program.bus
    assert expected and log == expected
    assert all(map(is_plain_move, program.device_writers))


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("first_seed", range(0, 12, FUNCTIONS_PER_MODULE))
def test_random_functions(first_seed, level):
    check_seeds(range(first_seed, first_seed + FUNCTIONS_PER_MODULE), level)


@pytest.mark.parametrize("level", LEVELS)
def test_a_double_goes_as_two_longs(level):
    text = f"""define void @f() {{
      %value = load volatile double, ptr {PLACE}, align 2
      store volatile double 0.0, ptr {PLACE}, align 2
      ret void
    }}"""
    with Program(assembly_of(text, level)) as program:
        program.call("f")
        assert [each[:3] for each in program.bus] == [(mode, 4, DEVICE[at]) for mode in "RW" for at in (0, 4)]


def block_routines(count):
    return "".join(
        f"""define void @{name}{count.replace("%count", "_any")}(ptr %to, {kind} %from, i32 %count) {{
          call void @llvm.{name}(ptr align 2 %to, {kind} {"align 2" * (kind == "ptr")} %from, i32 {count}, i1 true)
          ret void
        }}\n"""
        for name, kind in (("memcpy", "ptr"), ("memmove", "ptr"), ("memset", "i8"))
    )


@pytest.mark.parametrize("level", LEVELS)
def test_blocks_go_by_rising_bytes(level):
    counts, source = [0, 1, 2, 4, 8, 13, 40], DEVICE[100]
    with Program(assembly_of("".join(map(block_routines, ["%count", *map(str, counts)])), level)) as program:
        for count, is_known, distance in product(counts, (False, True), (-50, -2, 0, 2, 8, 50)):
            suffix, target = count if is_known else "_any", source + distance
            for name in ("memcpy", "memmove"):
                program.machine.mem.w_block(DEVICE.start, CONTENTS)
                program.call(f"{name}{suffix}", target, source, count)
                order = range(count)[:: -1 if name == "memmove" and 0 < distance < count else 1]
                expected = [(mode, 1, start + at) for at in order for mode, start in (("R", source), ("W", target))]
                assert [each[:3] for each in program.bus] == expected
                assert [each[3] for each in program.bus[::2]] == [each[3] for each in program.bus[1::2]]
            program.call(f"memset{suffix}", target, 0, count)
            assert program.bus == [("W", 1, target + at, 0) for at in range(count)]


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("type_", ["i16", "i32", "i64", "[2 x i8]", "[4 x i8]"])
def test_blocks_go_by_bytes_to_and_from_a_local_variable(type_, level):
    """LLVM likes to keep such a variable in a register, and to copy it whole."""
    size = int(type_[1]) if type_[0] == "[" else int(type_[1:]) // 8
    text = f"""define i{8 * size} @f() {{
      %local = alloca {type_}, align 2
      call void @llvm.memcpy.p0.p0.i32(ptr align 2 %local, ptr align 2 {PLACE}, i32 {size}, i1 true)
      %value = load i{8 * size}, ptr %local, align 2
      %next = add i{8 * size} %value, 1
      store i{8 * size} %next, ptr %local, align 2
      call void @llvm.memmove.p0.p0.i32(ptr align 2 {PLACE}, ptr align 2 %local, i32 {size}, i1 true)
      ret i{8 * size} %value
    }}"""
    with Program(assembly_of(text, level)) as program:
        program.call("f")
        assert [each[:3] for each in program.bus] == [(mode, 1, at) for mode in "RW" for at in DEVICE[:size]]


def test_a_block_may_be_longer_than_a_word_can_count():
    count, start = 0x10003, DEVICE.start - 0x10000
    with Program(assembly_of(block_routines("%count"))) as program:
        program.call("memset_any", start, 7, count)
        assert program.bus == [("W", 1, at, 7) for at in DEVICE[:3]]
