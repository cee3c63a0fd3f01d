"""LLVM's optimiser, tuned for the 68000."""

import re
from typing import NamedTuple

import llvmlite.binding as llvm

# llvmlite has no 68000 target. The module keeps its own data layout, and borrows only the cost model.
COST_MODEL = "i686-unknown-none-elf"

# LLVM may turn loops into calls of these, which the boards do not have.
ABSENT_FUNCTIONS = ("strlen", "wcslen", "memchr", "bcmp", "ldexp", "ldexpf")
FUNCTION_HEAD = re.compile(r"^(define .*?)((?: align \d+)?(?: !dbg !\d+)? \{)$", re.MULTILINE)


class Tuning(NamedTuple):
    speed: int
    inlining_threshold: int
    unrolls: bool = False
    attributes: str = ""


TUNINGS = {
    "1": Tuning(1, 25),
    "2": Tuning(2, 75),
    "3": Tuning(3, 250, unrolls=True),
    "s": Tuning(2, 5, attributes="optsize"),
}


def run_llvm(ir_text: str, level: str) -> str:
    """The module as LLVM prints it, which is the only spelling that the reader knows."""
    module = llvm.parse_assembly(ir_text)
    module.verify()
    if level == "0":
        return str(module)
    tuning = TUNINGS[level]
    attributes = " ".join([tuning.attributes, *(f'"no-builtin-{name}"' for name in ABSENT_FUNCTIONS)])
    module = llvm.parse_assembly(FUNCTION_HEAD.sub(rf"\1 {attributes}\2", str(module)))

    llvm.initialize_all_targets()
    options = llvm.create_pipeline_tuning_options(speed_level=tuning.speed)
    options.loop_vectorization = options.slp_vectorization = options.loop_interleaving = False
    options.loop_unrolling = tuning.unrolls
    options.inlining_threshold = tuning.inlining_threshold
    builder = llvm.create_pass_builder(
        llvm.Target.from_triple(COST_MODEL).create_target_machine(reloc="static"), options
    )
    builder.getModulePassManager().run(module, builder)
    return str(module)
