"""read, readln, write, writeln and page."""

from collections.abc import Callable
from functools import partial

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Files, Transfers
from pasc.frontend.errors import Number
from pasc.frontend.semantics import build, designators, strings
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.conversions import Destination, described, fit
from pasc.frontend.standard.files import (
    allowing_as_text,
    completed,
    file_type,
    refuse_as_not_text,
    standard_file,
    step,
    text_file,
    transfer,
)
from pasc.frontend.standard.table import ANY_NUMBER, Invocation, procedure
from pasc.frontend.tokens import Switch
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import VALUE, Expression, Operator, Purpose, Statement
from pasc.frontend.tree.types import (
    ArrayType,
    FileType,
    Kind,
    OrdinalType,
    PointerType,
    RealType,
    StringType,
    TextType,
    Type,
    is_integer,
    is_kind,
    is_number,
)

HEX_WIDTH = 8
Transfer = Callable[[Checker, Invocation, Expression, syntax.Expression], Statement]


def item_steps(call: Invocation, item: Transfer, file: Expression, nodes: list[syntax.Expression]) -> list[Statement]:
    """A statement that finds the file once, and then one for each item. An error in one does not hide the rest."""
    steps = (call.checker.attempt(item, call, file, node) for node in nodes)
    return [typed.Evaluate(call.at, file), *filter(None, steps)]


def given_file(call: Invocation, ends_line: bool) -> tuple[Expression | None, list[syntax.Expression]]:
    """The file, if the list starts with one, and the items."""
    nodes = call.nodes
    first = call.checker.expression(nodes[0]) if nodes and isinstance(nodes[0], designators.DESIGNATORS) else None
    if not (first and isinstance(first.type, FileType)):
        return None, nodes
    if ends_line and not first.type.is_text:
        raise refuse_as_not_text(call, 0, first)
    if first.type.element is None:
        raise call.refuse(0, "a file with components", first)
    return first, nodes[1:]


def _item_transfer(reads: bool, type_: FileType) -> Transfer:
    if type_.is_text:
        return _read_text if reads else _write_text
    return _read_component if reads else _write_component


def _transfer_list(reads: bool, ends_line: bool, call: Invocation) -> Statement:
    checker = call.checker
    given, nodes = given_file(call, ends_line)
    file = build.share(given or standard_file(call, "input" if reads else "output"))
    if not nodes and not ends_line:
        raise checker.error(call.at, errors.NOTHING_TO_TRANSFER(name=call.at.text, verb=call.at.value))

    item = _item_transfer(reads, file_type(file))
    steps = item_steps(call, item, file, nodes)
    if ends_line:
        steps.append(step(call, "read_line" if reads else "write_line", file))
    if item is _read_text and checker.has(Transfers.NUMBER_MAY_MEET_END) and call.enabled(Switch.IO):
        steps = _ending_quietly(call, file, steps)
    return completed(call, *steps)


procedure("read", 1, ANY_NUMBER)(partial(_transfer_list, True, False))
procedure("readln", 0, ANY_NUMBER)(partial(_transfer_list, True, True))
procedure("write", 1, ANY_NUMBER)(partial(_transfer_list, False, False))
procedure("writeln", 0, ANY_NUMBER)(partial(_transfer_list, False, True))


@procedure("page", 0, 1)
def _page(call: Invocation) -> Statement:
    file = text_file(call) if call.has(0) else standard_file(call, "output")
    return completed(call, step(call, "page", file, int(call.checker.has(Files.STANDARD_STATES))))


# ---- Typed files


def _component(file: Expression) -> Type:
    element = file_type(file).element
    assert element is not None
    return element


def _refuse_if_meant_as_text(call: Invocation, file: Expression, item: Type | None) -> None:
    """Refuse a number, a string or a width for a packed file of char, where an extension would make that text."""
    if not (item and is_kind(item, Kind.CHAR)) and allowing_as_text(call, file):
        raise refuse_as_not_text(call, 0, file)


def read_into(
    call: Invocation, file: Expression, node: syntax.Expression, read: Callable[[Expression], Statement]
) -> Statement:
    """Read a component into a variable, by way of a temporary if they differ. `read` fills the address it is given."""
    checker = call.checker
    target, component = designators.variable(checker, node, "what is read"), _component(file)
    _refuse_if_meant_as_text(call, file, target.type)
    if target.type is component and designators.has_address(target):
        return read(checker.address(target))
    value = checker.temporary(component, node.at)
    fitted = fit(
        checker, value, target.type, Destination(f"'{designators.spelled(node)}'", node.at, Number.READ_VARIABLE)
    )
    return call.sequence(read(checker.address(value)), typed.Assign(node.at, target, fitted))


def write_from(
    call: Invocation,
    file: Expression,
    node: syntax.Expression,
    write: Callable[[Expression], Statement],
    purpose: Purpose,
) -> Statement:
    """Write a value as a component, by way of a temporary unless it is a variable of that very type.

    `write` is given the address. Where that is a variable's own, `purpose` tells the analyses what is done there.
    """
    checker = call.checker
    if isinstance(node, syntax.Formatted):
        _refuse_if_meant_as_text(call, file, None)
    value, component = checker.expression(node), _component(file)
    _refuse_if_meant_as_text(call, file, value.type)
    value = fit(checker, value, component, Destination("a component of this file", node.at, Number.PROCEDURE_ARGUMENT))
    if isinstance(value, typed.Place) and value.type is component and designators.has_address(value):
        return write(checker.address(value, purpose))
    copy = checker.temporary(component, node.at)
    return call.sequence(typed.Assign(node.at, copy, value), write(checker.address(copy)))


def _read_component(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    size = _component(file).size
    return read_into(call, file, node, lambda address: step(call, "read_component", file, address, size))


def _write_component(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    size = _component(file).size
    return write_from(
        call, file, node, lambda address: step(call, "write_component", file, address, size), Purpose.CHANGE
    )


# ---- Reading text


def _is_characters(type_: Type) -> bool:
    return isinstance(type_, ArrayType) and type_.packed and is_kind(type_.element, Kind.CHAR) and not type_.bounds


def _read_text(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    target = designators.variable(checker, node, "what is read")
    type_, types = target.type, checker.types
    if isinstance(type_, StringType):
        return step(call, "read_string", file, checker.address(target), type_.capacity)
    if isinstance(type_, ArrayType) and _is_characters(type_):
        checker.require(node.at, Transfers.READ_INTO_ARRAYS, Number.READ_VARIABLE)
        return step(call, "read_array", file, checker.address(target), type_.length)
    value: Expression
    if isinstance(type_, RealType):
        value = transfer(call, "read_real", file, result=types.double)
    elif is_integer(type_):
        value = transfer(call, "read_integer", file, result=types.longint)
        if call.enabled(Switch.OVERFLOW):
            value = build.range_check(checker, value, types.integer.low, types.integer.high, "value", node.at)
    elif is_kind(type_, Kind.CHAR):
        value = transfer(call, "read_char", file, result=types.char)
    else:
        raise checker.error(node, errors.UNREADABLE_TYPE(name=designators.spelled(node), type=type_))
    return typed.Assign(node.at, target, fit(checker, value, type_, Destination("", node.at)))


def _ending_quietly(call: Invocation, file: Expression, steps: list[Statement]) -> list[Statement]:
    """Make a read stop once a number has met the end of the file. Its remaining numbers are then 0."""
    checker, at = call.checker, call.at
    ended: Expression | None = None
    result: list[Statement] = []
    for each in steps:
        if isinstance(each, typed.Assign) and is_number(each.target.type):
            meets: Expression = transfer(call, "number_meets_end", file, result=call.types.boolean)
            meets = build.choice(ended, checker.truth(True, at), meets) if ended else meets
            ended = ended or checker.temporary(call.types.boolean, at)
            each.value = build.choice(ended, build.convert(checker.integer(0, at), each.value.type), each.value)
            result += [typed.Assign(at, ended, meets), each]
        else:
            result.append(typed.If(at, build.negation(checker, ended), each, None) if ended else each)
    return result


# ---- Writing text


def _width(checker: Checker, node: syntax.Expression, what: str) -> Expression:
    width = designators.integer(checker, node, what, Number.PROCEDURE_ARGUMENT)
    if not (checker.has(Transfers.WIDTHS_MUST_BE_POSITIVE) and Switch.RANGE in node.at.switches):
        return width
    width = build.share(width)
    failure = typed.Failure(node.at, f"{what} must be at least 1, but is {VALUE}", [width])
    return build.guard(width, build.compare(checker, ">", width, 0), failure)


def as_formatted(node: syntax.Expression) -> syntax.Formatted:
    """An item to write, with an empty format if it has none."""
    return node if isinstance(node, syntax.Formatted) else syntax.Formatted(node.at, node, [], None)


def check_format(checker: Checker, format_: syntax.Formatted, value: Expression) -> None:
    """Refuse more than two widths, and decimals for a value that is not real."""
    if len(format_.widths) > 2:
        raise checker.error(format_.widths[2], errors.TOO_MANY_WIDTHS())
    if len(format_.widths) == 2 and not isinstance(value.type, RealType):
        raise checker.error(format_.widths[1], errors.DECIMALS_WITHOUT_REAL(found=described(value)))


def _write_text(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    format_ = as_formatted(node)
    value = checker.expression(format_.value)
    type_, dialect = value.type, checker.dialect
    check_format(checker, format_, value)
    width, decimals, *_ = (
        *map(partial(_width, checker), format_.widths, ("a field width", "a count of decimals")),
        None,
        None,
    )

    if format_.word or (isinstance(type_, PointerType) and checker.has(Transfers.HEXADECIMAL)):
        checker.require(format_.word or node.at, Transfers.HEXADECIMAL, Number.NO_COMMA)
        if not isinstance(type_, OrdinalType | PointerType):
            raise checker.error(format_.value, errors.HEX_WITHOUT_INTEGER(found=described(value)))
        return step(call, "write_hex", file, build.long(checker, value, node.at), width or HEX_WIDTH)
    if isinstance(type_, RealType):
        if width and decimals:
            service = "write_with_point" if checker.has(Transfers.POINT_IS_ALWAYS_WRITTEN) else "write_fixed"
            return step(call, service, file, value, width, decimals)
        style = dialect.real_formats[type_.bits]
        return step(
            call, "write_scientific", file, value, width or style.width, ord(style.letter), style.exponent_digits
        )
    if is_integer(type_):
        return step(call, "write_integer", file, value, width or dialect.integer_width)
    if is_kind(type_, Kind.CHAR):
        return step(call, "write_char", file, value, width or 1)

    cuts = checker.has(Transfers.FIELDS_CUT_TEXT)
    if is_kind(type_, Kind.BOOLEAN) and checker.has(Transfers.TRUE_IS_PADDED):
        skip = build.calculate(checker, value, (Operator.MULTIPLY, len("FALSE")))
        words = strings.literal(checker, b"FALSETRUE ", node.at)
        word = typed.Slice(words.type, node.at, words, skip, build.long(checker, len("FALSE"), node.at))
        return step(call, "write_text", file, word, width or 0)
    if is_kind(type_, Kind.BOOLEAN):
        if isinstance(value, typed.Place) and designators.has_address(value) and type_.size == 1 and not cuts:
            address = checker.address(value, Purpose.READ)
            value = typed.Target(checker.types.byte, node.at, address)  # to show an invalid one
        return step(call, "write_boolean_cut" if cuts else "write_boolean", file, value, width or dialect.boolean_width)
    if isinstance(type_, TextType | StringType) and (text := strings.as_text(checker, value)):
        return step(call, "write_text_cut" if cuts and width else "write_text", file, text, width or 0)
    if strings.is_char_array(checker, type_) or (
        _is_characters(type_) and checker.has(Transfers.WRITE_ANY_PACKED_CHARS)
    ):
        service = "write_text_cut" if width and not checker.has(Transfers.ARRAYS_ARE_WRITTEN_WHOLE) else "write_text"
        return step(call, service, file, strings.array_text(checker, value), width or 0)
    raise unwritable(checker, format_.value, value)


def unwritable(checker: Checker, node: syntax.Expression, value: Expression) -> Abandoned:
    """Report that a value cannot be written, with a hint, and give the exception to raise."""
    hint = ""
    if isinstance(value.type, OrdinalType):
        hint = "; write its ord, or its name by a case statement"
    elif isinstance(value.type, ArrayType):
        is_text = is_kind(value.type.element, Kind.CHAR)
        hint = "; a string is a packed array [1..n] of char" if is_text else "; write its elements one by one"
    return checker.error(node, errors.UNWRITABLE_TYPE(found=described(value), hint=hint))
