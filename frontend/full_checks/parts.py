"""The variant parts of records: where each field lies among them, and what the runtime is told of them.

A part without a tag keeps its active variant in the map of variants, in a byte of its own record. So that travels with
a copy of the record. The byte is one that no other part uses, in this record or in one inside it.
"""

from __future__ import annotations

import struct
import zlib
from collections.abc import Iterator

from pasc.frontend.full_checks import shapes
from pasc.frontend.records import record
from pasc.frontend.tree.types import ArrayType, Field, FieldList, OrdinalType, RecordType, Type

_NO_VARIANT = -1
_MOST_UNTAGGED_VARIANTS = 255
_MOST_LISTED_SLOTS = 8


@record
class Part:
    """A variant part that is tracked, by its tag or else by the byte at the offset `slot`."""

    fields: FieldList  # that it ends
    tag: Field | None
    slot: int = 0

    def number_for(self, value: int) -> int:
        """The number, from 1, of the variant that a tag value selects."""
        chosen = self.fields.variant_for(value)
        return next((n for n, each in enumerate(self.fields.variants, 1) if each.fields is chosen), _NO_VARIANT)

    def encoded(self) -> bytes:
        """This as a PascPart of runtime/checks/variants.c."""
        inside = [field for each in self.fields.variants for field in _all_fields(each.fields)]
        start = min((field.offset for field in inside), default=0)
        end = max((field.offset + field.stored.size for field in inside), default=0)
        own_bits = 0  # of the first word
        for field in (each for each in inside if each.offset < start + 2):
            shift, width = field.bits or (0, 8 * min(field.stored.size, 2))
            own_bits |= ((1 << width) - 1) << shift + 8 * (field.offset - start)
        selector = [self.slot, 0, 0, 0, 0]
        if tag := self.tag:
            is_signed = isinstance(tag.stored, OrdinalType) and tag.stored.low < 0
            selector = [tag.offset, tag.stored.size, *(tag.bits or (0, 8 * tag.stored.size)), is_signed]
        labels = [(*each, n) for n, variant in enumerate(self.fields.variants, 1) for each in variant.labels]
        words = [*selector, start, end, ~own_bits & 0xFFFF, len(labels), *(it for each in labels for it in each)]
        content = _words(words)
        names = " ".join(field.name for field in (*self.fields.fixed, *inside)).lower()
        return _words([zlib.crc32(content + names.encode(errors="replace")) >> 1]) + content


Path = tuple[tuple[Part, int], ...]  # the parts that a field lies in, outermost first, each with its variant's number


def _words(numbers: list[int]) -> bytes:
    return struct.pack(f"={len(numbers)}i", *numbers)


def _all_fields(fields: FieldList) -> Iterator[Field]:
    yield from fields.fixed
    for variant in fields.variants:
        yield from _all_fields(variant.fields)


class Parts:
    """The tracked parts of the records that have been asked about."""

    def __init__(self, tracks_untagged: bool) -> None:
        self._tracks_untagged = tracks_untagged
        self._slots: dict[FieldList, set[int]] = {}  # by a record's whole layout
        self._listed: dict[Type, list[int] | None] = {}
        self._parts: dict[FieldList, Part] = {}
        self._paths: dict[Field, Path] = {}
        self._tagged: dict[Field, Part] = {}

    def path(self, type_: Type, field: Field) -> Path:
        """The tracked parts that a field lies in. One that the checker made up lies in none."""
        self._learn(type_)
        return self._paths.get(field, ())

    def selected_by(self, type_: Type, field: Field) -> Part | None:
        """The part of which a field is the tag."""
        self._learn(type_)
        return self._tagged.get(field)

    def slots(self, type_: Type) -> list[int] | None:
        """The offsets at which a type has something in the map of variants, or None if there are too many to list."""
        if type_ not in self._listed:
            self._listed[type_] = self._list_slots(type_) if self._tracks_untagged else []
        return self._listed[type_]

    def _list_slots(self, type_: Type) -> list[int] | None:
        found, parts = set(self._learn(type_)), []
        if isinstance(type_, RecordType):
            parts = [(each.offset, each.type) for each in type_.fields.values()]
        elif isinstance(type_, ArrayType) and self.slots(type_.stored) != []:
            count = min(type_.length, _MOST_LISTED_SLOTS + 1)
            parts = [(number * type_.stored.size, type_.stored) for number in range(count)]
        for start, part in parts:
            if (inside := self.slots(part)) is None:
                return None
            found.update(start + each for each in inside)
        return sorted(found) if len(found) <= _MOST_LISTED_SLOTS else None

    def selection(self, type_: RecordType, tags: list[int]) -> bytes:
        """The variants that the constants of new or dispose name, as a PascSelection."""
        self._learn(type_)
        fields, words, encoded = type_.layout, [len(tags)], b""
        for value in tags:
            part = self._parts.get(fields)
            words += (part or Part(fields, None)).number_for(value), 4 + 8 * len(tags) + len(encoded)
            encoded += part.encoded() if part else _words([-1, -1])
            fields = fields.variant_for(value) or fields
        return _words(words) + encoded

    def _learn(self, type_: Type) -> set[int]:
        """Note a record's parts, and give the slots that they take."""
        if not isinstance(type_, RecordType):
            return set()
        if type_.layout not in self._slots:
            self._slots[type_.layout] = set()
            self._learn_fields(type_, type_.layout, ())
        return self._slots[type_.layout]

    def _learn_fields(self, whole: RecordType, fields: FieldList, path: Path) -> None:
        self._paths |= dict.fromkeys(fields.fixed, path)
        part = self._new_part(whole, fields) if fields.variants else None
        if part:
            self._parts[fields] = part
        for number, variant in enumerate(fields.variants, 1):
            self._learn_fields(whole, variant.fields, (*path, (part, number)) if part else path)

    def _new_part(self, whole: RecordType, fields: FieldList) -> Part | None:
        if fields.fixed and fields.fixed[-1].is_tag:
            self._tagged[fields.fixed[-1]] = Part(fields, fields.fixed[-1])
            return self._tagged[fields.fixed[-1]]
        if not self._tracks_untagged or len(fields.variants) > _MOST_UNTAGGED_VARIANTS:
            return None
        slot = self._free_slot(whole)
        if slot is None:  # the record has no byte to spare, so this part is taken as an overlay
            return None
        self._slots[whole.layout].add(slot)
        return Part(fields, None, slot)

    def _free_slot(self, whole: RecordType) -> int | None:
        """Choose a byte that no store to a field will disturb: if possible, one that lies in no structure."""
        structures = [each for each in whole.fields.values() if isinstance(each.type, shapes.STRUCTURES)]
        crowded = [each for each in structures if self.slots(each.type) is None]
        taken = {each.offset + slot for each in structures for slot in self.slots(each.type) or []}
        taken |= self._slots[whole.layout]
        for avoided in (structures, crowded):
            offset = 0
            while offset < whole.size:
                around = [it.offset + it.type.size for it in avoided if 0 <= offset - it.offset < it.type.size]
                if not around and offset not in taken:
                    return offset
                offset = max(around, default=offset + 1)
        return None
