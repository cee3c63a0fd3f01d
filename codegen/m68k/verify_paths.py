"""The machine verifier's checks that follow paths: of registers' values, the condition codes and the stack.

They find the edges from the instructions and the order of the blocks, so they work at every stage.
"""

from collections.abc import Iterator
from typing import NamedTuple

from pasc.codegen.m68k.machine.forms import FORMS, Effect, keeps_codes, read_mask, write_mask
from pasc.codegen.m68k.machine.frame import stack_growth
from pasc.codegen.m68k.machine.ir import Block, Function, Instruction
from pasc.codegen.m68k.machine.paths import REAL_REGISTERS, Stack, edges, on_entry, preserved_registers, stack_after
from pasc.codegen.m68k.machine.printer import register_name
from pasc.codegen.m68k.registers import A0, D0, D1, FRAME_POINTER, SP, lowest, mask_of

RESULT_REGISTERS = mask_of(D0, D1, A0)
TESTS = frozenset({"cmp", "cmpm", "cmpblock", "btst", "btstm", "addcc", "subcc", "lsrcc"})


class Fault(NamedTuple):
    block: Block
    instruction: Instruction | None
    description: str = ""


def sources(function: Function) -> dict[Block, set[Block]]:
    """Give the blocks that lead to each block."""
    found: dict[Block, set[Block]] = {block: set() for block in function.blocks}
    for block, targets in edges(function).items():
        for target in targets:
            found[target].add(block)
    return found


# ---- Registers ----


def _given_registers(function: Function) -> int:
    return mask_of(SP, *function.signature.registers.values())


def _undefined_reads(block: Block, defined: int) -> tuple[list[Fault], int]:
    """Give the reads of registers outside the mask `defined`, and that mask as it is at the end of the block."""
    faults = []
    for instruction in block.code:
        if missing := read_mask(instruction) & ~defined:
            name = register_name(missing.bit_length() - 1)
            faults.append(Fault(block, instruction, f"{name} is not defined on every path to here"))
        defined |= write_mask(instruction)
        if instruction.opcode == "call":
            defined &= ~instruction.clobbers | RESULT_REGISTERS
        elif instruction.opcode == "link":
            defined |= mask_of(FRAME_POINTER)
    return faults, defined


def undefined_reads(function: Function, has_frame: bool) -> list[Fault]:
    """Find the reads of a register that some path leaves without a value. A prologue reads the preserved ones."""
    given = _given_registers(function)
    if has_frame:
        given |= preserved_registers(function)
    faults: dict[Block, list[Fault]] = {}

    def advance(block: Block, defined: int) -> int:
        faults[block], defined = _undefined_reads(block, defined)
        return defined

    on_entry(function, given, advance, int.__and__)
    return [fault for found in faults.values() for fault in found]


def real_registers_between_blocks(function: Function) -> Iterator[Fault]:
    for block in function.blocks[1:]:
        faults, _ = _undefined_reads(block, ~REAL_REGISTERS | mask_of(SP))
        yield from (fault._replace(description="") for fault in faults)


# ---- Condition codes ----


def _readers(function: Function) -> Iterator[tuple[Block, int, Instruction]]:
    for block in function.blocks:
        for position, instruction in enumerate(block.code):
            if instruction.condition or instruction.opcode == "subx":
                yield block, position, instruction


def _last_setter(code: list[Instruction], reader: Instruction) -> Instruction | None:
    """Find the last instruction that changes the codes which `reader` reads. A move keeps X, which `subx` reads."""
    for instruction in reversed(code):
        if not (keeps_codes(instruction) or (reader.opcode == "subx" and instruction.opcode == "move")):
            return instruction
    return None


def _answers(setter: Instruction, reader: Instruction) -> bool:
    if reader.opcode == "subx" or reader.condition in ("vs", "vc"):
        return setter.opcode in ("addcc", "subcc")
    if setter.opcode in ("btst", "btstm"):
        return reader.condition in ("eq", "ne")
    effect = FORMS[setter.opcode].effect
    if effect is Effect.SIGN_AND_ZERO and reader.condition in ("eq", "ne", "mi", "pl"):
        return True
    return setter.opcode in TESTS or effect is Effect.AS_TEST


def unanswered_conditions(function: Function) -> Iterator[Fault]:
    """Find the readers of the condition codes that, on some path, get codes which mean nothing to them."""
    ways_in = sources(function)
    for home, position, reader in _readers(function):
        pending, seen = [(home, home.code[:position])], set[Block]()
        while pending:
            block, code = pending.pop()
            setter = _last_setter(code, reader)
            if setter and not _answers(setter, reader):
                yield Fault(home, reader, f"the condition codes come from `{setter.opcode}`, which does not answer it")
            elif not setter and block is function.blocks[0]:
                yield Fault(home, reader, "nothing sets the condition codes")
            elif not setter:
                pending += [(source, source.code) for source in ways_in[block] - seen]
                seen |= ways_in[block]


def borrowed_conditions(function: Function) -> Iterator[Fault]:
    for block, position, reader in _readers(function):
        setter = _last_setter(block.code[:position], reader)
        if not setter or setter.opcode not in TESTS:
            yield Fault(block, reader)


# ---- The stack ----


def unrestored_frames(function: Function) -> Iterator[Fault]:
    """Find where paths disagree about the stack's depth, and the returns that leave the caller's state changed."""
    signature, preserved = function.signature, preserved_registers(function)
    after: dict[Block, Stack] = {}

    def advance(block: Block, stack: Stack) -> Stack:
        for instruction in block.code:
            stack = stack_after(instruction, stack)
        after[block] = stack
        return stack

    before = on_entry(function, Stack(0, preserved), advance, Stack.meet)
    successors = edges(function)
    # A routine that drops its arguments has taken the return address off too.
    final_depth = -4 - signature.popped_size if signature.popped_size else 0
    for block, stack in after.items():
        if any(before[target].depth != stack.depth for target in successors[block]):
            yield Fault(block, None, "another way into its successor has the stack at another depth")
        if block.returns and stack.depth != final_depth:
            yield Fault(block, block.code[-1], f"the stack is {stack.depth - final_depth} bytes too deep")
        if block.returns and (lost := preserved & ~stack.intact):
            yield Fault(block, block.code[-1], f"{register_name(lowest(lost))} is not restored")


def outstanding_pushes(function: Function) -> Iterator[Fault]:
    for block in function.blocks:
        yield from (Fault(block, each) for each in block.code if each.opcode in ("link", "unlk", "save", "restore"))
        if not block.is_dead_end and (left := sum(map(stack_growth, block.code))):
            yield Fault(block, None, f"{left} bytes stay on the stack")
