"""Use the constants that registers hold already.

What each register holds is followed forwards through the blocks. A constant is then not loaded
again, and a register that holds one address serves for its neighbours.

    before                  after
    move.l #@a, a1          move.l #@a, a1
    move.l #@a+200, a0      lea 200(a1), a0
    move.w d0, @a+2         move.w d0, 2(a1)
"""

from typing import NamedTuple

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS, ADDRESS_ONLY, kind_of, write_mask
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.machine.spelling import BYTES, WORDS
from pasc.codegen.m68k.ssa.ir import Symbol


class Known(NamedTuple):
    """The constant in the low `size` bytes of a register. All the variables of the pool count from its first."""

    symbol: Symbol | None
    offset: int
    size: int = 4


State = dict[Register, Known]  # in the order of loading


@contract(needs=[Machine.ALLOCATED, Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER, Machine.LOCAL_CODES])
def reuse_constants(function: Function) -> None:
    after: dict[Block, State] = {}
    changed = True
    while changed:
        changed = False
        for block in function.blocks:
            state = _on_entry(function, block, after)
            for instruction in block.code:
                _advance(state, instruction)
            changed |= after.get(block) != state
            after[block] = state
    for block in function.blocks:
        state, code = _on_entry(function, block, after), []
        for instruction in block.code:
            code += _cheapest(state, instruction)
            _advance(state, instruction)
        block.code = code


def _on_entry(function: Function, block: Block, after: dict[Block, State]) -> State:
    if block is function.blocks[0]:
        return {}
    first, *others = (after[source] for source in block.predecessors if source in after)
    return {register: known for register, known in first.items() if all(each.get(register) == known for each in others)}


def _known(symbol: Symbol | None, offset: int, size: int = 4) -> Known:
    if symbol and (place := symbol.place_in_pool) and type(place.storage) is Symbol:
        return Known(place.storage, place.offset + offset, size)
    return Known(symbol, offset, size)


def _loaded(instruction: Instruction) -> Known | None:
    source = instruction.source
    if instruction.opcode == "move" and type(source) is Immediate and type(instruction.destination) is int:
        return _known(source.symbol, source.value, instruction.size)
    return None


def _advance(state: State, instruction: Instruction) -> None:
    loaded, target = _loaded(instruction), instruction.destination
    if loaded and type(target) is int and state.get(target) == loaded:
        return
    if state and (overwritten := write_mask(instruction)):
        for register in [register for register in state if overwritten >> register & 1]:
            del state[register]
    if loaded and type(target) is int:
        state[target] = loaded


def _cheapest(state: State, instruction: Instruction) -> list[Instruction]:
    if not state:
        return [instruction]
    source, target = instruction.source, instruction.destination
    if (loaded := _loaded(instruction)) and type(target) is int:
        if state.get(target) == loaded:
            return []
        if loaded.size == 4 and kind_of(target) == ADDRESS and (near := _nearby(state, loaded, WORDS)):
            opcode, operand = ("lea", Memory(*near)) if near[1] else ("move", near[0])
            return [instruction.beside(opcode, 4, operand, target)]
    if instruction.opcode in ADDRESS_ONLY or Memory not in (type(source), type(target)):
        return [instruction]
    return [instruction.with_operands(_rebased(state, source), _rebased(state, target))]


def _nearby(state: State, place: Known, reach: range) -> tuple[Register, int] | None:
    """Find the address register that has been within reach of `place` the longest, and the displacement."""
    if not place.symbol:
        return None
    for register, known in state.items():
        is_related = known.symbol is place.symbol and known.size == 4 and kind_of(register) == ADDRESS
        if is_related and place.offset - known.offset in reach:
            return register, place.offset - known.offset
    return None


def _rebased(state: State, operand: Operand | None) -> Operand | None:
    """Reach the same place from the oldest register that can. That may leave the load of a newer one useless."""
    if type(operand) is not Memory or operand.step:
        return operand
    if type(operand.storage) is Symbol:
        place = _known(operand.storage, operand.offset)
    elif operand.base in state and operand.index is not None:
        place = state[operand.base]._replace(offset=state[operand.base].offset + operand.offset)
    else:
        return operand
    if near := _nearby(state, place, WORDS if operand.index is None else BYTES):
        return Memory(*near, None, operand.index, operand.index_size, is_volatile=operand.is_volatile)
    return operand
