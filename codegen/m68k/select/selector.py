"""Select 68000 instructions on virtual registers for each SSA operation.

The walk runs backwards, so that a use can absorb a load or a sum as its operand; `context` has
the details. Each phi becomes a copy at the end of each predecessor.

    before               after
    q = add p, 4         move.w r17, r16
    y:16 = load q        sub.w 4(r18), r16
    r:16 = sub x, y
"""

from collections.abc import Callable

from pasc.codegen.m68k.contracts import Machine, Ssa, contract
from pasc.codegen.m68k.errors import UnsupportedError
from pasc.codegen.m68k.machine import ir as machine
from pasc.codegen.m68k.select import arithmetic, blocks, calls, conditions, shifts
from pasc.codegen.m68k.select.context import Context, size_of
from pasc.codegen.m68k.select.frequency import Frequencies
from pasc.codegen.m68k.ssa.ir import COMPARISONS, OVERFLOW_TESTS, Block, Function, Op, as_op, untruncated

# Half the reach of a displacement is left for spilled values and the arguments of calls.
NEAR_FRAME_SIZE = 0x4000
LARGEST_ARGUMENTS_WITHOUT_FRAME_POINTER = 0x400

SELECTORS: dict[str, Callable[[Context, Op], None]] = {
    **dict.fromkeys(arithmetic.MNEMONICS, arithmetic.select_binary),
    **dict.fromkeys(shifts.MNEMONICS, shifts.select_shift),
    **dict.fromkeys(("muls", "mulu", "divs", "divu"), arithmetic.select_word_product),
    **dict.fromkeys(("zext", "sext"), arithmetic.select_extension),
    **dict.fromkeys(COMPARISONS | OVERFLOW_TESTS | {"compare_block"}, conditions.select_boolean),
    "load": arithmetic.select_load,
    "store": arithmetic.select_store,
    "copy_block": blocks.select_copy,
    "fill_block": blocks.select_fill,
    "call": calls.select_call,
    "second_result": calls.select_second_result,
    "parameter": calls.select_parameter,
    "alloca": calls.select_alloca,
    "stacksave": calls.select_stack_save,
    "stackrestore": calls.select_stack_restore,
}


@contract(
    needs=[
        Ssa.NO_INTRINSICS,
        Ssa.NO_REALS,
        Ssa.NO_SWITCHES,
        Ssa.LEGAL_ACCESSES,
        Ssa.NO_BOOLEAN_ARITHMETIC,
        Ssa.ROUND_WIDTHS,
        Ssa.NO_WIDE_VALUES,
        Ssa.NO_GENERAL_DIVISION,
        Ssa.NO_GENERAL_MULTIPLICATION,
        Ssa.NO_SELECTS,
        Ssa.JUMPS_TO_PHIS,
    ],
    establishes=[
        Machine.EXPLICIT_JUMPS,
        Machine.LINKED_BLOCKS,
        Machine.FORWARD_ORDER,
        Machine.LOCAL_CODES,
        Machine.UNALLOCATED,
        Machine.NO_FRAME,
    ],
    destroys=Ssa,
)
def select_instructions(function: Function, with_frame_pointer: bool) -> machine.Function:
    return _Selector(function, with_frame_pointer).run()


def _needs_frame_pointer(function: Function) -> bool:
    """Whether the frame is too large or varies in size. Also sorts the slots by size, and marks the far ones."""
    function.slots.sort(key=lambda slot: slot.size)
    total = 0
    for slot in function.slots:
        total += slot.even_size
        slot.is_far = total > NEAR_FRAME_SIZE
    signatures = [function.signature]
    for op in function.all_ops():
        if op.opcode == "alloca":
            return True
        if op.opcode == "call":
            signatures.append(op.detail)
    return total > NEAR_FRAME_SIZE or any(
        each.stack_size > LARGEST_ARGUMENTS_WITHOUT_FRAME_POINTER for each in signatures
    )


class _Selector:
    def __init__(self, function: Function, with_frame_pointer: bool) -> None:
        self.function = function
        self.frequencies = Frequencies(function)
        self.blocks = {block: machine.Block(self.frequencies.of[block]) for block in function.blocks}
        has_frame_pointer = _needs_frame_pointer(function) or with_frame_pointer or function.wants_frame_pointer
        self.output = machine.Function(
            function.symbol,
            function.signature,
            list(self.blocks.values()),
            list(function.slots),
            function.prefers_size,
            function.allows_tail_calls,
            has_frame_pointer,
        )
        self.context = Context(function, self.output)

    def run(self) -> machine.Function:
        for block in reversed(self.function.blocks):
            self._select_block(block)
        self.output.relink()
        return self.output

    def _select_block(self, block: Block) -> None:
        context = self.context
        context.enter(block)
        context.current, context.code = block.exit, []
        self._select_exit(block)
        sequences = [context.code]
        for op in reversed(block.ops):
            if (op in context.wanted or op.has_effect) and op not in context.finished:
                if op.opcode not in SELECTORS:
                    raise UnsupportedError(f"the operation '{op.opcode}' on {op.bits} bits")
                context.current, context.code = op, []
                SELECTORS[op.opcode](context, op)
                sequences.append(context.code)
        self.blocks[block].code = [instruction for sequence in reversed(sequences) for instruction in sequence]

    def _select_exit(self, block: Block) -> None:
        context, exit_ = self.context, block.exit
        targets = [self.blocks[successor] for successor in block.successors]
        if exit_.opcode == "return":
            calls.select_return(context, exit_)
        elif exit_.opcode == "unreachable":
            if not (block.ops and block.ops[-1].opcode == "call"):
                context.emit("illegal")
        elif exit_.opcode == "table":
            index = context.temporary(2, context.operand(exit_.args[0]))
            context.emit("table", 4, None, index).targets = tuple(targets[position] for position in exit_.detail)
        elif exit_.opcode == "branch":
            condition = conditions.set_condition_codes(context, exit_.args[0])
            branch = context.emit("branch")
            branch.condition, branch.targets = condition, (targets[0],)
            branch.probability = self.frequencies.probabilities(block)[0]
            context.emit("jump").targets = (targets[1],)
        else:
            self._feed_phis(block, block.successors[0])
            context.emit("jump").targets = (targets[0],)

    def _feed_phis(self, source: Block, target: Block) -> None:
        """Emit the copies for the phis of `target`. They act at once, so any that feeds another is set aside first."""
        if not target.phis:
            return
        context, position = self.context, target.predecessors.index(source)
        set_aside = {}
        for phi in target.phis:
            value = phi.args[position]
            root = untruncated(value)
            if root is not phi and (context.foldable_load(value) or (as_op(root, "phi") and root in target.phis)):
                set_aside[phi] = context.temporary(size_of(phi), context.register(value))
        for phi in target.phis:
            if phi in set_aside:
                context.emit("move", size_of(phi), set_aside[phi], context.result(phi))
            else:
                context.move(phi.args[position], context.result(phi), size_of(phi))
