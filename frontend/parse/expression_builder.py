"""The part of the AST builder that handles expressions, and with them precedence.

The parser gives operands and operators as flat lists, and precedence climbing groups them: each operator takes as its
right operand all that binds more tightly. So `a - b * c - d` becomes `(a - (b * c)) - d`.
"""

from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostics
from pasc.frontend.dialects import lacking
from pasc.frontend.dialects.model import Dialect
from pasc.frontend.dialects.traits import Expressions, Strings, Trait
from pasc.frontend.errors import Message, Number
from pasc.frontend.parse.limits import NESTING_LIMIT
from pasc.frontend.parse.parser import Context
from pasc.frontend.parse.vocabulary import INTEGER, REAL, TEXT
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax

_RELATIONAL, _ADDING, _MULTIPLYING, _POWER = range(4)
_PRECEDENCE = (
    dict.fromkeys(("=", "<>", "<", "<=", ">", ">=", "in"), _RELATIONAL)
    | dict.fromkeys(("+", "-", "or", "orif", "xor", "||"), _ADDING)
    | dict.fromkeys(("*", "/", "div", "mod", "and", "andif", "shl", "shr"), _MULTIPLYING)
    | {"**": _POWER}
)
_UNCHAINED = {_RELATIONAL: errors.CHAINED_COMPARISONS, _POWER: errors.CHAINED_POWERS}
_SIGNS = ("+", "-")


class ExpressionBuilder:
    def __init__(self, dialect: Dialect, diagnostics: Diagnostics) -> None:
        self.dialect = dialect
        self.diagnostics = diagnostics
        self._signed_factors = dialect.has(Expressions.SIGNED_FACTORS)

    def require(self, at: Token, feature: Trait, wanted: Number | Message) -> None:
        """Report a form that the dialect lacks, after a message that says what it expects instead, if there is one."""
        if self.dialect.has(feature):
            return
        lack = lacking(self.dialect, feature)
        if isinstance(wanted, Message):
            self.diagnostics.syntax_error(at, wanted.followed_by(f" ({lack})"))
        else:
            self.diagnostics.syntax_error(at, errors.NOT_IN_DIALECT(wanted, lack=lack))

    def expression(self, context: Context) -> syntax.Expression:
        if not context.operators:
            return self.factor(context.operands[0], sign_allowed=True)
        # Both lists are reversed, to be taken from their ends.
        return self._group(context.operands[::-1], context.operators[::-1], _RELATIONAL)

    def _group(self, operands: list[Context], operators: list[Token], level: int) -> syntax.Expression:
        """Take operands while their operators bind at least as tightly as `level`."""
        sign = operands[-1].prefix
        if sign and sign.value in _SIGNS and level <= _ADDING and not self._signed_factors:
            # A leading sign applies to the whole term: -7 mod 3 is -(7 mod 3).
            operands[-1] = operands[-1].operand
            left: syntax.Expression = syntax.Unary(sign, sign.value, self._group(operands, operators, _MULTIPLYING))
        else:
            left = self.factor(operands.pop())
        previous = None
        while operators and (precedence := _PRECEDENCE[operators[-1].value]) >= level:
            operator = operators.pop()
            if precedence == _POWER:
                self.require(operator, Expressions.POWER, Number.UNEXPECTED)
            if precedence == previous and precedence in _UNCHAINED:
                self.diagnostics.syntax_error(operator, _UNCHAINED[precedence]())
            previous = precedence
            left = syntax.Binary(operator, operator.value, left, self._group(operands, operators, precedence + 1))
        return left

    def factor(self, context: Context, sign_allowed: bool = False) -> syntax.Expression:
        if context.name:
            return self.designator(context, is_inherited=context.inherited is not None)
        if context.literal:
            return self.literal(context.literal)
        if prefix := context.prefix:
            if prefix.value in _SIGNS and not sign_allowed:
                self.require(prefix, Expressions.SIGNED_FACTORS, errors.SIGN_AFTER_OPERATOR())
            return syntax.Unary(prefix, prefix.value, self.factor(context.operand))
        if context.arrow:
            self.require(context.arrow, Expressions.SELECTORS_FOLLOW_VALUES, Number.UNEXPECTED)
            if context.inner and not context.rest:
                pointer = syntax.Parenthesized(context.start, self.expression(context.inner))
                return self._selected(syntax.Dereference(context.arrow, pointer), context)
            self.diagnostics.syntax_error(context.arrow, errors.UNEXPECTED_SYMBOL(Number.UNEXPECTED, found="'^'"))
        if context.rest:
            return self.structuredValue(context)
        if context.inner:
            return syntax.Parenthesized(context.start, self.expression(context.inner))
        if context.start.value == "(":
            self.require(context.stop, Expressions.EMPTY_PARENTHESES, errors.EMPTY_PARENTHESES())
            return syntax.Structured(context.start, [], None)
        return syntax.SetConstructor(context.start, self.rangeList(context.members) if context.members else [])

    def structuredValue(self, context: Context) -> syntax.Expression:
        first, rest = self.expression(context.inner), context.rest
        items = [self.expression(item) for item in rest.items]
        if rest.start.value == ",":
            return syntax.Structured(context.start, [first, *items], None)
        if not isinstance(first, syntax.Name):
            self.diagnostics.syntax_error(rest.start, errors.COLON_IN_PARENTHESES())
        return syntax.Structured(context.start, items, [first.at, *rest.fields])

    def literal(self, token: Token) -> syntax.Expression:
        if token.type == INTEGER:
            return syntax.Integer(token, token.value)
        if token.type == REAL:
            return syntax.Real(token, *token.value)
        return syntax.Text(token, token.value) if token.type == TEXT else syntax.Nil(token)

    def designator(self, context: Context, is_inherited: bool = False) -> syntax.Expression:
        return self._selected(syntax.Inherited(context.name) if is_inherited else syntax.Name(context.name), context)

    def _selected(self, node: syntax.Expression, context: Context) -> syntax.Expression:
        """A name or a pointer's target, with the selectors that follow it."""
        if len(context.selectors) > NESTING_LIMIT:
            self.diagnostics.error(context.start, errors.TOO_MANY_SELECTORS(limit=NESTING_LIMIT))
            return node
        for selector in context.selectors:
            if selector.indexes:
                for index in selector.indexes:
                    node = syntax.Index(selector.start, node, self.expression(index))
                has_colon = selector.count is not None
                if has_colon and isinstance(node, syntax.Index) and self.dialect.has(Expressions.SEGMENTED_ADDRESSES):
                    node.index = syntax.Segmented(node.at, node.index, self.expression(selector.count))
                elif has_colon and isinstance(node, syntax.Index):
                    self.require(selector.count.start, Strings.SUBSTRINGS, Number.NO_CLOSING_BRACKET)
                    node = syntax.Substring(node.at, node.base, node.index, self.expression(selector.count))
            elif selector.start.value == "(":
                if not selector.arguments and not self.dialect.has(Expressions.EMPTY_PARENTHESES):
                    self.diagnostics.error(selector.start, errors.EMPTY_ARGUMENT_LIST())
                node = syntax.Call(node.at, node, [self.argument(each) for each in selector.arguments])
            elif selector.field:
                node = syntax.Field(selector.field, node)
            else:
                node = syntax.Dereference(selector.start, node)
        return node

    def argument(self, context: Context) -> syntax.Expression:
        value = self.expression(context.value)
        if context.word and context.word.value != "hex":
            self.diagnostics.syntax_error(context.word, errors.WORD_AFTER_ARGUMENT(word=context.word.text))
        if context.widths or context.word:
            widths = [self.expression(width) for width in context.widths]
            return syntax.Formatted(widths[0].at if widths else context.word, value, widths, context.word)
        return value

    def rangeList(self, context: Context) -> list[syntax.Range]:
        return [
            syntax.Range(self.expression(item.low), item.high and self.expression(item.high)) for item in context.items
        ]
