"""pasc.toml, as the commands, the library and the cache see it."""

import codecs
import re

import pytest
from harness import ROOT

import pasc
from pasc.driver.library import settings
from pasc.driver.library.keywords import BuildKeywords, RunKeywords, options_for

WIDTH = "program p(output); begin writeln(maxint:1) end."
SVS, ISO = "32767\n", "2147483647\n"
ANNOTATIONS = BuildKeywords.__annotations__ | RunKeywords.__annotations__


def options(here, text, command="build", **keywords):
    here.write("pasc.toml", text)
    return options_for(command, [here / "p.pas"], keywords)


def test_the_nearest_file_counts_and_flags_win(here):
    here.write("pasc.toml", 'dialect = "iso"')
    here.write("a/b/p.pas", WIDTH)
    assert here.succeed("run", "a/b/p.pas").stdout == ISO
    assert here.succeed("run", "a/b/p.pas", "--dialect=svs").stdout == SVS
    assert here.succeed("run", "a/b/p.pas", "--no-settings").stdout == SVS
    assert pasc.run(here / "a/b/p.pas").stdout.decode() == ISO
    assert options_for("check", [here / "a/unsaved/p.pas"], {}).dialect == "iso"
    here.write("a/pasc.toml", "")
    assert options_for("check", [here / "a/b/p.pas"], {}).dialect == "svs"


def test_a_cached_run_notices_the_file_come_change_and_go(here):
    def run():
        first, again = (here.succeed("run", "src/p.pas", env={"PASC_CACHE": str(here / "cache")}) for _ in range(2))
        assert first.stdout == again.stdout and len(list(here.path.glob("cache/programs/*"))) == 1
        return first.stdout

    here.write("src/p.pas", WIDTH)
    assert run() == SVS
    here.write("pasc.toml", 'dialect = "iso"')
    assert run() == ISO
    here.write("src/pasc.toml", 'dialect = "svs"')
    assert run() == SVS
    here.write("src/pasc.toml", 'dialect = "iso"')
    assert run() == ISO
    for name in ("pasc.toml", "src/pasc.toml"):
        (here / name).unlink()
    assert run() == SVS


def test_a_cached_run_notices_a_link_that_leads_to_other_settings(here):
    here.write("iso/pasc.toml", 'dialect = "iso"')
    for folder, expected in (("svs", SVS), ("iso", ISO)):
        here.write(f"{folder}/p.pas", WIDTH)
        (here / "link").unlink(missing_ok=True)
        (here / "link").symlink_to(folder)
        assert here.succeed("run", "link/p.pas").stdout == expected


def test_paths_start_at_the_file_and_lists_are_joined(here):
    here.write("project/pasc.toml", "include-folders = ['lib\\inc']")
    here.write("project/src/p.pas", "program p; begin {$I one.inc}; {$I two.inc} end.")
    for name in ("project/lib/inc/one.inc", "project/lib/inc/two.inc", "mine/one.inc"):
        here.write(name, f"writeln('{name}')")
    assert here.succeed("run", "project/src/p.pas", "-Imine").stdout == "mine/one.inc\nproject/lib/inc/two.inc\n"
    assert str(here / "project/pasc.toml") in here.succeed("check", "project/src/p.pas", "--depfile=-").stdout
    assert options(here, 'board = "own.toml"').board == str(here / "own.toml")
    assert options(here, 'board = "ecb"').board == "ecb"


def test_what_a_flag_rules_out_is_left_out(here):
    assert options(here, 'board = "ecb"', target="native").target == "native"
    assert options(here, 'board = "ecb"', target="m68k").board == "ecb"
    assert options(here, 'target = "native"', board="ecb").target == "m68k"
    assert options(here, 'dialect = "iso"\nallow = ["all"]', dialect="svs").allow == ()
    assert options(here, 'libraries = ["m"]\nboard = "ecb"', "run", cycles=True).libraries == ()
    assert options(here, "strict = true\nlevel = 1", "run").level == "1"
    with pytest.raises(ValueError, match="-l is for the host"):
        options(here, 'board = "ecb"', libraries=["m"])


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('dialetc = "iso"', "there is no key 'dialetc'; did you mean 'dialect'?"),
        ('include = ["lib"]', "did you mean 'include_folders'?"),
        ('cc = "touch made"', "there is no key 'cc'; the keys are dialect, "),
        ("[build]", "there is no key 'build'"),
        ('dialect = "delphi"', "dialect: 'delphi' is not one of svs, "),
        ('checks = "false"', "'checks' must be true or false"),
        ("jobs = true", "'jobs' must be a whole number"),
        ("board = 5", "'board' must be a string"),
        ("include_folders = [1]", "'include_folders' must be a list of strings"),
        ('text = "begin end."', "cannot be set here"),
        ("dialect = iso", "this is not TOML: invalid value; a word goes in quotes"),
        ("dialect = \u201ciso\u201d", "write plain quotes"),
        ('include_folders = ["lib\\pascal"]', "separate folders with '/'"),
    ],
)
def test_a_fault_is_named_with_its_line(here, line, message):
    with pytest.raises(ValueError, match=rf"pasc\.toml:2: .*{re.escape(message)}"):
        options(here, f"# dialect = wrong\n{line}\n")


def test_a_command_refuses_a_wrong_file(here):
    here.write("pasc.toml", 'target = "native"\nboard = "ecb"')
    result = here.check(WIDTH)
    assert result.status == 2 and "Error: pasc.toml: --board is for --target m68k" in result.stderr


@pytest.mark.parametrize("key", ["output", "listing", "depfile", "map_file", "bus_log"])
def test_no_key_names_a_file_to_write(here, key):
    with pytest.raises(ValueError, match=f"'{key}' names a file to write"):
        options(here, f'{key} = "made"', "check")


def test_the_refused_keywords_are_those_that_the_docs_list():
    rows = re.findall(r"^\| (`.*?) \|", (ROOT / "docs/settings.md").read_text(), re.MULTILINE)
    assert set(re.findall(r"`(\w+)`", " ".join(rows))) == ANNOTATIONS.keys() - settings.keys(ANNOTATIONS)


CLEAN = '# Gr\xfc\xdfe\ndialect = "iso"\ninclude_folders = ["lib"]\n'
SAVED = {
    "marked": codecs.BOM_UTF8 + CLEAN.encode(),
    "UTF-16": CLEAN.replace("\n", "\r\n").encode("utf-16"),
    "unmarked UTF-16": CLEAN.encode("utf-16-be"),
    "code page": CLEAN.encode("cp1252"),
    "returns": CLEAN.replace("\n", "\r").encode(),
    "padded": CLEAN.rstrip().encode() + b"\x1a\0\0junk",
    "no-break spaces": CLEAN.replace(" ", "\xa0").encode(),
    "capitals": CLEAN.replace("iso", "ISO").encode(),
}


@pytest.mark.parametrize("form", SAVED)
def test_the_file_reads_the_same_however_it_was_saved(here, form):
    found = options(here, SAVED[form])
    assert (found.dialect, found.include_folders) == ("iso", (here / "lib",))
