"""Fills in what the text of a module may leave out, so that the grammar needs only one form of it.

    const n = 1.    becomes    module NAME; const n = 1; .

NAME is the file's. An `envmodule` is parsed as a module too, and its word is reserved nowhere.
"""

import re
from dataclasses import replace
from pathlib import Path

from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Declarations
from pasc.frontend.parse.literals import LiteralReader
from pasc.frontend.parse.vocabulary import IDENTIFIER, REAL, TYPES
from pasc.frontend.tokens import Token

ENVIRONMENT = "envmodule"

_MODULE, _SEMICOLON, _DOT, _END = (TYPES[each] for each in ("module", ";", ".", "end"))
_ROUTINES = {TYPES["procedure"], TYPES["function"]}
_DECLARATIONS = _ROUTINES | {
    TYPES[word] for word in ("label", "const", "type", "var", "exception", "public", "external", "static")
}
_OPENERS = {TYPES[word] for word in ("(", "begin", "record", "loop")}


def complete(tokens: list[Token], dialect: Dialect, literals: LiteralReader, is_main: bool) -> None:
    """Give a module its heading and its last ';'. A program gets a heading only if it `is_main` by a directive."""
    first = tokens[0]
    if first.type == IDENTIFIER and first.value == ENVIRONMENT and "module" in dialect.reserved_words:
        first.type = _MODULE
    may_lack_heading = first.type in _DECLARATIONS and dialect.has(Declarations.MODULE_WITHOUT_HEADING)
    if is_main and (may_lack_heading or first.type == TYPES["begin"]):
        _add_heading(tokens, "program")
    elif may_lack_heading and not _has_statement_part(tokens):
        _add_heading(tokens, "module")
    if tokens[0].type in (_MODULE, TYPES["datamodule"]):
        _end_last_declaration(tokens, literals)


def _add_heading(tokens: list[Token], word: str) -> None:
    name = re.sub(r"[^a-z0-9_]", "_", Path(tokens[0].source.name).stem.lower())
    heading = ((TYPES[word], word), (IDENTIFIER, name), (_SEMICOLON, ";"))
    tokens[:0] = [replace(tokens[0], type=type_, text=text, value=text) for type_, text in heading]


def _has_statement_part(tokens: list[Token]) -> bool:
    """Whether some 'begin' is that of no routine."""
    awaited_bodies = 0
    open_brackets: list[int] = []
    previous = _SEMICOLON
    for token in tokens:
        kind = token.type
        if not open_brackets:
            if kind in _ROUTINES and previous in (_SEMICOLON, TYPES["public"]):
                awaited_bodies += 1
            elif kind == TYPES["begin"] or (previous == _SEMICOLON and token.value == "forward"):
                awaited_bodies -= 1
            if awaited_bodies < 0:
                return True
        if kind in _OPENERS or (kind == TYPES["case"] and TYPES["record"] not in open_brackets):
            open_brackets.append(kind)
        elif kind in (_END, TYPES[")"]) and open_brackets:
            open_brackets.pop()
        previous = kind
    return False


def _end_last_declaration(tokens: list[Token], literals: LiteralReader) -> None:
    """Insert the ';' that a module leaves out before its final '.', and the other kinds before their 'end.'."""
    if tokens[-1].type == REAL and tokens[-1].text.endswith("."):  # "n = 1." is a whole number here
        number = replace(tokens[-1], text=tokens[-1].text[:-1])
        literals.read_number(number)
        tokens[-1:] = [number, replace(number, type=_DOT, text=".", value=".")]
    has_own_end = tokens[0].value != "module" and len(tokens) > 2 and tokens[-2].type == _END
    position = len(tokens) - (2 if has_own_end else 1)
    if tokens[-1].type == _DOT and position > 1 and tokens[position - 1].type != _SEMICOLON:
        tokens.insert(position, replace(tokens[position], type=_SEMICOLON, value=";"))
