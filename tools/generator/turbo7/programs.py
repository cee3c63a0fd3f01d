"""Whole programs in Turbo Pascal 7, each with the output that it must have.

The main block is a loop, so that the optimiser cannot know the values, nor the types behind the pointers.
"""

from collections.abc import Callable
from functools import partial
from operator import itemgetter
from random import Random
from typing import NamedTuple

from ..expectation import Expectation
from ..programs import Program
from . import integers
from .integers import BYTE, INTEGER, SHORTINT, TYPES, WORD, State, Term, Terms
from .objects import Family, Kind, call

ROUNDS = 3
STATEMENTS = 24
_OUTPUT = "all output"
_OTHER_SIGN = {SHORTINT: BYTE, BYTE: SHORTINT, INTEGER: WORD, WORD: INTEGER}


class Step(NamedTuple):
    text: str
    run: Callable[[State], object]


class Holder(NamedTuple):
    """An object variable, or a pointer to an object."""

    name: str
    declared: Kind
    is_pointer: bool

    @property
    def text(self) -> str:
        return f"{self.name}^" if self.is_pointer else self.name


def _field(holder: Holder, name: str) -> Term:
    return Term(f"{holder.text}.{name}", holder.declared.fields[name], lambda state: state[holder.name][name])


class _Writer:
    def __init__(self, rng: Random, size: int) -> None:
        self.rng, self.family = rng, Family(rng, 4 + size)
        kinds = self.family.kinds
        self.variables = [integers.variable(f"{each.name[0]}{n}", each) for each in TYPES for n in range(2)]
        self.holders = [Holder(f"p{n}", kinds[n // 2], is_pointer=True) for n in range(3)]
        self.holders += [Holder(f"o{n}", rng.choice(kinds), is_pointer=False) for n in range(2)]
        fields = [_field(each, rng.choice(list(each.declared.fields))) for each in self.holders]
        calls = [
            partial(call, f"{each.text}.", each.declared, heading, itemgetter(each.name))
            for each in self.holders
            for heading in self.family.headings
        ]
        self.terms = Terms(rng, [*self.variables, *fields], calls)

    def start(self) -> list[Step]:
        values = [integers.constant(self.rng.randint(each.type.low + 1, each.type.high)) for each in self.variables]
        steps = [self._store(*pair) for pair in zip(self.variables, values, strict=True)]
        return steps + [self._construct(each, self.rng.choice(self.variables)) for each in self.holders]

    def step(self) -> Step:
        weights = {self._write: 6, self._assign: 3, self._increase: 1, self._renew: 2, self._copy: 1}
        return self.rng.choices(list(weights), list(weights.values()))[0](self.terms.term(self.rng.randint(1, 3)))

    def _write(self, term: Term) -> Step:
        return Step(f"writeln({term.text})", lambda state: state[_OUTPUT].append(str(term.value(state))))

    def _store(self, target: Term, term: Term, view: str = "{}") -> Step:
        text = f"{view.format(target.text)} := {term.text}"
        return Step(text, lambda state: state.update({target.text: target.type.cut(term.value(state))}))

    def _assign(self, term: Term) -> Step:
        target = self.rng.choice(self.variables)
        is_viewed = target.type in _OTHER_SIGN and self.rng.random() < 0.3
        return self._store(target, term, f"{_OTHER_SIGN[target.type].name}({{}})" if is_viewed else "{}")

    def _increase(self, term: Term) -> Step:
        target, (word, sign) = self.rng.choice(self.variables), self.rng.choice((("inc", 1), ("dec", -1)))
        total = Term("", target.type, lambda state: target.value(state) + sign * term.value(state))
        return self._store(target, total)._replace(text=f"{word}({target.text}, {term.text})")

    def _construct(self, holder: Holder, term: Term) -> Step:
        kind, text = holder.declared, f"{holder.name}.Init({term.text})"
        if holder.is_pointer:
            kind = self.rng.choice([each for each in self.family.kinds if kind in each.lineage()])
            text = f"{holder.name} := new(P{kind.name}, Init({term.text}))"
        return Step(text, lambda state: state.update({holder.name: kind.constructed(term.value(state))}))

    def _renew(self, term: Term) -> Step:
        holder = self.rng.choice(self.holders)
        step = self._construct(holder, term)
        return (
            step._replace(text=f"old := {holder.name}; {step.text}; dispose(old, Done)") if holder.is_pointer else step
        )

    def _copy(self, _: Term) -> Step:
        """Assign an object to a variable of its type or of an ancestor, which keeps its own type."""
        target = self.rng.choice([each for each in self.holders if not each.is_pointer])
        source = self.rng.choice([each for each in self.holders if target.declared in each.declared.lineage()])
        return Step(
            f"{target.text} := {source.text}",
            lambda state: state[target.name].update({it: state[source.name][it] for it in target.declared.fields}),
        )


def generate(seed: int, size: int = 1) -> Program:
    """A program that is always the same for one seed and size."""
    writer = _Writer(Random(f"turbo7 {seed}"), size)
    start, loop = writer.start(), [writer.step() for _ in range(STATEMENTS * size)]
    state: State = {_OUTPUT: []}
    for step in start + loop * ROUNDS:
        step.run(state)
    lines = [
        f"{{ turbo7 seed {seed}: --dialect=turbo7 }}",
        "program borland;",
        "type",
        *writer.family.types(),
        *writer.family.methods(),
        "var",
        *(f"  {each.text}: {each.type.name};" for each in writer.variables),
        *(f"  {each.name}: {'P' if each.is_pointer else ''}{each.declared.name};" for each in writer.holders),
        f"  old: P{writer.family.kinds[0].name};",
        "  pass: integer;",
        "begin",
        *(f"  {each.text};" for each in start),
        f"  for pass := 1 to {ROUNDS - 1} + ord(eof(input)) do",
        "  begin",
        *(f"    {each.text};" for each in loop),
        "  end",
        "end.",
    ]
    return Program("\n".join(lines) + "\n", ("--dialect=turbo7",), Expectation(tuple(state[_OUTPUT])))
