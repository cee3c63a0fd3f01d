"""Cutting a line into its fields: `label operation.size operands comment`.

    LESS  move.l (sp)+,a0  the return address    label LESS, operation move, size l, operands (sp)+ and a0

No mark is needed before a comment, so the operands end at the first blank that cannot belong to them.
"""

import re
from typing import NamedTuple

from pasc.frontend.source import Source

NAME = r"(?:[A-Za-z_.?][\w.$?@]*|\d+\$)"
QUOTED = r"""'[^']*'|"[^"]*\""""

_LABEL = re.compile(rf"(?P<name>{NAME})(?P<colons>:{{0,2}})|\s+(?P<indented>{NAME})(?P<its_colons>::?|(?=\s*=))")
_OPERATION = re.compile(r"\s*(?:(=)|(\.?[A-Za-z_][\w$]*)(?:\.(\w*))?(?=[\s;#]|$))\s*")
_PIECE = re.compile(rf"{QUOTED}|\s+|[^\s'\"(),;<>]+|.")
_TERM = rf"[-~(]*(?:[\w.$%@]+|{QUOTED})\)*"
_REST_OF_EXPRESSION = re.compile(rf"(?:\s*(?:<<|>>|&&|\|\||[<>=!]=|<>|[-+*/&|!^<>=])\s*{_TERM})+\s*(?:[,;(]|$)")
_DEFINITION = re.compile(rf"\s+({NAME})\s+(?=(?:equ|set|macro|reg|equr)(?:\s|$))", re.IGNORECASE)


class Line(NamedTuple):
    """A line to assemble, and where its user wrote it."""

    text: str
    source: Source
    number: int
    call: "Line | None" = None  # of the macro that it comes from


class Fault(Exception):
    """A mistake in the line at hand. `culprit` is the text to underline."""

    def __init__(self, message: str, culprit: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.culprit = culprit


class Statement(NamedTuple):
    line: Line
    label: str
    is_exported: bool  # by a double colon
    operation: str  # in lower case
    size: str  # likewise, and without its dot
    rest: str  # the operands and the comment

    def operands(self, *, has_blanks: bool = False, has_brackets: bool = False) -> list[str]:
        """Split the operands at their commas.

        With `has_blanks`, an expression may have blanks around its operators. With `has_brackets`, as in the call of a
        macro, `<` and `>` hold one operand together.
        """
        operands, depth, position = [""], 0, 0
        while piece := _PIECE.match(self.rest, position):
            text, position = piece[0], piece.end()
            if text == ";":
                break
            if text.isspace():
                goes_on = depth or not operands[-1] or self.rest.startswith(",", position)
                if not (goes_on or (has_blanks and self._continues(operands[-1], position))):
                    break
            elif text == "," and not depth:
                operands.append("")
            elif text == "<" and has_brackets and not operands[-1] and ">" in self.rest[position:]:
                end = self.rest.index(">", position)
                operands[-1], position = self.rest[position:end] or "''", end + 1
            elif text in "'\"" and not has_brackets:
                raise Fault("this quote is never closed", self.rest[piece.start() :])
            else:
                depth += (text == "(") - (text == ")")
                operands[-1] += text
        return [] if operands == [""] else operands

    def _continues(self, operand: str, position: int) -> bool:
        is_after_operator = operand[-1] in "+-*/&|!^<>=#" and not operand.endswith((")+", "#*")) and operand != "*"
        return is_after_operator or bool(_REST_OF_EXPRESSION.match(self.rest, position))


def statement_of(line: Line) -> Statement:
    text, label, is_exported = line.text, "", False
    if text.lstrip().startswith(("*", ";")):
        return Statement(line, "", False, "", "", "")
    if found := _LABEL.match(text):
        label, text = found["name"] or found["indented"], text[found.end() :]
        is_exported = "::" in (found["colons"], found["its_colons"])
    elif found := _DEFINITION.match(text):
        label, text = found[1], text[found.end() :]
    if not text.strip() or text.lstrip().startswith(("*", ";")):
        return Statement(line, label, is_exported, "", "", "")
    if not (found := _OPERATION.match(text)):
        word = text.split()[0]
        raise Fault(f"expected an instruction or a directive, not '{word[:40]}'", word)
    operation = (found[1] or found[2]).lower().removeprefix(".")
    return Statement(line, label, is_exported, operation, (found[3] or "").lower(), text[found.end() :])
