"""Directives: comments that start with '$'."""

import re
from dataclasses import dataclass

from pasc.frontend.dialects.model import Dialect
from pasc.frontend.source import Source
from pasc.frontend.tokens import Switch, Token

_TOGGLE = re.compile(r"([A-Za-z%])([+-]|[0-9]+(?=,|\s*$))(,?)")
_NAMED = re.compile(r"([A-Za-z])\s*(\S.*?)\s*", re.DOTALL)


@dataclass
class Directive:
    switches: frozenset[Switch]  # all that are on after it
    kind: str | None = None  # a value of Dialect.named_directives
    name: str = ""


@dataclass(frozen=True)
class Request:
    """A directive that the lexer leaves for others, with the number of tokens before it."""

    at: Token
    kind: str
    name: str
    position: int
    included: Source | None = None


def parse_directive(body: str, dialect: Dialect, switches: frozenset[Switch]) -> Directive:
    """Read a list of toggles, which may end in a directive with a name. Bad syntax just ends the list."""
    position = 0
    while toggle := _TOGGLE.match(body, position):
        letter, sign, comma = toggle.groups()
        if sign.isdigit() and letter.lower() not in dialect.sized_directives:
            break
        affected = (dialect.sized_directives if sign.isdigit() else dialect.toggles).get(letter.lower(), frozenset())
        if sign == "+":
            switches |= affected
        elif sign.strip("0"):
            switches -= affected
        if not comma:
            return Directive(switches)
        position = toggle.end()
    if named := _NAMED.fullmatch(body, position):
        return Directive(switches, dialect.named_directives.get(named[1].lower()), named[2].strip("'\""))
    return Directive(switches)
