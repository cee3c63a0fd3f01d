"""The part of the AST builder that handles types and the headings of routines."""

from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.dialects import found_in
from pasc.frontend.dialects.traits import Declarations, Expressions, Files, Routines, Statements, Trait, Types
from pasc.frontend.errors import Number
from pasc.frontend.parse.expression_builder import ExpressionBuilder
from pasc.frontend.parse.parser import Context, alternative
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax


def _lone_name(context: Context) -> Token | None:
    """The token of a typeDenoter that is just a name."""
    name: Token = context.start
    return name if context.stop is name and context.simple and context.simple.low.operands[0].name else None


class TypeBuilder:
    def __init__(self, expressions: ExpressionBuilder) -> None:
        self.expressions = expressions
        self.expression = expressions.expression
        self._require = expressions.require
        self._error = expressions.diagnostics.syntax_error

    def _allows(self, feature: Trait) -> bool:
        return self.expressions.dialect.has(feature)

    def typeDenoter(self, context: Context) -> syntax.Denoter:
        if context.routine:
            self._require(context.start, Types.ROUTINE_TYPES, errors.HEADING_AS_TYPE())
            if context.start.value not in ("procedure", "function"):
                self._error(context.start, errors.HEADING_AS_TYPE())
            elif names := context.routine.declared:
                self._error(names.start, errors.NAMED_ROUTINE_TYPE())
            return self.heading(context.routine)
        if context.target:
            return syntax.Pointer(context.start, self._named(context.target))
        if context.structured:
            if context.width:
                self._error(context.width.start, errors.WIDTH_FOR_STRUCTURE())
            return self.structuredType(context.structured, packed=context.packing is not None)
        simple = self.simpleType(context.simple)
        if context.packing:
            self._require(context.simple.start, Types.PACKED_SCALARS, errors.PACKED_SIMPLE_TYPE())
            return syntax.Packed(context.start, context.width and self.expression(context.width), simple)
        return simple

    def _named(self, context: Context) -> syntax.Denoter:
        denoter = self.typeDenoter(context)
        is_qualified = isinstance(denoter, syntax.TypeName) and "." in denoter.at.value
        if not (_lone_name(context) or is_qualified):
            self._require(context.start, Types.WRITTEN_OUT_ANYWHERE, errors.TYPE_WRITTEN_OUT())
        return denoter

    def simpleType(self, context: Context) -> syntax.Denoter:
        at, low = context.start, self.expression(context.low)
        if context.flexible:
            self._require(context.flexible, Types.FLEXIBLE_BOUNDS, errors.STAR_AS_BOUND())
            return syntax.OpenRange(at, low)
        if context.high:
            precision = context.precision and self.expression(context.precision)
            return syntax.Subrange(at, low, self.expression(context.high), precision)
        match low:
            case syntax.Name():
                return syntax.TypeName(at)
            case syntax.Field(base=syntax.Name()) if self._allows(Declarations.QUALIFIED_NAMES):
                return syntax.TypeName(syntax.qualified(at, low.at))
            case syntax.Parenthesized(inner=name):
                return self._enumeration(at, [name])
            case syntax.Structured(items=names, fields=None) if names:
                return self._enumeration(at, names)
            case syntax.Index(base=syntax.Name()) if at.value == "text":
                self._require(low.at, Files.BUFFER_SIZES, Number.NO_SEMICOLON)
                return syntax.TypeName(at)
            case syntax.Call(base=syntax.Name()) | syntax.Index(base=syntax.Name()):
                hint = found_in(self.expressions.dialect, lambda other: at.value in other.reserved_words)
                self._error(at, errors.SIZE_AFTER_TYPE(name=at.text, dialect=self.expressions.dialect.title, hint=hint))
                return syntax.TypeName(at)
        self._error(at, errors.HALF_A_SUBRANGE())
        return syntax.Subrange(at, low, low)

    def _enumeration(self, at: Token, items: list[syntax.Expression]) -> syntax.Denoter:
        for item in items:
            if not isinstance(item, syntax.Name):
                self._error(syntax.first_token(item), errors.ENUMERATION_WITHOUT_NAME())
        return syntax.Enumeration(at, [item.at for item in items if isinstance(item, syntax.Name)] or [at])

    def structuredType(self, context: Context, packed: bool) -> syntax.Denoter:
        at = context.start
        match alternative(context):
            case "arrayType" if not context.indexes:
                self._require(context.word, Routines.OPEN_ARRAYS, errors.ARRAY_WITHOUT_INDEX())
                return syntax.OpenArray(at, self.typeDenoter(context.element))
            case "objectType":
                return self.objectType(context)
            case "arrayType":
                denoter = self.typeDenoter(context.element)
                for index in reversed(context.indexes):
                    denoter = self.indexType(index, at, packed, denoter)
                for separator, index in zip(context.separators, context.indexes, strict=False):
                    if separator.value != (wanted := ";" if index.boundType else ","):
                        self._error(separator, errors.WRONG_INDEX_SEPARATOR(wanted=wanted))
                return denoter
            case "recordType":
                return syntax.Record(at, packed, self.fieldList(context.fields))
            case "setType":
                return syntax.Set(at, packed, self.typeDenoter(context.element))
            case "fileType":
                if context.element is None:
                    self._require(at, Files.FILE_OF_STAR if context.binary else Files.UNTYPED, Number.NO_OF)
                return syntax.File(at, packed, context.element and self.typeDenoter(context.element))
            case _:
                if context.flexible:
                    self._require(context.flexible, Types.FLEXIBLE_BOUNDS, Number.IN_OPERAND)
                return syntax.String(at, context.capacity and self.expression(context.capacity), bool(context.flexible))

    def indexType(self, context: Context, at: Token, packed: bool, element: syntax.Denoter) -> syntax.Denoter:
        if context.generic:
            self._require(context.generic, Types.FLEXIBLE_BOUNDS, Number.IN_TYPE)
            return syntax.Array(at, packed, syntax.OpenRange(context.generic, None), element)
        index = self.typeDenoter(context.denoter)
        match index:
            case _ if context.boundType is None:
                pass
            case syntax.Subrange(low=syntax.Name(at=low), high=syntax.Name(at=high)):
                self._require(at, Routines.CONFORMANT_ARRAYS, Number.IN_PARAMETERS)
                return syntax.ConformantArray(at, packed, low, high, context.boundType, element)
            case _:
                self._error(index.at, errors.COLON_IN_INDEX())
        return syntax.Array(at, packed, index, element)

    # ---- Records

    def fieldList(self, context: Context) -> syntax.FieldList:
        sections = [(section.declared.items, self.typeDenoter(section.denoter)) for section in context.sections]
        part = context.variants
        if part is None:
            return syntax.FieldList(sections, None)
        if len(context.separators) < len(sections):
            self._error(part.start, errors.VARIANT_WITHOUT_SEMICOLON())
        if part.leading is None:
            self._require((part.second or part.first).stop, Types.EMPTY_FIRST_VARIANT, errors.EMPTY_CASE())
        written = filter(None, (part.leading, *part.variants))
        variants = [syntax.Variant(self.labels(each.labels), self.fieldList(each.fields)) for each in written]
        tag = part.second and self._name(part.first)
        type_ = self._named(part.second or part.first)
        return syntax.FieldList(sections, syntax.VariantPart(part.start, tag, type_, variants))

    def _name(self, context: Context) -> Token:
        if not _lone_name(context):
            self._error(context.start, errors.EXPECTED_NAME(found=f"'{context.start.text}'"))
        name: Token = context.start
        return name

    def labels(self, context: Context) -> list[syntax.Range]:
        """The labels of a variant or of a case's arm; `others` has none."""
        labels = self.expressions.rangeList(context) if context else []
        for label in labels:
            if label.high:
                self._require(label.low.at, Statements.CASE_RANGES, Number.NO_COLON)
        return labels

    # ---- Objects

    def objectType(self, context: Context) -> syntax.Denoter:
        parent = context.parent and self._named(context.parent)
        members: list[syntax.ObjectFields | syntax.Method] = []
        is_private = False
        for member in context.members:
            if member.visibility:
                is_private = member.visibility.value == "private"
            elif section := member.fields:
                if member.closer is None and member is not context.members[-1]:
                    self._error(member.stop, errors.FIELD_WITHOUT_SEMICOLON())
                members.append(
                    syntax.ObjectFields(section.declared.items, self.typeDenoter(section.denoter), is_private)
                )
            else:
                name, signature = self.routine_name(member.header), self.heading(member.header)
                if member.header.method:
                    self._error(member.header.method, errors.MISPLACED_METHOD_NAME())
                members.append(syntax.Method(name, signature, member.virtual is not None, is_private))
        return syntax.Object(context.start, parent if isinstance(parent, syntax.TypeName) else None, members)

    # ---- Headings

    def routine_name(self, header: Context) -> Token:
        """The one name that the heading of a declaration must have."""
        if header.declared is None:
            self._error(header.start, errors.ROUTINE_WITHOUT_NAME(word=header.start.text))
        names: list[Token] = header.declared.items if header.declared else [header.start]
        if names[1:]:
            self._error(names[1], errors.ROUTINE_WITH_TWO_NAMES())
        return names[0]

    def heading(self, context: Context, needs_names: bool = False) -> syntax.Signature:
        is_function, listed = context.start.value == "function", context.parameters
        if listed and not listed.groups and not self._allows(Expressions.EMPTY_PARENTHESES):
            self.expressions.diagnostics.error(listed.start, errors.EMPTY_PARAMETER_LIST())
        groups = listed and [
            self.parameterGroup(each, number, needs_names) for number, each in enumerate(listed.groups, 1)
        ]
        result = context.result and self.typeDenoter(context.result)
        if result and not is_function:
            self._error(result.at, errors.PROCEDURE_WITH_RESULT())
            result = None
        return syntax.Signature(context.start, is_function, groups or None, result)

    def parameterGroup(self, context: Context, number: int, needs_names: bool) -> syntax.ParameterGroup:
        passing, header = context.passing and context.passing.value, context.first.routine
        by_reference, is_constant = passing == "var", passing == "const"
        if is_constant:
            self._require(context.start, Routines.CONST_PARAMETERS, Number.IN_PARAMETERS)
        if header and header.declared:
            if passing or context.denoter or header.method:
                self._error(context.start, errors.BAD_FORMAL_ROUTINE())
            return self._formal_routines(header)
        if context.denoter is None and self._allows(Routines.UNNAMED_PARAMETERS) and not (needs_names or context.more):
            unnamed = replace(context.start, text=f"number {number}")
            unnamed.value = unnamed.text
            return syntax.ParameterGroup([unnamed], by_reference, self.typeDenoter(context.first))
        names = [self._name(context.first), *context.more]
        if context.denoter is None and passing:
            self._require(context.stop, Routines.UNTYPED_PARAMETERS, Number.NO_COLON)
        elif context.denoter is None:
            self._error(context.stop, errors.PARAMETER_WITHOUT_TYPE())
        denoter = context.denoter and self.typeDenoter(context.denoter)
        return syntax.ParameterGroup(names, by_reference, denoter, is_constant)

    def _formal_routines(self, header: Context) -> syntax.ParameterGroup:
        self._require(header.start, Routines.ROUTINE_PARAMETERS, Number.IN_PARAMETERS)
        names = header.declared.items
        if len(names) > 1:
            if header.parameters:
                self._error(names[1], errors.FORMAL_ROUTINES_SHARE_LIST())
            if not self._allows(Types.ROUTINE_TYPES):
                self._require(names[1], Routines.FORMALS_WITHOUT_PARAMETER_LIST, Number.IN_PARAMETERS)
        return syntax.ParameterGroup(names, False, self.heading(header))
