"""Strings and arrays of char. In an expression, either becomes text: characters and a count."""

from pasc.frontend import typed, types
from pasc.frontend.check import build
from pasc.frontend.check.context import Checker
from pasc.frontend.dialects.model import Rule
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.typed import VALUE, Expression
from pasc.frontend.types import ArrayType, Kind, StringType, TextType, Type, is_kind


def literal(checker: Checker, text: bytes, at: Token) -> typed.Constant:
    return typed.Constant(checker.types.text_value(len(text)), at, text)


def capacity(text: Expression) -> int:
    assert isinstance(text.type, TextType)
    return text.type.capacity


def is_char_array(checker: Checker, type_: Type) -> bool:
    if checker.has(Rule.LOOSE_STRINGS):
        return isinstance(type_, ArrayType) and not type_.bounds and is_kind(type_.element, Kind.CHAR)
    return types.is_char_array(type_)


def as_text(checker: Checker, value: Expression) -> Expression | None:
    """The value as the operand of a string routine, if it can be one."""
    type_ = value.type
    if isinstance(type_, TextType):
        return value
    if isinstance(type_, StringType):
        return typed.Conversion(checker.types.text_value(type_.capacity), value.at, value)
    if is_kind(type_, Kind.CHAR) and (code := build.ordinal_value(value)) is not None:
        return literal(checker, bytes([code]), value.at)
    if not checker.has(Rule.LOOSE_STRINGS):
        return None
    if is_kind(type_, Kind.CHAR):
        return typed.Conversion(checker.types.text_value(1), value.at, value)
    return fixed_text(checker, value)


def fixed_text(checker: Checker, value: Expression) -> Expression | None:
    """A literal or an array of char, whose length is known, as text."""
    if isinstance(value.type, ArrayType) and is_char_array(checker, value.type):
        return array_text(checker, value)
    return value if isinstance(value, typed.Constant) and isinstance(value.type, TextType) else None


def array_text(checker: Checker, array: Expression) -> Expression:
    assert isinstance(array.type, ArrayType)
    return typed.Conversion(checker.types.text_value(array.type.length), array.at, array)


def join(checker: Checker, parts: list[Expression], at: Token) -> Expression:
    parts = [inner for part in parts for inner in (part.parts if isinstance(part, typed.Concatenation) else [part])]
    contents = [part.value for part in parts if isinstance(part, typed.Constant) and isinstance(part.value, bytes)]
    if len(contents) == len(parts):
        return literal(checker, b"".join(contents), at)
    return typed.Concatenation(checker.types.text_value(sum(map(capacity, parts))), at, parts)


def only_character(checker: Checker, text: Expression, at: Token) -> Expression:
    text = build.share(text)
    count = length(checker, text)
    failure = typed.Failure(at, f"a string of {VALUE} characters cannot be a char", [count])
    text = build.guard(text, build.compare(checker, "=", count, 1), failure)
    return typed.Target(checker.types.packed_char, at, checker.address(text))


def as_ordinal(checker: Checker, value: Expression) -> Expression:
    """Where an ordinal is needed, a loose string serves as its only character."""
    if checker.has(Rule.LOOSE_STRINGS) and isinstance(value.type, StringType | TextType):
        text = None if isinstance(value, typed.Constant) else as_text(checker, value)
        return only_character(checker, text, value.at) if text else value
    return value


def length(checker: Checker, text: Expression) -> Expression:
    if isinstance(text, typed.Constant):
        return build.long(checker, capacity(text), text.at)
    return typed.Length(checker.types.longint, text.at, text)


def fit_string(checker: Checker, text: Expression, type_: StringType, at: Token) -> Expression:
    if capacity(text) <= type_.capacity:
        return text
    if checker.has(Rule.STRINGS_ARE_CUT):
        content = text.value if isinstance(text, typed.Constant) else None
        return literal(checker, content[: type_.capacity], text.at) if isinstance(content, bytes) else text
    if isinstance(text, typed.Constant):
        raise checker.error(
            text.at, f"this string has {capacity(text)} characters, too many for {type_.describe()}", 168
        )
    if Switch.RANGE not in at.switches:
        return text
    text = build.share(text)
    count = length(checker, text)
    failure = typed.Failure(at, f"a string of {VALUE} characters does not fit {type_.describe()}", [count])
    return build.guard(text, build.compare(checker, "<=", count, type_.capacity), failure)


def fit_array(checker: Checker, text: Expression, type_: Type) -> Expression:
    assert isinstance(type_, ArrayType)
    if capacity(text) != type_.length:
        advice = "; pad it with blanks" if isinstance(text, typed.Constant) and capacity(text) < type_.length else ""
        message = f"this string has {capacity(text)} characters, but {type_} takes exactly {type_.length}{advice}"
        raise checker.error(text.at, message, 167)
    return text


def comparable(
    checker: Checker, left: Expression, right: Expression, at: Token
) -> tuple[Expression, Expression] | None:
    """Two operands as text, if they can be compared as strings."""
    first, second = as_text(checker, left), as_text(checker, right)
    if first and second and "string" in checker.dialect.reserved_words:
        return first, second
    first, second = fixed_text(checker, left), fixed_text(checker, right)
    if not (first and second):
        return None
    if capacity(first) != capacity(second):
        raise checker.error(
            at, f"strings of {capacity(first)} and {capacity(second)} characters cannot be compared", 167
        )
    return first, second
