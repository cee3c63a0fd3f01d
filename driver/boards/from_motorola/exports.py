"""The symbols that a source shows to the linker.

Code refers to its own labels by private names, and each symbol is an alias of one. So a weak symbol that another file
replaces does not redirect this file's own branches.
"""

import re
from collections.abc import Callable

from pasc.driver.boards import notes
from pasc.driver.boards.from_motorola.instructions import Part, Value
from pasc.driver.boards.from_motorola.names import Label, Names, is_local, quoted
from pasc.driver.boards.from_motorola.statements import Line
from pasc.driver.boards.whole_assembly import ENTRY, MARK
from pasc.frontend.source import Source, encode

LINK_NAME_LENGTH = 8

_OF_THE_LIBRARY = re.compile(r"main|_start|mem(cpy|move|set|cmp)|(pasc_|__).*")
_WRITERS_LABEL = re.compile(r"L\d+")


class Exports:
    def __init__(self, names: Names, source: Source) -> None:
        self.names = names
        self.first_line = Line("", source, 1)
        self.exported: dict[str, Line] = {}
        self.weak: dict[str, Line] = {}
        self.manifests = notes.manifests_in(source.text)
        names.true_names |= notes.true_names_in(source.text)

    def declare(self, directive: str, spelling: str, line: Line) -> None:
        self.names.outside.setdefault(spelling.lower(), spelling)
        if directive != "xref":
            (self.weak if directive == "weak" else self.exported).setdefault(spelling, line)

    @property
    def has_main_program(self) -> bool:
        return any(self.names.find(self.names.name(each)) for each in self.exported if each in (ENTRY, "main"))

    def for_program(self, entry: str, line: Line) -> list[tuple[Line, str]]:
        """Give the directives that end a whole program."""
        texts = [f".globl {ENTRY},{MARK}", f".set {MARK},1", f".set {ENTRY},{entry}"]
        return [(line, text) for text in texts] + self._labels({ENTRY, MARK})

    def for_linking(self, spelled: Callable[[Line, list[Part]], str]) -> list[tuple[Line, str]]:
        """Give the directives that end a file which is linked with others."""
        symbols: dict[str, tuple[str, str, Line]] = {}  # the binding, the spelling and the line
        rows = []
        for binding, declared in ((".globl", self.exported), (".weak", self.weak)):
            for spelling, line in declared.items():
                if self.names.find(self.names.name(spelling)):
                    symbols[self.names.linker_name(spelling)] = binding, spelling, line
                elif binding == ".weak":
                    rows.append((line, f".weak {quoted(self.names.linker_name(spelling))}"))
        if not self.exported:  # EASy68K has no XDEF
            for spelling, _, line in self._named_labels():
                if not _OF_THE_LIBRARY.fullmatch(spelling) and spelling not in self.names.first_uses:
                    symbols.setdefault(spelling, (".weak", spelling, line))
        if not self.manifests:  # so it is not pasc's own; add the names by which Pascal's `external` asks
            for _, spelling, line in list(symbols.values()):
                if (link_name := spelling.upper()[:LINK_NAME_LENGTH]) not in self.names.first_uses:
                    symbols.setdefault(link_name, (".weak", spelling, line))
        for symbol, (binding, spelling, line) in symbols.items():
            value = spelled(line, [Value(self.names.name(spelling))])
            rows.append((line, f"{binding} {quoted(symbol)}; .set {quoted(symbol)},{value}"))
        return rows + self._labels({*symbols, *self.names.first_uses}) + self._records()

    def _named_labels(self) -> list[tuple[str, Label, Line]]:
        return [
            (name.spelling, meaning, line)
            for name, (meaning, line) in self.names.definitions.items()
            if isinstance(meaning, Label) and not is_local(name.spelling) and not name.spelling.startswith("?")
        ]

    def _labels(self, taken: set[str]) -> list[tuple[Line, str]]:
        """Keep the other labels as local symbols, for maps, profiles and debuggers."""
        return [
            (line, f".set {quoted(spelling)},{label.symbol}")
            for spelling, label, line in self._named_labels()
            if spelling not in taken and not _WRITERS_LABEL.fullmatch(spelling)
        ]

    def _records(self) -> list[tuple[Line, str]]:
        uses = "".join(f"{name} {line.source.name}:{line.number}\n" for name, line in self.names.first_uses.items())
        texts = []
        for section, flags, content in (
            (notes.FIRST_USES_SECTION, "e", uses),
            (notes.MANIFEST_SECTION, "", self.manifests),
        ):
            if content:
                texts += [f'.section {section},"{flags}"', ".byte " + ",".join(map(str, encode(content)))]
        return [(self.first_line, text) for text in texts]
