"""Labels and gotos."""

from itertools import pairwise

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Declarations, Statements
from pasc.frontend.errors import Number
from pasc.frontend.records import record
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Label, Routine

LARGEST_LABEL = 9999
LOOPS = (syntax.While, syntax.Repeat, syntax.For, syntax.Loop)
_UNCONDITIONAL = (syntax.Compound, syntax.Protected, syntax.Labelled, syntax.With)


@record(frozen=True)
class Jump:
    at: Token
    label: Label
    leaves_routine: bool


def declare(checker: Checker, node: syntax.LabelDeclaration) -> None:
    number, labels = node.at.value, checker.block.labels
    if number in labels:
        raise checker.error(node.at, errors.LABEL_DECLARED_TWICE(label=number))
    labels[number] = Label(str(number), node.at, checker.routine)
    checker.note(node.at, labels[number])
    if isinstance(number, int) and not 0 <= number <= LARGEST_LABEL:
        labels[number].is_defined = labels[number].is_used = True
        raise checker.error(node.at, errors.LABEL_TOO_LARGE(limit=LARGEST_LABEL))


def define(checker: Checker, node: syntax.Labelled) -> typed.Statement:
    """Place a declared label at a statement, and note from where a goto may reach it."""
    block, number = checker.block, node.at.value
    label = block.labels.get(number)
    if label is None:
        block.labels[number] = Label(str(number), node.at, checker.routine, is_defined=True, is_used=True)
        raise checker.error(node.at, errors.LABEL_NOT_IN_BLOCK(label=number))
    checker.note(node.at, label)
    if label in block.homes:
        raise checker.error(node.at, errors.LABEL_PLACED_TWICE(label=number))
    label.is_defined = True
    *outer, parent, _ = block.nesting[-3:]
    block.homes[label] = parent if isinstance(parent, syntax.Compound) else node
    if outer and isinstance(outer[-1], syntax.Protected):
        block.homes[label] = None  # its handlers, and others too, may jump to it
    return arrival(checker, label, node.at)


def arrival(checker: Checker, label: Label, at: Token) -> typed.Statement:
    """The statements that mark a label, and that tell the runtime which handler is in force there."""
    return typed.Sequence(at, [typed.Mark(at, label), *handler_in_force(checker, at)])


def handler_in_force(checker: Checker, at: Token) -> list[typed.Statement]:
    """The statements that tell the runtime which handler belongs to this point, in a block that has any."""
    block, routine = checker.block, checker.routine
    if block.handler_record is None:
        return []
    number = routine.entries.index(block.handlers[-1]) + 1 if block.handlers else 0
    landing = typed.Landing(checker.types.address, at, routine)
    return [checker.perform("tym_handle", at, checker.address(block.handler_record), landing, number)]


def goto(checker: Checker, node: syntax.Goto) -> typed.Statement:
    number = node.at.value
    for block in checker.blocks():
        if label := block.labels.get(number):
            checker.note(node.at, label)
            block.jumps.append(Jump(node.at, label, leaves_routine=block is not checker.block))
            if block is not checker.block:
                checker.require(node.at, Statements.GOTO_OUT_OF_ROUTINE, Number.LABEL)
            return jump(checker, label, node.at)
    checker.block.labels[number] = Label(str(number), node.at, checker.routine, is_defined=True, is_used=True)
    raise checker.error(node.at, errors.UNDECLARED_LABEL(label=number))


def jump(checker: Checker, label: Label, at: Token) -> typed.Statement:
    """A goto. One that leaves the routine makes its label an entry of the routine that owns it."""
    label.is_used = True
    if label.owner is not checker.routine:
        add_entry(checker, label)
    if label.owner is not checker.routine and checker.has(Statements.HANDLERS):
        landing = typed.Landing(checker.types.address, at, label.owner)
        return typed.Sequence(at, [checker.perform("tym_abandon_handlers", at, landing), typed.Goto(at, label)])
    return typed.Goto(at, label)


def add_entry(checker: Checker, label: Label) -> None:
    """Make a label an entry of its routine, unless it is one."""
    if label not in checker.entries:
        checker.entries.add(label)
        label.owner.entries.append(label)


def note_jumps_within(checker: Checker, node: syntax.Statement, first: int) -> None:
    """Note that the block's jumps from the `first` on lie within a statement, which has just been checked."""
    block = checker.block
    if len(block.jumps) > first:
        block.jumps_within[node] = range(first, len(block.jumps))


def exit_loop(checker: Checker, node: syntax.Exit) -> typed.Statement:
    if node.label:
        checker.note(node.label, checker.block.labels.get(node.label.value))
    for loop, parent in pairwise(reversed(checker.block.nesting)):
        is_meant = node.label is None or (isinstance(parent, syntax.Labelled) and parent.at.value == node.label.value)
        if isinstance(loop, LOOPS) and is_meant:
            return _jump_past(checker, loop, node.at)
    if node.label:
        raise checker.error(node.at, errors.EXIT_OUTSIDE_LABELLED_LOOP(label=node.label.text))
    raise checker.error(node.at, errors.EXIT_OUTSIDE_LOOP())


def leave_loop(checker: Checker, at: Token, only_this_round: bool) -> typed.Statement:
    """The jump for `break`, or for `continue`, which goes just past the loop's body."""
    loop = next((each for each in reversed(checker.block.nesting) if isinstance(each, LOOPS)), None)
    if loop is None:
        raise checker.error(at, errors.BREAK_OUTSIDE_LOOP(name=at.text))
    return _jump_past(checker, loop.body if only_this_round else loop, at)


def exit_each_round(checker: Checker, node: syntax.ExitIf) -> typed.Statement:
    """The jump for an exit with its own condition, which each round of its loop must reach."""
    around = checker.block.nesting[-2::-1]
    nearest = next((each for each in around if not isinstance(each, _UNCONDITIONAL)), None)
    if isinstance(nearest, LOOPS):
        return _jump_past(checker, nearest, node.at)
    if any(isinstance(each, LOOPS) for each in around):
        raise checker.error(node.at, errors.EXIT_UNDER_CONDITION())
    raise checker.error(node.at, errors.EXIT_OUTSIDE_LOOP())


def _jump_past(checker: Checker, loop: syntax.Statement, at: Token) -> typed.Statement:
    after = checker.block.exits.setdefault(loop, Label("loop.exit", at, checker.routine, is_defined=True))
    return jump(checker, after, at)


def leave(checker: Checker, routine: Routine, at: Token) -> typed.Statement:
    """Jump to the end of this routine or of one around it."""
    if routine is checker.module.main:
        return checker.perform("halt", at, 0)
    routine.exit = routine.exit or Label("exit", at, routine, is_defined=True)
    return jump(checker, routine.exit, at)


def finish(checker: Checker, body: syntax.Statement | None) -> None:
    """At the end of a block, see that every goto can reach its label."""
    block = checker.block
    for label in block.labels.values():
        if not label.is_defined and (label.is_used or checker.has(Declarations.LABELS_MUST_BE_PLACED)):
            at = next((each.at for each in block.jumps if each.label is label), label.at)
            checker.error(at, errors.LABEL_NEVER_PLACED(label=label.name))
    if checker.has(Statements.NO_GOTO_INTO_STATEMENT):
        for position, each in enumerate(block.jumps):
            may_enter = each.leaves_routine and checker.has(Statements.GOTO_FROM_ROUTINE_MAY_ENTER)
            home = None if may_enter else block.homes.get(each.label)
            if home is not None and home is not body and position not in block.jumps_within.get(home, ()):
                checker.error(each.at, errors.GOTO_INTO_STATEMENT(label=each.label.name))
