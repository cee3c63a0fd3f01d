"""Spell out each comparison of two runs of bytes. Its branches carry the condition codes, so this comes last.

Where an address may be odd, the register that the instruction names holds its lowest bit, and a loop over single
bytes waits at the end of the function.

    before                       after
    cmpblock 6                   cmpm.l (a1)+, (a0)+; branch.ne b2
    branch.hi b5             b1: cmpm.w (a1)+, (a0)+
                             b2: branch.hi b5
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.legalise.memory import pieces
from pasc.codegen.m68k.machine.ir import Block, Function, Immediate, Instruction, Memory
from pasc.codegen.m68k.registers import A0, A1, D0


@contract(needs=[Machine.FRAME], destroys=[Machine.LOCAL_CODES])
def expand_comparisons(function: Function) -> None:
    blocks, aside = list[Block](), list[Block]()
    for block in function.blocks:
        blocks.append(block)
        code, block.code = block.code, []
        for instruction in code:
            if instruction.opcode != "cmpblock":
                blocks[-1].code.append(instruction)
                continue
            end = Block(block.frequency)
            if instruction.destination is not None:
                aside += (by_bytes := _by_bytes(instruction, end))
                blocks[-1].code += [
                    instruction.beside("lsrcc", 1, Immediate(1), instruction.destination),
                    _branch("cs", by_bytes[0]),
                ]
                blocks.append(Block(block.frequency))
            *first_sizes, last_size = (size for _, size in pieces(instruction.size, is_aligned=True))
            for size in first_sizes:
                blocks[-1].code += [_step(instruction, size), _branch("ne", end)]
                blocks.append(Block(block.frequency))
            blocks[-1].code.append(_step(instruction, last_size))
            blocks.append(end)
    function.blocks = blocks + aside


def _step(comparison: Instruction, size: int) -> Instruction:
    return comparison.beside("cmpm", size, Memory(A1, step=1), Memory(A0, step=1))


def _branch(condition: str, target: Block) -> Instruction:
    return Instruction("branch", condition=condition, targets=(target,))


def _by_bytes(comparison: Instruction, end: Block) -> list[Block]:
    start = Block(0.0, [comparison.beside("move", 2, Immediate(comparison.size - 1), D0)])
    loop = Block(0.0, [_step(comparison, 1), _branch("ne", end)])
    count = Block(0.0, [Instruction("dbra", 2, None, D0, targets=(loop,)), Instruction("jump", targets=(end,))])
    return [start, loop, count]
