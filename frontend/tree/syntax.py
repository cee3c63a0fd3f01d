"""The abstract syntax tree: what was written, before any name or type is known.

`at` is the token that a message about the node points to.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import field, fields, is_dataclass, replace

from pasc.frontend.records import record
from pasc.frontend.tokens import Token


@record
class Node:
    at: Token


# ---- Expressions


class Expression(Node):
    __slots__ = ()


class Name(Expression):
    __slots__ = ()


class Inherited(Expression):
    """`inherited M`, whose `at` is the method's name. Any arguments are those of a `Call` around it."""

    __slots__ = ()


class Nil(Expression):
    __slots__ = ()


@record
class Integer(Expression):
    value: int


@record
class Real(Expression):
    value: float
    is_double: bool


@record
class Text(Expression):
    value: bytes


@record
class Parenthesized(Expression):
    inner: Expression


@record
class Structured(Expression):
    """A list in parentheses: the value of an array or, with `fields`, of a record."""

    items: list[Expression]
    fields: list[Token] | None


@record
class Unary(Expression):
    operator: str
    operand: Expression


@record
class Binary(Expression):
    operator: str
    left: Expression
    right: Expression


@record
class Range:
    low: Expression
    high: Expression | None


@record
class SetConstructor(Expression):
    members: list[Range]


@record
class Index(Expression):
    base: Expression
    index: Expression


@record
class Segmented(Expression):
    """An address of the 8086, as an index or after `absolute`."""

    segment: Expression
    offset: Expression


@record
class Substring(Expression):
    base: Expression
    start: Expression
    count: Expression


@record
class Field(Expression):
    base: Expression


@record
class Dereference(Expression):
    base: Expression


@record
class Formatted(Expression):
    """An argument with field widths or a format word."""

    value: Expression
    widths: list[Expression]
    word: Token | None


@record
class Call(Expression):
    base: Expression
    arguments: list[Expression]


# ---- Types


class Denoter(Node):
    __slots__ = ()


class TypeName(Denoter):
    __slots__ = ()


@record
class Enumeration(Denoter):
    names: list[Token]


@record
class Subrange(Denoter):
    low: Expression
    high: Expression
    precision: Expression | None = None


@record
class OpenRange(Denoter):
    """The index of a flexible array, `low..*`, or of a generic one, `*`."""

    low: Expression | None


@record
class Packed(Denoter):
    """A simple type in few bits."""

    width: Expression | None
    type: Denoter


@record
class Pointer(Denoter):
    target: Denoter


@record
class Array(Denoter):
    packed: bool
    index: Denoter
    element: Denoter


@record
class OpenArray(Denoter):
    """`array of T`."""

    element: Denoter


@record
class ConformantArray(Denoter):
    packed: bool
    low: Token
    high: Token
    index: Token
    element: Denoter


@record
class Variant:
    labels: list[Range]  # none for `others`
    fields: FieldList


@record
class VariantPart:
    at: Token
    tag: Token | None
    type: Denoter
    variants: list[Variant]


@record
class FieldList:
    sections: list[tuple[list[Token], Denoter]]
    variant_part: VariantPart | None


@record
class Record(Denoter):
    packed: bool
    fields: FieldList


@record
class ObjectFields:
    names: list[Token]
    type: Denoter
    is_private: bool


@record
class Method:
    """A method's heading in its object type. `at` is its name."""

    at: Token
    signature: Signature
    is_virtual: bool
    is_private: bool


@record
class Object(Denoter):
    parent: TypeName | None
    members: list[ObjectFields | Method]


@record
class Set(Denoter):
    packed: bool
    element: Denoter


@record
class File(Denoter):
    packed: bool
    element: Denoter | None


@record
class String(Denoter):
    capacity: Expression | None
    is_flexible: bool = False


@record
class ParameterGroup:
    names: list[Token]
    by_reference: bool
    type: Denoter | None
    is_constant: bool = False


@record
class Signature(Denoter):
    """A routine's heading without its name; `at` is the word procedure, function, constructor or destructor."""

    is_function: bool
    parameters: list[ParameterGroup] | None
    result: Denoter | None


# ---- Statements


class Statement(Node):
    __slots__ = ()


@record
class Compound(Statement):
    body: list[Statement]


@record
class Protected(Statement):
    """Statements, and the handlers of the conditions that they may signal. `others` has no names."""

    body: Compound
    handlers: list[tuple[list[Token], Statement]]


@record
class Labelled(Statement):
    body: Statement


@record
class Assignment(Statement):
    target: Expression
    value: Expression


@record
class CallStatement(Statement):
    call: Expression


class Goto(Statement):
    """A goto statement, whose `at` is the label."""

    __slots__ = ()


@record
class Exit(Statement):
    """Leaves the innermost loop, or the one with this label."""

    label: Token | None


@record
class ExitIf(Statement):
    condition: Expression
    action: Statement


class Return(Statement):
    """A return or a stop statement, whose `at` is the word."""

    __slots__ = ()


@record
class Loop(Statement):
    body: Compound


@record
class If(Statement):
    condition: Expression
    then: Statement
    otherwise: Statement


@record
class Case(Statement):
    subject: Expression
    arms: list[tuple[list[Range], Statement]]
    otherwise: Statement | None


@record
class While(Statement):
    condition: Expression
    body: Statement


@record
class Repeat(Statement):
    body: Compound
    condition: Expression


@record
class For(Statement):
    variable: Token
    first: Expression
    last: Expression
    downward: bool
    body: Statement


@record
class With(Statement):
    record: Expression
    body: Statement


# ---- Declarations


@record
class Declaration(Node):
    storage: str = field(default="", kw_only=True)  # public, external or static, if it says so


class ConditionDeclaration(Declaration):
    __slots__ = ()


class LabelDeclaration(Declaration):
    __slots__ = ()


@record
class ConstantDefinition(Declaration):
    value: Expression


@record
class TypedConstant(Declaration):
    type: Denoter
    value: Expression | None  # None if it is external


@record
class TypePart(Declaration):
    """All the definitions after one word `type`. They stay together because a pointer may name a later one."""

    definitions: list[tuple[Token, Denoter]]


@record
class VariableDeclaration(Declaration):
    names: list[Token]
    type: Denoter
    places: dict[Token, Expression]  # for some names, the address or the other variable where they lie
    value: Expression | None = None


@record
class Block:
    declarations: list[Declaration]
    body: Compound | Protected
    end: Token
    has_handlers: bool


@record
class RoutineDeclaration(Declaration):
    """A procedure or a function.

    With neither a directive nor a block, it is external or a heading in a unit's interface.
    """

    signature: Signature
    directive: Token | None
    block: Block | None
    vector: Expression | None = None  # after `interrupt`
    owner: Token | None = None  # for the body of a method, the name of its object type


# ---- Compilations


@record
class Use(Node):
    file: str | None  # from the latest {$U}


@record
class Program(Node):
    parameters: list[Token]
    uses: list[Use]
    block: Block
    has_qualifiers: bool = False  # the name of some module has a '.' after it


@record
class Unit(Node):
    uses: list[Use]
    public: list[Declaration]
    private: list[Declaration]
    interface_text: str  # the unit with an empty implementation, and without comments or layout
    interface_key: str  # the same for interfaces that differ only in spelling
    private_uses: list[Use]
    start: Block  # the statements that run before the program
    has_qualifiers: bool = False


@record
class Subprogram(Node):
    """Routines and data that are compiled apart from their program."""

    declarations: list[Declaration]


Compilation = Program | Unit | Subprogram
_STARTED_BY_A_PART = (Binary, Index, Substring, Field, Dereference, Call, Formatted)


def qualified(module: Token, name: Token) -> Token:
    """The one token that stands for `module.name`."""
    return replace(name, value=f"{module.value}.{name.value}")


def first_token(node: Expression) -> Token:
    """Where an expression starts."""
    while isinstance(node, _STARTED_BY_A_PART):
        node = node.left if isinstance(node, Binary) else node.value if isinstance(node, Formatted) else node.base
    return node.at


def names_used(node: object) -> Iterator[Token]:
    """The names of types and values that occur anywhere in a part of the tree, but not those that it declares."""
    if isinstance(node, Name | TypeName):
        yield node.at
    elif isinstance(node, list | tuple):
        for each in node:
            yield from names_used(each)
    elif is_dataclass(node) and not isinstance(node, Token):
        yield from names_used([getattr(node, each.name) for each in fields(node)])
