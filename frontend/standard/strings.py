"""The routines on variable-length strings."""

from pasc.frontend.semantics import build, strings
from pasc.frontend.standard.table import ANY_NUMBER, Invocation, function, procedure
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Operator, Statement
from pasc.frontend.tree.types import StringType


def string_variable(call: Invocation, position: int) -> tuple[Expression, Expression]:
    """The address and the capacity of an argument that must be a string variable."""
    place = call.variable(position, "a string variable", lambda type_: isinstance(type_, StringType))
    assert isinstance(place.type, StringType)
    return call.checker.address(place), build.capacity_of(call.checker, place.type, call.at)


@function("length", 1)
def _length(call: Invocation) -> Expression:
    return build.convert(strings.length(call.checker, call.text(0)), call.types.integer)


@function("concat", 1, ANY_NUMBER)
def _concatenate(call: Invocation) -> Expression:
    return strings.join(call.checker, [call.text(position) for position in range(len(call.nodes))], call.at)


@function("copy", 3)
def _copy(call: Invocation) -> Expression:
    """As much of a part of a string as exists. From a position below 1, that is nothing."""
    checker = call.checker
    text, count = build.share(call.text(0)), call.integer(2)
    skip = build.share(build.calculate(checker, call.integer(1), (Operator.SUBTRACT, 1)))
    left = build.calculate(checker, strings.length(checker, text), (Operator.SUBTRACT, skip))
    taken = build.share(build.calculate(checker, count, (Operator.MINIMUM, left), (Operator.MAXIMUM, 0)))
    starts_within = build.long(checker, build.compare(checker, ">=", skip, 0), call.at)
    return typed.Slice(
        text.type, call.at, text, skip, build.calculate(checker, taken, (Operator.MULTIPLY, starts_within))
    )


@function("pos", 2)
def _position(call: Invocation) -> Expression:
    return call.service("position", call.text(0), call.text(1), result=call.types.integer)


@procedure("delete", 3)
def _delete(call: Invocation) -> Statement:
    return call.perform("delete", string_variable(call, 0)[0], call.integer(1), call.integer(2))


@procedure("insert", 3)
def _insert(call: Invocation) -> Statement:
    return call.perform("insert", call.text(0), *string_variable(call, 1), call.integer(2))
