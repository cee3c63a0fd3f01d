"""Move operations down to where they are used, and order a loop's updates so that they need no copies.

A path that does not use a value then does not compute it. Within a block, the step of a variable
waits until its result is needed, so that it can overwrite the old value.

    before                    after
    b0: y = add x, 5          b0: branch c, b1, b2
        branch c, b1, b2      b1: y = add x, 5; return y
    b1: return y              b2: return x
    b2: return x
"""

from functools import reduce

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.select.conditions import checked_operation
from pasc.codegen.m68k.ssa.builder import SHIFTS
from pasc.codegen.m68k.ssa.edit import block_of_use, find_users
from pasc.codegen.m68k.ssa.ir import OVERFLOW_TESTS, Block, Constant, Function, Op, Value, as_op

Users = dict[Value, list[tuple[Op, int]]]


def _updated_phi(op: Op) -> Op | None:
    """Find the loop variable that `op` reads and then replaces."""
    return next((phi for arg in op.args if (phi := as_op(arg, "phi")) and op in phi.args), None)


@contract(needs=[Ssa.NO_DEAD_OPERATIONS])
def sink_operations(function: Function) -> None:
    _extend_again_in_failures(function)
    users = find_users(function)
    arrivals: dict[Block, list[Op]] = {}
    for block in reversed(function.blocks):
        test = as_op(block.exit.args[0], *OVERFLOW_TESTS) if block.exit.args else None
        checked = test and checked_operation(test)
        for op in reversed(block.ops):
            is_free = op.is_pure or "constant" in op.flags
            if is_free and op is not checked and (target := _destination(function, op, users)) is not block:
                op.block = target
                arrivals.setdefault(target, []).append(op)
    for block in function.blocks:
        ops = [*reversed(arrivals.get(block, [])), *(op for op in block.ops if op.block is block)]
        block.ops = _updates_last(ops, block)


def _extend_again_in_failures(function: Function) -> None:
    """Let each report of a failure widen its own numbers, if the code that passes has use only for the narrow ones."""
    users = find_users(function)
    for op in [op for op in users if as_op(op, "sext", "zext")]:
        assert type(op) is Op
        reports = [(user, position) for user, position in users[op] if _is_report(user) and user.block is not op.block]
        counts = [user for user, position in users[op] if user.opcode in SHIFTS and position == 1]
        if op.args[0].bits > 1 and 0 < len(reports) == len(users[op]) - len(counts) and len(users[op]) > 1:
            for user, position in reports:
                user.args[position] = copy = Op(op.opcode, op.bits, list(op.args), user.block, user.location, op.flags)
                user.block.ops.insert(0, copy)
            if not counts:
                op.block.ops.remove(op)


def _is_report(user: Op) -> bool:
    return user.block.exit.opcode == "unreachable" and user.opcode == "call"


def _destination(function: Function, op: Op, users: Users) -> Block:
    """Find the lowest block that dominates all the uses of `op`, short of entering a loop."""
    flow = function.flow

    def meet(first: Block, second: Block) -> Block:
        if flow.dominates(first, second):
            return first
        return op.block if second is op.block else flow.common_dominator(first, second)

    target = reduce(meet, (block_of_use(user, position) for user, position in users[op]))
    while (loop := flow.loop_of.get(target)) and not flow.contains(loop, op.block):
        target = flow.dominator[loop.header]
    if target is not op.block and (phi := _updated_phi(op)):
        if "pointer" in op.flags:
            return op.block  # beside the access that can do the step
        # An update on the way back costs a jump on entry, and saves a copy only if the old value is still needed.
        source = target.predecessors[0]
        is_way_back = target.successors == [phi.block] and len(target.predecessors) == 1 and not target.ops
        if is_way_back and not any(_is_late_use(function, user, position, source) for user, position in users[phi]):
            return source
    return target


def _is_late_use(function: Function, user: Op, position: int, latch: Block) -> bool:
    block = block_of_use(user, position)
    tested = [*latch.exit.args, *(arg for test in latch.exit.args if type(test) is Op for arg in test.args)]
    is_tested = user in (tested if user.opcode == "trunc" else latch.exit.args)
    return is_tested or (block is not latch and function.flow.dominates(latch, block))


def _updates_last(ops: list[Op], block: Block) -> list[Op]:
    """Hold back each step of a loop variable, and each sum with a constant, until its result is needed."""
    ordered: list[Op] = []
    waiting: dict[Value, Op] = {}
    for op in [*ops, block.exit]:
        if waiting:
            ordered += [waiting.pop(arg) for arg in op.args if arg in waiting]
        is_step = op.opcode == "add" and not any(
            type(arg) is Op and arg.block is block and arg.opcode != "phi" for arg in op.args
        )
        if is_step and (type(op.args[1]) is Constant or _updated_phi(op)):
            waiting[op] = op
        else:
            ordered.append(op)
    return [*ordered[:-1], *waiting.values()]
