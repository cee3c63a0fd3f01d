"""Expressions, with Motorola's numbers and precedence.

Shifts bind tightest, then `& ! | ^`, then `* / \\`, then `+ -`. So `1+BIT<<2` is `1+(BIT<<2)`, unlike in C.
"""

import operator
import re
from collections.abc import Callable
from typing import NamedTuple

from pasc.driver.boards.from_motorola.statements import NAME, Fault
from pasc.frontend.source import encode


class Name(NamedTuple):
    spelling: str
    scope: int = 0  # for a local label, the stretch between two other labels; for SET, which of its values


class Operation(NamedTuple):
    """An operator, in the GNU assembler's spelling, between two operands."""

    operator: str
    left: "Expression"
    right: "Expression"


Expression = int | Name | Operation

STRING = re.compile(r"""'(?:[^']|'')*'|"(?:[^"]|"")*\"""")
MOST_TOKENS = 200  # which bounds the depth of every walk over an expression

_TOKEN = re.compile(rf"{STRING.pattern}|{NAME}|[$@]?\w+|%[01]+\b|<<|>>|<>|[<>=!]=|&&|\|\||\S")
_BASES = {"$": 16, "%": 2, "@": 8, "0x": 16, "0b": 2}
_LEVELS = (
    ("||",),
    ("&&",),
    ("=", "==", "<>", "!=", "<", ">", "<=", ">="),
    ("+", "-"),
    ("*", "/", "\\", "%"),
    ("&", "!", "|", "^"),
    ("<<", ">>"),
)
_LEVEL_OF = {each: level for level, operators in enumerate(_LEVELS) for each in operators}
_IN_GNU_SPELLING = {"=": "==", "<>": "!=", "\\": "%", "!": "|"}


def _quotient(left: int, right: int) -> int:
    if not right:
        raise Fault("division by zero")
    return abs(left) // abs(right) * (1 if (left < 0) == (right < 0) else -1)


def _truth(compare: Callable[[int, int], object]) -> Callable[[int, int], int]:
    return lambda left, right: -1 if compare(left, right) else 0


_ARITHMETIC: dict[str, Callable[[int, int], int]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _quotient,
    "%": lambda left, right: left - right * _quotient(left, right),
    "&": operator.and_,
    "|": operator.or_,
    "^": operator.xor,
    "<<": lambda left, right: left << min(right & 0xFFFFFFFF, 32),
    ">>": lambda left, right: left >> min(right & 0xFFFFFFFF, 32),
    "==": _truth(operator.eq),
    "!=": _truth(operator.ne),
    "<": _truth(operator.lt),
    ">": _truth(operator.gt),
    "<=": _truth(operator.le),
    ">=": _truth(operator.ge),
    "&&": _truth(lambda left, right: left and right),
    "||": _truth(lambda left, right: left or right),
}


def signed(value: int, bits: int = 32) -> int:
    half = 1 << bits - 1
    return (value + half) % (2 * half) - half


def combined(operator: str, left: Expression, right: Expression) -> Expression:
    """Apply an operator, at once and in 32 bits if both operands are numbers."""
    if isinstance(left, int) and isinstance(right, int):
        return signed(_ARITHMETIC[operator](left, right))
    return Operation(operator, left, right)


def names_in(expression: Expression) -> list[Name]:
    if isinstance(expression, Operation):
        return names_in(expression.left) + names_in(expression.right)
    return [expression] if isinstance(expression, Name) else []


def bytes_of(string: str) -> bytes:
    """The contents of a quoted string, in which a quote is written twice."""
    quote = string[0]
    return encode(string[1:-1].replace(2 * quote, quote))


def parse(text: str, meaning_of: Callable[[str], Expression]) -> Expression:
    """Read a whole expression. `meaning_of` is asked about each name, and about `*` for the current address."""
    return _Parser(text, meaning_of).whole()


class _Parser:
    def __init__(self, text: str, meaning_of: Callable[[str], Expression]) -> None:
        self.text = text
        self.meaning_of = meaning_of
        self.tokens = ["", *reversed(_TOKEN.findall(text))]

    def whole(self) -> Expression:
        if len(self.tokens) > MOST_TOKENS:
            raise Fault("this expression is too long", self.text)
        result = self.binary(0)
        if self.tokens[-1]:
            raise self.unexpected(self.tokens[-1])
        return result

    def unexpected(self, token: str) -> Fault:
        if not token:
            return Fault(f"'{self.text}' ends too soon" if self.text else "a value is missing", self.text)
        return Fault(f"'{token}' makes no sense in '{self.text}'", self.text)

    def binary(self, lowest: int) -> Expression:
        result = self.unary()
        while (level := _LEVEL_OF.get(self.tokens[-1], -1)) >= lowest:
            token = self.tokens.pop()
            result = combined(_IN_GNU_SPELLING.get(token, token), result, self.binary(level + 1))
        return result

    def unary(self) -> Expression:
        match token := self.tokens.pop():
            case "+":
                return self.unary()
            case "-":
                return combined("-", 0, self.unary())
            case "~":
                return combined("^", self.unary(), -1)
            case "!":
                return combined("&", combined("==", self.unary(), 0), 1)
            case "(":
                inner = self.binary(0)
                if (closing := self.tokens.pop()) != ")":
                    raise self.unexpected(closing)
                return inner
        if token == "*" or re.fullmatch(NAME, token):
            return self.meaning_of(token)
        if STRING.fullmatch(token):
            if len(characters := bytes_of(token)) > 4:
                raise Fault("a value holds four characters at most", token)
            return signed(int.from_bytes(characters))
        if not re.match(r"[$@%]?\w", token):
            raise self.unexpected(token)
        return _number(token)


def _number(token: str) -> int:
    prefix = next((each for each in _BASES if token.lower().startswith(each)), "")
    try:
        value = int(token[len(prefix) :], _BASES.get(prefix, 10))
    except ValueError:
        raise Fault(f"'{token[:40]}' is not a number", token) from None
    if value >> 32:
        raise Fault(f"'{token[:40]}' does not fit in 32 bits", token)
    return signed(value)
