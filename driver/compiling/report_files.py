"""The listings and error files that the options and the sources' directives ask for, and where they may go."""

import os
from pathlib import Path

from pasc.driver.common import outputs
from pasc.driver.common.outputs import Output
from pasc.driver.compiling.options import Options
from pasc.frontend import errors
from pasc.frontend.diagnostics import Diagnostic
from pasc.frontend.errors import Message
from pasc.frontend.parse.directives import Request
from pasc.frontend.pipeline import Translation
from pasc.frontend.source import encode

LONGEST_FILE_NAME = 255
_CONSOLES = ("con:", "console:")
_LINKED_SUFFIXES = (".o", ".obj", ".a", ".lib", ".so", ".dll", ".res")
_PROGRAM_SUFFIXES = ("exe", "dll", "com", "cpl", "ocx", "scr", "bpl", "so")


def _requests(translation: Translation) -> list[Request]:
    return [each for each in translation.requests if each.kind in ("listing", "error file")]


def is_requested(translation: Translation) -> bool:
    return bool(_requests(translation))


def reports(translations: list[Translation], options: Options, inputs: list[Path]) -> list[Output]:
    """Make the listings and error files. A directive that names a forbidden file becomes an error of its source."""
    if not (options.listing or options.error_file or any(map(is_requested, translations))):
        return []
    from pasc.frontend.listing import Reports

    texts: dict[Path, str] = {}
    for translation in translations:
        paths = _allowed_paths(translation, inputs)
        found = Reports(translation)
        named = [(options.listing, found.listing), (options.error_file, found.errors)]
        if options.names_files:
            named += [(paths.get(report.request), report) for report in found.requested if report.request]
        for path, report in named:
            if path:
                path = next((each for each in texts if outputs.is_among(each, [path])), path)
                texts[path] = texts.get(path, "") + report.text
    return [Output(path, encode(text)) for path, text in texts.items()]


def _allowed_paths(translation: Translation, inputs: list[Path]) -> dict[Request, Path]:
    """Find where each directive may write. Even one in an include file writes beside the main source."""

    def refuse(request: Request, message: Message) -> None:
        translation.diagnostics.errors.append(Diagnostic("error", request.at, message.text, message.number))

    folder, paths = Path(translation.source.name).parent, {}
    for request in _requests(translation):
        if request.name.lower() in _CONSOLES:
            paths[request] = outputs.STANDARD_ERROR
        elif len(encode(request.name)) > LONGEST_FILE_NAME:
            refuse(request, errors.REPORT_NAME_TOO_LONG(kind=request.kind, limit=LONGEST_FILE_NAME))
        elif cause := _objection(folder, request.name, inputs):
            refuse(request, errors.FORBIDDEN_REPORT(kind=request.kind, name=request.name, cause=cause))
        elif meaning := _later_meaning(request):
            translation.diagnostics.warning(request.at, errors.MISTAKEN_DIRECTIVE(meaning=meaning, kind=request.kind))
            translation.requests.remove(request)
        else:
            paths[request] = (folder / request.name).absolute()
    return paths


def _later_meaning(request: Request) -> str | None:
    """What later compilers mean by {$L name.obj} and {$E exe}."""
    name = request.name.lower()
    if Path(name).suffix in _LINKED_SUFFIXES:
        return "a file to link"
    return "a program's suffix" if request.kind == "error file" and name in _PROGRAM_SUFFIXES else None


def _objection(folder: Path, name: str, inputs: list[Path]) -> str | None:
    """Say why a directive may not write a file, if it may not. A source may come from anyone."""
    path, folder = Path(os.path.realpath(folder / name)), Path(os.path.realpath(folder))
    if not path.is_relative_to(folder):
        return "it is outside the source's folder"
    if outputs.is_among(path, inputs) or outputs.is_precious(path):
        return "it would write over a source or an object"
    if any(part.startswith(".") for part in path.relative_to(folder).parts):
        return "it is a hidden file"
    if os.path.exists(path) and not os.path.isfile(path):
        return "it is not a plain file"
    return None if os.path.isdir(path.parent) else "its folder does not exist"
