"""The machine form: two-address 68000 instructions in basic blocks.

A byte or word written to a register leaves the rest of it undefined, so truncation
needs no code. The condition codes live only from one instruction to the next: whatever
reads them directly follows what sets them, until `reuse_condition_codes`, near the end.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from pasc.codegen.flow import reverse_postorder
from pasc.codegen.m68k.conventions import Signature
from pasc.codegen.m68k.registers import FIRST_VIRTUAL, SP
from pasc.codegen.m68k.ssa.ir import Location, StackSlot, Storage, Symbol

Register = int


@dataclass(slots=True, unsafe_hash=True)
class Immediate:
    value: int
    symbol: Symbol | None = None


@dataclass(slots=True, unsafe_hash=True)
class Memory:
    """An operand in any addressing mode that reaches memory. Operands are shared, so never change one."""

    base: Register | None = None
    offset: int = 0
    storage: Storage | None = None  # only without a base
    index: Register | None = None
    index_size: int = 0
    step: int = 0  # 1 for (An)+, -1 for -(An)
    is_volatile: bool = False

    def moved(self, distance: int) -> Memory:
        return Memory(
            self.base, self.offset + distance, self.storage, self.index, self.index_size, self.step, self.is_volatile
        )

    def through(self, base: Register, index: Register | None) -> Memory:
        return Memory(base, self.offset, None, index, self.index_size, self.step, self.is_volatile)


Operand = Register | Immediate | Memory

ZERO = Immediate(0)
PUSH = Memory(SP, step=-1)
POP = Memory(SP, step=1)

ENDS_OF_FLOW = frozenset({"jump", "table", "return", "illegal"})


@dataclass(slots=True, eq=False)
class Instruction:
    """An instruction, with an opcode from `forms`. A single operand that it changes is its destination."""

    opcode: str
    size: int = 4
    source: Operand | None = None
    destination: Operand | None = None
    location: Location | None = None
    source_size: int = 0  # if it differs from `size`
    condition: str = ""
    targets: tuple[Block, ...] = ()
    probability: float = 1.0  # that a branch is taken
    uses: int = 0  # masks of the registers that no operand shows
    clobbers: int = 0
    pops: int = 0  # bytes that the callee takes off the stack
    never_returns: bool = False  # of a call that ends its block, with nowhere to go on to

    def with_operands(self, source: Operand | None, destination: Operand | None) -> Instruction:
        return Instruction(
            self.opcode,
            self.size,
            source,
            destination,
            self.location,
            self.source_size,
            self.condition,
            self.targets,
            self.probability,
            self.uses,
            self.clobbers,
            self.pops,
            self.never_returns,
        )

    @property
    def read_size(self) -> int:
        """The number of bytes that are read from the source."""
        return self.source_size or self.size

    @property
    def counts_down(self) -> bool:
        """Whether this takes one from a word for a branch to test, as `dbra` does."""
        return (self.opcode, self.size, self.source) == ("subcc", 2, Immediate(1))

    def copy(self) -> Instruction:
        return self.with_operands(self.source, self.destination)

    def beside(
        self, opcode: str, size: int, source: Operand | None = None, destination: Operand | None = None
    ) -> Instruction:
        """Make another instruction for the same line of the source."""
        return Instruction(opcode, size, source, destination, self.location)


@dataclass(slots=True, eq=False)
class Block:
    """A basic block. Until `drop_needless_jumps`, it names all its successors in its last two instructions."""

    frequency: float
    code: list[Instruction] = field(default_factory=list)
    predecessors: list[Block] = field(default_factory=list)

    @property
    def successors(self) -> list[Block]:
        return [target for instruction in self.code[-2:] for target in instruction.targets]

    @property
    def returns(self) -> bool:
        return bool(self.code) and self.code[-1].opcode == "return"

    @property
    def is_dead_end(self) -> bool:
        """Whether the program stops here. It is asked only while the block names all its successors."""
        return not self.successors and not self.returns

    @property
    def falls_through(self) -> bool:
        """Whether the next block runs after this one."""
        return not self.code or not (self.code[-1].opcode in ENDS_OF_FLOW or self.code[-1].never_returns)

    def redirect(self, detours: dict[Block, Block]) -> None:
        """Lead each edge to a key of `detours` to its value instead."""
        for instruction in self.code[-2:]:
            instruction.targets = tuple(detours.get(target, target) for target in instruction.targets)


@dataclass(eq=False)
class Function:
    symbol: Symbol
    signature: Signature
    blocks: list[Block]
    slots: list[StackSlot]
    prefers_size: bool
    allows_tail_calls: bool
    has_frame_pointer: bool
    # Where a virtual register's value is to be had anyway: its argument, or the constant that it holds.
    homes: dict[Register, Operand] = field(default_factory=dict)
    pointers: set[Register] = field(default_factory=set)
    constant_bases: set[Register] = field(default_factory=set)  # loaded with a symbol for one indexed access
    slow_entrances: list[Block] = field(default_factory=list)  # where the quick ways out are left, until allocation
    register_count: int = FIRST_VIRTUAL

    def new_register(self) -> Register:
        self.register_count += 1
        return self.register_count - 1

    def instructions(self) -> Iterator[Instruction]:
        for block in self.blocks:
            yield from block.code

    def with_next_blocks(self) -> Iterator[tuple[Block, Block | None]]:
        """Pair each block with the one that stands after it."""
        return zip(self.blocks, [*self.blocks[1:], None], strict=True)

    def relink(self) -> None:
        """Drop unreachable blocks, restore reverse postorder and list predecessors. Call it after edges change."""
        self.blocks = reverse_postorder(self.blocks[0])
        for block in self.blocks:
            block.predecessors = []
        for block in self.blocks:
            for successor in dict.fromkeys(block.successors):
                successor.predecessors.append(block)
