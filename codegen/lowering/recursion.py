"""Finds the two shapes of recursive routine in which most calls can be saved.

    function gcd(a, b: integer): integer;
    begin if b = 0 then gcd := a else gcd := gcd(b, a mod b) end;

The branch for `b = 0` is a base case: it is small and calls nothing, so each caller can do it in line. The other branch
ends in a tail call, which can be a jump to the routine's start. `routines` and `restarts` make the code for both.
"""

from collections.abc import Iterator
from itertools import islice

from pasc.codegen.analysis.facts import Facts
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.services import Effect
from pasc.frontend.tree.symbols import Routine, Variable
from pasc.frontend.tree.types import OrdinalType, PointerType, RealType

_LARGEST_BASE_CASE = 40  # nodes, with its test
_NOT_IN_A_BASE_CASE = (typed.Call, typed.Goto, typed.Mark, typed.For, typed.While, typed.Repeat)
_DIVISIONS = (typed.Operator.DIVIDE, typed.Operator.REMAINDER, typed.Operator.MODULO)
_COMPUTING = (
    *(typed.Sequence, typed.If, typed.Assign, typed.Evaluate),
    *(typed.Call, typed.Constant, typed.Unary, typed.Comparison, typed.Choice, typed.Conversion),
)


def _is_plain(routine: Routine, facts: Facts) -> bool:
    """Whether a routine may recurse, and has variables that nothing refers to and that are quick to set up."""
    variables = [*routine.type.passed, *routine.variables]
    return (
        routine.may_recurse
        and not (routine.has_children or routine.prologue or routine.entries)
        and not any(each in facts.references.kept or each.type.has_file for each in variables)
        and all(each.is_var or _is_scalar(each) for each in routine.type.passed)
        and (routine.result is None or _is_scalar(routine.result))
    )


def _is_scalar(variable: Variable) -> bool:
    return isinstance(variable.type, OrdinalType | RealType | PointerType)


def _own_statements(routine: Routine) -> typed.Statement:
    """The statements that a routine was written with, without the checks that follow them."""
    assert isinstance(routine.body, typed.Sequence)
    return routine.body.body[0]


def base_case(routine: Routine, facts: Facts) -> tuple[typed.If, bool] | None:
    """The 'if' that is all of a routine, and the outcome for which it does little. Callers can do that themselves."""
    node = _own_statements(routine)
    while isinstance(node, typed.Sequence) and len(steps := [it for it in node.body if not _is_idle(it, None)]) == 1:
        node = steps[0]
    if isinstance(node, typed.If) and _is_plain(routine, facts):
        for outcome, quick, slow in ((True, node.then, node.otherwise), (False, node.otherwise, node.then)):
            if _is_small(typed.If(node.at, node.condition, quick or typed.Sequence(node.at, []))) and slow:
                return (node, outcome) if _calls_itself(routine, slow) else None
    return None


def _is_small(node: typed.Statement) -> bool:
    nodes = list(islice(walk.descendants(node), _LARGEST_BASE_CASE + 1))
    return len(nodes) <= _LARGEST_BASE_CASE and all(map(_suits_base_case, nodes))


def _suits_base_case(node: walk.Node) -> bool:
    if isinstance(node, typed.ServiceCall):
        return node.service.effect is Effect.STOPS
    return not isinstance(node, _NOT_IN_A_BASE_CASE)


def _calls_itself(routine: Routine, node: typed.Statement) -> bool:
    return any(isinstance(each, typed.RoutineUse) and each.routine is routine for each in walk.descendants(node))


def tail_calls(routine: Routine, facts: Facts) -> set[typed.Call]:
    """The calls of itself that are the last thing that a routine does, and so can be jumps to its start.

    LLVM finds these too, but would turn endless recursion into an endless loop. These jumps are counted instead.
    """
    found = _last_calls(routine, _own_statements(routine)) if _is_plain(routine, facts) else ()
    return {call for call in found if not any(map(_is_local, call.arguments))}


def only_computes(routine: Routine) -> bool:
    """Whether a routine plainly cannot fail: it calls only itself, never divides, and has no checks or pointers."""

    def is_harmless(node: walk.Node) -> bool:
        match node:
            case typed.Binary():
                return node.operator not in _DIVISIONS and node.overflow is typed.Overflow.WRAPS
            case typed.VariableUse():
                return not node.variable.is_indirect
            case typed.RoutineUse():
                return node.routine is routine
        return isinstance(node, _COMPUTING)

    return all(map(is_harmless, walk.descendants(_own_statements(routine))))


def _last_calls(routine: Routine, node: typed.Statement | None) -> Iterator[typed.Call]:
    match node:
        case typed.Sequence():
            steps = [each for each in node.body if not _is_idle(each, routine.result_flag)]
            yield from _last_calls(routine, steps[-1] if steps else None)
        case typed.If():
            yield from _last_calls(routine, node.then)
            yield from _last_calls(routine, node.otherwise)
        case typed.Case():
            for arm in (*(body for _, body in node.arms), node.otherwise):
                yield from _last_calls(routine, arm)
        case typed.Evaluate(expression=typed.Call(callee=typed.RoutineUse() as callee) as call):
            if callee.routine is routine:
                yield call
        case typed.Assign(
            target=typed.VariableUse() as target, value=typed.Call(callee=typed.RoutineUse() as callee) as call
        ):
            if callee.routine is routine and target.variable is routine.result:
                yield call


def _is_idle(node: typed.Statement, result_flag: Variable | None) -> bool:
    """Whether a statement is empty, or only notes that the result is set."""
    if isinstance(node, typed.Assign) and isinstance(node.target, typed.VariableUse):
        return node.target.variable is result_flag
    return isinstance(node, typed.Sequence) and not node.body


def _is_local(argument: typed.Expression) -> bool:
    """Whether this may be the address of something in the routine's own frame."""
    if not isinstance(argument, typed.Address):
        return False
    whole = typed.root(argument.operand)
    return not (isinstance(whole, typed.VariableUse) and (whole.variable.is_var or whole.variable.owner is None))
