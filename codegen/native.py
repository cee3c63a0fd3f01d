"""LLVM for the host: joining modules, optimising and making machine code."""

from collections.abc import Container, Sequence
from functools import cache
from typing import Any

from llvmlite import binding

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
        self._is_for_size = level == "s"
        self._level = 2 if self._is_for_size else int(level)
        cpu = {"cpu": binding.get_host_cpu_name(), "features": binding.get_host_cpu_features().flatten()}
        self._machine = _target().create_target_machine(
            **(cpu if this_cpu else {}), opt=self._level, reloc="pic", codemodel="small"
        )

    def optimise(self, module: LlvmModule) -> None:
        if self._level == 0:
            return
        tuning = binding.create_pipeline_tuning_options(speed_level=self._level)
        grows_code = self._level >= 2 and not self._is_for_size
        tuning.loop_vectorization = tuning.slp_vectorization = grows_code
        tuning.loop_unrolling = tuning.loop_interleaving = grows_code
        builder = binding.create_pass_builder(self._machine, tuning)
        builder.getModulePassManager().run(module, builder)

    def object_code(self, module: LlvmModule) -> bytes:
        return bytes(self._machine.emit_object(module))

    def assembly(self, module: LlvmModule) -> str:
        return str(self._machine.emit_assembly(module))
