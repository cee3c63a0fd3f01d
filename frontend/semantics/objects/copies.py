"""Copies of objects. Only the fields of the target's declared type are copied, and it never takes the source's type."""

from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.objects import tables
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.objects import Method, ObjectType, has_table
from pasc.frontend.tree.symbols import Routine
from pasc.frontend.tree.typed import Expression, Purpose, Statement
from pasc.frontend.tree.types import Type


def as_ancestor(checker: Checker, object_: Expression, ancestor: Type) -> Expression:
    """The part of an object that an ancestor has too, to be read."""
    if object_.type is ancestor:
        return object_
    return typed.Target(ancestor, object_.at, checker.address(object_, Purpose.READ), is_read_only=True)


def assignment(checker: Checker, target: Expression, value: Expression, at: Token) -> Statement:
    """Assign an object that has a link. A target that has no type of its own yet gets its declared one."""
    declared = target.type
    assert isinstance(declared, ObjectType)
    is_exact, target = tables.is_of_declared_type(target), build.share_place(checker, target)
    if is_exact:
        return typed.Sequence(at, [typed.Assign(at, target, value), tables.give_type(checker, target, at)])
    kept = checker.temporary(checker.types.address, at)
    own = build.choice(build.compare(checker, "<>", kept, 0), kept, tables.address(checker, declared, at))
    steps = [(kept, tables.link(target, at)), (target, value), (tables.link(target, at), own)]
    return typed.Sequence(at, [typed.Assign(at, *step) for step in steps])


def on_entry(checker: Checker, routine: Routine) -> list[Statement]:
    """What a routine first does for objects.

    The copy in a value parameter gets its declared type, a local has none, and a constructor has not failed.
    """
    at = routine.at
    copies = [each for each in routine.type.parameters if has_table(each.type) and not each.is_indirect]
    locals_ = [each for each in routine.variables if has_table(each.type) and not each.is_indirect]
    steps = [tables.give_type(checker, typed.VariableUse(each.type, at, each), at) for each in copies]
    steps += [tables.clear_type(checker, typed.VariableUse(each.type, at, each), at) for each in locals_]
    if isinstance(routine, Method) and routine.word == "constructor" and routine.result:
        routine.result.is_assigned = True
        steps.append(typed.Assign(at, checker.use(routine.result, at), checker.truth(True, at)))
    return steps
