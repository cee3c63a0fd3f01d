"""Calls of methods, as calls of routines.

The object is the last argument, so it is found after the others are evaluated, as in the original:

    shape.Move(1, 2)    is    TShape.Move(1, 2, shape)
    shape.Init(5)       is    TShape.Init(5, shape), with shape.link := @(TShape's table) just before it
"""

from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.objects import tables
from pasc.frontend.tree import typed
from pasc.frontend.tree.objects import BoundMethod
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import VOID


def call(checker: Checker, callee: BoundMethod, arguments: list[Expression]) -> Expression:
    """The call of a method, with arguments that have been checked."""
    method, object_, at = callee.method, callee.object, callee.at
    method.may_recurse |= method.end is None
    if isinstance(whole := typed.root(object_), typed.VariableUse):
        whole.variable.is_assigned = True

    code: Expression = typed.RoutineUse(method.type, at, method)
    if method.word == "constructor" and not callee.is_ancestral:
        pointer = build.share(checker.address(object_))
        typing = tables.give_type(checker, typed.at_address(object_, pointer), at)
        object_ = typed.at_address(object_, typed.Then(pointer.type, at, pointer, typing))
    elif method.slot is not None and not callee.is_ancestral:
        object_ = build.share_place(checker, object_)
        code = tables.code_of(checker, object_, method, at)
    return typed.Call(method.type.result or VOID, at, code, [*arguments, checker.address(object_)])
