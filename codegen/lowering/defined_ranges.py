"""Decides before an innermost for loop whether the elements that it reads are all defined.

    for i := 1 to n do b[i] := a[i - 1] + a[i]

One scan of the states of a[0..n - 1], and one of a[1..n], take the place of two tests in each round. They join the
condition of `hoisting`, whose quick copy of the loop can then be vectorised under the full checks too. That holds only
for a loop that undefines nothing, and pays only for a run of neighbouring elements that the loop goes all through.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from pasc.codegen.lowering import llvm
from pasc.codegen.lowering.llvm import Value
from pasc.codegen.lowering.representation import value_type
from pasc.frontend.services.full_checks import HAS_UNDEFINED
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.typed import Expression, Map, Operator
from pasc.frontend.tree.types import ArrayType

if TYPE_CHECKING:
    from pasc.codegen.lowering.hoisting import Bound, Prover

_FEWEST_ROUNDS = 16


def prove(prover: Prover, loop: typed.For, nodes: list[walk.Node]) -> None:
    """Add to a proof the tests of states that can be made before the loop."""
    if _is_short(loop) or any(map(_is_obstacle, nodes)):
        return
    for node in nodes:
        match node:
            case typed.Comparison(relation="<>", left=typed.Shadow(map=Map.STATES, place=typed.Element() as element)):
                if node.left.type.size == element.type.size and _is_run(prover, loop, element):
                    _scan(prover, element)
                    prover.proof.nodes.add(node)


def _is_short(loop: typed.For) -> bool:
    ends = [each.value for each in (loop.first, loop.last) if isinstance(each, typed.Constant)]
    return len(ends) == 2 and abs(int(ends[0]) - int(ends[1])) < _FEWEST_ROUNDS


def _is_obstacle(node: walk.Node) -> bool:
    """Whether a node may undefine something, give a name another place, or leave the loop early."""
    if isinstance(node, typed.Assign) and isinstance(node.target, typed.Shadow):
        return not (isinstance(node.value, typed.Constant) and node.value.value == 0)
    return isinstance(node, typed.Call | typed.Bind | typed.Goto)


def _is_run(prover: Prover, loop: typed.For, element: typed.Element) -> bool:
    """Whether an element is the next one of the same array in each round."""
    if not _steps_by_one(loop, element.index):
        return False
    place: Expression = element
    while outer := typed.container(place):
        if isinstance(place, typed.Element):
            is_plain = isinstance(outer.type, ArrayType) and not (outer.type.element_bits or place.stride)
            is_placed = place is element or not _has_counter(loop, place.index)
            if not (is_plain and is_placed and prover.is_predictable(place.index) and prover.is_predictable(place.low)):
                return False
        place = outer
    return isinstance(place, typed.VariableUse) and not place.variable.if_nil


def _has_counter(loop: typed.For, node: Expression) -> bool:
    uses = (each for each in walk.descendants(node) if isinstance(each, typed.VariableUse))
    return any(each.variable is loop.variable.variable for each in uses)


def _steps_by_one(loop: typed.For, index: Expression) -> bool:
    match index:
        case typed.Shared() | typed.RangeCheck() | typed.Conversion():
            return _steps_by_one(loop, index.operand)
        case typed.Binary(operator=Operator.ADD | Operator.SUBTRACT):
            moving = [each for each in (index.left, index.right) if _has_counter(loop, each)]
            return len(moving) == 1 and _steps_by_one(loop, moving[0])
    return isinstance(index, typed.VariableUse) and index.variable is loop.variable.variable


def _scan(prover: Prover, element: typed.Element) -> None:
    """Add the condition that all of a run is defined. If its indexes fail their own conditions, nothing is read."""
    fn = prover.fn
    start = fn.value(typed.Address(element.type, element.at, _first(prover, element), typed.Purpose.READ))
    least, greatest = (_as(prover, each, llvm.INT32) for each in prover.interval(element.index))
    size = fn.ir.mul(fn.ir.add(fn.ir.sub(greatest, least), llvm.int32(1)), llvm.int32(element.type.size))
    if prover.proof.condition is not None:
        size = fn.ir.select(prover.proof.condition, size, llvm.int32(0))
    found = fn.ir.call(fn.module.service(HAS_UNDEFINED), [start, size])
    prover.require(fn.ir.icmp_signed("==", found, llvm.int32(0)))


def _first(prover: Prover, place: Expression) -> Expression:
    """A place with the least values of its indexes."""
    if isinstance(place, typed.FieldUse):
        return replace(place, record=_first(prover, place.record))
    if not isinstance(place, typed.Element):
        return place
    array = place.array.type
    assert isinstance(array, ArrayType)
    if not place.is_checked:
        prover.within(prover.interval(place.index), array.index.low, array.index.high)
    index, low = (_least(prover, each) for each in (place.index, place.low))
    return replace(place, array=_first(prover, place.array), index=index, low=low)


def _least(prover: Prover, node: Expression) -> Expression:
    """A node that stands for the least value of another."""
    known = typed.Shared(node.type, node.at, node)
    prover.fn.shared[known] = _as(prover, prover.interval(node)[0], value_type(node.type))
    return known


def _as(prover: Prover, bound: Bound, type_: llvm.IrType) -> Value:
    if isinstance(bound, int):
        return llvm.constant(type_, bound)
    return prover.fn.resize(bound, type_, True)
