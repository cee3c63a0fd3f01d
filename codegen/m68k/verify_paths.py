"""The machine verifier's checks that follow paths: of registers' values, the condition codes and the stack.

They find the edges from the instructions and the order of the blocks, so they work at every stage.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeVar

from pasc.codegen.m68k.machine.forms import FORMS, Effect, keeps_codes, read_mask, write_mask
from pasc.codegen.m68k.machine.frame import stack_growth
from pasc.codegen.m68k.machine.ir import POP, PUSH, Block, Function, Instruction, Memory, Register
from pasc.codegen.m68k.machine.printer import register_name
from pasc.codegen.m68k.registers import A0, D0, D1, FIRST_VIRTUAL, FRAME_POINTER, SP, lowest, mask_of, members

State = TypeVar("State")

REAL_REGISTERS = (1 << FIRST_VIRTUAL) - 1
RESULT_REGISTERS = mask_of(D0, D1, A0)
TESTS = frozenset({"cmp", "btst", "btstm", "addcc", "subcc"})


class Fault(NamedTuple):
    block: Block
    instruction: Instruction | None
    description: str = ""


def _edges(function: Function) -> dict[Block, list[Block]]:
    """Give the successors of each block, with the next block among them if it falls into that."""
    return {
        block: [*block.successors, after] if after and block.falls_through else block.successors
        for block, after in function.with_next_blocks()
    }


def sources(function: Function) -> dict[Block, set[Block]]:
    """Give the blocks that lead to each block."""
    found: dict[Block, set[Block]] = {block: set() for block in function.blocks}
    for block, targets in _edges(function).items():
        for target in targets:
            found[target].add(block)
    return found


def _on_entry(
    function: Function, first: State, advance: Callable[[Block, State], State], meet: Callable[[State, State], State]
) -> dict[Block, State]:
    """Find what is known at the start of each block that can be reached, whichever path leads there."""
    successors = _edges(function)
    states, stale = {function.blocks[0]: first}, {function.blocks[0]}
    while stale:
        for block in function.blocks:
            if block not in stale:
                continue
            stale.remove(block)
            after = advance(block, states[block])
            for target in successors[block]:
                merged = meet(states[target], after) if target in states else after
                if target not in states or merged != states[target]:
                    states[target] = merged
                    stale.add(target)
    return states


# ---- Registers ----


def _given_registers(function: Function) -> int:
    return mask_of(SP, *function.signature.registers.values())


def _preserved_registers(function: Function) -> int:
    return REAL_REGISTERS & ~function.signature.convention.scratch & ~mask_of(SP)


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
        given |= _preserved_registers(function)
    faults: dict[Block, list[Fault]] = {}

    def advance(block: Block, defined: int) -> int:
        faults[block], defined = _undefined_reads(block, defined)
        return defined

    _on_entry(function, given, advance, int.__and__)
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


class Stack(NamedTuple):
    """What is known of the frame. Storage of varying size is left out, since only `unlk` releases it."""

    depth: int  # bytes below the return address
    intact: int  # the preserved registers that hold the caller's values
    saved: frozenset[tuple[int, Register]] = frozenset()  # the caller's values on the stack, each with its depth

    def push(self, register: Register) -> "Stack":
        saved = self.saved | {(self.depth + 4, register)} if self.intact >> register & 1 else self.saved
        return Stack(self.depth + 4, self.intact, saved)

    def pop(self, register: Register) -> "Stack":
        entry, bit = (self.depth, register), mask_of(register)
        intact = self.intact | bit if entry in self.saved else self.intact & ~bit
        return Stack(self.depth - 4, intact, self.saved - {entry})

    def meet(self, other: "Stack") -> "Stack":
        return Stack(self.depth, self.intact & other.intact, self.saved & other.saved)


def _stack_after(instruction: Instruction, stack: Stack) -> Stack:
    opcode, source, destination = instruction.opcode, instruction.source, instruction.destination
    if opcode == "link":
        return stack.push(FRAME_POINTER)._replace(intact=stack.intact & ~mask_of(FRAME_POINTER))
    if opcode == "unlk":
        return stack._replace(depth=4).pop(FRAME_POINTER)
    if opcode == "save":
        for register in reversed(members(instruction.uses)):
            stack = stack.push(register)
        return stack
    if opcode == "restore":
        if type(source) is Memory and source.base == FRAME_POINTER:
            stack = stack._replace(depth=4 - source.offset)
        for register in members(instruction.clobbers):
            stack = stack.pop(register)
        return stack
    if opcode == "move" and instruction.size == 4:
        if destination is PUSH and type(source) is int:
            return stack.push(source)
        if source is POP and type(destination) is int:
            return stack.pop(destination)
    return Stack(stack.depth + stack_growth(instruction), stack.intact & ~write_mask(instruction), stack.saved)


def unrestored_frames(function: Function) -> Iterator[Fault]:
    """Find where paths disagree about the stack's depth, and the returns that leave the caller's state changed."""
    signature, preserved = function.signature, _preserved_registers(function)
    after: dict[Block, Stack] = {}

    def advance(block: Block, stack: Stack) -> Stack:
        for instruction in block.code:
            stack = _stack_after(instruction, stack)
        after[block] = stack
        return stack

    before = _on_entry(function, Stack(0, preserved), advance, Stack.meet)
    successors = _edges(function)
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
