"""The way to a place, with the checks along it.

Each index and pointer is evaluated once, in the steps, so that the place can then stand both for itself and in a map:

    p^.item[i]     steps:  p' := p;  p' is alive;  item's variant is active;  i' := i       place:  p'^.item[i']
"""

from dataclasses import replace

from pasc.frontend.dialects.traits import FullChecks
from pasc.frontend.full_checks import files, heap, nodes, shapes, states, variants
from pasc.frontend.full_checks.census import Upset
from pasc.frontend.full_checks.context import Access, Keeping, Located, Rewriter
from pasc.frontend.semantics import build
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import ArrayType, PointerType, RecordType, StringType, TextType


def locate(r: Rewriter, node: Expression, access: Access) -> Located:
    """Rewrite a place, or a structure that is no variable."""
    match node:
        case typed.VariableUse() | typed.Constant():
            return Located(node)
        case typed.FieldUse():
            return _field(r, node, access)
        case typed.Element():
            return _element(r, node, access)
        case typed.Target():
            return _target(r, node, access)
    value = build.share(r.value(node))
    return Located(value, nodes.evaluate(value))


def _once(r: Rewriter, located: Located, node: Expression) -> Expression:
    """Evaluate something on the way to a place as one of its steps."""
    value = build.share(r.value(node))
    located.steps += nodes.evaluate(value)
    return value


def _field(r: Rewriter, node: typed.FieldUse, access: Access) -> Located:
    located = locate(r, node.record, access)
    variants.enter(r, located, node, access)
    record, part = located.place, r.parts.selected_by(node.record.type, node.field)
    located.place, located.pointer = replace(node, record=record), None
    located.tag_of = (record, part) if part else None
    return located


def _element(r: Rewriter, node: typed.Element, access: Access) -> Located:
    located = locate(r, node.array, access)
    index, low = _once(r, located, node.index), _once(r, located, node.low)
    stride = _once(r, located, node.stride) if node.stride else None
    located.place = replace(node, array=located.place, index=index, low=low, stride=stride)
    located.pointer = located.tag_of = None
    array, make = node.array.type, r.make
    if not node.is_checked and array.size and isinstance(array, ArrayType | StringType):
        least, greatest = (array.index.low, array.index.high) if isinstance(array, ArrayType) else (0, array.capacity)
        number = build.convert(index, make.types.longint)
        located.inside += make.compare(">=", number, least), make.compare("<=", number, greatest)
    return located


def _target(r: Rewriter, node: typed.Target, access: Access) -> Located:
    if address := shapes.viewed(node):
        return _view(r, node, address, access)
    if call := shapes.buffer_call(node):
        return _buffer(r, node, call)
    located = Located(node)
    pointer = located.pointer = _once(r, located, node.pointer)
    located.place = replace(node, pointer=pointer)
    if not r.has(FullChecks.DANGLING_POINTERS_HAVE_NO_VALUE):  # or else it was checked as a value
        located.steps += heap.require_alive(r, pointer, node.at)
    located.references.append((Upset.DISPOSAL, r.make.perform("refer", node.at, pointer)))
    return located


def _view(r: Rewriter, node: typed.Target, address: typed.Address, access: Access) -> Located:
    """A place under another type, or one whose address is shared. It is what lies under it that is referred to."""
    if address.purpose is not typed.Purpose.KEEP:
        r.accesses.setdefault(address, access)
    located = Located(node)
    located.place = replace(node, pointer=_once(r, located, node.pointer))
    if original := r.addressed.get(address):
        located.references, located.inside = list(original.references), list(original.inside)
        located.tag_of = original.tag_of if node.type is address.operand.type else None
    return located


def _buffer(r: Rewriter, node: typed.Target, call: typed.ServiceCall) -> Located:
    located = Located(node)
    argument, *others = (_once(r, located, each) for each in call.arguments)
    buffer, file = build.share(replace(call, arguments=[argument, *others])), files.file_of(argument)
    located.steps += *nodes.evaluate(buffer), files.settle(r, call.service.name, file, buffer)
    located.place = replace(node, pointer=buffer)
    located.references.append((Upset.FILE_CHANGE, r.make.perform("refer", node.at, file)))
    return located


# ---- Places in expressions


def read(r: Rewriter, node: typed.Place) -> Expression:
    """A place whose value is taken. A structure may be undefined, and a string is checked as it becomes text."""
    located = locate(r, node, Access.READ)
    if isinstance(node.type, shapes.SCALARS) and not _is_bound(node):
        located.steps += states.require(r, located)
    variants.require_whole(r, located)
    return located.whole() if _cannot_dangle(r, node) else checked_pointer(r, located.whole())


def _cannot_dangle(r: Rewriter, node: Expression) -> bool:
    """Whether this is a variable that gets only checked pointers, in a routine during which nothing is disposed of."""
    if not (isinstance(node, typed.VariableUse) and node.variable.owner is r.routine):
        return False
    return r.program.keeping(node.variable) is not Keeping.MAP and not r.census.may_dispose(r.routine)


def _is_bound(node: Expression) -> bool:
    """Whether this is where the checker keeps the bound of a flexible variable, which always has one."""
    if not isinstance(node, typed.FieldUse):
        return False
    return not isinstance(node.record.type, RecordType) or node.field not in node.record.type.fields.values()


def checked_pointer(r: Rewriter, value: Expression) -> Expression:
    """A rewritten value, with the check that it does not dangle, in a dialect where any use of such a one is wrong."""
    if not (isinstance(value.type, PointerType) and r.has(FullChecks.DANGLING_POINTERS_HAVE_NO_VALUE)):
        return value
    shared = build.share(value)
    steps = heap.require_alive(r, shared, value.at)
    return nodes.followed(shared, steps) if steps else value


_ACCESSES = {typed.Purpose.READ: Access.READ, typed.Purpose.CHANGE: Access.CHANGE, typed.Purpose.KEEP: Access.KEEP}


def address(r: Rewriter, node: typed.Address) -> typed.Address:
    """An address is no use of a place's value."""
    if not isinstance(node.operand, typed.Place):
        return replace(node, operand=r.value(node.operand))
    located = r.addressed[node] = locate(r, node.operand, r.accesses.get(node, _ACCESSES[node.purpose]))
    variants.require_whole(r, located)
    return replace(node, operand=located.whole())


def conversion(r: Rewriter, node: typed.Conversion) -> Expression:
    """To make text of a string uses its length. The characters are checked by whatever takes them."""
    source = node.operand.type
    if not (isinstance(node.type, TextType) and isinstance(source, StringType | ArrayType)):
        return r.within(node)
    if not isinstance(node.operand, typed.Place):
        return r.within(node)
    located = locate(r, node.operand, r.accesses.get(node.operand, Access.READ))
    if isinstance(source, StringType):
        located.steps += states.require(r, located, source.count_size)
    return replace(node, operand=located.whole())
