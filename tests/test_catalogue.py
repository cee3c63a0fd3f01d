"""Every entry of the catalogue is used, and is given a value for each of its gaps."""

import ast
from string import Formatter

from harness import ROOT

from pasc.frontend import errors

ENTRIES = {name: entry for name, entry in vars(errors).items() if isinstance(entry, errors.Entry)}
NODES = [
    node
    for folder in ("frontend", "driver")
    for path in (ROOT / folder).rglob("*.py")
    for node in ast.walk(ast.parse(path.read_text()))
]


def entry_named_by(node):
    is_entry = isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "errors" and node.attr.isupper()
    return node.attr if is_entry else None


def test_every_entry_is_used():
    assert set(filter(None, map(entry_named_by, NODES))) == set(ENTRIES)


def test_every_use_fills_the_gaps():
    calls = [node for node in NODES if isinstance(node, ast.Call) and entry_named_by(node.func)]
    assert len(calls) > len(ENTRIES) * 0.9
    for call in calls:
        entry, given = ENTRIES[call.func.attr], {keyword.arg for keyword in call.keywords}
        gaps = {name for _, name, _, _ in Formatter().parse(entry.wording) if name}
        assert given == gaps or None in given, call.func.attr
        assert not (call.args and entry.number), f"{call.func.attr} has a number of its own"
