"""Units and modules that are compiled for another language to call: what they offer, and their code."""

from pathlib import Path

from pasc.driver.common import outputs
from pasc.driver.common.errors import DriverError
from pasc.driver.compiling import unit_symbols
from pasc.driver.compiling.objects import ObjectFile
from pasc.driver.compiling.project import Project
from pasc.driver.compiling.whole_program import Linked, WholeProgram
from pasc.frontend.tree import syntax
from pasc.frontend.tree.objects import ObjectType
from pasc.frontend.tree.symbols import Linkage, Routine, Symbol, TypeName, Variable


def link_symbol(named: Routine | Variable) -> str:
    """Give the symbol by which others reach this. A routine of a Motorola subprogram has only its link name."""
    if isinstance(named, Routine) and named.linkage is Linkage.INTERNAL and named.link_name:
        return named.link_name
    return named.symbol


def linked_with(symbol: Symbol) -> list[Routine | Variable]:
    """List what a user of this name links to. For an object type, that is its table and its methods."""
    if isinstance(symbol, TypeName) and isinstance(type_ := symbol.type, ObjectType):
        return [*filter(None, [type_.table]), *type_.public_methods()]
    return [symbol] if isinstance(symbol, Routine | Variable) else []


class Offered:
    """The inputs of a command, of which the named Pascal is the interface."""

    def __init__(self, project: Project, purpose: str, is_to_run: bool) -> None:
        self.project = project
        self.interfaces = _interfaces(project)  # each one's symbols, by the name of its file
        for each in project.inputs.named:
            if isinstance(each.tree, syntax.Program):
                raise DriverError(f"'{each.source.name}' is a program, and {purpose} takes a unit or a module")
        if not self.interfaces:
            raise DriverError(f"{purpose} needs a unit or a module, since only those have an interface")
        everything = [it for each in self.interfaces.values() for symbol in each for it in linked_with(symbol)]
        self.symbols = sorted({link_symbol(each) for each in everything})
        caller = ObjectFile(next(iter(self.interfaces)), b"", defined={"main"}, undefined={*self.symbols})
        caller.undefined |= self._aliases()
        self.program = WholeProgram(project, is_to_run, caller)
        self.exported = sorted(caller.undefined)

    def _aliases(self) -> set[str]:
        """List the names by which C can spell the dotted symbols."""
        units = [it for it in self.project.units.known.values() if str(it.origin) in self.interfaces]
        joined = [unit_symbols.joined(unit.name, name) for unit in units for name in unit.dotted_symbols]
        return {name for name in joined if not unit_symbols.is_taken(name, "native")}

    def shared_library(self) -> Linked:
        """Link a library that has its own runtime, and shows only the interface."""
        content, map_ = self.program.link_on_host(lambda linker, files: linker.link_shared(files, self.exported, True))
        return Linked(content, map_, ".so")


def _interfaces(project: Project) -> dict[str, list[Symbol]]:
    found: dict[str, list[Symbol]] = {}
    for unit in list(project.units.known.values()):
        if outputs.is_among(unit.origin, project.inputs.named_files):
            if (exports := project.interface(unit).exports) is None:
                raise DriverError(f"the interface in '{unit.origin}' is not valid in this dialect")
            found.setdefault(str(unit.origin), []).extend([*exports.symbols.values(), *filter(None, [exports.start])])
    for each in project.inputs.named:
        if each.module and isinstance(each.tree, syntax.Subprogram):
            linked = [it for it in each.module.routines if it.link_name and it.linkage is Linkage.INTERNAL]
            found[each.source.name] = [*each.module.definitions, *each.module.exported, *linked]
    return dict(sorted(found.items(), key=lambda item: Path(item[0]) != project.inputs.named_files[0]))
