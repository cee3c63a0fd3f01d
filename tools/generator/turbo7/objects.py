"""A random family of object types, whose methods call each other virtually, statically and through ancestors.

Every type has the same methods, its own or inherited. A method calls only earlier ones, or an ancestor's, so calls end.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from random import Random
from typing import NamedTuple

from ..statements import Lines
from .integers import TYPES, Range, State, Term, Terms, variable


class Heading(NamedTuple):
    name: str
    parameter: Range
    result: Range
    is_virtual: bool

    def spelled(self, owner: str = "") -> str:
        return f"function {owner}{self.name}(n: {self.parameter.name}): {self.result.name};"


@dataclass(eq=False)
class Kind:
    """An object type. An object is a `State` with its fields, and with its own kind under `KIND`."""

    name: str
    parent: "Kind | None"
    fields: dict[str, Range]  # the inherited ones first, and then one of its own
    bodies: dict[Heading, Term] = field(default_factory=dict)

    def lineage(self) -> list["Kind"]:
        return [self, *(self.parent.lineage() if self.parent else [])]

    def constructed(self, argument: int) -> State:
        """What Init makes: each field gets the argument, and each ancestor one more."""
        values = {name: type_.cut(argument + n) for n, (name, type_) in enumerate(reversed(self.fields.items()))}
        return {**values, KIND: self}

    def run(self, heading: Heading, object_: State, argument: int) -> int:
        body = next(each.bodies[heading] for each in self.lineage() if heading in each.bodies)
        return heading.result.cut(body.value({**object_, "n": heading.parameter.cut(argument)}))


KIND = "own type"


def call(prefix: str, declared: Kind, heading: Heading, find: Callable[[State], State], argument: Term) -> Term:
    """A call of a method of the object that `find` gives, which follows its own type if the method is virtual."""

    def value(state: State) -> int:
        object_ = find(state)
        kind: Kind = object_[KIND] if heading.is_virtual else declared
        return kind.run(heading, object_, argument.value(state))

    return Term(f"{prefix}{heading.name}({argument.text})", heading.result, value)


def _ancestral_call(prefix: str, ancestor: Kind, heading: Heading, argument: Term) -> Term:
    text = f"{prefix}{heading.name}({argument.text})"
    return Term(text, heading.result, lambda state: ancestor.run(heading, state, argument.value(state)))


class Family:
    def __init__(self, rng: Random, size: int) -> None:
        self.headings = [Heading(f"M{n}", rng.choice(TYPES), rng.choice(TYPES), rng.random() < 0.75) for n in range(3)]
        self.kinds: list[Kind] = []
        for number in range(size):
            parent = rng.choice(self.kinds[-2:]) if self.kinds else None
            kind = Kind(f"T{number}", parent, {**(parent.fields if parent else {}), f"f{number}": rng.choice(TYPES)})
            for heading in self.headings:
                if parent is None or rng.random() < 0.6:
                    kind.bodies[heading] = self._body(rng, kind, heading)
            self.kinds.append(kind)

    def _body(self, rng: Random, kind: Kind, heading: Heading) -> Term:
        leaves = [variable(*each) for each in (*kind.fields.items(), ("n", heading.parameter))]
        earlier = self.headings[: self.headings.index(heading)]
        calls = [partial(call, rng.choice(("", "self.")), kind, each, dict) for each in earlier]
        if kind.parent:
            ancestor = rng.choice(kind.parent.lineage())
            calls.append(partial(_ancestral_call, "inherited ", kind.parent, heading))
            calls.append(partial(_ancestral_call, f"{ancestor.name}.", ancestor, heading))
        return Terms(rng, leaves, calls).term(2)

    def types(self) -> Lines:
        lines = []
        for kind in self.kinds:
            name, type_ = list(kind.fields.items())[-1]
            lines += [
                f"  P{kind.name} = ^{kind.name};",
                f"  {kind.name} = object{f'({kind.parent.name})' if kind.parent else ''}",
                f"    {name}: {type_.name};",
                "    constructor Init(n: longint);",
                *([] if kind.parent else ["    destructor Done; virtual;"]),
                *(f"    {each.spelled()}{' virtual;' if each.is_virtual else ''}" for each in kind.bodies),
                "  end;",
            ]
        return lines

    def methods(self) -> Lines:
        lines = [f"destructor {self.kinds[0].name}.Done; begin end;"]
        for kind in self.kinds:
            inherited = "inherited Init(n + 1); " if kind.parent else ""
            lines.append(
                f"constructor {kind.name}.Init(n: longint); begin {inherited}{list(kind.fields)[-1]} := n end;"
            )
            for heading, body in kind.bodies.items():
                lines += [heading.spelled(f"{kind.name}."), "begin", f"  {heading.name} :=", f"    {body.text}", "end;"]
        return lines
