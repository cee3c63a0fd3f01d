"""Finding units, and their interfaces in objects and archives."""

import json
import random
from pathlib import Path

import pytest
from driver_support import age, compile_objects, link_with_cc, refusal, tool, unit, user

from pasc.driver.compiling import manifest

FORMAT_1 = Path(__file__).with_name("format_1.manifest")


@pytest.fixture
def chain(here):
    """main uses top, which uses base. Each has an object."""
    here.write("base.pas", unit("base", 1, extra="const k = 10;"))
    here.write("top.pas", unit("top", "basev + k", uses="base"))
    here.write("main.pas", user("top", "topv"))
    compile_objects(here, "base", "top", "main")
    age(here)
    return here


def remove(here, *names):
    for name in names:
        (here / name).unlink()


def test_objects_serve_without_their_sources(chain):
    remove(chain, "base.pas", "top.pas")
    assert chain.succeed("run", "main.pas").stdout == "11\n"
    assert chain.succeed("run", "base.o", "main.o", "top.o").stdout == "11\n"
    assert chain.succeed("run", "main.o").stdout == "11\n"
    link_with_cc(chain, "main.o", "top.o", "base.o")
    assert tool(chain, "./program").stdout == "11\n"


@pytest.mark.parametrize("target", ["--target=native", "--target=m68k"])
def test_assembly_of_a_unit_serves_as_its_object(here, target):
    here.write("u.pas", unit("u", 7))
    here.succeed("build", target, "--emit=asm", "u.pas")
    here.write("u.pas", unit("u", 8))
    assert here.run(user("u", "uv"), target, "u.s").stdout == "7\n"


def test_an_object_that_is_no_older_stands_in_for_its_source(chain):
    chain.write("base.pas", "this is not read")
    age(chain)
    (chain / "base.o").touch()
    assert chain.succeed("run", "main.pas").stdout == "11\n"


def test_a_newer_source_is_compiled_and_so_are_its_users(chain):
    chain.write("base.pas", unit("base", 2, extra="const k = 20;"))
    assert chain.succeed("run", "main.pas").stdout == "22\n"
    compile_objects(chain, "main")  # as make may, before it comes to top.o


def test_a_newer_include_counts_as_a_newer_source(here):
    here.write("lib/u.pas", unit("u", "{$I value.inc}"))
    here.write("lib/value.inc", "1")
    here.write("main.pas", user("u", "uv"))
    here.succeed("build", "--emit=obj", "lib/u.pas", "-o", "lib/u.o")
    age(here)
    assert here.succeed("run", "-Ilib", "main.pas").stdout == "1\n"
    here.write("lib/value.inc", "2")
    assert here.succeed("run", "-Ilib", "main.pas").stdout == "2\n"


def test_a_stale_object_is_refused_by_pasc_and_by_cc(chain):
    chain.write("base.pas", unit("base", 1, extra="const k = 20;"))
    compile_objects(chain, "base")
    remove(chain, "top.pas")
    for inputs in (["main.pas"], ["main.o", "top.o", "base.o"]):
        assert "is stale" in refusal(chain.pasc("run", *inputs))
    for flags in ([], ["-Wl,--gc-sections"]):
        assert "base.interface." in link_with_cc(chain, "main.o", "top.o", "base.o", *flags, status=1).stderr


def test_comments_case_and_implementation_leave_an_interface_the_same(chain):
    chain.write("base.pas", unit("base", 5, extra="{ new }\nCONST  K = 10;"))
    compile_objects(chain, "base")
    assert chain.succeed("run", "main.o", "top.o", "base.o").stdout == "15\n"


@pytest.mark.parametrize("file", ["hide.obj", "HIDE.OBJ", "hide", "hide.pas", "B:Hide.o"])
def test_a_unit_may_live_in_a_file_of_another_name(here, file):
    here.write("hide.pas", unit("u", 7))
    here.write("main.pas", user(f"{{$U {file}}} U", "uv"))
    assert here.succeed("run", "main.pas").stdout == "7\n"
    for name in ("hide", "main"):
        here.succeed("pascal", name)
        remove(here, f"{name}.pas")
    if file != "B:Hide.o":
        assert here.succeed("run", "main.obj").stdout == "7\n"


def test_a_program_named_like_its_unit_file_is_not_taken_for_it(here):
    here.write("u.pas", user("u", "uv"))
    here.write("lib/u.pas", unit("u", 3))
    here.succeed("build", "--emit=obj", "u.pas", "lib/u.pas", "-o", "both.o")
    assert here.succeed("run", "both.o").stdout == "3\n"
    assert refusal(here.pasc("run", "u.pas")).endswith("[190]")


def test_archives_give_only_the_units_that_are_needed(chain):
    chain.write("gone.pas", unit("gone"))
    chain.write("spare.pas", unit("spare", uses="gone"))
    compile_objects(chain, "spare")
    tool(chain, "ar", "rcs", "libunits.a", "base.o", "spare.o", "top.o")
    remove(chain, "base.o", "top.o", "spare.o", "base.pas", "top.pas", "spare.pas", "gone.pas")
    chain.write("named.pas", user("{$U libunits.a} top", "topv"))
    for inputs in (["libunits.a", "main.pas"], ["main.o", "libunits.a"], ["main.pas", "-L.", "-lunits"], ["named.pas"]):
        assert chain.succeed("run", *inputs).stdout == "11\n"

    chain.write("mine.pas", unit("base", 9, extra="const k = 10;"))
    assert chain.succeed("run", "libunits.a", "main.pas", "mine.pas").stdout == "19\n"
    chain.write("mine.pas", unit("base", 9, extra="const k = 11;"))
    assert "is stale" in refusal(chain.pasc("run", "libunits.a", "main.pas", "mine.pas"))


def test_a_missing_unit_names_the_object_that_needs_it(chain):
    remove(chain, "base.o", "base.pas", "top.pas")
    assert "'top.o' uses the unit 'base'" in refusal(chain.pasc("run", "main.pas"))


def test_units_in_a_circle_or_defined_twice(here):
    here.write("a.pas", unit("a", uses="b"))
    here.write("b.pas", unit("b", uses="a"))
    here.write("main.pas", user("a", "av"))
    assert "a uses b uses a" in here.pasc("run", "main.pas").errors[0]
    here.write("b.pas", unit("a"))
    assert "'a' is defined twice" in refusal(here.pasc("run", "main.pas", "a.pas", "b.pas"))


@pytest.mark.parametrize("inputs", [["main.pas"], ["main.pas", "u.pas"]])
@pytest.mark.parametrize("mistake", ["const k = ;", "const k = nothing;"])
def test_a_mistake_in_a_unit_is_reported_once_and_there(here, inputs, mistake):
    here.write("u.pas", unit("u", extra=mistake))
    here.write("main.pas", user("u", "uv"))
    assert refusal(here.pasc("run", *inputs)).startswith("u.pas:1:")


def test_all_sources_are_optimised_as_one(chain):
    chain.succeed("build", "main.pas", "top.pas", "base.pas", "--map", "whole.map")
    chain.succeed("build", "main.o", "top.o", "base.o", "--map", "parts.map")
    assert "top_topv" in (chain / "parts.map").read_text()
    assert "topv" not in (chain / "whole.map").read_text()


# ---- The format


def old_object(here, text):
    """An object as a release that wrote this manifest would have made it."""
    described = json.loads(text.partition(" ")[2])
    symbol = f"old.interface.{described['fingerprint']}"
    section = f'.pushsection .pasc.manifest,""\n.ascii {json.dumps(text)}\n.popsection'
    code = f'const short mark __asm__("{symbol}") = 0; short old_twice(short n) {{ return 2 * n; }}'
    here.write("old.c", f"{code}\n__asm__({json.dumps(section)});")
    tool(here, "cc", "-c", "old.c")
    here.write("main.pas", user("old", "twice(limit)"))
    return here.pasc("run", "main.pas")


def edited_manifest(**changes):
    body = json.dumps(json.loads(FORMAT_1.read_text().partition(" ")[2]) | changes)
    return f"{manifest.checksum(body)} {body}\n"


def test_format_1_is_still_read(here):
    assert old_object(here, FORMAT_1.read_text()).stdout == "42\n"


def test_a_field_of_a_later_release_is_passed_over(here):
    assert old_object(here, edited_manifest(novelty=1)).stdout == "42\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (lambda: edited_manifest(format=3), "needs a newer pasc"),
        (lambda: edited_manifest(dialect="other"), "--dialect other"),
        (lambda: FORMAT_1.read_text().replace("21", "22"), "damaged"),
    ],
)
def test_an_interface_that_cannot_be_trusted_is_refused(here, text, message):
    assert message in refusal(old_object(here, text()))


def test_foreign_objects_are_named_as_such(chain):
    chain.succeed("build", "--emit=obj", "--target=m68k", "base.pas", "-o", "m68k.o")
    chain.write("omf.obj", b"\x80\x0a\x00\x08base.pas")
    chain.write("empty.o", b"")
    chain.write("hello.c", "int main(void) { return 0; }")
    tool(chain, "cc", "-no-pie", "hello.c", "-o", "linked.o")
    causes = {"m68k.o": "for m68k", "omf.obj": "not an ELF", "empty.o": "truncated", "linked.o": "an executable"}
    for name, cause in causes.items():
        assert cause in refusal(chain.pasc("run", "main.pas", name))


@pytest.mark.parametrize("name", ["base.o", "base.a"])
def test_damaged_objects_never_crash_the_compiler(chain, name):
    tool(chain, "ar", "rcs", "base.a", "base.o")
    whole, generator = (chain / name).read_bytes(), random.Random(1)
    for size in range(9, len(whole), len(whole) // 10):
        chain.write(name, whole[:size])
        assert "truncated" in refusal(chain.pasc("build", "main.o", "top.o", name))
    for _ in range(20):
        damaged = bytearray(whole)
        for _ in range(4):
            damaged[generator.randrange(len(whole))] = generator.randrange(256)
        chain.write(name, bytes(damaged))
        result = chain.pasc("build", "main.o", "top.o", name)
        assert (result.status, bool(result.errors)) in ((0, False), (1, True))
