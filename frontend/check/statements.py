"""Statements."""

from collections.abc import Callable
from itertools import islice
from typing import Any

from pasc.frontend import errors
from pasc.frontend.check import calls, loop_warnings, qualifiers
from pasc.frontend.check.case_labels import CaseLabels
from pasc.frontend.dialects.traits import Declarations, Expressions, Routines, Statements
from pasc.frontend.errors import Number
from pasc.frontend.semantics import assignments, build, designators, handlers, labels, routine_values, strings, widths
from pasc.frontend.semantics.context import Abandoned, Checker, Loop
from pasc.frontend.semantics.conversions import condition, described
from pasc.frontend.semantics.objects.members import MemberScope
from pasc.frontend.semantics.scopes import RecordScope, Scope
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import ObjectType
from pasc.frontend.tree.symbols import Computed, Constant, OpenedField, Standard, TypeName, Variable
from pasc.frontend.tree.typed import VALUE, Expression, Statement
from pasc.frontend.tree.types import OrdinalType, RecordType, RoutineType, compatible_ordinals, is_integer

SCOPE_LIMIT = 1000


def statement(checker: Checker, node: syntax.Statement) -> Statement:
    """Check a statement. One with an error becomes an empty statement, so that checking can go on."""
    nesting = checker.block.nesting
    nesting.append(node)
    if checker.modules:
        qualifiers.join_within(checker, node)
    try:
        result = _RULES[type(node)](checker, node)
        after = checker.block.exits.get(node)
        return typed.Sequence(node.at, [result, labels.arrival(checker, after, node.at)]) if after else result
    except Abandoned:
        if checker.observer:
            checker.observer.abandoned(checker, [node])
        return typed.Sequence(node.at, [])
    finally:
        nesting.pop()


def _compound(checker: Checker, node: syntax.Compound) -> Statement:
    if not node.body:  # as for each missing 'else'
        return typed.Sequence(node.at, [])
    first_jump = len(checker.block.jumps)
    body = [statement(checker, each) for each in node.body]
    labels.note_jumps_within(checker, node, first_jump)
    return typed.Sequence(node.at, body)


def _labelled(checker: Checker, node: syntax.Labelled) -> Statement:
    mark = checker.attempt(labels.define, node)
    first_jump = len(checker.block.jumps)
    body = statement(checker, node.body)
    labels.note_jumps_within(checker, node, first_jump)
    return typed.Sequence(node.at, [mark, body]) if mark else body


# ---- Simple statements


def _call(checker: Checker, node: syntax.CallStatement) -> Statement:
    callee_node, arguments = (
        (node.call.base, node.call.arguments) if isinstance(node.call, syntax.Call) else (node.call, [])
    )
    name = callee_node.at
    symbol = checker.lookup(name) if isinstance(callee_node, syntax.Name) else None
    is_hiding = isinstance(symbol, Constant | TypeName) and name.value in checker.dialect.routines
    if is_hiding and checker.has(Declarations.STATEMENTS_SEE_HIDDEN_ROUTINES):
        symbol = Standard(name.value, name, checker.dialect.routines[name.value])
    if isinstance(symbol, Standard):
        return checker.library.call_procedure(checker, symbol, name, arguments)
    callee = routine_values.reference(checker, callee_node)
    if callee is None and symbol is None:
        raise checker.error(name, errors.MISSING_ASSIGNMENT(name=designators.spelled(node.call)))
    if callee is None and symbol:
        if isinstance(symbol, designators.VARIABLES):
            raise checker.error(name, errors.VARIABLE_AS_STATEMENT(name=name.text, kind=designators.kind_of(symbol)))
        raise checker.error(name, errors.NOT_A_PROCEDURE(name=name.text, kind=designators.kind_of(symbol)))
    assert callee and isinstance(callee.type, RoutineType)
    if callee.type.result and not checker.has(Routines.RESULTS_MAY_BE_DROPPED):
        raise checker.error(name, errors.FUNCTION_AS_STATEMENT(name=name.text))
    return typed.Evaluate(name, calls.call(checker, callee, arguments))


def _return(checker: Checker, node: syntax.Return) -> Statement:
    if node.at.value == "stop":
        return checker.perform("halt", node.at, 0)
    if checker.routine.is_main:
        raise checker.error(node.at, errors.RETURN_FROM_PROGRAM())
    return labels.leave(checker, checker.routine, node.at)


# ---- Choices


def _condition(checker: Checker, node: syntax.Expression) -> Expression:
    return checker.attempt(condition, node) or checker.truth(True, node.at)


def _if(checker: Checker, node: syntax.If) -> Statement:
    test = _condition(checker, node.condition)
    labels_before = len(checker.block.homes)
    then, otherwise = statement(checker, node.then), statement(checker, node.otherwise)
    known = build.ordinal_value(test)
    if known is not None and len(checker.block.homes) == labels_before:
        return then if known else otherwise  # conditional compilation: the other branch leaves no trace
    is_empty = isinstance(otherwise, typed.Sequence) and not otherwise.body
    return typed.If(node.at, test, then, None if is_empty else otherwise)


def _case(checker: Checker, node: syntax.Case) -> Statement:
    subject = checker.attempt(_case_subject, node.subject)
    seen = CaseLabels("case", Number.CASE_LABEL, Number.REPEATED_CASE_LABEL)
    arms = []
    for ranges, body in node.arms:
        values = seen.add(checker, ranges, subject.type) if subject and isinstance(subject.type, OrdinalType) else []
        arms.append((values, statement(checker, body)))
    otherwise = statement(checker, node.otherwise) if node.otherwise else None
    if subject is None:
        raise Abandoned
    if otherwise is None and Switch.CASE in node.at.switches:
        subject = build.share(subject)
        otherwise = typed.Fail(
            node.at, typed.Failure(node.at, f"no label of this case matches {VALUE}", [subject], typed.Fault.CASE)
        )
    return typed.Case(node.at, subject, arms, otherwise)


def _case_subject(checker: Checker, node: syntax.Expression) -> Expression:
    subject = strings.as_ordinal(checker, checker.expression(node))
    if not isinstance(subject.type, OrdinalType):
        raise checker.error(node, errors.SELECTOR_NOT_ORDINAL(found=described(subject)))
    return subject


# ---- Loops


def _while(checker: Checker, node: syntax.While) -> Statement:
    checker.conditional_loops.append(
        loop := typed.While(node.at, _condition(checker, node.condition), statement(checker, node.body))
    )
    return loop


def _repeat(checker: Checker, node: syntax.Repeat) -> Statement:
    checker.conditional_loops.append(
        loop := typed.Repeat(node.at, statement(checker, node.body), _condition(checker, node.condition))
    )
    return loop


def _loop(checker: Checker, node: syntax.Loop) -> Statement:
    return typed.While(node.at, checker.truth(True, node.at), statement(checker, node.body))


def _exit_if(checker: Checker, node: syntax.ExitIf) -> Statement:
    leave = labels.exit_each_round(checker, node)
    test, action = _condition(checker, node.condition), statement(checker, node.action)
    return typed.If(node.at, test, typed.Sequence(node.at, [action, leave]))


def _for(checker: Checker, node: syntax.For) -> Statement:
    binding: list[Statement] = []
    control = checker.attempt(_control_variable, node.variable, binding)
    first, last = (checker.attempt(_for_bound, bound, control) for bound in (node.first, node.last))
    if control is None or first is None or last is None:
        return statement(checker, node.body)

    loop_warnings.check_direction(node, checker.diagnostics)
    block, loop = checker.block, Loop(control.variable)
    labels_before, entries_before = len(block.homes), len(checker.routine.entries)
    block.loops.append(loop)
    body = statement(checker, node.body)
    block.loops.pop()

    type_ = control.type
    assert isinstance(type_, OrdinalType)
    checks = []
    if is_integer(type_) and Switch.RANGE not in node.at.switches and checker.has(Expressions.RANGES_CHOOSE_WIDTH):
        first, last = (build.convert(widths.as_type(checker, each, type_), type_) for each in (first, last))
    if type_.parent and Switch.RANGE in node.at.switches:
        first, last = build.share(first), build.share(last)
        checks = [build.range_check(checker, bound, type_.low, type_.high, "value", node.at) for bound in (first, last)]
        checks = [check for check in checks if isinstance(check, typed.RangeCheck)]
    if checks and isinstance(first.type, OrdinalType) and isinstance(last.type, OrdinalType):
        type_ = max(type_, first.type, last.type, key=lambda each: each.bits)  # so that a bad bound is not cut to fit
    result = typed.For(
        node.at, control, build.convert(first, type_), build.convert(last, type_), node.downward, checks, body
    )

    result.overshoots = checker.has(Statements.CONTROL_ENDS_PAST_LIMIT)
    placed = list(islice(reversed(block.homes), len(block.homes) - labels_before))
    may_be_entered = bool(placed) and not checker.has(Statements.NO_GOTO_INTO_STATEMENT)
    may_be_entered |= checker.has(Statements.GOTO_FROM_ROUTINE_MAY_ENTER) and not checker.entries.isdisjoint(placed)
    may_be_entered |= len(checker.routine.entries) > entries_before  # by a handler
    if loop.is_threatened or may_be_entered or control.variable.inner_threat or control.variable.is_exposed:
        result.limit = checker.temporary(type_.host, node.at)
        if checker.has(Statements.ROUNDS_ARE_FIXED_ON_ENTRY):
            result.counter = checker.temporary(type_.host, node.at)
    return typed.Sequence(node.at, [*binding, result]) if binding else result


def _control_variable(checker: Checker, name: Token, binding: list[Statement]) -> typed.VariableUse:
    """The variable of a for statement. One that lies at a given place is reached by a name that `binding` sets."""
    variable, routine = checker.lookup(name), checker.routine
    place = variable.value if isinstance(variable, Computed) else None
    if isinstance(place, typed.Target) and checker.has(Statements.CONTROL_MAY_BE_ANY_VARIABLE):
        variable = checker.temporary(place.type, name, indirect=True).variable
        variable.name, variable.is_exposed = name.text, True
        binding.append(typed.Bind(name, variable, place))
    if not isinstance(variable, Variable):
        kinds: dict[type, str] = {OpenedField: "a field", Computed: "a name for other storage"}
        kind = kinds.get(type(variable)) or designators.kind_of(variable)
        raise checker.error(name, errors.CONTROL_NOT_A_VARIABLE(name=name.text, kind=kind))
    if not isinstance(variable.type, OrdinalType):
        raise checker.error(name, errors.CONTROL_NOT_ORDINAL(name=name.text, type=variable.type))
    is_local = variable.owner is routine or (variable.owner is None and routine.is_main)
    is_local |= variable in checker.block.statics
    if checker.has(Statements.CONTROL_MAY_BE_ANY_VARIABLE):
        variable.is_exposed |= variable.is_var or not is_local  # whatever the body calls may change it
    elif not is_local or variable.is_var or (variable.is_parameter and checker.has(Statements.CONTROL_IS_NO_PARAMETER)):
        hint = checker.allowing(Statements.CONTROL_MAY_BE_ANY_VARIABLE)
        raise checker.error(name, errors.CONTROL_NOT_LOCAL(name=name.text, routine=routine.name).followed_by(hint))
    if variable.inner_threat and checker.has(Statements.ROUTINES_CANNOT_CHANGE_CONTROL):
        message = errors.CONTROL_THREATENED(name=name.text, line=variable.inner_threat.line)
        raise checker.error(name, message.followed_by(checker.allowing(Statements.ROUTINES_CANNOT_CHANGE_CONTROL)))
    designators.threaten(checker, variable, name)
    variable.is_assigned = True
    return checker.use(variable, name)


def _for_bound(checker: Checker, node: syntax.Expression, control: typed.VariableUse | None) -> Expression:
    value = checker.expression(node)
    if control and not compatible_ordinals(value.type, control.type):
        raise checker.error(
            node, errors.UNLIKE_LOOP_BOUND(name=control.variable.name, type=control.type, found=described(value))
        )
    return value


# ---- With


def _with(checker: Checker, node: syntax.With) -> Statement:
    if checker.scope.depth > SCOPE_LIMIT:
        raise checker.error(node.at, errors.SCOPES_TOO_DEEP(limit=SCOPE_LIMIT))
    record = checker.attempt(_with_record, node.record)
    body: list[Statement] = []
    if record and isinstance(record.type, RecordType):
        is_unknown, fields = record.type.incomplete, record.type.fields
        opened: Expression = record
        if not isinstance(record, typed.VariableUse):
            alias = checker.temporary(record.type, node.at, indirect=True)
            alias.variable.if_nil = typed.nil_message(record)
            alias.variable.is_read_only = typed.is_read_only(record)
            body.append(typed.Bind(node.at, alias.variable, record))
            record, opened = alias, designators.by_alias(checker, record, alias)
        scope: Scope = RecordScope(checker.scope, node.at, opened, fields)
        if isinstance(record.type, ObjectType):
            scope = MemberScope(checker, node.at, record)
    else:
        is_unknown, scope = True, RecordScope(checker.scope, node.at, None, {})

    checker.unknown_scopes += is_unknown
    with checker.inside(scope):
        inner = statement(checker, node.body)
    checker.unknown_scopes -= is_unknown
    return typed.Sequence(node.at, [*body, inner])


def _with_record(checker: Checker, node: syntax.Expression) -> Expression:
    if checker.has(Routines.STRUCTURED_RESULTS):
        record = checker.expression(node)
        if isinstance(whole := typed.root(record), typed.VariableUse):
            whole.variable.is_assigned = True
    else:
        record = designators.place(checker, node, "what follows 'with'", Number.IN_VARIABLE)
    if not isinstance(record.type, RecordType):
        raise checker.error(node, errors.WITH_NOT_A_RECORD(name=designators.spelled(node), type=record.type))
    return record


_RULES: dict[type, Callable[[Checker, Any], Statement]] = {
    syntax.Compound: _compound,
    syntax.Labelled: _labelled,
    syntax.Protected: lambda checker, node: handlers.protected(checker, node, statement),
    syntax.Assignment: assignments.assignment,
    syntax.Return: _return,
    syntax.ExitIf: _exit_if,
    syntax.Loop: _loop,
    syntax.CallStatement: _call,
    syntax.Goto: labels.goto,
    syntax.Exit: labels.exit_loop,
    syntax.If: _if,
    syntax.Case: _case,
    syntax.While: _while,
    syntax.Repeat: _repeat,
    syntax.For: _for,
    syntax.With: _with,
}
