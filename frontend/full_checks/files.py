"""Buffer variables: their states, and the references to them.

A file's control block has bits in the map of life, which every operation that changes the file tests. One says
that there is a reference to its buffer variable, which is then an error. Another says that the buffer variable's
states are up to date. The operation clears it, and the next f^ makes them undefined at the end of the file, and
otherwise defined.
"""

from pasc.frontend.full_checks import nodes, states
from pasc.frontend.full_checks.context import Rewriter
from pasc.frontend.full_checks.nodes import Life
from pasc.frontend.semantics import build
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import FileType

_ENDS = {"tym_component": "tym_eof", "tym_text_buffer": "tym_text_eof"}  # by the service that finds the buffer
_PUT_FROM = {"put": "buffer_to_put", "tym_put": "tym_component", "tym_text_put": "tym_text_buffer"}
_SEEKS = ("seek", "tym_seek")


def file_of(argument: Expression) -> Expression:
    """The file, given a shared argument that is the file or its address."""
    address = typed.unwrapped(argument)
    return typed.Target(address.operand.type, argument.at, argument) if isinstance(address, typed.Address) else argument


def settle(r: Rewriter, service: str, file: Expression, buffer: Expression) -> Statement:
    """The statement that brings the states of a buffer variable up to date. `service` has found its address."""
    make, at, type_ = r.make, buffer.at, file.type
    assert isinstance(type_, FileType) and type_.element
    if type_.is_text and service not in _ENDS:
        step = make.perform("settle_text_buffer", at, file, buffer)
    else:
        is_empty = make.test(_ENDS[service], at, file) if service in _ENDS else make.test("eof", at, file, 0)
        step = make.perform("settle_buffer", at, file, buffer, type_.element.size, is_empty)
    return nodes.when(make.negation(make.has_life(file, Life.SETTLED)), step)


def around_change(r: Rewriter, call: typed.ServiceCall) -> tuple[list[Statement], list[Statement]]:
    """The statements before and after a call, with shared arguments, that changes a file."""
    make, name, argument = r.make, call.service.name, call.arguments[0]
    file = file_of(argument)
    change = make.perform("change_file", call.at, file, name in _SEEKS, r.names.of(argument))
    note = nodes.when(make.has_life(file, Life.SETTLED | Life.MOVED | Life.REFERRED), change)
    before = [*_require_value(r, call, file), note] if name in _PUT_FROM else [note]
    return before, [] if file is argument else [note]  # given its address, it may get a new control block


def _require_value(r: Rewriter, put: typed.ServiceCall, file: Expression) -> list[Statement]:
    make, at, service = r.make, put.at, _PUT_FROM[put.service.name]
    assert isinstance(file.type, FileType) and file.type.element
    buffer = build.share(make.service(service, at, file, result=make.types.address))
    checks = states.require_something(r, typed.Target(file.type.element, at, buffer), f"{r.names.of(file)}^")
    return [nodes.when(make.compare("<>", buffer, 0), settle(r, service, file, buffer), *checks)]
