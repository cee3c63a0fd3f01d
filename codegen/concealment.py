"""Keeps from LLVM's optimiser what it would take as licence: the sizes of some variables, and that others are unset.

LLVM assumes that no access leaves its object, and that nobody depends on memory which was never written. Pascal
programs break both rules. So lowering adds marks that hide the facts, and cost nothing once they are taken out:

    @limit = internal global [8 x i8] ... "overrun"          weak while it is optimised, so it might be larger
    %v = alloca i8, i32 (call @.size(i32 8))                 of a size that is known only at run time
    call void @.define(ptr %v)                               might write all of it
    %text = call ptr @.disguise(ptr @.data.0)                might lead anywhere

Every optimisation of a lowered module must run inside `concealed`.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from llvmlite import binding

OVERRUN = '"overrun"'
SIZE, DEFINE, DISGUISE = ".size", ".define", ".disguise"

_MEANINGS = {
    SIZE: f'define i32 @"{SIZE}"(i32 %size) alwaysinline {{ ret i32 %size }}',
    DEFINE: f'define void @"{DEFINE}"(ptr %memory) alwaysinline {{ ret void }}',
    DISGUISE: f'define ptr @"{DISGUISE}"(ptr %address) alwaysinline {{ ret ptr %address }}',
}


@contextmanager
def concealed(module: Any, pass_builder: Any) -> Iterator[None]:
    """Hide the sizes of the marked globals, and afterwards take out all marks."""
    linkages = {}
    for variable in module.global_variables:
        if not variable.is_declaration and OVERRUN.encode() in variable.attributes:
            linkages[variable.name] = variable.linkage
            variable.linkage = binding.Linkage.weak_any
    yield
    for name, linkage in linkages.items():
        module.get_global_variable(name).linkage = linkage

    marks = [function.name for function in module.functions if function.name in _MEANINGS]
    if marks:
        meanings = binding.parse_assembly("\n".join(_MEANINGS[name] for name in marks))
        meanings.triple, meanings.data_layout = module.triple, module.data_layout
        module.link_in(meanings)
        for name in marks:
            module.get_function(name).linkage = binding.Linkage.internal
    if marks or linkages:
        passes = binding.create_new_module_pass_manager()
        passes.add_always_inliner_pass()
        passes.add_global_dead_code_eliminate_pass()
        passes.run(module, pass_builder)
