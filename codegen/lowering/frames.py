"""Frames: the part of a routine's variables that other code must be able to reach.

A static link points to one. It holds first the routine's own link, then the slot that jumps into the routine
go through, and the variables that inner routines use. All other variables stay out of it, where
LLVM can keep them in registers.

For an inner routine on the 68000, whose own inner routines use its `n: integer` but not its `k`:

    0: the static link    4: n    and k is an alloca of its own
"""

from pasc.codegen.targets import Target
from pasc.frontend.semantics.layout import round_up
from pasc.frontend.tree.symbols import Routine, Variable


def natural_align(size: int, most: int) -> int:
    """The least power of two that holds `size` bytes, but no more than `most`."""
    return min(1 << max(size - 1, 0).bit_length(), most)


class Frame:
    """The size of one routine's frame, and the offset of each variable that lies in it."""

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
            self.offsets[variable] = round_up(self.size, natural_align(size, self.align))
            self.size = self.offsets[variable] + size
        self.is_needed = routine.has_children or bool(routine.entries or inside)
        self.size = max(self.size, 1)
