"""Seeded random loops, which lose their checks, count down, unroll or become block moves, against a model in Python."""

import itertools
import operator
import random

import pytest
from backend_machine import Program, assembly_of

AREA = 0x20000
MOST_ROUNDS = 300
RELATIONS = {"ne": operator.ne, "lt": operator.lt, "le": operator.le, "gt": operator.gt, "ge": operator.ge}

# `attempt(f, a, b, c)` gives the result of f(a, b, c), or the argument with which that calls `fail`.
ESCAPE = """
    .globl attempt, fail
attempt:
    movem.l %d2-%d7/%a2-%a6,-(%sp)
    move.l %sp,saved
    movem.l 48(%sp),%a0/%a1/%a2/%a3
    movem.l %a1-%a3,-(%sp)
    jsr (%a0)
    bra 1f
fail:
    move.l 4(%sp),%d0
1:  move.l saved,%sp
    movem.l (%sp)+,%d2-%d7/%a2-%a6
    rts
saved: .long 0
"""


def holds(predicate, left, right, bits):
    half = 1 << bits - 1 if predicate[0] == "s" else 0
    return RELATIONS[predicate[-2:]]((left + half) % 2**bits, (right + half) % 2**bits)


class CheckedLoop:
    """A loop with one way out and two checks, in any order. It gives four times its rounds, plus how it ended."""

    def __init__(self, chance):
        self.bits, self.step = chance.choice([8, 16, 16, 32]), chance.choice([1, -1])
        towards = ["ne", "slt", "sle", "ult", "ule"] if self.step > 0 else ["ne", "sgt", "sge", "ugt", "uge", "ult"]
        # Each is a predicate, a bias, and a limit: a constant or the number of a parameter.
        self.tests = [(chance.choice(towards), chance.choice([0, self.step]), chance.choice(["b", "b", 40]))]
        for _ in range(2):
            predicate = chance.choice([*towards, "ult", "ult"])
            self.tests.append((predicate, chance.randint(-2, 2), chance.choice(["c", 0, 30, 127, -1])))
        self.subjects = ["i", "i", chance.choice("iia")]  # the last check may be the same in every round
        self.order = chance.sample(range(3), 3)

    def text(self, name):
        t = f"i{self.bits}"
        lines = [f"define i32 @{name}(i32 %a32, i32 %b32, i32 %c32) {{", "entry:"]
        lines += [f"%{each} = {'trunc' if self.bits < 32 else 'bitcast'} i32 %{each}32 to {t}" for each in "abc"]
        lines += ["br label %t0", "t0:", f"%i = phi {t} [%a, %entry], [%next, %t3]"]
        lines += ["%count = phi i32 [0, %entry], [%more, %t3]"]
        for place, number in enumerate(self.order):
            predicate, bias, limit = self.tests[number]
            lines += [
                f"%v{place} = add {t} %{self.subjects[number]}, {bias}",
                f"%ok{place} = icmp {predicate} {t} %v{place}, {f'%{limit}' if limit in ('b', 'c') else limit}",
                f"br i1 %ok{place}, label %t{place + 1}, label %out{number}",
                f"t{place + 1}:",
            ]
        lines += [f"%next = add {t} %i, {self.step}", "%more = add i32 %count, 4", "br label %t0"]
        lines += ["out0:", "ret i32 %count"]
        for number in (1, 2):
            lines += [f"out{number}:", f"%r{number} = add i32 %count, {number}", f"call void @fail(i32 %r{number})"]
            lines += ["unreachable"]
        return "\n".join([*lines, "}\n"])

    def result(self, a, b, c):
        for rounds, number in itertools.product(range(MOST_ROUNDS), self.order):
            predicate, bias, limit = self.tests[number]
            subject = a + rounds * self.step if self.subjects[number] == "i" else a
            if not holds(predicate, subject + bias, {"b": b, "c": c}.get(limit, limit), self.bits):
                return 4 * rounds + number
        return None


@pytest.mark.parametrize("level", ["back", "2"])
def test_a_loop_ends_or_fails_in_the_same_round(level):
    chance = random.Random(level)
    loops = [CheckedLoop(chance) for _ in range(60)]
    text = "declare void @fail(i32) noreturn\n" + "".join(loop.text(f"f{n}") for n, loop in enumerate(loops))
    endings = set()
    with Program(assembly_of(text, level), ESCAPE) as program:
        for (number, loop), _ in itertools.product(enumerate(loops), range(40)):
            centre = chance.choice([0, 0, 20, 30, 127, 2 ** (loop.bits - 1)])
            arguments = [centre + chance.randint(-reach, reach) for reach in chance.choices([2, 12], k=3)]
            if (expected := loop.result(*arguments)) is not None:
                got = program.call("attempt", program.addresses[f"f{number}"], *arguments)
                assert got == expected, (loop.text("f"), arguments)
                endings.add((expected % 4, expected > 8))
    assert len(endings) == 6


def transfer(name, size, step, element, count):
    """A loop that stores `element`, or else copies, `count` times or as often as its argument says."""
    t = f"i{8 * size}"
    return f"""
define void @{name}(ptr %to, ptr %from, i16 %given) {{
entry:
  br label %round
round:
  %i = phi i32 [0, %entry], [%next, %round]
  %n = phi i16 [{count or "%given"}, %entry], [%fewer, %round]
  %source = getelementptr {t}, ptr %from, i32 %i
  %target = getelementptr {t}, ptr %to, i32 %i
  %old = load {t}, ptr %source, align {min(size, 2)}
  store {t} {"%old" if element is None else element}, ptr %target, align {min(size, 2)}
  %next = add i32 %i, {step}
  %fewer = add i16 %n, -1
  %done = icmp eq i16 %fewer, 0
  br i1 %done, label %end, label %round
end:
  ret void
}}"""


def test_fills_and_copies_keep_the_order_of_their_loops():
    kinds = list(itertools.product((1, 2, 4), (1, -1), (None, -1, 37), (None, 51)))
    assembly = assembly_of("".join(transfer(f"f{n}", *kind) for n, kind in enumerate(kinds)), "back")
    assert "__pasc_move" in assembly
    assert "__pasc_fill" in assembly
    before = bytes(random.Random(1).choices(range(256), k=1200))
    with Program(assembly) as program:
        for (number, (size, step, element, fixed)), given, lead in itertools.product(
            enumerate(kinds), (1, 2, 25, 51), (-51, -50, -1, 0, 3, 50, 51)
        ):
            if (fixed and given != 1) or (element is not None and lead not in (0, 3)):
                continue
            source, expected = 600, bytearray(before)
            for offset in range(0, step * size * (fixed or given), step * size):
                old = expected[source + offset :][:size]
                start = source + lead * size + offset
                expected[start : start + size] = old if element is None else element.to_bytes(size, signed=True)
            program.machine.mem.w_block(AREA, before)
            program.call(f"f{number}", AREA + source + lead * size, AREA + source, given)
            assert program.machine.mem.r_block(AREA, len(before)) == expected, (kinds[number], given, lead)


@pytest.mark.parametrize("first", [-20000, -16380, -3, 16390, 32764])
def test_a_short_loop_that_starts_astray_reads_its_variable_when_it_gets_there(first):
    text = """@table = global [4 x i16] [i16 1, i16 20, i16 300, i16 4000], align 2
define i32 @f(i16 %first) {
entry:
  br label %round
round:
  %i = phi i16 [0, %entry], [%next, %round]
  %sum = phi i16 [0, %entry], [%total, %round]
  %index = add i16 %first, %i
  %place = getelementptr i16, ptr @table, i16 %index
  %value = load volatile i16, ptr %place, align 2
  %inside = icmp ult i16 %index, 4
  %kept = select i1 %inside, i16 %value, i16 0
  %total = add i16 %sum, %kept
  %next = add i16 %i, 1
  %done = icmp eq i16 %next, ROUNDS
  br i1 %done, label %end, label %round
end:
  %result = zext i16 %total to i32
  ret i32 %result
}"""
    rounds = 10 if first > -10 else 4 - first
    with Program(".data\n.space 0x20000\n", assembly_of(text.replace("ROUNDS", str(rounds)), "back")) as program:
        assert program.call("f", first) == (4321 if first < 0 else 0)
