"""What the commands do, for the library and the command line alike. They print nothing, and raise what goes wrong.

Each imports only what it uses, since importing is most of a small compile.
"""

import os
from collections.abc import Callable
from dataclasses import astuple, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from pasc.driver.common import diagnostics, outputs, progress
from pasc.driver.common.diagnostics import CompileError, Diagnostic
from pasc.driver.common.errors import DriverError, UsageError
from pasc.driver.common.outputs import Output
from pasc.driver.compiling import cache, suffixes
from pasc.driver.compiling.cache import Program
from pasc.driver.compiling.options import UNLINKED_SUFFIXES, Options
from pasc.driver.library import launch

if TYPE_CHECKING:
    from pasc.driver.compiling.project import Project
    from pasc.driver.jit.optimiser import Optimise
    from pasc.driver.loading.interface import Compiled

Warn = Callable[[list[Diagnostic]], object]  # is given warnings as soon as they are known
Start = Callable[[list[str], Path | None], int]  # runs a program here, with arguments and in a folder, for its status

_DATA_SUFFIXES = (".txt", ".dat", ".in", ".inp", ".out", ".csv")


class SourceErrors(CompileError):
    """The errors of the Pascal itself, by the sources that were being checked."""

    def __init__(self, by_source: list[tuple[str, list[Diagnostic]]], may_be_other_dialect: bool) -> None:
        super().__init__([each for _, errors in by_source for each in errors])
        self.by_source = by_source
        self.may_be_other_dialect = may_be_other_dialect


def _load(options: Options, whole_program: bool, *results: Path | None) -> "Project":
    """Check the Pascal and write its listings. Raise its errors, if it has any."""
    from pasc.driver.compiling import report_files
    from pasc.driver.compiling.project import Project
    from pasc.frontend.errors import PAST_LIMITS

    outputs.refuse_clashes((*options.reports, *results), options.inputs)
    outputs.refuse_sources(options.reports, results)
    with progress.stage("checking"):
        project = Project(options, whole_program)
    files, is_rejected = project.inputs.files_read, bool(project.failures)
    outputs.write_all(report_files.reports(project.translations, options, files), files)
    if failures := project.failures:
        by_source = [(it.source.name, diagnostics.placed(it.diagnostics.report(), options.colour)) for it in failures]
        is_too_large = any(error.number in PAST_LIMITS for _, errors in by_source for error in errors)
        raise SourceErrors(by_source, is_rejected and not is_too_large)
    if options.werror and (warnings := _warnings(project)):
        raise CompileError(warnings)
    return project


def is_accepted(options: Options) -> bool:
    """Whether the named sources have no errors."""
    from pasc.driver.compiling.project import Project

    try:
        return not Project(options, whole_program=False).failures
    except (DriverError, UsageError):
        return False


def _warnings(project: "Project") -> list[Diagnostic]:
    options = project.options
    found = [each for translation in project.translations for each in translation.diagnostics.report()]
    shown = [each for each in found if options.advice or not each.is_advice]
    return diagnostics.placed(
        [replace(each, severity="error") for each in shown] if options.werror else shown, options.colour
    )


def _depfile(options: Options, target: Path, inputs: list[Path]) -> list[Output]:
    settings = [path for path, content in options.settings_tried.items() if content is not None]
    return [Output(options.depfile, outputs.make_rule(target, inputs + settings))] if options.depfile else []


def _map(options: Options, content: bytes) -> list[Output]:
    return [Output(options.map_file, content)] if options.map_file else []


def check(options: Options, warn: Warn) -> None:
    """Look for errors, and make no code."""
    project = _load(options, whole_program=False)
    warn(_warnings(project))
    outputs.write_all(_depfile(options, options.depfile or Path(), project.prerequisites()), project.inputs.files_read)


# ---- build


def build(options: Options, warn: Warn) -> bytes:
    """Make what `emit` names, and write it if there is a file for it."""
    emit, output = options.emit, options.output
    is_linked = (emit not in UNLINKED_SUFFIXES or _is_self_contained(options)) and options.dump_after is None
    if options.names_files and not output:
        for path in options.inputs:  # one of which will give the result its name
            outputs.refuse_clashes((*options.reports, Path(path.stem + UNLINKED_SUFFIXES.get(emit or "", ""))), ())
    project = _load(options, is_linked, output)
    warn(_warnings(project))
    result, reports = _linked_outputs(project, warn) if is_linked else _unlinked_outputs(project)
    is_written = output or options.names_files
    outputs.write_all([result, *reports] if is_written else reports, project.inputs.files_read)
    if is_written and options.dump_after is None:
        warn(suffixes.warnings(result.path, emit, options))
    return result.content


def _is_self_contained(options: Options) -> bool:
    """Whether the assembly that is asked for is a whole program, with its library."""
    if options.syntax != "motorola":
        return False
    from pasc.driver.compiling import board_code

    return board_code.is_for_easy68k(options)


def link_flags(options: Options) -> list[str]:
    """List what links the run-time library in a user's own makefile."""
    if options.target == "m68k":
        from pasc.driver.boards import description, makefiles

        return makefiles.link_flags(description.load_board(options.board))
    from pasc import runtime

    return [runtime.STATIC_LIBRARY, *runtime.SYSTEM_LIBRARIES]


def _linked_outputs(project: "Project", warn: Warn) -> tuple[Output, list[Output]]:
    from pasc.driver.compiling.whole_program import WholeProgram

    options = project.options
    if options.emit == "shared":
        from pasc.driver.compiling.offered import Offered

        offered = Offered(project, "--emit shared", is_to_run=False)
        name, link = f"lib{offered.program.name}", offered.shared_library
    else:
        program = WholeProgram(project, is_to_run=False)
        name, link = program.name, lambda: program.link(options.emit)
    warn(project.inputs.warnings)
    linked = link()
    output = options.output or Path(name + linked.suffix)
    result = Output(output, linked.content, is_executable=options.target == "native")
    return result, _map(options, linked.map) + _depfile(options, output, project.inputs.files_read)


def _unlinked_outputs(project: "Project") -> tuple[Output, list[Output]]:
    from pasc.driver.compiling import unlinked

    options = project.options
    if options.dump_after is not None:
        result = Output(options.output or outputs.STANDARD_OUTPUT, unlinked.dump(project, options.dump_after))
    else:
        assert options.emit
        programs = [Path(each.source.name) for each in project.inputs.named if each.module and each.module.main]
        suffix = ".asm" if options.syntax == "motorola" else UNLINKED_SUFFIXES[options.emit]
        usual = Path((*programs, *options.inputs)[0].stem + suffix)
        result = Output(options.output or usual, unlinked.emitted(project, options.emit))
    return result, _depfile(options, result.path, project.prerequisites() or project.inputs.files_read)


def compile_as_in_manual(
    options: Options, intermediate: Path | None, warn: Warn, on_routine: Callable[[int, str], object]
) -> None:
    """Write an object, and perhaps its LLVM IR. `on_routine` is given the line and the name of each routine."""
    from pasc.driver.compiling import unlinked

    assert options.output
    project = _load(options, False, options.output, intermediate)
    warn(_warnings(project))
    results = [Output(options.output, unlinked.emitted(project, "obj"))]
    if intermediate:
        results.append(Output(intermediate, unlinked.emitted(project, "llvm")))
    for routine in (it for each in project.inputs.named if each.module for it in each.module.routines):
        on_routine(routine.at.line, routine.name)
    outputs.write_all(results, project.inputs.files_read)
    warn(suffixes.warnings(options.output, "obj", options, command="pasc build "))


def compile_to_load(options: Options, warn: Warn) -> "Compiled":
    """Compile a unit or a module for the caller's process."""
    from pasc.driver.loading import describing

    project = _load(options, whole_program=True)
    warn(_warnings(project))
    compiled = describing.compile_unit(project)
    warn(project.inputs.warnings)
    files = project.inputs.files_read
    outputs.write_all(_depfile(options, options.depfile or Path(), files), files)
    return compiled


# ---- run


def prepare_to_run(options: Options, warn: Warn, cache_key: list[str]) -> Start:
    """Compile a program, or find it in the cache, and give the function that starts it."""
    if options.bus_log:
        outputs.refuse_clashes((*options.reports, options.bus_log), options.inputs)
        outputs.refuse_sources([options.bus_log], ())
    for path in options.inputs[1:]:
        is_missing = not (path.suffix or path.exists() or path in options.texts)
        if path.suffix.lower() in _DATA_SUFFIXES or is_missing:
            raise DriverError(f"'{path}' is not something to compile; the program's own arguments follow '--'")
    key = cache_key if options.cache and not options.texts else None
    entry, optimise = (cached, None) if key and (cached := cache.lookup(key)) else _compile(options, key)
    warn([Diagnostic(Path(path), *rest) for path, *rest in entry.program.warnings])
    if entry.program.kind == "m68k":
        return _prepare_simulation(entry.program, options)
    return partial(launch.launch, entry, optimise)


def prepare_to_debug(options: Options, gdb_options: list[str], warn: Warn) -> Start:
    """Compile a program for debugging, and give the function that starts gdb on it. Without a level, that is -O0."""
    from pasc.driver.debugger import session

    gdb = session.find_gdb(options.target)
    options = replace(options, debug=True, level="0" if options.is_tiered else options.level, is_tiered=False)
    if options.target == "m68k":
        return prepare_to_run(replace(options, gdb_command=(gdb, *gdb_options), cache=False), warn, cache_key=[])
    executable = build(replace(options, names_files=False), warn)
    return lambda arguments, _: session.debug_on_host(gdb, options.inputs[0].stem, executable, gdb_options, arguments)


def _prepare_simulation(program: Program, options: Options) -> Start:
    from pasc.driver.boards import library, link
    from pasc.driver.boards.description import load_board
    from pasc.driver.common import own_process
    from pasc.driver.simulator import simulator

    board = load_board(options.board)
    image = link.link_image(program.parts, board, board.default_format, options.call_stacks)
    library.discard_temporary_library()
    map_text = image.map_text.encode("utf-8", "surrogateescape")
    outputs.write_all(_map(options, map_text), [*options.inputs, *board.sources])

    def start(arguments: list[str], folder: Path | None) -> int:
        bus_log = options.bus_log.absolute() if options.bus_log and folder else options.bus_log
        if folder:
            os.chdir(folder)
        own_process.resume_collecting()
        simulate = partial(
            simulator.simulate,
            image,
            board,
            [program.name, *arguments],
            cycles=options.cycles,
            profile=options.profile,
            strict=options.strict,
            bus_log=bus_log,
            test_devices=options.test_devices,
        )
        if options.gdb_command:
            from pasc.driver.debugger import session

            gdb, *gdb_options = options.gdb_command
            return session.debug_in_simulator(gdb, program.name, image.elf, gdb_options, simulate)
        if options.gdb_port is not None:
            from pasc.driver.simulator import gdb_server

            return gdb_server.serve_on(options.gdb_port, simulate)
        return simulate()

    return start


def _compile(options: Options, cache_key: list[str] | None) -> tuple[cache.Entry, "Optimise | None"]:
    from pasc.driver.compiling.whole_program import WholeProgram

    project = _load(options, whole_program=True)
    whole, inputs = WholeProgram(project, is_to_run=True), project.inputs
    warnings = [(str(each.path), *astuple(each)[1:]) for each in _warnings(project) + inputs.warnings]
    results = _depfile(options, Path(whole.name), inputs.files_read)
    tiering = None
    if options.target == "m68k":
        program = Program("m68k", whole.name, [(each.name, each.content) for each in whole.objects])
    elif whole.can_jit:
        from pasc.driver.jit import compiling

        program, tiering = compiling.compile_(whole, options)
    else:
        linked = whole.link()
        results += _map(options, linked.map)
        program = Program("executable", whole.name, [linked.content])
    outputs.write_all(results, inputs.files_read)
    entry = cache.Entry(program._replace(warnings=warnings))
    if cache_key and _is_cacheable(project):
        known = cache.facts(inputs.reader.contents, inputs.times, inputs.reader.sought)
        known |= cache.settings_facts(options.inputs[0], options.settings_tried)
        entry = cache.store(cache_key, known, entry.program)
    return entry, tiering.optimise if tiering else None


def _is_cacheable(project: "Project") -> bool:
    """Whether a hit would be as good as a compile. It writes no files, and misses what a tool read in silence."""
    from pasc.driver.compiling import report_files
    from pasc.driver.compiling.inputs import FOREIGN_SUFFIXES

    options, inputs = project.options, project.inputs
    writes_files = any(options.reports) or any(map(report_files.is_requested, project.translations))
    foreign = [suffix for each in inputs.named_files if (suffix := each.suffix.lower()) in FOREIGN_SUFFIXES]
    is_opaque = [options.target == "m68k" or suffix != ".c" for suffix in foreign]
    return not (writes_files or inputs.system_libraries or any(is_opaque))
