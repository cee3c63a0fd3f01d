"""The SSA form.

It is LLVM's with the types taken out: every value is a string of bits, be it an
integer, a pointer, a real or a small aggregate. Opcodes keep LLVM's names, and a
comparison is named by its predicate. These are ours:

    parameter            one part of the function's arguments; `detail` is its position
    second_result        the low half of the 64-bit result of the call just before
    sadd_overflows ...   whether that operation on the same arguments overflows
    muls, mulu           16 by 16 bits to 32
    divs, divu           32 by 16 bits to remainder:quotient
    rotl                 rotation to the left
    copy_block           `detail` bytes from the second address to the first
    fill_block           `detail` bytes of the pattern in the second argument
    compare_block        whether the bytes at two addresses stand in the relation that `detail` gives
    jump, branch, table  exits; `branch` takes its first successor when true
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from pasc.codegen.flow import Flow
from pasc.codegen.m68k.compilation import remembered
from pasc.codegen.m68k.conventions import Signature


class Location(NamedTuple):
    """A place in the source, and the call that it was inlined at, if it was."""

    file: str
    line: int
    column: int = 0
    routine: str = ""
    inlined_at: Location | None = None


Flags = frozenset[str]

NO_FLAGS: Flags = frozenset()
POINTER: Flags = frozenset({"pointer"})  # an `add` of a distance to a pointer, which is its first argument
IN_BOUNDS: Flags = POINTER | {"inbounds"}  # one that stays within that pointer's object
CONSTANT: Flags = frozenset({"constant"})  # a load from memory that never changes
UNALIGNED: Flags = frozenset({"unaligned"})

NEGATED = {"eq": "ne", "slt": "sge", "sgt": "sle", "ult": "uge", "ugt": "ule"}
NEGATED |= {negation: predicate for predicate, negation in NEGATED.items()}
MIRRORED = {"eq": "eq", "ne": "ne", "slt": "sgt", "sle": "sge", "ult": "ugt", "ule": "uge"}
MIRRORED |= {mirror: predicate for predicate, mirror in MIRRORED.items()}
COMPARISONS = frozenset(NEGATED)
COMMUTATIVE = frozenset({"add", "mul", "and", "or", "xor", "muls", "mulu"})
GENERAL_DIVISIONS = frozenset({"sdiv", "udiv", "srem", "urem"})
DIVISIONS = GENERAL_DIVISIONS | {"divs", "divu"}
OVERFLOW_TESTS = frozenset({"sadd_overflows", "ssub_overflows", "uadd_overflows", "usub_overflows"})
# Their results depend on where they stand, though unused ones may go.
ANCHORED = frozenset({"load", "compare_block", "phi", "parameter", "second_result", "stacksave"})


def signed(value: int, bits: int) -> int:
    """Read the low `bits` of `value` as a two's complement number."""
    half = 1 << (bits - 1)
    return ((value + half) & (2 * half - 1)) - half


@dataclass(eq=False, slots=True)
class Symbol:
    """A function or variable, defined here or elsewhere."""

    name: str
    linkage: str = "external"
    size: int = 0  # of a variable defined here
    alignment: int = 1  # likewise
    is_defined: bool = False
    place_in_pool: Address | None = None  # relative to the first variable of the module's pool
    clobbers: int | None = None  # of a helper or a finished internal function, as a mask of registers
    description: str = ""  # the node of metadata that tells a debugger of it

    @property
    def is_local(self) -> bool:
        return self.linkage in ("internal", "private")


@dataclass(eq=False, slots=True)
class StackSlot:
    """Storage in the frame, or among the arguments if `argument_offset` is set."""

    size: int
    argument_offset: int | None = None
    is_far: bool = False  # perhaps beyond the reach of a 16-bit displacement
    frame_offset: int | None = None  # from the end of the return address, once the frame is laid out

    @property
    def even_size(self) -> int:
        """The room that it takes in the frame."""
        return self.size + self.size % 2


Storage = Symbol | StackSlot


def is_frame_slot(storage: Storage | None) -> bool:
    """Whether `storage` takes room in the frame, as a symbol or an argument does not."""
    return type(storage) is StackSlot and storage.argument_offset is None


class Value:
    __slots__ = ("bits",)
    bits: int


class Constant(Value):
    """A number. Only `constant` makes one, so that equal constants are identical."""

    __slots__ = ("signed", "value")

    def __init__(self, value: int, bits: int) -> None:
        self.bits = bits
        self.value = value
        self.signed = signed(value, bits)


class Address(Value):
    """A place in a symbol or a slot. Only `address` makes one, so that equal addresses are identical."""

    __slots__ = ("offset", "storage")

    def __init__(self, storage: Storage, offset: int) -> None:
        self.bits = 32
        self.storage = storage
        self.offset = offset


def address(storage: Storage, offset: int) -> Address:
    return remembered(Address, storage, offset)


def constant(value: int, bits: int) -> Constant:
    return remembered(Constant, value & ((1 << bits) - 1), bits)


class Op(Value):
    """An operation and its result. The arguments of a phi follow the predecessors of its block."""

    __slots__ = ("args", "block", "detail", "flags", "location", "opcode")

    def __init__(
        self,
        opcode: str,
        bits: int,
        args: list[Value],
        block: Block,
        location: Location | None = None,
        flags: Flags = NO_FLAGS,
        detail: Any = None,
    ) -> None:
        self.opcode = opcode
        self.bits = bits
        self.args = args
        self.block = block
        self.location = location
        self.flags = flags
        self.detail = detail

    @property
    def has_effect(self) -> bool:
        return self.bits == 0 or self.opcode in ("call", "alloca") or "volatile" in self.flags

    @property
    def is_pure(self) -> bool:
        """Whether the result depends on the arguments alone."""
        return self.opcode not in ANCHORED and not self.has_effect


def as_op(value: Value, *opcodes: str) -> Op | None:
    """Give `value` if it is the result of one of these operations."""
    return value if type(value) is Op and value.opcode in opcodes else None


def with_constant(value: Value, opcode: str) -> tuple[Value, Constant] | None:
    """Give the arguments of `value`, if it is this operation with a constant on the right."""
    if type(value) is Op and value.opcode == opcode and type(right := value.args[1]) is Constant:
        return value.args[0], right
    return None


def untruncated(value: Value) -> Value:
    """Give the value whose low bits `value` is, looking through any truncations."""
    while type(value) is Op and value.opcode == "trunc":
        value = value.args[0]
    return value


def accessed_bits(access: Op) -> int:
    """Give the width of a load or a store."""
    return access.bits if access.opcode == "load" else access.args[1].bits


def widths_in(ops: list[Op]) -> set[int]:
    """Collect the widths of the operations' results and arguments."""
    return {op.bits for op in ops} | {arg.bits for op in ops for arg in op.args}


def callee_of(op: Op) -> Symbol | None:
    """Give the function that `op` calls, if it is a call by name."""
    if op.opcode == "call" and type(callee := op.args[0]) is Address and type(callee.storage) is Symbol:
        return callee.storage
    return None


def argument_orders(op: Op) -> list[tuple[Value, Value]]:
    """List the orders in which a binary operation may take its arguments."""
    left, right = op.args
    return [(left, right), (right, left)] if op.opcode in COMMUTATIVE else [(left, right)]


class Block:
    """A basic block. No block is twice among the successors or the predecessors of another."""

    __slots__ = ("exit", "is_doomed", "most_repeats", "ops", "phis", "predecessors", "successors")

    def __init__(self) -> None:
        self.phis: list[Op] = []
        self.ops: list[Op] = []
        self.exit = Op("unreachable", 0, [], self)
        self.predecessors: list[Block] = []
        self.successors: list[Block] = []
        self.is_doomed = False  # a check is sure to fail after it, though the edges do not show that
        self.most_repeats: int | None = None  # that its branch lets its loop make, if a test before that bounds them

    def all_ops(self) -> list[Op]:
        return [*self.phis, *self.ops, self.exit]


@dataclass(eq=False)
class Function:
    """A function, with its blocks in reverse postorder, so that a definition precedes its uses outside phis."""

    symbol: Symbol
    signature: Signature
    blocks: list[Block] = field(default_factory=list)
    slots: list[StackSlot] = field(default_factory=list)
    prefers_size: bool = False
    allows_tail_calls: bool = True
    wants_frame_pointer: bool = False
    value_bounds: dict[Value, tuple[int, int]] = field(default_factory=dict)  # promised by LLVM, signed
    unbounded: set[Storage] = field(default_factory=set)  # pointers made from their addresses may lead elsewhere
    tables: list[Variable] = field(default_factory=list)  # the constants that passes have made for it

    @cached_property
    def flow(self) -> Flow[Block]:
        """The dominators and loops. They are valid until an edge changes; `edit.reorder` discards them."""
        return Flow(self.blocks)

    def all_ops(self) -> Iterator[Op]:
        for block in self.blocks:
            yield from block.phis
            yield from block.ops
            yield block.exit


@dataclass(eq=False)
class Variable:
    """A variable or a constant of the module. Its contents are bytes, addresses and counts of zero bytes."""

    symbol: Symbol
    contents: list[bytes | Address | int]
    alignment: int
    is_constant: bool

    def __post_init__(self) -> None:
        if self.symbol.linkage != "weak":
            self.symbol.alignment = self.alignment

    @property
    def is_zeroed(self) -> bool:
        return not self.is_constant and all(map(is_zero, self.contents))


@dataclass(eq=False)
class DebugFacts:
    """LLVM's nodes of metadata, by number, and where the local variables that they describe are."""

    nodes: dict[str, str]
    # Of each function: a variable's node, an address in the frame, and the DWARF operations that lead on from there.
    locals: dict[Symbol, list[tuple[str, Address | None, str]]] = field(default_factory=dict)


def is_zero(piece: bytes | Address | int) -> bool:
    return isinstance(piece, int) or (isinstance(piece, bytes) and not any(piece))


@dataclass(eq=False)
class Module:
    symbols: dict[str, Symbol] = field(default_factory=dict)
    variables: list[Variable] = field(default_factory=list)
    pool: list[Variable] = field(default_factory=list)  # those of the variables that share a section, in order
    aliases: list[tuple[Symbol, Address]] = field(default_factory=list)
    debug: DebugFacts | None = None  # if a debugger is to be told of the module

    def symbol(self, name: str) -> Symbol:
        if name not in self.symbols:
            self.symbols[name] = Symbol(name)
        return self.symbols[name]
