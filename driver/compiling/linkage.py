"""Whether the parts of a program fit together, said in Pascal's terms before any linker runs."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from pasc.driver.common import diagnostics
from pasc.driver.common.diagnostics import CompileError, Severity
from pasc.driver.common.errors import DriverError
from pasc.driver.compiling import manifest, unit_symbols
from pasc.driver.compiling.manifest import Manifest
from pasc.driver.compiling.objects import ObjectFile
from pasc.driver.compiling.project import Project
from pasc.frontend.check import agreement
from pasc.frontend.check.agreement import Declared
from pasc.frontend.check.compilation import PROGRAM_SYMBOL
from pasc.frontend.diagnostics import Diagnostic, printable
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.errors import Message
from pasc.frontend.pipeline import Translation
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Routine

MAIN_SYMBOLS = {PROGRAM_SYMBOL, "main"}
_MOST_REPORTED = 10
_SHARED_GLOBAL = r"global\.(\d+)\.[0-9a-f]{8}"  # of a Motorola subprogram: its number and its type


class _Claim(NamedTuple):
    """A name in a unit's interface that has a dotted symbol."""

    unit: str
    name: str
    symbol: str

    def __str__(self) -> str:
        return f"'{self.name}' of the unit '{self.unit}'"


def _refuse_calling_itself_as_c(module: typed.Module) -> None:
    """Refuse a unit that gives one of its own routines the very symbol of a C function that it calls."""
    own = {each.symbol: each.name for each in module.routines} | {each.symbol: each.name for each in module.variables}
    for routine in module.externals:
        if routine.is_c and routine.symbol in own:
            raise DriverError(
                f"{routine.at.source.name}:{routine.at.line}: the symbol {routine.symbol} is both this C function "
                f"and '{own[routine.symbol]}' of the unit '{module.name}'; give the unit or that another name"
            )


def _shared_by(objects: list[ObjectFile], of_sources: list[Declared]) -> list[Declared]:
    """The names that the Pascal in objects shares. Of a library, only the modules that will be linked count."""
    found: list[Declared] = []
    members: list[list[Declared]] = []
    for file in objects:
        for described in file.manifests:
            names = [Declared(each, file.name, described.dialect) for each in described.shared_names]
            if file.is_library and not described.is_program:
                members.append(names)
            else:
                found += names
    while True:
        known = [each.shared for each in of_sources + found]
        missing = {each.symbol for each in known} - {each.symbol for each in known if each.is_definition}
        needed = (names for names in members if any(it.is_definition and it.symbol in missing for it, _, _ in names))
        if not (member := next(needed, None)):
            return found
        found += member


class Links:
    """Who defines each symbol, and who needs it. Making one refuses anything that is defined twice."""

    def __init__(self, project: Project, sources: list[Translation], objects: list[ObjectFile]) -> None:
        self._units = project.units.known
        self._options = project.options
        self._target = project.options.target
        self._objects = objects
        self._claims: dict[str, list[_Claim]] = defaultdict(list)  # of the dotted symbols, by their joined names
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
        for module in (each.module for each in sources if each.module):
            _refuse_calling_itself_as_c(module)
        self._compare_types(sources, project.inputs.frontend.dialect)

    def _add_source(self, translation: Translation, described: Manifest) -> None:
        module = translation.module
        assert module is not None
        for each in module.exported:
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
        for name, symbol in (described.symbols or {}).items():
            self._claims[unit_symbols.joined(described.name, name)].append(_Claim(described.name, name, symbol))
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

    def _compare_types(self, sources: list[Translation], dialect: Dialect) -> None:
        names = [name for each in sources if each.module for name in agreement.shared_names(each.module, dialect)]
        names += _shared_by(self._objects, names)
        if found := self._shown("error", agreement.disagreements(names, dialect)):
            raise CompileError(found)
        doubts = (each for each in agreement.doubts(names) if each[1].warning not in self._options.no_warn)
        self._doubts = self._shown("warning", doubts)
        if self._doubts and self._options.werror:
            raise CompileError(self._doubts)

    def _shown(self, severity: Severity, found: Iterable[tuple[Token | str, Message]]) -> list[diagnostics.Diagnostic]:
        """Messages that have their place in a source or an object. Each comes once, though many include its header."""
        shown = []
        for place, message in found:
            if isinstance(place, str):
                shown.append(diagnostics.unplaced(Path(place), severity, printable(message.text)))
            else:
                diagnostic = Diagnostic(severity, place, message.text, name=message.warning)
                shown += diagnostics.placed([diagnostic], self._options.colour)
        return list(dict.fromkeys(shown))[:_MOST_REPORTED]

    @cached_property
    def aliases(self) -> dict[str, str]:
        """The joined names by which C may reach the dotted symbols, each with its symbol."""
        return {
            name: claims[0].symbol
            for name, claims in self._claims.items()
            if len(claims) == 1 and name not in self._definers and not unit_symbols.is_taken(name, self._target)
        }

    @property
    def needed_by_objects(self) -> set[str]:
        names = {name for file in self._objects for name in file.undefined}
        return names | {self.aliases[name] for name in names if name in self.aliases}

    @property
    def wanted_link_names(self) -> set[str]:
        return self.needed_by_objects | set(self._externals)

    def check(self, uses: dict[str, Token], is_elsewhere: Callable[[str, bool], bool]) -> None:
        """See that a whole program has what its sources use.

        `is_elsewhere(symbol, is_c)` says whether the system's libraries may have a symbol.
        """
        self._uses = uses
        defined = {*self._definers, *self._link_names, *self.aliases}
        defined |= {name for file in self._objects for name in file.defined}
        if not defined & MAIN_SYMBOLS:
            raise DriverError("there is no main program: no input is a Pascal program or defines C's 'main'")

        linked = sorted(name for file in self._objects if not file.is_library for name in file.undefined)
        for name in (*uses, *linked):
            owners = self._link_names.get(name, []) + [f"a routine in '{it}'" for it in self._definers.get(name, [])]
            if len(owners) > 1:
                raise DriverError(f"the link name {name} is defined twice, by {owners[0]} and by {owners[1]}")

        c_names = {name for name, routine in self._externals.items() if routine.is_c}
        for name, user in self._uses_from_c().items():
            self._refuse_two_meanings(name, user)
        missing = [name for name in uses if name not in defined and not is_elsewhere(name, name in c_names)]
        missing += [name for name in linked if name not in defined and re.fullmatch(_SHARED_GLOBAL, name)]
        if missing:
            raise self.undefined(missing)

    def _uses_from_c(self) -> dict[str, str]:
        """The symbols that are asked for by their spelling alone, each with a file that does so."""
        found = {name: routine.at.source.name for name, routine in self._externals.items() if routine.is_c}
        for file in self._objects:
            if not (file.manifests or file.is_library):
                found |= dict.fromkeys(sorted(file.undefined), file.name)
        return found

    def _refuse_two_meanings(self, symbol: str, user: str) -> None:
        pascal_files = {file.name for file in self._objects if file.manifests}
        owners = [it for it in self._definers.get(symbol, []) if it in pascal_files or symbol in self._pascal_names]
        meanings = [f"the one in '{file}'" for file in owners] + [str(each) for each in self._claims.get(symbol, [])]
        if owners or symbol in self.aliases:
            libraries = [file for file in self._objects if file.is_library and not file.manifests]
            meanings += [f"the one in '{file.name}'" for file in libraries if symbol in file.defined]
        is_ours = not unit_symbols.is_taken(symbol, self._target) if meanings else False
        if is_ours and len(meanings) > 1:
            raise DriverError(f"'{user}' refers to the symbol {symbol}, which could be {meanings[0]} or {meanings[1]}")

    def warnings(self) -> list[diagnostics.Diagnostic]:
        """Warn of headings that differ, and where C gets the library's function though a unit has one spelled alike."""
        return self._doubts + [
            diagnostics.unplaced(
                Path(user),
                "warning",
                f"in '{printable(user)}', {name} is the library's, not {claim}; --emit header declares that for C",
            )
            for name, user in self._uses_from_c().items()
            for claim in self._claims.get(name, [])
            if name not in self._externals and unit_symbols.is_taken(name, self._target)
        ]

    def undefined(self, symbols: list[str]) -> CompileError:
        """Make the error for symbols that nothing defines."""
        options, found = self._options, []
        for symbol in list(dict.fromkeys(symbols))[:_MOST_REPORTED]:
            if at := self._uses.get(symbol):
                found += diagnostics.placed([Diagnostic("error", at, self._explain_use(symbol, at))], options.colour)
            else:
                message = printable(self._explain_reference(symbol))
                found.append(diagnostics.unplaced(options.inputs[0], "error", message))
        return CompileError(found)

    def _explain_use(self, symbol: str, at: Token) -> str:
        if symbol in self._excuses:
            return self._excuses[symbol]
        if routine := self._externals.get(symbol):
            kind = "the C function" if routine.is_c else "its link name"
            return f"undefined routine '{at.text}': no input defines {kind} '{symbol}'"
        units = self._units.values()
        if any(symbol == it.dotted_symbols.get(at.value, unit_symbols.joined(it.name, at.value)) for it in units):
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
        if shared := re.fullmatch(_SHARED_GLOBAL, symbol):
            return (
                f"global variable number {shared[1]} of {user} has no match in the program; "
                "they must agree in type, number and order"
            )
        return f"undefined routine or variable '{symbol}', which {user} refers to"
