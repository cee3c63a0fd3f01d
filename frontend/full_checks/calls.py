"""Calls of Pascal routines and of external ones."""

from dataclasses import replace

from pasc.frontend.full_checks import foreign, nodes, places, references, shapes, states, variants
from pasc.frontend.full_checks.census import Upset
from pasc.frontend.full_checks.context import Access, Rewriter
from pasc.frontend.semantics import build
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Variable
from pasc.frontend.tree.typed import Expression, Statement
from pasc.frontend.tree.types import PointerType, RoutineType, TextType


def call(r: Rewriter, node: typed.Call) -> Expression:
    type_, earlier = node.callee.type, r.references
    assert isinstance(type_, RoutineType)
    arguments = [_argument(r, node, *pair) for pair in zip(type_.passed, node.arguments, strict=True)]
    result: Expression = _at_border(r, node, replace(node, callee=r.value(node.callee), arguments=arguments))
    r.new_era()
    result = nodes.followed(result, references.end(r, earlier, node.at))
    if isinstance(node.type, shapes.STRUCTURES):
        return _received(r, result)
    may_dangle = isinstance(node.type, PointerType) and Upset.DISPOSAL in r.census.upsets(node)
    return places.checked_pointer(r, result) if may_dangle else result


def _argument(r: Rewriter, node: typed.Call, parameter: Variable, argument: Expression) -> Expression:
    if isinstance(argument, typed.Address) and parameter.is_indirect:
        r.accesses[argument] = Access.CHANGE if parameter.is_var else Access.READ
        address = places.address(r, argument)
        located = r.addressed.get(argument)
        if not (parameter.is_var and located):
            return address
        variants.lend_tag(r, located)
        if located.references:
            references.begin(r, located, r.census.upsets(node))
        return replace(address, operand=located.whole())
    value = r.value(argument)
    is_used = isinstance(value.type, TextType) and not shapes.whole_array(argument, parameter.type)
    return states.used_text(r, value) if is_used else value


def _received(r: Rewriter, result: Expression) -> Expression:
    """A structure that a function gives. It moves to a variable, since nothing would clear the states of its room."""
    room, kept = build.share(result), r.temporary(result.type, result.at)
    r.names.given[kept.variable] = result.at.text
    steps = [typed.Assign(result.at, kept, room), *states.copy(r, kept, room), *states.define(r, room)]
    return nodes.followed(kept, steps)


def _at_border(r: Rewriter, original: typed.Call, node: typed.Call) -> Expression:
    """A rewritten call, with what it needs if the routine is foreign, or can be called by foreign code."""
    type_, at = node.callee.type, node.at
    assert isinstance(type_, RoutineType)
    routine = node.callee.routine if isinstance(node.callee, typed.RoutineUse) else None
    own = r.census.definition(routine) if routine else None
    is_foreign = not own if routine else r.census.has_foreign_values
    if not ((is_foreign or (own and r.census.is_seen_outside(own))) and foreign.reaches_memory(type_)):
        return node

    arguments = [each if isinstance(each.type, TextType) else _shared(each) for each in node.arguments]
    lending: list[Statement] = []
    for parameter, given, argument in zip(type_.passed, original.arguments, arguments, strict=True):
        lending += foreign.lend(r, parameter, _again(argument), foreign.is_whole(given))
    before: list[Statement] = []
    if lending and routine and not routine.is_c:
        before = [foreign.greet(r, routine, foreign.Moment.CALL, at)]
    if lending and is_foreign and (not before or any(isinstance(it.type, RoutineType) for it in type_.passed)):
        before = [*lending, *before]  # it may store, and then call back
    if before:
        arguments[-1] = _followed(arguments[-1], before)
    result: Expression = replace(node, arguments=arguments)
    if not is_foreign:
        return result
    if isinstance(type_.result, PointerType):
        result = build.share(result)
        lending.append(r.make.perform("lend_target", at, result))
    if lending and routine and not routine.is_c:
        lending = [foreign.unless_greeted(r, routine, foreign.Moment.RETURN, lending)]
    return nodes.followed(result, lending)


def _shared(argument: Expression) -> Expression:
    """An argument that can be used again. An address stays one, as lowering and the analyses expect."""
    if isinstance(argument, typed.Address) and isinstance(argument.operand, typed.Place):
        pointer = build.share(replace(argument, purpose=typed.Purpose.KEEP))
        return replace(argument, operand=typed.Target(argument.operand.type, argument.at, pointer))
    return argument if isinstance(argument, typed.Address) else build.share(argument)


def _again(argument: Expression) -> Expression:
    """The shared value in what `_shared` gave. For the address of a temporary that is nil, which lends nothing."""
    if not isinstance(argument, typed.Address):
        return argument
    place = argument.operand
    return place.pointer if isinstance(place, typed.Target) else typed.Constant(argument.type, argument.at, 0)


def _followed(argument: Expression, steps: list[Statement]) -> Expression:
    """An argument from `_shared`, after which some statements run."""
    if not isinstance(argument, typed.Address):
        return nodes.followed(argument, steps)
    if isinstance(place := argument.operand, typed.Target):
        return replace(argument, operand=replace(place, pointer=nodes.followed(place.pointer, steps)))
    return replace(argument, operand=nodes.followed(place, steps))
