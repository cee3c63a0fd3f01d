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

from pasc.codegen.flow import postorder
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS_ONLY
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.ssa.ir import Module, Symbol, address

LARGEST_POOL = 0x7F00
FEWEST_ACCESSES = 3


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


@contract(needs=[Machine.UNALLOCATED])
def address_from_pool(function: Function) -> None:
    """Reach the pooled variables from a new register. The slow part of a function has one of its own."""
    slow = set(postorder(function.slow_entrances, lambda block: block.successors))
    for entrances, is_slow in ((function.blocks[:1], False), (function.slow_entrances, True)):
        _give_base(function, entrances, [block for block in function.blocks if (block in slow) == is_slow])


def _give_base(function: Function, entrances: list[Block], blocks: list[Block]) -> None:
    """Give some blocks a base, if they have enough accesses to the pool."""
    users = [
        instruction
        for block in blocks
        for instruction in block.code
        if instruction.opcode not in ADDRESS_ONLY
        and (is_pooled(instruction.source) or is_pooled(instruction.destination))
    ]
    if len(users) < FEWEST_ACCESSES:
        return
    base = function.new_register()
    for instruction in users:
        instruction.source = _from_base(function, instruction.source, base)
        instruction.destination = _from_base(function, instruction.destination, base)
    for entrance in entrances:
        position = len(entrance.code) - 1 if entrance in function.slow_entrances else 0
        entrance.code.insert(position, Instruction("move", 4, function.homes[base], base))


def _from_base(function: Function, operand: Operand | None, base: Register) -> Operand | None:
    if not is_pooled(operand):
        return operand
    assert type(operand) is Memory and type(operand.storage) is Symbol
    place = operand.storage.place_in_pool
    assert place and type(place.storage) is Symbol
    function.homes[base] = Immediate(0, place.storage)
    return Memory(base, place.offset + operand.offset, is_volatile=operand.is_volatile)
