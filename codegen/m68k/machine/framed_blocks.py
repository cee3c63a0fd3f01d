"""Finding the part of a function that needs its frame, so that an early return can go without."""

from pasc.codegen.m68k.machine.forms import touch_mask
from pasc.codegen.m68k.machine.ir import Block, Function, Instruction, Memory
from pasc.codegen.m68k.registers import SP
from pasc.codegen.m68k.ssa.ir import is_frame_slot

MOST_PROLOGUES = 2


def framed_blocks(function: Function, saved: int, slots_size: int) -> set[Block]:
    """Find the blocks that use the frame or a saved register, and all that can follow them."""
    everything = set(function.blocks)
    if function.has_frame_pointer:
        return everything
    pending = [block for block in function.blocks if any(_needs_frame(each, saved, slots_size) for each in block.code)]
    framed = set(pending)
    while pending:
        fresh = [successor for successor in dict.fromkeys(pending.pop().successors) if successor not in framed]
        framed.update(fresh)
        pending += fresh
    entrances = sum(any(source not in framed for source in block.predecessors) for block in framed)
    returns_early = any(block.returns for block in everything - framed)
    return framed if returns_early and entrances <= MOST_PROLOGUES else everything


def _needs_frame(instruction: Instruction, saved: int, slots_size: int) -> bool:
    if touch_mask(instruction) & saved:
        return True
    operands = (instruction.source, instruction.destination)
    if SP in operands and (instruction.opcode == "move" or (instruction.opcode == "cmp" and slots_size)):
        return True  # a stack check must see the variables
    return any(type(each) is Memory and is_frame_slot(each.storage) for each in operands)
