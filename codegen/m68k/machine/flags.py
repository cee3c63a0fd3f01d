"""Form `dbra`, and drop the comparisons whose answer is in the condition codes already.

These come last: afterwards the codes live across instructions and blocks, so nothing may move.

`form_dbra` joins the step of a counter with its branch.

    before              after
    subcc.w #1, d1      dbra d1, b1
    branch.cc b1

`reuse_condition_codes` follows the last instruction to set them, also into blocks with one way in.

    before             after
    move.w @j, d0      move.w @j, d0
    cmp.w #0, d0       branch.ge b2
    branch.ge b2
"""

from collections import Counter
from itertools import pairwise

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import (
    DATA,
    FORMS,
    Effect,
    is_plain,
    keeps_codes,
    kind_of,
    touch_mask,
    write_mask,
)
from pasc.codegen.m68k.machine.ir import ZERO, Block, Function, Instruction, Memory

# What a test against zero may ask when only N and Z are reliable.
FROM_SIGN_AND_ZERO = {"eq": "eq", "ne": "ne", "lt": "mi", "ge": "pl", "mi": "mi", "pl": "pl"}


@contract(needs=[Machine.ALLOCATED, Machine.LOCAL_CODES])
def form_dbra(function: Function) -> None:
    for block in function.blocks:
        for position in range(max(len(block.code) - 3, 0), len(block.code) - 1):
            step, branch = block.code[position : position + 2]
            if step.counts_down and kind_of(step.destination) == DATA and branch.targets and branch.condition == "cc":
                step.opcode, step.source, step.targets = "dbra", None, branch.targets
                del block.code[position + 1]
                break


@contract(
    needs=[Machine.ALLOCATED, Machine.NO_EXTENSIONS, Machine.FRAME, Machine.LOCAL_CODES], destroys=[Machine.LOCAL_CODES]
)
def reuse_condition_codes(function: Function) -> None:
    ways_in = Counter(target for instruction in function.instructions() for target in instruction.targets)
    ways_in.update(after for block, after in pairwise(function.blocks) if block.falls_through)
    setters: dict[Block, Instruction | None] = {}
    for block, after in function.with_next_blocks():
        setter = setters.get(block) if ways_in[block] == 1 else None
        code = []
        for position, instruction in enumerate(block.code):
            if instruction.opcode == "cmp" and setter and _answers(setter, instruction, block.code[position + 1 :][:1]):
                continue
            code.append(instruction)
            setter = _setter_after(instruction, setter)
            setters.update(dict.fromkeys(instruction.targets, setter))
        block.code = code
        if after and block.falls_through:
            setters[after] = setter


def _setter_after(instruction: Instruction, setter: Instruction | None) -> Instruction | None:
    """Give the instruction that the condition codes reflect next, as long as its operands keep their values."""
    if not keeps_codes(instruction):
        return instruction
    writes_memory = instruction.opcode == "pea" or type(instruction.destination) is Memory
    if setter is None or writes_memory or write_mask(instruction) & touch_mask(setter):
        return None
    return setter


def _answers(setter: Instruction, comparison: Instruction, readers: list[Instruction]) -> bool:
    """Whether `comparison` can go. Its reader may be given another condition."""
    subject = comparison.destination
    if not readers or setter.size != comparison.size or not (is_plain(subject) and is_plain(comparison.source)):
        return False
    if setter.opcode == "cmp":
        return (setter.source, setter.destination) == (comparison.source, subject)
    is_copied = setter.opcode == "move" and setter.source == subject and type(subject) is int
    if comparison.source != ZERO or not (setter.destination == subject or is_copied):
        return False
    effect, reader = FORMS[setter.opcode].effect, readers[0]
    if effect is Effect.SIGN_AND_ZERO and reader.condition in FROM_SIGN_AND_ZERO:
        reader.condition = FROM_SIGN_AND_ZERO[reader.condition]
        return True
    return effect is Effect.AS_TEST
