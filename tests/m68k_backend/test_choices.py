"""Switches that become tables of constants, and texts that are compared in line, against Python."""

import itertools
import operator
import random

import pytest
from backend_machine import Program, assembly_of

AREA = 0x20000
ORDERS = {"eq 0": operator.eq, "ne 0": operator.ne, "slt 0": operator.lt, "slt 1": operator.le, "sgt 0": operator.gt}
ORDERS["sgt -1"] = operator.ge


def switch(name, bits, arms, default_is_constant):
    """A function in which each arm chooses a byte and a long, and which adds them. It runs its loop once."""
    cases = " ".join(f"i{bits} {value}, label %arm{value}" for value in arms)
    ways = [*((f"arm{value}", pair) for value, pair in arms.items()), *([("other", (7, 70))] * default_is_constant)]
    return f"""
define i32 @{name}(i{bits} %x, i32 %again) {{
entry:
  br label %start
start:
  switch i{bits} %x, label %other [{cases}]
{"".join(f"arm{value}: br label %join " for value in arms)}
other:
  {"br label %join" if default_is_constant else "ret i32 77"}
join:
  %small = phi i8 {", ".join(f"[{pair[0]}, %{label}]" for label, pair in ways)}
  %large = phi i32 {", ".join(f"[{pair[1]}, %{label}]" for label, pair in ways)}
  %repeats = icmp ne i32 %again, 0
  br i1 %repeats, label %start, label %end
end:
  %wide = sext i8 %small to i32
  %sum = add i32 %wide, %large
  ret i32 %sum
}}"""


def test_a_table_gives_what_the_arms_chose():
    chance, switches = random.Random(1), []
    for bits, low, count, stride, has_long in itertools.product((8, 16, 32), (0, 100), (5, 70), (1, 2), (True, False)):
        values = range(low, low + count * stride, stride)
        arms = {
            value: (chance.randint(-128, 127), chance.randint(-99999, 99999) if has_long else 70) for value in values
        }
        switches.append((bits, arms, stride > 1 or chance.random() < 0.5))
    assembly = assembly_of("".join(switch(f"f{n}", *each) for n, each in enumerate(switches)), "back")
    assert "jmp" not in assembly
    with Program(assembly) as program:
        for number, (bits, arms, _) in enumerate(switches):
            for value in {min(arms) - 1, max(arms) + 1, -1, 255, 256, 65536, *chance.choices(range(240), k=8), *arms}:
                expected = sum(arms.get(value % 2**bits, (7, 70)))
                assert program.call(f"f{number}", value, 0) == expected % 2**32, (bits, arms, value)


def comparison(name, size, order, second):
    predicate, number = order.split()
    return f"""
define i32 @{name}(ptr %left, ptr %right, i32 %again) {{
entry:
  br label %start
start:
  %order = call i32 @memcmp(ptr %left, ptr {second}, i32 {size})
  %holds = icmp {predicate} i32 %order, {number}
  {"br i1 %holds, label %next, label %end" if size % 2 else "br label %next"}
next:
  %repeats = icmp ne i32 %again, 0
  br i1 %repeats, label %start, label %end
end:
  %result = zext i1 %holds to i32
  ret i32 %result
}}"""


@pytest.mark.parametrize("second", ["%right", "@fixed"])
def test_texts_are_compared_at_any_parity(second):
    kinds = list(itertools.product((2, 3, 8, 11, 32), ORDERS))
    head = f'declare i32 @memcmp(ptr, ptr, i32)\n@fixed = constant [32 x i8] c"{"m" * 32}", align 2\n'
    assembly = assembly_of(head + "".join(comparison(f"f{n}", *kind, second) for n, kind in enumerate(kinds)), "back")
    assert "jsr" not in assembly
    with Program(assembly) as program:
        for (number, (size, order)), left, right in itertools.product(enumerate(kinds), (0, 1), (100, 101)):
            program.machine.mem.w_block(AREA + right, b"m" * size + b"y")
            for position, byte in itertools.product({0, size // 2, size - 1}, b"am\xe9"):
                text = (b"m" * position + bytes([byte]) + b"mz"[byte != ord("m") :][:1] * size)[:size]
                program.machine.mem.w_block(AREA + left, text + b"x")
                got = program.call(f"f{number}", AREA + left, AREA + right, 0)
                assert got == ORDERS[order](text, b"m" * size), (order, text, left, right)
