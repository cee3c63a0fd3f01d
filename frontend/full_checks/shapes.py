"""What the full checks ask of types and of nodes, whatever the program around them."""

from collections.abc import Iterator

from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import (
    ArrayType,
    FileType,
    OrdinalType,
    PointerType,
    RealType,
    RecordType,
    SetType,
    StringType,
    Type,
)

SCALARS = (OrdinalType, RealType, PointerType, SetType)  # each is defined or undefined as a whole
STRUCTURES = (ArrayType, RecordType)

BUFFERS = ("buffer", "buffer_to_assign", "closed_buffer", "tym_component", "tym_text_buffer")  # the services for f^
_CHANGE_NO_FILE = ("bind", "break", "close_within", "tym_break", "tym_can_read", "turbo_flush")


def components(type_: Type) -> Iterator[Type]:
    """A type and those of its components at any depth, each once."""
    found = [type_]
    for each in found:  # which grows meanwhile
        yield each
        inside = [each.element] if isinstance(each, ArrayType) else []
        inside += [field.type for field in each.fields.values()] if isinstance(each, RecordType) else []
        found += [it for it in dict.fromkeys(inside) if it not in found]


def has_variants(type_: Type) -> bool:
    return any(isinstance(each, RecordType) and each.layout.variants for each in components(type_))


def may_hold_pointers(type_: Type | None) -> bool:
    """Whether there is a pointer in a type. One that is unknown or untyped may have any."""
    return type_ is None or any(isinstance(each, PointerType) or type(each) is Type for each in components(type_))


def has_states(type_: Type) -> bool:
    """Whether anything in a type can be undefined, as nothing in a file or in an empty record can."""
    return any(isinstance(each, (*SCALARS, StringType)) and each.size for each in components(type_))


def is_tag(place: Expression) -> bool:
    return isinstance(place, typed.FieldUse) and place.field.is_tag


def viewed(node: Expression) -> typed.Address | None:
    """The address by which a pointer's target is only another form of a place, as the checker makes to share one."""
    pointer = typed.unwrapped(node.pointer) if isinstance(node, typed.Target) else None
    return pointer if isinstance(pointer, typed.Address) else None


def buffer_call(node: Expression) -> typed.ServiceCall | None:
    """The call that finds a place, if that is a file's buffer variable."""
    pointer = typed.unwrapped(node.pointer) if isinstance(node, typed.Target) else None
    return pointer if isinstance(pointer, typed.ServiceCall) and pointer.service.name in BUFFERS else None


def is_file_argument(argument: Expression) -> bool:
    """Whether an argument of the runtime is a file, or the address of one."""
    address = typed.unwrapped(argument)
    return isinstance(address.operand.type if isinstance(address, typed.Address) else argument.type, FileType)


def changes_file(call: typed.ServiceCall) -> bool:
    """Whether a call of the runtime changes the file that it is given first. Of functions, only reading does."""
    name = call.service.name
    if not call.arguments or not is_file_argument(call.arguments[0]) or name in _CHANGE_NO_FILE:
        return False
    return not call.type.size or "read" in name or name == "number_meets_end"


def text_source(text: Expression) -> Expression | None:
    """The string or array whose characters some text refers to. Other text is new, and so defined."""
    while isinstance(text := typed.unwrapped(text), typed.Slice):
        text = text.text
    is_stored = isinstance(text, typed.Conversion) and isinstance(text.operand.type, StringType | ArrayType)
    if not (isinstance(text, typed.Conversion) and is_stored):
        return None
    return None if isinstance(typed.root(text.operand), typed.Constant) else text.operand


def whole_array(text: Expression, target: Type) -> Expression | None:
    """The array of char that some text is, if it is as long as the array that gets it. That is a whole copy."""
    source = text.operand if isinstance(text, typed.Conversion) else None
    if not (source and isinstance(source.type, ArrayType) and isinstance(target, ArrayType)):
        return None
    return source if source.type.length == target.length and not source.type.bounds else None
