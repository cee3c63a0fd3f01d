"""The table of standard routines, and the means by which an entry reads its arguments.

An entry turns a call into typed nodes. It gives its name and its count of arguments, and asks for each by kind:

    @function("pos", 2)
    def _position(call):
        return call.service("position", call.text(0), call.text(1), result=call.types.integer)
"""

from collections.abc import Callable
from typing import Generic, TypeVar

from pasc.frontend import errors
from pasc.frontend.diagnostics import counted
from pasc.frontend.errors import Number
from pasc.frontend.records import record
from pasc.frontend.semantics import designators, strings
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.conversions import described
from pasc.frontend.semantics.layout import Layout
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Symbol
from pasc.frontend.tree.typed import Expression, Purpose
from pasc.frontend.tree.types import Kind, OrdinalType, Type, is_integer, is_kind, is_number

Result = TypeVar("Result")
ANY_NUMBER = 1 << 30


@record
class Invocation:
    """One call of a standard routine. Most methods check the argument at a position, and give it as a typed node."""

    checker: Checker
    at: Token
    nodes: list[syntax.Expression]
    wrong_type: Number  # the manual's number for an unsuitable argument

    @property
    def types(self) -> Layout:
        return self.checker.types

    def enabled(self, switch: Switch) -> bool:
        return switch in self.at.switches

    def has(self, position: int) -> bool:
        return position < len(self.nodes)

    def refuse(self, position: int, wanted: str, value: Expression, number: Number | None = None) -> Abandoned:
        """Report that an argument is not what is wanted, and give the exception to raise."""
        return self.checker.error(
            self.nodes[position],
            errors.UNSUITED_ARGUMENT(
                number or self.wrong_type, name=self.at.text, wanted=wanted, found=described(value)
            ),
        )

    def value(self, position: int, wanted: str = "", suits: Callable[[Type], bool] = lambda _: True) -> Expression:
        value = self.checker.expression(self.nodes[position])
        if not suits(value.type):
            raise self.refuse(position, wanted, value)
        return value

    def integer(self, position: int) -> Expression:
        return self.value(position, "an integer", is_integer)

    def number(self, position: int) -> Expression:
        return self.value(position, "a number", is_number)

    def ordinal(self, position: int) -> Expression:
        return self.value(position, "an ordinal value", lambda type_: isinstance(type_, OrdinalType))

    def character(self, position: int) -> Expression:
        return self.value(position, "a char", lambda type_: is_kind(type_, Kind.CHAR))

    def text(self, position: int) -> Expression:
        value = self.value(position)
        if text := strings.as_text(self.checker, value):
            return text
        raise self.refuse(position, "a string", value)

    def variable(self, position: int, wanted: str = "", suits: Callable[[Type], bool] = lambda _: True) -> Expression:
        place = designators.variable(self.checker, self.nodes[position], f"this argument of '{self.at.text}'")
        if not suits(place.type):
            raise self.refuse(position, wanted, place)
        return place

    def storage(self, position: int, changes: bool = True) -> Expression:
        """The address of a variable of any type."""
        find = designators.variable if changes else designators.place
        place = find(self.checker, self.nodes[position], f"this argument of '{self.at.text}'", Number.VAR_ARGUMENT)
        if not designators.has_address(place):
            raise self.checker.error(self.nodes[position], errors.COMPONENT_WITHIN_BYTE())
        return self.checker.address(place, Purpose.CHANGE if changes else Purpose.READ)

    def word(self, position: int, choices: tuple[str, ...], number: Number) -> int:
        """Which of some words an argument is. They are not reserved, nor declared."""
        node = self.nodes[position]
        if isinstance(node, syntax.Name) and node.at.value in choices:
            return choices.index(node.at.value)
        raise self.checker.error(
            node, errors.UNKNOWN_OPTION_WORD(number, others=", ".join(choices[:-1]), last=choices[-1])
        )

    def service(self, name: str, *arguments: Expression | int, result: Type) -> typed.ServiceCall:
        return self.checker.service(name, self.at, *arguments, result=result)

    def perform(self, name: str, *arguments: Expression | int) -> typed.Statement:
        return self.checker.perform(name, self.at, *arguments)

    def sequence(self, *statements: typed.Statement) -> typed.Statement:
        return typed.Sequence(self.at, list(statements))


Check = Callable[[Invocation], Result]


@record(frozen=True)
class Entry(Generic[Result]):
    """A standard routine: how to check a call of it, and the least and most arguments that it takes."""

    check: Check[Result]
    least: int
    most: int

    def apply(self, call: Invocation) -> Result:
        if not self.least <= len(call.nodes) <= self.most:
            wanted = counted(self.most, "argument")
            if self.most == ANY_NUMBER:
                wanted = f"at least {counted(self.least, 'argument')}"
            elif self.least < self.most:
                wanted = f"{self.least} to {wanted}"
            message = errors.WRONG_ARGUMENT_COUNT(name=call.at.text, wanted=wanted, names="", given=len(call.nodes))
            raise call.checker.error(call.at, message)
        return self.check(call)


class Table(dict[str, Entry[Result]]):
    def entry(self, name: str, least: int, most: int | None = None) -> Callable[[Check[Result]], Check[Result]]:
        """A decorator that enters a routine, with the number of arguments that it takes."""

        def enter(check: Check[Result]) -> Check[Result]:
            self[name] = Entry(check, least, least if most is None else most)
            return check

        return enter


FUNCTIONS: Table[typed.Expression] = Table()
PROCEDURES: Table[typed.Statement] = Table()
function, procedure = FUNCTIONS.entry, PROCEDURES.entry

# The predeclared variables, and the constants and types beyond the standard's: each makes a symbol from its name.
NAMES: dict[str, Callable[[Checker, str, Token], Symbol]] = {}

# For some entries, what every module of a dialect that has the routine needs once it is checked.
ENDINGS: dict[str, Callable[[Checker], None]] = {}
