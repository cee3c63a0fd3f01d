"""The ways to name a field or a method: after an object, after `inherited` or an ancestor, and by itself."""

from pasc.frontend import errors
from pasc.frontend.diagnostics import suggestion
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.objects import BoundMethod, Method, ObjectType, OpenedMethod, descends
from pasc.frontend.tree.symbols import OpenedField, Symbol, TypeName
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import Field


class MemberScope(Scope):
    """The fields and methods of an object, inside one of its methods or a with statement."""

    outer: Scope

    def __init__(self, checker: Checker, at: Token, object_: typed.VariableUse) -> None:
        super().__init__(checker.scope)
        assert isinstance(object_.type, ObjectType)
        for key, member in object_.type.visible(checker.module.name).items():
            self.symbols[key] = (
                OpenedField(member.name, at, object_, member)
                if isinstance(member, Field)
                else OpenedMethod(member.at.text, at, object_, member)
            )

    def find(self, name: Token) -> Symbol | None:
        return self.symbols.get(name.value) or self.outer.find(name)


def find(checker: Checker, type_: ObjectType, name: Token) -> Field | Method:
    """The field or method that a name stands for in a type."""
    members = type_.visible(checker.module.name)
    if checker.observer:
        checker.observer.member_selected(name, members)
    if member := members.get(name.value):
        return member
    if any(each.incomplete for each in type_.lineage()):
        raise Abandoned
    if owner := next((each for each in type_.lineage() if name.value in each.members), None):
        raise checker.error(name, errors.PRIVATE_MEMBER(name=name.text, type=owner, unit=owner.module))
    hint = suggestion(name.text, (each.name.rpartition(".")[2] for each in members.values()))
    raise checker.error(name, errors.NO_SUCH_MEMBER(type=type_, name=name.text, hint=hint))


def selected(checker: Checker, object_: Expression, name: Token) -> Expression:
    """What `object.name` stands for."""
    assert isinstance(object_.type, ObjectType)
    member = find(checker, object_.type, name)
    if isinstance(member, Field):
        return typed.FieldUse(member.stored, name, object_, member)
    return bound(object_, member, name)


def bound(object_: Expression, method: Method, at: Token, is_ancestral: bool = False) -> BoundMethod:
    if method.is_broken:
        raise Abandoned
    return BoundMethod(method.heading, at, object_, method, is_ancestral)


def enclosing_method(checker: Checker) -> Method | None:
    """The method whose block this is, or lies in."""
    return next((block.routine for block in checker.blocks() if isinstance(block.routine, Method)), None)


def method_of(checker: Checker, type_: ObjectType, name: Token) -> Method:
    member = find(checker, type_, name)
    if isinstance(member, Field):
        raise checker.error(name, errors.FIELD_IS_NO_METHOD(name=name.text, type=type_))
    return member


def named_type(checker: Checker, node: syntax.Expression) -> ObjectType | None:
    """The object type that an expression names, if it does."""
    symbol = checker.scope.find(node.at) if isinstance(node, syntax.Name) else None
    if not (isinstance(symbol, TypeName) and isinstance(symbol.type, ObjectType)):
        return None
    checker.note(node.at, symbol)
    return symbol.type


def of_ancestor(checker: Checker, ancestor: ObjectType, name: Token) -> Expression:
    """What `Ancestor.name` stands for."""
    method, caller = method_of(checker, ancestor, name), enclosing_method(checker)
    if not (caller and descends(caller.owner, ancestor)):
        raise checker.error(name, errors.METHOD_OF_NO_OBJECT(type=ancestor, name=name.text))
    return bound(checker.use(caller.self_, name), method, name, is_ancestral=True)


def address(checker: Checker, node: syntax.Expression) -> Expression | None:
    """The address of a method's code, if `@` stands before `Type.name` or before the name alone."""
    symbol = checker.scope.find(node.at) if isinstance(node, syntax.Name) else None
    if isinstance(symbol, OpenedMethod):
        method = symbol.method
    elif isinstance(node, syntax.Field) and (owner := named_type(checker, node.base)):
        method = method_of(checker, owner, node.at)
    else:
        return None
    method.may_recurse = True
    return typed.Conversion(checker.types.address, node.at, typed.RoutineUse(method.type, node.at, method))


def inherited(checker: Checker, name: Token) -> Expression:
    """What `inherited name` stands for."""
    caller = enclosing_method(checker)
    if caller is None:
        raise checker.error(name, errors.INHERITED_OUTSIDE_METHOD())
    if caller.owner.parent:
        return of_ancestor(checker, caller.owner.parent, name)
    raise Abandoned if caller.owner.incomplete else checker.error(name, errors.NO_ANCESTOR(type=caller.owner))


def of_self(checker: Checker, method: Method, at: Token) -> Scope:
    """The scope around a method's own names."""
    method.self_.is_used = True
    return MemberScope(checker, at, typed.VariableUse(method.owner, at, method.self_))
