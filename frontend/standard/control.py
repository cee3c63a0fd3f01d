"""Leaving routines and programs, and running other programs."""

from pasc.frontend import errors
from pasc.frontend.semantics import build, labels
from pasc.frontend.standard import files
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import syntax
from pasc.frontend.tree.symbols import Routine
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import ArrayType, PointerType, StringType, Type


@procedure("exit", 1)
def _exit(call: Invocation) -> Statement:
    checker, node = call.checker, call.nodes[0]
    if not isinstance(node, syntax.Name):
        raise checker.error(node, errors.EXIT_WITHOUT_NAME())
    symbol = checker.scope.find(node.at)
    if not isinstance(symbol, Routine) and checker.module.main and node.at.value == checker.module.name:
        return labels.leave(checker, checker.module.main, call.at)
    symbol = checker.lookup(node.at)
    for block in checker.blocks():
        if block.routine is symbol:
            return labels.leave(checker, block.routine, call.at)
    raise checker.error(node, errors.EXIT_FROM_OTHER_ROUTINE(name=node.at.text))


@procedure("halt", 0, 1)
def _halt(call: Invocation) -> Statement:
    return call.perform("halt", call.integer(0) if call.has(0) else 0)


@procedure("interruptmask", 1)
def _interrupt_mask(call: Invocation) -> Statement:
    if not call.types.model.is_bare:
        raise call.checker.error(call.at, errors.INTERRUPT_ON_HOST(name=call.at.text))
    level = call.integer(0)
    if call.enabled(Switch.RANGE):
        level = build.range_check(call.checker, level, 0, 7, "priority mask", call.at)
    return call.perform("interrupt_mask", level)


def _is_argument_list(type_: Type) -> bool:
    element = type_.element if isinstance(type_, ArrayType) else None
    return isinstance(element, PointerType) and isinstance(element.target, StringType)


@function("call", 5)
def _call_program(call: Invocation) -> Expression:
    path, input_, output = call.text(0), files.text_file(call, 1), files.text_file(call, 2)
    arguments = call.checker.address(call.value(3, "an array of pointers to strings", _is_argument_list))
    return call.service("call", path, input_, output, arguments, call.integer(4), result=call.types.integer)
