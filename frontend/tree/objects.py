"""Object types and their methods.

An object is a record, and a method is a routine whose last parameter is `var self`. So all that follows the checker can
take them as such, and only tools that show them to people need these classes.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import field

from pasc.frontend.records import record
from pasc.frontend.tree.symbols import Routine, Symbol, Variable
from pasc.frontend.tree.typed import Expression, VariableUse
from pasc.frontend.tree.types import Field, PointerType, RecordType, RoutineType, Type, same_origin


@record(kw_only=True)
class ObjectType(RecordType):
    """An object type. Its `fields` start with all those of its parent, at the same offsets."""

    parent: ObjectType | None
    module: str  # in which its private names are visible
    members: dict[str, Field | Method] = field(default_factory=dict)  # those that it declares itself, by folded name
    private: set[str] = field(default_factory=set)
    link: Field | None = None  # the hidden field that points to the table of the object's own type
    table: Variable | None = None  # which a type has if it has a link
    virtuals: list[Method] = field(default_factory=list)  # in the order of the table

    def lineage(self) -> Iterator[ObjectType]:
        """This type, and then its ancestors from the nearest."""
        type_: ObjectType | None = self
        while type_:
            yield type_
            type_ = type_.parent

    def visible(self, module: str) -> dict[str, Field | Method]:
        """The fields and methods that a module can name, inherited ones first."""
        return {
            key: member
            for type_ in reversed(list(self.lineage()))
            for key, member in type_.members.items()
            if type_.module == module or key not in type_.private
        }

    def public_methods(self) -> list[Method]:
        """The methods that any module can call, inherited ones too."""
        return [each for each in self.visible("").values() if isinstance(each, Method)]

    def describe(self) -> str:
        return f"object({self.parent})" if self.parent else "object"


@record(kw_only=True)
class Method(Routine):
    """A method, whose name is `Type.Method`. A constructor is a function, which gives false after `fail`."""

    owner: ObjectType
    word: str  # that starts its heading
    heading: RoutineType  # its type without `self`
    slot: int | None = None  # of a virtual one, in `ObjectType.virtuals`

    @property
    def self_(self) -> Variable:
        return self.type.parameters[-1]


@record
class OpenedMethod(Symbol):
    """A method, inside a with statement or another method."""

    object: VariableUse
    method: Method


@record
class BoundMethod(Expression):
    """A method of some object, which is yet to be called. It never stays in the typed AST."""

    object: Expression
    method: Method
    is_ancestral: bool = False  # named by `inherited` or by a type, so the object's own type plays no part


def descends(type_: Type | None, ancestor: Type | None) -> bool:
    """Whether an object type is another, or one of its descendants."""
    if not (isinstance(type_, ObjectType) and isinstance(ancestor, ObjectType)):
        return False
    return any(same_origin(each, ancestor) for each in type_.lineage())


def points_to_descendant(pointer: Type, other: Type) -> bool:
    if not (isinstance(pointer, PointerType) and isinstance(other, PointerType)):
        return False
    return descends(pointer.target, other.target)


def has_table(type_: Type | None) -> bool:
    return isinstance(type_, ObjectType) and type_.link is not None
