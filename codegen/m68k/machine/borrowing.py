"""Shorten instructions by way of a data register that happens to be free.

A small long constant goes through it by `moveq`, which beats a long immediate. An address
register, which has no `tst`, is tested by a move to it; `reuse_condition_codes` drops the comparison.

    before                   after
    move.l #100, @total      move.l #100, d0; move.l d0, @total
    cmp.l #0, a0             move.l a0, d0; cmp.l #0, d0
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS, DATA, FORMS, is_encodable, kind_of, number_in
from pasc.codegen.m68k.machine.ir import PUSH, ZERO, Function, Instruction, Memory
from pasc.codegen.m68k.machine.liveness import Liveness, live_before
from pasc.codegen.m68k.machine.spelling import BYTES
from pasc.codegen.m68k.registers import DATA_REGISTERS, lowest, mask_of


@contract(needs=[Machine.ALLOCATED, Machine.EXPLICIT_JUMPS, Machine.LOCAL_CODES, Machine.NO_FRAME])
def borrow_free_registers(function: Function) -> None:
    liveness = Liveness(function)
    scratch = function.signature.convention.scratch & mask_of(*DATA_REGISTERS)
    for block in function.blocks:
        live, code = liveness.out_of(block), []
        for instruction in reversed(block.code):
            live_after, live = live, live_before(instruction, live)
            code.append(instruction)
            if free := scratch & ~live & ~live_after:
                register = lowest(free)
                if (
                    instruction.opcode == "cmp"
                    and instruction.source == ZERO
                    and kind_of(instruction.destination) == ADDRESS
                ):
                    code.append(instruction.beside("move", 4, instruction.destination, register))
                    instruction.destination = register
                elif _has_small_long(instruction) and is_encodable(instruction, DATA, kind_of(instruction.destination)):
                    code.append(instruction.beside("move", 4, instruction.source, register))
                    instruction.source = register
        block.code = code[::-1]


def _has_small_long(instruction: Instruction) -> bool:
    value, opcode = number_in(instruction.source), instruction.opcode
    if not value or instruction.size != 4 or instruction.source_size or value not in BYTES:
        return False
    if opcode == "move":
        return type(instruction.destination) is Memory and instruction.destination is not PUSH
    if kind_of(instruction.destination) == ADDRESS or not FORMS[opcode].reads_destination:
        return False
    return opcode in ("and", "or", "eor", "cmp") or (opcode in ("add", "sub", "addcc", "subcc") and abs(value) > 8)
