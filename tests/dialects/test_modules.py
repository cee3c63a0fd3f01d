"""Programs of several modules: environments, switches, and types that must agree in sources and objects alike."""

import json
import subprocess

import pytest

from pasc.driver.compiling import manifest
from pasc.driver.compiling.objects import read_object

TYM = "--dialect=tym"
DEFINER = """module m;
type pair = record a, b: integer end;
public var n: integer;
public function f(k: integer): integer; begin f := k + 1 end;
public procedure clear(var p: pair); begin p.a := 0 end."""
ENVIRONMENT = "envmodule e;\n$INCLUDE limits\nexternal function f(integer): integer\nend."


def user(external, statement=""):
    return f"program p; type pair = record a, b: integer end;\nexternal {external};\nbegin {statement} end."


def linked(here, dialect, program, module, forms):
    """Run a program and a module, each in the form of its suffix: a source, an object or an archive."""
    inputs = []
    for name, text, form in zip("pm", (program, module), forms.split(), strict=True):
        here.write(f"{name}.pas", text)
        if form != "pas":
            here.succeed("build", dialect, "-O0", "--emit=obj", f"{name}.pas")
        if form == "a":
            subprocess.run(["ar", "rc", f"{name}.a", f"{name}.o"], cwd=here.path, check=True)
        inputs.append(f"{name}.{form}")
    return here.pasc("run", "-O0", *([dialect] if "pas" in forms else []), *inputs)


@pytest.mark.parametrize("forms", ["pas o", "o pas", "o o", "pas a"])
def test_types_are_compared_with_objects(here, forms):
    result = linked(here, TYM, user("function f(real): integer"), DEFINER, forms)
    (error,) = result.errors
    assert result.status == 1 and "'f' is function(real): integer" in error and f"'m.{forms.split()[1]}'" in error


@pytest.mark.parametrize("external", ["var n: char", "function f(var integer): integer", "procedure n"])
def test_each_kind_of_difference_counts(here, external):
    assert "another type" in linked(here, TYM, user(external), DEFINER, "pas o").errors[0]


@pytest.mark.parametrize("forms", ["pas o", "o pas"])
def test_motorola_headings_are_compared_with_objects(here, forms):
    program = "program p(output); procedure q(n: integer); forward; begin q(1) end."
    result = linked(here, "--dialect=motorola", program, "subprogram m; procedure q(var n: integer); begin end;", forms)
    assert result.status == 1 and "'q' is procedure(integer)" in result.errors[0]


def test_a_parameter_may_be_another_subrange(here):
    result = linked(here, TYM, user("function f(0..9): 1..10", "rewrite(tty); write(tty, f(2))"), DEFINER, "pas o")
    assert (result.stdout, result.stderr) == (" 3", "")


def test_a_structure_that_is_var_only_in_its_definition_gets_a_warning(here):
    result = linked(here, TYM, user("procedure clear(pair)"), DEFINER, "pas o")
    assert result.status == 0 and "p.pas:2:" in result.stderr and "[var-in-one-heading]" in result.stderr


@pytest.mark.parametrize("shared", [None, {"2": [["F", "of a later form"]]}], ids=["older", "newer"])
def test_an_object_without_digests_of_this_version_is_read(here, shared):
    here.write("m.pas", DEFINER)
    here.succeed("build", TYM, "-O0", "--emit=obj", "m.pas")
    (described,) = read_object("m.o", (here / "m.o").read_bytes(), "native").manifests
    assert {each.symbol for each in described.shared_names} == {"N", "F", "CLEAR"}
    values = json.loads(described.encode().partition(b" ")[2])
    del values["shared"]
    body = json.dumps(values | ({"shared": shared} if shared else {}))
    assert manifest.decode(f"{manifest.checksum(body)} {body}\n".encode())[0].shared_names == []


@pytest.fixture
def system(here):
    here.write("e.pas", ENVIRONMENT)
    here.write("limits.inc", "const limit = 1;")
    here.write("m.pas", DEFINER)
    here.write("p.pas", "program p; begin rewrite(tty); write(tty, f(limit)) end.")
    return here


def test_what_the_environment_includes_is_a_dependency(system):
    command = ("run", TYM, "-O0", "--environment=e.pas", "p.pas", "m.pas")
    assert system.succeed(*command).stdout == " 2"
    system.write("limits.inc", "const limit = 5;")
    assert system.succeed(*command).stdout == " 6"
    system.succeed("check", TYM, "--environment=e.pas", "p.pas", "--depfile=p.d")
    assert {"e.pas", "limits.inc"} <= set((system / "p.d").read_text().split())


def test_the_environment_must_agree_with_a_definition_that_is_used(system):
    system.write("m.pas", DEFINER.replace("k: integer", "var k: integer"))
    assert system.pasc("run", TYM, "--environment=e.pas", "p.pas", "m.pas").errors[0].startswith("e.pas:3:")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("module e; const n = 1.", "starts with 'envmodule NAME;'"),
        ("envmodule e; var n: integer end.", "only constants, types and external names"),
        ("envmodule e; const limit = unknown end.", "'unknown' is not declared"),
    ],
)
def test_an_error_in_the_environment_is_the_only_one(system, text, cause):
    system.write("e.pas", text)
    (error,) = system.pasc("check", TYM, "--environment=e.pas", "p.pas", "m.pas").errors
    assert error.startswith("e.pas:1:") and cause in error


@pytest.mark.parametrize("words", [["-Dx"], ["--environment=e.pas"], [TYM, "-Dx=1"]])
def test_unusable_options_are_refused(system, words):
    result = system.pasc("check", "p.pas", *words)
    assert result.status == 2 and f"Error: {words[-1][:2]}" in result.stderr


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("$EN\nprogram p; begin end.", "could be $endif or $enable"),
        (
            "type t = record f: procedure end; procedure q; forward; procedure q; begin end; begin end.",
            "'program NAME;'",
        ),
    ],
)
def test_refusals(here, text, cause):
    assert cause in here.check(text, TYM).errors[0]


def test_trace_lists_the_calls_each_time_and_goes_on(here):
    program = (
        "program p; procedure q; begin trace end;\nbegin rewrite(tty); q;\nq; write(tty, 1) exception others: end."
    )
    result = here.run(program, TYM)
    calls = [line for line in result.stderr.splitlines() if "called at" in line]
    assert (result.stdout, calls) == (" 1", ["  in q, called at p.pas:2", "  in q, called at p.pas:3"])
