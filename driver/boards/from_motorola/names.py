"""What a file's names stand for, and how the GNU assembler is to spell an expression that uses them.

Motorola's assemblers ignore letter case and vasm does not. Sources for both work: a name means the definition with its
exact spelling or, failing that, one that differs only in case.
"""

import re
from typing import NamedTuple

from pasc.driver.boards.from_motorola.expressions import Expression, Name, Operation, combined, names_in
from pasc.driver.boards.from_motorola.sections import Section
from pasc.driver.boards.from_motorola.statements import Fault, Line

PLAIN = re.compile(r"[A-Za-z_]\w*", re.ASCII)
MOST_STEPS = 300  # in working out one expression, through all the names that it uses


class Label(NamedTuple):
    symbol: str  # its name in the GNU text
    section: Section


class Definition(NamedTuple):
    meaning: Label | Expression
    line: Line


def is_local(spelling: str) -> bool:
    return spelling.startswith(".") or (spelling[0].isdigit() and spelling.endswith("$"))


def quoted(symbol: str) -> str:
    return symbol if PLAIN.fullmatch(symbol) else f'"{symbol}"'


class Names:
    def __init__(self) -> None:
        self.definitions: dict[Name, Definition] = {}
        self.outside: dict[str, str] = {}  # the linker's name for each XREF, by its lower case
        self.true_names: dict[str, str] = {}  # of symbols that Motorola's syntax cannot spell
        self.first_uses: dict[str, Line] = {}  # of the symbols that are left to the linker
        self._by_lower_case: dict[Name, Name] = {}
        self._scope = 0
        self._versions: dict[str, int] = {}  # how often each name has been SET
        self._steps = 0

    # ---- While reading

    def name(self, spelling: str) -> Name:
        """Say which name this spelling is at the current line."""
        return Name(spelling, self._scope if is_local(spelling) else self._versions.get(spelling.lower(), 0))

    def define(self, spelling: str, meaning: Label | Expression, line: Line) -> Name:
        name = self.name(spelling)
        if earlier := self.definitions.get(name):
            if isinstance(meaning, int) and earlier.meaning == meaning:
                return name
            place = f"{earlier.line.source.name}:{earlier.line.number}"
            raise Fault(f"'{spelling}' is already defined, at {place}", spelling)
        self.definitions[name] = Definition(meaning, line)
        self._by_lower_case.setdefault(Name(spelling.lower(), name.scope), name)
        return name

    def redefine(self, spelling: str, meaning: Expression, line: Line) -> None:
        if is_local(spelling):
            self.definitions.pop(self.name(spelling), None)
        else:
            self._versions[spelling.lower()] = self._versions.get(spelling.lower(), 0) + 1
        self.define(spelling, meaning, line)

    def new_label(self, spelling: str, section: Section, line: Line, *, opens_scope: bool) -> Name:
        symbol = f".L{len(self.definitions)}"
        name = self.define(spelling, Label(symbol, section), line)
        if opens_scope and not is_local(spelling):
            self._scope += 1
        return name

    def find(self, name: Name) -> Definition | None:
        if name not in self.definitions:
            name = self._by_lower_case.get(Name(name.spelling.lower(), name.scope), name)
        return self.definitions.get(name)

    def meaning_now(self, spelling: str) -> Expression:
        name = self.name(spelling)
        found = self.definitions.get(name)
        return found.meaning if found and isinstance(found.meaning, int) else name

    # ---- Working out values

    def simplified(self, expression: Expression) -> Expression:
        """Put in the values of all that is defined so far, apart from labels, and do the arithmetic."""
        self._steps = 0
        return self._simplified(expression)

    def _simplified(self, expression: Expression) -> Expression:
        self._steps += 1
        if isinstance(expression, Operation):
            return combined(expression.operator, self._simplified(expression.left), self._simplified(expression.right))
        if isinstance(expression, int) or not (found := self.find(expression)) or isinstance(found.meaning, Label):
            return expression
        if self._steps > MOST_STEPS:
            raise Fault(f"'{expression.spelling}' is defined by itself, or through too many other names")
        return self._simplified(found.meaning)

    def spelled(self, expression: Expression, line: Line, *, is_placed: bool, as_number: bool = False) -> str:
        """Spell a simplified expression. If labels are `is_placed` by ORG, any arithmetic may be done on them."""
        if isinstance(expression, int):
            return str(expression)
        if isinstance(expression, Operation):
            if is_placed and expression.operator not in ("+", "-"):
                as_number |= all(self._has_address(each) for each in names_in(expression))
            left, right = (self.spelled(it, line, is_placed=is_placed, as_number=as_number) for it in expression[1:])
            return f"({left}{expression.operator}({right}))"
        if not (found := self.find(expression)):
            return quoted(self._left_to_linker(expression.spelling, line, is_placed))
        assert isinstance(found.meaning, Label)
        symbol, section = found.meaning
        return f"({symbol}-{section.start}+{section.origin or 0})" if as_number else symbol

    def _has_address(self, name: Name) -> bool:
        found = self.find(name)
        return bool(found and isinstance(found.meaning, Label) and found.meaning.section.origin is not None)

    def _left_to_linker(self, spelling: str, line: Line, is_alone: bool) -> str:
        if is_local(spelling):
            raise Fault(f"'{spelling}' is not defined between the two nearest labels that are not local", spelling)
        if is_alone:
            from pasc.frontend.diagnostics import suggestion

            hint = suggestion(spelling, (name.spelling for name in self.definitions))
            raise Fault(f"'{spelling}' is not defined{hint}", spelling)
        symbol = self.linker_name(self.outside.get(spelling.lower(), spelling))
        self.first_uses.setdefault(symbol, line)
        return symbol

    def linker_name(self, spelling: str) -> str:
        return self.true_names.get(spelling, spelling)
