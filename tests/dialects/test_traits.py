"""Each trait gives its rule by itself, and no combination of traits breaks the compiler."""

import random
import re
from dataclasses import replace
from functools import reduce
from pathlib import Path

import pytest
from harness import ROOT

from pasc.codegen import targets
from pasc.codegen.analysis.facts import analyse
from pasc.codegen.lowering.program import lower
from pasc.codegen.native import join
from pasc.frontend.check.compilation import Surroundings
from pasc.frontend.dialects import DIALECTS
from pasc.frontend.dialects.traits import CONFLICTS, NEEDS, Trait
from pasc.frontend.parse.vocabulary import WORDS
from pasc.frontend.pipeline import Frontend
from pasc.frontend.source import SourceReader

TRAITS = {str(trait): trait for subject in Trait.__subclasses__() for trait in subject}
LINES = Path(__file__).with_name("traits.txt").read_text().splitlines()
PROBES = {line.split()[0]: line.split(" | ") for line in LINES if line[:1].isupper()}
CASES = sorted((ROOT / "tests" / "cases").glob("*/*.pas"))


def with_trait(traits, trait):
    """Some traits with one more, and with no other change than it demands."""
    rivals = {other for pair in CONFLICTS if trait in pair for other in pair} - {trait}
    return with_trait(traits - rivals, NEEDS[trait]) | {trait} if trait in NEEDS else traits - rivals | {trait}


def without_trait(traits, trait):
    return frozenset(each for each in traits if trait not in (each, NEEDS.get(each)))


def variant(traits, extras):
    iso, svs = DIALECTS["iso"], DIALECTS["svs"]
    traits = traits - {TRAITS[each[1:]] for each in extras if each[0] == "-"}
    traits = reduce(with_trait, (TRAITS[each[1:]] for each in extras if each[0] == "+"), traits)
    extras = [each for each in extras if each[0] not in "+-"]
    words = {each for each in extras if each in WORDS}
    routines = {each: svs.routines[each] for each in set(extras) - words - {"16-bit"}}
    changes = {"reserved_words": iso.reserved_words | words, "routines": iso.routines | routines}
    return replace(iso, traits=traits, toggles=svs.toggles, integer_bits=16 if "16-bit" in extras else 32, **changes)


def result_of(here, program, *options):
    text = program.replace(r"\n", "\n").replace(r"\1", "\1")
    text = text[1:] if text.startswith("!") else f"program p(input, output); {text}"
    files = [here.write(f"part{number}.pas", part).name for number, part in enumerate(text.split(" & "))]
    result = here.pasc("run", "--dialect=iso", "--no-cache", "-O0", *options, *files)
    return {0: result.stdout.strip(), 1: "error", 70: "trap"}[result.status]


def test_every_trait_has_a_probe():
    assert list(PROBES) == list(TRAITS)


@pytest.mark.parametrize("name", PROBES)
def test_trait_by_itself(here, monkeypatch, name):
    heading, program, *expected = PROBES[name]
    trait, results = TRAITS[name], []
    switched_on = with_trait(DIALECTS["iso"].traits, trait)
    for dialect in [variant(each, heading.split()[1:]) for each in (switched_on, without_trait(switched_on, trait))]:
        monkeypatch.setitem(DIALECTS, "iso", dialect)
        results.append(result_of(here, program, *(["--full-checks"] if name.startswith("FullChecks.") else [])))
    assert results == expected


def test_a_table_that_contradicts_itself_is_refused():
    iso = DIALECTS["iso"]
    for trait, needed in NEEDS.items():
        with pytest.raises(ValueError, match=re.escape(f"needs {needed}")):
            replace(iso, traits=without_trait(iso.traits, needed) | {trait})
    for pair in CONFLICTS:
        with pytest.raises(ValueError, match="cannot have both"):
            replace(iso, traits=iso.traits | set(pair))


def compiles(dialect, path):
    """Whether a source is accepted. If so, it must lower to valid IR."""
    target = targets.host()
    frontend = Frontend(dialect, target.model, SourceReader())
    translation = frontend.parse(frontend.reader.read(path))
    frontend.check(translation, Surroundings(lambda use: None, str))
    if translation.module:
        join(
            [lower(facts, target, None, None, {}, "2") for facts in analyse([translation.module], target, None)],
            None,
        )
    return translation.module is not None


def shuffled(dialect, rng):
    traits = dialect.traits
    for trait in rng.sample(list(TRAITS.values()), rng.choice((1, 3, 30))):
        is_dropped = trait in traits and rng.random() < 0.3
        traits = without_trait(traits, trait) if is_dropped else with_trait(traits, trait)
    return replace(dialect, traits=frozenset(traits))


@pytest.mark.parametrize("seed", range(8))
def test_any_mixture_of_traits_compiles_or_refuses(seed):
    rng = random.Random(seed)
    accepted = [compiles(shuffled(DIALECTS[path.parent.name], rng), path) for path in rng.sample(CASES, 25)]
    assert any(accepted)
