"""--layout original: the bits of packed records, and objects of the two layouts."""

import subprocess

import pytest

# The fields of a packed record, and the words that SVS Pascal 2.1 gave it when each in turn was set to 1, or to -1.
SEEN = {
    "a, b: boolean": "8000 0100",
    "a: char": "0100",
    "a: boolean; b: char": "0100 0001",
    "a: 0..7; b: -4..3": "2000 0700",
    "a, b, c: -4..3": "E000 0700 00FF",
    "a, b, c: 0..7": "2000 0100 0001",
    "a, b, c: 0..31": "0800 0040 0001",
    "a: 0..7; b: -1024..1023": "2000 07FF",
    "a: char; b: integer": "00010000 00000001",
    "a, b: 0..7; c: integer": "01000000 00010000 00000001",
    "a: integer; b: boolean": "00010000 00000100",
    "a: boolean; b: bits": "01000000 00000100",
    "a: bits; b, c: boolean": "0100 0080 0001",
    "a: boolean; case integer of 0: (b: boolean); 1: (c, d: 0..7)": "8000 0100 1000 0100",
    "a: boolean; case integer of 0: (b: integer); 1: (c: char)": "80000000 00000001 00010000",
}
VALUES = {"boolean": "true", "char": "chr(1)", "bits": "[0]"}
UNIT = "unit flags; interface type r = packed record a, b: 0..7 end; procedure show(x: r); implementation "
UNIT += "procedure show; begin writeln(x.a, x.b) end; end."
USER = "program p; uses flags; var x: r; begin x.a := 1; x.b := 2; show(x) end."


def probe(number, fields):
    sections = [each.split("(")[-1].strip(" )").split(": ") for each in fields.split(";")]
    values = [
        (name, VALUES.get(type_, "-1" if "-" in type_ else "1"))
        for names, type_ in sections
        for name in names.split(", ")
    ]
    steps = "".join(f"u.r.{name} := {value}; show(u.w, sizeof(t));" for name, value in values)
    return f"""procedure p{number}; type t = packed record {fields} end;
        var u: record case integer of 0: (w: words); 1: (r: t) end;
        begin show(u.w, 0); {steps} writeln end;"""


def test_packed_records_are_as_the_original_made_them(here):
    source = """program p; type bits = set of 0..7; words = array [1..2] of integer;
        procedure show(var w: words; size: integer); var i: integer;
        begin for i := 1 to size div 2 do write(w[i]:4 hex); write(' '); w[1] := 0; w[2] := 0 end;"""
    source += "".join(probe(*each) for each in enumerate(SEEN))
    source += f"begin {';'.join(f'p{number}' for number in range(len(SEEN)))} end."
    result = here.run(source, "--layout=original", "--target=m68k", "-O0")
    assert [line.strip() for line in result.stdout.splitlines()] == list(SEEN.values()), result.stderr


@pytest.mark.parametrize(("unit", "program"), [("original", "default"), ("default", "original")])
def test_objects_of_two_layouts_do_not_link(here, unit, program):
    here.write("flags.pas", UNIT)
    here.write("p.pas", USER)
    here.succeed("build", "--emit=obj", f"--layout={unit}", "flags.pas")
    here.succeed("build", "--emit=obj", f"--layout={program}", "p.pas")
    assert here.succeed("run", f"--layout={program}", "p.pas").stdout == "12\n"  # from the unit's source

    for inputs in (["p.pas", "flags.o"], ["p.o", "flags.o"]):
        refused = here.pasc("build", f"--layout={program}", *inputs)
        assert refused.status == 1 and f"'flags.o' was compiled with --layout {unit}" in refused.stderr
    libraries = here.succeed("config", "--libs").stdout.split()
    linked = subprocess.run(["cc", "p.o", "flags.o", *libraries], cwd=here.path, capture_output=True, text=True)
    assert linked.returncode != 0 and "flags.interface" in linked.stderr


def test_only_a_dialect_with_an_original_layout_takes_the_option(here):
    result = here.check("program p; begin end.", "--dialect=iso", "--layout=original")
    assert result.status == 2 and "--layout original is for --dialect svs" in result.stderr
