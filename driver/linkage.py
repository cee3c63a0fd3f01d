"""Whether the parts of a program fit together, said in Pascal's terms before any linker runs."""

import sys
from collections import defaultdict
from collections.abc import Callable

from pasc.driver import reporting
from pasc.driver.errors import DriverError, Reported
from pasc.driver.manifest import Manifest
from pasc.driver.objects import ObjectFile
from pasc.frontend.check.compilation import PROGRAM_SYMBOL
from pasc.frontend.diagnostics import Diagnostic
from pasc.frontend.symbols import Linkage, Routine, Variable
from pasc.frontend.tokens import Token
from pasc.frontend.typed import Module

_LIBC_MAIN = "main"


class Links:
    """Who defines each symbol, and who needs it."""

    def __init__(self, modules: list[tuple[Module, Manifest]], objects: list[ObjectFile]) -> None:
        self._modules = modules
        self._objects = objects
        self._definitions: dict[str, list[str]] = defaultdict(list)
        self._link_names: dict[str, list[str]] = defaultdict(list)
        self._externals: dict[str, Routine] = {}
        self._uses: dict[str, Token] = {}
        for module, described in modules:
            symbols: list[Variable | Routine] = [*module.variables, *module.routines]
            for symbol in symbols:
                if symbol.linkage is Linkage.EXPORTED:
                    self._definitions[symbol.symbol].append(module.at.source.name)
            self._add_link_names(described, module.at.source.name)
            self._externals |= {routine.symbol: routine for routine in module.externals}
        for file in objects:
            if not file.is_library:
                for name in file.defined - file.weak:
                    self._definitions[name].append(file.name)
                for described in file.manifests:
                    self._add_link_names(described, file.name)

    def _add_link_names(self, described: Manifest, file: str) -> None:
        for name, routines in described.link_names.items():
            self._link_names[name] += [f"'{routine}' in '{file}'" for routine in routines]

    @property
    def needed_by_objects(self) -> set[str]:
        return {name for file in self._objects for name in file.undefined}

    @property
    def wanted_link_names(self) -> set[str]:
        return self.needed_by_objects | set(self._externals)

    def check(self, uses: dict[str, Token], is_elsewhere: Callable[[str, bool], bool]) -> None:
        """`is_elsewhere(symbol, is_c)` says whether the system's libraries may have a symbol."""
        self._uses = uses
        self._check_main_program()
        self._check_units()
        for name, files in self._definitions.items():
            if len(files) > 1:
                raise DriverError(f"'{name}' is defined twice, in '{files[0]}' and in '{files[1]}'")
        needed = [*uses, *sorted(self.needed_by_objects)]
        for name in needed:
            owners = self._link_names.get(name, []) + [
                f"a routine in '{file}'" for file in self._definitions.get(name, [])
            ]
            if len(owners) > 1:
                raise DriverError(f"the link name {name} is defined twice, by {owners[0]} and by {owners[1]}")

        defined = {*self._definitions, *self._link_names, *(name for file in self._objects for name in file.defined)}
        is_c = {name for name, routine in self._externals.items() if routine.is_c}
        missing = [name for name in uses if name not in defined and not is_elsewhere(name, name in is_c)]
        missing += [name for name in needed[len(uses) :] if name not in defined and not is_elsewhere(name, True)]
        if missing:
            raise self.undefined(missing)

    def _check_main_program(self) -> None:
        mains = self._definitions.get(PROGRAM_SYMBOL, []) + self._definitions.get(_LIBC_MAIN, [])
        if len(mains) > 1:
            raise DriverError(f"there are two main programs, in '{mains[0]}' and in '{mains[1]}'")
        if not mains and not any(file.defined & {PROGRAM_SYMBOL, _LIBC_MAIN} for file in self._objects):
            raise DriverError(
                "there is no main program among the inputs; 'pasc build --emit obj' compiles a unit alone"
            )

    def _check_units(self) -> None:
        present = {described.name for _, described in self._modules if not described.is_program}
        present |= {
            described.name for file in self._objects for described in file.manifests if not described.is_program
        }
        for file in (file for file in self._objects if not file.is_library):
            for name in (name for described in file.manifests for name in described.uses if name not in present):
                raise DriverError(f"'{file.name}' uses the unit '{name}', which is not among the inputs")

    def undefined(self, names: list[str]) -> Exception:
        """Report symbols that nothing defines."""
        for name in list(dict.fromkeys(names))[:10]:
            routine, at = self._externals.get(name), self._uses.get(name)
            if at is None:
                user = next((f"'{file.name}'" for file in self._objects if name in file.undefined), "the program")
                print(f"pasc: error: undefined routine or variable '{name}', which {user} refers to", file=sys.stderr)
                continue
            if routine is None:
                cause = "it has no code, because {$C-} was in force at its end"
            else:
                cause = f"no input defines {'the C function' if routine.is_c else 'its link name'} '{name}'"
            sys.stderr.write(reporting.rendered([Diagnostic("error", at, f"undefined routine '{at.text}': {cause}")]))
        return Reported()
