"""chain and execute, which start another program in this one's place.

After `chain`, the global variables that both programs declare first keep their values. Any program may be the second,
so each starts by asking. It takes its variables by value, so that the optimiser still knows all that reaches them:

    chain(f)      move(score, hand_on(2)^, 2);  ...  start_program(f)
    begin         if was_started then begin p := take_over(2); if p <> nil then score := p^; ... end
"""

from functools import partial

from pasc.frontend.semantics import build, pc_memory
from pasc.frontend.semantics.context import Checker
from pasc.frontend.standard.files import any_file, step
from pasc.frontend.standard.table import ENDINGS, Invocation, procedure
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Statement


def _globals(checker: Checker, at: Token) -> list[typed.VariableUse]:
    """The program's own variables in order, but for typed constants and files."""
    declared = (each for each in checker.module.variables if each.initial is None and not each.is_hidden)
    return [typed.VariableUse(each.type, at, each) for each in declared if each.type.size and not each.type.has_file]


def _hand_on(checker: Checker, steps: typed.Sequence) -> None:
    at, address = steps.at, checker.types.address
    for each in _globals(checker, at):
        room = checker.service("turbo_hand_on", at, each.type.size, result=address)
        source = checker.address(each, typed.Purpose.READ)  # as bytes, since it need not have a value yet
        steps.body.append(checker.perform("turbo_move", at, source, room, each.type.size))


def _start(keeps_variables: bool, call: Invocation) -> Statement:
    pc_memory.require_pc(call.checker, call.at)
    handing = typed.Sequence(call.at, [])
    if keeps_variables:  # more may be declared after this routine
        call.checker.last_steps[handing] = partial(_hand_on, call.checker, handing)
    return call.sequence(handing, step(call, "turbo_start_program", any_file(call)))


procedure("turbo_chain", 1)(partial(_start, True))
procedure("turbo_execute", 1)(partial(_start, False))


def _take_over(checker: Checker) -> None:
    main, at, types = checker.module.main, checker.module.at, checker.types
    if main is None or types.model.is_bare:
        return
    steps: list[Statement] = []
    for each in _globals(checker, at):
        value = build.share(checker.service("turbo_take_over", at, each.type.size, result=types.address))
        assignment = typed.Assign(at, each, typed.Target(each.type, at, value))
        steps.append(typed.If(at, build.compare(checker, "<>", value, 0), assignment))
    was_started = checker.service("turbo_was_started", at, result=types.boolean)
    main.prologue.append(typed.If(at, was_started, typed.Sequence(at, steps)))


ENDINGS["turbo_chain"] = _take_over
