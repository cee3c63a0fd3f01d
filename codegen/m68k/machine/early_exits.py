"""Delay the copies of arguments, so that a function can return early without setting up its frame.

Arguments are copied to preserved registers at entry, which would need the frame at
once. So those copies first move down, past the tests that can use the arguments where
they are. `framed_blocks` then finds the part of the function that still needs a frame.

    before                         after
    b0: move.w d0, d3              b0: cmp.w #0, d0
        cmp.w #0, d3                   branch.eq b1; jump b2
        branch.eq b1; jump b2      b1: return
    b1: return                     b2: move.w d0, d3
    b2: ... uses d3                    ... uses d3
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS, is_encodable, kind_of, read_mask, renamed, write_mask
from pasc.codegen.m68k.machine.ir import Function, Instruction, Memory, Register
from pasc.codegen.m68k.machine.layout import ends_in_branch
from pasc.codegen.m68k.machine.liveness import Liveness
from pasc.codegen.m68k.registers import mask_of

LONGEST_BLOCK_SEARCHED = 24


@contract(
    needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.LOCAL_CODES, Machine.NO_FRAME]
)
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
                    if taker not in pending:
                        pending.append(taker)


def _without_copy(
    code: list[Instruction], source: Register, target: Register, is_needed_later: bool
) -> list[Instruction] | None:
    """Rewrite the code to read `source` in place of `target`, if `source` keeps its value long enough."""
    names, result, is_intact = {target: source}, [], True
    for instruction in code:
        if write_mask(instruction) >> target & 1 or (read_mask(instruction) >> target & 1 and not is_intact):
            return None
        changed = instruction.with_operands(renamed(instruction.source, names), renamed(instruction.destination, names))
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
