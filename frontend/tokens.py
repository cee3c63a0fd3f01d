"""Tokens. Every later stage uses them as its source positions."""

from enum import Enum, auto
from typing import Any

from pasc.frontend.records import record
from pasc.frontend.source import Source


class Switch(Enum):
    """A setting that the command line or a directive turns on or off."""

    __hash__ = object.__hash__  # since Enum's own is a call of Python code

    RANGE = auto()  # indexes, subranges and string lengths
    OVERFLOW = auto()
    NIL = auto()
    DIVISION = auto()
    CASE = auto()  # a case statement with no label for its value
    DOMAIN = auto()  # arguments of sqrt and ln
    SUCCESSOR = auto()  # succ, pred and chr beyond the values that exist
    REAL_RESULT = auto()  # real division by zero, and reals too large for trunc and round
    FINITE = auto()  # infinity or NaN from any real operation
    RESULT = auto()  # a function that ends without a result
    RECURSION = auto()  # the stack, on entry to a routine that may be recursive
    STACK = auto()  # the stack, on entry to every routine
    VARIANT = auto()  # a field of a variant that the tag does not select
    ASSERTIONS = auto()
    IO = auto()  # a failed file operation stops the program
    STRING_LENGTHS = auto()  # a var parameter takes only strings of its own length
    LINE_INPUT = auto()  # standard input is read as edited lines, not as a stream
    WHOLE_CONDITIONS = auto()  # 'and' and 'or' evaluate both operands
    OPEN_STRINGS = auto()  # a var parameter of the type `string` takes a string of any length
    COPROCESSOR = auto()  # reals are written and rounded as with an 8087
    CODE = auto()
    LISTING = auto()
    PERCENT = auto()  # '%' is a letter


@record
class Token:
    type: int
    text: str
    value: Any  # a name folded for look-up, a symbol's usual spelling, or a literal's value
    source: Source
    start: int
    switches: frozenset[Switch]

    @property
    def line(self) -> int:
        return self.source.line_at(self.start)

    @property
    def column(self) -> int:
        return self.source.column_at(self.start)
