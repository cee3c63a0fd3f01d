"""Refuses the spellings that the lexer and the grammar take in every dialect, but that a strict one forbids."""

from itertools import pairwise

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects import allowed_by
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Lexis, Statements
from pasc.frontend.parse.vocabulary import IDENTIFIER, WORDS
from pasc.frontend.tokens import Token


def check_spelling(tokens: list[Token], dialect: Dialect, diagnostics: Diagnostics) -> None:
    """Report each forbidden spelling where it first stands."""
    if dialect.has(Lexis.NO_UNDERSCORES):
        firsts = {token.value: token for token in reversed(tokens) if token.type == IDENTIFIER and "_" in token.text}
        hint = allowed_by(dialect, lambda other: not other.has(Lexis.NO_UNDERSCORES))
        for token in (each for each in tokens if firsts.get(each.value) is each):
            diagnostics.error(token, errors.UNDERSCORE_IN_NAME(name=token.text, hint=hint))
    if dialect.has(Lexis.NO_UP_ARROW) and (arrow := next((each for each in tokens if each.text == "↑"), None)):
        diagnostics.error(arrow, errors.UP_ARROW())
    if dialect.has(Statements.NO_SPARE_SEMICOLONS):
        _check_semicolons(tokens, diagnostics)


def _check_semicolons(tokens: list[Token], diagnostics: Diagnostics) -> None:
    """Report each ';' that follows an empty item. Only a list of statements may have one."""
    open_lists: list[str] = []
    for before, token in pairwise(tokens):
        innermost = open_lists[-1] if open_lists else ""
        if token.value in ("begin", "repeat", "record") or (token.value == "case" and innermost != "record"):
            open_lists.append(token.value)
        elif token.value in ("end", "until") and open_lists:
            open_lists.pop()
        elif open_lists and (token.type == WORDS["otherwise"] or (token.value == "else" and before.value == ";")):
            open_lists[-1] = "begin"  # a default arm is a list of statements
        elif token.value == ";" and before.value in (";", "of", "record", "(") and innermost in ("record", "case"):
            diagnostics.error(token, errors.SPARE_SEMICOLON(item="arm" if innermost == "case" else "field or variant"))
