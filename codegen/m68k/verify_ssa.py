"""The verifier for the SSA form: what must always hold, and a check for each property."""

from collections.abc import Callable, Collection, Iterable, Iterator
from typing import NoReturn

from pasc.codegen.flow import Flow
from pasc.codegen.m68k.contracts import Ssa
from pasc.codegen.m68k.errors import InvalidIRError
from pasc.codegen.m68k.legalise import intrinsics, reals
from pasc.codegen.m68k.legalise.memory import is_legal_access
from pasc.codegen.m68k.ssa.edit import block_of_use
from pasc.codegen.m68k.ssa.folding import ARITHMETIC
from pasc.codegen.m68k.ssa.induction import entry_of
from pasc.codegen.m68k.ssa.ir import (
    COMPARISONS,
    GENERAL_DIVISIONS,
    OVERFLOW_TESTS,
    Address,
    Block,
    Constant,
    Function,
    Op,
    Storage,
    constant,
    is_frame_slot,
    widths_in,
)
from pasc.codegen.m68k.ssa.printer import Printer

SAME_WIDTH = GENERAL_DIVISIONS | {*ARITHMETIC, "rotl"}
TESTS = COMPARISONS | OVERFLOW_TESTS
# The width of the result, and then of each argument.
FIXED_WIDTHS = {
    **dict.fromkeys(("muls", "mulu"), (32, 16, 16)),
    **dict.fromkeys(("divs", "divu"), (32, 32, 16)),
    **dict.fromkeys(("copy_block", "fill_block"), (0, 32, 32)),
    **dict.fromkeys(("jump", "unreachable"), (0,)),
    "compare_block": (1, 32, 32),
    "second_result": (32, 32),
    "branch": (0, 1),
    "table": (0, 16),
}
SUCCESSOR_COUNTS = {"return": 0, "unreachable": 0, "jump": 1, "branch": 2}
EXITS = frozenset({*SUCCESSOR_COUNTS, "switch", "table"})


def snapshot(function: Function) -> object:
    """Copy all that the checks look at, so that a function which a pass left alone need not be checked again."""
    return (
        [(block, *block.predecessors, len(block.phis), len(block.ops), *block.successors) for block in function.blocks],
        [(op, op.opcode, op.bits, op.block, op.flags, op.detail, *op.args) for op in function.all_ops()],
        list(function.slots),
        vars(function).get("flow"),
    )


def check_structure(function: Function) -> None:
    """Raise `InvalidIRError` unless the edges, the operations and their uses are well formed."""
    _check_edges(function)
    flow = Flow(function.blocks)
    kept = vars(function).get("flow")
    if kept and (kept.position, kept.dominator) != (flow.position, flow.dominator):
        raise InvalidIRError("the edges have changed, but `reorder` was not called")
    positions: dict[Op, int] = {}
    for block in function.blocks:
        previous = None
        for position, op in enumerate(block.all_ops()):
            if op in positions:
                _fail(function, block, "the operation stands twice", op)
            positions[op] = position
            if fault := _misplacement(function, block, op, position, previous):
                _fail(function, block, fault, op)
            if not _has_right_widths(op):
                _fail(function, block, "the number or the widths of its arguments are wrong", op)
            previous = op
    slots = set(function.slots)
    for op in positions:
        if fault := _bad_argument(slots, flow, positions, op):
            _fail(function, op.block, fault, op)


def check_properties(function: Function, properties: Iterable[Ssa]) -> None:
    """Raise `InvalidIRError` unless a well-formed function has these properties."""
    ops = list(function.all_ops())
    for each in properties:
        for op in OFFENDERS[each](function, ops):
            _fail(function, op.block, f"{each.name} does not hold ({each.value})", op)


def _fail(function: Function, block: Block, fault: str, op: Op | None = None) -> NoReturn:
    printer = Printer(function)
    place = f"{printer.blocks[block]}, `{printer.op(op, block)}`" if op else printer.blocks[block]
    raise InvalidIRError(f"{place}: {fault}")


def _check_edges(function: Function) -> None:
    sources: dict[Block, list[Block]] = {block: [] for block in function.blocks}
    if len(sources) != len(function.blocks):
        raise InvalidIRError("a block stands twice")
    for block in function.blocks:
        exit_, count = block.exit, len(block.successors)
        if block is not function.blocks[0] and not sources[block]:
            _fail(function, block, "no earlier block leads to it")
        if len(set(block.successors)) != count or not all(target in sources for target in block.successors):
            _fail(function, block, "a successor is repeated, or is not in the function")
        if exit_.opcode in ("switch", "table"):
            cases = {0, *exit_.detail.values()} if exit_.opcode == "switch" else set(exit_.detail)
            is_right = cases == set(range(count))
        else:
            is_right = SUCCESSOR_COUNTS.get(exit_.opcode) == count
        if not is_right:
            _fail(function, block, f"it cannot end a block with {count} successors", exit_)
        for target in block.successors:
            sources[target].append(block)
    for block, found in sources.items():
        if len(found) != len(block.predecessors) or set(found) != set(block.predecessors):
            _fail(function, block, "its predecessors are not the blocks that lead to it")
    if function.blocks[0].predecessors:
        _fail(function, function.blocks[0], "an edge leads to the first block")


def _misplacement(function: Function, block: Block, op: Op, position: int, previous: Op | None) -> str | None:
    """Say what is wrong with where an operation stands, if anything."""
    if op.block is not block:
        return "it names another block as its own"
    if (op.opcode == "phi") != (position < len(block.phis)) or (op.opcode in EXITS) != (op is block.exit):
        return "phis, operations and the exit are mixed up"
    # These two take their values from real registers, which any code before them might change.
    if op.opcode == "parameter" and (block is not function.blocks[0] or (previous and previous.opcode != "parameter")):
        return "parameters must open the function"
    if op.opcode == "second_result" and not (previous and previous.opcode == "call" and op.args == [previous]):
        return "it must directly follow its call"
    return None


def _has_right_widths(op: Op) -> bool:
    opcode, bits, widths = op.opcode, op.bits, [arg.bits for arg in op.args]
    if opcode in SAME_WIDTH:
        return widths == [bits, bits]
    if opcode in FIXED_WIDTHS:
        return (bits, *widths) == FIXED_WIDTHS[opcode]
    if opcode in TESTS:
        return bits == 1 and len(widths) == 2 and widths[0] == widths[1]
    match opcode:
        case "load":
            return widths == [32]
        case "store":
            return bits == 0 and len(widths) == 2 and widths[0] == 32
        case "phi":
            return widths == [bits for _ in op.block.predecessors]
        case "call":
            return widths == [32, *(32 if part.is_copied else 8 * part.size for part in op.detail.parts)]
        case "zext" | "sext":
            return len(widths) == 1 and widths[0] < bits
        case "trunc":
            return len(widths) == 1 and widths[0] > bits
        case "select":
            return widths == [1, bits, bits]
    return True


def _bad_argument(slots: Collection[Storage], flow: Flow[Block], positions: dict[Op, int], op: Op) -> str | None:
    """Say which argument is not available where it is used, if any."""
    for index, arg in enumerate(op.args):
        if type(arg) is Op:
            if arg not in positions:
                return f"argument {index} is not in the function"
            if arg.block is op.block and op.opcode != "phi":
                is_defined = positions[arg] < positions[op]
            else:
                is_defined = flow.dominates(arg.block, block_of_use(op, index))
            if not is_defined:
                return f"argument {index} is not defined on every path to here"
        elif type(arg) is Constant and arg is not constant(arg.value, arg.bits):
            return f"argument {index} is not a constant of this compilation"
        elif type(arg) is Address and is_frame_slot(arg.storage) and arg.storage not in slots:
            return f"argument {index} is a slot that the function does not have"
    return None


# ---- Properties: each check gives the operations that break one ----

Offenders = Callable[[Function, list[Op]], Iterable[Op]]


def _with_opcode(opcodes: Iterable[str]) -> Offenders:
    banned = frozenset(opcodes)
    return lambda _, ops: [op for op in ops if op.opcode in banned]


def _with_width(is_banned: Callable[[int], bool]) -> Offenders:
    def offenders(_: Function, ops: list[Op]) -> list[Op]:
        return [op for bits in filter(is_banned, widths_in(ops)) for op in ops if bits in widths_in([op])]

    return offenders


def _unused(_: Function, ops: list[Op]) -> list[Op]:
    used = {arg for op in ops for arg in op.args}
    return [op for op in ops if op not in used and not op.has_effect]


def _intrinsics(_: Function, ops: list[Op]) -> list[Op]:
    found = [op for op in ops if op.opcode in intrinsics.RULES]
    return [op for op in found if op.opcode not in OVERFLOW_TESTS or op.args[0].bits not in intrinsics.MACHINE_WIDTHS]


def _illegal_accesses(_: Function, ops: list[Op]) -> Iterator[Op]:
    for op in ops:
        if op.opcode in ("memcpy", "memmove", "memset") or (op.opcode in ("load", "store") and not is_legal_access(op)):
            yield op


def _boolean_arithmetic(_: Function, ops: list[Op]) -> list[Op]:
    return [op for op in ops if op.bits == 1 and op.opcode in ("add", "sub", "mul", "trunc")]


def _shapeless_loops(function: Function, _: list[Op]) -> Iterator[Op]:
    for loop in Flow(function.blocks).loops:
        entry = entry_of(loop)
        if not entry or entry.exit.opcode != "jump":
            yield loop.header.exit


def _branches_to_phis(function: Function, _: list[Op]) -> list[Op]:
    exits = [source.exit for block in function.blocks if block.phis for source in block.predecessors]
    return [exit_ for exit_ in exits if exit_.opcode != "jump"]


OFFENDERS: dict[Ssa, Offenders] = {
    Ssa.NO_DEAD_OPERATIONS: _unused,
    Ssa.NO_INTRINSICS: _intrinsics,
    Ssa.NO_REALS: _with_opcode(reals.RULES),
    Ssa.NO_SWITCHES: _with_opcode(["switch"]),
    Ssa.LEGAL_ACCESSES: _illegal_accesses,
    Ssa.NO_BOOLEAN_ARITHMETIC: _boolean_arithmetic,
    Ssa.ROUND_WIDTHS: _with_width(lambda bits: bits not in (1, 8, 16) and bits % 32 != 0),
    Ssa.NO_WIDE_VALUES: _with_width(lambda bits: bits > 32),
    Ssa.NO_GENERAL_DIVISION: _with_opcode(GENERAL_DIVISIONS),
    Ssa.NO_GENERAL_MULTIPLICATION: _with_opcode(["mul"]),
    Ssa.NO_SELECTS: _with_opcode(["select"]),
    Ssa.SHAPED_LOOPS: _shapeless_loops,
    Ssa.JUMPS_TO_PHIS: _branches_to_phis,
}
