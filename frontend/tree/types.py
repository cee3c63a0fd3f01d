"""Types, the same for every dialect. `layout` makes them and gives them their sizes.

Two types are identical only if they are one object, or have one `origin`.
"""

from __future__ import annotations

import sys
from dataclasses import field
from enum import Enum, auto
from typing import TYPE_CHECKING

from pasc.frontend.records import record

if TYPE_CHECKING:
    from pasc.frontend.tokens import Token
    from pasc.frontend.tree.symbols import Variable
    from pasc.frontend.tree.typed import Expression


LARGEST_CONSTANT = 4_000_000  # bytes
SIX_BYTES = 6  # of a real as Turbo Pascal stored it
LONGEST_STRING = 255  # whose length is a byte
UNBOUNDED = 1 << 30  # the capacity of text whose greatest length is known only at run time
BOUND_SIZE = 4  # a flexible array or string that is no parameter has its upper bound in the bytes before it


@record(kw_only=True)
class Type:
    size: int
    align: int
    name: str | None = None  # as the user first wrote it
    origin: Token | None = None  # where a record or an enumeration is written; an interface is checked twice

    @property
    def has_file(self) -> bool:
        return False

    def __str__(self) -> str:
        return self.name or self.describe()

    def describe(self) -> str:
        """The type as it would be written out, whether or not it has a name."""
        return "no value"


class Kind(Enum):
    INTEGER = auto()
    CHAR = auto()
    BOOLEAN = auto()
    ENUMERATION = auto()


@record(kw_only=True)
class OrdinalType(Type):
    """An integer, char, Boolean or enumerated type, or a subrange of one.

    Its values are computed in `bits` bits, those of the host, and stored in `size` bytes.
    """

    kind: Kind
    low: int
    high: int
    bits: int
    parent: OrdinalType | None = None  # the host of a subrange
    names: tuple[str, ...] = ()
    width: int = 0  # in bits, if the type itself is declared as packed

    @property
    def host(self) -> OrdinalType:
        return self.parent or self

    def spell(self, value: int) -> str:
        """A value of this type, as a message shows it."""
        if self.kind is Kind.CHAR:
            return f"'{chr(value)}'" if 32 <= value < 127 else f"chr({value})"
        names = self.host.names
        return names[value] if 0 <= value < len(names) else str(value)

    def spell_range(self) -> str:
        return f"{self.spell(self.low)}..{self.spell(self.high)}"

    def describe(self) -> str:
        if self.parent:
            return f"packed [{self.width}] {self.spell_range()}" if self.width else self.spell_range()
        return f"({', '.join(self.names if len(self.names) <= 4 else (*self.names[:3], '...'))})"


@record(kw_only=True)
class RealType(Type):
    precision: int = 0  # decimal digits, in a dialect that counts them
    is_whole: bool = False  # a store rounds the value to a whole number
    low: float = -sys.float_info.max
    high: float = sys.float_info.max

    @property
    def bits(self) -> int:
        """The width in which it is computed."""
        return 32 if self.size == 4 else 64

    @property
    def is_ieee(self) -> bool:
        """Whether it is stored as it is computed."""
        return self.size != SIX_BYTES

    @property
    def is_subrange(self) -> bool:
        return max(self.low, -self.high) > -sys.float_info.max

    def describe(self) -> str:
        return f"{self.low:g}..{self.high:g} prec {self.precision}" if self.is_subrange else "real"


@record(kw_only=True)
class PointerType(Type):
    """A pointer type. A universal one, the type of nil, suits every other and has no target."""

    target: Type | None = None
    target_name: str = ""
    universal: bool = False

    def describe(self) -> str:
        return f"^{self.target_name or self.target}"


@record(kw_only=True)
class ArrayType(Type):
    index: OrdinalType
    element: Type
    packed: bool
    stored: Type  # the element, in the size that packing leaves it
    element_bits: int = 0  # 1, 2 or 4 when elements share a byte
    bounds: tuple[Variable | Expression, Variable | Expression] | None = None  # if known only at run time
    open_ends: int = 0  # 1 if it is flexible, 2 if generic; each variable then has a copy of the type with `bounds`

    @property
    def has_file(self) -> bool:
        return self.element.has_file

    @property
    def length(self) -> int:
        return max(self.index.high - self.index.low + 1, 0)

    def position(self, number: int) -> tuple[int, tuple[int, int] | None]:
        """The offset of an element, counting from 0, and its shift and width if it shares its byte."""
        if not self.element_bits:
            return number * self.stored.size, None
        offset, shift = divmod(number * self.element_bits, 8)
        return offset, (shift, self.element_bits)

    def describe(self) -> str:
        index = "..".join(bound.at.text for bound in self.bounds) if self.bounds else str(self.index)
        index = (index, f"{self.index.spell(self.index.low)}..*", "*")[self.open_ends]
        return _with_packing(f"array [{index}] of {self.element}", self.packed)


@record(kw_only=True)
class StringType(Type):
    """The type of a string variable: a length in `count_size` bytes, and then the characters."""

    capacity: int
    count_size: int = 1
    limit: Variable | Expression | None = None  # the capacity of one variable of a flexible type

    def describe(self) -> str:
        return f"string[{'*' if self.capacity == UNBOUNDED else self.capacity}]"


@record(kw_only=True)
class TextType(Type):
    """A string value, as opposed to a variable: some characters and their count, at most `capacity`."""

    capacity: int

    def describe(self) -> str:
        return "string"


@record(kw_only=True)
class Field:
    name: str
    type: Type
    stored: Type  # its type, in the size that packing leaves it
    offset: int = 0
    bits: tuple[int, int] | None = None  # shift and width within the 16-bit word at the offset
    is_tag: bool = False
    variants: tuple[tuple[Field, Variant], ...] = ()  # that it lies in, outermost first, with their tags


@record
class Variant:
    labels: list[tuple[int, int]]
    fields: FieldList


@record
class FieldList:
    """The fields of a record or of a variant. The tag field, if there is one, is the last of the fixed fields."""

    fixed: list[Field] = field(default_factory=list)
    tag_type: OrdinalType | None = None
    variants: list[Variant] = field(default_factory=list)
    fixed_end: int = 0  # as offsets in the record
    end: int = 0

    def variant_for(self, tag: int) -> FieldList | None:
        chosen = (each for each in self.variants if any(low <= tag <= high for low, high in each.labels))
        return next((each.fields for each in chosen), None)


@record(kw_only=True)
class RecordType(Type):
    packed: bool
    layout: FieldList
    fields: dict[str, Field]  # all of them, by folded name
    holds_file: bool
    is_flexible: bool = False  # it, or one of its variants, ends in a flexible field
    incomplete: bool = False  # some field's declaration had an error

    @property
    def has_file(self) -> bool:
        return self.holds_file

    def describe(self) -> str:
        return _with_packing("record", self.packed)


@record(kw_only=True)
class SetType(Type):
    """A set type. A value is one unsigned integer, with bit n for member n."""

    element: OrdinalType | None  # None for the empty set
    packed: bool | None  # None for a constructor, which suits either
    computed: SetType | None = None  # if it is instead stored as its bytes from `first_byte` up, the usual form

    @property
    def first_byte(self) -> int:
        return self.element.low // 8 if self.computed and self.element else 0

    def describe(self) -> str:
        return _with_packing(f"set of {self.element}", self.packed) if self.element else "the empty set"


@record(kw_only=True)
class FileType(Type):
    """A file type. A variable holds a pointer to the runtime's state of the file."""

    element: Type | None
    is_text: bool = False
    is_interactive: bool = False
    is_value: bool = False  # a handle that may be copied, so that no variable owns the file
    packed: bool = False

    @property
    def has_file(self) -> bool:
        return not self.is_value

    def describe(self) -> str:
        return f"file of {self.element}" if self.element else "file of *" if self.is_value else "file"


@record(kw_only=True)
class RoutineType(Type):
    """The type of a procedure or a function. A value is the routine's address and its static link."""

    parameters: list[Variable]
    result: Type | None
    is_open: bool = False  # the Report's formal routine, whose parameters follow from its uses

    @property
    def passed(self) -> list[Variable]:
        """The parameters as a call passes them, each conformant array after its bounds."""
        return [each for parameter in self.parameters for each in (*parameter.bounds, parameter)]

    def describe(self) -> str:
        parameters = "; ".join(f"var {each.type}" if each.is_var else str(each.type) for each in self.parameters)
        heading = f"{'function' if self.result else 'procedure'}{f'({parameters})' if parameters else ''}"
        return f"{heading}: {self.result}" if self.result else heading


VOID = Type(size=0, align=1)


def _with_packing(description: str, packed: bool | None) -> str:
    return f"packed {description}" if packed else description


def is_kind(type_: Type, kind: Kind) -> bool:
    return isinstance(type_, OrdinalType) and type_.kind is kind


def is_integer(type_: Type) -> bool:
    return isinstance(type_, OrdinalType) and type_.kind is Kind.INTEGER


def is_real(type_: Type) -> bool:
    return isinstance(type_, RealType)


def is_number(type_: Type) -> bool:
    return is_integer(type_) or isinstance(type_, RealType)


def is_pointer(type_: Type) -> bool:
    return isinstance(type_, PointerType)


def is_char_array(type_: Type) -> bool:
    """Whether this is what ISO 7185 calls a string type."""
    return (
        isinstance(type_, ArrayType)
        and type_.packed
        and type_.bounds is None
        and type_.index.kind is Kind.INTEGER
        and type_.index.low == 1
        and is_kind(type_.element, Kind.CHAR)
        and isinstance(type_.element, OrdinalType)
        and type_.element.parent is None
    )


def compatible_ordinals(first: Type, second: Type) -> bool:
    return (
        isinstance(first, OrdinalType)
        and isinstance(second, OrdinalType)
        and first.kind is second.kind
        and (first.kind is not Kind.ENUMERATION or first.host is second.host or same_origin(first.host, second.host))
    )


def same_origin(first: Type, second: Type) -> bool:
    return first.origin is not None and first.origin is second.origin


def is_conformant(type_: Type) -> bool:
    return isinstance(type_, ArrayType) and type_.bounds is not None


def is_flexible(type_: Type) -> bool:
    """Whether variables of this array or string type can differ in size."""
    if isinstance(type_, ArrayType):
        return type_.open_ends > 0
    return isinstance(type_, StringType) and type_.capacity == UNBOUNDED


def varies_in_size(type_: Type) -> bool:
    return type_.is_flexible if isinstance(type_, RecordType) else is_flexible(type_)


def is_generic(type_: Type) -> bool:
    return isinstance(type_, ArrayType) and type_.open_ends == 2


def lacks_bounds(type_: Type) -> bool:
    """Whether this is a flexible type as it is declared, and not that of one variable."""
    if isinstance(type_, StringType):
        return is_flexible(type_) and type_.limit is None
    return is_flexible(type_) and not is_conformant(type_)
