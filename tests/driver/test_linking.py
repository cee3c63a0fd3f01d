"""Executables, link names, C, libraries and link errors."""

import os
import shutil
import sys

import pytest
from driver_support import HELLO, age, compile_objects, link_with_cc, refusal, tool, unit, user
from harness import PASC, ROOT

CALLS_C = "program p; function answer: longint; cexternal;\nbegin writeln(answer) end."
ANSWER = "int answer(void) { return 42; }"


def test_an_executable_needs_neither_python_nor_pasc(here):
    here.write("p.pas", HELLO)
    here.succeed("build", "p.pas")
    assert tool(here, "./p", env={}).stdout == "hello\n"
    needed = [line for line in tool(here, "readelf", "-d", "p").stdout.splitlines() if "NEEDED" in line]
    assert needed and all("libc.so" in line or "libm.so" in line for line in needed)


def test_assembly_and_ir_are_fit_for_other_tools(here):
    here.write("u.pas", unit("u", 4))
    here.write("main.pas", user("u", "uv"))
    here.succeed("build", "--emit=asm", "u.pas")
    here.succeed("build", "--emit=asm", "-g", "main.pas")
    link_with_cc(here, "main.s", "u.s")
    assert tool(here, "./program").stdout == "4\n"
    assert "@u_uv(" in here.succeed("build", "--emit=llvm", "u.pas", "-o", "-").stdout


def test_the_default_cpu_is_the_baseline(here):
    from llvmlite import binding

    source = "unit u; interface type t = array [1..999] of real; procedure q(var a: t);\n"
    here.write(
        "u.pas",
        source + "implementation procedure q; var i: integer; begin for i := 1 to 999 do a[i] := a[i] * 3 end; end.",
    )
    baseline, native = (
        here.succeed("build", "--emit=asm", "u.pas", "-o-", *cpu).stdout for cpu in ([], ["--cpu=native"])
    )
    assert "vmulps" not in baseline
    assert ("vmulps" in native) == binding.get_host_cpu_features().get("avx", False)


@pytest.mark.parametrize("flags", [["noise.c"], ["noise.c", "-g"], ["--emit=obj"], ["--emit=llvm"]])
def test_the_same_inputs_give_the_same_bytes(here, flags):
    shutil.copytree(ROOT / "examples" / "units", here.path, dirs_exist_ok=True)
    here.succeed("build", "--emit=header", "samples.pas")
    for seed in "12":
        words = "build", "main.pas", "charts.pas", *flags, "-o", seed
        tool(here, *PASC, *words, env=os.environ | {"PYTHONHASHSEED": seed})
    assert (here / "1").read_bytes() == (here / "2").read_bytes()


# ---- C


def test_c_may_supply_main(here):
    here.write(
        "greeter.pas",
        """unit Greeter; interface var Count: integer; procedure Greet;
        implementation procedure Greet; var p: ^integer;
        begin new(p); p^ := Count; writeln('greeting ', p^, ' of ', argc) end; end.""",
    )
    here.write("start.c", '#include "greeter.h"\nint main(void) { greeter_count = 3; greeter_greet(); return 5; }')
    here.succeed("build", "--emit=header", "greeter.pas")
    result = here.pasc("run", "greeter.pas", "start.c", "--", "x")
    assert (result.status, result.stdout) == (5, "greeting 3 of 2\n")
    here.succeed("build", "greeter.pas", "start.c")
    assert tool(here, "./start", status=5).stdout == "greeting 3 of 1\n"
    compile_objects(here, "greeter")
    link_with_cc(here, "start.c", "greeter.o")
    assert tool(here, "./program", status=5).stdout == "greeting 3 of 1\n"


@pytest.mark.parametrize("inputs", ["a.c", "a.s", "a.o", "lib/liba.a", "-Llib -la", "lib/libs.so", "-Llib -ls"])
def test_c_in_every_form(here, inputs):
    here.write("a.c", ANSWER)
    (here / "lib").mkdir()
    tool(
        here,
        "sh",
        "-c",
        "cc -S a.c && cc -c a.c && ar rcs lib/liba.a a.o && cc -shared -Wl,-soname,libs.so a.c -o lib/libs.so",
    )
    assert here.run(CALLS_C, *inputs.split()).stdout == "42\n"


@pytest.mark.parametrize("flags", [[], ["-lm"]])
def test_system_libraries(here, flags):
    source = "program p; function pow(y, x: double): double; cexternal; begin writeln(round(pow(9 + argc, 2))) end."
    assert here.run(source, *flags).stdout == "1024\n"


def test_complaints_of_the_c_compiler_are_passed_on(here):
    here.write("a.c", f"#warning take care\n{ANSWER}")
    assert "take care" in here.run(CALLS_C, "a.c").stderr
    here.write("a.c", "int answer(void) { return }")
    result = here.run(CALLS_C, "a.c")
    assert result.status == 1 and "a.c:1:" in result.stderr


def test_only_linking_needs_cc(here):
    assert here.run(HELLO, env={"PATH": ""}).stdout == "hello\n"
    assert "'cc' was not found" in refusal(here.pasc("build", "p.pas", env={"PATH": "/nowhere", "CC": ""}))


@pytest.mark.parametrize("target", ["native", "m68k"])
def test_names_that_other_tools_use(here, target):
    names = ["main", "free", "malloc", "memcpy", "d0", "a7", "sp", "pc", "rax", "pasc_new", "define", "_start"]
    routines = "".join(f"procedure {name}; begin write({number}) end;\n" for number, name in enumerate(names))
    headings = "".join(f"procedure {name};" for name in names)
    here.write("llvm.pas", f"unit llvm; interface var errno: integer; {headings} implementation {routines} end.")
    here.write(
        "main.pas",
        f"program main; uses llvm; var stdout: ^char; procedure d1; begin {';'.join(names)} end;"
        "begin new(stdout); errno := 5; d1; writeln(errno) end.",
    )
    here.succeed("build", "--emit=obj", f"--target={target}", "-O0", "llvm.pas")
    assert here.succeed("run", f"--target={target}", "-O0", "main.pas").stdout == "012345678910115\n"
    externals = "".join(f"procedure {name}; external;" for name in ("d0", "sp", "pc", "rax"))
    result = here.run(f"program p; {externals} begin d0; sp; pc; rax end.", f"--target={target}", "llvm.o")
    assert result.stdout == "4678", result.stderr


# ---- Link errors


def routine_unit(name, routine):
    heading = f"procedure {routine};"
    return f"unit {name}; interface {heading} implementation {heading} begin write('{name}') end; end."


@pytest.mark.parametrize("suffix", [".pas", ".o"])
def test_link_names_collide_only_when_one_is_called(here, suffix):
    here.write("a.pas", routine_unit("a", "PrintLine"))
    here.write("b.pas", routine_unit("b", "PrintList"))
    here.write("c.pas", routine_unit("c", "PrintLines"))
    compile_objects(here, "a", "b", "c")
    a, b, c = (name + suffix for name in "abc")
    assert here.run("program p; uses a, c; begin PrintLine; PrintLines end.", a, c).stdout == "ac"
    caller = "program p; procedure printline; external; begin printline end."
    assert here.run(caller, a, b).stdout == "a"
    message = refusal(here.run(caller, a, c))
    assert f"PRINTLIN is defined twice, by 'PrintLine' in '{a}' and by 'PrintLines' in '{c}'" in message


def test_c_defines_and_calls_link_names(here):
    here.write("a.c", "void CALLME(void); void GETVALUE(int *value) { *value = 9; CALLME(); }")
    source = """program p; var i: longint; procedure getvalue(var fi: longint); external;
        procedure callme; begin write('called ') end; begin getvalue(i); writeln(i) end."""
    assert here.run(source, "a.c").stdout == "called 9\n"


@pytest.mark.parametrize("command", ["run", "build"])
@pytest.mark.parametrize(
    ("source", "inputs", "message"),
    [
        (CALLS_C, [], "p.pas:2:15: error: undefined routine 'answer': no input defines the C function 'answer'"),
        (CALLS_C.replace("cext", "ext"), [], "undefined routine 'answer': no input defines its link name 'ANSWER'"),
        ("program p; {$C-} procedure q; begin end; {$C+} begin q end.", [], "{$C-}"),
        (CALLS_C, ["needy.c"], "undefined routine or variable 'absent', which 'needy.c' refers to"),
        (CALLS_C, ["a.c", "needy.c"], "'answer' is defined twice, in 'a.c' and in 'needy.c'"),
        (CALLS_C, ["-labsent"], "the library 'absent' was not found"),
        (HELLO, ["other.pas"], "two main programs, in 'p.pas' and in 'other.pas'"),
        (HELLO, ["main.c"], "two main programs"),
        (unit("u"), [], "there is no main program"),
    ],
)
def test_link_errors(here, command, source, inputs, message):
    here.write("a.c", ANSWER)
    here.write("needy.c", "int absent(void); int answer(void) { return absent(); }")
    here.write("main.c", "int main(void) { return 0; }")
    here.write("other.pas", HELLO)
    here.write("p.pas", source)
    assert message in refusal(here.pasc(command, "p.pas", *inputs))


@pytest.mark.parametrize("emit", ["obj", "llvm"])
def test_one_object_cannot_define_a_symbol_twice(here, emit):
    for name in "ab":
        here.write(f"{name}.pas", f"module {name}; public var total: integer.")
    assert "symbol TOTAL" in refusal(here.pasc("build", "--dialect=tym", f"--emit={emit}", "a.pas", "b.pas"))


# ---- make


def test_the_example_rebuilds_just_what_depends_on_a_change(here):
    shutil.copytree(ROOT / "examples" / "units", here.path, dirs_exist_ok=True)
    here.write("pasc", f"#!{sys.executable}\n{PASC[-1]}\n").chmod(0o755)

    def remade():
        commands = tool(here, "make", "PASC=./pasc").stdout.splitlines()
        age(here)
        return {line.split(" -o ")[1].split()[0] for line in commands if " -o " in line}

    assert remade() == {"main.o", "samples.o", "samples.h", "charts.o", "noise.o", "histogram"}
    counts = [int(line.split()[-1]) for line in tool(here, "./histogram").stdout.splitlines()]
    assert len(counts) == 11 and sum(counts) == 3600
    assert remade() == set()
    here.write("style.inc", "const Ink = '*'; FullWidth = 100;")
    assert remade() == {"charts.o", "histogram"}
    assert "***" in tool(here, "./histogram").stdout


def test_make_reads_awkward_names_in_a_depfile_and_survives_their_removal(here):
    name = "my parts/a$b #1 é.inc"
    here.write(name, "1")
    here.write("p.pas", f"program p; begin writeln({{$I {name}}}) end.")
    here.write("a.h", "")
    here.write("a.c", '#include "a.h"\n')
    here.succeed("build", "p.pas", "a.c", "--depfile=p.d")
    here.write("Makefile", "p:\n\t@echo stale\ninclude p.d\n")
    for change in (here / name).touch, (here / "a.h").touch, (here / name).unlink:
        (here / "p").touch()
        age(here)
        assert "stale" not in tool(here, "make").stdout
        change()
        assert "stale" in tool(here, "make").stdout


@pytest.mark.parametrize("external", ["function f(integer): real", "var n: char"])
def test_tym_modules_must_agree_on_types(here, external):
    here.write("m.pas", "module m; public var n: integer;\npublic function f(k: integer): integer; begin f := k end.")
    error = refusal(here.run(f"program p;\nexternal {external};\nbegin end.", "m.pas", "--dialect=tym"))
    assert error.startswith("p.pas:2:") and "public as" in error and "of m.pas" in error
