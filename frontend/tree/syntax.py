"""The abstract syntax tree: what was written, before any name or type is known.

`at` is the token that a message about the node points to.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from pasc.frontend.tokens import Token


@dataclass(slots=True, eq=False)
class Node:
    at: Token


# ---- Expressions


class Expression(Node):
    __slots__ = ()


class Name(Expression):
    __slots__ = ()


class Nil(Expression):
    __slots__ = ()


@dataclass(slots=True, eq=False)
class Integer(Expression):
    value: int


@dataclass(slots=True, eq=False)
class Real(Expression):
    value: float
    is_double: bool


@dataclass(slots=True, eq=False)
class Text(Expression):
    value: bytes


@dataclass(slots=True, eq=False)
class Parenthesized(Expression):
    inner: Expression


@dataclass(slots=True, eq=False)
class Structured(Expression):
    """A list in parentheses: the value of an array or, with `fields`, of a record."""

    items: list[Expression]
    fields: list[Token] | None


@dataclass(slots=True, eq=False)
class Unary(Expression):
    operator: str
    operand: Expression


@dataclass(slots=True, eq=False)
class Binary(Expression):
    operator: str
    left: Expression
    right: Expression


@dataclass(slots=True, eq=False)
class Range:
    low: Expression
    high: Expression | None


@dataclass(slots=True, eq=False)
class SetConstructor(Expression):
    members: list[Range]


@dataclass(slots=True, eq=False)
class Index(Expression):
    base: Expression
    index: Expression


@dataclass(slots=True, eq=False)
class Substring(Expression):
    base: Expression
    start: Expression
    count: Expression


@dataclass(slots=True, eq=False)
class Field(Expression):
    base: Expression


@dataclass(slots=True, eq=False)
class Dereference(Expression):
    base: Expression


@dataclass(slots=True, eq=False)
class Formatted(Expression):
    """An argument with field widths or a format word."""

    value: Expression
    widths: list[Expression]
    word: Token | None


@dataclass(slots=True, eq=False)
class Call(Expression):
    base: Expression
    arguments: list[Expression]


# ---- Types


class Denoter(Node):
    __slots__ = ()


class TypeName(Denoter):
    __slots__ = ()


@dataclass(slots=True, eq=False)
class Enumeration(Denoter):
    names: list[Token]


@dataclass(slots=True, eq=False)
class Subrange(Denoter):
    low: Expression
    high: Expression
    precision: Expression | None = None


@dataclass(slots=True, eq=False)
class OpenRange(Denoter):
    """The index of a flexible array, `low..*`, or of a generic one, `*`."""

    low: Expression | None


@dataclass(slots=True, eq=False)
class Packed(Denoter):
    """A simple type in few bits."""

    width: Expression | None
    type: Denoter


@dataclass(slots=True, eq=False)
class Pointer(Denoter):
    target: Denoter


@dataclass(slots=True, eq=False)
class Array(Denoter):
    packed: bool
    index: Denoter
    element: Denoter


@dataclass(slots=True, eq=False)
class ConformantArray(Denoter):
    packed: bool
    low: Token
    high: Token
    index: Token
    element: Denoter


@dataclass(slots=True, eq=False)
class Variant:
    labels: list[Range]  # none for `others`
    fields: FieldList


@dataclass(slots=True, eq=False)
class VariantPart:
    tag: Token | None
    type: Denoter
    variants: list[Variant]


@dataclass(slots=True, eq=False)
class FieldList:
    sections: list[tuple[list[Token], Denoter]]
    variant_part: VariantPart | None


@dataclass(slots=True, eq=False)
class Record(Denoter):
    packed: bool
    fields: FieldList


@dataclass(slots=True, eq=False)
class Set(Denoter):
    packed: bool
    element: Denoter


@dataclass(slots=True, eq=False)
class File(Denoter):
    packed: bool
    element: Denoter | None


@dataclass(slots=True, eq=False)
class String(Denoter):
    capacity: Expression | None
    is_flexible: bool = False


@dataclass(slots=True, eq=False)
class ParameterGroup:
    names: list[Token]
    by_reference: bool
    type: Denoter | None


@dataclass(slots=True, eq=False)
class Signature(Denoter):
    """A routine's heading without its name; `at` is the word procedure or function."""

    is_function: bool
    parameters: list[ParameterGroup] | None
    result: Denoter | None


# ---- Statements


class Statement(Node):
    __slots__ = ()


@dataclass(slots=True, eq=False)
class Compound(Statement):
    body: list[Statement]


@dataclass(slots=True, eq=False)
class Protected(Statement):
    """Statements, and the handlers of the conditions that they may signal. `others` has no names."""

    body: Compound
    handlers: list[tuple[list[Token], Statement]]


@dataclass(slots=True, eq=False)
class Labelled(Statement):
    body: Statement


@dataclass(slots=True, eq=False)
class Assignment(Statement):
    target: Expression
    value: Expression


@dataclass(slots=True, eq=False)
class CallStatement(Statement):
    call: Expression


class Goto(Statement):
    """A goto statement, whose `at` is the label."""

    __slots__ = ()


@dataclass(slots=True, eq=False)
class Exit(Statement):
    """Leaves the innermost loop, or the one with this label."""

    label: Token | None


@dataclass(slots=True, eq=False)
class ExitIf(Statement):
    condition: Expression
    action: Statement


class Return(Statement):
    """A return or a stop statement, whose `at` is the word."""

    __slots__ = ()


@dataclass(slots=True, eq=False)
class Loop(Statement):
    body: Compound


@dataclass(slots=True, eq=False)
class If(Statement):
    condition: Expression
    then: Statement
    otherwise: Statement


@dataclass(slots=True, eq=False)
class Case(Statement):
    subject: Expression
    arms: list[tuple[list[Range], Statement]]
    otherwise: Statement | None


@dataclass(slots=True, eq=False)
class While(Statement):
    condition: Expression
    body: Statement


@dataclass(slots=True, eq=False)
class Repeat(Statement):
    body: Compound
    condition: Expression


@dataclass(slots=True, eq=False)
class For(Statement):
    variable: Token
    first: Expression
    last: Expression
    downward: bool
    body: Statement


@dataclass(slots=True, eq=False)
class With(Statement):
    record: Expression
    body: Statement


# ---- Declarations


@dataclass(slots=True, eq=False)
class Declaration(Node):
    storage: str = field(default="", kw_only=True)  # public, external or static, if it says so


class ConditionDeclaration(Declaration):
    __slots__ = ()


class LabelDeclaration(Declaration):
    __slots__ = ()


@dataclass(slots=True, eq=False)
class ConstantDefinition(Declaration):
    value: Expression


@dataclass(slots=True, eq=False)
class TypedConstant(Declaration):
    type: Denoter
    value: Expression | None  # None if it is external


@dataclass(slots=True, eq=False)
class TypePart(Declaration):
    """All the definitions after one word `type`. They stay together because a pointer may name a later one."""

    definitions: list[tuple[Token, Denoter]]


@dataclass(slots=True, eq=False)
class VariableDeclaration(Declaration):
    names: list[Token]
    type: Denoter
    places: dict[Token, Expression]  # for some names, the address or the other variable where they lie
    value: Expression | None = None


@dataclass(slots=True, eq=False)
class Block:
    declarations: list[Declaration]
    body: Compound | Protected
    end: Token
    has_handlers: bool


@dataclass(slots=True, eq=False)
class RoutineDeclaration(Declaration):
    """A procedure or a function.

    With neither a directive nor a block, it is external or a heading in a unit's interface.
    """

    signature: Signature
    directive: Token | None
    block: Block | None


# ---- Compilations


@dataclass(slots=True, eq=False)
class Use(Node):
    file: str | None  # from the latest {$U}


@dataclass(slots=True, eq=False)
class Program(Node):
    parameters: list[Token]
    uses: list[Use]
    block: Block


@dataclass(slots=True, eq=False)
class Unit(Node):
    uses: list[Use]
    public: list[Declaration]
    private: list[Declaration]
    interface_text: str  # the unit with an empty implementation, and without comments or layout
    interface_key: str  # the same for interfaces that differ only in spelling


@dataclass(slots=True, eq=False)
class Subprogram(Node):
    """Routines and data that are compiled apart from their program."""

    declarations: list[Declaration]


Compilation = Program | Unit | Subprogram


def first_token(node: Expression) -> Token:
    """Where an expression starts."""
    while isinstance(node, Binary | Index | Substring | Field | Dereference | Call | Formatted):
        node = node.left if isinstance(node, Binary) else node.value if isinstance(node, Formatted) else node.base
    return node.at
