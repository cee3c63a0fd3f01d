"""The least and greatest value that an ordinal expression can have."""

from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Expression, Operator
from pasc.frontend.tree.types import Kind, OrdinalType


def known_range(value: Expression) -> tuple[int, int]:
    """The least and greatest value of an expression, whatever bits its variables hold."""
    type_ = value.type
    assert isinstance(type_, OrdinalType)
    match value:
        case typed.Constant(value=int(number)):
            return number, number
        case typed.Shared(operand=operand) | typed.Guarded(operand=operand):
            return known_range(operand)
        case typed.Conversion(operand=operand) if isinstance(operand.type, OrdinalType):
            low, high = known_range(operand)
            if type_.host.low <= low and high <= type_.host.high:
                return low, high
        case typed.RangeCheck(low=typed.Constant(value=int(low)), high=typed.Constant(value=int(high))):
            return low, high
        case typed.Binary(operator=Operator.MODULO, right=typed.Constant(value=int(divisor))) if divisor > 0:
            return 0, divisor - 1
        case typed.Place() if type_.size == 1 and type_.kind is Kind.INTEGER:
            return (-128, 127) if type_.low < 0 else (0, 255)
    return computed_range(type_)


def computed_range(type_: OrdinalType) -> tuple[int, int]:
    """All that fits in the bits in which a type's values are computed."""
    return (type_.host.low, type_.host.high) if type_.kind is Kind.INTEGER else (0, (1 << type_.bits) - 1)
