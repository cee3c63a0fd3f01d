"""Reach a module's variables from one base register, since d16(An) is shorter and faster than an absolute address.

`pool_variables` lays the variables end to end, say i, j and k at 0, 2 and 4. `address_from_pool` then
gives a function a base. That is one more register with a constant for its home, so the allocator
decides whether it pays.

    before              after
    move.w @k, r16      move.l #@i, r17
    add.w @j, r16       move.w 4(r17), r16
    move.w r16, @i      add.w 2(r17), r16
                        move.w r16, (r17)
"""

from pasc.codegen.flow import Flow, postorder
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS_ONLY
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.ssa.ir import Module, Symbol, address

LARGEST_POOL = 0x7F00
FEWEST_ACCESSES = 3
FEWEST_ACCESSES_IN_LOOP = 5


@contract()
def pool_variables(module: Module) -> None:
    """Lay the module's own zeroed variables end to end, the smallest first, as far as a displacement reaches."""
    candidates = [
        variable
        for variable in module.variables
        if variable.symbol.is_local and variable.is_zeroed and variable.alignment <= 2 and variable.symbol.size
    ]
    size = 0
    for variable in sorted(candidates, key=lambda variable: variable.symbol.size):
        size += size % variable.alignment
        if size + variable.symbol.size > LARGEST_POOL:
            break
        module.pool.append(variable)
        variable.symbol.place_in_pool = address(module.pool[0].symbol, size)
        size += variable.symbol.size


def is_pooled(operand: Operand | None) -> bool:
    if type(operand) is not Memory or type(operand.storage) is not Symbol:
        return False
    return operand.storage.place_in_pool is not None and 0 <= operand.offset < operand.storage.size


@contract(needs=[Machine.UNALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER])
def address_from_pool(function: Function) -> None:
    """Reach the pooled variables from a new register. A function's slow part has its own, and so may a loop."""
    for entry, blocks in _loops_without_calls(function):
        _give_base(function, [entry], blocks, FEWEST_ACCESSES_IN_LOOP)
    slow = set(postorder(function.slow_entrances, lambda block: block.successors))
    for entrances, is_slow in ((function.blocks[:1], False), (function.slow_entrances, True)):
        blocks = [block for block in function.blocks if (block in slow) == is_slow]
        _give_base(function, entrances, blocks, FEWEST_ACCESSES)


def _loops_without_calls(function: Function) -> list[tuple[Block, list[Block]]]:
    """List the outermost such loops of a function with calls elsewhere, each with the block that leads into it."""
    calling = {block for block in function.blocks for it in block.code if it.opcode == "call" and not it.never_returns}
    if not calling or function.prefers_size:
        return []
    flow = Flow(function.blocks)
    contents = {loop: list(loop.blocks) for loop in flow.loops}
    for loop in flow.loops:
        if loop.parent:
            contents[loop.parent] += contents[loop]
    quiet = {loop for loop in flow.loops if calling.isdisjoint(contents[loop])}
    entries = {it: flow.dominator[it.header] for it in flow.loops if it in quiet and it.parent not in quiet}
    return [(entry, contents[loop]) for loop, entry in entries.items() if entry.successors == [loop.header]]


def _give_base(function: Function, entrances: list[Block], blocks: list[Block], fewest_accesses: int) -> None:
    """Give some blocks a base, if they have enough accesses to the pool."""
    users = [
        instruction
        for block in blocks
        for instruction in block.code
        if instruction.opcode not in ADDRESS_ONLY
        and (is_pooled(instruction.source) or is_pooled(instruction.destination))
    ]
    if len(users) < fewest_accesses:
        return
    base = function.new_register()
    for instruction in users:
        instruction.source = _from_base(function, instruction.source, base)
        instruction.destination = _from_base(function, instruction.destination, base)
    for entrance in entrances:
        position = 0 if entrance is function.blocks[0] and entrance in blocks else len(entrance.code) - 1
        entrance.code.insert(position, Instruction("move", 4, function.homes[base], base))


def _from_base(function: Function, operand: Operand | None, base: Register) -> Operand | None:
    if not is_pooled(operand):
        return operand
    assert type(operand) is Memory and type(operand.storage) is Symbol
    place = operand.storage.place_in_pool
    assert place and type(place.storage) is Symbol
    function.homes[base] = Immediate(0, place.storage)
    return Memory(base, place.offset + operand.offset, is_volatile=operand.is_volatile)
