"""Makes types, with the sizes, alignment and bit packing of the SVS manual's Appendix E.

Fields lie in the order written, and nothing is aligned to more than a word. In a packed record, small ordinal fields
share a word, from its least significant bit. In a packed array, elements of up to 4 bits share a byte:

    packed record a: 0..7; b: boolean; c: 0..15 end    one word: a in bits 0-2, b in 3, c in 4-7
    packed array [1..8] of 0..3                        two bytes

The original compiler packed records in another way, which `original_packing` has.
"""

from dataclasses import replace
from typing import Literal

from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Storage
from pasc.frontend.records import record
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.types import (
    BOUND_SIZE,
    LONGEST_STRING,
    SIX_BYTES,
    UNBOUNDED,
    ArrayType,
    Field,
    FieldList,
    FileType,
    Kind,
    OrdinalType,
    PointerType,
    RealType,
    RecordType,
    RoutineType,
    SetType,
    StringType,
    TextType,
    Type,
    is_flexible,
)

WORD = 2  # bytes; nothing is aligned more strictly
WORD_BITS = 16
_WILD_BASE = 0xFFFF_C000_0000_0000  # as in runtime/host/pointers.c


@record(frozen=True)
class DataModel:
    """All that the front end knows of the target."""

    pointer_size: int
    big_endian: bool
    largest_object: int
    is_bare: bool  # programs may use fixed addresses, and words must be aligned

    @property
    def byte_order(self) -> Literal["big", "little"]:
        return "big" if self.big_endian else "little"

    def pointer_for(self, number: int) -> int:
        """The bits of the pointer that a constant converts to. On the host it is one that cannot be followed."""
        bits = number % (1 << 32)
        return _WILD_BASE + bits if bits and self.pointer_size > 4 else bits

    def counted(self, text: bytes, type_: StringType) -> bytes:
        """Text after its length, as a string variable starts."""
        return len(text).to_bytes(type_.count_size, self.byte_order) + text


def bits_needed(low: int, high: int) -> int:
    if low >= 0:
        return max(high.bit_length(), 1)
    return max((~low).bit_length(), max(high, 0).bit_length()) + 1


def round_up(value: int, unit: int) -> int:
    return -(-value // unit) * unit


class Layout:
    """Makes the types of one dialect on one target, and holds the predeclared ones."""

    def __init__(self, dialect: Dialect, model: DataModel) -> None:
        self.model = model
        self._wide_chars = dialect.has(Storage.BYTES_ARE_SIGNED)
        self._has_unsigned_words = dialect.has(Storage.WORDS_MAY_BE_UNSIGNED)
        self._is_exact = dialect.has(Storage.NO_PADDING)
        self._has_uniform_subranges = dialect.has(Storage.SUBRANGES_AS_WIDE_AS_HOST)
        self._fills_from_top = dialect.has(Storage.WORDS_FILL_FROM_THE_TOP)
        self._seeks_exponent = dialect.has(Storage.VARIANTS_OVERLAY_EXPONENT) and not model.big_endian
        self._has_signed_words = dialect.has(Storage.PACKED_WORDS_ARE_SIGNED)
        self._files_are_values = dialect.files_are_values
        self._string_count_size = dialect.string_count_size
        self._word = 1 if self._is_exact and not model.is_bare else WORD
        self.boolean = self._host("boolean", Kind.BOOLEAN, 0, 1, bits=1, names=("false", "true"))
        self.char = self._host("char", Kind.CHAR, 0, dialect.largest_char, bits=8)
        self.integer = self._integer("integer", dialect.integer_bits)
        self.longint = self.integer if dialect.integer_bits == 32 else self._integer("longint", 32)
        real_size = SIX_BYTES if dialect.has(Storage.SIX_BYTE_REALS) else dialect.real_bits // 8
        self.real = RealType(name="real", size=real_size, align=self._word, precision=dialect.real_precision)
        has_double = dialect.real_bits < 64 or "double" in dialect.types
        self.double = RealType(name="double", size=8, align=self._word) if has_double else self.real
        self.address = PointerType(name="a pointer", size=model.pointer_size, align=self._word, universal=True)
        self.packed_char = self._narrowed(self.char, 1)
        self.byte = replace(self._narrowed(self.subrange(self.integer, 0, 255), 1), name="byte")
        self.text = replace(self.file(self.packed_char), name="text", is_text=True)
        self.interactive = replace(self.text, name="interactive", is_interactive=True)
        self.no_file = replace(self.file(None), name="nilf")
        self.untyped = Type(name="an untyped parameter", size=0, align=1)
        self.empty_set = SetType(size=1, align=1, element=None, packed=None)
        self.shortint = replace(self._narrowed(self.subrange(self.integer, -128, 127), 1), name="shortint")
        self.word = replace(self.subrange(self.integer, 0, 0xFFFF), name="word")
        self.signless = replace(self.integer, parent=self.integer)  # an integer made of operands without a sign
        self.pointer_type = replace(self.address, name="pointer")
        self.pchar = replace(self.pointer(self.char, "char"), name="pchar")
        self.openstring = replace(self.string(LONGEST_STRING), name="openstring")
        self._others: dict[str, Type] = {
            "pointer": self.pointer_type,
            "file": self.file(None),
            "string": replace(self.openstring, name="string"),
            "single": RealType(name="single", size=4, align=self._word),
            "extended": replace(self.double, name="extended"),
            "comp": replace(self.double, name="comp", is_whole=True),
            "bytebool": self.boolean,
            "wordbool": replace(self._narrowed(self.boolean, 2), name="wordbool", width=16),
            "longbool": replace(self._narrowed(self.boolean, 4), name="longbool", width=32),
        }

    def named(self, name: str) -> Type:
        """The predeclared type of this name."""
        type_: Type = self._others.get(name) or getattr(self, name)
        return type_

    # ---- Ordinals

    def _ordinal_size(self, low: int, high: int) -> int:
        if low >= -128 and high <= 127:
            return 1
        if low >= 0 and high <= 255 and not self._wide_chars:
            return 1
        if low >= 0 and high <= 0xFFFF and self._has_unsigned_words:
            return 2
        return 2 if low >= -32768 and high <= 32767 else 4

    def _host(
        self, name: str | None, kind: Kind, low: int, high: int, bits: int, names: tuple[str, ...] = ()
    ) -> OrdinalType:
        size = self._ordinal_size(low, high)
        return OrdinalType(
            name=name, size=size, align=min(size, self._word), kind=kind, low=low, high=high, bits=bits, names=names
        )

    def _integer(self, name: str, bits: int) -> OrdinalType:
        return self._host(name, Kind.INTEGER, -(1 << bits - 1), (1 << bits - 1) - 1, bits)

    def _narrowed(self, type_: OrdinalType, size: int) -> OrdinalType:
        if type_.size == size:
            return type_
        return replace(type_, name=str(type_), size=size, align=min(size, self._word), parent=type_.host)

    def integer_for(self, low: int, high: int) -> OrdinalType:
        """The type in which integers of this range are computed."""
        return self.integer if self.integer.low <= low and high <= self.integer.high else self.longint

    def enumeration(self, names: tuple[str, ...]) -> OrdinalType:
        high = len(names) - 1
        return self._host(None, Kind.ENUMERATION, 0, high, 8 * self._ordinal_size(0, high), names)

    def subrange(self, like: OrdinalType, low: int, high: int) -> OrdinalType:
        host = self.integer_for(low, high) if like.kind is Kind.INTEGER else like.host
        size = host.size if self._has_uniform_subranges else self._ordinal_size(low, high)
        return OrdinalType(
            size=size, align=min(size, self._word), kind=host.kind, low=low, high=high, bits=host.bits, parent=host
        )

    def packed_ordinal(self, type_: OrdinalType, width: int) -> OrdinalType:
        size = min(1 if width <= 8 else 2 if width <= 16 else 4, type_.size)
        return replace(type_, name=None, size=size, align=min(size, self._word), parent=type_.host, width=width)

    # ---- Other unstructured types

    def pointer(self, target: Type | None, target_name: str = "") -> PointerType:
        return PointerType(size=self.model.pointer_size, align=self._word, target=target, target_name=target_name)

    def file(self, element: Type | None, packed: bool = False) -> FileType:
        size, is_value = self.model.pointer_size, self._files_are_values
        return FileType(size=size, align=self._word, element=element, is_value=is_value, packed=packed)

    def routine(self, parameters: list[Variable], result: Type | None) -> RoutineType:
        return RoutineType(size=2 * self.model.pointer_size, align=self._word, parameters=parameters, result=result)

    # ---- Structures

    def _whole(self, size: int, parts_align: int = 1) -> tuple[int, int]:
        """The size and alignment of a structure whose parts take `size` bytes."""
        align = parts_align if self._is_exact or size <= 1 else WORD
        return round_up(size, align), align

    def set_of(self, element: OrdinalType, packed: bool | None) -> SetType:
        size, align = self._whole(max(element.high, 0) // 8 + 1, self._word if element.high >= 8 else 1)
        return SetType(size=size, align=align, element=element, packed=packed)

    def own_bytes(self, type_: SetType) -> SetType:
        """The form of a set that has only the bytes of its possible members, lowest first."""
        assert type_.element is not None
        size = type_.element.high // 8 - type_.element.low // 8 + 1
        if size == type_.size and (size == 1 or not self.model.big_endian):
            return type_
        return replace(type_, size=size, align=1 if size % WORD else self._word, computed=type_)

    def string(self, capacity: int) -> StringType:
        size, align = self._whole(capacity % UNBOUNDED + self._string_count_size)
        return StringType(size=size, align=align, capacity=capacity, count_size=self._string_count_size)

    def text_value(self, capacity: int) -> TextType:
        capacity = min(capacity, UNBOUNDED)
        return TextType(size=capacity, align=1, capacity=capacity)

    def array(self, index: OrdinalType, element: Type, packed: bool) -> ArrayType:
        stored, shared_bits = element, 0
        if packed and isinstance(element, OrdinalType):
            bits = self._least_width(element)
            stored = self._narrowed(element, 1 if bits <= 8 else 2 if bits <= 16 else 4)
            shared_bits = next((width for width in (1, 2, 4) if bits <= width), 0)
        length = max(index.high - index.low + 1, 0)
        size, align = self._whole(round_up(length * (shared_bits or 8 * stored.size), 8) // 8, stored.align)
        return ArrayType(
            size=size, align=align, index=index, element=element, packed=packed, stored=stored, element_bits=shared_bits
        )

    def conformant_array(self, low: Variable, high: Variable, element: Type, packed: bool) -> ArrayType:
        assert isinstance(low.type, OrdinalType)
        return replace(self.array(low.type, element, packed), size=0, align=element.align, bounds=(low, high))

    def flexible_array(self, index: OrdinalType, element: Type, packed: bool, open_ends: int) -> ArrayType:
        return replace(self.array(index, element, packed), size=0, align=element.align, open_ends=open_ends)

    def record(self, layout: FieldList, fields: dict[str, Field], packed: bool) -> RecordType:
        if packed and self._fills_from_top:
            from pasc.frontend.semantics.original_packing import OriginalPacking  # few programs ask for it

            end = OriginalPacking(self._packed_width, self._place_bits).place(layout, 0, 0)
        else:
            end = self._place(layout, 0, packed, [])
        end = max(end, 0 if self._is_exact else WORD)
        size, align = self._whole(end, max((it.stored.align for it in fields.values()), default=1))
        holds_file = any(field.type.has_file for field in fields.values())
        record = RecordType(size=size, align=align, packed=packed, layout=layout, fields=fields, holds_file=holds_file)
        record.is_flexible = any(is_flexible(field.type) for field in fields.values())
        return record

    def _place(self, fields: FieldList, offset: int, packed: bool, earlier: list[Field]) -> int:
        """Give the fields their offsets, and say where the longest variant ends.

        A variant goes on filling the word at `offset`, in which the `earlier` fields have their places.
        """
        word = list(earlier)  # the fields that share the word being filled
        for field in fields.fixed:
            if word and not self._fits(field, word):
                offset, word, earlier = self._place_word(word, offset, widens=not earlier), [], []
            if not packed or self._packed_width(field) is None:
                offset = round_up(offset, WORD) + BOUND_SIZE if is_flexible(field.type) else offset
                field.offset = round_up(offset, field.type.align)
                offset = field.offset + field.type.size
            else:
                word.append(field)
        if word and not any(self._fits(field, word) for field in _first_of_variants(fields)):
            offset, word = self._place_word(word, offset, widens=not earlier), []
        fields.fixed_end = round_up(offset, WORD) + WORD if word else offset
        fields.end = max((self._place(each.fields, offset, packed, word) for each in fields.variants), default=offset)
        if self._seeks_exponent and not word:
            self._overlay_exponent(fields, round_up(offset, WORD), packed)
        return fields.end

    def _overlay_exponent(self, fields: FieldList, offset: int, packed: bool) -> None:
        """Move a real's fellow variants to its high half, if they have no tag and all fit there.

        On the PDP-10 an integer that overlays a real shows its sign and exponent, and TeX tests its glue ratios so.
        """
        middle = offset + self.double.size // 2
        variants = [each.fields for each in fields.variants]
        small = [each for each in variants if each.end <= middle]
        large = [each for each in variants if each.end > middle]
        are_reals = all([field.type for field in each.fixed] == [self.double] and not each.variants for each in large)
        if large and are_reals and not any(field.is_tag for field in fields.fixed):
            for each in small:
                self._place(each, middle, packed, [])

    def _place_word(self, fields: list[Field], offset: int, widens: bool) -> int:
        """Fill a word from its least significant end, then widen fields into the holes as E.7 shows."""
        offset = round_up(offset, WORD)
        widths = [self._packed_width(field) or 0 for field in fields]
        spare = WORD_BITS - sum(widths)
        signed = [field for field in fields if isinstance(field.type, OrdinalType) and field.type.low < 0]
        if widens and len(fields) <= 2 and max(widths) <= 8:
            widths = [8] * len(fields)
        elif widens and len(fields) == 1:
            widths = [WORD_BITS]
        elif widens and spare and len(signed) == 1:
            width = widths.pop(fields.index(signed[0]))
            fields = [field for field in fields if field is not signed[0]] + signed
            widths.append(width + spare)

        shift = 0
        for field, width in zip(fields, widths, strict=True):
            self._place_bits(field, offset, shift, width)
            shift += width
        return offset + WORD

    def _place_bits(self, field: Field, offset: int, shift: int, width: int) -> None:
        """Put a field into the word at an offset. One that is a whole byte is reached as that byte."""
        is_byte = width == 8 and shift in (0, 8)
        is_second_byte = is_byte and (shift == 8) != self.model.big_endian
        field.offset = offset + 1 if is_second_byte else offset
        field.bits = None if is_byte or width == WORD_BITS else (shift, width)
        if isinstance(field.type, OrdinalType):
            field.stored = self._narrowed(field.type, 1 if is_byte else WORD)

    def _fits(self, field: Field, word: list[Field]) -> bool:
        return sum(self._packed_width(each) or WORD_BITS for each in (field, *word)) <= WORD_BITS

    def _least_width(self, type_: OrdinalType) -> int:
        """The fewest bits into which an ordinal is packed.

        A char keeps all of its byte, even where the dialect's characters are ASCII's.
        """
        if type_.kind is Kind.CHAR and type_.parent is None:
            return 8
        if self._has_signed_words and type_.high >= 1 << WORD_BITS - 1:
            return 2 * WORD_BITS
        return max(min(type_.width, 32), bits_needed(type_.low, type_.high))

    def _packed_width(self, field: Field) -> int | None:
        """The bits that a field takes in a packed record, if it can share a word."""
        if isinstance(field.type, OrdinalType) and (bits := self._least_width(field.type)) <= WORD_BITS:
            return bits
        return None


def _first_of_variants(fields: FieldList) -> list[Field]:
    return [it for each in fields.variants for it in each.fields.fixed[:1] or _first_of_variants(each.fields)]
