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

RETURN_ADDRESS = 24  # DWARF's column for it
CALL_SIZE = 4  # the frame's address is this far above the stack pointer on entry
_FRAME = "the frame's address"

# The assembler's own directives take only multiples of 4. Other rules are spelled out, as these and their operations.
_DEF_CFA_EXPRESSION, _EXPRESSION, _VALUE_EXPRESSION = 0x0F, 0x10, 0x16
_CONST2U, _CONST4S, _DUP, _MINUS, _PLUS, _EQ, _LIT0, _BREG0, _DEREF_SIZE = 10, 13, 18, 28, 34, 41, 48, 112, 148


def _escape(rule: list[int], operations: list[int]) -> str:
    return ".cfi_escape " + ",".join(map(str, [*rule, len(operations), *operations]))


def opening(function: Function) -> list[str]:
    """Begin a function's rules. An exception pushes the status register after the return address."""
    if not function.signature.convention.is_exception:
        return [".cfi_startproc"]
    # From the 68010 on, it first pushes the vector's offset. Where that word is found, the stack began 2 higher.
    offset = 4 * int(re.sub(r"\D", "", function.symbol.name))
    past_format_word = [_DUP, _DEREF_SIZE, 2, _CONST2U, *offset.to_bytes(2), _EQ, _DUP, _PLUS, _PLUS]
    return [
        ".cfi_startproc",
        ".cfi_signal_frame",
        _escape([_EXPRESSION, RETURN_ADDRESS], [_LIT0 + 2, _MINUS]),
        _escape([_VALUE_EXPRESSION, SP], [_LIT0 + 2, _PLUS, *past_format_word]),
    ]


def directives(function: Function) -> Iterator[list[str]]:
    """Give the directives that go before each instruction, in order."""
    stated = _rules(function, Stack(0, 0))
    for stack in stack_states(function):
        rules = _rules(function, stack)
        changed = [rule for subject, rule in rules.items() if stated.get(subject) != rule]
        yield changed + [f".cfi_restore {subject}" for subject in stated if subject not in rules]
        stated = rules


def _rules(function: Function, stack: Stack) -> dict[str, str]:
    distance = CALL_SIZE + stack.depth
    if function.has_frame_pointer and (4, FRAME_POINTER) in stack.saved:
        rules = {_FRAME: f".cfi_def_cfa {NAMES[FRAME_POINTER]},{CALL_SIZE + 4}"}
    elif distance >= 0:
        rules = {_FRAME: f".cfi_def_cfa {NAMES[SP]},{distance}"}
    else:
        operations = [_BREG0 + SP, 0, _CONST4S, *distance.to_bytes(4, signed=True), _PLUS]
        rules = {_FRAME: _escape([_DEF_CFA_EXPRESSION], operations)}
    if stack.depth < 0:  # a routine that drops its arguments first takes the return address off
        rules[str(RETURN_ADDRESS)] = f".cfi_register {RETURN_ADDRESS},%a0"
    for depth, register in sorted(stack.saved):
        if depth <= stack.depth and depth % 4 == 0:
            rules.setdefault(NAMES[register], f".cfi_offset {NAMES[register]},{-CALL_SIZE - depth}")
    return rules
