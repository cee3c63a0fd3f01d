"""Routines in assembly and C beside Pascal on the 68000: their files' names, and the registers that they may change."""

import pytest

NEGATED = ".globl negated\nnegated: move.l 4(%sp),%d0\nneg.l %d0\nrts\n"
PROGRAM = "program p; function negated(n: longint): longint; cexternal; begin write(negated(7):1) end."
SIM_BOARD = 'format = 1\nsystem = "%s"\nsources = ["%s"]\nram = {start = 0x8000, size = 0x20000}'


@pytest.mark.parametrize("is_boards", [False, True], ids=["named", "board's"])
@pytest.mark.parametrize("name", ["r.asm", "r.ASM", "r.Asm", "r.s", "r.S", "r.C"])
def test_a_source_is_known_by_its_suffix_in_any_case(here, name, is_boards):
    here.write(name, "long negated(long new) { return -new; }" if name == "r.C" else NEGATED)
    here.write("b.toml", SIM_BOARD % ("sim", name))
    assert here.run(PROGRAM, *(["--board=b.toml"] if is_boards else [name, "--target=m68k"])).stdout == "-7"


@pytest.mark.parametrize("level", ["-O0", "-O2", "-Os"])
def test_a_cexternal_routine_may_change_d2(here, level):
    here.write("r.s", NEGATED.replace("rts", "moveq #-1,%d2\nrts"))
    source = """program p; label 9; var n: longint;
    function negated(n: longint): longint; cexternal;
    function deep(n: longint): longint; begin if n = 0 then deep := negated(1) else deep := n + deep(n - 1) * n end;
    procedure leave; begin write(negated(n) + negated(2):1, ' '); goto 9 end;
    begin read(n); leave; 9: write(negated(n) + deep(n) + negated(5):1) end."""
    assert here.run(source, "r.s", "--target=m68k", "--strict", level, stdin="3\n").stdout == "-5 1"


# Each passes the call on to TUTOR, as the library's own does, and then spoils D2.
CONSOLE = """.globl board_put, board_get
board_put: move.l %d7,-(%sp)
  move.b 11(%sp),%d0
  move.b #248,%d7
  jra 1f
board_get: move.l %d7,-(%sp)
  move.b #247,%d7
1: trap #14
  and.l #255,%d0
  move.l (%sp)+,%d7
  moveq #-1,%d2
  rts
"""


def test_a_boards_own_routines_may_change_d2(here):
    here.write("console.s", CONSOLE)
    here.write("b.toml", SIM_BOARD % ("tutor", "console.s"))
    source = "program p; var m, n: integer; begin readln(m); readln(n); writeln('sum'); writeln(m + n:1) end."
    result = here.run(source, "--board=b.toml", "--strict", stdin="120\n34\n")
    assert (result.status, result.stdout) == (0, "sum\n154\n")
