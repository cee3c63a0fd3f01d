"""The LLVM module of one part: how its code names the routines, variables and lines that are elsewhere."""

from llvmlite import ir

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.debug import DebugInfo, DebugLevel
from pasc.codegen.lowering.llvm import IrType, Value
from pasc.codegen.lowering.module import ModuleBuilder
from pasc.codegen.parts.index import Index, Treatment
from pasc.codegen.parts.plan import Part, Tier
from pasc.codegen.parts.summaries import Summary
from pasc.frontend.tokens import Token
from pasc.frontend.tree.symbols import Routine, Variable

SITE_SIZE = 16
OWN_POINTERS = ("anchor", "jump_target")


def code_name(index: Index, summary: Summary, tier: Tier, point: int = 0) -> str:
    """The symbol of the code for one of a routine's points."""
    name = index.linker_name(summary.routine.symbol)
    if tier is Tier.FIXED:
        return name
    return f"{name}..loop{point}" if point else f"{name}..{tier.name.lower()}"


class PartBuilder(ModuleBuilder):
    def __init__(self, index: Index, part: Part) -> None:
        debug = DebugInfo("part", DebugLevel.CALLS, index.target) if part.members else None
        super().__init__(index.modules[0], index.target, debug, part.level, is_linked_now=True)
        self.site_lists: dict[str, int] = {}  # those that its call table refers to, numbered
        self.index = index
        self.part = part
        self.switching = part.switching
        self.may_meet_handlers = index.may_catch_errors
        self.borrowed: list[Value] = []  # variables that only seem to be defined here, while LLVM optimises
        is_region = bool(part.point and part.point.number)
        self._present = {*part.copies} if is_region else {*part.members, *part.copies}

    def turn_to(self, summary: Summary) -> None:
        """Prepare to lower a routine, which may be of any module."""
        self._summary = summary
        if summary.facts is not self.facts:
            self.facts, self.externals = summary.facts, set(summary.facts.module.externals)
            self.may_catch_errors = summary.facts.module.may_catch_errors
        if self.part.tier is Tier.QUICK:
            entry, *loops = summary.points
            self.points = {each.mark or each.region: each for each in loops if each.is_usable}
            self.points[summary.routine] = entry

    # ---- Routines

    def has_code_of(self, routine: Routine) -> bool:
        return routine.body is not None and self.index.summary(routine) in self._present

    def routine(self, routine: Routine) -> Value:
        summary = self.index.summary(routine)
        name = code_name(self.index, summary, self.part.tier) if summary else routine.symbol
        if summary in self.part.copies:
            name += "..copy"
        # The definition's own heading counts, since a caller in another module may have declared it otherwise.
        heading = summary.routine if summary in self._present else routine
        return self.ir.globals.get(name) or self.function(name, self.signature(heading))

    def routine_address(self, routine: Routine) -> Value:
        heading = summary.routine if (summary := self.index.summary(routine)) in self._present else routine
        return self.function(self.index.linker_name(routine.symbol), self.signature(heading))

    def callee(self, builder: Value, routine: Routine) -> Value:
        summary, tier = self.index.summary(routine), self.part.tier
        if not summary or tier is Tier.FIXED or (tier is Tier.FAST and summary in self._present):
            return self.routine(routine)
        # LLVM need not load it afresh at each call: the code that it had before is as right as the new.
        return builder.load(self.points_of(routine), typ=llvm.POINTER, align=8)

    def points_of(self, routine: Routine) -> Value:
        return self._elsewhere(f"{self.index.linker_name(routine.symbol)}..points", llvm.bytes_type(0), 8)

    # ---- Data

    def _elsewhere(self, name: str, type_: IrType, align: int) -> Value:
        if name not in self.ir.globals:
            variable = llvm.GlobalVariable(self.ir, type_, name)
            variable.align, variable.is_nearby = align, True
        return self.ir.globals[name]

    def variable(self, variable: Variable) -> Value:
        name, treatment = self.index.linker_name(variable.symbol), self.index.treatment(variable)
        if existing := self.ir.globals.get(name):
            return existing
        if treatment is Treatment.FOREIGN:
            return super().variable(variable)
        if self.is_optimised and treatment is Treatment.CONSTANT:
            storage = self.define_variable(variable, name)
            storage.linkage, storage.is_nearby, storage.global_constant = "available_externally", True, True
            return storage
        storage = self._elsewhere(name, *self.storage(variable))
        if self.is_optimised and treatment is Treatment.PRIVATE:
            storage.linkage, storage.initializer = "internal", ir.Constant(storage.value_type, None)
            storage.section = ".bss"  # or LLVM would raise its alignment, which the true definition would not follow
            self.borrowed.append(storage)
        return storage

    def own_pointer(self, name: str) -> Value:
        assert name in OWN_POINTERS
        return self._elsewhere(f"pasc..{name}", llvm.POINTER, 8)

    def sites_name(self, summary: Summary) -> str:
        return f"{self.index.linker_name(summary.routine.symbol)}..sites"

    def call_line(self, at: Token) -> tuple[str, int]:
        """In place of a file and a line, the number of a list of sites and a place in it, counted from 1."""
        number = self.site_lists.setdefault(self.sites_name(self._summary), len(self.site_lists))
        return str(number), self._summary.lines[at.source.name, at.line] + 1

    def site(self, at: Token) -> Value:
        table = self._elsewhere(self.sites_name(self._summary), llvm.bytes_type(0), 8)
        return llvm.constant_offset(table, self._summary.lines[at.source.name, at.line] * SITE_SIZE)
