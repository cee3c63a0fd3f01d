"""Expressions: a rule for each kind of node, most of which only choose by type.

A condition becomes branches, with no Boolean value between. So where `and` may skip its right operand, `if a and not b`
tests `a`, and then tests `b` with the two destinations exchanged.
"""

from collections.abc import Callable
from typing import Any

from pasc.codegen.lowering import arithmetic, calls, checks, llvm, places, sets, shadows, strings
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Block, Value
from pasc.codegen.lowering.representation import value_type
from pasc.frontend.tree import typed
from pasc.frontend.tree.typed import Operator
from pasc.frontend.tree.types import SetType, TextType


def _constant(fn: FunctionBuilder, node: typed.Constant) -> Value:
    if isinstance(node.value, bytes):
        return strings.constant(fn, node.value) if isinstance(node.type, TextType) else fn.module.data(node.value, 2)
    if isinstance(node.type, SetType):
        return sets.constant(fn, int(node.value), node.type)
    return llvm.constant(value_type(node.type), node.value)


def _binary(fn: FunctionBuilder, node: typed.Binary) -> Value:
    return sets.combine(fn, node) if isinstance(node.type, SetType) else arithmetic.binary(fn, node)


def _comparison(fn: FunctionBuilder, node: typed.Comparison) -> Value:
    if node in fn.proven:  # a test for undefined bits
        return llvm.constant(llvm.BIT, 0)
    type_, left, right = node.left.type, fn.value(node.left), fn.value(node.right)
    if isinstance(type_, TextType):
        return strings.compare(
            fn, node.relation, strings.readable(fn, left, type_), strings.readable(fn, right, node.right.type)
        )
    return (sets.compare if isinstance(type_, SetType) else arithmetic.compare)(fn, node.relation, left, right, type_)


def _conversion(fn: FunctionBuilder, node: typed.Conversion) -> Value:
    if isinstance(node.type, SetType):
        return sets.resize(fn, node)
    if isinstance(node.type, TextType):
        return strings.convert(fn, node)
    return arithmetic.convert(fn, fn.value(node.operand), node.operand.type, node.type)


def _shared(fn: FunctionBuilder, node: typed.Shared) -> Value:
    if node not in fn.shared:
        fn.shared[node] = fn.value(node.operand)
    return fn.shared[node]


def _then(fn: FunctionBuilder, node: typed.Then) -> Value:
    value = fn.value(node.operand)
    fn.execute(node.statement)
    return value


def _choice(fn: FunctionBuilder, node: typed.Choice) -> Value:
    if_true, if_false, done = fn.block("true"), fn.block("false"), fn.block("chosen")
    branch_on(fn, node.condition, if_true, if_false)
    incoming = []
    for block, choice in ((if_true, node.if_true), (if_false, node.if_false)):
        fn.enter(block)
        incoming.append((fn.value(choice), fn.ir.block))
        fn.jump(done)
    fn.enter(done)
    result = fn.ir.phi(incoming[0][0].type)
    for value, block in incoming:
        result.add_incoming(value, block)
    return result


def branch_on(fn: FunctionBuilder, condition: typed.Expression, if_true: Block, if_false: Block) -> None:
    """Jump by a condition, so that 'and', 'or' and 'not' need never make a value."""
    match condition:
        case typed.Binary(operator=Operator.XOR, right=typed.Constant(value=1)):
            branch_on(fn, condition.left, if_false, if_true)
        case typed.Choice(if_false=typed.Constant(value=0)):
            second = fn.block("and")
            branch_on(fn, condition.condition, second, if_false)
            fn.enter(second)
            branch_on(fn, condition.if_true, if_true, if_false)
        case typed.Choice(if_true=typed.Constant(value=1)):
            second = fn.block("or")
            branch_on(fn, condition.condition, if_true, second)
            fn.enter(second)
            branch_on(fn, condition.if_false, if_true, if_false)
        case _:
            fn.ir.cbranch(fn.value(condition), if_true, if_false)


RULES: dict[type, Callable[[FunctionBuilder, Any], Value]] = {
    typed.Constant: _constant,
    typed.VariableUse: places.read,
    typed.Element: places.read,
    typed.FieldUse: places.read,
    typed.Target: places.read,
    typed.Checked: places.read,
    typed.Shadow: places.read,
    typed.Origin: shadows.origin,
    typed.Address: lambda fn, node: places.address_for(fn, node.operand, node.purpose),
    typed.RoutineUse: calls.routine_value,
    typed.Landing: lambda fn, node: fn.load_pointer(fn.jump_slot(node.routine)),
    typed.Call: calls.call,
    typed.ServiceCall: calls.service_call,
    typed.Unary: arithmetic.unary,
    typed.Binary: _binary,
    typed.Comparison: _comparison,
    typed.Choice: _choice,
    typed.Conversion: _conversion,
    typed.Shared: _shared,
    typed.Then: _then,
    typed.Guarded: checks.guarded,
    typed.RangeCheck: checks.range_check,
    typed.SetConstructor: sets.construct,
    typed.Membership: sets.membership,
    typed.Length: strings.length,
    typed.Slice: strings.slice_,
    typed.Concatenation: strings.concatenate,
}
