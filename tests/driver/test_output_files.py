"""What pasc writes, and what it must leave alone."""

import os
import resource

import pytest
from driver_support import HELLO, refusal, tool, unit, user
from harness import PASC


def snapshot(here):
    return {file: file.read_bytes() for file in here.path.rglob("*") if file.is_file()}


@pytest.mark.parametrize("option", ["-o", "--map", "--depfile", "--listing"])
def test_no_option_writes_over_an_input(here, option):
    here.write("main", user("u", "{$I part}"))
    here.write("part", "1")
    here.write("u.pas", unit("u"))
    here.write("c.c", '#include "c.h"\n')
    here.write("c.h", "")
    here.write("other.pas", HELLO)
    (here / "soft").symlink_to("main")
    (here / "hard").hardlink_to(here / "main")
    tool(here, "ar", "rcs", "libnone.a")
    before = snapshot(here)
    for victim in "main", "soft", "hard", "./part", "u.pas", "c.c", "c.h", "libnone.a", "other.pas":
        result = here.pasc("build", "main", "c.c", "-L.", "-lnone", "-o", "program", option, victim)
        assert "cannot be written over" in refusal(result)
        assert snapshot(here) == before


def test_one_file_cannot_be_two_outputs(here):
    here.write("p.pas", HELLO)
    assert "two outputs" in refusal(here.pasc("build", "p.pas", "-o", "x", "--map", "./x"))
    assert "two outputs" in refusal(here.pasc("build", "p.pas", "--listing", "p"))


@pytest.mark.parametrize(
    ("source", "flags"),
    [
        ("program p; begin oops end.", []),
        ("program p; procedure q; cexternal; begin q end.", []),
        (HELLO, ["--map", "no/folder/p.map"]),
        (HELLO, ["--depfile", "/dev/full"]),
        (HELLO, ["--map", "."]),
    ],
)
def test_a_failed_build_changes_nothing(here, source, flags):
    here.write("p.pas", source)
    here.write("p", "the last good build")
    before = snapshot(here)
    refusal(here.pasc("build", "p.pas", *flags))
    assert snapshot(here) == before


def test_a_disk_that_fills_halfway(here):
    here.write("p.pas", HELLO)
    here.write("p.o", "the last good build")
    before = snapshot(here)

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": "1"}
    done = tool(here, *PASC, "build", "--emit=obj", "p.pas", status=1, preexec_fn=limit, env=environment)
    assert done.stderr == "pasc: error: cannot write 'p.o': file too large [400]\n"
    assert snapshot(here) == before


def test_a_stream_is_written_to_and_never_replaced(here):
    here.write("p.pas", "{$L CON:}" + HELLO)
    with here.write("log", "earlier\n").open("a") as log:
        tool(here, *PASC, "build", "--emit=llvm", "p.pas", "-o", "/dev/stdout", stdout=log, stderr=log)
    text = (here / "log").read_text()
    assert text.startswith("earlier\n---- p.pas\n") and "@pasc_program" in text


# ---- Listings and error files


def test_a_listing_has_includes_and_errors_in_place(here):
    here.write("defs.inc", "const\n  n = m;\n")
    source = "program p;\n{$I defs.inc}\n{$L-}\nvar hidden: integer;\n{$L+}\nbegin\nend.\n"
    assert here.check(source, "--listing", "p.lst").status == 1
    assert (here / "p.lst").read_text().splitlines() == [
        "---- p.pas",
        "     1  program p;",
        "     2  {$I defs.inc}",
        "---- defs.inc",
        "     1  const",
        "     2    n = m;",
        "****** defs.inc:2:7: error: 'm' is not declared [102]",
        "---- p.pas",
        "     5  {$L+}",
        "     6  begin",
        "     7  end.",
    ]


def test_directives_start_new_files_beside_the_source(here):
    here.write("src/p.pas", "program p; {$L one.lst}\nbegin early;\n{$L two.lst} {$E p.err}\nlate end.")
    assert here.pasc("check", "src/p.pas").status == 1
    one, two, errors = ((here / "src" / name).read_text() for name in ("one.lst", "two.lst", "p.err"))
    assert "early" in one and "late" not in one
    assert "late" in two and "early" not in two
    assert errors.startswith("src/p.pas:4:1: error: 'late' is not declared") and "early" not in errors


@pytest.mark.parametrize("letter", "LE")
def test_a_directive_is_confined(here, letter):
    for name in "outside", "src/part", "src/other.pas", "src/other.o", "src/.profile":
        here.write(name, "")
    (here / "src/link").symlink_to("../outside")
    os.mkfifo(here / "src/pipe")
    victims = [
        "../outside",
        here / "outside",
        "link",
        "p.pas",
        "part",
        "other.pas",
        "other.o",
        ".profile",
        "pipe",
        "a/b",
    ]
    for victim in victims:
        here.write("src/p.pas", f"{{$I part}} {{${letter} {victim}}} {HELLO}")
        before = snapshot(here)
        assert refusal(here.pasc("check", "src/p.pas")).endswith("[410]")
        assert snapshot(here) == before


def test_an_include_cannot_widen_the_confinement(here):
    here.write("far.inc", "{$L notes}")
    here.write("notes", "mine")
    here.write("src/p.pas", "{$I ../far.inc}" + HELLO)
    here.succeed("check", "src/p.pas")
    assert (here / "notes").read_text() == "mine" and (here / "src/notes").exists()
