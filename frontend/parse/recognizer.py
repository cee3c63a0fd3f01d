"""Steps through the grammar's transition network one token at a time.

Unlike the parser, it can be put back to any earlier point, so `repair` can try edits cheaply.
"""

from dataclasses import dataclass, field
from typing import Any

from antlr4.atn.ATNDeserializer import ATNDeserializer
from antlr4.atn.ATNState import RuleStopState
from antlr4.atn.Transition import RuleTransition

from pasc.grammar.PascalParser import PascalParser, serializedATN

_NETWORK = ATNDeserializer().deserialize(serializedATN())


@dataclass(eq=False, slots=True)
class Point:
    """A state of the network, and the point to go on from when its rule ends."""

    state: Any
    caller: "Point | None"
    moves: "dict[int, Point] | None" = None
    inner: "dict[int, Point]" = field(default_factory=dict)

    @property
    def rule(self) -> str:
        name: str = PascalParser.ruleNames[self.state.ruleIndex]
        return name

    def expected(self) -> "dict[int, Point]":
        """Where each token that may come next leads."""
        if self.moves is None:
            self.moves = {}
            _explore(self.state, self.caller, self.moves)
        return self.moves

    def within(self, state: Any) -> "Point":
        """The one point for a state of a rule that returns here, so that its moves are found once."""
        if state.stateNumber not in self.inner:
            self.inner[state.stateNumber] = Point(state, self)
        return self.inner[state.stateNumber]


def start() -> Point:
    """The point before the first token of a file."""
    state = _NETWORK.ruleToStartState[PascalParser.RULE_compilation]
    return Point(state, None, moves={}).within(state)


def _explore(state: Any, caller: Point | None, moves: dict[int, Point]) -> None:
    # The first way to a token wins, which gives 'else' to the nearest 'if', as the parser does.
    assert caller is not None
    if isinstance(state, RuleStopState):
        for kind, point in caller.expected().items():
            moves.setdefault(kind, point)
        return
    for transition in state.transitions:
        if isinstance(transition, RuleTransition):
            _explore(transition.target, caller.within(transition.followState), moves)
        elif transition.isEpsilon:
            _explore(transition.target, caller, moves)
        else:
            for kind in transition.label:
                moves.setdefault(kind, caller.within(transition.target))
