"""How values of each type are held and passed."""

from dataclasses import dataclass
from enum import Enum, auto

from llvmlite import ir

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.llvm import IrType, Value
from pasc.codegen.targets import Target
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.types import FileType, Kind, OrdinalType, PointerType, RealType, RoutineType, SetType, Type


@dataclass(slots=True)
class Text:
    """A string value."""

    characters: Value
    length: Value  # 32 bits
    is_volatile: bool = False  # the characters may be a device's


def in_register(type_: Type, target: Target) -> bool:
    """Whether an expression of this type gives its value. Others give their address, or `Text`."""
    if isinstance(type_, SetType):
        return type_.size <= target.register_set_bytes
    return isinstance(type_, OrdinalType | RealType | PointerType | FileType | RoutineType)


def value_type(type_: Type) -> IrType:
    """The LLVM type in which a value is computed, such as i1 for a Boolean."""
    if isinstance(type_, OrdinalType):
        return llvm.integer_type(type_.bits)
    return stored_type(type_)


def stored_type(type_: Type) -> IrType:
    """The LLVM type in which a value lies in memory, such as i8 for a Boolean."""
    if isinstance(type_, RealType):
        return llvm.DOUBLE if type_.bits == 64 else llvm.FLOAT
    if isinstance(type_, PointerType | FileType):
        return llvm.POINTER
    return llvm.CLOSURE if isinstance(type_, RoutineType) else llvm.integer_type(8 * type_.size)


def is_encoded(type_: Type) -> bool:
    """Whether a value lies in memory as bytes that only the runtime can read. It is passed as it is computed."""
    return isinstance(type_, RealType) and not type_.is_ieee


def is_signed(type_: Type) -> bool:
    return isinstance(type_, OrdinalType) and type_.kind is Kind.INTEGER


def is_stored_signed(type_: Type) -> bool:
    return isinstance(type_, OrdinalType) and type_.low < 0


class Passing(Enum):
    VALUE = auto()  # in its stored form
    CLOSURE = auto()  # code, then static link
    ADDRESS = auto()  # of the variable itself
    COPIED_BY_CALLEE = auto()
    PUSHED = auto()  # copied onto the stack by the caller


def passing(parameter: Variable, target: Target) -> Passing:
    """How the argument for a parameter travels on a target."""
    type_ = parameter.type
    if parameter.is_indirect:
        return Passing.ADDRESS
    if isinstance(type_, RoutineType):
        return Passing.CLOSURE
    if isinstance(type_, OrdinalType | RealType | PointerType | FileType):
        return Passing.VALUE
    if type_.size in (1, 2, 4) and (target.pushes_structures or isinstance(type_, SetType)):
        return Passing.VALUE
    return Passing.PUSHED if isinstance(type_, SetType) and target.pushes_structures else Passing.COPIED_BY_CALLEE


@dataclass(frozen=True)
class Signature:
    type: IrType
    attributes: list[list[str]]  # of each argument
    result_attributes: list[str]
    convention: str


def _extension(type_: Type | None) -> list[str]:
    if isinstance(type_, OrdinalType | SetType) and type_.size < 4:
        return ["signext" if is_stored_signed(type_) else "zeroext"]
    return []


def returns_in_memory(type_: RoutineType, target: Target) -> bool:
    """Whether a function's result does not fit a register. If so, the first argument says where it goes."""
    return type_.result is not None and not in_register(type_.result, target)


def signature(type_: RoutineType, target: Target, *, has_link: bool, is_c: bool = False) -> Signature:
    """The LLVM type, attributes and calling convention of a routine."""
    arguments: list[tuple[IrType, list[str]]] = []
    if returns_in_memory(type_, target):
        arguments.append((llvm.POINTER, []))
    for parameter in reversed(type_.passed) if is_c else type_.passed:
        match passing(parameter, target):
            case Passing.VALUE:
                arguments.append((stored_type(parameter.type), _extension(parameter.type)))
            case Passing.CLOSURE:
                arguments += [(llvm.POINTER, [])] * 2
            case Passing.PUSHED:
                arguments.append((llvm.POINTER, [f"byval({llvm.bytes_type(parameter.type.size)})", "align 2"]))
            case _:
                arguments.append((llvm.POINTER, []))
    if has_link:
        arguments.append((llvm.POINTER, []))
    result = stored_type(type_.result) if type_.result and in_register(type_.result, target) else llvm.VOID
    return Signature(
        ir.FunctionType(result, [each for each, _ in arguments]),
        [attributes for _, attributes in arguments],
        _extension(type_.result),
        "" if is_c else target.convention,
    )
