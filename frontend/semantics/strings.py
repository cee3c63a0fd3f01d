"""Strings and arrays of char. In an expression, either becomes text: characters and a count."""

from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Storage, Strings
from pasc.frontend.semantics import build, folding, images
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import typed, types
from pasc.frontend.tree.typed import VALUE, Expression, Fault, Operator
from pasc.frontend.tree.types import (
    LARGEST_CONSTANT,
    LONGEST_STRING,
    UNBOUNDED,
    ArrayType,
    Kind,
    StringType,
    TextType,
    Type,
    is_kind,
)

_LARGEST_IN_FRAME = 4096  # characters; longer text is put together in the runtime's scratch storage


def literal(checker: Checker, text: bytes, at: Token) -> typed.Constant:
    return typed.Constant(checker.types.text_value(len(text)), at, text)


def capacity(text: Expression) -> int:
    """The most characters that some text can have."""
    assert isinstance(text.type, TextType)
    return text.type.capacity


def is_char_array(checker: Checker, type_: Type) -> bool:
    if checker.has(Strings.ANY_CHAR_ARRAY_IS_TEXT):
        return isinstance(type_, ArrayType) and not type_.bounds and is_kind(type_.element, Kind.CHAR)
    if isinstance(type_, ArrayType) and checker.has(Storage.PACKED_CHANGES_NOTHING):
        type_ = replace(type_, packed=True)
    if isinstance(type_, ArrayType) and type_.open_ends == 1:
        return types.is_char_array(replace(type_, bounds=None))
    if isinstance(type_, ArrayType) and type_.length < 2 and checker.has(Strings.AT_LEAST_TWO_CHARS):
        return False
    return types.is_char_array(type_)


def holds_text(checker: Checker, type_: Type) -> bool:
    return isinstance(type_, StringType) or is_char_array(checker, type_)


def as_text(checker: Checker, value: Expression) -> Expression | None:
    """The value as the operand of a string routine, if it can be one."""
    type_ = value.type
    if isinstance(type_, TextType):
        return value
    if isinstance(type_, StringType):
        return _text_of(checker, value, type_.capacity)
    if is_kind(type_, Kind.CHAR) and (code := build.ordinal_value(value)) is not None:
        return literal(checker, bytes([code]), value.at)
    if not checker.has(Strings.CHARS_SERVE_AS_STRINGS):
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
    if not array.type.bounds:
        return _text_of(checker, array, array.type.length)
    whole, (_, count) = _text_of(checker, array, UNBOUNDED), build.bounds_of(checker, array.type, array.at)
    return prefix(checker, whole, count)


def prefix(checker: Checker, text: Expression, count: Expression) -> Expression:
    return typed.Slice(text.type, text.at, text, checker.integer(0, text.at), count)


def _text_of(checker: Checker, value: Expression, capacity: int) -> Expression:
    text = typed.Conversion(checker.types.text_value(capacity), value.at, value)
    return (isinstance(value, typed.Constant) and folding.evaluate(checker, text)) or text


def join(checker: Checker, parts: list[Expression], at: Token) -> Expression:
    parts = [_uncut(part) for part in parts]
    parts = [inner for part in parts for inner in (part.parts if isinstance(part, typed.Concatenation) else [part])]
    contents = [part.value for part in parts if isinstance(part, typed.Constant) and isinstance(part.value, bytes)]
    if len(contents) == len(parts):
        if sum(map(len, contents)) > LARGEST_CONSTANT:
            raise checker.error(at, errors.STRING_CONSTANT_TOO_LARGE(limit=LARGEST_CONSTANT))
        return literal(checker, b"".join(contents), at)
    joined = copy(checker, parts, at)
    if capacity(joined) <= LONGEST_STRING or not checker.has(Strings.LONG_JOINS_ARE_CUT):
        return joined
    joined = build.share(joined)
    count = build.calculate(checker, length(checker, joined), (Operator.MINIMUM, LONGEST_STRING))
    return typed.Slice(checker.types.text_value(LONGEST_STRING), at, joined, build.long(checker, 0, at), count)


def _uncut(text: Expression) -> Expression:
    """The whole of a join that was cut to the longest string, for a use that will cut it anyway."""
    match text:
        case typed.Slice(
            text=typed.Shared(operand=typed.Concatenation() as joined),
            skip=typed.Constant(value=0),
            count=typed.Binary(operator=Operator.MINIMUM, left=typed.Length(text=measured), right=most),
        ) if measured is text.text and build.ordinal_value(most) == LONGEST_STRING:
            return joined
    return text


def copy(checker: Checker, parts: list[Expression], at: Token) -> Expression:
    """The parts joined as new text, which nothing else refers to."""
    type_ = checker.types.text_value(sum(map(capacity, parts)))
    may_be_long = checker.dialect.string_count_size > 1
    if type_.capacity <= _LARGEST_IN_FRAME or not (may_be_long or type_.capacity >= UNBOUNDED):
        return typed.Concatenation(type_, at, parts)
    parts = [build.share(part) for part in parts]
    total = build.calculate(checker, checker.integer(0, at), *((Operator.ADD, length(checker, it)) for it in parts))
    room = checker.service("tym_scratch", at, scratch_owner(checker, at), total, result=checker.types.address)
    return typed.Concatenation(type_, at, parts, room)


def in_storage(checker: Checker, text: Expression, type_: StringType) -> Expression:
    """Text as a string that has its length before it, and so can be indexed or passed by its address."""
    at, type_ = text.at, checker.types.string(max(min(capacity(text), type_.capacity), 1))
    if isinstance(text, typed.Constant):
        return typed.Constant(type_, at, images.encode(checker, text, type_))
    temporary = checker.temporary(type_, at)
    return typed.Then(type_, at, temporary, typed.Assign(at, temporary, text))


def scratch_owner(checker: Checker, at: Token) -> Expression:
    """A place in this frame, by which the runtime knows when some scratch storage is no longer needed."""
    return checker.address(checker.temporary(checker.types.integer, at))


def substring(checker: Checker, text: Expression, start: Expression, count: Expression | None, at: Token) -> Expression:
    """Part of some text. Without a count, it runs to the end.

    It refers to the characters themselves, so it can be assigned to.
    """
    text, start = build.share(text), build.share(start)
    skip, whole = build.calculate(checker, start, (Operator.SUBTRACT, 1)), length(checker, text)
    rest = build.calculate(checker, whole, (Operator.SUBTRACT, skip))
    count = build.share(count or rest)
    known = build.ordinal_value(count)
    type_ = checker.types.text_value(capacity(text) if known is None else max(known, 0))
    if Switch.RANGE in at.switches:
        fits = build.compare(checker, ">=", start, 1)
        for test in (build.compare(checker, ">=", count, 0), build.compare(checker, ">=", rest, count)):
            fits = build.binary(Operator.AND, fits, test, at)
        message = f"a substring from position {VALUE}, of length {VALUE}, is outside a string of length {VALUE}"
        text = build.guard(text, fits, typed.Failure(at, message, [start, count, whole], Fault.SUBSTRING))
    return typed.Slice(type_, at, text, skip, count)


def only_character(checker: Checker, text: Expression, at: Token) -> Expression:
    """The character of some text, with a check that it has exactly one."""
    text = build.share(text)
    count = length(checker, text)
    failure = typed.Failure(at, f"a string of {VALUE} characters cannot be a char", [count])
    text = build.guard(text, build.compare(checker, "=", count, 1), failure)
    return typed.Target(checker.types.packed_char, at, checker.address(text))


def as_ordinal(checker: Checker, value: Expression) -> Expression:
    """A string as its only character, in a dialect that allows that for an ordinal. Other values stay as they are."""
    if checker.has(Strings.STRINGS_SERVE_AS_CHARS) and isinstance(value.type, StringType | TextType):
        text = None if isinstance(value, typed.Constant) else as_text(checker, value)
        return only_character(checker, text, value.at) if text else value
    return value


def length(checker: Checker, text: Expression) -> Expression:
    if isinstance(text, typed.Constant):
        return build.long(checker, capacity(text), text.at)
    return typed.Length(checker.types.longint, text.at, text)


def fit_string(checker: Checker, text: Expression, type_: StringType, at: Token) -> Expression:
    """Text for a string variable. If it may be too long, it is cut, checked or refused, as the dialect says."""
    if type_.limit:
        text = build.share(text)
        count = build.binary(Operator.MINIMUM, length(checker, text), build.capacity_of(checker, type_, at), at)
        return prefix(checker, text, count)
    if checker.has(Strings.CUT_TO_FIT) and type_.capacity <= LONGEST_STRING and _uncut(text) is not text:
        return _uncut(text)
    if capacity(text) <= type_.capacity:
        return text
    if checker.has(Strings.CUT_TO_FIT):
        may_be_too_long = isinstance(text, typed.Concatenation) and capacity(text) > LONGEST_STRING
        if may_be_too_long and type_.count_size == 1 and Switch.DOMAIN in at.switches:
            return _at_most(checker, text, LONGEST_STRING, f"any string, whose most is {LONGEST_STRING}", at)
        content = text.value if isinstance(text, typed.Constant) else None
        return literal(checker, content[: type_.capacity], text.at) if isinstance(content, bytes) else text
    if isinstance(text, typed.Constant):
        raise checker.error(text.at, errors.STRING_TOO_LONG(length=capacity(text), type=type_.describe()))
    if Switch.RANGE not in at.switches:
        return text
    return _at_most(checker, text, type_.capacity, type_.describe(), at)


def _at_most(checker: Checker, text: Expression, most: int, room: str, at: Token) -> Expression:
    text = build.share(text)
    count = length(checker, text)
    failure = typed.Failure(at, f"a string of {VALUE} characters does not fit {room}", [count])
    return build.guard(text, build.compare(checker, "<=", count, most), failure)


def _short_constant(checker: Checker, value: Expression, array: Type) -> bytes | None:
    """The characters of a constant, if it is shorter than an array of char that it meets."""
    is_array = isinstance(array, ArrayType) and not array.bounds and is_char_array(checker, array)
    text = as_text(checker, value) if is_array and isinstance(value, typed.Constant) else None
    if isinstance(array, ArrayType) and isinstance(text, typed.Constant) and isinstance(text.value, bytes):
        return text.value if len(text.value) < array.length else None
    return None


def padded(checker: Checker, value: Expression, array: Type) -> Expression:
    """A short constant with blanks to fit an array of char, where the dialect adds them. Others stay as they are."""
    if not (isinstance(array, ArrayType) and checker.has(Strings.SHORT_CONSTANTS_ARE_PADDED)):
        return value
    content = _short_constant(checker, value, array)
    return value if content is None else literal(checker, content.ljust(array.length), value.at)


def allowing_padding(checker: Checker, first: Expression, second: Expression | Type) -> str:
    """The end of a message that names the extension that would pad one of these to fit the other, if there is one."""
    meetings = [(first, second)] if isinstance(second, Type) else [(first, second.type), (second, first.type)]
    is_short = any(_short_constant(checker, value, array) is not None for value, array in meetings)
    return checker.allowing(Strings.SHORT_CONSTANTS_ARE_PADDED) if is_short else ""


def fit_array(checker: Checker, text: Expression, type_: Type) -> Expression:
    """Text for an array of char, whose length it must have."""
    assert isinstance(type_, ArrayType)
    if capacity(text) != type_.length:
        advice = "; pad it with blanks" if isinstance(text, typed.Constant) and capacity(text) < type_.length else ""
        advice += allowing_padding(checker, text, type_)
        raise checker.error(
            text.at,
            errors.STRING_OF_OTHER_LENGTH(length=capacity(text), type=type_, wanted=type_.length, advice=advice),
        )
    return text


def comparable(
    checker: Checker, left: Expression, right: Expression, at: Token
) -> tuple[Expression, Expression] | None:
    """Two operands as text, if they can be compared as strings."""
    first, second = as_text(checker, left), as_text(checker, right)
    if first and second and checker.has(Strings.ANY_LENGTHS_COMPARE):
        return first, second
    left, right = padded(checker, left, right.type), padded(checker, right, left.type)
    first, second = fixed_text(checker, left), fixed_text(checker, right)
    if not (first and second):
        return None
    if capacity(first) != capacity(second):
        message = errors.STRINGS_OF_TWO_LENGTHS(first=capacity(first), second=capacity(second))
        raise checker.error(at, message.followed_by(allowing_padding(checker, left, right)))
    return first, second
