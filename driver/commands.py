"""What the commands do. Each imports only what it uses, since importing is most of a small compile."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

from pasc.driver import cache, launch, outputs
from pasc.driver.cache import Program
from pasc.driver.errors import DriverError
from pasc.driver.options import Options
from pasc.driver.outputs import Output

if TYPE_CHECKING:
    from pasc.driver.generation import Parts
    from pasc.driver.project import Project

UNLINKED_SUFFIXES = {"obj": ".o", "asm": ".s", "llvm": ".ll", "header": ".h"}
_DATA_SUFFIXES = (".txt", ".dat", ".in", ".inp", ".out", ".csv")


def _load(options: Options, whole_program: bool, *more_outputs: Path | None) -> "Project":
    from pasc.driver.project import Project

    named = options.listing, options.error_file, options.map_file, options.depfile, *more_outputs
    outputs.refuse_clashes(named, options.inputs)
    project = Project(options)
    project.load(whole_program)
    return project


def _depfile(options: Options, target: Path, inputs: list[Path]) -> list[Output]:
    return [Output(options.depfile, outputs.make_rule(target, inputs))] if options.depfile else []


def _main_input(project: "Project") -> Path:
    programs = [Path(each.source.name) for each in project.named if each.module and each.module.main]
    return programs[0] if programs else project.options.inputs[0]


def check(options: Options) -> None:
    project = _load(options, whole_program=False)
    sys.stderr.write(project.warnings())
    target = options.depfile or Path()
    outputs.write_all(_depfile(options, target, project.prerequisites(whole_program=False)), project.files_read)


# ---- build


def build(options: Options, emit: str | None, output: Path | None) -> None:
    is_linked = emit not in UNLINKED_SUFFIXES
    project = _load(options, is_linked, output)
    sys.stderr.write(project.warnings())
    stem, inputs = _main_input(project).stem, project.prerequisites(is_linked)
    if emit in UNLINKED_SUFFIXES:
        results = [Output(output or Path(stem + UNLINKED_SUFFIXES[emit]), _unlinked(project, emit))]
    else:
        from pasc.driver.generation import whole_program

        parts = whole_program(project, may_jit=False)
        link = _link_for_board if options.target == "m68k" else _link_for_host
        content, map_text, suffix, more_inputs = link(parts, options, emit)
        inputs += parts.headers + more_inputs
        results = [Output(output or Path(stem + suffix), content, is_executable=options.target == "native")]
        results += [Output(options.map_file, map_text)] if options.map_file else []
    outputs.write_all(results + _depfile(options, results[0].path, inputs), project.files_read + inputs)


def _unlinked(project: "Project", emit: str) -> bytes:
    from pasc.driver.generation import Code

    if project.foreign_sources or not project.named:
        raise DriverError(f"--emit {emit} takes Pascal sources; other inputs are for linking")
    if emit == "header":
        return _header(project).encode()
    code = Code(project, project.named, None)
    if emit == "obj":
        return code.object_code()
    return (code.assembly() if emit == "asm" else code.llvm_ir()).encode("utf-8", "surrogateescape")


def _header(project: "Project") -> str:
    from pasc.codegen import header, targets

    named = [unit for unit in project.units.values() if unit.interface in project.named]
    if not named:
        raise DriverError("--emit header needs a unit, since only units have an interface")
    units = {each.name: each for unit in named for each in (*unit.uses.values(), unit)}
    return header.header(
        {name: list(it.exports.symbols.values()) for name, it in units.items() if it.exports}, targets.host()
    )


def _link_for_host(parts: "Parts", options: Options, emit: str | None) -> tuple[bytes, bytes, str, list[Path]]:
    from pasc.driver import host_tools

    return *host_tools.link(parts.objects, options, parts.links.undefined), "", []


def _link_for_board(parts: "Parts", options: Options, emit: str | None) -> tuple[bytes, bytes, str, list[Path]]:
    from pasc.driver.m68k import boards, link

    board = boards.load_board(options.board)
    image = link.link_image([(each.name, each.content) for each in parts.objects], board, emit or board.default_format)
    suffix = board.suffix if image.format == board.default_format else {"exe": ".elf"}.get(image.format, f".{emit}")
    return image.data, image.map_text.encode(), suffix, list(board.sources)


def compile_as_in_manual(options: Options, output: Path, intermediate: Path | None, verbose: bool) -> None:
    project = _load(options, False, output, intermediate)
    sys.stderr.write(project.warnings())
    for routine in (routine for each in project.named if each.module and verbose for routine in each.module.routines):
        print(f"{routine.at.source.name}:{routine.at.line}: {routine.name}")
    results = [Output(output, _unlinked(project, "obj"))]
    results += [Output(intermediate, _unlinked(project, "llvm"))] if intermediate else []
    outputs.write_all(results, project.files_read)


# ---- run


def run(options: Options, arguments: list[str], cache_key: list[str] | None, simulation: dict[str, bool]) -> int:
    for path in options.inputs[1:]:
        if path.suffix.lower() in _DATA_SUFFIXES or (not path.suffix and not path.exists()):
            raise DriverError(f"'{path}' is not something to compile; the program's own arguments follow '--'")
    program = (cache_key and options.target == "m68k" and cache.lookup(cache_key)) or _compile(options, cache_key)
    if program.kind != "m68k":
        return launch.launch(program, arguments)

    from pasc.driver.m68k import boards, link, simulator

    sys.stderr.write(program.messages)
    board = boards.load_board(options.board)
    image = link.link_image(program.parts, board, board.default_format)
    if options.map_file:
        outputs.write_all([Output(options.map_file, image.map_text.encode())], [*options.inputs, *board.sources])
    return simulator.simulate(image, board, [program.name, *arguments], **simulation)


def _compile(options: Options, cache_key: list[str] | None) -> Program:
    from pasc.driver.generation import whole_program

    project = _load(options, whole_program=True)
    parts = whole_program(project, may_jit=options.target == "native")
    name, inputs = _main_input(project).stem, project.files_read + parts.headers
    written = _depfile(options, Path(name), inputs)
    if options.target == "m68k":
        program = Program("m68k", name, [(each.name, each.content) for each in parts.objects], project.warnings())
    elif parts.needs_linker:
        executable, map_text, _, _ = _link_for_host(parts, options, None)
        written += [Output(options.map_file, map_text)] if options.map_file else []
        program = Program("executable", name, [executable], project.warnings())
    else:
        program = Program("objects", name, [each.content for each in parts.objects], project.warnings())
    outputs.write_all(written, inputs)

    # A hit would skip other outputs, and would not see a change in a library or in what 68000 C includes.
    has_unseen_inputs = options.libraries or (options.target == "m68k" and project.foreign_sources)
    if cache_key and not (written or project.has_reports or has_unseen_inputs):
        contents = project.reader.contents
        digests = {str(path): cache.digest(contents.get(path) or path.read_bytes()) for path in inputs}
        cache.store(cache_key, dict.fromkeys(map(str, project.reader.absent)) | digests, program)
    return program
