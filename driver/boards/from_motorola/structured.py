"""Structured control, as in EASy68K and Motorola's own assembler. Each statement becomes plain lines.

if.b d0 <lt> #5 then        cmp.b #5,d0
                            bge   ?1
  ...                       ...
endi                      ?1
"""

import re
from typing import NamedTuple

from pasc.driver.boards.from_motorola.instructions import CONDITIONS
from pasc.driver.boards.from_motorola.statements import QUOTED, Fault, Line, Statement

_OPERAND = rf"(?:{QUOTED}|[^\s'\"<;]|<<)+"
_TEST = re.compile(rf"\s*(?:({_OPERAND})\s*<({CONDITIONS})>\s*({_OPERAND})|<({CONDITIONS}|t|f)>)", re.IGNORECASE)
_JOINT = re.compile(r"\s+(and|or)(\.[bwl])?\s", re.IGNORECASE)
_FOR = re.compile(
    rf"({_OPERAND}?)\s*=\s*({_OPERAND})\s+(to|downto)\s+({_OPERAND})(?:\s+by\s+({_OPERAND}))?\s+do\b", re.IGNORECASE
)
_DBLOOP = re.compile(rf"(\w+)\s*=\s*({_OPERAND})")
_SYNONYMS = {"hs": "cc", "lo": "cs"}


def _both_ways(pairs: str) -> dict[str, str]:
    return {first: second for pair in pairs.split() for first, second in (pair.split("/"), pair.split("/")[::-1])}


_OPPOSITE = _both_ways("hi/ls cc/cs ne/eq vc/vs pl/mi ge/lt gt/le t/f")
_MIRRORED = _both_ways("hi/cs ls/cc ge/le gt/lt pl/mi")
_OPENER_OF = {"endi": "if", "endw": "while", "until": "repeat", "endf": "for", "unless": "dbloop"}
LABEL_MARK = "?"  # begins the labels that are made here


class Block(NamedTuple):
    keyword: str
    line: Line
    top: str
    end: str
    last_lines: list[str]


def is_structured(statement: Statement) -> bool:
    """Whether this is structured control. A bare `if` may also be conditional assembly."""
    if statement.operation == "if":
        return _TEST.match(statement.rest) is not None
    return statement.operation in (*_OPENER_OF, *_OPENER_OF.values())


class Structures:
    def __init__(self) -> None:
        self.open: list[Block] = []
        self._label_count = 0

    def lines_for(self, statement: Statement) -> list[str]:
        keyword, size = statement.operation, f".{statement.size or 'w'}"
        if keyword == "else":
            block = self._close("if", keyword)
            self.open.append(rest := block._replace(end=self._label()))
            return [f" bra {rest.end}", block.end]
        if keyword in _OPENER_OF:
            return self._ending(self._close(_OPENER_OF[keyword], keyword), statement.rest, size)
        self.open.append(block := Block(keyword, statement.line, self._label(), self._label(), []))
        if keyword == "for":
            return self._for(block, statement.rest, size)
        if keyword == "dbloop":
            if not (found := _DBLOOP.match(statement.rest)):
                raise Fault("expected a register and its first value, as in: dbloop d0 = #5")
            block.last_lines.append(found[1])
            return [f" move.w {found[2]},{found[1]}", block.top]
        if keyword == "while":
            block.last_lines.append(f" bra {block.top}")
        return [block.top, *([] if keyword == "repeat" else self._unless(statement.rest, size, block.end))]

    def _label(self) -> str:
        self._label_count += 1
        return f"{LABEL_MARK}{self._label_count}"

    def _close(self, opener: str, keyword: str) -> Block:
        if not self.open or self.open[-1].keyword != opener:
            raise Fault(f"this '{keyword}' has no '{opener}'", keyword)
        return self.open.pop()

    def _ending(self, block: Block, text: str, size: str) -> list[str]:
        if block.keyword == "repeat":
            return self._unless(text, size, block.top)
        if block.keyword == "dbloop":
            test = _TEST.match(text)
            comparison, condition = _comparison(test, size) if test else ([], "f")
            return [*comparison, f" db{condition} {block.last_lines[0]},{block.top}"]
        return [*block.last_lines, block.end]

    def _for(self, block: Block, text: str, size: str) -> list[str]:
        if not (found := _FOR.match(text)):
            raise Fault("expected a counter and its range, as in: for d0 = #1 to #9 do")
        counter, first, direction, last, step = found.groups("#1")
        stepping, goes_on = ("add", "le") if direction.lower() == "to" else ("sub", "ge")
        test = self._label()
        block.last_lines.extend(
            [f" {stepping}{size} {step},{counter}", test, f" cmp{size} {last},{counter}", f" b{goes_on} {block.top}"]
        )
        start = [] if first.lower() == counter.lower() else [f" move{size} {first},{counter}"]
        return [*start, f" bra {test}", block.top]

    def _unless(self, text: str, size: str, target: str) -> list[str]:
        """Branch to `target` unless one test, or two that are joined by AND or OR, hold."""
        if not (test := _TEST.match(text)):
            raise Fault("expected a test, as in: d0 <lt> #5")
        comparison, condition = _comparison(test, size)
        if not (joint := _JOINT.match(text, test.end())):
            return [*comparison, *_branch(_OPPOSITE[condition], target)]
        second = self._unless(text[joint.end() :], joint[2] or ".w", target)
        if joint[1].lower() == "and":
            return [*comparison, *_branch(_OPPOSITE[condition], target), *second]
        holds = self._label()
        return [*comparison, *_branch(condition, holds), *second, holds]


def _branch(condition: str, target: str) -> list[str]:
    return [] if condition == "f" else [f" j{'ra' if condition == 't' else condition} {target}"]


def _comparison(test: re.Match[str], size: str) -> tuple[list[str], str]:
    """Give the line that compares, if any, and the condition that then stands for the test."""
    left, right, condition = test[1], test[3], (test[2] or test[4]).lower()
    condition = _SYNONYMS.get(condition, condition)
    if not left:
        return [], condition
    is_register = [re.fullmatch(r"[ad][0-7]|sp", each, re.IGNORECASE) for each in (left, right)]
    if left.startswith("#") or (is_register[1] and not is_register[0]):
        return [f" cmp{size} {left},{right}"], _MIRRORED.get(condition, condition)
    return [f" cmp{size} {right},{left}"], condition
