"""Words that belong to the syntax only where they stand, so that programs may still use them as names.

    procedure tick; interrupt 30;          a handler, since no name can have a number after it
    case n of 1: a; others: b end          a default arm, unless a constant `others` is in scope

Such a word gets its token type here, between the lexer and the parser, and one token still decides every choice.
"""

from dataclasses import field
from itertools import pairwise

from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Routines, Statements
from pasc.frontend.parse.vocabulary import IDENTIFIER, INTEGER, SYMBOLS, WORDS
from pasc.frontend.records import record
from pasc.frontend.tokens import Token

_HEADINGS = ("procedure", "function", "constructor", "destructor")
_DECLARATION_WORDS = {word: word for word in ("absolute", "private", "public", "virtual")}
_DECLARATION_WORDS |= dict.fromkeys(("far", "near", "interrupt"), "far")


def mark_context_words(tokens: list[Token], dialect: Dialect) -> None:
    for position in [position for position, token in enumerate(tokens) if token.value == "interrupt"]:
        if tokens[position - 1].value == ";" and tokens[position + 1].type in (INTEGER, IDENTIFIER):
            tokens[position].type = WORDS["interrupt"]
    if "options" in dialect.reserved_words:
        _free_options(tokens)
    if dialect.has(Statements.CASE_OTHERS):
        _DefaultArms().mark(tokens)
    if dialect.has(Statements.OPERATOR_ASSIGNMENTS):
        _join_operator_assignments(tokens)
    if "string" in dialect.types:
        _name_plain_strings(tokens)
    if dialect.has(Routines.CALL_MODELS):
        _mark_declaration_words(tokens)


def _join_operator_assignments(tokens: list[Token]) -> None:
    """Make one token of '+=' and its kin. No expression has an operator before '='."""
    for position in reversed([position for position, token in enumerate(tokens) if token.value == "="]):
        operator = tokens[position - 1]
        if operator.value in ("+", "-", "*", "/") and operator.start + 1 == tokens[position].start:
            operator.type, operator.text = SYMBOLS[":="], f"{operator.text}="
            del tokens[position]


def _name_plain_strings(tokens: list[Token]) -> None:
    """Make `string` the name of a type wherever it has no length, so that it serves for parameters and in casts.

    So is `file` in a cast.
    """
    for token, after in pairwise(tokens):
        if token.type == WORDS["file"] and after.value == "(":
            token.type = IDENTIFIER
    for position in [position for position, token in enumerate(tokens) if token.type == WORDS["string"]]:
        before, following = tokens[position - 1].value, tokens[position + 1].value
        if following == "(" or (before in (":", "=", "of", "^", "(") and following not in ("[", ":", ",")):
            tokens[position].type = IDENTIFIER


def _mark_declaration_words(tokens: list[Token]) -> None:
    for position in [position for position, token in enumerate(tokens) if token.value in _DECLARATION_WORDS]:
        before, token, after = tokens[position - 1], tokens[position], tokens[position + 1]
        if token.value == "absolute":
            ends_type = before.type in (IDENTIFIER, INTEGER) or before.value in ("]", ")", "end", "file")
            is_meant = ends_type and (after.type in (IDENTIFIER, INTEGER) or after.value == "(")
        elif token.value in ("private", "public"):
            is_meant = after.type == IDENTIFIER or after.value in (*_HEADINGS, "end")
            is_meant &= before.value in (";", "object", ")", "private", "public") and _is_in_object(tokens, position)
        else:
            is_meant = (
                before.value == ";" and after.value not in (":", ",", "=") and _ends_heading(tokens, position - 1)
            )
        if is_meant and token.type == IDENTIFIER:
            token.type = WORDS[_DECLARATION_WORDS[token.value]]


def _is_in_object(tokens: list[Token], position: int) -> bool:
    openers = (tokens[each].value for each in range(position, 0, -1) if tokens[each].value in ("object", "begin"))
    return next(openers, None) == "object"


def _ends_heading(tokens: list[Token], semicolon: int) -> bool:
    depth = 0
    for position in range(semicolon - 1, 0, -1):
        token = tokens[position]
        depth += (token.value == ")") - (token.value == "(")
        if token.value in _HEADINGS or token.type == WORDS["far"]:
            return True
        if token.value in ("begin", "end") or (token.value == ";" and depth <= 0):
            break
    return False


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
