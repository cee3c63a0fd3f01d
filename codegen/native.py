"""LLVM for the host: joining modules, optimising and making machine code."""

from collections.abc import Container, Sequence
from functools import cache
from typing import Any

from llvmlite import binding

from pasc.codegen.concealment import concealed
from pasc.codegen.huge_functions import bounded

LlvmModule = Any


@cache
def _target() -> Any:
    binding.initialize_native_target()
    binding.initialize_native_asmprinter()
    binding.initialize_native_asmparser()
    return binding.Target.from_triple(triple())


def triple() -> str:
    return str(binding.get_process_triple())


def data_layout() -> str:
    return str(_target().create_target_machine().target_data)


def join(modules: Sequence[str], visible: Container[str] | None) -> LlvmModule:
    """One module from several. What is not `visible` to other files becomes internal; None keeps all."""
    binding.set_option("pasc", "-disable-auto-upgrade-debug-info")  # which would verify each module a second time
    whole, *others = map(binding.parse_assembly, modules)
    whole.verify()
    for other in others:
        other.verify()
        whole.link_in(other)
    whole.name = "pasc"
    if visible is not None:
        for value in (*whole.functions, *whole.global_variables):
            is_private = value.linkage == binding.Linkage.private
            if not value.is_declaration and not is_private and value.name not in visible:
                value.linkage = binding.Linkage.internal
    return whole


class Machine:
    """The code generator at one level of optimisation, for this CPU or for any of its family."""

    def __init__(self, level: str, this_cpu: bool) -> None:
        self._level = 2 if level == "s" else int(level)
        self._grows_code = level in ("2", "3")
        cpu = {"cpu": binding.get_host_cpu_name(), "features": binding.get_host_cpu_features().flatten()}
        self._machine = _target().create_target_machine(
            **(cpu if this_cpu else {}), opt=self._level, reloc="pic", codemodel="small"
        )

    def optimise(self, module: LlvmModule) -> LlvmModule:
        """Give the module optimised. The one that is passed must not be used again."""
        if self._level == 0:
            return module
        module = bounded(module)
        tuning = binding.create_pipeline_tuning_options(speed_level=self._level)
        tuning.loop_vectorization = tuning.slp_vectorization = self._grows_code
        tuning.loop_unrolling = tuning.loop_interleaving = self._grows_code
        builder = binding.create_pass_builder(self._machine, tuning)
        with concealed(module, builder):
            builder.getModulePassManager().run(module, builder)
        return module

    def object_code(self, module: LlvmModule, is_debugged: bool = False) -> bytes:
        self._align_loops()
        # A call table covers one section, and must know which instructions have lost their routine.
        binding.set_option("pasc", "-profile-guided-section-prefix=false")
        may_have_inlined = self._level and not is_debugged
        binding.set_option("pasc", f"-use-unknown-locations={'Enable' if may_have_inlined else 'Default'}")
        return bytes(self._machine.emit_object(module))

    def assembly(self, module: LlvmModule) -> str:
        self._align_loops()
        return str(self._machine.emit_assembly(module))

    def _align_loops(self) -> None:
        """Align inner loops, for the whole process. A small x86 loop across two cache lines is much slower."""
        if triple().startswith("x86_64"):
            bits = 6 if self._grows_code else 4
            binding.set_option("pasc", f"-x86-experimental-pref-innermost-loop-alignment={bits}")
