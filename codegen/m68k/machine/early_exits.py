"""Letting a function return early without setting up its frame.

Arguments are copied to preserved registers at entry, which would need the frame at
once. So those copies first move down, past the tests that can use the arguments where
they are. `framed_blocks` then finds the part of the function that still needs a frame.
"""

from pasc.codegen.m68k.machine.forms import ADDRESS, is_encodable, kind_of, read_mask, write_mask
from pasc.codegen.m68k.machine.ir import Block, Function, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.machine.layout import ends_in_branch
from pasc.codegen.m68k.machine.liveness import Liveness
from pasc.codegen.m68k.registers import SP, mask_of
from pasc.codegen.m68k.ssa.ir import StackSlot

LONGEST_BLOCK_SEARCHED = 24
MOST_PROLOGUES = 2


def delay_argument_copies(function: Function) -> None:
    if function.prefers_size or not ends_in_branch(function.blocks[0]):
        return
    liveness, scratch = Liveness(function), function.signature.convention.scratch
    pending = [function.blocks[0]]
    while pending:
        block = pending.pop()
        if len(block.code) > LONGEST_BLOCK_SEARCHED or any(each.opcode == "call" for each in block.code):
            continue
        for position in reversed(range(len(block.code))):
            copy = block.code[position]
            source, target = copy.source, copy.destination
            if copy.opcode != "move" or type(source) is not int or type(target) is not int:
                continue
            takers = [
                successor for successor in dict.fromkeys(block.successors) if liveness.into[successor] >> target & 1
            ]
            if scratch >> target & 1 or not scratch >> source & 1 or any(len(each.predecessors) > 1 for each in takers):
                continue
            if (rest := _without_copy(block.code[position + 1 :], source, target, bool(takers))) is not None:
                block.code[position:] = rest
                for taker in takers:
                    taker.code.insert(0, copy.with_operands(source, target))
                    liveness.into[taker] = liveness.into[taker] & ~mask_of(target) | mask_of(source)
                    pending += [taker] * (taker not in pending)


def _without_copy(
    code: list[Instruction], source: Register, target: Register, is_needed_later: bool
) -> list[Instruction] | None:
    """The code reading `source` in place of `target`, if `source` keeps its value long enough."""

    def renamed(operand: Operand | None) -> Operand | None:
        if type(operand) is Memory and operand.base is not None:
            base = source if operand.base == target else operand.base
            index = source if operand.index == target else operand.index
            return operand.through(base, index) if target in (operand.base, operand.index) else operand
        return source if operand == target else operand

    result, is_intact = [], True
    for instruction in code:
        if write_mask(instruction) >> target & 1 or (read_mask(instruction) >> target & 1 and not is_intact):
            return None
        changed = instruction.with_operands(renamed(instruction.source), renamed(instruction.destination))
        if changed.opcode == "move" and changed.source == changed.destination == source and is_intact:
            continue
        operands = (changed.source, changed.destination)
        is_intact &= not write_mask(changed) >> source & 1
        if any(type(each) is Memory and each.base is not None and kind_of(each.base) != ADDRESS for each in operands):
            return None
        if not is_encodable(changed, *map(kind_of, operands)):
            return None
        result.append(changed)
    return result if is_intact or not is_needed_later else None


def framed_blocks(function: Function, saved: int, slots_size: int) -> set[Block]:
    """The blocks that use the frame or a saved register, and all that can follow them."""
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
    returns_early = any(block.code and block.code[-1].opcode == "return" for block in everything - framed)
    return framed if returns_early and entrances <= MOST_PROLOGUES else everything


def _needs_frame(instruction: Instruction, saved: int, slots_size: int) -> bool:
    if (read_mask(instruction) | write_mask(instruction)) & saved:
        return True
    operands = (instruction.source, instruction.destination)
    if SP in operands and (instruction.opcode == "move" or (instruction.opcode == "cmp" and slots_size)):
        return True  # a stack check must see the variables
    slots = [each.storage for each in operands if type(each) is Memory and type(each.storage) is StackSlot]
    return any(slot.argument_offset is None for slot in slots)
