"""Appendix E holds wherever assembly can see, and no name from the source upsets the assembler."""

import re
from itertools import product
from pathlib import Path

import pytest
from backend_machine import Program, assembly_of

FOLDER = Path(__file__).parent
EXPECTED = """\
order 21165
var 8
sets 9 4 2
structures 7 33
double 1
global 42 0
nested 105 1
scratch 229
first failure 0
"""
AWKWARD_NAMES = ["d0", "a7", "sp", "pc", "sr", "fp", "usp", "main", "w", "l", "rts", "text", "memcpy", "pasc_program"]
AWKWARD_SYMBOLS = [*AWKWARD_NAMES[:-2], "d0.w", "x.l", "a b", "1st", "a-b", "x|y", "$1", "é"]


@pytest.mark.parametrize("options", ["-O0", "-O2", "-O2 --no-checks", "-Os"])
def test_pascal_and_assembly_call_each_other(here, options):
    inputs = FOLDER / "conventions.pas", FOLDER / "conventions.s"
    assert here.succeed("run", "--target=m68k", "--strict", *options.split(), *inputs).stdout == EXPECTED


@pytest.mark.parametrize("level", ["-O0", "-O2"])
def test_routines_and_variables_may_have_any_name(here, level):
    """Each is recursive or exported, so that its name reaches the assembler."""
    routines = "".join(
        f"function {name}(n: integer): integer; begin if n < 2 then {name} := n else {name} := {name}(n - 1) * 2 end;\n"
        for name in AWKWARD_NAMES
    )
    here.write("d1.pas", f"unit d1; interface var {', '.join(AWKWARD_NAMES)}: integer; implementation end.")
    here.write(
        "a0.pas", f"program a0; uses d1; begin {'; '.join(f'{name} := 3' for name in AWKWARD_NAMES)}; write(sp:1) end."
    )
    calls = " + ".join(f"{name}(n)" for name in AWKWARD_NAMES)
    here.write("a1.pas", f"program a1; var n: integer;\n{routines}begin read(n); write({calls}:1) end.")
    for name in ("d1", "a0", "a1"):
        here.succeed("build", "--target=m68k", level, "--emit=asm", f"{name}.pas", "-o", f"{name}.s")
    assert here.succeed("run", "--target=m68k", "--strict", "a0.s", "d1.s").stdout == "3"
    assert here.succeed("run", "--target=m68k", "--strict", "a1.s", stdin="3\n").stdout == str(4 * len(AWKWARD_NAMES))


def test_external_names_may_be_those_of_registers(here):
    here.write("names.s", ".globl D0, sp\nD0: moveq #4,%d0\nrts\nsp: moveq #5,%d0\nrts\n")
    source = "program p; function d0: integer; external; function sp: integer; cexternal; begin write(d0:1, sp:1) end."
    assert here.run(source, "names.s", "--target=m68k", "--strict").stdout == "45"


@pytest.mark.parametrize(
    ("symbol", "linkage"), [*product(AWKWARD_SYMBOLS, ["", "internal"]), (".L1", "internal"), ("%d0", "internal")]
)
def test_any_symbol_is_spelled_safely(symbol, linkage):
    text = f"""
@"{symbol}" = {linkage} global i32 7
@pointer = global ptr @"{symbol}"
define i32 @f(i1 %twice) {{
  %place = load ptr, ptr @pointer
  br i1 %twice, label %change, label %read
change:
  store i32 14, ptr %place
  br label %read
read:
  %value = load i32, ptr @"{symbol}"
  ret i32 %value
}}"""
    with Program(assembly_of(text, "back")) as program:
        assert [program.call("f", 0), program.call("f", 1)] == [7, 14]


def test_assembly_shows_the_source_lines_as_harmless_comments(here):
    here.write("p.pas", "program p;\nvar n: integer;\nbegin\n  read(n); { \x0c é */ # }\n  write(n + 1)\nend.\n")
    here.succeed("build", "--target=m68k", "--emit=asm", "p.pas", "-o", "p.s")
    assembly = (here / "p.s").read_text()
    assert re.search(r"^\| 4: read\(n\); \{ \?+ \*/ # \}\n\t", assembly, re.MULTILINE)
    assert "| 5: write(n + 1)\n" in assembly
    assert here.succeed("run", "--target=m68k", "--strict", "p.s", stdin="41\n").stdout.strip() == "42"


SPOILER = ".globl spoil, pasc_kind\nspoil: moveq #-1,%d2\npasc_kind: rts\n"


@pytest.mark.parametrize("level", ["0", "back", "2"])
@pytest.mark.parametrize("callee", ["@spoil", "@inner", "%pointer"])
def test_d2_is_kept_for_a_caller_in_c(callee, level):
    """Also where the call comes last, and could be a jump. `Program.call` checks the register."""
    text = f"""
declare void @spoil()
define internal void @inner() noinline {{
  call void @spoil()
  ret void
}}
define void @f(ptr %pointer) {{
  call void {callee}()
  ret void
}}"""
    with Program(assembly_of(text, level), SPOILER) as program:
        program.call("f", program.addresses["spoil"])


def test_a_call_of_the_library_does_not_pay_for_d2():
    text = "declare void @pasc_kind()\ndefine void @f() {\n  call void @pasc_kind()\n  ret void\n}"
    assert "d2" not in assembly_of(text)
