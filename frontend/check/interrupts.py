"""The heading of an interrupt handler: `procedure tick; interrupt 30;`."""

from pasc.frontend import errors
from pasc.frontend.errors import Number
from pasc.frontend.semantics import conversions
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tree import syntax
from pasc.frontend.tree.symbols import Routine

FIRST_VECTOR, LAST_VECTOR = 2, 255  # the first two hold the stack pointer and the address for a reset


def make_handler(checker: Checker, routine: Routine, node: syntax.Expression) -> None:
    if not checker.types.model.is_bare:
        raise checker.error(node, errors.INTERRUPT_ON_HOST(name="interrupt"))
    if routine.parent or routine.type.parameters or routine.type.result:
        raise checker.error(routine.at, errors.BAD_HANDLER_HEADING(name=routine.name))
    vector = conversions.ordinal_constant(checker, node, checker.types.integer, "a vector's number", Number.SIZE)
    if not FIRST_VECTOR <= vector <= LAST_VECTOR:
        raise checker.error(node, errors.BAD_VECTOR(first=FIRST_VECTOR, last=LAST_VECTOR))
    for other in checker.module.routines:
        if other.vector == vector:
            raise checker.error(node, errors.SECOND_HANDLER(vector=vector, name=other.name, line=other.at.line))
    routine.vector = vector
