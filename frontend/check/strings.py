"""Strings and arrays of char. In an expression, either becomes text: characters and a count."""

from pasc.frontend import typed
from pasc.frontend.check import build
from pasc.frontend.check.context import Checker
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.typed import VALUE, Expression
from pasc.frontend.types import ArrayType, Kind, StringType, TextType, Type, is_char_array, is_kind


def literal(checker: Checker, text: bytes, at: Token) -> typed.Constant:
    return typed.Constant(checker.types.text_value(len(text)), at, text)


def capacity(text: Expression) -> int:
    assert isinstance(text.type, TextType)
    return text.type.capacity


def as_text(checker: Checker, value: Expression) -> Expression | None:
    """The value as the operand of a string routine, if it is a string or a char constant."""
    type_ = value.type
    if isinstance(type_, TextType):
        return value
    if isinstance(type_, StringType):
        return typed.Conversion(checker.types.text_value(type_.capacity), value.at, value)
    if is_kind(type_, Kind.CHAR) and (code := build.ordinal_value(value)) is not None:
        return literal(checker, bytes([code]), value.at)
    return None


def is_fixed_text(value: Expression) -> bool:
    """Whether this is a literal or an array of char, whose length is known."""
    return is_char_array(value.type) or (isinstance(value, typed.Constant) and isinstance(value.value, bytes))


def fixed_text(checker: Checker, value: Expression) -> Expression:
    if isinstance(value.type, ArrayType):
        return typed.Conversion(checker.types.text_value(value.type.length), value.at, value)
    return value


def length(checker: Checker, text: Expression) -> Expression:
    if isinstance(text, typed.Constant):
        return build.long(checker, capacity(text), text.at)
    return typed.Length(checker.types.longint, text.at, text)


def fit_string(checker: Checker, text: Expression, type_: StringType, at: Token) -> Expression:
    if capacity(text) <= type_.capacity:
        return text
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


def fit_array(checker: Checker, value: Expression, type_: Type) -> Expression:
    assert isinstance(type_, ArrayType)
    text = fixed_text(checker, value)
    if capacity(text) != type_.length:
        advice = "; pad it with blanks" if isinstance(value, typed.Constant) and capacity(text) < type_.length else ""
        message = f"this string has {capacity(text)} characters, but {type_} takes exactly {type_.length}{advice}"
        raise checker.error(value.at, message, 167)
    return text


def comparable(
    checker: Checker, left: Expression, right: Expression, at: Token
) -> tuple[Expression, Expression] | None:
    """Two operands as text, if they can be compared as strings."""
    if is_fixed_text(left) and is_fixed_text(right):
        first, second = fixed_text(checker, left), fixed_text(checker, right)
        has_strings = "string" in checker.dialect.reserved_words
        if capacity(first) != capacity(second) and not (first is left and second is right and has_strings):
            message = f"strings of {capacity(first)} and {capacity(second)} characters cannot be compared"
            raise checker.error(at, message, 167)
        return first, second
    texts = as_text(checker, left), as_text(checker, right)
    if texts[0] and texts[1] and "string" in checker.dialect.reserved_words:
        return texts[0], texts[1]
    return None
