"""Variables at addresses of the IBM PC, which the runtime translates at each use.

    mem[s:o] := 1      is      Assign(Target(turbo_memory(s, o)), 1)

So the optimiser sees a pointer from nowhere, which may lead to any variable whose `seg` or `ofs` was taken.
"""

from __future__ import annotations

from dataclasses import replace

from pasc.frontend import errors
from pasc.frontend.errors import Number
from pasc.frontend.semantics.context import Checker
from pasc.frontend.semantics.conversions import ordinal_constant
from pasc.frontend.services import SERVICES
from pasc.frontend.tokens import Token
from pasc.frontend.tree import syntax, typed
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import Type


def require_pc(checker: Checker, at: Token, name: str = "") -> None:
    """Refuse a name on a board, where there is no model of the PC."""
    if checker.types.model.is_bare:
        raise checker.error(at, errors.NEEDS_PC_MODEL(name=name or at.text))


def place(checker: Checker, type_: Type, at: Token, segment: Expression | int, offset: Expression | int) -> Expression:
    address = checker.service("turbo_memory", at, segment, offset, result=checker.types.address)
    # The conversion tells the analyses that two such places may overlap in any way.
    return typed.Target(type_, at, typed.Conversion(checker.types.address, at, address))


def absolute(checker: Checker, type_: Type, node: syntax.Segmented) -> Expression:
    """The place of a variable that is declared `absolute segment:offset`."""
    require_pc(checker, node.at, "absolute")
    segment, offset = (
        ordinal_constant(checker, each, checker.types.longint, "an address", Number.SIZE)
        for each in (node.segment, node.offset)
    )
    return place(checker, type_, node.at, segment, offset)


def _translation(value: Expression) -> typed.ServiceCall | None:
    """The call that finds a place, if that is one of the PC's."""
    pointer = value.pointer if isinstance(value, typed.Target) else None
    call = pointer.operand if isinstance(pointer, typed.Conversion) else None
    return call if isinstance(call, typed.ServiceCall) and call.service.name == "turbo_memory" else None


def used_at(value: Expression, at: Token) -> Expression:
    """A use of a name that stands for an expression. An address outside the model is blamed on the use."""
    if call := _translation(value):
        return typed.Target(value.type, at, typed.Conversion(call.type, at, replace(call, at=at)))
    return replace(value, at=at)


def only_name(part: Expression) -> None:
    """Note that a place is neither read nor written here, so that it may lie outside the model."""
    if call := _translation(typed.root(part)):
        call.service = SERVICES["turbo_pointer"]
