"""Save instructions after calls.

`merge_pops` takes the arguments of several calls in a block off the stack together, after the last.

    before                     after
    call @f; add.l #8, sp      call @f
    move.l d3, -(sp)           move.l d3, -(sp)
    call @g; add.l #4, sp      call @g; add.l #12, sp

`jump_to_last_callee` turns a call that only `rts` follows into a jump, so the callee returns for both.

    before               after
    call @f; return      return @f
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.frame import stack_growth
from pasc.codegen.m68k.machine.ir import Function, Immediate, Instruction
from pasc.codegen.m68k.registers import SP

MOST_BYTES_LEFT = 64


@contract(needs=[Machine.NO_FRAME])
def merge_pops(function: Function) -> None:
    """Leave a call's arguments on the stack until a later call in the block drops its own."""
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
    """Turn each call that only `rts` follows into a jump."""
    if not function.allows_tail_calls:
        return
    for block in function.blocks:
        if [instruction.opcode for instruction in block.code[-2:]] == ["call", "return"]:
            call, return_ = block.code[-2:]
            if return_.source is None and not call.pops:
                call.opcode = "return"
                block.code.pop()
