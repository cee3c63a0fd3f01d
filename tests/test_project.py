"""Facts that stand in two places and must agree, and the shape of the tree."""

import re
import tomllib

import pytest
from generate_parser import GRAMMAR, generated_parser
from harness import ROOT

from pasc.frontend.dialects import DIALECTS
from pasc.frontend.services import SERVICES, full_checks
from pasc.frontend.standard.library import StandardLibrary
from pasc.frontend.standard.table import FUNCTIONS, PROCEDURES
from pasc.frontend.tree.services import Passed

LAYERS = ["grammar", "runtime", "frontend", "codegen", "driver"]


def test_committed_parser_is_current():
    assert (GRAMMAR / "PascalParser.py").read_text() == generated_parser(), "run tools/generate_parser.py"


def test_services_match_the_runtime_headers():
    headers = [*ROOT.glob("runtime/include/*.h"), ROOT / "runtime/checks/checks.h"]
    text = re.sub(r"/\*.*?\*/", "", "".join(each.read_text() for each in headers), flags=re.S)
    text = text.replace("void (*body)(void *frame, int32_t label)", "void *body")

    def letter(declaration):
        if "PascSite" in declaration:
            return "s"
        return "p" if "*" in declaration else {"int32_t": "i", "double": "d", "void": ""}.get(declaration.split()[0])

    declared = {
        name: ([letter(each) for each in parameters.split(",")], letter(result))
        for result, name, parameters in re.findall(r"(\w+ \**)(pasc_\w+)\(([^()]*)\);", text)
    }
    letters = {Passed.SITE: "s", Passed.INTEGER: "i", Passed.DOUBLE: "d", Passed.POINTER: "p", Passed.TEXT: "pi"}
    for service in (*SERVICES.values(), *full_checks.FUNCTIONS):
        parameters, result = declared[service.symbol]
        expected = "".join(letters[each] for each in service.parameters)
        assert ("".join(parameters), result) == (expected, letters.get(service.result, "")), service.symbol


@pytest.mark.parametrize("dialect", DIALECTS.values(), ids=DIALECTS)
def test_every_standard_routine_has_an_entry(dialect):
    StandardLibrary(dialect)
    assert set(dialect.routines.values()) <= {*FUNCTIONS, *PROCEDURES}


def test_every_package_is_installed():
    listed = tomllib.loads((ROOT / "pyproject.toml").read_text())["tool"]["setuptools"]["packages"]
    folders = {file.parent.relative_to(ROOT) for layer in LAYERS for file in (ROOT / layer).rglob("*.py")}
    assert {".".join(["pasc", *folder.parts]) for folder in folders} == set(listed) - {"pasc"}


@pytest.mark.parametrize("page", [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`.*?`", "", page.read_text(), flags=re.S)
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert [each for each in targets if not (page.parent / each).exists()] == []
