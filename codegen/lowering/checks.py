"""Run-time checks. Each failure is a cold call that does not return, out of the way of the code that passes.

A range with constant bounds takes one comparison, since a value below it wraps round to a large one. For 1..10:

    %n = sub i16 %value, 1
    %inside = icmp ule i16 %n, 9
    br i1 %inside, label %ok, label %fail
"""

from collections.abc import Callable

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import is_signed
from pasc.frontend.tokens import Token
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import VALUE, Fault
from pasc.frontend.tree.types import Kind, OrdinalType, RealType, Type


def require(fn: FunctionBuilder, condition: Value, on_failure: Callable[[], None], holds: bool = True) -> None:
    """Go on only if the condition equals `holds`. `on_failure` fills the cold block for the other case."""
    passed, failed = fn.block("ok"), fn.cold_block("fail")
    fn.ir.cbranch(condition, *((passed, failed) if holds else (failed, passed)))
    fn.ir.position_at_end(failed)
    on_failure()
    fn.enter(passed)


def forbid(fn: FunctionBuilder, condition: Value, on_failure: Callable[[], None]) -> None:
    """Go on only if the condition is false."""
    require(fn, condition, on_failure, holds=False)


def fail(fn: FunctionBuilder, at: Token, message: str, *values: tuple[Value, Type], fault: Fault) -> None:
    """End the block with a run-time error. The values fill the gaps in the message."""
    if fn.module.may_catch_errors:
        fn.service("blame", int(fault))
    site, text = fn.module.site(at), fn.module.c_string(message)
    if not values:
        fn.service("fail", site, text)
    elif isinstance(type_ := values[0][1], RealType):
        fn.service("fail_real", site, text, fn.ir.fpext(values[0][0], llvm.DOUBLE))
    else:
        numbers = [fn.resize(value, llvm.INT32, is_signed(each)) for value, each in values]
        if len(numbers) == 1:
            fn.service("fail_value", site, text, _names(fn, type_), *numbers)
        else:
            fn.service("fail_values", site, text, _names(fn, type_), *[*numbers, 0][:3])
    fn.ir.unreachable()


def _names(fn: FunctionBuilder, type_: Type) -> Value:
    """What tells the runtime how to show a value: nil for an integer, a quote for a char, or else the names."""
    assert isinstance(type_, OrdinalType)
    if type_.kind is Kind.INTEGER:
        return llvm.NULL
    return fn.module.c_string("'" if type_.kind is Kind.CHAR else ",".join(type_.host.names))


def report(fn: FunctionBuilder, failure: typed.Failure) -> None:
    """End the block with the run-time error that the checker prepared."""
    fail(
        fn, failure.at, failure.message, *((fn.value(each), each.type) for each in failure.values), fault=failure.fault
    )


def guarded(fn: FunctionBuilder, node: typed.Guarded) -> Value:
    value = fn.value(node.operand)
    require(fn, fn.value(node.condition), lambda: report(fn, node.failure))
    return value


def is_between(fn: FunctionBuilder, value: Value, low: int, high: int) -> Value:
    """Test whether an integer lies in a range that is not empty."""
    from_low = fn.ir.sub(value, llvm.constant(value.type, low)) if low else value
    return fn.ir.icmp_unsigned("<=", from_low, llvm.constant(value.type, high - low))


def range_check(fn: FunctionBuilder, node: typed.RangeCheck) -> Value:
    value, type_ = fn.value(node.operand), node.operand.type
    assert isinstance(type_, OrdinalType)
    if node in fn.proven:
        return value
    fault = Fault.INDEX if node.subject == "index" else Fault.RANGE
    match node.low, node.high:
        case typed.Constant(value=int(low)), typed.Constant(value=int(high)) if low <= high:
            inside = is_between(fn, value, low, high)
            message = f"{node.subject} {VALUE} is outside {type_.spell(low)}..{type_.spell(high)}"
            require(fn, inside, lambda: fail(fn, node.at, message, (value, type_), fault=fault))
        case _:
            values = [(value, type_), *((fn.value(bound), bound.type) for bound in (node.low, node.high))]
            number, least, greatest = (fn.resize(each, llvm.INT32, is_signed(kind)) for each, kind in values)
            inside = fn.ir.and_(fn.ir.icmp_signed(">=", number, least), fn.ir.icmp_signed("<=", number, greatest))
            message = f"{node.subject} {VALUE} is outside {VALUE}..{VALUE}"
            require(fn, inside, lambda: fail(fn, node.at, message, *values, fault=fault))
    return value
