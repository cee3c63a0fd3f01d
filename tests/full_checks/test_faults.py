"""Each rule of --full-checks, by the programs in rules.txt."""

import re
from pathlib import Path

import pytest

import pasc.frontend.full_checks.modules  # noqa: F401  (so that each run need not)

TEXT = Path(__file__).with_name("rules.txt").read_text()
RULES = {
    TEXT.count("\n", 0, found.start()) + 1: " ".join(found[0].split()).split(" | ")
    for found in re.finditer(r"^\w.*(\n .*)*", TEXT, re.MULTILINE)
}


@pytest.mark.parametrize("line", RULES)
def test_rule(here, line):
    setting, program, result = RULES[line]
    dialect, *options = setting.split()
    heading = "program p;" if dialect == "tym" else "program p(input, output);"
    source = f"{heading} {program}".replace("{!}", "\n")
    level = "-O2" if line % 2 or "-O2" in options else "-O0"
    done = here.run(source, f"--dialect={dialect}", "--full-checks", "--no-cache", *dict.fromkeys([level, *options]))
    if "{!}" in program:
        assert done.status == 70, done.stderr
        assert done.errors[0].startswith("p.pas:2: run-time error: ")
        assert result in done.errors[0]
    else:
        assert (done.status, done.stdout.strip()) == (0, result), done.stderr
