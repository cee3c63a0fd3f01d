"""LLVM's optimiser, tuned for the 68000."""

import re
from typing import NamedTuple

import llvmlite.binding as llvm

from pasc.codegen.concealment import concealed
from pasc.codegen.huge_functions import bounded_text
from pasc.codegen.m68k.inlining import restrain_inlining

# llvmlite has no 68000 target. The module keeps its own data layout, and borrows only the cost model.
COST_MODEL = "i686-unknown-none-elf"

# LLVM may turn loops into calls of these, which the boards do not have.
ABSENT_FUNCTIONS = ("strlen", "wcslen", "memchr", "bcmp", "ldexp", "ldexpf")
# It would call these even for a loop of two rounds, and divide to count them. `use_block_operations` is more careful.
BLOCK_FUNCTIONS = ("memset", "memcpy", "memmove")
FUNCTION_HEAD = re.compile(r"^(define .*?)((?: align \d+)?(?: !dbg !\d+)? \{)$", re.MULTILINE)

# LLVM would take each check of the stack for a call that may change any variable.
STACK_POINTER = re.compile(r"= call ptr @llvm\.stacksave\.p0\(\)")
NO_VARIABLE_CHANGES = "memory(inaccessiblemem: readwrite)"


class Tuning(NamedTuple):
    speed: int
    inlining_threshold: int
    unrolling_threshold: int = 0
    most_unrolled_rounds: int = 0
    attributes: str = ""
    has_inlining_budget: bool = False


TUNINGS = {
    "1": Tuning(1, 25),
    "2": Tuning(2, 250, 60, 4, has_inlining_budget=True),
    "3": Tuning(3, 250, 300, 32),
    "s": Tuning(2, 5, attributes="optsize"),
}


def run_llvm(ir_text: str, level: str) -> str:
    """Optimise a module, and give it as LLVM prints it, which is the only spelling that the reader knows."""
    module = llvm.parse_assembly(ir_text)
    module.verify()
    if level == "0":
        return str(module)
    tuning = TUNINGS[level]
    unwanted = ABSENT_FUNCTIONS if level == "s" else ABSENT_FUNCTIONS + BLOCK_FUNCTIONS
    attributes = " ".join([tuning.attributes, *(f'"no-builtin-{name}"' for name in unwanted)])
    text = restrain_inlining(str(module)) if tuning.has_inlining_budget else str(module)
    text = STACK_POINTER.sub(rf"\g<0> {NO_VARIABLE_CHANGES}", bounded_text(text))
    module = llvm.parse_assembly(FUNCTION_HEAD.sub(rf"\1 {attributes}\2", text))

    llvm.initialize_all_targets()
    _limit_unrolling(tuning)
    options = llvm.create_pipeline_tuning_options(speed_level=tuning.speed)
    options.loop_vectorization = options.slp_vectorization = options.loop_interleaving = False
    options.loop_unrolling = tuning.most_unrolled_rounds > 0
    options.inlining_threshold = tuning.inlining_threshold
    builder = llvm.create_pass_builder(
        llvm.Target.from_triple(COST_MODEL).create_target_machine(reloc="static"), options
    )
    with concealed(module, builder):
        builder.getModulePassManager().run(module, builder)
    return str(module)


def _limit_unrolling(tuning: Tuning) -> None:
    """Unroll only loops of a few constant rounds: `dbra` is cheap, and memory is not.

    LLVM keeps these settings for the whole process, so the driver gives each compilation a process of its own.
    """
    for option in (
        f"threshold={tuning.unrolling_threshold}",
        f"full-max-count={tuning.most_unrolled_rounds}",
        "allow-partial=false",
        "allow-peeling=false",
        "runtime=false",
    ):
        llvm.set_option("pasc", f"-unroll-{option}")
