"""Instructions and their operands, respelled for the GNU assembler.

    move.w TABLE(pc,d0),(8,sp)        move.w (.L3,%pc,%d0.w),(8,%sp)
    moveq.l #$FF,d0                   moveq #-1,%d0

An absolute address stays absolute and a forward branch stays a word, since a table of jumps relies on their sizes.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from pasc.driver.boards.from_motorola.expressions import Expression, Name
from pasc.driver.boards.from_motorola.names import Names
from pasc.driver.boards.from_motorola.statements import Fault

CONDITIONS = "hi|ls|cc|hs|cs|lo|ne|eq|vc|vs|pl|mi|ge|lt|gt|le"
WITHOUT_OPERANDS = frozenset({"nop", "rts", "rte", "rtr", "reset", "trapv", "illegal"})
REGISTER = re.compile(r"[ad][0-7]|sp|pc|sr|ccr|usp", re.IGNORECASE)

_BRANCH = re.compile(rf"[bj](ra|sr|{CONDITIONS})")
_UNSIZED = re.compile(
    rf"lea|pea|moveq|swap|exg|b(tst|set|clr|chg)|[asn]bcd|tas|jmp|jsr|unlk|trap|stop|(db|s)(ra|t|f|{CONDITIONS})"
)
_SHIFT = re.compile(r"(as|ls|ro|rox)[lr]")
_LIST = re.compile(r"(?:[ad][0-7]|sp)(?:[-/](?:[ad]?[0-7]|sp))+", re.IGNORECASE)
_STEPPING = re.compile(r"-\(([\w.]+)\)|\(([\w.]+)\)\+")
_INDEX = re.compile(r"(.*?)(?:\.([wl]))?", re.IGNORECASE)
_SIZED = re.compile(r"(.+)\.([wlsb])", re.IGNORECASE)


class Value(NamedTuple):
    """An expression in the translation, which is spelled once all names are known."""

    expression: Expression
    bits: int = 32  # a number that has only so many is signed, as $FF is -1 to moveq
    is_address: bool = False  # that is to be absolute, in the shorter form only if it is a number that fits
    is_number: bool = False  # labels in it stand for the addresses that ORG gives them


Part = str | Value


class Instructions:
    def __init__(self, names: Names, parse: Callable[[str], Expression]) -> None:
        self.names = names
        self.parse = parse
        self.registers: dict[str, str] = {}  # what EQUR and REG have named, by lower case

    def translate(self, operation: str, size: str, operands: list[str]) -> list[Part]:
        if operation != "jsr" and (branch := _BRANCH.fullmatch(operation)) and len(operands) == 1:
            return self._branch(branch[1], size, self.parse(operands[0]), is_free=operation.startswith("j"))
        if operation.startswith("db") and _UNSIZED.fullmatch(operation) and len(operands) == 2:
            mnemonic = {"dbhs": "dbcc", "dblo": "dbcs"}.get(operation, operation)
            return [f"{mnemonic} ", *self._operand(operands[0]), ",", Value(self.parse(operands[1]))]

        if operation == "movec":  # whose control registers' names are free elsewhere
            return ["movec " + ",".join(f"%{each.lower()}" for each in operands if each.isalnum())]

        translated = [self._operand(each, {"moveq": 8, "link": 16}.get(operation, 32)) for each in operands]
        if _SHIFT.fullmatch(operation) and len(operands) == 1 and self._register(operands[0]):
            translated.insert(0, ["#1"])
        is_special = any(each[0] in ("%ccr", "%sr", "%usp") for each in translated)
        if _UNSIZED.fullmatch(operation) or is_special:
            size = ""
        elif not size and operands:
            size = "w"
        if operation in ("addi", "subi", "cmpi", "movea", "adda", "suba", "cmpa") and translated:
            is_for_address = re.fullmatch(r"%(a\d|sp)", str(translated[-1][0])) is not None
            if is_for_address != operation.endswith("a"):  # most assemblers overlook the wrong last letter
                operation = operation[:-1]
        mnemonic = {"shs": "scc", "slo": "scs"}.get(operation, operation)
        parts: list[Part] = [f"{mnemonic}.{size} " if size else f"{mnemonic} "]
        for number, operand in enumerate(translated):
            parts += [",", *operand] if number else operand
        return parts

    def _branch(self, condition: str, size: str, target: Expression, is_free: bool) -> list[Part]:
        """Let the assembler choose the size where the source's own assembler could have, or would have refused."""
        condition = {"hs": "cc", "lo": "cs"}.get(condition, condition)
        is_known = isinstance(target, Name) and (
            self.names.find(target) or target.spelling.lower() in self.names.outside
        )
        if is_free or (size in ("s", "b") and isinstance(target, Name)) or (not size and is_known):
            return [f"j{'bsr' if condition == 'sr' else condition} ", Value(target)]
        return [f"b{condition}.{'s' if size in ('s', 'b') else 'w'} ", Value(target)]

    def _register(self, text: str) -> str | None:
        text = self.registers.get(text.lower(), text)
        return f"%{text.lower()}" if REGISTER.fullmatch(text) else None

    def _operand(self, text: str, immediate_bits: int = 32) -> list[Part]:
        if text.startswith("#"):
            sized = _SIZED.fullmatch(text[1:])
            return ["#", Value(self.parse(sized[1] if sized else text[1:]), immediate_bits)]
        if register := self._register(text):
            return [register]
        listed = re.sub(r"[^-/]+", lambda name: self.registers.get(name[0].lower(), name[0]), text)
        if _LIST.fullmatch(listed):
            listed = re.sub(r"([ad])(\d)-(\d)", r"\1\2-\1\3", listed.lower())
            return [re.sub(r"[ads]\w", r"%\g<0>", listed)]
        if (stepping := _STEPPING.fullmatch(text)) and (register := self._register(stepping[1] or stepping[2])):
            return [f"-({register})" if stepping[1] else f"({register})+"]
        return self._indirect(text) or self._absolute(text)

    def _indirect(self, text: str) -> list[Part] | None:
        """Translate `d(an,xn)` or `(d,an,xn)`, of which only `an` must be there."""
        if not text.endswith(")"):
            return None
        opening = _opening_of_last(text)
        displacement, inside = text[:opening], text[opening + 1 : -1].rsplit(",", 2)
        if len(inside) > 1 and not displacement and not self._register(inside[0]):
            displacement = inside.pop(0)
        if not (base := self._register(inside[0])):
            return None
        registers = [base]
        for each in inside[1:]:
            index = _INDEX.fullmatch(each)
            if not (index and (register := self._register(index[1]))):
                raise Fault(f"'{each}' is not an index register of the 68000, such as d0.w", each)
            registers.append(f"{register}.{(index[2] or 'w').lower()}")
        if not displacement:
            return [f"({','.join(registers)})"]
        sized = _SIZED.fullmatch(displacement)
        value = Value(self.parse(sized[1] if sized else displacement), 8 if len(registers) > 1 else 16)
        # The GNU assembler would drop a zero, and so change the size of the instruction.
        return ["(", value, ":w," if value.expression == 0 and len(registers) == 1 else ",", f"{','.join(registers)})"]

    def _absolute(self, text: str) -> list[Part]:
        if not (sized := _SIZED.fullmatch(text)):
            return [Value(self.parse(text), is_address=True)]
        if sized[2].lower() == "l":
            return ["(", Value(self.parse(sized[1])), "):l"]
        return ["(", Value(self.parse(sized[1]), 16), "):w"]


def _opening_of_last(text: str) -> int:
    """Find the parenthesis that the last character closes."""
    depth = 0
    for position in reversed(range(len(text))):
        depth += (text[position] == ")") - (text[position] == "(")
        if not depth:
            return position
    raise Fault("this parenthesis was never opened", text)
