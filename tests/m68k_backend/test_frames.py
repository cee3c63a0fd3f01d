"""Frames that reach beyond a 16-bit displacement."""

import pytest
from backend_machine import Program, assembly_of
from backend_random_ir import random_module
from test_random_ir import check_seeds

from pasc.codegen.m68k.legalise import crowds
from pasc.codegen.m68k.machine import frame
from pasc.codegen.m68k.machine.ir import Memory
from pasc.codegen.m68k.registers import A6, SP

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


@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_arguments_may_take_more_than_32k(here, level):
    """The small ones at each end are read, changed, compared and passed on."""
    names = ", ".join(f"s{n}" for n in range(140))
    source = f"""program p;
    type big = set of 0..2031;
    var s: big; n: integer;
    function f(c: char; i: integer; l: longint; {names}: big; depth: integer): longint;
    begin
      if (depth > 0) and (i < l) then f := f(succ(c), i + 1, l * 2, {names}, depth - 1) + i
      else f := ord(c) + i + l + ord(2000 in s0) + 2 * ord(n in s139)
    end;
    begin read(n); s := [n, 2000]; write(f('A', 10, 100, {", ".join(["s"] * 140)}, n):1) end."""
    result = here.run(source, "--target=m68k", "--strict", level, stdin="2\n")
    assert result.stdout == str(67 + 12 + 400 + 3 + 11 + 10), result.stderr


@pytest.mark.parametrize("level", ["0", "back"])
def test_far_scalars_can_be_moved_compared_and_spilled(level):
    """Thirty values outlive a call, in a routine whose own arguments lie beyond 32K of others."""
    widths = [8, 16, 32] * 10
    parameters = ", ".join(f"i{bits} %a{n}" for n, bits in enumerate(widths))
    lines = [f"%x{n} = add i{bits} %a{n}, {n}" for n, bits in enumerate(widths)]
    lines += ["call void @pause()", "%t0 = add i32 0, 0"]
    for n, bits in enumerate(widths):
        lines += [
            f"%less{n} = icmp slt i{bits} %a{n}, 20",
            f"%y{n} = select i1 %less{n}, i{bits} %a{n}, i{bits} %x{n}",
            f"%z{n} = {'zext' if bits < 32 else 'bitcast'} i{bits} %y{n} to i32",
            f"%t{n + 1} = add i32 %t{n}, %z{n}",
        ]
    block, body = "ptr byval([40000 x i8]) align 2", "\n".join(lines)
    text = f"""@block = global [40000 x i8] zeroinitializer, align 2
define void @pause() {{
  ret void
}}
define m68k_rtdcc i32 @far({parameters}, {block} %b) {{
{body}
  ret i32 %t30
}}
define i32 @f() {{
  %sum = call m68k_rtdcc i32 @far({", ".join(f"i{bits} {n}" for n, bits in enumerate(widths))}, {block} @block)
  ret i32 %sum
}}"""
    with Program(assembly_of(text, level)) as program:
        assert program.call("f") == sum(n if n < 20 else 2 * n for n in range(30))


@pytest.mark.parametrize("level", ["0", "back"])
def test_spilled_values_may_outgrow_the_stack_pointers_reach(monkeypatch, level):
    """Thousands of values would take minutes to allocate, so the reach is made short instead."""
    monkeypatch.setattr(frame, "_is_far", lambda it: type(it) is Memory and it.base in (A6, SP) and abs(it.offset) > 16)
    assert "link" in assembly_of(random_module(range(4))[0], level)
    check_seeds(range(4), level)


@pytest.mark.parametrize("level", ["0", "back", "2"])
def test_any_argument_can_wait_in_memory(monkeypatch, level):
    monkeypatch.setattr(crowds, "MOST_ARGUMENTS_ALIVE", 0)
    check_seeds(range(8), level)
