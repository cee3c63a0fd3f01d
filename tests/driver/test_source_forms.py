"""Sources, includes and units as they come off floppies, tapes and other systems' editors."""

import codecs
import unicodedata

import pytest
from driver_support import HELLO, refusal, unit, user

from pasc.frontend.source import decode

FILES = {
    "main.pas": "program p; { café }\nuses u;\n\n{$I part.inc}\nbegin\n  writeln(uv + n, 'x y')\nend.\n",
    "part.inc": "const\n\n  n = 40;\n",
    "u.pas": unit("u", 2) + "\n",
}


def cards(text, field="{:08}", line_end="\n"):
    lines = enumerate(text.splitlines(), 1)
    return "".join(f"{line:72}{field.format(10 * number)}{line_end}" for number, line in lines).encode()


def numbered(text, prefix):
    return "".join(f"{prefix.format(10 * number)}{line}\n" for number, line in enumerate(text.splitlines(), 1)).encode()


def sos(text):
    """Number the lines as DEC's SOS does, in words of five characters, with a new page after the second line."""
    data = b""
    for number, line in enumerate(text.splitlines(), 1):
        data += b"    \xa0\r\r\f\0\0" * (number == 2) + b"%04d\xb0\t%s\r\n" % (number, line.encode("ascii", "replace"))
        data += bytes(-len(data) % 5)
    return data


def with_top_bit(text, is_set):
    return bytes(byte | 128 * is_set(byte) for byte in text.replace("\n", "\r\n").encode("ascii", "replace") + b"\x1a")


def ucsd(text, header):
    """Put each line, with its indentation packed, in a page of its own."""
    lines = (f"\x10{chr(32 + len(line) - len(line.lstrip()))}{line.lstrip()}\r" for line in text.splitlines())
    return b"".join(page.ljust(1024, b"\0") for page in (header, *map(str.encode, lines)))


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
    "cards": cards,
    "cards with a name": lambda text: cards(text, "PROG{:04}"),
    "cards from update": lambda text: cards(text, "PROG    {:6}"),
    "cards without line ends": lambda text: cards(text, line_end=""),
    "line numbers": lambda text: numbered(text, "{} "),
    "line numbers of a listing": lambda text: numbered(text, "{:6}\t"),
    "line numbers that touch": lambda text: numbered(text, "{:05}"),
    "sos": sos,
    "even parity": lambda text: with_top_bit(text, lambda byte: byte.bit_count() % 2),
    "odd parity": lambda text: with_top_bit(text, lambda byte: 1 - byte.bit_count() % 2),
    "mark parity": lambda text: with_top_bit(text, lambda byte: 1),
    "ucsd": lambda text: ucsd(text, b"\1\0\1\0MARKER  " + bytes(100) + b"\1\0N\0\5\0^\0\x1a\xa5"),
    "ucsd with an empty header": lambda text: ucsd(text, b""),
    "a last word of tape": lambda text: text.encode().ljust(200, b"\0") + b"Y\0\x16{\xf1",
}


@pytest.mark.parametrize("form", FORMS.values(), ids=FORMS)
def test_every_form_gives_the_same_result_and_the_same_places(here, form):
    for name, text in FILES.items():
        here.write(name, form(text))
    result = here.succeed("run", "-O0", "main.pas")
    assert (result.stdout, result.stderr) == ("42x y\n", "")
    here.write("part.inc", form(FILES["part.inc"].replace("40", "oops")))
    assert refusal(here.pasc("check", "main.pas")).startswith("part.inc:3:7: ")


@pytest.mark.parametrize(
    "text",
    [
        "5\n",
        "10 : a;\n20 : b;\n",
        "00010\t{ first } : a;\n00020\t: b;\n",
        "1 ,\n2 ,\n3\n",
        "".join(f"{start:76}{number}\n" for number, start in enumerate(["const a =", "; b =", "; c ="], 1001)),
        "{" + cards("a deck\nin a comment\nof two lines").decode()[1:] + "} begin\n",
        "'\udc82'",
        "{" + "\udccd" * 200 + "\n\x10} begin end.",
        "$title progra\udced \nbegin end. va\udcf2 ",
    ],
)
def test_what_only_looks_like_an_old_form_is_left_alone(text):
    assert decode(text.encode("utf-8", "surrogateescape")) == text


def test_the_top_bits_that_wordstar_leaves():
    assert decode(b"progra\xed p;\x8d\nbegi\xee write('a\xa0b') end.") == "program p;\nbegin write('a b') end."


def test_file_names_in_any_case(here):
    for name, text in FILES.items():
        here.write(f"SRC/{name.upper()}", text.replace("part.inc", r"a:..\Src\Part.inc"))
    assert here.succeed("run", "src/main.pas").stdout == "42x y\n"


@pytest.mark.parametrize("suffix", [".p", ".TEXT"])
def test_a_unit_with_the_suffix_of_unix_or_ucsd(here, suffix):
    here.write(f"u{suffix}", unit("u", 2))
    assert here.run(user("u", "uv"), "-O0").stdout == "2\n"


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
        (b"10 program p;\n20 begin\nwriteln\n30 end.\n", "line numbers, but line 3 has none"),
        (b'program p;\n#include "globdefs.p"\nbegin end.', "p.pas:2:1: error: this line is for the C preprocessor"),
    ],
    ids=["empty", "binary", "object", "bad utf-16", "quotes", "partly numbered", "for cpp"],
)
def test_what_is_not_pascal_text(here, content, message):
    assert message in here.check(content).errors[0]


def test_inputs_that_cannot_be_read(here):
    (here / "folder.pas").mkdir()
    for name, cause in {"folder.pas": "is a directory", "gone.c": "no such file", "/dev/zero": "larger than"}.items():
        assert cause in refusal(here.pasc("check", name))
