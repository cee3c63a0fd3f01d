"""Programs far larger than real ones compile; past a limit, the refusal is clear."""

import pytest


def program(body, declarations=""):
    return f"program p; {declarations} var i, n: integer; begin read(i); {body}; writeln(n) end."


LARGE = {
    "parentheses": (program("n := " + "(i + " * 900 + "0" + ")" * 900), "6300"),
    "else-if chain": (program(" else ".join(f"if i = {k} then n := {2 * k}" for k in range(1500, 0, -1))), "14"),
    "sum": (program("n := " + " + ".join(["i"] * 3000)), "21000"),
    "case": (program("case i of " + "; ".join(f"{k}: n := {3 * k + k % 5}" for k in range(3000)) + " end"), "23"),
    "conjunction": (program("if " + " and ".join(f"(i <> {k})" for k in range(8, 2008)) + " then n := 1"), "1"),
    "loops in a chain": (program("if i = 0 then for n := 1 to 2 do else " * 2100 + "n := i"), "7"),
    "blocks": (program("begin " * 900 + "n := i" + " end" * 900), "7"),
    "set": (program("n := ord(i in [" + ", ".join(f"i + {k}" for k in range(1000)) + "])"), "1"),
    "long line": (program("n := i {" + "x" * 1_000_000 + "}"), "7"),
    "long name": (program(f"{'v' * 5000} := i; n := {'v' * 5000}").replace("var i,", f"var {'v' * 5000}, i,"), "7"),
}


@pytest.mark.parametrize(
    ("name", "options"),
    [(name, "--dialect=iso -O0") for name in LARGE]
    + [(name, options) for name in ("else-if chain", "sum", "case") for options in ("-O2", "--target=m68k")],
)
def test_large_program_runs(here, name, options):
    source, printed = LARGE[name]
    result = here.run(source, *options.split(), stdin="7\n")
    assert (result.status, result.stdout.strip()) == (0, printed), result.stderr[:500]


def test_deeply_nested_routines(here):
    depth = 200
    source = "program p; var n: integer;" + "".join(f"procedure q{k}; var v{k}: integer;" for k in range(depth))
    source += "begin n := v0 + 1 end;" + "".join(f"begin v{k} := 41; q{k + 1} end;" for k in reversed(range(depth - 1)))
    assert here.run(source + "begin q0; writeln(n) end.").stdout == "42\n"


TOO_MUCH = {
    "brackets": (program("n := " + "(" * 200_000 + "1" + ")" * 200_000), "nested more than"),
    "unclosed brackets": (program("n := " + "[" * 200_000), "nested more than"),
    "signs": (program("n := " + "not " * 200_000 + "i"), "without a ';'"),
    "arrays": (program("", "type t = " + "array [1..1] of " * 20_000 + "char;"), "without a ';'"),
    "array": (program("", "type t = array [1..2000000000, 1..2000000000] of real;"), "bytes"),
    "selectors": (program("p" + "^.n" * 20_000 + " := nil", "type r = ^s; s = record n: r end;"), "selectors"),
    "number": (program("n := " + "9" * 100_000), "digits"),
    "routines": ("program p;" + "procedure q;" * 20_000 + "begin end;" * 20_000 + "begin end.", "nested more than"),
    "unclosed routines": ("program p;" + "procedure q;" * 2000, "ends before"),
    "ifs": (program("if i > 0 then " * 10_000), "statements are nested"),
    "loops": (program(("while i > 0 do " * 3 + "begin n := 1; ") * 900), "statements are nested"),
    "binary": (bytes(range(256)) * 100, "binary file"),
    "empty": ("", "no program"),
    "noise": ("program p; begin " + "; := ) end of ( , " * 20_000, "stopped after|expected|unexpected"),
}


@pytest.mark.parametrize("name", TOO_MUCH)
def test_refusal(here, name):
    source, causes = TOO_MUCH[name]
    result = here.run(source)
    assert result.status == 1 and any(cause in result.stderr for cause in causes.split("|")), result.stderr[:500]
    assert len(result.stderr) < 20_000


@pytest.mark.parametrize("level", ["-O0", "-O2"])
@pytest.mark.parametrize("dialect", ["iso", "svs"])
def test_endless_recursion_is_a_message(here, dialect, level):
    result = here.run(
        "program p(output);\nprocedure q; begin q end;\nbegin writeln('down'); q end.", f"--dialect={dialect}", level
    )
    assert (result.status, result.stdout, result.errors) == (
        70,
        "down\n",
        ["p.pas:2: run-time error: stack overflow in 'q'"],
    )


def test_stack_overflow_without_checks_is_a_message(here):
    source = "program p; function f(n: longint): longint; begin f := f(n + 1) mod 7 + n end; begin writeln(f(0)) end."
    result = here.run(source, "--no-checks", "-O0")
    assert (result.status, result.errors) == (70, ["p.pas: run-time error: stack overflow"])


TAKEN_NAMES = "main free malloc memcpy errno stdout d0 a7 sp pc sr rax define ptr i32 entry used pasc_fail".split()  # noqa: SIM905


@pytest.mark.parametrize("options", ["-O0", "-O0 -g", "--target=m68k -O0", "--target=m68k"])
@pytest.mark.parametrize("title", ["main", "llvm"])
def test_names_and_text_that_mean_something_to_other_tools(here, title, options):
    text = '"; .byte 0 */ # | %s @x'
    variables = f"var {', '.join(TAKEN_NAMES)}: integer; begin {'; '.join(f'read({each})' for each in TAKEN_NAMES)};"
    result = here.run(
        f"program {title}; {variables} writeln({' + '.join(TAKEN_NAMES)}, '{text}') end.",
        *options.split(),
        stdin="1 " * len(TAKEN_NAMES),
    )
    assert result.stdout == f"{len(TAKEN_NAMES)}{text}\n", result.stderr
    routines = "".join(f"procedure {each}; begin write('{each}') end;" for each in TAKEN_NAMES)
    result = here.run(f"program {title}; {routines} begin {'; '.join(TAKEN_NAMES)} end.", *options.split())
    assert result.stdout.strip() == "".join(TAKEN_NAMES), result.stderr
