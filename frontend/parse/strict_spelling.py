"""Refuses the spellings that the lexer takes in every dialect, but that a strict one forbids."""

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects import allowed_by
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Lexis
from pasc.frontend.parse.vocabulary import IDENTIFIER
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
