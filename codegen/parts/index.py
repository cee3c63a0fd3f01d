"""The whole program as its parts see it: what each symbol stands for, what it is called, and what is ever used."""

from collections.abc import Collection, Mapping, Sequence
from enum import Enum, auto

from pasc.codegen.analysis.escapes import private_globals
from pasc.codegen.analysis.facts import Facts
from pasc.codegen.analysis.graphs import reachable
from pasc.codegen.parts.descriptions import Descriptions
from pasc.codegen.parts.summaries import Summary, summarise
from pasc.codegen.targets import Target
from pasc.frontend.tree.symbols import Linkage, Routine, Variable


class Treatment(Enum):
    """What an optimised part may assume of a global variable."""

    FOREIGN = auto()  # an object defines it
    SHARED = auto()  # nothing, but that it lies within the program
    PRIVATE = auto()  # no pointer leads to it
    CONSTANT = auto()


def has_unique_symbols(modules: Sequence[Facts]) -> bool:
    """Whether every symbol is unique. Two modules of one name may have private symbols in common."""
    symbols = [each.symbol for facts in modules for each in _definitions(facts)]
    return len(symbols) == len(set(symbols))


def _definitions(facts: Facts) -> list[Routine | Variable]:
    return [*facts.module.routines, *(it for it in facts.module.variables if it.linkage is not Linkage.IMPORTED)]


class Index:
    def __init__(
        self, modules: Sequence[Facts], target: Target, visible: Collection[str], aliases: Mapping[str, str]
    ) -> None:
        """Summarise every routine. Other objects use the `visible` symbols; `aliases` gives some a second name."""
        self.modules = modules
        self.target = target
        self.visible = visible
        self.may_catch_errors = any(each.module.may_catch_errors for each in modules)
        self._summaries: dict[Routine, Summary] = {}
        for facts in modules:
            descriptions = Descriptions(facts, target)
            self._summaries |= {each: summarise(each, facts, descriptions) for each in facts.module.routines}

        self._defined = {each.symbol: each for facts in modules for each in _definitions(facts)}
        self.other_names: dict[str, Routine | Variable] = {
            **{each.link_name: each for each in reversed(self._summaries) if each.link_name},
            **{name: self._defined[symbol] for symbol, name in aliases.items() if symbol in self._defined},
        }
        self._private = {each for facts in modules for each in private_globals(facts)}
        self._changed = {each for facts in modules for each in facts.references.changed | facts.bounds.overrun}

        stored = [it for facts in modules for each in facts.module.variables for it in each.initial_routines.values()]
        roots = self.all_of([*stored, *filter(None, map(self._meaning, sorted(visible)))])
        used = reachable(roots, lambda summary: self.all_of(summary.callees + summary.passed_on))
        self.routines = [each for each in self._summaries.values() if each in used]
        # These must have one address, wherever their code is.
        self.addressed = {*roots, *(each for summary in self.routines for each in self.all_of(summary.passed_on))}

    def _meaning(self, symbol: str) -> Routine | Variable | None:
        return self._defined.get(symbol) or self.other_names.get(symbol)

    def summary(self, routine: Routine | Variable) -> Summary | None:
        """The summary of a routine, or of the one that it stands for in another module, unless an object has it."""
        meaning = self._meaning(routine.symbol)
        return self._summaries[meaning] if isinstance(meaning, Routine) else None

    def all_of(self, routines: Sequence[Routine | Variable]) -> list[Summary]:
        return [summary for each in routines if (summary := self.summary(each))]

    def linker_name(self, symbol: str) -> str:
        """A symbol as the parts spell it. One that no other object needs gets a dot, so no library can bind to it."""
        if not (meaning := self._meaning(symbol)):
            return symbol
        return meaning.symbol if meaning.symbol in self.visible or "." in meaning.symbol else f"{meaning.symbol}..own"

    def treatment(self, variable: Variable) -> Treatment:
        if variable.symbol not in self._defined:
            return Treatment.FOREIGN
        if variable.linkage is Linkage.INTERNAL and variable.initial and variable not in self._changed:
            return Treatment.CONSTANT
        return Treatment.PRIVATE if variable in self._private else Treatment.SHARED
