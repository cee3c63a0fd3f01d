"""Runs the generated parser, which stops at the first error; `repair` explains and mends those."""

from typing import Any, NoReturn

from pasc.frontend.tokens import Token
from pasc.grammar.PascalParser import CHOICES, PascalParser

Context = Any  # an instance of one of the generated rule classes


class NotPascal(Exception):
    pass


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
        alternatives, otherwise = CHOICES[decision]
        number: int = alternatives.get(self.tokens[self.index].type, otherwise)
        return number or self.fail()

    def fail(self) -> NoReturn:
        raise NotPascal


def parse(tokens: list[Token]) -> Context:
    """The context of the rule `compilation`. Raises NotPascal."""
    return _Parser(tokens).compilation()


def alternative(context: Context) -> str:
    """The label of the alternative that matched, as in `# whileStatement`."""
    name: str = type(context).__name__.removesuffix("Context")
    return name[0].lower() + name[1:]
