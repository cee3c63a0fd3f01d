"""DWARF, as LLVM metadata: lines, routines and variables. `debug_types` describes the types."""

import os
from enum import Enum, auto

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.debug_types import MetadataTable, TypeDescriber, string
from pasc.codegen.lowering.llvm import Metadata, Value
from pasc.codegen.targets import Target
from pasc.frontend.tokens import Token
from pasc.frontend.tree.symbols import Linkage, Routine, Variable

KEPT_FOR_DEBUGGER = "llvm.compiler.used"
# Without a frame pointer, gdb's `step` would stop in a routine before its parameters are stored.
_DEBUGGABLE = ("noinline", '"disable-tail-calls"="true"', '"frame-pointer"="all"')


class DebugLevel(Enum):
    CALLS = auto()  # the lines of calls, and which routine each instruction belongs to, for the call stack
    LINES = auto()
    FULL = auto()


class DebugInfo:
    """The debug information of one module.

    Names keep the spelling of their declarations, since gdb tells upper case from lower. With full information,
    routines stay out of line and global variables in memory at every level of optimisation. So each has a place to stop
    at or a value to show.
    """

    def __init__(self, source_name: str, level: DebugLevel, target: Target) -> None:
        self.is_full = level is DebugLevel.FULL
        self.has_lines = level is not DebugLevel.CALLS
        self._table = MetadataTable()
        self._types = TypeDescriber(self._table, target)
        self._unit = self._table.reserve()
        self._files: dict[str, Metadata] = {}
        self._unit_file = self._file(source_name)
        self._scopes: dict[Metadata, dict[str, object]] = {}  # the fields of each routine's
        self._globals: list[Metadata] = []
        self._kept: list[Value] = []

    def _file(self, name: str) -> Metadata:
        if name not in self._files:
            folder = os.getcwd() if self.is_full else ""
            self._files[name] = self._table.node("DIFile", filename=string(name), directory=string(folder))
        return self._files[name]

    def _place(self, at: Token) -> dict[str, object]:
        return {"file": self._file(at.source.name), "line": at.line}

    def subprogram(self, routine: Routine, function: Value) -> Metadata | None:
        """Describe a routine's function, and give its scope. None means that gdb should not see it."""
        if self.is_full:
            llvm.add_attributes(function.attributes, _DEBUGGABLE)
            if routine.entries and function.name == routine.symbol:
                return None  # it only starts the function that has the statements, where gdb should stop instead
            self._kept.append(function)
        types = [routine.type.result, *(each.type for each in routine.type.parameters)]
        described = [self._types.describe(each) if each else "null" for each in types if self.is_full]
        if self.has_lines:
            fields = {"name": string(routine.name), **self._place(routine.at)}
            fields["scopeLine"] = (routine.body or routine).at.line
        else:
            fields = {"name": string("" if routine.is_main else routine.name), "file": self._unit_file, "line": 1}
        fields |= {
            "type": self._table.node("DISubroutineType", types=self._table.tuple(described)),
            "spFlags": "DISPFlagDefinition | DISPFlagMainSubprogram" if routine.is_main else "DISPFlagDefinition",
            "unit": self._unit,
        }
        scope = self._table.node("DISubprogram", distinct=True, **fields)
        self._scopes[scope] = fields
        function.set_metadata("dbg", scope)
        if not self.is_full:
            function.location = self._table.node("DILocation", line=fields["line"], scope=scope)
        return scope

    def attach(self, scope: Metadata, text: str) -> None:
        """Send a text about a function to the maker of its call table, as the function's DWARF linkage name."""
        self._table.define(scope, "DISubprogram", True, **self._scopes[scope], linkageName=string(text))

    def location(self, at: Token, scope: Metadata) -> Metadata:
        return self._table.node("DILocation", line=at.line, scope=self._in_file(at.source.name, scope))

    def call_location(self, file: str, line: int, scope: Metadata) -> Metadata:
        """The location of a call that the source has. Only these have a column."""
        return self._table.node("DILocation", line=line, column=1, scope=self._in_file(file, scope))

    def _in_file(self, name: str, scope: Metadata) -> Metadata:
        if (file := self._file(name)) is self._scopes[scope]["file"]:
            return scope
        return self._table.node("DILexicalBlockFile", scope=scope, file=file, discriminator=0)

    def declare_global(self, variable: Variable, storage: Value) -> None:
        if self.is_full:
            described = self._table.node(
                "DIGlobalVariable",
                distinct=True,
                name=string(variable.name),
                scope=self._unit,
                **self._place(variable.at),
                type=self._types.describe(variable.type),
                isLocal=str(variable.linkage is Linkage.INTERNAL).lower(),
                isDefinition="true",
            )
            self._globals.append(self._table.node("DIGlobalVariableExpression", var=described, expr="!DIExpression()"))
            storage.set_metadata("dbg", self._globals[-1])
            self._kept.append(storage)

    def declare_local(
        self,
        builder: Value,
        scope: Metadata,
        routine: Routine,
        variable: Variable,
        address: Value,
        offset: int,
        links: int,
    ) -> None:
        """Describe a variable that a routine can reach.

        It is `offset` bytes from where following `links` static links from `address` leads.
        """
        if not self.is_full or (variable.is_hidden and variable is not routine.result):
            return
        name = "result" if variable is routine.result else variable.name
        number = {"arg": routine.type.passed.index(variable) + 1} if variable in routine.type.passed else {}
        described = self._table.node(
            "DILocalVariable",
            name=string(name),
            **number,
            scope=scope,
            **self._place(variable.at),
            type=self._types.describe(variable.type),
        )
        self._types.locals[variable] = described
        steps = ["DW_OP_deref"] * links
        if offset:
            steps.append(f"DW_OP_plus_uconst, {offset}")
        if variable.is_indirect:
            steps.append("DW_OP_deref")
        where = Metadata(f"!DIExpression({', '.join(steps)})")
        llvm.declare_variable(builder, address, described, where, self.location(routine.at, scope))

    def text(self) -> str:
        """The metadata, as lines to append to the module's IR."""
        table = self._table
        table.define(
            self._unit,
            "DICompileUnit",
            distinct=True,
            language="DW_LANG_Pascal83",
            file=self._unit_file,
            producer=string("pasc"),
            emissionKind="FullDebug" if self.is_full else "LineTablesOnly",
            debugInfoForProfiling=str(not self.has_lines).lower(),  # or a function with nothing in line is left out
            nameTableKind="None",  # given one, gdb does not look for the main program
            globals=table.tuple(self._globals),
        )
        flags = [
            table.tuple(["i32 7", '!"Dwarf Version"', "i32 5"]),
            table.tuple(["i32 2", '!"Debug Info Version"', "i32 3"]),
        ]
        lines = [f"!llvm.dbg.cu = !{{{self._unit}}}", f"!llvm.module.flags = !{{{flags[0]}, {flags[1]}}}", table.text()]
        if self._kept:
            kept = ", ".join(f"ptr {each.get_reference()}" for each in self._kept)
            array = f"[{len(self._kept)} x ptr] [{kept}]"
            lines.append(f'@{KEPT_FOR_DEBUGGER} = appending global {array}, section "llvm.metadata"')
        return "".join(f"\n{line}" for line in lines)
