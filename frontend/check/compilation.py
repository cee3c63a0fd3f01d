"""The checker's entry: from the AST of a whole program or unit to a typed module.

One walk in the order of the text resolves names and types, and builds typed nodes as it goes. What Pascal leaves
implicit becomes a node. With `small: 1..9`, `x: real` and range checks on:

    small := n    is    Assign(small, RangeCheck(n, 1, 9))
    x := n        is    Assign(x, Conversion(n))

An error abandons the smallest construct around it, and the walk goes on with the next.
"""

from collections.abc import Callable
from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.check import (
    calls,
    declarations,
    environments,
    loop_warnings,
    predeclared,
    qualifiers,
    units,
    variables,
)
from pasc.frontend.check.expressions import expression, reference
from pasc.frontend.check.units import Exports
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects.model import SYSTEM_UNIT, Dialect
from pasc.frontend.dialects.traits import Declarations, Files, Statements
from pasc.frontend.records import record
from pasc.frontend.semantics import labels, real_literals, strings
from pasc.frontend.semantics.context import Checker, Library
from pasc.frontend.semantics.layout import Layout
from pasc.frontend.semantics.observer import Observer
from pasc.frontend.semantics.open_formals import OpenFormals
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.source import encode
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Broken, Constant, Linkage, Routine, Standard, TypeName, Variable
from pasc.frontend.tree.types import FileType

PROGRAM_SYMBOL = "pasc_program"


@record(frozen=True)
class Language:
    """A dialect on a target. Files that are checked with one of these share their predeclared types."""

    dialect: Dialect
    layout: Layout
    library: Library
    observer: Observer | None = None


@record(frozen=True)
class Surroundings:
    """What the checker asks about the program that a file is part of."""

    import_unit: units.Importer
    exported_symbol: Callable[[str], str]  # the linker's name for one in this unit's interface
    environment: syntax.Subprogram | None = None  # checking changes a tree, so each compilation needs its own


def _start(tree: syntax.Compilation, language: Language, diagnostics: Diagnostics, around: Surroundings) -> Checker:
    name, layout = tree.at, language.layout
    module = typed.Module(name.value, name)
    main = Routine(name.text, name, layout.routine([], None), None, PROGRAM_SYMBOL, Linkage.EXPORTED, is_main=True)
    rules = expression, reference, calls.call
    checker = Checker(language.dialect, layout, language.library, diagnostics, module, main, OpenFormals(), *rules)
    checker.exported_symbol, checker.observer = around.exported_symbol, language.observer
    predeclared.declare_all(checker, name)
    if around.environment:
        environments.enter(checker, around.environment)

    has_qualifiers = not isinstance(tree, syntax.Subprogram) and tree.has_qualifiers
    if has_qualifiers:
        checker.modules[SYSTEM_UNIT] = checker.scope.symbols
        checker.scope = qualifiers.scope_of_modules(checker)
    checker.scope = Scope(Scope(checker.scope))  # the module's own names, inside those of its units
    if has_qualifiers:
        checker.modules[name.value] = checker.scope.symbols
    return checker


def _import(checker: Checker, uses: list[syntax.Use], around: Surroundings) -> list[typed.Statement]:
    assert checker.scope.outer is not None
    return units.import_all(checker, uses, around.import_unit, checker.scope.outer)


def check(tree: syntax.Compilation, language: Language, diagnostics: Diagnostics, around: Surroundings) -> typed.Module:
    """Check a program, a subprogram or a unit. The module is fit to lower only if no error was reported."""
    checker = _start(tree, language, diagnostics, around)
    if isinstance(tree, syntax.Program):
        _program(checker, tree, _import(checker, tree.uses, around))
    elif isinstance(tree, syntax.Subprogram):
        declarations.declarations(checker, tree.declarations)
        declared = checker.scope.symbols.values()
        checker.module.definitions = [each for each in declared if isinstance(each, Constant | TypeName)]
        declarations.check_forwards_have_bodies(checker)
        if checker.has(Declarations.GLOBALS_SHARED_BY_POSITION):
            variables.share_by_position(checker, Linkage.IMPORTED)
    else:
        _unit(checker, tree, around)
    calls.finish_open_formals(checker)
    checker.library.finish(checker)
    real_literals.refuse_oversized(checker)
    for loop in checker.conditional_loops:
        loop_warnings.check_progress(loop, diagnostics)
    if checker.has(Statements.HANDLERS) and (checker.module.externals or not checker.module.main):
        checker.module.may_catch_errors = True  # another module may have a handler
    return checker.module


def check_interface(tree: syntax.Unit, language: Language, diagnostics: Diagnostics, around: Surroundings) -> Exports:
    """Check a unit's interface alone, and give the names that its users see."""
    checker = _start(tree, language, diagnostics, around)
    _import(checker, tree.uses, around)
    units.interface(checker, tree, Linkage.IMPORTED)
    start = units.start_for_users(checker, tree.at) if checker.has(Declarations.UNITS_START_THEMSELVES) else None
    return Exports(checker.scope.symbols, start)


def _unit(checker: Checker, tree: syntax.Unit, around: Surroundings) -> None:
    starts = _import(checker, tree.uses, around)
    units.interface(checker, tree, Linkage.EXPORTED)
    starts += _import(checker, tree.private_uses, around)
    if standard := units.standard_unit(checker, tree.at):
        predeclared.declare_from_library(checker, {}, standard.own_routines, tree.at)
    declarations.declarations(checker, tree.private)
    if checker.has(Declarations.UNITS_START_THEMSELVES):
        units.define_start(checker, tree, starts)
    else:
        declarations.check_forwards_have_bodies(checker)
        labels.finish(checker, None)


def _program(checker: Checker, tree: syntax.Program, starts: list[typed.Statement]) -> None:
    checker.module.main = checker.routine
    has_heading_files = checker.has(Declarations.HEADING_BINDS_FILES)
    if has_heading_files:
        _declare_heading_files(checker, tree)
    declarations.declarations(checker, tree.block.declarations)
    if checker.has(Declarations.GLOBALS_SHARED_BY_POSITION) and checker.block.pending:
        variables.share_by_position(checker, Linkage.EXPORTED)
    bindings = _bind_parameters(checker, tree.parameters) if has_heading_files else []
    declarations.body(checker, tree.block, [*bindings, *checker.startup, *starts])


def _declare_heading_files(checker: Checker, tree: syntax.Program) -> None:
    """Declare the program parameters that need no declaration of their own."""
    parts = (each for each in tree.block.declarations if isinstance(each, syntax.VariableDeclaration))
    declared = {name.value for each in parts for name in each.names}
    is_strict = checker.has(Files.ONLY_THOSE_DECLARED)
    if is_strict:
        checker.unlisted_files = checker.standard_files.keys() - {name.value for name in tree.parameters}
        checker.scope.hide(checker.unlisted_files)
    for name in tree.parameters:
        if file := checker.standard_files.get(name.value):
            checker.scope.symbols[name.value] = replace(file, at=name)
        elif name.value in checker.dialect.implied_files and name.value not in declared and not is_strict:
            variables.declare(checker, name, checker.types.text)


def _bind_parameters(checker: Checker, names: list[Token]) -> list[typed.Statement]:
    bindings: list[typed.Statement] = []
    seen: set[str] = set()
    for name in names:
        symbol = checker.scope.symbols.get(name.value)
        if name.value in seen:
            checker.error(name, errors.REPEATED_PROGRAM_PARAMETER(name=name.text))
        elif name.value in checker.standard_files or isinstance(symbol, Broken):
            pass
        elif not isinstance(symbol, Variable):
            checker.error(name, errors.UNDECLARED_PROGRAM_PARAMETER(name=name.text))
        elif not isinstance(symbol.type, FileType):
            checker.error(name, errors.PROGRAM_PARAMETER_NOT_A_FILE(name=name.text, type=symbol.type))
        else:
            checker.note(name, symbol)
            file, default = checker.use(symbol, name), strings.literal(checker, encode(name.text), name)
            steps = [checker.perform("bind", name, checker.address(file), len(bindings) + 1, default)]
            if symbol.at is name:  # an implied file
                opening = Standard(name.text, name, checker.dialect.implied_files[name.value])
                steps.append(checker.library.call_procedure(checker, opening, name, [syntax.Name(name)]))
            bindings.append(typed.Sequence(name, steps))
        seen.add(name.value)
    return bindings
