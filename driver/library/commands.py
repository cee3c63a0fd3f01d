"""What the commands do. Each imports only what it uses, since importing is most of a small compile."""

import gc
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pasc.driver.common import outputs
from pasc.driver.common.errors import DriverError, Reported
from pasc.driver.common.outputs import Output
from pasc.driver.compiling import cache, suffixes
from pasc.driver.compiling.cache import Program
from pasc.driver.compiling.options import Options
from pasc.driver.library import launch

if TYPE_CHECKING:
    from pasc.driver.compiling.project import Project

UNLINKED_SUFFIXES = {"obj": ".o", "asm": ".s", "llvm": ".ll", "header": ".h"}
_DATA_SUFFIXES = (".txt", ".dat", ".in", ".inp", ".out", ".csv")


_PAST_LIMITS = (303, 311, 350)  # the numbers of errors that every dialect would take as long to find


def _load(options: Options, whole_program: bool, *results: Path | None) -> "Project":
    """Check the Pascal and write its listings. Show its errors, and stop if there are any."""
    from pasc.driver.command_line import reporting
    from pasc.driver.common import progress
    from pasc.driver.compiling import report_files
    from pasc.driver.compiling.project import Project

    outputs.refuse_clashes((*options.reports, *results), options.inputs)
    outputs.refuse_sources(options.reports, results)
    with progress.stage("checking"):
        project = Project(options, whole_program)
    _resume_collecting()
    files, is_rejected = project.inputs.files_read, bool(project.failures)
    outputs.write_all(report_files.reports(project.translations, options, files), files)
    if failures := project.failures:
        for translation in failures:
            reporting.show_errors(translation, options.prompts)
        is_too_large = any(error.number in _PAST_LIMITS for each in failures for error in each.diagnostics.errors)
        if is_rejected and not is_too_large and (dialect := _other_dialect(options)):
            print(f"{failures[-1].source.name}: note: this compiles with --dialect {dialect}", file=sys.stderr)
        raise Reported
    return project


def _resume_collecting() -> None:
    """`main` paused the collector, which need never look at what has been made since."""
    if not gc.isenabled():
        gc.freeze()
        gc.enable()


def _other_dialect(options: Options) -> str | None:
    """One that accepts what the chosen dialect did not."""
    from pasc.driver.common import progress
    from pasc.driver.compiling.project import Project
    from pasc.frontend.dialects import DIALECTS

    for name in (name for name in DIALECTS if name != options.dialect):
        try:
            with progress.stage(f"trying --dialect {name}"):
                project = Project(replace(options, dialect=name), whole_program=False)
        except DriverError:
            continue
        if not project.failures:
            return name
    return None


def _warnings(project: "Project") -> str:
    from pasc.driver.command_line import reporting

    found = [each for translation in project.translations for each in translation.diagnostics.report()]
    return reporting.rendered([each for each in found if project.options.advice or not each.is_advice])


def _depfile(options: Options, target: Path, inputs: list[Path]) -> list[Output]:
    return [Output(options.depfile, outputs.make_rule(target, inputs))] if options.depfile else []


def _map(options: Options, content: bytes) -> list[Output]:
    return [Output(options.map_file, content)] if options.map_file else []


def check(options: Options) -> None:
    project = _load(options, whole_program=False)
    sys.stderr.write(_warnings(project))
    outputs.write_all(_depfile(options, options.depfile or Path(), project.prerequisites()), project.inputs.files_read)


# ---- build


def build(options: Options, emit: str | None, output: Path | None) -> None:
    for path in () if output else options.inputs:  # one of which will give the result its name
        outputs.refuse_clashes((*options.reports, Path(path.stem + UNLINKED_SUFFIXES.get(emit or "", ""))), ())
    project = _load(options, emit not in UNLINKED_SUFFIXES, output)
    sys.stderr.write(_warnings(project))
    if emit in UNLINKED_SUFFIXES:
        programs = [Path(each.source.name) for each in project.inputs.named if each.module and each.module.main]
        output = output or Path((*programs, *options.inputs)[0].stem + UNLINKED_SUFFIXES[emit])
        results = [Output(output, _unlinked(project, emit))]
        results += _depfile(options, output, project.prerequisites() or project.inputs.files_read)
    else:
        from pasc.driver.compiling.whole_program import WholeProgram

        program = WholeProgram(project, is_to_run=False)
        sys.stderr.write(project.inputs.messages)
        linked = program.link(emit)
        output = output or Path(program.name + linked.suffix)
        results = [Output(output, linked.content, is_executable=options.target == "native")]
        results += _map(options, linked.map) + _depfile(options, output, project.inputs.files_read)
    outputs.write_all(results, project.inputs.files_read)
    sys.stderr.write(suffixes.warning(output, emit, options))


def _unlinked(project: "Project", emit: str) -> bytes:
    from pasc.driver.compiling.generation import Code

    if emit == "header":
        return _header(project).encode()
    if project.inputs.foreign_sources or not project.inputs.named:
        raise DriverError(f"--emit {emit} takes Pascal sources; other inputs are for linking")
    code = Code(project, project.inputs.named, None)
    if emit == "obj":
        return code.object_code()
    return (code.assembly() if emit == "asm" else code.llvm_ir()).encode("utf-8", "surrogateescape")


def _header(project: "Project") -> str:
    from pasc.codegen import header, targets

    named = [unit for unit in project.units.known.values() if outputs.is_among(unit.origin, project.inputs.named_files)]
    if not named:
        raise DriverError("--emit header needs a unit, since only units have an interface")
    units = {}
    for unit in [each for user in named for each in (*project.interface(user).uses.values(), user)]:
        if (exports := project.interface(unit).exports) is None:
            raise DriverError(f"the interface in '{unit.origin}' is not valid in --dialect {project.options.dialect}")
        units[unit.name] = list(exports.symbols.values())
    return header.header(units, targets.host())


def compile_as_in_manual(options: Options, output: Path, intermediate: Path | None, verbose: bool) -> None:
    project = _load(options, False, output, intermediate)
    sys.stderr.write(_warnings(project))
    modules = [each.module for each in project.inputs.named if each.module and verbose]
    progress = "".join(f"{it.at.line:6}  {it.name}\n" for module in modules for it in module.routines)
    results = [Output(output, _unlinked(project, "obj"))]
    results += [Output(intermediate, _unlinked(project, "llvm"))] if intermediate else []
    sys.stdout.write(progress)
    outputs.write_all(results, project.inputs.files_read)
    sys.stderr.write(suffixes.warning(output, "obj", options, command="pasc build "))


# ---- run


def run(options: Options, arguments: list[str], cache_key: list[str] | None, simulation: dict[str, Any]) -> int:
    for path in options.inputs[1:]:
        if path.suffix.lower() in _DATA_SUFFIXES or (not path.suffix and not path.exists()):
            raise DriverError(f"'{path}' is not something to compile; the program's own arguments follow '--'")
    program = (cache_key and options.target == "m68k" and cache.lookup(cache_key)) or _compile(options, cache_key)
    if program.kind != "m68k":
        return launch.launch(program, arguments)

    from pasc.driver.boards import library, link
    from pasc.driver.boards.description import load_board
    from pasc.driver.simulator import simulator

    _resume_collecting()
    sys.stderr.write(program.messages)
    board = load_board(options.board)
    image = link.link_image(program.parts, board, board.default_format)
    library.discard_temporary_library()
    map_text = image.map_text.encode("utf-8", "surrogateescape")
    outputs.write_all(_map(options, map_text), [*options.inputs, *board.sources])
    return simulator.simulate(image, board, [program.name, *arguments], **simulation)


def _compile(options: Options, cache_key: list[str] | None) -> Program:
    from pasc.driver.compiling.whole_program import WholeProgram

    project = _load(options, whole_program=True)
    whole, inputs = WholeProgram(project, is_to_run=True), project.inputs
    messages = _warnings(project) + inputs.messages
    results = _depfile(options, Path(whole.name), inputs.files_read)
    if options.target == "m68k":
        program = Program("m68k", whole.name, [(each.name, each.content) for each in whole.objects], messages)
    elif whole.can_jit:
        program = Program("object", whole.name, [each.content for each in whole.objects], messages)
    else:
        linked = whole.link()
        results += _map(options, linked.map)
        program = Program("executable", whole.name, [linked.content], messages)
    outputs.write_all(results, inputs.files_read)
    if cache_key and _is_cacheable(project):
        cache.store(cache_key, cache.facts(inputs.reader.contents, inputs.times, inputs.reader.sought), program)
    return program


def _is_cacheable(project: "Project") -> bool:
    """A hit writes no files, and sees no change in a file that a tool read without telling us."""
    from pasc.driver.compiling import report_files
    from pasc.driver.compiling.inputs import FOREIGN_SUFFIXES

    options, inputs = project.options, project.inputs
    writes_files = any(options.reports) or any(map(report_files.is_requested, project.translations))
    foreign = [suffix for each in inputs.named_files if (suffix := each.suffix.lower()) in FOREIGN_SUFFIXES]
    is_opaque = [options.target == "m68k" or suffix != ".c" for suffix in foreign]
    return not (writes_files or inputs.system_libraries or any(is_opaque))
