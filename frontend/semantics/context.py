"""The state of the checker, and the small operations that every part of it uses."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import field
from typing import TYPE_CHECKING, Any, Protocol, TypeVar

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics, suggestion
from pasc.frontend.dialects import allowed_by, found_in, lacking
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Declarations, Trait
from pasc.frontend.errors import Message, Number
from pasc.frontend.records import record
from pasc.frontend.semantics.layout import Layout
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.services import SERVICES
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.symbols import Broken, Label, Linkage, Postponed, Routine, Standard, Symbol, Variable
from pasc.frontend.tree.types import VOID, OrdinalType, PointerType, Type

if TYPE_CHECKING:
    from pasc.frontend.semantics.labels import Jump
    from pasc.frontend.semantics.observer import Observer
    from pasc.frontend.semantics.open_formals import OpenFormals

Result = TypeVar("Result")
ExpressionRule = Callable[["Checker", syntax.Expression], typed.Expression]
CallRule = Callable[["Checker", typed.Expression, list[syntax.Expression]], typed.Expression]


class Abandoned(Exception):
    """The construct being checked has an error, which has been reported.

    Giving up on the whole construct is what keeps one mistake from causing a cascade.
    """


class TypeNotYetDeclared(Exception):
    """Raised in place of an error while `Checker.may_postpone` is set."""


@record
class Loop:
    """A for statement whose body is being checked."""

    variable: Variable
    is_threatened: bool = False


@record
class Block:
    """What is known of the routine whose declarations or body are being checked."""

    routine: Routine
    outer: Block | None
    storage: int = 0  # bytes of variables
    labels: dict[int | str, Label] = field(default_factory=dict)
    jumps: list[Jump] = field(default_factory=list)
    jumps_within: dict[syntax.Statement, range] = field(default_factory=dict)  # as positions in `jumps`
    homes: dict[Label, syntax.Statement | None] = field(default_factory=dict)  # from within which it can be reached
    nesting: list[syntax.Statement] = field(default_factory=list)
    loops: list[Loop] = field(default_factory=list)
    exits: dict[syntax.Statement, Label] = field(default_factory=dict)  # just after the loops that are left early
    pending: dict[Routine, Scope] = field(default_factory=dict)  # declared forward, with their parameters
    statics: set[Variable] = field(default_factory=set)
    handler_record: typed.VariableUse | None = None  # by which the runtime knows this block's handlers
    handlers: list[Label] = field(default_factory=list)  # those in force here, innermost last
    caught: list[typed.VariableUse] = field(default_factory=list)  # the conditions being handled here


class Library(Protocol):
    """The standard routines and predeclared names of a dialect."""

    def predeclared(self, checker: Checker, name: str, entry: str, at: Token) -> Symbol: ...

    def finish(self, checker: Checker) -> None: ...

    def call_function(
        self, checker: Checker, name: Standard, at: Token, arguments: list[syntax.Expression]
    ) -> typed.Expression: ...

    def call_procedure(
        self, checker: Checker, name: Standard, at: Token, arguments: list[syntax.Expression]
    ) -> typed.Statement: ...


class Checker:
    def __init__(
        self,
        dialect: Dialect,
        layout: Layout,
        library: Library,
        diagnostics: Diagnostics,
        module: typed.Module,
        main: Routine,
        open_formals: OpenFormals,
        expression_rule: ExpressionRule,
        reference_rule: ExpressionRule,
        call_rule: CallRule,
    ) -> None:
        self.dialect = dialect
        self.types = layout
        self.library = library
        self.diagnostics = diagnostics
        self.module = module
        self.open_formals = open_formals
        self.scope = Scope()
        self.block = Block(main, None)
        self.unknown_scopes = 0  # open `with` statements whose record had an error
        self.linkage = Linkage.INTERNAL  # of the global names now being declared
        self.exported_symbol: Callable[[str], str] = str  # the linker's name for one in a unit's interface
        self.unresolved_pointers: list[tuple[PointerType, Token]] = []
        self.late_pointers: dict[str, list[tuple[PointerType, Token, Scope]]] = {}  # by the name of their target
        self.coming_types: set[str] = set()  # the names that the current type part has yet to define
        self.type_in_definition: Type | None = None  # stands in for it, among the parameters of its own routine types
        self.early_parameters: list[Variable] = []  # which have that stand-in
        self.modules: dict[str, Mapping[str, Symbol]] = {}  # the names that each qualifies, if any is used so
        self.startup: list[typed.Statement] = []  # give typed constants the addresses that they hold
        self.entries: set[Label] = set()  # all that are in some routine's `entries`
        self.may_postpone = False
        self.names_job_data = False  # see `job_data`
        self.last_steps: dict[object, Callable[[], None]] = {}  # for when all is declared; one for each key
        self.observer: Observer | None = None
        self.standard_files: dict[str, Variable] = {}
        self.unlisted_files: set[str] = set()  # standard files that are unusable, since the heading lacks them
        self.conditional_loops: list[typed.While | typed.Repeat] = []  # to be judged when all aliases are known
        self.has_oversized_real = False  # a literal that only a double can hold
        self.standard_enumerations: dict[str, OrdinalType] = {}
        self._expression_rule = expression_rule
        self._reference_rule = reference_rule
        self._call_rule = call_rule
        self._undeclared: set[str] = set()

    @property
    def routine(self) -> Routine:
        return self.block.routine

    def blocks(self) -> Iterator[Block]:
        block: Block | None = self.block
        while block:
            yield block
            block = block.outer

    def expression(self, node: syntax.Expression) -> typed.Expression:
        return self._expression_rule(self, node)

    def reference(self, node: syntax.Expression) -> typed.Expression:
        """Check an expression, but leave a routine that is named without arguments uncalled."""
        return self._reference_rule(self, node)

    def call(self, callee: typed.Expression, arguments: list[syntax.Expression]) -> typed.Expression:
        """Check the arguments of a routine or a method, and give its call."""
        return self._call_rule(self, callee, arguments)

    # ---- The dialect

    def has(self, trait: Trait) -> bool:
        return trait in self.dialect.traits

    def allowing(self, trait: Trait) -> str:
        """The end of a message that names the extension that would add a trait or take it away, if there is one."""
        return allowed_by(self.dialect, lambda other: other.has(trait) != self.has(trait))

    def require(self, at: Token, feature: Trait, number: Number) -> None:
        """Report an error, and abandon the construct, unless the dialect has this form."""
        if not self.dialect.has(feature):
            raise self.error(at, errors.NOT_IN_DIALECT(number, lack=lacking(self.dialect, feature)))

    # ---- Errors

    def error(self, at: Token | syntax.Expression, message: Message) -> Abandoned:
        """Report an error, and give the exception to raise if checking cannot go on from it."""
        self.diagnostics.error(at if isinstance(at, Token) else syntax.first_token(at), message)
        return Abandoned()

    def attempt(self, check: Callable[..., Result], *arguments: Any) -> Result | None:
        """Check one construct, and give None if it is abandoned. So its errors do not hide those of the next."""
        try:
            return check(self, *arguments)
        except Abandoned:
            if self.observer:
                self.observer.abandoned(self, arguments)
            return None

    # ---- Names

    @contextmanager
    def inside(self, scope: Scope) -> Iterator[None]:
        outer, self.scope = self.scope, scope
        try:
            yield
        finally:
            self.scope = outer

    def note(self, name: Token, symbol: Symbol | None) -> None:
        """Tell any observer what a name here declares or stands for."""
        if self.observer:
            self.observer.named(name, symbol, self.scope)

    def lookup(self, name: Token) -> Symbol:
        """The symbol that a name stands for. An undeclared or broken name abandons the construct."""
        symbol = self.scope.find(name)
        if isinstance(symbol, Postponed):
            symbol.complete()
            symbol = self.scope.find(name)
        if self.observer:  # tested here too, to spare each name a call
            self.note(name, symbol)
        if symbol is None:
            raise self.undeclared(name, errors.UNDECLARED(name=name.text))
        if isinstance(symbol, Broken):
            raise Abandoned
        return symbol

    def undeclared(self, name: Token, message: Message) -> Abandoned:
        """Report a name once, and not at all where an earlier error may have hidden its declaration."""
        if self.unknown_scopes or name.value in self._undeclared:
            return Abandoned()
        self._undeclared.add(name.value)
        if name.value in self.unlisted_files:
            return self.error(name, errors.FILE_NOT_IN_HEADING(name=name.value))
        if refusal := self.dialect.refusal(name):
            return self.error(name, refusal._replace(number=message.number))
        return self.error(name, message.followed_by(self._hint(name)))

    def _hint(self, name: Token) -> str:
        def knows(other: Dialect) -> bool:
            in_units = (names for unit in other.units.values() for names in (unit.routines, unit.variables))
            predeclared = other.routines, other.types, other.variables, *in_units
            return other.knows_word(name.value) or any(name.value in names for names in predeclared)

        for unit_name, unit in self.dialect.units.items():
            if name.value in unit.routines or name.value in unit.variables:
                return f"; it is in the unit {unit_name.title()}, so add 'uses {unit_name.title()};'"
        return found_in(self.dialect, knows) or suggestion(name.text, self.scope.visible_names())

    def declare(self, symbol: Symbol) -> None:
        name, scope = symbol.at, self.scope
        self.note(name, symbol)
        if earlier := scope.symbols.get(name.value):
            where = f"line {earlier.at.line}"
            if earlier.at.source is not name.source:
                where += f" of {earlier.at.source.name}"
            limit = self.dialect.significant_characters
            note = f" (only {limit} characters count)" if earlier.name.lower() != name.text.lower() else ""
            self.error(name, errors.ALREADY_DECLARED(name=name.text, where=where, note=note))
            if not isinstance(earlier, Routine):
                scope.symbols[name.value] = Broken(name.text, name)  # uses could mean either
            return
        use = scope.borrowed.get(name.value)
        if use and self.has(Declarations.DEFINED_BEFORE_USE) and name.value not in self._undeclared:
            self.error(use, errors.USED_BEFORE_DECLARED(name=use.text, line=name.line))
        scope.symbols[name.value] = symbol

    def declare_broken(self, name: Token) -> None:
        """Declare a name whose declaration had an error, so that its uses cause no more."""
        self.note(name, self.scope.symbols.setdefault(name.value, Broken(name.text, name)))

    # ---- Making typed nodes

    def use(self, variable: Variable, at: Token) -> typed.VariableUse:
        """A use of a variable, which is noted as used and, if it belongs to an outer routine, as captured."""
        if variable.owner is not None and variable.owner is not self.block.routine:
            variable.is_captured = True
        variable.is_used = True
        return typed.VariableUse(variable.type, at, variable)

    def temporary(self, type_: Type, at: Token, *, indirect: bool = False) -> typed.VariableUse:
        """A new hidden variable of the current routine."""
        variable = Variable("temporary", at, type_, self.routine, is_hidden=True, is_indirect=indirect)
        self.routine.variables.append(variable)
        return typed.VariableUse(type_, at, variable)

    def integer(self, value: int, at: Token) -> typed.Constant:
        return typed.Constant(self.types.integer_for(value, value), at, value)

    def truth(self, value: bool, at: Token) -> typed.Constant:
        return typed.Constant(self.types.boolean, at, int(value))

    def address(self, operand: typed.Expression, purpose: typed.Purpose = typed.Purpose.CHANGE) -> typed.Expression:
        return typed.Address(self.types.address, operand.at, operand, purpose)

    def service(
        self, name: str, at: Token, *arguments: typed.Expression | int, result: Type = VOID, fatal: bool = True
    ) -> typed.ServiceCall:
        """A call of the runtime's function of this name, as an expression."""
        values = [self.integer(each, at) if isinstance(each, int) else each for each in arguments]
        return typed.ServiceCall(result, at, SERVICES[name], values, fatal)

    def perform(self, name: str, at: Token, *arguments: typed.Expression | int, fatal: bool = True) -> typed.Statement:
        """A call of the runtime's function of this name, as a statement."""
        return typed.Evaluate(at, self.service(name, at, *arguments, fatal=fatal))
