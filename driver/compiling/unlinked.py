"""What is made from the named sources without linking: objects, assembly, IR, headers and dumps."""

from pasc.codegen import header, targets
from pasc.driver.common import outputs
from pasc.driver.common.errors import DriverError, UsageError
from pasc.driver.compiling.generation import Code
from pasc.driver.compiling.project import Project
from pasc.frontend.source import encode

SHARED_PASSES = ("check", "lower", "optimise")


def emitted(project: Project, emit: str) -> bytes:
    if emit == "header":
        return _header(project).encode()
    _refuse_other_inputs(project, f"--emit {emit}")
    code = Code(project, project.inputs.named, None)
    if emit == "obj":
        return code.object_code()
    if project.options.syntax == "motorola":
        from pasc.driver.boards.elf import Elf
        from pasc.driver.boards.to_motorola.writer import module_text

        return encode(module_text(Elf(code.object_code())))
    return encode(code.assembly() if emit == "asm" else code.llvm_ir())


def dump(project: Project, pass_name: str) -> bytes:
    """Show the named sources as they stand after a pass."""
    _refuse_other_inputs(project, "--dump-after")
    if pass_name == "check":
        from pasc.frontend.tree.printing import module_text

        return encode("\n".join(module_text(each.module) for each in project.inputs.named if each.module))
    if pass_name not in (names := _pass_names(project)):
        options = project.options
        where = f"--target {options.target} -O{options.level}"
        raise UsageError(f"no pass is named '{pass_name}'; with {where} they are, in order: {', '.join(names)}")
    code = Code(project, project.inputs.named, None)
    if pass_name == "lower":
        return encode(code.lowered_ir())
    return encode(code.llvm_ir() if pass_name == "optimise" else code.after_m68k_pass(pass_name))


def _pass_names(project: Project) -> list[str]:
    if project.options.target != "m68k":
        return [*SHARED_PASSES]
    from pasc.codegen.m68k import pipeline

    return [*SHARED_PASSES, *pipeline.pass_names(project.options.level)]


def _refuse_other_inputs(project: Project, option: str) -> None:
    if project.inputs.foreign_sources or not project.inputs.named:
        raise DriverError(f"{option} takes Pascal sources; other inputs are for linking")


def _header(project: Project) -> str:
    named = [unit for unit in project.units.known.values() if outputs.is_among(unit.origin, project.inputs.named_files)]
    if not named:
        raise DriverError("--emit header needs a unit, since only units have an interface")
    units = {}
    for unit in [each for user in named for each in (*project.interface(user).uses.values(), user)]:
        if (exports := project.interface(unit).exports) is None:
            raise DriverError(f"the interface in '{unit.origin}' is not valid in --dialect {project.options.dialect}")
        units[unit.name] = [*exports.symbols.values(), *filter(None, [exports.start])]
    return header.header(units, targets.host())
