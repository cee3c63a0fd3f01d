"""Call frame information: how a debugger finds, at each instruction, the caller's registers.

The rules follow from the state of the stack, so no pass has to keep them up to date. A directive stands wherever the
rules for an instruction differ from those for the one above it.

    move.l %d3,-(%sp)
    .cfi_def_cfa %sp,8
    .cfi_offset %d3,-8
"""

import re
from collections.abc import Iterator

from pasc.codegen.m68k.machine.ir import Function
from pasc.codegen.m68k.machine.paths import Stack, stack_states
from pasc.codegen.m68k.registers import FRAME_POINTER, NAMES, SP

RETURN_ADDRESS = "24"  # DWARF's column for it
CALL_SIZE, EXCEPTION_SIZE = 4, 6  # what the processor pushes on the way in
_FRAME = "the frame's address"


def opening(function: Function) -> list[str]:
    if not function.signature.convention.is_exception:
        return [".cfi_startproc"]
    # From the 68010 on, a fourth word holds the vector's offset. So the caller's stack pointer is the frame's address,
    # or 2 more if that word is there: dup, deref_size 2, const2u OFFSET, eq, dup, plus, plus.
    offset = 4 * int(re.sub(r"\D", "", function.symbol.name))
    operations = [0x12, 0x94, 2, 0x0A, *offset.to_bytes(2), 0x29, 0x12, 0x22, 0x22]
    value_expression = ",".join(map(str, [0x16, SP, len(operations), *operations]))
    return [".cfi_startproc", ".cfi_signal_frame", f".cfi_escape {value_expression}"]


def directives(function: Function) -> Iterator[list[str]]:
    """Give the directives that go before each instruction, in order."""
    entry_size = EXCEPTION_SIZE if function.signature.convention.is_exception else CALL_SIZE
    stated = _rules(function, Stack(0, 0), CALL_SIZE)
    for stack in stack_states(function):
        rules = _rules(function, stack, entry_size)
        changed = [rule for subject, rule in rules.items() if stated.get(subject) != rule]
        yield changed + [f".cfi_restore {subject}" for subject in stated if subject not in rules]
        stated = rules


def _rules(function: Function, stack: Stack, entry_size: int) -> dict[str, str]:
    if function.has_frame_pointer and (4, FRAME_POINTER) in stack.saved:
        rules = {_FRAME: f".cfi_def_cfa {NAMES[FRAME_POINTER]},{entry_size + 4}"}
    else:
        rules = {_FRAME: f".cfi_def_cfa {NAMES[SP]},{entry_size + stack.depth}"}
    if stack.depth < 0:  # a routine that drops its arguments first takes the return address off
        rules[RETURN_ADDRESS] = f".cfi_register {RETURN_ADDRESS},%a0"
    for depth, register in sorted(stack.saved):
        if depth <= stack.depth:
            rules.setdefault(NAMES[register], f".cfi_offset {NAMES[register]},{-entry_size - depth}")
    return rules
