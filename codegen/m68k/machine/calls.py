"""Tidying around calls."""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.frame import stack_growth
from pasc.codegen.m68k.machine.ir import Function, Immediate, Instruction
from pasc.codegen.m68k.registers import SP

MOST_BYTES_LEFT = 64


@contract(needs=[Machine.NO_FRAME])
def merge_pops(function: Function) -> None:
    """The arguments of several calls in a block are taken off the stack together, after the last."""
    for block in function.blocks:
        waiting: Instruction | None = None
        merged = set()
        for instruction in block.code:
            if instruction.destination == SP and stack_growth(instruction) < 0:
                if waiting and -(total := stack_growth(waiting) + stack_growth(instruction)) <= MOST_BYTES_LEFT:
                    instruction.source = Immediate(-total)
                    merged.add(waiting)
                waiting = instruction
            elif SP in (instruction.source, instruction.destination):
                waiting = None
        if merged:
            block.code = [instruction for instruction in block.code if instruction not in merged]


@contract(needs=[Machine.FRAME])
def jump_to_last_callee(function: Function) -> None:
    """A call that only `rts` follows becomes a jump."""
    for block in function.blocks if function.allows_tail_calls else ():
        if [instruction.opcode for instruction in block.code[-2:]] == ["call", "return"]:
            call, return_ = block.code[-2:]
            if return_.source is None and not call.pops:
                call.opcode = "return"
                block.code.pop()
