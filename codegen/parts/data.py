"""The one module that a program's parts share: its variables, its lines, its points and its ways in.

    @p.total = global i32 0
    @p.sum..sites = constant [{file, line}, ...]     which changes when a routine moves, so that its code need not
    @pasc..points = global [{code, count}, ...]      in a tiered program; @p.sum..points names the place of p.sum's

A tiered routine whose address is taken gets a stub here, which jumps to whichever code the routine has by then.
"""

from llvmlite import ir

from pasc.codegen.lowering import calls, llvm, points
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.program import define_source_name
from pasc.codegen.parts.builder import OWN_POINTERS, PartBuilder, code_name
from pasc.codegen.parts.index import Index
from pasc.codegen.parts.plan import Part, Tier
from pasc.codegen.parts.summaries import Summary
from pasc.frontend.tree.symbols import Linkage, Routine, Variable

POINTS = "pasc..points"
_SITE = "{ptr, i32}"
_POINT = "{ptr, i64}"


def lower_data(index: Index, tier: Tier) -> str:
    """Make the module's IR. `tier` is that of the code which the program starts on."""
    builder = _DataBuilder(index, Part(tier, "0", {}, []))
    for facts in index.modules:
        for variable in facts.module.variables:
            if variable.linkage is not Linkage.IMPORTED:
                builder.define_variable(variable, index.linker_name(variable.symbol)).linkage = ""
        if facts.module.main:
            define_source_name(builder, facts.module)
    for name in OWN_POINTERS:
        builder.global_variable(f"pasc..{name}", llvm.POINTER, Linkage.EXPORTED, 8)
    for summary in index.routines:
        builder.define_sites(summary)
    if tier is Tier.QUICK:
        builder.define_points()
    for name, meaning in index.other_names.items():
        if name in index.visible:
            builder.define_other_name(name, meaning)
    return "\n".join([str(builder.ir), *builder.aliases])


class _DataBuilder(PartBuilder):
    def __init__(self, index: Index, part: Part) -> None:
        super().__init__(index, part)
        self.aliases: list[str] = []  # as text, since llvmlite has none
        self._entries: dict[str, Value] = {}

    def _table(self, name: str, row_type: str, rows: list[str]) -> Value:
        """Define an array of rows that are given as text, which is much quicker than as llvmlite's constants."""
        type_ = llvm.SpelledType(f"[{len(rows)} x {row_type}]")
        table = llvm.GlobalVariable(self.ir, type_, name)
        table.align = 8
        table.initializer = ir.FormattedConstant(type_, f"[{', '.join(f'{row_type} {row}' for row in rows)}]")
        return table

    def define_sites(self, summary: Summary) -> None:
        rows = [f"{{ptr {self.c_string(name).get_reference()}, i32 {line}}}" for name, line in summary.lines]
        self._table(self.sites_name(summary), _SITE, rows).global_constant = True

    def define_points(self) -> None:
        rows: list[str] = []
        starts = {}
        for summary in self.index.routines:
            starts[summary] = len(rows) * points.SIZE
            quick = self.declare(code_name(self.index, summary, Tier.QUICK), llvm.VOID, [])
            rows += [f"{{ptr {quick.get_reference()}, i64 0}}", *("zeroinitializer" for _ in summary.points[1:])]
        table = self._table(POINTS, _POINT, rows)
        for summary, start in starts.items():
            name = self.index.linker_name(summary.routine.symbol)
            self._entries[name] = llvm.constant_offset(table, start)
            self.aliases.append(llvm.alias(f"{name}..points", self._entries[name]))
        for summary in starts:
            if summary in self.index.addressed:
                self._forward(self.routine_address(summary.routine), summary.routine)

    def points_of(self, routine: Routine) -> Value:
        return self._entries[self.index.linker_name(routine.symbol)]

    def define_other_name(self, name: str, meaning: Routine | Variable) -> None:
        """Let other objects use a link name, or the joined name of something in a unit."""
        if isinstance(meaning, Variable):
            self.aliases.append(llvm.alias(name, self.variable(meaning), "weak"))
        elif name not in self.ir.globals:
            function = self.function(name, self.signature(meaning))
            function.linkage = "weak"
            self._forward(function, meaning)

    def _forward(self, function: Value, routine: Routine) -> None:
        builder = llvm.builder_for(function)
        calls.forward(builder, self.callee(builder, routine), self.signature(routine)).tail = "musttail"
