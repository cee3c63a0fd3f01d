"""The VS Code extension's files, as far as they can be checked without Node."""

import json
import re
import tomllib

from harness import ROOT

from pasc.frontend.parse.vocabulary import WORDS

FOLDER = ROOT / "editors/vscode"
MANIFEST = json.loads((FOLDER / "package.json").read_text())


def test_the_manifest_names_its_files_and_the_version():
    [language], [grammar] = MANIFEST["contributes"]["languages"], MANIFEST["contributes"]["grammars"]
    assert (FOLDER / MANIFEST["main"]).exists()
    assert "comments" in json.loads((FOLDER / language["configuration"]).read_text())
    assert json.loads((FOLDER / grammar["path"]).read_text())["scopeName"] == grammar["scopeName"]
    assert MANIFEST["version"] == tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["version"]


def test_every_reserved_word_is_highlighted_in_any_case():
    rules = json.loads((FOLDER / "syntaxes/pascal.json").read_text())["patterns"]
    patterns = [re.compile(rule["match"]) for rule in rules if "match" in rule]
    assert [word for word in WORDS if not any(each.match(f"{word.upper()} x") for each in patterns)] == []
    assert not any(each.match("beginning") for each in patterns)
