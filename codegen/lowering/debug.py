"""DWARF, as LLVM metadata: lines, routines and variables. `debug_types` describes the types."""

import os
from enum import Enum

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.debug_types import MetadataTable, TypeDescriber, string
from pasc.codegen.lowering.llvm import Metadata, Value
from pasc.codegen.targets import Target
from pasc.frontend.symbols import Linkage, Routine, Variable
from pasc.frontend.tokens import Token


class DebugLevel(Enum):
    LINES = "LineTablesOnly"
    FULL = "FullDebug"


class DebugInfo:
    """Names are in lower case, the one spelling that gdb finds however the user types them."""

    def __init__(self, source_name: str, level: DebugLevel, target: Target) -> None:
        self._level = level
        self._table = MetadataTable()
        self._types = TypeDescriber(self._table, target)
        self._unit = self._table.reserve()
        self._unit_file = self._file(source_name)
        self._files: dict[Metadata, str] = {}  # of each routine's scope
        self._globals: list[Metadata] = []

    def _file(self, name: str) -> Metadata:
        folder = os.getcwd() if self._level is DebugLevel.FULL else ""
        return self._table.node("DIFile", filename=string(name), directory=string(folder))

    def _place(self, at: Token) -> dict[str, object]:
        return {"file": self._file(at.source.name), "line": at.line}

    def subprogram(self, routine: Routine, function: Value) -> Metadata:
        types = [routine.type.result, *(each.type for each in routine.type.parameters)]
        described = [self._types.describe(each) if each else "null" for each in types if self._level is DebugLevel.FULL]
        scope = self._table.node(
            "DISubprogram",
            distinct=True,
            name=string(routine.name.lower()),
            **self._place(routine.at),
            scopeLine=(routine.body or routine).at.line,
            type=self._table.node("DISubroutineType", types=self._table.tuple(described)),
            spFlags="DISPFlagDefinition" + " | DISPFlagMainSubprogram" * routine.is_main,
            unit=self._unit,
        )
        self._files[scope] = routine.at.source.name
        function.set_metadata("dbg", scope)
        return scope

    def location(self, at: Token, scope: Metadata) -> Metadata:
        if at.source.name != self._files[scope]:
            scope = self._table.node(
                "DILexicalBlockFile", scope=scope, file=self._file(at.source.name), discriminator=0
            )
        return self._table.node("DILocation", line=at.line, scope=scope)

    def declare_global(self, variable: Variable, storage: Value) -> None:
        if self._level is DebugLevel.FULL:
            described = self._table.node(
                "DIGlobalVariable",
                distinct=True,
                name=string(variable.name.lower()),
                scope=self._unit,
                **self._place(variable.at),
                type=self._types.describe(variable.type),
                isLocal=str(variable.linkage is Linkage.INTERNAL).lower(),
                isDefinition="true",
            )
            self._globals.append(self._table.node("DIGlobalVariableExpression", var=described, expr="!DIExpression()"))
            storage.set_metadata("dbg", self._globals[-1])

    def declare_local(
        self, builder: Value, scope: Metadata, routine: Routine, variable: Variable, address: Value, offset: int
    ) -> None:
        if self._level is not DebugLevel.FULL or (variable.is_hidden and variable is not routine.result):
            return
        name = "result" if variable is routine.result else variable.name.lower()
        number = {"arg": routine.type.passed.index(variable) + 1} if variable.is_parameter else {}
        described = self._table.node(
            "DILocalVariable",
            name=string(name),
            **number,
            scope=scope,
            **self._place(variable.at),
            type=self._types.describe(variable.type),
        )
        self._types.locals[variable] = described
        steps = [f"DW_OP_plus_uconst, {offset}"] * bool(offset) + ["DW_OP_deref"] * variable.is_indirect
        where = Metadata(f"!DIExpression({', '.join(steps)})")
        llvm.declare_variable(builder, address, described, where, self.location(routine.at, scope))

    def text(self) -> str:
        table = self._table
        table.define(
            self._unit,
            "DICompileUnit",
            distinct=True,
            language="DW_LANG_Pascal83",
            file=self._unit_file,
            producer=string("pasc"),
            emissionKind=self._level.value,
            globals=table.tuple(self._globals),
        )
        flags = [
            table.tuple(["i32 7", '!"Dwarf Version"', "i32 5"]),
            table.tuple(["i32 2", '!"Debug Info Version"', "i32 3"]),
        ]
        return f"\n!llvm.dbg.cu = !{{{self._unit}}}\n!llvm.module.flags = !{{{flags[0]}, {flags[1]}}}\n{table.text()}"
