"""Frames that reach beyond a 16-bit displacement."""

import pytest
from backend_machine import Program, assembly_of

SLOTS, SIZE = 12, 4096
CALLEE = """
define {convention} void @mark(ptr %slot, i32 %value) noinline {{
  %last = getelementptr i8, ptr %slot, i32 {last}
  store volatile i32 %value, ptr %last, align 2
  ret void
}}
"""


@pytest.mark.parametrize("level", ["0", "back"])
@pytest.mark.parametrize("convention", ["", "m68k_rtdcc"])
def test_the_addresses_of_far_slots_can_be_passed(convention, level):
    lines = [f"%slot{n} = alloca [{SIZE} x i8], align 2" for n in range(SLOTS)]
    lines += [f"call {convention} void @mark(ptr %slot{n}, i32 {1 << n})" for n in range(SLOTS)]
    total = "0"
    for n in range(SLOTS):
        lines += [
            f"%place{n} = getelementptr i8, ptr %slot{n}, i32 {SIZE - 4}",
            f"%value{n} = load i32, ptr %place{n}, align 2",
            f"%total{n} = add i32 %value{n}, {total}",
        ]
        total = f"%total{n}"
    caller = "\n".join(["define i32 @f() {", *lines, f"ret i32 {total}", "}"])
    with Program(assembly_of(CALLEE.format(convention=convention, last=SIZE - 4) + caller, level)) as program:
        assert program.call("f") == (1 << SLOTS) - 1
