"""Break loads and stores into bytes and aligned words and longs, and expand copies and fills.

The 68000 traps on a word at an odd address. A copy or a fill of a few bytes becomes such accesses,
a longer one of known size a `copy_block` or `fill_block`, and any other a call of a helper.

    before                         after
    x:16 = load p [unaligned]      high:8 = load p
                                   q = add p, 1
                                   low:8 = load q
                                   ... x is joined from high and low
"""

from functools import partial

from pasc.codegen.m68k.contracts import Ssa, contract
from pasc.codegen.m68k.ssa.builder import Builder
from pasc.codegen.m68k.ssa.calls import call_helper
from pasc.codegen.m68k.ssa.edit import NOTHING, Rule, rewrite
from pasc.codegen.m68k.ssa.ir import UNALIGNED, Constant, Function, Op, Value, accessed_bits

MOST_SEPARATE_ACCESSES = 3
LARGEST_BLOCK = 0x40000  # within what one `dbra` loop can count
LARGEST_UNALIGNED_BLOCK = 16  # beyond this the helper may find the addresses even after all


@contract(
    establishes=[Ssa.LEGAL_ACCESSES], destroys=[Ssa.NO_DEAD_OPERATIONS, Ssa.ROUND_WIDTHS, Ssa.NO_BOOLEAN_ARITHMETIC]
)
def legalise_memory(function: Function) -> None:
    copy = partial(_copy, function)
    rules: dict[str, Rule] = {
        "load": _load,
        "store": _store,
        "memcpy": copy,
        "memmove": copy,
        "memset": partial(_fill, function),
    }
    rewrite(function, rules)


def pieces(size: int, is_aligned: bool) -> list[tuple[int, int]]:
    """List the offsets and sizes of the fewest accesses that cover `size` bytes."""
    found, offset = [], 0
    for unit in (4, 2, 1) if is_aligned else (1,):
        while size - offset >= unit:
            found.append((offset, unit))
            offset += unit
    return found


def is_legal_access(op: Op) -> bool:
    """Whether one instruction can do this load or store."""
    bits = accessed_bits(op)
    return bits == 8 or (bits in (16, 32) and "unaligned" not in op.flags)


def _pieces_of(op: Op, size: int) -> list[tuple[int, int]]:
    return pieces(size, "unaligned" not in op.flags)


def _load(builder: Builder, op: Op) -> Value | None:
    if is_legal_access(op):
        return None
    loaded: list[Value] = [
        builder.emit("load", 8 * size, builder.offset(op.args[0], offset), flags=op.flags - UNALIGNED)
        for offset, size in _pieces_of(op, (op.bits + 7) // 8)
    ]
    return builder.resize(builder.join(loaded), op.bits)


def _store(builder: Builder, op: Op) -> Value | None:
    target, value = op.args
    if is_legal_access(op):
        return None
    total = (value.bits + 7) // 8
    value = builder.resize(value, 8 * total)
    for offset, size in _pieces_of(op, total):
        piece = builder.extract(value, 8 * (total - offset - size), 8 * size)
        builder.emit("store", 0, builder.offset(target, offset), piece, flags=op.flags - UNALIGNED)
    return NOTHING


def _inline_size(function: Function, op: Op) -> int | None:
    size = op.args[2]
    limit = LARGEST_UNALIGNED_BLOCK if "unaligned" in op.flags or function.prefers_size else LARGEST_BLOCK
    return size.value if isinstance(size, Constant) and size.value <= limit else None


def _copy(function: Function, builder: Builder, op: Op) -> Value:
    target, source, count, _ = op.args
    size, may_overlap = _inline_size(function, op), op.opcode == "memmove"
    if size is not None and len(accesses := _pieces_of(op, min(size, 16))) <= MOST_SEPARATE_ACCESSES:
        loaded = (builder.emit("load", 8 * unit, builder.offset(source, offset)) for offset, unit in accesses)
        for (offset, _unit), value in zip(accesses, list(loaded) if may_overlap else loaded, strict=True):
            builder.emit("store", 0, builder.offset(target, offset), value)
    elif size is not None and not may_overlap:
        builder.emit("copy_block", 0, target, source, flags=op.flags, detail=size)
    else:
        call_helper(builder, "__pasc_move", 0, target, source, builder.resize(count, 32), pointers=2)
    return NOTHING


def _fill(function: Function, builder: Builder, op: Op) -> Value:
    target, byte, count, _ = op.args
    size = _inline_size(function, op)
    if size is None or not isinstance(byte, Constant):
        call_helper(builder, "__pasc_fill", 0, target, byte, builder.resize(count, 32), pointers=1)
    elif len(accesses := _pieces_of(op, min(size, 16))) <= MOST_SEPARATE_ACCESSES:
        for offset, unit in accesses:
            builder.emit("store", 0, builder.offset(target, offset), builder.join([byte] * unit))
    else:
        builder.emit("fill_block", 0, target, builder.join([byte] * 4), flags=op.flags, detail=size)
    return NOTHING
