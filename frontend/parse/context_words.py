"""Words that belong to the syntax only where they stand, so that programs may still use them as names.

    procedure tick; interrupt 30;          a handler, since no name can have a number after it
    case n of 1: a; others: b end          a default arm, unless a constant `others` is in scope

Such a word gets its token type here, between the lexer and the parser, and one token still decides every choice.
"""

from dataclasses import field
from itertools import pairwise

from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Statements
from pasc.frontend.parse.vocabulary import IDENTIFIER, INTEGER, WORDS
from pasc.frontend.records import record
from pasc.frontend.tokens import Token


def mark_context_words(tokens: list[Token], dialect: Dialect) -> None:
    for position in [position for position, token in enumerate(tokens) if token.value == "interrupt"]:
        if tokens[position - 1].value == ";" and tokens[position + 1].type in (INTEGER, IDENTIFIER):
            tokens[position].type = WORDS["interrupt"]
    if "options" in dialect.reserved_words:
        _free_options(tokens)
    if dialect.has(Statements.CASE_OTHERS):
        _DefaultArms().mark(tokens)


def _free_options(tokens: list[Token]) -> None:
    """Make `options` a name wherever no option follows it, as it was before headings could have any."""
    for token, after in pairwise(tokens):
        starts_list = after.type == IDENTIFIER or after.value == "*"
        if token.type == WORDS["options"] and not starts_list:
            token.type = IDENTIFIER


@record
class _DefaultArms:
    """Follows the nesting of blocks and statements, to find each `others:` that is no ordinary label."""

    has_constant: list[bool] = field(default_factory=lambda: [False])  # for each open block
    statements: list[str] = field(default_factory=list)  # the open `begin`s and `case`s of the current body
    parentheses: int = 0
    section: str = ""  # the word that opened the current part of the block

    def mark(self, tokens: list[Token]) -> None:
        for before, token, after in zip(tokens, tokens[1:], tokens[2:], strict=False):
            if token.value == "(":
                self.parentheses += 1
            elif token.value == ")":
                self.parentheses -= 1
            elif self.statements:
                self._in_body(token, after)
            else:
                self._in_declarations(before, token, after)

    def _in_declarations(self, before: Token, token: Token, after: Token) -> None:
        word = token.value
        if word == "others":
            is_enumerated = before.value in ("(", ",") and after.value in (",", ")") and self.section in ("type", "var")
            self.has_constant[-1] |= is_enumerated or (self.section == "const" and after.value == "=")
        elif self.parentheses:
            return
        elif word in ("const", "type", "var"):
            self.section = word
        elif word in ("procedure", "function"):
            self.section = word
            self.has_constant.append(self.has_constant[-1])
        elif word == "begin":
            self.statements.append(word)
        elif token.type == IDENTIFIER and before.value == after.value == ";":  # a directive, in place of a block
            self._close_block()

    def _in_body(self, token: Token, after: Token) -> None:
        if token.value in ("begin", "case"):
            self.statements.append(token.value)
        elif token.value == "end":
            self.statements.pop()
            if not self.statements:
                self._close_block()
        elif token.value == "others" and after.value == ":" and self._may_start_default_arm():
            token.type = WORDS["otherwise"]

    def _may_start_default_arm(self) -> bool:
        return self.statements[-1] == "case" and not self.parentheses and not self.has_constant[-1]

    def _close_block(self) -> None:
        if len(self.has_constant) > 1:
            self.has_constant.pop()
