"""The state of the pass while it rewrites one routine."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import field, replace
from enum import Enum, auto
from typing import Any, TypeVar

from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Trait
from pasc.frontend.full_checks import nodes, shapes
from pasc.frontend.full_checks.census import Census, Upset
from pasc.frontend.full_checks.names import Names
from pasc.frontend.full_checks.nodes import Nodes
from pasc.frontend.full_checks.parts import Part, Parts
from pasc.frontend.records import record
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Linkage, Routine, Variable
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import Field, Type

Node = TypeVar("Node", bound=walk.Node)


class Access(Enum):
    """What is done with a place. It matters to a variant without a tag."""

    READ = auto()
    CHANGE = auto()
    KEEP = auto()  # its address is taken, so anything may follow


class Keeping(Enum):
    """Where the state of a variable is."""

    NOWHERE = auto()  # it is always defined
    FLAG = auto()  # in a Boolean variable beside it, which the optimiser can see through
    MAP = auto()


@record
class Located:
    """A place that can stand in the tree several times, once its `steps` have run and checked the way to it."""

    place: Expression
    steps: list[Statement] = field(default_factory=list)
    references: list[tuple[Upset, Statement]] = field(default_factory=list)  # that note one to it, by what they fear
    inside: list[Expression] = field(default_factory=list)  # the tests that its unchecked indexes are within bounds
    tag_of: tuple[Expression, Part] | None = None  # its record and part, if it is a tag
    pointer: Expression | None = None  # by which it is reached, if it is a whole dynamic variable

    def whole(self) -> Expression:
        """The place with its steps."""
        place = self.place
        return typed.Checked(place.type, place.at, nodes.sequence(place.at, self.steps), place) if self.steps else place


# What can be known to be defined: a variable with a flag, or the fields that lead from a variable to a scalar in the
# map. Another name can undefine the second kind, so it holds only within one era.
Fact = Variable | tuple[int, Variable, tuple[Field, ...]]


class Program:
    """What all routines share."""

    def __init__(self, dialect: Dialect, make: Nodes, parts: Parts, census: Census) -> None:
        self.dialect = dialect
        self.make = make
        self.parts = parts
        self.census = census
        self.names = Names()
        self.flags: dict[Variable, Variable] = {}

    def keeping(self, variable: Variable) -> Keeping:
        is_shared = variable.linkage is not Linkage.INTERNAL or variable in self.census.addressed
        if variable.is_indirect or not isinstance(variable.type, shapes.SCALARS):
            return Keeping.MAP
        if variable.is_hidden and not self.is_result(variable):
            return Keeping.NOWHERE
        if is_shared:
            return Keeping.MAP
        if variable.is_parameter or variable.initial is not None:
            return Keeping.MAP if variable in self.census.controls else Keeping.NOWHERE
        return Keeping.FLAG

    @staticmethod
    def is_result(variable: Variable) -> bool:
        return variable.owner is not None and variable.owner.result is variable

    def flag(self, variable: Variable) -> Variable:
        """The variable that is true while this one is defined. Like all small variables, it starts as zero."""
        if variable not in self.flags:
            flag = Variable(f"{variable.name}.defined", variable.at, self.make.types.boolean, variable.owner)
            flag.symbol = f"{variable.symbol}..defined" if variable.symbol else ""
            flag.is_hidden = flag.is_used = flag.is_assigned = True
            flag.is_captured = variable.is_captured
            self.flags[variable] = flag
        return self.flags[variable]


class Rewriter:
    """Gives each node of a routine again with its checks. The old nodes are left alone, since some stand twice."""

    def __init__(
        self, program: Program, routine: Routine, rules: Mapping[type, Callable[[Rewriter, Any], Any]]
    ) -> None:
        self.program = program
        self.make, self.parts, self.census, self.names = program.make, program.parts, program.census, program.names
        self.routine = routine
        self._rules = rules

        self.shared: dict[typed.Shared, Expression] = {}
        self.addressed: dict[typed.Address, Located] = {}  # for those who reach a place by way of its address
        self.accesses: dict[Expression, Access] = {}  # where the node itself does not tell
        self.ready: set[Expression] = set()  # values that have been found before the target of their assignment
        self.era = 0
        self.known: set[Fact] = set()  # sure to be defined here
        self.learnt: set[Fact] = set()  # and once this statement's expressions have been evaluated
        self.references = 0  # how many of this routine's are noted here
        self.has_references = False
        self.labels: list[tuple[typed.Sequence, int]] = []  # each with that count
        self.soiled: dict[Variable, None] = {}  # the hidden variables that states are copied to

    def has(self, trait: Trait) -> bool:
        return self.program.dialect.has(trait)

    def value(self, node: Expression) -> Expression:
        result: Expression = self._rules.get(type(node), Rewriter.within)(self, node)
        return result

    def statement(self, node: Statement) -> Statement:
        result: Statement = self._rules.get(type(node), Rewriter.within)(self, node)
        self.conclude()
        return result

    def within(self, node: Node) -> Node:
        """A node with all that is inside it rewritten, in the order of its fields."""
        kind: type = type(node)
        changes = {name: self._branch(getattr(node, name)) for name in walk.branches(kind)}
        return replace(node, **changes) if changes else node

    def _branch(self, item: Any) -> Any:
        if isinstance(item, Expression):
            return self.value(item)
        if isinstance(item, Statement):
            return self.statement(item)
        if isinstance(item, typed.Failure):
            with self.perhaps():
                return self.within(item)
        return type(item)(map(self._branch, item)) if isinstance(item, list | tuple) else item

    def conclude(self) -> None:
        """Note that the expressions so far have been evaluated, and so that what they used was defined."""
        self.known |= self.learnt
        self.learnt = set()

    def new_era(self) -> None:
        """Note that anything in the map may become undefined here."""
        self.era += 1
        if any(isinstance(each, tuple) for each in self.known):
            self.known = {each for each in self.known if isinstance(each, Variable)}

    @contextmanager
    def perhaps(self) -> Iterator[None]:
        """Learn nothing from code that may not run."""
        known, learnt = set(self.known), self.learnt
        self.learnt = set()
        yield
        self.known &= known
        self.learnt = learnt

    def temporary(self, type_: Type, at: Token) -> typed.VariableUse:
        variable = Variable("temporary", at, type_, self.routine, is_hidden=True)
        self.routine.variables.append(variable)
        return nodes.use(variable, at)
