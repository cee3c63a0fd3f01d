"""Calls of the runtime, which knows nothing of states. So the tree says what each one uses and defines.

Unless it is listed here, a call uses the text that it is given, and stores a value in each variable whose address it is
given to change.
"""

from collections.abc import Callable
from dataclasses import replace

from pasc.frontend.full_checks import files, heap, nodes, places, reals, shapes, states, variants
from pasc.frontend.full_checks.context import Access, Located, Rewriter
from pasc.frontend.semantics import build
from pasc.frontend.tree import typed
from pasc.frontend.tree.services import Effect
from pasc.frontend.tree.typed import Expression, Map, Operator, Statement
from pasc.frontend.tree.types import FileType, SetType, StringType, TextType

_BLOCK_SIZE = 512
_READ_COMPONENTS = ("read_component", "turbo_read_record")
_WRITE_COMPONENTS = ("write_component", "turbo_write_record")
_ONLY_READ = (*_WRITE_COMPONENTS, "block_write", "turbo_write_blocks", "unit_write", "tym_write_bytes", "call")
_ONLY_CLOSE = "close_within"
_CUT_TEXT = ("write_text_cut", "tym_write_text")  # what does not fit their field is not used
_EDIT_STRINGS = ("insert", "delete")
_KEEP_OLD_VALUE = ("turbo_read_integer", "turbo_read_real")  # they are given it, and give it back if there is no number

Steps = list[Statement]


def service_call(r: Rewriter, node: typed.ServiceCall) -> Expression:
    name = node.service.name
    if name in heap.SERVICES:
        return heap.SERVICES[name](r, node)
    if name == "exp":
        return reals.exponential(r, node)
    address = node.arguments[1] if name in _READ_COMPONENTS else None
    if isinstance(address, typed.Address) and variants.may_be_tag(r, address.operand):
        return r.value(_by_assignment(r, node, address))
    changes_file = r.census.uses_buffers and shapes.changes_file(node)
    arguments = [_argument(r, node, each) for each in node.arguments]
    if name in _CUT_TEXT:
        arguments[1:3] = _cut_text(r, *arguments[1:3])
    if not (changes_file or name in _STORES or any(map(_variable_given, arguments))):
        return replace(node, arguments=arguments)

    call = replace(node, arguments=[build.share(each) for each in arguments])
    before, after = files.around_change(r, call) if changes_file else ([], [])
    before[:0] = _uses(r, call)
    result = build.share(call) if node.type.size else call
    after += _STORES[name](r, call, result) if name in _STORES else _stores(r, call)
    if before:
        call.arguments = [*call.arguments[:-1], nodes.followed(call.arguments[-1], before)]
    return nodes.followed(result, after)


def _by_assignment(r: Rewriter, read: typed.ServiceCall, address: typed.Address) -> Expression:
    """A read into a temporary, and then an assignment, which has the checks that a tag needs."""
    value = r.temporary(address.operand.type, read.at)
    file, _, *size = read.arguments
    read = replace(read, arguments=[file, replace(address, operand=value), *size])
    return nodes.followed(read, [typed.Assign(read.at, address.operand, value)])


def _argument(r: Rewriter, node: typed.ServiceCall, argument: Expression) -> Expression:
    name = node.service.name
    if name in _KEEP_OLD_VALUE and argument is node.arguments[-1]:
        return places.locate(r, argument, Access.CHANGE).whole()
    if isinstance(argument, typed.Address) and _only_reads(node):
        r.accesses[argument] = Access.READ
    value = r.value(argument)
    return states.used_text(r, value) if isinstance(value.type, TextType) and name not in _CUT_TEXT else value


def _cut_text(r: Rewriter, text: Expression, width: Expression) -> list[Expression]:
    if not shapes.text_source(text):
        return [text, width]
    text, width = build.share(text), build.share(width)
    length, count = typed.Length(r.make.types.longint, text.at, text), build.convert(width, r.make.types.longint)
    is_cut = r.make.both(r.make.compare(">=", count, 0), r.make.compare("<", count, length))
    start = typed.Constant(length.type, text.at, 0)
    written = typed.Slice(text.type, text.at, text, start, build.choice(is_cut, count, length))
    return [text, nodes.followed(width, nodes.evaluate(states.used_text(r, written)))]


def _only_reads(call: typed.ServiceCall) -> bool:
    return call.service.effect is Effect.READS or call.service.name in (*_ONLY_READ, _ONLY_CLOSE)


def _variable_given(argument: Expression) -> Expression | None:
    """The place that an argument is the address of, reached by that argument. A file does not count."""
    address = typed.unwrapped(argument)
    if not (isinstance(address, typed.Address) and isinstance(address.operand, typed.Place)):
        return None
    type_ = address.operand.type
    return None if isinstance(type_, FileType) else typed.Target(type_, address.operand.at, argument)


def _uses(r: Rewriter, call: typed.ServiceCall) -> Steps:
    """The checks of the variables whose values a call takes from their addresses."""
    name, steps = call.service.name, []
    for place in filter(None, map(_variable_given, call.arguments)):
        if name in _WRITE_COMPONENTS:
            steps += states.require_something(r, place, r.names.of(place))
        elif name in _EDIT_STRINGS and isinstance(place.type, StringType):
            text = typed.Conversion(r.make.types.text_value(place.type.capacity), place.at, place)
            steps += states.require(r, Located(place), place.type.count_size)
            steps += nodes.evaluate(states.used_text(r, text))
        elif call.service.effect is Effect.READS and isinstance(place.type, SetType):
            steps += states.require(r, Located(place))
    return steps


def _stores(r: Rewriter, call: typed.ServiceCall) -> Steps:
    steps: Steps = []
    for argument in [] if _only_reads(call) else call.arguments:
        address, place = typed.unwrapped(argument), _variable_given(argument)
        if place and isinstance(address, typed.Address) and address.purpose is typed.Purpose.CHANGE:
            define = states.define if call.service.name in _READ_COMPONENTS else states.define_stored
            steps += define(r, place) + variants.after_overwriting(r, place)
    return steps


# ---- Those that store a count of bytes


def _move(r: Rewriter, call: typed.ServiceCall, _: Expression) -> Steps:
    """The same call moves the states, so they travel in the same order as the bytes."""
    make, (source, destination, count) = r.make, call.arguments
    steps: Steps = []
    r.new_era()
    for map_ in (Map.STATES, Map.VARIANTS) if r.census.has_slots else (Map.STATES,):
        ends = [make.address(make.shadow(make.bytes_at(each), map_=map_)) for each in (source, destination)]
        steps.append(make.perform(call.service.name, call.at, *ends, count))
    return steps


def _fill(r: Rewriter, call: typed.ServiceCall, _: Expression) -> Steps:
    start, count = call.arguments[:2]
    is_new = isinstance(typed.unwrapped(start), typed.ServiceCall)  # it is cleared only so that its files are closed
    return [] if is_new else [r.make.perform("define", call.at, start, count)]


def _read_bytes(r: Rewriter, call: typed.ServiceCall, _: Expression) -> Steps:
    return [r.make.perform("define", call.at, *call.arguments[1:3])]


def _read_blocks(r: Rewriter, call: typed.ServiceCall, blocks: Expression) -> Steps:
    blocks = build.convert(blocks, r.make.types.longint)
    size = build.binary(Operator.MULTIPLY, blocks, typed.Constant(blocks.type, call.at, _BLOCK_SIZE), call.at)
    return [r.make.perform("define", call.at, call.arguments[1], size)]


def _read_records(r: Rewriter, call: typed.ServiceCall, count: Expression) -> Steps:
    count = build.convert(count, r.make.types.longint)
    count = build.binary(Operator.AND, count, typed.Constant(count.type, call.at, 0xFFFF), call.at)
    return [r.make.perform("define_records", call.at, *call.arguments[:2], count)]


_STORES: dict[str, Callable[[Rewriter, typed.ServiceCall, Expression], Steps]] = {
    "move_left": _move,
    "move_right": _move,
    "turbo_move": _move,
    "fill": _fill,
    "unit_read": _read_bytes,
    "tym_read_bytes": _read_bytes,
    "block_read": _read_blocks,
    "turbo_read_blocks": _read_records,
}
