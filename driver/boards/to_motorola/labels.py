"""Names for symbols and places, within the rules that all of Motorola's assemblers share.

A name begins with a letter, has no dot, is no register's, and differs from the others within 32 characters, whatever
their case. Only a symbol that the linker must match keeps its own spelling.
"""

import re
from bisect import bisect_right
from itertools import count

from pasc.driver.boards import elf
from pasc.driver.boards.elf import ElfSymbol
from pasc.driver.boards.to_motorola.contents import Contents, Part, Place, Reference

SIGNIFICANT = 32

# The GNU assembler reserves the registers of the whole family.
_RESERVED = re.compile(
    r"z?[ad][0-7][lu]?|z?pc|[su]?sp|[imf]sp|ssp|fp[0-7ics]?|fp(cr|sr|iar)|sr|cc|ccr|vbr|[sd]fcr?|caar|cacr|[sdcu]rp|tcr?"
    r"|[id]?tt[01]|[id]?acr[0-7]|[idbn]c|ac[01]?|acc([0-3]|ext\d+)?|cal|val|scc|p?c?sr|psr|pcr|ba[cd][0-7]|mask|macsr"
    r"|control|status|iaddr|mmusr|acusr|buscr|asid|mmubar|r[ao]mbar[01]?|flashbar|m?bar[0-2o]?|mbb|cac|cop[0-7]|narg"
    r"|rgpiobar|edrambar|secmbar|mpcr|pcr\du\d|pcr\dl\d|reptn|carg|eq|ne|lt|le|gt|ge|l\d+",
    re.IGNORECASE,
)
_FOR_LINKER = re.compile(r"[A-Za-z_][\w.]*(?<!\.[bwlsBWLS])", re.ASCII)


class Labels:
    def __init__(self, contents: Contents) -> None:
        self.contents = contents
        self.of_symbols: dict[ElfSymbol, str] = {}
        self.at: dict[Place, list[str]] = {}
        self._taken: set[str] = set()
        self._anchors: dict[int, list[int]] = {}

        kept = [it for it in contents.symbols if self.is_shared(it) and _FOR_LINKER.fullmatch(it.name)]
        self.of_symbols |= {it: it.name for it in kept if not _RESERVED.fullmatch(it.name)}
        self._taken |= {name.lower() for name in self.of_symbols.values()}
        used = {each.target for part in contents.parts.values() for each in part.references.values()}
        for symbol in sorted(contents.symbols, key=lambda each: each.binding == elf.LOCAL):
            is_wanted = symbol.section in contents.parts or symbol in used or self.is_shared(symbol)
            if is_wanted and symbol not in self.of_symbols:
                self.of_symbols[symbol] = self._fresh(symbol.name)
        for part in contents.parts.values():
            self._anchors[part.number] = sorted({part.start, part.end, *part.instructions, *_starts_of_items(part)})
        # The first name at a place is the one to use: a routine's or variable's own, before any alias or boundary.
        for symbol, name in sorted(self.of_symbols.items(), key=lambda it: (it[0].kind == elf.NO_TYPE, -it[0].size)):
            if symbol.section in contents.parts:
                self.at.setdefault(Place(symbol.section, symbol.value), []).append(name)
        self._name_other_places()

    def is_shared(self, symbol: ElfSymbol) -> bool:
        return not self.contents.is_linked and symbol.binding != elf.LOCAL

    def _fresh(self, name: str) -> str:
        stem = re.sub(r"[^A-Za-z0-9]+", "_", name).strip("_")
        stem = stem if stem[:1].isalpha() else f"n{stem}"
        endings = (f"_{number}" if number else "" for number in count())
        choices = (stem[: SIGNIFICANT - len(ending)] + ending for ending in endings)
        name = next(it for it in choices if it.lower() not in self._taken and not _RESERVED.fullmatch(it))
        self._taken.add(name.lower())
        return name

    def _name_other_places(self) -> None:
        references = [each for part in self.contents.parts.values() for each in part.references.values()]
        places = [it for each in references for it in (each.target, each.origin) if isinstance(it, Place)]
        for number, place in enumerate(sorted({self.anchor_of(each) for each in places} - self.at.keys()), 1):
            self.at[place] = [f"L{number}"]

    def anchor_of(self, place: Place) -> Place:
        """Find where a place's label can stand: in its section, and not within an instruction or a variable."""
        part, anchors = self.contents.parts[place.section], self._anchors[place.section]
        anchor = anchors[max(bisect_right(anchors, place.address) - 1, 0)]
        sizes = [each.size for each in part.symbols.get(anchor, []) if each.kind == elf.OBJECT]
        sizes += [part.instructions[anchor].end - anchor] if anchor in part.instructions else []
        sizes += [part.references[anchor].size] if anchor in part.references else []
        is_within = not part.start <= place.address <= part.end or place.address < anchor + max(sizes, default=0)
        return Place(place.section, anchor) if is_within else place

    def spelled(self, reference: Reference) -> str:
        target, offset = reference.target, reference.offset
        if isinstance(target, Place):
            name, offset = self._name_of(target), offset + target.address - self.anchor_of(target).address
        else:
            name = self.of_symbols[target]
        if origin := reference.origin:
            name, offset = f"{name}-{self._name_of(origin)}", offset - origin.address + self.anchor_of(origin).address
        return f"{name}{offset:+}" if offset else name

    def _name_of(self, place: Place) -> str:
        return self.at[self.anchor_of(place)][0]


def _starts_of_items(part: Part) -> set[int]:
    """List the addresses of variables, and of the values in data that refer to something."""
    in_code = {it.field.address for each in part.instructions.values() for it in each.operands if it.field}
    return {*part.symbols, *part.references} - in_code
