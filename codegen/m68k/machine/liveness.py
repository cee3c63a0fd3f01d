"""Liveness of real registers, as masks."""

from pasc.codegen.m68k.machine.forms import read_mask, write_mask
from pasc.codegen.m68k.machine.ir import Block, Function, Instruction
from pasc.codegen.m68k.registers import FRAME_POINTER, SP, mask_of


def live_before(instruction: Instruction, live_after: int) -> int:
    return live_after & ~write_mask(instruction) | read_mask(instruction)


class Liveness:
    def __init__(self, function: Function) -> None:
        self.always = mask_of(SP, FRAME_POINTER) if function.has_frame_pointer else mask_of(SP)
        summaries = []
        for block in reversed(function.blocks):
            needed = overwritten = 0
            for instruction in reversed(block.code):
                writes = write_mask(instruction)
                needed = needed & ~writes | read_mask(instruction)
                overwritten |= writes
            summaries.append((block, needed, overwritten, block.successors))
        self.into = dict.fromkeys(function.blocks, 0)
        changed = True
        while changed:
            changed = False
            for block, needed, overwritten, successors in summaries:
                live = 0
                for successor in successors:
                    live |= self.into[successor]
                live = live & ~overwritten | needed
                changed |= live != self.into[block]
                self.into[block] = live

    def out_of(self, block: Block) -> int:
        live = self.always
        for successor in block.successors:
            live |= self.into[successor]
        return live
