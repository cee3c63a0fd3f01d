"""What the careless and device generators must know of each dialect, and the spelling that they share."""

import operator
from collections.abc import Callable
from dataclasses import dataclass

from .statements import Lines, compound, indented

RELATIONS: dict[str, Callable[[int, int], bool]] = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


@dataclass(frozen=True)
class Language:
    name: str
    integer_bits: int
    address_of: str = ""  # a pattern for the address of a variable
    otherwise: str = ""  # what starts the last arm of a case
    has_bit_operators: bool = False
    has_range_switch: bool = False

    def modulo(self, left: int, right: int) -> int:
        return left % right if self.name == "iso" else left - right * quotient(left, right)


TURBO = Language("turbo", 16, "addr({})", "else", has_bit_operators=True, has_range_switch=True)
SVS = Language("svs", 16, "@{}", "otherwise:", has_bit_operators=True, has_range_switch=True)
ISO = Language("iso", 32)
MOTOROLA = Language("motorola", 16, otherwise="otherwise")
TYM = Language("tym", 32, "address({})", "others:")


def quotient(left: int, right: int) -> int:
    """Pascal's div, for a positive divisor."""
    return left // right if left >= 0 else -(-left // right)


def wrapped(value: int, bits: int) -> int:
    half = 1 << bits - 1
    return (value + half) % (2 * half) - half


def literal(value: int) -> str:
    return str(value) if value >= 0 else f"({value})"


def section(word: str, declarations: list[str]) -> Lines:
    return [word, *(f"  {each};" for each in declarations)] if declarations else []


def bracketed(items: list[str], separator: str) -> str:
    return f"({separator.join(items)})" if items else ""


def spell_routine(heading: str, variables: list[str], nested: Lines, statements: list[Lines]) -> Lines:
    return [f"{heading};", *section("var", variables), *indented(nested), *compound(statements)[:-1], "end;"]
