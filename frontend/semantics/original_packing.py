"""Packs records as SVS Pascal 2.1 did, which is not as its manual says.

Fields fill each word from its most significant bit. When the word is closed, its last field moves to the end. If that
leaves the others in the first byte, their last moves to the end of that. A field with a byte to itself takes it all:

    packed record a, b, c: 0..7 end       aaa..bbb cccccccc
    packed record a, b, c: 0..31 end      aaaaabbb bb.ccccc

A set or an array of one byte starts a word, and later fields may share that word.
"""

from collections.abc import Callable
from itertools import accumulate

from pasc.frontend.records import record
from pasc.frontend.tree.types import Field, FieldList

BYTE_BITS, WORD_BITS, WORD = 8, 16, 2
Span = tuple[int, int]  # where a field starts and ends, in bits from the top of its word


@record(frozen=True)
class OriginalPacking:
    ordinal_width: Callable[[Field], int | None]  # for an ordinal that fits a word
    put: Callable[[Field, int, int, int], None]  # into the word at an offset, with a shift and a width

    def place(self, fields: FieldList, offset: int, taken: int) -> int:
        """Give the fields their places, and say where the longest variant ends.

        The first `taken` bits of the word at `offset` belong to fields before this variant.
        """
        word: list[Field] = []
        for field in fields.fixed:
            width = self.ordinal_width(field)
            if (word or taken) and taken + self._bits(word) + (width or WORD_BITS) > WORD_BITS:
                self._put_all(word, offset, _spread(word, self._widths(word), taken))
                offset, taken, word = offset + WORD, 0, []
            if width or field.type.size == 1:
                word.append(field)
            else:
                field.offset, offset = offset, offset + field.type.size

        widths, used = self._widths(word), taken + self._bits(word)
        if fields.variants:
            self._put_all(word, offset, _side_by_side(widths, taken))
        elif offset == 0 and used <= BYTE_BITS:  # the whole record is one byte
            self._put_all(word, offset, _filling(widths, taken, BYTE_BITS))
        else:
            self._put_all(word, offset, _spread(word, widths, taken))
        fields.fixed_end = offset + WORD if used else offset
        ends = (self.place(each.fields, offset, used) for each in fields.variants)
        fields.end = max(ends, default=fields.fixed_end)
        return fields.end

    def _widths(self, word: list[Field]) -> list[int]:
        return [self.ordinal_width(field) or BYTE_BITS for field in word]

    def _bits(self, word: list[Field]) -> int:
        return sum(self._widths(word))

    def _put_all(self, word: list[Field], offset: int, spans: list[Span]) -> None:
        for field, (start, end) in zip(word, spans, strict=True):
            self.put(field, offset, WORD_BITS - end, end - start)


def _side_by_side(widths: list[int], start: int) -> list[Span]:
    return [(start + end - width, start + end) for width, end in zip(widths, accumulate(widths), strict=True)]


def _filling(widths: list[int], start: int, end: int) -> list[Span]:
    """Side by side from `start`, but with the last at `end`. It takes a whole byte, if no other field reaches that."""
    if not widths:
        return []
    *spans, (earliest, _) = _side_by_side(widths, start)
    has_byte = widths[-1] <= BYTE_BITS and earliest <= end - BYTE_BITS
    return [*spans, (end - (BYTE_BITS if has_byte else widths[-1]), end)]


def _spread(word: list[Field], widths: list[int], taken: int) -> list[Span]:
    """The places of the fields of a word that nothing more will share."""
    if len(word) == 1 and not taken:
        return [(0, BYTE_BITS * min(word[0].type.size, WORD))]
    if widths and taken + sum(widths[:-1]) <= BYTE_BITS and widths[-1] <= BYTE_BITS:
        return [*_filling(widths[:-1], taken, BYTE_BITS), (BYTE_BITS, WORD_BITS)]
    return _filling(widths, taken, WORD_BITS)
