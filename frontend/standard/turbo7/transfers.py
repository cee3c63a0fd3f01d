"""read and write, where an item differs from version 3's: numbers, and characters that end with #0."""

from functools import partial

from pasc.frontend.semantics import build, char_pointers, designators
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.conversions import Destination, fit
from pasc.frontend.standard.files import step, transfer
from pasc.frontend.standard.table import ANY_NUMBER, Invocation, procedure
from pasc.frontend.standard.turbo import transfers
from pasc.frontend.standard.turbo.arguments import formatted
from pasc.frontend.standard.turbo7.numbers import real_layout
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import Expression, Purpose, Statement
from pasc.frontend.tree.types import ArrayType, Type, is_number, is_real


def _length(call: Invocation, array: Type) -> Expression:
    assert isinstance(array, ArrayType)
    return build.calculate(call.checker, build.bounds_of(call.checker, array, call.at)[1], (typed.Operator.ADD, 1))


def _read_item(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    target = designators.variable(checker, node, "what is read")
    if char_pointers.is_buffer(checker, target.type):
        return step(call, "turbo7_read_characters", file, checker.address(target), _length(call, target.type))
    if not is_number(target.type):
        return transfers.read_variable(call, file, node, target)
    if is_real(target.type):
        value = transfer(call, "turbo7_read_real", file, result=call.types.real)
    else:
        value = transfer(call, "turbo7_read_integer", file, result=call.types.longint)
    return typed.Assign(node.at, target, fit(checker, value, target.type, Destination("", node.at)))


def _write_item(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    value, layout = formatted(call, node)
    type_ = value.type
    if is_real(type_):
        return step(call, "turbo7_write_real", file, value, *real_layout(call, node, layout))
    if char_pointers.is_char_pointer(checker, type_):
        return step(call, "turbo7_write_characters", file, value, build.long(checker, 2**31 - 1, node.at), *layout)
    if char_pointers.is_buffer(checker, type_) and isinstance(value, typed.Place):
        start = checker.address(value, Purpose.READ)
        return step(call, "turbo7_write_characters", file, start, _length(call, type_), *layout)
    return transfers.write_value(call, file, value, layout)


for _suffix, _ends_line in (("", False), ("ln", True)):
    procedure(f"turbo7_read{_suffix}", 0, ANY_NUMBER)(partial(transfers.read_items, _read_item, _ends_line))
    procedure(f"turbo7_write{_suffix}", 0, ANY_NUMBER)(partial(transfers.write_items, _write_item, _ends_line))
