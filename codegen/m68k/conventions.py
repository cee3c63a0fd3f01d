"""Calling conventions: where arguments and results travel, and which registers survive."""

from dataclasses import dataclass, replace
from functools import cached_property

from pasc.codegen.m68k.registers import A0, A1, A2, D0, D1, D2, D3, D4, mask_of


@dataclass(frozen=True)
class Convention:
    scratch: int
    pushes_in_order: bool = False
    callee_pops: bool = False
    widens_arguments: bool = False  # bytes and words take a long
    data_arguments: tuple[int, ...] = ()
    address_arguments: tuple[int, ...] = ()
    pointer_results: tuple[int, ...] = (D0,)  # the callee sets them all; the caller reads the first
    is_exception: bool = False  # the processor enters it, and `rte` leaves it


# Appendix E.8 and E.9 of the SVS manual.
PASCAL = Convention(mask_of(D0, D1, D2, A0, A1), pushes_in_order=True, callee_pops=True)
# The ABI of gcc for m68k-linux with -msoft-float.
C = Convention(mask_of(D0, D1, A0, A1), widens_arguments=True, pointer_results=(D0, A0))
# A `cexternal` routine may be assembly that keeps only what Appendix E.9 and G.4 ask.
FOREIGN_C = replace(C, scratch=PASCAL.scratch)
# An interrupt may come between any two instructions, so every register must survive it.
INTERRUPT = Convention(scratch=0, is_exception=True)
# For routines whose every call is in sight, and for the helpers in runtime/m68k/helpers.
REGISTER = Convention(
    mask_of(D0, D1, D2, A0, A1), data_arguments=(D0, D1, D2), address_arguments=(A0, A1), pointer_results=(A0,)
)
# For those of them that are compiled before all their callers, which then know what they really change.
ROOMY_REGISTER = replace(REGISTER, scratch=REGISTER.scratch | mask_of(D3, D4, A2))


@dataclass(frozen=True)
class Part:
    """An argument of one, two or four bytes, or `size` bytes that are copied from an address."""

    size: int
    is_pointer: bool = False
    is_copied: bool = False
    is_aligned: bool = True

    @property
    def stack_size(self) -> int:
        return self.size + self.size % 2


@dataclass(frozen=True)
class Signature:
    convention: Convention
    parts: tuple[Part, ...]
    returns_pointer: bool = False

    @cached_property
    def registers(self) -> dict[int, int]:
        """The register of each part that has one, by position."""
        data, addresses = list(self.convention.data_arguments), list(self.convention.address_arguments)
        registers = {}
        for position, part in enumerate(self.parts):
            bank = (addresses or data) if part.is_pointer else (data or addresses)
            if bank and not part.is_copied and (part.size > 1 or bank is data):
                registers[position] = bank.pop(0)
        return registers

    @cached_property
    def stack_offsets(self) -> dict[int, int]:
        """How far above the return address each other part lies, nearest first."""
        positions = [position for position in range(len(self.parts)) if position not in self.registers]
        offsets, offset = {}, 0
        for position in reversed(positions) if self.convention.pushes_in_order else positions:
            offsets[position] = offset
            offset += self.parts[position].stack_size
        return offsets

    @cached_property
    def stack_size(self) -> int:
        return sum(self.parts[position].stack_size for position in self.stack_offsets)

    @property
    def popped_size(self) -> int:
        """The bytes of arguments that the callee takes off the stack."""
        return self.stack_size if self.convention.callee_pops else 0

    @property
    def result_registers(self) -> tuple[int, ...]:
        """The registers for the result, or for its high half. The low half of 64 bits is in D1."""
        return self.convention.pointer_results if self.returns_pointer else (D0,)
