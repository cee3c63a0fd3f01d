"""Real literals, which keep all their digits until it is known whether a real or a double is wanted.

In `d := 0.1` the literal becomes the nearest double. In `d := r * 0.1` it is a real, and only the product is widened.
A literal that is too large for a real is an error only if it ends as one.
"""

import math

from pasc.frontend import errors
from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.typed import Expression
from pasc.frontend.tree.types import RealType, Type


def literal(checker: Checker, written: float, type_: RealType, at: Token) -> typed.Constant:
    value = build.rounded(written, type_)
    checker.has_oversized_real |= math.isinf(value)
    return typed.Constant(type_, at, value, None if value == written else written)


def convert(value: Expression, type_: Type) -> Expression:
    """Convert a number. A literal that becomes a double gets back the digits that a real could not hold."""
    if isinstance(value, typed.Constant) and value.written is not None and type_.size > value.type.size:
        return typed.Constant(type_, value.at, value.written)
    return build.convert(value, type_)


def refuse_oversized(checker: Checker) -> None:
    """Report the literals that stayed reals, and are too large for that."""
    if not checker.has_oversized_real:
        return
    for routine in checker.module.routines:
        for node in walk.descendants(routine.body) if routine.body else ():
            if isinstance(node, typed.Constant) and node.written is not None and math.isinf(float(node.value)):
                checker.error(node.at, errors.REAL_TOO_LARGE_FOR_TYPE(text=f"{node.written:g}", type=node.type))
