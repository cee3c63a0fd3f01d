"""The parser's contexts to the AST. Each method bears the name of its rule in the grammar.

The grammar accepts every dialect, so the forms that this one lacks are refused here.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, cached_property, partial
from itertools import pairwise

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects.model import SYSTEM_UNIT, Dialect
from pasc.frontend.dialects.traits import Declarations, Expressions, Lexis, Statements
from pasc.frontend.errors import Number
from pasc.frontend.parse.directives import Request
from pasc.frontend.parse.expression_builder import ExpressionBuilder
from pasc.frontend.parse.modules import ENVIRONMENT
from pasc.frontend.parse.options import apply_options, without_starred
from pasc.frontend.parse.parser import Context, alternative
from pasc.frontend.parse.type_builder import TypeBuilder
from pasc.frontend.parse.vocabulary import IDENTIFIER
from pasc.frontend.tokens import Switch, Token
from pasc.frontend.tree import syntax

_ROUTINES = ("procedure", "function", "constructor", "destructor")
_DECLARATION_ORDER = {"label": 0, "const": 1, "type": 2, "var": 3, "exception": 3} | dict.fromkeys(_ROUTINES, 4)
_STORAGES = {"label": (), "type": (), "var": ("public", "external", "static")}  # the rest take the first two


class Builder:
    def __init__(
        self, tokens: list[Token], requests: list[Request], dialect: Dialect, diagnostics: Diagnostics
    ) -> None:
        self.tokens = tokens
        self.requests = requests
        self.dialect = dialect
        self.diagnostics = diagnostics
        self.expressions = ExpressionBuilder(dialect, diagnostics)
        self.expression = self.expressions.expression
        self.types = TypeBuilder(self.expressions)
        self._require = self.expressions.require
        self._has_handlers = False
        self._methods: dict[type, Callable[[Context], syntax.Statement]] = {}

    @cached_property
    def _positions(self) -> dict[Token, int]:
        return {token: position for position, token in enumerate(self.tokens)}

    # ---- Compilations

    def compilation(self, context: Context) -> syntax.Compilation:
        self._apply_options(context)
        if alternative(context) == "subprogram":
            if context.start.value == "datamodule":
                self._check_data_module(context)
            elif context.start.value == ENVIRONMENT:
                self._check_environment(context)
            return syntax.Subprogram(context.name, self._declarations(context.declarations))
        uses = self._uses(context.uses)
        if alternative(context) == "program":
            if context.name is None:
                self._require(context.start, Declarations.OPTIONAL_HEADING, errors.MISSING_HEADING())
            name = context.name or replace(context.start, text="program", value="program")
            parameters = context.parameters.items if context.parameters else []
            return syntax.Program(name, parameters, uses, self.block(context.body), self._has_qualifiers(name, uses))
        return self._unit(context, uses)

    def _unit(self, context: Context, uses: list[syntax.Use]) -> syntax.Unit:
        divide = self._positions[context.divide]
        for extra in filter(None, (*(clause.start for clause in context.laterUses), context.opener)):
            self._require(extra, Declarations.UNITS_START_THEMSELVES, Number.IN_DECLARATION)
        for request in [] if self.dialect.has(Lexis.CONDITIONAL_COMPILATION) else self.requests:
            if request.kind == "include" and self._positions[context.name] < request.position <= divide:
                self.diagnostics.error(request.at, errors.INCLUDE_IN_INTERFACE())
        public, private = self._declarations(context.public), self._declarations(context.private)
        key = repr([token.value for token in self.tokens[:divide]])
        body = self.statements(context.body) if context.opener else syntax.Compound(context.closer, [])
        start, later = syntax.Block([], body, context.closer, False), self._uses(context.laterUses)
        text, has_qualifiers = self._interface_text(divide, uses), self._has_qualifiers(context.name, uses + later)
        if "{$P" in text:  # which changes how strings are passed
            key += repr([Switch.OPEN_STRINGS in token.switches for token in self.tokens[:divide]])
        return syntax.Unit(context.name, uses, public, private, text, key, later, start, has_qualifiers)

    def _has_qualifiers(self, name: Token, uses: list[syntax.Use]) -> bool:
        if not self.dialect.has(Declarations.QUALIFIED_NAMES):
            return False
        modules = {SYSTEM_UNIT, name.value, *(use.at.value for use in uses)}
        return any(after.value == "." and token.value in modules for token, after in pairwise(self.tokens))

    def _uses(self, clauses: list[Context]) -> list[syntax.Use]:
        return [self._use(name) for clause in clauses for name in clause.units.items]

    def _check_data_module(self, context: Context) -> None:
        for each in context.declarations:
            word = (each.part or each.header).start
            is_public_data = word.value in ("var", "exception") and each.start.value == "public"
            if word.value not in ("const", "type") and not is_public_data:
                self.diagnostics.error(word, errors.BAD_DATA_MODULE())

    def _check_environment(self, context: Context) -> None:
        for each in context.declarations:
            if each.start.value not in ("const", "type", "external"):
                self.diagnostics.error(each.start, errors.BAD_ENVIRONMENT())

    def _use(self, name: Token) -> syntax.Use:
        position = self._positions[name]
        files = [each.name for each in self.requests if each.kind == "unit file" and each.position <= position]
        return syntax.Use(name, files[-1] if files else None)

    def _interface_text(self, divide: int, uses: list[syntax.Use]) -> str:
        words = [token.text for token in self.tokens[: divide + 1]]
        for use in uses:
            if use.file:
                words[self._positions[use.at]] = f"{{$U {use.file}}} {use.at.text}"
        for position, (before, token) in enumerate(pairwise(self.tokens[:divide]), 1):
            is_open = Switch.OPEN_STRINGS in token.switches
            if is_open != (position > 1 and Switch.OPEN_STRINGS in before.switches):
                words[position] = f"{{$P{'+' if is_open else '-'}}} {words[position]}"
        percent = ["{$%+}"] if any(Switch.PERCENT in token.switches for token in self.tokens[:divide]) else []
        return " ".join([*percent, *words, "end."]).replace(" ; ", " ;\n")

    # ---- Declarations

    def block(self, context: Context) -> syntax.Block:
        declarations = self._declarations(context.declarations)
        self._has_handlers = False
        return syntax.Block(declarations, self.compoundStatement(context), context.closer, self._has_handlers)

    def _declarations(self, contexts: list[Context]) -> list[syntax.Declaration]:
        declarations: list[syntax.Declaration] = []
        latest = None
        for context in contexts:
            word = (context.part or context.header).start
            if latest and not self._may_follow(word.value, latest.value):
                self._misplaced(word, latest)
            latest = word
            storage = context.storage.value if getattr(context, "storage", None) else ""
            if storage and storage not in _STORAGES.get(word.value, ("public", "external")):
                self.diagnostics.syntax_error(word, errors.BAD_STORAGE_CLASS(word=word.value, storage=storage))
            declarations += self.dataPart(context.part, storage) if context.part else [self._routine(context, storage)]
        return declarations

    def _may_follow(self, word: str, earlier: str) -> bool:
        rank, earlier_rank = _DECLARATION_ORDER[word], _DECLARATION_ORDER[earlier]
        return rank > earlier_rank or word in _ROUTINES

    def _misplaced(self, word: Token, earlier: Token) -> None:
        self._require(
            word, Declarations.ANY_ORDER, errors.DECLARATION_OUT_OF_ORDER(word=word.value, earlier=earlier.value)
        )

    def dataPart(self, context: Context, storage: str) -> list[syntax.Declaration]:
        match alternative(context):
            case "labelPart":
                return [syntax.LabelDeclaration(self.labelName(label)) for label in context.labels]
            case "constantPart":
                return [self.constantDefinition(item, storage) for item in context.items]
            case "typePart":
                definitions = [(item.name, self.types.typeDenoter(item.denoter)) for item in context.items]
                return [syntax.TypePart(context.start, definitions)]
            case "conditionPart":
                names = (name for listed in context.items for name in listed.items)
                return [syntax.ConditionDeclaration(name, storage=storage) for name in names]
            case _:
                return [self.variableDefinition(item, storage) for item in context.items]

    def labelName(self, context: Context) -> Token:
        label: Token = context.start
        if label.type == IDENTIFIER:
            self._require(label, Declarations.NAMED_LABELS, errors.NAME_AS_LABEL())
        return label

    def constantDefinition(self, context: Context, storage: str) -> syntax.Declaration:
        name, value = context.name, self._value(context, storage)
        if context.sign and context.sign.value == ":=":
            self._require(context.sign, Declarations.ASSIGNED_CONSTANTS, errors.ASSIGNED_CONSTANT())
        if value is None and storage != "external":
            self.diagnostics.syntax_error(context.stop, errors.CONSTANT_WITHOUT_VALUE())
        if context.denoter is None:
            if storage:
                self.diagnostics.error(name, errors.SHARED_CONSTANT_WITHOUT_TYPE(storage=storage, name=name.text))
            return syntax.ConstantDefinition(name, value or syntax.Nil(name))
        self._require(context.denoter.start, Declarations.TYPED_CONSTANTS, Number.NO_EQUALS)
        return syntax.TypedConstant(name, self.types.typeDenoter(context.denoter), value, storage=storage)

    def _value(self, context: Context, storage: str) -> syntax.Expression | None:
        if context.value and storage == "external":
            self.diagnostics.error(context.sign, errors.EXTERNAL_WITH_VALUE())
            return None
        return self.expression(context.value) if context.value else None

    def variableDefinition(self, context: Context, storage: str) -> syntax.Declaration:
        names = [each.name for each in context.declared]
        places = {each.name: self.expression(each.origin) for each in context.declared if each.origin}
        if context.offset:
            self.expressions.require(context.offset.start, Expressions.SEGMENTED_ADDRESSES, Number.NO_SEMICOLON)
            segment, offset = self.expression(context.base), self.expression(context.offset)
            places = dict.fromkeys(names, syntax.Segmented(context.base.start, segment, offset))
        elif context.base:
            places = dict.fromkeys(names, self.expression(context.base))
        elif context.value:
            self._require(context.sign, Declarations.INITIAL_VALUES, errors.INITIAL_VALUE())
        type_, value = self.types.typeDenoter(context.denoter), self._value(context, storage)
        return syntax.VariableDeclaration(context.start, names, type_, places, value, storage=storage)

    def _routine(self, context: Context, storage: str) -> syntax.RoutineDeclaration:
        header = context.header
        name, owner = self.types.routine_name(header), None
        if header.method and "object" in self.dialect.reserved_words and hasattr(context, "body"):
            name, owner = header.method, name
        elif header.method:
            self.diagnostics.syntax_error(header.method, errors.MISPLACED_METHOD_NAME())
        elif header.start.value in ("constructor", "destructor"):
            self.diagnostics.syntax_error(name, errors.METHOD_WITHOUT_OBJECT(word=header.start.value, name=name.text))
        body, directive = getattr(context, "body", None), getattr(context, "directive", None)
        if directive and context.where:
            error = errors.EXTERNAL_MACHINE_CODE if directive.value == "external" else errors.MISSING_BLOCK
            self.diagnostics.syntax_error(directive, error())
        self._apply_options(context)
        signature = self.types.heading(header, needs_names=storage != "external")
        vector = self.expression(context.vector) if getattr(context, "vector", None) else None
        block = body and self.block(body)
        return syntax.RoutineDeclaration(name, signature, directive, block, vector, owner, storage=storage)

    def _apply_options(self, context: Context) -> None:
        """Apply the options of a compilation or a routine to all its tokens. An inner routine's are applied later."""
        if settings := getattr(context, "settings", None):
            written = " ".join(token.text for token in self._tokens_of(settings)[1:])
            self._switch(self._tokens_of(context), without_starred(written))
            if "*" in written and (block := getattr(context, "body", None)):
                self._switch(self.tokens[self._positions[block.opener] : self._positions[block.stop] + 1], written)

    def _switch(self, tokens: list[Token], options: str) -> None:
        applied = cache(partial(apply_options, options, self.dialect))
        for token in tokens:
            token.switches = applied(token.switches)

    def _tokens_of(self, context: Context) -> list[Token]:
        return self.tokens[self._positions[context.start] : self._positions[context.stop] + 1]

    # ---- Statements

    def statements(self, context: Context) -> syntax.Compound:
        return syntax.Compound(context.start, [self.statement(item, context) for item in context.items])

    def statement(self, context: Context, parent: Context) -> syntax.Statement:
        if context is None:
            return syntax.Compound(parent.start, [])
        kind = type(context)
        if kind not in self._methods:
            self._methods[kind] = getattr(self, alternative(context))
        return self._methods[kind](context)

    def labelledStatement(self, context: Context) -> syntax.Statement:
        return self._labelled(context.label, context)

    def _labelled(self, label: Token, context: Context) -> syntax.Statement:
        body = self.statement(context.body, context)
        if isinstance(body, syntax.Labelled):
            self.diagnostics.syntax_error(body.at, errors.TWO_LABELS())
        return syntax.Labelled(label, body)

    def simpleStatement(self, context: Context) -> syntax.Statement:
        if context.colon:
            self._require(context.colon, Declarations.NAMED_LABELS, errors.COLON_FOR_ASSIGNMENT())
            return self._labelled(context.name, context)
        target = self.expressions.designator(context)
        if context.operator is None:
            return syntax.CallStatement(context.name, target)
        if context.operator.value == "=":
            self.diagnostics.syntax_error(context.operator, errors.EQUALS_FOR_ASSIGNMENT())
        elif (sign := context.operator).value != ":=":
            operands = self.expressions.designator(context), self.expression(context.value)
            return syntax.Assignment(sign, target, syntax.Binary(sign, sign.value, *operands))
        return syntax.Assignment(context.operator, target, self.expression(context.value))

    def inheritedStatement(self, context: Context) -> syntax.Statement:
        return syntax.CallStatement(context.call.name, self.expressions.designator(context.call, is_inherited=True))

    def addressAssignment(self, context: Context) -> syntax.Statement:
        self._require(context.start, Expressions.UNTYPED_POINTERS, Number.UNEXPECTED)
        target = syntax.Unary(context.start, "@", self.expressions.designator(context.target))
        return syntax.Assignment(context.operator, target, self.expression(context.value))

    def gotoStatement(self, context: Context) -> syntax.Statement:
        return syntax.Goto(self.labelName(context.label))

    def exitStatement(self, context: Context) -> syntax.Statement:
        if self.dialect.has(Statements.EXIT_HAS_CONDITION) != (context.condition is not None):
            error = errors.EXIT_WITH_CONDITION if context.condition else errors.EXIT_WITHOUT_CONDITION
            self.diagnostics.syntax_error(context.start, error(dialect=self.dialect.title))
        if context.condition:
            condition = self.expression(context.condition)
            return syntax.ExitIf(context.start, condition, self.statement(context.body, context))
        return syntax.Exit(context.start, context.label and self.labelName(context.label))

    def returnStatement(self, context: Context) -> syntax.Statement:
        return syntax.Return(context.start)

    def loopStatement(self, context: Context) -> syntax.Statement:
        return syntax.Loop(context.start, self.statements(context.body))

    def compoundStatement(self, context: Context) -> syntax.Compound | syntax.Protected:
        body = self.statements(context.body)
        if context.handlers is None:
            return body
        self._require(context.handlers.start, Statements.HANDLERS, Number.NO_END)
        self._has_handlers = True
        handlers = [(self._conditions(arm), self.statement(arm.body, arm)) for arm in context.handlers.arms]
        return syntax.Protected(context.handlers.start, body, handlers)

    def _conditions(self, arm: Context) -> list[Token]:
        labels = self.types.labels(arm.labels)
        for label in labels:
            if label.high or not isinstance(label.low, syntax.Name):
                self.diagnostics.syntax_error(label.low.at, errors.EXPECTED_CONDITION())
        return [label.low.at for label in labels]

    def ifStatement(self, context: Context) -> syntax.Statement:
        then, otherwise = self.statement(context.then, context), self.statement(context.otherwise, context)
        return syntax.If(context.start, self.expression(context.condition), then, otherwise)

    def caseStatement(self, context: Context) -> syntax.Statement:
        arms = [(self.types.labels(arm.labels), self.statement(arm.body, arm)) for arm in context.arms]
        if not arms and not context.fallback:
            self._require(context.stop, Statements.EMPTY_CASE, errors.EMPTY_CASE())
        if context.fallback and context.fallback.value == "else":
            has_otherwise = "otherwise" in self.dialect.reserved_words
            self._require(
                context.fallback,
                Statements.CASE_ELSE,
                errors.ELSE_FOR_OTHERWISE() if has_otherwise else Number.UNEXPECTED,
            )
        otherwise = context.fallback and self.statements(context.otherwise)
        for arm, (labels, body) in zip(context.arms, arms, strict=True):
            if not labels and otherwise:
                self.diagnostics.error(arm.start, errors.SECOND_OTHERS())
            otherwise = otherwise if labels else body
        arms = [arm for arm in arms if arm[0]]
        return syntax.Case(context.start, self.expression(context.subject), arms, otherwise)

    def whileStatement(self, context: Context) -> syntax.Statement:
        return syntax.While(context.start, self.expression(context.condition), self.statement(context.body, context))

    def repeatStatement(self, context: Context) -> syntax.Statement:
        return syntax.Repeat(context.start, self.statements(context.body), self.expression(context.condition))

    def forStatement(self, context: Context) -> syntax.Statement:
        first, last = self.expression(context.first), self.expression(context.last)
        body = self.statement(context.body, context)
        return syntax.For(context.start, context.name, first, last, context.direction.value == "downto", body)

    def withStatement(self, context: Context) -> syntax.Statement:
        statement = self.statement(context.body, context)
        for record in reversed(context.records):
            statement = syntax.With(record.start, self.expressions.designator(record), statement)
        return statement
