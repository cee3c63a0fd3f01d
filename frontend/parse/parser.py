"""Runs the generated parser, which stops at the first error; `repair` explains and mends those."""

from functools import cache
from typing import Any, NoReturn

from antlr4.Token import Token as AntlrToken

from pasc.frontend.tokens import Token
from pasc.grammar.PascalParser import PascalParser

Context = Any  # an instance of one of the generated rule classes


class NotPascal(Exception):
    pass


@cache
def _choice(decision: int, kind: int) -> int:
    """The first alternative that can start with a token, or else the first that can be empty, or else 0."""
    network = PascalParser.atn
    starts = [network.nextTokens(each.target) for each in network.decisionToState[decision].transitions]
    takers = (number for wanted in (kind, AntlrToken.EPSILON) for number, it in enumerate(starts, 1) if wanted in it)
    return next(takers, 0)


class _Parser(PascalParser):  # type: ignore[misc]
    """What the generated rules need, once tools/generate_parser.py has trimmed them."""

    def __init__(self, tokens: list[Token]) -> None:
        self.tokens = [*tokens, tokens[-1]]  # the parser looks once past the end of file
        self.index = 0

    def match(self, kind: int) -> Token:
        token = self.tokens[self.index]
        if token.type != kind:
            raise NotPascal
        self.index += 1
        return token

    def predict(self, decision: int) -> int:
        """Settle a conflict, such as the dangling 'else', by one token. ANTLR would first read far ahead."""
        return _choice(decision, self.tokens[self.index].type) or self.fail()

    def fail(self) -> NoReturn:
        raise NotPascal


def parse(tokens: list[Token]) -> Context:
    """The context of the rule `compilation`. Raises NotPascal."""
    return _Parser(tokens).compilation()


def alternative(context: Context) -> str:
    """The label of the alternative that matched, as in `# whileStatement`."""
    name: str = type(context).__name__.removesuffix("Context")
    return name[0].lower() + name[1:]
