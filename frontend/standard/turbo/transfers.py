"""read, write and the tests for an end. Files have no buffer variable, and the console is read by edited lines."""

from functools import partial

from pasc.frontend import errors
from pasc.frontend.semantics import build, designators, strings
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.conversions import Destination, described, fit
from pasc.frontend.standard.files import any_file, file_type, standard_file, step, text_file, transfer
from pasc.frontend.standard.table import ANY_NUMBER, NAMES, Invocation, function, procedure
from pasc.frontend.standard.text_io import Transfer, given_file, item_steps, read_into, write_from
from pasc.frontend.standard.turbo.arguments import formatted
from pasc.frontend.standard.variables import runtime_variable
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Symbol
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import ArrayType, Kind, OrdinalType, StringType, is_integer, is_kind, is_real


def _line_limit(checker: Checker, name: str, at: Token) -> Symbol:
    return runtime_variable(name, at, checker.types.byte)


NAMES["buflen"] = _line_limit


# ---- Reading


def read_items(text_item: Transfer, ends_line: bool, call: Invocation) -> Statement:
    given, nodes = given_file(call, ends_line)
    if given is None and call.enabled(Switch.LINE_INPUT):
        given = transfer(call, "turbo_edited_line", int(ends_line), result=call.types.text)
    file = build.share(given or standard_file(call, "input"))
    steps = item_steps(call, text_item if file_type(file).is_text else _read_record, file, nodes)
    if ends_line:
        steps.append(step(call, "turbo_read_line", file))
    return call.sequence(*steps)


def _read_record(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    return read_into(call, file, node, partial(step, call, "turbo_read_record", file))


def _read_text(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    return read_variable(call, file, node, designators.variable(checker, node, "what is read"))


def read_variable(call: Invocation, file: Expression, node: syntax.Expression, target: Expression) -> Statement:
    checker = call.checker
    type_, types, address = target.type, checker.types, build.share(checker.address(target))
    if isinstance(type_, StringType):
        return step(call, "turbo_read_string", file, address, build.capacity_of(checker, type_, node.at))
    if isinstance(type_, ArrayType) and strings.is_char_array(checker, type_):
        return step(call, "turbo_read_array", file, address, type_.length)
    old = typed.Target(type_, node.at, address)  # which a missing number leaves as it is
    if is_real(type_):
        value = transfer(call, "turbo_read_real", file, old, result=type_)
    elif is_integer(type_):
        value = transfer(call, "turbo_read_integer", file, old, result=types.integer)
    elif is_kind(type_, Kind.CHAR):
        value = transfer(call, "turbo_read_char", file, result=types.char)
    else:
        raise checker.error(node, errors.UNREADABLE_TYPE(name=designators.spelled(node), type=type_))
    assignment = typed.Assign(node.at, old, fit(checker, value, type_, Destination("", node.at)))
    return call.sequence(typed.Evaluate(node.at, address), assignment)


procedure("turbo_read", 0, ANY_NUMBER)(partial(read_items, _read_text, False))
procedure("turbo_readln", 0, ANY_NUMBER)(partial(read_items, _read_text, True))


# ---- Writing


def write_items(text_item: Transfer, ends_line: bool, call: Invocation) -> Statement:
    given, nodes = given_file(call, ends_line)
    file = build.share(given or standard_file(call, "output"))
    if not file_type(file).is_text:
        return call.sequence(*item_steps(call, _write_record, file, nodes))
    ending = step(call, "turbo_write_line", file) if ends_line else step(call, "turbo_write_end")
    return call.sequence(*item_steps(call, text_item, file, nodes), ending)


def _write_record(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    return write_from(call, file, node, partial(step, call, "turbo_write_record", file), typed.Purpose.READ)


_ORDINAL_WRITERS = {
    Kind.INTEGER: "turbo_write_integer",
    Kind.CHAR: "turbo_write_char",
    Kind.BOOLEAN: "turbo_write_boolean",
}


def _write_text(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    return write_value(call, file, *formatted(call, node))


def write_value(call: Invocation, file: Expression, value: Expression, layout: list[Expression | int]) -> Statement:
    checker, type_ = call.checker, value.type
    if is_real(type_):
        return step(call, "turbo_write_real", file, value, *layout)
    if isinstance(type_, OrdinalType) and type_.kind in _ORDINAL_WRITERS:
        return step(call, _ORDINAL_WRITERS[type_.kind], file, value, *layout)
    if text := strings.as_text(checker, value):
        return step(call, "turbo_write_text", file, text, *layout)
    hint = "; write its ord, or its name by a case statement" if isinstance(type_, OrdinalType) else ""
    raise checker.error(value.at, errors.UNWRITABLE_TYPE(found=described(value), hint=hint))


procedure("turbo_write", 0, ANY_NUMBER)(partial(write_items, _write_text, False))
procedure("turbo_writeln", 0, ANY_NUMBER)(partial(write_items, _write_text, True))


# ---- Ends


def _text_ended(service: str, skips_blanks: bool, call: Invocation) -> Expression:
    file = text_file(call) if call.has(0) else standard_file(call, "input")
    return transfer(call, service, file, int(skips_blanks), result=call.types.boolean)


function("turbo_eoln", 0, 1)(partial(_text_ended, "turbo_eoln", False))
function("turbo_seekeoln", 0, 1)(partial(_text_ended, "turbo_eoln", True))
function("turbo_seekeof", 0, 1)(partial(_text_ended, "turbo_eof", True))


@function("turbo_eof", 0, 1)
def _ended(call: Invocation) -> Expression:
    if call.has(0) and not file_type(file := any_file(call)).is_text:
        return transfer(call, "turbo_records_ended", file, result=call.types.boolean)
    return _text_ended("turbo_eof", False, call)
