"""What a routine does on entry and before it returns.

On entry its variables become undefined, and each structure that it is given by value takes the states of the argument.
Before it returns, all of them become defined again. So the stack beyond its top is always defined, as C and the
compiler's own temporaries need it to be.
"""

from pasc.frontend.full_checks import expressions, foreign, nodes, references, shapes, statements, states
from pasc.frontend.full_checks.context import Keeping, Program, Rewriter
from pasc.frontend.tree import typed
from pasc.frontend.tree.symbols import Routine, Variable
from pasc.frontend.tree.typed import Expression, Fault, Map, Statement
from pasc.frontend.tree.types import StringType

_RULES = {**expressions.RULES, **statements.RULES}

Steps = list[Statement]


def name_result(program: Program, routine: Routine) -> None:
    """Prepare a function's result before any routine is rewritten, since inner ones may assign it."""
    if routine.result:
        program.names.given[routine.result] = routine.name
        if routine.result_flag and program.keeping(routine.result) is Keeping.FLAG:
            routine.result_flag.is_captured |= routine.result.is_captured
            program.flags[routine.result] = routine.result_flag


def rewrite(program: Program, routine: Routine, start: Steps) -> None:
    """Give a routine its checks. `start` comes before all else."""
    assert isinstance(routine.body, typed.Sequence) and routine.end
    r = Rewriter(program, routine, _RULES)
    own = [each for each in routine.variables if _starts_undefined(r, each)]
    entry: Steps = list(start)
    leaving: Steps = []
    is_seen_outside = r.census.is_seen_outside(routine) and not routine.is_main
    for parameter in routine.type.passed:
        entry += _receive(r, parameter)
    entry += foreign.on_entry(r) if is_seen_outside else []
    for statement in routine.prologue:
        entry += (
            _copy_to_stack(r, statement, leaving)
            if isinstance(statement, typed.CopyToStack)
            else [r.statement(statement)]
        )
    for variable in own:
        entry += states.undefine(r, nodes.use(variable, variable.at))
    noted = _note_locals(r)
    r.known = set()  # an inner routine may jump back into the body

    body = [r.statement(each) for each in routine.body.body]
    ending = _give_result(r, entry)
    if not routine.is_main:
        copies = [each for each in routine.type.passed if _is_in_map(r, each)]
        r.known = set()
        for variable in dict.fromkeys([*copies, *own, *r.soiled]):
            leaving += states.define(r, nodes.use(variable, routine.end))
        leaving += [r.make.perform("end_references", routine.end, len(noted))] if noted else []
    if is_seen_outside and foreign.reaches_memory(routine.type):
        leaving.append(foreign.greet(r, routine, foreign.Moment.RETURN, routine.end))
    routine.prologue = [*entry, *noted, *references.complete_labels(r)]
    routine.body = typed.Sequence(routine.body.at, [*body, *ending, *leaving])


def _is_in_map(r: Rewriter, variable: Variable) -> bool:
    """Whether a variable's own memory can have undefined bits in the map."""
    return not variable.is_indirect and r.program.keeping(variable) is Keeping.MAP and shapes.has_states(variable.type)


def _starts_undefined(r: Rewriter, variable: Variable) -> bool:
    return _is_in_map(r, variable) and (not variable.is_hidden or variable is r.routine.result)


def _note_locals(r: Rewriter) -> Steps:
    """Tell the runtime of the variables that foreign code might be given a way into."""
    routine, make = r.routine, r.make
    candidates = [*routine.type.passed, *routine.variables] if r.census.calls_foreign_code else []
    return [
        make.perform("note_local", it.at, make.address(nodes.use(it, it.at)), it.type.size, nodes.traits_of(it.type))
        for it in candidates
        if it in r.census.addressed and _is_in_map(r, it)
    ]


# ---- Value parameters


def _origin(r: Rewriter, variable: Variable) -> Expression:
    return typed.Origin(r.make.types.address, variable.at, variable)


def _receive(r: Rewriter, parameter: Variable) -> Steps:
    if not _is_in_map(r, parameter):
        return []
    place = nodes.use(parameter, parameter.at)
    if isinstance(parameter.type, shapes.STRUCTURES):
        return states.copy(r, place, typed.Target(place.type, place.at, _origin(r, parameter)))
    tail = states.undefine(r, place) if isinstance(parameter.type, StringType) else []
    return tail + states.define_stored(r, place)


def _copy_to_stack(r: Rewriter, node: typed.CopyToStack, leaving: Steps) -> Steps:
    """Copy a conformant array with its states, and add to `leaving` what clears them."""
    make, at, copy = r.make, node.at, nodes.use(node.variable, node.at)
    original, size = make.bytes_at(_origin(r, node.variable)), r.temporary(make.types.longint, at)
    steps: Steps = [typed.Assign(at, size, node.size), typed.CopyToStack(at, node.variable, size)]
    for map_ in (Map.STATES, Map.VARIANTS) if r.census.has_slots else (Map.STATES,):
        ends = [make.address(make.shadow(each, 1, map_)) for each in (original, copy)]
        steps.append(make.perform("move_left", at, *ends, size))
    leaving.append(make.perform("define", at, make.address(copy), size))
    return steps


# ---- Results


def _give_result(r: Rewriter, entry: Steps) -> Steps:
    """The statements that check a function's result or, for a structure, that send its states along."""
    routine, make = r.routine, r.make
    result, end = routine.result, routine.end
    if not (result and end) or routine in r.census.unheeded:
        return []
    place = nodes.use(result, end)
    if isinstance(result.type, shapes.STRUCTURES):
        room = r.temporary(make.types.address, end)
        entry.append(typed.Assign(end, room, _origin(r, result)))
        is_copied = not (r.census.is_seen_outside(routine) or r.census.has_foreign_values)  # who would clear them?
        return states.copy(r, typed.Target(result.type, end, room), place) if is_copied else []
    if isinstance(result.type, StringType):
        text = typed.Conversion(make.types.text_value(result.type.capacity), end, place)
        return [_require_result(r, place, result.type.count_size), *nodes.evaluate(states.used_text(r, text))]
    if not isinstance(result.type, shapes.SCALARS):
        return []
    if r.program.keeping(result) is Keeping.FLAG:
        if routine.result_flag:  # the usual checks test it already
            return []
        routine.result_flag = r.program.flag(result)  # so that setting it does not hide a tail call
    return [_require_result(r, place, None)]


def _require_result(r: Rewriter, result: Expression, size: int | None) -> Statement:
    message = f"the function '{r.routine.name}' ends without a result"
    return nodes.when(states.is_undefined(r, result, size), nodes.failure(result.at, message, [], Fault.RANGE))
