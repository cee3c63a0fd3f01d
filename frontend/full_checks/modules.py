"""The entry of the pass: it adds the full checks to the modules that are compiled together.

The result is ordinary typed AST, with three more kinds of node. So the analyses, the tiers and the keys of the cache
take the checks as part of the program.

Each module gets a routine that makes its variables undefined. The main program calls them all before its first
statement. Where other code may call first, as C's main does, every routine that it can name sees to that.
"""

from collections.abc import Collection, Mapping, Sequence

from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import FullChecks
from pasc.frontend.full_checks import nodes, routines, shapes
from pasc.frontend.full_checks.census import Census
from pasc.frontend.full_checks.context import Keeping, Program
from pasc.frontend.full_checks.nodes import Nodes, VariableTrait
from pasc.frontend.full_checks.parts import Parts
from pasc.frontend.semantics.layout import Layout
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Linkage, Routine, Variable
from pasc.frontend.tree.typed import Statement
from pasc.frontend.tree.types import VOID


def add_full_checks(
    modules: Sequence[typed.Module],
    dialect: Dialect,
    types: Layout,
    seen_outside: Collection[str] | None,
    aliases: Mapping[str, str],
) -> None:
    """Rewrite modules in place, unless that has been done.

    `seen_outside` has the symbols that other code uses; None means all that are exported. `aliases` gives the symbols
    that some other names stand for.
    """
    if not modules or modules[0].has_full_checks:
        return
    parts = Parts(tracks_untagged=not dialect.has(FullChecks.UNTAGGED_VARIANTS_ARE_OVERLAYS))
    program = Program(dialect, Nodes(types), parts, Census(modules, parts, seen_outside, aliases))
    preparations = [_preparation(program, each, number, len(modules)) for number, each in enumerate(modules)]
    for module in modules:
        for routine in module.routines:
            routines.name_result(program, routine)
    for module, (_, is_ready) in zip(modules, preparations, strict=True):
        for routine in module.routines:
            routines.rewrite(program, routine, _start(program, routine, is_ready, [it for it, _ in preparations]))
    for module, (preparation, is_ready) in zip(modules, preparations, strict=True):
        _declare_flags(program, module)
        module.variables.append(is_ready)
        module.routines.insert(0, preparation)
        module.has_full_checks = True


def _declare_flags(program: Program, module: typed.Module) -> None:
    for variables in (module.variables, *(each.variables for each in module.routines)):
        flags = [program.flags[each] for each in variables if each in program.flags]
        variables[:] = dict.fromkeys([*variables, *flags])  # a result may have had its flag already


def _start(program: Program, routine: Routine, is_ready: Variable, preparations: list[Routine]) -> list[Statement]:
    make, at = program.make, routine.at
    if not (routine.is_main or program.census.is_seen_outside(routine)):
        return []
    steps = [make.perform("start_checks", at, routine.is_main), *(_call(each, at) for each in preparations)]
    return steps if routine.is_main else [nodes.when(make.negation(nodes.use(is_ready, at)), *steps)]


def _call(routine: Routine, at: Token) -> Statement:
    return typed.Evaluate(at, typed.Call(VOID, at, typed.RoutineUse(routine.type, at, routine), []))


def _preparation(program: Program, module: typed.Module, number: int, count: int) -> tuple[Routine, Variable]:
    """The routine that tells the runtime of a module's variables, and the variable that shows that it has run."""
    make, at = program.make, module.at
    symbol = f"full.checks.{number}.{module.name}"
    is_ready = Variable("ready", at, make.types.boolean, None, f"{symbol}.ready", is_hidden=True, is_used=True)
    steps: list[Statement] = [typed.Assign(at, nodes.use(is_ready, at), make.truth(True, at))]
    if program.census.has_slots:
        steps.append(make.perform("track_variants", at))
    for variable in module.variables:
        if (traits := _traits(program, variable)) is not None:
            address = make.address(nodes.use(variable, at))
            steps.append(make.perform("note_global", at, address, variable.type.size, traits))
    linkage = Linkage.EXPORTED if count > 1 else Linkage.INTERNAL
    routine = Routine(module.name, at, make.types.routine([], None), None, symbol, linkage, end=at)
    routine.body = typed.Sequence(at, [typed.Sequence(at, steps)])
    return routine, is_ready


def _traits(program: Program, variable: Variable) -> int | None:
    """What the runtime is told of a global variable, if it needs to know of it."""
    census, type_ = program.census, variable.type
    if variable.linkage is Linkage.IMPORTED or variable.is_hidden or not shapes.has_states(type_):
        return None
    traits = nodes.traits_of(type_)
    if program.keeping(variable) is not Keeping.MAP:
        return traits if traits and (census.disposes or census.is_open) else None
    starts_undefined = variable.initial is None and not census.is_seen_outside(variable)
    return traits | VariableTrait.STARTS_UNDEFINED if starts_undefined else traits
