"""Boolean functions that say only when they are false.

    function ready: boolean;
    begin if not keypressed then ready := false end;

Old compilers returned whatever lay on the stack, which was seldom zero, so such a function worked. A result that
started as zero would make it false for ever. It starts as true, with a warning.
"""

from pasc.frontend import errors
from pasc.frontend.semantics import build
from pasc.frontend.semantics.context import Checker
from pasc.frontend.tree import typed, walk
from pasc.frontend.tree.symbols import Routine, Variable


def presume_true(checker: Checker, routine: Routine) -> None:
    """Give a checked routine a first result, if it is such a function."""
    result, body = routine.result, routine.body
    if not result or result.type is not checker.types.boolean or result.is_captured or routine.result_flag:
        return
    assert isinstance(body, typed.Sequence)
    nodes = [node for each in (*routine.prologue, body) for node in walk.descendants(each)]
    values = [node.value for node in nodes if isinstance(node, typed.Assign) and _is_use(node.target, result)]
    is_only_assigned = len(values) == sum(_is_use(node, result) for node in nodes)
    if is_only_assigned and {build.ordinal_value(each) for each in values} == {0} and _may_skip(body, result):
        checker.diagnostics.warning(routine.at, errors.RESULT_ONLY_FALSE(name=routine.name))
        place = typed.VariableUse(result.type, routine.at, result)
        body.body.insert(0, typed.Assign(routine.at, place, checker.truth(True, routine.at), is_precaution=True))


def _is_use(node: walk.Node, variable: Variable) -> bool:
    return isinstance(node, typed.VariableUse) and node.variable is variable


def _may_skip(statement: typed.Statement | None, result: Variable) -> bool:
    """Whether some path through a statement does not set the result."""
    if isinstance(statement, typed.Sequence):
        return all(_may_skip(each, result) for each in statement.body)
    if isinstance(statement, typed.If):
        return _may_skip(statement.then, result) or _may_skip(statement.otherwise, result)
    return not (isinstance(statement, typed.Assign) and _is_use(statement.target, result))
