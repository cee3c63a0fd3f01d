"""The Report's formal routines, which are declared without their parameters.

Their parameters follow from the routines that are passed for them, and those may stand anywhere
later in the program. So their calls wait here, and are finished when the whole program is read.

    procedure twice(procedure step); begin step(1); step(2) end;
    ... twice(show) ...

If `show` takes a real, so does `step`, and only then is it known that 1 and 2 must be converted.
"""

from collections.abc import Callable
from dataclasses import field

from pasc.frontend.records import record
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.types import RoutineType


@record
class Passing:
    """One place where a routine is given for a formal one."""

    actual: RoutineType
    formal: RoutineType
    at: Token


@record
class OpenFormals:
    passings: list[Passing] = field(default_factory=list)
    calls: list[typed.Call] = field(default_factory=list)

    def settle(self, invent: Callable[[typed.Call], None]) -> None:
        """Give each open type its parameters. `invent` does so from a call, where no routine is ever passed."""
        called = [call.callee.type for call in self.calls if call.arguments]
        takes_arguments = {type_ for type_ in called if isinstance(type_, RoutineType)}
        links = [(each.actual, each.formal) for each in self.passings]
        links += [(formal, actual) for actual, formal in links]

        # One that is never called with arguments, nor passed on to one that is, has none, as ISO 7185 says.
        while grown := {to for start, to in links if start in takes_arguments and to.is_open} - takes_arguments:
            takes_arguments |= grown
        for type_, _ in links:
            type_.is_open &= type_ in takes_arguments

        self._spread(links)
        for call in self.calls:
            if isinstance(call.callee.type, RoutineType) and call.callee.type.is_open:
                invent(call)
                self._spread(links)

    def _spread(self, links: list[tuple[RoutineType, RoutineType]]) -> None:
        while link := next(((start, to) for start, to in links if to.is_open and not start.is_open), None):
            start, to = link
            to.parameters, to.is_open = start.parameters, False
