"""The back end relies on no more than the IR promises."""

import pytest
from backend_machine import Program, assembly_of

pytestmark = pytest.mark.parametrize("level", ["0", "back", "2"])

TABLE = "@table = global [4 x i16] [i16 1, i16 20, i16 300, i16 4000], align 2\n"


@pytest.mark.parametrize("first", [-20000, 20000])
def test_stray_reads_do_not_disturb_later_rounds(first, level):
    step = -first // 4
    text = f"""{TABLE}
define i32 @f(i16 %first, i16 %last) {{
entry:
  br label %round
round:
  %index = phi i16 [%first, %entry], [%next, %round]
  %place = getelementptr i16, ptr @table, i16 %index
  %value = load volatile i16, ptr %place, align 2
  %next = add i16 %index, {step}
  %is_last = icmp eq i16 %index, %last
  br i1 %is_last, label %done, label %round
done:
  %result = zext i16 %value to i32
  ret i32 %result
}}"""
    with Program(".data\n.space 0x20000\n", assembly_of(text, level)) as program:
        assert program.call("f", first + 2, 2) == 300


@pytest.mark.parametrize("passing", ["store ptr %place, ptr @kept", "call void @keep(ptr %place)"])
def test_an_address_outside_its_variable_is_passed_on_exactly(passing, level):
    text = f"""{TABLE}@kept = global ptr null
define void @keep(ptr %place) noinline {{
  store ptr %place, ptr @kept
  ret void
}}
define void @f(i32 %index) {{
  %place = getelementptr i16, ptr @table, i32 %index
  {passing}
  ret void
}}"""
    with Program(assembly_of(text, level)) as program:
        program.call("f", 100000)
        assert program.machine.mem.r32(program.addresses["kept"]) == program.addresses["table"] + 200000


def test_a_pointer_made_from_a_number_may_leave_the_variable(level):
    text = f"""{TABLE}
define void @f(i32 %index) {{
  %number = ptrtoint ptr @table to i32
  %beyond = add i32 %number, 8
  %start = inttoptr i32 %beyond to ptr
  %place = getelementptr i16, ptr %start, i32 %index
  store i16 77, ptr %place, align 2
  ret void
}}"""
    with Program(assembly_of(text, level)) as program:
        program.call("f", 100000)
        assert program.machine.mem.r16(program.addresses["table"] + 200008) == 77


def test_a_heap_block_is_indexed_past_the_declared_bounds(level):
    text = """
define void @f(ptr %block, i16 %index) {
  %place = getelementptr {i16, [1 x i32]}, ptr %block, i32 0, i32 1, i16 %index
  store i32 77, ptr %place, align 2
  ret void
}"""
    with Program(assembly_of(text, level)) as program:
        program.call("f", 0x20000, 30000)
        assert program.machine.mem.r32(0x20000 + 120002) == 77


# Each makes %poison from %x, by a promise that the argument breaks. Last is a bit that the promise rules out.
BROKEN_PROMISES = {
    "nsw": ("%low = and i16 %x, 32767\n%poison = add nsw i16 %low, 1", 32767, -32768),
    "nsw further back": (
        "%low = and i16 %x, 32767\n%sum = add nsw i16 %low, 1\n%poison = ashr i16 %sum, 1",
        32767,
        -32768,
    ),
    "nneg": ("%byte = trunc i16 %x to i8\n%poison = zext nneg i8 %byte to i16", 200, -32768),
    "range": ("store i16 %x, ptr @table\n%poison = load volatile i16, ptr @table, !range !{i16 0, i16 4}", 12, 8),
}


@pytest.mark.parametrize("name", BROKEN_PROMISES)
def test_a_frozen_value_is_the_same_for_all_its_uses(name, level):
    making, argument, bit = BROKEN_PROMISES[name]
    below = (bit - 1) & 0x7FFF
    text = f"""{TABLE}@whole = global i16 0
define i32 @f(i16 %x) {{
  {making}
  %frozen = freeze i16 %poison
  store i16 %frozen, ptr @whole
  %masked = and i16 %frozen, {below}
  %result = zext i16 %masked to i32
  ret i32 %result
}}"""
    with Program(assembly_of(text, level)) as program:
        masked = program.call("f", argument)
        assert masked == program.machine.mem.r16(program.addresses["whole"]) & below


def test_a_frozen_shift_gives_the_bit_that_is_tested(level):
    text = """@whole = global i32 0
define i32 @f(i32 %x, i32 %count) {
  %poison = lshr i32 %x, %count
  %frozen = freeze i32 %poison
  store i32 %frozen, ptr @whole
  %bit = and i32 %frozen, 1
  %is_set = icmp ne i32 %bit, 0
  %result = select i1 %is_set, i32 11, i32 10
  ret i32 %result
}"""
    with Program(assembly_of(text, level)) as program:
        assert program.call("f", -1, 40) == 10 + program.machine.mem.r32(program.addresses["whole"]) % 2
