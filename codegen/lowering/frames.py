"""Frames: the part of a routine's variables that other code must be able to reach.

A static link points to one. It holds first the routine's own link, then the slot that jumps into the routine
go through, and the variables that inner routines use. All other variables stay out of it, where
LLVM can keep them in registers.
"""

from pasc.codegen.targets import Target
from pasc.frontend.semantics.layout import round_up
from pasc.frontend.tree.symbols import Routine, Variable


class Frame:
    def __init__(self, routine: Routine, target: Target) -> None:
        pointer_size = target.model.pointer_size
        self.align = min(pointer_size, target.variable_align)
        self.offsets: dict[Variable, int] = {}
        self.size = pointer_size if routine.parent else 0
        self.jump_offset = self.size
        if routine.entries:
            self.size += pointer_size

        # A jump into a routine starts its body afresh, so then nothing may be left outside.
        inside = [each for each in (*routine.type.passed, *routine.variables) if each.is_captured or routine.entries]
        sizes = {each: pointer_size if each.is_indirect else each.type.size for each in inside}
        for variable in sorted(inside, key=sizes.__getitem__):  # small ones first, for short displacements
            size = sizes[variable]
            self.offsets[variable] = round_up(self.size, min(1 << max(size - 1, 0).bit_length(), self.align))
            self.size = self.offsets[variable] + size
        self.is_needed = routine.has_children or bool(routine.entries or inside)
        self.size = max(self.size, 1)
