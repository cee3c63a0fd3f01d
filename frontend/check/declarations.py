"""Declarations, and the blocks of routines."""

from collections.abc import Callable
from dataclasses import replace
from itertools import groupby
from typing import Any

from pasc.frontend import errors
from pasc.frontend.check import denoters, interrupts, objects, qualifiers, sharing, signatures, variables, wide_bounds
from pasc.frontend.check.statements import statement
from pasc.frontend.check.unset_results import presume_true
from pasc.frontend.diagnostics import suggestion
from pasc.frontend.dialects.traits import Expressions, Routines
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, handlers, labels
from pasc.frontend.semantics.context import Block, Checker
from pasc.frontend.semantics.identity import identical
from pasc.frontend.semantics.objects import copies
from pasc.frontend.semantics.routine_values import congruent
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Constant, Linkage, Routine, TypeName
from pasc.frontend.tree.types import is_conformant, is_integer

LINK_NAME_LENGTH = 8
NESTING_LIMIT = 255


def declarations(checker: Checker, nodes: list[syntax.Declaration]) -> None:
    for kind, run in groupby(nodes, type):
        with denoters.pointers_resolved_after(
            checker, Number.VARIABLE_TYPE if kind is syntax.VariableDeclaration else Number.FORWARD_TYPE
        ):
            for node in run:
                if checker.modules:
                    qualifiers.join_within(checker, node)
                if node.storage in ("public", "external"):
                    checker.attempt(sharing.declaration, node, _RULES[kind])
                else:
                    checker.attempt(_RULES[kind], node)


def _constant(checker: Checker, node: syntax.ConstantDefinition) -> None:
    if value := checker.attempt(wide_bounds.constant, node.value):
        if is_integer(value.type) and checker.has(Expressions.RANGES_CHOOSE_WIDTH):
            value = checker.integer(int(value.value), value.at)  # a name keeps no cast
        checker.declare(Constant(node.at.text, node.at, value))
    else:
        checker.declare_broken(node.at)


def _types(checker: Checker, node: syntax.TypePart) -> None:
    checker.coming_types = {name.value for name, _ in node.definitions}
    for name, denoter in node.definitions:
        if isinstance(denoter, syntax.Object):
            checker.attempt(objects.define, name, denoter)
        elif type_ := checker.attempt(signatures.defined_type, name, denoter):
            type_.name = type_.name or name.text
            checker.declare(symbol := TypeName(name.text, name, type_))
            denoters.resolve_late_pointers(checker, symbol)
        else:
            checker.declare_broken(name)
        checker.coming_types.discard(name.value)


def link_name(checker: Checker, name: str) -> str:
    """The name by which `external` finds a routine: in one case, and cut short in a dialect that does so."""
    if checker.has(Routines.EXTERNAL_NAMES_ARE_AS_IN_C):
        return name.lower()
    return checker.dialect.fold(name)[
        : None if checker.has(Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL) else LINK_NAME_LENGTH
    ].upper()


# ---- Routines


def _routine(checker: Checker, node: syntax.RoutineDeclaration) -> None:
    pending = checker.block.pending
    earlier = checker.scope.symbols.get(node.at.value)
    routine: Routine
    if node.owner:
        routine, scope = objects.begin_method(checker, node)
    elif isinstance(earlier, Routine) and earlier in pending:
        routine, scope = earlier, pending.pop(earlier)
        _check_second_heading(checker, routine, node)
    else:
        if isinstance(earlier, Routine) and node.block:
            raise checker.error(node.at, errors.SECOND_BODY(name=node.at.text, line=earlier.at.line))
        scope = Scope(checker.scope)
        routine = _new_routine(checker, node, scope)
    if checker.observer:
        checker.observer.heading(node, routine, scope)

    if node.vector:
        checker.attempt(interrupts.make_handler, routine, node.vector)
    if node.block:
        _routine_block(checker, routine, scope, node.block)
    elif node.storage == "external":
        routine.symbol, routine.linkage = variables.global_symbol(checker, node.at, node.storage)
        routine.parent = None
        checker.module.externals.append(routine)
    elif node.directive is None or node.directive.value == "forward":
        pending[routine] = scope
    else:
        _make_external(checker, routine, node.directive)


def _new_routine(checker: Checker, node: syntax.RoutineDeclaration, scope: Scope) -> Routine:
    name, outer = node.at, checker.routine
    type_ = checker.attempt(signatures.signature, node.signature, scope)
    routine = Routine(name.text, name, type_ or checker.types.routine([], None), None, "", is_broken=type_ is None)
    if outer.is_main:
        routine.symbol, routine.linkage = variables.global_symbol(checker, name, node.storage)
        is_reachable = checker.has(Routines.EXTERNAL) and (checker.module.main or routine.linkage is Linkage.EXPORTED)
        if checker.has(Routines.EXTERNAL_NAMES_ARE_AS_IN_C):
            is_reachable = False  # or a routine named `exit` would replace the C library's
        if is_reachable or checker.has(Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL):
            routine.link_name = link_name(checker, name.value)
    else:
        routine.parent, routine.symbol = outer, f"{outer.symbol}.{name.value}"
        outer.has_children = True
    for parameter in routine.type.passed:
        parameter.owner = routine
    checker.declare(routine)
    return routine


def _check_second_heading(checker: Checker, routine: Routine, node: syntax.RoutineDeclaration) -> None:
    name, heading = node.at, node.signature
    first = {"name": name.text, "line": routine.at.line}
    if node.directive and node.directive.value == "forward":
        checker.error(name, errors.FORWARD_TWICE(**first))
    elif heading.is_function != (routine.type.result is not None) and not routine.is_broken:
        checker.error(
            name, errors.OTHER_KIND_OF_ROUTINE(**first, kind="procedure" if heading.is_function else "function")
        )
    elif checker.has(Routines.SECOND_HEADING_IS_IGNORED):
        if heading.parameters:
            parameters_only = replace(heading, is_function=False)
            repeated = checker.attempt(signatures.signature, parameters_only, Scope(checker.scope))
            if repeated and not identical(checker, repeated, replace(routine.type, result=None)):
                checker.diagnostics.warning(name, errors.FIRST_HEADING_COUNTS(**first))
    elif checker.has(Routines.SECOND_HEADING_MUST_AGREE) and (heading.parameters or heading.result):
        repeated = checker.attempt(signatures.signature, heading, Scope(checker.scope))
        if repeated and not (identical(checker, repeated, routine.type) or congruent(repeated, routine.type, False)):
            checker.error(name, errors.UNLIKE_HEADINGS(**first))
    elif heading.parameters:
        checker.error(name, errors.PARAMETERS_REPEATED(**first))
    elif heading.result:
        checker.error(name, errors.RESULT_TYPE_REPEATED(**first))


def _make_external(checker: Checker, routine: Routine, directive: Token) -> None:
    if directive.value == "interrupt":
        raise checker.error(directive, errors.HANDLER_WITHOUT_VECTOR())
    spellings = ("external", "extern" if checker.has(Routines.EXTERNAL_NAMES_ARE_AS_IN_C) else "cexternal")
    if directive.value not in spellings:
        known = ["forward", *spellings] if checker.has(Routines.EXTERNAL) else ["forward"]
        hint = checker.allowing(Routines.EXTERNAL_NAMES_ARE_AS_IN_C) if directive.value == "extern" else ""
        hint = hint or suggestion(directive.text, known) or f"; expected 'begin', a declaration or {' or '.join(known)}"
        raise checker.error(directive, errors.UNKNOWN_ROUTINE_DIRECTIVE(name=directive.text, hint=hint))
    checker.require(directive, Routines.EXTERNAL, Number.ROUTINE_DIRECTIVE)
    if routine.linkage is Linkage.EXPORTED:
        raise checker.error(directive, errors.EXTERNAL_IN_INTERFACE(name=routine.name))
    routine.is_c = directive.value == "cexternal"
    _import(checker, routine)


def _import(checker: Checker, routine: Routine) -> None:
    routine.symbol = routine.name if routine.is_c else link_name(checker, routine.name)
    routine.linkage, routine.link_name, routine.parent = Linkage.IMPORTED, None, None
    checker.module.externals.append(routine)


def _routine_block(checker: Checker, routine: Routine, scope: Scope, node: syntax.Block) -> None:
    if sum(1 for _ in checker.blocks()) > NESTING_LIMIT:
        raise checker.error(routine.at, errors.ROUTINES_TOO_DEEP(limit=NESTING_LIMIT))
    checker.block = Block(routine, outer := checker.block)
    if routine.type.result:
        routine.result = checker.temporary(routine.type.result, routine.at).variable
        if Switch.RESULT in routine.at.switches:
            routine.result_flag = checker.temporary(checker.types.boolean, routine.at).variable
    errors_before = len(checker.diagnostics.errors)
    with checker.inside(scope):
        declarations(checker, node.declarations)
        body(checker, node, [*_copies(checker, routine), *copies.on_entry(checker, routine)])
    checker.block = outer

    if routine.result and not routine.result.is_assigned and len(checker.diagnostics.errors) == errors_before:
        if checker.has(Routines.RESULT_MUST_BE_ASSIGNED):
            checker.error(routine.at, errors.RESULT_NEVER_SET(name=routine.name))
        else:
            checker.diagnostics.warning(routine.at, errors.RESULT_NEVER_SET(name=routine.name))
    elif len(checker.diagnostics.errors) == errors_before:
        presume_true(checker, routine)


def _copies(checker: Checker, routine: Routine) -> list[typed.Statement]:
    """The statements that copy a routine's conformant value parameters, each of which arrives as an address."""
    return [
        typed.CopyToStack(each.at, each, build.size_of(checker, each.type, each.at))
        for each in routine.type.parameters
        if is_conformant(each.type) and not (each.is_var or each.is_read_only)
    ]


def body(checker: Checker, node: syntax.Block, prologue: list[typed.Statement]) -> None:
    """Check the statements of the current block, and complete its routine."""
    routine, end = checker.routine, node.end
    check_forwards_have_bodies(checker)
    if node.has_handlers:
        handlers.prepare(checker, end)
    statements = [statement(checker, node.body)]
    labels.finish(checker, node.body)
    if routine.exit:
        statements.append(labels.arrival(checker, routine.exit, end))
    if routine.result_flag:
        failure = typed.Failure(end, f"the function '{routine.name}' ends without a result")
        unset = build.negation(checker, checker.use(routine.result_flag, end))
        statements.append(typed.If(end, unset, typed.Fail(end, failure)))
    for variable in routine.variables:
        if variable.type.has_file and not variable.is_indirect:
            storage = checker.address(checker.use(variable, end))
            statements.append(checker.perform("close_within", end, storage, variable.type.size))

    routine.prologue, routine.body, routine.end = prologue, typed.Sequence(node.body.at, statements), end
    if Switch.CODE in end.switches or routine.is_main:
        checker.module.routines.append(routine)
    else:
        _drop_code(checker, routine)


def _drop_code(checker: Checker, routine: Routine) -> None:
    """Leave out the code of a routine under {$C-}, and of those inside it, so that calling it is a link error."""
    prefix = f"{routine.symbol}."
    checker.module.routines[:] = [each for each in checker.module.routines if not each.symbol.startswith(prefix)]
    routine.linkage, routine.body = Linkage.IMPORTED, None


def check_forwards_have_bodies(checker: Checker) -> None:
    """Report each forward routine that got no body, or import it in a dialect where that makes it external."""
    for routine in checker.block.pending:
        if checker.routine.is_main and checker.has(Routines.FORWARD_WITHOUT_BODY_IS_EXTERNAL):
            _import(checker, routine)
            continue
        checker.error(routine.at, errors.MISSING_BODY(name=routine.name))


_RULES: dict[type, Callable[[Checker, Any], None]] = {
    syntax.LabelDeclaration: labels.declare,
    syntax.ConstantDefinition: _constant,
    syntax.ConditionDeclaration: variables.condition,
    syntax.TypePart: _types,
    syntax.TypedConstant: variables.typed_constant,
    syntax.VariableDeclaration: variables.declaration,
    syntax.RoutineDeclaration: _routine,
}
