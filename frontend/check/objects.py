"""The declarations of object types, and the headings with which their methods get bodies.

    type TRing = object(TShape)           a record of TShape's fields and then `hole`
           hole: real;
           function Area: real; virtual;    a forward function TRing.Area(var self: TRing), in a slot of TRing's table
         end;

`semantics.objects` has the rules for using them.
"""

from dataclasses import fields, replace

from pasc.frontend import errors
from pasc.frontend.check import denoters, signatures, variables
from pasc.frontend.semantics.context import Abandoned, Checker
from pasc.frontend.semantics.identity import identical
from pasc.frontend.semantics.objects import members, tables
from pasc.frontend.semantics.scopes import Scope
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax
from pasc.frontend.tree.objects import Method, ObjectType
from pasc.frontend.tree.symbols import Linkage, TypeName, Variable
from pasc.frontend.tree.types import Field, FieldList, RoutineType, Type

_LINK = "_table"  # as a debugger shows it
_SPECIAL = ("constructor", "destructor")


def define(checker: Checker, name: Token, node: syntax.Object) -> None:
    """Declare an object type. Its name is known after its fields, so the headings of its methods can use it."""
    if not checker.routine.is_main:
        checker.declare_broken(name)
        raise checker.error(node.at, errors.LOCAL_OBJECT_TYPE())
    type_ = _with_fields(checker, name, node)
    checker.declare(TypeName(name.text, name, type_))
    for member in node.members:
        if isinstance(member, syntax.Method):
            _declare_method(checker, type_, name, member)
    if type_.link:
        type_.table = _table(checker, type_, name)


def _object_type(checker: Checker, name: Token) -> ObjectType:
    type_ = denoters.named(checker, name)
    if not isinstance(type_, ObjectType):
        raise checker.error(name, errors.NOT_AN_OBJECT_TYPE(name=name.text))
    return type_


# ---- Fields


def _with_fields(checker: Checker, name: Token, node: syntax.Object) -> ObjectType:
    parent = checker.attempt(_object_type, node.parent.at) if node.parent else None
    is_incomplete = bool(node.parent and not parent)
    declared: list[tuple[Token, Field, bool]] = []
    for section in node.members:
        if isinstance(section, syntax.ObjectFields):
            held = checker.attempt(denoters.sized, section.type, "a field")
            is_incomplete |= held is None
            declared += [(each, _field(each.text, held), section.is_private) for each in section.names if held]

    added = [field for _, field, _ in declared]
    link = parent.link if parent else None
    if not link and any(map(_needs_table, node.members)):
        added.append(link := _field(_LINK, checker.types.address))
    type_ = _laid_out(checker, parent, added)
    type_.name, type_.origin, type_.link, type_.incomplete = name.text, node.at, link, is_incomplete
    if type_.size > (limit := checker.types.model.largest_object):
        checker.error(node.at, errors.TYPE_TOO_LARGE(errors.Number.LARGE_RECORD, size=type_.size, limit=limit))
    for at, field, is_private in declared:
        if checker.observer:
            checker.observer.field_declared(at, field)
        _add(checker, type_, at, field, is_private)
    return type_


def _field(name: str, type_: Type) -> Field:
    return Field(name=name, type=type_, stored=type_)


def _needs_table(member: syntax.ObjectFields | syntax.Method) -> bool:
    return isinstance(member, syntax.Method) and (member.is_virtual or member.signature.at.value in _SPECIAL)


def _laid_out(checker: Checker, parent: ObjectType | None, added: list[Field]) -> ObjectType:
    """A type in which the new fields follow the whole of the parent, so that copying a parent touches none of them."""
    parts = [_field("", parent), *added] if parent else added
    record = checker.types.record(FieldList(parts), {str(n): each for n, each in enumerate(parts)}, packed=False)
    record.layout.fixed = [*parent.layout.fixed, *added] if parent else added
    record.fields = {}
    for field in record.layout.fixed:
        key = checker.dialect.fold(field.name)
        if hidden := record.fields.pop(key, None):  # an ancestor's private field, whose name is used again
            record.fields[f"{key}.{len(record.fields)}"] = hidden
        record.fields[key] = field
    traits = {each.name: getattr(record, each.name) for each in fields(record)}
    return ObjectType(
        **traits, parent=parent, module=checker.module.name, virtuals=[*parent.virtuals] if parent else []
    )


def _add(checker: Checker, type_: ObjectType, name: Token, member: Field | Method, is_private: bool) -> None:
    """Enter a field or a method. Only a method can take the place of an inherited name, and only of a method's."""
    earlier = type_.visible(checker.module.name).get(name.value)
    if earlier and (name.value in type_.members or isinstance(earlier, Field) or isinstance(member, Field)):
        kind = "field" if isinstance(earlier, Field) else "method"
        checker.error(name, errors.REPEATED_MEMBER(type=type_, kind=kind, name=name.text))
    type_.members.setdefault(name.value, member)
    if is_private:
        type_.private.add(name.value)


# ---- Methods


def _symbol_name(type_name: Token, member: str) -> Token:
    """The name from which the symbol of a method or a table is made."""
    return replace(type_name, value=f"{type_name.value}.{member}")


def _heading(checker: Checker, node: syntax.Signature, scope: Scope) -> RoutineType:
    heading = signatures.signature(checker, node, scope)
    return replace(heading, result=checker.types.boolean) if node.at.value == "constructor" else heading


def _declare_method(checker: Checker, type_: ObjectType, type_name: Token, node: syntax.Method) -> None:
    name, scope = node.at, Scope(checker.scope)
    written = checker.attempt(_heading, node.signature, scope)
    heading = written or checker.types.routine([], None)
    self_ = Variable("self", name, type_, is_parameter=True, is_var=True, is_indirect=True, is_assigned=True)
    scope.symbols.setdefault("self", self_)
    whole = replace(heading, parameters=[*heading.parameters, self_])
    symbol, linkage = variables.global_symbol(checker, _symbol_name(type_name, name.value))
    method = Method(
        f"{type_}.{name.text}",
        name,
        whole,
        None,
        symbol,
        linkage,
        owner=type_,
        word=node.signature.at.value,
        heading=heading,
    )
    method.is_broken = written is None
    for parameter in whole.passed:
        parameter.owner = method
    if checker.observer:
        checker.observer.named(name, method, Scope(checker.scope))

    overridden = type_.visible(checker.module.name).get(name.value)
    _give_slot(checker, method, node, overridden if isinstance(overridden, Method) else None)
    _add(checker, type_, name, method, node.is_private)
    if type_.members[name.value] is method:
        checker.block.pending[method] = scope


def _give_slot(checker: Checker, method: Method, node: syntax.Method, overridden: Method | None) -> None:
    virtuals = method.owner.virtuals
    if node.is_virtual and method.word == "constructor":
        checker.error(node.at, errors.VIRTUAL_CONSTRUCTOR())
    elif overridden and overridden.slot is not None:
        if not node.is_virtual:
            checker.error(node.at, errors.OVERRIDE_NOT_VIRTUAL(name=overridden.name))
        elif not (method.is_broken or _has_heading(checker, overridden, method.word, method.heading)):
            checker.error(node.at, errors.UNLIKE_OVERRIDE(name=overridden.name, heading=_spelled(overridden)))
        method.slot, virtuals[overridden.slot] = overridden.slot, method
    elif node.is_virtual:
        method.slot = len(virtuals)
        virtuals.append(method)
    method.may_recurse = node.is_virtual


def _has_heading(checker: Checker, method: Method, word: str, heading: RoutineType) -> bool:
    return method.is_broken or (word == method.word and identical(checker, heading, method.heading))


def _spelled(method: Method) -> str:
    described = replace(method.heading, result=None) if method.word in _SPECIAL else method.heading
    return str(described).replace("procedure", method.word, 1) if method.word in _SPECIAL else str(described)


def _table(checker: Checker, type_: ObjectType, name: Token) -> Variable:
    table = variables.allocate(checker, _symbol_name(name, "type"), tables.table_type(checker, type_), "")
    table.is_hidden = table.is_assigned = True
    if table.linkage is not Linkage.IMPORTED:
        table.initial, table.initial_routines = tables.contents(checker, type_, name)
    return table


def begin_method(checker: Checker, node: syntax.RoutineDeclaration) -> tuple[Method, Scope]:
    """The method that a declaration gives its block, and the scope of its parameters, inside that of the members."""
    assert node.owner is not None
    type_, name = _object_type(checker, node.owner), node.at
    method = type_.members.get(name.value)
    if not isinstance(method, Method):
        raise (
            Abandoned if type_.incomplete else checker.error(name, errors.UNDECLARED_METHOD(type=type_, name=name.text))
        )
    if method.end:
        raise checker.error(name, errors.SECOND_BODY(name=method.name, line=method.end.line))
    if method not in checker.block.pending or not node.block:
        raise checker.error(name, errors.MISPLACED_METHOD_BODY(name=method.name))
    scope, written = checker.block.pending.pop(method), node.signature
    is_repeated = written.parameters or written.result
    heading = checker.attempt(_heading, written, Scope(checker.scope)) if is_repeated else method.heading
    if heading and not _has_heading(checker, method, written.at.value, heading):
        checker.error(name, errors.UNLIKE_HEADINGS(name=method.name, line=method.at.line))

    # Inner routines reach the fields without naming `self`.
    method.self_.is_captured = any(isinstance(each, syntax.RoutineDeclaration) for each in node.block.declarations)
    scope.outer = members.of_self(checker, method, name)
    return method, scope
