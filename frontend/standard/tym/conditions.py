"""Signalling conditions and asking about them. The Report leaves these open, so they are as real programs use them."""

from functools import partial

from pasc.frontend import errors
from pasc.frontend.dialects.tym import CONDITIONS
from pasc.frontend.semantics import build, conversions, handlers, strings
from pasc.frontend.source import encode
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.standard.tym.names import enumeration
from pasc.frontend.standard.tym.strings import filled
from pasc.frontend.standard.variables import runtime_variable
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression, Statement

_USERS_CONDITION = 5
_LONGEST_MESSAGE = 128


def _condition(call: Invocation) -> int | Variable:
    node = call.nodes[0]
    if not isinstance(node, syntax.Name) or not (identity := handlers.named(call.checker, node.at)):
        raise call.checker.error(node, errors.CONDITION_ARGUMENT_EXPECTED(name=call.at.text))
    return identity


@procedure("tym_signal", 0, 1)
def _signal(call: Invocation) -> Statement:
    checker, at = call.checker, call.at
    if not call.has(0):
        return call.perform("tym_signal_again", handlers.being_handled(checker, at))
    identity, name = _condition(call), strings.literal(checker, encode(call.nodes[0].at.text), at)
    if isinstance(identity, Variable):
        return call.perform("tym_signal", _USERS_CONDITION, checker.address(checker.use(identity, at)), name)
    return call.perform("tym_signal", identity, typed.Constant(call.types.address, at, 0), name)


def _attention(call: Invocation) -> None:
    if _condition(call) != CONDITIONS["attention"]:
        raise call.checker.error(call.nodes[0], errors.NOT_MASKABLE())


def _mask(change: int, call: Invocation) -> Statement:
    _attention(call)
    return call.perform("tym_mask", change)


def _mask_state(service: str, call: Invocation) -> Expression:
    _attention(call)
    return call.service(service, result=call.types.boolean)


procedure("tym_mask", 1)(partial(_mask, 1))
procedure("tym_unmask", 1)(partial(_mask, -1))
function("tym_masked", 1)(partial(_mask_state, "tym_masked"))
function("tym_pending", 1)(partial(_mask_state, "tym_pending"))


def _status(kind: str, call: Invocation) -> Expression:
    caught, type_ = handlers.being_handled(call.checker, call.at), enumeration(call.checker, f"{kind}_status")
    return call.service("tym_condition_status", caught, CONDITIONS[f"{kind}_error"], result=type_)


for _kind, _name in (("math", "math"), ("program", "program"), ("special", "special"), ("io", "exio")):
    function(f"tym_{_name}status", 0)(partial(_status, _kind))


@function("tym_exception_message", 0)
def _message(call: Invocation) -> Expression:
    return filled(call, "tym_condition_message", handlers.being_handled(call.checker, call.at), _LONGEST_MESSAGE)


@procedure("tym_exception_message", 0)
def _show_message(call: Invocation) -> Statement:
    file = call.checker.use(runtime_variable("stderr", call.at, call.types.text), call.at)
    return call.sequence(call.perform("write_text", file, _message(call), 0), call.perform("write_line", file))


@procedure("tym_assert", 1)
def _assert(call: Invocation) -> Statement:
    holds = conversions.condition(call.checker, call.nodes[0])
    if not call.enabled(Switch.ASSERTIONS):
        return call.sequence()
    failure = typed.Failure(call.at, "this assertion is false", fault=typed.Fault.ASSERTION)
    return typed.If(call.at, build.negation(call.checker, holds), typed.Fail(call.at, failure))


procedure("tym_trace", 0)(lambda call: call.perform("tym_trace"))
