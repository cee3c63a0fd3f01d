"""Run several copies of a short loop's body for each `dbra`.

A constant count is divided by the number of copies. Any other is halved, and the bit that falls out says at which
of two copies to start.

    before                           after
    b0: move.w #99, d1; jump b1      b0: move.w #24, d1; jump b1
    b1: add.w (a0)+, d0              b1: add.w (a0)+, d0, four times over
        subcc.w #1, d1                   subcc.w #1, d1
        branch.cs b2; jump b1            branch.cs b2; jump b1

A pointer that each copy would advance by an addition is advanced once, and the copies get displacements.
"""

from pasc.codegen.flow import Flow, Loop
from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS, DATA, kind_of, number_in, registers_in, touch_mask, write_mask
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction, Memory, Operand, Register
from pasc.codegen.m68k.machine.layout import ends_in_jump
from pasc.codegen.m68k.machine.sizes import bytes_of
from pasc.codegen.m68k.registers import SP

LARGEST_UNROLLED_BODY = 80  # bytes
LARGEST_HALVED_BODY = 24
MOST_COPIES = 8
FEWEST_ROUNDS = 100  # for each call of the function
LEAST_FREQUENCY_TO_HALVE = 12
LARGEST_STRIDE = 0x400


@contract(needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LINKED_BLOCKS, Machine.FORWARD_ORDER])
def unroll_counted_loops(function: Function) -> None:
    if function.prefers_size or not any(each.counts_down for each in function.instructions()):
        return
    flow = Flow(function.blocks)
    for loop in flow.loops:
        if _is_counted(loop):
            _unroll(flow, loop)
    function.relink()


def _is_counted(loop: Loop[Block]) -> bool:
    """Whether a loop without calls has one way in and one way round, at which a register of its own counts down."""
    latch = loop.latches[0]
    if not loop.is_innermost or len(loop.header.predecessors) != 2 or len(latch.code) < 3:
        return False
    step, branch, _ = latch.code[-3:]
    if not step.counts_down or kind_of(step.destination) != DATA:
        return False
    others = [each for block in loop.blocks for each in block.code if each is not step]
    if any(each.opcode in ("call", "repeat", "table") or touch_mask(each) & write_mask(step) for each in others):
        return False
    return branch.condition == ("cc" if branch.targets == (loop.header,) else "cs")


def _unroll(flow: Flow[Block], loop: Loop[Block]) -> None:
    header, latch = loop.header, loop.latches[0]
    entry, step = next(each for each in header.predecessors if each is not latch), latch.code[-3]
    body = [each for block in loop.blocks for each in block.code if each is not step and each.opcode != "jump"]
    size = sum(map(bytes_of, body)) - bytes_of(latch.code[-2])
    onward = [each for block in loop.blocks if block is not latch for each in block.successors]
    if not size or not all(flow.contains(loop, each) or each.is_dead_end for each in onward):
        return  # a loop that may end early mostly does
    start = next((each for each in reversed(entry.code) if touch_mask(each) & write_mask(step)), None)
    is_set = start and ends_in_jump(entry) and (start.opcode, start.size) == ("move", 2)
    count = number_in(start.source) if start and is_set else None

    if start and count is not None and start.destination == step.destination:
        rounds = count % 0x10000 + 1
        room = min(LARGEST_UNROLLED_BODY // size, MOST_COPIES) // (1 if loop.parent else 2)
        if rounds * entry.frequency >= FEWEST_ROUNDS:
            copies = next((each for each in range(room, 1, -1) if rounds % each == 0), 1)
            start.source = Immediate(rounds // copies - 1)
            _repeat(loop, entry, copies)
    elif size <= LARGEST_HALVED_BODY and header.frequency >= LEAST_FREQUENCY_TO_HALVE:
        entry = _own_entry(entry, header)
        _add_copy(loop, entry, header, 0.5)
        branch = Instruction("branch", condition="cc", targets=(header,), probability=0.5)
        entry.code[-1:-1] = [step.beside("lsrcc", 2, Immediate(1), step.destination), branch]


def _own_entry(source: Block, header: Block) -> Block:
    """Give a block that does nothing at its end but jump into the loop."""
    if ends_in_jump(source):
        return source
    entry = Block(source.frequency / 2, [Instruction("jump", targets=(header,))])
    source.redirect({header: entry})
    return entry


def _repeat(loop: Loop[Block], entry: Block, copies: int) -> None:
    if len(loop.blocks) == 1:
        loop.header.code[:-3] = _with_one_step(loop.header.code[:-3], copies)
        return
    for _ in range(copies - 1):
        _add_copy(loop, entry, entry.successors[0], 1)


def _add_copy(loop: Loop[Block], entry: Block, first: Block, share: float) -> None:
    """Put a copy of the body, without the count, before the loop's present first block."""
    latch = loop.latches[0]
    twins = {block: Block(share * block.frequency, [each.copy() for each in block.code]) for block in loop.blocks}
    for twin in twins.values():
        twin.redirect(twins)
    twins[latch].code[-3:] = [Instruction("jump", targets=(first,))]
    for block in (entry, latch):
        block.redirect({first: twins[loop.header]})


def _with_one_step(body: list[Instruction], copies: int) -> list[Instruction]:
    """Give the copies of a straight body, with each pointer's additions gathered at the end where that pays."""
    strides = {each.destination: each for each in body if copies > 1 and _is_only_step(each, body)}
    moved: dict[Operand | None, int] = dict.fromkeys(strides, 0)

    def displaced(operand: Operand | None) -> Operand | None:
        return operand.moved(moved[operand.base]) if type(operand) is Memory and operand.base in moved else operand

    code = []
    for each in body * copies:
        if each in strides.values():
            moved[each.destination] += number_in(each.source) or 0
        else:
            code.append(each.with_operands(displaced(each.source), displaced(each.destination)))
    return code + [each.with_operands(Immediate(moved[pointer]), pointer) for pointer, each in strides.items()]


def _is_only_step(addition: Instruction, body: list[Instruction]) -> bool:
    """Whether this advances a pointer that is otherwise only a base, and at most once without a displacement."""
    pointer, stride = addition.destination, number_in(addition.source)
    if addition.opcode != "add" or type(pointer) is not int or kind_of(pointer) != ADDRESS or pointer == SP:
        return False
    operands = [it for each in body if each is not addition for it in (each.source, each.destination)]
    accesses = [each for each in operands if pointer in registers_in(each)]
    if not (stride and abs(stride) <= LARGEST_STRIDE and all(_is_displaced(each, pointer) for each in accesses)):
        return False
    return sum(type(each) is Memory and not each.offset for each in accesses) <= 1


def _is_displaced(operand: Operand | None, pointer: Register) -> bool:
    if type(operand) is not Memory:
        return False
    return operand.base == pointer and operand.index is None and not operand.step and abs(operand.offset) < 0x4000
