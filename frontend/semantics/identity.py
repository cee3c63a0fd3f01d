"""When two types are the same, and when a variable of one can stand for a variable of the other."""

from functools import partial

from pasc.frontend.dialects.traits import Routines, Types
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tree.objects import descends
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.types import (
    UNBOUNDED,
    ArrayType,
    FileType,
    OrdinalType,
    PointerType,
    RealType,
    RecordType,
    RoutineType,
    SetType,
    StringType,
    Type,
    compatible_ordinals,
    same_origin,
)

_LARGEST_PUSHED = 4  # bytes of a structure that a target may pass as a value


def identical(checker: Checker, first: Type | None, second: Type | None) -> bool:
    return first is second or (checker.has(Types.IDENTICAL_IF_ALIKE) and _alike(first, second, set()))


def _alike(first: Type | None, second: Type | None, assumed: set[tuple[Type, Type]]) -> bool:
    """Whether two types are built in the same way.

    Pointers and parameters can make a type part of itself, so a pair that is met again is taken as alike.
    """
    if first is second or (first, second) in assumed:
        return True
    match first, second:
        case OrdinalType() as one, OrdinalType() as other:
            return same_values(one, other) and one.width == other.width
        case RealType() as one, RealType() as other:
            same_storage = (one.size, one.is_whole) == (other.size, other.is_whole)
            return same_storage and (one.low, one.high, one.precision) == (other.low, other.high, other.precision)
        case PointerType() as one, PointerType() as other:
            if one.target is None or other.target is None:
                return one.universal or other.universal or one.target_name.lower() == other.target_name.lower()
            assumed.add((one, other))
            return _alike(one.target, other.target, assumed)
        case ArrayType() as one, ArrayType() as other:
            same_index = one.open_ends == other.open_ends and same_values(one.index, other.index)
            return same_index and one.packed == other.packed and _alike(one.element, other.element, assumed)
        case StringType() as one, StringType() as other:
            is_open_string = one.capacity != UNBOUNDED and bool(one.limit) != bool(other.limit)
            return one.capacity == other.capacity and not is_open_string
        case RecordType() as one, RecordType() as other:
            return one.layout is other.layout or same_origin(one, other)
        case SetType() as one, SetType() as other:
            return one.packed == other.packed and _alike(one.element, other.element, assumed)
        case FileType() as one, FileType() as other:
            same_mode = (one.packed, one.is_text) == (other.packed, other.is_text)
            return same_mode and _alike(one.element, other.element, assumed)
        case RoutineType() as one, RoutineType() as other if len(one.parameters) == len(other.parameters):
            assumed.add((one, other))
            pairs = zip(one.parameters, other.parameters, strict=True)
            same_parameters = all(a.is_var == b.is_var and _alike(a.type, b.type, assumed) for a, b in pairs)
            return same_parameters and _alike(one.result, other.result, assumed)
    return False


def same_values(first: OrdinalType, second: OrdinalType) -> bool:
    return compatible_ordinals(first, second) and (first.low, first.high) == (second.low, second.high)


def compatible_pointers(checker: Checker, first: Type, second: Type) -> bool:
    if not (isinstance(first, PointerType) and isinstance(second, PointerType)):
        return False
    if first.universal or second.universal or identical(checker, first, second):
        return True
    return checker.has(Types.POINTERS_MIX_BY_TARGET) and first.target is second.target


def compatible_files(checker: Checker, first: Type, second: Type) -> bool:
    """Whether these are files that can be assigned to each other and compared."""
    if not (isinstance(first, FileType) and isinstance(second, FileType) and first.is_value):
        return False
    return checker.types.no_file in (first, second) or identical(checker, first, second)


def stored_alike(checker: Checker, actual: Type, formal: Type) -> bool:
    """Whether a variable of the actual type can be the argument for a var parameter of the formal one."""
    if checker.has(Routines.VAR_ARGUMENTS_NEED_ONLY_LIKE_STORAGE):
        if isinstance(actual, OrdinalType) and isinstance(formal, OrdinalType):
            return compatible_ordinals(actual, formal) and (actual.width, actual.size) == (formal.width, formal.size)
        if isinstance(actual, RealType) and isinstance(formal, RealType):
            return actual.precision == formal.precision
    return (
        identical(checker, actual, formal) or compatible_pointers(checker, actual, formal) or descends(actual, formal)
    )


def _mode(parameter: Variable) -> str:
    """The word var, unless an address is passed with or without it."""
    is_structure = isinstance(parameter.type, ArrayType | RecordType | StringType)
    return "var " if parameter.is_var and not (is_structure and parameter.type.size > _LARGEST_PUSHED) else ""


def _as_passed(type_: Type) -> Type:
    """A subrange as its host, if they are stored alike. Headings of working programs differ in just that way."""
    return type_.host if isinstance(type_, OrdinalType) and type_.size == type_.host.size else type_


def shape(type_: Type, around: tuple[Type, ...] = ()) -> str:
    """A description of a type that no name is part of, by which separate compilations can be compared.

    Objects keep digests of it. `around` has the types that this one is part of, which a parameter may name again.
    """
    if type_ in around:
        return "itself"
    part = partial(shape, around=(*around, type_))
    match type_:
        case OrdinalType():
            return f"{type_.kind.name} {type_.low} {type_.high}"
        case ArrayType():
            return f"[{part(type_.index)}] {type_.packed} {part(type_.element)}"
        case RecordType():
            return f"({' '.join(f'{field.offset}:{part(field.type)}' for field in type_.fields.values())})"
        case RoutineType():
            listed = (_mode(each) + part(_as_passed(each.type)) for each in type_.parameters)
            return f"({'; '.join(listed)}): {type_.result and part(_as_passed(type_.result))}"
        case PointerType():
            return "^"
    return f"{type(type_).__name__} {type_.size}"
