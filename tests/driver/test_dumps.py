"""--dump-after shows the program between two passes."""

import os
import re

import pytest
from harness import ROOT

ARCHITECTURE = (ROOT / "docs/architecture.md").read_text()
SOURCE = "program p; var n: integer; begin read(n); writeln(n * 3) end."


@pytest.mark.parametrize(
    ("flags", "shown", "not_yet"),
    [
        (["--dump-after=check"], "ServiceCall", "define"),
        (["--dump-after=lower"], "mul ", "local_unnamed_addr"),
        (["--dump-after=optimise"], "local_unnamed_addr", "jsr"),
        (["--dump-after=read_function", "--target=m68k"], "mul", "jsr"),
        (["--dump-after=allocate_registers", "--target=m68k"], "d0", ".section"),
    ],
)
def test_a_dump_goes_to_standard_output(here, flags, shown, not_yet):
    here.write("p.pas", SOURCE)
    dump = here.succeed("build", "p.pas", *flags).stdout
    assert shown in dump and not_yet not in dump
    assert os.listdir(here.path) == ["p.pas"]


def test_a_dump_may_go_to_a_file_of_any_name(here):
    here.write("p.pas", SOURCE)
    assert here.succeed("build", "p.pas", "--dump-after=optimise", "-o", "p.ll").stderr == ""
    assert (here / "p.ll").read_bytes() == here.succeed("build", "p.pas", "--emit=llvm", "-o", "-").output


def test_a_wrong_name_lists_the_passes(here):
    here.write("p.pas", SOURCE)
    result = here.pasc("build", "p.pas", "--target=m68k", "-O0", "--dump-after=hoist_constants")
    assert result.status == 2
    assert "check, lower, optimise, read_module," in result.stderr and result.stderr.count("hoist_constants") == 1


@pytest.mark.parametrize(("flags", "excerpt"), re.findall(r"```\n\$ (.*?)\n(.*?)```", ARCHITECTURE, re.S))
def test_the_excerpts_in_the_docs_are_real(here, flags, excerpt):
    here.write("sum.pas", re.search(r"```pascal\n(.*?)```", ARCHITECTURE, re.S)[1])
    assert " ".join(excerpt.split()) in " ".join(here.succeed("build", "sum.pas", *flags.split()).stdout.split())
