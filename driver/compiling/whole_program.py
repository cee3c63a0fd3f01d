"""All the inputs of a program as objects that are known to fit together, and linking them."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from pasc.driver.compiling.generation import Code
from pasc.driver.compiling.linkage import MAIN_SYMBOLS, Links
from pasc.driver.compiling.objects import ObjectFile
from pasc.driver.compiling.project import Project
from pasc.driver.compiling.unit_symbols import respelled
from pasc.runtime import in_process

if TYPE_CHECKING:
    from pasc.driver.compiling.host_tools import Linker


class Linked(NamedTuple):
    content: bytes
    map: bytes
    suffix: str


class WholeProgram:
    def __init__(self, project: Project, is_to_run: bool, caller: ObjectFile | None = None) -> None:
        """For a library, `caller` stands for the program that will use it: it has `main`, and needs the interface."""
        self._inputs = inputs = project.inputs
        self._options = options = project.options
        self._is_to_run = is_to_run
        self._is_library = caller is not None
        others = inputs.objects + [inputs.compile_foreign(path) for path in inputs.foreign_sources]
        self.can_jit = is_to_run and options.target == "native"
        self.can_jit &= not (others or inputs.system_libraries or options.map_file)

        self._sources = sources = project.translations
        defined = {name for file in others for name in file.defined}
        defined |= {named.symbol for each in sources if each.module for named in each.module.exported}
        self._others = [respelled(file, defined, options.target) for file in others]
        parts = [*self._others, caller] if caller else self._others
        self._links = Links(project, sources, parts)
        self.code = Code(project, sources, self._links) if sources else None
        self._links.check(self.code.imports if self.code else {}, self._is_elsewhere)
        inputs.warnings += self._links.warnings()
        mains = [each.source.name for each in sources if each.module and each.module.main]
        mains += [each.name for each in parts if each.defined & MAIN_SYMBOLS]
        self.name = Path(mains[0]).stem

    @cached_property
    def objects(self) -> list[ObjectFile]:
        """The code of the Pascal sources, and then the other inputs."""
        if self.code is None:
            return self._others
        # Parts assume that no other module can move their variables, as a library's user may.
        own = [self.code.object_code()] if self._is_library else self.code.objects()
        return [ObjectFile(self._sources[0].source.name, content) for content in own] + self._others

    def _is_elsewhere(self, symbol: str, is_c: bool) -> bool:
        if self.can_jit:
            return is_c and in_process.provides(symbol)
        has_board_sources = self._options.board.lower().endswith(".toml")
        return is_c or has_board_sources or bool(self._inputs.system_libraries)

    def link(self, image_format: str | None = None) -> Linked:
        if self._options.target == "m68k":
            return self._link_for_board(image_format)
        return Linked(*self.link_on_host(lambda linker, objects: linker.link(objects)), "")

    def link_on_host(self, link: "Callable[[Linker, list[ObjectFile]], tuple[bytes, bytes]]") -> tuple[bytes, bytes]:
        """Link in a given way, for the result and its map."""
        from pasc.driver.compiling import host_tools

        linker = host_tools.Linker(self._inputs.system_libraries, self._options.library_folders, self._is_to_run)
        try:
            return link(linker, self.objects)
        except host_tools.Undefined as failure:
            raise self._links.undefined(failure.symbols) from None

    def _link_for_board(self, image_format: str | None) -> Linked:
        from pasc.driver.boards import link
        from pasc.driver.boards.description import SUFFIXES, load_board

        board = load_board(self._options.board)
        for path in board.sources:
            self._inputs.read(path)
        parts = [(each.name, each.content) for each in self.objects]
        image = link.link_image(parts, board, image_format or board.default_format, self._options.call_stacks)
        suffix = board.suffix if image.format == board.default_format else SUFFIXES[image.format]
        return Linked(image.data, image.map_text.encode("utf-8", "surrogateescape"), suffix)
