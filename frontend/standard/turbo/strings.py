"""Parts of strings, strings to numbers and back, and the words of the command line."""

from dataclasses import replace

from pasc.frontend.semantics import build, strings
from pasc.frontend.semantics.conversions import Destination, fit
from pasc.frontend.standard.strings import string_variable
from pasc.frontend.standard.table import Invocation, function, procedure
from pasc.frontend.standard.turbo.arguments import formatted, value_or_character
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Operator, Statement
from pasc.frontend.tree.types import LONGEST_STRING, Kind, is_integer, is_kind, is_number, is_real

_NOT_STORED = 0x400  # PASC_NOT_STORED of the runtime


def _index(call: Invocation, position: int) -> Expression:
    """A place in a string, which may lie past its end."""
    index = call.integer(position)
    if call.enabled(Switch.DOMAIN):
        return build.range_check(call.checker, index, 1, LONGEST_STRING, "string position", call.at)
    return build.calculate(call.checker, index, (Operator.MAXIMUM, 1))


@function("turbo_pos", 2)
def _search(call: Invocation) -> Expression:
    return call.service("position", call.text(0), call.text(1), result=call.types.integer)


@function("turbo_copy", 3)
def _copy(call: Invocation) -> Expression:
    checker, text = call.checker, build.share(call.text(0))
    skip = build.share(build.calculate(checker, _index(call, 1), (Operator.SUBTRACT, 1)))
    steps = (Operator.SUBTRACT, skip), (Operator.MINIMUM, call.integer(2)), (Operator.MAXIMUM, 0)
    return typed.Slice(text.type, call.at, text, skip, build.calculate(checker, strings.length(checker, text), *steps))


@procedure("turbo_delete", 3)
def _delete(call: Invocation) -> Statement:
    """Remove those of some positions that exist."""
    checker, string, index = call.checker, string_variable(call, 0)[0], build.share(call.integer(1))
    before_start = build.calculate(checker, index, (Operator.SUBTRACT, 1), (Operator.MINIMUM, 0))
    count = build.calculate(checker, call.integer(2), (Operator.ADD, before_start))
    return call.perform("delete", string, build.calculate(checker, index, (Operator.MAXIMUM, 1)), count)


@procedure("turbo_insert", 3)
def _insert(call: Invocation) -> Statement:
    """Insert text into a string. At a position past the end, it is appended."""
    text, (address, capacity) = call.text(0), string_variable(call, 1)
    address = build.share(address)
    length = typed.Target(call.types.byte, call.at, address)
    index = build.calculate(call.checker, length, (Operator.ADD, 1), (Operator.MINIMUM, _index(call, 2)))
    return call.perform("insert", text, address, capacity, index)


@function("turbo_upcase", 1)
def _capital(call: Invocation) -> Expression:
    checker, at = call.checker, call.at
    given = value_or_character(call, 0)
    if not (is_kind(given.type, Kind.CHAR) or is_integer(given.type)):
        raise call.refuse(0, "a char", given)
    character = build.share(build.convert(given, call.types.char))

    def less(amount: int) -> Expression:
        return build.binary(Operator.SUBTRACT, character, typed.Constant(call.types.char, at, amount), at)

    is_small = build.compare(checker, "<=", less(ord("a")), ord("z") - ord("a"))  # what is below 'a' wraps round
    return build.choice(is_small, less(ord("a") - ord("A")), character)


@procedure("turbo_str", 2)
def _to_string(call: Invocation) -> Statement:
    value, layout = formatted(call, call.nodes[0])
    if not is_number(value.type):
        raise call.refuse(0, "a number", value)
    service = "turbo_str_real" if is_real(value.type) else "turbo_str_integer"
    return call.perform(service, value, *layout, *string_variable(call, 1))


@procedure("turbo_val", 3)
def _to_number(call: Invocation) -> Statement:
    checker, at, types = call.checker, call.at, call.types
    text, target = call.text(0), call.variable(1, "an integer or real variable", is_number)
    code = call.variable(2, "an integer variable", is_integer)
    service = "turbo_leading_real" if is_real(target.type) else "turbo_leading_integer"
    double = types.real if types.real.is_ieee else replace(types.real, size=8)
    number = checker.temporary(double if is_real(target.type) else types.integer, at)
    outcome = build.share(call.service(service, text, checker.address(number), result=types.integer))
    position = build.binary(Operator.AND, outcome, checker.integer(_NOT_STORED - 1, at), at)
    store = typed.Assign(at, target, fit(checker, number, target.type, Destination("the number", at)))
    return call.sequence(
        typed.If(at, build.compare(checker, "<", outcome, _NOT_STORED), store),
        typed.Assign(at, code, fit(checker, position, code.type, Destination("the code", at))),
    )


@function("turbo_paramcount", 0)
def _parameter_count(call: Invocation) -> Expression:
    words = call.service("argument_count", result=call.types.longint)
    count = build.calculate(call.checker, words, (Operator.SUBTRACT, 1), (Operator.MAXIMUM, 0))
    return build.convert(count, call.types.integer)


@function("turbo_paramstr", 1)
def _parameter(call: Invocation) -> Expression:
    address = call.service("turbo_parameter", call.integer(0), result=call.types.address)
    word = typed.Target(call.types.string(LONGEST_STRING), call.at, address)
    return typed.Conversion(call.types.text_value(LONGEST_STRING), call.at, word)
