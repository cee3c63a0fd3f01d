"""What a module takes from the units that it uses, and how those are started.

Where units start themselves, each exports a procedure under the name `begin`, which no program can spell. It does
nothing if it has been called before. Otherwise it calls that of each unit that it uses, and then runs its statements.
So `uses A, B` starts A's units, A, B's other units and B, even if they use each other.
"""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from pasc.frontend.check import declarations, predeclared, variables
from pasc.frontend.dialects.model import UNIT_FOLDER, StandardUnit
from pasc.frontend.records import record
from pasc.frontend.semantics import labels
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Linkage, Routine, Symbol
from pasc.frontend.tree.types import VOID

START = "begin"


@record(frozen=True)
class Exports:
    """What a unit's interface declares."""

    symbols: dict[str, Symbol]
    start: Routine | None = None


Importer = Callable[[syntax.Use], Exports | None]  # None after an error


def import_all(checker: Checker, uses: list[syntax.Use], importer: Importer, scope: Scope) -> list[typed.Statement]:
    """Put the names of some units into a scope, later ones over earlier, and give the calls that start them."""
    starts: list[typed.Statement] = []
    for use in uses:
        exports = importer(use)
        if exports is None:
            checker.unknown_scopes += 1
            continue
        scope.symbols |= exports.symbols
        if checker.modules:
            checker.modules[use.at.value] = exports.symbols
        if start := exports.start:
            starts.append(
                typed.Evaluate(use.at, typed.Call(VOID, use.at, typed.RoutineUse(start.type, use.at, start), []))
            )
    return starts


def standard_unit(checker: Checker, name: Token) -> StandardUnit | None:
    """What the dialect adds to this module, if it is one of pasc's own units."""
    unit = checker.dialect.units.get(name.value)
    return unit if unit and Path(name.source.name).parent == UNIT_FOLDER else None


def interface(checker: Checker, tree: syntax.Unit, linkage: Linkage) -> None:
    if unit := standard_unit(checker, tree.at):
        predeclared.declare_from_library(checker, unit.variables, unit.routines, tree.at)
    checker.linkage = linkage
    declarations.declarations(checker, tree.public)
    checker.linkage = Linkage.INTERNAL


def start_for_users(checker: Checker, name: Token) -> Routine:
    return Routine(START, name, checker.routine.type, None, checker.exported_symbol(START), Linkage.IMPORTED)


def define_start(checker: Checker, tree: syntax.Unit, earlier: list[typed.Statement]) -> None:
    """Make the unit's own block the procedure that starts it, after the `earlier` statements."""
    routine, at = checker.routine, tree.start.end
    flag = variables.allocate(checker, replace(at, text="started", value="end"), checker.types.boolean, "")
    flag.is_hidden = flag.is_assigned = True
    once = typed.If(at, checker.use(flag, at), labels.leave(checker, routine, at))
    noted = typed.Assign(at, checker.use(flag, at), checker.truth(True, at))
    routine.is_main, routine.symbol = False, checker.exported_symbol(START)
    declarations.body(checker, tree.start, [])
    assert routine.body is not None
    routine.body = typed.Sequence(at, [once, noted, *checker.startup, *earlier, routine.body])
