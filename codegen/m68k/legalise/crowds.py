"""Keep the arguments in memory when a function or a call has hundreds of them.

The allocator's graph grows with the square of the values alive. Each argument of such a call is
stored when it is made and loaded where it is used, and each such parameter is loaded from the stack.

    before               after
    x = add a, 1         x = add a, 1
    ...                  store slot0, x
    call @f, x, ...      ...
                         again = load slot0
                         call @f, again, ...
"""

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.ir import Address, Block, Function, Op, StackSlot, Value, address

MOST_ARGUMENTS_ALIVE = 256


@contract(needs=[Ssa.ROUND_WIDTHS, Ssa.NO_WIDE_VALUES, Ssa.JUMPS_TO_PHIS], destroys=[Ssa.NO_DEAD_OPERATIONS])
def keep_crowds_in_memory(function: Function) -> None:
    places, stored = _crowded_parameters(function), _crowded_arguments(function)
    for value in stored:
        function.slots.append(slot := StackSlot(value.bits // 8))
        places[value] = address(slot, 0)
    if places:
        for block in function.blocks:
            _load_at_uses(block, places)
        for block in function.blocks:
            _store_at_definitions(block, {value: places[value] for value in stored if value.block is block})


def _crowded_parameters(function: Function) -> dict[Value, Address]:
    offsets = function.signature.stack_offsets
    received = [op for op in function.blocks[0].ops if op.opcode == "parameter" and op.detail in offsets]
    if len(received) <= MOST_ARGUMENTS_ALIVE:
        return {}
    return {op: address(StackSlot(op.bits // 8, offsets[op.detail]), 0) for op in received}


def _crowded_arguments(function: Function) -> list[Op]:
    found: dict[Op, None] = {}
    for call in (op for block in function.blocks for op in block.ops if op.opcode == "call"):
        computed = dict.fromkeys(arg for arg in call.args[1:] if type(arg) is Op and arg.opcode != "parameter")
        if len(computed) > MOST_ARGUMENTS_ALIVE:
            found |= computed
    return list(found)


def _load_at_uses(block: Block, places: dict[Value, Address]) -> None:
    ops, block.ops = block.ops, []

    def load(user: Op, position: int) -> None:
        if (value := user.args[position]) in places and user.opcode != "second_result":
            block.ops.append(loaded := Op("load", value.bits, [places[value]], block, user.location))
            user.args[position] = loaded

    for op in [*ops, block.exit]:
        for position in range(len(op.args)):
            load(op, position)
        if op is not block.exit:
            block.ops.append(op)
    for successor in block.successors:
        for phi in successor.phis:
            load(phi, successor.predecessors.index(block))


def _store_at_definitions(block: Block, places: dict[Op, Address]) -> None:
    """Store each value once it is made, but after the operations that take their values from real registers."""
    ops, block.ops = block.ops, []
    waiting = [phi for phi in block.phis if phi in places]
    for op in [*ops, block.exit]:
        if op.opcode not in ("parameter", "second_result"):
            block.ops += [Op("store", 0, [places[value], value], block, value.location) for value in waiting]
            waiting = []
        if op is not block.exit:
            block.ops.append(op)
        if op in places:
            waiting.append(op)
