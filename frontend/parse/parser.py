"""Runs the generated parser, which stops at the first error; `repair` explains and mends those."""

from functools import cache
from typing import Any, NoReturn

from antlr4.Token import Token as AntlrToken

from pasc.frontend.tokens import Token
from pasc.grammar.PascalParser import PascalParser

Context = Any  # an instance of one of the generated rule classes


class NotPascal(Exception):
    pass


class _TokenStream:
    """As much of ANTLR's TokenStream as its parser uses, over a list."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = [*tokens, tokens[-1]]  # the parser looks once past the end of file
        self.index = 0

    def LA(self, distance: int) -> int:
        return self.tokens[self.index].type

    def LT(self, distance: int) -> Token:
        return self.tokens[self.index if distance == 1 else self.index - 1]

    def consume(self) -> None:
        self.index += 1

    def get(self, index: int) -> Token:
        return self.tokens[index]

    def seek(self, index: int) -> None:
        self.index = index

    def mark(self) -> int:
        return 0

    def release(self, marker: int) -> None:
        pass


class _StopAtFirstError:
    def sync(self, parser: object) -> None:
        pass

    reportMatch = sync

    def recoverInline(self, *_: object) -> NoReturn:
        raise NotPascal

    reportError = recoverInline


@cache
def _choice(decision: int, kind: int) -> int:
    """The first alternative that can start with a token, or else the first that can be empty, or else 0."""
    network = PascalParser.atn
    starts = [network.nextTokens(each.target) for each in network.decisionToState[decision].transitions]
    takers = (number for wanted in (kind, AntlrToken.EPSILON) for number, it in enumerate(starts, 1) if wanted in it)
    return next(takers, 0)


class _OneTokenAhead:
    """Settles the grammar's conflicts, such as the dangling 'else'. ANTLR would first read far ahead."""

    def adaptivePredict(self, stream: _TokenStream, decision: int, context: Context) -> int:
        if number := _choice(decision, stream.LA(1)):
            return number
        raise NotPascal


class _Parser(PascalParser):  # type: ignore[misc]
    """The generated parser without the bookkeeping for trees and listeners, which is half its time."""

    def __init__(self, tokens: list[Token]) -> None:
        super().__init__(_TokenStream(tokens))
        self._errHandler = _StopAtFirstError()
        self._interp = _OneTokenAhead()

    state = 0  # a plain attribute in place of ANTLR's property
    _ctx: Context

    def match(self, kind: int) -> Token:
        stream = self._input
        token: Token = stream.tokens[stream.index]
        if token.type != kind:
            raise NotPascal
        stream.index += 1
        return token

    def consume(self) -> None:
        self._input.index += 1

    def enterRule(self, context: Context, state: int, rule: int) -> None:
        self._ctx = context
        context.start = self._input.tokens[self._input.index]

    def enterOuterAlt(self, context: Context, alternative: int) -> None:
        self._ctx = context

    def exitRule(self) -> None:
        context = self._ctx
        context.stop = self._input.tokens[self._input.index - 1]
        self._ctx = context.parentCtx


def parse(tokens: list[Token]) -> Context:
    """The context of the rule `compilation`. Raises NotPascal."""
    return _Parser(tokens).compilation()


def alternative(context: Context) -> str:
    """The label of the alternative that matched, as in `# whileStatement`."""
    name: str = type(context).__name__.removesuffix("Context")
    return name[0].lower() + name[1:]
