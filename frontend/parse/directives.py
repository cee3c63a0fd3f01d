"""Directives: comments that start with '$'."""

import re

from pasc.frontend import errors
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.errors import Message
from pasc.frontend.records import record
from pasc.frontend.source import Source
from pasc.frontend.tokens import Switch, Token

_TOGGLE = re.compile(r"([A-Za-z%])([+-]|[0-9]+(?=,|\s*$))(,?)")
_NAMED = re.compile(r"([A-Za-z])(\s*)(\S.*?)\s*", re.DOTALL)
_PLAINLY_A_FILE = re.compile(r"""[\w./-]*\.\w+|con(sole)?:|'.+'|".+\"""", re.IGNORECASE)
_SETTING = re.compile(r"[+-](\W.*)?|on|off", re.IGNORECASE | re.DOTALL)
_WORD = re.compile(r"[A-Za-z]+(?![\w.])")

# Later compilers' words that start with I. To pass over one of the first three kinds would change the program.
_LATER_WORDS = {
    **dict.fromkeys(("if", "ifc", "ifdef", "ifend", "ifndef", "ifopt"), "there is no conditional compilation"),
    "include": "write {$I name}",
    "iochecks": "write {$I+} or {$I-}",
    **dict.fromkeys(("ieeeerrors", "imagebase", "implicitbuild", "implicitexceptions", "importeddata"), ""),
    **dict.fromkeys(("includepath", "info", "inline", "interfaces"), ""),
}


@record
class Directive:
    switches: frozenset[Switch]  # all that are on after it
    kind: str | None = None  # a value of Dialect.named_directives
    name: str = ""
    warning: Message | None = None
    later_word: str = ""  # what an include is, such as IFDEF, unless there is a file of its name

    @property
    def refusal(self) -> Message | None:
        """The error for its later word, unless that can be passed over."""
        advice = _LATER_WORDS[self.later_word.lower()]
        return errors.LATER_DIRECTIVE(word=self.later_word, advice=advice) if advice else None


@record(frozen=True)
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
    named = _NAMED.fullmatch(body, position)
    if named and (kind := dialect.named_directives.get(named[1].lower())):
        return _named(Directive(switches, kind, named[3].strip("'\"")), *named.groups())
    return Directive(switches)


def _named(directive: Directive, letter: str, gap: str, rest: str) -> Directive:
    """Tell a letter with a file's name from a later compiler's long directive, such as {$LONGSTRINGS ON}."""
    if directive.kind == "include":
        if not gap and (word := _WORD.match(letter + rest)) and word[0].lower() in _LATER_WORDS:
            directive.later_word = word[0]
    elif directive.kind == "machine code":
        if not gap:
            return Directive(directive.switches)
    elif directive.kind == "unit file":
        if not gap and _WORD.match(rest) and len(rest.split()) > 1:
            return Directive(directive.switches)
    elif _SETTING.fullmatch(rest) or not (gap or _PLAINLY_A_FILE.fullmatch(rest)):
        return Directive(directive.switches, warning=errors.IGNORED_DIRECTIVE(kind=directive.kind, letter=letter))
    return directive
