"""The table that each object type with a virtual method, a constructor or a destructor has.

It is a hidden variable with the type's size, and then the address of each virtual method. An object's hidden `link`
points to the table of its own type:

    shape.Area      is      (shape.link^.slots[0])(shape)
    typeof(shape)   is      shape.link
"""

from pasc.frontend.semantics import build, images
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.objects import Method, ObjectType
from pasc.frontend.tree.symbols import Routine
from pasc.frontend.tree.typed import Expression, Fault, Purpose, Statement
from pasc.frontend.tree.types import Field, Type


def table_type(checker: Checker, type_: ObjectType) -> Type:
    types = checker.types
    return types.array(types.subrange(types.integer, 0, len(type_.virtuals)), types.address, packed=False)


def contents(checker: Checker, type_: ObjectType, at: Token) -> tuple[bytes, dict[int, Routine]]:
    """The first bytes of a type's table, and the methods in it by offset."""
    longint = checker.types.longint
    size = images.encode(checker, typed.Constant(longint, at, type_.size), longint)
    methods: dict[int, Routine] = {_offset(checker, method): method for method in type_.virtuals}
    return size.ljust(table_type(checker, type_).size, b"\0"), methods


def _offset(checker: Checker, method: Method) -> int:
    assert method.slot is not None
    return (method.slot + 1) * checker.types.address.size


def address(checker: Checker, type_: ObjectType, at: Token) -> Expression:
    assert type_.table is not None
    return checker.address(checker.use(type_.table, at), Purpose.KEEP)


def link(object_: Expression, at: Token) -> Expression:
    type_ = object_.type
    assert isinstance(type_, ObjectType) and type_.link is not None
    return typed.FieldUse(type_.link.type, at, object_, type_.link)


def give_type(checker: Checker, object_: Expression, at: Token) -> Statement:
    """The statement that makes an object's declared type its own."""
    assert isinstance(object_.type, ObjectType)
    return typed.Assign(at, link(object_, at), address(checker, object_.type, at))


def clear_type(checker: Checker, object_: Expression, at: Token) -> Statement:
    """The statement that marks an object as one that no constructor has run on."""
    return typed.Assign(at, link(object_, at), typed.Constant(checker.types.address, at, 0))


def _entry(table: Expression, offset: int, type_: Type) -> Expression:
    cell = Field(name="", type=type_, stored=type_, offset=offset)
    whole = typed.Target(Type(size=offset + type_.size, align=type_.align), table.at, table, is_read_only=True)
    return typed.FieldUse(type_, table.at, whole, cell)


def code_of(checker: Checker, object_: Expression, method: Method, at: Token) -> Expression:
    """The routine that an object's own type has for a virtual method."""
    table = build.share(link(object_, at))
    message = f"the virtual method '{method.at.text}' is called on an object that no constructor has run on"
    table = build.guard(table, build.compare(checker, "<>", table, 0), typed.Failure(at, message, fault=Fault.NIL))
    return typed.Conversion(method.type, at, _entry(table, _offset(checker, method), checker.types.address))


def own_size(checker: Checker, object_: Expression, at: Token) -> Expression:
    """The size of an object's own type, as a longint. Before a constructor has run, that is its declared type."""
    declared = build.long(checker, object_.type.size, at)
    if is_of_declared_type(object_):
        return declared
    table = build.share(link(object_, at))
    return build.choice(build.compare(checker, "<>", table, 0), _entry(table, 0, checker.types.longint), declared)


def is_of_declared_type(object_: Expression) -> bool:
    """Whether an object cannot be a descendant's, as one behind a pointer or a var parameter can."""
    if isinstance(object_, typed.VariableUse):
        return not object_.variable.is_indirect
    return not isinstance(object_, typed.Target)
