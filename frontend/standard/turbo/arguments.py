"""Kinds of argument that several of Turbo Pascal's routines take."""

from pasc.frontend.dialects.traits import Transfers
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, designators, strings
from pasc.frontend.standard.table import Invocation
from pasc.frontend.standard.text_io import as_formatted, check_format
from pasc.frontend.tree import syntax
from pasc.frontend.tree.typed import Expression, Operator
from pasc.frontend.tree.types import OrdinalType, is_real

_NO_DECIMALS = -1


def unsigned(call: Invocation, position: int) -> Expression:
    """A count of 0..65535, whose upper half a program can only hold as negative integers."""
    value = call.integer(position)
    if is_long(call, value):
        return value
    return build.calculate(call.checker, value, (Operator.AND, 0xFFFF))


def is_long(call: Invocation, value: Expression) -> bool:
    """Whether a value has 32 bits, as have only the size of a large type and the ord of a pointer."""
    return isinstance(value.type, OrdinalType) and value.type.host is call.types.longint


def value_or_character(call: Invocation, position: int) -> Expression:
    return strings.as_ordinal(call.checker, call.value(position))


def ordinal(call: Invocation, position: int) -> Expression:
    value = value_or_character(call, position)
    if not isinstance(value.type, OrdinalType):
        raise call.refuse(position, "an ordinal value", value)
    return value


def formatted(call: Invocation, node: syntax.Expression) -> tuple[Expression, list[Expression | int]]:
    """An item of write or str, and what the runtime takes after it: a width, and for a real its decimals."""
    checker = call.checker
    format_ = as_formatted(node)
    value = checker.expression(format_.value)
    if format_.word:
        checker.require(format_.word, Transfers.HEXADECIMAL, Number.NO_COMMA)
    check_format(checker, format_, value)
    roles = zip(format_.widths, ("a field width", "a count of decimals"), strict=False)
    given = [designators.integer(checker, width, role, Number.PROCEDURE_ARGUMENT) for width, role in roles]
    defaults = [checker.dialect.real_formats[64].width, _NO_DECIMALS] if is_real(value.type) else [0]
    return value, [*given, *defaults[len(given) :]]
