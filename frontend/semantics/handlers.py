"""Handlers of conditions.

A handler is a label of its routine, to which the runtime jumps as an inner routine's goto would. Which one is in force
is known at each point of the text, so it is told to the runtime at every place that a jump can reach.
"""

from collections.abc import Callable

from pasc.frontend import errors
from pasc.frontend.semantics import build, designators, labels
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Condition, Label, Variable
from pasc.frontend.tree.typed import Expression, Operator, Statement

_CAUGHT_SIZE = 160  # TYM_CAUGHT_SIZE of the runtime
_LAST_ORDINARY = 5  # `others` leaves the conditions after this, which are overflows and attention

StatementRule = Callable[[Checker, syntax.Statement], Statement]


def prepare(checker: Checker, at: Token) -> None:
    """Give the current block what it needs to have handlers."""
    checker.block.handler_record = _storage(checker, 3 * checker.types.model.pointer_size, at)
    checker.module.may_catch_errors = True


def _storage(checker: Checker, size: int, at: Token) -> typed.VariableUse:
    types = checker.types
    return checker.temporary(types.array(types.subrange(types.integer, 1, size), types.byte, packed=False), at)


def being_handled(checker: Checker, at: Token) -> Expression:
    """The runtime's record of the condition that is being handled here. Nil stands for the latest."""
    caught = checker.block.caught
    return checker.address(caught[-1]) if caught else typed.Constant(checker.types.address, at, 0)


def protected(checker: Checker, node: syntax.Protected, statement: StatementRule) -> Statement:
    """Check statements that have handlers. A condition that none of those matches is signalled again."""
    block, routine, at = checker.block, checker.routine, node.at
    entry, done = (Label(name, at, routine, is_defined=True) for name in ("handler", "handler.end"))
    labels.add_entry(checker, entry)
    block.handlers.append(entry)
    steps = [*labels.handler_in_force(checker, at), statement(checker, node.body)]
    block.handlers.pop()

    block.caught.append(_storage(checker, _CAUGHT_SIZE, at))
    caught = being_handled(checker, at)
    arms = [(checker.attempt(_matches, names, at), statement(checker, body)) for names, body in node.handlers]
    dispatch = checker.perform("tym_signal_again", at, caught)
    for test, body in reversed(arms):
        dispatch = typed.If(body.at, test or checker.truth(False, at), body, dispatch)
    block.caught.pop()
    steps += [typed.Goto(at, done), labels.arrival(checker, entry, at), checker.perform("tym_catch", at, caught)]
    return typed.Sequence(at, [*steps, dispatch, labels.arrival(checker, done, at)])


def named(checker: Checker, name: Token) -> int | Variable:
    """The number of the standard condition with this name, or the variable that identifies one of the program's."""
    symbol = checker.lookup(name)
    if not isinstance(symbol, Condition):
        raise checker.error(name, errors.NOT_A_CONDITION(name=name.text, kind=designators.kind_of(symbol)))
    return symbol.identity


def _matches(checker: Checker, names: list[Token], at: Token) -> Expression:
    caught, types = being_handled(checker, at), checker.types
    number = checker.service("tym_condition", at, caught, result=types.integer)
    found = checker.truth(False, at) if names else build.compare(checker, "<=", number, _LAST_ORDINARY)
    for name in names:
        identity = named(checker, name)
        if isinstance(identity, Variable):
            own = checker.service("tym_user_condition", at, caught, result=types.address)
            test = build.compare(checker, "=", own, checker.address(checker.use(identity, name)))
        else:
            test = build.compare(checker, "=", number, identity) if identity else checker.truth(True, at)
        found = build.binary(Operator.OR, found, test, at)
    return found
