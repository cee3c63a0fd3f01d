"""Showing diagnostics, and writing listings and error files."""

import os
import sys
from pathlib import Path

from pasc.driver.options import Options
from pasc.driver.outputs import Output, same_file
from pasc.frontend.diagnostics import ERROR_LIMIT, Diagnostic
from pasc.frontend.parse.directives import Request
from pasc.frontend.pipeline import Translation
from pasc.frontend.source import encode

LONGEST_FILE_NAME = 255
_CONSOLES = ("con:", "console:")
_SOURCE_SUFFIXES = (".pas", ".inc", ".p", ".pp", ".c", ".h", ".s")


def rendered(messages: list[Diagnostic]) -> str:
    colour = sys.stderr.isatty() and "NO_COLOR" not in os.environ and os.environ.get("TERM") != "dumb"
    return "".join(f"{message.render(colour)}\n" for message in messages)


def show_errors(translation: Translation, prompts: bool) -> None:
    errors = translation.diagnostics.report()
    for error in errors:
        sys.stderr.write(rendered([error]))
        if prompts and not _user_goes_on():
            return
    if len(errors) >= ERROR_LIMIT:
        print(f"{translation.source.name}: stopped after {ERROR_LIMIT} errors", file=sys.stderr)


def _user_goes_on() -> bool:
    print("Press Enter to go on, or Q and Enter to stop: ", end="", file=sys.stderr, flush=True)
    return not sys.stdin.readline().strip().lower().startswith(("q", "\x1b"))


def reports(translations: list[Translation], options: Options, inputs: list[Path]) -> list[Output]:
    """The listings and error files that the options and the sources' directives ask for."""
    is_requested = any(each.kind in ("listing", "error file") for it in translations for each in it.requests)
    if not (is_requested or options.listing or options.error_file):
        return []
    from pasc.frontend.listing import Reports

    for translation in translations:
        for request in translation.requests:
            if request.kind in ("listing", "error file") and (objection := _objection(request, inputs)):
                translation.diagnostics.errors.append(Diagnostic("error", request.at, *objection))

    texts: dict[Path, str] = {}
    for found in map(Reports, translations):
        named = [(options.listing, found.listing), (options.error_file, found.errors)]
        named += [
            (_path(it.request), it) for it in found.requested if it.request and not _objection(it.request, inputs)
        ]
        for path, report in named:
            if path:
                texts[path] = texts.get(path, "") + report.text
    return [Output(path, encode(text)) for path, text in texts.items()]


def _path(request: Request) -> Path:
    return (
        Path("/dev/stderr") if request.name.lower() in _CONSOLES else Path(request.at.source.name).parent / request.name
    )


def _objection(request: Request, inputs: list[Path]) -> tuple[str, int] | None:
    """A source may come from anyone, so what it can write over is limited."""
    if len(encode(request.name)) > LONGEST_FILE_NAME:
        return f"the name of the {request.kind} is over {LONGEST_FILE_NAME} characters long", 351
    if request.name.lower() in _CONSOLES:
        return None
    path, folder = Path(os.path.realpath(_path(request))), os.path.realpath(Path(request.at.source.name).parent)
    cause = None
    if not path.is_relative_to(folder):
        cause = "it is outside the source's folder"
    elif any(same_file(path, each) for each in inputs) or (path.suffix.lower() in _SOURCE_SUFFIXES and path.exists()):
        cause = "it would write over a source"
    elif any(part.startswith(".") for part in path.relative_to(folder).parts):
        cause = "it is a hidden file"
    elif not path.parent.is_dir() or path.is_dir():
        cause = "it is a folder" if path.is_dir() else "its folder does not exist"
    return (f"cannot write the {request.kind} '{request.name}': {cause}", 410) if cause else None
