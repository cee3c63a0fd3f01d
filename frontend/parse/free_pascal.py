"""Recognises a source for Free Pascal or Delphi, which would otherwise get an error on nearly every line.

It is asked only after an error, and goes by the text, since the lexer may have stopped early.
"""

import re

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostic, shortened
from pasc.frontend.parse.vocabulary import IDENTIFIER
from pasc.frontend.source import Source, SourceReader
from pasc.frontend.tokens import Token

_UNITS = "sysutils|classes|strutils|dateutils|variants|forms|interfaces|lclintf|fgl|generics|contnrs|cthreads"
_MEMBER = r"(?:private|public|protected|published|strict|procedure|function|constructor|property)\b|\w+\s*:[^=]"
_SIGNS = re.compile(
    rf"""(?P<directive>\{{\$(?:mode[ ]+(?:objfpc|delphi\w*|fpc)|apptype[ ]+\w+)[ ]*\}})
    | (?:^|;)[ \t]*uses\b[^;]{{0,2000}}?\b(?P<unit>{_UNITS})\b
    | ^[ \t]*(?:type[ \t]+)?\w+[ \t]*=[ \t]*(?P<class>class)\b(?=[ \t]*\([\w, ]+\)|\s+(?:{_MEMBER}))
    | ^[ \t]*(?P<handler>finally|except)[ \t]*$""",
    re.VERBOSE | re.IGNORECASE | re.MULTILINE,
)


def has_sign(text: str) -> bool:
    return _SIGNS.search(text) is not None


def explanation(source: Source, first: Diagnostic, reader: SourceReader) -> Diagnostic | None:
    """The one error to give in place of `first` and all after it, if the source has a sure sign."""
    for match in _SIGNS.finditer(source.text):
        kind = match.lastgroup or ""
        if kind == "unit" and reader.find([match[kind] + suffix for suffix in (".pas", ".o", ".obj")], source):
            continue  # the program's own
        if kind == "handler" and not re.search(r"^\s*try\s*$", source.text, re.IGNORECASE | re.MULTILINE):
            continue
        at = Token(IDENTIFIER, match[kind], None, source, match.start(kind), frozenset())
        message = errors.FREE_PASCAL(sign=shortened(at.text), line=first.at.line, first=first.message.split(";")[0])
        return Diagnostic("error", at, message.text, message.number)
    return None
