"""The language server's reading of a source, over the test cases: as they are, and damaged at random."""

import random
import re

import pytest
from harness import ROOT
from lsprotocol.types import Position

from pasc.driver.editor import suggestions
from pasc.driver.editor.analysis import Analysis
from pasc.driver.editor.index import index_of
from pasc.driver.editor.snapshots import Snapshot
from pasc.frontend.dialects import DIALECTS
from pasc.frontend.parse.vocabulary import IDENTIFIER


def samples(dialect, count):
    """Cases that compile with no more options than their dialect, each as a path and a snapshot."""
    snapshot = Snapshot({}, {"dialect": dialect}, ())
    paths = [str(path) for path in sorted((ROOT / "tests/cases" / dialect).glob("*.pas"))]
    plain = [path for path in paths if not re.search("expect: error|with:|targets:", snapshot.text(path))]
    return [(path, snapshot) for path in random.Random(1).sample(plain, min(count, len(plain)))]


@pytest.mark.parametrize("dialect", DIALECTS)
def test_the_checker_reports_every_name_that_a_rename_must_change(dialect):
    """Renaming all that is declared must leave a program right. A use that went unreported would be undeclared."""
    for path, snapshot in samples(dialect, 30):
        analysis = Analysis(snapshot.options(path))
        recorder, source = analysis.recorder, analysis.translations[0].source
        text, numbers = source.text, {}
        for token in reversed(analysis.translations[0].tokens):
            meaning = recorder.meanings.get(token)
            if token.type == IDENTIFIER and meaning and (first := recorder.declaration_of(meaning)):
                is_bound_by_name = token.source is not source or first.source is not source or first.value == "output"
                if not is_bound_by_name:
                    name = f"z{numbers.setdefault(first, len(numbers))}"
                    text = text[: token.start] + name + text[token.start + len(token.text) :]
        renamed = Analysis(snapshot.with_texts({path: text}).options(path))
        assert (analysis.error_count, renamed.error_count) == (0, 0), path


@pytest.mark.parametrize("dialect", DIALECTS)
def test_damaged_text_always_has_a_tree_and_answers(dialect):
    chance = random.Random(2)
    for path, snapshot in samples(dialect, 12):
        text = snapshot.text(path)
        for _ in range(3):
            at, other = chance.randrange(len(text)), chance.randrange(len(text))
            inserted = chance.choice(["", text[other : other + 20], " if x. ", " end; ", " procedure "])
            text = text[:at] + inserted + text[at + chance.choice([0, 1, 30]) :]
        damaged, cursor = snapshot.with_texts({path: text}), Position(text.count("\n", 0, at), chance.randrange(40))
        assert all(each.tree for each in Analysis(damaged.options(path)).translations), path
        for entity in index_of(damaged, path).entities:
            assert set(entity.declared_at) <= set(entity.named_at)
        suggestions.completions(damaged, path, path, cursor)
        suggestions.signature(damaged, path, path, cursor)
