"""The parser's contexts to the AST. Each method bears the name of its rule in the grammar.

The grammar accepts every dialect, so the forms that this one lacks are refused here.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from pasc.frontend import syntax
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects import lacking
from pasc.frontend.dialects.model import Dialect, Feature
from pasc.frontend.parse.directives import Request
from pasc.frontend.parse.expression_builder import ExpressionBuilder
from pasc.frontend.parse.parser import Context
from pasc.frontend.parse.vocabulary import IDENTIFIER
from pasc.frontend.tokens import Switch, Token

_DECLARATION_ORDER = {"label": 0, "const": 1, "type": 2, "var": 3, "procedure": 4, "function": 4}


def _alternative(context: Context) -> str:
    """The label of the alternative that matched, as in `# whileStatement`."""
    name: str = type(context).__name__.removesuffix("Context")
    return name[0].lower() + name[1:]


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
        self._methods: dict[type, Callable[[Context], syntax.Statement]] = {}

    def _require(self, at: Token, feature: Feature, number: int, advice: str = "") -> None:
        if feature not in self.dialect.features:
            lack = lacking(self.dialect, feature)
            self.diagnostics.syntax_error(at, f"{advice} ({lack})" if advice else lack, number)

    @cached_property
    def _positions(self) -> dict[Token, int]:
        return {token: position for position, token in enumerate(self.tokens)}

    # ---- Compilations

    def compilation(self, context: Context) -> syntax.Compilation:
        if _alternative(context) == "subprogram":
            return syntax.Subprogram(context.name, self._declarations(context.declarations))
        uses = [self._use(name) for clause in context.uses for name in clause.units.items]
        if _alternative(context) == "program":
            if context.name is None:
                self._require(context.start, Feature.OPTIONAL_HEADING, 41, "expected 'program NAME;' first")
            name = context.name or replace(context.start, text="program", value="program")
            parameters = context.parameters.items if context.parameters else []
            return syntax.Program(name, parameters, uses, self.block(context.body))

        divide = self._positions[context.divide]
        for request in self.requests:
            if request.kind == "include" and self._positions[context.name] < request.position <= divide:
                self.diagnostics.error(request.at, "a unit's interface cannot include a file", 305)
        public, private = self._declarations(context.public), self._declarations(context.private)
        key = repr([token.value for token in self.tokens[:divide]])
        return syntax.Unit(context.name, uses, public, private, self._interface_text(divide, uses), key)

    def _use(self, name: Token) -> syntax.Use:
        position = self._positions[name]
        files = [each.name for each in self.requests if each.kind == "unit file" and each.position <= position]
        return syntax.Use(name, files[-1] if files else None)

    def _interface_text(self, divide: int, uses: list[syntax.Use]) -> str:
        words = [token.text for token in self.tokens[: divide + 1]]
        for use in uses:
            if use.file:
                words[self._positions[use.at]] = f"{{$U {use.file}}} {use.at.text}"
        percent = ["{$%+}"] if any(Switch.PERCENT in token.switches for token in self.tokens[:divide]) else []
        return " ".join([*percent, *words, "end."]).replace(" ; ", " ;\n")

    # ---- Declarations

    def block(self, context: Context) -> syntax.Block:
        return syntax.Block(self._declarations(context.declarations), self.statements(context.body), context.closer)

    def _declarations(self, contexts: list[Context]) -> list[syntax.Declaration]:
        declarations: list[syntax.Declaration] = []
        latest = None
        for context in contexts:
            word = (context.part or context.header).start
            if latest and not self._may_follow(word.value, latest.value):
                self._misplaced(word, latest)
            latest = word
            declarations += self.dataPart(context.part) if context.part else [self._routine(context)]
        return declarations

    def _may_follow(self, word: str, earlier: str) -> bool:
        rank, earlier_rank = _DECLARATION_ORDER[word], _DECLARATION_ORDER[earlier]
        is_routine = word in ("procedure", "function")
        return rank > earlier_rank or is_routine

    def _misplaced(self, word: Token, earlier: Token) -> None:
        rule = "the order is label, const, type, var and then routines, each part once"
        self._require(word, Feature.ANY_ORDER, 22, f"'{word.value}' cannot follow '{earlier.value}': {rule}")

    def dataPart(self, context: Context) -> list[syntax.Declaration]:
        match _alternative(context):
            case "labelPart":
                return [syntax.LabelDeclaration(self.labelName(label)) for label in context.labels]
            case "constantPart":
                return [self.constantDefinition(item) for item in context.items]
            case "typePart":
                definitions = [(item.name, self.typeDenoter(item.denoter)) for item in context.items]
                return [syntax.TypePart(context.start, definitions)]
            case _:
                return [self.variableDefinition(item) for item in context.items]

    def labelName(self, context: Context) -> Token:
        label: Token = context.start
        if label.type == IDENTIFIER:
            self._require(label, Feature.NAMED_LABELS, 30, "a label is a whole number")
        return label

    def constantDefinition(self, context: Context) -> syntax.Declaration:
        value = self.expression(context.value)
        if context.denoter is None:
            return syntax.ConstantDefinition(context.name, value)
        self._require(context.denoter.start, Feature.TYPED_CONSTANTS, 37)
        return syntax.TypedConstant(context.name, self.typeDenoter(context.denoter), value)

    def variableDefinition(self, context: Context) -> syntax.Declaration:
        names = [each.name for each in context.declared]
        places = {each.name: self.expression(each.origin) for each in context.declared if each.origin}
        if context.offset:
            message = "'absolute' at a segment and an offset needs an 8086, so pasc cannot compile it"
            self.diagnostics.syntax_error(context.base.start, message, 20)
        elif context.base:
            places = dict.fromkeys(names, self.expression(context.base))
        return syntax.VariableDeclaration(context.start, names, self.typeDenoter(context.denoter), places)

    def _routine(self, context: Context) -> syntax.RoutineDeclaration:
        name, *more = context.header.declared.items
        if more:
            self.diagnostics.syntax_error(more[0], "a routine has just one name", 36)
        body, directive = getattr(context, "body", None), getattr(context, "directive", None)
        if directive and context.where:
            is_machine_code = directive.value == "external"
            message = "'external' with a file or an address needs Z80 or 8086 code, so pasc cannot compile it"
            self.diagnostics.syntax_error(
                directive, message if is_machine_code else "expected 'begin' or a declaration", 43
            )
        return syntax.RoutineDeclaration(name, self.heading(context.header), directive, body and self.block(body))

    def heading(self, context: Context) -> syntax.Signature:
        is_function = context.start.value == "function"
        groups = context.parameters and [self.parameterGroup(group) for group in context.parameters.groups]
        result = context.result and self.typeDenoter(context.result)
        if result and not is_function:
            self.diagnostics.syntax_error(result.at, "a procedure has no result type; declare a function", 36)
            result = None
        return syntax.Signature(context.start, is_function, groups, result)

    def parameterGroup(self, context: Context) -> syntax.ParameterGroup:
        if context.header is None:
            if context.denoter is None and context.byReference:
                self._require(context.stop, Feature.UNTYPED_PARAMETERS, 35)
            elif context.denoter is None:
                self.diagnostics.syntax_error(context.stop, "expected ':' and a type after this parameter", 35)
            denoter = context.denoter and self.typeDenoter(context.denoter)
            return syntax.ParameterGroup(context.declared.items, context.byReference is not None, denoter)
        self._require(context.start, Feature.ROUTINE_PARAMETERS, 23)
        names = context.header.declared.items
        if len(names) > 1:
            if context.header.parameters:
                self.diagnostics.syntax_error(names[1], "each formal routine needs its own parameter list", 23)
            self._require(names[1], Feature.REPORT_FORMALS, 23)
        return syntax.ParameterGroup(names, False, self.heading(context.header))

    # ---- Types

    def typeDenoter(self, context: Context) -> syntax.Denoter:
        if context.simple:
            return self.simpleType(context.simple)
        if context.target:
            return syntax.Pointer(context.start, context.target)
        return self.structuredType(context.structured, packed=context.packing is not None)

    def simpleType(self, context: Context) -> syntax.Denoter:
        if _alternative(context) == "enumeration":
            return syntax.Enumeration(context.start, context.declared.items)
        low = self.bound(context.low)
        if context.high:
            return syntax.Subrange(context.start, low, self.bound(context.high))
        if not isinstance(low, syntax.Name):
            self.diagnostics.syntax_error(low.at, "expected a type; a subrange needs two bounds, as in 1..10", 21)
            return syntax.Subrange(context.start, low, low)
        return syntax.TypeName(low.at)

    def bound(self, context: Context) -> syntax.Expression:
        token = context.value
        value = syntax.Name(token) if token.type == IDENTIFIER else self.expressions.literal(token)
        return syntax.Unary(context.sign, context.sign.value, value) if context.sign else value

    def structuredType(self, context: Context, packed: bool) -> syntax.Denoter:
        at = context.start
        match _alternative(context):
            case "arrayType":
                denoter = self.typeDenoter(context.element)
                for index in reversed(context.indexes):
                    denoter = self.indexType(index, at, packed, denoter)
                for separator, index in zip(context.separators, context.indexes, strict=False):
                    if separator.value != (wanted := ";" if index.boundType else ","):
                        self.diagnostics.syntax_error(separator, f"expected '{wanted}' between these indexes", 38)
                return denoter
            case "recordType":
                return syntax.Record(at, packed, self.fieldList(context.fields))
            case "setType":
                return syntax.Set(at, packed, self.typeDenoter(context.element))
            case "fileType":
                if context.element is None:
                    self._require(at, Feature.UNTYPED_FILES, 42)
                return syntax.File(at, packed, context.element and self.typeDenoter(context.element))
            case _:
                return syntax.String(at, context.capacity and self.expression(context.capacity))

    def indexType(self, context: Context, at: Token, packed: bool, element: syntax.Denoter) -> syntax.Denoter:
        index = self.typeDenoter(context.denoter)
        match index:
            case _ if context.boundType is None:
                pass
            case syntax.Subrange(low=syntax.Name(at=low), high=syntax.Name(at=high)):
                self._require(at, Feature.CONFORMANT_ARRAYS, 23)
                return syntax.ConformantArray(at, packed, low, high, context.boundType, element)
            case _:
                self.diagnostics.syntax_error(index.at, "expected a range such as 1..10, without a ':'", 34)
        return syntax.Array(at, packed, index, element)

    def fieldList(self, context: Context) -> syntax.FieldList:
        sections = [(section.declared.items, self.typeDenoter(section.denoter)) for section in context.sections]
        part = context.variants
        if part is None:
            return syntax.FieldList(sections, None)
        if sections and self.tokens[self._positions[part.start] - 1].value != ";":
            self.diagnostics.syntax_error(part.start, "expected ';' before 'case'", 36)
        variants = [syntax.Variant(self._labels(each.labels), self.fieldList(each.fields)) for each in part.variants]
        tag, type_name = (part.first, part.second) if part.second else (None, part.first)
        return syntax.FieldList(sections, syntax.VariantPart(tag, type_name, variants))

    def _labels(self, context: Context) -> list[syntax.Range]:
        labels = self.expressions.rangeList(context)
        for label in labels:
            if label.high:
                self._require(label.low.at, Feature.CASE_RANGES, 35)
        return labels

    # ---- Statements

    def statements(self, context: Context) -> syntax.Compound:
        return syntax.Compound(context.start, [self.statement(item, context) for item in context.items])

    def statement(self, context: Context, parent: Context) -> syntax.Statement:
        if context is None:
            return syntax.Compound(parent.start, [])
        kind = type(context)
        if kind not in self._methods:
            self._methods[kind] = getattr(self, _alternative(context))
        return self._methods[kind](context)

    def labelledStatement(self, context: Context) -> syntax.Statement:
        return self._labelled(context.label, context)

    def _labelled(self, label: Token, context: Context) -> syntax.Statement:
        body = self.statement(context.body, context)
        if isinstance(body, syntax.Labelled):
            self.diagnostics.syntax_error(body.at, "a statement has at most one label; put ';' between them", 20)
        return syntax.Labelled(label, body)

    def simpleStatement(self, context: Context) -> syntax.Statement:
        if context.colon:
            advice = "expected ':='; variables are declared before 'begin', and labels are numbers"
            self._require(context.colon, Feature.NAMED_LABELS, 40, advice)
            return self._labelled(context.name, context)
        target = self.expressions.designator(context)
        if context.operator is None:
            return syntax.CallStatement(context.name, target)
        if context.operator.value == "=":
            self.diagnostics.syntax_error(context.operator, "'=' compares; write ':=' to assign", 40)
        return syntax.Assignment(context.operator, target, self.expression(context.value))

    def gotoStatement(self, context: Context) -> syntax.Statement:
        return syntax.Goto(self.labelName(context.label))

    def exitStatement(self, context: Context) -> syntax.Statement:
        return syntax.Exit(context.start, context.label and self.labelName(context.label))

    def compoundStatement(self, context: Context) -> syntax.Statement:
        return self.statements(context.body)

    def ifStatement(self, context: Context) -> syntax.Statement:
        then, otherwise = self.statement(context.then, context), self.statement(context.otherwise, context)
        return syntax.If(context.start, self.expression(context.condition), then, otherwise)

    def caseStatement(self, context: Context) -> syntax.Statement:
        arms = [(self._labels(arm.labels), self.statement(arm.body, arm)) for arm in context.arms]
        if not arms and not context.fallback:
            self._require(context.stop, Feature.EMPTY_CASE, 24, "expected a case label")
        if context.fallback and context.fallback.value == "else":
            advice = "write 'otherwise'" if "otherwise" in self.dialect.reserved_words else ""
            self._require(context.fallback, Feature.CASE_ELSE, 20, advice)
        otherwise = context.fallback and self.statements(context.otherwise)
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
