"""The string functions (15.4)."""

from functools import partial

from pasc.frontend.semantics import build, designators, folding, sets, strings
from pasc.frontend.standard.table import Invocation, function
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Operator
from pasc.frontend.tree.types import Kind, SetType, is_kind


def _search(text: bytes, members: int, wanted: int, otherwise: int) -> int:
    return next((position for position, code in enumerate(text, 1) if members >> code & 1 == wanted), otherwise)


folding.PURE.update(
    pasc_tym_index=lambda text, pattern, otherwise: text.find(pattern) + 1 or otherwise, pasc_tym_search=_search
)


@function("tym_substr", 2, 3)
def _substring(call: Invocation) -> Expression:
    base, start, *count = call.nodes
    return designators.part_of(call.checker, call.text(0), base, start, count[0] if count else None)


@function("tym_index", 2, 3)
def _index(call: Invocation) -> Expression:
    otherwise = call.integer(2) if call.has(2) else 0
    return call.service("tym_index", call.text(0), call.text(1), otherwise, result=call.types.integer)


def _first_character(is_member: bool, call: Invocation) -> Expression:
    types, text = call.types, call.text(0)
    every_byte = types.set_of(types.subrange(types.char, 0, 255), packed=None)
    given = call.value(
        1, "a set of char", lambda it: isinstance(it, SetType) and sets.compatible(call.checker, it, every_byte)
    )
    members, otherwise = call.checker.address(sets.resize(given, every_byte)), call.integer(2) if call.has(2) else 0
    return call.service("tym_search", text, members, int(is_member), otherwise, result=types.integer)


function("tym_search", 2, 3)(partial(_first_character, True))
function("tym_verify", 2, 3)(partial(_first_character, False))


def _change_case(name: str, first_letter: str, call: Invocation) -> Expression:
    checker, at, value = call.checker, call.at, call.value(0)
    if is_kind(value.type, Kind.CHAR):
        value, char = build.share(value), call.types.char
        from_first = build.binary(Operator.SUBTRACT, value, typed.Constant(char, at, ord(first_letter)), at)
        changed = build.binary(Operator.XOR, value, typed.Constant(char, at, ord("a") - ord("A")), at)
        return build.choice(build.compare(checker, "<", from_first, 26), changed, value)
    text = strings.as_text(checker, value)
    if text is None:
        raise call.refuse(0, "a string", value)
    if (known := folding.evaluate(checker, text)) and isinstance(known.value, bytes):
        return strings.literal(checker, known.value.upper() if name == "uppercase" else known.value.lower(), at)
    copy = build.share(strings.copy(checker, [text], at))
    change = call.perform(f"tym_{name}", checker.address(copy), strings.length(checker, copy))
    return typed.Then(copy.type, at, copy, change)


function("tym_uppercase", 1)(partial(_change_case, "uppercase", "a"))
function("tym_lowercase", 1)(partial(_change_case, "lowercase", "A"))


def filled(call: Invocation, service: str, source: Expression, capacity: int) -> Expression:
    """The text that a function of the runtime stores, and whose length it gives."""
    types, at = call.types, call.at
    room = call.checker.temporary(types.array(types.subrange(types.integer, 1, capacity), types.char, True), at)
    count = call.service(service, source, call.checker.address(room), capacity, result=types.integer)
    return strings.prefix(call.checker, strings.array_text(call.checker, room), count)
