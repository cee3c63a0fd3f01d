"""Sources, includes and units as they come off floppies, tapes and other systems' editors."""

import codecs
import unicodedata

import pytest
from driver_support import HELLO, refusal, unit, user

FILES = {
    "main.pas": "program p; { café }\nuses u;\n\n{$I part.inc}\nbegin\n  writeln(uv + n, 'x y')\nend.\n",
    "part.inc": "const\n\n  n = 40;\n",
    "u.pas": unit("u", 2) + "\n",
}
FORMS = {
    "utf-8 mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: ("{ Привет }" + text).encode("utf-16-le"),
    "utf-16 with one ^Z": lambda text: text.replace("\n", "\r\n").encode("utf-16") + b"\x1a",
    "utf-16 with stale bytes": lambda text: (text + "\x1a").encode("utf-16") + b"\x00\xdc junk",
    "utf-32": lambda text: text.encode("utf-32"),
    "code page": lambda text: text.encode("cp437"),
    "cr lf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr cr lf": lambda text: text.replace("\n", "\r\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "^Z": lambda text: text.encode() + b"\x1a" + bytes(range(256)),
    "nul padding": lambda text: text.encode().ljust(1024, b"\0"),
    "nul after lines": lambda text: text.replace("\n", "\r\n\0\0").encode(),
    "form feeds": lambda text: text.replace(";\n", ";\f\n").encode(),
    "no-break spaces": lambda text: text.replace("  ", "\xa0\xa0").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
    "text after the end": lambda text: text.replace("end.", "end. Don't { read this").encode(),
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_every_form_gives_the_same_result_and_the_same_places(here, form):
    for name, text in FILES.items():
        here.write(name, form(text))
    result = here.succeed("run", "-O0", "main.pas")
    assert (result.stdout, result.stderr) == ("42x y\n", "")
    here.write("part.inc", form(FILES["part.inc"].replace("40", "oops")))
    assert refusal(here.pasc("check", "main.pas")).startswith("part.inc:3:7: ")


def test_file_names_in_any_case(here):
    for name, text in FILES.items():
        here.write(f"SRC/{name.upper()}", text.replace("part.inc", r"a:..\Src\Part.inc"))
    assert here.succeed("run", "src/main.pas").stdout == "42x y\n"


def test_accents_as_macos_writes_them(here):
    here.write(unicodedata.normalize("NFD", "É.inc"), "5")
    assert here.run("program p; begin writeln({$I é.inc}) end.").stdout == "5\n"


@pytest.mark.parametrize("flags", [["-g"], ["--target=m68k"]])
@pytest.mark.parametrize("folder", ['it\'s "é" $x \\ %s', "-@\udce9;#"])
def test_awkward_paths(here, folder, flags):
    main = here.write(f"{folder}/{folder}.pas", user("u", "uv, 1 div (argc - 1)"))
    source = here.write(f"{folder}/u.pas", unit("u", "{$I n.inc}"))
    here.write(f"{folder}/n.inc", "7")
    c = here.write(f"{folder}/{folder}.c", "int unused;")
    here.succeed("build", *flags, "--emit=obj", source, "-o", source.with_suffix(".o"), "--depfile=d", "--listing=l")
    source.unlink()
    result = here.pasc("run", *flags, f"./{main.relative_to(here.path)}", f"./{c.relative_to(here.path)}", "--map=m")
    assert (result.status, result.stdout) == (70, "7") and ".pas:1: run-time error" in result.stderr, result.stderr


def test_a_code_page_in_a_literal_is_kept_or_converted(here):
    source = b"program p; begin writeln('caf\x82'); writeln('\x82') end."
    kept = here.run(source)
    assert kept.output == b"caf\x82\n\x82\n" and kept.stderr.count("warning") == 1 and "--encoding" in kept.stderr
    converted = here.run(source, "--encoding=cp437")
    assert (converted.output, converted.stderr) == ("café\né\n".encode(), "")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "p.pas:1:1: error: "),
        (bytes(range(1, 26)) * 50, "binary file"),
        (b"\x7fELF\2\1\1" + bytes(9) + b"\1\0>\0\1" + bytes(range(256)), "binary file"),
        ("{\n\n".encode("utf-16") + b"\x00\xdc\x00\x00" + HELLO.encode("utf-16-le"), "not valid utf-16 text (line 3)"),
        ("program p; begin writeln(\u2018hi\u2019) end.".encode(), "typographic quotes"),
    ],
    ids=["empty", "binary", "object", "bad utf-16", "quotes"],
)
def test_what_is_not_pascal_text(here, content, message):
    assert message in here.check(content).errors[0]


def test_inputs_that_cannot_be_read(here):
    (here / "folder.pas").mkdir()
    for name, cause in {"folder.pas": "is a directory", "gone.c": "no such file", "/dev/zero": "larger than"}.items():
        assert cause in refusal(here.pasc("check", name))
