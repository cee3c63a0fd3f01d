"""From checked Pascal to code, for either target."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from pasc.codegen import native, targets
from pasc.codegen.analysis.facts import Facts, analyse
from pasc.codegen.lowering import interrupts, llvm
from pasc.codegen.lowering.debug import KEPT_FOR_DEBUGGER, DebugLevel
from pasc.codegen.lowering.program import lower
from pasc.driver.common import progress
from pasc.driver.compiling import manifest
from pasc.driver.compiling.linkage import Links
from pasc.driver.compiling.project import Project
from pasc.frontend.check.compilation import PROGRAM_SYMBOL
from pasc.frontend.pipeline import Translation
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed

if TYPE_CHECKING:
    from pasc.driver.compiling.parts import Parts

LARGEST_UNSPLIT = 6000  # nodes of the typed tree, which take about a second to optimise
_ALWAYS_VISIBLE = {PROGRAM_SYMBOL, f"{PROGRAM_SYMBOL}_source", KEPT_FOR_DEBUGGER}


class Code:
    """The code of some Pascal files, which are compiled together."""

    def __init__(self, project: Project, translations: list[Translation], whole: Links | None) -> None:
        """Analyse the files. In a `whole` program only what the other inputs need stays visible."""
        links = whole or Links(project, translations, [])
        self._options = options = project.options
        self._is_m68k = options.target == "m68k"
        self._target = targets.m68k() if self._is_m68k else targets.host()
        self._sources = {each.source.name: each.source for each in translations}
        self._sources |= {it.included.name: it.included for each in translations for it in each.requests if it.included}
        handlers = interrupts.entry_symbols(each.module for each in translations if each.module)
        self._visible = whole.needed_by_objects | _ALWAYS_VISIBLE | handlers if whole else None

        meets_other_pascal = not whole or any(each.manifests for each in project.inputs.objects)
        manifests = [project.manifest(each) for each in translations if meets_other_pascal]
        self._directives = manifest.as_assembly(manifests, self._target.model.pointer_size)

        self._debug = DebugLevel.FULL if options.debug else DebugLevel.LINES if self._is_m68k else None
        self._link_names = wanted = whole.wanted_link_names if whole else None
        self._aliases = {symbol: name for name, symbol in links.aliases.items() if wanted is None or name in wanted}
        with progress.stage("translating"):
            modules = [each.module for each in translations if each.module]
            seen_outside = whole.needed_by_objects if whole else None
            if options.full_checks:
                from pasc.frontend.full_checks.modules import add_full_checks

                language = project.inputs.frontend.language
                add_full_checks(modules, language.dialect, language.layout, seen_outside, links.aliases)
            self._analysed = analyse(modules, self._target, seen_outside)

    @property
    def imports(self) -> dict[str, Token]:
        return {name: at for each in reversed(self._analysed) for name, at in each.survey.imports().items()}

    @property
    def size(self) -> int:
        return sum(each.survey.size for each in self._analysed)

    @property
    def data_size(self) -> int:
        return sum(variable.type.size for each in self._analysed for variable in each.module.variables)

    # ---- In parts

    @property
    def can_be_split(self) -> bool:
        """Whether this is a whole program for the host. Debugging information has lines in it, and is not split."""
        from pasc.codegen.parts.index import has_unique_symbols

        return self._visible is not None and not self._debug and has_unique_symbols(self._analysed)

    def parts(self) -> "Parts":
        from pasc.codegen.parts.index import Index
        from pasc.driver.compiling.parts import Parts

        assert self._visible is not None
        with progress.stage("translating"):
            return Parts(Index(self._analysed, self._target, self._visible, self._aliases), self._options)

    def objects(self) -> list[bytes]:
        """One object or, for a large program, many."""
        if not (self.size > LARGEST_UNSPLIT and self.can_be_split):
            return [self.object_code()]
        from pasc.codegen.parts.plan import Tier, fixed_parts

        parts = self.parts()
        planned = fixed_parts(parts.index, self._options.level)
        return list(parts.objects(planned, Tier.FIXED, llvm.module_assembly(self._directives)).values())

    # ---- As one module

    def _lowered(self, debug: DebugLevel | None) -> list[str]:
        settings = self._target, debug, self._link_names, self._aliases, self._options.level
        with progress.stage("translating"):
            return [lower(facts, *settings) for facts in self._analysed]

    def lowered_ir(self) -> str:
        return "\n".join(self._lowered(self._debug)) + "\n"

    def after_m68k_pass(self, name: str) -> str:
        from pasc.codegen.m68k import pipeline

        return pipeline.dump_after(str(self._joined([])), self._options.level, name, self._source_line)

    def llvm_ir(self) -> str:
        if not self._is_m68k:
            return str(self._optimised_for_host())
        from pasc.codegen.m68k import pipeline

        text = str(self._joined([]))
        with progress.stage("optimising"):
            return pipeline.optimise(text, self._options.level)

    def assembly(self) -> str:
        if not self._is_m68k:
            module = self._optimised_for_host()
            with progress.stage("generating code"):
                return self._machine.assembly(module)
        return self._m68k_assembly(has_call_table=False)

    def _m68k_assembly(self, has_call_table: bool) -> str:
        from pasc.codegen.m68k import pipeline
        from pasc.codegen.m68k.machine.call_table import without_table
        from pasc.driver.compiling import board_code

        text = str(self._joined([]))
        with progress.stage("generating code"):
            code = pipeline.compile_to_assembly(text, self._options.level, self._source_line)
        code = code if has_call_table else without_table(code)
        return board_code.fitted(code, self._options) + "".join(f"\t{line}\n" for line in self._directives)

    def object_code(self, is_for_loader: bool = False) -> bytes:
        """One object, with its call table. `is_for_loader` lets the table be found if LLVM loads the object."""
        if self._is_m68k:
            from pasc.driver.compiling import board_code

            assembly = self._m68k_assembly(has_call_table=self._options.syntax != "motorola")
            return board_code.assemble(assembly, self._options)
        if not any(map(_has_calls, self._analysed)):
            return self._machine_code(self._optimised_for_host())
        from pasc.codegen.call_tables import table

        module = self._optimised_for_host(table.placeholder(is_for_loader=is_for_loader), DebugLevel.CALLS)
        return table.completed(self._machine_code(module), keeps_dwarf=bool(self._debug))

    def _machine_code(self, module: native.LlvmModule) -> bytes:
        with progress.stage("generating code"):
            return self._machine.object_code(module, is_debugged=bool(self._debug))

    @cached_property
    def _machine(self) -> native.Machine:
        return native.Machine(self._options.level, self._options.cpu == "native")

    def _joined(self, directives: list[str], least_debug: DebugLevel | None = None) -> native.LlvmModule:
        first, *others = self._lowered(self._debug or least_debug)
        return native.join([first + llvm.module_assembly(directives), *others], self._visible)

    def _optimised_for_host(
        self, directives: Sequence[str] = (), least_debug: DebugLevel | None = None
    ) -> native.LlvmModule:
        module = self._joined([*directives, *self._directives], least_debug)
        with progress.stage("optimising"):
            return self._machine.optimise(module)

    def _source_line(self, file: str, line: int) -> str:
        return self._sources[file].line_text(line) if file in self._sources and line > 0 else ""


def _has_calls(facts: Facts) -> bool:
    """Whether a module could ever show in a call stack."""
    return bool(facts.survey.all(typed.Call)) or any(not each.is_main for each in facts.module.routines)
