"""Pointers that move: `PChar`, and the text that ends in #0 to which it points.

A string constant becomes a hidden variable with a #0 after its characters, since programs may change those. An array of
char that starts at 0 gives its own address. So both serve wherever a pointer to char does:

    p := 'abc';  p := buffer + 2;  n := p - buffer;  p[1] := 'x'
"""

from pasc.frontend.dialects.traits import Strings
from pasc.frontend.semantics import build, strings, widths
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression, Operator, Purpose
from pasc.frontend.tree.types import ArrayType, Kind, PointerType, Type, is_integer, is_kind


def is_char_pointer(checker: Checker, type_: Type) -> bool:
    points_to_char = isinstance(type_, PointerType) and type_.target is checker.types.char
    return points_to_char and checker.has(Strings.POINTERS_TO_CHARS)


def is_buffer(checker: Checker, type_: Type) -> bool:
    """Whether this is an array of char that starts at 0, and so holds text that ends in #0."""
    if not (isinstance(type_, ArrayType) and checker.has(Strings.POINTERS_TO_CHARS)):
        return False
    return is_kind(type_.element, Kind.CHAR) and is_integer(type_.index) and type_.index.low == 0


def _constant_text(checker: Checker, value: Expression) -> bytes | None:
    text = strings.as_text(checker, value) if isinstance(value, typed.Constant) else None
    return text.value if isinstance(text, typed.Constant) and isinstance(text.value, bytes) else None


def as_pointer(checker: Checker, value: Expression) -> Expression | None:
    """A value as a pointer to char, if it can serve as one."""
    types, at = checker.types, value.at
    if is_char_pointer(checker, value.type) or (isinstance(value.type, PointerType) and value.type.universal):
        return value
    if is_buffer(checker, value.type):
        return typed.Address(types.pchar, at, value, Purpose.KEEP)
    text = _constant_text(checker, value)
    if text is None:
        return None
    type_ = types.array(types.subrange(types.integer, 0, len(text)), types.char, packed=False)
    symbol = f"{checker.routine.symbol}.{checker.module.name}.{len(checker.module.variables)}"
    variable = Variable("text", at, type_, None, symbol, initial=text + b"\0", is_hidden=True, is_assigned=True)
    checker.module.variables.append(variable)
    return typed.Address(types.pchar, at, checker.use(variable, at), Purpose.KEEP)


def terminated(checker: Checker, value: Expression, array: Type) -> Expression:
    """A constant that is too short for a buffer, filled up with #0. Other values stay as they are."""
    text = _constant_text(checker, value) if is_buffer(checker, array) else None
    if text is None or not isinstance(array, ArrayType):
        return value
    return strings.literal(checker, text.ljust(array.length, b"\0"), value.at)


def element(checker: Checker, pointer: Expression, target: Type, index: Expression, at: Token) -> Expression:
    """The variable that lies `index` places after the one that a pointer points to."""
    types = checker.types
    row = types.array(types.subrange(types.integer, 0, 0), target, packed=False)
    return typed.Element(
        target, at, typed.Target(row, at, pointer), build.long(checker, index, at), checker.integer(0, at)
    )


def moved(
    checker: Checker, pointer: Expression, target: Type, operator: Operator, step: Expression, at: Token
) -> Expression:
    """A pointer that is so many variables of a type further on, or further back."""
    distance = build.calculate(checker, checker.integer(0, at), (operator, step))
    return typed.Address(pointer.type, at, element(checker, pointer, target, distance, at), Purpose.KEEP)


def operation(checker: Checker, symbol: str, left: Expression, right: Expression, at: Token) -> Expression | None:
    """Move, subtract or compare pointers to char; or give None if these operands are not for that."""
    types = checker.types
    if symbol == "+" and is_integer(left.type):
        left, right = right, left
    if symbol in ("+", "-") and is_integer(right.type):
        start = None if is_kind(left.type, Kind.CHAR) else as_pointer(checker, left)
        if start is None or not is_char_pointer(checker, start.type):
            return None
        return moved(checker, start, types.char, Operator.ADD if symbol == "+" else Operator.SUBTRACT, right, at)
    has_pointer = is_char_pointer(checker, left.type) or is_char_pointer(checker, right.type)
    if not (has_pointer and (symbol == "-" or symbol in build.RELATIONS)):
        return None
    first, second = as_pointer(checker, left), as_pointer(checker, right)
    if first is None or second is None:
        return None
    if symbol != "-":
        return build.compare(checker, symbol, first, second)
    later, earlier = (typed.Conversion(types.longint, at, each) for each in (first, second))
    return widths.as_type(checker, build.binary(Operator.SUBTRACT, later, earlier, at), types.word)
