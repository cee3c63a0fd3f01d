"""read and write and their kin, for text, strings, and typed and binary files (14.3.3 to 14.5)."""

from dataclasses import dataclass
from functools import partial

from pasc.frontend import errors
from pasc.frontend.dialects.traits import Transfers
from pasc.frontend.errors import Number
from pasc.frontend.semantics import assignments, build, composites, designators, strings
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.conversions import Destination, described
from pasc.frontend.standard.files import file_type, standard_file
from pasc.frontend.standard.table import ANY_NUMBER, Invocation, procedure
from pasc.frontend.standard.text_io import Transfer, item_steps, unwritable
from pasc.frontend.standard.tym.files import output_side
from pasc.frontend.standard.tym.storage import actual_size
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import (
    UNBOUNDED,
    FileType,
    Kind,
    OrdinalType,
    RealType,
    StringType,
    TextType,
    is_integer,
    is_kind,
)

_NO_WIDTH = -(2**31)
_BITS_IN_DIGIT = {"o": 3, "h": 4}


def _transfer_list(reads: bool, ending: str, call: Invocation) -> Statement:
    checker, nodes = call.checker, call.nodes
    may_be_file = nodes and isinstance(nodes[0], (*designators.DESIGNATORS, syntax.Call))
    first = checker.expression(nodes[0]) if may_be_file else None
    if first and isinstance(first.type, FileType):
        file, nodes = build.share(first if reads else output_side(call, first)), nodes[1:]
    else:
        file = build.share(standard_file(call, "input" if reads else "output"))
    type_, before, after = file_type(file), [], []
    if ending and type_.is_text != (ending == "ln"):
        raise call.refuse(0, "a text file" if ending == "ln" else "a file that is not text", first or file)
    if ending == "ln":
        after = [call.perform("tym_read_line" if reads else "tym_write_line", file)]
    elif ending == "rn":
        before, nodes = [call.perform("tym_seek", file, call.integer(1))], nodes[1:]
    elif not nodes:
        raise checker.error(call.at, errors.NOTHING_TO_TRANSFER(name=call.at.text, verb=call.at.value))
    if type_.is_text:
        transfer: Transfer = _read_text if reads else _write_text
    else:
        transfer = partial(_bytes, reads) if type_.element is None else _read_component if reads else _write_component
    return call.sequence(*before, *item_steps(call, transfer, file, nodes), *after)


for _ending, _least in (("", 1), ("ln", 0), ("rn", 3)):
    procedure(f"tym_read{_ending}", _least, ANY_NUMBER)(partial(_transfer_list, True, _ending))
    procedure(f"tym_write{_ending}", _least, ANY_NUMBER)(partial(_transfer_list, False, _ending))


@procedure("tym_getstring", 2, ANY_NUMBER)
def _getstring(call: Invocation) -> Statement:
    owner = strings.scratch_owner(call.checker, call.at)
    channel = build.share(call.service("tym_getstring", owner, call.text(0), result=call.types.text))
    return call.sequence(*item_steps(call, _read_text, channel, call.nodes[1:]))


@procedure("tym_putstring", 2, ANY_NUMBER)
def _putstring(call: Invocation) -> Statement:
    checker, at, types = call.checker, call.at, call.types
    target = assignments.destination_of(checker, call.nodes[0], "the string for 'putstring'")
    if not _takes_text(checker, target):
        raise call.refuse(0, "a string variable", target)
    target, room = _with_room(checker, target)
    channel = build.share(call.service("tym_putstring", strings.scratch_owner(checker, at), room, result=types.text))
    start = call.service("tym_put_characters", channel, result=types.address)
    text = _text_at(checker, start, call.service("tym_put_length", channel, result=types.integer))
    steps = item_steps(call, _write_text, channel, call.nodes[1:])
    return call.sequence(*steps, assignments.store(checker, target, text, Destination("", at)))


def _takes_text(checker: Checker, target: Expression) -> bool:
    return isinstance(target.type, TextType) or strings.holds_text(checker, target.type)


def _with_room(checker: Checker, target: Expression) -> tuple[Expression, Expression]:
    """A form of a string variable or a substring that can be used again, and how many characters it holds."""
    target = build.share(target) if isinstance(target.type, TextType) else build.share_place(checker, target)
    if isinstance(target.type, StringType):
        return target, build.capacity_of(checker, target.type, target.at)
    text = target if isinstance(target.type, TextType) else strings.array_text(checker, target)
    return target, strings.length(checker, text)


def _text_at(checker: Checker, address: Expression, count: Expression) -> Expression:
    whole = typed.Conversion(checker.types.text_value(UNBOUNDED), address.at, address)
    return strings.prefix(checker, whole, count)


# ---- Typed and binary files


def _component(call: Invocation, file: Expression) -> Expression:
    element = file_type(file).element
    assert element is not None
    return typed.Target(element, call.at, call.service("tym_component", file, result=call.types.address))


def _read_component(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    target = assignments.destination_of(checker, node, "what is read")
    destination = Destination(f"'{designators.spelled(node)}'", node.at, Number.READ_VARIABLE)
    reading = [assignments.store(checker, target, _component(call, file), destination), call.perform("tym_get", file)]
    return typed.If(node.at, call.service("tym_can_read", file, result=call.types.boolean), call.sequence(*reading))


def _write_component(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    buffer = _component(call, file)
    value = composites.value_for(
        checker, node, buffer.type, Destination("a component of this file", node.at, Number.PROCEDURE_ARGUMENT)
    )
    return call.sequence(typed.Assign(node.at, buffer, value), call.perform("tym_put", file))


def _bytes(reads: bool, checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    item, widths = (node.value, node.widths) if isinstance(node, syntax.Formatted) else (node, [])
    if len(widths) > 1:
        raise checker.error(widths[1], errors.BINARY_ITEM_FORMAT())
    value = designators.variable(checker, item, "what is read") if reads else checker.expression(item)
    if not designators.has_address(value):
        raise checker.error(item, errors.COMPONENT_WITHIN_BYTE())
    value = build.share(value) if isinstance(value.type, TextType) else build.share_place(checker, value)
    if widths:
        count = designators.integer(checker, widths[0], "a count of bytes", Number.PROCEDURE_ARGUMENT)
    else:
        count = strings.length(checker, value) if isinstance(value.type, TextType) else actual_size(call, value)
    return call.perform("tym_read_bytes" if reads else "tym_write_bytes", file, checker.address(value), count)


# ---- Text


@dataclass
class _Format:
    numbers: list[Expression]
    letter: str

    @property
    def width(self) -> Expression | int:
        return self.numbers[0] if self.numbers else _NO_WIDTH


def _format(checker: Checker, node: syntax.Expression, value: Expression, numbers: int, letters: str) -> _Format:
    """Check an item's format: up to `numbers` integers, and then one of the letters."""
    widths = node.widths if isinstance(node, syntax.Formatted) else []
    if isinstance(node, syntax.Formatted) and node.word:
        checker.require(node.word, Transfers.HEXADECIMAL, Number.NO_COMMA)
    given = [
        designators.integer(checker, each, "a field width", Number.PROCEDURE_ARGUMENT) for each in widths[:numbers]
    ]
    for position, extra in enumerate(widths[numbers:]):
        if position or not (isinstance(extra, syntax.Name) and extra.at.value in [*letters]):
            allowed = " or ".join(f"':{letter}'" for letter in letters if not position) or "nothing more"
            raise checker.error(extra, errors.BAD_FORMAT(found=described(value), allowed=allowed))
    return _Format(given, widths[-1].at.value if widths[numbers:] else "")


def _unformatted(node: syntax.Expression) -> syntax.Expression:
    return node.value if isinstance(node, syntax.Formatted) else node


def _read_text(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    """Read one item from text. If the runtime gives a negative result, the variable stays as it was."""
    target, types, at = assignments.destination_of(checker, _unformatted(node), "what is read"), call.types, node.at
    type_, before = target.type, []
    if _takes_text(checker, target):
        width, (target, room) = _format(checker, node, target, 1, "").width, _with_room(checker, target)
        before, room = [typed.Evaluate(at, checker.address(target))], build.share(room)
        start = build.share(call.service("tym_scratch", strings.scratch_owner(checker, at), room, result=types.address))
        outcome = build.share(call.service("tym_read_text", file, start, room, width, result=types.integer))
        value = _text_at(checker, start, outcome)
    elif is_kind(type_, Kind.CHAR):
        _format(checker, node, target, 0, "")
        outcome = build.share(call.service("tym_read_char", file, result=types.integer))
        value = build.convert(outcome, types.char)
    elif isinstance(type_, RealType):
        value, width = checker.temporary(types.real, at), _format(checker, node, target, 1, "").width
        outcome = call.service("tym_read_real", file, checker.address(value), width, result=types.integer)
    elif isinstance(type_, OrdinalType) and is_integer(type_):
        value, form = checker.temporary(types.integer, at), _format(checker, node, target, 1, "oh")
        radix = 1 << _BITS_IN_DIGIT[form.letter] if form.letter else 10
        outcome = call.service(
            "tym_read_integer",
            file,
            checker.address(value),
            form.width,
            radix,
            type_.low,
            type_.high,
            result=types.integer,
        )
    else:
        raise checker.error(node, errors.UNREADABLE_TYPE(name=designators.spelled(_unformatted(node)), type=type_))
    storing = assignments.store(checker, target, value, Destination("", at))
    return call.sequence(*before, typed.If(at, build.compare(checker, ">=", outcome, 0), storing))


def _write_text(checker: Checker, call: Invocation, file: Expression, node: syntax.Expression) -> Statement:
    value = checker.expression(_unformatted(node))
    type_ = value.type
    if isinstance(type_, RealType):
        form = _format(checker, node, value, 2, "ef")
        name = "explicit" if form.letter == "e" else ("real", "floating", "fixed")[len(form.numbers)]
        return call.perform(
            f"tym_write_{name}", file, value, *(form.numbers or [checker.integer(type_.precision, node.at)])
        )
    if is_integer(type_):
        form = _format(checker, node, value, 1, "oh")
        if form.letter:
            return call.perform("tym_write_digits", file, value, form.width, _BITS_IN_DIGIT[form.letter])
        return call.perform("tym_write_integer", file, value, form.width)
    if is_kind(type_, Kind.BOOLEAN):
        return call.perform("tym_write_boolean", file, value, _format(checker, node, value, 1, "").width)
    if is_kind(type_, Kind.CHAR) and not isinstance(node, syntax.Formatted):
        return call.perform("tym_write_char", file, value)
    if text := strings.as_text(checker, value):
        form = _format(checker, node, value, 1, "l")
        return call.perform("tym_write_text", file, text, form.width, int(form.letter == "l"))
    raise unwritable(checker, _unformatted(node), value)
