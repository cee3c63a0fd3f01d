"""From a checked project to code, for either target."""

from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from pasc.codegen import native, targets
from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.debug import DebugLevel
from pasc.codegen.lowering.program import lower
from pasc.driver import manifest
from pasc.driver.linkage import Links
from pasc.driver.objects import ObjectFile, read_object
from pasc.driver.project import Project
from pasc.frontend.check.compilation import PROGRAM_SYMBOL
from pasc.frontend.pipeline import Translation, building_trees
from pasc.frontend.tokens import Token


class Code:
    """The code of some Pascal files, optimised as one."""

    def __init__(self, project: Project, translations: list[Translation], links: Links | None) -> None:
        """With `links` this is a whole program, and only what its other inputs need stays visible."""
        self._options = options = project.options
        self._is_m68k = options.target == "m68k"
        self._target = targets.m68k() if self._is_m68k else targets.host()
        self._sources = {each.source.name: each.source for each in translations}
        self._sources |= {it.name: it.included for each in translations for it in each.requests if it.included}
        self._manifests = [project.manifest(each) for each in translations]
        self._visible: Container[str] | None = None
        if links:
            self._visible = links.needed_by_objects | {PROGRAM_SYMBOL, f"{PROGRAM_SYMBOL}_source"}
            if not any(each.manifests for each in project.objects):
                self._manifests = []
            if options.libraries:
                self._visible = None  # a library may call back

        debug = DebugLevel.LINES if self._is_m68k else DebugLevel.FULL if options.debug else None
        link_names = links.wanted_link_names if links and self._visible is not None else None
        with building_trees():
            self._lowered = [
                lower(each.module, self._target, debug, link_names) for each in translations if each.module
            ]

    @property
    def imports(self) -> dict[str, Token]:
        return {name: at for each in reversed(self._lowered) for name, at in each.imports.items()}

    @cached_property
    def _directives(self) -> list[str]:
        return manifest.as_assembly(self._manifests, self._target.model.pointer_size)

    @cached_property
    def _machine(self) -> native.Machine:
        return native.Machine(self._options.level, self._options.this_cpu)

    def _joined(self, directives: list[str]) -> native.LlvmModule:
        first, *others = (each.ir for each in self._lowered)
        first += "".join(f"\nmodule asm {llvm.quoted(line.encode())}" for line in directives)
        return native.join([first, *others], self._visible)

    def _optimised_for_host(self) -> native.LlvmModule:
        module = self._joined(self._directives)
        self._machine.optimise(module)
        return module

    def llvm_ir(self) -> str:
        if self._is_m68k:
            from pasc.codegen.m68k import pipeline

            return pipeline.optimise(str(self._joined([])), self._options.level)
        return str(self._optimised_for_host())

    def assembly(self) -> str:
        if not self._is_m68k:
            return self._machine.assembly(self._optimised_for_host())
        from pasc.codegen.m68k import pipeline

        with building_trees():
            code = pipeline.compile_to_assembly(str(self._joined([])), self._options.level, self._source_line)
        return code + "".join(f"\t{line}\n" for line in self._directives)

    def _source_line(self, file: str, line: int) -> str:
        return self._sources[file].line_text(line) if file in self._sources and line > 0 else ""

    def object_code(self) -> bytes:
        if self._is_m68k:
            from pasc.driver.m68k import toolchain

            return toolchain.assemble(self.assembly())
        return self._machine.object_code(self._optimised_for_host())


@dataclass
class Parts:
    """All the objects of a whole program, which are known to fit together."""

    objects: list[ObjectFile]
    links: Links
    headers: list[Path]  # that its C includes
    needs_linker: bool  # it has more than pasc's own objects


def whole_program(project: Project, may_jit: bool) -> Parts:
    options = project.options
    objects, headers = list(project.objects), []
    for path in project.foreign_sources:
        content, included = _compile_foreign(path, project)
        objects.append(read_object(str(path), content, options.target))
        headers += included
    is_foreign = any(each.is_library or not each.manifests for each in objects)
    needs_linker = not may_jit or is_foreign or bool(options.libraries or options.map_file)

    def is_elsewhere(symbol: str, is_c: bool) -> bool:
        if needs_linker:
            return is_c or bool(options.libraries) or options.board.endswith(".toml")
        from pasc.codegen import jit

        return symbol == "_GLOBAL_OFFSET_TABLE_" or ".interface." in symbol or jit.provides(symbol)

    sources = project.translations
    links = Links([(each.module, project.manifest(each)) for each in sources if each.module], objects)
    code = Code(project, sources, links) if sources else None
    links.check(code.imports if code else {}, is_elsewhere)
    if code:
        objects.insert(0, ObjectFile(sources[0].source.name, code.object_code()))
    return Parts(objects, links, headers, needs_linker)


def _compile_foreign(path: Path, project: Project) -> tuple[bytes, list[Path]]:
    if project.options.target == "m68k":
        from pasc.driver.m68k import toolchain

        return toolchain.compile_source(path), []
    from pasc.driver import host_tools

    return host_tools.compile_source(path, project.options)
