"""Turn extensions into real instructions, now that it is known which registers they have.

A zero extension clears its register first, unless the source needs that register; then it masks.

    before               after
    sext.w.l @i, d1      move.w @i, d1; ext.l d1
    zext.b.w d0, d2      move.l #0, d2; insert.b d0, d2
    zext.b.w d0, d0      and.w #255, d0
"""

from pasc.codegen.m68k.contracts import Machine, contract
from pasc.codegen.m68k.machine.forms import ADDRESS, kind_of, registers_in
from pasc.codegen.m68k.machine.ir import ZERO, Function, Immediate, Instruction


@contract(needs=[Machine.ALLOCATED, Machine.LOCAL_CODES], establishes=[Machine.NO_EXTENSIONS])
def expand_extensions(function: Function) -> None:
    for block in function.blocks:
        code = []
        for instruction in block.code:
            if instruction.opcode == "sext":
                code += _sign_extension(instruction)
            elif instruction.opcode == "zext":
                code += _zero_extension(instruction)
            else:
                code.append(instruction)
        block.code = code


def _copy(extension: Instruction) -> list[Instruction]:
    source, destination = extension.source, extension.destination
    return [] if source == destination else [extension.beside("move", extension.source_size, source, destination)]


def _sign_extension(extension: Instruction) -> list[Instruction]:
    if kind_of(extension.destination) == ADDRESS:
        return [extension]  # `movea.w`
    sizes = [size for size in (2, 4) if extension.source_size < size <= extension.size]
    return _copy(extension) + [extension.beside("ext", size, None, extension.destination) for size in sizes]


def _zero_extension(extension: Instruction) -> list[Instruction]:
    source, destination = extension.source, extension.destination
    if destination not in registers_in(source):
        clear = extension.beside("move", 4, ZERO, destination)
        return [clear, extension.beside("insert", extension.source_size, source, destination)]
    mask = Immediate((1 << 8 * extension.source_size) - 1)
    return [*_copy(extension), extension.beside("and", extension.size, mask, destination)]
