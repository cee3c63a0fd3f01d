"""From checked Pascal to code, for either target."""

from functools import cached_property

from pasc.codegen import native, targets
from pasc.codegen.analysis.facts import analyse
from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.debug import KEPT_FOR_DEBUGGER, DebugLevel
from pasc.codegen.lowering.program import lower
from pasc.driver.common import progress
from pasc.driver.compiling import manifest
from pasc.driver.compiling.linkage import Links
from pasc.driver.compiling.project import Project
from pasc.frontend.check.compilation import PROGRAM_SYMBOL
from pasc.frontend.pipeline import Translation
from pasc.frontend.tokens import Token

_ALWAYS_VISIBLE = {PROGRAM_SYMBOL, f"{PROGRAM_SYMBOL}_source", KEPT_FOR_DEBUGGER}


class Code:
    """The code of some Pascal files, optimised as one."""

    def __init__(self, project: Project, translations: list[Translation], whole: Links | None) -> None:
        """Lower the files. In a `whole` program only what the other inputs need stays visible."""
        links = whole or Links(project, translations, [])
        self._options = options = project.options
        self._is_m68k = options.target == "m68k"
        self._target = targets.m68k() if self._is_m68k else targets.host()
        self._sources = {each.source.name: each.source for each in translations}
        self._sources |= {it.included.name: it.included for each in translations for it in each.requests if it.included}
        self._visible = whole.needed_by_objects | _ALWAYS_VISIBLE if whole else None

        meets_other_pascal = not whole or any(each.manifests for each in project.inputs.objects)
        manifests = [project.manifest(each) for each in translations if meets_other_pascal]
        self._directives = manifest.as_assembly(manifests, self._target.model.pointer_size)

        debug = DebugLevel.LINES if self._is_m68k else DebugLevel.FULL if options.debug else None
        link_names = whole.wanted_link_names if whole else None
        offered = links.aliases
        aliases = {symbol: name for name, symbol in offered.items() if link_names is None or name in link_names}
        with progress.stage("translating"):
            modules = [each.module for each in translations if each.module]
            analysed = analyse(modules, self._target, whole.needed_by_objects if whole else None)
            self._lowered = [lower(it, self._target, debug, link_names, aliases, options.level) for it in analysed]

    @property
    def imports(self) -> dict[str, Token]:
        return {name: at for each in reversed(self._lowered) for name, at in each.imports.items()}

    def lowered_ir(self) -> str:
        return "\n".join(each.ir for each in self._lowered) + "\n"

    def after_m68k_pass(self, name: str) -> str:
        from pasc.codegen.m68k import pipeline

        return pipeline.dump_after(str(self._joined([])), self._options.level, name, self._source_line)

    def llvm_ir(self) -> str:
        if not self._is_m68k:
            return str(self._optimised_for_host())
        from pasc.codegen.m68k import pipeline

        with progress.stage("optimising"):
            return pipeline.optimise(str(self._joined([])), self._options.level)

    def assembly(self) -> str:
        if not self._is_m68k:
            module = self._optimised_for_host()
            with progress.stage("generating code"):
                return self._machine.assembly(module)
        from pasc.codegen.m68k import pipeline

        with progress.stage("generating code"):
            code = pipeline.compile_to_assembly(str(self._joined([])), self._options.level, self._source_line)
        return code + "".join(f"\t{line}\n" for line in self._directives)

    def object_code(self) -> bytes:
        if self._is_m68k:
            from pasc.driver.boards import toolchain

            return toolchain.assemble(self.assembly())
        module = self._optimised_for_host()
        with progress.stage("generating code"):
            return self._machine.object_code(module)

    @cached_property
    def _machine(self) -> native.Machine:
        return native.Machine(self._options.level, self._options.cpu == "native")

    def _joined(self, directives: list[str]) -> native.LlvmModule:
        first, *others = (each.ir for each in self._lowered)
        first += "".join(f"\nmodule asm {llvm.quoted(line.encode())}" for line in directives)
        return native.join([first, *others], self._visible)

    def _optimised_for_host(self) -> native.LlvmModule:
        with progress.stage("optimising"):
            return self._machine.optimise(self._joined(self._directives))

    def _source_line(self, file: str, line: int) -> str:
        return self._sources[file].line_text(line) if file in self._sources and line > 0 else ""
