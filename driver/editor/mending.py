"""Makes any tokens into a program that parses, and keeps as many of them as it can.

The compiler's own repair explains errors, and gives up where it would have to guess. An editor needs a tree whatever
has been typed. So at each error this takes the shortest way to finish the program from there, in the manner of Röhrich,
and inserts as much of it as lets the most text parse:

    if basket.  end      becomes      if basket. NAME then  end

An inserted name has no text, and so stands for nothing.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from itertools import islice
from typing import Any, NamedTuple

from antlr4.atn.ATNState import RuleStopState
from antlr4.atn.Transition import RuleTransition

from pasc.frontend.parse import recognizer
from pasc.frontend.parse.recognizer import Point
from pasc.frontend.parse.vocabulary import END_OF_FILE, SPELLINGS, TYPES
from pasc.frontend.tokens import Token

_LOOKAHEAD = 20  # tokens over which mends are compared
_MOST_SKIPPED = 6
_MOST_INSERTED = 12
_MOST_TAKEN_BACK = 2000
_MOST_ERRORS = 500  # after which the rest of the text is left out
_FAR = 1 << 20

_SEMICOLON = TYPES[";"]
_HEADINGS = [TYPES[word] for word in ("procedure", "function", "constructor", "destructor")]


class _Mend(NamedTuple):
    taken_back: int  # of the tokens that were accepted
    inserted: list[int]
    cost: float


def mended(tokens: list[Token]) -> list[Token]:
    """Tokens that parse, made from any that end with the end of a file."""
    mender = _Mender(tokens)
    mender.accept_all()
    mender.insert(list(_way_out(mender.points[-1])))
    return mender.kept


def expected_after(tokens: list[Token]) -> set[int]:
    """The types of token that may follow the start of a program that parses."""
    point = recognizer.start()
    for token in tokens:
        point = point.expected()[token.type]
    return set(point.expected())


class _Mender:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = tokens
        self.kept: list[Token] = []
        self.points = [recognizer.start()]  # before each token that is kept, and after the last

    def accept_all(self) -> None:
        """Take the tokens up to the end of the file, and mend each error among them."""
        index = errors = 0
        while (token := self.tokens[index]).type != END_OF_FILE and errors < _MOST_ERRORS:
            if token.type in self.points[-1].expected():
                self._accept(token)
                index += 1
            else:
                index = self._mend(index)
                errors += 1

    def insert(self, kinds: list[int]) -> None:
        before = self.kept[-1] if self.kept else self.tokens[0]
        for kind in kinds:
            start = before.start + len(before.text)
            self._accept(replace(before, type=kind, text="", value=SPELLINGS.get(kind, ""), start=start))

    def _accept(self, token: Token) -> None:
        self.points.append(self.points[-1].expected()[token.type])
        self.kept.append(token)

    def _mend(self, error: int) -> int:
        """Make the best mend for an error, and give the index of the token to go on from."""
        insertions = list(self._insertions())
        resumptions = range(error, min(error + _MOST_SKIPPED + 1, len(self.tokens) - 1))
        scored = [
            (reach - 2 * (index - error) - mend.cost, index, mend)
            for index in resumptions
            for mend in (*insertions, *self._retreats(self.tokens[index]))
            if (reach := self._reach(mend, index))
        ]
        if not scored:
            return resumptions.stop
        _, index, best = max(scored, key=lambda each: each[0])
        if best.taken_back:
            del self.kept[-best.taken_back :], self.points[-best.taken_back :]
        self.insert(best.inserted)
        return index

    def _insertions(self) -> Iterator[_Mend]:
        way_out = list(islice(_way_out(self.points[-1]), _MOST_INSERTED))
        for length in range(len(way_out) + 1):
            for kinds in (way_out[:length], [*way_out[:length], _SEMICOLON]):
                yield _Mend(0, kinds, len(kinds) / 10)

    def _retreats(self, token: Token) -> Iterator[_Mend]:
        """Go back to where a routine could start. After a spare 'end', statements were taken for the main program."""
        if token.type in _HEADINGS:
            for count, point in enumerate(islice(reversed(self.points), _MOST_TAKEN_BACK)):
                if token.type in point.expected() and TYPES["begin"] in point.expected():
                    yield _Mend(count, [], _LOOKAHEAD / 4)
                    return

    def _reach(self, mend: _Mend, index: int) -> int:
        """How many tokens from an index parse after a mend."""
        point = self.points[-1 - mend.taken_back]
        kinds = [*mend.inserted, *(token.type for token in self.tokens[index : index + _LOOKAHEAD])]
        for count, kind in enumerate(kinds, -len(mend.inserted)):
            if (following := point.expected().get(kind)) is None:
                return max(count, 0)
            point = following
        return _LOOKAHEAD


# ---- The shortest way to the end


def _way_out(point: Point) -> Iterator[int]:
    """The types of the fewest tokens that finish a program from a point, up to the end of the file itself."""
    distances: dict[Point, int] = {}
    kind = None
    while kind != END_OF_FILE:
        _, kind = min((_distance(to, distances), kind) for kind, to in point.expected().items())
        yield kind
        point = point.expected()[kind]


def _distance(point: Point, known: dict[Point, int]) -> int:
    """The count of the fewest tokens that finish a program from a point."""
    if point.caller is None:
        return 0
    if point not in known:
        known[point] = _rule_distances(point.state.atn)[point.state] + _distance(point.caller, known)
    return known[point]


@cache
def _rule_distances(network: Any) -> dict[Any, int]:
    """For each state of the grammar's network, the count of the fewest tokens that finish its rule."""
    states = [state for state in reversed(network.states) if state]
    distances = {state: 0 if isinstance(state, RuleStopState) else _FAR for state in states}

    def by_way_of(transition: Any) -> int:
        if isinstance(transition, RuleTransition):
            return distances[transition.target] + distances[transition.followState]
        return distances[transition.target] + (not transition.isEpsilon)

    has_changed = True
    while has_changed:
        has_changed = False
        for state in states:
            if (least := min(map(by_way_of, state.transitions), default=_FAR)) < distances[state]:
                distances[state], has_changed = least, True
    return distances
