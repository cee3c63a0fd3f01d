"""While, repeat and for statements.

A for loop tests its counter before stepping it, so it ends even at the type's last value. `for i := a to b do s` is:

    if a <= b:
        i = a
        do: s; more = i < b; i = i + 1; while more

The counter is a register if only the loop can change it. Otherwise each round reads the variable again.
"""

from pasc.codegen.analysis import bounds
from pasc.codegen.lowering import arithmetic, counting, hoisting, llvm, places
from pasc.codegen.lowering.expressions import branch_on
from pasc.codegen.lowering.function import FunctionBuilder
from pasc.codegen.lowering.llvm import Block, Value
from pasc.codegen.lowering.representation import is_signed, value_type
from pasc.frontend.tree import typed


def while_(fn: FunctionBuilder, node: typed.While) -> None:
    test, body, done = fn.block("while"), fn.block("do"), fn.block("while.end")
    fn.locate(node.at)
    with fn.repeating():
        fn.enter(test)
        counting.at_head(fn, node, done)
        branch_on(fn, node.condition, body, done)
        fn.enter(body)
        fn.execute(node.body)
        fn.jump(test)
    fn.enter(done)


def repeat(fn: FunctionBuilder, node: typed.Repeat) -> None:
    body, done = fn.block("repeat"), fn.block("repeat.end")
    with fn.repeating():
        fn.enter(body)
        counting.at_head(fn, node, done)
        fn.execute(node.body)
        fn.locate(node.condition.at)
        branch_on(fn, node.condition, done, body)
    fn.enter(done)


def for_(fn: FunctionBuilder, node: typed.For) -> None:
    fn.locate(node.at)
    first, last = fn.value(node.first), fn.value(node.last)
    start, done = fn.block("for"), fn.block("for.end")
    after = fn.block("for.after") if node.overshoots else done
    if node.overshoots:
        _assign(fn, node.variable, fn.resize(first, value_type(node.variable.type), True))
    fn.ir.cbranch(arithmetic.compare(fn, ">=" if node.downward else "<=", first, last, node.first.type), start, after)
    fn.enter(start)
    for check in node.checks:
        fn.value(check)
    first, last = (fn.resize(bound, value_type(node.variable.type), True) for bound in (first, last))
    if node.counter:
        _assign(fn, node.counter, first)
    rounds(fn, node, first, last, done)
    fn.enter(done)
    if node.overshoots:
        is_steady = bounds.has_steady_counter(node, fn.module.facts.references)
        final, advance = fn.value(node.variable), fn.ir.sub if node.downward else fn.ir.add
        _assign(fn, node.variable, advance(last if is_steady else final, llvm.constant(final.type, 1)))
        fn.enter(after)


def rounds(fn: FunctionBuilder, node: typed.For, first: Value, last: Value, done: Block) -> None:
    """Lower the rounds of a for statement, which has at least one."""
    with fn.repeating():
        if not bounds.has_steady_counter(node, fn.module.facts.references):
            _count_in_memory(fn, node, first, last, done)
        elif fn.module.repeats_code:
            _count_with_hoisted_checks(fn, node, first, last, done)
        else:
            _count(fn, node, first, last, done)


def _assign(fn: FunctionBuilder, place: typed.Expression, value: Value) -> None:
    places.store(fn, value, places.locate(fn, place), place.type)


def _continues(fn: FunctionBuilder, node: typed.For, current: Value, last: Value) -> Value:
    """Whether another round follows. It tests the value before the step, so a loop to the type's last value ends."""
    return arithmetic.compare(fn, ">" if node.downward else "<", current, last, node.variable.type)


def _following(fn: FunctionBuilder, node: typed.For, current: Value) -> Value:
    advance = fn.ir.sub if node.downward else fn.ir.add
    return advance(current, llvm.constant(current.type, 1), flags=["nsw" if is_signed(node.variable.type) else "nuw"])


def _count_in_memory(fn: FunctionBuilder, node: typed.For, first: Value, last: Value, done: Block) -> None:
    """Lower a loop whose body may change the variable. Each step starts from the value that it has by then."""
    body = fn.block("do")
    _assign(fn, node.variable, first)
    if node.limit:
        _assign(fn, node.limit, last)
    fn.enter(body)
    if node in fn.module.points:
        counting.at_head(fn, node, done, fn.value(node.variable), fn.value(node.limit) if node.limit else last)
    fn.execute(node.body)
    fn.locate(node.at)
    counted = node.counter or node.variable
    current, step = fn.value(counted), fn.block("for.step")
    fn.ir.cbranch(_continues(fn, node, current, fn.value(node.limit) if node.limit else last), step, done)
    fn.enter(step)
    _assign(fn, counted, _following(fn, node, current))
    if node.counter:
        found = fn.value(node.variable)  # which may be any value, so its step may wrap
        _assign(fn, node.variable, fn.ir.add(found, llvm.constant(found.type, -1 if node.downward else 1)))
    fn.jump(body)


def _count(fn: FunctionBuilder, node: typed.For, first: Value, last: Value, done: Block) -> None:
    """Lower a loop whose counter is steady.

    The body reads the counter from a register, even if the variable is global.
    """
    before, body, variable = fn.ir.block, fn.block("do"), node.variable.variable
    fn.enter(body)
    current = fn.counters[variable] = fn.ir.phi(first.type)
    current.add_incoming(first, before)
    counting.at_head(fn, node, done, current, last)
    if not bounds.counter_fits_storage(node):
        fn.counters[variable] = places.from_stored(fn, places.to_stored(fn, current, variable.type), variable.type)
    _assign(fn, node.variable, current)
    fn.execute(node.body)
    fn.locate(node.at)
    del fn.counters[variable]
    # One block both steps and tests, or LLVM would rotate the loop again and so copy its first round.
    current.add_incoming(_following(fn, node, current), fn.ir.block)
    fn.ir.cbranch(_continues(fn, node, current, last), body, done)


def _count_with_hoisted_checks(fn: FunctionBuilder, node: typed.For, first: Value, last: Value, done: Block) -> None:
    """Lower a loop without the checks that its bounds decide, and again with them if that may be needed."""
    proof = hoisting.prove(fn, node, first, last)
    if proof.condition is not None:
        proven, doubtful, shared = fn.block("for.proven"), fn.block("for.checked"), dict(fn.shared)
        is_safe = fn.overloaded("expect", proof.condition, llvm.constant(llvm.BIT, 1))
        fn.ir.cbranch(is_safe, proven, doubtful)
        fn.enter(doubtful)
        _count(fn, node, first, last, done)
        fn.shared = shared  # the second copy computes its own values
        fn.enter(proven)
    fn.proven = proof.nodes
    _count(fn, node, first, last, done)
    fn.proven = set()
