"""What keeps a large program small: a budget for inlining, shared reports of failures, and addresses from the PC."""

import re
import subprocess

from backend_machine import Program, assembly_of
from harness import ROOT

from pasc.codegen.m68k.machine import reach
from pasc.driver.compiling import unlinked
from pasc.driver.compiling.options import Options
from pasc.driver.compiling.project import Project

NOTES = """program notes; var count, i: integer; list: array [1..10] of integer;
procedure note(n: integer);
begin if count >= 9 then list[10] := 255 else begin count := count + 1; list[count] := n * 3 + count end end;
procedure work(k: integer); begin {calls} end;
begin read(count); for i := 1 to count do begin work(i); work(-i) end; write(list[count]) end.
"""


def assembly(here, source):
    here.succeed("build", "--target=m68k", "--emit=asm", here.write("p.pas", source), "-o", "out.s")
    return (here / "out.s").read_text()


def test_a_routine_is_inlined_at_a_few_places_but_not_at_many(here):
    for count, is_inlined in ((2, True), (40, False)):
        source = NOTES.format(calls="; ".join(f"note(k + {n}); write(count)" for n in range(count)))
        assert (len(re.findall(r"bsr\.w\tnotes\.note\n", assembly(here, source))) < count) == is_inlined


def test_checks_that_share_a_stub_report_their_own_lines_and_values(here):
    lines = [f"read(i); if k = {n} then a[i] := {n}; write(a[1]);" for n in range(4)]
    source = "\n".join(["program p; var a: array [1..9] of integer; i, k: integer; begin read(k);", *lines, "end."])
    assert len(re.findall(r"bsr\.w\tpasc_fail_value\.0", assembly(here, source))) == 4
    result = here.pasc("run", "--target=m68k", "-O2", "p.pas", stdin="2 10 11 -12 13")
    assert re.search(r"p\.pas:4\b.*index -12 is outside 1\.\.9", result.stderr)


def test_in_a_large_module_only_near_places_are_reached_from_the_pc():
    count, stores = 9, "".join(f"store volatile i32 {100000 + n}, ptr @sink\n" for n in range(500))
    text = "@sink = global i32 0\n"
    for n in range(count):
        onward = f"call i32 @f{n + 1}(i1 %stop)" if n + 1 < count else "load volatile i32, ptr @c0"
        text += f"""@c{n} = private constant i32 {n + 1}
define internal i32 @f{n}(i1 %stop) {{
  {stores}  %own = call i32 @fetch(ptr @c{n})
  %rest = {onward}
  %sum = add i32 %own, %rest
  ret i32 %sum
}}
"""
    text += "define internal i32 @fetch(ptr %p) { %x = load i32, ptr %p\n ret i32 %x }\n"
    text += "define i32 @f() { %x = call i32 @f0(i1 false)\n ret i32 %x }\n"
    code = assembly_of(text, "back")
    assert all(f"c{n}(%pc)" in code for n in range(count))
    assert "bsr.w\tf1" in code
    assert "jsr\tf0" in code
    with Program(code) as program:
        assert program.call("f") == sum(range(count + 1)) + 1


def test_no_function_is_larger_than_its_estimate(tmp_path, monkeypatch):
    estimates, size = {}, reach._size
    monkeypatch.setattr(reach, "_size", lambda each: estimates.setdefault(each.symbol.name, size(each)))
    options = Options((ROOT / "tests" / "m68k_backend" / "rules.pas",), target="m68k", level="2")
    (tmp_path / "p.o").write_bytes(unlinked.emitted(Project(options, whole_program=False), "obj"))
    table = subprocess.run(["m68k-linux-gnu-nm", "-S", "p.o"], cwd=tmp_path, capture_output=True, text=True).stdout
    sizes = {row[3]: int(row[1], 16) for row in map(str.split, table.splitlines()) if row[-1] in estimates}
    assert len(sizes) > 40
    assert {name: actual for name, actual in sizes.items() if actual > estimates[name]} == {}
