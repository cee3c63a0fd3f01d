"""From one part of a program to its object.

A private global is defined elsewhere, but LLVM can reason about it only if it seems to belong to this module. So it is
`internal` while the part is optimised, and a function that is never emitted reads and writes it as a device, so that
nothing is known of its value and no store to it is dead:

    @total = internal global i32 0                       afterwards: available_externally, and so not emitted
    define void @pasc..elsewhere() { load volatile @total; store volatile @total }
"""

from dataclasses import dataclass

import llvmlite

from pasc.codegen import native
from pasc.codegen.call_tables import table
from pasc.codegen.lowering import call_sites, llvm
from pasc.codegen.lowering.routines import lower_routine
from pasc.codegen.parts.builder import PartBuilder, code_name
from pasc.codegen.parts.index import Index
from pasc.codegen.parts.plan import Part, Tier
from pasc.codegen.parts.regions import lower_region

LLVM_VERSION: str = llvmlite.__version__
_ELSEWHERE = "pasc..elsewhere"


@dataclass(frozen=True)
class LoweredPart:
    ir: str
    borrowed: list[str]  # the variables that only seem to be defined in it


def lower_part(index: Index, part: Part) -> LoweredPart:
    builder = PartBuilder(index, part)
    for summary, is_shared in (part.members | dict.fromkeys(part.copies, False)).items():
        builder.turn_to(summary)
        if summary in part.members and part.point and part.point.number:
            lower_region(builder, summary.routine, part.point, code_name(index, summary, part.tier, part.point.number))
        else:
            lower_routine(builder, summary.routine)
            builder.routine(summary.routine).linkage = "" if is_shared else "internal"
    call_sites.keep_calls(builder)
    if builder.borrowed:
        _stand_in_for_other_parts(builder)
    assert builder.debug
    placeholder = llvm.module_assembly(table.placeholder(builder.site_lists, is_for_loader=part.tier is Tier.FAST))
    return LoweredPart(f"{builder.ir}{placeholder}{builder.debug.text()}", [each.name for each in builder.borrowed])


def _stand_in_for_other_parts(builder: PartBuilder) -> None:
    code = llvm.builder_for(builder.declare(_ELSEWHERE, llvm.VOID, []))
    for variable in builder.borrowed:
        llvm.make_volatile(value := code.load(variable, typ=llvm.BYTE, align=1))
        llvm.make_volatile(code.store(value, variable, align=1))
    code.ret_void()


def object_code(lowered: LoweredPart, machine: native.Machine) -> bytes:
    module = machine.optimise(native.join([lowered.ir], None))
    if lowered.borrowed:
        variables = {each.name: each for each in module.global_variables}  # llvmlite finds no internal one by name
        for value in (module.get_function(_ELSEWHERE), *(variables[name] for name in lowered.borrowed)):
            value.linkage = "available_externally"
    return table.completed(machine.object_code(module))
