"""Every number of the manual's Appendix A either has a program that gives it or a reason in the docs."""

import re

import pytest
from harness import ROOT

MANUAL_NUMBERS = {
    *range(10, 19),
    *range(20, 49),
    *range(50, 54),
    *range(100, 179),
    190,
    *range(300, 315),
    350,
    351,
    *range(400, 411),
}
LONG_PARTS = {
    "{digits}": "0" * 1000,
    "{records}": "record a: " * 1001 + "char" + " end" * 1001,
    "{routines}": "procedure q; " * 300 + "begin end; " * 300,
    "{withs}": "with r do " * 1001,
    "{parentheses}": "(" * 1001 + "1" + ")" * 1001,
    "{sum}": "1+" * 60_000 + "1",
    "{name}": "n" * 300,
}
LINES = (ROOT / "tests" / "numbered_errors.txt").read_text().splitlines()
MISTAKES = [(int(line.split()[0]), line.split(None, 1)[1]) for line in LINES if line[:1].isdigit()]


def program(text):
    for name, part in LONG_PARTS.items():
        text = text.replace(name, part)
    if text.startswith("!"):
        return text[1:] + "\n"
    return f"program p;\n{text}\n" + ("" if text.endswith("end.") else "begin end.\n")


@pytest.mark.parametrize(("number", "text"), MISTAKES)
def test_mistake_gets_its_number(here, number, text):
    here.write("other.pas", "unit other; interface implementation end.")
    here.write("part.inc", "const n = 1;")
    here.write("damaged.obj", b"\x7fELF\2\1\1")
    tag, text = re.fullmatch(r"(?:(iso|full|unwritable):)?(.*)", text).groups()
    here.write("p.pas", program(text))
    output = {"full": "/dev/full", "unwritable": "no/folder/p.o"}.get(tag, "p.o")
    result = here.pasc("build", "p.pas", "--emit=obj", "-o", output, f"--dialect={'iso' if tag == 'iso' else 'svs'}")
    assert result.status == 1
    assert len(result.errors) == 1 and result.errors[0].endswith(f"[{number}]"), result.stderr[:2000]


def test_docs_account_for_every_number():
    occurring, _, gone = (ROOT / "docs" / "errors.md").read_text().partition("## Numbers that cannot occur")

    def numbers(text):
        return {int(n) for cell in re.findall(r"^\| ([\d, ]+) \|", text, re.MULTILINE) for n in cell.split(",")}

    assert numbers(occurring) == {number for number, _ in MISTAKES}
    assert numbers(gone.partition("\n## ")[0]) == MANUAL_NUMBERS - numbers(occurring)
