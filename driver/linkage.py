"""Whether the parts of a program fit together, said in Pascal's terms before any linker runs."""

import re
import sys
from collections import defaultdict
from collections.abc import Callable

from pasc.driver import manifest, reporting
from pasc.driver.errors import DriverError, Reported
from pasc.driver.manifest import Manifest
from pasc.driver.objects import ObjectFile
from pasc.driver.project import Project
from pasc.frontend import agreement
from pasc.frontend.check.compilation import PROGRAM_SYMBOL
from pasc.frontend.diagnostics import Diagnostic, printable
from pasc.frontend.pipeline import Translation
from pasc.frontend.symbols import Linkage, Routine, Variable
from pasc.frontend.tokens import Token

MAIN_SYMBOLS = {PROGRAM_SYMBOL, "main"}
_MOST_REPORTED = 10
_SHARED_GLOBAL = re.compile(r"global\.(\d+)\.[0-9a-f]{8}")  # of a Motorola subprogram: its number and its type


class Links:
    """Who defines each symbol, and who needs it. Making one refuses anything that is defined twice."""

    def __init__(self, project: Project, sources: list[Translation], objects: list[ObjectFile]) -> None:
        self._units = project.units.known
        self._objects = objects
        self._definers: dict[str, list[str]] = defaultdict(list)  # files, by symbol
        self._link_names: dict[str, list[str]] = defaultdict(list)  # routines and their files, by link name
        self._pascal_names: dict[str, str] = {}
        self._externals: dict[str, Routine] = {}
        self._excuses: dict[str, str] = {}
        self._uses: dict[str, Token] = {}
        for translation in sources:
            self._add_source(translation, project.manifest(translation))
        for file in objects:
            self._add_object(file)
        self._refuse_duplicates()

        modules = [each.module for each in sources if each.module]
        if found := agreement.disagreements(modules, project.inputs.frontend.dialect):
            sys.stderr.write(reporting.rendered(found[:_MOST_REPORTED]))
            raise Reported

    def _add_source(self, translation: Translation, described: Manifest) -> None:
        module = translation.module
        assert module is not None
        symbols: list[Variable | Routine] = [*module.variables, *module.routines]
        for each in symbols:
            if each.linkage is Linkage.EXPORTED:
                self._definers[each.symbol].append(translation.source.name)
                self._pascal_names[each.symbol] = each.name
        self._add_link_names(described, translation.source.name)
        self._externals |= {routine.symbol: routine for routine in module.externals}
        self._excuses |= module.excuses

    def _add_object(self, file: ObjectFile) -> None:
        for name in () if file.is_library else sorted(file.defined - file.weak):
            self._definers[name].append(file.name)
        for described in file.manifests:
            unit = self._units.get(described.name)
            if not file.is_library or (unit and unit.is_needed and unit.form is described):
                self._add_link_names(described, file.name)

    def _add_link_names(self, described: Manifest, file: str) -> None:
        for name, routines in described.link_names.items():
            self._link_names[name] += [f"'{routine}' in '{file}'" for routine in routines]

    def _refuse_duplicates(self) -> None:
        mains = [file for name in sorted(MAIN_SYMBOLS) for file in self._definers.get(name, [])]
        if len(mains) > 1:
            raise DriverError(f"there are two main programs, in '{mains[0]}' and in '{mains[1]}'")
        for symbol, files in self._definers.items():
            if len(files) > 1:
                name = f"'{self._pascal_names[symbol]}' (symbol {symbol})" if symbol in self._pascal_names else None
                raise DriverError(f"{name or repr(symbol)} is defined twice, in '{files[0]}' and in '{files[1]}'")

    @property
    def needed_by_objects(self) -> set[str]:
        return {name for file in self._objects for name in file.undefined}

    @property
    def wanted_link_names(self) -> set[str]:
        return self.needed_by_objects | set(self._externals)

    def check(self, uses: dict[str, Token], is_elsewhere: Callable[[str, bool], bool]) -> None:
        """See that a whole program has what its sources use.

        `is_elsewhere(symbol, is_c)` says whether the system's libraries may have a symbol.
        """
        self._uses = uses
        defined = {*self._definers, *self._link_names, *(name for file in self._objects for name in file.defined)}
        if not defined & MAIN_SYMBOLS:
            raise DriverError("there is no main program: no input is a Pascal program or defines C's 'main'")

        linked = sorted(name for file in self._objects if not file.is_library for name in file.undefined)
        for name in (*uses, *linked):
            owners = self._link_names.get(name, []) + [f"a routine in '{it}'" for it in self._definers.get(name, [])]
            if len(owners) > 1:
                raise DriverError(f"the link name {name} is defined twice, by {owners[0]} and by {owners[1]}")

        c_names = {name for name, routine in self._externals.items() if routine.is_c}
        missing = [name for name in uses if name not in defined and not is_elsewhere(name, name in c_names)]
        missing += [name for name in linked if name not in defined and _SHARED_GLOBAL.fullmatch(name)]
        if missing:
            raise self.undefined(missing)

    def undefined(self, symbols: list[str]) -> Exception:
        """Report symbols that nothing defines."""
        for symbol in list(dict.fromkeys(symbols))[:_MOST_REPORTED]:
            if at := self._uses.get(symbol):
                sys.stderr.write(reporting.rendered([Diagnostic("error", at, self._explain_use(symbol, at))]))
            else:
                print(f"pasc: error: {printable(self._explain_reference(symbol))}", file=sys.stderr)
        return Reported()

    def _explain_use(self, symbol: str, at: Token) -> str:
        if symbol in self._excuses:
            return self._excuses[symbol]
        if routine := self._externals.get(symbol):
            kind = "the C function" if routine.is_c else "its link name"
            return f"undefined routine '{at.text}': no input defines {kind} '{symbol}'"
        if any(symbol == f"{unit}_{at.value}" for unit in self._units):
            return f"undefined routine '{at.text}': its unit has no code for it, because {{$C-}} was in force"
        if symbol.endswith(f".{at.value}"):
            return f"undefined routine '{at.text}': it has no code, because {{$C-}} was in force at its end"
        return f"'{at.text}' is undefined: no input defines it"

    def _explain_reference(self, symbol: str) -> str:
        user = next((f"'{file.name}'" for file in self._objects if symbol in file.undefined), "the program")
        if unit := manifest.unit_of_symbol(symbol):
            return (
                f"{user} needs the unit '{unit}', and no input has it with the interface that it was compiled against"
            )
        if shared := _SHARED_GLOBAL.fullmatch(symbol):
            return (
                f"global variable number {shared[1]} of {user} has no match in the program; "
                "they must agree in type, number and order"
            )
        return f"undefined routine or variable '{symbol}', which {user} refers to"
